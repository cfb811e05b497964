"""The rules by which steps are blamed, undone and kept, on findings made by hand."""

from dataclasses import replace
from types import SimpleNamespace

import plotnine as p9
import pytest

from plotnine_twotone.checks.check_figure import figure_options
from plotnine_twotone.checks.edits.layout_changes import Append
from plotnine_twotone.checks.findings.finding import Finding
from plotnine_twotone.checks.measuring.subjects import Element, LayerId, ScaleId
from plotnine_twotone.checks.repair import trial
from plotnine_twotone.checks.repair.objections import (
    Objection,
    _is_worse,
    helped,
    objections,
    suspects,
)
from plotnine_twotone.checks.repair.plan import Step
from tests.checks.cases import plan_of
from tests.checks.samples import delta_e, measurement_of
from tests.checks.scenes import DARK, dots, line, series, words
from tests.helpers import page

A, B, C = (LayerId(0, index) for index in range(3))
TITLE = Element(0, "plot_title")


def row(subject=A, severity="serious", check="contrast", value=1, required=3, **more):
    return Finding(
        check, subject, "it", value, required, severity, **{"extent": 8} | more
    )


def step(subject, check="contrast", name=""):
    change = Append(subject, "labs", {"title": name})
    return Step(row(subject, check=check), [change], frozenset([subject]))


@pytest.mark.parametrize(
    ("after", "has_helped"),
    [
        (None, True),
        (row(severity=""), True),
        (row(severity="minor", extent=5.9), True),
        (row(severity="minor", extent=6), False),
        (row(severity="serious", extent=1), False),
    ],
)
def test_a_change_helps_if_it_takes_a_rank_or_a_quarter_away(after, has_helped):
    assert helped(row(severity="minor"), after) == has_helped


@pytest.mark.parametrize(
    ("before", "after", "is_worse"),
    [
        (row(severity="minor"), row(value=2), True),
        (row(), row(severity="minor", value=0.5), False),
        (row(), row(value=0.99), False),
        (row(), row(value=0.97), True),
        (row(required=0), row(required=0, value=2), True),
        (row(required=0, value=2), row(required=0), False),
    ],
)
def test_what_is_worse(before, after, is_worse):
    assert _is_worse(before, after) == is_worse


def review(*rows):
    by_key = {found.key: found for found in rows}
    return SimpleNamespace(findings=rows, by_key=by_key, measurement=measurement_of())


@pytest.mark.parametrize(("left", "is_enough"), [(3, True), (5, False)])
def test_a_palette_need_not_help_its_own_pair_if_it_helps_the_others(left, is_enough):
    scale = ScaleId(0, "fill")
    own, other = (row(scale, check="distinct", part=part) for part in "ab")
    rest = row(scale, "minor", "distinct", part="c", extent=99), row(B, extent=99)
    before, after = (
        review(own, other, *rest),
        review(own, replace(other, extent=left), *rest),
    )
    found = list(objections([Step(own, [], frozenset())], before, after))
    assert (not found) == is_enough


def test_a_row_that_is_helped_is_not_worse_for_a_lower_value():
    tried = step(A)
    assert not list(
        objections([tried], review(row()), review(row(value=0.5, extent=1)))
    )


def test_who_is_suspected():
    low, high, title = step(A), step(C), step(TITLE)
    move, other_move = step(C, "overlap"), step(TITLE, "cropped")
    elsewhere = step(LayerId(1, 0))

    assert suspects([low, high, title], C, False) == [high]
    assert suspects([low, high, title, elsewhere], B, False) == [low]
    assert suspects([high, title], B, False) == [high]
    assert suspects([low, high, title], ScaleId(0, "fill"), False) == [low, high]
    assert suspects([low, move], B, False) == [low]

    assert suspects([low, move, other_move], B, True) == [move, other_move]
    assert suspects([low, high, move, other_move], B, True, culprit=C) == [move]
    assert suspects([low, move], A, True) == [low]
    assert suspects([low, high], B, True) == [low]


