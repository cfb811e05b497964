"""Another tone for a layer, or for its scale."""

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from plotnine import aes, ggplot
from skimage.color import deltaE_ciede2000, rgb2lab

import plotnine_twotone as tt
from plotnine_twotone.contrast.spaces import hue_gap, to_hcl
from tests.checks.scenes import (
    DARK,
    LIGHT,
    dots,
    geoms,
    layer_data,
    line,
    passes,
    repaired,
    series,
)
from tests.helpers import WHITE, differences_with, near, page, ratio, render, rgb

CLOUD = pd.DataFrame(
    np.random.default_rng(0).normal(100, 25, (40, 2)), columns=["x", "y"]
)
OPEN = {"fill": "none"}
RANGE = aes(x=100, y=100, ymin=50, ymax=150)


def difference(a, b):
    return deltaE_ciede2000(*(rgb2lab(rgb(color) / 255) for color in (a, b)))


def colors(plot, layer=0):
    return list(layer_data(plot)[layer].color.unique())


def test_every_kind_of_stock_outline_gets_a_light_tone_on_a_dark_panel():
    layers = [
        p9.geom_boxplot(aes(30, "y"), CLOUD, width=20, **OPEN),
        p9.geom_violin(aes(60, "y"), CLOUD, width=20, **OPEN),
        p9.geom_crossbar(RANGE, width=20),
        p9.geom_ribbon(aes("x", ymin=180, ymax=190), CLOUD, color="black", **OPEN),
        p9.geom_tile(aes(150, 100), width=20, height=20, color="black", fill=None),
        p9.geom_rug(aes("x"), CLOUD),
    ]
    result, warned = repaired(DARK + layers)
    assert not warned and geoms(result) == geoms(DARK + layers)
    for layer in result.layers:
        assert ratio(rgb(layer.geom.aes_params["color"]), (32, 32, 32)) > 9


def test_a_box_plot_gets_a_grey_that_shows_on_its_white_boxes_too():
    result, _ = repaired(
        page("#202020") + p9.geom_boxplot(aes(100, "y"), CLOUD, width=40)
    )
    (grey,) = colors(result)
    assert ratio(rgb(grey), WHITE) >= 3 and ratio(rgb(grey), (32, 32, 32)) > 4.5


@pytest.mark.parametrize(
    ("plot", "color", "least", "most"),
    [(DARK, "#000080", 3.8, 5), (LIGHT, "#FF8C00", 3, 3.15)],
)
def test_a_colour_keeps_its_hue_and_its_chroma(plot, color, least, most):
    result, _ = repaired(plot + line(color=color))
    (new,) = colors(result)
    (hue, chroma, _), (old_hue, old_chroma, _) = to_hcl(rgb(new)), to_hcl(rgb(color))
    assert hue_gap(hue, old_hue) < 2 and chroma > 0.7 * old_chroma
    assert least <= ratio(rgb(new), render(plot)[9, 9]) < most


def test_yellow_is_outlined_and_not_made_olive():
    result, _ = repaired(LIGHT + line(color="yellow"))
    assert geoms(result) == ["geom_line_dual"] and colors(result) == ["yellow"]


def test_black_does_not_become_the_white_of_another_series():
    result, _ = repaired(DARK + line(50) + line(150, color="white") + dots())
    assert colors(result, 0) == colors(result, 2)
    assert 20 <= difference(colors(result)[0], "#FFFFFF") < 23


def test_points_that_show_by_their_fill_get_another_fill():
    result, _ = repaired(LIGHT + dots(fill="darkorange", stroke=0, size=4))
    assert set(result.layers[0].geom.aes_params) == {"fill", "stroke", "size"}
    assert passes(result) == [True]


def test_legend_keys_still_show_the_new_tone():
    data = pd.DataFrame({"y": [1, 2], "g": ["a", "b"]})
    plot = ggplot(data) + p9.geom_hline(
        aes(yintercept="y", linetype="g"), show_legend=True
    )
    plot += p9.theme(
        panel_background=p9.element_rect("navy"), legend_key=p9.element_rect("white")
    )
    legend = render(repaired(plot)[0])[:, -90:]
    rows, columns = np.nonzero(near(legend, (0, 0, 128), 0))
    first_key = legend[rows.min() + 4 : rows.min() + 28, columns.min() + 9]
    assert near(first_key, WHITE, 90).any()


