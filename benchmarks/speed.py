"""Time whole saves against the stock geoms: python benchmarks/speed.py [--quick]

Prints Markdown tables. Times are the best of several saves, taken in turn for
the stock and the dual plot. Memory is the rise in a fresh process's peak
resident size during one save, so it includes matplotlib's C++ side.
"""

import argparse
import compileall
import io
import multiprocessing
import platform
import resource
import subprocess
import sys
import time
from pathlib import Path

import matplotlib
import numpy as np
import pandas as pd
import plotnine as p9
from plotnine import aes, ggplot
from tables import row, table

import plotnine_twotone as tt


def segments(n, reach=None):
    rng = np.random.default_rng(1)
    start = rng.random((n, 2))
    end = rng.random((n, 2)) if reach is None else start + rng.normal(0, reach, (n, 2))
    data = pd.DataFrame(np.hstack([start, end]), columns=["x", "y", "xend", "yend"])
    return ggplot(data, aes("x", "y", xend="xend", yend="yend"))


def walk(n, plane):
    x, y = np.random.default_rng(2).normal(size=(2, n)).cumsum(axis=1)
    return ggplot(pd.DataFrame({"x": x if plane else range(n), "y": y}), aes("x", "y"))


def lines(n):
    y = np.random.default_rng(3).normal(size=(n, 100)).cumsum(axis=1)
    line, x = np.indices(y.shape).reshape(2, -1)
    data = pd.DataFrame({"x": x, "y": y.ravel(), "line": line, "kind": line % 10})
    return ggplot(data, aes("x", "y", group="line", color="factor(kind)"))


