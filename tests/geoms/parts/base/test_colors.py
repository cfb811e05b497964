"""The colours of strokes, their arguments, and their legends."""

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from plotnine import aes
from scipy import ndimage

import plotnine_twotone as tt
from tests.helpers import at, near, page, render, rgb, warnings_seen

ROWS = pd.DataFrame({"y": [40, 80, 120, 160], "g": list("baba")})
ACROSS = aes(x=10, xend=190, y="y", yend="y")
FOUR = ["#FF0000", "#0000FF", "#FFFF00", "#00FFFF"]


def tones(plot, y=40):
    pixels = render(plot)
    return tuple(
        "#{:02X}{:02X}{:02X}".format(*at(pixels, 100, y + up)) for up in (2, -2)
    )


def pair(color, **options):
    result = tt.adjust_contrast_pair(color, **options)
    return result.light, result.dark


def segments(mapping=None, data=ROWS, **options):
    return tt.geom_segment_dual(aes(**ACROSS, **mapping or {}), data, size=5, **options)


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, ("#FFFFFF", "#000000")),
        ({"color1": None, "colour2": None}, ("#FFFFFF", "#000000")),
        (
            {"colour1": "navy", "colour2": "gray20", "color": "red"},
            ("#000080", "#333333"),
        ),
        ({"color1": "yellow", "base_color": "red"}, ("#FFFF00", "#000000")),
        ({"color1": "navy"}, ("#000080", "#FFFFFF")),
        ({"color2": (0, 0, 0.2, 1)}, ("#FFFFFF", "#000033")),
        ({"color1": ["red"]}, ("#FF0000", "#000000")),
        ({"base_colour": "#777777", "color": "red"}, ("#F1F1F1", "#303030")),
        ({"colour": "#004488"}, ("#D6F0FF", "#002F7D")),
        ({"color": "red", "min_contrast": 4}, pair("red", min_contrast=4)),
        (
            {
                "color": "red",
                "background": "gray40",
                "contrast": 75,
                "method_contrast": "apca",
            },
            pair("red", background="gray40", contrast=75),
        ),
    ],
    ids=str,
)
def test_first_match_wins(options, expected):
    assert tones(page() + segments(**options)) == expected


def test_lm_starts_from_grey():
    data = pd.DataFrame({"x": [10, 100, 190], "y": 40})
    assert tones(page() + tt.geom_lm_dual(data, aes("x", "y"), size=5)) == (
        "#F1F1F1",
        "#303030",
    )


def test_mapped_color_goes_through_its_scale():
    scale = p9.scale_color_manual({"a": "red", "b": "teal"})
    plot = page() + aes(color="g") + segments(style="split") + scale
    assert (tones(plot, 40), tones(plot, 80)) == (pair("teal"), pair("red"))
    copied = page() + segments(aes(color="g", color2=p9.after_scale("color"))) + scale
    assert tones(copied, 80)[1] == "#FF0000"


def test_continuous_color_changes_along_a_path():
    data = pd.DataFrame({"x": [10, 70, 130, 190], "y": 40, "z": [0, 0.5, 1, 1]})
    plot = page() + tt.geom_path_dual(
        aes("x", "y", color="z"), data, size=5, style="split"
    )
    pixels = render(plot + p9.scale_color_gradient(low="red", high="blue"))
    assert near(at(pixels, 40, 38), rgb(pair("red")[1]), 0)
    assert near(at(pixels, 160, 38), rgb(pair("blue")[1]), 0)
    assert pixels[324, 30:370, 1].max() < 40  # no seam where the colour changes


def test_mapped_literals_may_be_categorical_and_missing():
    data = ROWS.assign(c=pd.Categorical(["red", None, "red", "blue"]))
    plot = page() + segments(aes(colour1="c"), data)
    assert [tones(plot, y)[0] for y in ROWS.y] == [
        "#FF0000",
        "#FFFFFF",
        "#FF0000",
        "#0000FF",
    ]


@pytest.mark.sampled
@pytest.mark.parametrize(
    "values", [FOUR, tuple(FOUR), np.array(FOUR), pd.Series(FOUR)[::-1]], ids=type
)
@pytest.mark.parametrize("own_data", [True, False])
@pytest.mark.filterwarnings("ignore:.*is a Series")
def test_per_row_lists_stay_with_their_rows_under_facets(values, own_data):
    layer = segments(data=ROWS if own_data else None, color1=values)
    pixels = render(p9.ggplot(ROWS) + layer + p9.facet_wrap("g") + p9.theme_void())
    places = [ndimage.center_of_mass(near(pixels, rgb(color))) for color in FOUR]
    rows, columns = np.transpose(places)
    assert (np.diff(rows) < 0).all()
    assert list(columns > pixels.shape[1] / 2) == [True, False, True, False]


