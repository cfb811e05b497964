"""The course of the lines that are named."""

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from plotnine import aes

from plotnine_twotone._compat import built
from plotnine_twotone.geoms.parts.text.naming.vertices import (
    LINE,
    continued,
    vertices_of,
)
from tests.helpers import page, xy

ROWS = xy([10.0, 20, 30], [5.0, 7, 7], top=[9.0, 9, 7], g="a")[1]
BAND = aes("x", ymin="y", ymax="top")
NAN, INF = np.nan, np.inf


@pytest.mark.parametrize(
    ("layer", "vertices"),
    [
        (p9.geom_ribbon(BAND, ROWS), [(10, 7), (20, 8), (30, NAN)]),
        (p9.geom_ribbon(BAND, ROWS, fill="none"), [(10, 9), (20, 9), (30, 7)]),
        (p9.geom_line(aes("x", "y", fill="g"), ROWS), [(10, 5), (20, 7), (30, 7)]),
        (p9.geom_hline(yintercept=4), [(-INF, 4), (INF, 4), (NAN, NAN)]),
        (p9.geom_vline(xintercept=4), [(4, -INF), (4, INF), (NAN, NAN)]),
        (
            p9.geom_segment(aes("x", "y", xend="top", yend="x"), ROWS[:1]),
            [(10, 5), (9, 10), (NAN, NAN)],
        ),
    ],
)
def test_lines_and_the_middles_of_bands(layer, vertices):
    plot = page() + layer
    plot.draw()
    np.testing.assert_equal(
        vertices_of(built(plot).layers[0])[["x", "y"]].values, vertices
    )


def line(x, name=1, group=1):
    return xy(x, 5.0, PANEL=1, group=group)[1].assign(**{LINE: name})


@pytest.mark.parametrize(
    ("more", "by_x", "x", "groups"),
    [
        (line([4, 6], group=7), True, [4, 6], [3, 3]),
        (line([6, 9]), True, [6, 9, 5], [3, 3, 3]),  # with a gap between
        (line([3, 6]), True, [], []),  # alongside
        (line([6, 9]), False, [], []),
        (line([3, 6], name=9), True, [3, 6], [8, 8]),
        (line([]), True, [], []),
    ],
)
def test_another_layer_continues_a_line_or_adds_one(more, by_x, x, groups):
    rows = pd.concat([line([1, 4], group=3), line([1, 4], name=2, group=5)])
    added = continued(rows, more, by_x)[4:]
    assert (list(added.x), list(added.group)) == (x, groups)
    assert added.y.isna().sum() == (len(x) == 3)
