"""Names beyond the ends of their lines, in a column that the repeller puts in order."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..._arrays import Flags
from ..canvas.renderers import is_round
from ..fitting.regions import RegionMap
from ..ragged import as_points
from ..surroundings.lines import resampled
from ..surroundings.panel import Panel
from .named_lines import NamedLines, Naming
from .room import Demand

# Points from the ends of lines to their column: without leaders, and with them.
_CLOSE, _LED = 5.0, 14.0
_EDGE = 3.0  # points from a name to the edge of its panel
_RUG = 0.03  # of the panel, the length of plotnine's ticks
_AIM = 5 + 5j  # points of a band that show round the tip of a leader
_MERGED = 1.0  # points between lines that look like one
_LINE_HEIGHT = 0.45  # ems between two names in a column


class Column:
    """The names of those lines of a panel that are `at_end`, as the panel is now.

    Under flipped coordinates it is a row.
    """

    def __init__(
        self, named: NamedLines, panel: Panel, at_end: Flags, naming: Naming
    ) -> None:
        self._named, self._panel, self._side = named, panel, naming.side
        self._ends = np.full(len(at_end), np.nan, complex)
        self._tails = self._ends.copy()  # a little before the ends
        for line, xy in enumerate(named.lines if at_end.any() else []):
            vertices = panel.from_data(xy[::-1] if naming.at == "start" else xy)
            vertices = resampled(vertices)
            if len(shown := vertices[panel.holds(vertices)]):
                self._ends[line] = shown[-1]
                self._tails[line] = shown[
                    np.abs(np.abs(shown - shown[-1]) - _LED).argmin()
                ]
        self._shown = at_end & np.isfinite(self._ends)
        lines = np.flatnonzero(self._shown).tolist()
        if not len(lines):
            return

        sizes = np.array([named.size(line) for line in lines])
        ems = np.array([float(named.labels[line].get_fontsize()) for line in lines])
        is_row = bool(self._side.imag)
        self._is_upright = is_row and (sizes.real + ems).sum() > panel.size.real
        is_along = is_row and not self._is_upright
        depth = sizes.imag + _LINE_HEIGHT * ems if is_along else sizes.real
        breadth = sizes.real + ems if is_along else sizes.imag + _LINE_HEIGHT * ems

        # Seen from the side, the column lies along the imaginary axis.
        ends = self._ends / self._side
        self._edge = float(np.nanmax(ends.real))
        if named.bands and not named.bands.is_stack:
            self._aim_at_bands(lines)
            ends = self._ends / self._side
        order = np.argsort(ends.imag[lines])
        needed = (breadth[order][1:] + breadth[order][:-1]) / 2
        is_crowded = (np.diff(ends.imag[lines][order]) < needed).any()
        self._gap = _LED if is_crowded or named.bands else _CLOSE
        self._depths = depth
        self._margin = _EDGE + bool(naming.rugs) * _RUG * abs(
            (panel.size / self._side).real
        )

    def _aim_at_bands(self, lines: list[int]) -> None:
        """Lead names to what shows of bands that overlap, since their ends may not."""
        bands = self._named.bands
        assert bands is not None
        regions = RegionMap(self._panel, bands.shapes, self._named.labels[0].zorder)
        for line in lines:
            end, shape = self._ends[line], bands.shape_of[line]
            broad = regions.roomiest(shape, _AIM, near=end)
            self._ends[line] = broad or regions.roomiest(shape, near=end) or end

    def demands(self) -> list[Demand]:
        """Return the room that the names need beyond the lines, for `Room.ask`."""
        if not self._shown.any():
            return []
        (start,) = as_points(self._panel.to_data(np.array([self._edge * self._side])))
        return [(start, self._side, self._gap + self._depths.max() + self._margin)]

    def line_up(self) -> int:
        """Hand the names to the repeller. Returns how many lack room or a clear end."""
        named, panel, side = self._named, self._panel, self._side
        repeller = named.repeller
        repeller.take(
            self._shown, replace(repeller.anchors, xy=panel.to_data(self._ends))
        )
        if not self._shown.any():
            return 0

        homes = (self._edge + self._gap + 1j * (self._ends / side).imag) * side
        if is_round(panel.ax):  # which has no side for a column
            homes = self._ends + _CLOSE * side
        start = "left" if side in (1, 1j) else "right"
        settings = {
            "ha": start,
            "va": "center_baseline",
            "rotation": 90 * self._is_upright,
        }
        if side.imag and not self._is_upright:
            settings |= {"ha": "center", "va": "baseline" if side == 1j else "top"}
        for line in np.flatnonzero(self._shown):
            position = tuple(panel.to_data(homes[line : line + 1])[0])
            named.labels[line].set(position=position, visible=True, **settings)
            named.labels[line].set_rotation_mode("anchor")

        room = max((panel.size / side).real, 0) - self._edge
        # Where lines end on top of each other, a leader cannot say which it means.
        ends, tails = self._ends[self._shown], self._tails[self._shown]
        is_merged = np.abs(tails - tails[:, None]) < _MERGED
        is_merged &= np.isclose(ends, ends[:, None], rtol=1e-9)
        is_shared = (is_merged.sum(axis=1) > 1) & (named.bands is None)
        return int(((self._depths > room) | is_shared).sum())
