"""Running a notebook's cells in IPython, with no kernel and no front end."""

from __future__ import annotations

import json
import os
import sys
from io import BytesIO
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure

from .watcher import Watcher


def run_notebook(file: Path, watcher: Watcher) -> None:
    """Run the code cells in the notebook's folder, until one raises.

    The tags `skip-execution` and `raises-exception` work as they do in Jupyter.
    """
    cells = json.loads(file.read_text("utf-8-sig"))["cells"]
    shell = _shell()
    os.chdir(file.parent)
    for number, cell in enumerate(cells, 1):
        tags = cell.get("metadata", {}).get("tags", [])
        if cell["cell_type"] != "code" or "skip-execution" in tags:
            continue
        watcher.cell = number, "".join(cell["source"])
        # IPython only prints an error in showing a figure, and runs on.
        outcome = shell.run_cell(watcher.cell[1], store_history=True)
        if "raises-exception" not in tags:
            outcome.raise_error()
            if shell.shown_errors:
                raise shell.shown_errors[0]
        shell.shown_errors.clear()
        watcher.show_open_figures()


def _shell() -> Any:
    """Return a shell that draws what a notebook would show, and opens no window."""
    try:
        from IPython.core.interactiveshell import InteractiveShell
        from traitlets.config import Config
    except ImportError:
        raise ImportError(
            "A notebook needs IPython. Run `pip install ipython`, which is the extra "
            "plotnine-twotone[notebooks]."
        ) from None

    class Shell(InteractiveShell):
        shown_errors: list[BaseException] = []

        def enable_matplotlib(self, gui: Any = None) -> tuple[None, str]:
            return None, "agg"

        def showtraceback(self, *arguments: Any, **keywords: Any) -> None:
            self.shown_errors += filter(None, [sys.exc_info()[1]])

    config = Config({"HistoryManager": {"enabled": False}})
    shell: Any = Shell.instance(config=config)
    shell.display_formatter.active_types = shell.display_formatter.format_types
    shell.display_formatter.formatters["image/png"].for_type(Figure, _png)
    return shell


def _png(figure: Figure) -> bytes:
    figure.savefig(file := BytesIO(), format="png")
    return file.getvalue()
