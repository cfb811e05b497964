from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial
from numbers import Real
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
from plotnine import aes

from .._arguments import number
from .._arrays import Extent
from .._compat import LAYER_PARAMS, Shared
from .._errors import errors_of, warn
from .._lengths import Length, read_length, read_unit
from ..contrast.parse import Color
from ..contrast.threshold import threshold
from ..render.canvas import order
from ..render.strokes.inputs import Lines, Pen, Styles
from .parts.base.hook import SeesPlot
from .parts.images.image_placement import PLACED_PARAMS
from .parts.lengths.calibration import read_data_unit, ruler_of
from .parts.lengths.captions import caption
from .parts.lengths.images import ShownImage, images_in
from .parts.lengths.insets import at_scale, is_off_scale, without_insets
from .parts.lengths.maps import systems_in
from .parts.lengths.ruler import Ruler
from .parts.lengths.stretch import extent_of, watch_stretch
from .parts.strokes.styles import StyleOptions, check_one_width, stroke_styles

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from plotnine import ggplot
    from plotnine.coords.coord import coord as Coord
    from plotnine.facets.layout import Layout
    from plotnine.layer import layer as Layer
    from plotnine.typing import DataLike

_SIZE = 2.5
_SHARE_OF_VIEW = 0.2  # long enough to judge by, and short enough for a corner
_MOST_VARIATION = 0.1  # of a map's scale within the view
# matplotlib's, plain and ggspatial's names, without spaces.
_CORNERS = {
    **dict.fromkeys(["lowerleft", "bottomleft", "bl"], (0, 0)),
    **dict.fromkeys(["lowerright", "bottomright", "br"], (1, 0)),
    **dict.fromkeys(["upperleft", "topleft", "tl"], (0, 1)),
    **dict.fromkeys(["upperright", "topright", "tr"], (1, 1)),
}


