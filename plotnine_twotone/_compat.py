"""All that depends on the version or the insides of plotnine, with the reasons."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from copy import copy, deepcopy
from dataclasses import dataclass
from functools import partial
from operator import attrgetter
from typing import TYPE_CHECKING, Any, Generic, TypeVar, cast

import pandas as pd
import plotnine
from plotnine import ggplot
from plotnine.composition import Compose
from plotnine.exceptions import PlotnineError
from plotnine.facets.layout import Layout
from plotnine.geoms.geom import geom
from plotnine.geoms.geom_text import do_adjust_text
from plotnine.layer import add_group, layer
from plotnine.mapping.evaluation import evaluate
from plotnine.scales.scale_discrete import scale_discrete

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.axes import Axes
    from matplotlib.transforms import Bbox

IS_0_15 = hasattr(geom, "to_layer")

LAYER_PARAMS: dict[str, Any] = {
    "stat": "identity",
    "position": "identity",
    "na_rm": False,
}
"""0.15 does not inherit `DEFAULT_PARAMS`, so each of our classes lists them all."""

_STAT_VALUES = {
    "method": "lm ols wls rlm glm gls lowess loess mavg gpr density counts "
    "dotdensity histodot",
    "style": "full left right left-right right-left",
}

_RC_OWNERS = {"plot": "figure", "panel": "axes"}

T = TypeVar("T")


class Shared(Generic[T]):
    """Holds a value that copies of a plot share. Each `+` copies the whole plot."""

    def __init__(self, value: T) -> None:
        self.value = value

    def __deepcopy__(self, memo: dict[int, object]) -> Shared[T]:
        return self


def built(plot: ggplot) -> Any:
    """Return what holds the layers and layout of a drawn plot.

    0.15 builds the plot in place; 0.16 builds a copy.
    """
    return getattr(plot, "built", plot)


def panel_axes(drawn: ggplot) -> list[Axes]:
    """Return the axes of a drawn plot's panels, without a grid's unused places."""
    return list(drawn.axs[: len(built(drawn).layout.panel_params)])


def plots_in(plot: Any) -> list[ggplot]:
    """Return the plots of a composition in order, or a plot alone."""
    return (
        [plot]
        if isinstance(plot, ggplot)
        else [p for item in plot for p in plots_in(item)]
    )


def paths_in(plot: Any) -> list[str]:
    """Return the subscripts that reach each of `plots_in`, such as "[1][0]"."""
    if isinstance(plot, ggplot):
        return [""]
    return [f"[{i}]{path}" for i, item in enumerate(plot) for path in paths_in(item)]


def undrawn_copy(plot: Any) -> Any:
    """Return a copy that draws on a figure of its own.

    On 0.15, the copy of a plot that has been drawn shares its figure, and all copies
    share the record of their last build.
    """
    result = deepcopy(plot)
    for part in (result, *plots_in(result)):
        for leftover in ("figure", "axs", "_gridspec"):
            vars(part).pop(leftover, None)
        if hasattr(part, "_build_objs"):
            part._build_objs = copy(part._build_objs)
    return result


def adjust_text(
    texts: list[Any],
    ax: Axes,
    options: dict[str, Any],
    color: str,
    size: float,
    zorder: float,
) -> None:
    """Move texts as `geom_text` does, with arrows of this colour and head size.

    plotnine's helper is not documented, but a copy of its defaults would drift.
    """
    do_adjust_text(texts, ax, options, color, size, zorder)


def stat_name(stat: object) -> str:
    """Return the class name of a stat, however it is given."""
    if isinstance(stat, str):
        return "stat_" + stat.removeprefix("stat_")
    return (stat if isinstance(stat, type) else type(stat)).__name__


def stat_takes(stat: Any, name: str, value: Any) -> bool:
    """Return True if a geom's keyword is meant for its stat.

    On 0.16, `stat_x(geom=...)` does not tell the geom its stat, so the value must.
    """
    if stat is None:
        return not IS_0_15 and (callable(value) or value in _STAT_VALUES[name].split())
    stat = getattr(plotnine, stat_name(stat), stat)
    return isinstance(stat, str) or name in stat.DEFAULT_PARAMS


def replace_geom(old: layer, new: geom) -> None:
    """Give a layer another geom, which has been made with its mapping and data."""
    new.params["stat"] = old.stat
    old.geom, old.mapping, old._data = new, new.mapping, new.data


def own_data(of: layer) -> Any:
    """Return the data that a layer was given, for which plotnine has no getter."""
    return of._data


def set_own_data(of: layer, data: Any) -> None:
    """Give a layer other data, or another function that returns them."""
    of._data = data


def hooked(plain: layer) -> layer:
    """Return the layer of one of our geoms, made to call its `before_stat`.

    It calls its `after_position` too, if it has one.
    """
    plain.__class__ = _HookedLayer
    return plain


class _HookedLayer(layer):
    """Shows its geom the plot and the whole mapping, which plotnine never does.

    On 0.15 it also splits groups by mapped tone colours. That version only groups
    by aesthetics that have a scale, so it would join lines of different `color1`,
    and lose the colour in a stat.
    """

    data: pd.DataFrame

    def setup(self, plot: ggplot) -> None:
        super().setup(plot)
        if getattr(self.geom, "NAMES_MARKS", False):
            for earlier in list(plot.layers)[: plot.layers.index(self)]:
                vars(earlier)["compute_aesthetics"] = partial(_keeping_rows, earlier)

    def compute_aesthetics(self, plot: ggplot) -> None:
        self.unmapped = self.data
        # 0.16 numbers groups by the order of the mapping. A pattern is not to upset it.
        if "pattern" in self.mapping:
            self.mapping["pattern"] = self.mapping.pop("pattern")
        super().compute_aesthetics(plot)
        tones = [c for c in ("color1", "color2", "base_color") if c in self.data]
        if IS_0_15 and tones and len(self.data) and "group" not in self.mapping:
            keys = self.data[["group", *tones]].astype(dict.fromkeys(tones, str))
            groups = keys.groupby(list(keys), dropna=False).ngroup() + 1
            self.data["group"] = pd.Series(groups, dtype=int)
        self.geom.before_stat(self, plot)  # type: ignore[attr-defined]
        del self.unmapped

    def compute_position(self, layout: Layout) -> None:
        super().compute_position(layout)
        if hasattr(self.geom, "after_position"):
            self.data = self.geom.after_position(self.data)


def grouped_by(data: pd.DataFrame, aesthetic: str) -> pd.DataFrame:
    """Split a layer's automatic groups by an aesthetic of ours, as only 0.16 does.

    Groups that the user has mapped differ from the automatic ones, and are kept.
    """
    if not IS_0_15 or not len(data) or not {aesthetic, "group"} <= set(data):
        return data
    automatic = add_group(data.drop(columns="group"))["group"]
    groups = (
        data.groupby(["group", aesthetic], dropna=False, observed=True).ngroup() + 1
    )
    splits = groups.nunique() > data["group"].nunique()
    return (
        data.assign(group=groups)
        if splits and automatic.equals(data["group"])
        else data
    )


def _keeping_rows(of: layer, plot: ggplot) -> None:
    """Evaluate a layer's aesthetics this once, and keep its rows for `mapped_values`.

    plotnine drops them, and with them the values that it turns into numbered groups.
    """
    del vars(of)["compute_aesthetics"]
    rows = of.data
    of.compute_aesthetics(plot)
    vars(of)["unmapped"] = rows


def watch_drawing(of: layer) -> None:
    """Make an undrawn layer keep what it adds to the axes, for `artists_of`.

    plotnine keeps no such record, and a zorder does not tell for other packages' geoms.
    """
    of.__class__ = type("layer", (_WatchedLayer, type(of)), {})


class _WatchedLayer(layer):
    def draw(self, layout: Layout, coord: Any) -> None:
        earlier = {artist for ax in layout.axs for artist in ax.get_children()}
        self.had_rows = len(self.data) > 0
        super().draw(layout, coord)
        self.artists = [
            [artist for artist in ax.get_children() if artist not in earlier]
            for ax in layout.axs
        ]


def artists_of(drawn: layer) -> list[list[Artist]]:
    """Return what a layer has added to each panel, after `watch_drawing`."""
    # A plot with no layers gets a blank one as it is built.
    is_blank = isinstance(drawn.geom, plotnine.geom_blank)
    return [] if is_blank else cast("_WatchedLayer", drawn).artists


def had_rows(drawn: layer) -> bool:
    """Return True if a watched layer had rows before missing values were dropped."""
    return bool(getattr(drawn, "had_rows", False))


def lowest_zorder(drawn: layer) -> float:
    """Return the lowest zorder that plotnine gives the marks of a layer.

    It adds 0.9, divided by the group's number, to that of a violin. With no groups that
    number is -1.
    """
    is_violin = isinstance(drawn.geom, plotnine.geom_violin) and len(drawn.data)
    is_lowered = is_violin and drawn.data["group"].min() < 0
    return drawn.zorder - 0.9 if is_lowered else drawn.zorder


def highest_zorder(drawn: layer) -> float:
    """Return a zorder that is over all the marks of a layer, and under the next's."""
    return drawn.zorder + 0.95


