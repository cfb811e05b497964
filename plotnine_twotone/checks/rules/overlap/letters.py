"""Whether the letters of two texts overlap, or tick labels run on."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ...._arrays import Flags, Ints
from ....render.ragged import as_points
from ...findings.clusters import piles
from ...findings.finding import MINOR, SERIOUS, Finding
from ...findings.review import Review
from ...findings.texts import TextGroup
from ...measuring.drawn_text import Box, DrawnText
from ...remedies.case import Case
from ...remedies.moves import MOST_LABELS

TICK_GAP = 0.25
"""The ems between two tick labels under which they run on."""
LINE_HEIGHT = 1.15  # font sizes
_PIXELS_PER_POINT = 3
_CERTAIN = 0.5  # of a one-line text's box; with so much shared, no letters are traced
_ALIKE = 1.5  # a ratio of sizes beyond which one text may fit inside a letter
_GAP = 4.0  # points that advice leaves between two texts

_Pair = tuple[DrawnText, DrawnText]


def overlap_findings(review: Review) -> Iterator[Finding]:
    """Yield a row for each group of texts, which counts those that overlap any text."""
    all_texts = list(review.texts.values())
    drawn_texts = [found for texts in all_texts for found in texts.drawn]
    source = np.repeat(np.arange(len(all_texts)), [len(t.drawn) for t in all_texts])
    partner = _partners(drawn_texts)
    for index, texts in enumerate(all_texts):
        rows = np.flatnonzero((source == index) & (partner >= 0))
        pairs = [(drawn_texts[row], drawn_texts[partner[row]]) for row in rows]
        pairs.sort(key=_shared_area, reverse=True)
        faults = {drawn_texts[row] for row in rows}
        run_on, parted = _run_on(texts.drawn) if texts.are_ticks else ([], [])
        is_minor = not pairs and not run_on
        pairs += parted if is_minor else run_on
        faults.update(text for pair in pairs[len(rows) :] for text in pair)
        if not pairs:
            yield texts.finding("overlap", 0, 0, [], "")
            continue

        others = [all_texts[i] for i in np.unique(source[partner[rows]])]
        # Repelled labels keep off those of earlier layers, so the last has to move.
        culprit = max(filter(None, (t.movable for t in (texts, *others))), default=None)
        advice = (
            "" if culprit or is_minor else _for_ticks(texts) or _more_room(texts, pairs)
        )
        involved = list(dict.fromkeys(text for pair in pairs for text in pair))
        found = texts.finding("overlap", len(faults), 0, involved, advice)
        yield replace(
            found,
            severity=MINOR if is_minor else SERIOUS,
            box=piles(found.boxes)[0],
            culprit=culprit,
        )


def is_pile(case: Case) -> bool:
    """Return True if too many of the target's labels overlap to be repelled.

    A halo on them, or a wider view, can only hide more.
    """
    row = case.review.by_key.get(("overlap", case.target, ""))
    return row is not None and row.value > MOST_LABELS


def _run_on(ticks: list[DrawnText]) -> tuple[list[_Pair], list[_Pair]]:
    """Return the tick labels that follow each other too closely on a line.

    The first pairs read as one, as digits do. A capital parts the second: "WedThu".
    """
    lines = [(tick, line) for tick in ticks for line in tick.lines]
    start = np.array([line.origin / line.direction for _, line in lines])
    width, em = np.array([(line.width, tick.size) for tick, line in lines]).T[..., None]
    ahead = start - start[:, None]
    is_close = (
        (ahead.real > 0)
        & (ahead.real - width < TICK_GAP * em)
        & (np.abs(ahead.imag) < em / 2)
    )

    pairs: tuple[list[_Pair], list[_Pair]] = [], []
    for first, second in np.argwhere(is_close):
        (tick, line), (next_tick, next_line) = lines[first], lines[second]
        # A line's box includes some space beside its letters.
        ends, starts = (
            (as_points(np.asarray(text.outline.vertices)) / line.direction).real
            for text in (tick, next_tick)
        )
        if (
            starts.min(initial=np.inf) - ends.max(initial=-np.inf)
            < TICK_GAP * tick.size
        ):
            is_parted = (
                next_line.string[:1].isupper() and not line.string[-1:].isupper()
            )
            pairs[is_parted].append((tick, next_tick))
    return pairs


def _shared_area(pair: _Pair) -> float:
    return _area(_intersection(pair[0].box, pair[1].box) or (0j, 0j))


def _partners(drawn_texts: list[DrawnText]) -> Ints:
    """Return, for each text, the index of one that it overlaps, or -1."""
    partner = np.full(len(drawn_texts), -1)
    corners = np.reshape([found.cover or found.box for found in drawn_texts], (-1, 2))
    low, high = corners.T
    for index in range(len(drawn_texts)):
        if partner[index] >= 0:
            continue
        across = np.minimum(high.real, high[index].real)
        across -= np.maximum(low.real, low[index].real)
        up = np.minimum(high.imag, high[index].imag)
        up -= np.maximum(low.imag, low[index].imag)
        near = np.flatnonzero((across > 0) & (up > 0))

        for other in near[np.argsort(-(across * up)[near])].tolist():
            under, above = sorted((index, other))
            if other != index and _overlap(drawn_texts[under], drawn_texts[above]):
                partner[index] = other
                if partner[other] < 0:
                    partner[other] = index
                break
    return partner


def _overlap(under: DrawnText, above: DrawnText) -> bool:
    """Return True if a text's letters touch a later text's letters or box."""
    if under.string == above.string and abs(under.box[0] - above.box[0]) < 0.1:
        return False  # one label for each row, all alike, is only bolder
    shared = _intersection(under.box, above.cover or above.box, under.clip, above.clip)
    if shared is None:
        return False

    is_alike = 1 / _ALIKE < under.size / above.size < _ALIKE
    if is_alike and all(t.is_upright and len(t.lines) == 1 for t in (under, above)):
        smaller = min(_area(under.box), _area(above.box))
        if _area(shared) > _CERTAIN * smaller:
            return True
    ink = _ink(under, shared)
    return bool(ink.any() if above.cover else (ink & _ink(above, shared)).any())


def _intersection(*boxes: Box) -> Box | None:
    lows, highs = np.transpose(boxes)
    low = complex(lows.real.max(), lows.imag.max())
    high = complex(highs.real.min(), highs.imag.min())
    return (low, high) if low.real < high.real and low.imag < high.imag else None


def _area(box: Box) -> float:
    size = box[1] - box[0]
    return size.real * size.imag


def _ink(drawn_text: DrawnText, box: Box) -> Flags:
    """Flag the pixels of a box that a text's letters cover."""
    from matplotlib.transforms import Affine2D

    from ....render.canvas.renderers import offscreen, pixels_of

    low, size = box[0], (box[1] - box[0]) * _PIXELS_PER_POINT
    canvas = offscreen(size.real, size.imag)
    context = canvas.new_gc()
    context.set_snap(False)
    context.set_linewidth(0)
    to_pixels = Affine2D().translate(-low.real, -low.imag).scale(_PIXELS_PER_POINT)
    canvas.draw_path(context, drawn_text.outline, to_pixels, (0, 0, 0))
    return pixels_of(canvas)[..., 3] >= 128


