"""Repelled labels, and ways to read where they are."""

import numpy as np
import pandas as pd
from plotnine import aes

import plotnine_twotone as tt
from benchmarks.placement import leaders_in
from plotnine_twotone.render.canvas.boxes import upright
from plotnine_twotone.render.repel.occupancy import Occupancy, SummedAreaTable, discs
from plotnine_twotone.render.repel.options import Repel
from plotnine_twotone.render.repel.scene import Boxes, Candidates, Scene, Targets
from plotnine_twotone.render.surroundings.marks import Dots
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


def scene_of(points, dots=(), box=(), target=(), fixed=(), size=200 + 120j, **options):
    """Return a blank panel with a label for each point, and further `dots`.

    A label is 20 by 8 points, and its letters 20 by 6. A marker has a radius of 2.
    `box` and `target` are other values for the columns of those tables.
    """
    points = np.array(points, complex)
    box = {
        "home": points,
        "rotation": 1 + 0j,
        "outer": 10 + 4j,
        "ink": 10 + 3j,
        "ink_offset": 0j,
        "slack": 0.0,
        "em": 8.0,
        "is_number": False,
        "is_boxed": False,
    } | dict(box)
    box["half"] = upright(box["outer"], box["rotation"])
    target = (
        {"point": points, "rim": 2.0, "clearance": 3.0, "padding": 0.0}
        | {
            "is_point": True,
            "is_nudged": False,
        }
        | dict(target)
    )
    box, target = (
        {name: np.resize(value, len(points)) for name, value in columns.items()}
        for columns in (box, target)
    )
    marked = np.append(points, dots)
    markers = Dots(marked, np.full(len(marked), 2.0))
    own = discs(points, target["clearance"] * target["is_point"], size)
    grids = (
        0 * own,
        discs(np.array(dots, complex), markers.radius[len(points) :], size),
        own,
    )
    limits = dict.fromkeys(["max_distance", "max_overlaps"], np.inf)
    usual = {
        "box_padding": 0,
        "direction": "both",
        "min_segment_length": 10,
        "head_room": 0,
    }
    centre, half = np.reshape(fixed, (-1, 2)).T + 0j
    return Scene(
        boxes=Boxes(**box),
        targets=Targets(**target),
        dots=markers,
        fixed=Candidates.fixed(centre, half, 0 * half),
        occupancy=Occupancy(
            np.zeros((*own.shape, 3), np.uint8),
            1,
            *(SummedAreaTable(g, 1) for g in grids),
        ),
        low=0j,
        high=size,
        options=Repel(**limits | usual | options),
    )
