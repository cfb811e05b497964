"""Measurements that are built by hand, so that a verdict can be tested with no save.

Positions are `x + 1j * y`, in points on a page of 200 by 200.
"""

from dataclasses import replace
from functools import cache

import numpy as np
import plotnine as p9
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from skimage.color import deltaE_ciede2000, rgb2lab

from plotnine_twotone._compat import built
from plotnine_twotone.checks.findings.review import Review
from plotnine_twotone.checks.findings.texts import TextGroup
from plotnine_twotone.checks.judging.judge import make_judge
from plotnine_twotone.checks.measuring import samples as table
from plotnine_twotone.checks.measuring.drawn_text import DrawnText, drawn_text_of
from plotnine_twotone.checks.measuring.layers import MeasuredLayer
from plotnine_twotone.checks.measuring.measurement import Measurement
from plotnine_twotone.checks.measuring.paint import Paint, Source
from plotnine_twotone.checks.measuring.roles import role_of
from plotnine_twotone.checks.measuring.subjects import Element, LayerId, Style
from plotnine_twotone.checks.measuring.theme_texts import ThemeText
from plotnine_twotone.checks.options import Options
from plotnine_twotone.checks.rules import RULES
from plotnine_twotone.render.canvas.renderers import offscreen
from plotnine_twotone.render.labels.typesetter import Line
from tests.helpers import page, ratio, rgb, xy

GREYS = [f"#{level:02X}{level:02X}{level:02X}" for level in range(256)]
_FINE = offscreen(2000, 2000, 720)  # so that hinting does not move letters


def as_bytes(color, alpha=None):
    return np.round(np.multiply(to_rgba(color, alpha), 255)).astype(np.uint8)


def wcag(a, b):
    return float(ratio(rgb(a), rgb(b)))


def delta_e(a, b):
    return float(deltaE_ciede2000(*(rgb2lab(rgb(code) / 255) for code in (a, b))))


def either_side(limit, measure, colors=GREYS, margin=0):
    """Return the colours whose measure is just under a limit, and just over it.

    A `margin` allows for the rounding of a simulated vision to 8 bits.
    """
    values = {color: measure(color) for color in colors}
    under = max((c for c in values if values[c] < limit - margin), key=values.get)
    over = min((c for c in values if values[c] >= limit + margin), key=values.get)
    return under, over


def on_white(limit):
    """Return the greys whose WCAG ratio to white is just under a limit, and over it."""
    return either_side(limit, lambda color: wcag(color, "#FFFFFF"))


def made(part, positions, mark, weight, radius, color, on, alpha=None):
    count = len(positions)
    inks, widths = np.zeros((count, 4, 4), np.uint8), np.zeros((count, 4))
    inks[:, table.OWN] = as_bytes(color, alpha)
    widths[:, table.OWN] = 2 * radius if part == table.LINE else table.AMPLE
    samples = table.make_samples(
        position=np.array(positions, complex),
        part=part,
        mark=np.broadcast_to(mark, count).copy(),
        weight=np.full(count, weight, float),
        radius=np.full(count, radius, float),
        inks=inks,
        widths=widths,
    )
    for column in (samples.under, samples.background, samples.around, samples.bare):
        column[:] = as_bytes(on)[:3]
    return samples


def stroke(color="black", on="white", length=100, width=2, start=20 + 100j, **more):
    """Return a level line, with a sample for each point of its length."""
    positions = start + np.arange(length) + 0.5
    return made(table.LINE, positions, 0, 1, width / 2, color, on, **more)


def spots(positions, color="black", on="white", radius=2, **more):
    marks = np.arange(len(positions))
    return made(table.POINT, positions, marks, 2 * radius, radius, color, on, **more)


def letters(color="black", on="white", count=1, weight=40):
    """Return one label, with `count` samples of so many square points."""
    return made(table.TEXT, [100 + 100j] * count, 0, weight, 0, color, on)


def bar(color="black", on="white", count=20):
    return made(table.AREA, 20 + 100j + 6 * np.arange(count), 0, 6, 0, color, on)


