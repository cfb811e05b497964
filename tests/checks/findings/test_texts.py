"""Advice on the size of a figure."""

import plotnine as p9

from tests.checks.cases import measured
from tests.checks.samples import of_theme
from tests.helpers import page


def test_only_the_panels_share_of_the_figure_grows_with_them():
    # Margins are shares of the width, so the panel is 3 by 1 inches of 4 by 2.
    plot = page(width=288, height=144) + p9.theme(plot_margin=0.125)
    texts = of_theme("axis_text_x", [], measured(plot))
    assert texts.with_larger_panels(1.99, 1) == "theme(figure_size=(7, 2))"
    assert texts.with_larger_panels(1, 3.95) == "theme(figure_size=(4, 5))"
