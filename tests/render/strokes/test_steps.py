"""Each step from centre lines to outlines, against figures that are worked by hand."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest
import shapely
from matplotlib.transforms import Affine2D

from plotnine_twotone.render.ragged import as_xy
from plotnine_twotone.render.strokes.arrows import fit_heads
from plotnine_twotone.render.strokes.dashes import dash
from plotnine_twotone.render.strokes.edges import Stretches
from plotnine_twotone.render.strokes.fills import paths_of
from plotnine_twotone.render.strokes.geometry import _padded
from plotnine_twotone.render.strokes.head_design import Profile, head
from plotnine_twotone.render.strokes.hidden import Grid
from plotnine_twotone.render.strokes.inputs import Arrow, Pen, Styles
from plotnine_twotone.render.strokes.jitter import douglas_peucker
from plotnine_twotone.render.strokes.joins import (
    assign_passes,
    find_joins,
    on_clear_loop,
)
from plotnine_twotone.render.strokes.outline import core, halves, rims
from plotnine_twotone.render.strokes.overlaps import seam_edge
from plotnine_twotone.render.strokes.segments import clip, connect, steps
from plotnine_twotone.render.strokes.simplify import simplify
from plotnine_twotone.render.strokes.subpaths import CORE, FILL, LEFT, RIGHT

VIEW = np.array([-500.0, -500, 500, 500])
SQUARE = [5 + 5j, 25 + 5j, 25 + 25j, 5 + 25j, 5 + 5j]


def through(points, **columns):
    points = np.array(points, complex)
    zeros = np.zeros(len(points) - 1, np.intp)
    found = connect(points[:-1], points[1:], zeros, zeros, zeros)
    return replace(found, **{name: np.array(v) for name, v in columns.items()})


def bend(degrees, first=40, second=40, **columns):
    """Return two segments that meet at 0, the first along the x axis."""
    return through([-first, 0, second * np.exp(1j * np.radians(degrees))], **columns)


def styles_of(*widths, core=0, dashes=(), alpha=1.0):
    count, widths = len(widths), np.array(widths, float)
    colors = np.full((count, 4, 4), alpha)
    return Styles(
        colors,
        widths,
        np.full(count, core),
        widths,
        np.zeros(count, int),
        ((0, dashes),),
    )


def shape(subpaths):
    """Return the area that some subpaths fill."""
    paths = paths_of(subpaths, np.ones(len(subpaths), bool))
    fine = [p.to_polygons(Affine2D().scale(100))[0] / 100 for p in paths]
    return shapely.union_all([shapely.Polygon(xy).buffer(0) for xy in fine])


def centre_line(segments):
    return shapely.LineString(as_xy(np.append(segments.a, segments.b[-1])))


def test_a_missing_vertex_or_a_new_path_starts_a_piece():
    points = np.array([0, 1, np.nan, 3, 4, 4, 5, 6, 7], complex)
    start, piece = steps(points, np.array([0] * 7 + [1] * 2))
    assert start.tolist() == [0, 3, 5, 7] and np.diff(piece).astype(bool).tolist() == [
        1,
        0,
        1,
    ]


def test_a_closed_path_knows_its_length_and_is_joined_at_its_start():
    closed, open_ = through(SQUARE), through(SQUARE[:-1])
    assert closed.along.tolist() == [0, 20, 40, 60] and set(closed.loop) == {80}
    assert closed.following().tolist() == [1, 2, 3, 0]
    assert open_.following().tolist() == [1, 2, -1] and not open_.loop.any()


@pytest.mark.parametrize(
    "box",
    [
        (10, 0, 30, 30),
        (0, 10, 30, 30),
        (0, 0, 20, 30),
        (0, 0, 30, 20),
        (0, 0, 30, 30),
        (9, 9, 20, 20),
    ],
)
def test_clipping_keeps_what_is_in_the_box(box):
    clipped = clip(through(SQUARE), np.array(box, float))
    inside = centre_line(through(SQUARE)).intersection(shapely.box(*box))
    assert (
        clipped.length.sum() == pytest.approx(inside.length)
        and (clipped.length > 0).all()
    )


def test_the_view_is_padded_by_a_mitre_and_a_head():
    styles, view = styles_of(1, 4), np.array([0, 10, 100, 80])
    assert _padded(view, styles, Pen()).tolist() == [-5, 5, 105, 85]
    assert _padded(view, styles, Pen(join="miter"))[0] == -21
    assert _padded(view, styles, Pen(arrow=Arrow(30, 9, False, True, False)))[0] == -28


@pytest.mark.parametrize(
    ("degrees", "length", "mitred", "cut"),
    [
        (90, 4.1, True, 1),
        (90, 3.9, False, 0.8),
        (120, 4, False, 1),  # half of the shorter segment
        (120, 2.2, False, (1.1 - 0.75**0.5) / 0.5),  # as far as the other covers it
        (170, 40, False, 4),
    ],
)
def test_inner_edges_are_cut_back_as_far_as_there_is_room(degrees, length, mitred, cut):
    joins = find_joins(bend(degrees, second=length, style=[0, 1]), np.array([4, 2]))
    assert joins.turn[0] == pytest.approx(np.radians(degrees))
    assert (joins.mitred[0], joins.cut[0]) == (mitred, pytest.approx(cut))


STAR = 40 * np.exp(0.8j * np.pi * np.arange(6))


@pytest.mark.parametrize(
    ("points", "width", "is_clear"),
    [(SQUARE, 4, True), (SQUARE, 21, False), (SQUARE[:-1], 4, False), (STAR, 1, False)],
)
def test_only_a_roomy_convex_loop_cannot_touch_itself(points, width, is_clear):
    segments = through(points)
    assert (
        on_clear_loop(segments, find_joins(segments, np.array([width]))).all()
        == is_clear
    )


@pytest.mark.parametrize(
    ("points", "passes"),
    [
        (SQUARE, [0, 0, 0, 0]),
        ([0, 40, 80 + 40j, 40 + 80j], [0, 0, 1]),  # it reverses in x
        ([0, 40j, 1, 1 + 40j], [0, 1, 2]),  # hairpins
        ([0, 5, 5 + 5j, 10 + 5j], [0, 0, 1]),  # two tight turns
        ([0, 7, 7 + 7j, 14 + 7j], [0, 0, 0]),
        ([0, 40, 40 + 3j], [0, 0]),
    ],
)
def test_a_new_pass_starts_where_a_path_doubles_back(points, passes):
    segments = through(points)
    assert (
        assign_passes(segments, find_joins(segments, np.array([4]))).tolist() == passes
    )


def test_each_dash_is_a_piece_also_round_a_corner():
    dashed = dash(through([0, 9, 9 + 22j]), styles_of(2, dashes=(3, 1, 1, 1)), "butt")
    assert dashed.a == pytest.approx([0, 8, 9, 9 + 3j, 9 + 11j, 9 + 15j])
    assert dashed.b == pytest.approx([6, 9, 9 + 1j, 9 + 9j, 9 + 13j, 9 + 21j])
    assert dashed.piece.tolist() == [0, 1, 1, 2, 3, 4]


def test_dashes_too_many_to_see_are_a_solid_line():
    dashed = dash(through([0, 9e5]), styles_of(0.25, dashes=(0.5, 0.5)), "butt")
    assert (dashed.a.tolist(), dashed.b.tolist()) == ([0], [9e5])


@pytest.mark.parametrize("compact", [False, True])
@pytest.mark.parametrize("cap", ["butt", "round", "square"])
@pytest.mark.parametrize("degrees", [8, -25, 45, -90, 130])
def test_halves_that_only_abut_fill_the_stroke_once(degrees, cap, compact):
    segments, pen = bend(degrees), Pen(cap=cap, compact=compact)
    left, right = map(
        shape,
        halves(segments, find_joins(segments, np.array([6])), pen, np.zeros(2, bool)),
    )
    style = "flat" if cap == "butt" else cap
    true = centre_line(segments).buffer(3, 64, cap_style=style)
    assert left.intersection(right).area < 1e-6
    assert true.buffer(pen.join_tolerance + 0.01).contains(left.union(right))
    assert left.union(right).buffer(0.02).contains(true)
    assert left.area - right.area == pytest.approx(-9 * np.radians(degrees), rel=0.5)


@pytest.mark.parametrize(("degrees", "points"), [(10, 6), (25, 7), (45, 9)])
def test_a_slight_turn_takes_fewer_points_than_an_arc(degrees, points):
    segments = bend(degrees)
    _, outer = halves(
        segments, find_joins(segments, np.array([6])), Pen(), np.zeros(2, bool)
    )
    assert outer.size.tolist() == [points]


@pytest.mark.parametrize("degrees", [0, 20, -20, 50, -50, 80, -80])
@pytest.mark.parametrize("second", [40, 3])
@pytest.mark.parametrize("passes", [[0, 0], [0, 1]])
@pytest.mark.parametrize("cap", ["butt", "round"])
def test_overlaps_close_each_seam_and_stay_hidden(degrees, second, passes, cap):
    segments = bend(degrees, second=second, paint_pass=passes)
    joins = find_joins(segments, np.array([6]))
    bare, lapped = (
        halves(segments, joins, Pen(cap=cap), np.full(2, flag))
        for flag in (False, True)
    )
    whole = shapely.union_all([shape(half) for half in bare])
    left, right = map(shape, lapped)
    assert left.union(right).difference(whole.buffer(0.02)).area < 0.02

    # The left half runs under the right one, but not as far as its outer edge.
    assert left.contains(shapely.Point(-20, -1.6)) and not left.contains(
        shapely.Point(-20, -1.7)
    )
    if passes[1] and second == 40:
        ahead = np.exp(1j * np.radians(degrees))
        for half, side in zip(lapped, (1j, -1j), strict=True):
            probe = (1 + 0.5 * side) * ahead
            assert shape(half[:1]).contains(shapely.Point(probe.real, probe.imag))


def seam_of(segments, cap="butt"):
    joins = find_joins(segments, np.array([4]))
    whole = Stretches(
        segments, joins, Pen(cap=cap), np.ones(len(segments), bool), joins.half
    )
    return seam_edge(whole).points


def test_the_seam_keeps_clear_of_where_passes_meet_and_runs_into_a_round_cap():
    assert seam_of(bend(0), "round") == pytest.approx(
        [-40 - 1.1j, -1.1j, 40 - 1.1j, 42]
    )
    found = seam_of(bend(0, second=2, paint_pass=[0, 1]))
    assert found == pytest.approx([-40 - 1.1j, -1.1 - 1.1j, 0, 0, 0.5 - 1.1j, 2 - 1.1j])


@pytest.mark.parametrize(("degrees", "points"), [(25, 3), (35, 4), (-80, 3), (-170, 5)])
def test_the_seam_takes_one_point_at_a_slight_turn_or_a_mitre(degrees, points):
    assert len(seam_of(bend(degrees))) == points


@pytest.mark.parametrize(("way", "depth"), [(-1, 0.55), (1, 1.1)])
def test_the_seam_stops_short_of_the_centre_of_a_tight_bend(way, depth):
    # An arc of radius 1, in steps of half a radian, which turns right for -1.
    arc = through(np.exp(0.5j * way * np.arange(6)))
    assert abs(seam_of(arc)[0] - arc.a[0]) == pytest.approx(depth, abs=0.01)
    assert len(seam_of(arc)) == 6 or way > 0  # inside a bend, one point serves


@pytest.mark.parametrize(
    ("options", "widths", "laps"),
    [
        ({"degrees": 20, "second": 3.9}, (4, 4), True),
        ({"degrees": -20, "second": 3.9}, (4, 4), True),
        ({"degrees": 20, "second": 4.1}, (4, 4), False),
        ({"degrees": 60, "second": 3.9}, (4, 4), False),
        ({"degrees": 20, "second": 3.9}, (3.7, 4), True),
        ({"degrees": 20, "second": 3.9}, (3.5, 4), False),
    ],
)
def test_a_short_right_half_reaches_back_over_the_pass_before(options, widths, laps):
    segments = bend(**options, paint_pass=[0, 1], style=[0, 1])
    _, right = halves(
        segments, find_joins(segments, np.array(widths)), Pen(), np.ones(2, bool)
    )
    later = shape(right[1:])
    assert later.contains(shapely.Point(-0.85, -1.4)) == laps
    assert not later.contains(shapely.Point(-1.2, -1.8))


def test_a_wide_half_runs_under_a_narrow_one_without_showing():
    segments = bend(0, paint_pass=[0, 1], style=[0, 1])
    left, _ = halves(
        segments, find_joins(segments, np.array([8, 4])), Pen(), np.ones(2, bool)
    )
    assert min(abs(left[:1].points - (1 + 1.7j))) < 1e-9


@pytest.mark.parametrize("degrees", [60, -60])
def test_the_cores_of_two_passes_share_out_their_join(degrees):
    segments, styles = bend(degrees, paint_pass=[0, 1]), styles_of(8, core=4)
    (both,) = core(segments, styles, Pen(), np.zeros(2, bool))
    first, second = shape(both[:1]), shape(both[1:])
    true = centre_line(segments).buffer(2, 64, cap_style="flat")
    assert first.intersection(second).area < 0.01
    assert first.area + second.area == pytest.approx(true.area, abs=0.05)


def test_rims_go_round_a_round_cap():
    parts = rims(bend(0), styles_of(8, core=4), Pen(cap="round"), np.zeros(2, bool))
    assert sum(shape(rim).area for rim in parts) == pytest.approx(
        80 * 4 + np.pi * 12, abs=0.1
    )


@pytest.mark.parametrize(
    ("angle", "length", "closed", "fork", "neck"),
    [
        (30, 20, False, 2, 2 + (1 + 0.75**0.5) * 2),  # where the barbs leave the shaft
        (30, 1, False, 2, 2 + 0.75**0.5 + 0.5),
        (
            10,
            20,
            True,
            3,
            3 + 20 * np.cos(np.pi / 18) - np.sin(np.pi / 18),
        ),  # cut blunt
        (60, 20, True, 0.75**-0.5, 0.75**-0.5 + 10 + 0.75**0.5),
        (60, 0.9, True, 0.75**-0.5, 0.75**-0.5 + 0.45 + 0.75**0.5),
        (150, 20, False, 2, 4),
    ],
)
@pytest.mark.parametrize("half", [1, 2.5])
def test_the_profile_of_a_head(angle, length, closed, fork, neck, half):
    profile = Profile(Arrow(angle, length * half, False, True, closed), half)
    assert (profile.fork, profile.neck) == pytest.approx((fork * half, neck * half))
    assert profile.solid == (closed and length > 1)


def tones_of(arrow, half, core=0, overlapped=False):
    parts = head(arrow, half, core, overlapped)
    return {
        tone: shapely.union_all(
            [shapely.Polygon(as_xy(p)).buffer(0) for t, p in parts if t == tone]
        )
        for tone, _ in parts
    }


@pytest.mark.parametrize(
    ("half", "length", "core", "keylines"),
    [
        (0.8, 30, 0, 0.8),
        (1.5, 30, 0, 1),
        (3, 30, 0, 1.8),
        (3, 4, 0, None),
        (2, 30, 1, 1.4),
        (3, 4, 1, None),
    ],
)
def test_the_keylines_of_a_closed_head(half, length, core, keylines):
    tones = tones_of(Arrow(30, length, False, True, True), half, core)
    neck = Profile(Arrow(30, length, False, True, True), half).neck

    # The head is an equilateral triangle, whose inradius is a third of its height.
    inset = keylines or neck / 3 * (2 / 5 if core else 1 / 3)
    assert tones[CORE if core else RIGHT].bounds[0] == pytest.approx(
        2 * inset, abs=0.02
    )


@pytest.mark.parametrize(("opacity", "laps"), [(255, True), (128, False)])
def test_a_head_s_tones_run_under_later_ones_unless_those_are_translucent(
    opacity, laps
):
    arrow = Arrow(30, 30, False, True, True, (9, 9, 9, opacity))
    bare, lapped = tones_of(arrow, 2), tones_of(arrow, 2, overlapped=True)
    assert bare[LEFT].intersection(bare[RIGHT]).area < 0.1
    assert lapped[LEFT].intersection(bare[RIGHT]).area > 20
    assert lapped[RIGHT].intersection(bare[LEFT]).area < 0.1
    assert (lapped[RIGHT].intersection(bare[FILL]).area > 10) == laps


def test_a_shaft_that_bends_into_its_head_ends_in_a_stub_along_it():
    arrow = Arrow(30, 10, False, True, True)
    segments = through([-40 - 4j, -4j, 0])
    shafts, (heads,) = fit_heads(segments, styles_of(4), arrow, np.ones(1, bool))
    neck = Profile(arrow, 2).neck
    entry = -np.sqrt(neck**2 - 16) - 4j
    assert heads.backward == pytest.approx(entry / neck)
    assert shafts.b == pytest.approx([entry, entry * (1 - 1 / neck)])
    assert shafts.along == pytest.approx([0, 40 + entry.real])


def test_the_grid_for_hidden_shapes_covers_what_is_in_view():
    shapes = SimpleNamespace(
        points=np.array([10 + 20j, 300 + 60j]), line=np.array([0, 4])
    )
    grid = Grid.over(shapes, np.array([0, 30, 100, 200]))
    assert (grid.low.tolist(), grid.size.tolist()) == ([8, 29], [93, 34])


@pytest.mark.parametrize(("count", "left"), [(127, 127), (128, 2)])
def test_only_long_lines_are_simplified(count, left):
    points = np.append(np.full(300, np.nan), np.arange(count)) + 0j
    zeros = np.zeros(len(points), int)
    kept, _ = simplify(points, zeros, zeros, 0.1)
    assert len(np.unique(kept[np.isfinite(kept)])) == left


def test_douglas_peucker_keeps_what_strays_from_each_span():
    points = (
        np.array([0, 1 + 1.1j, 2 + 2j, 3 + 1j, 4, 5 - 0.2j, 6, 7 + 0.4j, 8]) * (1 + 2j)
        + 9j
    )
    keep = np.array([0, 0, 0, 1, 0, 0, 0, 1], bool)
    tolerance = np.array([0.3] * 6 + [1, 1]) * 5**0.5
    found = douglas_peucker(points[:-1], points[1:], keep, tolerance)
    assert np.flatnonzero(found).tolist() == [1, 3, 7]
