import pickle
from itertools import combinations

import numpy as np
import pytest
from colorspacious import cspace_convert
from skimage.color import deltaE_ciede2000, rgb2lab, rgb2luv

from plotnine_twotone import apca_lc, highlight_colors, highlight_info
from plotnine_twotone.contrast.highlights.rules import within
from tests.helpers import random_hex, ratio, rgb, warnings_seen

ON_WHITE = {"background": "white", "base_color": "#D9D9D9"}


def unit(palette):
    return np.array([rgb(code) for code in palette]) / 255


def least_distance(colors):
    return min(deltaE_ciede2000(a, b) for a, b in combinations(rgb2lab(colors), 2))


def hcl(palette):
    lightness, u, v = rgb2luv(unit(palette)).T
    return np.degrees(np.arctan2(v, u)) % 360, np.hypot(u, v), lightness


def gap(a, b):
    return np.abs((a - b + 180) % 360 - 180)


@pytest.mark.sampled(most=2)
@pytest.mark.parametrize(("n", "median"), [(2, 42), (3, 33), (4, 27), (5, 23)])
def test_random_palettes_are_complete_distinct_and_honest(n, median):
    distances, readable = [], []
    for background, base in zip(random_hex(7, 30), random_hex(8, 30), strict=True):
        palette = highlight_colors(n, background, base)
        info = highlight_info(palette)
        assert len(set(palette)) == n == info["n_selected"]
        on_background = ratio(unit(palette) * 255, rgb(background)).min()
        on_base = ratio(unit(palette) * 255, rgb(base)).min()
        with_base = least_distance(unit([*palette, base]))
        assert info["contrast_bg_eff"] == pytest.approx(on_background)
        assert info["contrast_base_eff"] == pytest.approx(on_base)
        assert info["min_deltaE_eff"] == pytest.approx(with_base, abs=0.1)
        assert ("contrast_bg" in info["relaxed"]) == (on_background < 4.5)
        assert ("contrast_base" in info["relaxed"]) == (on_base < 3)
        distances.append(least_distance(unit(palette)))
        readable.append(on_background >= 4.5)
    assert min(distances) >= 12
    assert np.median(distances) >= median
    assert np.mean(readable) >= 0.9


def test_strict_palettes_meet_every_constraint():
    complete = 0
    for background, base in zip(
        ["#FFFFFF", "#111111"] * 30, random_hex(9, 60), strict=True
    ):
        with warnings_seen() as seen:
            palette = highlight_colors(3, background, base, relax=False)
        assert len(seen) == (len(palette) < 3)
        if len(palette) == 3:
            complete += 1
            assert (
                highlight_info(highlight_colors(3, background, base))["relaxed"] == []
            )
        if palette:
            hue, chroma, lightness = hcl(palette)
            assert ratio(unit(palette) * 255, rgb(background)).min() >= 4.5
            assert ratio(unit(palette) * 255, rgb(base)).min() >= 3
            assert least_distance(unit([*palette, base])) > 34.9
            assert all(gap(a, b) > 34.9 for a, b in combinations(hue, 2))
            assert gap(hue, hcl([base])[0]).min() > 49.9
            assert (
                np.abs(chroma - 65).max() < 25.1 and np.abs(lightness - 50).max() < 25.1
            )
    assert complete > 5


@pytest.mark.parametrize(
    ("ask", "name"),
    [
        ({"contrast_bg": 22 - 1}, "hcl_L_range"),
        ({"min_deltaE": 90}, "min_deltaE"),
        ({"min_hue_sep": 150}, "min_hue_sep"),
        ({"contrast_base": 20}, "contrast_base"),
    ],
)
def test_a_short_palette_names_what_ran_out(ask, name):
    with pytest.warns(UserWarning, match=name):
        assert len(highlight_colors(3, relax=False, **ON_WHITE, **ask)) < 3


def test_ranges_give_way_before_anything_else():
    with pytest.warns(UserWarning, match="hcl_L_range"):
        palette = highlight_colors(3, hcl_L_range=(90, 95), quiet=False, **ON_WHITE)
    assert set(highlight_info(palette)["relaxed"]) <= {"hcl_L_range", "hcl_C_range"}


def test_apca_is_real():
    palette = highlight_colors(3, "#111111", "#222222", 60, 45, contrast_method="auto")
    assert highlight_info(palette)["contrast_method"] == "APCA"
    assert np.abs(apca_lc(palette, "#111111")).min() >= 60
    assert palette == highlight_colors(3, "#111111", "#222222", contrast_method="APCA")


def test_hue_arguments():
    hues = hcl(highlight_colors(2, hue_targets=[10, 250], **ON_WHITE))[0]
    assert gap(np.sort((hues + 20) % 360) - 20, np.array([10, 250])).max() < 15.1
    anchored = highlight_colors(
        2, "white", "#BBDDFF", hue_targets="anchored", anchor_band=40
    )
    assert gap(hcl(anchored)[0], hcl(["#BBDDFF"])[0]).max() < 40.1
    repelled = highlight_colors(
        2, repel_from=["#0000FF", 30], repel_band=60, **ON_WHITE
    )
    assert gap(hcl(repelled)[0][:, None], np.array([265.9, 30])).min() > 59.8


def test_bias_favours_the_opposite_hues():
    ask = {"background": "#FFF5F0", "base_color": "#D0F5E0", "repel_band": 0}
    opposite = np.angle(
        -np.exp(1j * np.radians(hcl(["#FFF5F0", "#D0F5E0"])[0])).sum(), True
    )
    assert gap(hcl(highlight_colors(1, bias_frac=1, **ask))[0][0], opposite) <= 60


