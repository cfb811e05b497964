"""Random layers, by every route, look the same in SVG and PDF as in PNG."""

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from plotnine import aes
from scipy import ndimage

import plotnine_twotone as tt
from tests.helpers import page, render

DPI = 432  # six pixels to a point, so that a rim is several wide
SPECK = 18  # pixels: half a square point
SIDE = 100
SEGMENT = aes("x", "y", xend="xend", yend="yend")


def strokes(rng, count, length):
    """Return short strokes, of which some crowd into the window that is zoomed to."""
    x, y = rng.uniform(0, SIDE, (2, count))
    x[:150], y[:150] = rng.uniform(49, 51, (2, 150))
    across, up = rng.uniform(-length, length, (2, count))
    return pd.DataFrame({"x": x, "y": y, "xend": x + across, "yend": y + up})


def series(rng, count, noise):
    x = np.linspace(5, SIDE - 5, count)
    y = SIDE / 2 + 20 * np.sin((x - 50) / 9) + rng.normal(0, noise, count)
    return pd.DataFrame({"x": x, "y": y, "a": np.linspace(0.4, 0.9, count)})


def tangle(rng, count):
    x, y = SIDE / 2 + rng.normal(0, 12, (2, count))
    return pd.DataFrame({"x": x, "y": y})


def curves(rng, **look):
    return tt.geom_curve_dual(SEGMENT, strokes(rng, 3000, 0.4), **look)


def long_curves(rng, **look):
    data = strokes(rng, 300, 25)[130:]
    return tt.geom_curve_dual(SEGMENT, data, lineend="round", **look)


def arrows(rng, **look):
    head = p9.arrow(length=0.08, type="closed")
    return tt.geom_segment_dual(SEGMENT, strokes(rng, 200, 20), arrow=head, **look)


def boxes(rng, **look):
    corners = aes(xmin="x", xmax="xend", ymin="y", ymax="yend")
    return tt.geom_rect_dual(corners, strokes(rng, 400, 20)[140:], alpha=0.6, **look)


def error_bars(rng, **look):
    ranges, data = aes("x", ymin="y", ymax="yend"), strokes(rng, 300, 20)[145:]
    return tt.geom_errorbar_dual(ranges, data, width=6, alpha=0.6, **look)


def line(count, noise, **options):
    def layer(rng, **look):
        data = series(rng, count, noise)
        return tt.geom_line_dual(aes("x", "y"), data, **options, **look)

    return layer


def fading_line(rng, **look):
    layer = tt.geom_line_dual(aes("x", "y", alpha="a"), series(rng, 150, 3), **look)
    return [layer, p9.scale_alpha_identity()]


def track(**options):
    def layer(rng, **look):
        return tt.geom_path_dual(aes("x", "y"), tangle(rng, 3000), **options, **look)

    return layer


LAYERS = {
    "short curves": curves,
    "long curves": long_curves,
    "arrows": arrows,
    "translucent boxes": boxes,
    "translucent error bars": error_bars,
    "jagged line": line(100, 6),
    "dashed line": line(40, 3, linetype="dashed"),
    "jittery line": line(600, 0.3),
    "dense line": line(5000, 1),
    "translucent line": line(100, 6, alpha=0.6),
    "fading line": fading_line,
    "tangle": track(),
    "translucent tangle": track(alpha=0.6),
}


def differing(expected, found):
    """Count the pixels whose colour is not within a pixel of them in the other."""
    height, width = np.minimum(expected.shape, found.shape)[:2]
    pictures = [p[:height, :width].astype(np.int16) for p in (expected, found)]
    wrong = False
    for one, other in (pictures, pictures[::-1]):
        low = ndimage.minimum_filter(other, (3, 3, 1))
        high = ndimage.maximum_filter(other, (3, 3, 1))
        wrong |= ((one < low - 80) | (one > high + 80)).any(axis=-1)
    # A hairline gap between two strokes may open or close by a tenth of a point.
    return ndimage.binary_opening(wrong[2:-2, 2:-2], np.ones((2, 2))).sum()


def plot_of(name, style, zoomed):
    tones = {"color": "#FF0000"} if style == "rimmed" else {}
    layer = LAYERS[name](np.random.default_rng(0), style=style, size=1, **tones)
    plot = page("#808080", SIDE, SIDE) + layer
    if zoomed:
        plot += p9.coord_cartesian((49, 51), (49, 51), expand=False)
    return plot


@pytest.mark.sampled
@pytest.mark.parametrize("kind", ["svg", "pdf"])
@pytest.mark.parametrize("zoomed", [False, True])
@pytest.mark.parametrize("style", ["split", "rimmed"])
@pytest.mark.parametrize("name", LAYERS)
def test_vector_files_have_the_picture_of_the_bitmap(name, style, zoomed, kind):
    plot = plot_of(name, style, zoomed)
    expected = render(plot, "png", DPI)
    assert np.ptp(expected) > 100
    assert differing(expected, render(plot, kind, DPI)) <= SPECK


@pytest.mark.parametrize(
    ("name", "zoomed"), [("short curves", True), ("jagged line", False)]
)
def test_a_pdf_keeps_the_rims(name, zoomed):
    plot = plot_of(name, "rimmed", zoomed)
    assert differing(*(render(plot, kind, DPI) for kind in ("png", "pdf"))) <= SPECK
