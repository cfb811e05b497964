"""Polygons, maps and masks: red outside and blue inside, on green."""

import geopandas
import numpy as np
import pandas as pd
import plotnine as p9
import pytest
import shapely
from matplotlib.path import Path
from plotnine import aes
from scipy import ndimage

import plotnine_twotone as tt
from tests.helpers import (
    BLUE,
    FORMATS,
    GREEN,
    RED,
    TONES,
    WHITE,
    at,
    calls_of,
    centre_lines,
    near,
    page,
    render,
    saved,
    strays,
)

WIDE = TONES | {"size": 3}
YELLOW = (255, 255, 0)


def square(low, high, step=1):
    return [(low, low), (low, high), (high, high), (high, low)][::step]


def as_polygon(rings, **options):
    rows = [(x, y, i) for i, ring in enumerate(rings) for x, y in ring]
    data = pd.DataFrame(rows, columns=["x", "y", "ring"])
    return tt.geom_polygon_dual(aes("x", "y", subgroup="ring"), data, **options)


def as_map(rings, **options):
    shape = shapely.MultiPolygon([(rings[0], rings[1:2]), (rings[2], [])])
    return tt.geom_map_dual(data=geopandas.GeoDataFrame(geometry=[shape]), **options)


@pytest.mark.sampled
@pytest.mark.parametrize("layer", [as_polygon, as_map])
@pytest.mark.parametrize("steps", [(1, 1, 1), (-1, 1, -1), (-1, -1, 1)])
@pytest.mark.parametrize(("fill", "inside"), [(None, GREEN), ("yellow", YELLOW)])
def test_the_first_tone_is_outside_a_shape_with_a_hole_and_an_island(
    layer, steps, fill, inside
):
    rings = [
        square(low, 200 - low, step)
        for low, step in zip((20, 50, 80), steps, strict=True)
    ]
    pixels = render(page() + layer(rings, fill=fill, **WIDE))
    found = [at(pixels, x, 100) for x in (10, 19, 21, 35, 49, 51, 65, 79, 81, 100)]
    assert found == [GREEN, RED, BLUE, inside, BLUE, RED, GREEN, RED, BLUE, inside]


@pytest.mark.sampled
@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize(
    "options", [{}, {"alpha": 0.5}, {"linetype": "dotted"}], ids=str
)
def test_a_shared_border_looks_like_any_other(options, kind):
    shapes = geopandas.GeoDataFrame(
        geometry=[shapely.box(20, 9, 100, 191), shapely.box(100, 9, 180, 191)]
    )
    pixels = render(page() + tt.geom_map_dual(data=shapes, **TONES, **options), kind)
    shared, other = (
        pixels[40:-40, x - 9 : x + 9, ::2].sum(axis=(0, 1)) for x in (200, 360)
    )
    assert shared == pytest.approx(other, rel=0.06)


def test_a_map_of_mixed_and_missing_geometries():
    shapes = [
        shapely.MultiLineString([[(20, 20), (180, 20)], [(20, 40), (180, 40)]]),
        shapely.GeometryCollection(
            [
                shapely.MultiPoint([(50, 100), (150, 100)]),
                shapely.box(20, 150, 180, 180),
            ]
        ),
        None,
    ]
    layer = tt.geom_map_dual(
        data=geopandas.GeoDataFrame(geometry=shapes), color="yellow", **WIDE
    )
    pixels = render(page() + layer)
    assert [at(pixels, 100, y) for y in (21, 39, 181)] == [RED, BLUE, RED]
    assert at(pixels, 50, 100) == at(pixels, 150, 100) == YELLOW


LABELS = np.zeros((8, 12), np.uint32)
LABELS[1:4, 2:5], LABELS[1:4, 5:9], LABELS[5:8, 0:3] = 7, 4_000_000_000, 1


