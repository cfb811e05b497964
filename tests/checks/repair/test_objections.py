"""When a change counts as a help or as a harm, from both sides of each threshold."""

from types import SimpleNamespace

import numpy as np
import pytest

from plotnine_twotone.checks.findings.finding import Finding
from plotnine_twotone.checks.measuring.subjects import LayerId
from plotnine_twotone.checks.repair.objections import objections
from plotnine_twotone.checks.repair.plan import Step


def review(extent, other_value=2.0, panel=100.0):
    rows = [
        Finding("overlap", LayerId(0, 0), "labels", 1, 0, "serious", extent=extent),
        Finding("contrast", LayerId(0, 1), "lines", other_value, 3, "minor"),
    ]
    ax = SimpleNamespace(bbox=SimpleNamespace(size=np.array([panel, 100])))
    measurement = SimpleNamespace(plots=[SimpleNamespace(axs=[ax])])
    by_key = {row.key: row for row in rows}
    return SimpleNamespace(
        findings=rows, by_key=by_key, measurement=measurement, texts={}
    )


@pytest.mark.parametrize(
    ("after", "reason"),
    [
        (review(74, 1.97, 56), None),
        (review(76), "not enough"),
        (review(74, other_value=1.95), "made lines worse"),
        (review(74, panel=54), "too little room"),
    ],
)
def test_a_step_is_undone(after, reason):
    before = review(100)
    step = Step(before.findings[0], [], frozenset())
    found = [objection.reason for _, objection in objections([step], before, after)]
    assert [reason in text for text in found] == ([True] if reason else [])
