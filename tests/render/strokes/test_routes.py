"""Each route and painter in the table of `strokes/__init__.py` earns its place.

Savings are counted in the points of an SVG file, or in calls. A bound lies between
the figure with the route and the figure without it.
"""

import re

import numpy as np
import plotnine as p9
import pytest
from scipy import ndimage

import plotnine_twotone as tt
from plotnine_twotone.render.strokes import compositing, dual_strokes, hidden
from tests.helpers import (
    BLUE,
    GREEN,
    RED,
    TONES,
    calls_of,
    near,
    page,
    render,
    saved,
    svg_paths,
    svg_points,
    xy,
)
from tests.render.strokes.test_strokes import PATHS, PT, T, inked, path

NOISE = np.random.default_rng(0).normal(size=20_000)


def test_a_plain_curve_is_two_beziers():
    curve = tt.geom_curve_dual(p9.aes(x=20, y=60, xend=180, yend=60), **TONES)
    left, right = svg_paths(page() + curve)
    assert [left.count("C"), left.count("L"), right.count("C")] == [1, 0, 4]


def test_a_dense_path_gives_up_its_finest_jitter():
    x, y = np.linspace(10, 190, 20_000), 100 + 0.15 * NOISE
    assert svg_points(page() + path(x, y, 6)) < 1000


def test_a_dense_path_does_so_beside_a_sparse_one_too():
    x = np.append(np.linspace(10, 190, 20_000), [10, 190])
    y = np.append(100 + 0.15 * NOISE, [20, 30])
    data = xy(x, y, g=y < 50)[1]
    layer = tt.geom_path_dual(p9.aes("x", "y", group="g"), data, size=6 * PT)
    assert svg_points(page() + layer) < 1000


def test_a_smooth_line_is_simplified():
    x = np.linspace(10, 190, 1500)
    assert svg_points(page() + path(x, 100 + 50 * np.sin(x / 30))) < 400


@pytest.mark.parametrize(("degrees", "points_per_turn"), [(15, 4), (45, 9)])
def test_a_round_join_takes_as_few_points_as_look_round(degrees, points_per_turn):
    def points(turns):
        headings = np.exp(0.5j * np.radians(degrees) * (-1) ** np.arange(turns + 1))
        corners = 20 + 100j + np.cumsum([0, *(12 * headings)])
        return svg_points(page() + path(corners.real, corners.imag))

    assert points(10) - points(2) <= 8 * points_per_turn


def test_what_is_out_of_view_is_left_out():
    x = np.arange(-1000, 1200, 20)
    assert svg_points(page() + path(x, 100 + 20 * (x % 40 == 0))) < 120


def test_stretches_that_are_far_apart_share_a_pass():
    turns = np.exp(2j * np.pi * np.linspace(0, 50, 1000)) * np.linspace(20, 90, 1000)
    coil = path(100 + turns.real, 100 + turns.imag, 1, linejoin="bevel")
    assert len(svg_paths(page() + coil)) == 2 * 10  # for 101 stretches


@pytest.mark.parametrize(("width", "decimals"), [(0.5, 3), (3, 2)])
def test_coordinates_are_rounded_to_what_can_be_printed(width, decimals):
    paths = "".join(svg_paths(page() + path(*PATHS["eight"], width)))
    assert max(map(len, re.findall(r"\.(\d+)", paths))) == decimals


def test_a_jagged_line_is_rounded_to_a_tenth_of_a_point():
    paths = "".join(svg_paths(page() + path(*PATHS["noisy"], 3)))
    assert max(map(len, re.findall(r"\.(\d+)", paths))) == 1


def test_a_box_is_one_pass():
    box = p9.annotate("rect_dual", xmin=20, xmax=180, ymin=20, ymax=180)
    assert len(svg_paths(page() + box)) == 2


def test_a_crowd_is_searched_from_the_top_with_the_same_result(monkeypatch):
    heights = 100 + 3 * NOISE[:300]
    plot = page() + tt.geom_hline_dual(yintercept=heights, linetype="dashed", size=1)
    calls = calls_of(monkeypatch, hidden, "uppermost")
    at_once = svg_paths(plot)
    monkeypatch.setattr(hidden, "_CROWD", 0)
    assert svg_paths(plot) == at_once
    whole, upper, lower = (len(shapes) for shapes, *_ in calls)
    assert upper + lower < 0.9 * whole


def test_the_layout_pass_works_out_no_shapes(monkeypatch):
    calls = calls_of(monkeypatch, dual_strokes, "stroke_shapes")
    saved(page() + path(*PATHS["corner"]))
    assert len(calls) == 1


