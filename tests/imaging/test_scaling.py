"""A GeoTIFF's scale and offset, in files that GDAL writes."""

import io

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
import tifffile

from plotnine_twotone import annotation_image, annotation_mask
from tests.geoms.parts.images.test_image_legend import legend_texts
from tests.helpers import GREEN, drawn
from tests.imaging.scenes import RAMP, assert_shows, cells, tiff

STORED = (RAMP * 3300).round().astype("u2")


def by_gdal(bands, scales, offsets, **options):
    rasterio = pytest.importorskip("rasterio")
    with rasterio.MemoryFile() as memory:
        with memory.open(
            driver="GTiff",
            width=4,
            height=3,
            count=len(bands),
            dtype=bands[0].dtype,
            transform=rasterio.Affine(2, 0, 0, 0, -2, 6),
            **options,
        ) as file:
            file.write(np.array(bands))
            file.scales, file.offsets = scales, offsets
        return io.BytesIO(memory.read())


def scale_tag(scale):
    item = f'<Item name="SCALE" sample="0" role="scale">{scale}</Item>'
    return [(42112, "s", 0, f"<GDALMetadata>{item}</GDALMetadata>")]


def test_the_colour_bar_is_in_measured_values():
    image = annotation_image(by_gdal([STORED], [0.01], [100]), show_legend=True)
    assert legend_texts(p9.ggplot() + image) == {"value", "100", "110", "120", "130"}


@pytest.mark.parametrize(
    ("scale", "options", "expected"),
    [
        (0.01, {}, RAMP),
        (0.01, {"vmin": 5, "vmax": 71}, RAMP / 2),
        (0.01, {"vmin": "0%", "vmax": 71}, RAMP / 2),
        (-0.01, {}, 1 - RAMP),
        (-0.01, {"vmin": "0%", "vmax": "75%"}, ((1 - RAMP) / 0.75).clip(0, 1)),
    ],
)
def test_ranges_are_in_measured_values(scale, options, expected):
    assert_shows(cells(by_gdal([STORED], [scale], [5]), **options), expected)


def test_nodata_is_a_stored_value():
    values = np.array([[10, 0, 5, 20]] * 3, "u1")  # 5 is measured as 10
    found = cells(by_gdal([values], [2], [0], nodata=10), vmin=0, vmax=40)
    assert found[0].tolist() == [list(GREEN), [0] * 3, [64] * 3, [255] * 3]


@pytest.mark.parametrize(
    ("channel", "shares"),
    [(1, [0.5]), ((2, 1, 0), [0.25, 0.5, 1]), ({2: "red", 0: "blue"}, [0.25, 0, 1])],
)
def test_each_band_has_its_own_scale(channel, shares):
    file = by_gdal([STORED] * 3, [0.04, 0.02, 0.01], [0] * 3)
    found = cells(file, channel=channel, vmin=0, vmax=132)
    assert_shows(found, RAMP[..., None] * shares)


def test_a_request_for_a_range_quotes_measured_values():
    file = by_gdal([STORED.astype("i2")] * 3, [0.01] * 3, [0] * 3)
    with pytest.raises(ValueError, match=r"from 0 to 33\. Give vmin"):
        annotation_image(file, channel=(0, 1, 2))


def test_a_band_after_alpha():
    bands = [STORED, np.full_like(STORED, 65535), STORED]
    file = by_gdal(bands, [1, 1, 0.01], [0] * 3, alpha="yes")
    assert_shows(cells(file, channel=1, vmax=33), RAMP)


@pytest.mark.parametrize("options", [{"frame": 1}, {"channel": 1}])
def test_each_page_has_its_own_scale(options):
    with tifffile.TiffWriter(file := io.BytesIO()) as writer:
        for scale in (0.1, 0.01):
            writer.write(STORED, extratags=scale_tag(scale), metadata=None)
    assert_shows(cells(file, vmax=66, **options), RAMP / 2)


def test_facets_with_different_scales_share_a_bar():
    files = [by_gdal([STORED], [scale], [0]) for scale in (0.01, 0.02)]
    data = pd.DataFrame({"f": ["a", "b"], "image": files})
    plot = p9.ggplot() + annotation_image("image", data=data, show_legend=True)
    axes = drawn(plot + p9.facet_wrap("f")).axes
    for ax, expected in zip(axes, (RAMP / 2, RAMP), strict=True):
        assert_shows(ax.images[0].get_array(), expected)


@pytest.mark.parametrize("scale", ["0", "nan", "ten", "<"])
def test_an_unusable_scale_warns(scale):
    file = tiff(STORED, extratags=scale_tag(scale))
    assert_shows(cells(file, warning="no usable scale", vmax=3300), RAMP)


def test_palettes_and_masks_go_by_stored_values():
    values = (RAMP * 255).round().astype("u1")
    palette = np.tile(np.arange(256, dtype="u2") * 257, (3, 1))
    file = tiff(values, colormap=palette, extratags=scale_tag(0.01))
    assert_shows(cells(file, vmax=255), RAMP)
    annotation_mask(tiff(values, extratags=scale_tag(0.01)))  # still whole numbers
