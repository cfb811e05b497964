"""Compare ways to keep labels apart: python benchmarks/repel.py

Prints a Markdown table. Each figure is over three seeded scenes of normally
distributed points with 8 pt labels, 8 x 6 inches.
"""

import contextlib
import io
import time

import numpy as np
import pandas as pd
import plotnine as p9
import textalloc
from tables import row, table

import plotnine_twotone as tt

SEEDS = range(3)


def scene(count, seed, times=1):
    x, y = np.random.default_rng(seed).normal(size=(2, count * times))
    names = [f"Gene{i % 1000:03}" for i in range(len(x))]  # all of one width
    data = pd.DataFrame({"x": x, "y": y, "name": names})
    size = p9.theme(figure_size=(8 * np.sqrt(times), 6 * np.sqrt(times)))
    return p9.ggplot(data, p9.aes("x", "y", label="name")) + p9.geom_point() + size


def with_textalloc(plot):
    figure, data = plot.draw(), plot.data
    figure.draw_without_rendering()
    x, y = data.x.to_numpy(), data.y.to_numpy()
    textalloc.allocate(
        figure.axes[0], x, y, list(data.name), x_scatter=x, y_scatter=y, textsize=8
    )
    return figure


WAYS = {
    "`geom_text`": lambda plot: (plot + p9.geom_text(size=8)).draw(),
    "`repel=True`": lambda plot: (
        plot + tt.geom_text_contrast(size=8, repel=True)
    ).draw(),
    "adjustText": lambda plot: (plot + p9.geom_text(size=8, adjust_text={})).draw(),
    "textalloc": with_textalloc,
}


def measure(way, plot):
    """Return the seconds, overlapping labels, mean distance and crossings of a save."""
    start = time.perf_counter()
    with contextlib.redirect_stdout(io.StringIO()):
        figure = WAYS[way](plot)
    figure.savefig(io.BytesIO(), format="png")
    seconds, ax = time.perf_counter() - start, figure.axes[0]

    texts = [text for text in ax.texts if text.get_text()]
    low, high = np.array([t.get_window_extent().get_points() for t in texts]).swapaxes(
        0, 1
    )
    meets = ((low[:, None] < high) & (high[:, None] > low)).all(axis=2).sum(axis=1) > 1
    data = (
        plot.data
        if len(plot.data) > 1000
        else plot.data.set_index("name").loc[[t.get_text() for t in texts]]
    )
    points = ax.transData.transform(data[["x", "y"]].to_numpy())
    ends = points.clip(low, high)
    distance = np.hypot(*(ends - points).T) * 72 / figure.dpi

    a, b = ((xy @ [1, 1j])[distance > 8] for xy in (points, ends))
    sides = [((b - a).conj()[:, None] * (end - a[:, None])).imag for end in (a, b)]
    parted = sides[0] * sides[1] < 0
    return seconds, meets.sum(), distance.mean(), (parted & parted.T).sum() // 2


def span(values):
    low, high = (f"{v:.0f}" for v in (min(values), max(values)))
    return low if low == high else f"{low} to {high}"


if __name__ == "__main__":
    table(
        "Labels", "Placed by", "Overlapping", "Mean distance, pt", "Crossings", "Time"
    )
    measure("`repel=True`", scene(5, 0))  # imports
    for count, times, ways in (
        (50, 1, WAYS),
        (100, 1, WAYS),
        (200, 1, WAYS),
        (200, 10, list(WAYS)[:2]),
    ):
        for way in ways:
            runs = [measure(way, scene(count, seed, times)) for seed in SEEDS]
            seconds, *figures = np.transpose(runs)
            name = f"{count * times:,}" + f", on {times} times the area" * (times > 1)
            row(name, way, *map(span, figures), f"{np.median(seconds):.2f} s")
