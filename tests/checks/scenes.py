"""Small plots for the tests of repair, and ways to read them."""

from unittest import mock

import numpy as np
import plotnine as p9

import plotnine_twotone as tt
from plotnine_twotone._compat import built, plots_in, undrawn_copy
from plotnine_twotone.checks.repair.plan import Plan
from tests.helpers import page, warnings_seen, xy

DARK, LIGHT = page("#202020"), page("#EBEBEB")
RAMP = page() + tt.annotation_image(np.linspace(0, 1, 50)[None], 0, 200, 0, 200)
"""From black on the left to white on the right."""


def line(y=100, **options):
    return p9.geom_line(*xy([10, 190], y), **options)


def dots(y=100, **options):
    return p9.geom_point(*xy([20, 100, 180], y), **options)


def words(y=100, **options):
    return p9.geom_text(*xy([20, 100, 180], y), label="Hi", **options)


def series(count, geom=p9.geom_line, **options):
    """Return a level line for each level of a mapped colour."""
    y = np.linspace(30, 170, count).repeat(2)
    _, data = xy([20, 180] * count, y, g=np.repeat(list("abcdefgh"[:count]), 2))
    return geom(p9.aes("x", "y", color="g"), data, **options)


def repaired(plot, **options):
    """Return the repaired plot, and the warnings about it."""
    with warnings_seen() as seen:
        result = tt.improve_contrast(plot, **options)
    return result, seen


def passes(plot, **options):
    with warnings_seen():
        return list(tt.check_contrast(plot, marks=True, **options).passes)


def geoms(plot):
    return [type(layer.geom).__name__ for layer in plot.layers]


def layer_data(plot):
    """Return the data of each layer of each plot, as they are drawn."""
    plot = undrawn_copy(plot)
    with warnings_seen():
        plot.draw()
    return [layer.data for part in plots_in(plot) for layer in built(part).layers]


def failures(plot, check=None, **options):
    """Return what `advised` does, sooner: no change is tried for the advice."""
    with mock.patch.object(Plan, "next_steps", return_value=[]):
        return advised(plot, check, **options).drop(columns="advice")


def advised(plot, check=None, **options):
    """Return the failing rows of `check_figure`, or those of one check."""
    with warnings_seen():
        table = tt.check_figure(plot, **options)
    return table[~table.passes & ((table.check == check) | (check is None))]


def severities(plot, check="contrast", **options):
    return list(failures(plot, check, **options).severity)


def improved(plot, **options):
    """Return the result of `improve_figure`, and the warnings about it."""
    with warnings_seen() as seen:
        result = tt.improve_figure(plot, **options)
    return result, seen
