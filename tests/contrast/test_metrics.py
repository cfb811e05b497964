import numpy as np
import pandas as pd
import pytest
from skimage.color import deltaE_ciede2000, rgb2lab

from plotnine_twotone import apca_lc, delta_e, wcag_ratio
from plotnine_twotone.contrast.spaces import hue_gap, to_hcl
from tests.helpers import DATA, random_hex, ratio, rgb

R = pd.read_csv(DATA / "color_metrics.csv")


@pytest.mark.parametrize(
    ("metric", "column", "tolerance"),
    [
        (wcag_ratio, "wcag", 0.01),
        (apca_lc, "apca_lc", 0.1),
        (delta_e, "delta_e_2000", 0.1),
    ],
)
def test_metrics_match_r(metric, column, tolerance):
    np.testing.assert_allclose(metric(R.text, R.background), R[column], atol=tolerance)


def test_hcl_matches_r():
    hue, chroma, lightness = to_hcl(np.array([rgb(code) for code in R.text], np.uint8))
    np.testing.assert_allclose(chroma, R.text_c, atol=0.1)
    np.testing.assert_allclose(lightness, R.text_l, atol=0.05)
    assert hue_gap(hue, R.text_h)[R.text_c > 1].max() < 0.1


def test_random_colours_match_independent_code():
    a, b = random_hex(1, 3000), random_hex(2, 3000)
    first, second = (np.array([rgb(code) for code in codes]) for codes in (a, b))
    np.testing.assert_allclose(wcag_ratio(a, b), ratio(first, second))
    expected = deltaE_ciede2000(rgb2lab(first / 255), rgb2lab(second / 255))
    # The formula jumps where hues are opposite, so white points can tip a few over.
    assert np.mean(np.abs(delta_e(a, b) - expected) < 0.05) > 0.998
    np.testing.assert_allclose(delta_e(a, b), delta_e(b, a))


def test_broadcasting():
    assert type(wcag_ratio("black", "white")) is float
    table = wcag_ratio([["black"], ["white"]], ("black", "white", (0, 0, 0)))
    np.testing.assert_allclose(table, [[1, 21, 1], [21, 1, 21]])
    assert delta_e([], "red").shape == (0,)
    with pytest.raises(ValueError, match=r"text and background.*\(2,\) and \(3,\)"):
        apca_lc(["red"] * 2, ["red"] * 3)


def test_translucent_colours_are_composited():
    assert wcag_ratio("black", "transparent") == pytest.approx(21)
    assert wcag_ratio("#FFFFFF80", "black") == wcag_ratio("#808080", "black")


def test_delta_e_matches_scikit_image_among_the_blues_where_hue_matters_most():
    blues = np.random.default_rng(0).integers([0, 0, 128], [128, 128, 256], (2, 200, 3))
    first, second = ([f"#{bytes(c.tolist()).hex()}" for c in side] for side in blues)
    expected = deltaE_ciede2000(*rgb2lab(blues / 255))
    np.testing.assert_allclose(delta_e(first, second), expected, atol=0.05)
