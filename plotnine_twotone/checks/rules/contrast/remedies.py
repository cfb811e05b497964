"""The remedies for a lack of contrast in order, each with the cases that it suits."""

from __future__ import annotations

import numpy as np
import plotnine as p9

from ....contrast.spaces import is_white, to_hcl
from ...findings.finding import SERIOUS
from ...judging.faint import nothing_shows
from ...measuring.paint import Source
from ...measuring.roles import is_band
from ...measuring.samples import POINT
from ...measuring.subjects import Element
from ...remedies.case import Case
from ...remedies.inks import relabelled, reset_labels
from ...remedies.judged_layer import JudgedLayer
from ...remedies.moves import is_on_cells, moved, names_points, straddles_an_edge
from ...remedies.palettes import Legend
from ...remedies.tones import follows_scale, retoned, visible_tone
from ...remedies.twins import is_ours
from ..overlap.letters import is_pile
from ..rule import Remedy, of_layer
from .areas import edged
from .outlines import outlined
from .theme import rethemed
from .widths import (
    black_and_white,
    more_opaque,
    retoned_hairline,
    stronger_alpha_scale,
    widened,
)

_NEAR_WHITE = 92  # lightness
_NOTICEABLE = 0.8  # of a threshold; nearer to it, a wider line looks no stronger
_LOST_FOR_LONG = 0.25  # of a line, from which it is worth a tone that reads on a cloud


def _may_recolor(case: Case) -> bool:
    return case.options.recolor


def _is_named(case: Case) -> bool:
    return case.options.names(case.target)


def _is_stock(case: Case) -> bool:
    return not is_ours(case.judged.measured.layer.geom)


def _one_tone_serves(case: Case) -> bool:
    """Return True if it fails on a background that is all light or all dark."""
    return case.judged.fails_on_background and case.judged.is_one_sided


def _is_misplaced_label(case: Case) -> bool:
    """Return True for labels that are lost on points, or on the edges of bars."""
    judged = case.judged
    is_label = isinstance(judged.measured.layer.geom, p9.geom_text)
    # Labels may move only if the user lets us repair their overlaps.
    if not is_label or "overlap" not in case.options.checks:
        return False
    on_edges = is_on_cells(judged) and straddles_an_edge(judged)
    return on_edges or (names_points(judged) and not judged.fails_on_background)


def _is_faded(case: Case) -> bool:
    """Return True if it falls so far short that a wider line would look stronger."""
    verdict = case.judged.verdict
    is_faded = verdict.contrast < _NOTICEABLE * verdict.required
    return bool(is_faded[case.judged.faults].any())


def _darkens_well(case: Case) -> bool:
    """Return False for a near-white, which turns muddy where an outline keeps it."""
    fills = case.judged.measured.samples.own_ink[case.judged.faults, :3]
    return bool(to_hcl(fills)[2].max() <= _NEAR_WHITE)


def _tone_comes_first(case: Case) -> bool:
    """Return True if one tone serves, but not for white points, which get rings."""
    samples = case.judged.measured.samples
    is_white_point = (samples.part == POINT) & is_white(samples.own_ink[:, :3])
    return _one_tone_serves(case) and not is_white_point.all()


def _is_worth_a_mid_tone(judged: JudgedLayer) -> bool:
    """Return True if it calls for a tone that reads on light and dark, if dimly."""
    lost = np.average(judged.faults, weights=judged.measured.samples.weight)
    return judged.fails_on_background or bool(lost > _LOST_FOR_LONG)


def _legends(case: Case) -> list[Legend]:
    """Return the legends that the layer takes its colours from."""
    judged = case.judged
    if judged.measured.paint.source is Source.DISCRETE_SCALE or follows_scale(judged):
        return [legend for legend in case.legends if case.target in legend.layer_ids]
    return []


