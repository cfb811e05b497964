"""How much of each mark shows in the finished picture, and what covers the rest.

Each sample is tested at some pixels, its *probes*. A probe counts for as much as the
layer, drawn alone, has ink there. So the gaps of dashes and the holes of letters do
not.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import KDTree

from ..._arrays import Bytes, Flags, Floats, Ints, Points
from ...contrast.parse import distinct, over
from ...render.canvas.renderers import pixels_of
from ...render.ragged import as_xy, expand, firsts, run_ids
from ...render.table import Table
from .backgrounds import AROUND_STEP, PanelColors
from .covers import LEGEND, OPAQUE, Covers, Picture
from .samples import AREA, LINE, TEXT, UNCOVERED, Samples

_MATCHES = 0.75  # of a mark's own share of a pixel, which a later mark must cover
_TRANSLUCENT = 127  # of 255; lines and points with no more show through each other


@dataclass(frozen=True)
class _Probes(Table):
    """The pixels at which some samples are tested."""

    row: Ints
    """Which of the samples it is for."""
    own: Bytes
    """The RGBA of their own layer there."""
    weight: Floats
    """The share of the pixel that their own layer inks."""
    marks: Bytes
    fills: Bytes
    cover: Ints
    """These three are the `marks`, `fills` and `number` of the `Covers` there."""
    is_covered: Flags


def as_finished(
    samples: Samples,
    own: Picture,
    covers: Covers,
    labels: Collection[int] = (),
    series_in: int | None = None,
) -> Samples:
    """Return samples with the columns that say what is drawn over them.

    A label gets further samples for the later marks and fills that touch its letters.

    Parameters
    ----------
    samples
        The marks or the areas of a layer, or the texts of a theme element.
    own
        That layer or element, alone.
    covers
        All that is drawn after it.
    labels
        The numbers of the covers that are layers of labels.
    series_in
        The layer's own number, if its colours stand for series that may hide each
        other.
    """
    row, positions = _probe_positions(samples, covers.canvas.dpi)
    pixel = covers.pixels_at(positions)
    if series_in is None and (covers.number[pixel] == UNCOVERED).all():
        return samples

    probes = _probed(samples, row, pixel, own, covers)
    if series_in is not None:
        probes = _under_other_series(samples, probes, series_in)
    samples = _summed(samples, probes, covers)

    # Labels that meet other labels are a matter for the check of overlaps.
    touches = (samples.part[probes.row] == TEXT) & (probes.fills[:, 3] < OPAQUE)
    touches &= ~np.isin(probes.cover, [UNCOVERED, LEGEND, *labels])
    return Samples.join(
        [samples, _touched(samples, probes[touches], covers.canvas.dpi)]
    )


def _probe_positions(samples: Samples, dpi: float) -> tuple[Ints, Points]:
    """Return the row of `samples` that each probe is for, and its position.

    A label has a probe at every pixel of its box, and all are for its first sample.
    """
    is_text = samples.part == TEXT
    is_probed = samples.on_mark & ~is_text[:, None]

    labels, step = np.flatnonzero(is_text & firsts(samples.mark)), 72 / dpi
    across, up = np.ceil(as_xy(2 * samples.corner[labels]) / step).astype(int).T
    label, rank = expand(across * up)
    y, x = np.divmod(rank, across[label])
    on_labels = (samples.position - samples.corner)[labels[label]] + (x + 1j * y) * step
    return (
        np.concatenate([np.nonzero(is_probed)[0], labels[label]]),
        np.concatenate([samples.probes()[is_probed], on_labels]),
    )


def _probed(
    samples: Samples, row: Ints, pixel: tuple[Ints, Ints], own: Picture, covers: Covers
) -> _Probes:
    """Read the pictures at the probes, and keep those at which the layer has ink."""
    mine = (own.fills if (samples.part == AREA).all() else own.marks)[pixel]
    weight = (mine[:, 3] / samples.own_ink[row, 3].clip(1)).clip(0, 1)
    marks, fills = covers.marks[pixel], covers.fills[pixel]

    # Two thin lines on one path share their pixels, though neither fills them.
    needed = _MATCHES * 255 * np.where(samples.part[row] == TEXT, 1, weight)
    is_covered = (marks[:, 3] >= needed) | (fills[:, 3] >= OPAQUE)
    probes = _Probes(row, mine, weight, marks, fills, covers.number[pixel], is_covered)
    return probes[weight > 0]


def _under_other_series(samples: Samples, probes: _Probes, number: int) -> _Probes:
    """Mark the probes at which a layer shows the colour of another of its series.

    Those with an outline, a rim or an even blend on top tell nothing, and are dropped.
    """
    inks = distinct(samples.inks[samples.widths > 0, :3])[0]
    is_series = KDTree(distinct(samples.own_ink[:, :3])[0]).query(inks)[0] == 0
    colors, index = distinct(probes.own[:, :3])
    to_nearest, nearest = (found[index] for found in KDTree(inks).query(colors))

    own = samples.own_ink[probes.row]
    to_own = np.linalg.norm(probes.own[:, :3] - own[:, :3].astype(float), axis=1)
    most_alpha = np.where(samples.part[probes.row] == AREA, OPAQUE, _TRANSLUCENT)
    is_own = (to_own <= to_nearest + 1) | (own[:, 3] <= most_alpha)
    is_other = (
        ~is_own & is_series[nearest] & (2 * to_nearest < to_own) & ~probes.is_covered
    )

    probes.marks[is_other] = probes.own[is_other]
    probes.cover[is_other], probes.is_covered[is_other] = number, True
    return probes[is_own | probes.is_covered]


def _summed(samples: Samples, probes: _Probes, covers: Covers) -> Samples:
    """Fill in the columns on what covers each sample, from its probes."""
    count, is_text = len(samples), samples.part == TEXT
    ink, shown = (
        np.bincount(probes.row, weight, count)
        for weight in (probes.weight, probes.weight * ~probes.is_covered)
    )
    visible = np.divide(shown, ink, out=np.full(count, np.nan), where=ink > 0)

    # The topmost cover is named, and a translucent fill only if there is no other.
    centre, covered = covers.pixels_at(samples.position), probes[probes.is_covered]
    covered = covered[np.argsort(covered.cover, kind="stable")]
    cover = covers.number[centre]
    marks = covers.marks[centre]
    fills = covers.fills[centre]
    veil = np.where(
        ((fills[:, 3] < OPAQUE) & ~is_text & (samples.part != AREA))[:, None], fills, 0
    )
    for column, found in (
        (cover, covered.cover),
        (marks, covered.marks),
        (fills, covered.fills),
    ):
        column[covered.row] = found
    under_fill = fills[:, 3] > marks[:, 3]

    # A line that runs under other marks may be lost in a cloud of them.
    around, is_under = samples.around.copy(), (samples.part == LINE) & (visible < 1)
    page = PanelColors(
        pixels_of(covers.canvas), covers.canvas.bbox, covers.canvas.dpi / 72
    )
    around[is_under] = page.near(samples.position[is_under], AROUND_STEP)

    first = np.flatnonzero(firsts(samples.mark))[run_ids(samples.mark)]
    rows = np.where(is_text, first, np.arange(count))
    return replace(
        samples,
        visible=visible[rows],
        cover=cover[rows],
        cover_ink=np.where(under_fill[:, None], fills, marks)[rows, :3],
        under_fill=under_fill[rows],
        veil=veil,
        around=around,
    )


def _touched(samples: Samples, probes: _Probes, dpi: float) -> Samples:
    """Return a sample for each distinct mark and fill on a label's letters."""
    colors, index = distinct(np.hstack([probes.marks, probes.fills]))
    pairs, counts = np.unique(
        np.column_stack([probes.row, index]), axis=0, return_counts=True
    )
    touched, (marks, fills) = samples[pairs[:, 0]], np.hsplit(colors[pairs[:, 1]], 2)
    return replace(
        touched,
        weight=counts.astype(float) * (72 / dpi) ** 2,
        under=over(marks[:, None], touched.under),
        veil=fills,
    )
