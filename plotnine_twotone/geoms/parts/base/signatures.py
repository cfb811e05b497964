"""Signatures that spell out the `**kwargs` of a layer, for `help` and editors."""

from __future__ import annotations

import re
from inspect import Parameter, Signature, signature
from typing import Any

import plotnine
from plotnine.geoms.geom import geom

_OF_ALL_LAYERS = {"inherit_aes": True, "show_legend": None, "raster": False}


class LayerSignature:
    """A `__signature__` descriptor, so that a subclass gets a signature of its own."""

    def __get__(self, instance: object, owner: type[geom]) -> Signature:
        defaults = _defaults(owner)
        named = _declared_parameters(owner)
        for name in getattr(owner, "POSITIONAL", ()):
            kind = Parameter.POSITIONAL_OR_KEYWORD
            named.append(Parameter(name, kind, default=defaults[name]))

        # The docstring's order comes first, since it groups related parameters.
        names = [
            *_documented_names(owner),
            *sorted(owner.REQUIRED_AES),
            *owner.DEFAULT_AES,
            *owner.DEFAULT_PARAMS,
            *_OF_ALL_LAYERS,
        ]
        taken = {parameter.name for parameter in named}
        keywords = [
            Parameter(name, Parameter.KEYWORD_ONLY, default=defaults.get(name))
            for name in dict.fromkeys(names)
            if name not in taken
        ]
        rest = Parameter("kwargs", Parameter.VAR_KEYWORD)
        return Signature([*named, *keywords, rest])


def _declared_parameters(layer: type[geom]) -> list[Parameter]:
    """Return the named parameters of `__init__`, without their annotations."""
    _self, *declared = signature(layer.__init__).parameters.values()
    return [
        parameter.replace(annotation=Parameter.empty)
        for parameter in declared
        if parameter.kind not in (Parameter.VAR_POSITIONAL, Parameter.VAR_KEYWORD)
    ]


def _defaults(layer: type[geom]) -> dict[str, Any]:
    """Return the defaults of a layer's aesthetics and parameters, and its stat's."""
    stat = layer.DEFAULT_PARAMS["stat"]
    if isinstance(stat, str):
        stat = getattr(plotnine, f"stat_{stat}", None)
    of_stat = getattr(stat, "DEFAULT_PARAMS", {})
    return {**_OF_ALL_LAYERS, **of_stat, **layer.DEFAULT_AES, **layer.DEFAULT_PARAMS}


def _documented_names(layer: type[geom]) -> list[str]:
    """Return the names in the Parameters section of a layer's docstring."""
    section = (layer.__doc__ or "").partition("Parameters\n")[2].partition("\n\n")[0]
    entries = re.findall(r"^(\w+(?:, \w+)*)", section, re.MULTILINE)
    return [name for entry in entries for name in entry.split(", ")]
