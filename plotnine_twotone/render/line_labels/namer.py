"""Placing the names of a layer's lines, on the page as it is laid out."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import RendererAgg

from ..._arrays import Flags, Points
from ..canvas.backdrop import FigureArranger
from ..fitting.regions import RegionMap
from ..labels.wrapping import centre_on_anchor
from ..ragged import as_xy
from ..surroundings.lines import resampled
from ..surroundings.panel import Panel
from .candidates import CONTOUR_GAP, Candidates, candidates
from .column import Column
from .gaps import corners, cut
from .line_map import LineMap, lattice
from .named_lines import NamedLines, Naming
from .room import Demand, Room

_APART = 6 + 6j  # points that a label keeps from others, along and across it
_SMALLEST_LOOP = 2.2  # lengths of its label, from corner to corner
_SMALLEST_PANEL = 10.0  # points
_IN_BAND = 4 + 2j  # points that a band needs besides the letters of its name
_ROUNDS = 3


class Namer(FigureArranger):
    """Places the labels of a layer, and tells `report` how many are not clear."""

    def __init__(self, naming: Naming, report: Callable[[int], None]) -> None:
        super().__init__()
        self._naming, self._report = naming, report
        self.panels: list[NamedLines] = []

    def arrange(self, canvas: RendererAgg) -> None:
        panels = [Panel(named.ax, canvas) for named in self.panels]
        pairs = list(zip(self.panels, panels, strict=True))
        self._widen([[] for _ in pairs])
        at_end = [self._first_at_end(named) for named in self.panels]

        # Room for a column narrows the lines, and more names may then need that column.
        for _ in range(_ROUNDS):
            columns = [
                Column(*pair, flags, self._naming)
                for pair, flags in zip(pairs, at_end, strict=True)
            ]
            self._widen([column.demands() for column in columns])
            unclear, count = 0, sum(map(np.sum, at_end))
            for pair, flags in zip(pairs, at_end, strict=True):
                unclear += self._along_lines(*pair, flags)
            if count == sum(map(np.sum, at_end)):
                break

        for pair, flags in zip(pairs, at_end, strict=True):
            unclear += Column(*pair, flags, self._naming).line_up()
        self._report(unclear)

    def _first_at_end(self, named: NamedLines) -> Flags:
        at = self._naming.at
        return (named.varies & (at == "auto")) | (at in ("start", "end"))

    def _widen(self, demands: list[list[Demand]]) -> None:
        """Give each panel room for the names of all panels that share its limits."""
        if not self._naming.may_widen:
            return
        shared: dict[Axes, list[Demand]] = {}
        for named, of_panel in zip(self.panels, demands, strict=True):
            for ax in named.siblings:
                shared.setdefault(ax, []).extend(of_panel)
        for ax, of_ax in shared.items():
            Room.of(ax).ask(ax, self, of_ax, self._naming)

    def _along_lines(self, named: NamedLines, panel: Panel, at_end: Flags) -> int:
        """Place labels beside their lines, and flag in `at_end` those with no room.

        Returns how many are at a numeric `at` but not clear there.
        """
        naming = self._naming
        for label in named.labels:
            label.set_visible(False)
            label.is_unclear = False
        if at_end.all() or min(panel.size.real, panel.size.imag) < _SMALLEST_PANEL:
            return 0
        if named.bands:
            self._inside_bands(named, panel, at_end)
            return 0
        vertices = [panel.from_data(line) for line in named.lines]
        line_map = LineMap(panel, vertices, named.labels[0].get_zorder())
        options = {
            line: self._candidates(named, line_map, line, panel)
            for line in np.flatnonzero(~at_end).tolist()
            if len(line_map.samples[line])
            and not self._is_small_loop(named, line_map, line)
        }

        unclear, holes, crowded_out = 0, [], set()
        # Those with the least choice choose first.
        for line in sorted(options, key=lambda line: options[line].is_clear.sum()):
            half = named.size(line) / 2
            usable = ~options[line].is_misleading
            if naming.at == "auto":
                usable &= options[line].is_clear
            chosen = _first_free(options[line][usable], half, line_map)
            if chosen is None and naming.at == "auto":
                at_end[line] = not naming.on_line
                if naming.on_line and usable.any():
                    crowded_out.add(named.labels[line].get_text())
                continue
            if chosen is None:
                chosen, unclear = options[line][0], unclear + 1
                named.labels[line].is_unclear = True
            centre, rotation = complex(chosen.centre), complex(chosen.rotation)
            _put(named, line, centre, rotation, panel)
            line_map.block(centre, half + _APART, rotation)
            holes.append(corners(centre, half + CONTOUR_GAP * (1 + 0.6j), rotation))
        if naming.on_line:
            cut(line_map.artists, holes, panel)
        # A level that points have kept off all its contours has no value anywhere.
        written = {label.get_text() for label in named.labels if label.get_visible()}
        return unclear + len(crowded_out - written)

    def _inside_bands(self, named: NamedLines, panel: Panel, at_end: Flags) -> None:
        """Place labels in their bands, and flag in `at_end` those with no room."""
        assert named.bands is not None
        regions = RegionMap(panel, named.bands.shapes, named.labels[0].zorder)
        at = self._naming.at
        for line in np.flatnonzero(~at_end).tolist():
            near = None
            if not isinstance(at, str):
                middle = resampled(panel.from_data(named.lines[line]))
                near = self._share_along(middle, at)
            size = named.size(line) + _IN_BAND
            centre = regions.roomiest(named.bands.shape_of[line], size, True, near)
            at_end[line] = centre is None
            if centre is not None:
                _put(named, line, centre, 1, panel)

    def _share_along(self, samples: Points, share: float) -> complex:
        """Return the one of a line's samples that is a share of the way along it."""
        steps = np.abs(np.diff(samples, prepend=samples[0]))
        way = (
            (samples / self._naming.forward).real
            if self._naming.by_x
            else steps.cumsum()
        )
        return complex(
            samples[np.argmin(np.abs(way - way[0] - share * (way[-1] - way[0])))]
        )

    def _is_small_loop(self, named: NamedLines, line_map: LineMap, line: int) -> bool:
        diagonal = np.hypot(*np.ptp(as_xy(line_map.samples[line]), axis=0))
        return (
            self._naming.on_line and diagonal < _SMALLEST_LOOP * named.size(line).real
        )

    def _candidates(
        self, named: NamedLines, line_map: LineMap, line: int, panel: Panel
    ) -> Candidates:
        naming, samples, at = self._naming, line_map.samples[line], None
        if named.varies[line]:
            at = complex(panel.from_data(named.sources)[line])
        elif not isinstance(naming.at, str):
            at = self._share_along(samples, naming.at)
        em = float(named.labels[line].get_fontsize())
        return candidates(line_map, line, named.blocks[line], em, naming.on_line, at)


def _first_free(
    options: Candidates, half: complex, line_map: LineMap
) -> Candidates | None:
    """Return the first candidate that covers no marker or text, or None."""
    test_points = (
        options.centre[:, None] + lattice(half, 1.5) * options.rotation[:, None]
    )
    (free,) = np.nonzero(~line_map.is_blocked(test_points).any(axis=1))
    return options[free[0]] if len(free) else None


def _put(
    named: NamedLines, line: int, centre: complex, rotation: complex, panel: Panel
) -> None:
    label = named.labels[line]
    label.set_visible(True)
    label.set_position(tuple(panel.to_data(np.array([centre]))[0]))
    centre_on_anchor(label, named.rulers[line], math.degrees(cmath.phase(rotation)), 0j)
