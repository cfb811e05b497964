import numpy as np
import pytest
from matplotlib.figure import Figure

from plotnine_twotone.render.canvas.renderers import offscreen
from plotnine_twotone.render.labels.label import Label
from plotnine_twotone.render.labels.typesetter import Typesetter
from plotnine_twotone.render.measures.dimension import Dimensions

HALF, BARBS, EM = 2, 7, 10


def lift(spare, y=50):
    """Return the points from a line up to its label, which has so many to spare."""
    figure, canvas = Figure((200 / 72, 100 / 72), dpi=144), offscreen(400, 200, 144)
    ax = figure.add_axes((0, 0, 1, 1), xlim=(0, 200), ylim=(0, 100))
    label = ax.add_artist(Label(0, 0, "10 mm", size=EM, ha="center", va="baseline"))
    length = Typesetter(canvas).width(label) / 2 + spare
    ends = np.array([[(20, y), (20 + length, y)]])
    ax.add_artist(Dimensions([label], ends, np.array([HALF]), BARBS)).draw(canvas)
    return Typesetter(canvas).lines(label)[0].origin.imag / 2 - y


def test_a_label_clears_the_barbs_unless_it_has_six_half_widths_to_spare():
    assert lift(6 * HALF + 0.1) == pytest.approx(HALF + 0.4 * EM)
    assert lift(6 * HALF - 0.1) == pytest.approx(HALF + BARBS + 0.4 * EM)


def test_a_label_goes_below_only_if_it_would_leave_the_panel():
    assert lift(50, y=80) > 0
    assert -HALF - 1.4 * EM < lift(50, y=90) < -HALF - 0.8 * EM
