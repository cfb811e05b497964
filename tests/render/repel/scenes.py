"""Repelled labels, and ways to read where they are."""

import numpy as np
import pandas as pd
from plotnine import aes

import plotnine_twotone as tt
from benchmarks.placement import leaders_in
from tests.helpers import drawn

MAPPING = aes("x", "y", label="t")


def table(rows):
    return pd.DataFrame(rows, columns=["x", "y", "t"])


def repel(rows=None, geom=tt.geom_text_contrast, **options):
    """Return a layer of 8 pt labels, for rows of x, y and text."""
    data = None if rows is None else table(rows)
    return geom(MAPPING, data, repel=True, **{"size": 8} | options)


def boxes(ax):
    """Return the corners of each text in points: (n, 2, 2)."""
    found = [t.get_window_extent().get_points() for t in ax.texts if t.get_visible()]
    return np.array(found) * 72 / ax.figure.dpi


def placed(plot):
    """Return the boxes of a plot's labels, and its leaders from text to point."""
    (ax,) = drawn(plot).axes
    return boxes(ax), leaders_in(ax)


def overlaps(found):
    low, high = found.swapaxes(0, 1)
    meets = ((low[:, None] < high) & (high[:, None] > low)).all(axis=2)
    return meets.sum() - len(found)


def gaps(found, xy):
    """Return the distance from each box, in rows, to each point."""
    xy = np.asarray(xy, float)
    return np.linalg.norm(xy.clip(found[:, None, 0], found[:, None, 1]) - xy, axis=2)
