"""Rimmed strokes: the stock line, with a rim on each side."""

from itertools import pairwise

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from plotnine import aes
from scipy import ndimage

import plotnine_twotone as tt
from tests.helpers import (
    BLACK,
    BLUE,
    FORMATS,
    GREEN,
    RED,
    WHITE,
    at,
    near,
    page,
    ratio,
    render,
    rgb,
    warnings_seen,
    xy,
)
from tests.render.strokes.test_strokes import PATHS, PT, T

LINES = pd.DataFrame({"x": [10, 190] * 2, "y": [50, 50, 150, 150], "g": list("aabb")})
MAPPED = aes("x", "y", color="g")
SCALE = p9.scale_color_manual({"a": "red", "b": "blue"})


def across(plot, y=50):
    """Return the colours met going down through a line."""
    column = render(plot, dpi=288)[(190 - y) * 4 : (210 - y) * 4, 400]
    found = [tuple(a) for a, b in pairwise(column) if all(a == b)]
    return [c for c in dict.fromkeys(found) if c != GREEN]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, [WHITE, RED, BLACK]),
        ({"color": None}, [WHITE, RED, BLACK]),
        ({"color": "none"}, []),
        ({"color1": "white", "color2": "blue"}, [WHITE, BLUE]),
        ({"color1": "white", "color2": "blue", "style": "rimmed"}, [WHITE, RED, BLUE]),
        ({"color2": "yellow", "style": "rimmed"}, [BLACK, RED, (255, 255, 0)]),
        ({"color": "blue", "style": "Rimmed"}, [WHITE, BLUE, BLACK]),
        ({"base_color": "#777777"}, [(241,) * 3, (48,) * 3]),
        ({"base_color": "#777777", "style": "rimmed"}, [(241,) * 3, RED, (48,) * 3]),
        ({"rim": 0}, [RED]),
    ],
    ids=str,
)
def test_a_mapped_colour_is_kept_between_rims(options, expected):
    plot = page() + MAPPED + tt.geom_line_dual(aes(group="g"), LINES, **options) + SCALE
    assert across(plot) == expected


@pytest.mark.parametrize(
    ("options", "core", "rim"),
    [({}, 1.772, 1), ({"size": 2, "rim": 3}, 3.545, 3), ({"linewidth": 2}, 4.268, 1)],
)
def test_widths(options, core, rim):
    layer = tt.geom_hline_dual(
        yintercept=100,
        color="red",
        color1="blue",
        color2="blue",
        style="rimmed",
        **options,
    )
    red, _, blue = render(page() + layer, dpi=288)[:, 400].sum(axis=0) / 255 / 4
    assert (red, blue) == pytest.approx((core, 2 * rim), abs=0.1)


@pytest.mark.sampled
@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("alpha", [1, 0.5])
@pytest.mark.parametrize("name", PATHS)
def test_the_core_is_the_stock_line(name, alpha, kind):
    shared = {"size": 4 * PT, "color": "red", "alpha": alpha, "lineend": "round"}
    stock = render(page() + p9.geom_path(*xy(*PATHS[name]), **shared), kind)
    ours = render(
        page() + tt.geom_path_dual(*xy(*PATHS[name]), style="rimmed", **shared), kind
    )
    line = near(stock, (255 * alpha, 255 - 255 * alpha, 0), 3)
    inside = ndimage.binary_erosion(line, iterations=2)
    assert inside.sum() > 500
    assert near(ours[inside], stock[inside], 6).mean() > 0.995
    # Whatever shows beyond the stock line is rim.
    outside = ~ndimage.binary_dilation(~near(stock, GREEN), iterations=2)
    assert (ours[outside, 0] - ours[outside, 2]).max() < 40


@pytest.mark.sampled
@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("name", ["corner", "tight", "eight"])
def test_rims_stay_out_of_a_core_that_changes_colour(name, kind):
    x, y = PATHS[name]
    _, data = xy(x, y, z=np.arange(len(x)))
    layer = tt.geom_path_dual(aes("x", "y", color="z"), data, size=4 * PT)
    ours = render(page() + layer + p9.scale_color_gradient("red", "blue"), kind)
    stock = render(page() + p9.geom_path(*xy(x, y), size=4 * PT), kind)
    core = ours[ndimage.binary_erosion(near(stock, BLACK), iterations=2)]
    assert core[:, 1].max() < 45 and core.sum(axis=1).min() > 200


@pytest.mark.parametrize("cap", ["butt", "round"])
def test_dashes_are_the_stock_dashes_and_their_gaps_stay_open(cap):
    shared = {"yintercept": 100, "color": "red", "linetype": "dashed", "size": 2}
    stock = render(page() + p9.geom_hline(**shared))[200]
    ours = render(page() + tt.geom_hline_dual(style="rimmed", lineend=cap, **shared))
    assert near(ours[200], GREEN).mean() == pytest.approx(
        near(stock, GREEN).mean(), abs=0.04
    )


