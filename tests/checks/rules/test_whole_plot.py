"""Plots in which nothing shows, whose panels lack room, or whose labels are unclear."""

import numpy as np
import plotnine as p9
import pytest
from plotnine import aes, ggplot, theme
from plotnine.composition import plot_spacer
from plotnine.data import mpg, mtcars

import plotnine_twotone as tt
from plotnine_twotone._compat import IS_0_15
from tests.checks.samples import (
    delta_e,
    either_side,
    measurement_of,
    on_white,
    severity,
)
from tests.checks.scenes import LIGHT, advised, dots, failures, improved, line
from tests.helpers import drawn, page, ratio, render, rgb, warnings_seen, xy

CARS = ggplot(mtcars, aes("wt", "mpg")) + theme(figure_size=(3.5, 3))
LOW = p9.ylim(10, 35)


def emptiness(color):
    pixels = np.array([[rgb("#FFFFFF"), rgb(color)]], np.uint8)
    return severity("empty", measurement_of(inked=[pixels]))


def test_a_pixel_shows_from_a_ratio_of_1_5_or_a_difference_of_10():
    creams = [f"#FFFF{level:02X}" for level in range(256)]
    by_hue = either_side(10, lambda color: delta_e(color, "#FFFFFF"), creams)
    assert list(map(emptiness, (*on_white(1.5), *by_hue))) == ["serious", ""] * 2


@pytest.mark.parametrize(
    "plot",
    [
        CARS + p9.geom_point(data=mtcars[:0]) + p9.theme_linedraw(),
        CARS,
        CARS + p9.annotation_stripes() + p9.geom_point() + p9.coord_cartesian((8, 9)),
    ],
    ids=["no rows", "no layer", "out of view"],
)
def test_a_plot_with_no_marks_is_empty(plot):
    (row,) = advised(plot).itertuples()
    assert (row.check, row.severity) == ("empty", "serious") and "rows" in row.advice


@pytest.mark.parametrize("layer", [dots(alpha=0.01), line(color="#DDDDDD", size=2)])
def test_what_is_faint_is_no_excuse_if_nothing_else_shows(layer):
    assert "empty" in set(failures(LIGHT + layer).check)
    result, warned = improved(LIGHT + layer)
    assert not warned and ratio(render(result), rgb("#EBEBEB")).max() >= 3


def test_faint_marks_that_add_up_and_spacers_are_not_empty():
    pile = LIGHT + p9.geom_point(*xy([100] * 40, 100), alpha=0.02)
    assert failures(pile | plot_spacer(), "empty").empty
    assert list(failures(pile | (LIGHT + dots(alpha=0)), "empty").what) == ["plot 1"]


def test_a_layer_that_loses_all_its_marks_is_empty():
    def empty_layers(plot):
        return failures(plot, "empty")[["what", "severity"]].to_numpy().tolist()

    points = CARS + p9.geom_point()
    [(what, level)] = empty_layers(points + p9.geom_line(aes(group="name")))
    assert "geom_line" in what and level == "serious"
    [(what, level)] = empty_layers(points + p9.geom_text(aes(y="hp", label="hp")) + LOW)
    assert "geom_text" in what and level == "serious"
    [(_, level)] = empty_layers(points + p9.annotate("point", x=3, y=90) + LOW)
    assert level == "minor"
    assert not empty_layers(points + p9.geom_line(data=mtcars[:0]))


@pytest.mark.parametrize(("points", "expected"), [(3.9, "serious"), (4.1, "")])
def test_a_fixed_shape_does_not_excuse_a_sliver(points, expected):
    plot = page("white") + theme(dpi=100, aspect_ratio=1)
    figure = plot.draw()
    figure.axes[0].set_box_aspect(None)
    figure.axes[0].set_position((0, 0, 0.9, points / 72 / figure.get_figheight()))
    assert severity("room", measurement_of(plot=plot)) == expected


@pytest.mark.parametrize("axis", [0, 1])
@pytest.mark.parametrize(("share", "expected"), [(0.33, "serious"), (0.34, "")])
def test_panels_need_a_third(axis, share, expected):
    plot = page("white") + theme(dpi=100)
    (ax,) = plot.draw().axes
    ax.set_position((0, 0, *np.roll([share, 0.9], axis)))
    assert severity("room", measurement_of(plot=plot)) == expected


KEYED = ggplot(mpg[::9], aes("displ", "hwy", shape="drv")) + p9.geom_point()
KEYED += theme(figure_size=(5, 3.5))
LONG = "Which wheels of the vehicle are driven by the engine"


@pytest.mark.parametrize("coord", [p9.coord_cartesian(), p9.coord_fixed(0.2)])
def test_a_long_legend_leaves_no_room(coord):
    plot = KEYED + p9.labs(shape=LONG) + coord
    (row,) = failures(plot, "room").itertuples()
    width, height = drawn(plot).axes[0].get_position().size
    assert min(width, height) - 0.01 < row.value < max(width, 0.1) + 0.01
    assert row.severity == "serious" and row.where.endswith("in legend_title")


@pytest.mark.skipif(not IS_0_15, reason="0.16 refuses to draw it")
def test_a_legend_that_is_wider_than_the_page_leaves_none():
    assert list(failures(KEYED + p9.labs(shape=2 * LONG), "room").value) == [0]


@pytest.mark.parametrize(
    "addition",
    [p9.coord_fixed(), theme(aspect_ratio=0.1), theme(plot_margin=0.22)],
    ids=["coord", "aspect", "margins"],
)
def test_panels_that_the_user_has_narrowed_have_room(addition):
    assert drawn(KEYED + addition).axes[0].get_position().size.min() < 1 / 3
    assert failures(KEYED + addition, "room").empty


SLICES = xy(100, [90, 2, 90], t=["Large", "Tiny", "Other"])[1]
CLOSE = xy([10, 190] * 9, np.repeat(100 + np.arange(9), 2), t=np.repeat(range(9), 2))[1]


@pytest.mark.sampled(most=1)
@pytest.mark.parametrize(
    "plot",
    [
        CARS
        + p9.geom_point()
        + tt.geom_text_contrast(aes(label="name"), repel=True, size=9),
        page("white")
        + p9.geom_col(aes("x", "y", group="t"), SLICES, width=50)
        + tt.geom_text_contrast(aes("x", "y", label="t", group="t"), SLICES, fit=True),
        page("white")
        + p9.geom_line(aes("x", "y", group="t"), CLOSE)
        + tt.geom_line_label(aes("x", "y", label="t", group="t"), CLOSE, at=0.5),
    ],
    ids=["repelled", "fitted", "names of lines"],
)
def test_labels_that_their_layer_warns_of_are_unclear(plot):
    with warnings_seen() as seen:
        report = tt.check_figure(plot)
    (row,) = report.query("check == 'unclear'").itertuples()
    assert row.severity == "serious" and row.advice.startswith(f"{row.value:g} of the")
    assert any(message.endswith(row.advice) for message in seen)
