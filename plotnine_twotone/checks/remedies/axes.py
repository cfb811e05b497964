"""The scales and the panels of a measured plot, by their direction on the page."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import plotnine as p9

from ..._arrays import Floats
from ..._compat import built
from ...render.ragged import along
from ..edits.changes import Proposal
from ..edits.scales import rescaled
from ..findings.texts import TextGroup
from ..measuring.subjects import ScaleId


@dataclass(frozen=True)
class Axis:
    """The horizontal (0) or vertical (1) axis of the plot that has some texts."""

    texts: TextGroup
    index: int

    @property
    def aesthetic(self) -> str:
        """The aesthetic on this axis, "x" or "y", allowing for the coord."""
        coord = self.texts.plot.coordinates
        is_flipped = (
            isinstance(coord, p9.coord_flip) or getattr(coord, "theta", "") == "y"
        )
        return "xy"[self.index != is_flipped]

    @property
    def views(self) -> list[Any]:
        """Its range, breaks and labels in each panel."""
        panels = built(self.texts.plot).layout.panel_params
        return [getattr(panel, "xy"[self.index]) for panel in panels]

    @property
    def scales(self) -> list[Any]:
        """Its trained scales, of which free facets have several."""
        layout = built(self.texts.plot).layout
        return list(getattr(layout, f"panel_scales_{self.aesthetic}"))

    @property
    def limits(self) -> tuple[float, float]:
        """What the first panel shows of its scale, before the coord transforms that."""
        plot = self.texts.plot
        ranges = plot.coordinates.backtransform_range(
            built(plot).layout.panel_params[0]
        )
        low, high = sorted(getattr(ranges, self.aesthetic))
        return low, high

    @property
    def extents(self) -> Floats:
        """Where each panel starts and stops along it, in points: (panels, 2)."""
        panels = self.texts.measurement.panels(self.texts.source.plot or 0)
        return np.asarray(along(self.index, panels))

    def rescaled(self, **settings: Any) -> Proposal:
        """Return the change that gives its scale some settings, such as `breaks`."""
        subject = ScaleId(self.texts.source.plot or 0, self.aesthetic)
        return rescaled(self.texts.measurement, subject, **settings)
