"""The remedy for a text of the theme: another tone."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...._arrays import Bytes
from ....contrast.parse import distinct, to_hex
from ....contrast.spaces import is_neutral, to_hcl, vivid_shades
from ...code import Settings
from ...edits.changes import Proposal
from ...judging.verdict import Verdict
from ...measuring.drawn_text import DrawnText
from ...measuring.subjects import Element, Style
from ...remedies.case import Case
from ...remedies.theming import for_each, restyled
from ...remedies.tones import DARK_INK, LIGHT_INK

_LEVELS = np.arange(101.0)  # of lightness


def rethemed(case: Case) -> Iterator[Proposal]:
    """Yield, for each colour of a text element that fails, a tone that passes."""
    assert isinstance(case.target, Element)
    verdict = case.review.verdicts[case.target]
    faults = verdict.failing if case.options.names(case.target) else verdict.serious
    inks, _ = distinct(verdict.samples.own_ink[faults])
    tones = {to_hex(ink[:3]): _tone_for(ink, verdict, case) for ink in inks}

    def color_of(text: DrawnText) -> str:
        return tones.get(to_hex(text.rgba[:3])) or to_hex(text.rgba)

    def settings_of(style: Style, texts: list[DrawnText]) -> Settings:
        changed = [text for text in texts if tones.get(to_hex(text.rgba[:3]))]
        if not changed:
            return {}
        settings = {"color": for_each(texts, color_of)}
        is_faded = any(text.rgba[3] < 255 for text in changed)
        return settings | {"alpha": 1} if is_faded else settings

    yield from filter(None, [restyled(case.texts, settings_of)])


def _tone_for(old: Bytes, verdict: Verdict, case: Case) -> str | None:
    """Return a hex tone of an RGBA ink that passes on all that is behind it, or None.

    Black and white are swapped. Other colours get the nearest lightness that passes.
    """
    rows = verdict.counts & (verdict.samples.own_ink == old).all(axis=1)
    tones = vivid_shades(old[None, :3], _LEVELS[None])[0]
    opaque = np.insert(tones, 3, 255, axis=1)
    behind, _ = distinct(verdict.samples.background[rows, 1])
    contrast = case.options.judge.between(opaque[:, None], behind)
    reads = (contrast >= verdict.required.max()).all(axis=1)
    if not reads.any():
        return None

    # Ink of the wrong kind is mirrored: black becomes white, and white black.
    lightness = float(to_hcl(old[:3])[2])
    is_ink = is_neutral(old[:3]) and not DARK_INK <= lightness <= LIGHT_INK
    wanted = 100 - lightness if is_ink and old[3] == 255 else lightness
    return to_hex(tones[np.argmin(np.where(reads, np.abs(_LEVELS - wanted), np.inf))])
