"""Lengths on maps, against geodesics from GDAL's reading of the same files."""

import sys

import geopandas
import numpy as np
import pandas as pd
import plotnine as p9
import pyproj
import pytest
import rasterio
import rasterio.warp
import rioxarray
import shapely
import xarray as xr
from plotnine import aes, ggplot
from rasterio import Affine

import plotnine_twotone as tt
from plotnine_twotone.geoms.parts.lengths.ground import Ground
from plotnine_twotone.geoms.parts.lengths.maps import systems_in
from plotnine_twotone.geoms.parts.lengths.ruler import Ruler
from tests.helpers import drawn, labels, warnings_seen

EARTH = pyproj.Geod(ellps="WGS84")
MODIS = "+proj=sinu +R=6371007.181"
UTM = Affine(10, 0, 500_000, 0, -10, 5_200_000)


def square(crs, longitude=10, latitude=60, side=100_000):
    """Return a map of a square whose sides are so many metres on the ground."""
    local = f"+proj=aeqd +lon_0={longitude} +lat_0={latitude} +ellps=WGS84"
    box = shapely.box(-side / 2, -side / 2, side / 2, side / 2)
    return geopandas.GeoDataFrame(geometry=[box], crs=local).to_crs(crs)


def bar_span(plot):
    """Return the length of the scale bar in units of the x axis, and the warnings."""
    with warnings_seen() as seen:
        (ax,) = drawn(plot).axes
    bar = [artist for artist in ax.artists if hasattr(artist, "lines")][-1]
    return np.ptp(bar.lines.xy[:, 0]) * np.ptp(ax.get_xlim()), seen


def width_of(shape):
    """Return the width of a square across its middle."""
    (x0, _), (x1, _), (x2, _), (x3, _), _ = shape.geometry[0].exterior.coords
    return abs(x0 + x1 - x2 - x3) / 2


def geotiff(path, crs, transform, **tags):
    options = {"width": 48, "height": 32, "count": 1, "dtype": "uint8"}
    with rasterio.open(path, "w", crs=crs, transform=transform, **options) as file:
        file.write(np.tile(np.arange(32, dtype="u1")[:, None] * 8, 48), 1)
        file.update_tags(**tags)
    return path


def measured(plot, x, y, xend, yend, **options):
    ends = aes(x=x, y=y, xend=xend, yend=yend)
    line = tt.geom_measure_dual(ends, unit="m", digits=8, label="{value}", **options)
    return float(*labels(plot + line))


@pytest.mark.parametrize("crs", [3857, 4087, 6933, 32632, 4326, 4807])
def test_a_bar_is_its_length_on_the_ground(crs):
    shape = square(crs)
    span, _ = bar_span(ggplot(shape) + p9.geom_map() + tt.annotation_scalebar("50 km"))
    assert span == pytest.approx(width_of(shape) / 2, rel=2e-3)


@pytest.mark.parametrize(
    ("crs", "unit", "is_own"),
    [
        (3857, "m", True),
        (2263, "ft", True),
        (4326, "degrees", True),
        (2263, "m", False),
    ],
)
def test_a_data_unit_wins_only_if_it_is_not_the_maps_own(crs, unit, is_own):
    shape = square(crs, -74, 5 if crs == 4326 else 41, 10_000)
    bar = tt.annotation_scalebar("5 km", data_unit=unit)
    span, seen = bar_span(ggplot() + bar + p9.geom_map(data=shape) + p9.coord_fixed())
    assert span == pytest.approx(width_of(shape) / 2 if is_own else 5000, rel=2e-3)
    assert ["the map's unit differs" in text for text in seen] == [True] * (not is_own)


def test_a_measurement_is_a_geodesic():
    ends = geopandas.GeoSeries.from_xy([-0.1, -74], [51.5, 40.7], crs=4326)
    true = EARTH.inv(-0.1, 51.5, -74, 40.7)[2]
    for crs, part in [
        (4326, None),
        (3857, p9.scale_y_reverse()),
        (3413, p9.coord_flip()),
    ]:
        table = geopandas.GeoDataFrame(geometry=ends.to_crs(crs))
        plot = ggplot() + p9.geom_point(aes("geometry.x", "geometry.y"), table) + part
        found = measured(plot, *table.get_coordinates().to_numpy().ravel().tolist())
        assert found == pytest.approx(true, rel=1e-6)


def test_other_columns_of_a_geodataframe_are_no_map():
    table = geopandas.GeoDataFrame(
        {"a": [1, 2]}, geometry=shapely.points([[0, 0], [50, 50]]), crs=4326
    )
    plot = ggplot() + p9.geom_point(aes("a", "a"), table)
    assert measured(plot, 0, 0, 3, 4, data_unit="m") == 5


