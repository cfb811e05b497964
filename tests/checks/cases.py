"""What a repair would propose for a plot, at the cost of one save and no trial."""

from dataclasses import replace

from plotnine_twotone._arguments import as_list
from plotnine_twotone._compat import plots_in
from plotnine_twotone.checks.check_figure import figure_options
from plotnine_twotone.checks.measuring.measurement import measure
from plotnine_twotone.checks.measuring.subjects import LayerId
from plotnine_twotone.checks.names import named_layers
from plotnine_twotone.checks.repair.plan import Plan
from plotnine_twotone.checks.repair.trial import review_of
from plotnine_twotone.checks.rules import RULES
from plotnine_twotone.checks.rules.rule import proposals
from plotnine_twotone.contrast.pages import Pages
from tests.helpers import warnings_seen


def measured(plot, pages=None):
    with warnings_seen():
        return measure(plot, pages and Pages(pages))[0]


def plan_of(plot, recolor=True, named=None, **standards):
    options = replace(figure_options(**standards), recolor=recolor)
    if named is not None:
        options = replace(options, named=named_layers(named, plots_in(plot)))
    with warnings_seen():
        return Plan(review_of(plot, options))


def case_of(plot, check="contrast", name=None, **options):
    """Return the last row of a check, or its worst of those that have a `name`."""
    cases = plan_of(plot, **options).cases.values()
    found = [case for case in cases if case.fault.check == check]
    if name is not None:
        named = [case for case in found if name in case.fault.name]
        return max(named, key=lambda case: case.fault.rank)
    return [case for case in found if isinstance(case.fault.subject, LayerId)][-1]


def judged(plot, **options):
    """Return the last layer of a plot, with the verdict on it."""
    return case_of(plot, **options).judged


def settings_of(proposed):
    """Return the settings of each change or, merged, of each list of changes."""
    return [
        {k: v for c in as_list(changes) for k, v in c.settings.items()}
        for changes in proposed
    ]


def proposed(case):
    """Return the settings of all that a case's rule proposes, in order."""
    return settings_of(proposals(RULES[case.fault.check].remedies, case))
