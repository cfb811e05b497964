from __future__ import annotations

from numbers import Real
from typing import Any

import numpy as np
import pandas as pd
from plotnine import aes, coord_flip
from plotnine.geoms.geom import geom

from .._arguments import number
from .._compat import LAYER_PARAMS, Shared
from .._errors import LayerError, errors_of


class annotation_image(geom):
    """An image in data coordinates, shown in every panel.

    The image is upright on the page, also with `scale_y_reverse()`, under which
    x and y are the pixel coordinates of image tools. `coord_flip()` turns it
    along with the data. Add `coord_fixed()` for square pixels.

    Parameters
    ----------
    image : path, PIL image or array
        Grey, RGB, RGBA or palette; 8-bit, 16-bit or float; up to 80 million
        pixels. The first row of an array is the top. EXIF rotation is applied.
    xmin, xmax, ymin, ymax : float, optional
        The edges in data units, which train the scales. By default they are 0,
        the width in pixels, 0 and the height. Infinite is the panel's edge.
    cmap : str or Colormap, default "gray"
        The colour map of a grey image. Missing values are transparent.
    vmin, vmax : float, optional
        The values at the ends of the colour map. By default they are 0 and 255
        for 8-bit data, 0 and 1 for data within that range, and otherwise the
        least and greatest value.
    alpha : float, default 1
        Opacity from 0 to 1.

    Examples
    --------
    >>> import numpy as np
    >>> from plotnine import coord_fixed, ggplot
    >>> from plotnine_twotone import annotation_image
    >>> ramp = np.tile(np.linspace(0, 1, 200), (100, 1))
    >>> plot = ggplot() + annotation_image(ramp, cmap="magma") + coord_fixed()
    """

    DEFAULT_PARAMS = LAYER_PARAMS | {"inherit_aes": False, "show_legend": False}

    def __init__(
        self,
        image: Any,
        xmin: Any = None,
        xmax: Any = None,
        ymin: Any = None,
        ymax: Any = None,
        *,
        cmap: Any = None,
        vmin: float | None = None,
        vmax: float | None = None,
        alpha: float = 1,
    ) -> None:
        from ..render.images.loading import load_image

        with errors_of(self):
            self._alpha = number("alpha", alpha, 0, 1)
            loaded = load_image(image, cmap, vmin, vmax)
            self._x = _edges("x", xmin, xmax, loaded.width)
            self._y = _edges("y", ymin, ymax, loaded.height)
        self._image = Shared(loaded)
        edges = dict(
            zip(("xmin", "xmax", "ymin", "ymax"), self._x + self._y, strict=True)
        )
        super().__init__(aes(**{e: e for e in edges}), pd.DataFrame([edges]))

    def handle_na(self, data: pd.DataFrame) -> pd.DataFrame:
        return data  # limits that cut the image crop it

    def draw_layer(self, data: pd.DataFrame, layout: Any, coord: Any) -> None:
        from PIL import Image

        from ..render.images.panel_image import PanelImage

        if not coord.is_linear:
            raise LayerError(
                f"annotation_image: {type(coord).__name__} cannot bend an image. Use "
                "coord_cartesian, coord_fixed or coord_flip."
            )
        image = self._image.value
        if isinstance(coord, coord_flip):
            image = image.transpose(Image.Transpose.TRANSVERSE)
        with np.errstate(all="ignore"):
            x = layout.panel_scales_x[0].transform(pd.Series(self._x))
            y = layout.panel_scales_y[0].transform(pd.Series(self._y))
        for panel, ax in zip(layout.panel_params, layout.axs, strict=False):
            corners = coord.transform(
                pd.DataFrame({"x": x, "y": y}, dtype=float), panel
            )
            (left, right), (bottom, top) = sorted(corners["x"]), sorted(corners["y"])
            if left < right and bottom < top:
                picture = PanelImage(ax, image, (left, right, bottom, top))
                picture.set(zorder=self.params["zorder"], alpha=self._alpha)
                ax.add_image(picture)


def _edges(axis: str, low: Any, high: Any, pixels: int) -> tuple[Any, Any]:
    low = 0 if low is None else low
    if high is None and isinstance(low, Real):
        high = float(low) + pixels if np.isfinite(float(low)) else np.inf
    usable = all(
        pd.api.types.is_scalar(edge) and not isinstance(edge, str) and pd.notna(edge)
        for edge in (low, high)
    )
    if not usable or low == high:
        raise ValueError(
            f"{axis}min={low!r} and {axis}max={high!r} span nothing. Give two "
            "different numbers or dates."
        )
    return (float(low), float(high)) if isinstance(low, Real) else (low, high)