@pytest.mark.parametrize("geom", [tt.geom_line_dual, tt.geom_lm_dual])
def test_mapped_and_listed_tones_survive_groups_and_stats(geom):
    data = pd.DataFrame(
        {"x": [10, 190] * 2, "y": [40, 40, 80, 80], "c": ["red"] * 2 + ["blue"] * 2}
    )
    for layer in (
        geom(aes("x", "y", color1="c"), data, size=5),
        geom(aes("x", "y", group="c"), data, size=5, color1=list(data.c)),
    ):
        assert [tones(page() + layer, y)[0] for y in (40, 80)] == ["#FF0000", "#0000FF"]


@pytest.mark.parametrize(
    ("geom", "mapping"),
    [
        (tt.geom_segment_dual, ACROSS),
        (tt.geom_hline_dual, aes(yintercept="y")),
        (tt.geom_vline_dual, aes(xintercept="y")),
        (tt.geom_line_dual, aes("y", "y")),
        (tt.geom_lm_dual, aes("y", "y")),
        (tt.geom_rect_dual, aes(xmin=0, xmax=1, ymin=0, ymax="y")),
    ],
)
def test_legend_keys_show_both_tones(geom, mapping):
    plot = (
        p9.ggplot(ROWS, aes("y", "y"))
        + p9.geom_blank()
        + geom(aes(**mapping, color="g"), size=2, style="split")
    )
    legend = render(plot + p9.scale_color_manual(["red", "teal"]))[:, -85:]
    for tone in (*pair("red"), *pair("teal")):
        assert near(legend, rgb(tone), 3).sum() > 30


def test_mapped_linewidth_is_in_ggplot2_units_and_has_a_legend():
    layer = tt.geom_segment_dual(
        aes(**ACROSS, linewidth="y / 40"), ROWS, color1="red", color2="red"
    )
    column = render(page() + layer)[::-1, 200, 0].reshape(10, 40).sum(axis=1) / 255 / 2
    np.testing.assert_allclose(
        column[1:9].reshape(4, 2).sum(axis=1), 2.134 * np.arange(1, 5), atol=0.1
    )
    keys, count = ndimage.label(
        near(render(p9.ggplot() + layer)[:, -100:], (255, 0, 0))
    )
    assert count == 4 and (np.diff(np.bincount(keys.ravel())[1:]) > 0).all()


def test_linewidth_overrides_an_inherited_size():
    plot = page() + tt.geom_segment_dual(ACROSS, ROWS, linewidth=2)
    assert (render(plot + aes(size="y")) == render(plot)).all()


def test_an_impossible_threshold_warns_once_per_layer():
    layer = segments(aes(color="g"), background="#777777", contrast=10)
    with warnings_seen() as seen:
        render(p9.ggplot() + layer + p9.facet_wrap("g"))
    assert len(seen) == 1 and "contrast=10" in seen[0]


@pytest.mark.parametrize(
    ("bad", "message"),
    [
        ({"color1": "redd"}, "color1='redd'.*'red'"),
        ({"base_colour": ["red", "bleu"]}, "base_colour='bleu'.*'blue'"),
        ({"colour2": "redd"}, "colour2='redd'"),
        ({"color1": "red", "colour1": "red"}, "both given"),
        ({"size": 1, "linewidth": 1}, "size and linewidth"),
        ({"size": -1}, "size=-1"),
        ({"size": "big"}, "size='big'"),
        ({"alpha": 2}, "alpha=2"),
        ({"linetype": "wavy"}, "linetype='wavy'"),
        ({"lineend": "flat"}, "lineend='flat'"),
        ({"style": "cased"}, "style='cased'"),
        ({"rim": -1}, "rim=-1"),
        ({"arrow": True}, "arrow=True"),
        ({"arrow_fill": "x"}, "arrow_fill='x'"),
        ({"method_contrast": "x"}, "method_contrast='x'"),
        ({"ncp": 10**9}, "ncp=1000000000.*1,000"),
    ],
    ids=str,
)
def test_bad_arguments_raise_at_once(bad, message):
    with pytest.raises(
        p9.exceptions.PlotnineError, match=f"geom_curve_dual: .*{message}"
    ):
        tt.geom_curve_dual(**bad)


def test_bad_data_is_named_when_drawn():
    with pytest.raises(ValueError, match="color1='b2'"):
        render(page() + segments(aes(color1="g + '2'")))
    with pytest.raises(ValueError, match="color1 has 2 values for 4 rows"):
        render(page() + segments(color1=["red", "blue"]))


@pytest.mark.parametrize("part", [None, p9.scale_y_reverse(), p9.coord_flip()])
def test_color1_is_on_the_outside_of_a_box(part):
    box = tt.geom_rect_dual(
        aes(xmin=1, xmax=2, ymin=1, ymax=2), color1="red", color2="blue"
    )
    pixels = render(p9.ggplot() + box + part)
    red, blue = (
        np.nonzero(near(pixels, color))[1] for color in ((255, 0, 0), (0, 0, 255))
    )
    assert red.min() < blue.min() and red.max() > blue.max()
