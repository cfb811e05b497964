"""Which remedies suit a layer, in the order in which to try them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np

from ..._arrays import Bytes
from ...contrast.spaces import is_neutral, is_white, to_hcl
from ..judging.intent import HARD_TO_SEE, between_fills, is_plain, solid_contrast
from ..measuring.spots import POINT
from ..measuring.survey import Place
from .areas import edged
from .case import Case
from .changes import Change
from .labels import relabelled
from .outlines import outlined
from .palettes import retoned_scale
from .tones import retoned
from .twins import is_ours
from .widths import more_opaque, retoned_hairline, widened

_NEAR_MISS = 0.9  # of the threshold; black error bars on default bars have 2.998
# A dark halo clogs small letters. They read better without one at this WCAG ratio,
# which plotnine's default hues have on its default panel.
_LEGIBLE = 1.85
_CLEAR_HUE = 25  # CIEDE2000; the yellow of viridis has 28 on the default panel
_NEAR_WHITE = 92  # lightness
_LOST_FOR_LONG = 0.25  # of a line, from which it is worth a tone that reads on a cloud


def remedies(
    case: Case, cases: Mapping[Place, Case], planned: Mapping[Place, Bytes]
) -> Iterator[Change]:
    """Yield the changes that are expected to repair a layer, the least first.

    `planned` has the colours that other layers are about to get.
    """
    if not case.is_area:
        yield from widened(case)
    if not is_ours(case.measured.layer.geom):
        if case.is_area:
            yield from _for_areas(case, cases, planned)
        elif case.is_text:
            yield from _for_labels(case, planned)
        else:
            yield from _for_marks(case, cases, planned)
    if case.rules.named is not None:
        yield from more_opaque(case)


def _for_labels(case: Case, planned: Mapping[Place, Bytes]) -> Iterator[Change]:
    if case.rules.recolor and case.fails_on_background and case.is_one_sided:
        yield from retoned(case, planned)
    if not reason_not_to_outline(case):
        yield from relabelled(case)


def _for_areas(
    case: Case, cases: Mapping[Place, Case], planned: Mapping[Place, Bytes]
) -> Iterator[Change]:
    if reason_not_to_outline(case):  # it shows, and a duller fill would be a loss
        return
    # A near-white turns muddy as it is darkened, where an outline keeps it.
    lightness = to_hcl(case.measured.spots.own_ink[case.faults, :3])[2]
    if lightness.max(initial=0) > _NEAR_WHITE:
        yield from edged(case)
    if case.rules.recolor and case.is_one_sided:
        yield from retoned(case, planned)
        yield from retoned_scale(case, cases)
    yield from edged(case)


def _for_marks(
    case: Case, cases: Mapping[Place, Case], planned: Mapping[Place, Bytes]
) -> Iterator[Change]:
    recolor = case.rules.recolor
    tone_first = (
        case.fails_on_background and case.is_one_sided and not _is_white_point(case)
    )
    if recolor and tone_first:
        yield from retoned(case, planned)
        yield from retoned_scale(case, cases)
        yield from retoned_hairline(case, planned)
    if not reason_not_to_outline(case):
        yield from outlined(case)

    # A mid-tone can read on both light and dark, though never boldly.
    lost = np.average(case.faults, weights=case.measured.spots.weight)
    is_worth_it = case.fails_on_background or lost > _LOST_FOR_LONG
    if recolor and not tone_first and is_worth_it:
        yield from retoned(case, planned)


def _is_white_point(case: Case) -> bool:
    """Tell white points. A ring keeps them white, where a tone would not."""
    spots = case.measured.spots
    return bool(((spots.part == POINT) & is_white(spots.own_ink[:, :3])).all())


def _is_near_miss(case: Case) -> bool:
    """Tell a layer that misses a default threshold by less than a reader can see."""
    verdict = case.verdict
    is_near = verdict.contrast >= _NEAR_MISS * verdict.required
    return not case.rules.insists and bool(is_near[case.faults].all())


def reason_not_to_outline(case: Case) -> str:
    """Say why an outline or halo would cost a reader more than it gives, if so."""
    if case.rules.insists:
        return ""
    if not case.fails_on_background:
        return ""
    if case.is_area:
        return _reason_to_leave_area(case)
    outline = "a halo" if case.is_text else "an outline"
    # Black or white labels are repaired by their colour, which costs nothing.
    if _is_near_miss(case) and not (case.is_text and case.measured.paint.is_fixed):
        return f"it misses by too little to be worth {outline}"
    if between_fills(case.measured.spots[case.faults], case.rules.judge).all():
        return "its faint parts are borders between filled shapes"
    if _shows_by_hue(case):
        return f"it shows by its hue, which {outline} would hide"
    return ""


def _reason_to_leave_area(case: Case) -> str:
    spots = case.measured.spots[case.faults]
    difference = case.rules.judge.difference(spots.own_ink, spots.bare)
    if (difference >= _CLEAR_HUE).all():
        return "it shows by its hue"
    return "it misses by too little to be worth a change" if _is_near_miss(case) else ""


def _shows_by_hue(case: Case) -> bool:
    """Tell coloured marks on a plain background that are pale, but plain to see."""
    spots = case.measured.spots[case.faults]
    if is_neutral(spots.own_ink[:, :3]).any() or not is_plain(case.measured.spots):
        return False
    shows = solid_contrast(spots) >= (_LEGIBLE if case.is_text else HARD_TO_SEE)

    # Rims on every series are a high price for the sake of the palest.
    if not case.measured.paint.is_fixed and not case.is_text:
        difference = case.rules.judge.difference(spots.own_ink, spots.background[:, 0])
        shows |= (spots.part != POINT) & (difference >= _CLEAR_HUE)
    return bool(shows.all())
