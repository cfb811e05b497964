"""The mixin that gives a stock geom's filled shapes a pattern."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
import plotnine as p9

from ..._arguments import number
from ..._arrays import Bytes
from ..._compat import LAYER_PARAMS
from ..._errors import errors_of, warn
from ...contrast.parse import parse_color, parse_colors, to_bytes
from ...render.canvas import order
from ...render.patterns.motifs import SPACING, motifs_of
from ...scales.pattern import scale_pattern_discrete
from .base.hook import SeesPlot
from .base.literals import refuse_mapped_parameters

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.axes import Axes
    from matplotlib.offsetbox import DrawingArea
    from plotnine.coords.coord import coord as Coord
    from plotnine.iapi import panel_view
    from plotnine.layer import layer as Layer

    from ...render.patterns.hatching import Look

_PARAMS = {"pattern_color": None, "pattern_spacing": SPACING, "pattern_size": None}
_MOST_SORTED = 5000  # rectangles, beyond which they are taken not to overlap


class Patterned(SeesPlot):
    """List it before a stock geom, which then draws all but the patterns."""

    _is_mapped = False

    def __init_subclass__(cls) -> None:
        # Neither version of plotnine would merge these past a mixin.
        params = dict(LAYER_PARAMS)
        for parent in reversed(cls.__mro__):
            params |= vars(parent).get("DEFAULT_PARAMS", {})
        cls.DEFAULT_PARAMS = _PARAMS | params
        cls.DEFAULT_AES = {"pattern": "stripe"} | cls.DEFAULT_AES

    def __init__(self, mapping: Any = None, data: Any = None, **kwargs: Any) -> None:
        if "pattern_colour" in kwargs:
            kwargs["pattern_color"] = kwargs.pop("pattern_colour")
        with errors_of(self):
            refuse_mapped_parameters(self, mapping, data)
            super().__init__(mapping, data, **kwargs)
            for pattern in np.ravel(self.aes_params.get("pattern", "none")).tolist():
                self._look(pattern)

    def before_stat(self, layer: Layer, plot: p9.ggplot) -> None:
        scale = plot.scales.get_scales("pattern")
        variable = layer.mapping.get("pattern")
        if isinstance(scale, scale_pattern_discrete) and variable is not None:
            same = (
                n
                for n in ("fill", "color")
                if str(layer.mapping.get(n)) == str(variable)
            )
            title = variable if isinstance(variable, str) else "pattern"
            scale.follow(plot, next(same, None), title)

    def draw_panel(
        self, data: pd.DataFrame, panel_params: panel_view, coord: Coord, ax: Axes
    ) -> None:
        if data["pattern"].astype(object).fillna("none").eq("none").all():
            super().draw_panel(data, panel_params, coord, ax)
            return

        # The stock geoms do not say which row a shape is of. So each kind of row is
        # drawn with its number as its fill, and the shapes get their own fills after.
        pairs = pd.MultiIndex.from_frame(data[["pattern", "fill"]].astype(str))
        _, firsts, kind = np.unique(
            pairs.factorize()[0], return_index=True, return_inverse=True
        )
        looks = [self._look(pattern) for pattern in data["pattern"].iloc[firsts]]
        fills = parse_colors(
            data["fill"].iloc[firsts].astype(object).fillna("none"), "fill"
        )
        is_blank = (fills[:, 3] == 0) & [not look.motifs for look in looks]
        if (
            is_blank.any()
            and data["color"].astype(object).fillna("none").eq("none").all()
        ):
            warn(
                self,
                "some shapes have no fill, outline or pattern, and so do not show. Set "
                "color, or give each level a pattern with scale_pattern_manual.",
            )
        # A colour that has its own opacity keeps that, whatever `alpha` is.
        opacities = [f"{alpha:02X}" if alpha < 255 else "" for alpha in fills[:, 3]]
        codes = np.array([f"#{n:06X}{end}" for n, end in enumerate(opacities)], object)

        earlier = set(ax.get_children())
        for batch in self._in_turn(data.assign(fill=codes[kind])):
            super().draw_panel(batch, panel_params, coord, ax)
        stock = [artist for artist in ax.get_children() if artist not in earlier]

        in_order: list[Artist] = []
        for index, artist in enumerate(stock):
            # The median of a box comes straight after it.
            median = stock[index + 1 : index + 2] if self._is_box else []
            in_order += [artist, *self._finish(artist, looks, fills, median)]
        for index, artist in enumerate(in_order):
            offset = order.WITHIN_LAYER * index / len(in_order)
            artist.set_zorder(artist.get_zorder() + offset)

    def _in_turn(self, data: pd.DataFrame) -> Iterator[pd.DataFrame]:
        """Split rows into batches of shapes that do not cover each other.

        Each batch is filled and then patterned, so that no pattern shows through a
        later shape. Most stock geoms draw group by group already.
        """
        batch = np.zeros(len(data), int)
        if isinstance(self, p9.geom_rect) and len(data) <= _MOST_SORTED:
            sides = (
                data[["xmin", "ymin", "xmax", "ymax"]].to_numpy(float).reshape(-1, 2, 2)
            )
            low, high, start = sides.min(axis=1), sides.max(axis=1), 0
            margin = 1e-9 * np.abs(high - low)
            low, high = low + margin, high - margin
            for row in range(len(data)):
                meets = (low[start:row] < high[row]) & (low[row] < high[start:row])
                if meets.all(axis=1).any():
                    start = row
                batch[row] = start
        elif isinstance(self, p9.geom_polygon) and not isinstance(self, p9.geom_map):
            batch = data["group"].to_numpy()
        for _, part in data.groupby(batch, sort=False):
            yield part.reset_index(drop=True)

    def _finish(
        self, artist: Any, looks: list[Look], fills: Bytes, clear_of: list[Any]
    ) -> list[Artist]:
        """Give numbered shapes their RGBA `fills`; return the patterns over them."""
        from matplotlib.collections import Collection, LineCollection

        from ...render.patterns.overprint import pattern_shapes

        is_points = len(getattr(artist, "get_sizes", list)()) > 0
        is_line = not isinstance(artist, Collection) or isinstance(
            artist, LineCollection
        )
        if is_line or (is_points and self._is_box):  # outliers do not take the fill
            return []
        faces = np.array(artist.get_facecolor())
        kinds = to_bytes(faces)[:, :3].astype(int) @ [1 << 16, 1 << 8, 1]
        artist.set_facecolor(np.column_stack([fills[kinds, :3] / 255, faces[:, 3]]))
        of_shapes = [looks[kind] for kind in kinds]
        return [] if is_points else pattern_shapes(artist, of_shapes, clear_of)

    def draw_legend(  # type: ignore[override]
        self, data: pd.Series[Any], da: DrawingArea, lyr: Layer
    ) -> DrawingArea:
        from ...render.patterns.overprint import pattern_key

        first = len(da.get_children())
        if self._is_box and self._is_mapped:  # its stock key shows too little of one
            p9.geom_polygon.draw_legend(data, da, lyr)
        else:
            super().draw_legend(data, da, lyr)
        swatch: Any = da.get_children()[first]
        if (look := self._look(data["pattern"])).motifs:
            pattern_key(da, swatch, look)
        return da

    @property
    def _is_box(self) -> bool:
        return isinstance(self, p9.geom_boxplot)

    def use_defaults(
        self, data: pd.DataFrame, aes_modifiers: dict[str, Any]
    ) -> pd.DataFrame:
        is_key = "PANEL" not in data
        if not is_key:
            self._is_mapped = "pattern" in data and "pattern" not in self.aes_params
        elif self._is_mapped and "pattern" not in data:
            data["pattern"] = "none"  # the key of another aesthetic names no pattern
        return super().use_defaults(data, aes_modifiers)

    def _look(self, pattern: object) -> Look:
        """Check a pattern and the layer's parameters, and return them together."""
        from ...render.patterns.hatching import Look

        name = "none" if pd.isna(pattern) is True else pattern
        color, size = self.params["pattern_color"], self.params["pattern_size"]
        with errors_of(self):
            return Look(
                name=str(name),
                motifs=motifs_of(name),
                ink=None
                if color is None
                else tuple(parse_color(color, "pattern_color")),
                spacing=number(
                    "pattern_spacing", self.params["pattern_spacing"], 1, 100
                ),
                width=None if size is None else number("pattern_size", size, 0.05, 20),
            )
