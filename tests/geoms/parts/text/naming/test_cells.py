"""A fitted label stands on the colour of its own bar, rectangle or region."""

import geopandas
import numpy as np
import pandas as pd
import plotnine as p9
import pytest
import shapely
from plotnine import aes, ggplot

import plotnine_twotone as tt
from plotnine_twotone.geoms.parts.text.naming.places import EDGES, cells_around
from plotnine_twotone.render.fitting.cells import Kind
from tests.checks.scenes import failures
from tests.geoms.parts.text.naming.reading import COLORS, Picture, series

LOOK = [p9.scale_fill_manual(COLORS), p9.theme(figure_size=(4, 3))]
TIED = pd.DataFrame({"x": "A", "g": ["p", "q", "r"], "y": [40, 40, 20]})
STACK = ggplot(TIED, aes("x", "y")) + p9.geom_col(aes(fill="g")) + LOOK


def named(data=None, mapping=None, **options):
    mapping = aes(**{"label": "g"} | (mapping or {}))
    return tt.geom_text_contrast(mapping, data, fit=True, **{"size": 8} | options)


def assert_named(plot, levels):
    picture = Picture(plot)
    assert sorted(picture.texts) == sorted(levels) and not picture.warnings
    assert picture.under() == picture.texts


@pytest.mark.sampled
@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("position", ["stack", "fill", "dodge"])
@pytest.mark.parametrize("view", ["plain", "flipped", "facets"])
def test_any_subset_of_bars_with_ties_and_gaps(seed, position, view):
    data = series(seed, steps=2)[1:]
    chosen = data.sample(4, random_state=seed + 9)
    plot = ggplot(data) + p9.geom_col(aes("x", "y", fill="g"), position=position)
    plot += {"flipped": p9.coord_flip(), "facets": p9.facet_wrap("x")}.get(view)
    assert_named(plot + named(chosen) + LOOK, chosen.g)


def test_a_label_whose_y_is_the_share_of_its_slice():
    bars = ggplot(TIED, aes("x", "y")) + p9.geom_col(aes(fill="g"), position="fill")
    assert_named(bars + named(mapping={"y": "y / 100"}) + LOOK, "pqr")


@pytest.mark.parametrize("sign", [1, -1])
def test_a_net_total_is_beyond_the_end_that_has_its_sign(sign):
    slices = TIED.assign(y=sign * np.array([50, 30, -30]))
    total = pd.DataFrame({"x": ["A"], "y": sign * 50})
    plot = ggplot(slices, aes("x", "y")) + p9.geom_col(aes(fill="g")) + LOOK
    picture = Picture(plot + named(total, {"label": "y"}) + p9.ylim(-99, 99))
    (box,) = picture.boxes
    assert (
        sign * box.transformed(picture.figure.axes[0].transData.inverted()).intervaly
        > 79
    ).all()


def test_a_label_with_no_mark_is_left_out_and_reported():
    plot = STACK + named(TIED[:1].assign(g="s"))
    picture = Picture(plot)
    assert not picture.texts and "1 of the labels have no bar" in picture.warnings[0]
    assert list(failures(plot, "unclear").severity) == ["serious"]


@pytest.mark.parametrize("mapping", [{"y": "up", "label": "g"}, {"label": "up"}])
def test_of_two_layers_of_bars_it_takes_the_one_that_has_its_value(mapping):
    plot = ggplot(TIED.assign(up=[7, 8, 9], down=-5), aes("g")) + LOOK
    plot += p9.geom_col(aes(y="up"), fill=COLORS["p"])
    plot += p9.geom_col(aes(y="down"), fill=COLORS["q"])
    assert Picture(plot + named(mapping=mapping)).under() == ["p"] * 3


def test_bins_get_their_counts_and_empty_slices_none():
    data = pd.DataFrame({"x": [0, 0, 0, 9], "g": list("pqqp")})
    count = {"label": p9.after_stat("count.astype(int)")}
    stacks = ggplot(data, aes("x", fill="g")) + p9.geom_histogram(bins=2) + LOOK
    picture = Picture(stacks + named(mapping=count, stat="bin", bins=2))
    assert sorted(zip(picture.under(), picture.texts, strict=True)) == [
        ("p", "1"),
        ("p", "1"),
        ("q", "2"),
    ]
    tiles = ggplot(data, aes("x", "x")) + p9.geom_bin_2d(bins=2)
    assert sorted(
        Picture(tiles + named(mapping=count, stat="bin_2d", bins=2)).texts
    ) == ["1", "3"]


