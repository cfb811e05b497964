"""Seeded property tests of the geometry, against distances to the centre line."""

from types import SimpleNamespace

import numpy as np
import pytest
from matplotlib.transforms import Affine2D

from plotnine_twotone.render.canvas.renderers import offscreen, pixels_of
from plotnine_twotone.render.strokes.fills import fill, pass_paths
from plotnine_twotone.render.strokes.geometry import stroke_shapes
from plotnine_twotone.render.strokes.inputs import Arrow, Lines, Pen, Styles
from plotnine_twotone.render.strokes.overlaps import _reach

VIEW = np.array([0.0, 0, 100, 100])


def random_points(rng, count):
    """Steps of very different lengths, with repeats and reversals."""
    steps = 10 ** rng.uniform(-2, 1.5, count) * np.exp(2j * np.pi * rng.random(count))
    steps[rng.random(count) < 0.1] = 0
    back = np.flatnonzero(rng.random(count - 1) < 0.1)
    steps[back + 1] = -steps[back]
    return 50 + 50j + np.cumsum(steps)


def shapes_of(points, width, pen, dashes=(), alpha=1.0, path=None, core=0):
    zeros = np.zeros(len(points), int)
    lines = Lines(
        np.c_[points.real, points.imag], zeros if path is None else path, zeros
    )
    widths = np.array([[width], [core], [core or width]])
    styles = Styles(np.full((1, 4, 4), alpha), *widths, zeros[:1], ((0, dashes),))
    return stroke_shapes(lines, styles, pen, VIEW, 0.05)[0], styles


@pytest.mark.sampled(most=14)
@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("trend_pass", [True, False])
def test_the_stroke_is_what_lies_within_half_a_width(seed, trend_pass, monkeypatch):
    if not trend_pass:
        monkeypatch.setattr(
            "plotnine_twotone.render.strokes.geometry._trend_pass", lambda *_: []
        )
    rng = np.random.default_rng(seed)
    points, half = random_points(rng, 25), rng.uniform(1, 6)
    shapes, styles = shapes_of(points, 2 * half, Pen("round"))
    sheet = offscreen(300, 300)
    fill(sheet, *pass_paths(shapes, styles.colors)[:2], Affine2D().scale(3))
    cover = pixels_of(sheet)[..., 3]

    grid = (np.arange(300) + 0.5) / 3
    offset = (grid + 1j * grid[:, None])[..., None] - points[:-1]
    step = np.diff(points)
    share = ((offset * step.conj()).real / (np.abs(step) ** 2 + 1e-20)).clip(0, 1)
    distance = np.abs(offset - step * share).min(axis=-1)
    assert cover[distance < half - 0.4].min() > 180
    # The trend pass of a jittery path may fill the nooks of its outline.
    assert cover[distance > half * (1.6 if trend_pass else 1.02) + 0.4].max() == 0


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(150))
def test_any_input_gives_finite_shapes_near_the_view(seed):
    rng = np.random.default_rng(seed)
    count = rng.choice([2, 3, 8, 200])
    points = (
        50
        + 50j
        + (random_points(rng, count) - 50 - 50j)
        * 10.0 ** rng.choice([-9, -4, 0, 0, 3, 300])
    )
    points[rng.random(count) < 0.05] = np.nan
    arrow = Arrow(rng.uniform(0, 180), rng.uniform(0, 20), *(rng.random(3) < 0.6))
    pen = Pen(
        rng.choice(["butt", "round", "square"]),
        rng.choice(["round", "miter", "bevel"]),
        arrow=arrow if seed % 2 else None,
    )
    dashes = [(), (3.7, 1.6), (0, 2), (1, 0)][seed % 4 if seed % 3 else 0]
    path = np.cumsum(np.append(0, rng.random(count - 1) < 0.1))
    width, alpha = rng.uniform(0.01, 8), rng.choice([0.5, 1])
    core = width * rng.choice([0, 0.5, 1])
    shapes, _ = shapes_of(points, width, pen, dashes, alpha, path, core)
    assert shapes is None or np.abs(shapes.points).max() < 1e4


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize("turn", [0.9, -0.9])
def test_an_overlap_stops_short_only_on_the_inside_of_a_turn(side, turn):
    joins = SimpleNamespace(
        half=np.full(2, 4.0),
        length=np.ones(2),
        turn=np.array([0, turn]),
        heading=np.ones(2, complex),
    )
    stretches = SimpleNamespace(
        joins=joins, before=np.array([-1, 0]), joined=np.ones(2, bool)
    )
    # On the outside it may run on for half a half's width, and it takes half the room.
    room = 1 if side * turn > 0 else 1 + 2
    assert _reach(stretches, np.array([1]), side) == room / 2
