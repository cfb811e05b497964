from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
from plotnine import geom_label

from .._arguments import number
from .._arrays import Bytes, Flags
from .._errors import errors_of
from ..contrast.parse import parse_color
from .geom_text_contrast import geom_text_contrast
from .parts.base.colors import base_colors, literal_colors
from .parts.base.columns import floats
from .parts.base.docstrings import documented
from .parts.base.literals import HIDDEN

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.offsetbox import DrawingArea
    from plotnine import aes
    from plotnine.typing import DataLike

    from ..render.labels.label import Label

_BOX_PARAMS = (
    "boxstyle",
    "boxcolor",
    "label_padding",
    "label_r",
    "label_size",
    "tooth_size",
)


@documented
class geom_label_contrast(geom_text_contrast, geom_label):
    """Text in a box, in a colour that reads on the box's fill.

    Needs `x`, `y` and `label`, and takes all that `geom_label` and
    `geom_text_contrast` take, `fit` and `repel` included.

    Parameters
    ----------
    {data}
    fill : colour, default "white"
        The inside of the box. Where it is translucent, the text reads on what shows.
    color : colour, optional
        The outline of the box, which is black by default, and the hue of the text.
    boxstyle, boxcolor, label_padding, label_r, label_size, tooth_size
        As for `geom_label`.
    {layer}

    See Also
    --------
    geom_text_contrast : The other parameters.

    Examples
    --------
    >>> from plotnine import aes, geom_point, ggplot
    >>> from plotnine.data import mtcars
    >>> from plotnine_twotone import geom_label_contrast
    >>> plot = (
    ...     ggplot(mtcars[::2], aes("wt", "mpg", label="name"))
    ...     + geom_point()
    ...     + geom_label_contrast(aes(fill="hp"), repel=True, size=8)
    ... )
    """

    DEFAULT_AES = geom_text_contrast.DEFAULT_AES | {"fill": "white"}
    DEFAULT_PARAMS = geom_text_contrast.DEFAULT_PARAMS | {
        name: geom_label.DEFAULT_PARAMS[name] for name in _BOX_PARAMS
    }

    def __init__(
        self, mapping: aes | None = None, data: DataLike | None = None, **kwargs: Any
    ) -> None:
        super().__init__(mapping, data, **kwargs)
        with errors_of(self):
            literal_colors(self.fixed(), "fill")
            self._boxstyle = _boxstyle(self.params)
            self._edge = self.params["boxcolor"]
            if self._edge is not None:
                self._edge = parse_color(self._edge, "boxcolor")
            number("label_size", self.params["label_size"], 0, 100)

    @staticmethod
    def draw_legend(data: pd.Series, da: DrawingArea, lyr: Any) -> DrawingArea:
        from matplotlib.patches import Rectangle

        (fill,) = _fills(data.to_frame().T)
        if not data[HIDDEN]:
            da.add_artist(Rectangle((0, 0), da.width, da.height, lw=0, fc=fill / 255))
        return geom_text_contrast.draw_legend(data, da, lyr)

    def _new_label(self, x: float, y: float, **settings: Any) -> Label:
        from ..render.labels.boxed_label import BoxedLabel

        return BoxedLabel(x, y, **settings)

    def _labels(self, data: pd.DataFrame, ax: Axes) -> list[Label]:
        labels = super()._labels(data, ax)
        edges = base_colors(data)[0] / 255
        edges[:, 3] *= floats(data, "alpha", 1)
        if self._edge is not None:
            edges[:] = self._edge / 255
        box = {"boxstyle": self._boxstyle, "linewidth": self.params["label_size"]}
        for label, fill, edge in zip(labels, _fills(data) / 255, edges, strict=True):
            label.set_bbox(box | {"facecolor": fill, "edgecolor": edge})
        return labels

    def _backgrounds(self, data: pd.DataFrame) -> tuple[Bytes, Flags]:
        stated, is_stated = super()._backgrounds(data)
        fills = _fills(data)
        is_known = is_stated | (fills[:, 3] == 255)
        return np.where(is_stated[:, None], stated, fills), is_known


def _fills(data: pd.DataFrame) -> Bytes:
    """Return the RGBA of each box. As in `geom_label`, `alpha` applies to it too."""
    fills, has_fill = literal_colors(data, "fill")
    fills[:, 3] = np.round(fills[:, 3] * has_fill * floats(data, "alpha", 1))
    return fills


def _boxstyle(params: dict[str, Any]) -> str:
    """Return matplotlib's description of the box."""
    from matplotlib.patches import BoxStyle

    name = params["boxstyle"]
    if name not in BoxStyle.get_styles():
        styles = ", ".join(map(repr, BoxStyle.get_styles()))
        raise ValueError(f"boxstyle={name!r} is not valid. Use one of {styles}.")
    parts = [name, f"pad={number('label_padding', params['label_padding'], 0)}"]
    if name in ("round", "round4"):
        parts.append(f"rounding_size={number('label_r', params['label_r'], 0)}")
    if name in ("roundtooth", "sawtooth") and params["tooth_size"] is not None:
        parts.append(f"tooth_size={number('tooth_size', params['tooth_size'], 0)}")
    return ",".join(parts)
