"""A rule that is only listed in the registry takes part in all that the others do."""

import plotnine as p9
import pytest

import plotnine_twotone as tt
from plotnine_twotone.checks.edits.changes import Retheme
from plotnine_twotone.checks.rules import RULES
from plotnine_twotone.checks.rules.rule import Remedy, Rule, counted
from tests.checks.scenes import improved, line
from tests.helpers import page, saved

SLANTED = p9.theme(plot_title=p9.element_text(rotation=10))
PLOT = page("white") + line() + p9.labs(title="A title") + SLANTED


def find_slanted(review):
    for texts in review.texts.values():
        slanted = [text for text in texts.drawn if not text.is_upright]
        yield texts.finding("slant", len(slanted), 0, slanted, "")


def turned(angle):
    return lambda case: [Retheme(case.target, {"rotation": angle})]


@pytest.fixture(autouse=True)
def registered(monkeypatch):
    rule = Rule(
        "slant",
        find_slanted,
        complaint=lambda row: counted(row, "slanted text"),
        remedies=[
            Remedy(turned(180), when=lambda case: False),
            Remedy([Remedy(turned(5)), Remedy(turned(0))]),
        ],
    )
    monkeypatch.setitem(RULES, rule.name, rule)


def test_it_is_reported_with_the_first_remedy_that_applies_and_works():
    with pytest.raises(AssertionError) as error:
        tt.assert_readable(PLOT)
    assert "1. slant: plot_title has 1 slanted text\n" in str(error.value)
    assert "Add theme(plot_title=element_text(rotation=0))" in str(error.value)
    tt.assert_readable(PLOT, ignore="slant")


def test_it_is_repaired(capsys):
    result, warned = improved(PLOT, checks="slant")
    level = p9.theme(plot_title=p9.element_text(rotation=0))
    assert not warned and saved(result) == saved(PLOT + level)
    assert "plot_title had 1 slanted text. Add" in capsys.readouterr().out
