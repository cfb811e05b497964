"""The shape of strokes, on the pixels: red on the left, blue on the right, on green."""

import io
import shutil

import numpy as np
import plotnine as p9
import pytest
import shapely
from PIL import Image
from scipy import ndimage

import plotnine_twotone as tt
from plotnine_twotone.render.strokes.jitter import douglas_peucker
from tests.helpers import (
    BLUE,
    FORMATS,
    GREEN,
    RED,
    TONES,
    at,
    near,
    page,
    render,
    saved,
    strays,
    xy,
)

STROKES = "plotnine_twotone.render.strokes"
PT = 1 / np.sqrt(np.pi)  # the size of a stroke one point wide
T = np.linspace(0, 1, 300)
NOISE = np.random.default_rng(0).normal(size=300)
PATHS = {
    "corner": ([20, 100, 180], [30, 170, 30]),
    "hairpin": ([20, 180, 20], [95, 100, 105]),
    "retrace": ([20, 180, 60], [100, 100, 100]),
    "repeats": ([20, 20, 100, 100, 100, 180], [30, 30, 150, 150, 150, 60]),
    "tight": (20 + 160 * T, 100 + 60 * np.sin(25 * T)),
    "noisy": (20 + 160 * T, 100 + 20 * NOISE),
    "jitter": (20 + 160 * T, 60 + 80 * T + NOISE),
    "eight": (100 + 80 * np.sin(2 * np.pi * T), 100 + 60 * np.sin(4 * np.pi * T)),
}


def path(x, y, width=8, **options):
    return tt.geom_path_dual(*xy(x, y), size=width * PT, **TONES | options)


def inked(pixels):
    return pixels[..., 1] < 128


@pytest.mark.sampled
@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("name", PATHS)
def test_hard_paths_fill_the_stock_outline_with_both_tones_and_no_seam(name, kind):
    stock = p9.geom_path(*xy(*PATHS[name]), size=8 * PT, lineend="round")
    expected = inked(render(page() + stock, kind))
    pixels = render(page() + path(*PATHS[name]), kind)
    assert strays(expected, inked(pixels), 2) == 0
    # The trend pass fills in the smallest notches between round joins.
    assert strays(inked(pixels), expected, 3 if name == "jitter" else 2) == 0
    inside = ndimage.binary_erosion(expected, iterations=3)
    # Where two legs part at a shallow angle, the gap between them fades in.
    parting = name in ("hairpin", "noisy")
    assert np.mean(pixels[inside, 1] > 25) < (0.005 if parting else 0.001)
    assert pixels[inside, 1].max() < (128 if parting else 80)
    assert 0.3 < near(pixels[inside], RED).sum() / inside.sum() < 0.65
    assert 0.3 < near(pixels[inside], BLUE).sum() / inside.sum() < 0.65


@pytest.mark.sampled
@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("name", PATHS)
def test_alpha_paints_nothing_twice(name, kind):
    plot = page() + path(
        *PATHS[name], alpha=0.5, arrow=p9.arrow(type="closed", length=0.4)
    )
    through = render(plot, kind)[..., 1]
    assert np.median(through[through < 200]) == pytest.approx(127, abs=2)
    assert (through < 115).sum() <= 0.002 * (through < 200).sum()


@pytest.mark.sampled
@pytest.mark.parametrize("size", [(200, 200), (500, 120), (120, 400)])
@pytest.mark.parametrize("degrees", [0, 20, 90, 135, 250])
def test_halves_are_equal_and_color1_is_on_the_left(degrees, size):
    centre, way = complex(*size) / 2, np.exp(1j * np.radians(degrees))
    ends = centre + 45 * way * np.array([-1, 1])
    pixels = render(page("#00FF00", *size) + path(ends.real, ends.imag, lineend="butt"))
    for channel, side, color in ((0, 1j, RED), (2, -1j, BLUE)):
        assert pixels[..., channel].sum() / 255 / 4 == pytest.approx(90 * 4, rel=0.02)
        spot = centre + 2 * side * way
        assert at(pixels, spot.real, spot.imag) == color


@pytest.mark.sampled
@pytest.mark.parametrize(
    ("width", "points"), [({}, 2.659), ({"size": 3}, 5.317), ({"linewidth": 2}, 4.268)]
)
@pytest.mark.parametrize("dpi", [100, 300])
def test_width_units(width, points, dpi):
    pixels = render(
        page() + tt.geom_hline_dual(yintercept=100.3, **TONES, **width), dpi=dpi
    )
    covered = (255 - pixels[:, 100, 1]).sum() / 255
    assert covered * 72 / dpi == pytest.approx(points, abs=0.1)


@pytest.mark.parametrize(
    ("cap", "extra"), [("butt", 0), ("round", np.pi * 100), ("square", 400)]
)
def test_a_cap_is_one_shape_in_two_tones(cap, extra):
    pixels = render(page() + path([50, 150], [100, 100], 20, lineend=cap))
    for channel in (0, 2):
        assert pixels[..., channel].sum() / 255 / 4 == pytest.approx(
            1000 + extra / 2, rel=0.01
        )


