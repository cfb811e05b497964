"""Which marks of a layer are lost under what is drawn later, and if that matters."""

from __future__ import annotations

import numpy as np
import plotnine as p9

from ...._arrays import Flags, Floats, Ints
from ....contrast.metrics import distance
from ....contrast.parse import distinct
from ....geoms.annotation_scalebar import annotation_scalebar
from ...findings.clusters import clusters
from ...findings.review import Review
from ...judging.crossings import lost_in_cloud
from ...judging.judge import CLEARLY_DIFFERENT
from ...judging.occlusion import connects, repeats
from ...judging.verdict import GONE
from ...measuring.covers import OVERLAYS
from ...measuring.layers import MeasuredLayer
from ...measuring.measurement import Measurement
from ...measuring.roles import LABELS
from ...measuring.samples import AREA, LINE, POINT, TEXT, Samples

# The shares of a mark that must show.
OF_LABEL = 0.9
_OF_LABEL_UNDER_LABEL = 0.5  # with more, it is a matter for the check of overlaps
_OF_LONE_MARK = 0.3
_OF_SCALE_BAR = 0.95
_OF_CLOUD = 0.9  # under a legend, an inset or a watermark

_TOUCHING = 2.0  # points between two marks of one cloud
_NEARLY_ALL = 0.9  # of a mark, which another must follow to repeat it
# These sum up the marks that they are drawn over.
_SUMMARIES = (p9.geom_boxplot, p9.geom_crossbar, p9.geom_violin, p9.geom_bin_2d)


def lost_marks(
    measured: MeasuredLayer, visible: Floats, review: Review
) -> tuple[Flags, Flags]:
    """Flag the samples of a layer's marks, or of its areas, that are hidden.

    `visible` is the share of each that shows. Returns those that a reader misses, and
    those whose cover only repeats them.
    """
    samples, measurement = measured.samples, review.measurement
    # The border of a filled shape is judged with its area, or is background.
    visible = np.where(samples.is_filled_border, np.nan, visible)
    covered = visible < 1
    if not covered.any():
        return covered, covered

    is_summed_up = _is_under(measured, measurement, _SUMMARIES) & (samples.part != TEXT)
    is_summed_up &= not isinstance(measured.layer.geom, _SUMMARIES)
    least = np.select([is_summed_up, samples.part != TEXT], [_OF_LONE_MARK, GONE])
    whole = covered & (samples.share(visible, _series(measured)) < least)
    lone = covered & _lone(measured, visible, measurement)
    in_cloud = _in_cloud(measured, visible, review)

    is_repeated = _repeated(measured, whole | lone, measurement)
    is_redrawn = (is_repeated | (samples.part == AREA)) & _look_like_cover(
        samples, whole | lone
    )

    # A colour that carries data is missed, even if another layer has the same marks.
    is_harmless = is_summed_up | is_redrawn | (is_repeated & measured.paint.is_fixed)
    missed = (whole & ~is_harmless) | (lone & ~(is_harmless | is_repeated))
    return missed | (in_cloud & ~whole), whole & is_harmless & ~is_redrawn


def _series(measured: MeasuredLayer) -> Ints:
    """Number the series of a layer: one for each level of its colour, or one in all.

    Lines and areas have one in each panel. Points are too often overplotted for that.
    """
    samples = measured.samples
    if not measured.has_series:
        return np.zeros(len(samples), np.intp)
    colors, level = distinct(samples.own_ink[:, :3])
    return level + len(colors) * np.where(samples.part == POINT, 0, samples.panel)


def _lone(measured: MeasuredLayer, visible: Floats, measurement: Measurement) -> Flags:
    """Flag the marks that are covered, and that no neighbour stands in for.

    Lines and points that cover other marks are mere overplotting, and do not count.
    """
    samples = measured.samples
    is_text, is_area = samples.part == TEXT, samples.part == AREA
    is_bar = isinstance(measured.layer.geom, annotation_scalebar)
    under_overlay = np.isin(samples.cover, list(OVERLAYS))
    under_label = _is_under(measured, measurement, LABELS)
    limits = [
        (is_text & under_label, _OF_LABEL_UNDER_LABEL),
        (is_text, OF_LABEL),
        ((under_overlay | under_label | samples.under_fill) & is_bar, _OF_SCALE_BAR),
        (under_overlay | (under_label & (samples.part == POINT)), _OF_LONE_MARK),
        (samples.under_fill | is_area, GONE),
    ]
    is_short = samples.share(visible) < np.select(*zip(*limits, strict=True))
    lost = samples.share(is_short) > 0
    if is_bar or not lost.any():
        return lost

    cloud = clusters(samples.boxes(), _TOUCHING)
    in_view = samples.share(~lost, cloud)
    stands_in = np.where(under_overlay, in_view >= _OF_CLOUD, in_view > 0)
    return lost & (is_text | is_area | (samples.share(stands_in) == 0))


def _in_cloud(measured: MeasuredLayer, visible: Floats, review: Review) -> Flags:
    """Flag lines under a cloud of their own colour, as those on one are flagged."""
    samples, measurement = measured.samples, review.measurement
    hidden = (
        (samples.part == LINE)
        & (visible < _OF_LONE_MARK)
        & _is_under(measured, measurement, p9.geom_point)
    )
    clouds = _covers(measured, hidden, measurement).values()
    return lost_in_cloud(samples, hidden, list(clouds), review.options.judge)


def _repeated(measured: MeasuredLayer, lost: Flags, measurement: Measurement) -> Flags:
    """Flag the `lost` marks whose cover is the same mark again, or points along it."""
    samples, follows = measured.samples, np.where(lost, 0, np.nan)
    for number, cover in _covers(measured, lost, measurement).items():
        rows = lost & (samples.cover == number)
        is_joined = (samples.part[rows] == LINE) & connects(samples, cover)
        follows[rows] = is_joined | repeats(samples[rows], cover.samples)[0]
    return samples.share(follows) >= _NEARLY_ALL


def _look_like_cover(samples: Samples, lost: Flags) -> Flags:
    """Flag the `lost` marks of which most has the colour of what covers it."""
    is_alike = np.full(len(samples), np.nan)
    is_alike[lost] = (
        distance(samples.own_ink[lost, :3], samples.cover_ink[lost]) < CLEARLY_DIFFERENT
    )
    return samples.share(is_alike) > 0.5


def _covers(
    measured: MeasuredLayer, rows: Flags, measurement: Measurement
) -> dict[int, MeasuredLayer]:
    """Return, by index, the later layers of a like kind that cover some samples."""
    is_area = (measured.samples.part == AREA).all()
    numbers, plot = set(measured.samples.cover[rows].tolist()), measured.layer_id.plot
    return {
        at.layer: other
        for at, other in (measurement.areas if is_area else measurement.marks).items()
        if at.plot == plot and at.layer in numbers and at != measured.layer_id
    }


def _is_under(
    measured: MeasuredLayer, measurement: Measurement, geoms: type | tuple[type, ...]
) -> Flags:
    """Flag the samples whose cover is a later layer with one of some geoms."""
    numbers = [
        at.layer
        for at in measurement.roles
        if at.plot == measured.layer_id.plot
        and at > measured.layer_id
        and isinstance(measurement.layer(at).geom, geoms)
    ]
    return np.isin(measured.samples.cover, numbers)
