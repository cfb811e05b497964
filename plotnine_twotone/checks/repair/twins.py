"""Finding our twin of a stock geom, and the arguments that keep the stock look."""

from __future__ import annotations

from importlib import import_module
from numbers import Real
from typing import TYPE_CHECKING

import plotnine as p9

from ..._compat import stat_name
from ..code import Code, Settings, as_code
from ..measuring.paint import mapped_aesthetics
from ..measuring.spots import BORDER, LINE
from .case import Case
from .changes import Swap, shared_parameters

if TYPE_CHECKING:
    from plotnine.geoms.geom import geom as Geom
    from plotnine.layer import layer as Layer

_PACKAGE = __name__.partition(".")[0]
_DRAWING = {"setup_data", "draw_layer", "draw_panel", "draw_group", "draw_unit"}


def is_ours(geom: Geom) -> bool:
    """Tell this package's geoms, and subclasses of them."""
    return any(kind.__module__.startswith(_PACKAGE) for kind in type(geom).__mro__)


def twin_of(geom: Geom) -> type[Geom] | None:
    """Return our class that draws what a stock geom does, or None.

    `geom_jitter`, say, draws as `geom_point` does.
    """
    if is_ours(geom):
        return None
    package = import_module(_PACKAGE)
    for kind in type(geom).__mro__:
        is_text = kind in (p9.geom_text, p9.geom_label)
        name = kind.__name__ + ("_contrast" if is_text else "_dual")
        if kind.__module__.startswith("plotnine.") and name in package.__all__:
            twin: type[Geom] = getattr(package, name)
            return twin
        if _DRAWING & vars(kind).keys():
            break
    return None


def swap(case: Case, twin: type[Geom], settings: Settings) -> Swap:
    """Return the change to a twin that has these settings, and else the stock look."""
    layer = case.measured.layer
    stock = layer.geom
    kept = {
        name: value
        for name, value in shared_parameters(stock, twin).items()
        if name in ("lineend", "linejoin") and value != twin.DEFAULT_PARAMS[name]
    }

    of_layer: Settings = {}
    stat = stat_name(layer.stat).removeprefix("stat_")
    if stat != twin.DEFAULT_PARAMS["stat"]:
        of_layer["stat"] = stat
    position = stock.DEFAULT_PARAMS.get("position", "identity")
    is_default = type(layer.position).__name__ == f"position_{position}"
    if position == "jitter" and is_default:
        of_layer["position"] = _jitter(layer)
    elif position != "identity" and is_default:
        of_layer["position"] = position
    return Swap(case.place, twin, kept | settings, of_layer)


def _jitter(layer: Layer) -> Code:
    """Write the position that `geom_jitter` makes of its own arguments."""
    params = layer.position.params
    given = {name: value for name, value in params.items() if isinstance(value, Real)}
    return Code(f"position_jitter({as_code(given)})")


def stock_defaults(case: Case, twin: type[Geom]) -> Settings | None:
    """Return the aesthetics that a dual line needs to look as the stock one did.

    Returns None if there are none that would.
    """
    layer, parts = case.measured.layer, case.measured.spots.part
    stock = layer.geom
    mapped = mapped_aesthetics(layer)
    settings = {
        name: stock.DEFAULT_AES[name]
        for name in ("color", "size", "fill")
        if name in stock.DEFAULT_AES
        and name not in mapped | stock.aes_params.keys()
        and stock.DEFAULT_AES[name] != twin.DEFAULT_AES[name]
    }

    # A stock shape gives `alpha` to its fill alone, and a stock line on a map to the
    # line. Our twins give it to the line exactly if there is no fill.
    if isinstance(stock, p9.geom_map) and (parts == LINE).all():
        settings.pop("fill", None)
        if "fill" in mapped:
            return None
        if "fill" in stock.aes_params:
            settings["fill"] = None
    is_unfilled = (parts == BORDER).all() and not case.measured.spots.fill[:, 3].any()
    if is_unfilled and "alpha" in mapped:
        return None
    if is_unfilled and stock.aes_params.get("alpha", 1) not in (0, 1):
        settings["alpha"] = 1
    return settings
