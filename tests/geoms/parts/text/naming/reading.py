"""Reading from the picture which colour each label stands on, or beside."""

import numpy as np
import pandas as pd
from matplotlib.backends.backend_agg import FigureCanvasAgg

from tests.helpers import drawn, near, rgb, warnings_seen

COLORS = {"p": "#E6194B", "q": "#3CB44B", "r": "#4363D8", "s": "#F58231"}


def series(seed, steps=4):
    """Return shuffled rows of x, level and y, with many ties."""
    rng = np.random.default_rng(seed)
    rows = [(x, g, rng.choice([3, 3, 4])) for x in range(steps) for g in COLORS]
    data = pd.DataFrame(rows, columns=["x", "g", "y"])
    data["g"] = pd.Categorical(data.g, rng.permutation(list(COLORS)))
    return data.sample(frac=1, random_state=seed)


class Picture:
    """A plot's labels with their boxes, and its pixels without them."""

    def __init__(self, plot):
        with warnings_seen() as seen:
            self.figure = figure = drawn(plot)
        self.warnings = [message for message in seen if message.startswith("geom_")]
        shown = [t for ax in figure.axes for t in ax.texts if t.get_visible()]
        self.texts = [text.get_text() for text in shown]
        self.boxes = [text.get_window_extent().frozen() for text in shown]
        self.has_legend = any("Offsetbox" in type(a).__name__ for a in figure.artists)
        for text in shown:
            text.draw = lambda renderer: None
        canvas = FigureCanvasAgg(figure)
        canvas.draw()
        self.pixels = np.array(canvas.buffer_rgba())[::-1, :, :3].astype(int)

    def under(self, colors=COLORS):
        """Return the level whose colour is under nearly all of each label, or None."""
        found = []
        for box in self.boxes:
            (x0, y0), (x1, y1) = box.padded(-1).get_points().round().astype(int)
            patch = self.pixels[y0:y1, x0:x1]
            levels = [g for g, c in colors.items() if near(patch, rgb(c)).mean() > 0.9]
            found.append(levels[0] if levels else None)
        return found

    def beside(self, colors=COLORS):
        """Return the level whose colour is nearest to the middle of each label."""
        places = {g: np.argwhere(near(self.pixels, rgb(c))) for g, c in colors.items()}
        middles = [box.get_points().mean(axis=0)[::-1] for box in self.boxes]

        def distance(level, middle):
            return np.linalg.norm(places[level] - middle, axis=1).min(initial=np.inf)

        return [min(places, key=lambda g: distance(g, middle)) for middle in middles]

    def has_black_under_a_label(self):
        corners = [box.get_points().round().astype(int) for box in self.boxes]
        patches = [self.pixels[y0:y1, x0:x1] for (x0, y0), (x1, y1) in corners]
        return any(near(patch, 0, 60).any() for patch in patches)
