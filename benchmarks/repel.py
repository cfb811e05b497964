"""Compare ways to keep labels apart: python -m benchmarks.repel

Prints two Markdown tables: how clear the labels are, and how long they take.
"""

import contextlib
import io
import time
import warnings

import numpy as np
import plotnine as p9

import plotnine_twotone as tt

from .placement import EM, SCENES, Reading, cloud
from .tables import row, table

WAYS = {
    "`geom_text`": p9.geom_text(size=EM),
    "`repel=True`": tt.geom_text_contrast(size=EM, repel=True),
    "adjustText": p9.geom_text(size=EM, adjust_text={}),
}


def clarity(name, *plots):
    """Print the mean of each measure over some plots."""
    measures = []
    for plot in plots:
        figure = (plot + WAYS["`repel=True`"]).draw()
        read = Reading.of(figure, plot.data[["x", "y"]])
        faults = read.unclear(), read.struck(), read.run_on(), read.crossings()
        measures.append([len(plot.data), *faults, read.gaps.diagonal().mean()])
    row(name, *(f"{mean:.1f}".removesuffix(".0") for mean in np.mean(measures, axis=0)))


def save(plot):
    """Return the least seconds of three saves, and how many labels overlap."""
    seconds = []
    for _ in range(3):
        start = time.perf_counter()
        with contextlib.redirect_stdout(io.StringIO()):
            figure = (plot + p9.theme()).draw()
        figure.savefig(io.BytesIO(), format="png")
        seconds.append(time.perf_counter() - start)

    boxes = [text.get_window_extent().get_points() for text in figure.axes[0].texts]
    low, high = np.swapaxes(boxes, 0, 1)
    meets = ((low[:, None] < high) & (high[:, None] > low)).all(axis=2)
    return min(seconds), (meets.sum(axis=1) > 1).sum()


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    table("Scene", "Labels", "Unclear", "Struck", "Run-on", "Crossings", "Distance, pt")
    for name, make in SCENES.items():
        clarity(name, make())
    for count in (100, 200):
        clarity("12 clouds of counties", *(cloud(count, seed) for seed in range(12)))
    small = p9.theme(figure_size=(5, 3.8))
    clarity("the same, smaller", *(cloud(100, seed) + small for seed in range(12)))

    table("Labels", "Placed by", "Overlapping", "Time")
    for count, tiles in ((50, 1), (200, 1), (200, 10)):
        for way, layer in list(WAYS.items())[: 3 if tiles == 1 else 2]:
            seconds, overlapping = save(cloud(count, tiles=tiles) + layer)
            row(f"{count * tiles:,}", way, str(overlapping), f"{seconds:.2f} s")