@pytest.mark.parametrize(
    ("options", "top"),
    [
        ({"linejoin": "round"}, 160),
        ({"linejoin": "mitre"}, 164.1),
        ({"linejoin": "bevel"}, 157.1),
        ({"linejoin": "mitre", "linemitre": 1.2}, 157.1),
    ],
)
def test_joins(options, top):
    pixels = render(page() + path([30, 100, 170], [80, 150, 80], 20, **options))
    assert 200 - np.nonzero(inked(pixels))[0].min() / 2 == pytest.approx(top, abs=0.7)


def test_a_closed_path_has_no_visible_start():
    x, y = np.array([40, 40, 160, 160]), np.array([40, 160, 160, 40])
    pictures = [
        render(page() + path(x[order], y[order], lineend="butt", linejoin="mitre"))
        for order in ([0, 1, 2, 3, 0], [2, 3, 0, 1, 2])
    ]
    assert np.abs(pictures[0] - pictures[1]).max() < 40


@pytest.mark.parametrize("cap", ["butt", "round"])
def test_dashes_are_even_and_in_step_round_a_circle(cap):
    turn = np.exp(2j * np.pi * T)
    circle = path(
        100 + 70 * turn.real, 100 + 70 * turn.imag, linetype="dashed", lineend=cap
    )
    pixels = render(page() + circle)
    dashes, count = ndimage.label(inked(pixels))
    assert count == round(2 * np.pi * 70 / (8 * 5.3))
    for channel in (0, 2):
        areas = ndimage.sum(pixels[..., channel], dashes, range(1, count + 1))
        assert np.ptp(areas) < 0.06 * areas.mean()


@pytest.mark.parametrize(
    ("linetype", "share"),
    [
        ("dashed", 0.7),
        (2, 0.7),
        ("longdash", 0.7),
        ("dotdash", 5 / 11),
        ("13", 0.25),
        ((0, (1, 1)), 0.5),
        ("blank", 0),
    ],
)
def test_line_types(linetype, share):
    pixels = render(
        page() + tt.geom_hline_dual(yintercept=100, linetype=linetype, **TONES)
    )
    assert near(pixels[198], RED, 127).mean() == pytest.approx(share, abs=0.04)


@pytest.mark.parametrize("linetype", [(1, (3, 2)), (9, (3, 2)), (2, (4, 1, 2, 1))])
def test_a_dash_offset_is_that_of_stock(linetype):
    ours = render(
        page() + path([10, 190], [100, 100], 4, linetype=linetype, lineend="butt")
    )
    stock = page() + p9.geom_path(*xy([10, 190], [100, 100]), size=4 * PT)
    figure = stock.draw()
    figure.axes[0].lines[0].set_linestyle(linetype)
    figure.savefig(file := io.BytesIO(), format="png", dpi=144)
    assert (inked(ours)[198] != inked(np.asarray(Image.open(file)))[198]).sum() < 12


@pytest.mark.parametrize("gap", [np.nan, np.inf])
def test_missing_values_break_a_path(gap):
    pixels = render(page() + path([20, 60, 100, 140, 180], [100, 100, gap, 100, 100]))
    assert ndimage.label(inked(pixels))[1] == 2
    assert inked(pixels)[:, 140:260].sum() == 0


def test_dashes_keep_their_place_when_the_view_cuts_the_line():
    def line(start):
        return render(page() + path([start, 190], [100, 100], 2, linetype=(0, (3, 2))))

    assert np.abs(line(0) - line(-1000)).max() < 5
    assert 0.5 < inked(line(-1e15))[199].mean() < 0.65


@pytest.mark.parametrize("alpha", [1, 0.5])
def test_output_is_vector_unless_raster_is_asked_for(alpha):
    vector = page() + path(*PATHS["eight"], alpha=alpha)
    raster = page() + path(*PATHS["eight"], alpha=alpha, raster=True)
    assert b"<image" not in saved(vector, "svg")
    assert b"/Subtype /Image" not in saved(vector, "pdf")
    assert saved(raster, "svg").count(b"<image") == 1
    assert strays(inked(render(raster, "pdf")), render(vector)[..., 1] < 200, 2) == 0


@pytest.mark.slow
def test_leaving_hidden_shapes_out_of_vector_files_changes_nothing(monkeypatch):
    x, y = 100 + np.random.default_rng(1).normal(0, 0.5, (2, 20_000)).cumsum(axis=1)
    plot = page() + path(x, y, 2.66)
    lean, size = render(plot, "pdf"), len(saved(plot, "svg"))
    assert size < 3 * len(saved(page() + p9.geom_path(*xy(x, y)), "svg"))
    monkeypatch.setattr(f"{STROKES}.dual_strokes._MANY_SUBPATHS", np.inf)
    assert len(saved(plot, "svg")) > 1.5 * size
    assert np.mean(np.abs(lean - render(plot, "pdf"))[inked(lean)] > 64) < 0.002


