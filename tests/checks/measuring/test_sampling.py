"""Samples of plain matplotlib artists, on a page whose data units are points."""

import numpy as np
import pytest
from matplotlib.collections import EllipseCollection, LineCollection, PolyCollection
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox

import plotnine_twotone as tt
from plotnine_twotone.checks.measuring import samples as table
from plotnine_twotone.checks.measuring.backgrounds import PanelColors
from plotnine_twotone.checks.measuring.measurement import measure
from plotnine_twotone.checks.measuring.sampling import area_samples, samples_of
from plotnine_twotone.render.canvas.renderers import offscreen
from tests.helpers import page, xy

CANVAS = offscreen(200, 200, 144)


@pytest.fixture
def ax():
    figure = Figure((100 / 72, 100 / 72), dpi=144)
    return figure.add_axes((0, 0, 1, 1), xlim=(0, 100), ylim=(0, 100))


def sampled(artist, areas=False):
    (found,) = samples_of([artist], CANVAS, areas, False)
    return found


def box(left, right, bottom=10, top=50):
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def test_lines_have_a_sample_for_each_point_of_their_length(ax):
    paths = [[(10, 20), (40, 20)], [(50, 10), (50, 30)]]
    lines = LineCollection(paths, colors=["red", "blue"], linewidths=[2, 4], alpha=0.2)
    found = sampled(ax.add_collection(lines))
    samples = found.samples
    assert samples.position[[0, -1]] == pytest.approx(
        [10.5 + 20j, 50 + 29.5j], abs=0.03
    )
    assert np.bincount(samples.mark, samples.weight)[-2:] == pytest.approx([30, 20])
    assert samples.radius[[0, -1]].tolist() == [1, 2]
    assert samples.own_ink[[0, -1]].tolist() == [[255, 0, 0, 51], [0, 0, 255, 51]]
    assert found.normal[[0, -1]] == pytest.approx([1j, -1])


def test_points_in_view_have_a_sample_as_wide_as_they_are(ax):
    points = ax.scatter(
        [20, 120], [30, 30], s=64, c="red", edgecolors="blue", linewidths=2
    )
    (sample,) = sampled(points).samples
    assert (sample.position, sample.radius, sample.weight) == pytest.approx(
        (20 + 30j, 5, 10)
    )
    assert sample.inks[[table.OWN, table.EDGE], :3].tolist() == [
        [255, 0, 0],
        [0, 0, 255],
    ]


def test_the_rings_of_our_points_are_inks_and_two_of_one_tone_are_one():
    plot = page() + tt.geom_point_dual(*xy([50], [50]), rim=2)
    plot += tt.geom_point_dual(*xy([150], [50]), rim=2, color1="red", color2="red")
    both, red = (layer.samples[0] for layer in measure(plot)[0].marks.values())
    rings = [table.FIRST, table.SECOND]
    assert both.widths[rings].tolist() == [2, 2] and red.widths[rings].tolist() == [
        4,
        0,
    ]
    assert (
        both.inks[rings, 0].tolist() == [255, 0] and 6 < both.radius == red.radius < 7
    )


def test_a_border_knows_its_fill(ax):
    shape = ax.add_collection(
        PolyCollection([box(10, 30)], facecolors="red", edgecolors="k")
    )
    samples = sampled(shape, areas=True).samples
    assert samples.is_filled_border.all() and samples.weight.sum() == pytest.approx(120)
    assert (samples.fill == [255, 0, 0, 255]).all()


def test_an_area_is_probed_only_inside_itself(ax):
    (samples,) = area_samples(
        [ax.add_collection(PolyCollection([box(10, 30)]))], CANVAS
    )
    probes = samples.probes()
    is_inside = (np.abs(probes.real - 20) < 9.5) & (np.abs(probes.imag - 30) < 19.5)
    assert (samples.on_mark == is_inside).all() and is_inside.any()


def test_the_fill_of_thin_bars_is_what_their_outline_leaves(ax):
    bars = PolyCollection(
        [box(x, x + 2) for x in (10, 20)], edgecolors="k", linewidths=1.5
    )
    (samples,) = area_samples([ax.add_collection(bars)], CANVAS)
    assert samples.widths[:, table.OWN] == pytest.approx(0.5)


@pytest.mark.skipif(
    not hasattr(EllipseCollection, "get_widths"), reason="matplotlib 3.9"
)
def test_ellipses_are_sampled_round_their_edges(ax):
    dots = EllipseCollection(
        [20], [10], [0], units="xy", offsets=[(50, 40)], offset_transform=ax.transData
    )
    (samples,) = area_samples([ax.add_collection(dots)], CANVAS)
    away = samples.position - (50 + 40j)
    assert np.hypot(away.real / 10, away.imag / 5) == pytest.approx(1, abs=0.04)


def test_the_colour_behind_a_place_ignores_a_thin_line_and_a_point_may_have_two():
    rgba = np.full((80, 80, 4), 255, np.uint8)
    rgba[:, 20:22, :3], rgba[:, 50:, :3] = 0, 90
    colors = PanelColors(rgba, Bbox([[0, 0], [80, 80]]), 2)
    assert colors.near(np.array([10.5, 30]) + 20j, 1)[:, 0].tolist() == [255, 90]
    assert colors.on_circles(np.array([25 + 20j]), np.array([3]))[0, :, 0].tolist() == [
        90,
        255,
    ]