def is_stripes(of: geom) -> bool:
    """Return True for the geom of `annotation_stripes`, which is not exported."""
    return type(of).__module__ == plotnine.annotation_stripes.__module__


def mapped_values(of: layer, plot: ggplot, aesthetic: str, expression: Any) -> Any:
    """Evaluate a mapping for the rows of a layer, during a geom's `before_stat`.

    The layer is the geom's own or, if that `NAMES_MARKS`, an earlier one.
    Returns None if the layer's data lack the variable, or if a stat computes it.
    """
    starting = plotnine.aes(**{aesthetic: expression})._starting
    rows = of.unmapped.sort_values("PANEL", kind="mergesort")  # type: ignore[attr-defined]
    try:
        return evaluate(starting, rows, plot.environment).get(aesthetic)
    except PlotnineError:
        return None


def panel_fills(
    theme: plotnine.theme, elements: Iterable[str] = ("plot", "panel")
) -> list[Any]:
    """Return the fills behind a panel's marks, or some of them, from the page upwards.

    Themes built on matplotlib styles keep theirs in `rcParams`.
    """
    fills = []
    for element in elements:
        name, setting = f"{element}_background", _RC_OWNERS[element]
        if not theme.themeables.is_blank(name):
            fill = theme.rcParams.get(f"{setting}.facecolor", "white")
            fills.append(theme.getp((name, "facecolor"), fill))
    return fills