@pytest.mark.parametrize(("count", "groups"), [(3, 3), (150, 0)])
@pytest.mark.parametrize("name", ["line", "box"])
def test_lines_and_boxes_are_composited_only_if_they_are_few(name, count, groups):
    low = list(np.arange(count) + 9)
    layer = tt.geom_hline_dual(yintercept=low, alpha=0.5)
    if name == "box":
        corners = {"xmin": low, "xmax": 190, "ymin": low, "ymax": 190}
        layer = p9.annotate("rect_dual", **corners, alpha=0.5)
    assert saved(page() + layer, "svg").count(b'<g opacity="0.5">') == groups


@pytest.mark.sampled(most=2)
@pytest.mark.parametrize("style", ["split", "rimmed"])
@pytest.mark.parametrize("join", ["mitre", "round"])
def test_no_spot_of_many_translucent_boxes_is_painted_twice(style, join):
    x, y = np.mgrid[8:190:16, 8:190:16].reshape(2, -1).tolist()
    sides = np.random.default_rng(0).uniform(0.5, 10, (2, len(x)))
    corners = {"xmin": x, "xmax": x + sides[0], "ymin": y, "ymax": y + sides[1]}
    look = {"color": "red", "style": style, "linejoin": join, "size": 1, **TONES}
    opaque, faint = (
        render(page() + p9.annotate("rect_dual", **corners, **look, alpha=a), dpi=288)
        for a in (1, 0.5)
    )
    assert np.abs(faint[..., 1] - (opaque[..., 1] + 255) / 2).max() < 40


def test_translucent_paths_are_prepared_together(monkeypatch):
    calls = calls_of(monkeypatch, compositing, "pass_paths")
    bars = p9.annotate("errorbar_dual", x=list(range(150)), ymin=9, ymax=99, alpha=0.5)
    saved(page() + bars)
    assert len(calls) == 1


def test_curves_that_are_out_of_view_are_left_out():
    x = [20, 420, -420]
    curves = p9.annotate("curve_dual", x=x, xend=np.add(x, 160), y=60, yend=60)
    assert len(svg_paths(page() + curves)) == 2


def test_a_translucent_tangle_is_one_group_in_a_vector_file():
    plot = page() + path(*PATHS["eight"], alpha=0.5)
    assert saved(plot, "svg").count(b'<g opacity="0.5">') == 1
    assert saved(plot, "pdf").count(b"/S /Transparency") == 1


def test_overlaps_of_a_long_path_are_cut_away_tile_by_tile(monkeypatch):
    calls = calls_of(monkeypatch, compositing, "_uncovered")
    mapping, data = xy(*PATHS["eight"], a=0.4 + 0.1 * T)
    layer = tt.geom_path_dual(p9.aes(**mapping, alpha="a"), data, size=8 * PT, **TONES)
    pixels = render(page() + layer + p9.scale_alpha_identity())
    assert max(len(stack) for (stack,) in calls) < 100  # of 600 subpaths

    line = inked(render(page() + path(*PATHS["eight"])))
    through = pixels[ndimage.binary_erosion(line, iterations=2), 1]
    assert through.min() > 120 and np.median(through) < 155
    assert near(pixels[~ndimage.binary_dilation(line, iterations=2)], GREEN).all()


def test_the_tones_of_a_jittery_line_part_along_its_trend():
    pixels = render(
        page() + path(20 + 160 * T + 0.8 * NOISE[300:600], 100 + 0.8 * NOISE[:300])
    )
    above, below = pixels[193:196, 60:340], pixels[204:207, 60:340]
    assert near(above, RED, 60).mean() > 0.9 and near(below, BLUE, 60).mean() > 0.9


def test_short_steps_of_changing_colour_leave_no_seams():
    """Each is a pass of its own, which overlaps join to the next."""
    count = 60
    mapping, data = xy(np.linspace(30, 170, count), 100.0)
    shades = ["#FF0000", "#FE0000"] * (count // 2)
    layer = tt.geom_path_dual(mapping, data, size=16 * PT, color1=shades, color2="blue")
    for kind in ("png", "pdf"):
        pixels = render(page() + layer, kind)[:, 70:330]
        assert near(pixels[188:198], RED, 16).all()
        assert near(pixels[202:212], BLUE, 16).all()


def test_no_tone_shows_through_a_fainter_one():
    x = np.linspace(10, 190, 40)
    tones = {"color1": "#FF0000", "color2": "#0000FF20"}
    zigzag = tt.geom_path_dual(
        *xy(x, 100 + 20 * (-1) ** np.arange(40)), size=2, **tones
    )
    pixels = render(page() + zigzag, dpi=288)[360:440]
    faint_blue = near(pixels, (0, 223, 32), 4)
    assert faint_blue.sum() == pytest.approx(near(pixels, RED, 4).sum(), rel=0.3)
