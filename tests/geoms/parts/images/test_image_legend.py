"""The colour bar of an image."""

import matplotlib
import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from matplotlib.text import Text
from plotnine import aes, ggplot

from plotnine_twotone import annotation_image
from tests.helpers import drawn, near, render

HEIGHTS = np.tile([200.0, 300, 600], (3, 1))
IMAGE = ggplot() + annotation_image(HEIGHTS, cmap="magma", show_legend=True)
DOT = pd.DataFrame({"x": [1], "y": [1], "kind": ["town"]})


def legend_texts(plot):
    artists = drawn(plot).artists
    return {t.get_text() for artist in artists for t in artist.findobj(Text)}


def test_the_bar_is_in_the_datas_values_and_titled_through_labs():
    texts = legend_texts(IMAGE + p9.labs(fill="Height"))
    assert texts == {"Height", "200", "300", "400", "500", "600"}
    assert not legend_texts(ggplot() + annotation_image(HEIGHTS))


def test_a_value_has_one_colour_in_the_image_and_in_the_bar():
    pixels = render(IMAGE + p9.theme_void(), dpi=100)
    color = np.array(matplotlib.colormaps["magma"](0.25, bytes=True)[:3])
    assert near(pixels[240, 280], color, 2)
    bar = pixels[:, 580]
    bottom = np.flatnonzero(~near(bar, (255, 255, 255), 3))[-1]
    top = np.flatnonzero(near(bar, (252, 253, 191), 12))[0]
    row = np.abs(bar - color).sum(axis=1).argmin()
    assert (bottom - row) / (bottom - top) == pytest.approx(0.25, abs=0.04)


def test_other_layers_keep_their_scale():
    filled = IMAGE + p9.geom_point(aes("x", "y", fill="kind"), DOT)
    assert {"Height", "600", "town"} <= legend_texts(filled + p9.labs(color="Height"))
    with pytest.raises(ValueError, match="this plot uses both"):
        drawn(filled + p9.geom_point(aes("x", "y", color="kind"), DOT))


def test_facets_share_the_range_of_their_bar():
    data = pd.DataFrame({"f": ["a", "b"], "image": [HEIGHTS, HEIGHTS + 400]})
    plot = ggplot() + annotation_image("image", data=data, show_legend=True)
    plot += p9.facet_wrap("f")
    greys = [ax.images[0].get_array()[0, :, 0].tolist() for ax in drawn(plot).axes]
    assert greys == [[0, 32, 128], [128, 159, 255]] and "1000" in legend_texts(plot)


def test_a_colour_image_has_no_bar():
    with pytest.raises(ValueError, match="show_legend=True is for grey images"):
        annotation_image(np.zeros((5, 5, 3)), show_legend=True)
