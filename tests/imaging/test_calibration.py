"""Stored pixel sizes, read back by measuring across and up an image."""

import io

import numpy as np
import pandas as pd
import pytest
import tifffile
import xarray as xr
from plotnine import aes, ggplot

from plotnine_twotone import annotation_image, geom_measure_dual
from tests.helpers import drawn, labels

pytestmark = pytest.mark.filterwarnings("ignore:.*(stretched|may be wrong)")
SIDES = pd.DataFrame({"x": [1, 0], "y": [0, 1]})
PROJECTED, UNIT, SYSTEM, METHOD = (1024, 1), 3076, 3072, 3075
UTM = SYSTEM, 32633


def pixel_in_metres(*tags, **options):
    """Return the width and height of a pixel, as the plot's labels give them."""
    file = io.BytesIO()
    tifffile.imwrite(file, np.zeros((10, 20), "u1"), extratags=tags, **options)
    sides = geom_measure_dual(
        aes(0, 0, xend="x", yend="y"), SIDES, unit="m", digits=9, label="{value}"
    )
    return [float(text) for text in labels(ggplot() + annotation_image(file) + sides)]


def geo_keys(*keys):
    directory = [1, 1, 0, len(keys)]
    for key, value in keys:
        directory += [key, 0, 1, value]
    return 34735, "H", len(directory), directory


def pixel_scale(x, y):
    return 33550, "d", 3, (x, y, 0)


def fei(width):
    scan = "[Scan]\r\nPixelWidth=2e-009\r\nPixelHeight=3e-009\r\n"
    return (
        34682,
        "s",
        0,
        f"[User]\r\nDate=1\r\n{scan}[Image]\r\nResolutionX={width}\r\n",
    )


@pytest.mark.parametrize(
    ("code", "metres"), [(9001, 1), (9002, 0.3048), (9003, 1200 / 3937), (9036, 1000)]
)
def test_the_unit_of_a_geotiff(code, metres):
    found = pixel_in_metres(geo_keys(PROJECTED, (UNIT, code)), pixel_scale(30, 20))
    assert found == pytest.approx([30 * metres, 20 * metres], rel=1e-8)


def test_a_geotiff_whose_grid_is_turned():
    cos, sin = np.cos(0.6), np.sin(0.6)
    matrix = np.eye(4)
    matrix[:2, :2] = [[17 * cos, 5 * sin], [17 * sin, -5 * cos]]
    matrix[0, 3] = 320_000  # where UTM is true
    transformation = 34264, "d", 16, tuple(matrix.flat)
    found = pixel_in_metres(geo_keys(PROJECTED, UTM), transformation)
    assert found == pytest.approx([17, 5], rel=1e-4)


def test_a_map_that_does_not_say_where_it_is_cannot_be_checked():
    with pytest.warns(UserWarning, match="does not say where on its map"):
        pixel_in_metres(
            geo_keys(PROJECTED, (METHOD, 7), (UNIT, 9001)), pixel_scale(1, 1)
        )


@pytest.mark.parametrize("orientation", range(1, 9))
def test_the_sides_of_a_pixel_turn_with_the_image(orientation):
    turned = 274, "H", 1, orientation
    found = pixel_in_metres(geo_keys(PROJECTED, UTM), pixel_scale(30, 20), turned)
    assert found == ([30, 20] if orientation < 5 else [20, 30])


def test_an_fei_file_is_believed_only_at_its_own_width():
    assert pixel_in_metres(fei(20)) == pytest.approx([2e-9, 3e-9], rel=1e-6, abs=0)
    with pytest.raises(ValueError, match="resized or cropped"):
        pixel_in_metres(fei(40))


def test_imagej_may_have_a_unit_for_each_axis():
    metadata = {"unit": "mm", "yunit": "cm"}
    found = pixel_in_metres(imagej=True, resolution=(4, 5), metadata=metadata)
    assert found == pytest.approx([0.25e-3, 0.2e-2])


@pytest.mark.parametrize(
    "metadata",
    [
        {"PhysicalSizeX": 0, "PhysicalSizeY": 1},
        {"PhysicalSizeX": 2, "PhysicalSizeXUnit": "pixel"},
    ],
)
def test_what_is_no_size_is_not_taken_for_one(metadata):
    with pytest.raises(ValueError, match="no calibration"):
        pixel_in_metres(ome=True, metadata=metadata)


