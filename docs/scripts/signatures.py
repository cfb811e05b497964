"""A griffe extension that gives the API reference each layer's real signature."""

import inspect

import griffe

import plotnine_twotone as tt


class Signatures(griffe.Extension):
    def on_class_members(self, *, cls, **_):
        if cls.name in tt.__all__:
            parameters = [
                griffe.Parameter(
                    "self", kind=griffe.ParameterKind.positional_or_keyword
                )
            ]
            for p in inspect.signature(getattr(tt, cls.name)).parameters.values():
                plain = p.default is None or isinstance(p.default, str | int | float)
                default = (
                    None
                    if p.default is p.empty
                    else repr(p.default)
                    if plain
                    else "..."
                )
                kind = griffe.ParameterKind(p.kind.description)
                parameters.append(griffe.Parameter(p.name, kind=kind, default=default))
            cls.set_member(
                "__init__",
                griffe.Function("__init__", parameters=griffe.Parameters(*parameters)),
            )
