"""Rendering plots to pixels, and colour arithmetic that does not use the package."""

import io
import re
import warnings
from contextlib import contextmanager
from pathlib import Path
from xml.etree import ElementTree

import colorspacious
import numpy as np
import pandas as pd
import plotnine as p9
import pypdfium2
import resvg_py
from PIL import Image
from scipy import ndimage
from skimage.color import deltaE_ciede2000, rgb2lab

ROOT = Path(__file__).parent.parent
DATA = ROOT / "tests" / "data"
FORMATS = ["png", "svg", "pdf"]
RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)
WHITE, BLACK = (255, 255, 255), (0, 0, 0)
TONES = {"color1": "#FF0000", "color2": "#0000FF"}


def saved(plot, kind="png", **options):
    file = io.BytesIO()
    plot.save(file, format=kind, verbose=False, **options)
    return file.getvalue()


def render(plot, kind="png", dpi=144, **options):
    """Return RGB on white paper, top row first."""
    return on_page(picture(plot, kind, dpi, **options), "white")


def picture(plot, kind="png", dpi=144, clear=False, **options):
    """Return the RGBA image of a saved plot. Others rasterise SVG and PDF.

    With `clear`, the viewer of a PDF adds no white paper.
    """
    if kind == "png":
        options["pil_kwargs"] = {"compress_level": 0}  # which only costs time here
    content = saved(plot, kind, dpi=dpi, **options)
    if kind == "pdf":
        image = (
            pypdfium2.PdfDocument(content)[0]
            .render(scale=dpi / 72, fill_color=(0, 0, 0, 0) if clear else (255,) * 4)
            .to_pil()
        )
    else:
        if kind == "svg":
            content = bytes(resvg_py.svg_to_bytes(svg_string=content.decode(), dpi=dpi))
        image = Image.open(io.BytesIO(content))
    return image.convert("RGBA")


def on_page(image, color):
    """Return the RGB of an RGBA image on a page of some colour."""
    paper = Image.new("RGBA", image.size, color)
    return np.array(Image.alpha_composite(paper, image))[..., :3].astype(int)


def drawn(plot, kind="png", **options):
    """Return the figure of a plot after it has been saved."""
    figure = (plot + p9.theme()).draw()
    figure.savefig(io.BytesIO(), format="rgba" if kind == "png" else kind, **options)
    return figure


def labels(plot, kind=None):
    """Return the texts in a plot's panels, after a save if its `kind` is given."""
    figure = drawn(plot, kind) if kind else (plot + p9.theme()).draw()
    return [text.get_text() for ax in figure.axes for text in ax.texts]


class coord_page(p9.coord_cartesian):
    """Has no breaks, since making their ticks takes a good part of a small save."""

    def setup_panel_params(self, scale_x, scale_y):
        view = super().setup_panel_params(scale_x, scale_y)
        for axis in (view.x, view.y):
            axis.breaks, axis.minor_breaks, axis.labels = [], [], []
        return view


def page(background="#00FF00", width=200, height=200):
    """Return an empty plot whose data units are points on the page."""
    return (
        p9.ggplot()
        + coord_page(xlim=(0, width), ylim=(0, height), expand=False)
        + p9.theme_void()
        + p9.theme(
            figure_size=(width / 72, height / 72),
            plot_margin=0,
            legend_position="none",
            plot_background=p9.element_rect(fill=background, color=background),
        )
    )


def xy(x, y, **columns):
    """Return the mapping and the data of a path."""
    data = pd.DataFrame({"x": x, "y": y, **columns})
    return p9.aes("x", "y"), data


def at(pixels, x, y, dpi=144):
    """Return the colour at a place on a `page`."""
    scale = dpi / 72
    return tuple(pixels[len(pixels) - 1 - int(y * scale), int(x * scale)])


def near(pixels, color, tolerance=12):
    return np.abs(np.asarray(pixels) - color).max(axis=-1) <= tolerance


def strays(mask, other, pixels):
    """Count the pixels of `mask` that are further than `pixels` from `other`."""
    if not other.any():
        return mask.sum()
    return (mask & (ndimage.distance_transform_edt(~other) > pixels)).sum()


def rgb(code):
    return np.array(list(bytes.fromhex(code[1:7])))


def luminance(color):
    unit = np.asarray(color) / 255
    linear = np.where(unit <= 0.03928, unit / 12.92, ((unit + 0.055) / 1.055) ** 2.4)
    return linear @ [0.2126, 0.7152, 0.0722]


def ratio(a, b):
    a, b = luminance(a) + 0.05, luminance(b) + 0.05
    return np.maximum(a / b, b / a)


def differences_with(deficiency, codes):
    """Return the CIEDE2000 of each pair of hex colours, for a colour-blind reader."""
    space = {"name": "sRGB1+CVD", "cvd_type": deficiency, "severity": 100}
    seen = colorspacious.cspace_convert([rgb(c) / 255 for c in codes], space, "sRGB1")
    lab = rgb2lab(seen.clip(0, 1))
    first, second = np.triu_indices(len(lab), 1)
    return deltaE_ciede2000(lab[first], lab[second])


def random_hex(seed, count):
    values = np.random.default_rng(seed).integers(0, 2**24, count)
    return [f"#{value:06X}" for value in values]


@contextmanager
def warnings_seen():
    """Collect the messages of warnings, less other libraries' deprecations."""
    messages = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield messages
    ignored = (DeprecationWarning, FutureWarning, PendingDeprecationWarning)
    messages += [str(w.message) for w in caught if not issubclass(w.category, ignored)]


def centre_lines(plot):
    """Return the (n, 2) vertices of each dual line, in the axes' coordinates."""
    found = [
        a.lines for ax in drawn(plot).axes for a in ax.artists if hasattr(a, "lines")
    ]
    return [lines.xy[lines.path == i] for lines in found for i in np.unique(lines.path)]


def svg_paths(plot):
    """Return the data of the paths of the first dual layer in a plot's SVG."""
    root = ElementTree.fromstring(saved(plot, "svg"))
    found = root.find(".//{*}g[@id='dual_strokes_1']")
    return [path.get("d") for path in found.findall(".//{*}path")]


def svg_points(plot):
    """Count the vertices and control points of a plot's strokes in its SVG."""
    return len(re.findall(r"[\d.]+", " ".join(svg_paths(plot)))) // 2


def calls_of(monkeypatch, owner, name):
    """Return a list that collects the positional arguments of a function's calls."""
    calls, function = [], getattr(owner, name)

    def counted(*arguments, **keywords):
        calls.append(arguments)
        return function(*arguments, **keywords)

    monkeypatch.setattr(owner, name, counted)
    return calls
