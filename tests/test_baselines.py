"""Small pictures without text, against those in `baselines/`.

They catch what no other test thought of. After a change that is meant to show, run
`python -m tests.test_baselines`, and look at each picture that git lists as changed.
"""

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from PIL import Image
from plotnine import aes

import plotnine_twotone as tt
from tests.helpers import ROOT, page, render, xy

FOLDER = ROOT / "tests" / "baselines"
T = np.linspace(0, 1, 120)
JITTER = np.sin(np.arange(120) ** 2)  # the same with every version of numpy
ZIGZAG = np.array([[15, 50, 60, 110, 70, 185, 185], [10, 45, 8, 40, 30, 10, 45]])


def corners(**options):
    looks = [("round", "round"), ("mitre", "square"), ("bevel", "butt")]
    return [
        tt.geom_path_dual(
            *xy(ZIGZAG[0], ZIGZAG[1] + 65 * row + 5),
            linejoin=join,
            lineend=cap,
            **options,
        )
        for row, (join, cap) in enumerate(looks)
    ]


def arrows(**options):
    heads = [
        p9.arrow(ends="both"),
        p9.arrow(20, 0.4, "both", "closed"),
        p9.arrow(60, 0.2, "last", "closed"),
        p9.arrow(90, 0.15, "both"),
        p9.arrow(135, 0.2, "both", "closed"),
    ]
    return [
        tt.geom_curve_dual(
            aes(x=25, y=20 + 36 * row, xend=175, yend=28 + 36 * row),
            curvature=0.15,
            arrow=head,
            **options,
        )
        for row, head in enumerate(heads)
    ]


def series(**options):
    lines = [30 + 1.5 * JITTER, 90 + 18 * JITTER, 160 + 25 * np.sin(40 * T)]
    return [tt.geom_path_dual(*xy(10 + 180 * T, y), **options) for y in lines]


def dashes():
    turn = np.exp(2j * np.pi * T)
    looks = [
        {"linetype": "dashed", "lineend": "butt"},
        {"linetype": "dotdash", "style": "rimmed", "color": "gold"},
        {"linetype": (1, (1, 2)), "lineend": "square", "color": "teal"},
    ]
    return [
        tt.geom_path_dual(*xy(100 + r * turn.real, 100 + r * turn.imag), size=3, **look)
        for r, look in zip((85, 60, 35), looks, strict=True)
    ]


def curves():
    ends = pd.DataFrame({"y": [30, 70, 110, 150], "k": [0.1, 0.4, -0.3, 0.5]})
    mapping = aes(x=20, y="y", xend=180, yend="y", curvature="k")
    return [
        tt.geom_curve_dual(mapping, ends[:2], size=5),
        tt.geom_curve_dual(mapping, ends[2:], size=3, style="rimmed", color="red"),
    ]


def changing_colour():
    _, data = xy(100 + 80 * np.sin(6.3 * T), 100 + 70 * np.sin(12.6 * T), t=T)
    mapping = aes("x", "y", color="t", size="t")
    return [
        tt.geom_path_dual(mapping, data, style="split"),
        p9.scale_size(range=(2, 9)),
    ]


def points():
    data = pd.DataFrame({"x": [40, 100, 160] * 2, "y": [60] * 3 + [140] * 3})
    shapes = ["o", "s", "^", "*", "+", "D"]
    return [
        tt.geom_point_dual(
            aes("x", "y"), data, shape=shapes, size=14, color="red", rim=3
        ),
        tt.geom_pointrange_dual(aes(x=70, y=100, ymin=20, ymax=180), alpha=0.6, size=2),
        tt.geom_errorbar_dual(aes(x=130, ymin=20, ymax=180), width=20, size=2),
    ]


def mask():
    y, x = np.mgrid[:12, :12]
    regions = (np.hypot(x - 4, y - 4) < 3.5) * (1 + (x > 4)) + 3 * ((x > 8) & (y > 9))
    return [
        tt.annotation_image(np.hypot(x, y), 10, 190, 10, 190, cmap="magma"),
        tt.annotation_mask(regions, 10, 190, 10, 190, size=2),
        tt.annotation_scalebar(
            "50 m", "lower left", data_unit="m", label=False, margin=15
        ),
    ]


# The layers of each picture, and its format.
PICTURES = {
    "corners": (corners(size=6), "png"),
    "corners-rimmed": (corners(size=3, style="rimmed", color="red", rim=2.5), "png"),
    "arrows": (arrows(size=2.5), "png"),
    "arrows-rimmed": (arrows(size=2, style="rimmed", color="red", alpha=0.7), "png"),
    "series": (series(size=3), "png"),
    "series-vector": (series(size=2, style="rimmed", color="red"), "pdf"),
    "dashes": (dashes(), "png"),
    "curves-vector": (curves(), "pdf"),
    "changing-colour": (changing_colour(), "png"),
    "points": (points(), "png"),
    "mask": (mask(), "png"),
}


def picture(name):
    layers, kind = PICTURES[name]
    return render(page("#6699CC") + layers, kind, dpi=108)


@pytest.mark.parametrize("name", PICTURES)
def test_the_picture_is_as_it_was(name):
    baseline = np.asarray(Image.open(FOLDER / f"{name}.png"))
    change = np.abs(picture(name) - baseline).max(axis=-1)
    # Anti-aliasing differs a little between versions of the rasterisers.
    assert (change > 32).sum() <= 8


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for name in PICTURES:
        image = Image.fromarray(picture(name).astype(np.uint8))
        image.save(FOLDER / f"{name}.png", optimize=True)
