"""Each threshold of the checks of colours and texts, from both sides, with no save."""

from dataclasses import replace

import numpy as np
import plotnine as p9
import pytest
from matplotlib.colors import to_hex
from matplotlib.textpath import TextPath
from plotnine import aes, ggplot

from plotnine_twotone.checks.findings.texts import TextGroup
from plotnine_twotone.checks.measuring.measurement import ThemeText
from plotnine_twotone.checks.measuring.subjects import Element, Style
from plotnine_twotone.checks.rules.overlap.letters import _intersection
from tests.checks.samples import (
    GREYS,
    delta_e,
    either_side,
    measurement_of,
    rows,
    severity,
    text,
)
from tests.helpers import differences_with, page, random_hex, xy

_, DATA = xy([1, 2, 3], 1, g=list("aba"), v=[0, 1, np.nan])
RED = "#C04040"


def colored(scale, variable):
    plot = ggplot(DATA, aes("x", "y", color=variable)) + p9.geom_point() + scale
    plot.draw()
    return measurement_of(plot=plot)


@pytest.mark.parametrize(
    ("limit", "expected"), [(10, ["minor", ""]), (7, ["serious", "minor"])]
)
def test_two_levels(limit, expected):
    greys = either_side(limit, lambda color: delta_e(color, "#000000"))
    plots = [colored(p9.scale_color_manual(["black", grey]), "g") for grey in greys]
    assert [severity("distinct", plot) for plot in plots] == expected


@pytest.mark.parametrize(
    ("limit", "expected"), [(10, ["minor", ""]), (7, ["serious", "minor"])]
)
def test_missing_values_beside_a_gradient(limit, expected):
    greys = either_side(limit, lambda color: delta_e(color, "#808080"), GREYS[128:])
    scales = [p9.scale_color_gradient("black", "#808080", na_value=g) for g in greys]
    assert [severity("distinct", colored(s, "v")) for s in scales] == expected


def gradient_fails(second, span=1):
    """Judge a scale of red, then of a second colour as far as `span`, then of blue."""
    scale = p9.scale_color_gradient(na_value="none")
    scale.palette = lambda x: np.select([x < 0.1, x <= span], [RED, second], "#0000FF")
    found = rows("distinct", colored(scale, "v"), vision="deuteranopia")
    return not all(row.passes for row in found)


def test_a_gradient_is_confused_under_5():
    def seen(color):
        return differences_with("deuteranomaly", [RED, color])[0]

    greens = [f"#40{level:02X}40" for level in range(140, 200)]
    found = map(gradient_fails, either_side(5, seen, greens, margin=0.2))
    assert list(found) == [True, False]


def test_if_its_colours_differ_by_20_in_normal_vision():
    shares = np.linspace(0, 1, 100)
    between = [f"#{round(192 - 128 * s):02X}{round(64 + 96 * s):02X}40" for s in shares]
    colors = either_side(20, lambda color: delta_e(color, RED), between)
    assert max(differences_with("deuteranomaly", [RED, c])[0] for c in colors) < 5
    assert list(map(gradient_fails, colors)) == [False, True]


@pytest.mark.parametrize(("span", "expected"), [(0.32, False), (0.34, True)])
def test_and_are_a_third_of_the_range_apart(span, expected):
    assert gradient_fails("#408C40", span) == expected


def titled(*texts, element="plot_title"):
    return measurement_of(
        theme={Element(0, element): ThemeText(None, {Style(element): list(texts)})}
    )


@pytest.mark.parametrize(("size", "expected"), [(4.99, "serious"), (5, "")])
def test_size(size, expected):
    assert severity("size", titled(text("Title", size=size))) == expected


@pytest.mark.parametrize(("overhang", "expected"), [(0.55, ""), (0.65, "serious")])
def test_cropped(overhang, expected):
    title = text("Title")
    title = replace(title, clip=(0j, complex(title.box[1].real - overhang, 200)))
    assert severity("cropped", titled(title)) == expected


