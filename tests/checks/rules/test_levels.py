"""What tells two levels apart, and how very many are summed up."""

from itertools import product

import numpy as np
import plotnine as p9
import pytest
from matplotlib.colors import to_hex
from mizani.transforms import log10_trans
from plotnine import aes

from plotnine_twotone.checks.rules.distinct.gradients import gradient_findings
from plotnine_twotone.checks.rules.distinct.pairs import distinct_findings
from tests.checks.cases import case_of, measured, proposed
from tests.checks.samples import delta_e, wcag
from tests.checks.scenes import LIGHT, series
from tests.helpers import BLUE, RED, page, xy

ALIKE = p9.scale_color_manual(["#C03030", "#C23030"])
ROWS = xy([20, 180] * 2, [40, 40, 140, 140], g=list("aabb"))[1]


def pairs(plot, visions=("normal",)):
    return list(distinct_findings(measured(plot), visions))


@pytest.mark.parametrize(
    ("geom", "cue", "passes"),
    [
        (p9.geom_point, "shape", True),
        (p9.geom_line, "linetype", True),
        (p9.geom_line, "shape", False),
        (p9.geom_point, "linetype", False),
    ],
)
def test_a_cue_counts_only_on_marks_that_show_it(geom, cue, passes):
    (row,) = pairs(LIGHT + geom(aes("x", "y", color="g", **{cue: "g"}), ROWS) + ALIKE)
    assert row.passes == passes


def test_a_level_that_cannot_be_seen_has_no_pair():
    assert pairs(LIGHT + series(2, p9.geom_point, alpha=[0, 0, 1, 1]) + ALIKE) == []
    assert pairs(LIGHT + series(2) + p9.scale_color_manual(["red", "#FF000000"])) == []


def test_a_level_outside_the_limits_counts_as_missing():
    scale = p9.scale_color_manual(["#7F7F80"], limits=["a"])
    (row,) = pairs(LIGHT + series(2, p9.geom_point) + scale)
    assert row.part == "'a' and missing values" and row.severity == "serious"


def test_the_strongest_layer_of_a_level_counts():
    colors = p9.scale_color_manual(["red", "blue"])
    layers = [series(2, p9.geom_point, alpha=alpha) for alpha in (0.05, 0.8)]
    seen = [to_hex(0.2 * 235 / 255 + 0.8 * np.array(c) / 255) for c in (RED, BLUE)]
    assert pairs(LIGHT + layers + colors)[0].value == pytest.approx(
        delta_e(*seen), abs=0.3
    )


def test_the_extent_is_the_number_of_readers_who_confuse_a_pair():
    colors = p9.scale_color_manual(["#F8766D", "#00BA38"])
    (row,) = pairs(LIGHT + series(2) + colors, ["normal", "deuteranopia", "tritanopia"])
    assert (row.extent, row.reader) == (1, "deuteranopia")


@pytest.mark.parametrize(
    ("colors", "count"),
    [
        (["#999999", "#999999", "red"], 2),  # the grey of the rest
        (["#999999"] * 3, 3),
        (["blue", "blue", "red"], 3),
        (["#999999", "#99999A", "red"], 3),
    ],
)
def test_levels_that_share_a_grey_beside_a_highlight_are_no_pair(colors, count):
    assert len(pairs(LIGHT + series(3) + p9.scale_color_manual(colors))) == count


def test_very_many_levels_are_one_row_with_their_worst_pair():
    names = [f"{i:02}" for i in range(31)]
    cube = [to_hex(np.array(c) / 3) for c in product(range(4), repeat=3)][1::2]
    colors = [*cube[:29], "#808080", "#808081"]
    points = p9.geom_point(
        aes("x", "y", color="g"), xy(np.arange(31) * 6, 50, g=names)[1]
    )
    (row,) = pairs(LIGHT + points + p9.scale_color_manual(colors))
    assert (row.detail, row.where, row.severity) == (
        ": 31 levels",
        "'29' and '30'",
        "serious",
    )


def test_a_layer_that_is_set_to_a_level_s_colour_follows_its_new_one():
    plot = page("#202020") + series(2) + p9.scale_color_manual(["#505090", "#FF8080"])
    plot += p9.geom_point(*xy([50], 100), color="#505090")
    (first, *_) = proposed(case_of(plot))
    assert first["color"] != "#505090" and wcag(first["color"], "#202020") >= 3


@pytest.mark.parametrize(
    ("scale", "advice"),
    [
        (p9.scale_color_gradient("#C06000", "#309000"), "cmap_name='viridis')"),
        (p9.scale_color_gradient("#30A000", "#A04000"), "cmap_name='viridis_r')"),
        (
            p9.scale_color_gradient("#C06000", "#309000", breaks=np.array([50, 99])),
            "breaks=[50, 99])",
        ),
        (
            p9.scale_color_gradient("#C06000", "#309000", trans=log10_trans),
            "trans='log10')",
        ),
        (
            p9.scale_color_gradient2("red", "white", "green", midpoint=60),
            "midpoint=60.0)",
        ),
    ],
)
def test_a_safe_gradient_keeps_the_direction_and_the_settings(scale, advice):
    plot = (
        LIGHT + p9.geom_point(aes("x", "y", color="z"), ROWS.assign(z=ROWS.x)) + scale
    )
    (row,) = gradient_findings(measured(plot), ["deuteranopia", "protanopia"])
    assert row.advice.endswith(advice)
