"""Frames and channels of arrays and files, and the colours that they are given."""

import numpy as np
import pytest
import tifffile
import xarray as xr

from plotnine_twotone import annotation_image
from tests.helpers import GREEN
from tests.imaging.scenes import assert_shows, cells, tiff

SHAPE = 20, 30
PLANE = np.random.default_rng(0).integers(0, 100, SHAPE, "u1")


def stack(*leading):
    """Return planes that differ by their place in the order of storage."""
    steps = np.arange(np.prod(leading), dtype="u1").reshape(*leading, 1, 1)
    return PLANE + 5 * steps


def assert_plane(number, image, warning=None, **options):
    assert_shows(cells(image, SHAPE, warning, **options), (PLANE + 5 * number) / 255)


@pytest.mark.parametrize(
    ("leading", "options", "number", "warning"),
    [
        ((1,), {}, 0, None),
        ((2,), {}, 0, "2 channels"),
        ((3,), {"frame": 2}, 2, None),
        ((6,), {"channel": 1}, 1, None),
        ((6,), {"frame": 4}, 4, None),
        ((5, 2), {"frame": 3, "channel": 1}, 7, None),
        ((2, 6), {"frame": 7}, 7, None),
        ((2, 2, 5), {"frame": 6, "channel": 1}, 16, None),
        ((2, 5, 2), {"frame": 6, "channel": 1}, 13, None),
        ((1, 2, 3), {"frame": 2, "channel": 1}, 5, "taken for TCZYX"),
    ],
)
def test_plain_arrays_with_their_planes_first(leading, options, number, warning):
    assert_plane(number, stack(*leading), warning, **options)


def test_plain_arrays_with_their_channels_last():
    assert_plane(5, np.moveaxis(stack(6), 0, -1), channel=5)
    assert_plane(0, np.moveaxis(stack(2), 0, -1), "2 channels")
    assert_plane(5, np.moveaxis(stack(25), 0, -1), "last axis is taken", channel=5)


def test_three_channels_first_are_a_colour():
    assert_shows(cells(stack(3), SHAPE), np.moveaxis(stack(3), 0, -1) / 255)


@pytest.mark.parametrize(
    ("dims", "leading", "options", "number", "warning"),
    [
        ("CYX", (2,), {}, 0, "2 channels"),
        ("TZYX", (2, 3), {"frame": 4}, 4, None),
        ("TZYX", (2, 3), {}, 0, "6 frames"),
        ("TCZYX", (2, 2, 3), {"frame": 4, "channel": 1}, 10, None),
        ("TZCYX", (2, 3, 2), {"frame": 4, "channel": 1}, 9, None),
        (["band", "row", "column"], (6,), {"channel": 5}, 5, None),
        (["band", "a", "b"], (2,), {"channel": 1}, 1, None),
    ],
)
def test_an_xarray_goes_by_its_dims(dims, leading, options, number, warning):
    image = xr.DataArray(stack(*leading), dims=list(dims))
    assert_plane(number, image, warning, **options)


def test_a_band_is_alpha_only_if_the_data_say_so():
    values = stack(4)
    values[3] = 0
    bands = xr.DataArray(values, dims=["band", "y", "x"])
    colors = np.moveaxis(values[:3], 0, -1) / 255
    for image in (bands, bands.transpose("y", "x", "band"), values):
        assert_shows(cells(image, SHAPE, "4 channels"), colors)

    last = np.moveaxis(values, 0, -1)
    named = bands.assign_coords(band=["red", "green", "blue", "alpha"])
    for image in (named, last, xr.DataArray(last)):
        assert (cells(image, SHAPE) == GREEN).all()


def test_a_dataset_must_hold_one_image():
    image = xr.DataArray(PLANE, dims=["y", "x"])
    assert_plane(0, xr.Dataset({"height": image}))
    with pytest.raises(ValueError, match=r"\['a', 'b'\].*dataset\['a'\]"):
        annotation_image(xr.Dataset({"a": image, "b": image}))


