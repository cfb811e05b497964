from __future__ import annotations

from typing import TYPE_CHECKING, Any

import pandas as pd
from plotnine.geoms.geom import geom

from .._arguments import choice, number
from .._compat import LAYER_PARAMS, Shared
from .._errors import errors_of, warn
from .parts.placed import (
    PLACED_PARAMS,
    Placement,
    in_panels,
    layer_arguments,
    placement,
    rows_of,
)
from .parts.rulers import images_in, read_pixel_size, shown_image

if TYPE_CHECKING:
    from matplotlib.colors import Colormap
    from plotnine.coords.coord import coord as Coord
    from plotnine.facets.layout import Layout
    from plotnine.typing import DataLike

    from ..imaging.pixels import Pixels
    from ..imaging.raster import PixelSize


class annotation_image(geom):
    """An image in data coordinates: one for all panels, or one for each.

    The image is upright on the page, also with `scale_y_reverse()`, under which
    x and y are the pixel coordinates of image tools. `coord_flip()` turns it
    along with the data. Add `coord_fixed()` for square pixels.

    Parameters
    ----------
    image : path, open file, PIL image, array or xarray
        Up to 80 million pixels. With `data`, it may name a column of these.
    xmin, xmax, ymin, ymax : float, optional
        The edges in data units, which train the scales. By default they are 0,
        the width in pixels, 0 and the height, or those of an xarray's coordinates.
        Infinite is the panel's edge. With `data`, they may name columns.
    cmap : str or Colormap, default "gray"
        The colour map of a grey image. Missing values are transparent.
    vmin, vmax : float, optional
        The values that are black and white, or at the ends of `cmap`. By default
        they are those that the file states, or else depend on the type of data.
    alpha : float, default 1
        Opacity from 0 to 1.
    frame : int, optional
        Which image of a stack to show, from 0.
    channel : int or (int, int, int), optional
        Which channel to show, from 0, or three for red, green and blue.
    interpolation : str, default "auto"
        `"auto"` averages pixels that are too small to show, and keeps large ones
        square. Or `"nearest"`, `"bilinear"`, `"bicubic"` or `"lanczos"`.
    origin : {"upper", "lower"}, optional
        Whether the first row is the top, as by default, or the bottom.
    pixel_size : str or (str, str), optional
        The size of a pixel, such as `"0.107 µm"`, or its width and height, for
        scale bars and measurements. By default it is read from ImageJ, OME, FEI,
        Zeiss and projected GeoTIFF files. With `data`, it may name a column.
    data : DataFrame, optional
        A row for each image, with the facet columns that say where it goes.

    Examples
    --------
    >>> import numpy as np
    >>> from plotnine import coord_fixed, ggplot
    >>> from plotnine_twotone import annotation_image
    >>> ramp = np.tile(np.linspace(0, 1, 200), (100, 1))
    >>> plot = ggplot() + annotation_image(ramp, cmap="magma") + coord_fixed()
    """

    DEFAULT_PARAMS = LAYER_PARAMS | PLACED_PARAMS

    def __init__(
        self,
        image: Any,
        xmin: Any = None,
        xmax: Any = None,
        ymin: Any = None,
        ymax: Any = None,
        *,
        cmap: str | Colormap | None = None,
        vmin: float | None = None,
        vmax: float | None = None,
        alpha: float = 1,
        frame: int | str | None = None,
        channel: Any = None,
        interpolation: str = "auto",
        origin: str | None = None,
        pixel_size: str | tuple[str, str] | None = None,
        data: DataLike | None = None,
    ) -> None:
        from ..imaging.levels import Levels, to_pixels
        from ..imaging.loading import describe, read
        from ..imaging.raster import Choice
        from ..render.images.panel_image import FILTERS

        images: dict[int, Pixels] = {}
        self._placements: list[Placement | None] = []
        self._pixel_sizes: dict[int, PixelSize] = {}
        with errors_of(self):
            self._alpha = number("alpha", alpha, 0, 1)
            self._interpolation = choice("interpolation", interpolation, FILTERS)
            edges = {"xmin": xmin, "xmax": xmax, "ymin": ymin, "ymax": ymax}
            table, rows = rows_of(
                data,
                image=image,
                frame=frame,
                channel=channel,
                pixel_size=pixel_size,
                **edges,
            )
            for index, row in enumerate(rows):
                source, place = row["image"], None
                if source is not None or data is None:
                    raster = read(source, Choice(row["frame"], row["channel"]), "image")
                    images[index] = to_pixels(raster, Levels(cmap, vmin, vmax))
                    place = placement(raster, row, origin)
                    stated = row["pixel_size"]
                    self._pixel_sizes[index] = (
                        raster.pixel_size if stated is None else read_pixel_size(stated)
                    )
                    for note in raster.notes:
                        warn(self, f"{describe(source, 'image')} {note}")
                self._placements.append(place)
        self._images = Shared(images)
        super().__init__(*layer_arguments(table, self._placements))

    def handle_na(self, data: pd.DataFrame) -> pd.DataFrame:
        return data  # limits that cut the image crop it

    def draw_layer(self, data: pd.DataFrame, layout: Layout, coord: Coord) -> None:
        from ..render.images.panel_image import PanelImage

        turned = {}
        for row, panel, where in in_panels(self, data, self._placements, layout, coord):
            if row not in turned:
                pixels = self._images.value[row][where.index]
                turned[row] = pixels.transposed() if where.transposed else pixels
            ax = layout.axs[panel]
            image = PanelImage(ax, turned[row], where.extent, self._interpolation)
            image.set(zorder=self.params["zorder"], alpha=self._alpha)
            image.add_to(ax)
            shown = shown_image(where, turned[row].size, self._pixel_sizes[row])
            images_in(layout).setdefault(panel, []).append(shown)
