"""Finding what labels must keep clear of: markers, texts, legends and busy areas."""

from __future__ import annotations

import numpy as np
from matplotlib.text import Text
from scipy.spatial import KDTree

from ..._arrays import Flags, Floats, Points
from ..canvas.overlays import overlays
from ..canvas.renderers import copy_of, is_round
from ..ragged import as_xy
from ..surroundings.lines import drawn_lines, resampled
from ..surroundings.marks import Dots, markers_in, texts_below
from ..surroundings.panel import Panel
from .conflicts import least_room
from .measuring import measure
from .occupancy import DISC_CELL, Occupancy, SummedAreaTable, busyness, cells_in, discs
from .scene import Candidates, Targets

_ON_MARKER = 0.5  # points from its centre, within which a marker is a label's point
_BEYOND_MARKER = 1.2  # points that a label keeps from its rim; a cell may miss one
_BEYOND_RIM = 0.3  # points at which a leader starts


def taken_in(panel: Panel, zorder: float) -> Flags:
    """Flag the cells of 1 pt that labels at a zorder keep off, bottom row first.

    Those have a line or a point of any layer, an earlier text, a legend or an inset.
    """
    marks = [markers_in(panel)]
    for _, vertices, width in drawn_lines(panel):
        points = resampled(vertices)
        marks.append(Dots(points, np.full(len(points), width / 2)))
    dots = Dots.join(marks)
    taken = discs(dots.point, dots.radius + _BEYOND_MARKER, panel.size)
    boxes = fixed_boxes(texts_below(panel, zorder), panel)
    for centre, half in zip(boxes.centre, boxes.half, strict=True):
        taken[cells_in(centre, half)] = True
    return taken


def targets_at(
    points: Points, padding: Floats, nudged: Flags, markers: Dots
) -> Targets:
    """Describe the points that labels name.

    Parameters
    ----------
    points : (n,) array
        Their positions in the panel.
    padding : (n,) array
        The user's `point_padding`. NaN means that the label may cover the position.
    nudged : (n,) array
        True where the label has been nudged off its point.
    markers
        All the markers in the panel, which give each target its drawn size.
    """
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


def occupancy_of(
    panel: Panel, markers: Dots, targets: Targets, zorder: float
) -> Occupancy:
    """Return the occupancy grids of a panel, for labels at a zorder.

    They are of what is drawn so far, and of the lines that later layers will draw.

    `markers` are the point symbols drawn there, which a label should not cover.
    `targets` are the points of this layer, whose clearance no label may enter.
    """
    points = targets[targets.is_point]
    # A label may cover a marker that has been said to be no point.
    bare = targets.point[~targets.is_point]
    if len(bare) and len(markers):
        away = KDTree(as_xy(bare)).query(as_xy(markers.point))[0]
        markers = markers[away >= _ON_MARKER]
    on_markers = discs(markers.point, markers.radius + _BEYOND_MARKER, panel.size)
    barred = discs(points.point, points.clearance, panel.size)
    if is_round(panel.ax):
        barred |= _beyond_rim(panel, barred.shape)
    rgb = _with_later_lines(panel, zorder).pixels()[0]
    return Occupancy(
        rgb=rgb,
        point=panel.point,
        busy=busyness(rgb, panel.point, _grid_lines(panel)),
        markers=SummedAreaTable(on_markers, DISC_CELL),
        barred=SummedAreaTable(barred, DISC_CELL),
    )


def _with_later_lines(panel: Panel, zorder: float) -> Panel:
    """Return the panel on a copy of its canvas, with the lines above a zorder drawn."""
    later = [artist for artist, *_ in drawn_lines(panel) if artist.zorder > zorder]
    if not later:
        return panel
    canvas = copy_of(panel.canvas)
    for artist in later:
        artist.draw(canvas)
    return Panel(panel.ax, canvas)


def _beyond_rim(panel: Panel, shape: tuple[int, ...]) -> Flags:
    """Flag the cells of a polar panel's box that are outside its circle."""
    rows, columns = np.indices(shape)
    middles = (columns + 1j * rows + 0.5 + 0.5j).ravel() * DISC_CELL
    pixels = panel.to_pixels(middles)
    return ~panel.ax.patch.contains_points(pixels, radius=0).reshape(shape)


def _grid_lines(panel: Panel) -> list[Floats]:
    """Return the x and the y of the theme's grid lines, in points."""
    positions = []
    for axis in (panel.ax.xaxis, panel.ax.yaxis):
        ticks = np.concatenate([axis.get_majorticklocs(), axis.get_minorticklocs()])
        positions.append(panel.from_data(np.column_stack([ticks, ticks])))
    return [positions[0].real, positions[1].imag]


def fixed_boxes(texts: list[Text], panel: Panel) -> Candidates:
    """Return some texts, and the panel's legends and insets, as boxes that stay put.

    There is a row for each that reaches into the panel, with no leader and no cost.
    """
    boxes = measure([text for text in texts if text.get_visible()], panel)
    of_texts = Candidates.fixed(boxes.home, boxes.half, least_room(boxes))

    above = map(panel.box, overlays([panel.ax], panel.canvas).values())
    centre, half = np.reshape(list(above), (-1, 2)).T + 0j
    found = Candidates.join([of_texts, Candidates.fixed(centre, half, 0 * half)])
    return found[panel.holds(found.centre, np.abs(found.half))]
