"""The guards that keep the labels of layers with their marks."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..._arrays import Flags, Points
from ...render.ragged import as_xy
from ..measuring.drawn_text import DrawnText
from ..measuring.measurement import Measurement
from ..measuring.samples import TEXT
from ..measuring.subjects import LayerId
from .breach import Breach

_TOUCHING = 1.0  # points
_SAME_PLACE = 0.2  # ems


def strayed_labels(before: Measurement, after: Measurement) -> Iterator[Breach]:
    """Yield a breach if a label has left its bar for another."""
    for at in before.layer_texts:
        then, now = _bars_by_words(before, at), _bars_by_words(after, at)
        if any(
            bars and then.get(words) and bars.isdisjoint(then[words])
            for words, bars in now.items()
        ):
            yield Breach(at, f"it put a label of {before.name(at)} on another mark")


def _bars_by_words(
    measurement: Measurement, at: LayerId
) -> dict[str, set[tuple[LayerId, int]]]:
    """Return the filled shapes that each label of a layer may name, by its words.

    Those are the shapes that its position touches, or else those in line with it.
    """
    texts = measurement.layer_texts[at]
    found: dict[str, set[tuple[LayerId, int]]] = {text.words: set() for text in texts}
    for shapes, areas in measurement.areas.items():
        if texts and shapes.plot == at.plot:
            low, high = map(as_xy, areas.samples.mark_boxes().T)
            for text in texts:
                xy = [text.home.real, text.home.imag]
                in_line = (low - _TOUCHING <= xy) & (xy <= high + _TOUCHING)
                touches = in_line.all(axis=1)
                marks = np.flatnonzero(
                    touches if touches.any() else in_line.any(axis=1)
                )
                found[text.words].update((shapes, int(mark)) for mark in marks)
    return found


def parted_labels(before: Measurement, after: Measurement) -> Iterator[Breach]:
    """Yield a breach if labels that were set alike no longer are, for no reason.

    That is a layer whose labels leave places that are free, while another's stay.
    """
    pairs = {
        at: list(zip(texts, after.layer_texts[at], strict=True))
        for at, texts in before.layer_texts.items()
        if 0 < len(texts) == len(after.layer_texts[at])
    }
    moved = [at for at in pairs if any(_has_moved(*pair) for pair in pairs[at])]
    for at in moved:
        is_matched = any(
            _are_set_alike(pairs[at][0][0], pairs[other][0][0])
            for other in pairs.keys() - moved
        )
        if is_matched and _places_are_free(at, pairs, after):
            yield Breach(at, f"it moved {before.name(at)} from a place that was free")


def _offset(text: DrawnText) -> complex:
    """Return the way from a label's position to the middle of its letters, in ems."""
    return (text.centre - text.home) / text.size


def _has_moved(old: DrawnText, new: DrawnText) -> bool:
    return abs(_offset(new) - _offset(old)) > _SAME_PLACE


def _are_set_alike(first: DrawnText, second: DrawnText) -> bool:
    """Return True for labels of one size, at one height above their positions."""
    apart = (_offset(first) - _offset(second)).imag
    return first.size == second.size and abs(apart) <= _SAME_PLACE


def _places_are_free(
    at: LayerId,
    pairs: dict[LayerId, list[tuple[DrawnText, DrawnText]]],
    after: Measurement,
) -> bool:
    """Return True if a layer's labels, unmoved, would be in view and clear of all."""
    places = {
        new: new.home + (np.array(old.box) - old.home) * new.size / old.size
        for of_layer in pairs.values()
        for old, new in of_layer
    }
    samples = [marks.samples for marks in after.marks.values()]
    marks = [s.position[s.part != TEXT, None].repeat(2, axis=1) for s in samples]
    taken = np.concatenate([list(places.values()), *marks])
    return all(
        _meets(places[new], taken).sum() == 1  # itself
        and _meets(np.array(new.clip), places[new][:, None].repeat(2, axis=1)).all()
        for _, new in pairs[at]
    )


def _meets(box: Points, boxes: Points) -> Flags:
    """Flag the (n, 2) boxes that reach well into a box. Each is two corners."""
    ways = np.stack([box[1] - boxes[:, 0], boxes[:, 1] - box[0]])
    return np.asarray((np.minimum(ways.real, ways.imag) > _TOUCHING).all(axis=0))
