"""Each threshold of a verdict on contrast, from just inside it and just outside."""

import numpy as np
import plotnine as p9
import pytest

from plotnine_twotone.checks.measuring.measurement import ThemeText
from plotnine_twotone.checks.measuring.paint import Source
from plotnine_twotone.checks.measuring.samples import BORDER, joined
from plotnine_twotone.checks.measuring.subjects import Element
from tests.checks.samples import (
    as_bytes,
    bar,
    delta_e,
    either_side,
    in_cloud,
    layer,
    letters,
    measurement_of,
    on_white,
    severity,
    spots,
    stroke,
    text,
    upon,
    wcag,
)
from tests.helpers import differences_with

CREAMS = [f"#FFFF{level:02X}" for level in range(256)]
"""From yellow to white: all have a ratio to white of under 1.1."""


def verdict(samples, below=None, source=Source.DEFAULT, geom=p9.geom_path, **standards):
    layers = [] if below is None else [layer(below, p9.geom_point)]
    measurement = measurement_of(*layers, layer(samples, geom, source))
    return severity("contrast", measurement, **standards)


@pytest.mark.parametrize(
    ("mark", "limit", "expected"),
    [
        (stroke, 3, ["minor", ""]),
        (stroke, 1.5, ["serious", "minor"]),
        (letters, 4.5, ["minor", ""]),
        (letters, 3, ["serious", "minor"]),
        (bar, 1.5, ["serious", ""]),
    ],
)
def test_ratios(mark, limit, expected):
    assert [verdict(mark(color)) for color in on_white(limit)] == expected


def test_an_area_shows_by_its_hue_from_a_difference_of_10():
    fills = either_side(10, lambda color: delta_e(color, "#FFFFFF"), CREAMS)
    assert [verdict(bar(fill)) for fill in fills] == ["serious", "minor"]


def test_a_colour_blind_reader_needs_a_difference_of_5():
    def seen(color):
        return differences_with("deuteranomaly", [color, "#FFFFFF"])[0]

    mints = [f"#{level:02X}FFFF" for level in range(150, 256)]
    fills = either_side(5, seen, mints, margin=0.2)
    assert min(delta_e(fill, "#FFFFFF") for fill in fills) > 10
    found = [verdict(bar(fill), vision=["normal", "deuteranopia"]) for fill in fills]
    assert found == ["serious", "minor"]


def test_a_faint_border_is_excused_by_a_fill_that_differs_by_10():
    found = []
    for fill in either_side(10, lambda color: delta_e(color, "#FFFFFF"), CREAMS):
        border = stroke("white")
        border.part[:], border.fill[:] = BORDER, as_bytes(fill)
        found.append(verdict(joined([border, stroke()])))
    assert found == ["serious", ""]


@pytest.mark.parametrize(("lost", "expected"), [(9, ""), (10, "serious")])
def test_an_area_fails_with_half_of_its_edge(lost, expected):
    assert verdict(upon(bar(count=20), np.s_[:lost], "black")) == expected


@pytest.mark.parametrize(("area", "expected"), [(0.59, ""), (0.61, "serious")])
def test_a_speck_of_a_label_may_fail(area, expected):
    assert verdict(upon(letters(count=9, weight=area), 0, "black")) == expected


@pytest.mark.parametrize(("lost", "expected"), [(25, ""), (26, "serious")])
def test_a_quarter_of_a_title_may_fail(lost, expected):
    title = ThemeText(upon(letters(count=100), np.s_[:lost], "black"), [text("Title")])
    measurement = measurement_of(theme={Element(0, "plot_title"): title})
    assert severity("contrast", measurement) == expected


@pytest.mark.parametrize(("pixels", "expected"), [(0.43, ""), (0.4, "minor")])
def test_a_hairline_fades_with_the_share_of_a_pixel_that_it_covers(pixels, expected):
    level = round(255 * (1 - pixels))
    assert (wcag(f"#{f'{level:02X}' * 3}", "#FFFFFF") >= 3) == (expected == "")
    assert verdict(stroke(width=pixels * 72 / 100)) == expected


