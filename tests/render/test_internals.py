"""Each test fails by name if matplotlib stops doing what `_internals` assumes."""

import io

import matplotlib
import numpy as np
import pypdfium2
import pytest
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.patheffects import withStroke
from matplotlib.text import Text
from matplotlib.textpath import text_to_path
from matplotlib.transforms import IdentityTransform
from scipy import ndimage

from plotnine_twotone.render import _internals as internals
from tests.helpers import FORMATS


@pytest.mark.parametrize("kind", FORMATS)
def test_the_layout_pass_draws_with_lambdas(kind):
    passes = []

    class Spy(Artist):
        def draw(self, renderer):
            passes.append(internals.is_layout_pass(renderer))

    figure = Figure(layout="constrained")
    figure.add_subplot().add_artist(Spy())
    figure.savefig(io.BytesIO(), format=kind)
    assert passes == [True, False]


def test_a_bare_path_has_every_attribute_of_a_path():
    vertices, codes = np.array([[0.0, 0], [1, 2], [3, 1]]), np.uint8([1, 2, 2])
    real, bare = Path(vertices, codes), internals.BarePath(vertices, codes)
    assert [name for name in vars(real) if not hasattr(bare, name)] == []
    assert bare.get_extents().bounds == (0, 0, 3, 2)


def test_a_text_keeps_its_line_spacing():
    assert internals.line_spacing(Text(linespacing=1.7)) == 1.7


def test_a_stroke_effect_keeps_its_keywords():
    keywords = {"linewidth": 3, "foreground": "red"}
    assert internals.stroke_settings(withStroke(**keywords)) == keywords


def test_a_maths_glyph_ends_with_its_height():
    font = FontProperties(size=100)
    plain, moved, raised = (
        internals.first_glyph_height(formula, font)
        for formula in ("$x$", r"$\quad x$", r"$\frac{x}{y}$")
    )
    assert moved == plain and raised > plain + 20


@pytest.mark.parametrize("settings", [{}, {"frame_on": False}, {"axis_off": None}])
def test_the_draw_order_is_matplotlibs(settings):
    figure = Figure()
    ax = figure.add_subplot()
    ax.plot([0, 1], zorder=-1)
    ax.text(0, 0, "a", zorder=2)
    ax.scatter(0, 0, zorder=2)
    figure.text(0, 0, "b", zorder=-5)
    ax.set_axis_off() if "axis_off" in settings else ax.set(**settings)
    for parent in (ax, figure):
        seen = []
        for child in parent.get_children():
            child.draw = lambda _, child=child, seen=seen: seen.append(child)
        figure.savefig(io.BytesIO(), format="png")
        assert seen == internals.draw_order(parent)


@pytest.mark.sampled
@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("options", [{}, {"bbox_inches": "tight"}], ids=str)
def test_transforms_follow_a_change_of_dpi_and_the_backend_is_named(kind, options):
    found = []

    class Spy(Artist):
        def draw(self, renderer):
            before = ax.bbox.extents / figure.dpi
            with internals.at_dpi(figure, 500):
                found.append(ax.bbox.extents / 500 - before)
            found.append(ax.bbox.extents / figure.dpi - before)
            assert internals.backend_of(renderer) == kind.replace("png", "agg")

    figure = Figure()
    ax = figure.add_subplot()
    ax.add_artist(Spy())
    figure.savefig(io.BytesIO(), format=kind, **options)
    assert np.abs(found).max() < 1e-9


def test_agg_stamps_markers_at_an_offset():
    sheet, nothing = RendererAgg(20, 20, 72), IdentityTransform()
    context = sheet.new_gc()
    context.set_snap(False)
    sheet.draw_markers(
        context, Path.circle(radius=3), nothing, Path([(9, 9)]), nothing, (0, 0, 0)
    )
    y, x = ndimage.center_of_mass(np.asarray(sheet.buffer_rgba())[::-1, :, 3])
    assert (x - 8.5, y - 8.5) == pytest.approx(internals.STAMP_OFFSET, abs=0.05)


def test_a_text_measures_itself_with_the_renderer_it_last_saw():
    text, widths = Figure().text(0, 0, "wide"), []
    for dpi in (100, 400):
        internals.note_renderer(text, RendererAgg(9, 9, dpi))
        widths.append(text.get_window_extent().width)
    assert widths[1] == pytest.approx(4 * widths[0], rel=0.1)


def test_a_pdf_group_is_laid_on_with_one_opacity_on_every_page():
    class Twice(Artist):
        def draw(self, renderer):
            context, solid = renderer.new_gc(), renderer.new_gc()
            context.set_alpha(0.5)
            with internals.pdf_group(renderer, context, [0, 0, 72, 72]):
                for _ in range(2):
                    renderer.draw_path(
                        solid, Path.circle((36, 36), 30), IdentityTransform(), (0, 0, 0)
                    )

    figure = Figure(figsize=(1, 1), facecolor="red")
    figure.add_artist(Twice())
    with PdfPages(file := io.BytesIO()) as pages:
        pages.savefig(figure)
        pages.savefig(figure)
    for page in pypdfium2.PdfDocument(file.getvalue()):
        assert page.render().to_pil().getpixel((36, 36)) == pytest.approx(
            (128, 0, 0), abs=1
        )


def test_draw_path_collection_takes_its_arguments_in_this_order():
    sheet, box = RendererAgg(20, 20, 72), Path.circle((10, 10), 6)
    faces, edges = np.array([[[1.0, 0, 0, 1]], [[0, 0, 1, 1]]])
    internals.draw_paths(
        sheet,
        sheet.new_gc(),
        IdentityTransform(),
        [box],
        faces,
        edges,
        np.array([4.0]),
        True,
    )
    assert np.asarray(sheet.buffer_rgba())[10, [10, 4], :3].tolist() == [
        [255, 0, 0],
        [0, 0, 255],
    ]


def test_svg_groups_and_references_go_through_the_writer():
    class Marked(Artist):
        def draw(self, renderer):
            with internals.svg_group(renderer, 0.25):
                internals.svg_reference(renderer, "name", "stroke: red")

    figure = Figure()
    figure.add_artist(Marked())
    figure.savefig(file := io.StringIO(), format="svg")
    expected = '<g opacity="0.25"> <use xlink:href="#name" style="stroke: red"/> </g>'
    assert expected in " ".join(file.getvalue().split())


def test_a_text_can_be_drawn_without_its_filter():
    text = Figure().text(0, 0, "a", agg_filter=lambda *_: pytest.fail("filtered"))
    sheet = RendererAgg(20, 20, 72)
    internals.draw_text_undecorated(text, sheet)
    assert np.asarray(sheet.buffer_rgba())[..., 3].any()


def test_glyphs_are_traced_at_one_size():
    font = FontProperties(family="DejaVu Sans", size=7)
    vertices, _ = text_to_path.get_text_path(font, "H")
    cap_height = np.max(vertices, axis=0)[1] / internals.GLYPH_OUTLINE_SIZE
    assert cap_height == pytest.approx(0.729, abs=0.005)  # that of the font file


def test_a_text_takes_its_lines_from_its_layout():
    class Shouted(internals.RespeltText):
        def spelling(self, renderer):
            return self.get_text().upper()

    figure = Figure()
    text = figure.add_artist(Shouted(0, 0, "quiet"))
    file = io.StringIO()
    with matplotlib.rc_context({"svg.fonttype": "none"}):
        figure.savefig(file, format="svg")
    assert ">QUIET<" in file.getvalue() and text.get_text() == "quiet"
