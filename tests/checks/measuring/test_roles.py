"""What each kind of layer is taken to draw."""

import plotnine as p9
import pytest

import plotnine_twotone as tt
from plotnine_twotone._compat import built
from plotnine_twotone.checks.measuring.paint import Source, paint_of
from plotnine_twotone.checks.measuring.roles import (
    Role,
    fills_are_data,
    is_band,
    is_filled_contour,
    is_stock_polygon,
    role_of,
)
from plotnine_twotone.checks.measuring.scales import layers_with, variable_of
from plotnine_twotone.checks.measuring.subjects import LayerId
from tests.helpers import page, xy

BOX = {"xmin": "x", "xmax": "x + 9", "ymin": "y", "ymax": "y + 9"}
BAND = {"x": "x", "ymin": "y", "ymax": "y + 9"}
ROWS = xy([20.0, 60, 90], [20.0, 90, 30], g=list("aab"), a=[0.5, 1, 1])[1]


def built_layer(geom, mapping=None, **options):
    """Return a layer as it is built, and its plot's scales."""
    mapping = p9.aes(**mapping or {"x": "x", "y": "y"})
    plot = page() + geom(mapping, ROWS, **options) + p9.scale_alpha_identity()
    plot.draw()
    return built(plot).layers[0], built(plot).scales


@pytest.mark.parametrize(
    ("geom", "options", "role"),
    [
        (p9.geom_tile, {}, Role.BACKGROUND),
        (p9.geom_tile, {"fill": None, "color": "red"}, Role.MARKS),
        (p9.geom_polygon, {}, Role.AREAS),
        (p9.geom_polygon, {"color": ["red", "none", "red"]}, Role.MARKS),
        (p9.geom_polygon, {"color": "none"}, Role.AREAS),
        (p9.geom_blank, {}, Role.NOTHING),
    ],
)
def test_roles(geom, options, role):
    assert role_of(built_layer(geom, **options)[0]) is role


@pytest.mark.parametrize(
    ("geom", "mapping", "options", "alone", "among_marks"),
    [
        (p9.geom_col, None, {}, True, True),
        (p9.geom_col, None, {"fill": None, "color": "red"}, False, False),
        (p9.geom_tile, None, {}, False, False),
        (p9.geom_point, None, {"fill": "red"}, False, False),
        (p9.geom_rect, BOX, {}, True, False),
        (p9.geom_rect, BOX | {"fill": "g"}, {}, True, True),
        (p9.geom_rect, BOX | {"fill": "g", "alpha": "a"}, {}, True, False),
        (p9.geom_rect, BOX | {"fill": "y"}, {}, False, False),
        (p9.geom_ribbon, BAND, {}, True, False),
        (p9.geom_ribbon, BAND, {"alpha": 0.5}, False, False),
    ],
)
def test_which_fills_a_reader_must_see(geom, mapping, options, alone, among_marks):
    layer, scales = built_layer(geom, mapping, **options)
    fill = paint_of(layer, scales, "fill")
    assert fills_are_data(layer, fill, True, False) == alone
    assert fills_are_data(layer, fill, False, False) == among_marks


def test_only_translucent_ribbons_are_bands():
    assert is_band(built_layer(p9.geom_ribbon, BAND, alpha=0.9)[0])
    assert not is_band(built_layer(p9.geom_ribbon, BAND)[0])
    assert not is_band(built_layer(p9.geom_rect, BOX, alpha=0.5)[0])


def test_our_polygons_are_not_stock_ones_and_plain_ones_are_no_contours():
    ours, stock = (built_layer(g)[0] for g in (tt.geom_polygon_dual, p9.geom_polygon))
    assert is_stock_polygon(stock) and not is_stock_polygon(ours)
    assert not is_filled_contour(stock)


@pytest.mark.parametrize(
    ("color", "source", "variable"),
    [
        (None, Source.DEFAULT, None),
        ("factor(y)", Source.DISCRETE_SCALE, "y"),
        ("np.sqrt(y)", Source.DATA, "np.sqrt(y)"),
        (p9.stage("g", after_scale="color"), Source.DATA, "g"),
    ],
)
def test_where_a_colour_comes_from(color, source, variable):
    mapping = {"x": "x", "y": "y"} | ({"color": color} if color else {})
    layer, scales = built_layer(p9.geom_point, mapping)
    assert paint_of(layer, scales, "color").source is source
    assert variable_of(layer, "color") == variable


def test_a_scale_has_only_the_layers_that_show_it():
    plot = page() + p9.aes("x", "y", fill="g")
    for geom in (p9.geom_line, p9.geom_col, p9.geom_blank):
        plot += geom(data=ROWS[:2])
    plot += p9.geom_col(data=ROWS, fill="red")
    plot.draw()
    assert list(layers_with("fill", 0, plot)) == [LayerId(0, 1)]
