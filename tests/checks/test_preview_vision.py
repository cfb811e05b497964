import matplotlib.pyplot as plt
import numpy as np
import pytest
from colorspacious import cspace_convert

from plotnine_twotone import preview_vision
from tests.helpers import luminance, page

PLOT = page("#CC3311")
COLOR = np.array([204, 51, 17])


def test_views():
    figures = plt.get_fignums()
    views = {
        ax.get_title(): ax.images[0].get_array()[50, 50]
        for ax in preview_vision(PLOT).axes
    }
    assert plt.get_fignums() == figures
    assert list(views) == [
        "Normal",
        "Greyscale",
        "Deuteranopia",
        "Protanopia",
        "Tritanopia",
    ]
    assert list(views["Normal"]) == list(COLOR)
    assert np.ptp(views["Greyscale"]) == 0
    assert luminance(views["Greyscale"]) == pytest.approx(luminance(COLOR), abs=0.003)
    for name in ("Deuteranopia", "Protanopia", "Tritanopia"):
        space = {
            "name": "sRGB1+CVD",
            "cvd_type": name.lower()[:-3] + "maly",
            "severity": 100,
        }
        expected = cspace_convert(COLOR / 255, space, "sRGB1").clip(0, 1) * 255
        np.testing.assert_allclose(views[name], expected, atol=1)


def test_choosing_views():
    assert [ax.get_title() for ax in preview_vision(PLOT | PLOT, "grayscale").axes] == [
        "Greyscale"
    ]
    with pytest.raises(ValueError, match="vision='sepia'"):
        preview_vision(PLOT, ["normal", "sepia"])


def test_a_plot_that_has_been_drawn_keeps_its_figure():
    plot = page("#CC3311")
    figure = plot.draw()
    children = len(figure.findobj())
    preview_vision(plot, "normal")
    assert len(figure.findobj()) == children


def test_a_view_is_upright_whatever_the_origin_of_images():
    with plt.rc_context({"image.origin": "lower"}):
        (ax,) = preview_vision(PLOT, "normal").axes
    assert ax.yaxis_inverted()  # the first row, which is the top one, is drawn on top
