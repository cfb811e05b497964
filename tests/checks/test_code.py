"""Printed settings are what a user would type."""

import datetime

import numpy as np
import pandas as pd
import plotnine as p9
import pytest

from plotnine_twotone.checks.code import literal, rounded_up
from plotnine_twotone.checks.edits.scales import _settings


@pytest.mark.parametrize(
    ("value", "code"),
    [
        ([np.float64(1.5), np.int64(2), np.bool_(True)], "[1.5, 2, True]"),
        ({np.str_("a"): (np.float32(0.5), 1)}, "{'a': (0.5, 1)}"),
        (np.float64("nan"), "np.nan"),
        (datetime.datetime(2020, 1, 2), "pd.Timestamp('2020-01-02')"),
        (pd.Timestamp("2020-01-02", tz="UTC"), "pd.Timestamp('2020-01-02')"),
        (pd.Timestamp("2020-01-02 03:00"), "pd.Timestamp('2020-01-02 03:00:00')"),
        (pd.Interval(0, 1), "pd.Interval(0, 1, closed='right')"),
        (p9.guide_legend(ncol=2), "guide_legend(ncol=2)"),
        (
            p9.theme(text=p9.element_text(size=3), dpi=9),
            "theme(text=element_text(size=3), dpi=9)",
        ),
    ],
)
def test_literals(value, code):
    assert literal(value) == code


def test_the_functions_of_a_scale_are_worked_out():
    scale = p9.scale_color_discrete(
        name="N", labels=lambda levels: [x.upper() for x in levels]
    )
    scale.train(pd.Series(["a", "b"]))
    assert _settings(scale) == {"name": "N", "labels": ["A", "B"]}


@pytest.mark.parametrize(("value", "code"), [(1.01, "1.1"), (1.1, "1.1"), (4.95, "5")])
def test_settings_are_rounded_up(value, code):
    assert repr(rounded_up(value, 0.1)) == code