def _more_room(texts: TextGroup, pairs: list[_Pair]) -> str:
    """Return code that enlarges the figure enough to separate each pair of texts."""
    growth = np.ones(2)
    for first, second in pairs:
        low, high = _intersection(first.box, second.box) or (0j, 0j)
        lacking, apart = high - low + _GAP * (1 + 1j), second.anchor - first.anchor
        distances = np.maximum(np.abs([apart.real, apart.imag]), 1e-6)
        factors = 1 + np.array([lacking.real, lacking.imag]) / distances
        axis = np.argmin(factors)
        growth[axis] = max(growth[axis], factors[axis])
    return texts.with_larger_panels(*growth.tolist())


def tick_room(ticks: list[DrawnText]) -> tuple[float, float]:
    """Return the least distance between tick labels, and their height, in points."""
    steps = [abs(b.anchor - a.anchor) for a, b in pairwise(ticks)]
    height = max(tick.size * len(tick.lines) for tick in ticks) * LINE_HEIGHT
    return max(min(steps, default=0), 1e-6), height


def _for_ticks(texts: TextGroup) -> str:
    """Return advice for tick labels that the repair cannot separate, or ""."""
    pitch, height = tick_room(texts.drawn)
    if texts.element == "axis_text_y":
        return texts.with_larger_panels(1, max(height / pitch, 1.1))
    if texts.element == "legend_text":  # a legend does not grow with the figure
        return "Use fewer breaks or shorter labels, or a larger legend_key_size."
    if texts.element != "axis_text_x":
        return ""
    if pitch >= height:
        return "Use shorter labels or a larger figure, or add coord_flip()."
    upright = texts.themed(rotation=90, ha="center")
    wider = texts.with_larger_panels(height / pitch, 1)
    return f"{upright} + {wider}" if wider.startswith("theme") else wider
