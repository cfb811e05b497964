"""Which remedies suit a fault, in the order in which to try them."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass

import numpy as np
import plotnine as p9

from ..._arrays import Bytes
from ...contrast.parse import parse_color
from ...contrast.spaces import is_white, to_hcl
from ..findings.finding import SERIOUS, Finding
from ..findings.review import Review
from ..findings.texts import TextGroup
from ..measuring.paint import Source
from ..measuring.samples import POINT
from ..measuring.subjects import Element, ScaleId, Subject
from .areas import edged
from .changes import Change, Remedy, Restyle
from .judged_layer import JudgedLayer, judged_layers_of
from .labels import relabelled, reset_labels
from .layout.labels import is_on_cells, moved, names_points, straddles_an_edge
from .layout.room import more_room
from .layout.sizes import enlarged
from .layout.ticks import for_ticks
from .layout.titles import wider_margins, wrapped_strips, wrapped_title
from .outlines import outlined
from .palettes import Legend, legends_of
from .rules import Rules
from .theme import rethemed
from .tones import follows_scale, retoned, visible_tone
from .twins import is_ours
from .widths import (
    black_and_white,
    more_opaque,
    retoned_hairline,
    stronger_alpha_scale,
    widened,
)

# Each kind of change bears on those after it: a label's size on its position, that on
# what its colour must read on, and a new palette on contrast.
_ORDER = ("size", "cropped", "overlap", "hidden", "distinct", "contrast", "glyphs")
_LITTLE_ROOM = 1.3  # the growth of an axis's range
_NEAR_WHITE = 92  # lightness
_NOTICEABLE = 0.8  # of a threshold; nearer to it, a wider line looks no stronger
_LOST_FOR_LONG = 0.25  # of a line, from which it is worth a tone that reads on a cloud


@dataclass(frozen=True, eq=False)
class Step:
    """A remedy, and the fault for whose sake it is tried."""

    fault: Finding
    remedy: Remedy
    subjects: frozenset[Subject]
    """The layers, scales and theme elements whose appearance it changes."""

    @property
    def moves_texts(self) -> bool:
        """True if it may shift labels or panels, and so affect any other subject."""
        return self.fault.is_of_layout

    @property
    def key(self) -> tuple[str, ...]:
        """Its identity, by which a later plan knows that it has been refused."""
        return tuple(f"{c.subject} {c.instruction()}" for c in self.remedy)


class Plan:
    """The remedies for the faults in one review."""

    def __init__(self, review: Review, rules: Rules) -> None:
        self.review, self.rules = review, rules
        self.judged_layers = judged_layers_of(review, rules)
        self._legends = legends_of(review.measurement, self.judged_layers, rules)
        self._planned: dict[Subject, Bytes] = {}

    def next_steps(self, refused: Collection[tuple[str, ...]]) -> list[Step]:
        """Return the steps for the next trial: at most one for each subject.

        Each is the first remedy for a fault whose `Step.key` is not in `refused`.
        """
        faults = [
            finding
            for finding in self.review.findings
            if not finding.passes and finding.check in self.rules.checks
        ]
        faults.sort(key=lambda fault: (_ORDER.index(fault.check), -fault.rank))

        steps: list[Step] = []
        taken: set[Subject] = set()
        self._planned = {}
        for fault in faults:
            if fault.subject in taken:
                continue
            for remedy in self._remedies(fault):
                subjects = self._subjects_of(remedy)
                if fault.is_of_layout:  # no other step may then change what it is about
                    subjects |= {fault.subject}
                step = Step(fault, remedy, subjects)
                if step.key not in refused and not step.subjects & taken:
                    steps.append(step)
                    taken |= step.subjects
                    self._note_colors(remedy)
                    break
        return steps

    def _subjects_of(self, remedy: Remedy) -> frozenset[Subject]:
        subjects: set[Subject] = {change.subject for change in remedy}
        for legend in self._legends:
            if subjects & legend.ids:
                subjects.update(legend.layer_ids)
        return frozenset(subjects)

    def _note_colors(self, remedy: Remedy) -> None:
        """Record the colours that layers will get, for later steps to avoid."""
        for change in remedy:
            if isinstance(change, Restyle):
                name = self.judged_layers[change.subject].measured.paint.aesthetic
                if name in change.settings:
                    rgba = parse_color(change.settings[name], name)
                    self._planned[change.subject] = rgba[:3]

    def _remedies(self, fault: Finding) -> Iterator[Remedy]:
        """Yield the remedies for a fault, the least change first."""
        subject, rules = fault.subject, self.rules
        if fault.is_of_layout:
            yield from self._for_layout(fault)
        elif isinstance(subject, ScaleId):
            for legend in self._legends:
                # One with advice is about alpha or missing values, and not the palette.
                if (
                    fault.severity == SERIOUS
                    and subject in legend.ids
                    and not fault.advice
                ):
                    yield from legend.separated()
        elif not rules.allows(subject):
            return
        elif isinstance(subject, Element):
            if rules.recolor and (fault.severity == SERIOUS or rules.names(subject)):
                verdict = self.review.verdicts[subject]
                yield from _each(rethemed(subject, verdict, rules.judge))
        elif self.judged_layers[subject].is_serious:
            yield from self._off_marks_and_edges(self.judged_layers[subject])
            yield from self._for_serious(self.judged_layers[subject])
        elif self.judged_layers[subject].faults.any():
            yield from self._for_minor(self.judged_layers[subject])

    def _for_layout(self, fault: Finding) -> Iterator[Remedy]:
        """Yield remedies for texts that overlap, hide marks, are cut or are small."""
        texts = self.review.texts.get(fault.culprit or fault.subject)
        if texts is None or not self.rules.allows(texts.source):
            return
        if fault.check == "size":
            yield from () if fault.advice else enlarged(texts, self.rules.min_size)
        elif fault.check == "cropped" and texts.layer is not None:
            yield from self._for_cropped_labels(texts)
        elif fault.culprit in self.judged_layers and fault.check != "glyphs":
            yield from _each(moved(self.judged_layers[fault.culprit]))
        elif fault.check in ("overlap", "cropped"):
            if fault.check == "overlap" and "axis_text" in (texts.element or ""):
                yield from for_ticks(texts)
            yield from wrapped_title(texts)
            yield from _each(wrapped_strips(texts))
            yield from _each(wider_margins(texts) if fault.check == "cropped" else ())

    def _for_cropped_labels(self, texts: TextGroup) -> Iterator[Remedy]:
        """Yield more room and a move of the labels, the likelier remedy first."""
        in_plot = [
            text
            for layer_id, drawn_texts in self.review.measurement.layer_texts.items()
            for text in drawn_texts
            if layer_id.plot == texts.source.plot
        ]
        room, growth = more_room(texts, in_plot)
        rooms = [room] if room else []
        if texts.movable not in self.judged_layers:
            yield from rooms
            return
        judged, is_little = self.judged_layers[texts.movable], growth <= _LITTLE_ROOM
        must_move = any(
            row.culprit == texts.source and row.check in ("overlap", "hidden")
            for row in self.review.findings
        )
        if is_on_cells(judged):
            moves_first = must_move or not is_little
        else:
            moves_first = must_move and is_little and names_points(judged)
        moves = list(_each(moved(judged)))
        yield from moves + rooms if moves_first else rooms + moves

    def _off_marks_and_edges(self, judged: JudgedLayer) -> Iterator[Remedy]:
        """Yield a move for labels that are lost on points, or on the edges of bars."""
        is_label = isinstance(judged.measured.layer.geom, p9.geom_text)
        if is_label and "overlap" in self.rules.checks:
            on_edges = is_on_cells(judged) and straddles_an_edge(judged)
            if on_edges or (names_points(judged) and not judged.fails_on_background):
                yield from _each(moved(judged))

    def _for_minor(self, judged: JudgedLayer) -> Iterator[Remedy]:
        """Yield slight changes: a darker hairline, or a nearby tone."""
        if judged.is_area or judged.is_text:
            return
        verdict, is_stock = judged.verdict, not is_ours(judged.measured.layer.geom)
        is_faded = verdict.contrast < _NOTICEABLE * verdict.required
        if is_faded[judged.faults].any() or not is_stock:
            yield from _each(widened(judged))
        if judged.fails_on_background and is_stock:
            yield from self._tones(judged)

    def _for_serious(self, judged: JudgedLayer) -> Iterator[Remedy]:
        """Yield the remedies for a serious lack of contrast, by the kind of layer."""
        if judged.is_area:
            yield from self._for_areas(judged)
        elif is_ours(judged.measured.layer.geom):
            yield from _each(widened(judged))
            yield from self._tones(judged) if judged.is_one_sided else ()
            yield from _each(black_and_white(judged) if self.rules.recolor else ())
            yield from _each(reset_labels(judged))
            yield from _each(more_opaque(judged) if judged.is_text else ())
        elif judged.is_text:
            yield from _each(more_opaque(judged))
            if judged.fails_on_background and judged.is_one_sided:
                yield from self._tones(judged)
                yield from self._visible_tone(judged)
            yield from _each(relabelled(judged))
        else:
            yield from self._for_marks(judged)
        if self.rules.names(judged.layer_id):
            yield from _each(more_opaque(judged))

    def _for_areas(self, judged: JudgedLayer) -> Iterator[Remedy]:
        # A near-white turns muddy as it is darkened, where an outline keeps it.
        lightness = to_hcl(judged.measured.samples.own_ink[judged.faults, :3])[2]
        if (
            judged.fails_on_background
            and judged.is_one_sided
            and lightness.max() <= _NEAR_WHITE
        ):
            yield from self._tones(judged)
        yield from _each(edged(judged))
        yield from self._tones(judged)

    def _for_marks(self, judged: JudgedLayer) -> Iterator[Remedy]:
        """Yield the remedies for stock lines, points and borders."""
        yield from _each(widened(judged))
        # A ring keeps a white point white, where a tone would not.
        samples = judged.measured.samples
        is_white_point = (
            (samples.part == POINT) & is_white(samples.own_ink[:, :3])
        ).all()
        tone_first = (
            judged.fails_on_background and judged.is_one_sided and not is_white_point
        )
        if tone_first:
            yield from self._tones(judged)
            if self.rules.recolor:
                yield from _each(retoned_hairline(judged, self._planned))
        yield from _each(stronger_alpha_scale(judged) if self.rules.recolor else ())
        yield from _each(outlined(judged))

        # A mid-tone can read on both light and dark, though never boldly.
        lost = np.average(judged.faults, weights=samples.weight)
        if not tone_first and (judged.fails_on_background or lost > _LOST_FOR_LONG):
            yield from self._tones(judged)
        yield from self._visible_tone(judged)

    def _visible_tone(self, judged: JudgedLayer) -> Iterator[Remedy]:
        """Yield tones that do not pass, but make a serious fault a minor one."""
        if self.rules.recolor and judged.fails_on_background:
            yield from visible_tone(judged, self.judged_layers, self._planned)
            for legend in self._legends_of(judged):
                yield from legend.made_visible()

    def _tones(self, judged: JudgedLayer) -> Iterator[Remedy]:
        """Yield other tones for a layer's one colour, or for its scale."""
        if self.rules.recolor and not is_ours(judged.measured.layer.geom):
            yield from retoned(judged, self.judged_layers, self._planned)
        for legend in self._legends_of(judged):
            yield from legend.retoned()

    def _legends_of(self, judged: JudgedLayer) -> list[Legend]:
        """Return the legends that a layer takes its colours from."""
        if judged.measured.paint.source is Source.DISCRETE_SCALE or follows_scale(
            judged
        ):
            return [
                legend
                for legend in self._legends
                if judged.layer_id in legend.layer_ids
            ]
        return []


def _each(changes: Iterable[Change]) -> Iterator[Remedy]:
    """Yield each change as a remedy of its own."""
    return ([change] for change in changes)
