"""Each shortcut for points, masks, labels and images saves what it is meant to.

Those of strokes are in `strokes/test_routes.py`.
"""

import base64
import io
import re
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import RendererAgg
from PIL import Image
from plotnine import aes

import plotnine_twotone as tt
from plotnine_twotone.contrast import pairs
from plotnine_twotone.imaging.levels import Levels, to_pixels
from plotnine_twotone.imaging.pixels import Pixels
from plotnine_twotone.imaging.raster import Raster
from plotnine_twotone.render.labels import named_points, typesetter
from plotnine_twotone.render.labels.footprint import Footprint
from plotnine_twotone.render.marks import point_rings, ring_lines
from plotnine_twotone.render.strokes import head_design
from tests.helpers import calls_of, page, saved, svg_points

SPOTS = pd.DataFrame(
    np.random.default_rng(0).uniform(20, 180, (600, 2)), columns=["x", "y"]
)
NOISE = np.random.default_rng(0).random((50, 50))


def words(count, **options):
    return tt.geom_text_contrast(aes("x", "y"), SPOTS[:count], label="Ho", **options)


def test_points_of_all_sizes_and_outlines_share_a_few_rings(monkeypatch):
    calls = calls_of(monkeypatch, ring_lines, "_around")
    sizes = {"size": list(SPOTS.x / 30), "stroke": list(SPOTS.y / 100)}
    saved(page() + tt.geom_point_dual(aes("x", "y"), SPOTS, shape="s", **sizes))
    assert len(calls) < 180  # for 1,200 rings


def test_a_vector_file_has_one_path_for_opaque_rings_of_many_sizes():
    layer = tt.geom_point_dual(aes("x", "y"), SPOTS[:50], size=list(SPOTS.x[:50] / 30))
    root = ElementTree.fromstring(saved(page() + layer, "svg"))
    assert len(root.findall(".//{*}g[@id='point_rings_1']/{*}path")) == 2
    ring = root.find(".//{*}g[@id='point_rings_1']/{*}path").get("d")
    assert ring.count("C") == 4 * 50


def test_a_bitmap_stamps_the_rings_of_many_points(monkeypatch):
    calls = calls_of(monkeypatch, point_rings, "fill")
    saved(page() + tt.geom_point_dual(aes("x", "y"), SPOTS))
    assert not calls


def test_the_outline_of_a_mask_is_simplified():
    y, x = np.mgrid[:400, :400]
    disc = tt.annotation_mask(np.hypot(x - 200, y - 200) < 150, 0, 50, 0, 50)
    assert svg_points(page() + disc) < 2400  # two for each of its pixel edges


def test_an_arrowhead_is_designed_once(monkeypatch):
    head_design.head.cache_clear()
    calls = calls_of(monkeypatch, head_design, "_open")
    arrows = tt.geom_spoke_dual(
        aes("x", "y", angle="x"), SPOTS[:20], radius=50, arrow=p9.arrow(ends="both")
    )
    saved(page() + arrows)
    assert len(calls) == 1


def test_a_pair_is_solved_once_for_each_colour(monkeypatch):
    calls = calls_of(monkeypatch, pairs, "starting_tones")
    saved(page() + tt.geom_hline_dual(yintercept=range(40), color=["red", "teal"] * 20))
    assert max(len(colors) for (colors,) in calls) == 2


def test_alike_labels_are_set_once(monkeypatch):
    calls = calls_of(monkeypatch, typesetter, "draw_text_undecorated")
    saved(page() + words(20))
    assert len(calls) == 1


def test_letters_are_not_traced_where_black_or_white_reads_all_over(monkeypatch):
    calls = calls_of(monkeypatch, Footprint, "_touched")
    saved(page() + tt.annotation_image(NOISE / 5, 0, 200, 0, 200) + words(5))
    assert not calls
    saved(page() + tt.annotation_image(NOISE, 0, 200, 0, 200) + words(5))
    assert len(calls) == 5


def test_label_layers_over_the_same_points_share_one_index_of_them(monkeypatch):
    calls = calls_of(monkeypatch, named_points, "marker_discs")
    points = p9.geom_point(aes("x", "y"), SPOTS)
    saved(page() + points + [words(1, halo=True) for _ in range(4)])
    assert len(calls) == 1


def test_a_vector_file_holds_the_halo_of_each_letter_once():
    def path_count(labels):
        return saved(page() + words(labels, halo=True), "svg").count(b"<path")

    assert path_count(20) == path_count(1)


@pytest.mark.parametrize(("zorder", "draws"), [(0.5, 1), (2, 0)])
def test_a_rehearsal_stops_at_the_last_label(zorder, draws):
    sheets = []

    class Spy(Artist):
        def draw(self, renderer):
            if isinstance(renderer, RendererAgg):
                sheets.append(renderer)

    figure = (page() + words(1)).draw()
    figure.axes[0].add_artist(Spy()).set_zorder(zorder)
    figure.savefig(io.BytesIO(), format="pdf")
    assert len(sheets) == draws


def test_facets_share_one_reduced_image(monkeypatch):
    calls = calls_of(monkeypatch, Pixels, "narrowed")
    plot = p9.ggplot(pd.DataFrame({"g": list("ab")})) + p9.geom_blank()
    plot += [tt.annotation_image(NOISE), p9.facet_grid("g"), page(height=144).theme]
    saved(
        plot
        + p9.coord_cartesian(expand=False)
        + p9.theme(panel_spacing=0, strip_text=p9.element_blank())
    )
    assert len(calls) == 1


@pytest.mark.parametrize(("stored", "embedded"), [(400, 400), (2400, 300)])
def test_a_vector_file_holds_no_more_pixels_than_can_be_printed(stored, embedded):
    image = tt.annotation_image(np.eye(stored, dtype=bool), 0, 72, 0, 72)
    svg = saved(page() + image, "svg").decode()
    content = base64.b64decode(re.search(r"base64,([^\"]+)", svg)[1])
    assert Image.open(io.BytesIO(content)).size == pytest.approx((embedded,) * 2, abs=1)


def test_an_8_bit_grey_image_is_not_copied():
    values = np.arange(256, dtype=np.uint8).reshape(16, 16)
    pixels = to_pixels(Raster(values), Levels("viridis", 10, 200))
    assert np.shares_memory(pixels.values, values)
