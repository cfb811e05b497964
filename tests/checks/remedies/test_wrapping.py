"""The room that titles, strips, names and legends are wrapped to."""

from dataclasses import replace
from functools import cache

import numpy as np
import plotnine as p9
import pytest

from plotnine_twotone.checks.findings.texts import TextGroup
from plotnine_twotone.checks.measuring.subjects import Element
from plotnine_twotone.checks.remedies.axes import Axis
from plotnine_twotone.checks.remedies.guides import guides_of
from plotnine_twotone.checks.remedies.legends import _shortened, fitted_legends
from plotnine_twotone.checks.remedies.wrapping import (
    _room_of,
    fitted_strips,
    wrapped,
    wrapped_title,
)
from plotnine_twotone.checks.rules.room import _wrapped_names
from plotnine_twotone.render.ragged import along
from tests.checks.cases import measured, settings_of
from tests.checks.samples import boxed, of_theme, text
from tests.helpers import page, xy

WORDS = "HHH HHH HHH HHH"  # each is 23.5 points long, and a space 3.3
LIKE = boxed(0, 0, 9, 9)


@cache
def framed():
    """Return a page of 200 points, whose panel runs from 40 to 180 both ways."""
    margins = {"left": 0.2, "bottom": 0.2, "right": 0.1, "top": 0.1}
    theme = p9.theme(**{f"plot_margin_{side}": m for side, m in margins.items()})
    plot = p9.ggplot(*xy(1, [WORDS, "H"])[::-1]) + p9.geom_blank() + p9.theme_void()
    return measured(plot + p9.theme(figure_size=(200 / 72,) * 2) + theme)


@pytest.mark.parametrize(
    ("room", "breaks", "lines"),
    [(105, 0, 1), (51, 1, 2), (49, 1, None), (49, 3, 4), (23, 9, None)],
)
def test_the_fewest_lines_that_fit(room, breaks, lines):
    found = wrapped(WORDS, LIKE, room, breaks)
    assert (found and found.count("\n") + 1) == lines


@pytest.mark.parametrize(
    ("left", "right", "room", "alignment"),
    [(40, 260, 157, "left"), (-50, 180, 177, "right"), (-20, 240, 174, "center")],
)
def test_a_title_may_run_from_its_anchor_to_near_the_edge(left, right, room, alignment):
    title = boxed(left, 190, right, 198, WORDS)
    found = _room_of(title, Axis(of_theme("plot_title", [title], framed()), 0))
    assert found == (pytest.approx(room), alignment)


def title_changes(name, title):
    return settings_of(wrapped_title(of_theme(name, [title], framed())))


def test_a_centred_title_keeps_its_lines_centred():
    long, broken = f"{WORDS} {WORDS}", f"{WORDS}\n{WORDS}"
    assert title_changes("plot_title", boxed(40, 190, 260, 198, long)) == [
        {"title": broken}
    ]
    upright = boxed(9, -20, 19, 240, long, direction=1j)
    assert title_changes("axis_title_y", upright) == [{"y": broken, "ma": "center"}]
    assert title_changes("plot_title", boxed(40, 190, 140, 198, WORDS)) == []
    assert title_changes("plot_tag", boxed(40, 190, 260, 198, long)) == []


@pytest.mark.parametrize(
    ("name", "string", "direction", "changes"),
    [
        ("strip_text_x", f"{WORDS} {WORDS}", 1, [1]),
        ("strip_text_x", WORDS, 1, []),
        ("strip_text_x", f"{WORDS} {WORDS}", 1j, []),
        ("strip_text_x", f"{WORDS} {WORDS}\n{'H' * 30}", 1, [1]),
        ("strip_text_y", f"{WORDS} {WORDS}", 1j, [1, "rotation"]),
        ("strip_text_y", f"{WORDS} {WORDS}\n{'H' * 30}", 1j, ["rotation"]),
    ],
)
def test_strips_are_wrapped_along_their_panels(name, string, direction, changes):
    strips = of_theme(name, [boxed(0, 0, 9, 9, string, direction)], framed())
    wraps = {f"{WORDS} {WORDS}": f"{WORDS}\n{WORDS}"}
    expected = [wraps if change == 1 else {"rotation": 0} for change in changes]
    assert settings_of(fitted_strips(strips)) == expected


