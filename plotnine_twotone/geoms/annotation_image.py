from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from itertools import compress
from typing import TYPE_CHECKING, Any

import pandas as pd

from .._arguments import choice, flag, number
from .._compat import LAYER_PARAMS, Shared, shared_by_layers
from .._errors import errors_of, warn
from .parts.base.hook import SeesPlot
from .parts.images.image_legend import KEY_AES, add_color_bar, shared_key
from .parts.images.image_placement import (
    PLACED_PARAMS,
    Placement,
    in_panels,
    layer_arguments,
    placement_of,
    rows_of,
)
from .parts.lengths.images import Calibration, images_in, shown_image
from .parts.lengths.maps import misfit, systems_in
from .parts.lengths.stretch import watch_stretch

if TYPE_CHECKING:
    from matplotlib.colors import Colormap
    from plotnine import ggplot
    from plotnine.coords.coord import coord as Coord
    from plotnine.facets.layout import Layout
    from plotnine.layer import layer as Layer
    from plotnine.typing import DataLike

    from ..imaging.levels import ColorKey, Levels
    from ..imaging.pixels import Pixels
    from ..imaging.ranges import Range
    from ..imaging.raster import Georeference, Raster


class annotation_image(SeesPlot):
    """An image in data coordinates: one for all panels, or one for each.

    The image is upright on the page, also with `scale_y_reverse()`, under which
    x and y are the pixel coordinates of image tools. `coord_flip()` turns it
    along with the data. Add `coord_fixed()` for square pixels.

    Parameters
    ----------
    image : path, open file, PIL image, array or xarray
        Up to 80 million pixels, or a TIFF pyramid of any size.
        With `data`, it may name a column of these.
    xmin, xmax, ymin, ymax : float, optional
        The edges in data units, which train the scales. By default they are 0,
        the width in pixels, 0 and the height, or those of an xarray's coordinates.
        Infinite is the panel's edge. With `data`, they may name columns.
    cmap : str or Colormap, default "gray"
        The colour map of a grey image. Missing values are transparent.
    vmin, vmax : float or str, optional
        The values that are black and white, or at the ends of `cmap`: numbers, or
        percentiles such as `"99%"`. A list or a dict gives one for each channel. By
        default they are those that the file states, or depend on the type of data.
    alpha : float, default 1
        Opacity from 0 to 1.
    frame : int, optional
        Which image of a stack to show, from 0.
    channel : int, str, tuple or dict, optional
        Which channel to show, by its index from 0 or its name. Three are red, green
        and blue. `{0: "magenta", 1: "lime"}` is an additive composite.
    interpolation : str, default "auto"
        `"auto"` averages pixels that are too small to show, and keeps large ones
        square. Or `"nearest"`, `"bilinear"`, `"bicubic"` or `"lanczos"`.
    origin : {"upper", "lower"}, optional
        Whether the first row is the top, as by default, or the bottom.
    pixel_size : str or (str, str), optional
        The size of a pixel, such as `"0.107 µm"`, or its width and height, for
        scale bars and measurements. By default it is read from the file or the
        xarray. With `data`, it may name a column.
    data : DataFrame, optional
        A row for each image, with the facet columns that say where it goes.
    coordinates : {"pixels", "map"}, optional
        `"map"` puts a GeoTIFF at its map coordinates, in line with `geom_map`. By
        default a file lies in pixels, and an xarray at its coordinates.
    show_legend : bool, default False
        Draw a colour bar of the values of a grey image. `labs(fill=)` titles it, or
        `labs(color=)` if the plot has another use for `fill`.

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
        vmin: Any = None,
        vmax: Any = None,
        alpha: float = 1,
        frame: int | str | None = None,
        channel: Any = None,
        interpolation: str = "auto",
        origin: str | None = None,
        pixel_size: str | tuple[str, str] | None = None,
        data: DataLike | None = None,
        coordinates: str | None = None,
        show_legend: bool = False,
    ) -> None:
        from ..imaging.levels import Levels
        from ..render.images.panel_image import FILTERS

        self._images: Shared[dict[int, Pixels]] = Shared({})
        self._calibrations: dict[int, Calibration] = {}
        self._georeferences: dict[int, Georeference | None] = {}
        self._key: ColorKey | None = None
        # By image, the range that each of its channels has taken from its own values.
        self._ranges: dict[int, dict[str, Range]] = {}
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
            levels = Levels(cmap, vmin, vmax)
            shown = [row["image"] is not None or data is None for row in rows]
            # Images are read one at a time, unless they must share a colour bar.
            rasters: Iterable[Raster] = map(_read, compress(rows, shown))
            if flag("show_legend", show_legend) and any(shown):
                rasters = list(rasters)
                self._key = shared_key(rasters, list(compress(rows, shown)), levels)
                levels = replace(levels, span=(self._key.low, self._key.high))

            self._placements: list[Placement | None] = [None] * len(rows)
            indices = compress(range(len(rows)), shown)
            for index, raster in zip(indices, rasters, strict=True):
                row = rows[index]
                self._placements[index] = placement_of(raster, row, origin, coordinates)
                self._keep(index, raster, row, levels)
        self._has_warned = self._warn_of_ranges(self._ranges.values())
        if self._key is not None:
            self.DEFAULT_AES = KEY_AES
        arguments = layer_arguments(table, self._placements)
        super().__init__(*arguments, show_legend=bool(show_legend))

    def _keep(
        self, index: int, raster: Raster, row: dict[str, Any], levels: Levels
    ) -> None:
        """Keep what is needed to draw and measure the image of a row."""
        from ..imaging.levels import to_pixels
        from ..imaging.loading import describe

        levels = replace(levels, channel=row["channel"])
        self._images.value[index] = to_pixels(raster, levels)
        self._calibrations[index] = Calibration.of(raster, row["pixel_size"])
        self._georeferences[index] = raster.georeference
        if levels.span is None:
            kind = f"{levels.cmap} {raster.channels}"
            spans = enumerate(raster.own_ranges)
            self._ranges[index] = {f"{kind} {i}": span for i, span in spans if span}
        for note in dict.fromkeys(raster.notes):
            warn(self, f"{describe(row['image'], 'image')} {note}")

    def _warn_of_ranges(self, images: Iterable[dict[str, Range]]) -> bool:
        """Warn, and return True, if like images are not equally bright at one value."""
        from ..imaging.ranges import far_apart

        by_channel = defaultdict(list)
        for image in images:
            for channel, span in image.items():
                by_channel[channel].append(span)
        pair = next(filter(None, map(far_apart, by_channel.values())), None)
        if pair:
            first, second = (f"{low:.4g} to {high:.4g}" for low, high in pair)
            warn(
                self,
                f"each image stretches its own range, one {first} and another "
                f"{second}, so their brightness cannot be compared. Give vmin and vmax "
                "as numbers.",
            )
        return bool(pair)

    def before_stat(self, layer: Layer, plot: ggplot) -> None:
        """Add the colour bar, and warn if the image will not line up with a map."""
        if self._key is not None:
            with errors_of(self):
                add_color_bar(layer, plot, self._key)
        if systems := systems_in(plot):
            problems = [
                misfit(placement, self._georeferences[index], systems[0])
                for index, placement in enumerate(self._placements)
                if placement is not None
            ]
            if problem := next(filter(None, problems), None):
                warn(self, problem)

    def handle_na(self, data: pd.DataFrame) -> pd.DataFrame:
        return data  # limits that cut the image crop it

    def draw_layer(self, data: pd.DataFrame, layout: Layout, coord: Coord) -> None:
        from ..render.images.panel_image import PanelImage

        turned, ranges = {}, shared_by_layers(layout, "ranges")
        for row, panel, where in in_panels(self, data, self._placements, layout, coord):
            if row not in turned:
                pixels = self._images.value[row][where.index]
                turned[row] = pixels.transposed() if where.transposed else pixels
            ax = layout.axs[panel]
            image = PanelImage(ax, turned[row], where.extent, self._interpolation)
            image.set(zorder=self.params["zorder"], alpha=self._alpha)
            image.add_to(ax)

            shown = shown_image(where, self._calibrations[row])
            images_in(layout).setdefault(panel, []).append(shown)
            if shown.physical is not None:
                watch_stretch(self, shown.physical, layout, panel, is_bar=False)
            if not self._has_warned:
                ranges.setdefault(panel, self._ranges.get(row, {}))
        # Each facet may have a layer of its own.
        if self._warn_of_ranges(ranges.values()):
            ranges.clear()


def _read(row: dict[str, Any]) -> Raster:
    from ..imaging.choice import Choice
    from ..imaging.loading import read

    return read(row["image"], Choice(row["frame"], row["channel"]), "image")
