"""Highlights under the other levels, with samples made by hand."""

from dataclasses import replace
from functools import cache

import plotnine as p9
import pytest

import plotnine_twotone as tt
from plotnine_twotone.checks.measuring.scales import color_scales
from plotnine_twotone.checks.rules.hidden.buried import buried_findings
from tests.checks.cases import measured
from tests.checks.samples import stroke
from tests.helpers import page, rgb, xy

DATA = xy([50, 150], 100, g=["a", "b"])[1]


@cache
def highlighted(position="identity", **options):
    plot = (
        page("white")
        + p9.aes("x", "y", color="g")
        + p9.geom_point(position=position, **options)
    )
    plot.data = DATA
    measurement = measured(plot + tt.scale_color_highlight("a"))
    return measurement, color_scales(measurement)[0].values


def buried(own=0, cover=1, count=100, visible=0.49, figure=(), **columns):
    """Return the row on a line of one level, of which another covers some samples."""
    measurement, colors = highlighted(*figure)
    samples = stroke(colors[own])
    columns = {
        "visible": visible,
        "cover": 0,
        "cover_ink": rgb(colors[cover]),
    } | columns
    for name, value in columns.items():
        getattr(samples, name)[:count] = value
    ((at, found),) = measurement.marks.items()
    marks = {at: replace(found, samples=samples)}
    (row,) = buried_findings(replace(measurement, marks=marks))
    return row


@pytest.mark.parametrize(
    ("options", "fails"),
    [
        ({}, True),
        ({"visible": 0.5}, False),
        ({"count": 6}, True),
        ({"count": 5}, False),  # a crossing
        ({"own": 1}, False),
        ({"cover": 0}, False),
        ({"under_fill": True}, False),
    ],
)
def test_half_of_a_highlight_under_another_level_is_a_fault(options, fails):
    assert buried(**options).passes != fails


def test_the_advice_draws_the_highlights_again_or_sorts_them_last():
    chosen = "d['g'].isin(['a'])"
    assert (
        buried().advice == f"geom_point(data=lambda d: d[{chosen}], show_legend=False)"
    )
    assert f"d.iloc[{chosen}.argsort(" in buried(figure=("jitter",)).advice
