import numpy as np
import plotnine as p9
import pytest
from matplotlib.colors import to_hex
from plotnine import aes

import plotnine_twotone as tt
from benchmarks.placement import leaders_in
from tests.helpers import FORMATS, drawn, near, page, ratio, render, rgb, xy
from tests.render.repel.scenes import overlaps, repel

PLACES, DATA = xy([50, 150], 100, t="Name", f=["navy", "yellow"])
MAPPING = aes("x", "y", label="t")


def inks(plot):
    return [to_hex(text.get_color()) for text in drawn(plot).axes[0].texts]


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"fill": "yellow", "color": "navy", "boxstyle": "square", "label_size": 2},
        {"alpha": 0.6, "label_padding": 0.6, "label_r": 0.5, "angle": 30},
        {"boxcolor": "red", "boxstyle": "sawtooth", "tooth_size": 0.3, "ha": "left"},
    ],
    ids=str,
)
def test_where_the_stock_text_reads_it_is_geom_label(options):
    ours, stock = (
        render(page() + geom(MAPPING, DATA, **options))
        for geom in (tt.geom_label_contrast, p9.geom_label)
    )
    assert np.abs(ours - stock).max() <= 2


def test_the_text_reads_on_its_own_fill_whatever_is_behind():
    layer = tt.geom_label_contrast(aes("x", "y", label="t", fill="f"), DATA)
    for background in ("black", "white"):
        plot = page(background) + layer + p9.scale_fill_identity()
        assert inks(plot) == ["#ffffff", "#000000"]


def test_a_colour_keeps_its_hue_and_stays_exact_in_the_outline():
    plot = page() + tt.geom_label_contrast(MAPPING, DATA, fill="black", color="#000099")
    ink = rgb(inks(plot)[0])
    assert ratio(ink, (0, 0, 0)) >= 4.5 and ink[2] > ink[0] + 30
    assert near(render(plot, dpi=288), (0, 0, 153), 0).sum() > 500


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"fill": None}, ["#ffffff", "#000000"]),
        ({"fill": "#FFFFFF20"}, ["#ffffff", "#000000"]),
        ({"fill": "#FFFFFFE0"}, ["#000000", "#000000"]),
    ],
    ids=str,
)
def test_a_translucent_fill_counts_with_what_shows_through(options, expected):
    halves = tt.annotation_image([[0.0, 1.0]], 0, 200, 0, 200)
    layer = tt.geom_label_contrast(MAPPING, DATA, **options)
    assert inks(page() + halves + layer) == expected


@pytest.mark.parametrize("kind", FORMATS)
def test_a_halo_lies_between_the_box_and_the_text(kind):
    options = {"fill": "navy", "color": "blue", "size": 20, "label_size": 0}
    layer = tt.geom_label_contrast(MAPPING, DATA, recolor=False, **options)
    pixels = render(page() + layer, kind)
    for color in ((0, 0, 128), (255, 255, 255), (0, 0, 255)):
        assert near(pixels, color).sum() > 500


def test_repelled_boxes_stay_apart_and_leaders_show_outside_them():
    rows = [(100, 100 + i, "Name") for i in range(6)]
    options = {"fill": "black", "label_padding": 0.7, "min_segment_length": 0}
    (ax,) = drawn(page("white") + repel(rows, tt.geom_label_contrast, **options)).axes
    frames = [t.get_bbox_patch().get_window_extent().get_points() for t in ax.texts]
    assert overlaps(np.array(frames)) == 0 and len(leaders_in(ax)) == 6
    (strokes,) = [artist for artist in ax.artists if hasattr(artist, "lines")]
    assert not strokes.styles.colors[..., :3].any()


def test_a_legend_key_has_the_fill_and_a_letter_that_reads_on_it():
    layer = tt.geom_label_contrast(aes("x", "y", label="t", fill="t"), DATA)
    pixels = render(p9.ggplot() + layer + p9.scale_fill_manual(["navy"]))[:, -130:]
    rows, columns = np.nonzero(near(pixels, (0, 0, 128), 0))
    key = pixels[rows.min() : rows.max(), columns.min() : columns.max()]
    assert near(key, (255, 255, 255), 30).sum() > 10


@pytest.mark.parametrize(
    "bad",
    [{"fill": "nope"}, {"boxstyle": "oval"}, {"boxcolor": "x"}, {"label_r": "a"}],
    ids=str,
)
def test_bad_arguments_are_named(bad):
    with pytest.raises(ValueError, match=f"geom_label_contrast: {next(iter(bad))}="):
        tt.geom_label_contrast(**bad)
