"""Telling a user what would make a failing layer pass."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import chain

import numpy as np

from ...contrast.parse import BLACK, WHITE
from ...geoms.geom_text_contrast import geom_text_contrast
from ..measuring.spots import FIRST, SECOND, TEXT
from ..measuring.survey import Place, Survey
from .case import Case, Rules, cases_of
from .changes import Change, Restyle, Settings, as_code
from .labels import relabelled
from .outlines import outlined
from .palettes import retoned_scale
from .plan import remedies
from .twins import is_ours, twin_of
from .widths import is_translucent, widened, wider_looks, with_alpha


class Adviser:
    """Advises on the layers of one survey, whether they are faint on purpose or not."""

    def __init__(self, survey: Survey, rules: Rules) -> None:
        self.rules = replace(rules, named=frozenset(survey.roles))
        self.cases = cases_of(survey, self.rules)

    def advice(self, place: Place, case: Case | None = None) -> str:
        """Say what would make a layer pass that fails, or one `case` of it."""
        case = case or self.cases[place]
        for wider in () if case.is_area else widened(case, least_pixels=1):
            return (
                f"Too thin at {case.survey.dpi:g} dpi. Use {as_code(wider.settings)} "
                "or more, or raise the dpi."
            )
        change = next(_changes(case, {**self.cases, place: case}), None)
        if change is not None:
            return change.instruction()

        if is_translucent(case):
            spots = with_alpha(case.measured.spots, 1)
            opaque = replace(case, measured=replace(case.measured, spots=spots))
            if not opaque.faults.any():
                return "Set alpha=1."
            change = next(_changes(opaque, {**self.cases, place: opaque}), None)
            if change is not None:
                return f"Set alpha=1. {change.instruction()}"
        return _without_remedy(case)


def _changes(case: Case, cases: Mapping[Place, Case]) -> Iterator[Change]:
    """Yield a repair's remedies, and then those that only a user may choose."""
    if is_ours(case.measured.layer.geom):
        return chain(remedies(case, cases, {}), _for_our_layer(case))
    if case.is_text and case.verdict.on_marks.any():  # only a halo sets it off a mark
        return relabelled(case)
    return chain(
        remedies(case, cases, {}),
        retoned_scale(case, cases, limited=False),
        () if case.is_text or case.is_area else outlined(case, careful=False),
    )


def _for_our_layer(case: Case) -> Iterator[Restyle]:
    """Yield the settings that give one of our layers its full contrast back."""
    if is_translucent(case):
        return
    if isinstance(case.measured.layer.geom, geom_text_contrast):
        yield from _for_our_labels(case)
        return

    looks = case.looks[case.looks.part != TEXT]
    inks, widths = looks.inks.copy(), looks.widths.copy()
    inks[:, FIRST], inks[:, SECOND] = np.append(WHITE, 255), np.append(BLACK, 255)
    # Rings of one tone were measured as one.
    widths[:, FIRST] = widths[:, SECOND] = widths[:, [FIRST, SECOND]].mean(axis=1)
    looks = replace(looks, inks=inks, widths=widths)

    tones: Settings = {"color1": "white", "color2": "black"}
    if getattr(case.measured.layer.geom, "is_rimmed", False):
        tones["style"] = "rimmed"
    for wider, wider_look in chain([({}, looks)], wider_looks(case, looks)):
        if case.reads(wider_look).all():
            yield Restyle(case.place, tones | wider)
            return


def _for_our_labels(case: Case) -> Iterator[Restyle]:
    layer, level = case.measured.layer, case.rules.judge.text
    settings: Settings = {}
    if layer.geom.params["halo"] is False:
        settings["halo"] = "auto"
    if layer.data["background"].notna().any():
        settings["background"] = None
    if not case.rules.judge.is_default or layer.geom.params["contrast"] is not None:
        settings |= {"contrast": level.value, "method_contrast": level.metric.name}
        if case.rules.judge.vision != "normal" or level.value > 4.5:
            settings["halo"] = True
    if settings:
        yield Restyle(case.place, settings)


def _without_remedy(case: Case) -> str:
    geom = case.measured.layer.geom
    if is_ours(geom) or twin_of(geom) or case.is_area:
        return "No colours reach this threshold on all that is under it. Lower it."
    return (
        f"No one colour reads on all that is under it, and {type(geom).__name__} has "
        "no two-tone twin. Give it a plainer background, or other colours."
    )
