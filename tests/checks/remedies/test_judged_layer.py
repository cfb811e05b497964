"""Predictions for a layer, and the tones that follow from them, with no trial."""

import numpy as np
import plotnine as p9
import pytest
from plotnine import aes

from plotnine_twotone.checks.measuring.samples import OWN, joined
from plotnine_twotone.checks.remedies.judged_layer import refilled, reinked
from plotnine_twotone.checks.remedies.tones import (
    follows_scale,
    retoned,
    set_to,
    visible_tone,
)
from tests.checks.cases import case_of, judged, settings_of
from tests.checks.samples import as_bytes, delta_e, spots, wcag
from tests.checks.scenes import DARK, LIGHT, RAMP, dots, line, series, words
from tests.helpers import BLUE, RED, rgb, xy

TONES = np.array([(0, 0, 0), (255, 255, 255)], np.uint8)
# On 0.16, a panel with no fill of its own would take that of the keys.
KEYED = p9.theme(panel_background=p9.element_rect(fill="#202020"))
KEYED += p9.theme(legend_position="right", legend_key=p9.element_rect(fill="white"))


def test_only_the_named_ink_or_background_is_replaced():
    samples = joined(
        [
            spots([0j], "red", "blue"),
            spots([0j], "magenta", "cyan"),
            spots([0j], "blue", "blue"),
        ]
    )
    trials = reinked(samples, np.array(RED), TONES)
    assert (trials.inks[:, OWN, :3] == TONES).all() and (
        trials.background == BLUE
    ).all()

    samples.background[0, 1] = 0, 0, 9
    trials = refilled(samples, np.array(BLUE), TONES)
    assert (trials.background[:, 0] == TONES).all()
    assert (trials.background[:, 1] == (0, 0, 9)).all()
    assert (trials.own_ink[:, :3] == RED).all()


def test_a_tone_must_read_on_all_the_backgrounds():
    on_dark, on_ramp = judged(DARK + line()), judged(RAMP + line())
    assert on_dark.is_one_sided and not on_ramp.is_one_sided
    assert on_dark.reads_in(TONES[0], TONES).tolist() == [False, True]
    assert on_ramp.reads_in(TONES[0], TONES).tolist() == [False, False]
    assert not on_ramp.reads(on_ramp.unique_samples)


def test_only_the_serious_stretch_is_repaired_unless_the_layer_is_named():
    def reach(**options):
        found = judged(RAMP + line(), **options)
        return found.measured.samples.position[found.faults].real.max()

    # Of 255 levels in 200 points, black has 1.5 on 44 and 3 on 90. APCA asks for 64.
    assert reach() == pytest.approx(50, abs=6)
    assert reach(named=1) == pytest.approx(71, abs=4)


def test_a_line_that_is_lost_on_marks_is_predicted_on_them():
    wide = line(size=9, color="black")
    found = judged(LIGHT + wide + p9.geom_line(*xy([90, 110], 100), color="#111111"))
    assert found.is_serious and not found.fails_on_background
    assert not found.unique_samples.background.any()


def tones(plot, planned=(), remedy=retoned, **options):
    case = case_of(plot, **options)
    return list(remedy(case.judged, case.judged_layers, dict(planned)))


@pytest.mark.parametrize(
    ("plot", "mirrored"),
    [(DARK + line(color="#222222"), 0xDA), (LIGHT + line(color="#F6F6F6"), 0x0B)],
)
def test_ink_of_the_wrong_kind_is_mirrored_in_lightness(plot, mirrored):
    best, nearest = (rgb(s["color"])[0] for s in settings_of(tones(plot)))
    assert abs(best - mirrored) <= 3 and 0x60 < nearest < 0x90


@pytest.mark.parametrize(
    ("first", "second", "changed"),
    [("navy", "navy", [0, 1]), ("#000090", "navy", [1]), ("#222222", "#222222", [1])],
)
def test_layers_of_one_hue_change_together_but_not_those_of_one_grey(
    first, second, changed
):
    case = case_of(DARK + dots(50, color=first) + line(color=second))
    users = set_to(as_bytes(second)[:3], case.judged_layers) or [case.judged]
    assert [user.layer_id.layer for user in users] == changed


@pytest.mark.parametrize(
    ("color", "follows"), [("navy", True), ("#000081", False), ("#333333", False)]
)
def test_a_hue_of_a_scale_stands_for_its_level(color, follows):
    plot = (
        DARK
        + series(2)
        + p9.scale_color_manual(["navy", "#333333"])
        + dots(color=color)
    )
    assert follows_scale(judged(plot)) == follows


def test_a_new_tone_keeps_away_from_other_lines_but_not_from_labels_or_gradients():
    def best(*others):
        return settings_of(tones(DARK + list(others) + line()))[0]["color"]

    gradient = p9.geom_point(aes("x", "y", color="x"), xy([9, 20], 9)[1])
    whites = p9.scale_color_gradient("white", "white")
    assert best(words(20, color="white"), gradient, whites) == "#FFFFFF"
    assert delta_e(best(line(20, color="white")), "#FFFFFF") >= 20


def test_black_labels_may_turn_as_white_as_other_labels():
    plot = DARK + words(20, color="white") + words()
    assert settings_of(tones(plot))[0] == {"color": "#FFFFFF"}


@pytest.mark.parametrize(
    ("parts", "options", "fill"),
    [
        (KEYED, {}, "#202020"),
        (KEYED, {"show_legend": False}, None),
        ([], {}, None),
        (KEYED + p9.theme(legend_key=p9.element_rect(fill="black")), {}, None),
    ],
)
def test_keys_get_the_panel_s_fill_if_the_new_tone_is_lost_on_them(
    parts, options, fill
):
    points = p9.geom_point(aes("x", "y", shape="g"), xy([50], 50, g="a")[1], **options)
    key = settings_of(tones(DARK + points + parts))[0].get("legend_key")
    assert key == (fill and f"element_rect(fill='{fill}')")


def test_a_hue_that_cannot_pass_moves_slightly_to_where_it_shows():
    plot = LIGHT + line(color="#FFFF00", size=2)
    (found,) = settings_of(tones(plot, remedy=visible_tone))
    assert wcag(found["color"], "#EBEBEB") >= 1.5
    assert 13 < delta_e(found["color"], "#FFFF00") <= 15


def test_translucent_black_on_dark_turns_white_however_far_that_is():
    plot = DARK + line(alpha=0.25, size=2)
    assert settings_of(tones(plot, remedy=visible_tone)) == [{"color": "#FFFFFF"}]
    rival = plot + line(20, color="white") + line(50, alpha=0.25, size=2)
    assert {"color": "#FFFFFF"} not in settings_of(tones(rival, remedy=visible_tone))
