"""Write the layers' arguments out for editors: python docs/scripts/stub.py

The layers take their arguments as `**kwargs`, as plotnine's do, which an editor cannot
complete. `plotnine_twotone/__init__.pyi` lists them.
"""

import inspect
import textwrap
from pathlib import Path

import plotnine_twotone as tt

HEAD = """\
# Written by `make stub`.
# ruff: noqa
# fmt: off
from collections.abc import Callable, Iterable
from typing import Any, Literal, TypeAlias
import plotnine
from plotnine.typing import DataLike
from .contrast.parse import Colors"""

ALIASES = """
_Numbers: TypeAlias = float | Iterable[float] | None
_Method: TypeAlias = Literal["auto", "WCAG", "wcag", "APCA", "apca"]
"""

# Each type, and the arguments that have it. The rest take data of any type.
TYPES = {
    # As in plotnine, the first two arguments may be swapped.
    "plotnine.aes | DataLike | None": "mapping data",
    "Colors | None": "color color1 color2 base_color background fill arrow_fill",
    "_Numbers": "alpha linewidth stroke curvature ncp lineheight nudge_x nudge_y "
    "point_padding",
    "bool": "na_rm inherit_aes raster se fullrange smooth repel parse fit",
    "bool | dict[str, bool] | None": "show_legend",
    "float": "rim min_contrast linemitre level span fatten text_size "
    "legend_fill_ratio box_padding min_size",
    "float | None": "contrast aspect_ratio max_distance min_segment_length "
    "segment_size segment_alpha",
    "int": "n digits",
    "int | None": "rim_under max_overlaps",
    "str | None": "formula format_string unit data_unit",
    "dict[str, Any] | None": "method_args adjust_text kde_params",
    "plotnine.arrow | Literal[False] | None": "arrow",
    "Callable[..., Any] | None": "fun",
    "_Method | None": "method_contrast",
    'Literal["butt", "round", "square", "projecting"]': "lineend",
    'Literal["round", "mitre", "miter", "bevel"]': "linejoin",
    'Literal["upper", "lower"] | None': "origin",
    'Literal["pixels", "map"] | None': "coordinates",
    'Literal["auto"] | bool': "halo",
    'Literal["swap"] | bool': "recolor",
    'Literal["show", "hide"]': "overflow",
    'Literal["auto", "end", "start"] | float': "at",
    'Literal["pt", "mm"]': "size_unit",
    # A stat's own `style`, as in stat="sina", goes by the same name.
    'Literal["auto", "split", "rimmed"] | str': "style",
}
TYPE_OF = {name: kind for kind, names in TYPES.items() for name in names.split()}
# Where a name means something else in one layer.
TYPE_IN_LAYER = {
    ("geom_step_dual", "direction"): 'Literal["hv", "vh", "mid"]',
    ("geom_text_contrast", "direction"): 'Literal["both", "x", "y"]',
    ("geom_text_contrast", "method"): "_Method | str",
    ("geom_label_contrast", "direction"): 'Literal["both", "x", "y"]',
    ("geom_label_contrast", "method"): "_Method | str",
}
GLUE = "\0"  # a space at which a line may not break


def parameters(layer):
    starred = False
    for parameter in inspect.signature(layer).parameters.values():
        name = parameter.name
        if parameter.kind is parameter.VAR_KEYWORD:
            yield f"**{name}:{GLUE}Any"
            continue
        if parameter.kind is parameter.KEYWORD_ONLY and not starred:
            starred = True
            yield "*"
        kind = TYPE_IN_LAYER.get((layer.__name__, name), TYPE_OF.get(name, "Any"))
        yield f"{name}: {kind}{default_of(parameter)}".replace(" ", GLUE)


def default_of(parameter):
    if parameter.default is parameter.empty:
        return ""
    if parameter.default is None or isinstance(parameter.default, str | int | float):
        return f"={parameter.default!r}"
    return "=..."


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
        body = textwrap.indent(listed.replace(GLUE, " "), " " * 8)
        summary = thing.__doc__.splitlines()[0]
        classes.append(
            f'class {name}(_{name}):\n    """{summary}"""\n'
            f"    def __init__(\n{body}\n    ) -> None: ...\n"
        )
    names = textwrap.fill(repr(tt.__all__), 76, subsequent_indent="    ")
    parts = [HEAD, *imports, ALIASES, "__version__: str", f"__all__ = {names}\n"]
    return "\n".join([*parts, *classes])


if __name__ == "__main__":
    Path(tt.__file__).with_suffix(".pyi").write_text(stub(), "utf-8")
