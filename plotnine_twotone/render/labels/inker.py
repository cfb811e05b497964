"""Choosing the colour of labels, and their halos, from what is under them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.artist import Artist, allow_rasterization

from ..._arrays import Bytes
from ...contrast.ink import Inks
from .._internals import is_layout_pass
from ..canvas.backdrop import backdrop
from .footprint import Footprint, footprint_of
from .label import Label
from .typesetter import Typesetter


@dataclass(frozen=True)
class Request:
    """A label and what it asks of its colour."""

    label: Label
    inks: Inks
    alpha: float
    background: Bytes | None
    """The RGB to believe, or None to read the backdrop."""


class LabelInker(Artist):
    """Colours labels. It draws nothing, and must come just before them.

    `report` gets the RGB of the grounds that labels without a halo stand on.
    `typesetter` is a list in which the panels of a layer pass on their last one.
    """

    def __init__(
        self,
        requests: list[Request],
        halo: bool | None,
        report: Callable[[Bytes], None],
        typesetter: list[Typesetter],
    ) -> None:
        super().__init__()
        self.set_in_layout(False)
        self._halo, self._report, self._typesetter = halo, report, typesetter
        self._reading = [r for r in requests if r.background is None]
        grounds = []
        for request in requests:
            if request.background is not None:
                y = float(request.inks.level.metric.luminance(request.background))
                self._colour(request, y, y, bool(halo))
                grounds.append(request.background)
        if grounds and not halo:
            report(np.array(grounds))

    @allow_rasterization
    def draw(self, renderer: Any) -> None:
        if not self._reading or is_layout_pass(renderer):
            return
        plain = []
        with backdrop(self, renderer) as sheet:
            if not self._typesetter or self._typesetter[0].real is not sheet:
                self._typesetter[:] = [Typesetter(sheet)]
            typesetter = self._typesetter[0]
            for request in self._reading:
                label = request.label
                lines = typesetter.lines(label)
                ground = footprint_of(label, lines, sheet)
                if ground is not None:
                    plain += self._read(request, ground)
                if sheet is renderer:
                    label.prepared = typesetter, lines
        if plain:
            self._report(np.array(plain))

    def _read(self, request: Request, ground: Footprint) -> list[Bytes]:
        """Colour one label; return its usual ground, unless it got a halo."""
        level = request.inks.level
        metric = level.metric
        y = metric.luminance(ground.rgb)
        under = y[ground.inked]
        middle = np.argpartition(under, len(under) // 2)[len(under) // 2]
        darkest, lightest, mixed = under.min(), under.max(), False
        if darkest < lightest:
            # No tone of any hue does better than black or white.
            reached = metric.contrast(np.array([0.0, 1.0])[:, None, None], y)
            failing = reached < np.minimum(reached.max(axis=0), level.value)
            failed = (failing & ground.inked).sum(axis=(1, 2))
            better = int(failed[1] < failed[0])
            mixed = ground.is_spoilt_by(failing[better])
            fit = y[ground.inked & ~failing[better]]
            darkest, lightest = fit.min(), fit.max()
        halo = mixed if self._halo is None else self._halo
        self._colour(request, float(darkest), float(lightest), halo)
        return [] if halo else [ground.rgb[ground.inked][middle]]

    @staticmethod
    def _colour(request: Request, darkest: float, lightest: float, halo: bool) -> None:
        ink = request.inks.on(darkest, lightest)
        label, alpha = request.label, request.alpha
        label.set_color((*(ink / 255).tolist(), alpha))  # type: ignore[arg-type]
        label.halo = (*(request.inks.halo_for(ink) / 255), alpha) if halo else None
