"""How the arguments of `highlight_colors` are read, and what it says of its result."""

import numpy as np
import pytest

import plotnine_twotone as tt
from plotnine_twotone.contrast.highlights.palette import (
    _opposite_hue,
    _repelled,
    _targets,
    base_rgba,
)
from tests.helpers import ratio

RED, CYAN, GREEN = np.array([(255, 0, 0), (0, 255, 255), (0, 255, 0)], np.uint8)
FEW = {"n_candidates": 2000}


@pytest.mark.parametrize(
    ("grey", "contrast", "is_lighter"),
    [(0x40, 2.1, True), (0x70, 1.6, False), (0x90, 1.6, True), (0xB0, 1.7, False)],
)
def test_the_automatic_base_is_a_quiet_grey(grey, contrast, is_lighter):
    background = np.full(3, grey, np.uint8)
    base = base_rgba("auto", background)[:3]
    assert ratio(base, background) == pytest.approx(contrast, abs=0.03)
    assert (base[0] > grey) == is_lighter


def test_the_favoured_hue_lies_opposite_the_background_and_the_base():
    # In HCL, red is at 12.2 degrees and green at 127.7.
    assert _opposite_hue(RED, GREEN) == pytest.approx(250, abs=0.5)


def test_hues_are_repelled_by_number_by_name_and_by_colour():
    found = _repelled([400, "base", "red", "grey"], {"base": CYAN})
    assert found == pytest.approx([40, 192.2, 12.2], abs=0.1)


@pytest.mark.parametrize(
    ("mode", "band", "count"),
    [("anchored", 179, 1), ("anchored", 180, 0), ("auto", 9, 0)],
)
def test_only_a_band_short_of_the_whole_circle_is_anchored(mode, band, count):
    assert len(_targets(mode, RED, band)[1]) == count


def test_all_of_rs_positional_arguments_are_read_in_its_order():
    first = 2, "white", "grey", 3, 0, 20
    rest = {
        "hue_targets": [250, 20],
        "anchor_band": 90,
        "hcl_L_range": (30, 50),
        "hcl_C_range": (30, 60),
        "min_hue_sep": 10,
    }
    by_name = tt.highlight_colors(*first, **rest, **FEW)
    assert tt.highlight_colors(*first, *rest.values(), **FEW) == by_name


def test_a_threshold_on_the_base_sets_the_scale_of_that_on_the_background():
    info = tt.highlight_info(tt.highlight_colors(1, contrast_base=30, **FEW))
    assert info["contrast_method"] == "APCA" and info["contrast_bg_eff"] >= 60


def test_each_narrower_constraint_leaves_fewer_candidates():
    def counts(**options):
        options = {"contrast_bg": 0, "contrast_base": 0} | options | FEW
        info = tt.highlight_info(tt.highlight_colors(1, **options))
        return info["n_candidates_in_gamut"], info["n_after_contrast"]

    in_gamut, readable = counts()
    assert in_gamut == readable
    assert counts(hcl_L_range=(25, 50))[0] < in_gamut
    assert counts(hcl_C_range=(40, 60))[0] < in_gamut
    assert counts(contrast_bg=3)[1] < in_gamut > counts(contrast_base=3)[1]


def test_the_swatches_say_what_was_given_up():
    easy = tt.highlight_colors(1, "white", "auto", **FEW)
    hard = tt.highlight_colors(8, "white", "auto", **FEW)
    assert "relaxed: nothing" in easy._repr_html_()
    assert "min_deltaE" in hard._repr_html_()
