"""Readers on plain matplotlib figures."""

import io

import numpy as np
import pytest
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from plotnine_twotone.contrast.pages import Pages
from plotnine_twotone.render.canvas.backdrop import Reader
from plotnine_twotone.render.canvas.overlays import overlays
from plotnine_twotone.render.canvas.page import on_pages, set_pages
from plotnine_twotone.render.canvas.renderers import offscreen, pixels_of


class Probe(Reader):
    def __init__(self):
        super().__init__()
        self.seen = []

    def read(self, canvas):
        x, y = self.axes.transAxes.transform((0.5, 0.5)).astype(int)
        self.seen.append((canvas.dpi, pixels_of(canvas)[y, x, :3].tolist()))


def probed(size=(1, 1)):
    """Return a figure with a probe between a red and a blue fill, and the probe."""
    figure, probe = Figure(size), Probe()
    ax = figure.add_axes((0, 0, 1, 1))
    ax.set_axis_off()
    for zorder, color in ((1, "red"), (3, "blue")):
        ax.add_patch(Rectangle((0, 0), 1, 1, color=color, zorder=zorder))
    probe.add_to(ax, 2)
    return figure, probe


@pytest.mark.parametrize(
    ("kind", "dpi", "read_at"),
    [
        ("rgba", 95, 144),
        ("rgba", 96, 96),
        ("rgba", 200, 200),
        ("rgba", 201, 144),
        ("svg", 100, 144),
    ],
)
def test_a_reader_sees_once_what_is_under_it(kind, dpi, read_at):
    figure, probe = probed()
    figure.savefig(io.BytesIO(), format=kind, dpi=dpi)
    assert probe.seen == [(read_at, [255, 0, 0])]


def test_a_poster_is_read_on_at_most_twelve_million_pixels():
    figure, probe = probed((40, 30))
    figure.savefig(io.BytesIO(), format="svg")
    assert probe.seen == [(100, [255, 0, 0])]


def test_overlays_are_the_filled_things_that_are_drawn_over_a_panel():
    figure = Figure((1, 1), dpi=100)
    ax = figure.add_axes((0, 0, 0.5, 1))

    def box(left, **style):
        settings = {"zorder": 5, "transform": figure.transFigure} | style
        return figure.add_artist(Rectangle((left, 0.2), 0.2, 0.2, **settings))

    over, _ = (
        box(0.1),
        [box(0.7), box(0.1, fill=False), box(0.1, zorder=-1), box(0.1, visible=False)],
    )
    found = overlays([ax], offscreen(100, 100, 100))
    assert list(found) == [over] and found[over].extents == pytest.approx(
        [10, 20, 30, 40]
    )


def test_translucent_pixels_are_seen_on_each_page_and_opaque_ones_once():
    figure, probe = probed()
    clear, solid = (np.array([[200, 0, 0, alpha]], np.uint8) for alpha in (51, 255))
    assert on_pages(clear, probe).tolist() == [[[244, 204, 204]]]
    set_pages(figure, Pages(("black", "blue")))
    assert on_pages(clear, probe).tolist() == [[[40, 0, 0]], [[40, 0, 204]]]
    assert on_pages(solid, probe).tolist() == [[[200, 0, 0]]]
