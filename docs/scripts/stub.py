"""Write the layers' arguments out for editors: python docs/scripts/stub.py

The layers take their arguments as `**kwargs`, as plotnine's do, which an editor cannot
complete. `plotnine_twotone/__init__.pyi` lists them.
"""

import inspect
import textwrap
from pathlib import Path

import plotnine_twotone as tt


def parameters(layer):
    starred = False
    for p in inspect.signature(layer).parameters.values():
        if p.kind is p.KEYWORD_ONLY and not starred:
            starred = True
            yield "*"
        plain = p.default is None or isinstance(p.default, str | int | float)
        default = "" if p.default is p.empty else f"={p.default!r}" if plain else "=..."
        yield f"{'**' * (p.kind is p.VAR_KEYWORD)}{p.name}:\0Any{default}"


def stub():
    imports, classes = [], []
    for name in tt.__all__:
        thing = getattr(tt, name)
        module = thing.__module__.removeprefix(tt.__name__)
        if "__signature__" not in getattr(thing, "__dict__", {}):
            imports.append(f"from {module} import {name} as {name}")
            continue
        imports.append(f"from {module} import {name} as _{name}")
        listed = textwrap.fill(", ".join(["self", *parameters(thing)]), 80)
        body = textwrap.indent(listed.replace("\0", " "), " " * 8)
        summary = thing.__doc__.splitlines()[0]
        classes.append(
            f'class {name}(_{name}):\n    """{summary}"""\n'
            f"    def __init__(\n{body}\n    ) -> None: ...\n"
        )
    head = "# Written by `make stub`.\n# ruff: noqa\n# fmt: off"
    parts = [head, "from typing import Any", *imports, "\n__version__: str"]
    names = textwrap.fill(repr(tt.__all__), 76, subsequent_indent="    ")
    return "\n".join([*parts, f"__all__ = {names}\n", *classes])


if __name__ == "__main__":
    Path(tt.__file__).with_suffix(".pyi").write_text(stub(), "utf-8")
