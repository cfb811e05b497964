"""Time whole saves against the stock geoms: python benchmarks/speed.py [--only ROW]

Prints Markdown tables. Times are the best of up to five saves, taken in turn for
the stock plot and ours. Memory is the rise in a fresh process's peak resident size
during one save, so it includes matplotlib's C++ side.
"""

import argparse
import compileall
import multiprocessing
import platform
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import matplotlib
import numpy as np
import pandas as pd
import plotnine as p9
from PIL import Image
from plotnine import aes, ggplot
from scenes import WORK, cells, tiles
from tables import row, table
from timing import compared, save

import plotnine_twotone as tt

FORMATS = ("png", "svg", "pdf")
GROWING = ("20,000 short segments", "200,000-point walk, in a plane", "1,000 labels")
IN_VECTOR_OUTPUT = [name for name in WORK if "facets" in name or "layers" in name]


def peak():
    """Return the most megabytes that this process has held."""
    per_megabyte = 2**20 if sys.platform == "darwin" else 2**10
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / per_megabyte


def footprint(name, which, times=1, kind="png"):
    """Return the seconds and megabytes of one save; meant for a fresh process."""
    small = tiles(10, 1, 30) + tt.geom_text_contrast() + tt.geom_path_dual(aes(group=1))
    save(small, kind)
    plot, before = WORK[name].plots(times)[which], peak()
    return save(plot, kind)[0], peak() - before


def apart(function, *arguments):
    # A fork server is small; Linux hands a child the peak size of its parent.
    with multiprocessing.get_context("forkserver").Pool(1) as pool:
        return pool.apply(function, arguments)


def saves(names):
    table("Work", "Stock PNG, s", "PNG", "SVG", "PDF", "SVG size", "PDF size")
    for name in names:
        png, svg, pdf = (compared(WORK[name].plots(), kind) for kind in FORMATS)
        times = (f"{v:.2f}" for v in (png[0], png[1], svg[1], pdf[1]))
        row(name, *times, f"{svg[2]:.1f}", f"{pdf[2]:.1f}")


def growth(names):
    table("Work", "Stock, MB", "Ours, MB", "Time at 10 times", "Memory at 10 times")
    for name in names:
        (_, stock), (seconds, ours) = (apart(footprint, name, i) for i in (0, 1))
        more_seconds, more = apart(footprint, name, 1, 10)
        factors = f"{more_seconds / seconds:.1f}", f"{more / max(ours, 1):.1f}"
        row(name, f"{stock:.0f}", f"{ours:.0f}", *factors)


def vector_memory(names):
    table("Work", "Stock SVG, MB", "Ours", "Stock PDF, MB", "Ours")
    for name in names:
        rises = [
            apart(footprint, name, i, 1, k)[1] for k in FORMATS[1:] for i in (0, 1)
        ]
        row(name, *(f"{rise:.0f}" for rise in rises))


def image_footprint(path, kind):
    """Return the seconds and megabytes that it takes to load an image and save it."""
    save(ggplot() + tt.annotation_image(np.eye(2)), kind)
    before, start = peak(), time.perf_counter()
    save(ggplot() + tt.annotation_image(path), kind)
    return time.perf_counter() - start, peak() - before


def write_image(path, shape, dtype):
    ramp = np.linspace(0, np.iinfo(dtype).max, shape[1]).astype(dtype)
    values = np.broadcast_to(ramp.reshape(-1, *[1] * (len(shape) - 2)), shape)
    Image.fromarray(np.ascontiguousarray(values)).save(path)


def large_images():
    table("80 megapixels", "Decoded, MB", "Rise, MB", "To PNG, s", "To PDF, s")
    for name, suffix, shape, dtype in (
        ("16-bit grey TIFF", "tif", (8000, 10000), np.uint16),
        ("16-bit grey PNG", "png", (8000, 10000), np.uint16),
        ("8-bit grey TIFF", "tif", (8000, 10000), np.uint8),
        ("colour JPEG", "jpg", (8000, 10000, 3), np.uint8),
    ):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, f"large.{suffix}")
            apart(write_image, path, shape, dtype)
            png, pdf = (apart(image_footprint, path, kind) for kind in ("png", "pdf"))
        decoded = np.prod(shape) * np.dtype(dtype).itemsize / 2**20
        rise = max(png[1], pdf[1])
        row(name, f"{decoded:.0f}", f"{rise:.0f}", f"{png[0]:.1f}", f"{pdf[0]:.1f}")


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

    labels = cells(2000)
    for kind in FORMATS:
        start = time.perf_counter()
        save(ggplot() + tt.annotation_mask(labels), kind)
        seconds = time.perf_counter() - start
        row(f"2,000 cells in a 2048 x 2048 mask to {kind.upper()}", f"{seconds:.2f} s")

    for name in ("20,000 long segments", "1,000 labels, 25 panels"):
        plot, start = WORK[name].plots()[1], time.perf_counter()
        tt.check_contrast(plot)
        cost = (time.perf_counter() - start) / save(plot)[0]
        row(f"`check_contrast` of {name}", f"{cost:.1f} saves")


def checks():
    table("`check_figure` of", "Rows", "Save, s", "Cost, saves")
    x, y = np.random.default_rng(0).normal(size=(2, 2000))
    names = [f"label {i}" for i in range(2000)]
    data = pd.DataFrame({"x": x, "y": y, "name": names, "level": names[:200] * 10})
    cloud = ggplot(data, aes("x", "y", label="name"))
    levels = cloud + p9.geom_point(aes(color="level"))
    for name, plot in {
        "200 levels": levels,
        "200 levels, no legend": levels + p9.theme(legend_position="none"),
        "2,000 overlapping labels": cloud + p9.geom_text(),
        "the same, on their points": cloud + p9.geom_point() + p9.geom_text(),
    }.items():
        seconds = min(save(plot)[0] for _ in range(2))
        start = time.perf_counter()
        report = tt.check_figure(plot)
        cost = (time.perf_counter() - start) / seconds
        row(name, str(len(report)), f"{seconds:.2f}", f"{cost:.1f}")


def processor():
    info = Path("/proc/cpuinfo")
    for line in info.read_text().splitlines() if info.exists() else []:
        if line.startswith("model name"):
            return line.partition(":")[2].strip()
    return platform.machine()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="skip memory and growth")
    parser.add_argument(
        "--only", default="", help="part of a row's name, images, others or checks"
    )
    options = parser.parse_args()
    chosen = [name for name in WORK if options.only in name]
    print(
        f"{processor()}, {multiprocessing.cpu_count()} cores; Python "
        f"{platform.python_version()}, plotnine {p9.__version__}, matplotlib "
        f"{matplotlib.__version__}, numpy {np.__version__}, pandas {pd.__version__}"
    )
    if chosen:
        saves(chosen)
    for measure, names in ((growth, GROWING), (vector_memory, IN_VECTOR_OUTPUT)):
        if not options.quick and set(names) & set(chosen):
            measure([name for name in names if name in chosen])
    for name, measure in (
        ("images", large_images),
        ("others", others),
        ("checks", checks),
    ):
        if options.only in ("", name):
            measure()
