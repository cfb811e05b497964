"""Wording the outcome of a repair: the changes that it keeps, and what it leaves."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ..findings.finding import SERIOUS, Finding, shown_value
from ..measuring.measurement import Measurement
from ..measuring.subjects import Element, LayerId, ScaleId, Subject
from .changes import Change, Repalette, Retheme
from .judged_layer import JudgedLayer
from .labels import halo_clogs
from .layout.labels import is_column, is_on_cells
from .layout_changes import Append, Rescale
from .objections import helped
from .plan import Step
from .trial import Outcome
from .twins import is_ours, twin_of
from .widths import is_translucent

_TO_INSIST = "To repair it all the same, name it in layers=."
_COUNTED = {
    "overlap": "overlapping text",
    "cropped": "cropped text",
    "hidden": "hidden mark",
    "glyphs": "missing glyph",
}


def advice(finding: Finding, outcome: Outcome) -> str:
    """Return the `advice` of a row of the original plot; "" if it passes.

    That is the changes which the repair has kept for it, as code or as instructions. If
    none helped, it is the reason, and what the user can do.
    """
    if finding.passes:
        return ""
    left = outcome.left.get(finding.key)
    if not helped(finding, left):
        return why_left(left or finding, outcome)

    subject, measurement = finding.subject, outcome.review.measurement
    steps = [step for step in outcome.kept if subject in step.subjects]
    own = [step for step in steps if step.fault.check == finding.check]
    # A row with no step of its own is served by that of another, such as a new palette.
    steps = own or steps or outcome.kept
    changes = _changes_of(steps, outcome)
    kinds = Repalette | Retheme | Append | Rescale
    additions = [c for c in changes if isinstance(c, kinds) and c.code()]
    is_in_plot = all(change.subject.plot == subject.plot for change in changes)
    if additions == changes and is_in_plot and isinstance(subject, Element | ScaleId):
        return " + ".join(change.code() for change in additions)
    return _instructions(changes, subject, measurement)


def changes_made(outcome: Outcome) -> Iterator[str]:
    """Yield a sentence for each kept step: the fault, and how to make the change."""
    for step in outcome.kept:
        changes = _changes_of([step], outcome)
        how = _instructions(changes, step.fault.subject, outcome.review.measurement)
        name, fault = fault_in_words(step.fault)
        yield f"{name} had {fault}. {how}"


def fault_in_words(finding: Finding) -> tuple[str, str]:
    """Return the name of what fails, and what it has, such as "2 cropped texts"."""
    name, value = finding.what, shown_value(finding.value, finding.required)
    if finding.check == "distinct":
        return name.partition(": ")[0], f"colours that look alike ({finding.where})"
    if finding.check in _COUNTED:
        plural = "s" if finding.value > 1 else ""
        return name, f"{finding.value:g} {_COUNTED[finding.check]}{plural}"
    if finding.check == "size":
        return name, f"a size of {finding.value:.3g} pt"
    return name, f"a contrast of {value}"


def why_left(finding: Finding, outcome: Outcome) -> str:
    """Say why a failing row gets no change, and what the user can do about it."""
    if finding.advice:
        return finding.advice
    subject, judged = finding.subject, None
    if finding.check == "contrast" and isinstance(subject, LayerId):
        judged = outcome.judged_layers[subject]
    if judged and judged.excused.any() and not judged.faults.any():
        is_faint = (judged.verdict.faint & judged.excused).any()
        reason = "looks faint on purpose" if is_faint else "shows as part of a shape"
        return f"Best left: it {reason}. {_TO_INSIST}"
    if finding.severity != SERIOUS and not outcome.rules.names(subject):
        text = "Best left: a reader can make it out."
        return f"{text} {_TO_INSIST}" if finding.check == "contrast" else text

    text = "No change is safe"
    if objection := outcome.undone.get(finding.key[:2]):
        text += f"; one was undone, because {objection}"
    if isinstance(subject, ScaleId):
        return (
            f"{text}. Map shape or linetype too, give each level a facet, name lines "
            "with geom_line_label, or highlight a few with scale_color_highlight."
        )
    if finding.check != "contrast":
        return f"{text}. {_layout_hint(finding, outcome)}"
    if judged is None:
        return f"{text}. Give it one colour that reads, on a plain background."
    return f"{text}. {_hint(judged)}"


def _changes_of(steps: list[Step], outcome: Outcome) -> list[Change]:
    """List the changes of some steps, adding each default scale only once."""
    added = {change.subject for step in outcome.kept for change in step.remedy}
    changes = []
    for change in (change for step in steps for change in step.remedy):
        if isinstance(change, Repalette):
            plot = change.subject.plot
            earlier = {
                n: k for n, k in change.earlier.items() if (plot, n) not in added
            }
            added.update(ScaleId(plot, name) for name in earlier)
            change = replace(change, earlier=earlier)
        changes.append(change)
    return changes


def _instructions(
    changes: list[Change], subject: Subject, measurement: Measurement
) -> str:
    """Write changes as sentences, naming their subject if it is another one."""
    sentences = []
    for change in changes:
        where, text = change.subject, change.instruction()
        if isinstance(where, ScaleId | Element):
            if len(measurement.plots) > 1 and where.plot is not None:
                text = f"In plot {where.plot}: {text}"
        elif where != subject:
            text = f"In {measurement.name(where)}: {text}"
        sentences.append(text)
    return " ".join(sentences)


def _layout_hint(finding: Finding, outcome: Outcome) -> str:
    """Suggest what the user can do about texts for which the repair found no room."""
    if finding.check == "size":
        return f"Enlarge the figure, so that they fit at {finding.required:g} pt."
    labels = None
    if isinstance(finding.culprit, LayerId):
        labels = outcome.judged_layers.get(finding.culprit)
    if labels and is_on_cells(labels):
        return (
            "Enlarge the figure, or leave out the labels that do not fit with "
            "geom_text_contrast(fit=True, overflow='hide')."
        )
    if labels and is_column(labels):
        return "If they name lines, use geom_line_label. If not, enlarge the figure."
    return (
        "Label fewer rows, enlarge the figure, or drop the most crowded labels with "
        "geom_text_contrast(repel=True, max_overlaps=3)."
    )


def _hint(judged: JudgedLayer) -> str:
    """Suggest what the user can do about a layer whose contrast was not repaired."""
    geom = judged.measured.layer.geom
    if judged.is_text and not judged.fails_on_background:
        return "Its letters touch other marks. Move them clear, as repel=True does."
    if is_translucent(judged):
        return "Raise its alpha."
    if judged.is_text and halo_clogs(judged):
        return (
            "A halo would clog its letters. Use larger ones or other colours, or let "
            "geom_text_contrast choose their tones."
        )
    if judged.is_crowded:
        return "Its marks are too close for outlines. Use other colours."
    if not (judged.is_area or is_ours(geom) or twin_of(geom)):
        return f"{type(geom).__name__} has no two-tone twin. Use other colours."
    return "Give it other colours, larger marks or a plainer background."
