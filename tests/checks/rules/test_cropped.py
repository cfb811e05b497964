"""How far texts are cut, and the room that is made for them."""

from dataclasses import replace
from functools import cache

import numpy as np
import plotnine as p9
import pytest

from plotnine_twotone.checks.remedies.axes import Axis
from plotnine_twotone.checks.remedies.legends import overhang_of_legends
from plotnine_twotone.checks.rules.cropped.expansion import (
    _expansion,
    more_room,
    wider_margins,
)
from plotnine_twotone.checks.rules.cropped.overhang import overhang_of
from tests.checks.cases import measured, settings_of
from tests.checks.samples import (
    boxed,
    layer,
    letters,
    measurement_of,
    of_theme,
    rows,
    text,
)
from tests.helpers import page, xy

WIDE = {"size": 400 + 200j}
PAGE = (0j, 400 + 200j)


def test_the_overhang_at_each_side():
    label = boxed(5, 30, 100, 60, clip=(10 + 20j, 80 + 70j))
    assert overhang_of(label).tolist() == [[5, 20], [-10, -10]]


def test_a_slanted_text_is_cut_only_if_its_letters_are():
    label = text("L.", rotation=45, size=60)
    top = label.box[1].imag
    assert overhang_of(replace(label, clip=(0j, 200 + 1j * (top - 5)))).max() < 0


def advice_on(name, *box, **fields):
    texts = of_theme(name, [boxed(*box, **{"clip": PAGE} | fields)], **WIDE)
    return rows("cropped", texts.measurement)[0].advice


@pytest.mark.parametrize(
    ("box", "fields", "advice"),
    [
        # Twice the overhang and 3 points are taken to be lacking.
        ((205, 50, 405, 60), {}, "theme(plot_title=element_text(size=9.0))"),
        (
            (5, 105, 15, 205),
            {"direction": 1j},
            "theme(plot_title=element_text(size=8.5))",
        ),
        ((223, 50, 423, 60), {}, "theme(plot_title=element_text(size=7.5))"),
        ((224, 50, 424, 60), {}, "theme(figure_size=(6.5, 2.8))"),
        ((5, 130, 15, 230), {"direction": 1j}, "theme(figure_size=(5.6, 3.9))"),
    ],
)
def test_a_title_shrinks_by_a_quarter_at_most_or_else_the_page_grows(
    box, fields, advice
):
    assert advice_on("plot_title", *box, **fields) == advice


def test_the_page_of_a_cut_strip_grows_by_what_its_own_room_lacks():
    clip = 100 + 50j, 150 + 70j
    assert advice_on("strip_text_x", 90, 55, 160, 65, clip=clip).endswith("(8.2, 2.8))")
    assert advice_on("strip_text_y", 120, 45, 130, 75, clip=clip).endswith(
        "(5.6, 4.6))"
    )


def test_a_label_whose_anchor_is_out_of_view_needs_wider_limits():
    cut = layer(letters(), p9.geom_text, texts=[boxed(190, 50, 230, 60)])
    assert rows("cropped", measurement_of(cut))[0].advice.startswith("Widen the limits")


@pytest.mark.parametrize(
    ("name", "box", "direction", "margins"),
    [
        ("axis_text_x", (380, 9, 410, 19), 1, [{"plot_margin_right": 0.055}]),
        (
            "axis_text_x",
            (-1, -5, 20, 5),
            1,
            [{"plot_margin_left": 0.03, "plot_margin_bottom": 0.04}],
        ),
        ("plot_title", (100, 195, 200, 205), 1, [{"plot_margin_top": 0.04}]),
        ("axis_title_y", (-5, 50, 5, 90), 1j, [{"plot_margin_left": 0.04}]),
        ("plot_title", (300, 150, 410, 160), 1, []),  # a margin would not shorten it
        ("legend_title", (100, 195, 200, 205), 1, []),
        ("axis_text_x", (380, 9, 510, 19), 1, []),
    ],
)
def test_a_margin_grows_by_the_overhang_and_three_points(name, box, direction, margins):
    label = boxed(*box, direction=direction, clip=PAGE)
    texts = of_theme(name, [label], with_margins(), **WIDE)
    assert settings_of(wider_margins(texts)) == margins


@cache
def with_margins():
    return measured(page() + p9.theme(plot_margin=0.02))


@pytest.mark.parametrize(
    ("x", "span", "expand"),
    [
        ([0, 100], (-0.1, 1.2), (0.16, 0, 0.27, 0)),  # the view is 110 wide
        (["a", "b", "c"], (-0.1, 1.25), (0.16, 0.6, 0.4, 0.6)),  # and here 3.2
        (["a"], (-0.1, 1.25), ()),  # plotnine does not expand a single value
    ],
)
def test_a_view_is_written_as_an_expansion(x, span, expand):
    plot = p9.ggplot(*xy(x, 1)[::-1]) + p9.geom_blank() + p9.theme_void()
    axis = Axis(of_theme("axis_text_x", [], measured(plot + p9.theme(dpi=20))), 0)
    assert _expansion(axis, np.array(span)) == expand


def test_no_room_is_made_where_the_coord_allows_none_or_the_data_would_vanish():
    plot = p9.ggplot(*xy([0, 100], 1)[::-1]) + p9.geom_blank() + p9.theme_void()
    free, fixed = measured(plot + p9.theme(dpi=20)), measurement_of()

    def room(measurement, right):
        label = boxed(190, 50, right, 60, anchor=190 + 50j)
        return more_room(of_theme("", [label], measurement), [])[0]

    assert room(free, 230) and not room(fixed, 230) and not room(free, 370)


def test_a_legend_beyond_the_page_gets_a_page_that_holds_it():
    points = p9.geom_point(p9.aes("x", "y", color="g"), xy([9], 9, g=["a"])[1])
    measurement = measured(page() + points + p9.theme(legend_position="right"))
    legends = {(0, "color"): (350 - 10j, 420 + 150j)}
    texts = of_theme(
        "legend_text",
        [boxed(360, 9, 380, 19, clip=PAGE)],
        measurement,
        legends=legends,
        **WIDE,
    )
    assert overhang_of_legends(texts).tolist() == [20, 10]

    # Both ends need the overhang, and the margins grow by a fifth of that.
    assert (
        rows("cropped", texts.measurement)[0].advice == "theme(figure_size=(6.3, 3.2))"
    )
