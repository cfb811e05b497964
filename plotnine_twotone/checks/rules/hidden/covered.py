"""Whether points, labels and scale bars lie under a legend, an inset or a label."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy import ndimage

from ...._arrays import Flags, Ints, Points
from ....geoms.annotation_scalebar import annotation_scalebar
from ...findings.finding import SERIOUS, Finding
from ...findings.texts import TextGroup
from ...findings.where import box_round, near, of_texts, quoted
from ...measuring.covers import INSET, LEGEND
from ...measuring.drawn_text import DrawnText, bounds
from ...measuring.measurement import MeasuredLayer, Measurement
from ...measuring.samples import LINE, POINT, Samples, joined
from ...measuring.subjects import LayerId

# The shares of a mark that may be covered. A label that is partly under another's box
# is a matter for the check of overlaps.
_OF_POINT, _OF_LABEL, _OF_LABEL_BY_BOX, _OF_BAR = 0.7, 0.1, 0.5, 0.05
_ON_POINT = np.array([0, 0.7, 0.7j, -0.7, -0.7j])  # in radii from its centre
_ALONG, _ACROSS = np.mgrid[0.03:0.97:12j, 0.2:0.8:3j].reshape(2, -1)  # on a text

_ADVICE = {
    LEGEND: "theme(legend_position='right')",
    INSET: "Move or shrink the inset, or widen the limits to make room for it.",
}


@dataclass(frozen=True)
class _Stack:
    """The labels, legends and insets of one plot, numbered from 1 in drawing order."""

    top: Ints
    """The topmost number in each 1 pt cell of the page, or 0; bottom row first."""
    labels: list[tuple[LayerId, DrawnText]]
    """Every label with its layer. They are numbered first, but only boxes cover."""
    covers: list[str]
    """The names of the legend and the insets, which are numbered after the labels."""

    def over(self, positions: Points, number: int | Ints) -> Ints:
        """Return the topmost number at each position if above `number`, else 0."""
        rows = positions.imag.astype(int).clip(0, self.top.shape[0] - 1)
        columns = positions.real.astype(int).clip(0, self.top.shape[1] - 1)
        top = self.top[rows, columns]
        return np.where(top > number, top, 0)

    def count_before(self, layer_id: LayerId) -> int:
        """Return the number of labels in earlier layers."""
        return sum(other < layer_id for other, _ in self.labels)


def hidden_findings(measurement: Measurement) -> Iterator[Finding]:
    """Yield a row for each layer of points, labels or scale bars.

    Its value is the number of marks under a legend, an inset or the box of a label.
    """
    for plot_index in range(len(measurement.plots)):
        layers = [
            m
            for layer_id, m in measurement.marks.items()
            if layer_id.plot == plot_index
        ]
        stack = _stack_of(plot_index, measurement)
        lost_points = _lost_points(layers, stack)
        for layer in layers:
            if layer.labels or layer.layer_id in lost_points or _is_bar(layer):
                yield _finding(
                    layer, lost_points.get(layer.layer_id), stack, measurement
                )


def _stack_of(plot_index: int, measurement: Measurement) -> _Stack:
    labels = [
        (layer_id, text)
        for layer_id, texts in measurement.layer_texts.items()
        for text in texts
        if layer_id.plot == plot_index
    ]
    covers = measurement.covers[plot_index]
    shape = int(measurement.size.imag) + 1, int(measurement.size.real) + 1
    top = np.zeros(covers[0].mask.shape if covers else shape, np.intp)
    for index, (_, text) in enumerate(labels):
        if text.cover and text.is_upright:
            low, high = (
                np.array([z.imag, z.real]).round().astype(int).clip(0)
                for z in text.cover
            )
            top[low[0] : high[0], low[1] : high[1]] = index + 1
    for index, cover in enumerate(covers):
        top[cover.mask] = len(labels) + index + 1
    return _Stack(top, labels, [cover.name for cover in covers])


def _lost_points(layers: list[MeasuredLayer], stack: _Stack) -> dict[LayerId, Ints]:
    """Return, by layer, the number in the stack of what hides each point, or 0.

    A point does not count if others that touch it still show: that is mere
    overplotting.
    """
    points = {m.layer_id: m.samples[m.samples.part == POINT] for m in layers}
    points = {layer_id: samples for layer_id, samples in points.items() if len(samples)}
    hiders = {}
    for layer_id, samples in points.items():
        test_points = samples.position[:, None] + samples.radius[:, None] * _ON_POINT
        hiders[layer_id] = _mostly(
            stack.over(test_points, stack.count_before(layer_id)), _OF_POINT
        )
    if not any(hider.any() for hider in hiders.values()):
        return hiders

    shows = np.concatenate(list(hiders.values())) == 0
    cluster = _clusters(joined(list(points.values())))
    is_missed = ~np.isin(cluster, cluster[shows])
    ends = np.cumsum([len(samples) for samples in points.values()])
    by_layer = np.split(is_missed, ends[:-1])
    return {
        layer_id: np.where(missed, hiders[layer_id], 0)
        for layer_id, missed in zip(hiders, by_layer, strict=True)
    }


def _clusters(points: Samples) -> Ints:
    """Give one number to each group of points that touch, or nearly do."""
    cell = max(2 * float(np.median(points.radius)), 2)
    cells = tuple(
        (part / cell).astype(int)
        for part in (points.position.real, points.position.imag)
    )
    occupied = np.zeros([index.max() + 1 for index in cells], bool)
    occupied[cells] = True
    return np.asarray(ndimage.label(occupied, np.ones((3, 3)))[0][cells])


def _lost_labels(layer_id: LayerId, texts: list[DrawnText], stack: _Stack) -> Ints:
    """Return the number in the stack of what hides each of a layer's labels, or 0."""
    hiders, first = np.zeros(len(texts), np.intp), stack.count_before(layer_id) + 1
    for index, text in enumerate(texts if stack.top.any() else []):
        test_points = [
            line.origin
            + line.direction * (line.width * _ALONG + 1j * line.ascent * _ACROSS)
            for line in text.lines
        ]
        over = stack.over(np.concatenate(test_points)[None], first + index)
        is_box = over.max() <= len(stack.labels)
        (hider,) = _mostly(over, _OF_LABEL_BY_BOX if is_box else _OF_LABEL)
        # A label is often drawn once for each row, all alike.
        if not (hider and is_box and stack.labels[hider - 1][1].string == text.string):
            hiders[index] = hider
    return hiders


