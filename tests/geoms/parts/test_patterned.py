"""The order in which patterned shapes are drawn, and their keys."""

import pandas as pd
import plotnine as p9
import pytest

import plotnine_twotone as tt
from plotnine_twotone.render.patterns.hatching import Hatching
from tests.helpers import page, warnings_seen, xy

SIDES = ["xmin", "xmax", "ymin", "ymax"]


@pytest.mark.parametrize(
    ("second", "batches"),
    [
        ((20, 30, 10, 20), [3]),  # it only touches the first
        ((19, 30, 10, 20), [1, 2]),
        ((30, 19, 20, 10), [1, 2]),
        ((10, 20, 21, 30), [3]),
        ((0, 9, 10, 20), [3]),
        ((50, 60, 50, 60), [2, 1]),
    ],
)
def test_a_rectangle_that_covers_an_earlier_one_starts_a_batch(second, batches):
    rows = pd.DataFrame([(10, 20, 10, 20), second, (55, 70, 55, 70)], columns=SIDES)
    assert list(map(len, tt.geom_rect_pattern()._in_turn(rows))) == batches


def test_each_polygon_is_a_batch():
    rows = pd.DataFrame({"group": [2, 2, 2, 1]})
    assert list(map(len, tt.geom_polygon_pattern()._in_turn(rows))) == [3, 1]


def bars(**options):
    rows = xy([50, 150], 100, g=["a", "b"])[1]
    mapping = p9.aes("x", "y", pattern="g")
    scale = tt.scale_pattern_manual(["none", "stripe"])
    return page() + tt.geom_col_pattern(mapping, rows, **options) + scale


def hatchings(plot):
    return [a for a in plot.draw().axes[0].artists if isinstance(a, Hatching)]


@pytest.mark.parametrize(
    ("options", "warns"),
    [
        ({"fill": "none"}, True),
        ({"fill": "none", "color": "black"}, False),
        ({"fill": ["red", "none"]}, False),
    ],
)
def test_a_shape_with_no_fill_outline_or_pattern_is_warned_of(options, warns):
    with warnings_seen() as seen:
        bars(**options).draw()
    assert len(seen) == warns


def test_the_british_spelling_sets_the_ink():
    (hatching,) = hatchings(bars(pattern_colour="red"))
    assert hatching.ink.tolist() == [255, 0, 0, 255] and 1 < hatching.zorder < 1.001


@pytest.mark.parametrize(("fill", "alpha"), [("red", 102), ("#FF000080", 128)])
def test_a_colour_with_its_own_opacity_keeps_it_as_in_the_stock_geom(fill, alpha):
    (hatching,) = hatchings(bars(fill=fill, alpha=0.4))
    assert hatching.fill == (255, 0, 0, alpha)


def test_only_the_keys_of_the_pattern_s_legend_have_one():
    plot = bars() + p9.aes(alpha="x") + p9.theme(legend_position="right")
    assert len(plot.draw().findobj(Hatching)) == 2  # a bar and its key