@pytest.mark.parametrize(
    ("part", "place"),
    [
        (None, {}),
        (p9.scale_y_reverse(), {"xmin": -3, "xmax": 5, "ymin": 10, "ymax": 11}),
        (p9.coord_flip(), {"origin": "lower"}),
        (p9.scale_x_reverse(), {}),
    ],
)
def test_a_mask_is_placed_as_the_image_is(part, place):
    plot = p9.ggplot() + page().theme + p9.theme(figure_size=(4, 3)) + part
    image = near(render(plot + tt.annotation_image(LABELS > 0, **place)), WHITE)
    pixels = render(plot + tt.annotation_mask(LABELS > 0, **place, **WIDE))
    edge = image ^ ndimage.binary_erosion(image)
    red, blue = near(pixels, RED), near(pixels, BLUE)
    assert strays(red, ~image, 1) == strays(blue, image, 1) == 0
    assert strays(edge, red, 3) == strays(edge, blue, 3) == 0


def test_touching_cells_keep_their_border_as_vectors():
    plot = page() + tt.annotation_mask(LABELS, 0, 180, 0, 120, **WIDE)
    pixels = render(plot)
    assert {at(pixels, 74, 80), at(pixels, 76, 80)} == {RED, BLUE}
    assert b"<image" not in saved(plot, "svg")
    assert near(render(page() + tt.annotation_mask(LABELS * 0)), GREEN).all()


def test_small_cells_are_not_buried():
    y, x = np.mgrid[:600, :600] % 30 - 14.5
    cells = np.hypot(x, y) < 7
    pixels = render(
        page() + tt.annotation_mask(cells, 0, 200, 0, 200, **TONES), dpi=216
    )
    assert near(pixels[cells], GREEN, 128).mean() > 0.5
    assert ndimage.label(~near(pixels, GREEN, 128))[1] == 400


@pytest.mark.parametrize("bad", [np.full((3, 3), 0.5), np.zeros((3, 3, 3))])
def test_what_is_no_mask(bad):
    with pytest.raises(ValueError, match="annotation_mask: labels has shape"):
        tt.annotation_mask(bad)


@pytest.mark.parametrize("kind", ["png", "pdf"])
def test_a_translucent_error_bar_is_painted_once(kind):
    layer = tt.geom_errorbar_dual(
        aes(x=100, ymin=50, ymax=150), width=60, alpha=0.5, **WIDE
    )
    assert 120 < render(page() + layer, kind)[..., 1].min() < 135


def test_a_mask_of_large_pixels_keeps_their_corners():
    cell = np.pad(np.ones((5, 5), bool), 20)  # each pixel is 4 points wide
    layer = tt.annotation_mask(cell, 0, 180, 0, 180, size=0.4, **TONES)
    assert not near(at(render(page() + layer, dpi=576), 80.05, 80.05, 576), GREEN)


@pytest.mark.parametrize(
    ("geom", "mapping", "is_upright"),
    [
        (tt.geom_vline_dual, aes(xintercept="y"), True),
        (tt.geom_pointrange_dual, aes("y", "y", ymin="y", ymax="y"), False),
        (tt.geom_hline_dual, aes(yintercept="y"), False),
        (tt.geom_smooth_dual, aes("y", "y"), False),
    ],
)
def test_the_line_of_a_legend_key_runs_through_its_middle(geom, mapping, is_upright):
    data = pd.DataFrame({"y": [1.0, 2, 3], "g": "a"})
    options = {"stat": "identity"} if geom is tt.geom_smooth_dual else {}
    layer = geom(aes(**mapping, color="g"), data, show_legend=True, **options)
    plot = p9.ggplot() + layer + p9.scale_color_manual(["red"])
    plot += p9.theme(legend_key=p9.element_rect("lime"), legend_key_size=30)
    pixels = render(plot + p9.theme(figure_size=(3, 2)))
    key = pixels[ndimage.find_objects(near(pixels, GREEN).astype(int))[0]]
    line = np.argwhere(near(key, RED))
    np.testing.assert_allclose(line.mean(axis=0), np.divide(key.shape[:2], 2), atol=2)
    height, width = np.ptp(line, axis=0)
    assert (height > width) == is_upright


CELLS = pd.DataFrame([(x, y) for x in (25, 75, 125) for y in (25, 75, 125)])
CELLS.columns = ["x", "y"]


