"""Halos come exactly where a letter needs one, and fit in every kind of output."""

import copy
import io
import pickle
import shutil

import matplotlib
import numpy as np
import pandas as pd
import plotnine as p9
import pypdfium2
import pytest
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_hex
from plotnine import aes, annotate, ggplot
from scipy import ndimage

import plotnine_twotone as tt
from plotnine_twotone.render.labels.label import Label
from tests.helpers import drawn, near, page, ratio, render, rgb, saved

SAVES = [("png", 72), ("png", 100), ("png", 300), ("pdf", 100), ("svg", 100)]


def word(label="nun Hill", **options):
    return annotate(
        "text_contrast", x=100, y=100, label=label, va="baseline", **options
    )


def look(plot, kind="png", dpi=100):
    texts = [t for ax in drawn(plot, kind, dpi=dpi).axes for t in ax.texts]
    return [(to_hex(t.get_color()), t.halo is not None) for t in texts]


@pytest.mark.sampled(most=3)
@pytest.mark.parametrize(("kind", "dpi"), SAVES)
@pytest.mark.parametrize(
    ("mark", "needed"),
    [
        (p9.geom_hline(yintercept=103), True),
        (p9.geom_hline(yintercept=103, linetype="dashed"), True),
        (p9.geom_abline(intercept=3, slope=1), True),
        (p9.geom_vline(xintercept=np.arange(0, 200, 5.5)), True),
        (p9.geom_hline(yintercept=97.5), False),
        (p9.geom_hline(yintercept=103, color="#DDDDDD"), False),
        # In the label's box, over its small letters.
        (annotate("segment", x=70, xend=95, y=108.5, yend=108.5), False),
    ],
)
def test_a_mark_in_the_labels_tone_that_touches_a_letter(mark, needed, kind, dpi):
    plot = page("white") + mark
    assert look(plot + word(), kind, dpi) == [("#000000", needed)]
    if kind == "png":
        table = tt.check_contrast(plot + word(halo=False) + p9.theme(dpi=dpi))
        assert table.passes.iloc[-1] != needed


@pytest.mark.sampled(most=3)
@pytest.mark.parametrize(("kind", "dpi"), SAVES[1::2])
@pytest.mark.parametrize(
    "theme", ["gray", "bw", "dark", "light", "linedraw", "minimal", "538", "seaborn"]
)
def test_labels_on_the_stock_grids_stay_plain_and_alike(theme, kind, dpi):
    data = pd.DataFrame({"x": [0, 1, 2, 2.3, 4], "y": [0, 1, 2, 3.2, 4], "t": "Hill 1"})
    plot = ggplot(data[1:4], aes("x", "y", label="t")) + p9.geom_blank(data=data)
    plot += [tt.geom_text_contrast(color="tomato"), getattr(p9, f"theme_{theme}")()]
    ((_, halo),) = set(look(plot, kind, dpi))
    assert not halo and tt.check_contrast(plot).passes.all()


@pytest.mark.parametrize("grey", ["#888888", "#666666", "#444444"])
def test_a_point_under_a_coloured_label_costs_a_halo_and_not_the_hue(grey):
    label = word("HHH", color="#F8766D")
    point = annotate("point", x=100, y=104, size=1, color=grey)
    ((plain, _),) = look(page("#EBEBEB") + label)
    assert look(page("#EBEBEB") + point + label) == [(plain, True)]


@pytest.mark.sampled
@pytest.mark.parametrize("kind", ["png", "pdf"])
@pytest.mark.parametrize("fill", ["white", "black"])
def test_legend_keys_have_the_labels_tone_and_read(fill, kind):
    data = pd.DataFrame({"x": [1, 2], "g": ["a", "b"]})
    plot = ggplot(data, aes("x", "x", color="g", label="g")) + p9.geom_tile(
        fill=fill, size=0, show_legend=False
    )
    plot += [tt.geom_text_contrast(), p9.scale_color_manual(["yellow", "pink"])]
    figure = drawn(plot, kind)
    labels = list(figure.axes[0].texts)
    keys = [key for key in figure.findobj(Label) if key not in labels]
    assert [k.get_color() for k in keys] == [t.get_color() for t in labels]
    for key in keys:
        background = "#F2F2F2" if key.halo is None else to_hex(key.halo)
        assert ratio(rgb(to_hex(key.get_color())), rgb(background)) >= 4.5


HALOED = page("#999999") + word("Wavy fjord, 111", halo=True, size=20)


def assert_halo_fits(pixels):
    ink, halo = near(pixels, (0, 0, 0), 60), near(pixels, (255, 255, 255), 40)
    distance = ndimage.distance_transform_edt(~ink)[9:-9, 9:-9] / (len(pixels) / 200)
    assert ink.sum() > 500
    assert halo[9:-9, 9:-9][(distance > 0.7) & (distance < 1.1)].mean() > 0.97
    assert distance[halo[9:-9, 9:-9]].max() < 2.6


def pdf_pixels(content):
    return np.array(pypdfium2.PdfDocument(content)[0].render(scale=4).to_pil())[
        ..., :3
    ].astype(int)


@pytest.mark.parametrize(
    ("kind", "settings"),
    [("png", {}), ("pdf", {}), ("svg", {}), ("pdf", {"pdf.use14corefonts": True})],
)
def test_a_halo_fits_its_text(kind, settings):
    with matplotlib.rc_context(settings):
        assert_halo_fits(render(HALOED, kind, dpi=288))