def run(monkeypatch, tables, object_to):
    """Repair faults that have these steps, given the objections to a set of names.

    Returns the names in each trial, and those that are kept.
    """

    def name_of(found):
        return found.changes[0].settings["title"]

    class FakePlan:
        cases = {}

        def __init__(self, review=None, made=(), new=()):
            self.made, self.new = made, list(new)

        def next_steps(self, refused):
            mended = {found.fault.subject for found in self.made}
            steps = [
                next((found for found in table if found.key not in refused), None)
                for table in tables + self.new
                if table[0].fault.subject not in mended
            ]
            return list(filter(None, steps))

    trials = []

    def tried(plot, steps, plan, outcome):
        trials.append("".join(map(name_of, steps)))
        made = outcome.kept + steps
        raised = object_to("".join(map(name_of, made)))
        found = [(s, raised[name_of(s)]) for s in steps if name_of(s) in raised]
        return FakePlan(made=made, new=raised.get("new", [])), found

    monkeypatch.setattr(trial, "Plan", FakePlan)
    monkeypatch.setattr(trial, "_tried", tried)
    outcome = trial.try_remedies(None, SimpleNamespace(options=figure_options()))
    return trials, "".join(map(name_of, outcome.kept))


NO, HARM = Objection("no"), Objection("harm", is_harm=True)
SHIFT = Objection("worse", victim=C, is_of_layout=True)


def table(subject, names, check="contrast"):
    return [step(subject, check, name) for name in names]


@pytest.mark.parametrize(
    ("check", "objection", "trials"),
    [
        ("contrast", NO, ["ax"]),  # the sound step stands as it was seen
        ("contrast", HARM, ["ax", "x"]),
        ("overlap", NO, ["ax", "x", "a"]),  # the moves may have jostled each other
    ],
)
def test_a_step_beside_a_refused_one_is_tried_again_if_in_doubt(
    monkeypatch, check, objection, trials
):
    tables = [table(A, "a", check), table(B, "x", check)]
    assert run(monkeypatch, tables, lambda _: {"a": objection}) == (trials, "x")


def test_a_move_is_in_doubt_after_a_shift_that_was_blamed_on_a_colour(monkeypatch):
    tables = [table(A, "a"), table(B, "x", "overlap")]
    assert run(monkeypatch, tables, lambda _: {"a": SHIFT}) == (["ax", "x"], "x")


def test_the_next_remedy_shares_a_trial_with_the_sound_steps(monkeypatch):
    tables = [table(A, "ab"), table(B, "x")]
    assert run(monkeypatch, tables, lambda _: {"a": NO}) == (["ax", "bx"], "bx")


def test_the_last_trial_is_spent_on_the_steps_in_doubt(monkeypatch):
    tables = [table(A, "abcd"), table(B, "x")]
    found = run(monkeypatch, tables, lambda _: dict.fromkeys("abcd", HARM))
    assert found == (["ax", "bx", "cx", "x"], "x")


@pytest.mark.parametrize(
    ("check", "answer", "second", "trials", "kept"),
    [
        ("overlap", "overlap", {}, ["a", "ax"], "ax"),
        ("overlap", "overlap", {"x": SHIFT}, ["a", "ax"], ""),
        ("overlap", "contrast", {}, ["a"], ""),
        ("contrast", "overlap", {}, ["a"], ""),
    ],
)
def test_a_move_that_crowds_labels_may_be_answered_by_moving_them(
    monkeypatch, check, answer, second, trials, kept
):
    def object_to(names):
        return {"a": SHIFT, "new": [table(C, "x", answer)]} if names == "a" else second

    assert run(monkeypatch, [table(A, "a", check)], object_to) == (trials, kept)


def test_layers_that_share_a_hue_or_a_palette_get_one_step():
    (shared,) = plan_of(DARK + line(color="navy") + dots(50, color="navy")).next_steps(
        []
    )
    assert shared.subjects == {A, B}

    scale = p9.scale_color_manual(["#505090", "#905050"])
    plan = plan_of(DARK + series(2) + series(2, p9.geom_point) + scale)
    (palette,) = plan.next_steps([])
    assert palette.subjects == {A, B, ScaleId(0, "color")}


def test_two_layers_are_not_given_one_new_tone():
    steps = plan_of(DARK + line() + line(50, color="#404040")).next_steps([])
    first, second = (found.changes[0].settings["color"] for found in steps)
    assert delta_e(first, second) >= 0.8 * delta_e("#000000", "#404040")


def test_print_scale_is_the_ratio_of_the_widths():
    plan = plan_of(
        page(width=288, height=100) + words(50, size=11), printed_width="2 in"
    )
    assert plan.review.options.least_size == pytest.approx(10)
