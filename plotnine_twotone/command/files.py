"""Finding the scripts and notebooks to run."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

# It also matches plotnine_twotone, and a line of a notebook's JSON.
_IMPORTS = re.compile(rb"\b(from\s+|import\s+([\w.]+(\s+as\s+\w+)?\s*,\s*)*)plotnine")
_SUFFIXES = ".py", ".ipynb"
_OF_ENVIRONMENTS = "pyvenv.cfg", "conda-meta"
_OF_OTHERS = "site-packages", "node_modules"


def files_in(paths: Iterable[Path]) -> list[Path]:
    """Return each file that is named, and those in folders that use plotnine, once."""
    found: dict[Path, Path] = {}
    for path in paths:
        for file in _search(path) if path.is_dir() else [path]:
            found.setdefault(file.resolve(), file)
    return list(found.values())


def _search(top: Path) -> Iterator[Path]:
    for folder, subfolders, names in os.walk(top):
        subfolders[:] = sorted(
            name for name in subfolders if _is_users(Path(folder, name))
        )
        for file in sorted(Path(folder, name) for name in names):
            is_code = file.suffix in _SUFFIXES and not file.name.startswith(".")
            if is_code and _may_use_plotnine(file):
                yield file


def _is_users(folder: Path) -> bool:
    """Return False for a hidden folder, an environment, or installed packages."""
    is_environment = any(os.path.exists(folder / name) for name in _OF_ENVIRONMENTS)
    return not (
        folder.name.startswith(".") or folder.name in _OF_OTHERS or is_environment
    )


def _may_use_plotnine(file: Path) -> bool:
    try:
        # In JSON, an escaped line break stands just before the next line's first word.
        return bool(_IMPORTS.search(file.read_bytes().replace(b"\\n", b"\n")))
    except OSError:
        return True  # so that it is reported, and not passed over
