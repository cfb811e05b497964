"""The remedy for a text or a line of the theme: another tone."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...._arrays import Bytes
from ....contrast.parse import distinct, to_hex
from ....contrast.spaces import is_neutral, to_hcl
from ...code import Settings
from ...edits.changes import Proposal, Retheme
from ...measuring.drawn_text import DrawnText
from ...measuring.samples import Samples
from ...measuring.subjects import LINE_ELEMENTS, Element, Style
from ...remedies.case import Case
from ...remedies.theming import for_each, restyled
from ...remedies.tones import DARK_INK, LEVELS, LIGHT_INK, tones_of


def rethemed(case: Case) -> Iterator[Proposal]:
    """Yield, for each colour of an element that fails, a tone that passes."""
    assert isinstance(case.target, Element)
    verdicts = [review.verdicts[case.target] for review in case.review.on_each_page]
    is_named = case.options.names(case.target)
    faulty = [v.samples.own_ink[v.failing if is_named else v.serious] for v in verdicts]
    samples = Samples.join([verdict.samples[verdict.counts] for verdict in verdicts])
    inks, _ = distinct(np.vstack(faulty))
    tones = {to_hex(ink[:3]): _tone_for(ink, samples, case) for ink in inks}
    if case.target.name in LINE_ELEMENTS:
        for tone in filter(None, tones.values()):
            yield [Retheme(case.target, {"color": tone})]
        return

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


def _tone_for(old: Bytes, samples: Samples, case: Case) -> str | None:
    """Return a hex tone of an RGBA ink that passes on all that is behind it, or None.

    Black and white are swapped. Other colours get the nearest lightness that passes.
    """
    judge, samples = case.options.judge, samples[(samples.own_ink == old).all(axis=1)]
    tones = tones_of(old[:3])
    opaque = np.insert(tones, 3, 255, axis=1)
    behind, _ = distinct(samples.background[:, 1])
    contrast = judge.between(opaque[:, None], behind)
    reads = (contrast >= judge.required(samples).max()).all(axis=1)
    if not reads.any():
        return None

    # Ink of the wrong kind is mirrored: black becomes white, and white black.
    lightness = float(to_hcl(old[:3])[2])
    is_ink = is_neutral(old[:3]) and not DARK_INK <= lightness <= LIGHT_INK
    wanted = 100 - lightness if is_ink and old[3] == 255 else lightness
    if len(judge.pages.names) > 1 and samples.on_page.any():
        wanted = judge.pages.tone_lightness
    return to_hex(tones[np.argmin(np.where(reads, np.abs(LEVELS - wanted), np.inf))])
