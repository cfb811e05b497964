"""What the trials do with a remedy that harms the picture, or that raises."""

from dataclasses import replace

import plotnine as p9
import pytest
from plotnine import aes, ggplot
from plotnine.data import mtcars

from plotnine_twotone.checks.edits.changes import Retheme
from plotnine_twotone.checks.edits.layout_changes import Append
from plotnine_twotone.checks.rules import RULES, rule
from plotnine_twotone.checks.rules.rule import Remedy
from tests.checks.scenes import improved
from tests.helpers import drawn

CROWDED = (
    ggplot(mtcars, aes("disp * 1000", "mpg"))
    + p9.geom_point(color="#E8E8E8")
    + p9.theme(figure_size=(2.5, 2))
)


def erasing(case):
    yield Append(case.target, "scale_x_continuous", {"breaks": [200_000]})


def raising(case):
    raise ZeroDivisionError


def undrawable(case):
    yield Retheme(case.target, {"size": "enormous"})


def turning(case):
    yield Retheme(case.target, {"rotation": 90})


def use_for_overlaps(monkeypatch, *remedies):
    monkeypatch.setattr(rule, "FAILURES", (Exception,))
    overlap = replace(RULES["overlap"], remedies=list(map(Remedy, remedies)))
    monkeypatch.setitem(RULES, "overlap", overlap)


@pytest.mark.parametrize("first", [raising, undrawable, erasing])
def test_the_next_remedy_is_tried(first, monkeypatch):
    use_for_overlaps(monkeypatch, first, turning)
    result, warned = improved(CROWDED)
    labels = drawn(result).axes[0].get_xticklabels()
    assert not warned and [label.get_rotation() for label in labels] == [90] * 4


@pytest.mark.slow
def test_a_harm_in_every_trial_leaves_the_sound_steps(monkeypatch):
    def each_erasing(case):
        for value in range(100_000, 400_000, 50_000):
            yield Append(case.target, "scale_x_continuous", {"breaks": [value]})

    use_for_overlaps(monkeypatch, each_erasing)
    result, warned = improved(CROWDED)
    assert len(warned) == 1 and "could not repair axis_text_x" in warned[0]
    assert not result.scales and result.layers[0].geom.aes_params["color"] != "#E8E8E8"
