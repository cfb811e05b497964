"""Palettes that tell look-alike levels apart, measured by other libraries."""

import numpy as np
import plotnine as p9
import pytest
from matplotlib import colormaps
from matplotlib.colors import to_hex
from plotnine.data import diamonds, mpg
from skimage.color import deltaE_ciede2000, rgb2lab

import plotnine_twotone as tt
from tests.checks import harmed
from tests.checks.scenes import LIGHT, failures, improved, layer_data, series
from tests.helpers import differences_with, page, ratio, rgb, saved, xy


def colors_of(plot, aesthetic="color"):
    (data,) = layer_data(plot)
    return list(dict.fromkeys(map(to_hex, data.sort_values("group")[aesthetic])))


def lab(codes):
    return rgb2lab(np.array([rgb(code) for code in codes]) / 255)


def closest(codes):
    first, second = np.triu_indices(len(codes), 1)
    normal = deltaE_ciede2000(lab(codes)[first], lab(codes)[second])
    others = [
        differences_with(kind, codes) for kind in ("deuteranomaly", "protanomaly")
    ]
    return np.min([normal, *others])


@pytest.mark.sampled(most=1)
@pytest.mark.parametrize("palette", ["hue", "Set1", "tab10"])
@pytest.mark.parametrize(("count", "target"), [(5, 15), (6, 15), (7, 12), (8, 12)])
def test_levels_move_well_apart_and_keep_their_names(palette, count, target):
    plot = LIGHT + series(count, size=1)
    if palette != "hue":
        plot += p9.scale_color_manual(list(map(to_hex, colormaps[palette].colors)))
    if (palette, count) == ("Set1", 6):  # its yellow must also become much darker
        target = 12
    old, new = colors_of(plot), colors_of(improved(plot)[0])
    assert closest(old) < 7 and closest(new) >= target
    assert min(ratio(rgb(code), rgb("#EBEBEB")) for code in new) >= 3

    assert lab(new)[:, 0].min() > 23  # no colour passes for black
    before, after = (lab(codes)[:, 1:] @ [1, 1j] for codes in (old, new))
    is_grey = np.abs(before) < 1
    assert (np.abs(after[is_grey]) < 1).all()
    assert np.abs(np.angle(after[~is_grey] / before[~is_grey], deg=True)).max() <= 25


def test_fills_stay_light():
    _, data = xy(100, [30] * 5, g=list("abcde"))
    plot = LIGHT + p9.geom_col(p9.aes("x", "y", fill="g"), data, width=50)
    old, new = colors_of(plot, "fill"), colors_of(improved(plot)[0], "fill")
    assert closest(new) >= 15 and lab(new)[:, 0].mean() > lab(old)[:, 0].mean() - 5
    assert min(ratio(rgb(code), rgb("#EBEBEB")) for code in new) < 2


@pytest.mark.slow
def test_an_ordered_palette_stays_ordered():
    red_to_green = ["#B2182B", "#E0703A", "#D8B040", "#7FA03A", "#2E7D32"]
    plot = LIGHT + series(5, size=2) + p9.scale_color_manual(red_to_green)
    assert "serious" in set(failures(plot, "distinct").severity)
    result, warned = improved(plot, checks="distinct")
    steps = [np.sign(np.diff(lab(colors_of(p))[:, 0])) for p in (plot, result)]
    assert not warned and saved(result) != saved(plot) and (steps[0] == steps[1]).all()


@pytest.mark.slow
def test_an_ordered_palette_shrinks_as_a_whole_where_no_outline_is_possible():
    plot = p9.ggplot(diamonds[::50], p9.aes("cut", color="clarity"))
    plot += p9.geom_bar(fill=None, position="identity")
    (data,) = layer_data(improved(plot)[0])
    new = sorted(set(map(to_hex, data.color)), key=lambda code: lab([code])[0, 0])
    assert len(new) == 8 and ratio(rgb(new[-1]), rgb("#EBEBEB")) >= 1.5
    first_bar = data[data.x == data.x.max()].sort_values("group").color
    assert list(map(to_hex, first_bar)) == new


