"""The search and its rules, on few enough colours to try all palettes."""

from itertools import combinations

import numpy as np
import pytest
from skimage.color import deltaE_ciede2000, rgb2lab

from plotnine_twotone.contrast.highlights.choice import _lowered
from plotnine_twotone.contrast.highlights.search import Found, Search, Swatchbook, grid
from plotnine_twotone.contrast.metrics import APCA, WCAG
from plotnine_twotone.contrast.threshold import Threshold
from tests.helpers import random_hex, rgb

GREY = np.array([[128, 128, 128]], np.uint8)


def book_of(*codes):
    return Swatchbook(np.array([rgb(code) for code in codes], np.uint8))


def test_dull_colours_olives_and_acid_hues_appeal_less():
    book = book_of("#0050FF", "#FF0000", "#909000", "#FFFF00", "#00FF00", "#FF00FF")
    assert book.appeal == pytest.approx([1, 1, 0.73, 1, 0.85, 0.8], abs=0.025)
    half_vivid = book_of("#4878A0")
    assert half_vivid.appeal == pytest.approx(
        0.85 + 0.15 * half_vivid.chroma / 80, abs=1e-3
    )


def test_the_grid_is_scattered_and_finer_near_black_and_white():
    colors = grid(90_000).rgb
    assert 84_000 < len(colors) <= 90_000
    assert np.abs(colors[:200].mean(axis=0) - 127).max() < 15
    is_dark, is_light = (colors < 128).all(axis=1), (colors > 127).all(axis=1)
    assert min(is_dark.sum(), is_light.sum()) > len(colors) / 8 + 1000


def search_of(book, delta_e=10, favour=None, **more):
    favour = np.ones(len(book.rgb)) if favour is None else np.array(favour)
    return Search(book, Swatchbook(GREY), delta_e, False, favour, **more)


def least_difference(colors):
    lab = rgb2lab(np.vstack([colors, GREY]) / 255)
    first, second = np.triu_indices(len(lab), 1)
    return deltaE_ciede2000(lab[first], lab[second]).min()


@pytest.mark.parametrize("seed", range(4))
def test_the_search_finds_the_palette_that_is_furthest_apart(seed):
    book = book_of(*random_hex(seed, 12))
    best = max(least_difference(np.array(three)) for three in combinations(book.rgb, 3))
    found = search_of(book, 100).best(np.arange(12), 3, 0)
    assert found.share * 100 == pytest.approx(
        least_difference(book.rgb[found.colors]), abs=0.05
    )
    assert found.share * 100 > 0.97 * best


def test_hues_are_kept_apart_if_that_is_asked():
    book = book_of("#300000", "#FFD0D0", "#704000")
    search = search_of(book)
    assert set(search.best(np.arange(3), 2, 0).colors) == {0, 1}
    found = search.best(np.arange(3), 2, 90)
    assert found.share == pytest.approx(np.ptp(book.hue) / 90, abs=0.01)


@pytest.mark.parametrize(
    ("n", "hue_sep", "found"), [(3, 120, 3), (3, 121, 0), (1, 400, 1), (5, 0, 0)]
)
def test_no_search_is_made_for_what_cannot_exist(n, hue_sep, found):
    search = search_of(book_of("#FF0000", "#00FF00", "#0000FF", "#FFFF00"))
    assert len(search.best(np.arange(4), n, hue_sep).colors) == found


def test_favour_decides_among_colours_that_are_far_enough_apart():
    book = book_of("#000000", "#FFFF00", "#FFFFFF")
    for favour, chosen in (([1, 1, 0.8], {0, 1}), ([1, 0.8, 1], {0, 2})):
        search = search_of(book, favour=favour)
        assert set(search.best(np.arange(3), 2, 0).colors) == chosen


def test_a_slot_takes_its_own_candidates_however_poor():
    book = book_of("#000000", "#FFFFFF", "#908080")
    search = search_of(book, slots=[np.array([False, False, True])])
    assert search.best(np.arange(3), 2, 0).colors[0] == 2


@pytest.mark.parametrize(
    ("draft", "need", "searches"),
    [(0.79, 1, 1), (0.81, 1, 2), (1, 1, 1), (0.41, 0.5, 2), (0.39, 0.5, 1)],
)
def test_a_near_miss_is_polished(monkeypatch, draft, need, searches):
    calls = []
    monkeypatch.setattr(
        Search, "_improve", lambda *a: calls.append(a) or Found(np.arange(2), draft)
    )
    search_of(grid(3000)).best(np.arange(999), 2, 0, need)
    assert len(calls) == searches


def test_a_lowered_threshold_is_a_power_of_a_ratio_or_a_share_of_lc():
    assert _lowered(Threshold(9, WCAG, True), 0.5) == 3
    assert _lowered(Threshold(60, APCA, True), 0.5) == 30
