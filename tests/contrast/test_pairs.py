import dataclasses

import numpy as np
import pandas as pd
import pytest

from plotnine_twotone import adjust_contrast_pair, apca_lc
from plotnine_twotone.contrast.pairs import partner
from plotnine_twotone.contrast.spaces import hue_gap, to_hcl
from tests.helpers import DATA, luminance, random_hex, ratio, rgb, warnings_seen

R = pd.read_csv(DATA / "ggtwotone_pairs.csv")


def test_pairs_are_rs_where_those_are_good_enough():
    for row in R[R.floor >= 3].itertuples():
        pair = adjust_contrast_pair(row.base)
        assert (pair.light, pair.dark) == (row.light, row.dark)
        assert pair.floor == pytest.approx(row.floor, abs=0.002)


def test_other_pairs_start_as_rs_and_move_least_at_their_hue():
    for row in R[R.floor < 3].itertuples():
        start = adjust_contrast_pair(row.base, contrast=1, min_contrast=1)
        assert (start.light, start.dark) == (row.light, row.dark)
        pair = adjust_contrast_pair(row.base)
        assert 3 <= pair.floor < 3.03
        for ours, theirs in ((pair.light, row.light), (pair.dark, row.dark)):
            (hue, chroma, _), (r_hue, _, _) = to_hcl(rgb(ours)), to_hcl(rgb(theirs))
            assert chroma < 10 or hue_gap(hue, r_hue) < 4


@pytest.mark.parametrize("floor", [3, 4, 4.58])
def test_both_promises_hold_for_random_colours(floor):
    greys = np.arange(256)[:, None].repeat(3, axis=1)
    for base, background in zip(random_hex(3, 200), random_hex(4, 200), strict=True):
        pair = adjust_contrast_pair(base, background=background, min_contrast=floor)
        light, dark = rgb(pair.light), rgb(pair.dark)
        assert luminance(light) > luminance(dark)
        assert np.maximum(ratio(light, greys), ratio(dark, greys)).min() >= floor
        assert pair.floor == pytest.approx(np.sqrt(ratio(light, dark)))
        best = max(ratio(light, rgb(background)), ratio(dark, rgb(background)))
        assert pair.contrast == pytest.approx(best)
        assert best >= 4.5


def test_apca_gives_the_threshold_or_the_best_there_is_without_a_warning():
    with warnings_seen() as seen:
        for base, background in zip(
            random_hex(5, 200), random_hex(6, 200), strict=True
        ):
            pair = adjust_contrast_pair(base, method="apca", background=background)
            best = np.abs(apca_lc(["white", "black"], background)).max()
            assert np.abs(apca_lc([pair.light, pair.dark], background)).max() >= min(
                60, best
            )
    assert not seen


def test_auto_reads_the_scale_off_the_threshold():
    assert adjust_contrast_pair("red", 7).method == "WCAG"
    assert adjust_contrast_pair("red", 75).method == "APCA"
    with pytest.warns(UserWarning, match="Lc 75"):
        ported = adjust_contrast_pair("red", 7, "APCA", "gray20")
    assert ported == adjust_contrast_pair("red", 75, "APCA", "gray20")


@pytest.mark.parametrize(
    "ask", [{"contrast": 7, "background": "#777777"}, {"min_contrast": 5}]
)
def test_asking_for_more_than_exists_warns_once(ask):
    with warnings_seen() as seen:
        pair = adjust_contrast_pair("red", **ask)
        assert adjust_contrast_pair("red", quiet=True, **ask) == pair
    assert len(seen) == 1
    assert pair.dark == "#000000"


def test_a_bad_colour_gives_white_and_black():
    with pytest.warns(UserWarning, match="'blu'"):
        pair = adjust_contrast_pair("blu")
    assert (pair.light, pair.dark) == ("#FFFFFF", "#000000")


@pytest.mark.parametrize(
    "bad",
    [
        {"contrast": -1},
        {"method": "x"},
        {"min_contrast": 0},
        {"contrast": 60, "method": "WCAG"},
    ],
)
def test_bad_arguments_are_named(bad):
    with pytest.raises(ValueError, match=f"^{next(iter(bad))}="):
        adjust_contrast_pair("red", **bad)


def test_the_result_is_immutable_and_shows_swatches():
    pair = adjust_contrast_pair("#777777")
    assert "background:#F1F1F1" in pair._repr_html_()
    with pytest.raises(dataclasses.FrozenInstanceError):
        pair.light = "red"


def test_a_partner_is_the_tone_that_is_further_from_the_colour():
    greys = np.array([[0] * 3, [117] * 3, [118] * 3, [255] * 3], np.uint8)
    assert partner(greys)[:, 0].tolist() == [255, 255, 0, 0]