def test_a_scale_that_varies_within_the_view_gets_a_warning():
    def warnings_at(side):
        plot = ggplot(square(3857, side=side)) + p9.geom_map() + p9.coord_fixed()
        return bar_span(plot + tt.annotation_scalebar())[1]

    (warning,) = warnings_at(500_000)
    assert "varies by 16% within the view" in warning and not warnings_at(250_000)


def test_a_world_map_has_a_bar_but_no_length_off_the_globe():
    world = geopandas.GeoDataFrame(geometry=[shapely.box(-179, -80, 179, 80)], crs=4326)
    world = world.set_geometry(world.segmentize(5)).to_crs("ESRI:54009")
    plot = ggplot() + p9.geom_map(data=world) + p9.coord_fixed()
    span, seen = bar_span(plot + tt.annotation_scalebar("5000 km"))
    assert span == pytest.approx(5e6 * 2 * 2**0.5 / np.pi, rel=1e-3)  # Mollweide
    assert any("varies" in text for text in seen)
    with pytest.raises(ValueError, match="the end of a line is off the globe"):
        measured(plot, 0, 0, 1.7e7, 8e6)


@pytest.mark.sampled(most=4)
@pytest.mark.filterwarnings("ignore:.*the panel is stretched")
@pytest.mark.parametrize(
    ("crs", "longitude", "latitude"),
    [
        ("EPSG:3006", 15, 59),
        ("EPSG:4326", 15, 59),
        ("EPSG:2263", -74, 41),
        (MODIS, -104, 35),
        ("ESRI:54009", 60, 50),
        ("+proj=merc +lat_ts=20 +lon_0=150 +ellps=WGS84", 170, -50),
        ("+proj=eqc +lat_ts=30 +ellps=WGS84", 20, 60),
        ("+proj=cea +lat_ts=45 +ellps=WGS84", 20, 70),
        ("+proj=stere +lat_0=-90 +lat_ts=-60 +lon_0=5 +ellps=WGS84", 20, -40),
        ("+proj=lcc +lat_1=20 +lat_0=20 +k_0=0.9 +x_0=1e6 +units=ft", 20, 60),
        ("+proj=aea +lat_1=20 +lat_2=30 +lat_0=9 +lon_0=7 +y_0=5e5", 20, 70),
        ("+proj=utm +zone=33 +south +ellps=intl", 30, -20),
    ],
)
def test_a_geotiff_in_pixels_measures_the_ground(crs, longitude, latitude, tmp_path):
    (x,), (y,) = rasterio.warp.transform("EPSG:4326", crs, [longitude], [latitude])
    step = 0.01 if crs == "EPSG:4326" else 400
    transform = Affine(step, 0, x, 0, -step, y)
    path = geotiff(tmp_path / "a.tif", crs, transform)
    corners = np.transpose([transform * (0, 0), transform * (48, 20)])
    (x0, x1), (y0, y1) = rasterio.warp.transform(crs, "EPSG:4326", *corners)
    found = measured(ggplot() + tt.annotation_image(path), 0, 32, 48, 12)
    assert found == pytest.approx(EARTH.inv(x0, y0, x1, y1)[2], rel=3e-3)


@pytest.mark.filterwarnings("ignore:.*the panel is stretched")
def test_rioxarray_states_its_crs_and_pixel_size_is_believed(tmp_path):
    path = geotiff(tmp_path / "a.tif", "EPSG:4087", Affine(10, 0, 0, 0, -10, 6e6))
    plot = ggplot() + tt.annotation_image(rioxarray.open_rasterio(path)[:, 4:, ::2])
    assert measured(plot, 0, 6e6, 100, 6e6) == pytest.approx(59, abs=0.1)
    plot = ggplot() + tt.annotation_image(path, coordinates="map", pixel_size="1 m")
    plot += p9.geom_map(data=square(4087, 0, 54, 100))
    assert measured(plot, 0, 6e6, 100, 6e6) == 10


def test_an_xarray_in_degrees_needs_its_crs():
    image = xr.DataArray(np.eye(3), {"lat": [59, 60, 61], "lon": [9, 10, 11]})
    plot = ggplot() + tt.annotation_image(image) + p9.coord_fixed(2)
    with pytest.raises(ValueError, match="in degrees, and states no CRS") as error:
        measured(plot, 9, 60, 10, 60)
    assert "data_unit" not in str(error.value)
    with pytest.warns(UserWarning, match="the map is in degrees"):
        assert measured(plot, 9, 60, 10, 60, data_unit="m") == 1

    plot = ggplot() + tt.annotation_image(image.assign_attrs(crs="EPSG:4326"))
    found = measured(plot + p9.coord_fixed(2), 9, 60, 10, 60)
    assert found == pytest.approx(EARTH.inv(9, 60, 10, 60)[2])


