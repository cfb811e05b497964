"""A remedy for filled shapes that keeps their fill: an outline in a grey that shows."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....contrast.parse import to_hex
from ....geoms.parts.strokes.styles import POINTS_PER_SIZE
from ...edits.changes import Restyle
from ...measuring.paint import mapped_aesthetics
from ...measuring.samples import EDGE
from ...remedies.judged_layer import JudgedLayer

# The quietest first. An outline is a line, and has to pass as one.
_GREYS = (0x73, 0x4D, 0xB3, 0xE6, 0x00, 0xFF)


def edged(judged: JudgedLayer) -> Iterator[Restyle]:
    """Yield a grey `color` for a layer's filled shapes, if one shows all round them.

    An outline that is mapped carries data, and is left alone. Thin shapes get none,
    since it would take the place of their fills.
    """
    layer, judge = judged.measured.layer, judged.options.judge
    has_outline = judged.measured.samples.widths[:, EDGE].any()
    if "color" in mapped_aesthetics(layer) or (
        has_outline and not judged.options.recolor
    ):
        return
    samples = judged.measured.samples
    sizes = np.diff(samples.mark_boxes()[np.unique(samples.mark)])
    # An outline's blurred edge spoils another pixel.
    outline = layer.data["size"].max() * POINTS_PER_SIZE + 72 / judged.measurement.dpi
    if np.median(np.minimum(sizes.real, sizes.imag)) < 2 * outline:
        return
    needed = max(judge.line.value, judge.area.value)
    for grey in _GREYS:
        rgba = np.array([grey, grey, grey, 255], np.uint8)
        behind = np.vstack(
            [judged.unique_samples.bare, judged.unique_samples.background[:, 0]]
        )
        if (judge.between(rgba, behind) >= needed).all():
            yield Restyle(judged.layer_id, {"color": to_hex(rgba)})
            return
