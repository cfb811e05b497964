"""The colours and halos that labels are offered."""

import plotnine as p9
import pytest

import plotnine_twotone as tt
from plotnine_twotone.checks.code import as_code
from plotnine_twotone.checks.remedies.inks import (
    halo_clogs,
    is_plain_ink,
    relabelled,
    reset_labels,
)
from tests.checks.cases import judged
from tests.checks.scenes import DARK, LIGHT, RAMP, series, words
from tests.helpers import page, xy


def written(changes):
    return [as_code(change.settings) for change in changes]


def ours(**options):
    return tt.geom_text_contrast(*xy([20, 100, 180], 100), label="Hi", **options)


@pytest.mark.parametrize(
    ("layer", "options", "offers"),
    [
        (words(size=7), {}, ["", "halo=False"]),
        (words(size=6.9), {}, ["halo=False"]),
        (words(color="white", size=6), {}, ["color=np.nan, halo=False"]),
        (words(size=6), {"method": "APCA"}, ["method_contrast='APCA', halo=False"]),
        (words(size=6), {"required": 4}, ["contrast=4.0, halo=False"]),
        (words(), {"recolor": False}, ["color='black', recolor=False"]),
        (words(color="navy", size=6.9), {}, []),
        (words(color="navy", size=6.9), {"named": 1}, ["recolor=False"]),
        (
            words(color="navy", size=6.9),
            {"required": 4},
            ["contrast=4.0, recolor=False"],
        ),
        (words(color=["black", "navy", "navy"]), {}, ["recolor=False"]),
        # Over the middle grey, dark red is a minor fault, and is to stay bare.
        (words(color="#500000"), {}, ["contrast=3.0, recolor=False"]),
        (ours(halo=False, color="navy", recolor=False), {}, []),
    ],
)
def test_stock_labels_on_a_ramp(layer, options, offers):
    assert written(relabelled(judged(RAMP + layer, **options))) == offers


@pytest.mark.parametrize(
    ("color", "size", "clogs"),
    [("#CC8800", 11.9, True), ("#CC8800", 12, False), ("#FFEE00", 11.9, False)],
)
def test_a_dark_halo_swamps_small_light_letters_unless_they_are_gone(
    color, size, clogs
):
    assert halo_clogs(judged(LIGHT + words(color=color, size=size))) == clogs


@pytest.mark.parametrize(("position", "is_ink"), [("none", True), ("right", False)])
def test_greys_that_a_legend_tells_apart_are_no_plain_ink(position, is_ink):
    plot = DARK + series(2, p9.geom_text, label="Hi") + p9.scale_color_grey()
    assert is_plain_ink(judged(plot + p9.theme(legend_position=position))) == is_ink


@pytest.mark.parametrize(
    ("options", "offers"),
    [
        (
            {"background": "white"},
            ["background=np.nan", "background=np.nan, halo=True"],
        ),
        ({"background": "white", "halo": True}, ["background=np.nan"]),
        ({"background": ["white", None, None], "size": 6}, ["background=np.nan"]),
        (
            {"color": "navy", "recolor": False, "halo": False},
            ["halo='auto'", "halo=True"],
        ),
        ({"color": "navy", "recolor": False, "halo": False, "size": 6}, []),
        (
            {"color": "navy", "contrast": 1.2, "size": 6},
            ["contrast=4.5, method_contrast='WCAG'"],
        ),
    ],
)
def test_our_labels_lose_what_weakens_them(options, offers):
    assert written(reset_labels(judged(DARK + ours(**options)))) == offers


def test_our_labels_are_told_of_a_page_that_is_all_their_background():
    found = judged(page("none") + ours(size=6), page="#102030")
    assert written(reset_labels(found)) == ["background='#102030'"]
