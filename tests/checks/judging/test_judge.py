"""How the inks of one sample come to a contrast."""

from dataclasses import replace

import numpy as np
import pytest

from plotnine_twotone.checks.judging.judge import make_judge
from plotnine_twotone.checks.measuring.samples import FIRST, OWN, SECOND
from tests.checks.samples import as_bytes, stroke
from tests.helpers import ratio

JUDGE = make_judge("WCAG", None, "normal", None)


def contrast(samples):
    return JUDGE.grade(samples, samples.under, dpi=72).contrast.item()


def rimmed(first, second, rim, on):
    """Return a line of the background's colour between two rims, in pixels."""
    samples = stroke(on, on, length=1, width=2)
    samples.inks[:, [FIRST, SECOND]] = as_bytes(first), as_bytes(second)
    samples.widths[:, [FIRST, SECOND]] = rim
    return replace(samples, two_tone=np.ones(1, bool))


def test_a_line_under_a_pixel_wide_fades_with_its_width():
    assert contrast(stroke(length=1, width=1)) == pytest.approx(21)
    assert contrast(stroke(length=1, width=0.2)) == pytest.approx(
        ratio([204] * 3, [255] * 3)
    )


def test_rims_of_one_tone_count_where_they_lie_best_on_the_pixels():
    # At best a rim of 0.4 px lies in one pixel, and at worst it is shared by two.
    assert contrast(rimmed("black", "black", 0.4, "white")) == pytest.approx(
        ratio([153] * 3, [255] * 3)
    )


def test_two_tones_count_where_they_lie_worst():
    split = rimmed("white", "black", 0.5, "#808080")
    split.widths[:, OWN] = 0
    assert contrast(split) < 1.02  # in one pixel, they mix to the background
