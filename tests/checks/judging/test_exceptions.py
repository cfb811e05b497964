"""The cases in which a failure is excused or made minor, from both sides."""

import numpy as np
import plotnine as p9
import pytest

from plotnine_twotone.checks.judging.judge import make_judge
from plotnine_twotone.checks.judging.occlusion import spoils
from plotnine_twotone.checks.judging.verdict import layer_verdict
from plotnine_twotone.checks.measuring.samples import EDGE
from plotnine_twotone.checks.measuring.subjects import LayerId
from tests.checks.samples import (
    as_bytes,
    bar,
    boxed,
    in_cloud,
    layer,
    letters,
    measurement_of,
    stroke,
    upon,
)
from tests.helpers import rgb

JUDGE = make_judge("WCAG", None, "normal", None)
NAVY, YELLOW, PALE = "#000060", "#FFFF00", "#FFF8F8"


def verdict_of(*layers, judge=JUDGE):
    measurement = measurement_of(*layers)
    last = (measurement.marks | measurement.areas)[LayerId(0, len(layers) - 1)]
    return layer_verdict(last, measurement, judge)


def with_columns(samples, rows=slice(None), **columns):
    for name, value in columns.items():
        getattr(samples, name)[rows] = value
    return samples


@pytest.mark.parametrize(("color", "fails"), [(PALE, False), ("#FFF8F0", True)])
def test_a_line_that_is_drawn_twice_is_judged_once(color, fails):
    assert verdict_of(layer(stroke(PALE)), layer(stroke(color))).failing.any() == fails


@pytest.mark.parametrize(
    ("columns", "is_serious"),
    [
        ({"under_fill": True, "visible": 0.04}, False),
        ({"under_fill": True, "visible": 0.06}, True),
        ({"under_fill": False, "visible": 0.04}, True),
        ({"under_fill": True, "visible": 0.04, "cover_ink": rgb(PALE)}, True),
        ({"under_fill": True, "visible": 0.04, "cover_ink": (255, 0, 0)}, False),
    ],
)
def test_a_line_under_a_fill_of_another_colour_is_left_to_the_hidden_check(
    columns, is_serious
):
    assert (
        verdict_of(layer(with_columns(stroke(PALE), **columns))).serious.any()
        == is_serious
    )


@pytest.mark.parametrize(
    ("color", "is_serious", "visible"), [("black", False, 0), (PALE, True, 1)]
)
def test_what_only_a_veil_takes_away_is_hidden_and_not_faint(
    color, is_serious, visible
):
    veiled = with_columns(stroke(color), slice(50), veil=(255, 255, 255, 235))
    verdict = verdict_of(layer(veiled))
    assert verdict.serious.any() == is_serious
    assert verdict.visible[[0, -1]].tolist() == [visible, 1]


@pytest.mark.parametrize(("count", "is_serious"), [(51, False), (49, True)])
def test_a_line_along_an_area_is_seen_as_its_edge_if_most_of_that_shows(
    count, is_serious
):
    line = with_columns(stroke(PALE), fill=as_bytes(PALE))
    line.fill[:count] = as_bytes(NAVY)
    assert verdict_of(layer(line)).serious.any() == is_serious


@pytest.mark.parametrize(
    ("samples", "geom", "is_serious"),
    [
        (stroke, p9.geom_path, False),
        (letters, p9.geom_text, True),
        (stroke, p9.geom_col, True),
    ],
)
def test_only_a_line_is_excused_on_a_band_where_its_hue_shows(
    samples, geom, is_serious
):
    on_band = upon(samples("#E00000"), slice(None), "#009060", ("under", "background"))
    verdict = verdict_of(layer(on_band, geom))
    assert verdict.failing.all() and verdict.serious.any() == is_serious


def test_a_quiet_grey_is_not_excused_where_it_is_lost_on_other_marks():
    grey = in_cloud(stroke("#BBBBBB", length=20), slice(None), "#BBBBBB")
    verdict = verdict_of(layer(grey))
    assert verdict.on_marks.all() and verdict.serious.all() and not verdict.faint.any()


def test_a_mark_that_is_lost_on_its_background_too_is_not_lost_on_marks():
    lost = in_cloud(stroke(PALE, length=20), slice(None), "#FFF0F0")
    assert not verdict_of(layer(lost)).on_marks.any()


def test_the_better_side_and_the_better_ink_count():
    border = with_columns(stroke("black"), under=[(0, 0, 0), (255, 255, 255)])
    assert JUDGE.grade(border, border.under, 100).contrast == pytest.approx(21)

    outlined = with_columns(bar("white"), under=[(0, 0, 0), (255, 255, 255)])
    outlined.inks[:, EDGE], outlined.widths[:, EDGE] = as_bytes("black"), 2
    assert not JUDGE.grade(outlined, outlined.under, 100).fails.any()


def test_a_threshold_that_is_not_given_takes_the_scale_of_one_that_is():
    judge = make_judge("auto", None, "normal", {"text": 60})
    assert (judge.line.metric.name, judge.line.value) == ("APCA", 45)


@pytest.mark.parametrize(("gap", "is_cut"), [(2.9, True), (3.1, False)])
@pytest.mark.parametrize("way", [1j, -1j])
def test_an_outline_may_not_reach_a_label(gap, is_cut, way):
    below = measurement_of(
        layer(letters(), p9.geom_text, texts=[boxed(50, 95, 70, 105)])
    )
    line = stroke(start=20 + 100j + (5 + gap) * way)
    assert spoils(line, np.full(100, 3), below.marks[LayerId(0, 0)]) == is_cut


def rule(start=100j, length=200, color="white", on="#C0C0C0", **columns):
    return with_columns(stroke(color, on, length, start=start), **columns)


@pytest.mark.parametrize(
    ("samples", "is_faint"),
    [
        (rule(), True),
        (rule(color="#FFFF80"), False),
        (rule(on="#F8F8F8"), False),
        (upon(rule(), slice(100), "black"), False),
    ],
)
def test_a_white_rule_across_a_plain_panel_is_a_grid_line(samples, is_faint):
    assert verdict_of(layer(samples)).faint.any() == is_faint


@pytest.mark.parametrize(("short", "is_faint"), [(0, True), (10, False)])
def test_a_grid_line_spans_its_panel(short, is_faint):
    ((low, high),) = measurement_of(layer(rule())).panels(0)
    samples = rule(length=round((high - low).real) - short)
    assert verdict_of(layer(samples)).faint.any() == is_faint