@pytest.mark.parametrize(
    ("pitch", "room", "angle", "lines"),
    [
        # A line takes 11.5 points, and half of one stays free between names.
        (29, 51, 0, 2),
        (28, 51, 0, None),
        (52, 30, 0, 4),
        (58, 26, 60, 2),
        (56, 26, 60, None),
        (99, 51, 90, None),
        (99, 110, 0, None),
    ],
)
def test_names_take_no_more_lines_than_their_pitch_holds(pitch, room, angle, lines):
    names = [text(WORDS, 30 + (40 + i * pitch) * 1j, rotation=angle) for i in (0, 1)]
    changes = _wrapped_names(Axis(of_theme("axis_text_y", names, framed()), 1), room)
    (found,) = settings_of([changes])
    assert (found["labels"][WORDS].count("\n") + 1 if found else None) == lines


@cache
def with_legends(position, *aesthetics):
    rows = xy(range(12), 9, g=[f"{WORDS} {i:x}" for i in range(12)], h=["a", "b"] * 6)[
        1
    ]
    mapping = p9.aes("x", "y", **dict(aesthetics or [("color", "g")]))
    theme = p9.theme(legend_position=position, legend_title=p9.element_text(size=10))
    plot = page("white") + p9.geom_point(mapping, rows) + p9.labs(color="HHH") + theme
    return measured(
        plot + p9.guides(color=p9.guide_legend(nrow=12 if position == "right" else 1))
    )


def shortened(position, share, more=0):
    """Return how a legend of twelve keys in line would lose a share of their length."""
    measurement, index = with_legends(position), int(position == "right")
    (guide,) = guides_of(measurement, 0)
    whole = np.ptp(along(index, measurement.legends[guide.subject]))
    title = np.ptp(along(index, guide.texts("legend_title")[0].box))
    lacking = share * (whole - title) + more * title
    return settings_of(_shortened(guide, index, lacking))


@pytest.mark.parametrize(
    ("share", "columns"), [(0.01, [2]), (0.49, [2, 3]), (0.51, [3]), (0.74, [4, 6])]
)
def test_a_tall_legend_gets_the_columns_that_fit_and_then_more(share, columns):
    assert [s["ncol"] for s in shortened("right", share)] == columns


def test_a_title_beside_the_keys_goes_above_them_first():
    first, *_ = shortened("top", 0, 0.9)
    assert (
        first.keys() == {"theme"}
        and first["theme"].getp("legend_title_position") == "top"
    )
    assert [s["nrow"] for s in shortened("top", 0.49, 1)] == [2, 3]


def fitted(color, shape):
    measurement = with_legends("top", ("color", "g"), ("shape", "h"))
    legends = {(0, "color"): color, (0, "shape"): shape}
    texts = TextGroup(
        Element(0, "legend_text"), [], replace(measurement, legends=legends)
    )
    return settings_of(fitted_legends(texts))


@pytest.mark.parametrize(("length", "is_enough"), [(193, True), (195, False)])
def test_legends_side_by_side_are_stacked_and_shortened_if_still_too_long(
    length, is_enough
):
    found = fitted((-30 + 9j, length - 30 + 19j), (190 + 9j, 230 + 19j))
    assert all(s["legend_box"] == "vertical" for s in found)
    assert (found == [{"legend_box": "vertical"}]) == is_enough


def test_labels_are_wrapped_last_to_half_the_room():
    found = fitted((-300 + 9j, 500 + 19j), (90 + 29j, 110 + 39j))
    assert "legend_box" not in found[0] and "nrow" in found[0]
    assert found[-1]["ma"] == "left"
    assert {label.count("\n") for label in found[-1]["labels"].values()} == {1}