@pytest.mark.parametrize(("crs", "warns"), [("EPSG:32632", False), ("EPSG:4087", True)])
def test_without_pyproj(crs, warns, tmp_path, monkeypatch):
    plot = ggplot() + tt.annotation_image(geotiff(tmp_path / "a.tif", crs, UTM))
    monkeypatch.setitem(sys.modules, "pyproj", None)
    with warnings_seen() as seen:
        assert measured(plot + p9.coord_fixed(), 0, 0, 48, 0) == 480
    assert ["plotnine-twotone[maps]" in text for text in seen] == [True] * warns


@pytest.mark.parametrize("kind", ["Area", "Point"])
@pytest.mark.parametrize("south_up", [False, True])
def test_a_geotiff_at_its_map_coordinates(kind, south_up, tmp_path):
    transform = Affine(10, 0, 500_000, 0, 10, 5_199_680) if south_up else UTM
    path = geotiff(tmp_path / "a.tif", "EPSG:32632", transform, AREA_OR_POINT=kind)
    plot = ggplot() + tt.annotation_image(path, coordinates="map") + p9.coord_fixed()
    (ax,) = drawn(plot + tt.annotation_mask(path, coordinates="map")).axes
    assert list(ax.images[0].get_extent()) == [500_000, 500_480, 5_199_680, 5_200_000]
    assert ax.images[0].get_array()[0, 0, 0] == (248 if south_up else 0)
    assert ax.get_xlim() == pytest.approx((499_976, 500_504))


def test_an_image_that_does_not_line_up_with_its_map_gets_a_warning(tmp_path):
    path = geotiff(tmp_path / "a.tif", "EPSG:32632", UTM)

    def warnings_of(crs, **options):
        plot = ggplot() + tt.annotation_image(path, **options) + p9.coord_fixed()
        with warnings_seen() as seen:
            drawn(plot + p9.geom_map(data=square(crs, 9, 46.95, 200)))
        return "".join(seen)

    assert not warnings_of(32632, coordinates="map")
    assert not warnings_of(25832, coordinates="map")
    assert "lies in pixels, under a map" in warnings_of(32632)
    assert "do not line up" in warnings_of(32633, coordinates="map")


def test_a_rotated_grid_is_never_straightened_in_silence(tmp_path):
    turned = UTM * Affine.rotation(33) * Affine.scale(1.7)
    path = geotiff(tmp_path / "a.tif", "EPSG:32632", turned)
    array = rioxarray.open_rasterio(path)
    for source in (path, array):
        with pytest.raises(ValueError, match="cannot draw a rotated grid"):
            tt.annotation_image(source, coordinates="map")
    with pytest.warns(UserWarning, match="rotated or curved grid"):
        plot = ggplot() + tt.annotation_image(array[:, ::2, ::2]) + p9.coord_fixed()
    assert measured(plot, 0, 0, 3, 4) == pytest.approx(5 * 34 / 0.9996, rel=1e-4)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"coordinates": "world"}, "coordinates='world' is not valid"),
        ({"coordinates": "map"}, "needs a GeoTIFF"),
        ({"coordinates": "map", "xmin": 3}, "and xmin both place it"),
    ],
)
def test_bad_coordinates(options, message):
    with pytest.raises(ValueError, match=message):
        tt.annotation_image(np.eye(3), **options)


SLIDE = tt.annotation_image(np.eye(20, 80), pixel_size="1 µm")
TALL_PIXELS = tt.annotation_image(np.eye(20, 80), pixel_size=("1 µm", "2 µm"))
BAR = tt.annotation_scalebar()


@pytest.mark.parametrize(
    ("parts", "advice", "cure"),
    [
        ([SLIDE], "coord_fixed()", 1),
        ([SLIDE, BAR, p9.coord_fixed(1.06)], "6% taller", 1.02),
        ([TALL_PIXELS, BAR, p9.coord_fixed()], "coord_fixed(ratio=2)", 2),
        ([p9.geom_map(data=square(4326, side=1e4)), BAR], "(ratio=2)", 2),
    ],
)
def test_a_stretched_panel_gets_one_warning(parts, advice, cure):
    with warnings_seen() as seen:
        drawn(ggplot() + parts, "pdf")
        drawn(ggplot() + parts + p9.coord_fixed(cure))
    assert len(seen) == 1 and advice in seen[0]


def on_cf_grid(mapping, unit="m", factor=1):
    """Return an array at 60° north, 100 km wide on a Mercator map."""
    x, y = np.linspace(0, 100e3, 5), np.linspace(8.35e6, 8.375e6, 5)
    coords = {
        "x": ("x", x / factor, {"units": unit}),
        "y": ("y", y / factor, {"units": unit}),
    }
    if mapping:
        coords["projection"] = ((), 0, mapping)
    attrs = {"grid_mapping": "projection"}
    return xr.DataArray(np.eye(5), coords, ["y", "x"], attrs=attrs)


