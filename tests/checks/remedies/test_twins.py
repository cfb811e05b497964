"""The twin of a stock geom, and the arguments that keep its look."""

import plotnine as p9
import pytest
from plotnine import aes

import plotnine_twotone as tt
from plotnine_twotone.checks.measuring.subjects import LayerId
from plotnine_twotone.checks.remedies.twins import (
    is_ours,
    stock_defaults,
    swap_layer,
    twin_of,
)
from tests.checks.cases import judged
from tests.checks.scenes import LIGHT
from tests.helpers import xy


class own_line(p9.geom_line):
    """Only has other defaults."""

    DEFAULT_AES = p9.geom_line.DEFAULT_AES | {"size": 2}


class own_drawing(p9.geom_line):
    def draw_panel(self, *arguments):
        pass


@pytest.mark.parametrize(
    ("geom", "twin"),
    [
        (p9.geom_jitter, tt.geom_point_dual),
        (own_line, tt.geom_line_dual),
        (own_drawing, None),
        (tt.geom_line_dual, None),
        (p9.geom_boxplot, None),
    ],
)
def test_a_geom_has_a_twin_if_it_draws_as_a_stock_one(geom, twin):
    assert twin_of(geom()) is twin


def test_a_patterned_geom_counts_as_its_stock_geom():
    assert is_ours(tt.geom_line_dual()) and not is_ours(tt.geom_col_pattern())


@pytest.mark.parametrize(
    ("layer", "twin", "added"),
    [
        (p9.geom_line(), tt.geom_line_dual, ""),
        (p9.geom_path(), tt.geom_path_dual, ", lineend='butt'"),
        (p9.geom_count(), tt.geom_point_dual, ", stat='sum'"),
        (p9.geom_point(position="jitter"), tt.geom_point_dual, ""),
        (
            p9.geom_jitter(width=2),
            tt.geom_point_dual,
            ", position=position_jitter(width=2)",
        ),
        (p9.geom_area(), tt.geom_ribbon_pattern, ", position='stack'"),
    ],
)
def test_a_swap_spells_out_the_defaults_that_differ(layer, twin, added):
    (layer,) = (p9.ggplot() + layer).layers
    text = swap_layer(LayerId(0, 0), layer, twin, {}).instruction()
    assert text == f"Use {twin.__name__}(...{added})."


def frame(mapping=(), **options):
    sides = {"xmin": "x", "xmax": "x + 50", "ymin": "y", "ymax": "y + 50"}
    rows = xy([20, 100], 50)[1]
    return p9.geom_rect(aes(**sides, **dict(mapping)), rows, color="red", **options)


def test_an_outline_keeps_the_opacity_that_the_stock_geom_gives_it():
    def defaults(layer):
        return stock_defaults(judged(LIGHT + layer), tt.geom_rect_dual)

    assert defaults(frame(fill=None, alpha=0.3)) == {"size": 0.5, "alpha": 1}
    assert defaults(frame(fill="blue", alpha=0.3)) == {"size": 0.5}
    assert defaults(frame({"alpha": "x"}, fill=None)) is None
    assert defaults(frame({"alpha": "x"})) == {"size": 0.5, "fill": "#595959"}
