"""The remedy for a text of the theme: another tone."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....contrast.parse import distinct, to_hex
from ....contrast.spaces import is_neutral, to_hcl, vivid_shades
from ...code import Settings
from ...edits.changes import Retheme
from ...measuring.subjects import Element
from ...remedies.case import Case
from ...remedies.tones import DARK_INK, LIGHT_INK

_LEVELS = np.arange(101.0)  # of lightness


def rethemed(case: Case) -> Iterator[Retheme]:
    """Yield a tone of a text element's colour that passes on all that is behind it.

    Black and white are swapped. Other colours get the nearest lightness that passes.
    """
    element, judge = case.target, case.options.judge
    assert isinstance(element, Element)
    verdict = case.review.verdicts[element]
    inks, _ = distinct(verdict.samples.own_ink)
    if len(inks) > 1:
        return
    (old,) = inks
    tones = vivid_shades(old[None, :3], _LEVELS[None])[0]
    opaque = np.insert(tones, 3, 255, axis=1)
    behind, _ = distinct(verdict.samples.background[verdict.counts, 1])
    reads = (judge.between(opaque[:, None], behind) >= verdict.required.max()).all(
        axis=1
    )
    if not reads.any():
        return

    # Ink of the wrong kind is mirrored: black becomes white, and white black.
    lightness = float(to_hcl(old[:3])[2])
    is_ink = is_neutral(old[:3]) and not DARK_INK <= lightness <= LIGHT_INK
    wanted = 100 - lightness if is_ink and old[3] == 255 else lightness
    level = np.argmin(np.where(reads, np.abs(_LEVELS - wanted), np.inf))
    settings: Settings = {"color": to_hex(tones[level])}
    if old[3] < 255:
        settings["alpha"] = 1
    yield Retheme(element, settings)
