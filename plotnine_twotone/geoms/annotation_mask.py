from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from .._compat import Shared
from .._errors import errors_of, warn
from .parts.base.docstrings import documented
from .parts.images.image_placement import (
    ITEM,
    PLACED_PARAMS,
    Placement,
    in_panels,
    layer_arguments,
    placement_of,
    rows_of,
)
from .parts.strokes.dual import DUAL_PARAMS, DualGeom

if TYPE_CHECKING:
    from plotnine.coords.coord import coord as Coord
    from plotnine.facets.layout import Layout
    from plotnine.typing import DataLike

    from ..imaging.raster import Raster
    from ..render.marks.mask_outlines import Contours


@documented
class annotation_mask(DualGeom):
    """Two-tone vector outlines of the regions in a boolean or label image.

    They are placed as `annotation_image` places the same array, with `color1` on
    the outside. Unless you give a width, those of small regions are narrower.

    Parameters
    ----------
    labels : array, xarray or path
        Booleans, or whole numbers with 0 for the background. With `data`, it may
        name a column of these.
    xmin, xmax, ymin, ymax, origin, coordinates, frame, data
        As for `annotation_image`.
    {stroke}

    See Also
    --------
    geom_polygon_dual : Outlines from columns of x and y.

    Examples
    --------
    >>> from plotnine import coord_fixed, ggplot
    >>> from plotnine_twotone import annotation_image, annotation_mask
    >>> from scipy import ndimage
    >>> from skimage import data, feature
    >>> coins = data.coins()
    >>> found = ndimage.binary_fill_holes(feature.canny(coins, 3, 10, 80))
    >>> plot = (
    ...     ggplot()
    ...     + annotation_image(coins)
    ...     + annotation_mask(ndimage.binary_opening(found))
    ...     + coord_fixed()
    ... )
    """

    DEFAULT_PARAMS = DUAL_PARAMS | PLACED_PARAMS

    def __init__(
        self,
        labels: Any,
        xmin: Any = None,
        xmax: Any = None,
        ymin: Any = None,
        ymax: Any = None,
        *,
        origin: str | None = None,
        frame: int | str | None = None,
        data: DataLike | None = None,
        coordinates: str | None = None,
        **kwargs: Any,
    ) -> None:
        from ..imaging.choice import Choice
        from ..imaging.loading import describe, read
        from ..render.marks.mask_outlines import trace

        contours: dict[int, Contours] = {}
        self._placements: list[Placement | None] = []
        with errors_of(self):
            edges = {"xmin": xmin, "xmax": xmax, "ymin": ymin, "ymax": ymax}
            table, rows = rows_of(data, labels=labels, frame=frame, **edges)
            for index, row in enumerate(rows):
                placement = None
                if row["labels"] is not None or data is None:
                    raster = read(row["labels"], Choice(row["frame"]), "labels")
                    contours[index] = trace(_whole_numbers(raster))
                    placement = placement_of(raster, row, origin, coordinates)
                    for note in raster.notes:
                        warn(self, f"{describe(row['labels'], 'labels')} {note}")
                self._placements.append(placement)
        self._contours = Shared(contours)
        self._shrinks = not {"size", "linewidth"} & kwargs.keys()
        super().__init__(*layer_arguments(table, self._placements), **kwargs)

    def handle_na(self, data: pd.DataFrame) -> pd.DataFrame:
        return data  # limits that cut the mask crop it

    def draw_layer(self, data: pd.DataFrame, layout: Layout, coord: Coord) -> None:
        from ..render.marks.mask_outlines import MaskOutlines

        for row, panel, where in in_panels(self, data, self._placements, layout, coord):
            contours = self._contours.value[row]
            if len(contours.contour):
                styles = self._styles(data[data[ITEM] == row][:1])[0]
                rows, columns = contours.shape
                matrix = where.to_axes() / [columns, rows, 1]
                outlines = MaskOutlines(
                    contours, matrix, styles, self._pen, self._shrinks
                )
                self._add(outlines, layout.axs[panel])


def _whole_numbers(raster: Raster) -> NDArray[Any]:
    """Return the values of a label image, with 0 where they are missing."""
    from ..imaging.missing import missing_in

    values = raster.values
    if values.ndim == 2:
        missing = missing_in(raster, slice(None))
        if missing.any():
            values = np.where(missing, 0, values)
    if values.ndim != 2 or (values.dtype.kind == "f" and (values % 1).any()):
        raise ValueError(
            f"labels has shape {values.shape} and type {values.dtype}. Give a 2-D "
            "array of booleans or whole numbers, such as image > 0.5."
        )
    return values
