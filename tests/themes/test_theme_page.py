import pickle

import numpy as np
import plotnine as p9
import pytest
from matplotlib.colors import to_hex
from matplotlib.lines import Line2D
from matplotlib.offsetbox import DrawingArea
from plotnine import aes, element_text, ggplot, theme
from plotnine.data import mpg, mtcars

import plotnine_twotone as tt
from tests.helpers import (
    FORMATS,
    drawn,
    near,
    on_page,
    page,
    picture,
    ratio,
    rgb,
    saved,
    xy,
)

DARK, TONE = "#0d1117", "#797979"
PAGES = {"white": (255, 255, 255), DARK: rgb(DARK)}
SMALL = theme(figure_size=(3, 2))
FULL = (
    ggplot(mtcars, aes("wt", "mpg", color="factor(am)"))
    + p9.geom_blank()
    + p9.geom_point(alpha=0)
    + p9.facet_wrap("vs")
    + p9.labs(title="Title", subtitle="Subtitle", caption="Caption")
)


def colors_of_texts(plot):
    texts = drawn(plot, dpi=20).findobj(lambda a: hasattr(a, "get_fontsize"))
    return {
        t.get_text(): to_hex(t.get_color())
        for t in texts
        if t.get_visible() and t.get_text()
    }


@pytest.mark.sampled
@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("base", ["gray", "bw", "dark", "538", "seaborn", "matplotlib"])
def test_all_that_a_theme_draws_is_the_tone_on_nothing(base, kind):
    plot = FULL + getattr(p9, f"theme_{base}")() + SMALL + tt.theme_page()
    rgba = np.array(picture(plot, kind, clear=True))
    assert (rgba[..., 3] == 0).mean() > 0.6
    solid = rgba[rgba[..., 3] > 200, :3]
    assert len(solid) > 500 and near(solid, rgb(TONE), 3).all()


def test_grid_lines_are_faint_and_show_on_both_pages():
    image = picture(FULL + p9.facet_null() + SMALL + tt.theme_page())
    for name, color in PAGES.items():
        assert (
            1.15
            < np.percentile(ratio(on_page(image, name)[80:180, 90:240], color), 98)
            < 1.3
        )


@pytest.mark.parametrize(
    "add",
    [
        lambda plot, base: plot + base + tt.theme_page(DARK),
        lambda plot, base: plot + (base + tt.theme_page(DARK)),
        lambda plot, base: plot + base + (theme() + tt.theme_page(DARK)),
        lambda plot, base: plot + base + tt.theme_page() + tt.theme_page([DARK]),
    ],
    ids=["to a plot", "to a theme", "to a partial theme", "twice"],
)
def test_blanks_stay_blank_and_later_colours_win(add):
    later = theme(plot_title=element_text(color="red"))
    colors = colors_of_texts(add(FULL, p9.theme_void()) + later)
    assert colors.pop("Title") == "#ff0000"
    assert set(colors.values()) == {"#f2f2f2"}
    assert "Caption" in colors and "wt" not in colors and "20" not in colors


def test_it_replaces_earlier_colours_but_not_those_added_to_it():
    own = tt.theme_page() + theme(plot_caption=element_text(color="blue"))
    colors = colors_of_texts(FULL + theme(text=element_text(color="red")) + own)
    assert (colors["Title"], colors["Caption"]) == (TONE, "#0000ff")


def test_a_composition_is_transparent():
    both = (FULL | FULL) & p9.theme_bw() + theme(figure_size=(5, 2)) + tt.theme_page()
    rgba = np.array(picture(both, dpi=100))
    assert (rgba[..., 3] == 0).mean() > 0.6
    assert near(rgba[rgba[..., 3] > 200, :3], rgb(TONE), 3).all()


def test_the_plot_and_the_default_theme_are_unchanged_and_it_pickles():
    before = saved(FULL + SMALL, dpi=20)
    copy = pickle.loads(pickle.dumps(tt.theme_page()))
    assert set(colors_of_texts(FULL + copy).values()) == {TONE}
    assert saved(FULL + SMALL, dpi=20) == before


def test_bad_pages():
    with pytest.raises(ValueError, match="colors='blak' is not a colour"):
        tt.theme_page("white", "blak")
    with pytest.warns(UserWarning, match="no text reaches more than 2.3"):
        tt.theme_page("white", "grey", "black")


def label(layer=tt.geom_text_contrast, **options):
    return layer(*xy([100], [100]), label="Label", size=30, **options)