def legend_key_fills(theme: plotnine.theme) -> list[Any]:
    """Return the fills behind the marks in legend keys, from the page upwards.

    A key that has no fill of its own inherits the panel's.
    """
    fills = []
    for name in ("plot_background", "legend_background", "legend_key"):
        if not theme.themeables.is_blank(name):
            fills.append(theme.getp((name, "facecolor"), None))
    return fills


def has_plain_palette(scale: scale_discrete) -> bool:
    """Return True if a scale maps levels by its palette, as `set_palette` needs."""
    return type(scale).map is scale_discrete.map


def set_palette(scale: Any, colors: dict[Any, str]) -> None:
    """Give a discrete scale a colour for each level, and keep all else about it.

    A manual scale does the same to itself, but would have none of the user's settings.
    """
    scale.palette = _Palette(colors)


def has_our_palette(scale: scale_discrete) -> bool:
    """Return True if a scale has been through `set_palette`."""
    return isinstance(scale.palette, _Palette)


@dataclass(frozen=True)
class _Palette:
    """A palette that can be pickled, which a closure cannot."""

    colors: dict[Any, str]

    def __call__(self, n: int) -> dict[Any, str]:
        return self.colors


def shared_by_layers(layout: Layout, name: str) -> dict[Any, Any]:
    """Return a dict through which a layer can pass results to the later ones.

    plotnine has no such channel, but gives all layers of a plot the same layout object,
    which is new for each build.
    """
    store: dict[Any, Any] = vars(layout).setdefault(f"_twotone_{name}", {})
    return store


def crs_of(built_layer: layer) -> Any:
    """Return the coordinate reference system of a layer's geometries, or None.

    plotnine copies the column into a plain data frame, where only its array still
    knows the system.
    """
    geometry = built_layer.data.get("geometry")
    if geometry is None:
        return None
    return getattr(geometry.array, "crs", None)


def trained_levels(scale: scale_discrete) -> list[Any]:
    """Return the levels that a scale has seen in the data, whatever its limits."""
    levels = getattr(scale._range, "range", None)
    return [] if levels is None else list(levels)


def zorder_of_layer(index: int) -> int:
    """Return the zorder that plotnine gives the layer at an index of `plot.layers`."""
    return index + 1


def compositions_in(plot: Any) -> list[Any]:
    """Return a composition and those within it, which on 0.16 can have titles."""
    if isinstance(plot, ggplot):
        return []
    return [plot, *(inner for item in plot for inner in compositions_in(item))]


def aesthetics_with_guides(drawn: ggplot) -> set[str]:
    """Return the aesthetics of a drawn plot that have a legend or a colour bar."""
    is_off = drawn.theme.getp("legend_position") == "none"
    return set() if is_off else set(all_guides(drawn))