def tiles(n, panels, inches):
    """Tiles with a number each. `inches` is the figure's width for 1,000."""
    index = np.arange(n)
    panel, cell = index % panels, index // panels
    columns = round(np.sqrt(1.6 * n / panels))
    z = np.random.default_rng(4).integers(0, 100, n)
    data = pd.DataFrame({"x": cell % columns, "y": cell // columns, "z": z, "p": panel})
    width = inches * np.sqrt(n / 1000)
    plot = ggplot(data, aes("x", "y", fill="z", label="z")) + p9.geom_tile()
    plot += p9.theme(figure_size=(width, width * 0.75))
    return plot + p9.facet_wrap("p") if panels > 1 else plot


SEGMENT = p9.geom_segment, tt.geom_segment_dual
CURVE = p9.geom_segment, tt.geom_curve_dual
PATH = p9.geom_path, tt.geom_path_dual
LINE = p9.geom_line, tt.geom_line_dual
TEXT = p9.geom_text, tt.geom_text_contrast
WIDE = {"size": 1.5}
ARROWS = {"size": 1.5, "arrow": p9.arrow(length=0.1)}
# name: rows, plot, geoms, their arguments, the target ratio
WORK = {
    "20,000 short segments": (20_000, lambda n: segments(n, 0.03), SEGMENT, WIDE, 1.5),
    "20,000 long segments": (20_000, segments, SEGMENT, WIDE, 1.5),
    "20,000 arrows": (20_000, lambda n: segments(n, 0.03), SEGMENT, ARROWS, 1.5),
    "200,000-point walk, in time": (200_000, lambda n: walk(n, False), PATH, WIDE, 1.5),
    "200,000-point walk, in a plane": (
        200_000,
        lambda n: walk(n, True),
        PATH,
        WIDE,
        1.5,
    ),
    "500 lines of 100 points": (500, lines, LINE, WIDE, 1.2),
    "5,000 short curves": (5000, lambda n: segments(n, 0.03), CURVE, WIDE, 4),
    "5,000 long curves": (5000, segments, CURVE, WIDE, 4),
    "1,000 labels": (1000, lambda n: tiles(n, 1, 12), TEXT, {"size": 7}, 1.2),
    "1,000 labels, 25 panels": (
        1000,
        lambda n: tiles(n, 25, 12),
        TEXT,
        {"size": 7},
        1.2,
    ),
    "1,000 labels, too big for their cells": (
        1000,
        lambda n: tiles(n, 1, 6.4),
        TEXT,
        {},
        1.2,
    ),
}


def plots(name, times=1):
    rows, make, geoms, arguments, _ = WORK[name]
    return [make(rows * times) + geom(**arguments) for geom in geoms]


def save(plot, kind="png"):
    """Return the seconds that a save takes, and its size in bytes."""
    file, start = io.BytesIO(), time.perf_counter()
    plot.save(file, format=kind, verbose=False, limitsize=False)
    return time.perf_counter() - start, file.getbuffer().nbytes


def footprint(name, which, times):
    """Return the seconds and megabytes of one save; meant for a fresh process."""
    save(tiles(10, 1, 30) + tt.geom_text_contrast() + tt.geom_path_dual(aes(group=1)))
    plot = plots(name, times)[which]
    per_megabyte = 2**20 if sys.platform == "darwin" else 2**10
    before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    seconds, _ = save(plot)
    after = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return seconds, (after - before) / per_megabyte


def apart(*arguments):
    # A fork server is small; Linux hands a child the peak size of its parent.
    with multiprocessing.get_context("forkserver").Pool(1) as pool:
        return pool.apply(footprint, arguments)


def saves(names):
    table("Work", "Stock, s", "Ours, s", "Ratio", "Target", "SVG size", "PDF size")
    for name in names:
        pair = plots(name)
        stock, ours = np.min([[save(p)[0] for p in pair] for _ in range(5)], axis=0)
        sizes = [save(pair[1], k)[1] / save(pair[0], k)[1] for k in ("svg", "pdf")]
        times = f"{stock:.2f}", f"{ours:.2f}", f"{ours / stock:.2f}"
        row(name, *times, str(WORK[name][-1]), *(f"{size:.1f}" for size in sizes))


def growth(names):
    table("Work", "Stock, MB", "Ours, MB", "Time at 10 times", "Memory at 10 times")
    for name in names:
        (_, stock), (seconds, ours) = apart(name, 0, 1), apart(name, 1, 1)
        more_seconds, more = apart(name, 1, 10)
        factors = f"{more_seconds / seconds:.1f}", f"{more / max(ours, 1):.1f}"
        row(name, f"{stock:.0f}", f"{ours:.0f}", *factors)


def others():
    table("Work", "Result")
    compileall.compile_dir(Path(tt.__file__).parent, quiet=1)  # as pip does
    code = (
        "import time, plotnine; start = time.perf_counter(); "
        "import plotnine_twotone; print(time.perf_counter() - start)"
    )
    runs = [
        float(subprocess.check_output([sys.executable, "-c", code])) for _ in range(5)
    ]
    row("Import, after plotnine", f"{min(runs) * 1000:.0f} ms")

    rng, calls = np.random.default_rng(5), []
    for n in np.tile([2, 3, 4, 5], 100):
        colors, start = rng.random((2, 3)), time.perf_counter()
        tt.highlight_colors(n, *map(tuple, colors))
        calls.append(time.perf_counter() - start)
    row("`highlight_colors`, first call", f"{calls[0] * 1000:.0f} ms")
    row(
        "`highlight_colors`, median for n = 2 to 5", f"{np.median(calls) * 1000:.0f} ms"
    )

    photo = rng.integers(0, 256, (3000, 4000, 3), np.uint8)
    for kind in ("png", "pdf"):
        start = time.perf_counter()
        save(ggplot() + tt.annotation_image(photo), kind)
        row(
            f"4000 x 3000 image to {kind.upper()}",
            f"{time.perf_counter() - start:.2f} s",
        )

    for name in ("20,000 long segments", "1,000 labels, 25 panels"):
        plot, start = plots(name)[1], time.perf_counter()
        tt.check_contrast(plot)
        cost = (time.perf_counter() - start) / save(plot)[0]
        row(f"`check_contrast` of {name}", f"{cost:.1f} saves")


def processor():
    info = Path("/proc/cpuinfo")
    for line in info.read_text().splitlines() if info.exists() else []:
        if line.startswith("model name"):
            return line.partition(":")[2].strip()
    return platform.machine()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="skip memory and growth")
    parser.add_argument("--only", default="", help="the work with this in its name")
    options = parser.parse_args()
    chosen = [name for name in WORK if options.only in name]
    print(
        f"{processor()}, {multiprocessing.cpu_count()} cores; Python "
        f"{platform.python_version()}, plotnine {p9.__version__}, matplotlib "
        f"{matplotlib.__version__}, numpy {np.__version__}, pandas {pd.__version__}"
    )
    if not options.quick:
        growth(chosen)
    saves(chosen)
    if not options.only:
        others()