NAMES = ["DAPI", "GFP"]
GDAL = "".join(
    f'<Item name="DESCRIPTION" sample="{i}" role="description">{name}</Item>'
    for i, name in enumerate(NAMES)
)
NAMED = {
    "xarray": lambda v: xr.DataArray(v, {"C": NAMES}, ["C", "Y", "X"]),
    "rioxarray": lambda v: xr.DataArray(
        v, {"band": [2, 3]}, ["band", "y", "x"], attrs={"long_name": ("a", *NAMES)}
    ),
    "OME": lambda v: tiff(
        v, ome=True, metadata={"axes": "CYX", "Channel": {"Name": NAMES}}
    ),
    "ImageJ": lambda v: tiff(v, imagej=True, metadata={"axes": "CYX", "Labels": NAMES}),
    "GDAL": lambda v: tiff(
        v,
        planarconfig="separate",
        photometric="minisblack",
        extratags=[(42112, "s", 0, f"<GDALMetadata>{GDAL}</GDALMetadata>")],
    ),
}


@pytest.mark.parametrize("source", NAMED)
def test_a_composite_adds_channels_up_by_name(source):
    first, second = values = np.array([PLANE, 2 * PLANE[::-1]])
    found = cells(NAMED[source](values), SHAPE, channel={"gfp": "cyan", 0: "magenta"})
    blue = np.minimum(first.astype(int) + second, 255)
    assert_shows(found, np.dstack([first, second, blue]) / 255)


@pytest.mark.parametrize(
    ("limits", "spans"),
    [
        ({}, [(0, 99), (0, 9900)]),
        ({"vmin": 10, "vmax": [50, 5000]}, [(10, 50), (10, 5000)]),
        ({"vmax": {"GFP": 5000}}, [(0, 99), (0, 5000)]),
        ({"vmin": "10%", "vmax": "90%"}, None),
    ],
)
def test_each_channel_of_a_composite_has_its_own_range(limits, spans):
    values = np.array([PLANE, 100 * PLANE[::-1].astype("u2")])
    spans = spans or np.percentile(values, [10, 90], axis=(1, 2)).T
    red, green = (np.interp(v, s, (0, 1)) for v, s in zip(values, spans, strict=True))
    channel = {0: "red", 1: "lime"}
    found = cells(NAMED["xarray"](values), SHAPE, channel=channel, **limits)
    assert_shows(found, np.dstack([red, green, 0 * red]))


def test_percentiles_leave_out_what_is_missing():
    values = np.where(PLANE < 50, -9999.0, PLANE)
    image = xr.DataArray(values, dims=["y", "x"], attrs={"_FillValue": -9999})
    found = cells(image, SHAPE, vmin="25%", vmax="75 %")[PLANE >= 50]
    known = values[PLANE >= 50]
    expected = np.interp(known, np.percentile(known, [25, 75]), (0, 255))
    assert np.abs(found - expected[:, None]).max() <= 1


def test_percentiles_keep_the_balance_of_a_photograph():
    orange = np.dstack([2 * PLANE, PLANE, 0 * PLANE])
    assert_shows(cells(orange, SHAPE, vmax="100%"), orange / orange.max())


def test_percentiles_that_meet_in_a_sparse_image_give_way():
    spot = np.zeros(SHAPE, "u2")
    spot[3, 4] = 900
    found = cells(spot, SHAPE, "nearly everywhere", vmin="1%", vmax="99%")
    assert_shows(found, spot / 900)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"channel": "Cy5"}, r"channel='Cy5'.*\['DAPI', 'GFP'\]"),
        ({"channel": {}}, "channel={} is not valid"),
        ({"channel": {0: "limme"}}, "channel='limme'.*lime"),
        ({"channel": {0: "red"}, "cmap": "magma"}, "cmap='magma' is for grey"),
        ({"channel": 0, "vmax": "101%"}, "vmax='101%' is not valid"),
        ({"channel": 0, "vmax": "99"}, "vmax='99' is not valid"),
        ({"channel": 0, "vmax": [1, 2]}, "has 2 values, and 1 of"),
        ({"channel": 0, "vmin": {"GFP": 2}}, r"'GFP', which is not shown.*\['DAPI'\]"),
    ],
)
def test_bad_channels_and_ranges_are_named(options, message):
    with pytest.raises(ValueError, match=message):
        annotation_image(NAMED["xarray"](stack(2)), **options)


@pytest.mark.parametrize("has_palette", [True, False])
def test_each_imagej_channel_has_its_own_lut_unless_cmap_is_given(has_palette):
    red, green = np.eye(3, dtype="u1")[:2, :, None] * np.arange(256, dtype="u1")
    palette = {"colormap": red.astype("u2") * 257} if has_palette else {}
    metadata = {"axes": "CYX", "LUTs": [red, green]}
    file = tiff(stack(2), imagej=True, metadata=metadata, **palette)
    for channel, color in enumerate(np.eye(3)[:2]):
        expected = stack(2)[channel, ..., None] * color / 255
        assert_shows(cells(file, SHAPE, channel=channel), expected)
    assert_plane(1, file, channel=1, cmap="gray")


