"""Recompute ggtwotone's published evaluation: python benchmarks/evaluate.py

Prints Markdown tables. Published figures, in brackets, are from Sareena and
Hofmann, "Contrast-Aware Annotation for Statistical Graphics".
"""

import io

import numpy as np
import plotnine as p9
from matplotlib.cbook import get_sample_data
from PIL import Image
from tables import row, table

import plotnine_twotone as tt
from plotnine_twotone.contrast.ink import Inks
from plotnine_twotone.contrast.metrics import APCA, WCAG
from plotnine_twotone.contrast.pairs import derive_pairs, floor_of, starting_tones
from plotnine_twotone.contrast.parse import BLACK, WHITE
from plotnine_twotone.contrast.threshold import threshold

SEED = 2026
GREY = np.full(3, 0x77, np.uint8)
PUBLISHED = {
    "base colour": ("1.00", "1.76", "1.97", "14.1%", "0.15%"),
    "black": ("1.00", "5.99", "7.12", "80.5%", "64.6%"),
    "white": ("1.00", "3.51", "4.68", "58.1%", "37.0%"),
    "dual stroke": ("3.42", "5.87", "6.56", "100%", ""),
    "adaptive text": ("4.50", "6.32", "7.03", "", "100%"),
}
PUBLISHED_HIGHLIGHTS = {
    2: ("63.8%", "4.58", "35.4", "145.6"),
    3: ("63.8%", "4.53", "28.1", "79.1"),
    4: ("63.5%", "4.53", "22.7", "43.2"),
    5: ("63.5%", "4.52", "19.5", "27.4"),
}


def beside(ours, published):
    return [f"{a} ({b})" if b else a for a, b in zip(ours, published, strict=True)]


def flat_grounds(metric, levels):
    greys = np.arange(256)[:, None].repeat(3, axis=1)
    random = np.random.default_rng(SEED).integers(0, 256, (5000, 3))
    grounds = np.vstack([greys, random]).astype(np.uint8)
    level = threshold(None, metric.name)
    pair = derive_pairs(GREY[None], WHITE[None], level, 3)

    def text(base):
        inks = Inks(level, base, as_pair=True)
        return np.array([inks.on(y, y) for y in metric.luminance(grounds)])

    methods = {
        "base colour": [GREY],
        "black": [BLACK],
        "white": [WHITE],
        "dual stroke": pair,
        "adaptive text": [text(GREY)],
        "dual stroke, default": [WHITE, BLACK],
        "adaptive text, default": [text(None)],
    }
    table(metric.name, "Min", "Median", "Mean", *(f"Pass at {n}" for n in levels))
    for name, tones in methods.items():
        best = np.max([metric.between(tone, grounds) for tone in tones], axis=0)
        ours = [f"{f(best):.2f}" for f in (np.min, np.median, np.mean)]
        ours += [f"{np.mean(best >= n):.1%}" for n in levels]
        published = PUBLISHED.get(name) if metric is WCAG else None
        row(name, *beside(ours, published or [""] * 5))


def floors():
    bases = np.indices((52, 52, 52)).reshape(3, -1).T.astype(np.uint8) * 5
    ours = derive_pairs(bases, WHITE + 0 * bases, threshold(None, "WCAG"), 3)
    table(f"Pairs of {len(bases):,} base colours", "Worst floor", "Floor below 3")
    for name, pair in (("R's rule", starting_tones(bases)), ("ours", ours)):
        floor = floor_of(*pair)
        row(name, f"{floor.min():.2f}", f"{np.mean(floor < 3):.1%}")


def highlights():
    combinations = np.random.default_rng(SEED).integers(0, 256, (1000, 2, 3)) / 255
    columns = "Background contrast", "ΔE00", "Hue separation"
    table("n", "Complete", *columns, "Background at 4.5", "Closest pair")
    for n, published in PUBLISHED_HIGHLIGHTS.items():
        palettes = [tt.highlight_colors(n, *map(tuple, pair)) for pair in combinations]
        keys = "contrast_bg_eff", "min_deltaE_between", "min_hue_sep_eff"
        contrast, distance, hue = np.transpose(
            [[tt.highlight_info(p)[key] for key in keys] for p in palettes]
        )
        ours = [f"{np.mean([len(set(p)) == n for p in palettes]):.1%}"]
        ours += [f"{np.median(contrast):.2f}"]
        ours += [f"{np.median(values):.1f}" for values in (distance, hue)]
        extra = f"{np.mean(contrast >= 4.5):.1%}", f"{distance.min():.1f}"
        row(str(n), *beside(ours, published), *extra)


