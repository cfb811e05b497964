"""The markers and the texts of a panel."""

from __future__ import annotations

from dataclasses import dataclass

from matplotlib.text import Text

from ..._arrays import Floats, Points
from ..marks.discs import marker_discs, scatters
from ..table import Table
from .panel import Panel


@dataclass
class Dots(Table):
    """Discs in a panel, such as its markers. Lengths are in points."""

    point: Points
    radius: Floats


def markers_in(panel: Panel) -> Dots:
    """Return the markers in view of all layers, later ones too, with their rings."""
    xy, radius = marker_discs(scatters(panel.ax))
    dots = Dots(panel.from_data(xy), radius)
    return dots[panel.holds(dots.point, radius)]


def texts_below(panel: Panel, zorder: float) -> list[Text]:
    """Return the texts that layers under a zorder show in a panel."""
    earlier = (text for text in panel.ax.texts if text.get_zorder() < zorder)
    return [text for text in earlier if text.get_visible() and text.get_text()]
