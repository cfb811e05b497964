"""Warnings and errors for input that is one step from the usual."""

from functools import partial

import numpy as np
import plotnine as p9
import pytest
from plotnine import aes

import plotnine_twotone as tt
from tests.helpers import drawn, labels, page, warnings_seen, xy

GREY = np.arange(6.0).reshape(2, 3)
ROWS = xy([20, 100], [40, 90], g=["a", "b"])[1]
POINTS = p9.ggplot(ROWS, aes("x", "y")) + p9.theme_void()
TEXT = partial(tt.geom_text_contrast, label="a")


@pytest.mark.parametrize(
    ("parts", "message"),
    [
        (
            lambda: tt.annotation_scalebar("5 px", unit="m"),
            "cannot be written in unit='m'",
        ),
        (lambda: tt.annotation_scalebar(unit="2 m"), "Leave the number out"),
        (lambda: tt.annotation_scalebar("5°"), "is an angle"),
        (lambda: tt.annotation_scalebar(), "panel 1 has no calibration"),
        (lambda: tt.annotation_scalebar("90 m", data_unit="m"), "longer than the view"),
        (lambda: tt.annotation_mask(GREY / 2), "booleans or whole numbers"),
        (lambda: tt.annotation_image(GREY, data=[1]), "data is a list"),
        (lambda: tt.annotation_image(GREY, "a", "b"), "span nothing"),
        (
            lambda: [tt.annotation_image(GREY), p9.coord_trans(x="sqrt")],
            "cannot bend an image",
        ),
        (
            lambda: tt.geom_function_dual(np.sin, (0, 1), xlim=(0, 2)),
            "xlim is given twice",
        ),
        (lambda: p9.stat_identity(geom="line_label"), "needs a layer of its own"),
        (lambda: tt.geom_lm_dual(formula=3), "formula=3"),
        (
            lambda: tt.scale_color_highlight("a", other="a"),
            "cannot label the other levels",
        ),
        (
            lambda: tt.scale_color_highlight("a", other=3),
            "cannot label the other levels",
        ),
    ],
)
def test_errors(parts, message):
    with warnings_seen(), pytest.raises(ValueError, match=message):
        (POINTS + p9.geom_point() + parts()).draw()


@pytest.mark.parametrize(
    ("layer", "message"),
    [
        (lambda: tt.geom_line_dual(aes(group="g")), "only one observation"),
        (lambda: TEXT(adjust_text={}), "should not be the first layer"),
        (
            lambda: TEXT(background=["white", "#777777"], contrast=7, halo=False),
            "contrast",
        ),
    ],
)
def test_warnings(layer, message):
    with warnings_seen() as seen:
        (POINTS + layer()).draw()
    assert sum(message in warning for warning in seen) == 1


def test_a_number_with_a_unit_is_the_length_of_a_bar():
    assert labels(
        POINTS + p9.geom_point() + tt.annotation_scalebar(20, unit="m", data_unit="m")
    ) == ["20 m"]


def test_missing_values_in_a_mask_are_no_region():
    outlines = (
        (p9.ggplot() + tt.annotation_mask([[1, np.nan, 0, 2.0]]))
        .draw()
        .axes[0]
        .artists[0]
    )
    assert len(set(outlines._contours.contour)) == 2


def test_a_tuple_is_one_marker_only_if_it_reads_as_one():
    def shapes(shape):
        figure = (POINTS + tt.geom_point_dual(shape=shape)).draw()
        return len(figure.axes[0].collections)

    assert (shapes((5, 1, 0)), shapes(("o", "s")), shapes(["o", "s"])) == (1, 2, 2)


def test_a_transparent_background_is_read_and_not_assumed():
    plot = page("black") + TEXT(*xy([50], 50), background="none")
    assert drawn(plot).axes[0].texts[0].get_color() == (1, 1, 1, 1)


def test_base_color_gives_the_rims_of_a_coloured_line_and_else_its_core():
    def colors(**options):
        line = tt.geom_line_dual(base_color="blue", style="rimmed", **options)
        light, _, _, core = (POINTS + line).draw().axes[0].artists[0].styles.colors[0]
        return (light[:3] == 1).all(), tuple(core[:3])

    assert colors() == (True, (0, 0, 1)) and colors(color="red") == (False, (1, 0, 0))