@pytest.mark.parametrize(
    ("name", "others", "middle"),
    [
        ("color1", "none", "red"),
        ("size", 0, 6),
        ("size", 0.2, 6),
        ("linetype", "none", "solid"),
        ("linetype", "dotted", "solid"),
        ("alpha", 0.1, 1),
    ],
)
def test_a_box_keeps_the_sides_that_its_neighbours_do_not_cover(name, others, middle):
    values = [others] * 4 + [middle] + [others] * 4
    options = {"color1": "red", "size": 6, name: values}
    boxes = aes(xmin="x", xmax="x + 50", ymin="y", ymax="y + 50")
    layer = tt.geom_rect_dual(boxes, CELLS, color2=options["color1"], **options)
    pixels = render(page() + layer)
    for along in range(85, 115):
        for across in (72, 128):
            assert at(pixels, along, across) == at(pixels, across, along) == RED


@pytest.mark.parametrize("size", [0.5, 6])
def test_a_wide_route_is_whole_under_one_that_shares_a_part_of_it(size):
    corners = [(20, 100), (50, 100), (80, 100), (120, 100), (120, 180)]
    routes = geopandas.GeoDataFrame(
        geometry=[shapely.LineString(corners), shapely.LineString(corners[:4])]
    )
    red = {"color1": "red", "color2": "red"}
    both = render(page() + tt.geom_map_dual(data=routes, size=[6, size], **red))
    alone = render(page() + tt.geom_map_dual(data=routes[:1], size=6, **red))
    assert near(both[near(alone, RED)], RED, 70).all()


@pytest.mark.parametrize(
    ("options", "borders"),
    [
        ({"size": [1, 1, 2], "color": ["red", "blue", "teal"]}, 1),
        ({"size": [2, 1, 2], "alpha": 0.5}, 2),
        ({"size": [3, 2, 1]}, 3),
    ],
)
def test_a_covered_border_is_left_out(options, borders):
    box = pd.DataFrame({"low": [20] * 3, "high": 180})
    boxes = aes(xmin="low", xmax="high", ymin="low", ymax="high")
    lines = centre_lines(page() + tt.geom_rect_dual(boxes, box, **options))
    assert sum(np.isfinite(line).all() for line in lines) == borders


def test_holes_are_only_sought_among_boundaries_that_are_near(monkeypatch):
    calls = calls_of(monkeypatch, Path, "contains_points")
    islands = [square(low, low + 4) for low in range(5, 195, 5)]
    plot = page() + as_polygon([*islands, square(6, 8)], fill="yellow", size=0)
    pixels = render(plot)
    assert [at(pixels, v, v) for v in (5.5, 7, 12)] == [YELLOW, GREEN, YELLOW]
    assert len(calls) <= 2


def test_a_box_that_is_thinner_than_its_stroke_is_even_along_its_length():
    box = p9.annotate(
        "rect_dual", xmin=20, xmax=60, ymin=100, ymax=101, **TONES, size=6
    )
    pixels = render(page() + box)
    assert np.ptp(pixels[:, 54:106], axis=1).max() < 30


def test_a_thin_mask_outline_does_not_take_away_the_edge_of_a_wide_one():
    labels = np.zeros((50, 50), int)
    labels[10:40, 10:30], labels[10:40, 30] = 1, 2
    plot = page() + tt.annotation_mask(labels, 0, 200, 0, 200, **TONES)
    row = render(plot)[200]
    is_stroke = ~near(row, GREEN, 60)
    left_edge, inside_shared = is_stroke[70:80].sum(), is_stroke[230:240].sum()
    assert inside_shared == left_edge >= 2


def test_masks_in_a_table_are_drawn_where_a_row_has_one():
    table = pd.DataFrame({"mask": [LABELS, None], "panel": ["a", "b"]})
    layer = tt.annotation_mask("mask", 0, 180, 0, 120, data=table, **WIDE)
    panels = [p9.geom_blank(data=table), p9.facet_wrap("panel")]
    red = near(render(page() + layer + panels), RED)
    assert red[:, :200].any() and not red[:, 200:].any()
