import numpy as np
import pytest

from plotnine_twotone import r_color, wcag_ratio
from plotnine_twotone.contrast.parse import parse_color, parse_colors, to_hex


@pytest.mark.parametrize(
    ("written", "code"),
    [
        ("#f00", "#FF0000"),
        (" #1a2B3c ", "#1A2B3C"),
        ("# 1A 2B 3C", "#1A2B3C"),
        ("gray20", "#333333"),
        ("Firebrick 3", "#CD2626"),
        ("Light Blue", "#ADD8E6"),
        ("transparent", "#FFFFFF00"),
        ("C0", "#1F77B4"),
        ("xkcd:sky blue", "#75BBFD"),
        ("0.2", "#333333"),
        ((1, 0, 0), "#FF0000"),
        ((0, 0, 1, 0.2), "#0000FF33"),
        (("red", 0.2), "#FF000033"),
        (np.array([0.0, 1.0, 0.0]), "#00FF00"),
    ],
)
def test_spellings(written, code):
    assert to_hex(parse_color(written, "color")) == code


@pytest.mark.parametrize(
    ("name", "plotnine", "r"),
    [
        ("green", "#008000", "#00FF00"),
        ("gray", "#808080", "#BEBEBE"),
        ("grey", "#808080", "#BEBEBE"),
        ("purple", "#800080", "#A020F0"),
        ("Maroon", "#800000", "#B03060"),
    ],
)
def test_names_that_differ(name, plotnine, r):
    assert to_hex(parse_color(name, "color")) == plotnine
    assert r_color(name) == r


@pytest.mark.parametrize(
    "bad", ["#12", None, np.nan, 3, (255, 0, 0), (0, np.nan, 0), ""]
)
def test_bad_colours_are_named(bad):
    with pytest.raises(ValueError, match=r"^b=.* is not a colour"):
        wcag_ratio("red", bad)


def test_misspelt_names_get_suggestions():
    with pytest.raises(ValueError, match=r"'firebrik'.*'firebrick'"):
        wcag_ratio("firebrik", "white")
    with pytest.raises(ValueError, match=r"'stealblue'.*'steelblue'"):
        r_color("stealblue")


@pytest.mark.parametrize("values", [[[0.0, 0.5, 255.0]], [[-0.5, 0.0, 1.0]]])
def test_an_array_of_channels_must_lie_between_0_and_1(values):
    with pytest.raises(ValueError, match=r"fill=.* is not a colour"):
        parse_colors(np.array(values), "fill")