@pytest.mark.slow
def test_a_scale_is_retoned_as_a_whole_with_its_legend():
    plot = ggplot() + series(5, size=2) + p9.scale_color_hue(name="Kind", breaks=["b"])
    result, _ = repaired(plot)
    old, new = colors(plot), colors(result)
    assert geoms(result) == ["geom_line"] and result.scales[0].name == "Kind"
    assert all(5 < difference(a, b) < 12 for a, b in zip(old, new, strict=True))
    assert all(ratio(rgb(color), (235,) * 3) >= 3 for color in new)
    legend = render(result)[:, -70:]
    shown = [near(legend, rgb(color), 0).sum() > 20 for color in new]
    assert shown == [False, True, False, False, False]


@pytest.mark.parametrize(
    "palette",
    [["#FFFF99", "#000080"], ["#FF9999", "#D05050"], ["#56B4E9", "#CC79A7", "#009E73"]],
    ids=["too far", "too close", "too close for deuteranopia"],
)
def test_a_palette_that_would_lose_its_look_keeps_its_colours_or_its_gaps(palette):
    result, _ = repaired(LIGHT + series(len(palette)) + p9.scale_color_manual(palette))
    new = colors(result)
    assert max(map(difference, palette, new)) <= 15
    assert difference(*new[:2]) >= 0.8 * difference(*palette[:2])


def test_an_ordered_palette_keeps_its_order():
    palette = ["#41A0C4", "#2260A8", "#253494", "#081D38"]
    result, _ = repaired(LIGHT + series(4) + p9.scale_color_manual(palette))
    lightness = [rgb2lab(rgb(color) / 255)[0] for color in colors(result)]
    assert passes(result) == [True] and (np.diff(lightness) < -2).all()


def test_a_continuous_scale_is_never_retoned():
    points = p9.geom_point(aes("x", "y", color="x"), CLOUD, size=3)
    result, _ = repaired(LIGHT + points)
    assert colors(result) == colors(LIGHT + points) and passes(result) == [True]


@pytest.mark.slow
def test_all_plots_that_share_a_legend_are_retoned_together():
    bars = p9.geom_bar(aes("g", fill="g"), pd.DataFrame({"g": list("abc")}))
    result, _ = repaired((LIGHT + series(3)) | (ggplot() + bars) | (DARK + series(3)))
    lines, bars, on_dark = layer_data(result)
    assert list(lines.color.unique()) == list(bars.fill) == list(on_dark.color.unique())
    assert list(bars.fill) != colors(LIGHT + series(3))


def test_a_scale_is_not_retoned_for_one_of_its_layers_if_only_that_is_named():
    plot = LIGHT + series(2) + series(2, p9.geom_point)
    result, _ = repaired(plot, layers=0)
    assert colors(result, 1) == colors(plot, 1) and passes(result) == [True, False]


@pytest.mark.parametrize(
    "scale", [p9.scale_color_brewer(type="qual", palette="Set1"), p9.scale_color_hue()]
)
@pytest.mark.parametrize("count", [3, 5])
def test_retoning_costs_colour_blind_readers_nothing(scale, count):
    plot = LIGHT + series(count) + scale
    old, new = colors(plot), colors(repaired(plot)[0])
    assert old != new
    for kind in ("deuteranomaly", "protanomaly"):
        before, after = (differences_with(kind, palette) for palette in (old, new))
        assert after.min() >= min(before.min(), 20) - 0.3
        assert (after >= np.minimum(before, 10) - 0.3).all()


def test_layers_of_one_hue_keep_one_hue():
    plot = LIGHT + line(color="#FF8080") + dots(50, color="#FF8080", fill="#FF8080")
    lines, points = layer_data(repaired(plot)[0])
    assert lines.color[0] == points.color[0] == points.fill[0] != "#FF8080"


def test_a_minor_fault_gets_a_slight_change_or_none():
    assert colors(repaired(LIGHT + line(color="orange"))[0]) == ["orange"]
    (new,) = colors(repaired(LIGHT + line(color="#FF8080"))[0])
    assert 0 < difference(new, "#FF8080") <= 15.1


def test_tiny_points_get_a_tone_that_shows_and_no_ring():
    plot = page("#C04040") + tt.annotation_image([[1.0]], 150, 200, 0, 200, vmin=0)
    plot += dots(fill="#858585", size=1, stroke=0)
    result, warned = repaired(plot)
    assert not warned and geoms(result) == geoms(plot)
    assert ratio(rgb(layer_data(result)[1].fill[0]), rgb("#C04040")) > 2


def test_outlines_that_have_no_twin_get_a_tone_that_is_not_lost():
    plot = LIGHT + series(2, p9.geom_rug, length=0.2)
    plot += p9.scale_color_manual(["#FDE725", "navy"])
    result, warned = repaired(plot)
    assert not warned and ratio(rgb(colors(result)[0]), (235,) * 3) >= 1.5
    assert difference(colors(result)[0], "#FDE725") <= 15
