"""Rims, rings and halos, on backgrounds that no one tone can serve."""

import geopandas
import numpy as np
import plotnine as p9
import pytest
import shapely
from matplotlib.colors import to_hex
from plotnine import aes

import plotnine_twotone as tt
from tests.checks.scenes import (
    DARK,
    LIGHT,
    RAMP,
    dots,
    geoms,
    layer_data,
    line,
    passes,
    repaired,
    series,
    words,
)
from tests.geoms.test_differential import CASES, CLOUD, OTHER_WAYS, TWINS, base
from tests.helpers import (
    BLACK,
    RED,
    WHITE,
    at,
    drawn,
    near,
    page,
    ratio,
    render,
    saved,
    strays,
    warnings_seen,
    xy,
)

DARK_PAGE = p9.theme(plot_background=p9.element_rect(fill="#202020", color="#202020"))
STOCK = [name for name in TWINS if TWINS[name][0] == name]


def assert_outlined_in_place(plot):
    result, warned = repaired(plot + DARK_PAGE, recolor=False)
    assert not [message for message in warned if "not repair layer" in message]
    assert geoms(result)[-1].endswith("_dual")
    with warnings_seen():
        was, now = (
            ~near(render(p, dpi=100), (32, 32, 32), 8)
            for p in (plot + DARK_PAGE, result)
        )
    # A wider line can show where it just misses a corner of the panel.
    assert strays(was, now, 2) == 0 and strays(now, was, 3.5) < 30


@pytest.mark.sampled(most=2)
@pytest.mark.parametrize("setting", ["plain", "wrap", "flip", "log", "nudge"])
@pytest.mark.parametrize("name", STOCK)
def test_a_twin_draws_where_its_stock_geom_did(name, setting):
    _, mapping, shared, _ = TWINS[name]
    parts, data, layer, _ = CASES[setting]
    if name == "smooth":
        shared = shared | {"se": False}
    stock = getattr(p9, f"geom_{name}")(mapping, color="black", **shared, **layer)
    assert_outlined_in_place(
        base(data) + p9.geom_blank(aes("x", "y")) + list(parts) + stock
    )


@pytest.mark.parametrize("way", ["hull", "ecdf", "stack", "annotate segment"])
def test_stats_and_annotations(way):
    assert_outlined_in_place(base(CLOUD) + OTHER_WAYS[way]("", color="black"))


@pytest.mark.parametrize(("dpi", "pixels"), [(100, 2.8), (600, 7.4)])
def test_a_black_line_is_split_and_only_as_wide_as_the_dpi_needs(dpi, pixels):
    result, _ = repaired(RAMP + line() + p9.theme(dpi=dpi))
    pixels_on_black = render(result, dpi=dpi)[:, round(dpi * 11 / 72), 0].astype(float)
    white = (pixels_on_black - pixels_on_black[9]).clip(0).sum() / (
        255 - pixels_on_black[9]
    )
    assert 2 * white == pytest.approx(pixels, rel=0.1)


@pytest.mark.slow
def test_black_and_white_marks_keep_their_colours_and_differ():
    result, _ = repaired(
        RAMP + line(50) + line(150, color="white") + dots(color="white")
    )
    pixels = render(result)
    assert passes(result) == [True] * 3
    for x in (20, 100, 180):
        assert [at(pixels, x, y) for y in (50, 100, 150)] == [BLACK, WHITE, WHITE]


def test_the_colour_of_an_outlined_line_is_what_shows_most():
    plot = page("#8A5A5A") + line(color="red")
    pixels = render(repaired(plot, recolor=False)[0], dpi=400)[:, 500]
    rims = near(pixels, WHITE, 60) | near(pixels, BLACK, 60)
    assert near(pixels, RED, 60).sum() >= rims.sum() > 2