class TestCrossings:
    @pytest.mark.parametrize(("hidden", "expected"), [(28, ""), (29, "serious")])
    def test_a_cloud_hides_four_fifths_of_half_an_inch(self, hidden, expected):
        assert verdict(in_cloud(stroke(), np.s_[30 : 30 + hidden])) == expected

    @pytest.mark.parametrize(("length", "expected"), [(35, "serious"), (36, "")])
    def test_a_line_under_half_an_inch_is_lost_on_one_mark(self, length, expected):
        line = upon(stroke(length=length), np.s_[:], "black", ["under"])
        assert verdict(line) == expected

    @pytest.mark.parametrize(("hidden", "expected"), [(26, ""), (27, "serious")])
    def test_if_nine_tenths_of_it_are_hidden(self, hidden, expected):
        line = upon(stroke(length=30), np.s_[:hidden], "black", ["under"])
        assert verdict(line) == expected

    def test_a_ratio_of_2_tells_a_line_from_a_cloud(self):
        clouds = either_side(2, lambda color: wcag(color, "#000000"))
        found = [verdict(in_cloud(stroke(), np.s_[:], cloud)) for cloud in clouds]
        assert found == ["minor", ""]

    def test_so_does_a_difference_of_20(self):
        reds = [f"#{level:02X}0000" for level in range(100)]
        clouds = either_side(20, lambda color: delta_e(color, "#000000"), reds)
        found = [verdict(in_cloud(stroke(), np.s_[:], cloud)) for cloud in clouds]
        assert found == ["serious", ""]

    @pytest.mark.parametrize(("hidden", "expected"), [(4, ""), (5, "serious")])
    def test_a_quarter_of_the_points_vanish(self, hidden, expected):
        points = spots(10 * np.arange(20) + 100j)
        assert verdict(in_cloud(points, np.s_[:hidden])) == expected

    @pytest.mark.parametrize(("off", "expected"), [(2, ""), (3, "serious")])
    def test_a_line_joins_nine_tenths_of_the_points(self, off, expected):
        points = spots(20.5 + 5 * np.arange(20) + 100j + 9j * (np.arange(20) < off))
        assert verdict(in_cloud(stroke(), np.s_[:]), points) == expected

    @pytest.mark.parametrize(("gap", "expected"), [(0.45, ""), (0.55, "serious")])
    def test_and_passes_within_half_a_point_of_them(self, gap, expected):
        points = spots(20.5 + 5 * np.arange(20) + (101 + gap) * 1j)
        assert verdict(in_cloud(stroke(), np.s_[:]), points) == expected


class TestFaintOnPurpose:
    def test_a_grey_is_visible_from_1_1(self):
        found = [verdict(stroke(grey), source=Source.SET) for grey in on_white(1.1)]
        assert found == ["serious", "minor"]

    def test_a_plain_background_varies_by_under_1_5(self):
        lines = [upon(stroke("#E8E8E8"), np.s_[:50], grey) for grey in on_white(1.5)]
        found = [verdict(line, source=Source.SET) for line in lines]
        assert found == ["minor", "serious"]

    @pytest.mark.parametrize(("width", "expected"), [(7.9, "serious"), (8, "minor")])
    def test_a_band_is_8_points_wide(self, width, expected):
        assert verdict(stroke("ivory", width=width), source=Source.SET) == expected

    def test_alpha_excuses_black_only_if_black_would_show(self):
        panels = either_side(1.5, lambda color: wcag(color, "#000000"))
        found = [verdict(stroke(on=panel, alpha=0.3)) for panel in panels]
        assert found == ["serious", "minor"]


def hatching(count, pitch):
    """Return yellow lines, 1 pt wide, which show only if they merge into an area."""
    starts = 20 + 100j + 1j * pitch * np.arange(count)
    return joined([stroke("yellow", width=1, start=start) for start in starts])


@pytest.mark.parametrize(
    ("count", "pitch", "expected"),
    [(9, 5, "minor"), (9, 5.5, "serious"), (9, 1, "minor"), (8, 1, "serious")],
)
def test_lines_merge_if_they_are_close_and_fill_a_band(count, pitch, expected):
    assert verdict(hatching(count, pitch)) == expected


def test_a_stated_threshold_makes_every_failure_serious():
    assert verdict(stroke(on_white(3)[0]), required=3) == "serious"
    assert verdict(stroke(on_white(3)[1]), required=3) == ""
