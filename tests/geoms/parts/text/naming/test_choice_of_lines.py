"""Which layer's lines get names, what those are, and which legends they replace."""

import pandas as pd
import plotnine as p9
import pytest
from plotnine import aes

import plotnine_twotone as tt
from plotnine_twotone._compat import drawn_guides
from tests.helpers import labels, page, warnings_seen, xy

ROWS = xy([20, 100] * 2, [40, 40, 140, 140], g=list("aabb"), h=list("ppqq"))[1]
BARE = page("white") + p9.theme(legend_position="right")
MAPPED = aes("x", "y", color="g")


def named(*layers, mapping=MAPPED, data=ROWS):
    """Return the names with their heights, the legends that stay, and the warnings."""
    plot = BARE + mapping + list(layers)
    plot.data = data
    with warnings_seen() as seen:
        (ax,) = drawn_in_place(plot).axes
    names = {t.get_text(): t.get_position()[1] for t in ax.texts if t.get_visible()}
    heights = {name: round((y - 40) / 50) * 50 + 40 for name, y in names.items()}
    return heights, sorted(drawn_guides(plot)), len(seen)


def drawn_in_place(plot):
    figure = plot.draw()
    figure.canvas.draw()
    return figure


AB = {"a": 40, "b": 140}
LINES, NAMES = p9.geom_line(), tt.geom_line_label(at="end")


@pytest.mark.parametrize(
    ("layers", "expected"),
    [
        ([LINES, NAMES], (AB, [], 0)),
        ([LINES, tt.geom_line_label(at="end", show_legend=True)], (AB, ["color"], 0)),
        ([p9.geom_line(aes(group="g"), color="red"), NAMES], (AB, [], 0)),
        (
            [LINES, NAMES, p9.scale_color_hue(labels=["A", "B"])],
            ({"A": 40, "B": 140}, [], 0),
        ),
        (
            [LINES, tt.geom_line_label(aes(label="h"), at="end")],
            ({"p": 40, "q": 140}, ["color"], 0),
        ),
        (
            [LINES, tt.geom_line_label(data=ROWS[:2], at="end")],
            ({"a": 40}, ["color"], 0),
        ),
        ([LINES, tt.geom_line_label(data=ROWS[:0])], ({}, ["color"], 0)),
        ([p9.geom_line(aes(linetype="h")), NAMES], (AB, ["linetype"], 0)),
        # A later line with other levels or none, and a curve, are not theirs.
        (
            [LINES, p9.geom_line(data=ROWS[:2].assign(y=90), color="red"), NAMES],
            (AB, [], 0),
        ),
        (
            [LINES, tt.geom_curve_dual(aes(xend="x + 9", yend="y + 50")), NAMES],
            (AB, [], 0),
        ),
        (
            [LINES, p9.geom_ribbon(aes(ymin="y", ymax="y + 99"), alpha=0.1), NAMES],
            (AB, [], 0),
        ),
        (
            [p9.geom_line(data=ROWS[:2]), p9.geom_line(data=ROWS[2:]), NAMES],
            (AB, [], 0),
        ),
        (
            [p9.geom_line(data=ROWS[:2]), tt.geom_line_label(data=ROWS, at="end")],
            ({"a": 40}, ["color"], 1),
        ),
    ],
)
def test_names_and_legends(layers, expected):
    assert named(*layers) == expected


def test_two_variables_that_both_part_the_lines_are_both_in_a_name():
    rows = pd.concat([ROWS, ROWS[:2].assign(y=90, h="q")])
    names, _, _ = named(p9.geom_line(aes(linetype="h")), NAMES, data=rows)
    assert names == {"a, p": 40, "a, q": 90, "b, q": 140}


@pytest.mark.parametrize(
    ("rows", "expected"), [(ROWS[:2], {"Aim": 40}), (ROWS[2:], {"Aim": 140})]
)
def test_a_given_text_goes_to_the_line_that_has_its_rows(rows, expected):
    layers = p9.geom_line(data=ROWS[:2]), p9.geom_line(data=ROWS[2:])
    name = tt.geom_line_label(data=rows, label="Aim", at="end")
    assert named(*layers, name, mapping=aes("x", "y"))[0] == expected


@pytest.mark.parametrize(("geom", "text"), [(p9.geom_line, "c"), (p9.geom_path, "b")])
def test_a_text_that_varies_is_taken_by_x_on_a_line_and_by_length_on_a_path(geom, text):
    rows = xy([50, 55, 100, 150], [10, 190, 190, 100], t=list("abcd"))[1]
    name = tt.geom_line_label(aes(label="t"), at=0.5)
    assert list(named(geom(), name, mapping=aes("x", "y"), data=rows)[0]) == [text]


def test_a_level_that_is_missing_in_one_layer_and_named_in_another_is_not_lost():
    layers = p9.geom_line(data=ROWS[:2]), p9.geom_line(data=ROWS[2:])
    assert named(*layers, tt.geom_line_label(data=ROWS, at="end")) == (AB, [], 0)


def test_an_earlier_layer_of_names_keeps_its_own_lines():
    first = [
        p9.geom_line(data=ROWS[:2]),
        tt.geom_line_label(at="end", show_legend=True),
    ]
    plot = BARE + MAPPED + first + p9.geom_line(data=ROWS[2:]) + NAMES
    plot.data = ROWS
    with warnings_seen():
        assert labels(plot) == ["a", "b"]


def test_a_line_that_is_named_by_another_variable_is_not_included():
    other = p9.geom_line(
        aes("x", "y", linetype="h"), ROWS.assign(y=90), inherit_aes=False
    )
    assert named(other, LINES, NAMES) == (AB, ["linetype"], 0)


def test_a_gradient_along_the_lines_is_no_part_of_their_names():
    rows = ROWS.assign(k=list("uvuv"))
    lines = p9.geom_line(aes(group="g", alpha="k", size="x"))
    assert named(lines, NAMES, data=rows)[0] == AB


def test_the_name_of_a_step_stands_by_its_tread():
    rows = xy([10, 190], [40, 140], g="a")[1]
    assert named(p9.geom_step(), tt.geom_line_label(at=0.5), data=rows)[0] == {"a": 40}


def test_one_text_for_two_lines_names_neither():
    line = p9.geom_line(aes(group="g"))
    name = tt.geom_line_label(data=ROWS[["x", "y"]], label="Aim")
    assert named(line, name, mapping=aes("x", "y")) == ({}, [], 1)