def test_rims_go_under_the_points_that_a_line_runs_through():
    plot = RAMP + dots(color="red", size=4) + line()
    result, _ = repaired(plot, layers=2)
    before, after = render(plot), render(result)
    assert geoms(result)[2] == "geom_line_dual"
    assert not near(after[near(before, RED, 0)], WHITE, 100).any()


@pytest.mark.slow
def test_a_line_that_is_lost_in_a_cloud_is_brought_out():
    x, y = np.random.default_rng(0).uniform(40, 160, (2, 4000))
    result, _ = repaired(page("white") + p9.geom_point(*xy(x, y)) + line())
    across = render(result)[194:206, 120:280]
    assert ratio(across, BLACK).max(axis=0).min() >= 3


def test_an_outline_that_would_slice_every_point_is_not_made():
    bars = p9.geom_linerange(aes("x", ymin=98, ymax=102), xy([20, 100, 180], 100)[1])
    result, _ = repaired(page("white") + dots(size=6) + bars)
    assert geoms(result) == ["geom_point", "geom_linerange"]


def test_the_alpha_of_an_unfilled_box_is_not_given_to_its_outline():
    edges = {"xmin": 10, "xmax": 190, "ymin": 50, "ymax": 150}
    box = p9.annotate("rect", **edges, fill=None, color="black", alpha=0.1)
    column = render(repaired(RAMP + box)[0])[90:110, 200]
    assert near(column, WHITE).any() and near(column, BLACK).any()


def test_white_points_on_white_become_open_circles():
    result, _ = repaired(page("white") + dots(fill="white", stroke=0, size=4))
    pixels = render(result)
    assert at(pixels, 100, 100) == WHITE and near(pixels, BLACK, 90).sum() > 60


@pytest.mark.parametrize(
    "layer",
    [line(size=0.1), tt.geom_line_dual(*xy([10, 190], 100), size=0.2)],
    ids=["stock", "dual"],
)
def test_a_line_that_is_only_too_thin_is_widened(layer):
    plot = page("#777777" if "dual" in type(layer).__name__ else "white") + layer
    result, _ = repaired(plot)
    assert geoms(result) == geoms(plot) and passes(result) == [True]
    assert result.layers[0].geom.aes_params["size"] < 1.2


@pytest.mark.parametrize("layer", [line, dots, words])
def test_a_minor_fault_gets_no_outline(layer):
    plot = LIGHT + layer(
        color=["#2F70C8" if layer is words else "#F8766D"] * (2 if layer is line else 3)
    )
    result, warned = repaired(plot)
    assert not warned and geoms(result) == geoms(plot)


def test_error_bars_on_default_bars_are_left_alone():
    plot = LIGHT + p9.geom_col(*xy([100], [100]), width=50)
    plot += p9.geom_errorbar(aes(100, ymin=50, ymax=150), width=20)
    assert saved(repaired(plot)[0]) == saved(plot)


def test_a_mapped_label_keeps_its_colour_and_gets_a_halo():
    palette = ["#000080", "#8080ff"]
    plot = DARK + series(2, p9.geom_text, label="Hi") + p9.scale_color_manual(palette)
    texts = drawn(repaired(plot)[0]).axes[0].texts
    assert [to_hex(text.get_color()) for text in texts[::2]] == palette
    assert [text.halo for text in texts[::2]] == [(1, 1, 1, 1), None]


def inks(plot):
    texts = drawn(repaired(plot)[0]).axes[0].texts
    assert not any(getattr(text, "halo", None) for text in texts[::2])
    return [to_hex(text.get_color()) for text in (texts[0], texts[2])]


@pytest.mark.slow
def test_plain_labels_swap_their_tone_beside_others_and_under_a_scale():
    assert inks(RAMP + words(size=8)) == ["#ffffff", "#000000"]
    _, data = xy([20, 100, 180], 100, g="a")
    mapped = p9.geom_text(aes("x", "y", color="g"), data, label="Hi", size=8)
    assert inks(RAMP + mapped + p9.scale_color_manual(["w"])) == ["#ffffff", "#000000"]
    pale = page("lightgreen") + words(color="white", size=8) + words(50)
    assert inks(pale) == ["#000000", "#000000"]


