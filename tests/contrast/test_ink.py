"""The inks that a label may take, and the halo for each."""

import numpy as np

from plotnine_twotone.contrast.ink import Inks
from plotnine_twotone.contrast.threshold import threshold
from tests.helpers import ratio

NAVY = np.array([0, 0, 128], np.uint8)


def inks(value, color=NAVY, as_pair=True):
    return Inks(threshold(value, "WCAG"), color, as_pair)


def test_the_halo_is_the_pairs_other_tone_if_the_ink_reads_on_it():
    dark, light = inks(3).on(1, 1), inks(3).on(0, 0)
    reached = float(ratio(dark, light))
    assert inks(reached - 0.1).halo_for(dark, 1).tolist() == light.tolist()
    assert inks(reached + 0.1).halo_for(dark, 1).tolist() == [255, 255, 255]


def test_an_ink_that_cannot_reach_its_threshold_is_the_best_there_is():
    assert inks(15, as_pair=False).on(0.3, 0.3).tolist() == [0, 0, 0]