@pytest.mark.parametrize(
    ("curvature", "angle", "apex"),
    [(0.3, 90, (100, 124)), (-0.5, 90, (100, 60)), (0.5, 45, (128.3, 128.3))],
)
def test_curves_are_measured_on_the_page(curvature, angle, apex):
    ends = p9.aes(x=20, y=100, xend=180, yend=100)
    curve = tt.geom_curve_dual(ends, curvature=curvature, angle=angle, **TONES)
    pixels = render(page("#00FF00", 400, 200) + curve)
    assert at(pixels, apex[0], apex[1] + 0.8) == RED
    assert at(pixels, apex[0], apex[1] - 0.8) == BLUE


def test_ncp_is_the_number_of_points():
    curve = tt.geom_curve_dual(p9.aes(x=20, y=100, xend=180, yend=100), ncp=3, **TONES)
    pixels = render(page() + curve)
    assert at(pixels, 60, 112) != GREEN and at(pixels, 60, 118) == GREEN


@pytest.mark.sampled
@pytest.mark.parametrize("kind", ["png", "pdf"])
@pytest.mark.parametrize("curvature", [0.3, -0.6])
def test_a_curve_is_straightened_just_enough_to_stay_in_view(curvature, kind):
    ends = p9.aes(x=1, y=1, xend=9, yend=5)
    plot = p9.ggplot() + tt.geom_curve_dual(ends, curvature=curvature, **TONES)
    plot += [page().theme, p9.theme(figure_size=(8, 3))]
    ink = inked(render(plot, kind))
    assert ndimage.label(ink)[1] == 1
    assert ink[:2].any() if curvature > 0 else ink[-2:].any()
    zoomed = plot + p9.coord_cartesian(ylim=(1, 5))
    assert ndimage.label(inked(render(zoomed, kind)))[1] == 2


def test_formats_without_groups_get_shapes_that_do_not_overlap(monkeypatch):
    monkeypatch.setattr(f"{STROKES}.compositing.has_groups", lambda _: False)
    plot = page() + path(*PATHS["eight"], alpha=0.5)
    assert b"/Transparency" not in saved(plot, "pdf")
    bitmap, vector = render(plot), render(plot, "pdf")
    assert vector[..., 1].min() > 115
    assert vector.sum(axis=(0, 1)) == pytest.approx(bitmap.sum(axis=(0, 1)), rel=0.02)


@pytest.mark.parametrize(
    ("kind", "red", "blue"),
    [
        ("eps", b"1 0 0 setrgbcolor", b"0 0 1 setrgbcolor"),
        ("pgf", b"{1.000000,0.000000,0.000000}", b"{0.000000,0.000000,1.000000}"),
    ],
)
def test_such_a_format_gets_one_shape_for_each_tone(kind, red, blue):
    if kind == "pgf" and not shutil.which("xelatex"):
        pytest.skip("needs LaTeX")
    content = saved(page() + path(*PATHS["eight"], alpha=0.5), kind)
    assert content.count(red) == content.count(blue) == 1


@pytest.mark.parametrize("kind", FORMATS)
def test_an_opacity_that_changes_along_a_path_is_painted_once(kind):
    mapping, data = xy(*PATHS["eight"], a=np.where(T < 0.5, 0.3, 0.5))
    layer = tt.geom_path_dual(p9.aes(**mapping, alpha="a"), data, size=4, **TONES)
    through = render(page() + layer + p9.scale_alpha_identity(), kind)[..., 1]
    assert (
        through.min() > 110
        and min(near(through[..., None], v, 2).sum() for v in (127, 178)) > 999
    )


@pytest.mark.sampled(most=1)
@pytest.mark.parametrize("kind", FORMATS)
def test_a_translucent_path_is_painted_once_where_its_colour_changes(kind, monkeypatch):
    monkeypatch.setattr(f"{STROKES}.dual_strokes._FEW_PATHS", 0)  # as one of many
    tones = {"color1": ["#FF0000", "#C00000"] * 3, "color2": ["#0000FF", "#0000C0"] * 3}
    y = [100, 102, 104, 103, 102, 100]
    layer = path(np.linspace(20, 180, 6), y, alpha=0.5, **tones)
    through = render(page() + layer, kind)[..., 1]
    assert near(through[..., None], 127, 2).sum() > 4000 and (through < 115).sum() < 9


def test_simplifying_keeps_each_point_within_its_tolerance():
    for seed in range(20):
        # Steps along a line, to and fro, end far from a chord but not from its line.
        steps = np.random.default_rng(seed).normal(size=(40, 2)) @ [2, 0.3j]
        points = np.cumsum(steps)
        keep = douglas_peucker(
            points[:-1], points[1:], np.arange(39) == 38, np.ones(39)
        )
        simple = shapely.LineString([(p.real, p.imag) for p in points[[True, *keep]]])
        away = shapely.distance(simple, shapely.points(points.real, points.imag))
        assert away.max() <= 1 and not keep.all()
