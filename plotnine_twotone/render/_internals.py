"""All that we assume about matplotlib beyond its documentation, with the reasons.

`tests/render/test_internals.py` has a test named for each. Savings are those of a
whole save in the benchmark.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from contextlib import contextmanager
from inspect import unwrap
from io import BytesIO
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D, Bbox, Transform

from .._arrays import Bytes, Floats

STAMP_OFFSET = (0.5, -0.5)
"""Where Agg puts a marker that is given whole coordinates, relative to those.

Stamping the rings of points is several times faster than filling each.
"""


GLYPH_OUTLINE_SIZE: float = text_to_path.FONT_SCALE
"""The font size at which matplotlib traces glyphs, whatever size is asked for."""


def is_layout_pass(renderer: RendererBase) -> bool:
    """Return True in the pass that only measures the figure, and draws nothing.

    matplotlib has no flag for this; it swaps the drawing methods for lambdas. Skipping
    that pass saves a fifth of the time of a long path. A wrong False would only cost
    time.
    """
    code = getattr(renderer.draw_path, "__code__", None)
    return code is not None and code.co_name == "<lambda>"


class BarePath(Path):
    """A path without the checks of `Path`, which cost more than filling it.

    It saves a third of the time of 20,000 short segments.
    """

    _interpolation_steps = 1
    _should_simplify = _readonly = False
    _simplify_threshold = 0.0

    def __init__(self, vertices: Floats, codes: Bytes | None) -> None:
        self._vertices, self._codes = vertices, codes


def draw_paths(
    renderer: Any,
    context: GraphicsContextBase,
    transform: Transform,
    paths: Sequence[Path],
    faces: Floats,
    edges: Floats,
    widths: Floats,
    antialiased: bool,
) -> None:
    """Draw many paths at once, through a call that matplotlib marks as provisional.

    A `PathCollection` works out dashes for each width, which costs a tenth of the time
    of a tangled track.
    """
    no_offsets = np.empty((0, 3, 3)), np.zeros((1, 2)), Affine2D()
    rest = widths, [(0, None)], [antialiased], [None], "screen"
    renderer.draw_path_collection(
        context, transform, paths, *no_offsets, faces, edges, *rest
    )


def line_spacing(text: Text) -> Hashable:
    """Return a text's line spacing, which has no getter before matplotlib 3.11.

    With it, alike labels are set once, which saves a quarter of the time of 1,000.
    """
    return getattr(text, "_linespacing", id(text))


class RespeltText(Text):
    """A text that can be spelt differently for some renderers.

    Each measurement and each draw takes its lines from one private method, which is
    the only place that sees both the string and the renderer.
    """

    def spelling(self, renderer: RendererBase) -> str:
        """Return the string for this renderer to set."""
        return self.get_text()

    def _get_layout(self, renderer: RendererBase) -> Any:
        usual = self.get_text()
        self._text = self.spelling(renderer)
        try:
            return super()._get_layout(renderer)  # type: ignore[misc]
        finally:
            self._text = usual


def note_renderer(text: Text, renderer: RendererBase) -> None:
    """Do what `Text.draw` does for a later `get_window_extent()`, if it is skipped."""
    text._renderer = renderer  # type: ignore[attr-defined]


def stroke_settings(effect: Any) -> dict[str, Any]:
    """Return the keywords of a `Stroke` path effect, which has no accessor.

    Without them, `check_contrast` would miss the user's own halos.
    """
    return dict(getattr(effect, "_gc", {}))


def first_glyph_height(formula: str, font: FontProperties) -> float | None:
    """Return how far up a formula's first glyph is set, in points, if it has one.

    Glyphs are tuples that end with that height. Without it, maths in a PDF would
    sit up to a point off its halo.
    """
    glyphs = text_to_path.mathtext_parser.parse(formula, 72, font).glyphs
    return float(glyphs[0][-1]) if glyphs else None


def draw_order(parent: Figure | Axes) -> list[Artist]:
    """Return what a figure or an axes draws, in order.

    matplotlib cannot draw only what lies under an artist, so its rule is copied.
    """
    patch = parent.patch
    hidden: list[Artist] = []
    if isinstance(parent, Axes):
        if not (parent.axison and parent.get_frame_on()):
            hidden += [patch, *parent.spines.values()]
        if not parent.axison:
            hidden += [parent.xaxis, parent.yaxis]

    children = [child for child in parent.get_children() if child is not patch]
    ordered = [patch, *sorted(children, key=Artist.get_zorder)]
    return [artist for artist in ordered if artist not in hidden]


@contextmanager
def at_dpi(figure: Any, dpi: float) -> Iterator[None]:
    """Make a figure's transforms lead to the pixels of another dpi, for a while.

    `bbox_inches="tight"` swaps in two boxes that do not follow the dpi, and the
    public setter would resize a window.
    """
    before = figure.dpi, figure.bbox, figure.transFigure._boxout
    scaled = [Bbox(box.get_points() * dpi / figure.dpi) for box in before[1:]]

    def change(dpi: float, bbox: Bbox, boxout: Bbox) -> None:
        figure._set_dpi(dpi, forward=False)
        figure.bbox, figure.transFigure._boxout = bbox, boxout
        figure.transFigure.invalidate()

    change(dpi, *scaled)
    try:
        yield
    finally:
        change(*before)


@contextmanager
def pdf_group(
    renderer: Any, context: GraphicsContextBase, box: list[float]
) -> Iterator[None]:
    """Collect what is drawn in a PDF transparency group, painted with `context`.

    matplotlib has no such groups. Its streams cannot nest, so the group waits until
    the file lists its external objects. Cutting overlaps away instead takes five times
    as long.
    """
    from matplotlib.backends.backend_pdf import Name, Op

    real = renderer.new_gc.__self__
    file, page = real.file, (real.file.currentstream, real.gc)
    # A group inherits the page's state, and a fresh context assumes this one.
    file.currentstream, real.gc = (content := BytesIO()), real.new_gc()
    content.write(b"0 g 0 G 1 w 0 J 1 j [] 0 d\n")
    try:
        yield
        real.finalize()
    finally:
        file.currentstream, real.gc = page

    if "_groups" not in vars(file):
        file._groups, write_object = {}, file.writeObject

        def write_with_groups(target: Any, contents: Any) -> None:
            if target is file.XObjectObject:
                for name, (reference, data, extra) in file._groups.items():
                    file.outputStream(reference, data, extra=extra)
                    contents[name] = reference
            write_object(target, contents)

        file.writeObject = write_with_groups
    name = Name(f"G{len(file._groups)}")
    form = {"Subtype": Name("Form"), "BBox": box, "Resources": file.resourceObject}
    form |= {"Type": Name("XObject"), "Group": {"S": Name("Transparency")}}
    file._groups[name] = file.reserveObject("group"), content.getvalue(), form
    real.check_gc(context, (0, 0, 0))
    file.output(name, Op.use_xobject)


@contextmanager
def svg_group(renderer: Any, opacity: float) -> Iterator[None]:
    """Collect what is drawn in an SVG group that has this opacity as a whole.

    `open_group` takes no attributes, so this uses the renderer's XML writer.
    """
    renderer.writer.start("g", opacity=f"{opacity:.4g}")
    yield
    renderer.writer.end("g")


def svg_reference(renderer: Any, name: str, style: str) -> None:
    """Write an SVG `<use>` of the element with this id, through the XML writer.

    It is the only way to outline text in a font that the viewer picks.
    """
    renderer.writer.element("use", attrib={"xlink:href": f"#{name}"}, style=style)


def draw_text_undecorated(text: Text, renderer: RendererBase) -> None:
    """Run `Text.draw` without the wrapper that rasterises and applies filters.

    A renderer that only records lines of text can do neither.
    """
    unwrap(Text.draw)(text, renderer)


def backend_of(renderer: RendererBase) -> str:
    """Name the backend that draws now: "agg", "svg", "pdf", "ps", "pgf" and so on.

    Vector renderers come wrapped, but their methods are still bound to them.
    """
    real = getattr(renderer.new_gc, "__self__", renderer)
    modules = [kind.__module__ for kind in type(real).__mro__]
    names = [m.partition(".backend_")[2] for m in modules if ".backend_" in m]
    return names[0] if names else ""
