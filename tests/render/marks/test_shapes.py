"""Nesting, shared borders and the sizes of markers, on arrays."""

import numpy as np
import pytest
from matplotlib.figure import Figure

from plotnine_twotone.render.marks.borders import without_shared_steps
from plotnine_twotone.render.marks.discs import marker_discs, scatters
from plotnine_twotone.render.marks.nesting import nesting_depths
from plotnine_twotone.render.strokes.inputs import Styles

UNIT = np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)], float)


def test_a_boundary_is_as_deep_as_the_boundaries_of_its_shape_round_it():
    outer, lake, island, apart = (
        UNIT * 9,
        UNIT * 7 + 1,
        np.add(UNIT, (2, 5)),
        np.add(UNIT, (20, 3)),
    )
    boundaries = [lake, apart, outer, island, island]
    assert nesting_depths(boundaries, np.array([0, 0, 0, 0, 1])).tolist() == [
        1,
        0,
        0,
        2,
        0,
    ]


@pytest.mark.parametrize(
    ("widths", "alphas", "dashes", "is_dropped"),
    [
        ((1, 1), (0.5, 0.5), (1, 1), True),  # they look the same
        ((1, 2), (0.5, 1), (1, 0), True),  # the later one hides it
        ((2, 1), (1, 1), (0, 0), False),
        ((1, 2), (1, 0.5), (0, 0), False),
        ((1, 2), (1, 1), (0, 1), False),
    ],
)
def test_a_shared_border_is_left_to_the_later_shape_if_that_covers_it(
    widths, alphas, dashes, is_dropped
):
    widths = np.array(widths, float)
    colors = np.ones((2, 4, 4)) * np.reshape(alphas, (2, 1, 1))
    styles = Styles(
        colors, widths, 0 * widths, widths, np.array(dashes), ((0, ()), (0, (2, 2)))
    )
    path = np.repeat([0, 1], 5)
    xy, source = without_shared_steps(
        np.vstack([UNIT, np.add(UNIT, (1, 0))]), path, styles, path
    )
    # The step that both have is the first square's second.
    assert source[np.isnan(xy[:, 0])].tolist() == ([1] if is_dropped else [])


def test_markers_are_the_discs_that_hold_what_shows():
    ax = Figure().add_subplot()
    ax.scatter([1, np.nan], [2, 2], s=100, linewidths=2, zorder=1)
    ax.scatter([3], [4], s=100, marker="s", linewidths=0, zorder=2)
    ax.scatter([5], [6], s=100, alpha=0, zorder=2)
    ax.scatter([7], [8], s=100, zorder=9)
    xy, radius = marker_discs(scatters(ax, below=9))
    assert xy.tolist() == [[1, 2], [3, 4]]
    assert radius == pytest.approx([5 + 1, 5 * 2**0.5])
