"""The rows of `check_figure` as a short list, in plain text and in HTML."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from html import escape

from ..findings.finding import SERIOUS, Addition, Finding, naming_pages
from ..measuring.drawn_text import Box
from ..repair.block import block, filled
from ..rules import RULES

_MOST_MINOR, _MOST_PAIRS = 6, 4
_TO_PASTE = "All that the advice adds, to paste:"


@dataclass(frozen=True)
class Entry:
    """One item of the list: a failing row, or all the failing pairs of one palette."""

    name: str
    headline: str
    where: str
    advice: list[str]
    additions: list[Addition]
    boxes: Sequence[Box]
    pages: Sequence[str]
    is_serious: bool

    def details(self, indent: str) -> list[str]:
        """Return the lines that say where it is and what to do, to fit the terminal."""
        lines = [filled(self.where, f"{indent}Where: ")] if self.where else []
        for advice in self.advice:
            lines.append(filled(advice, indent + ("Add " if _is_code(advice) else "")))
        return lines


class Listing:
    """The failures among some findings, the serious ones first.

    Parameters
    ----------
    strict
        Give minor failures in full too.
    """

    def __init__(self, findings: Sequence[Finding], strict: bool = False) -> None:
        entries = sorted(_entries(findings), key=lambda entry: not entry.is_serious)
        self.in_full = _said_once([e for e in entries if e.is_serious or strict])
        """The entries that are numbered, from 1."""
        minor = [entry.headline for entry in entries[len(self.in_full) :]]
        if len(minor) > _MOST_MINOR:
            minor[_MOST_MINOR - 1 :] = [f"and {len(minor) - _MOST_MINOR + 1} more"]
        self._in_brief = minor

        serious = sum(e.is_serious for e in entries)
        passes = sum(row.passes for row in findings)
        self._opening = _opening(serious, len(entries) - serious, passes)
        self._closing = f"{passes} of {len(findings)} checks pass." if entries else ""
        self._block = block(a for entry in self.in_full for a in entry.additions)

    def text(self) -> str:
        """Return lines that fit the terminal."""
        lines = [self._opening]
        for number, entry in enumerate(self.in_full, 1):
            lines += ["", filled(entry.headline, f"{number}. ")]
            lines += entry.details(" " * len(f"{number}. "))
        if self.in_full:
            lines.append("")
            if self._in_brief:
                lines.append("Minor:")
        lines += [filled(headline, "- ") for headline in self._in_brief]
        if self._closing:
            lines.append(filled(self._closing, ""))
        if self._block:
            lines += ["", _TO_PASTE, "", self._block]
        return "\n".join(lines)

    def html(self) -> str:
        """Return the same list, in the colours of whatever page it is put in."""
        parts = [f"<p><b>{escape(self._opening)}</b></p>"]
        if self.in_full:
            parts.append(f"<ol>{''.join(map(_list_item, self.in_full))}</ol>")
        if self._in_brief:
            items = "".join(f"<li>{escape(line)}</li>" for line in self._in_brief)
            parts.append(f"{'<p>Minor:</p>' if self.in_full else ''}<ul>{items}</ul>")
        parts.append(f"<p>{escape(self._closing)}</p>")
        if self._block:
            parts.append(f"<p>{_TO_PASTE}</p><pre>{escape(self._block)}</pre>")
        return "".join(parts)


def _said_once(entries: list[Entry]) -> list[Entry]:
    """Refer to the first entry whose advice for a whole composition others repeat."""
    result, advice = [], [entry.advice for entry in entries]
    for index, entry in enumerate(entries):
        first = advice.index(entry.advice)
        if first < index and entry.advice[0].endswith("with &."):
            entry = replace(
                entry, advice=[f"The change for {entries[first].name} mends it too."]
            )
        result.append(entry)
    return result


def _opening(serious: int, minor: int, passes: int) -> str:
    if serious:
        counts = f"{serious} serious" + (f" and {minor} minor" if minor else "")
        return f"{counts} finding{'s' if serious + minor > 1 else ''}."
    if minor:
        return f"Nothing serious, and {minor} minor finding{'s' if minor > 1 else ''}."
    return f"All {passes} checks pass."


def _entries(findings: Sequence[Finding]) -> Iterator[Entry]:
    groups: dict[object, list[Finding]] = {}
    for row in findings:
        if not row.passes:
            groups.setdefault(row.group, []).append(row)

    for rows in groups.values():
        rows.sort(key=lambda row: row.worst_first)
        worst, rule = rows[0], RULES[rows[0].check]
        words = rule.headline(rows) if rule.headline else f"has {rule.complaint(worst)}"
        locations = [row.where for row in rows[:_MOST_PAIRS]]
        if len(rows) > _MOST_PAIRS:
            locations.append(f"and {len(rows) - _MOST_PAIRS} more")
        as_bad = [row for row in rows if row.severity == worst.severity]
        yield Entry(
            name=worst.name,
            headline=f"{worst.check}: {worst.name} {words}{naming_pages(worst.pages)}",
            where="; ".join(locations),
            advice=list(dict.fromkeys(row.advice for row in as_bad)),
            additions=[found for row in as_bad for found in row.additions],
            boxes=worst.boxes or list(filter(None, [worst.box])),
            pages=worst.pages,
            is_serious=worst.severity == SERIOUS,
        )


def _is_code(advice: str) -> bool:
    """Return True for code to add to the plot. Other advice ends in a full stop."""
    return not advice.endswith(".")


def _list_item(entry: Entry) -> str:
    lines = [f"<b>{escape(entry.headline)}</b>"]
    if entry.where:
        lines.append(f"Where: {escape(entry.where)}")
    for advice in entry.advice:
        code = f'Add <code style="white-space:normal">{escape(advice)}</code>'
        lines.append(code if _is_code(advice) else escape(advice))
    return f'<li style="margin-bottom:0.6em">{"<br>".join(lines)}</li>'
