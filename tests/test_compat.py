"""Each test fails by name if plotnine stops doing what `_compat` assumes."""

import inspect

import geopandas
import pandas as pd
import shapely
from plotnine import (
    aes,
    element_rect,
    facet_wrap,
    geom_map,
    geom_point,
    geom_violin,
    ggplot,
    scale_color_discrete,
    theme,
)
from plotnine.geoms.geom_text import do_adjust_text

from plotnine_twotone._compat import (
    artists_of,
    built,
    crs_of,
    has_plain_palette,
    highest_zorder,
    legend_key_fills,
    lowest_zorder,
    own_data,
    set_palette,
    shared_by_layers,
    trained_levels,
    watch_drawing,
    zorder_of_layer,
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


def test_layers_are_drawn_at_these_zorders():
    plot = ggplot(mapping=aes(1, 1)) + geom_point() + geom_point()
    zorders = [points.get_zorder() for points in plot.draw().axes[0].collections]
    assert zorders == [zorder_of_layer(0), zorder_of_layer(1)]


def test_a_scale_looks_its_levels_up_in_a_palette_that_we_set():
    scale = scale_color_discrete()
    scale.train(pd.Series(["a", "b"]))
    assert has_plain_palette(scale)
    set_palette(scale, {"b": "red", "a": "blue"})
    assert list(scale.map(pd.Series(["a", "b"]))) == ["blue", "red"]


def test_the_fill_of_a_legend_key_can_be_read_from_a_drawn_theme():
    plot = ggplot(mapping=aes(1, 1)) + geom_point()
    plot += theme(legend_key=element_rect(fill="red"))
    plot.draw()
    assert legend_key_fills(plot.theme)[-1] == "red"


def test_a_watched_layer_knows_what_it_has_drawn_in_each_panel():
    data = pd.DataFrame({"x": 1, "y": [1, 2, 4] * 2, "f": list("aaabbb")})
    plot = ggplot(data, aes("x", "y")) + geom_violin() + geom_point() + facet_wrap("f")
    for layer in plot.layers:
        watch_drawing(layer)
    axes = plot.draw().axes
    violins, points = built(plot).layers
    assert artists_of(points) == [ax.collections[-1:] for ax in axes]
    assert artists_of(violins)[0][0].get_zorder() == lowest_zorder(violins) < 1


def test_the_marks_of_a_layer_lie_between_its_lowest_and_highest_zorder():
    data = pd.DataFrame({"x": list("aaabbb"), "y": [1, 2, 4] * 2})
    plot = ggplot(data, aes("x", "y")) + geom_violin() + geom_point()
    for layer in plot.layers:
        watch_drawing(layer)
    plot.draw()
    violins, points = built(plot).layers
    for layer in (violins, points):
        zorders = [artist.get_zorder() for artist in artists_of(layer)[0]]
        assert (
            lowest_zorder(layer) <= min(zorders) <= max(zorders) < highest_zorder(layer)
        )
    assert highest_zorder(violins) < lowest_zorder(points)
