"""Repelled labels whose points have been moved by a position that they lack."""

import pandas as pd
import plotnine as p9
import pytest
from plotnine import aes

import plotnine_twotone as tt
from tests.helpers import page, warnings_seen

ROWS = pd.DataFrame(
    {
        "x": [50, 50, 150, 150],
        "y": [40, 80, 120, 160],
        "name": [*"abcd"],
        "g": [*"uvuv"],
    }
)
PLACE = aes("x", "y", group="g")
JITTER = p9.position_jitter(width=20, height=0, random_state=1)
DODGE = p9.position_dodge(width=30)


def points(position):
    return p9.geom_point(PLACE, ROWS, position=position)


def names(rows=ROWS, **options):
    mapping = aes("x", "y", group="g", label="name")
    return tt.geom_text_contrast(mapping, rows, repel=True, **options)


@pytest.mark.parametrize(
    ("layers", "count"),
    [
        ([points(JITTER), names()], 4),
        ([names(), points(DODGE)], 4),
        ([points(JITTER), names(ROWS[2:], position=JITTER)], 2),
        ([points(JITTER), names(ROWS.assign(name=["a", "", "", ""]))], 1),
        ([points(JITTER), names(position=JITTER, nudge_y=7.3)], 0),
        ([points(DODGE), names(position=DODGE)], 0),
        ([points(JITTER), points("identity"), names()], 0),
        ([points(JITTER), names(point_padding=None)], 0),
        ([points(JITTER), names(ROWS.assign(y=ROWS.y + 5))], 0),
        ([points(p9.position_nudge(x=0.2)), names()], 0),
        ([points(p9.position_nudge(x=0.4)), names()], 4),
    ],
)
def test_a_warning_counts_the_labels_that_are_left_behind(layers, count):
    with warnings_seen() as seen:
        (page() + layers).draw()
    assert [f"{count} of the labels point where no" in m for m in seen] == [
        True
    ] * bool(count)


def test_labels_that_are_left_behind_do_not_pass_the_check():
    with warnings_seen():
        report = tt.check_figure(page("white") + points(JITTER) + names())
    assert "unclear" in set(report[report.severity == "serious"].check)