@pytest.mark.parametrize("kind", ["protanomaly", "deuteranomaly", "tritanomaly"])
def test_cvd_safe(kind):
    palette = highlight_colors(4, cvd_safe=True, **ON_WHITE)
    space = {"name": "sRGB1+CVD", "cvd_type": kind, "severity": 100}
    assert (
        least_distance(cspace_convert(unit(palette), space, "sRGB1").clip(0, 1)) > 14.5
    )


def test_the_result_is_a_repeatable_list_with_info():
    state = np.random.get_state()[1].copy()
    palette = highlight_colors(20)
    assert isinstance(palette, list) and palette == highlight_colors(20)
    assert len(set(palette)) == 20
    assert highlight_info(pickle.loads(pickle.dumps(palette)))["n_selected"] == 20
    assert all(code in palette._repr_html_() for code in [*palette, "#F0F0F0"])
    assert (np.random.get_state()[1] == state).all()
    with pytest.raises(ValueError, match="palette="):
        highlight_info(palette[:2])


@pytest.mark.parametrize(
    "ask",
    [
        {"min_deltaE": 0, "min_hue_sep": 0},
        {"min_deltaE": 500},
        {"contrast_bg": 21, "contrast_base": 21},
        {"n_candidates": 64},
        {"hue_targets": [200]},
        {"hcl_C_range": (300, 301)},
    ],
    ids=str,
)
def test_extreme_requests_are_still_complete(ask):
    assert least_distance(unit(highlight_colors(5, **ask))) >= 12


@pytest.mark.parametrize(
    "bad",
    [
        {"n": 0},
        {"n": 21},
        {"n": 2.5},
        {"background": "nope"},
        {"base_color": "nope"},
        {"hcl_L_range": (70, 30)},
        {"hcl_C_range": 5},
        {"hue_targets": []},
        {"contrast_method": "x"},
        {"n_candidates": 10**9},
    ],
    ids=str,
)
def test_bad_arguments_are_named(bad):
    with pytest.raises(ValueError, match=f"^{next(iter(bad))}="):
        highlight_colors(**{"n": 2} | bad)


def test_rs_calls():
    colors = {"background": "#FFF0D0", "base_color": "navy"}
    for words, hues in (
        ("base", "navy"),
        ("background", "#FFF0D0"),
        (["background", "base"], None),
        (("base", "background"), None),
    ):
        assert highlight_colors(3, **colors, repel_from=words) == highlight_colors(
            3, **colors, repel_from=hues
        )
    palette = highlight_colors(2, "white", "navy", 4.5, 0, 20, "anchored", 60, (30, 50))
    assert palette == highlight_colors(
        2,
        "white",
        "navy",
        4.5,
        0,
        20,
        35,
        "anchored",
        anchor_band=60,
        hcl_L_range=(30, 50),
    )
    assert highlight_info(pal=palette)["hue_mode"] == "anchored"


@pytest.mark.sampled
@pytest.mark.parametrize(
    ("n", "hues"), [(2, [10, 180]), (1, [70]), (3, [10, 130, 260]), (3, [0, 250])]
)
@pytest.mark.parametrize("background", ["#F0F0F0", "black"])
@pytest.mark.filterwarnings("error")
def test_named_hues_outrank_contrast_with_the_base(n, hues, background):
    palette = highlight_colors(n, background, hue_targets=hues)
    _, u, v = rgb2luv(np.array([rgb(color) for color in palette]) / 255).T
    found = np.degrees(np.arctan2(v, u))
    gaps = np.abs((found[:, None] - hues + 180) % 360 - 180)
    assert gaps.min(axis=0).max() <= 15.5 and gaps.min(axis=1).max() <= 15.5
    assert min(ratio(rgb(c), rgb(palette.background)) for c in palette) >= 4.5


def test_giving_up_named_hues_always_warns():
    with pytest.warns(UserWarning, match=r"hue_targets=\[100\] was given up"):
        assert len(highlight_colors(12, hue_targets=[100])) == 12


def test_bias_width_is_the_whole_window():
    ask = {"background": "#FFF5F0", "base_color": "#D0F5E0", "repel_band": 0}
    # A window of the whole circle favours no hue.
    for n in (1, 2, 3):
        unbiased = highlight_colors(n, auto_bias=False, **ask)
        assert highlight_colors(n, bias_width=360, bias_frac=1, **ask) == unbiased


@pytest.mark.parametrize(
    ("ask", "given_up", "kept"),
    [
        (
            {"hcl_L_range": (90, 99)},
            "hcl_L_range",
            {"contrast_bg", "contrast_base", "min_deltaE", "min_hue_sep"},
        ),
        (
            {"min_hue_sep": 170},
            "min_hue_sep",
            {"contrast_bg", "contrast_base", "min_deltaE"},
        ),
        ({"min_deltaE": 90}, "min_deltaE", {"contrast_bg", "contrast_base"}),
        ({"contrast_base": 20}, "contrast_base", {"contrast_bg"}),
        ({"contrast_bg": 20.5}, "contrast_bg", set()),
    ],
)
def test_what_gives_way_is_the_least_important_constraint(ask, given_up, kept):
    palette = highlight_colors(3, **ON_WHITE, **ask)
    relaxed = set(highlight_info(palette)["relaxed"])
    assert given_up in relaxed and not relaxed & kept
    # It gives way no further than to keep the colours distinct.
    assert least_distance(unit(palette)) >= 12
    assert ratio(unit(palette) * 255, (255, 255, 255)).min() >= (4.5 if kept else 10)


def test_a_range_is_widened_at_both_ends():
    assert within(np.array([7, 8, 22, 23]), (10, 20), 2).tolist() == [
        False,
        True,
        True,
        False,
    ]
