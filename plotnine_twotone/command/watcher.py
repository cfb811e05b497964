"""Checking each figure that a running file saves or shows.

Only the process that runs a file is patched. All ways to save or show a plot first call
its `draw`, where the plot is noted, and then matplotlib, where it is checked.
"""

from __future__ import annotations

import ast
import linecache
import os
import re
import sys
import traceback
import warnings
from argparse import Namespace
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import wraps
from pathlib import Path
from types import FrameType
from typing import Any
from weakref import WeakKeyDictionary

import matplotlib.pyplot as plt
from matplotlib.backend_bases import FigureCanvasBase
from matplotlib.figure import Figure
from plotnine import ggplot, theme
from plotnine.composition import Compose

from .._compat import plots_in
from ..checks.assert_readable import failures, read_ignored
from ..checks.measuring.measurement import Plot
from ..checks.measuring.randomness import repeatable
from ..checks.measuring.saving import pages_behind
from ..checks.names import subjects_named
from ..checks.options import Options
from ..checks.reporting.report import numbered_faults
from ..contrast.pages import Pages
from .arguments import is_number, options_of
from .results import Result

_SKIP = re.compile(r"#\s*twotone:\s*skip")
_CHECKS = "plotnine_twotone.checks."


class Watcher:
    """Writes a `Result` for each figure of one file.

    Parameters
    ----------
    file
        The script or the notebook, as the user has named it.
    arguments
        The command's.
    channel
        The file to which results are added.
    """

    def __init__(self, file: Path, arguments: Namespace, channel: Path) -> None:
        self._name, self._path = str(file), str(file.resolve())
        self._arguments, self._channel = arguments, channel
        self._options = options_of(arguments)
        self._plots: WeakKeyDictionary[Figure, Plot] = WeakKeyDictionary()
        self._is_drawing = False
        self.cell: tuple[int, str] | None = None
        """The number and the code of the notebook's cell that is running."""

    def install(self) -> None:
        """Patch plotnine and matplotlib, for the rest of this process."""
        plt.switch_backend("agg")
        for owner, name, replacement in (
            (ggplot, "draw", self._noting(ggplot.draw)),
            (Compose, "draw", self._noting(Compose.draw)),
            (
                FigureCanvasBase,
                "print_figure",
                self._checking(FigureCanvasBase.print_figure),
            ),
            (Figure, "show", lambda figure, warn=True: self._check(figure)),
            (plt, "show", lambda *_, **__: self.show_open_figures()),
            (plt, "switch_backend", lambda name: None),
        ):
            setattr(owner, name, replacement)

    def show_open_figures(self) -> None:
        """Check and close the figures that pyplot would show."""
        for number in plt.get_fignums():
            self._check(plt.figure(number))
        plt.close("all")

    def place(self, stack: Iterable[tuple[FrameType, int]]) -> tuple[str, str]:
        """Return the place and the code in the file of a stack, innermost first."""
        if self.cell:
            return f"{self._name}:cell {self.cell[0]}", self.cell[1]
        for frame, line in stack:
            if frame.f_code.co_filename == self._path:
                return f"{self._name}:{line}", _statement_at(self._path, line)
        return self._name, ""

    def report_error(self, place: str, error: BaseException, cause: str = "") -> None:
        """Tell the command of an error."""
        words = "".join(traceback.format_exception_only(error)).strip()
        Result(place, error=cause + words).append_to(self._channel)

    def _noting(self, draw: Callable[..., Figure]) -> Callable[..., Figure]:
        @wraps(draw)
        def noted(plot: Plot, *, show: bool = False) -> Figure:
            # The parts of a composition are no figures, nor are the trials of a check.
            if self._is_drawing or _is_within_checks():
                return draw(plot, show=show)
            undrawn, self._is_drawing = repeatable(plot), True
            try:
                figure = draw(plot)
            finally:
                self._is_drawing = False
            self._plots[figure] = undrawn
            if show:
                self._check(figure)
            return figure

        return noted

    def _checking(self, save: Callable[..., Any]) -> Callable[..., Any]:
        @wraps(save)
        def checked(
            canvas: FigureCanvasBase,
            filename: Any,
            dpi: Any = None,
            *rest: Any,
            **keywords: Any,
        ) -> Any:
            saved = save(canvas, filename, dpi, *rest, **keywords)
            dpi = dpi or plt.rcParams["savefig.dpi"]
            self._check(canvas.figure, filename, dpi, _paper_of(filename, keywords))
            return saved

        return checked

    def _check(
        self,
        figure: Figure,
        file: object = None,
        dpi: Any = "figure",
        paper: Any = None,
    ) -> None:
        """Check a figure that a plot has drawn, at its present size.

        `file`, `dpi` and `paper` are the name, the dpi and any opaque colour of a save.
        """
        if figure not in self._plots:
            return
        place, code = self.place(traceback.walk_stack(sys._getframe()))
        if _SKIP.search(code):
            return
        width, height = figure.get_size_inches().tolist()
        dpi = figure.dpi if dpi == "figure" else dpi
        name = os.path.basename(file) if isinstance(file, str | Path) else "a figure"
        description = f"{name}, {width:.3g} x {height:.3g} in at {dpi:g} dpi"

        plot, size = self._plots[figure], theme(figure_size=(width, height), dpi=dpi)
        try:
            resized = plot + size if isinstance(plot, ggplot) else plot & size
            options = self._options
            if paper is not None and pages_behind(plot, options.pages):
                options = replace(options, pages=Pages.read("facecolor", paper))
            self._result(resized, options, place, description).append_to(self._channel)
        except Exception as error:
            self.report_error(place, error, f"{name} could not be checked. ")

    def _result(
        self, plot: Plot, options: Options, place: str, description: str
    ) -> Result:
        plots, arguments = plots_in(plot), self._arguments
        ignored = read_ignored([x for x in arguments.ignore if not is_number(x)], plots)
        for index in filter(is_number, arguments.ignore):
            ignored |= subjects_named(int(index), plots)

        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            report = failures(plot, options, ignored, arguments.strict, "the check")
            html = report._repr_html_() if report is not None and arguments.html else ""
        faults = [] if report is None else numbered_faults(report)
        # plotnine's warnings are about the data. Ours say what could not be judged.
        texts = (str(w.message) for w in caught if w.category is UserWarning)
        return Result(
            place,
            description,
            findings=[[fault.headline, *fault.details("    ")] for fault in faults],
            warnings=list(dict.fromkeys(t for t in texts if t.startswith("the check"))),
            html=html or "",
        )


def _statement_at(path: str, line: int) -> str:
    """Return all the lines of the simple statement that a line of a script is in."""
    lines = linecache.getlines(path)
    for node in ast.walk(ast.parse("".join(lines))):
        is_simple = isinstance(node, ast.stmt) and not hasattr(node, "body")
        if is_simple and node.lineno <= line <= node.end_lineno:  # type: ignore[attr-defined]
            return "".join(lines[node.lineno - 1 : node.end_lineno])  # type: ignore[attr-defined]
    return ""


def _paper_of(file: object, keywords: dict[str, Any]) -> Any:
    """Return the colour that a save puts behind a transparent figure, or None."""
    color = keywords.get("facecolor")
    if color is not None and str(color).lower() not in ("auto", "none"):
        return color
    kind = keywords.get("format") or str(file).rpartition(".")[2]
    return "white" if kind.lower() in ("jpg", "jpeg") else None


def _is_within_checks() -> bool:
    """Return True if one of this package's checks is running."""
    frames = traceback.walk_stack(sys._getframe())
    return any(f.f_globals.get("__name__", "").startswith(_CHECKS) for f, _ in frames)