def test_a_halo_fits_svg_text_in_the_viewers_font():
    import resvg_py
    from PIL import Image

    svg = saved(HALOED + p9.theme(svg_usefonts=True), "svg").decode()
    font = matplotlib.font_manager.findfont("DejaVu Serif")
    png = resvg_py.svg_to_bytes(
        svg_string=svg.replace("Helvetica", "DejaVu Serif"),
        font_files=[str(font)],
        sans_serif_family="DejaVu Serif",
        skip_system_fonts=True,
        dpi=288,
    )
    assert_halo_fits(np.array(Image.open(io.BytesIO(bytes(png))))[..., :3].astype(int))


@pytest.mark.skipif(not shutil.which("xelatex"), reason="needs LaTeX")
def test_a_halo_fits_pgf_text():
    assert_halo_fits(pdf_pixels(saved(HALOED, "pdf", backend="pgf")))


@pytest.mark.parametrize(
    "earlier",
    [
        lambda plot: plot.draw().savefig(io.BytesIO(), format="png"),
        lambda plot: p9.save_as_pdf_pages([plot], io.BytesIO(), verbose=False),
    ],
)
def test_an_earlier_draw_leaves_nothing_behind(earlier):
    plot = copy.deepcopy(HALOED)
    earlier(plot)
    assert_halo_fits(render(plot, "pdf", dpi=288))


@pytest.mark.sampled(most=2)
@pytest.mark.parametrize(
    "change",
    [
        lambda figure: figure.axes[0].set_rasterized(True),
        lambda figure: figure.set_rasterized(True),
        lambda figure: figure.axes[0].set_rasterization_zorder(1.5),
        lambda figure: figure.axes[0].texts[0].set_rasterized(True),
        lambda figure: figure.set_dpi(37),
        lambda figure: pickle.dumps(figure),
    ],
)
def test_a_figure_can_be_changed_before_it_is_saved(change):
    background = tt.annotation_image(np.array([[0.6]]), 0, 200, 0, 200)
    figure = drawn(page("black") + background + word("Wavy fjord", halo=True, size=20))
    change(figure)
    figure.savefig(file := io.BytesIO(), format="pdf", dpi=288)
    assert_halo_fits(pdf_pixels(file.getvalue()))


def test_the_users_own_changes_to_a_label_are_kept():
    figure = (page("black") + word() + word(halo=True)).draw()
    first, second = figure.axes[0].texts
    first.set_color("navy")
    second.remove()
    figure.savefig(io.BytesIO(), format="pdf")
    assert first.get_color() == "navy" and to_hex(first.halo) == "#ffffff"


def test_each_artist_is_drawn_off_screen_once_at_a_fixed_size():
    sheets = []

    class Spy(Artist):
        def draw(self, renderer):
            if isinstance(renderer, RendererAgg):
                sheets.append(renderer.width)

    figure = (page() + [word() for _ in range(5)]).draw()
    figure.axes[0].add_artist(Spy())
    for dpi in (100, 1200):
        figure.savefig(io.BytesIO(), format="pdf", dpi=dpi)
    assert sheets == [400, 400]


@pytest.mark.parametrize(
    ("background", "halo"), [("white", "#ffffff"), ("black", "#000000")]
)
def test_the_halo_of_a_mid_tone_is_on_the_side_of_its_background(background, halo):
    (text,) = drawn(page(background) + word(color="#767676", halo=True)).axes[0].texts
    assert to_hex(text.halo) == halo


@pytest.mark.parametrize(
    ("greys", "color"), [((240, 255), "#6699EE"), ((0, 15), "#2244AA")], ids=str
)
def test_a_coloured_label_is_toned_for_the_hardest_part_of_its_background(greys, color):
    halves = np.array([greys], np.uint8)
    image = tt.annotation_image(halves, 0, 200, 0, 200, vmin=0, vmax=255)
    ((ink, has_halo),) = look(page() + image + word(color=color, size=20))
    assert not has_halo
    assert min(ratio(rgb(ink), [grey] * 3) for grey in greys) >= 4.5


POINT = page("#EBEBEB") + annotate("point", x=100, y=100, color="red")


def red_pixels(plot, kind="png"):
    return near(render(plot, kind, dpi=288), (255, 0, 0), 40).sum()


@pytest.mark.sampled
@pytest.mark.parametrize("kind", ["png", "pdf", "svg"])
@pytest.mark.parametrize("halo", ["auto", True])
def test_a_halo_leaves_the_point_that_its_label_names(kind, halo):
    options = {"x": 100, "y": 100, "label": "ill", "color": "#A03030", "size": 8}
    stock = red_pixels(POINT + annotate("text", **options), kind)
    ours = POINT + annotate("text_contrast", halo=halo, **options)
    assert red_pixels(ours + p9.theme(svg_usefonts=True), kind) > 0.75 * stock > 30
    assert look(ours)[0][1] == (halo is True)


def test_a_label_in_a_cloud_keeps_its_whole_halo():
    x, y = np.random.default_rng(0).uniform(80, 120, (2, 400))
    cloud = annotate("point", x=[100, *x], y=[100, *y])
    label = annotate("text_contrast", x=100, y=100, label="o", color="k", recolor=False)
    assert render(page("white") + cloud + label)[197:203, 197:203].max() > 200


def test_a_key_leaves_the_dot_of_another_layer():
    data = pd.DataFrame({"x": [500], "y": 500, "g": "key"})  # out of view
    plot = page("white") + p9.scale_color_manual(["red"])
    plot += p9.theme(legend_position=(0.5, 0.5))
    mapping = aes("x", "y", color="g", label="g")
    plot += p9.geom_point(mapping, data)
    ours = red_pixels(plot + tt.geom_text_contrast(mapping, data))
    hidden = red_pixels(plot + p9.geom_text(mapping, data, alpha=0))
    assert ours > 0.4 * hidden > 0
