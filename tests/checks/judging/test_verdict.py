"""Each threshold of a verdict on contrast, from just inside it and just outside."""

from dataclasses import replace

import numpy as np
import plotnine as p9
import pytest
from colorspacious import cspace_convert

import plotnine_twotone as tt
from plotnine_twotone.checks.measuring.measurement import ThemeText
from plotnine_twotone.checks.measuring.paint import Source
from plotnine_twotone.checks.measuring.samples import BORDER, EDGE, joined
from plotnine_twotone.checks.measuring.subjects import Element, Style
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
    rows,
    severity,
    spots,
    stroke,
    text,
    upon,
    wcag,
)
from tests.helpers import differences_with, ratio, rgb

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
        (bar, 1.5, ["serious", ""]),
    ],
)
def test_ratios(mark, limit, expected):
    assert [verdict(mark(color)) for color in on_white(limit)] == expected


def lc(ink, background):
    return abs(tt.apca_lc(ink, background))  # which is held to R's values elsewhere


def test_text_is_lost_only_under_a_ratio_of_3_and_under_lc_45():
    greys = either_side(45, lambda color: lc(color, "white"))
    assert max(wcag(grey, "#FFFFFF") for grey in greys) < 3
    assert [verdict(letters(grey)) for grey in greys] == ["serious", "minor"]

    greys = either_side(3, lambda color: wcag(color, "#000000"))
    assert max(lc(grey, "black") for grey in greys) < 45
    assert [verdict(letters(grey, "black")) for grey in greys] == ["serious", "minor"]


def test_large_text_needs_3_unless_more_is_stated():
    titles = [replace(letters(grey), largeness=np.ones(1)) for grey in on_white(3)]
    assert [verdict(title) for title in titles] == ["minor", ""]
    assert verdict(titles[1], required={"text": 4.5}) == "serious"
    assert verdict(titles[1], required={"line": 7}) == ""


@pytest.mark.parametrize("method", ["WCAG", "APCA"])
def test_a_line_is_lost_under_lc_10(method):
    greys = either_side(10, lambda color: lc(color, "black"))
    assert min(wcag(grey, "#000000") for grey in greys) > 1.5
    found = [verdict(stroke(grey, "black"), method=method) for grey in greys]
    assert found == ["serious", "minor"]


def test_so_is_the_outline_of_a_fill_that_does_not_show():
    def outlined(fill, grey):
        shape = bar(fill, "black")
        shape.inks[:, EDGE], shape.widths[:, EDGE] = as_bytes(grey), 1
        return verdict(shape)

    greys = either_side(10, lambda color: lc(color, "black"))
    assert [outlined("black", grey) for grey in greys] == ["serious", ""]
    assert outlined("#333333", greys[0]) == ""


def test_a_row_shows_the_reader_and_the_value_that_made_it_serious():
    space = {"name": "sRGB1+CVD", "cvd_type": "protanomaly", "severity": 100}
    seen = cspace_convert(rgb("#D00000") / 255, space, "sRGB1").clip(0, 1) * 255
    assert wcag("#000000", "#D00000") > 3

    # The grey label has the lower ratio in normal vision, but can be read.
    labels = joined([letters(on="#D00000"), letters("#A0A0A0")])
    measurement = measurement_of(layer(labels, p9.geom_text))
    (row,) = rows("contrast", measurement, vision=["normal", "protanopia"])
    assert row.severity == "serious" and row.what.endswith(", with protanopia")
    assert row.value == pytest.approx(ratio(seen, (0, 0, 0)), abs=0.03)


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
    title = ThemeText(
        upon(letters(count=100), np.s_[:lost], "black"),
        {Style("plot_title"): [text("Title")]},
    )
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
        assert found == ["serious", ""]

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

    def test_on_dark_a_grey_needs_some_apca_contrast_too(self):
        greys = either_side(1, lambda color: lc(color, "black"))
        lines = [stroke(grey, "black") for grey in ("#333333", *greys)]
        found = [verdict(line, source=Source.SET) for line in lines]
        assert found == ["serious", "serious", "minor"]

    @pytest.mark.parametrize("source", [Source.DEFAULT, Source.DATA])
    @pytest.mark.parametrize("alpha", [0.3, 0.8])
    def test_alpha_excuses_only_a_colour_that_would_show(self, source, alpha):
        lines = [stroke(grey, alpha=alpha) for grey in on_white(1.5)]
        assert [verdict(line, source=source) for line in lines] == ["serious", "minor"]

    @pytest.mark.parametrize(("alpha", "expected"), [(0.5, "minor"), (0.51, "serious")])
    def test_or_a_pale_one_that_is_set_with_half_of_it(self, alpha, expected):
        assert verdict(stroke("wheat", alpha=alpha), source=Source.SET) == expected
        assert verdict(stroke("ivory", alpha=alpha), source=Source.SET) == "serious"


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
