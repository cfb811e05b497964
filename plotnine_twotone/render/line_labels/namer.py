"""Placing the names of a layer's lines, on the page as it is laid out."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import RendererAgg

from ..._arrays import Flags
from ..canvas.backdrop import FigureArranger
from ..labels.wrapping import centre_on_anchor
from ..ragged import as_xy
from ..repel.measuring import Panel
from .candidates import CONTOUR_GAP, Candidates, candidates
from .column import Column
from .gaps import corners, cut
from .line_map import LineMap, lattice
from .named_lines import NamedLines, Naming
from .room import Demand, Room

_APART = 6 + 6j  # points that a label keeps from others, along and across it
_SMALLEST_RING = 2.2  # lengths of its label, from corner to corner
_SMALLEST_PANEL = 10.0  # points
_ROUNDS = 3


class Namer(FigureArranger):
    """Places the labels of a layer, and tells `report` how many are not clear."""

    def __init__(self, naming: Naming, report: Callable[[int], None]) -> None:
        super().__init__()
        self._naming, self._report = naming, report
        self.panels: list[NamedLines] = []

    def arrange(self, sheet: RendererAgg) -> None:
        panels = [Panel(named.ax, sheet) for named in self.panels]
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
        return (named.needs_end & (at == "auto")) | (at in ("start", "end"))

    def _widen(self, demands: list[list[Demand]]) -> None:
        """Give each panel room for the names of all panels that share its limits."""
        if not self._naming.may_widen:
            return
        shared: dict[Axes, list[Demand]] = {}
        for named, of_panel in zip(self.panels, demands, strict=True):
            for ax in named.siblings:
                shared.setdefault(ax, []).extend(of_panel)
        for ax, of_ax in shared.items():
            Room.of(ax).ask(ax, self, of_ax, self._naming.keeps_aspect)

    def _along_lines(self, named: NamedLines, panel: Panel, at_end: Flags) -> int:
        """Place the labels that are not `at_end`, and flag there those with no place.

        Returns how many stand where they were told to, but not clear.
        """
        naming = self._naming
        for label in named.labels:
            label.set_visible(False)
        if at_end.all() or min(panel.size.real, panel.size.imag) < _SMALLEST_PANEL:
            return 0
        vertices = [panel.from_data(line) for line in named.lines]
        chart = LineMap(panel, vertices, named.labels[0].get_zorder())
        offers = {
            line: self._offers(named, chart, line)
            for line in np.flatnonzero(~at_end).tolist()
            if len(chart.samples[line]) and not self._is_small_ring(named, chart, line)
        }

        unclear, holes = 0, []
        # Those with the least choice choose first.
        for line in sorted(offers, key=lambda line: offers[line].is_clear.sum()):
            half = named.size(line) / 2
            usable = ~offers[line].is_misleading
            if naming.at == "auto":
                usable &= offers[line].is_clear
            place = _first_free(offers[line][usable], half, chart)
            if place is None and naming.at == "auto":
                at_end[line] = not naming.on_line
                continue
            if place is None:
                place, unclear = offers[line][0], unclear + 1
            centre, turn = complex(place.centre), complex(place.turn)
            _put(named, line, centre, turn, panel)
            chart.block(centre, half + _APART, turn)
            holes.append(corners(centre, half + CONTOUR_GAP * (1 + 0.6j), turn))
        if naming.on_line:
            cut(chart.artists, holes, panel)
        return unclear

    def _is_small_ring(self, named: NamedLines, chart: LineMap, line: int) -> bool:
        diagonal = np.hypot(*np.ptp(as_xy(chart.samples[line]), axis=0))
        return (
            self._naming.on_line and diagonal < _SMALLEST_RING * named.size(line).real
        )

    def _offers(self, named: NamedLines, chart: LineMap, line: int) -> Candidates:
        naming, samples, at = self._naming, chart.samples[line], None
        if not isinstance(naming.at, str):
            steps = np.abs(np.diff(samples, prepend=samples[0]))
            way = (samples / naming.forward).real if naming.by_x else steps.cumsum()
            wanted = way[0] + naming.at * (way[-1] - way[0])
            at = complex(samples[np.argmin(np.abs(way - wanted))])
        em = float(named.labels[line].get_fontsize())
        return candidates(chart, line, named.blocks[line], em, naming.on_line, at)


def _first_free(offers: Candidates, half: complex, chart: LineMap) -> Candidates | None:
    """Return the first place that no marker or text has taken."""
    probes = offers.centre[:, None] + lattice(half, 1.5) * offers.turn[:, None]
    (free,) = np.nonzero(~chart.is_blocked(probes).any(axis=1))
    return offers[free[0]] if len(free) else None


def _put(
    named: NamedLines, line: int, centre: complex, turn: complex, panel: Panel
) -> None:
    label = named.labels[line]
    label.set_visible(True)
    label.set_position(tuple(panel.to_data(np.array([centre]))[0]))
    centre_on_anchor(label, named.rulers[line], math.degrees(cmath.phase(turn)), 0j)
