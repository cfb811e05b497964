"""Checks and repairs of a figure that may be on any of several pages."""

from dataclasses import replace

import numpy as np
import plotnine as p9
import pytest
from plotnine import aes, element_line, element_rect, element_text, ggplot, theme
from plotnine.data import mpg
from skimage.color import rgb2hsv

import plotnine_twotone as tt
from plotnine_twotone.checks.judging.judge import make_judge
from plotnine_twotone.contrast.pages import Pages
from tests.checks.by_hand import made_by_hand
from tests.checks.samples import letters, stroke
from tests.checks.scenes import line, series, words
from tests.helpers import near, on_page, page, picture, ratio, rgb, saved, xy

DARK = "#0d1117"
PAGES = {"white": (255, 255, 255), DARK: rgb(DARK)}
BOTH = page() + tt.theme_page()
AXES = (
    ggplot(mpg[:9], aes("displ", "hwy"))
    + p9.geom_point(color="#3B82D6")
    + p9.theme_classic()
    + theme(figure_size=(2.5, 2))
)


def faults(plot, **options):
    return tt.check_figure(plot, **options).query("not passes")


def test_a_row_names_the_page_on_which_it_fails():
    plot = (
        BOTH
        + line(50, color="navy")
        + line(100, color="#FFFFCC")
        + line(150, color="red")
    )
    report = tt.check_figure(plot)
    rows = report.query("not passes")
    assert list(rows.what) == [
        f"layer 0 (geom_line), on {DARK}",
        "layer 1 (geom_line), on white",
    ]
    assert list(rows.value) == pytest.approx(
        [ratio((0, 0, 128), rgb(DARK)), ratio(rgb("#FFFFCC"), PAGES["white"])]
    )
    assert rows["where"].iloc[0].endswith(f"on {DARK}") and f"3), on {DARK}" in str(
        report
    )

    # The pages are drawn side by side, each with its own fault framed.
    (ax,) = report.draw().axes
    image = ax.images[0].get_array()
    assert (
        image[0, 0].tolist() == [255] * 3
        and image[0, -1].tolist() == rgb(DARK).tolist()
    )
    frames = [a.lines.xy for a in ax.artists if len(a.lines.xy) == 5]
    assert [frame[:, 0].mean() > 200 for frame in frames] == [True, False]


def test_a_fault_that_is_the_same_on_all_pages_names_none():
    rows = faults(BOTH + words(size=4, color="#797979"))
    assert list(rows.what) == ["layer 0 (geom_text)"]


def test_the_argument_comes_before_the_theme():
    plot = BOTH + line(color="navy")
    assert faults(plot, page="white").empty
    table = tt.check_contrast(plot, page=["ivory", "black"])
    assert list(zip(table.page, table.passes, strict=True)) == [
        ("ivory", True),
        ("black", False),
    ]
    assert "page" not in tt.check_contrast(plot, page="white")


def test_no_more_is_asked_on_the_bare_page_than_the_pages_allow():
    judge = replace(make_judge("WCAG", None, "normal", None), pages=Pages(tuple(PAGES)))
    for on_page_, text in ((True, 4.2), (False, 4.5)):
        samples = [letters(), stroke(length=1)]
        found = [
            judge.required(replace(s, on_page=np.array([on_page_]))) for s in samples
        ]
        assert np.ravel(found).tolist() == [text, 3]


def test_an_opaque_panel_gets_no_such_allowance():
    plot = BOTH + words(color="#797979")
    assert faults(plot).empty
    rows = faults(plot + theme(panel_background=element_rect(fill="white")))
    assert list(rows.required) == [4.5]


def test_a_repair_finds_tones_for_both_pages_and_keeps_hues(capsys):
    old = ["#000080", "#FFFF66", "#000000"]
    plot = BOTH + [
        line(y, color=c, size=2) for y, c in zip((150, 100, 50), old, strict=True)
    ]
    result = tt.improve_figure(plot)
    assert saved(made_by_hand(plot, capsys.readouterr().out)) == saved(result)

    image = picture(result, dpi=144)
    for name, color in PAGES.items():
        # Each line reaches 3 by its own tone, or by an outline.
        column = on_page(image, name)[:, 200]
        assert all(
            ratio(column[y - 8 : y + 8], color).max() >= 3 for y in (100, 200, 300)
        )
    blue, _, grey = on_page(image, "white")[[100, 200, 300], 200]
    assert (
        rgb2hsv(blue / 255)[0] == pytest.approx(2 / 3, abs=0.02) and np.ptp(blue) > 50
    )
    assert np.ptp(grey) == 0 and ratio(grey, list(PAGES.values())).min() > 3.5


