"""Draw each figure before and after its repair: python -m benchmarks.repair.sheets

Prints what `improve_figure` says of each, and a table of what the calls cost. Figures
that it changes go on sheets in `build/repair/`, with the repaired one on the right.
"""

import argparse
import contextlib
import io
import time
import warnings
from copy import deepcopy
from pathlib import Path

import numpy as np
import pypdfium2
from PIL import Image, ImageDraw

from plotnine_twotone import check_figure, improve_figure

from ..tables import row, table
from . import FIGURES

FOLDER = Path("build/repair")


def timed(function, *arguments):
    start = time.perf_counter()
    return function(*arguments), time.perf_counter() - start


def picture(plot, dpi=100, kind="png"):
    plot.save(file := io.BytesIO(), format=kind, dpi=dpi, verbose=False)
    if kind == "pdf":
        return pypdfium2.PdfDocument(file)[0].render(scale=dpi / 72).to_pil()
    image = Image.open(file).convert("RGBA")
    paper = Image.new("RGBA", image.size, "white")
    return Image.alpha_composite(paper, image).convert("RGB")


def repaired(plot):
    """Return the repaired plot, and all that was printed or warned of."""
    with (
        warnings.catch_warnings(record=True) as caught,
        contextlib.redirect_stdout(io.StringIO()) as printed,
    ):
        warnings.simplefilter("always", UserWarning)
        result = improve_figure(plot)
    ours = [w for w in caught if "improve_figure" in str(w.message)]
    lines = printed.getvalue().splitlines() + [f"WARNING {w.message}" for w in ours]
    return result, [line.replace("improve_figure: ", "") for line in lines]


def has_serious_row(plot):
    return (check_figure(plot).severity == "serious").any()


def write_sheets(pairs, rows, stem):
    """Write (name, before, after) to numbered sheets of so many rows."""
    FOLDER.mkdir(parents=True, exist_ok=True)
    for number, start in enumerate(range(0, len(pairs), rows)):
        some = pairs[start : start + rows]
        width, height = np.max([before.size for _, before, _ in some], axis=0).tolist()
        sheet = Image.new("RGB", (2 * width, len(some) * height), "white")
        for index, (name, before, after) in enumerate(some):
            sheet.paste(before, (0, index * height))
            sheet.paste(after, (width, index * height))
            ImageDraw.Draw(sheet).text((2, index * height), name, fill="red")
        sheet.save(FOLDER / f"{stem}-{number:02}.png")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="parts of the figures' names")
    parser.add_argument("--dpi", type=int, nargs="+", default=[100, 300])
    parser.add_argument("--format", default="png", choices=["png", "pdf"])
    options = parser.parse_args()
    warnings.simplefilter("ignore")

    pairs, costs = {dpi: [] for dpi in options.dpi}, {}
    had_serious = cleared = 0
    for name, make in FIGURES.items():
        if not any(part in name for part in options.names or [""]):
            continue
        plot = make()
        picture(deepcopy(plot))  # the first save of a kind also imports modules
        before, seconds = timed(picture, deepcopy(plot))
        (result, lines), repair_seconds = timed(repaired, plot)
        costs[name] = repair_seconds / seconds
        after = picture(result)
        if has_serious_row(plot):
            had_serious += 1
            cleared += not has_serious_row(result)
        changed = after.tobytes() != before.tobytes()
        print(
            f"{name}: {'changed' if changed else 'unchanged'}, {costs[name]:.1f} saves"
        )
        print("".join(f"    {line}\n" for line in lines), end="", flush=True)
        if changed:
            for dpi in options.dpi:
                both = [before, after]
                if (dpi, options.format) != (100, "png"):
                    both = [picture(p, dpi, options.format) for p in (plot, result)]
                pairs[dpi].append((name, *both))

    for dpi, found in pairs.items():
        write_sheets(found, 3 if dpi <= 100 else 1, f"{options.format}-{dpi}")
    table(
        "Figures",
        "Changed",
        "Serious before",
        "Cleared",
        "Median cost, saves",
        "Highest cost, saves",
    )
    values = list(costs.values())
    changed_count = len(pairs[options.dpi[0]])
    row(
        str(len(values)),
        str(changed_count),
        str(had_serious),
        str(cleared),
        f"{np.median(values):.1f}",
        f"{max(values):.1f}",
    )


if __name__ == "__main__":
    main()
