"""Which axes of an array are which, and where its coordinates put it."""

import numpy as np
import pytest
import xarray as xr

from plotnine_twotone.imaging.arrays.axes import (
    ends_in_channels,
    named_axes,
    plain_axes,
)
from plotnine_twotone.imaging.arrays.reader import read_array
from plotnine_twotone.imaging.choice import Choice


def named(dims, shape, **coords):
    return xr.DataArray(np.zeros(shape), dims=dims.split(), coords=coords)


def read(image):
    return read_array(image, Choice())


@pytest.mark.parametrize(
    ("dims", "shape", "choice", "expected"),
    [
        ("a x", (5, 6), Choice(), (0, 1, None)),
        ("a b band", (5, 6, 9), Choice(), (0, 1, 2)),
        ("a b d", (5, 6, 4), Choice(), (0, 1, None)),
        ("a b d", (5, 6, 5), Choice(), (1, 2, None)),
        ("band a b", (9, 6, 3), Choice(), (1, 2, 0)),
        ("band y x", (3, 5, 6), Choice(frame=1), (1, 2, None)),
        ("band y x s", (3, 5, 6, 1), Choice(), (1, 2, 0)),
    ],
)
def test_named_axes(dims, shape, choice, expected):
    axes = named_axes(named(dims, shape), choice)
    assert (axes.y, axes.x, axes.channel) == expected


@pytest.mark.parametrize(
    ("shape", "expected"),
    [((20, 20, 8), True), ((20, 20, 9), False), ((6, 9, 7), False)],
)
def test_a_last_axis_is_of_channels_if_it_is_short_and_the_shortest(shape, expected):
    assert ends_in_channels(shape) == expected


@pytest.mark.parametrize(("count", "channel"), [(8, 0), (9, 2)])
def test_up_to_eight_channels_are_known_by_being_the_shortest_axis(count, channel):
    notes = []
    assert plain_axes((count, 11, 12), Choice(channel=0), notes).channel == channel
    assert bool(notes) == (channel == 2)


@pytest.mark.parametrize("step", [0.01, 100])
@pytest.mark.parametrize(("off", "warns"), [(0.2, False), (0.3, True)])
def test_coordinates_may_be_off_by_a_quarter_of_a_pixel(step, off, warns):
    x = (np.array([0, 1, 2 + off, 3]) + 50) * step
    raster = read(named("y x", (2, 4), x=x))
    assert raster.edges["x"] == pytest.approx((49.5 * step, 53.5 * step))
    assert bool(raster.notes) == warns


@pytest.mark.parametrize("x", [[5], ["a", "b"]])
def test_one_coordinate_or_names_give_no_edges(x):
    assert not read(named("y x", (2, len(x)), x=x)).edges


def test_a_rotated_grid_starts_at_the_corner_of_its_first_pixel():
    row, column = np.mgrid[:2, :3] + 0.5
    xc, yc = 100 + 4 * column + 3 * row, 50 + 3 * column - 4 * row
    raster = read(named("y x", (2, 3), xc=(("y", "x"), xc), yc=(("y", "x"), yc)))
    expected = [[4 * 3, 3 * 2, 100], [3 * 3, -4 * 2, 50]]
    assert raster.georeference.matrix == pytest.approx(np.array(expected))


def test_a_stored_transform_is_for_one_pixel():
    mapping = ((), 0, {"GeoTransform": "100 4 3 50 3 -4", "spatial_ref": "EPSG:32633"})
    raster = read(named("y x", (2, 3), spatial_ref=mapping))
    assert raster.georeference.matrix.tolist() == [[12, 6, 100], [9, -8, 50]]
    assert raster.georeference.system == "EPSG:32633" and raster.has_skew_coordinates


@pytest.mark.parametrize(
    ("x", "units", "in_degrees"),
    [("lon", "", True), ("lon", "m", False), ("x", "", False)],
)
def test_a_longitude_is_in_degrees_unless_it_says_otherwise(x, units, in_degrees):
    image = named(f"y {x}", (2, 2), y=[0, 1], **{x: (x, [0, 1], {"units": units})})
    assert read(image).pixel_size.in_degrees == in_degrees


def test_a_pixel_is_missing_if_any_channel_is_masked():
    values = np.ma.masked_equal([[[1, 2, 3], [1, 1, 1]]], 2).astype(np.uint8)
    assert read(values).mask.tolist() == [[True, False]]