def _mostly(over: Ints, share: float) -> Ints:
    """Return what covers each mark, or 0 unless over a `share` of it is covered.

    `over` is (marks, test points), as `_Stack.over` returns it.
    """
    return np.where((over > 0).mean(axis=1) > share, over.max(axis=1), 0)


def _is_bar(layer: MeasuredLayer) -> bool:
    return isinstance(layer.layer.geom, annotation_scalebar)


def _finding(
    layer: MeasuredLayer,
    of_points: Ints | None,
    stack: _Stack,
    measurement: Measurement,
) -> Finding:
    layer_id, samples, texts = (
        layer.layer_id,
        layer.samples,
        measurement.layer_texts[layer.layer_id],
    )
    of_labels = _lost_labels(layer_id, texts, stack)
    hiders = of_labels[of_labels > 0]
    row = Finding("hidden", layer_id, measurement.name(layer_id), 0, 0, severity="")

    lost: Flags = np.zeros(len(samples), bool)
    if of_points is not None and of_points.any():
        lost[samples.part == POINT] = of_points > 0
        _, firsts = np.unique(
            samples.position[lost], return_index=True
        )  # of repeated rows
        hiders = of_points[of_points > 0][np.sort(firsts)]
    elif _is_bar(layer):
        over = stack.over(samples.position, stack.count_before(layer_id) + len(texts))
        for bar in np.unique(samples.panel):
            is_bar = (samples.panel == bar) & (samples.part == LINE)
            if is_bar.any() and (hider := _mostly(over[is_bar][None], _OF_BAR)[0]):
                hiders = np.append(hiders if lost.any() else [], hider).astype(int)
                lost |= is_bar
    if not len(hiders):
        return row

    if lost.any():
        first = int(np.argmax(lost))
        where = near(layer_id.plot, samples.position[first], measurement)
        box = box_round(samples[samples.mark == samples.mark[first]])
    else:
        hidden = [text for text, hider in zip(texts, of_labels, strict=True) if hider]
        where, box = of_texts(hidden, layer_id, measurement)
    cause, advice, culprit = _cause(int(hiders[0]), stack, measurement)
    where = f"{where}, under {cause}"
    if hiders[0] <= len(stack.labels):  # so that a frame does not cut the label
        box = bounds(np.array([box, stack.labels[hiders[0] - 1][1].box]))
    row = replace(row, value=len(hiders), extent=len(hiders), severity=SERIOUS)
    return replace(row, advice=advice, where=where, box=box, culprit=culprit)


def _cause(
    hider: int, stack: _Stack, measurement: Measurement
) -> tuple[str, str, LayerId | None]:
    """Return the name of a stack entry, advice on it, and its layer if movable."""
    if hider > len(stack.labels):
        name = stack.covers[hider - len(stack.labels) - 1]
        return name, _ADVICE[name], None
    source, label = stack.labels[hider - 1]
    culprit = TextGroup(source, measurement.layer_texts[source], measurement).movable
    advice = "" if culprit else "Label fewer points, or enlarge the figure."
    return f"the label {quoted([label.string])}", advice, culprit
