"""Each guard just within its limit and just beyond, on measurements made by hand."""

from dataclasses import replace
from functools import cache

import numpy as np
import plotnine as p9
import pytest

from plotnine_twotone.checks.guards.colors import _pixels_in, lost_colors
from plotnine_twotone.checks.guards.labels import parted_labels, strayed_labels
from plotnine_twotone.checks.guards.numbers import changed_numbers
from plotnine_twotone.checks.guards.ticks import _strays, strayed_ticks
from plotnine_twotone.checks.measuring.samples import AREA
from plotnine_twotone.checks.measuring.subjects import Style
from plotnine_twotone.checks.measuring.theme_texts import ThemeText
from tests.checks.cases import measured
from tests.checks.samples import (
    boxed,
    layer,
    letters,
    made,
    measurement_of,
    of_theme,
    text,
)
from tests.helpers import BLUE, RED, page, xy


@cache
def two_levels():
    points = p9.geom_point(
        p9.aes("x", "y", color="g"), xy([50, 150], 50, g=["a", "b"])[1]
    )
    colors = p9.scale_color_manual(["red", "blue"])
    return measured(page("white", 200, 100) + points + colors)


def inked(red, blue):
    pairs = [[(255,) * 3, RED]] * red + [[(255,) * 3, BLUE]] * blue
    return replace(two_levels(), inked=[np.array(pairs, np.uint8)])


@pytest.mark.parametrize(
    ("before", "after", "is_lost"),
    [(100, 50, False), (100, 49, True), (20, 1, True), (19, 1, False)],
)
def test_a_colour_keeps_half_its_pixels_unless_it_had_few(before, after, is_lost):
    assert bool(list(lost_colors(inked(before, 99), inked(after, 99)))) == is_lost


@pytest.mark.parametrize(("after", "is_lost"), [(26, False), (24, True)])
def test_a_colour_may_shrink_with_its_panel(after, is_lost):
    # Twice the dpi for the same pixels leaves a quarter of the area.
    smaller = replace(inked(after, 99), dpi=2 * two_levels().dpi)
    assert bool(list(lost_colors(inked(200, 99), smaller))) == is_lost


def test_many_pixels_are_counted_from_a_sample():
    pixels = np.array([[(255,) * 3, RED], [(255,) * 3, (128, 128, 255)]], np.uint8)
    counts = _pixels_in(
        np.array([RED, BLUE], np.uint8), pixels.repeat([90_000, 30_000], 0)
    )
    np.testing.assert_allclose(counts, [90_000, 30_000], rtol=0.03)


def with_label_at(position):
    """Return bars from x = 20 to 40 and from 60 to 80, with one label."""
    corners = [20 + 10j, 40 + 50j, 60 + 10j, 80 + 90j]
    bars = made(AREA, corners, [0, 0, 1, 1], 6, 0, "black", "white")
    label = boxed(0, 0, 9, 9, home=position)
    return measurement_of(
        layer(bars, p9.geom_col), layer(letters(), p9.geom_text, texts=[label])
    )


@pytest.mark.parametrize(
    ("position", "has_strayed"),
    [
        (30 + 45j, False),
        (30 + 150j, False),  # in line with its bar
        (50 + 150j, False),  # with none
        (70 + 30j, True),
        (70 + 150j, True),
        (59.1 + 30j, True),
        (80.9 + 30j, True),
        (81.1 + 30j, False),
    ],
)
def test_a_label_may_not_go_to_another_bar(position, has_strayed):
    found = strayed_labels(with_label_at(30 + 20j), with_label_at(position))
    assert bool(list(found)) == has_strayed


def two_layers(first, size=10):
    """Return two layers of a label, the second of which is 5 points above its place."""
    texts = first, boxed(140, 100, 160, 110, home=150 + 100j, size=size)
    return measurement_of(*(layer(letters(), p9.geom_text, texts=[t]) for t in texts))


@pytest.mark.parametrize(
    ("rise", "move", "size", "is_parted"),
    [(0, 2.1, 10, True), (0, 1.9, 10, False), (0, 9, 12, False), (2.1, 9, 10, False)],
)
def test_labels_that_were_set_alike_do_not_part(rise, move, size, is_parted):
    before, after = (
        two_layers(boxed(40 + x, 60 + rise, 70 + x, 70 + rise, home=50 + 60j), size)
        for x in (0, move)
    )
    assert bool(list(parted_labels(before, after))) == is_parted


@pytest.mark.parametrize(
    ("name", "settings", "strays"),
    [
        ("axis_text_x", {"rotation": 45, "ha": "right", "va": "top"}, 0),
        ("axis_text_x", {"rotation": 45, "ha": "center", "va": "top"}, 3),
        ("axis_text_x", {"rotation": 45, "ha": "left", "va": "top"}, 3),
        ("axis_text_x", {"rotation": -45, "ha": "left", "va": "top"}, 0),
        ("axis_text_x", {"ha": "center"}, 0),
        ("axis_text_x_top", {"rotation": 45, "ha": "left", "va": "bottom"}, 0),
        ("axis_text_x_top", {"rotation": 45, "ha": "right", "va": "bottom"}, 3),
        ("axis_text_y", {"ha": "right", "va": "center"}, 0),
        ("axis_text_y", {"rotation": 45, "ha": "right", "va": "top"}, 0),
        ("axis_text_y", {"rotation": 45, "ha": "right", "va": "bottom"}, 3),
    ],
)
def test_a_turned_label_must_end_at_its_own_tick(name, settings, strays):
    axis = name[10]
    step = 20 if axis == "x" else 20j
    ticks = [text("Long name", 70 + 90j + i * step, **settings) for i in range(3)]
    assert _strays(ThemeText(None, {Style(name): ticks}), axis) == strays


def test_more_strays_than_before_are_a_breach():
    level, turned = (
        of_theme(
            "axis_text_x",
            [text("Long name", 70 + 90j + x, ha="center", rotation=r) for x in (0, 20)],
        ).measurement
        for r in (0, 45)
    )
    assert list(strayed_ticks(level, turned)) and not list(
        strayed_ticks(turned, turned)
    )


@pytest.mark.parametrize(
    ("geom", "options", "is_breach"),
    [(p9.geom_point, {}, True), (p9.geom_text, {"label": "a"}, False)],
)
def test_points_may_not_move_and_labels_may(geom, options, is_breach):
    before, after = (measured(page() + geom(*xy([x], 9), **options)) for x in (50, 60))
    assert bool(list(changed_numbers(before, after))) == is_breach