def test_a_palette_is_retoned_for_both_pages():
    plot = BOTH + series(2, size=2) + p9.scale_color_manual(["#1F3F8F", "#F0A030"])
    image = picture(tt.improve_contrast(plot, quiet=True, layers=0))
    colors = on_page(image, "white")[[60, 340], 200]
    assert ratio(colors[:, None], list(PAGES.values())).min() >= 3


def test_axes_that_vanish_on_a_page_are_found_and_retoned(capsys):
    lost = theme(
        axis_line_x=element_line(color="black"),
        axis_ticks_major_y=element_line(color="white"),
        axis_title_x=element_text(color="navy"),
    )
    plot = AXES + tt.theme_page() + lost
    assert set(faults(plot).what) == {
        f"axis_line_x, on {DARK}",
        "axis_ticks_major_y, on white",
        f"axis_title_x, on {DARK}",
    }
    tt.assert_readable(plot, ignore=["axis_line", "axis_ticks", "axis_title"])

    result = tt.improve_figure(plot)
    assert saved(made_by_hand(plot, capsys.readouterr().out)) == saved(result)
    rgba = np.array(picture(result))
    solid = rgba[rgba[..., 3] == 255, :3]
    assert ratio(solid[:, None], list(PAGES.values())).min() >= 3


def test_a_frame_counts_but_not_on_an_opaque_figure():
    plot = AXES + p9.theme_bw() + theme(figure_size=(2.5, 2))
    frame = theme(panel_border=element_rect(color="white"))
    assert faults(plot + frame).empty
    (advice,) = faults(plot + tt.theme_page() + frame).advice
    assert advice == "theme(panel_border=element_rect(color='#797979'))"


def test_a_repair_lets_highlights_suit_a_stated_page():
    bare = (
        page("none")
        + series(3, size=3)
        + tt.scale_color_highlight("a", base_color="auto")
    )
    result = tt.improve_figure(bare, page=DARK, quiet=True)
    pixels = on_page(picture(result, facecolor="none"), DARK)
    grey, highlight = ratio(pixels[[200, 340], 200], rgb(DARK))
    assert highlight >= 4.5 and highlight > 2 * grey


def test_a_repair_keeps_a_chosen_base_colour_that_reads_on_the_page():
    scale = tt.scale_color_highlight("a", background="white", base_color="#8C8C8C")
    result = tt.improve_figure(
        page("none") + series(3, size=3) + scale, page=DARK, quiet=True
    )
    pixels = on_page(picture(result, facecolor="none"), DARK)
    assert tuple(pixels[200, 200]) == (0x8C,) * 3
    assert ratio(pixels[340, 200], rgb(DARK)) >= 4.5


def test_a_preview_has_each_view_on_each_page():
    figure = tt.preview_vision(BOTH, ["normal", "greyscale"])
    assert [ax.get_title() for ax in figure.axes][1:3] == [
        f"Normal, on {DARK}",
        "Greyscale, on white",
    ]
    assert near(figure.axes[1].images[0].get_array(), rgb(DARK), 0).all()
    assert figure.axes[0].get_position().y0 == figure.axes[1].get_position().y0


@pytest.mark.parametrize(
    "layer",
    [
        p9.geom_ribbon(
            aes("x", ymin="y - 20", ymax="y + 20"), xy([0, 200], 100)[1], alpha=0.2
        ),
        p9.geom_point(*xy([100], [100]), alpha=0.2, size=9),
    ],
    ids=["band", "points"],
)
def test_thin_dark_ink_is_found_and_gets_the_tone_of_the_pages(layer):
    plot = BOTH + layer + line(20, color="red")
    assert list(faults(plot).severity) == ["serious"]
    image = picture(tt.improve_figure(plot, quiet=True))
    for name, color in PAGES.items():
        assert ratio(on_page(image, name)[200, 200], color) > 1.2


def test_a_repair_gives_the_keys_no_background():
    boxes = ggplot(mpg, aes("drv", "hwy", fill="drv")) + p9.geom_boxplot()
    result = tt.improve_contrast(
        boxes + theme(figure_size=(3, 2)) + tt.theme_page(), quiet=True
    )
    assert result.layers[0].geom.aes_params["color"] != "#333333"
    assert result.theme.getp(("legend_key", "facecolor")) == "none"


def test_a_mark_among_the_keys_of_a_transparent_legend_is_reported():
    _, data = xy([20, 40], 20, g=["a", "A much longer name"])
    plot = BOTH + p9.geom_point(aes("x", "y", shape="g"), data, color="red")
    plot += theme(legend_position=(1, 1), legend_justification=(1, 1))
    lone = p9.annotate("point", x=190, y=188, color="red")
    assert list(faults(plot + lone).check) == ["hidden"]
