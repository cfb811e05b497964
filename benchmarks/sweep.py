"""Time every twin with each aesthetic mapped: python -m benchmarks.sweep [PART]

Prints the slowest rows, as multiples of the stock geom on the same 2,000 rows. With a
part of a row's name, it prints all the rows that have it.
"""

import sys
import warnings

import geopandas
import numpy as np
import pandas as pd
import plotnine as p9
import shapely
from plotnine import aes, ggplot

import plotnine_twotone as tt

from .tables import row, table
from .timing import compared

ROWS, WORST = 2000, 8
STROKE = ["color", "alpha", "size", "linetype", "size color alpha"]
POINT = ["color", "fill", "alpha", "size", "shape", "size color alpha"]
XY = {"x": "x", "y": "y"}
RANGE = {"x": "x", "ymin": "y", "ymax": "yend"}
RINGS = {"x": "x_ring", "y": "y_ring", "group": "ring"}
PATHS = XY | {"group": "path"}
# The twin's mapping, its aesthetics, and the arguments of both geoms.
TWINS = {
    "segment": (XY | {"xend": "xend", "yend": "yend"}, STROKE, {}),
    "spoke": (XY | {"angle": "6 * v", "radius": "xend - x"}, STROKE, {}),
    "path": (RINGS, STROKE, {}),
    "line": (PATHS, STROKE, {}),
    "step": (PATHS, STROKE, {}),
    "hline": ({"yintercept": "y"}, STROKE, {}),
    "vline": ({"xintercept": "x"}, STROKE, {}),
    "abline": ({"intercept": "y / 100", "slope": "v"}, STROKE, {}),
    "smooth": (PATHS, ["color", "size", "linetype"], {"method": "lm"}),
    "errorbar": (RANGE, STROKE, {"width": 2}),
    "errorbarh": ({"y": "y", "xmin": "x", "xmax": "xend"}, STROKE, {"height": 2}),
    "linerange": (RANGE, STROKE, {}),
    "pointrange": (RANGE | {"y": "y"}, [*POINT, "linetype"], {}),
    "point": (XY, [*POINT, "stroke", "size stroke"], {}),
    "rect": (
        {"xmin": "x", "xmax": "xend", "ymin": "y", "ymax": "yend"},
        [*STROKE, "fill"],
        {},
    ),
    "polygon": (
        RINGS,
        [*STROKE, "fill", "subgroup"],
        {},
    ),
    "map": ({}, [*STROKE, "fill"], {}),
    "text": (XY | {"label": "kind"}, ["color", "alpha", "size", "angle"], {}),
    "label": (XY | {"label": "kind"}, ["color", "fill", "alpha", "size"], {}),
}


def rows():
    """Return scattered marks that are about 4% of the panel, and rings of four."""
    rng = np.random.default_rng(0)
    x, y, across, up = rng.uniform(0, 100, (4, ROWS))
    ring, turn = np.divmod(np.arange(ROWS), 4)
    return pd.DataFrame(
        {
            "x": x,
            "y": y,
            "xend": x + 2 + across / 25,
            "yend": y + 2 + up / 25,
            "x_ring": x[ring] + 2 * np.cos(turn * np.pi / 2),
            "y_ring": y[ring] + 2 * np.sin(turn * np.pi / 2),
            "ring": ring,
            "path": np.arange(ROWS) // 100,
            "v": rng.random(ROWS),
        }
    )


def plots(name, aesthetics):
    """Return the stock plot and ours."""
    positions, _, options = TWINS[name]
    data = rows()
    # Each mark has one value, and marks of several rows share it.
    mark = data[positions["group"]] if "group" in positions else data.index
    values = np.random.default_rng(1).random((3, ROWS))[:, mark]
    data["kind"] = np.array(["Alpha", "Beta", "Gamma", "Delta"])[mark % 4]
    if name == "map":
        shapes = shapely.box(data.x, data.y, data.xend, data.yend)
        data = geopandas.GeoDataFrame(data, geometry=shapes)

    mapping = dict(positions)
    for aesthetic, column in zip(aesthetics.split(), values, strict=False):
        data[f"by_{aesthetic}"] = column
        is_discrete = aesthetic in ("linetype", "shape")
        mapping[aesthetic] = "kind" if is_discrete else f"by_{aesthetic}"
    stock_options = dict(options)
    if name in ("rect", "polygon", "map"):  # as outlines
        defaults = {"color": "black", "fill": None}
        stock_options |= {k: v for k, v in defaults.items() if k not in mapping}

    ours = dict(mapping)
    if mapping.pop("subgroup", None):
        ours |= {"group": "ring * 0", "subgroup": "ring"}
    suffix = "contrast" if name in ("text", "label") else "dual"
    return (
        ggplot(data) + getattr(p9, f"geom_{name}")(aes(**mapping), **stock_options),
        ggplot(data) + getattr(tt, f"geom_{name}_{suffix}")(aes(**ours), **options),
    )


def main(wanted):
    warnings.simplefilter("ignore")
    results = {}
    for name, (_, all_aesthetics, _) in TWINS.items():
        for aesthetics in all_aesthetics:
            title = f"{name}: {aesthetics}"
            if wanted in title:
                pair = plots(name, aesthetics)
                png, pdf = (compared(pair, kind, 1.5) for kind in ("png", "pdf"))
                results[title] = [png[1], *pdf[1:]]

    found = pd.DataFrame(results, index=["png", "pdf", "size"]).T
    table("Twin and what is mapped", "PNG", "PDF", "PDF size")
    # The limits are 2 as PNG and 3 as PDF.
    worst_first = np.maximum(found.png / 2, found.pdf / 3).sort_values(ascending=False)
    for title in worst_first.index[: None if wanted else WORST]:
        row(title, *(f"{value:.1f}" for value in found.loc[title]))
    for summary in ("median", "max"):
        values = found.agg(summary)
        row(f"{summary} of all {len(found)}", *(f"{value:.1f}" for value in values))


if __name__ == "__main__":
    main("".join(sys.argv[1:]))