@pytest.mark.parametrize("grey", [0, 70, 105, 118, 140, 255])
def test_the_default_reaches_3_on_the_pixels_at_100_dpi(grey):
    color = f"#{grey:02X}{grey:02X}{grey:02X}"  # the core is of no help
    line = tt.geom_path_dual(*xy(200 * T, 80 + 40 * T**2), color=color, style="rimmed")
    pixels = render(page(color) + line, dpi=100)[:, 5:-5]
    assert ratio(pixels, rgb(color)).max(axis=0).min() >= 3


def test_legend_keys_are_rimmed_and_the_check_counts_the_core():
    plot = p9.ggplot(LINES, MAPPED) + tt.geom_line_dual() + SCALE
    legend = render(plot)[:, -85:]
    for color in (RED, BLUE):
        rows, columns = np.nonzero(near(legend, color, 0))
        column = legend[rows.min() - 3 : rows.max() + 4, int(columns.mean())]
        assert near(column[:3], WHITE).any() and near(column[-3:], BLACK).any()
    bordered = tt.geom_line_dual(
        *xy([9, 99], 9), color="blue", color1="white", color2="white", style="rimmed"
    )
    (found,) = tt.check_contrast(page("white") + bordered).min_contrast
    assert found == pytest.approx(ratio(BLUE, WHITE))


@pytest.mark.sampled
@pytest.mark.parametrize("options", [{}, {"style": "split"}, {"color1": "white"}])
@pytest.mark.parametrize(
    ("geom", "more"),
    [
        (tt.geom_line_dual, {}),
        (tt.geom_segment_dual, {"xend": 100, "yend": "y"}),
        (tt.geom_lm_dual, {}),
    ],
)
def test_a_group_that_the_scale_hides_is_hidden(geom, more, options):
    data = LINES.assign(g=pd.Categorical(["a", "a", None, None]))
    plot = page() + geom(aes(**MAPPED, **more), data, **options)
    with warnings_seen():
        pixels = render(plot + p9.scale_color_discrete(na_translate=False))
    assert at(pixels, 50, 50) != GREEN and near(pixels[:200], GREEN).all()


@pytest.mark.parametrize("options", [{}, {"size": 3}, {"style": "rimmed"}])
def test_legend_keys_tell_line_types_apart(options):
    types = ["solid", "dashed", "dashdot", "dotted", "longdash", "twodash"]
    data = pd.DataFrame({"y": range(6), "t": list("abcdef")})
    layer = tt.geom_hline_dual(
        aes(yintercept="y", linetype="t"),
        data,
        color1="red",
        show_legend=True,
        **options,
    )
    legend = render(p9.ggplot() + layer + p9.scale_linetype_manual(types), dpi=288)
    red = near(legend[:, -150:], RED)
    bands, _ = ndimage.label(red.any(axis=1))
    keys = [red[rows].any(axis=0) for (rows,) in ndimage.find_objects(bands)]
    dashes = [ndimage.label(key)[1] for key in keys]
    assert dashes[0] == 1 and min(dashes[1:]) >= 2 and dashes[2] >= 3
    assert min((a != b).sum() for i, a in enumerate(keys) for b in keys[:i]) > 6


@pytest.mark.sampled(most=2)
@pytest.mark.parametrize("kind", ["png", "pdf"])
@pytest.mark.parametrize("mark", ["line", "point"])
def test_rims_and_rings_can_lie_under_an_earlier_layer(mark, kind):
    def picture(**options):
        options |= {"color": "red", "color1": "white", "color2": "white"}
        if mark == "line":
            layer = tt.geom_hline_dual(yintercept=100, style="rimmed", rim=4, **options)
        else:
            layer = tt.geom_point_dual(aes(100, 100), rim=2, **options)
        earlier = p9.annotate("rect", xmin=100, xmax=150, ymin=0, ymax=200, fill="blue")
        pixels = render(page() + p9.geom_blank() + earlier + layer, kind)
        return [at(pixels, x, y) for x, y in [(99, 103), (101, 103), (100.5, 100)]]

    assert picture() == picture(rim_under=2) == [WHITE, WHITE, RED]
    assert picture(rim_under=1) == picture(rim_under=0) == [WHITE, BLUE, RED]
    with pytest.raises(ValueError, match="rim_under=-1 is not valid"):
        picture(rim_under=-1)


def test_the_rims_of_a_translucent_line_stay_with_it():
    options = {"yintercept": 100, "style": "rimmed", "alpha": 0.5}
    plots = [page() + tt.geom_hline_dual(rim_under=k, **options) for k in (0, None)]
    assert (render(plots[0]) == render(plots[1])).all()


def test_rims_are_no_more_opaque_than_their_line():
    options = {"color1": "blue", "color2": "blue", "rim": 4, "style": "rimmed"}
    line = tt.geom_line_dual(*xy([10, 190], 50), color="#FF000080", size=2, **options)
    assert near(at(render(page("white") + line), 100, 54), (127, 127, 255))
