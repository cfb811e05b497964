"""Each test fails by name if plotnine stops doing what `_compat` assumes."""

import inspect

import geopandas
import pandas as pd
import shapely
from plotnine import aes, geom_map, geom_point, ggplot, scale_color_discrete
from plotnine.geoms.geom_text import do_adjust_text

from plotnine_twotone._compat import (
    built,
    crs_of,
    own_data,
    shared_by_layers,
    trained_levels,
)
from tests.helpers import saved


def test_do_adjust_text_takes_these_arguments():
    names = list(inspect.signature(do_adjust_text).parameters)
    assert names == ["texts", "ax", "params", "color", "size", "zorder"]


def test_a_layer_keeps_the_data_that_it_was_given():
    (layer,) = (ggplot() + geom_point(data=len)).layers
    assert own_data(layer) is len


def test_layers_share_a_layout_that_is_new_for_each_build():
    seen = []

    class geom_spy(geom_point):
        def draw_layer(self, data, layout, coord):
            store = shared_by_layers(layout, "spy")
            seen.append(len(store))
            store[len(store)] = True

    plot = ggplot(mapping=aes(1, 1)) + geom_spy() + geom_spy()
    for _ in range(2):
        saved(plot)
    assert seen == [0, 1, 0, 1]


def test_a_built_layer_knows_the_crs_of_its_geometries():
    places = geopandas.GeoDataFrame(geometry=[shapely.box(0, 0, 1, 1)], crs=3857)
    plot = ggplot() + geom_map(data=places) + geom_point(aes(1, 1))
    plot.draw()
    assert [crs_of(layer) for layer in built(plot).layers] == [places.crs, None]


def test_a_scale_remembers_the_levels_outside_its_limits():
    scale = scale_color_discrete(limits=["a"])
    assert trained_levels(scale) == []
    scale.train(pd.Series(["a", "b"]))
    assert trained_levels(scale) == ["a", "b"]
