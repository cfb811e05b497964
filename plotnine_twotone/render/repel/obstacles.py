"""Finding what labels must keep off in a panel: markers, texts, legends and detail."""

from __future__ import annotations

import numpy as np
from matplotlib.collections import PathCollection
from matplotlib.offsetbox import OffsetBox
from matplotlib.text import Text
from scipy.spatial import KDTree

from ..._arrays import Bytes, Flags, Floats, Points
from ...contrast.parse import over
from ..canvas.renderers import figure_of, pixels_of
from ..marks.markers import Markers
from ..marks.point_rings import PointRings
from ..ragged import as_xy
from .board import Board, busyness, discs
from .conflicts import least_room
from .measuring import Panel, measure
from .scene import Dots, Places, Targets

_ON_MARKER = 0.5  # points from its centre, within which a marker is a label's point
_BEYOND_MARKER = 1.2  # points that a label keeps from its rim; a cell may miss one
_BEYOND_RIM = 0.3  # points at which a leader starts


def is_inside(points: Points, panel: Panel, margin: Floats | float = 0.75) -> Flags:
    """Flag the points that are in view."""
    x, y, size = points.real, points.imag, panel.size
    is_across = (x > -margin) & (x < size.real + margin)
    return np.asarray(is_across & (y > -margin) & (y < size.imag + margin))


def markers_in(panel: Panel) -> Dots:
    """Return the markers of all layers, later ones too, with their rings."""
    found = [Dots(np.zeros(0, complex), np.zeros(0))]
    for artist in (*panel.ax.collections, *panel.ax.artists):
        if isinstance(artist, PointRings):
            markers, rings = artist.markers, 2 * artist.rim
        elif isinstance(artist, PathCollection) and len(artist.get_sizes()):
            markers, rings = Markers.of(artist), 0
        else:
            continue
        # The corners of a square reach further than its size says.
        corner = min(
            np.hypot(*np.transpose(markers.shape.vertices)).max(initial=0), 0.71
        )
        reach = 0.5 if corner < 0.6 else corner
        radius = reach * markers.scale + markers.edge / 2 + rings
        dots = Dots(panel.from_data(markers.xy), np.asarray(radius))
        shows = (markers.opacity > 0) & artist.get_visible()
        found.append(dots[shows & is_inside(dots.point, panel, radius)])
    return Dots.join(found)


def targets_at(
    points: Points, padding: Floats, nudged: Flags, markers: Dots
) -> Targets:
    """Describe what labels name. A `padding` of NaN says that it is no point."""
    radius = np.zeros(len(points))
    if len(markers):
        nearest = range(1, min(4, len(markers)) + 1)
        away, rows = KDTree(as_xy(markers.point)).query(as_xy(points), nearest)
        radius = np.where(away < _ON_MARKER, markers.radius[rows], 0).max(axis=1)

    is_point, padding = ~np.isnan(padding), np.nan_to_num(padding)
    has_marker = is_point & (radius > 0)
    return Targets(
        point=points,
        rim=np.where(has_marker, radius + _BEYOND_RIM, padding),
        clearance=np.maximum(padding, has_marker * (radius + _BEYOND_MARKER)),
        padding=padding,
        is_point=is_point,
        is_nudged=nudged,
    )


def board_of(panel: Panel, markers: Dots, targets: Targets) -> Board:
    """Return the board of a panel, as far as it is drawn."""
    points = targets[targets.is_point]
    # A label may cover a marker that has been said to be no point.
    bare = targets.point[~targets.is_point]
    if len(bare) and len(markers):
        away = KDTree(as_xy(bare)).query(as_xy(markers.point))[0]
        markers = markers[away >= _ON_MARKER]
    rgb = pixels_in(panel)
    return Board(
        rgb=rgb,
        point=panel.point,
        busy=busyness(rgb, panel.point, _grid_lines(panel)),
        markers=discs(markers.point, markers.radius + _BEYOND_MARKER, panel.size),
        labelled=discs(points.point, points.clearance, panel.size),
    )


def pixels_in(panel: Panel) -> Bytes:
    """Return the RGB of a panel on white paper, bottom row first."""
    left, bottom = int(panel.origin.real), int(panel.origin.imag)
    right, top = np.maximum(panel.ax.bbox.max, 0).astype(int)
    return over(pixels_of(panel.sheet)[bottom:top, left:right])


def _grid_lines(panel: Panel) -> list[Floats]:
    """Return the places of the theme's lines, across and up."""
    places = []
    for axis in (panel.ax.xaxis, panel.ax.yaxis):
        ticks = np.concatenate([axis.get_majorticklocs(), axis.get_minorticklocs()])
        places.append(panel.from_data(np.column_stack([ticks, ticks])))
    return [places[0].real, places[1].imag]


def fixed_boxes(texts: list[Text], panel: Panel) -> Places:
    """Return the boxes of some texts, and of the legends that lie in the panel."""
    boxes = measure([text for text in texts if text.get_visible()], panel)
    of_texts = Places.fixed(boxes.home, boxes.half, least_room(boxes))

    legends = [
        panel.box(artist.get_window_extent(panel.sheet))
        for artist in figure_of(panel.ax).artists
        if isinstance(artist, OffsetBox) and artist.get_visible()
    ]
    centre, half = np.reshape(legends, (-1, 2)).T + 0j
    found = Places.join([of_texts, Places.fixed(centre, half, 0 * half)])
    return found[is_inside(found.centre, panel, np.abs(found.half))]
