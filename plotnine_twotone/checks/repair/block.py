"""The block of code that ends a report: all that is added to a plot, to be pasted."""

from __future__ import annotations

import ast
import re
import shutil
import textwrap
from collections.abc import Iterable

import plotnine as p9

from ..edits.layout_changes import OURS
from ..findings.finding import Addition

_WIDEST = 80  # characters
_QUOTED = re.compile(r"""(?<!\w)('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")""")
_FIGURE_SIZE = re.compile(r"(?<=figure_size=)\(.*?\)")
_IMPORTS = {
    "mizani": "import mizani.breaks",
    "np": "import numpy as np",
    "pd": "import pandas as pd",
    "plot_annotation": "from plotnine.composition import plot_annotation",
}
_IMPORTS |= {name: f"from plotnine_twotone import {name}" for name in OURS}


def block(additions: Iterable[Addition]) -> str:
    """Write Python that adds to a figure named `plot`, or return "" if none is due."""
    additions = list(additions)
    # Several faults may each ask for a larger figure, and the largest serves them all.
    asked = [size for a in additions for size in _FIGURE_SIZE.findall(a.code)]
    size = str(tuple(map(max, zip(*map(ast.literal_eval, asked), strict=True))))

    by_target: dict[tuple[str, str], dict[str, bool]] = {}
    for path, operator, code, is_tried in additions:
        codes = by_target.setdefault((path, operator), {})
        codes[_FIGURE_SIZE.sub(size, code)] = is_tried

    lines = _imports([addition.code for addition in additions])
    for (path, operator), codes in by_target.items():
        lines += [f"plot{path} = (", f"    plot{path}"]
        for code, is_tried in codes.items():
            if not is_tried:
                lines.append("    # Not tried; a repair leaves this to you:")
            lines.append(filled(code, f"    {operator} "))
        lines.append(")")
    return "\n".join(lines)


def _imports(codes: list[str]) -> list[str]:
    """Return the statements that import the names in some expressions."""
    nodes = (node for code in codes for node in ast.walk(ast.parse(code)))
    names = sorted({node.id for node in nodes if isinstance(node, ast.Name)})
    lines = [_IMPORTS[name] for name in names if name in _IMPORTS]
    if of_plotnine := ", ".join(name for name in names if hasattr(p9, name)):
        line = f"from plotnine import {of_plotnine}"
        is_long = len(line) > _WIDEST
        lines.append(
            filled(f"{of_plotnine})", "from plotnine import (") if is_long else line
        )
    return lines


def filled(text: str, start: str) -> str:
    """Wrap a text to the terminal, but never within quotes, so that code still runs."""
    protected = _QUOTED.sub(lambda match: match[0].replace(" ", "\0"), text)
    lines = textwrap.fill(
        protected.replace("': ", "':\0"),
        min(shutil.get_terminal_size().columns, _WIDEST),
        initial_indent=start,
        subsequent_indent=" " * len(start),
        break_long_words=False,
        break_on_hyphens=False,
    )
    return lines.replace("\0", " ")
