"""Following advice to the letter, as a user would."""

import re
from copy import deepcopy

import mizani.breaks
import numpy as np
import pandas as pd
import plotnine as p9

import plotnine_twotone as tt

NAMES = vars(p9) | vars(tt) | {"np": np, "pd": pd, "mizani": mizani}


def followed(plot, what, advice):
    """Return a plot with the advice taken that is given on the row `what`."""
    if not advice.endswith("."):
        return _added(plot, advice.split(" + "))

    for sentence in re.split(r"(?<=\.) (?=[A-Z])", advice):
        where, verb, code = re.fullmatch(
            r"(?:In (.*?): )?(\w+) (.*)\.", sentence
        ).groups()
        code = code.removesuffix(" or more, or raise the dpi")
        code = code.removesuffix(", and no date_breaks")
        code, in_place, _ = code.partition(" in place of its scale")
        if verb == "Give":
            plot = _given(plot, code)
        elif in_place:
            plot, new = deepcopy(plot), eval(code, NAMES)
            plot.scales[plot.scales.find(new.aesthetics[0]).index(True)] = new
        elif verb == "Add" or code.startswith("scale_"):
            plot = _added(plot, [code])
        elif verb == "Map":
            plot, index = (
                deepcopy(plot),
                int(re.search(r"layer (\d+)", where or what)[1]),
            )
            mapped = code.removesuffix(" in its aes")
            plot.layers[index].mapping.update(eval(f"aes({mapped})", NAMES))
        elif verb in ("Set", "Use"):
            index = int(re.search(r"layer (\d+)", where or what)[1])
            plot = _rewritten(plot, index, code)
    return plot


def pasted(plot, printed):
    """Run the block that ends a report, with no name but `plot`, and return that."""
    names = {"plot": deepcopy(plot)}
    exec(printed.partition("to paste:\n")[2], names)
    return names["plot"]


def made_by_hand(plot, printed):
    """Make all the changes that a repair has printed: the rewrites, then the block."""
    for what, how in re.findall(
        r"^improve_\w+: (.*?) had .*?\. ([A-Z].*)", printed, re.M
    ):
        for sentence in re.split(r"(?<=\.) (?=[A-Z])", how):
            is_added = re.match(r"(Add|Use scale_\w+)\b", sentence)
            if sentence.endswith("its scale.") or not (is_added or "above" in sentence):
                plot = followed(plot, what, sentence)
    return pasted(plot, printed)


def _added(plot, parts):
    return plot + [eval(part, NAMES) for part in parts]


def _given(plot, code):
    """Give the plot's facet, or one of its scales, another argument."""
    plot = deepcopy(plot)
    name, code = re.fullmatch(r"the (\w+) (?:scale )?(.*)", code).groups()
    for argument, value in eval(f"dict({code})", NAMES).items():
        if name == "facet":
            plot.facet.labeller = p9.as_labeller(value)
        else:
            setattr(plot.scales.get_scales(name), argument, value)
    return plot


def _rewritten(plot, index, code):
    """Write a layer again, with other arguments and perhaps another geom."""
    plot = deepcopy(plot)
    old = plot.layers[index].geom
    kind = type(old)
    if twin := re.fullmatch(r"(\w+)\(\.\.\.(?:, )?(.*)\)", code):
        kind, code = getattr(tt, twin[1]), twin[2]
    written = getattr(old, "_kwargs", None) or getattr(old, "_raw_kwargs", {})
    written = {k: v for k, v in written.items() if k not in ("mapping", "data")}
    if twin and isinstance(old, p9.geom_jitter):
        written = {}
    written |= getattr(old, "own", {}) | eval(f"dict({code})", NAMES)
    new = kind(plot.layers[index].mapping, plot.layers[index]._data, **written)
    plot.layers[index] = (p9.ggplot() + new).layers[0]
    return plot