@pytest.mark.sampled
@pytest.mark.parametrize("coord", [p9.coord_cartesian, p9.coord_flip])
@pytest.mark.parametrize("is_later", [False, True])
@pytest.mark.parametrize(
    ("x", "low", "high"),
    [("g", "y - 6", "y + 6"), ("g", "0", "y + 6"), ("x", "0", "100")],
    ids=["short", "whole bar", "whole stack"],
)
def test_a_value_is_clear_of_its_whisker(coord, is_later, x, low, high):
    layers = [p9.geom_errorbar(aes(ymin=low, ymax=high), width=0.3), named()]
    plot = ggplot(TIED, aes(x, "y")) + p9.geom_col(aes(fill="g")) + coord() + LOOK
    picture = Picture(plot + layers[:: -1 if is_later else 1])
    assert len(picture.texts) == 3 and not picture.has_black_under_a_label()
    # A label that is beyond a whisker may be off its bar, but is on no other.
    pairs = zip(picture.under(), picture.texts, strict=True)
    assert all(level in (text, None) for level, text in pairs)


@pytest.mark.parametrize("geom", [p9.geom_rect, tt.geom_rect_dual])
def test_rectangles_need_no_place(geom):
    boxes = geom(aes(xmin="x", xmax="x + 1", fill="g"), ymin=0, ymax=1)
    data = TIED.assign(x=[2, 0, 1])
    assert_named(ggplot(data) + boxes + named(data[::-1]) + LOOK + p9.ylim(0, 1), "pqr")


HORSESHOE = shapely.box(0, 0, 10, 10) - shapely.box(3, 3, 7, 10)
RING = shapely.box(11, 0, 21, 10) - shapely.box(13.5, 2.5, 18.5, 7.5)
ISLANDS = shapely.box(22, 0, 23, 1) | shapely.box(22, 5, 26, 10)
MAP = geopandas.GeoDataFrame(
    {"g": list("pqrs")}, geometry=[HORSESHOE, shapely.box(3, 3, 7, 10), RING, ISLANDS]
)


@pytest.mark.sampled
@pytest.mark.parametrize("geom", [p9.geom_map, tt.geom_map_dual])
@pytest.mark.parametrize(
    "view", [None, p9.facet_wrap("g"), p9.coord_cartesian((5, 24))]
)
def test_a_region_is_named_inside_itself(geom, view):
    assert_named(ggplot(MAP) + geom(aes(fill="g")) + named() + view + LOOK, "pqrs")


@pytest.mark.parametrize("coord", [p9.coord_cartesian, p9.coord_flip])
def test_a_polygon_is_named_once_and_where_it_shows(coord):
    under, over = shapely.box(0, 0, 10, 10), shapely.box(2, 2, 10, 10)
    corners = geopandas.GeoSeries([under, over], ["p", "q"]).get_coordinates()
    plot = ggplot(corners.reset_index(names="g"), aes("x", "y", fill="g")) + LOOK
    assert_named(plot + p9.geom_polygon() + named() + coord(), "pq")


def test_names_of_small_regions_make_no_pile():
    strips = [shapely.box(i, 0, i + 1, 1) for i in range(60)]
    data = geopandas.GeoDataFrame(
        {"g": [f"Name {i}" for i in range(60)]}, geometry=strips
    )
    picture = Picture(ggplot(data) + p9.geom_map() + named() + LOOK)
    assert picture.boxes and "60 of the labels do not fit" in picture.warnings[0]
    boxes = [box.padded(-1) for box in picture.boxes]
    assert all(box.count_overlaps(boxes) == 1 for box in boxes)


def test_a_label_in_two_rectangles_takes_the_smaller():
    columns = {"_kind": Kind.BOX, "PANEL": 1, "_layer": 0, "_shape": [0, 1]}
    edges = pd.DataFrame([(0, 10, 0, 10), (4, 6, 4.5, 5.5)], columns=EDGES, dtype=float)
    labels = pd.DataFrame({"x": [5.0], "y": [5.0], "PANEL": 1})
    assert list(cells_around(labels, edges.assign(**columns), [])["_shape"]) == [1]


def test_polygons_that_share_a_number_each_get_it():
    squares = pd.DataFrame(
        {
            "x": [0, 1, 1, 0, 2, 3, 3, 2],
            "y": [0, 0, 1, 1] * 2,
            "g": np.repeat(["p", "q"], 4),
        }
    )
    plot = ggplot(squares, aes("x", "y", fill="g")) + p9.geom_polygon() + LOOK
    picture = Picture(plot + named(squares[::4].assign(n=7), {"label": "n"}))
    assert picture.texts == ["7", "7"] and sorted(picture.under()) == ["p", "q"]