_WIDER = [
    Remedy(
        of_layer(widened),
        when=lambda case: case.judged.verdict.thin[case.judged.faults].all(),
    ),
]
_TONES = [
    Remedy(
        lambda case: retoned(case.judged, case.judged_layers, case.planned),
        when=lambda case: _may_recolor(case) and _is_stock(case),
    ),
    Remedy(lambda case: (new for legend in _legends(case) for new in legend.retoned())),
]
# These do not pass, but make a serious fault a minor one.
_VISIBLE_TONES = [
    Remedy(lambda case: visible_tone(case.judged, case.judged_layers, case.planned)),
    Remedy(
        lambda case: (new for legend in _legends(case) for new in legend.made_visible())
    ),
]

_FOR_MINOR_MARKS = [
    Remedy(_WIDER, when=lambda case: _is_faded(case) or not _is_stock(case)),
    Remedy(
        _TONES, when=lambda case: case.judged.fails_on_background and _is_stock(case)
    ),
]
_FOR_AREAS = [
    Remedy(_TONES, when=lambda case: _one_tone_serves(case) and _darkens_well(case)),
    Remedy(
        _VISIBLE_TONES,
        when=lambda case: _may_recolor(case) and is_band(case.judged.measured.layer),
    ),
    Remedy(of_layer(edged)),
    Remedy(_TONES),
]
_FOR_OUR_LAYERS = [
    *_WIDER,
    Remedy(_TONES, when=lambda case: case.judged.is_one_sided),
    Remedy(of_layer(black_and_white), when=_may_recolor),
    Remedy(of_layer(reset_labels)),
    Remedy(of_layer(more_opaque), when=lambda case: case.judged.is_text),
]
_FOR_STOCK_LABELS = [
    Remedy(of_layer(more_opaque)),
    Remedy(_TONES, when=_one_tone_serves),
    Remedy(
        _VISIBLE_TONES, when=lambda case: _may_recolor(case) and _one_tone_serves(case)
    ),
    Remedy(
        of_layer(relabelled),
        when=lambda case: not is_pile(case),
    ),
]
_FOR_STOCK_MARKS = [
    *_WIDER,
    Remedy(_TONES, when=_tone_comes_first),
    Remedy(
        lambda case: retoned_hairline(case.judged, case.planned),
        when=lambda case: _may_recolor(case) and _tone_comes_first(case),
    ),
    Remedy(of_layer(stronger_alpha_scale), when=_may_recolor),
    Remedy(of_layer(outlined)),
    Remedy(_TONES, when=of_layer(_is_worth_a_mid_tone)),
    Remedy(
        _VISIBLE_TONES,
        when=lambda case: _may_recolor(case) and case.judged.fails_on_background,
    ),
]
_FOR_MARKS_AND_LABELS = [
    Remedy(_FOR_OUR_LAYERS, when=lambda case: not _is_stock(case)),
    Remedy(
        _FOR_STOCK_LABELS, when=lambda case: _is_stock(case) and case.judged.is_text
    ),
    Remedy(
        _FOR_STOCK_MARKS, when=lambda case: _is_stock(case) and not case.judged.is_text
    ),
]
_FOR_SERIOUS = [
    Remedy(of_layer(moved), when=_is_misplaced_label),
    Remedy(_FOR_AREAS, when=lambda case: case.judged.is_area),
    Remedy(_FOR_MARKS_AND_LABELS, when=lambda case: not case.judged.is_area),
    Remedy(
        of_layer(more_opaque),
        when=lambda case: (
            _is_named(case)
            or nothing_shows(case.review.measurement, case.judged.layer_id.plot)
        ),
    ),
]


def _is_slight(judged: JudgedLayer) -> bool:
    """Return True for lines and points with only minor faults. Others keep those."""
    is_mark = not (judged.is_area or judged.is_text)
    return is_mark and not judged.is_serious and bool(judged.faults.any())


REMEDIES = [
    Remedy(
        rethemed,
        when=lambda case: (
            isinstance(case.target, Element)
            and _may_recolor(case)
            and (case.fault.severity == SERIOUS or _is_named(case))
        ),
    ),
    Remedy(_FOR_SERIOUS, when=lambda case: case.has_layer and case.judged.is_serious),
    Remedy(
        _FOR_MINOR_MARKS, when=lambda case: case.has_layer and _is_slight(case.judged)
    ),
]