def write_ome_set(folder, planes):
    """Write a file for each channel, both of which describe the whole set."""
    folder.mkdir()
    parts = "".join(
        f'<TiffData FirstC="{c}" IFD="0" PlaneCount="1">'
        f'<UUID FileName="{c}.ome.tif">urn:uuid:{c}</UUID></TiffData>'
        for c in (0, 1)
    )
    for c, plane in enumerate(planes):
        xml = (
            '<?xml version="1.0"?><OME xmlns="http://www.openmicroscopy.org/Schemas/'
            f'OME/2016-06" UUID="urn:uuid:{c}"><Image ID="Image:0"><Pixels ID="P:0" '
            'DimensionOrder="XYCZT" Type="uint8" SizeX="30" SizeY="20" SizeC="2" '
            f'SizeZ="1" SizeT="1">{parts}</Pixels></Image></OME>'
        )
        tifffile.imwrite(folder / f"{c}.ome.tif", plane, description=xml, metadata=None)


def test_an_ome_set_is_read_from_its_own_folder(tmp_path, monkeypatch):
    write_ome_set(tmp_path / "ours", stack(4)[:2])
    write_ome_set(tmp_path / "theirs", stack(4)[2:])
    monkeypatch.chdir(tmp_path / "theirs")
    assert_plane(1, "../ours/0.ome.tif", channel=1)

    (tmp_path / "ours/1.ome.tif").unlink()
    with open("../ours/0.ome.tif", "rb") as file:
        for source in (file, file.name):
            with pytest.raises(ValueError, match="channel 1 in another file"):
                annotation_image(source, channel=1)


def test_a_mask_file_beside_an_image(tmp_path):
    tifffile.imwrite(path := tmp_path / "a.tif", PLANE)
    tifffile.imwrite(tmp_path / "a.tif.msk", 255 * (PLANE > 30).astype("u1"))
    assert ((cells(path, SHAPE) == GREEN).all(axis=2) == (PLANE <= 30)).all()
    tifffile.imwrite(tmp_path / "a.tif.msk", np.zeros((2, 2), "u1"))
    assert_plane(0, path, "of another size")


@pytest.mark.parametrize(
    ("shape", "options"),
    [
        ((20, 30, 5), {"channel": 1}),
        ((20, 30, 2), {"channel": 1}),
        ((20, 30, 10), {"channel": (9, 1, 4)}),
        ((6, 20, 30, 5), {"channel": 1, "frame": 2}),
        ((5, 20, 30), {"channel": 1}),
        ((6, 5, 20, 30), {"channel": 1, "frame": 2}),
    ],
)
def test_a_file_with_no_named_axes_draws_as_its_array(shape, options):
    values = np.random.default_rng(0).integers(0, 256, shape, "u1")
    expected = cells(values, SHAPE, **options)
    assert (cells(tiff(values), SHAPE, **options) == expected).all()


def test_a_file_that_ends_in_channels_is_never_a_sliver():
    with pytest.raises(ValueError, match="Choose among many channels"):
        annotation_image(tiff(np.zeros((20, 30, 5), "u1")))


@pytest.mark.parametrize(
    ("dim", "labels"),
    [("valid_time", None), ("month", [1, 2, 3]), ("dim_0", [500, 700, 850])],
)
def test_three_steps_along_a_named_dim_are_no_colours(dim, labels):
    image = xr.DataArray(stack(3), {dim: labels} if labels else {}, [dim, "y", "x"])
    assert_plane(0, image, "3 frames")
    assert_plane(2, image, channel=2)


def test_labels_can_say_that_a_dim_is_colours():
    image = xr.DataArray(stack(3), {"which": ["R", "G", "B"]}, ["which", "y", "x"])
    assert_shows(cells(image, SHAPE), np.moveaxis(stack(3), 0, -1) / 255)


def test_a_composite_undoes_premultiplied_alpha():
    rgba = np.array([[[100, 0, 0, 100]]], np.uint8)
    file = tiff(rgba, photometric="rgb", extrasamples=["assocalpha"])
    found = cells(file, (1, 1), channel={0: "blue", 1: "red"})
    assert np.abs(found - (0, 155, 100)).max() <= 1
