"""The steps that one trial takes together."""

from tests.checks.cases import plan_of, settings_of
from tests.checks.samples import delta_e
from tests.checks.scenes import DARK, line


def test_a_step_avoids_the_colour_that_an_earlier_one_will_give():
    plot = DARK + line(20, color="#303060") + line(color="#000080")
    steps = plan_of(plot).next_steps(refused=[])
    first, second = settings_of(step.changes for step in steps)
    assert delta_e(first["color"], second["color"]) >= delta_e("#303060", "#000080")
