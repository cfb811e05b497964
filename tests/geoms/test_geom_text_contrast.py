import io
import re

import matplotlib
import numpy as np
import pandas as pd
import plotnine as p9
import pypdfium2
import pytest
from matplotlib.colors import to_hex
from plotnine import aes, geom_tile, ggplot
from scipy import ndimage

import plotnine_twotone as tt
from plotnine_twotone.contrast.spaces import hue_gap, to_hcl
from tests.helpers import (
    FORMATS,
    drawn,
    near,
    page,
    ratio,
    render,
    rgb,
    saved,
    warnings_seen,
    xy,
)

GRID = pd.DataFrame({"x": np.arange(12) % 4, "y": np.arange(12) // 4, "t": "H"})
GRID["z"] = np.random.default_rng(0).permutation(12) / 11
GRID["g"] = GRID.y.astype(str)
SMALL = p9.theme(figure_size=(4, 3), legend_position="none")
CELLS = ggplot(GRID, aes("x", "y", label="t")) + SMALL
TILES = CELLS + geom_tile(aes(fill="z"))
BARS = (
    ggplot(GRID, aes("factor(x)", "z + 1", fill="g", label="t"))
    + p9.scale_fill_grey(0, 0.9)
    + SMALL
)
DARK_PAGE = p9.theme(
    panel_background=p9.element_blank(),
    panel_grid=p9.element_blank(),
    plot_background=p9.element_rect(fill="black"),
)
TRIANGLE = pd.DataFrame(
    {"x": [-0.5, 1.5, 1.5, -0.5], "y": [-0.5, -0.5, 2.5, 2.5], "t": ""}
)
HALVES = np.array([[0.0, 1.0]])
CASES = {
    "tiles": (TILES, {}),
    "raster": (CELLS + p9.geom_raster(aes(fill="z")), {}),
    "stacked": (BARS + p9.geom_col(), {"position": p9.position_stack(vjust=0.5)}),
    "dodged": (
        BARS + p9.geom_col(position="dodge"),
        {"position": p9.position_dodge(0.9), "va": "top", "mapping": aes(y="z + 0.9")},
    ),
    "outside bars": (
        BARS + p9.geom_col(position="dodge"),
        {"position": p9.position_dodge(0.9), "mapping": aes(y="z + 1.2")},
    ),
    "polygon": (CELLS + p9.geom_polygon(data=TRIANGLE, fill="navy"), {}),
    "points": (CELLS + p9.geom_point(aes(color="z"), size=14), {}),
    "diverging": (
        TILES + p9.scale_fill_gradient2(low="navy", high="darkred", midpoint=0.5),
        {},
    ),
    "na_value": (
        TILES + p9.scale_fill_continuous(limits=(0.3, 0.8), na_value="black"),
        {},
    ),
    "translucent": (CELLS + geom_tile(aes(fill="z"), alpha=0.6), {}),
    "translucent on dark": (
        CELLS + geom_tile(aes(fill="z"), alpha=0.5) + DARK_PAGE,
        {},
    ),
    "overlapping": (TILES + geom_tile(data=GRID[::2], fill="black", alpha=0.6), {}),
    "absent cells": (CELLS + geom_tile(data=GRID[::3], fill="black"), {}),
    "void": (CELLS + p9.theme_void() + SMALL, {}),
    "minimal": (CELLS + p9.theme_minimal() + SMALL, {}),
    "dark": (CELLS + p9.theme_dark() + SMALL, {}),
    "black page": (CELLS + DARK_PAGE, {}),
    "image": (CELLS + tt.annotation_image(HALVES, -0.5, 3.5, -0.5, 2.5), {}),
    "free facets": (TILES + p9.facet_wrap("g", scales="free", ncol=1), {}),
    "flip": (TILES + p9.coord_flip(), {}),
    "rotated": (TILES, {"angle": 50}),
    "nudged": (TILES, {"nudge_x": -1, "data": GRID[GRID.x > 0]}),
    "hue": (TILES, {"base_color": "orange"}),
    "color": (TILES, {"color": "teal"}),
    "raster layers": (CELLS + geom_tile(aes(fill="z"), raster=True), {"raster": True}),
}


def labelled(name, **more):
    plot, options = CASES[name]
    return plot + tt.geom_text_contrast(fontweight="bold", **options | more)


def labels(figure):
    return [text for ax in figure.axes for text in ax.texts]


def inks(plot, *save, **options):
    return [
        to_hex(t.get_color()).upper() for t in labels(drawn(plot, *save, **options))
    ]


def halos(plot):
    return [label.halo is not None for label in labels(drawn(plot))]


def pixel_contrasts(pixels, bare):
    """Return each glyph's contrast with the commonest background under it."""
    glyphs, count = ndimage.label(~near(pixels, bare, 20))
    found = []
    for glyph in range(1, count + 1):
        backgrounds, counts = np.unique(
            bare[glyphs == glyph], axis=0, return_counts=True
        )
        found.append(ratio(pixels[glyphs == glyph], backgrounds[counts.argmax()]).max())
    return found


@pytest.mark.sampled(most=4)
@pytest.mark.parametrize("name", CASES)
def test_every_label_reaches_its_threshold_on_the_pixels(name):
    plot = labelled(name)
    found = pixel_contrasts(render(plot), render(labelled(name, alpha=0)))
    figure = drawn(plot)
    assert len(found) == len(labels(figure)) and min(found) >= 4.5
    assert not any(label.halo for label in labels(figure))

    in_bitmap = [label.get_color() for label in labels(figure)]
    for label in labels(figure):
        label.inked = "red"
        label.set_color(label.inked)
    figure.savefig(io.BytesIO(), format="pdf")
    assert [label.get_color() for label in labels(figure)] == in_bitmap


def test_a_transparent_figure_is_white_paper():
    clear = p9.element_rect(fill="none")
    plot = (
        CELLS
        + tt.geom_text_contrast()
        + p9.theme(panel_background=clear, plot_background=clear)
    )
    for kind in FORMATS:
        assert set(inks(plot, kind, transparent=True)) == {"#000000"}


@pytest.mark.sampled
@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize(
    "options", [{"dpi": 50}, {"dpi": 300}, {"bbox_inches": "tight"}], ids=str
)
def test_formats_agree(kind, options):
    plot = labelled("tiles") + p9.theme(plot_margin=0.15)
    expected = inks(plot)
    assert inks(plot, kind, **options) == expected
    assert set(expected) == {"#000000", "#FFFFFF"}


def test_saving_twice_gives_the_same_file():
    plot = labelled("tiles", nudge_x=0.5)
    assert saved(plot) == saved(plot)


@pytest.mark.sampled(most=1)
@pytest.mark.parametrize("kind", FORMATS)
def test_compositions(kind):
    pixels, bare = (
        render(
            labelled("tiles", alpha=a) | labelled("black page", alpha=a), kind, dpi=200
        )
        for a in (1, 0)
    )
    found = pixel_contrasts(pixels, bare)
    assert len(found) == 24 and min(found) >= 4.5


@pytest.mark.parametrize("kind", FORMATS)
def test_later_layers_are_not_the_background(kind):
    text = tt.geom_text_contrast()
    plot = CELLS + text + geom_tile(fill="black") + tt.geom_text_contrast(nudge_y=0.3)
    assert inks(plot, kind) == ["#000000"] * 12 + ["#FFFFFF"] * 12


def test_labels_moved_by_adjust_text_read_where_they_land():
    data = pd.DataFrame({"x": [1.0] * 6, "y": 0.5, "t": "HH"})
    layer = tt.geom_text_contrast(
        aes("x", "y", label="t"), data, adjust_text={"iter_lim": 30, "expand": (3, 3)}
    )
    figure = drawn(ggplot() + tt.annotation_image(HALVES) + layer + SMALL)
    edge = figure.axes[0].transData.transform((1, 0))[0]
    boxes = [(t, t.get_window_extent()) for t in labels(figure)]
    clear = [(t, box) for t, box in boxes if not box.x0 < edge < box.x1]
    assert clear
    for text, box in clear:
        assert to_hex(text.get_color()) == ("#ffffff" if box.x1 < edge else "#000000")


def one(label="Hello", image=None, **options):
    plot = page("#FFFFFF")
    if image is not None:
        plot += tt.annotation_image(image, 0, 200, 0, 200)
    return plot + p9.annotate(
        "text_contrast", **{"x": 100, "y": 100, "label": label} | options
    )


@pytest.mark.slow
def test_halos_appear_only_where_needed():
    noise = np.random.default_rng(0).random((150, 150))
    stripes = np.tile([0.0, 1.0], (1, 80))
    line = np.ones((200, 200))
    line[100] = line[:, 100] = 0
    assert (
        halos(one(image=HALVES))
        == halos(one(image=noise))
        == halos(one(image=stripes))
        == [True]
    )
    assert (
        halos(one("two\nlines", HALVES.T))
        == halos(one("Hello", HALVES.T, y=108, angle=90))
        == [True]
    )
    assert halos(one(image=HALVES.T, y=108)) == halos(one(image=noise / 4)) == [False]
    assert halos(one(image=line)) == [True]
    assert halos(one(image=HALVES, halo=False)) == [False]
    assert halos(one(halo=True)) == halos(one(halo=True, background="red")) == [True]


@pytest.mark.parametrize("kind", FORMATS)
def test_a_halo_surrounds_the_glyphs_thinly(kind):
    pixels = render(one("Hg8", [[0.6]], halo=True, size=30), kind)
    ink, halo = near(pixels, (0, 0, 0), 40), near(pixels, (255, 255, 255), 40)
    distance = ndimage.distance_transform_edt(~ink)
    assert halo[(distance > 2) & (distance < 4)].all()
    assert not halo[5:-5, 5:-5][distance[5:-5, 5:-5] > 7].any()


@pytest.mark.sampled(most=1)
@pytest.mark.parametrize("kind", FORMATS)
def test_maths_sits_in_the_middle_of_its_halo(kind):
    pixels = render(one(r"13 $\mu$m", [[0.6]], halo=True, size=10), kind, dpi=600)[
        9:-9, 9:-9
    ]
    ink, halo = (np.nonzero(near(pixels, (level,) * 3, 40))[0] for level in (0, 255))
    assert abs((ink.min() - halo.min()) - (halo.max() - ink.max())) <= 2


TYPED = ["a<b & 5% x_y", "é µm", "$5 to $10", "$5-$10", "$$$"]


@pytest.mark.parametrize("halo", [True, False])
def test_text_stays_text_and_is_found_once(halo):
    plot = one(TYPED, y=[30, 60, 90, 120, 150], halo=halo)
    svg = saved(plot + p9.theme(svg_usefonts=True), "svg").decode()
    found = re.findall(r"<text[^>]*>([^<]*)</text>", svg)
    assert found == [t.replace("&", "&amp;").replace("<", "&lt;") for t in TYPED]
    with matplotlib.rc_context({"pdf.fonttype": 42}):
        text = (
            pypdfium2.PdfDocument(saved(plot, "pdf"))[0]
            .get_textpage()
            .get_text_bounded()
        )
    assert [text.count(t) for t in TYPED[2:]] == [1, 1, 1]


@pytest.mark.parametrize(
    ("ours", "stock", "options"),
    [
        (r"$\mu$m", r"$\mu$m", {}),
        ("x^2", "x^2", {"parse": True}),
        (0.126, 0.126, {"format_string": "{:.2f}"}),
        (
            "two\nlines",
            "two\nlines",
            {"angle": 30, "ha": "left", "va": "top", "lineheight": 2},
        ),
        (
            "serif",
            "serif",
            {"family": "serif", "fontstyle": "italic", "size": "large", "alpha": 0.5},
        ),
    ],
)
def test_text_is_set_as_geom_text_sets_it(ours, stock, options):
    def plot(geom, label):
        data = pd.DataFrame({"x": [100], "y": 100, "t": label})
        return render(page("#FFFFFF") + geom(aes("x", "y", label="t"), data, **options))

    assert (
        np.abs(plot(tt.geom_text_contrast, ours) - plot(p9.geom_text, stock)).max() <= 2
    )


def test_missing_and_empty_labels_draw_nothing():
    data = GRID[:4].assign(t=["a", None, "", np.nan])
    layer = tt.geom_text_contrast(data=data, format_string="{}", na_rm=True)
    assert [t.get_text() for t in labels(drawn(CELLS + layer))] == ["a"]
    assert not labels(drawn(CELLS + tt.geom_text_contrast(data=data[2:3])))


@pytest.mark.slow
def test_background_is_believed_and_read_where_missing():
    plot = CELLS + geom_tile(fill="black") + p9.facet_wrap("x")
    backgrounds = ["white", "navy", None, "transparent"] * 3
    expected = ["#000000"] * 3 + ["#FFFFFF"] * 9
    assert inks(plot + tt.geom_text_contrast(background=backgrounds)) == expected
    assert (
        inks(plot + tt.geom_text_contrast(background=pd.Series(backgrounds)))
        == expected
    )
    mapped = tt.geom_text_contrast(aes(background="b"), GRID.assign(b=backgrounds))
    assert inks(plot + mapped) == expected
    assert set(inks(plot + tt.geom_text_contrast(background="white"))) == {"#000000"}


def test_background_after_scale():
    layer = tt.geom_text_contrast(aes(fill="z", background=p9.after_scale("fill")))
    assert inks(CELLS + layer) == inks(labelled("tiles"))
    with warnings_seen() as seen:
        drawn(CELLS + aes(color="g") + layer + p9.theme(legend_position="right"))
    assert not seen


def test_hues_are_kept():
    assert inks(one(color="navy")) == ["#000080"]
    assert inks(one(base_colour="#777777")) == ["#303030"]
    (ink,) = inks(one(color="gold", contrast=7))
    assert 7 <= ratio(rgb(ink), (255, 255, 255)) < 7.3
    assert hue_gap(to_hcl(rgb(ink))[0], to_hcl(rgb("#FFD700"))[0]) < 2


def test_apca_and_unreachable_thresholds():
    grey = {"image": [[0.55]]}
    with warnings_seen() as seen:
        assert inks(one(**grey)) == ["#000000"]
        assert inks(one(method="APCA", **grey)) == ["#FFFFFF"]
        assert halos(one(method="APCA", image=[[0.66]])) == [False]
    assert not seen
    with warnings_seen() as seen:
        assert not any(halos(labelled("free facets", contrast=12)))
    assert len(seen) == 1 and "contrast=12" in seen[0]


@pytest.mark.sampled(most=2)
@pytest.mark.parametrize("just", [-0.5, 0, 0.25, 1])
def test_r_justification(just):
    def ink(label):
        rows, columns = np.nonzero(
            render(one(label, hjust=just, vjust=just, size=30))[..., 0] < 128
        )
        return 200 - rows / 2, columns / 2

    y, x = ink("HH")
    assert (100 - y.min()) / np.ptp(y) == pytest.approx(just, abs=0.04)
    width = 45.1  # with the room on each side of the letters
    assert (100 - x.min() - np.ptp(x) / 2) / width == pytest.approx(
        just - 0.5, abs=0.03
    )
    for label in ("nun", "Hill", "a\nnun")[: 2 if just else 3]:
        assert ink(label)[0].min() == pytest.approx(y.min(), abs=1)
    assert ink("ngypsy")[0].max() == pytest.approx(ink("nun")[0].max(), abs=1)


def test_r_fonts_and_units():
    (text,) = labels(drawn(one(fontface="bold.italic", size=3.88, size_unit="mm")))
    assert (text.get_fontweight(), text.get_fontstyle()) == ("bold", "italic")
    assert text.get_fontsize() == pytest.approx(11.04, abs=0.01)
    assert labels(drawn(one(size_unit="mm")))[0].get_fontsize() == pytest.approx(11)


def test_the_mapping_is_left_alone():
    mapping = aes(hjust="z")
    drawn(CELLS + tt.geom_text_contrast(mapping))
    assert dict(mapping) == {"hjust": "z"}


@pytest.mark.parametrize(
    "bad",
    [
        {"halo": "yes"},
        {"recolor": "no"},
        {"size_unit": "cm"},
        {"fontface": "heavy"},
        {"hjust": "up"},
        {"background": "nope"},
        {"method": "x"},
    ],
    ids=str,
)
def test_bad_arguments_raise_at_once(bad):
    with pytest.raises(ValueError, match=f"geom_text_contrast: {next(iter(bad))}="):
        tt.geom_text_contrast(**bad)


@pytest.mark.parametrize(
    ("color", "halo"), [("#FFD700", "#000000"), ("#000080", None)], ids=str
)
def test_a_colour_that_must_not_change_gets_a_halo_where_it_does_not_read(color, halo):
    (label,) = labels(drawn(one(color=color, recolor=False)))
    assert to_hex(label.get_color()).upper() == color
    assert (label.halo and to_hex(label.halo)) == halo


def test_swap_keeps_a_colour_that_reads_and_else_takes_black_or_white():
    plot = page() + tt.annotation_image([[0.0, 1.0]], 0, 200, 0, 200)
    plot += tt.geom_text_contrast(
        *xy([50, 150], 100), label="a", color="#444444", recolor="swap"
    )
    colors = [text.get_color()[:3] for text in drawn(plot).axes[0].texts]
    assert colors == [(1, 1, 1), pytest.approx([0x44 / 255] * 3)]
