"""Finding the scripts and notebooks to run."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

_IMPORT = re.compile(r"(?:\bfrom\s+[\w.]+\s+import|\bimport|%run)\s[^\n#]*")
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


def _search(top: Path) -> list[Path]:
    """Return the files in a folder that import plotnine, or another such file."""
    imports = {file: _imported_names(file) for file in _code_files(top)}
    names, count = {"plotnine", "plotnine_twotone"}, 0
    while len(names) > count:
        count = len(names)
        users = [file for file, imported in imports.items() if imported & names]
        names |= {f.parent.name if f.stem == "__init__" else f.stem for f in users}
    return users


def _code_files(top: Path) -> Iterator[Path]:
    for folder, subfolders, names in os.walk(top):
        subfolders[:] = sorted(
            name for name in subfolders if _is_users(Path(folder, name))
        )
        for name in sorted(names):
            if name.endswith(_SUFFIXES) and not name.startswith("."):
                yield Path(folder, name)


def _is_users(folder: Path) -> bool:
    """Return False for a hidden folder, an environment, or installed packages."""
    is_environment = any(os.path.exists(folder / name) for name in _OF_ENVIRONMENTS)
    return not (
        folder.name.startswith(".") or folder.name in _OF_OTHERS or is_environment
    )


def _imported_names(file: Path) -> set[str]:
    """Return the words in a file's `import` and `%run` lines."""
    try:
        text = file.read_text("utf-8", "replace")
    except OSError:
        return {"plotnine"}  # so that it is reported, and not passed over
    lines = _IMPORT.findall(text.replace("\\n", "\n"))  # as a notebook's JSON has them
    return set(re.findall(r"\w+", " ".join(lines)))
