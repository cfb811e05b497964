"""What a GeoTIFF's keys say of its place, its system and its pixels."""

from types import SimpleNamespace

import numpy as np
import pytest
from pyproj import CRS, Transformer

from plotnine_twotone.imaging.raster import Georeference, Raster
from plotnine_twotone.imaging.tiff.geokeys import system_of
from plotnine_twotone.imaging.tiff.geotiff import georeference, map_pixel_size

SCALE = {"ModelPixelScale": (10, 20, 0)}
TIED = SCALE | {"ModelTiepoint": (2, 3, 0, 1000, 5000, 0)}
PROJECTED = {"GTModelTypeGeoKey": 1}


def with_keys(keys):
    page = SimpleNamespace(tags=SimpleNamespace(valueof=lambda name: None))
    return SimpleNamespace(geotiff_metadata=keys, pages=SimpleNamespace(first=page))


def on_map(system, longitude, latitude):
    crs = CRS(system)
    to_map = Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True)
    return to_map.transform(longitude, latitude)


def test_any_pixel_can_be_the_tie_point():
    found = georeference(with_keys(TIED), (4, 5))
    assert found.matrix.tolist() == [[50, 0, 980], [0, -80, 5060]]


@pytest.mark.parametrize(
    ("keys", "epsg", "place"),
    [
        ({"ProjectionGeoKey": 16033}, 32633, (14, 50)),
        ({"ProjectionGeoKey": 16160}, 32760, (176, -40)),
        (
            {
                "ProjCoordTransGeoKey": 15,
                "ProjLinearUnitsGeoKey": 9001,
                "ProjNatOriginLatGeoKey": -71,
            },
            3031,
            (30, -80),
        ),
    ],
)
def test_a_system_that_is_spelt_out_projects_as_its_code_does(keys, epsg, place):
    assert on_map(system_of(keys), *place) == pytest.approx(on_map(epsg, *place))


@pytest.mark.parametrize(
    "keys",
    [
        {"ProjCoordTransGeoKey": 1},
        {"ProjCoordTransGeoKey": 99, "ProjLinearUnitsGeoKey": 9001},
    ],
)
def test_a_system_needs_a_known_method_and_unit(keys):
    assert system_of(keys) is None


@pytest.mark.parametrize(
    ("keys", "metres", "doubt"),
    [
        (TIED, None, ""),
        (
            TIED | {"GTModelTypeGeoKey": 2, "ProjLinearUnitsGeoKey": 9001},
            None,
            "degrees",
        ),
        (TIED | PROJECTED, None, "what unit"),
        (TIED | {"ProjLinearUnitSizeGeoKey": 2}, 20, ""),
        (TIED | PROJECTED | {"ProjectedCSTypeGeoKey": 3857}, 10, ""),
        (SCALE | PROJECTED | {"ProjectedCSTypeGeoKey": 3857}, 10, "where on its map"),
        (SCALE | PROJECTED | {"ProjectedCSTypeGeoKey": 32633}, 10, ""),
    ],
)
def test_the_size_of_a_pixel_and_the_doubt_about_it(keys, metres, doubt):
    size = map_pixel_size(with_keys(keys), None)
    assert (size.x and (size.x.value, size.x.unit)) == (metres and (metres, "m"))
    assert doubt in size.doubt and bool(size.doubt) == bool(doubt)


@pytest.mark.parametrize("orientation", range(1, 9))
def test_a_pixel_keeps_its_place_on_the_map_when_the_image_is_turned(orientation):
    place = Georeference(np.array([[30.0, 0, 0], [0, 20, 0]]), None)
    raster = Raster(np.arange(6).reshape(2, 3), georeference=place)
    raster.turn(orientation)
    ((row, column),) = np.argwhere(raster.values == 2)
    height, width = raster.shape
    centre = [(column + 0.5) / width, (row + 0.5) / height, 1]
    assert raster.georeference.matrix @ centre == pytest.approx([25, 5])