@pytest.mark.parametrize(("shared", "expected"), [(0.48, ""), (0.52, "serious")])
def test_texts_that_share_half_a_box_overlap_though_no_letters_meet(shared, expected):
    first = text("|" + 30 * " " + "|", 10 + 100j)
    width = first.lines[0].width
    second = text("|" + 31 * " " + "|", 10 + 100j + (1 - shared) * width)
    assert severity("overlap", titled(first, second)) == expected


@pytest.mark.parametrize(("size", "expected"), [(14.9, "serious"), (15.1, "")])
def test_unless_one_is_half_as_large_again(size, expected):
    large = text("|" + 20 * " " + "|", 70 + 100j, size=size)
    assert severity("overlap", titled(large, text("in"))) == expected


def ticks(first, second, gap):
    """Return two tick labels whose letters are `gap` ems apart."""
    end = TextPath((0, 0), first, 10, prop="DejaVu Sans").get_extents().x1
    start = TextPath((0, 0), second, 10, prop="DejaVu Sans").get_extents().x0
    labels = text(first, 50 + 50j), text(second, 50 + end - start + 10 * gap + 50j)
    return titled(*labels, element="axis_text_x")


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [("2010", "2011", "serious"), ("AZ", "CA", "serious"), ("Wed", "Thu", "minor")],
)
def test_tick_labels_run_on_under_a_quarter_of_an_em(first, second, expected):
    assert severity("overlap", ticks(first, second, 0.22)) == expected
    assert severity("overlap", ticks(first, second, 0.28)) == ""


@pytest.mark.parametrize(("count", "expected"), [(30, 435), (31, 1)])
def test_very_many_levels_get_one_row_with_the_worst_pair(count, expected):
    _, data = xy(range(count), 1, g=[f"{level:02}" for level in range(count)])
    plot = ggplot(data, aes("x", "y", color="g")) + p9.geom_point()
    # Levels 0 and 2 are the closest, but a facet tells them apart.
    plot += [p9.facet_wrap("x.clip(1) > 1"), p9.theme(legend_position="none")]
    colors = ["#000000", "#0A0A0A", "#010101", *random_hex(1, count - 3)]
    plot += p9.scale_color_manual(colors)
    plot.draw()
    found = rows("distinct", measurement_of(plot=plot))
    worst = min(found, key=lambda row: (-row.rank, row.value))
    assert len(found) == expected and worst.where == "'00' and '01'"


def test_boxes_that_are_apart_on_one_axis_do_not_overlap():
    assert _intersection((0j, 4 + 4j), (2 + 1j, 9 + 3j)) == (2 + 1j, 4 + 3j)
    assert _intersection((0j, 4 + 4j), (5 + 1j, 9 + 3j)) is None
    assert _intersection((0j, 4 + 4j), (1 + 5j, 3 + 9j)) is None


def test_advice_enlarges_each_side_of_the_figure_by_its_own_factor():
    texts = TextGroup(Element(0, "plot_title"), [], measurement_of(size=144 + 72j))
    assert texts.enlarged(1.5, 2.01) == "theme(figure_size=(3, 2.1))"
    assert texts.enlarged(13, 1).startswith("No page is large enough")


def test_faint_levels_are_told_the_least_alpha_that_parts_them():
    plot = page("white") + p9.geom_point(aes("x", "y", color="g"), DATA, alpha=0.05)
    plot += p9.scale_color_manual(["black", "#AAAAAA"])
    plot.draw()
    (row,) = rows("distinct", measurement_of(plot=plot))

    def apart(alpha):
        return delta_e(*(to_hex([1 - alpha * (1 - v / 255)] * 3) for v in (0, 0xAA)))

    least = next(alpha for alpha in np.arange(1, 11) / 10 if apart(alpha) >= 10)
    assert row.advice == f"Raise alpha to {least:g} or more."


def test_a_pair_is_repaired_for_its_fainter_level():
    plot = ggplot(DATA, aes("x", "y", color="g", alpha="g")) + p9.geom_point()
    plot += [
        p9.scale_color_manual(["#E0E0E0", "#E1E1E1"]),
        p9.scale_alpha_manual([0.4, 0.8]),
    ]
    plot.draw()
    (row,) = rows("distinct", measurement_of(plot=plot))
    assert row.alpha == pytest.approx(0.4)
