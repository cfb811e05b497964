"""Draw the pictures of the README and the manual: python pictures.py FOLDER"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
import plotnine as p9
from plotnine import aes, annotate, arrow, ggplot
from skimage import data

import plotnine_twotone as tt


def annotated(title, line, text, **outline):
    """Annotate the "camera" photograph (Lav Varshney, CC0, from scikit-image)."""
    head = arrow(length=0.14, type="closed")
    heads = arrow(length=0.14, type="closed", ends="both")
    segment, rect = f"segment{line}", f"rect{line}"
    paper = p9.element_rect(fill="white", color="white")
    return (
        ggplot()
        + tt.annotation_image(data.camera())
        + annotate(segment, x=60, y=60, xend=105, yend=190, arrow=head, size=1.5)
        + annotate(segment, x=20, y=400, xend=490, yend=400, arrow=heads, size=1.5)
        + annotate(rect, xmin=150, xmax=335, ymin=55, ymax=225, size=1.5, **outline)
        + annotate(
            f"text{text}",
            x=[60, 85, 135],
            y=[42, 265, 375],
            label=["Shoulder", "Sleeve", "470 pixels across"],
            size=12,
        )
        + p9.scale_y_reverse()
        + p9.coord_fixed(expand=False)
        + p9.labs(title=title)
        + p9.theme_void()
        + p9.theme(plot_margin=0.008, plot_background=paper)
    )


def stroke_sheet():
    """Draw the hard cases on black, mid-grey and white."""
    t, noise = np.linspace(0, 1, 240), np.random.default_rng(1).normal(size=240)
    turn = np.exp(2j * np.pi * t) / 2 + 0.5 + 0.5j
    closed, both = arrow(type="closed", length=0.16), arrow(ends="both", length=0.16)
    cases = [
        ([0, 0.25, 0.45, 0.55, 0.65, 1], [0, 1, 0, 1, 0, 0.7], {"size": 3}),
        (t, 0.3 + np.cumsum(noise) / 60 + t / 2, {}),
        (turn.real, 0.5 + 0.4 * np.sin(4 * np.pi * t), {"size": 3}),
        (turn.real, turn.imag, {"linetype": "dashed", "size": 2}),
        (turn.imag, 0.5 + 0.4 * np.sin(4 * np.pi * t), {"size": 4, "alpha": 0.6}),
        (t, 0.2 + t * (2.6 - 2 * t), {"arrow": closed}),
        ([0, 1], [0.1, 0.9], {"arrow": both, "color": "tomato"}),
    ]
    grounds = np.array([[0.0], [0.46], [1.0]])
    plot = ggplot() + tt.annotation_image(grounds, -0.2, 9.6, -0.2, 4)
    for column, (x, y, options) in enumerate(cases):
        for row in range(3):
            points = pd.DataFrame(
                {"x": np.add(x, 1.4 * column), "y": np.add(y, 1.4 * row)}
            )
            plot += tt.geom_path_dual(aes("x", "y"), points, **options)
    return plot + p9.coord_fixed(expand=False) + p9.theme_void()


folder = Path(sys.argv[1])
before = annotated("plotnine", "", "", color="black", fill=None)
after = annotated("plotnine-twotone", "_dual", "_contrast")
size = p9.theme(figure_size=(8, 4.25), dpi=130)
((before | after) & size).save(folder / "before-after.png")
stroke_sheet().save(
    folder / "strokes.png", width=8, height=3.45, dpi=170, verbose=False
)