def upon(samples, rows, color, columns=("under", "background", "around", "bare")):
    """Put another colour behind some samples."""
    samples = samples[np.arange(len(samples))]
    for name in columns:
        getattr(samples, name)[rows] = as_bytes(color)[:3]
    return samples


def in_cloud(samples, rows, color="black"):
    """Put a cloud of another layer's marks behind some samples."""
    return upon(samples, rows, color, ("under", "around"))


def text(string, at=100 + 100j, **settings):
    """Return a text as it would be drawn, with its baseline starting `at` a point."""
    figure = Figure((200 / 72, 200 / 72), dpi=_FINE.dpi)
    settings = {"size": 10, "family": "DejaVu Sans"} | settings
    artist = figure.text(at.real / 200, at.imag / 200, string, **settings)
    return drawn_text_of(artist, _FINE)


@cache
def _blank_plot(geoms):
    _, data = xy([50, 150], [50, 150], label="a")
    plot = page("white") + p9.theme(dpi=72)
    for geom in geoms:
        needed = dict.fromkeys(geom.REQUIRED_AES, "x")
        plot += geom(p9.aes(**needed), data)
    plot.draw()
    return plot


def layer(samples, geom=p9.geom_path, source=Source.SET, texts=()):
    """Describe a layer for `measurement_of`."""
    if not texts and (samples.part == table.TEXT).any():
        texts = [text("Label")]
    return geom, samples, source, list(texts)


def measurement_of(*layers, plot=None, **fields):
    """Return the measurement of a plot whose layers have these samples."""
    plot = plot or _blank_plot(tuple(geom for geom, *_ in layers))
    marks, areas, layer_texts = {}, {}, {}
    for index, (_, samples, source, texts) in enumerate(layers):
        layer_id, is_area = LayerId(0, index), (samples.part == table.AREA).all()
        paint = Paint("fill" if is_area else "color", source)
        found = MeasuredLayer(
            layer_id,
            built(plot).layers[index],
            paint,
            samples,
            texts,
            source is Source.DISCRETE_SCALE,
        )
        (areas if is_area else marks)[layer_id] = found
        layer_texts[layer_id] = texts
    measurement = Measurement(
        plots=[plot],
        given=p9.ggplot(),
        roles={LayerId(0, i): role_of(x) for i, x in enumerate(built(plot).layers)},
        marks=marks,
        areas=areas,
        backgrounds={},
        layer_texts=layer_texts,
        theme={},
        inked=[np.array([[[255] * 3, [0] * 3]], np.uint8)],
        legends={},
        dpi=100,
        size=200 + 200j,
        page=None,
    )
    return replace(measurement, **fields)


def rows(check, measurement, vision="normal", min_size=5, **standards):
    """Return the findings of one check."""
    standards = {"method": "WCAG", "required": None} | standards
    judge = make_judge(method_contrast=None, vision=vision, **standards)
    options = Options(judge, None, frozenset(), min_size)
    return Review(measurement, options, [RULES[check].find]).findings


def severity(check, measurement, **standards):
    """Return the worst severity of one check's rows: "", "minor" or "serious"."""
    return max(row.severity for row in rows(check, measurement, **standards))


def boxed(left, bottom, right, top, string="a", direction=1, **fields):
    """Return a text of 10 pt whose letters fill a box exactly, level or upright."""
    wide, high = right - left, top - bottom
    origin = complex(left if direction == 1 else right, bottom)
    length, ascent = (wide, high) if direction == 1 else (high, wide)
    font = FontProperties(family=["DejaVu Sans"], size=10)
    line = Line(string, font, False, origin, complex(direction), length, ascent, 0)
    centre = complex(left + right, bottom + top) / 2
    plain = DrawnText(
        string=string,
        size=10,
        rgba=as_bytes("black"),
        lines=[line],
        anchor=centre,
        home=centre,
        clip=(0j, 200 + 200j),
        cover=None,
        is_unclear=False,
        missing="",
    )
    return replace(plain, **fields)


def of_theme(name, texts, measurement=None, **fields):
    """Return the group of a theme element that has these texts, and no others."""
    element, measurement = Element(0, name), measurement or measurement_of()
    theme = {element: ThemeText(None, {Style(name): texts})}
    return TextGroup(element, texts, replace(measurement, theme=theme, **fields))