def inks(plot, kind="png"):
    """Return the distinct opaque colours of a saved plot."""
    rgba = np.array(picture(plot, kind, clear=True))
    colors, counts = np.unique(
        rgba[rgba[..., 3] == 255, :3], axis=0, return_counts=True
    )
    return colors[counts > 150]


@pytest.mark.parametrize(
    ("pages", "kind", "tone"),
    [((), "png", TONE), ((), "pdf", TONE), ((DARK,), "svg", "#F2F2F2")],
)
def test_a_label_on_the_bare_page_has_its_tone_and_no_halo(pages, kind, tone):
    assert inks(page() + label() + tt.theme_page(*pages), kind).tolist() == [
        rgb(tone).tolist()
    ]


def test_a_coloured_label_keeps_its_hue_and_reads_on_both():
    ((red, green, blue),) = inks(page() + label(color="navy") + tt.theme_page())
    assert blue > red + 40
    assert ratio((red, green, blue), list(PAGES.values())).min() >= 4.2


@pytest.mark.parametrize(
    ("alpha", "expected"),
    [(1, [(0, 0, 0), (255, 215, 0)]), (0.15, [(0, 0, 0), (255, 255, 255)])],
)
def test_a_label_on_a_fill_gets_a_halo_only_if_the_pages_show_through(alpha, expected):
    fill = p9.annotate(
        "rect", xmin=0, xmax=200, ymin=0, ymax=200, fill="gold", alpha=alpha
    )
    assert inks(page() + fill + label() + tt.theme_page()).tolist() == list(
        map(list, expected)
    )


def test_a_label_that_needs_a_halo_is_black_in_white():
    line = p9.geom_vline(xintercept=100, color=TONE, size=4)
    found = inks(page() + line + label() + tt.theme_page())
    assert found.tolist() == [[0] * 3, [0x79] * 3, [255] * 3]


def test_leaders_and_a_scale_bar_s_text_take_the_tone():
    points = xy([100, 101], [100, 100])
    plot = (
        page()
        + tt.geom_text_contrast(
            *points, label="A", repel=True, nudge_x=50, segment_size=1
        )
        + tt.annotation_scalebar(data_unit="m", alpha=0, label=False)
        + tt.theme_page()
    )
    assert inks(plot).tolist() == [[0x79] * 3]


@pytest.mark.parametrize("pages", [[DARK], list(PAGES)], ids=["dark", "both"])
def test_highlights_stand_out_from_their_grey_on_each_page(pages):
    bars = ggplot(mpg, aes("drv", fill="drv")) + p9.geom_bar(width=1, show_legend=False)
    plot = bars + tt.scale_fill_highlight("f") + p9.theme_void() + SMALL
    image = picture(plot + tt.theme_page(*pages), dpi=20)
    for name in pages:
        grey, highlight = on_page(image, name)[33, [10, 30]]
        assert np.ptp(highlight) > 100 and ratio(highlight, PAGES[name]) >= 3
        assert np.ptp(grey) < 12 and 1.5 < ratio(grey, PAGES[name]) < 2.2


def test_highlights_for_a_list_of_backgrounds():
    palette = tt.highlight_colors(
        3, list(PAGES), "auto", contrast_bg=4, contrast_base=0
    )
    reached = ratio([[rgb(code)] for code in palette], list(PAGES.values())).min()
    assert reached >= 4
    assert tt.highlight_info(palette)["contrast_bg_eff"] == pytest.approx(reached)


@pytest.mark.parametrize("pages", [[DARK], list(PAGES)], ids=["dark", "both"])
def test_a_pattern_shows_on_its_translucent_fill_on_each_page(pages):
    box = aes(xmin=0, xmax=200, ymin=0, ymax=200)
    shape = tt.geom_rect_pattern(box, fill="#4488CC", alpha=0.1, pattern="stripe")
    image = picture(page() + shape + tt.theme_page(*pages))
    for name in pages:
        pixels = on_page(image, name)[50:150, 50:150].reshape(-1, 3)
        assert ratio(pixels, np.median(pixels, axis=0)).max() >= 3


def test_keys_that_would_be_black_for_want_of_a_colour_take_the_tone():
    data = mtcars.assign(g=mtcars.am.astype(str), h=mtcars.vs.astype(str))
    plot = ggplot(data, aes("wt", "mpg", color="g", shape="h")) + p9.geom_point(size=6)
    plot += p9.scale_color_manual(["black", "red"])
    figure = drawn(plot + tt.theme_page(), dpi=20)
    keys = [
        to_hex(line.get_markerfacecolor())
        for area in figure.findobj(DrawingArea)
        for line in area.findobj(Line2D)
    ]
    assert sorted(keys) == ["#000000", TONE, TONE, "#ff0000"]