def test_black_and_white_that_a_legend_tells_apart_are_not_swapped():
    _, data = xy([180, 100, 20], 100, g=list("aab"))
    plot = RAMP + p9.geom_text(aes("x", "y", color="g"), data, label="Hi")
    plot += [p9.scale_color_manual(["w", "k"]), p9.theme(legend_position="right")]
    texts = drawn(repaired(plot)[0]).axes[0].texts
    assert [to_hex(t.get_color()) for t in texts] == ["#ffffff", "#ffffff", "#000000"]


def test_small_light_letters_get_no_dark_halo():
    plot = LIGHT + words(color=["#FF9900"] * 3, size=8)
    result, (warning,) = repaired(plot)
    assert geoms(result) == ["geom_text"] and "would clog" in warning
    assert "geom_text_contrast" in warning
    twin = tt.geom_text_contrast(*xy([100], 100), label="Hi", color="#FF9900", size=8)
    assert passes(LIGHT + twin) == [True]


def test_points_that_are_drawn_twice_get_rings():
    mapping = aes("x", "y", color="x")
    plot = page("white") + p9.geom_point(mapping, CLOUD[:12], size=4, alpha=0.4)
    plot += p9.geom_point(mapping, CLOUD[:12], size=4, fill="none")
    result, warned = repaired(plot)
    assert not warned and geoms(result) == ["geom_point", "geom_point_dual"]


@pytest.mark.parametrize("is_line", [True, False])
def test_an_outlined_map_keeps_its_fill_and_a_line_on_it_gets_none(is_line):
    corners = [(10, 40), (190, 40), (190, 160), (10, 160)]
    shape = shapely.LineString(corners) if is_line else shapely.Polygon(corners)
    fill = "red" if is_line else "#80808000"
    layer = p9.geom_map(
        data=geopandas.GeoDataFrame(geometry=[shape]), fill=fill, size=1
    )
    result, _ = repaired(RAMP + layer, layers="geom_map")
    assert geoms(result)[-1] == "geom_map_dual"
    assert layer_data(result)[-1].fill.notna().all() != is_line


@pytest.mark.slow
@pytest.mark.parametrize(
    ("geom", "name"),
    [(p9.geom_line, "size"), (tt.geom_line_dual, "size"), (p9.geom_point, "stroke")],
)
def test_a_width_that_shows_data_is_not_replaced_by_a_wider_one(geom, name):
    mapping, data = xy([10, 190] * 2, [50, 50, 150, 150], w=[0.05, 0.05, 0.1, 0.1])
    unfilled = {"fill": "none", "size": 4} if name == "stroke" else {}
    plot = page("#777777" if geom is tt.geom_line_dual else "white")
    plot += geom(aes(**mapping, group="w", **{name: "w"}), data, **unfilled)
    plot += getattr(p9, f"scale_{name}_identity")()
    assert passes(plot) == [False]
    (after,) = layer_data(repaired(plot)[0])
    assert list(after[name]) == list(data.w)


@pytest.mark.slow
def test_rims_go_under_every_layer_of_points_that_a_line_runs_through():
    others = p9.geom_point(*xy([60, 140], 100), color="red", size=4)
    plot = RAMP + dots(color="red", size=4) + others + line()
    result, _ = repaired(plot, layers=3)
    before, after = render(plot), render(result)
    assert geoms(result)[3] == "geom_line_dual"
    assert not near(after[near(before, RED, 0)], WHITE, 100).any()


def test_a_black_line_is_not_split_beside_a_white_one(capsys):
    repaired(RAMP + line(50) + line(150, color="white"))
    assert capsys.readouterr().out.count("style='rimmed'") == 2