def themed_artists(drawn: Any) -> Iterator[tuple[str, Any]]:
    """Yield the artists that the theme of a plot, composition or guide styles.

    Each comes after the fullest name of its element, such as `strip_text_y_right`.
    The axes' own are not among them, nor are those of a plot's guides.
    """
    if isinstance(drawn, ggplot):
        _require(drawn, "theme.targets.plot_title", "guides._lookup", "axs")
    # A composition on 0.15 has no theme.
    targets = getattr(getattr(drawn, "theme", None), "targets", None)
    for name, found in vars(targets).items() if targets else ():
        for artist in found if isinstance(found, list | tuple) else [found]:
            yield name, artist


def general_name(element: str) -> str:
    """Return a theme element's name without its side, as both versions know it."""
    return re.sub("_(top|bottom|left|right|legend|colorbar)$", "", element)


def tick_label_names(ax: Axes, axis: str) -> tuple[str, str]:
    """Return the theme elements of `label1` and `label2` on the "x" or "y" axis.

    Only 0.16 has one for each side, and those do not reach a round panel.
    """
    name = f"axis_text_{axis}"
    if IS_0_15 or ax.name != "plotnine":
        return name, name
    first, second = ("bottom", "top") if axis == "x" else ("left", "right")
    return f"{name}_{first}", f"{name}_{second}"


def all_guides(drawn: Any) -> dict[str, tuple[Any, Any]]:
    """Return the scale and the guide of each aesthetic. A composition has none."""
    lookup = drawn.guides._lookup if isinstance(drawn, ggplot) else {}
    return {aesthetic: pair for (_, aesthetic), pair in lookup.items()}


def drawn_guides(drawn: Any) -> dict[str, Any]:
    """Return the guides that a plot has put in the figure, by their first aesthetic.

    A guide that is merged into another is never put there.
    """
    found = all_guides(drawn).items()
    return {
        aesthetic: guide for aesthetic, (_, guide) in found if legend_artists(guide)
    }


def uncolored_keys(applied: plotnine.theme) -> Iterator[Artist]:
    """Yield the keys that show no colour of a plot's marks, though it maps one.

    `applied` is the theme of a plot or a composition whose guides have been drawn.
    """
    owner = vars(applied).get("plot" if IS_0_15 else "owner")
    for plot in plots_in(owner) if isinstance(owner, ggplot | Compose) else ():
        guides = drawn_guides(plot) if "color" in all_guides(plot) else {}
        for guide in guides.values():
            if "color" not in guide.key:
                yield from guide.theme.targets.legend_key


def keys_along(legend: Any) -> tuple[int, int]:
    """Return how many columns and rows of keys a drawn legend has."""
    rows, columns = legend._calculate_rows_and_cols(legend.elements)
    return columns, rows


def is_collected(drawn: ggplot) -> bool:
    """Return True if a composition draws a plot's guides, in a theme of its own."""
    return not isinstance(getattr(drawn.guides, "_owner", drawn), ggplot)


def _require(drawn: ggplot, *paths: str) -> None:
    """Raise if a plot lacks an attribute without which checks would vanish."""
    for path in paths:
        try:
            attrgetter(path)(drawn)
        except AttributeError as error:
            raise RuntimeError(
                f"A plot has no `{path}` in plotnine {plotnine.__version__}, so its "
                "texts cannot be checked. Upgrade plotnine-twotone, or install "
                "plotnine 0.15 or 0.16."
            ) from error


def legend_artists(guide: Any) -> list[Any]:
    """Return the keys, the bar and the texts that a guide has put in the figure."""
    names = ("legend_key", "legend_frame", "legend_text", "legend_title")
    return [
        artist
        for name, artist in themed_artists(guide)
        if general_name(name) in names
        and getattr(artist, "figure", None) is not None
        # A key or a bar takes its room even if its background or frame is blank.
        and (artist.get_visible() or general_name(name) in names[:2])
    ]


def plot_box(drawn: ggplot) -> Bbox:
    """Return the part of the figure that a saved plot has, in pixels."""
    background: Any = drawn.theme.targets.plot_background
    return cast("Bbox", background.get_window_extent())


def has_fixed_aspect(drawn: ggplot) -> bool:
    """Return True if its coord or theme fixes the shape of a drawn plot's panels."""
    return built(drawn).facet._aspect_ratio() is not None


def after_scale_values(of: layer, aesthetic: str, data: pd.DataFrame) -> pd.Series:
    """Return what a layer's `after_scale` stage makes of an aesthetic in some data."""
    stage = {aesthetic: of.mapping[aesthetic].after_scale}
    return evaluate(stage, data, of.geom.environment)[aesthetic]


def is_binned(scale: object) -> bool:
    """Return True for a binned scale, which only 0.16 has, and does not export."""
    return any(kind.__name__ == "scale_binned" for kind in type(scale).__mro__)