def test_levels_that_are_all_black_become_greys():
    plot = LIGHT + series(2, size=1) + p9.scale_color_manual(["black", "black"])
    new = colors_of(improved(plot)[0])
    assert closest(new) >= 15 and np.abs(lab(new)[:, 1:]).max() < 1


def test_too_many_levels_are_left_with_advice():
    _, data = xy([20, 180] * 12, np.repeat(range(20, 200, 15), 2))
    plot = LIGHT + p9.geom_line(p9.aes("x", "y", color="factor(-y)"), data, size=1)
    result, (warning,) = improved(plot, checks="distinct", cues=False)
    assert saved(result) == saved(plot)
    assert all(word in warning for word in ("linetype", "facet", "geom_line_label"))


def test_a_default_discrete_alpha_starts_where_it_shows():
    _, data = xy([40, 100, 160], 100, g=list("abc"))
    plot = LIGHT + p9.geom_point(p9.aes("x", "y", alpha="g"), data, size=3)
    (old,), (new,) = layer_data(plot), layer_data(improved(plot)[0])
    assert old.alpha.min() < new.alpha.min() <= 0.4
    assert new.alpha.is_monotonic_increasing and new.alpha.max() == 1


def test_a_palette_that_has_been_retoned_is_not_retoned_again():
    plot = (
        page("white")
        + series(2, size=1)
        + p9.scale_color_manual(["#66AAEE", "#EE8866"])
    )
    once = tt.improve_contrast(plot)
    assert colors_of(once) != colors_of(plot)
    on_grey = once + p9.theme(plot_background=p9.element_rect(fill="#DDDDDD"))
    assert len(failures(on_grey, "contrast"))
    assert colors_of(tt.improve_contrast(on_grey)) == colors_of(once)


def test_no_levels_come_closer_than_15_for_normal_vision():
    plot = harmed.eight_hues()
    result, warned = improved(plot)
    first, second = np.triu_indices(8, 1)
    old, new = (lab(colors_of(p)) for p in (plot, result))
    floor = deltaE_ciede2000(old[first], old[second]).clip(max=15) - 0.1
    assert not warned and (deltaE_ciede2000(new[first], new[second]) > floor).all()


def test_translucent_fills_differ_as_they_are_drawn():
    plot = p9.ggplot(mpg, p9.aes("hwy", fill="drv")) + p9.geom_density(alpha=0.3)
    result, warned = improved(plot)
    on_panel = [
        [to_hex((0.3 * rgb(code) + 0.7 * 235) / 255) for code in colors_of(p, "fill")]
        for p in (plot, result)
    ]
    assert not warned and closest(on_panel[0]) < 7 and closest(on_panel[1]) > 9.5


@pytest.mark.slow
def test_palettes_that_share_one_colour_by_chance_are_not_one_legend():
    points = p9.ggplot(mpg, p9.aes("displ", "hwy", color="class")) + p9.geom_point()
    some = mpg[mpg["class"] != "suv"].astype({"class": str})
    bars = p9.ggplot(some, p9.aes("class", fill="class")) + p9.geom_bar()
    result, _ = improved(points | bars, checks="distinct")
    of_points, of_bars = layer_data(result)
    assert closest(list(set(of_points.color))) >= 12
    assert list(of_bars.fill) == list(layer_data(bars)[0].fill)


@pytest.mark.slow
def test_pale_dashes_are_darkened_well_past_being_lost():
    plot = page("white") + series(3, linetype="dashed")
    result, _ = improved(plot + p9.scale_color_manual(["lightblue", "khaki", "pink"]))
    assert min(ratio(rgb(code), rgb("#FFFFFF")) for code in colors_of(result)) >= 2.1
