"""The remedies for tick labels, given labels of exact sizes."""

from dataclasses import replace
from datetime import timedelta
from functools import cache

import pandas as pd
import plotnine as p9
import pytest

from plotnine_twotone.checks.findings.texts import TextGroup
from plotnine_twotone.checks.measuring.subjects import Element, Style
from plotnine_twotone.checks.measuring.theme_texts import ThemeText
from plotnine_twotone.checks.rules.overlap import ticks
from plotnine_twotone.checks.rules.overlap.letters import tick_room
from tests.checks.cases import measured, settings_of
from tests.checks.samples import boxed, of_theme, rows
from tests.helpers import xy

NUMBERS = p9.ggplot(xy([0, 60], [0, 60], f=["p", "q"])[1], p9.aes("x", "y"))
NUMBERS += [
    p9.geom_blank(),
    p9.theme_void(),
    p9.theme(figure_size=(400 / 72, 200 / 72)),
]


@cache
def figure(kind="numbers"):
    parts = {
        "numbers": p9.scale_x_continuous(breaks=range(0, 61, 10)),
        "names": p9.aes(x="f.map({'p': 'North West', 'q': 'South East'})"),
        "facets": [p9.facet_wrap("f"), p9.theme(plot_margin=0, panel_spacing_x=0.01)],
        "free": p9.facet_wrap("f", scales="free_x"),
    }
    return measured(NUMBERS + parts[kind])


def in_row(width, pitch, strings=range(0, 61, 10), start=20, **fields):
    return [
        boxed(start + i * pitch, 9, start + i * pitch + width, 17, str(s), **fields)
        for i, s in enumerate(strings)
    ]


def remedies(labels, kind="numbers"):
    return settings_of(ticks.for_ticks(of_theme("axis_text_x", labels, figure(kind))))


@pytest.mark.parametrize(("gap", "is_close"), [(4.9, True), (5.1, False)])
def test_labels_need_half_an_em_along_their_axis(gap, is_close):
    first = boxed(10, 30, 30, 38)
    beside, above = boxed(30 + gap, 30, 60, 38), boxed(10, 38 + gap, 30, 60)
    assert len(ticks._too_close([first, beside], 0)) == is_close
    assert len(ticks._too_close([above, first], 1)) == is_close
    assert not len(ticks._too_close([first, above], 0))
    assert not len(ticks._too_close([beside, first], 1))


@pytest.mark.parametrize(
    ("width", "kept"), [(34.9, [0, 20, 40, 60]), (35.1, [0, 30, 60]), (200, None)]
)
def test_the_most_numbers_that_fit_are_kept(width, kept):
    found = remedies(in_row(width, 20))
    assert next((s["breaks"] for s in found if "breaks" in s), None) == kept


@pytest.mark.parametrize(
    ("pitch", "width", "angles"),
    [
        # A line is 11.5 points high, and the page 200.
        (17.95, 60, [45, 90]),
        (17.85, 60, [90]),
        (9.25, 60, [90]),
        (9.15, 60, []),
        (20, 89, [45, 90]),
        (20, 91, [45]),
        (20, 128, []),
    ],
)
def test_labels_turn_if_they_then_clear_each_other_and_fit(pitch, width, angles):
    found = remedies(in_row(width, pitch, "ab"), "names")
    assert [s["rotation"] for s in found if "rotation" in s] == angles


def test_upright_labels_turn_no_further():
    assert remedies(in_row(8, 20, "ab", direction=1j), "names") == []


@pytest.mark.parametrize(("pitch", "wraps"), [(24.2, True), (24.1, False)])
def test_long_names_are_wrapped_as_they_turn_if_two_lines_fit(pitch, wraps):
    turned = [s for s in remedies(in_row(56, pitch, "ab"), "names") if "rotation" in s]
    assert ["labels" in s for s in turned] == [False, *[True] * wraps, False]


@pytest.mark.parametrize(("pitch", "wraps"), [(36, True), (34, False)])
def test_names_are_wrapped_first_if_their_words_fit(pitch, wraps):
    # "South" is 30 points long.
    first = remedies(in_row(56, pitch, "ab"), "names")[0]
    assert (first == {"labels": {n: n.replace(" ", "\n") for n in NAMES}}) == wraps


NAMES = ["North West", "South East"]


@pytest.mark.parametrize(
    ("edges", "spacing"),
    [
        ([(180, 203), (197, 220)], [0.04]),  # 0.01 + (6 + 5) / 400, rounded up
        ([(180, 207), (193, 220)], [0.06]),
        ([(180, 208), (192, 220)], []),
        ([(150, 181), (180, 203), (197, 220)], []),  # two meet in one panel
        ([(150, 177), (180, 203), (197, 220)], [0.04]),
    ],
)
def test_panels_are_spaced_if_only_their_outer_labels_meet(edges, spacing):
    labels = [boxed(left, 9, right, 17) for left, right in edges]
    found = remedies(labels, "facets")
    assert [s["panel_spacing_x"] for s in found if "panel_spacing_x" in s] == spacing


def test_free_scales_get_a_rule_for_their_breaks():
    found = [s["breaks"] for s in remedies(in_row(30, 20), "free") if "breaks" in s]
    assert found == [f"mizani.breaks.breaks_extended(n={n})" for n in (3, 2)]


def test_a_duration_is_written_as_one():
    assert ticks._plain(timedelta(days=2)) == pd.Timedelta("2D")


@pytest.mark.parametrize(
    ("width", "pitch", "lengths"),
    [(25, 10, [150]), (16, 10, [105]), (95, 10, []), (4, 10, [])],
)
def test_a_colour_bar_grows_until_its_labels_are_apart(width, pitch, lengths):
    plot = NUMBERS + p9.geom_point(p9.aes(color="x"))
    measurement = measured(plot + p9.theme(legend_position="top", legend_key_width=50))
    element, labels = Element(0, "legend_text"), in_row(width, pitch)
    theme = {element: ThemeText(None, {Style("legend_text", "color"): labels})}
    texts = TextGroup(element, labels, replace(measurement, theme=theme))
    themes = [
        s["theme"] for s in settings_of(ticks.for_color_bars(texts)) if "theme" in s
    ]
    assert [theme.getp("legend_key_width") for theme in themes] == lengths


@pytest.mark.parametrize(
    ("name", "step", "advice"),
    [
        (
            "axis_text_x",
            12,
            "Use shorter labels or a larger figure, or add coord_flip().",
        ),
        ("axis_text_x", 5.8, "ha='center')) + theme(figure_size=(5.6, 2.8))"),
        ("axis_text_y", 5.8j, "theme(figure_size=(2.8, 5.6))"),
        ("legend_text", 5, "or a larger legend_key_size."),
        # The words share 24 points, and need 4 more than that between their anchors.
        ("strip_text_x", 16, "theme(figure_size=(7.7, 2.8))"),
    ],
)
def test_advice_gives_overlapping_texts_the_room_that_they_lack(name, step, advice):
    shift = complex(step)
    first = boxed(50, 60, 90, 80, "HHHHH")
    second = boxed(
        50 + shift.real, 60 + shift.imag, 90 + shift.real, 80 + shift.imag, "MMMM"
    )
    (row,) = rows("overlap", of_theme(name, [first, second]).measurement)
    assert row.value == 2 and row.advice.endswith(advice)


def test_lines_of_labels_are_counted_in_their_height():
    tall = boxed(40, 0, 50, 9)
    tall = replace(tall, lines=tall.lines * 2)
    assert tick_room([boxed(10, 0, 20, 9), tall]) == pytest.approx((30, 23))
