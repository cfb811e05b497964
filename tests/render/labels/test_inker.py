"""The ink and the halo of a label whose background is stated."""

import numpy as np
import pytest

from plotnine_twotone.contrast.ink import Inks
from plotnine_twotone.contrast.threshold import threshold
from plotnine_twotone.render.labels.inker import LabelInker, Request, _failing
from plotnine_twotone.render.labels.label import Label

WHITE = np.full(3, 255, np.uint8)


def grey(level):
    return np.full(3, level, np.uint8)


def inked(color, recolor, **options):
    inks = Inks(threshold(4.5, "WCAG"), color, False, recolor)
    label = Label(0, 0, "a")
    LabelInker([Request(label, inks, background=WHITE)], **options)
    return label


# #767676 is the lightest grey with a ratio of 4.5 on white.
@pytest.mark.parametrize(
    ("level", "recolor", "has_halo"),
    [(0x76, False, False), (0x77, False, True), (0x77, True, False)],
)
def test_only_an_exact_colour_that_fails_gets_a_halo(level, recolor, has_halo):
    assert (inked(grey(level), recolor).halo is not None) == has_halo


@pytest.mark.parametrize(("halo", "count"), [(None, 1), (False, 1), (True, 0)])
def test_backgrounds_are_reported_unless_all_labels_have_halos(halo, count):
    reports = []
    inked(None, True, halo=halo, report=reports.append)
    assert len(reports) == count


def test_the_best_ink_there_is_does_not_fail():
    inks = Inks(threshold(15, "WCAG"), None, False)
    assert _failing(inks, np.array([0.3, 0.1])).tolist() == [
        [False, True],
        [True, False],
    ]
