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
    TONES,
    WHITE,
    at,
    drawn,
    near,
    page,
    ratio,
    render,
    rgb,
)

SHAPES = ["o", "s", "^", "*", "D", ".", "+", "x", "|", "1", (5, 1, 20), "$a$"]
GRID = pd.DataFrame(
    {"x": np.arange(12) % 4 * 48 + 27.3, "y": np.arange(12) // 4 * 60 + 40.6}
)
GRID["s"] = list("abcdefghijkl")


@pytest.mark.sampled
@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize(
    "options", [{"fill": "yellow"}, {"alpha": 0.5}, {"fill": "none"}], ids=str
)
def test_the_stock_point_is_unchanged_inside_two_rings(options, kind):
    def picture(geom, **more):
        layer = geom(
            aes("x", "y", shape="s"), GRID, size=8, stroke=1.5, **options, **more
        )
        return render(page() + layer + p9.scale_shape_manual(SHAPES), kind, dpi=288)

    stock = picture(p9.geom_point, color="magenta")
    ours = picture(tt.geom_point_dual, color="magenta", rim=2, **TONES)
    body = ndimage.binary_fill_holes(~near(stock, GREEN, 40))
    inside = ndimage.binary_erosion(body, iterations=3)
    assert near(ours[inside], stock[inside], 8).mean() > 0.97
    distance, alpha = ndimage.distance_transform_edt(~body) / 4, options.get("alpha", 1)
    for middle, color in ((1, BLUE), (3, RED), (5, GREEN)):
        expected = np.multiply(color, alpha) + np.multiply(GREEN, 1 - alpha)
        assert near(ours[np.abs(distance - middle) < 0.3], expected).mean() > 0.97


@pytest.mark.parametrize("count", [1, 2, 700])
def test_rings_are_centred_however_many_points_there_are(count):
    data = pd.DataFrame({"x": [100.3, *[20] * (count - 1)], "y": 100.2})
    layer = tt.geom_point_dual(
        aes("x", "y"), data, color="red", color1="blue", color2="blue", size=4, rim=2
    )
    pixels = render(page() + layer, dpi=100)[:, 100:]
    point, ring = (
        ndimage.center_of_mass(v) for v in (pixels[..., 0], 255 - pixels[..., 1])
    )
    assert point == pytest.approx(ring, abs=0.2)


@pytest.mark.parametrize("grey", [0, 105, 125, 255])
def test_the_default_shows_on_any_grey_at_100_dpi(grey):
    color = f"#{grey:02X}{grey:02X}{grey:02X}"
    pixels = render(
        page(color) + tt.geom_point_dual(aes("x", "y"), GRID, color=color), dpi=100
    )
    spots, count = ndimage.label(
        ndimage.binary_dilation(~near(pixels, rgb(color)), iterations=3)
    )
    clear = ndimage.sum(ratio(pixels, rgb(color)) >= 3, spots, range(1, count + 1))
    assert count == 12 and clear.min() >= 12


def test_rings_hide_no_neighbour_and_legend_keys_have_them():
    data = pd.DataFrame({"x": [100, 106], "y": 100, "g": ["a", "b"]})
    layers = [
        tt.geom_point_dual(aes("x", "y", color="g"), data, size=4),
        p9.scale_color_manual(["red", "blue"]),
    ]
    assert at(render(page() + layers), 101, 100) == RED
    legend = render(
        p9.ggplot() + layers + p9.theme(legend_key=p9.element_rect("lime"))
    )[:, -75:]
    around = ndimage.binary_dilation(near(legend, RED), iterations=4)
    assert (
        near(legend[around], BLACK, 60).sum() > 20
        and near(legend[around], WHITE, 60).sum() > 20
    )


@pytest.mark.parametrize("shape", [(5, 1, 20), ((-1, -1), (1, -1), (1, 0), (-1, 1))])
def test_one_shape_given_as_a_tuple(shape):
    stock, ours = (
        render(page() + geom(aes("x", "y"), GRID[:4], shape=shape, size=9, color="red"))
        for geom in (p9.geom_point, tt.geom_point_dual)
    )
    assert near(ours[near(stock, RED, 0)], RED).all() and near(stock, RED).sum() > 400


@pytest.mark.parametrize("name", ["size", "stroke", "alpha"])
def test_a_list_of_numbers(name):
    options = {"color": "red", name: [0.5, 1, 0.7, 0.9]}
    stock = render(page() + p9.geom_point(aes("x", "y"), GRID[:4], **options))
    ours = render(
        page() + tt.geom_point_dual(aes("x", "y"), GRID[:4], rim=0, **options)
    )
    assert (ours == stock).all()


@pytest.mark.sampled
@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("shape", ["o", "s", "^", "+", "*"])
def test_rings_fit_points_of_every_size_and_outline(shape, kind):
    rng = np.random.default_rng(0)
    options = {"shape": shape, "color": "magenta"}
    options["size"] = list(np.linspace(0.2, 12, 12))
    options["stroke"] = list(rng.uniform(0.3, 2, 12))
    stock, ours = (
        render(page() + layer, kind, dpi=432)
        for layer in (
            p9.geom_point(aes("x", "y"), GRID, **options),
            tt.geom_point_dual(aes("x", "y"), GRID, **options, **TONES),
        )
    )
    distance = ndimage.distance_transform_edt(stock[..., 1] > 128) / 6  # points
    for middle, color in ((0.45, BLUE), (1.25, RED), (2.1, GREEN)):
        assert near(ours[np.abs(distance - middle) < 0.1], color, 40).mean() > 0.98


@pytest.mark.parametrize(
    "options",
    [{"size": 0}, {"shape": "+"}, {"fill": "none"}, {"shape": "None"}],
    ids=str,
)
def test_a_point_that_draws_nothing_has_no_rings(options):
    for geom in (p9.geom_point, tt.geom_point_dual):
        layer = geom(aes("x", "y"), GRID, stroke=0, **options)
        assert near(render(page() + layer), GREEN).all()


@pytest.mark.parametrize("shape", ["o", "D"])
def test_a_key_has_room_for_a_large_symbol_in_its_rings(shape):
    data = pd.DataFrame({"x": [500], "g": "a"})  # out of view
    plot = page("#00FF00") + p9.theme(
        legend_position=(0.5, 0.5), legend_text=p9.element_blank()
    )
    plot += tt.geom_point_dual(aes("x", "x", color="g"), data, size=25, shape=shape)
    plot += p9.scale_color_manual(["red"], name=" ")
    figure = drawn(plot)
    (key,) = figure.findobj(lambda a: type(a).__name__ == "ColoredDrawingArea")
    red = np.ptp(np.nonzero(near(render(plot), RED))[0]) / 2
    assert red + 4 * 0.8 <= key.height and red > 44 * (1.38 if shape == "D" else 1)