class annotation_scalebar(SeesPlot):
    """A two-tone scale bar with a label, in each panel.

    Its length comes from the calibration of an earlier `annotation_image`, from the
    CRS of a map, or from `data_unit`. It is true across the page, and on a map across
    the middle of the view. `coord_fixed()` makes it true in every direction.

    Parameters
    ----------
    length : str, optional
        Such as `"50 µm"`. By default it is a round length near a fifth of the view.
    location : str, default "auto"
        `"lower right"`, `"upper left"` and so on. `"auto"` is the corner of the
        image where it is calmest, and where no image of another scale lies.
    data_unit : str, optional
        What one unit of the axes is, such as `"m"`, `"10 m"` or `"px"`.
    unit : str, optional
        The unit of the label. By default it is that of `length`, or the one that
        reads best.
    label : bool, str or callable, default True
        False leaves it out. In text, `{}` stands for the length.
    size : float, default 2.5
        The thickness of the bar, in plotnine's unit of 1.772 pt.
    linewidth : float, optional
        The thickness in ggplot2's unit of 2.134 pt, in place of `size`.
    text_size : float, optional
        The font size, in points. By default it is that of the theme's `text`, which
        `base_size` sets.
    color1, color2 : colour, default white and black
        The upper and the lower half of the bar.
    color : colour, optional
        A colour whose light and dark tones the halves take. The label stays black or
        white.
    alpha : float, default 1
        The opacity of the bar and its label.
    margin : float, default 8
        The distance from the edges, in points.
    data : DataFrame, optional
        Its facet columns say which panels get a bar. By default all do.

    See Also
    --------
    geom_measure_dual : A line between two points, labelled with its length.

    Examples
    --------
    >>> import numpy as np
    >>> from plotnine import coord_fixed, ggplot
    >>> from plotnine_twotone import annotation_image, annotation_scalebar
    >>> y, x = np.mgrid[-3:3:300j, -4:4:400j]
    >>> image = annotation_image(np.cos(x**2 + y**2), pixel_size="6.5 nm")
    >>> plot = ggplot() + image + annotation_scalebar() + coord_fixed()
    """

    DEFAULT_PARAMS = LAYER_PARAMS | PLACED_PARAMS

    def __init__(
        self,
        length: str | None = None,
        location: str = "auto",
        *,
        data_unit: str | None = None,
        unit: str | None = None,
        label: bool | str | Callable[[str], str] = True,
        size: float | None = None,
        text_size: float | None = None,
        color1: Color | None = None,
        color2: Color | None = None,
        margin: float = 8,
        data: DataLike | None = None,
        colour1: Color | None = None,
        colour2: Color | None = None,
        color: Color | None = None,
        colour: Color | None = None,
        alpha: float = 1,
        linewidth: float | None = None,
    ) -> None:
        self.spellings: dict[str, str] = {}
        with errors_of(self):
            self._unit = read_unit("unit", unit)
            if isinstance(length, Real) and unit:
                length = f"{length} {unit}"
            self._length = None if length is None else read_length("length", length)
            if self._length and unit and self._length.in_pixels != (self._unit == "px"):
                raise ValueError(
                    f"length={length!r} cannot be written in unit={unit!r}. Give both "
                    "in physical units, or both in px."
                )
            self._data_unit = read_data_unit(data_unit)
            self._corner = _corner(location)
            self._label, self._margin = label, number("margin", margin, 0)
            self._text_size = (
                None if text_size is None else number("text_size", text_size, 1, 1000)
            )

            self._alpha = number("alpha", alpha, 0, 1)
            colors = {"color": color, "color1": color1, "color2": color2}
            british = {"colour": colour, "colour1": colour1, "colour2": colour2}
            for name, value in british.items():
                if value is not None:
                    american = name.replace("colour", "color")
                    colors[american], self.spellings[american] = value, name
            self._styles = _bar_style(colors, self._alpha, size, linewidth)
        super().__init__(aes(), pd.DataFrame({"_": [0]}) if data is None else data)

    def before_stat(self, layer: Layer, plot: ggplot) -> None:
        """Note the systems of the plot's maps, and the size of its text."""
        self._systems = Shared(systems_in(plot))
        self._font_size = self._text_size or plot.theme.getp(("text", "size"), 11)

    def draw_layer(self, data: pd.DataFrame, layout: Layout, coord: Coord) -> None:
        panels = sorted({int(number) - 1 for number in data.get("PANEL", [])})
        images, doubts, variation = images_in(layout), set(), 0.0
        if not (self._data_unit or self._systems.value) and any(
            map(images.get, panels)
        ):
            # The other panels are empty.
            panels = [panel for panel in panels if images.get(panel)]
        unit = self._unit or (self._length.unit if self._length else None)
        with errors_of(self):
            for panel in panels:
                ruler = ruler_of(
                    layout,
                    coord,
                    panel,
                    systems=self._systems.value,
                    data_unit=self._data_unit,
                    unit=unit,
                    images=without_insets(images.get(panel, [])),
                )
                view = extent_of(layout.panel_params[panel])
                # Later layers add to this list, so the bar keeps off their images too.
                self._draw(
                    layout.axs[panel], ruler, view, images.setdefault(panel, []), panel
                )
                watch_stretch(self, ruler, layout, panel, is_bar=True)
                doubts |= {ruler.doubt} - {""}
                variation = max(variation, _variation(ruler, view))
        for doubt in doubts:
            warn(self, f"the length may be wrong: {doubt}.")
        if variation > _MOST_VARIATION:
            warn(
                self,
                f"the map's scale varies by {variation:.0%} within the view, and the "
                "bar is true only across its middle. Zoom in, or use a projection "
                "that suits the area.",
            )

    def _draw(
        self, ax: Axes, ruler: Ruler, view: Extent, images: list[ShownImage], panel: int
    ) -> None:
        from ..render.labels.inker import add_plain_labels
        from ..render.measures.scale_bar import ScaleBar
        from ..render.strokes.dual_strokes import DualStrokes

        left, right = view[:2]
        boxes = np.array([image.extent for image in at_scale(images, ruler)] or [view])
        is_low_edge = [True, False, True, False]
        extent = np.where(is_low_edge, boxes.min(axis=0), boxes.max(axis=0))

        across = float(ruler.middle_scales(view)[0])
        ruler.check_known(across, "the middle of the view")
        seen = min(extent[1], right) - max(extent[0], left)
        length = self._chosen(
            Length(across * (seen if seen > 0 else right - left), ruler.unit)
        )
        spans, lengths = ruler.spans(view)
        wanted = length.to(ruler.unit).value
        if wanted > lengths[-1] * (1 + 1e-9):
            longest = Length(lengths[-1], ruler.unit).readable()
            raise ValueError(
                f"length={length.text()!r} is longer than the view, which is "
                f"{longest.text(3)} across. Shorten it."
            )
        units = float(np.interp(wanted, lengths, spans))

        zorder, zeros = self.params["zorder"], np.zeros(2, np.intp)
        bar = DualStrokes(Lines(np.zeros((2, 2)), zeros, zeros), self._styles, Pen())
        ax.add_artist(bar).set_zorder(zorder)
        text, label = caption(self._label or False, length, 12), None
        if text and self._styles.width[0]:  # a hidden bar has no label
            (label,) = add_plain_labels(
                ax, [text], [self._alpha], self._font_size, zorder, False
            )
        arranger = ScaleBar(
            bar,
            label,
            units,
            extent,
            self._margin,
            self._corner,
            is_off_scale=partial(is_off_scale, images, ruler),
            warn=partial(
                warn,
                type(self).__name__,
                f"the bar in panel {panel + 1} lies on an image of another scale, for "
                "which it is not true. Leave a corner free of that image, and use it "
                "or 'auto' as location. If the scale is the same, give that image its "
                "pixel_size.",
            ),
        )
        arranger.add_to(ax, zorder + order.ARRANGER)

    def _chosen(self, view: Length) -> Length:
        """Return the length to draw, in the unit to write it in."""
        if self._length:
            return self._length.to(self._unit or self._length.unit)
        if self._unit:
            return (view * _SHARE_OF_VIEW).to(self._unit).rounded()
        rounded = (view * _SHARE_OF_VIEW).readable().rounded()
        # 1000 nm is 1 µm, but 20 in is no round number of feet.
        better = rounded.readable()
        return better if better.number() == better.rounded().number() else rounded