@pytest.mark.parametrize(("unit", "factor"), [("m", 1), ("km", 1000)])
def test_a_cf_grid_mapping_needs_no_wkt(unit, factor):
    mapping = pyproj.CRS(3395).to_cf()
    del mapping["crs_wkt"]
    plot = ggplot() + tt.annotation_image(on_cf_grid(mapping, unit, factor))
    back = pyproj.Transformer.from_crs(3395, 4326, always_xy=True).transform
    expected = EARTH.inv(*back(0, 8.36e6), *back(9e4, 8.36e6))[2]
    ends = np.array([0, 8.36e6, 9e4, 8.36e6]) / factor
    assert measured(plot + p9.coord_fixed(), *ends) == pytest.approx(expected, rel=1e-5)


def test_a_grid_mapping_that_is_named_but_absent_gets_a_warning():
    plot = ggplot() + tt.annotation_image(on_cf_grid(None)) + p9.coord_fixed()
    with pytest.warns(UserWarning, match="does not say which projection"):
        measured(plot, 0, 8.36e6, 9e4, 8.36e6)


@pytest.mark.parametrize(
    ("crs", "start", "end", "warns"),
    [
        (4326, 179, -179, True),
        (3857, 19.9e6, -19.9e6, True),
        (4326, 179, 181, False),
        (4326, -80, 80, False),
    ],
)
def test_a_measurement_that_crosses_180_degrees(crs, start, end, warns):
    plot = ggplot() + p9.geom_map(data=square(crs)) + p9.coord_fixed()
    with warnings_seen() as seen:
        measured(plot, start, 0, end, 0)
    assert ["crosses 180°" in message for message in seen] == [True] * warns


@pytest.mark.parametrize("unit", ["ft", "us-ft"])
def test_a_custom_system_in_feet_lines_up_with_itself(tmp_path, unit):
    crs = f"+proj=tmerc +lon_0=9.3 +lat_0=46 +x_0=200000 +ellps=GRS80 +units={unit}"
    path = geotiff(tmp_path / "a.tif", crs, Affine(10, 0, 6e5, 0, -10, 3e5))
    shapes = geopandas.GeoDataFrame(
        geometry=[shapely.box(6e5, 2.997e5, 6.004e5, 3e5)], crs=crs
    )
    plot = ggplot() + tt.annotation_image(path, coordinates="map") + p9.coord_fixed()
    with warnings_seen() as seen:
        drawn(plot + p9.geom_map(data=shapes))
    assert not seen


def test_free_facets_are_given_a_remedy_that_works():
    image = tt.annotation_image(
        np.eye(20, 40), pixel_size="1 mm", data=pd.DataFrame({"f": [1, 2]})
    )
    plot = ggplot() + image + p9.coord_fixed()
    plot += p9.facet_wrap("f", scales="free")
    with warnings_seen() as seen:
        drawn(plot)
        drawn(plot + p9.theme(aspect_ratio=0.5))
    (warning,) = seen
    assert "theme(aspect_ratio=0.5)" in warning and "coord_fixed" not in warning


@pytest.mark.parametrize(
    ("crs", "x", "is_known"),
    [
        (3857, 2.1e7, True),
        (4087, 2.1e7, True),
        (MODIS, 2.1e7, False),
        (MODIS, 1e7, True),
    ],
)
def test_only_a_cylindrical_map_goes_on_past_the_date_line(crs, x, is_known):
    (length,) = Ground(crs).distances(np.array([[x, 0]]), np.array([[x + 1e4, 0]]))
    assert length == pytest.approx(1e4 if is_known else np.nan, rel=0.01, nan_ok=True)


@pytest.mark.parametrize(
    ("crs", "expected"), [(3857, True), (4087, True), (32632, False), (3035, False)]
)
def test_which_projections_are_cylindrical(crs, expected):
    assert Ground(crs)._is_cylindrical() == expected


def test_categories_of_a_geodataframe_are_no_map():
    places = square(32632).assign(kind="a", day=pd.Timestamp("2020"))
    plot = ggplot(places, aes("kind", "day")) + p9.geom_point()
    layer = plot.layers[0]
    layer.data = pd.DataFrame({"x": places.kind, "y": places.day})
    assert systems_in(plot) == []


def test_a_ruler_measures_each_axis_in_its_own_unit():
    ruler = Ruler(3, 0.5, "mm")
    assert ruler.lengths(np.array([[1, 1]]), np.array([[2, 9]])).tolist() == [5]
    assert ruler.middle_scales((0, 10, 0, 40)) == pytest.approx([3, 0.5])
    assert ruler.agrees_with(Ruler(3001, 500, "µm"))
    assert not ruler.agrees_with(Ruler(3000, 502, "µm"))