def test_one_stated_side_serves_for_that_direction_only():
    with pytest.raises(ValueError, match="only one side"):
        pixel_in_metres(ome=True, metadata={"PhysicalSizeX": 2})


def gatan(x, y, unit="µm"):
    units = [(code, "s", 0, unit.encode("latin-1")) for code in (65003, 65004)]
    return *units, (65009, "d", 1, x), (65010, "d", 1, y)


def test_gatan():
    assert pixel_in_metres(*gatan(0.17, 0.17)) == pytest.approx([1.7e-7] * 2, abs=1e-15)
    with pytest.raises(ValueError, match="which side of a pixel is which"):
        pixel_in_metres(*gatan(0.17, 0.2))
    with pytest.raises(ValueError, match="diffraction pattern, in 1/nm"):
        pixel_in_metres(*gatan(0.17, 0.17, "1/nm"))


def test_pixels_per_centimetre_are_a_calibration_only_from_bio_formats():
    header = {"description": "ImageJ=\nimages=1", "metadata": None}
    options = {"resolution": (2000, 1000), "resolutionunit": "centimeter"} | header
    found = pixel_in_metres(software="OME Bio-Formats 5.9.0", **options)
    assert found == pytest.approx([5e-6, 1e-5])
    with pytest.raises(ValueError, match="no calibration"):
        pixel_in_metres(software="A scanner", **options)


def test_aperio():
    description = "Aperio Image Library v12\r\n20x10 RAW|AppMag = 20|MPP = 0.4990"
    found = pixel_in_metres(description=description, metadata=None)
    assert found == pytest.approx([0.499e-6] * 2, abs=1e-15)


def test_the_units_of_an_xarrays_coordinates():
    coords = {
        "y": ("y", np.arange(4) * 500.0, {"units": "nm"}),
        "x": ("x", np.arange(5) * 0.5, {"units": "micrometer"}),
    }
    image = annotation_image(xr.DataArray(np.eye(4, 5), coords))
    line = geom_measure_dual(aes(x=0, y=0, xend=0.9, yend=1200))
    assert labels(ggplot() + image + line) == ["1.5 µm"]


def test_a_pyramid_that_is_too_large_is_drawn_from_a_level_at_full_size(monkeypatch):
    monkeypatch.setattr("plotnine_twotone.imaging.raster.MOST_PIXELS", 1000)
    size = {"PhysicalSizeX": 2, "PhysicalSizeY": 2}
    with tifffile.TiffWriter(file := io.BytesIO(), ome=True) as tiff:
        tiff.write(np.full((40, 80), 10, "u1"), subifds=2, metadata=size)
        tiff.write(np.full((20, 40), 100, "u1"), subfiletype=1)
        tiff.write(np.full((10, 20), 200, "u1"), subfiletype=1)
    plot = ggplot() + annotation_image(file)
    (image,) = drawn(plot).axes[0].images
    assert list(image.get_extent()) == [0, 80, 0, 40]
    assert (image.get_array() == 100).all()
    ends = aes(x=0, y=0, xend=80, yend=0)
    plot += [geom_measure_dual(ends), geom_measure_dual(ends, unit="px")]
    assert labels(plot) == ["160 µm", "80 px"]


@pytest.mark.parametrize(("orientation", "size"), [(3, [80, 40]), (6, [40, 80])])
def test_a_turned_pyramid_has_the_turned_size_of_its_largest_level(
    orientation, size, monkeypatch
):
    monkeypatch.setattr("plotnine_twotone.imaging.raster.MOST_PIXELS", 1000)
    turned = {"extratags": [(274, "H", 1, orientation, True)]}
    with tifffile.TiffWriter(file := io.BytesIO()) as tiff:
        tiff.write(np.zeros((40, 80), "u1"), subifds=1, **turned)
        tiff.write(np.zeros((20, 40), "u1"), subfiletype=1, **turned)
    (image,) = drawn(ggplot() + annotation_image(file)).axes[0].images
    assert list(image.get_extent()[1::2]) == size
    assert image.get_array().shape[:2] == (size[1] // 2, size[0] // 2)
