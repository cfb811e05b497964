"""The process that runs one file: `python -m ... RESULTS FILE WORDS`.

WORDS are the command's own, and RESULTS is the file that it will read.
"""

from __future__ import annotations

import runpy
import sys
import traceback
from pathlib import Path

from .arguments import parse
from .notebook import run_notebook
from .watcher import Watcher


def run(channel: str, name: str, *words: str) -> None:
    """Run a script as `python` does, or a notebook as Jupyter does, and watch it."""
    watcher = Watcher(Path(name), parse(words), Path(channel))
    watcher.install()
    file = Path(name).resolve()
    sys.argv, sys.path[0] = [name], str(file.parent)
    try:
        if file.suffix == ".ipynb":
            run_notebook(file, watcher)
        else:
            runpy.run_path(str(file), run_name="__main__")
    except Exception as error:
        innermost_first = reversed(list(traceback.walk_tb(error.__traceback__)))
        watcher.report_error(watcher.place(innermost_first)[0], error)


if __name__ == "__main__":
    run(*sys.argv[1:])
