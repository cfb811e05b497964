"""Each threshold of what an outline may cover, from both sides."""

import numpy as np
import plotnine as p9
import pytest

from plotnine_twotone.checks.judging.occlusion import spoils
from tests.checks.samples import layer, measurement_of, spots, stroke


def points_below(positions, radius=2):
    below = layer(spots(positions, radius=radius), p9.geom_point)
    (measured,) = measurement_of(below).marks.values()
    return measured


@pytest.mark.parametrize(("crossed", "expected"), [(2, False), (3, True)])
def test_rims_may_cross_a_tenth_of_the_points(crossed, expected):
    heights = np.where(np.arange(20) < crossed, 100, 150)
    below = points_below(20.5 + 5 * np.arange(20) + 1j * heights, radius=4)
    assert spoils(stroke(), np.full(100, 2.0), below) == expected


@pytest.mark.parametrize(("reach", "expected"), [(5.9, False), (6.1, True)])
def test_rings_leave_a_quarter_of_a_lone_points_radius(reach, expected):
    below = points_below([103 + 100j, 20 + 20j], radius=4)
    assert spoils(spots([100 + 100j]), np.array([reach]), below) == expected