def pixels(plot, dpi):
    file = io.BytesIO()
    plot.save(file, format="png", dpi=dpi, verbose=False)
    return np.asarray(Image.open(file).convert("RGB"))[::-1]


def along_lines(image, geom, dpi, angles=range(0, 180, 25), **style):
    """Return the contrast at each 1.5 px along straight lines over an image.

    At each place it is the most that any pixel across the line has with what
    that pixel showed before the line was drawn.
    """
    plot = (
        p9.ggplot()
        + tt.annotation_image(image, -1, 1, -1, 1)
        + p9.coord_cartesian(expand=False)
        + p9.theme_void()
        + p9.theme(figure_size=(3, 3), plot_margin=0)
    )
    bare, found = pixels(plot, dpi), []
    for number, angle in enumerate(angles):
        way = np.exp(1j * np.radians(angle))
        start, end = (np.array([-0.9, 0.9]) + 0.0137j * number) * way
        ends = p9.aes(x=start.real, y=start.imag, xend=end.real, yend=end.imag)
        contrast = WCAG.between(pixels(plot + geom(ends, **style), dpi), bare)
        y, x = np.indices(contrast.shape) - len(bare) / 2
        along = ((x + 1j * y) / way).real
        inside = np.abs(along) < 0.85 * len(bare) / 2
        _, place = np.unique(along[inside] // 1.5, return_inverse=True)
        best = np.ones(place.max() + 1)
        np.maximum.at(best, place, contrast[inside])
        found.append(best[1:-1])
    return np.concatenate(found)


def real_images():
    scan = np.frombuffer(get_sample_data("s1045.ima.gz").read(), ">u2")
    images = [
        get_sample_data("grace_hopper.jpg", asfileobj=False),
        scan.reshape(256, 256),
        get_sample_data("jacksboro_fault_dem.npz")["elevation"],
    ]
    kinds = {
        "Black": (p9.geom_segment, {"color": "black"}),
        "White": (p9.geom_segment, {"color": "white"}),
        "Dual": (tt.geom_segment_dual, {}),
    }
    table("size", "dpi", *(f"{name}: min, pass at 3" for name in kinds))
    for size in (0.5, 1, 1.5):
        for dpi in (100, 300):
            cells = []
            for geom, style in kinds.values():
                found = [along_lines(i, geom, dpi, size=size, **style) for i in images]
                found = np.concatenate(found)
                cells.append(f"{found.min():.2f}, {np.mean(found >= 3):.1%}")
            row(str(size), str(dpi), *cells)


def thinnest():
    """Find the width from which the default pair holds on the hardest greys."""
    greys = [np.full((1, 1), level, np.uint8) for level in (100, 117, 118, 135)]
    widths = np.arange(1.5, 4.6, 0.25)
    least = np.array(
        [
            min(
                along_lines(
                    grey, tt.geom_segment_dual, 100, size=width * 0.72 / np.sqrt(np.pi)
                ).min()
                for grey in greys
            )
            for width in widths
        ]
    )
    table("Contrast all along", "Width, px", "size at 100 dpi", "size at 300 dpi")
    for level in (3, 4.5):
        width = widths[np.flatnonzero(least < level).max() + 1]
        sizes = (f"{width * 72 / dpi / np.sqrt(np.pi):.2f}" for dpi in (100, 300))
        row(str(level), f"{width:g}", *sizes)


if __name__ == "__main__":
    flat_grounds(WCAG, (3, 4.5))
    flat_grounds(APCA, (45, 60))
    floors()
    highlights()
    real_images()
    thinnest()
