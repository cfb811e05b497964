"""Scenes of real names, and how clearly their labels are placed in a PDF.

The faults are those of `docs/labels.md`. Letters are found by reading the file.
"""

import io
from dataclasses import dataclass

import numpy as np
import pandas as pd
import plotnine as p9
import pypdfium2
from plotnine import data

EM, RADIUS = 8, 2.2  # points: of the text, and of a default marker


def scene(table, x, y, label, size):
    """Return points on a panel that fills the page."""
    columns = {"x": x, "y": y, "name": label}
    table = pd.DataFrame({name: table.eval(code) for name, code in columns.items()})
    plot = p9.ggplot(table.dropna(), p9.aes("x", "y", label="name")) + p9.geom_point()
    return plot + p9.theme_void() + p9.theme(figure_size=size, plot_margin=0)


def cities():
    means = data.txhousing.groupby("city", observed=True)[["sales", "median"]].mean()
    return means.reset_index()


def wisconsin():
    return data.midwest.query("state == 'WI'")


def cloud(count, seed=0, tiles=1):
    """Return normally distributed points named as counties, in so many tiles across."""
    rng = np.random.default_rng(seed)
    x, y = rng.normal(size=(2, count * tiles)).clip(-3, 3)
    names = rng.choice(data.midwest.county.str.title().unique(), len(x))
    table = pd.DataFrame(
        {"x": x + 6 * (np.arange(len(x)) // count), "y": y, "n": names}
    )
    return scene(table, "x", "y", "n", (8 * tiles, 6)) + p9.scale_x_continuous(
        expand=(0, 0.3)
    )


SCENES = {
    "`mtcars`": lambda: scene(data.mtcars, "wt", "mpg", "name", (6, 4.4)),
    "`txhousing`": lambda: scene(cities(), "log(sales)", "median", "city", (6, 4.4)),
    "`msleep`": lambda: scene(
        data.msleep, "log(bodywt)", "sleep_total", "name", (9, 6.5)
    ),
    "`midwest`": lambda: scene(
        wisconsin(), "percollege", "percbelowpoverty", "county", (8, 6)
    ),
}


@dataclass
class Reading:
    """The labels of a figure with one panel, as complex numbers in points."""

    points: np.ndarray
    low: np.ndarray
    high: np.ndarray
    """The corners of each label's letters."""
    leaders: np.ndarray
    """From the text to the point: (n, 2)."""

    @classmethod
    def of(cls, figure, xy):
        figure.savefig(file := io.BytesIO(), format="pdf")
        page = pypdfium2.PdfDocument(file)[0]
        bounds, (ax,) = letters_in(page), figure.axes
        assert len(bounds) == len(ax.texts)
        low, high = bounds[:, :2] @ [1, 1j], bounds[:, 2:] @ [1, 1j]
        points = ax.transData.transform(xy) @ [1, 1j] * 72 / figure.dpi
        return cls(points, low, high, leaders_in(ax))

    @property
    def gaps(self):
        """The distance from each label, in rows, to each point."""
        x = self.points.real.clip(self.low.real[:, None], self.high.real[:, None])
        y = self.points.imag.clip(self.low.imag[:, None], self.high.imag[:, None])
        return np.abs(x + 1j * y - self.points)

    def _pairs(self):
        """Return the gaps across and up between all pairs of labels."""
        way = self.low[:, None] - self.high
        across, up = (np.maximum(v, v.T) for v in (way.real, way.imag))
        np.fill_diagonal(up, np.inf)
        return across, up

    @property
    def led(self):
        """Flag the labels that have a leader from the rim of their point."""
        text, point = self.leaders.T
        x = text.real.clip(self.low.real[:, None], self.high.real[:, None])
        y = text.imag.clip(self.low.imag[:, None], self.high.imag[:, None])
        at_text = np.abs(x + 1j * y - text) < 6
        return (at_text & (np.abs(self.points[:, None] - point) < 3)).any(axis=1)

    def unclear(self):
        gaps = self.gaps
        is_other = np.abs(self.points[:, None] - self.points) > 2
        nearer = is_other & (gaps < 1.25 * gaps.diagonal()[:, None] + 1)
        return int((nearer.any(axis=1) & ~self.led).sum()) + self.through_points()

    def through_points(self):
        """Count the leaders that run through the marker of another point."""
        text, start = self.leaders.T[..., None]
        ways = (self.points - start) / (text - start)
        is_passed = (ways.real > 0) & (ways.real < 1)
        is_met = np.abs(ways.imag * (text - start)) < RADIUS
        return int((is_passed & is_met).any(axis=1).sum())

    def struck(self):
        shares = np.linspace(0, 1, 400)
        hit = np.zeros(len(self.low), bool)
        for a, b in self.leaders:
            spots = (a + (b - a) * shares)[:, None]
            across = (self.low.real < spots.real) & (spots.real < self.high.real)
            up = (self.low.imag < spots.imag) & (spots.imag < self.high.imag)
            hit |= (across & up).any(axis=0)
        return int(hit.sum())

    def run_on(self):
        across, up = self._pairs()
        return int(((up < 0) & (across < 0.75 * EM)).any(axis=1).sum())

    def overlapping(self):
        across, up = self._pairs()
        return int(((up < 0) & (across < 0)).any(axis=1).sum())

    def crossings(self):
        a, b = self.leaders.T
        sides = [((b - a).conj()[:, None] * (end - a[:, None])).imag for end in (a, b)]
        parted = sides[0] * sides[1] < 0
        return int((parted & parted.T).sum() // 2)


def letters_in(page):
    """Return the left, bottom, right and top of each label, in the order of drawing."""
    found = []
    for text in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_TEXT]):
        box = np.array(text.get_bounds())
        # A ligature is a piece of its own.
        if (
            found
            and abs(box[0] - found[-1][2]) < 4
            and abs(box[1] - found[-1][1]) < 2.5
        ):
            last = found.pop()
            box = np.append(np.minimum(last, box)[:2], np.maximum(last, box)[2:])
        found.append(box)
    return np.array(found)


def leaders_in(ax):
    """Return the two ends of each leader of the last layer, the text's first."""
    strokes = [artist for artist in ax.artists if hasattr(artist, "lines")][-1]
    xy = strokes.get_transform().transform(strokes.lines.xy) * 72 / ax.figure.dpi
    path = strokes.lines.path
    ends = [xy[path == number][[0, -1]] @ [1, 1j] for number in np.unique(path)]
    return np.reshape(ends, (-1, 2))