def _variation(ruler: Ruler, view: Extent) -> float:
    """Return by what share the largest scale across a view exceeds the smallest."""
    shares = np.mgrid[0:1:11j, 0:1:11j].reshape(2, -1).T
    scales = ruler.scales(view, shares)[:, 0]
    scales = scales[scales > 0]  # on the globe, and not at a pole
    return float(scales.max() / scales.min() - 1)


def _bar_style(
    colors: dict[str, Color | None],
    alpha: float,
    size: float | None,
    linewidth: float | None,
) -> Styles:
    """Return the style of a split line that has these aesthetics."""
    check_one_width(size is not None, linewidth is not None)
    if linewidth is None:
        width = {"size": number("size", _SIZE if size is None else size, 0)}
    else:
        width = {"linewidth": number("linewidth", linewidth, 0)}
    options = StyleOptions(
        level=threshold(None, "auto"),
        min_contrast=3,
        base_color=None,
        rim=None,
        arrow_fill=None,
    )
    row = pd.DataFrame([{**colors, **width}])
    return stroke_styles(row, np.array([alpha]), options)[0]


def _corner(location: object) -> tuple[int, int] | None:
    name = re.sub(r"[\s_-]", "", str(location).lower())
    if name != "auto" and name not in _CORNERS:
        raise ValueError(
            f"location={location!r} is not valid. Use 'auto', 'lower right', "
            "'lower left', 'upper right' or 'upper left'."
        )
    return _CORNERS.get(name)
