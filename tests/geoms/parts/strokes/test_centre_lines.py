"""From rows to paths, and to the keys of strokes."""

from types import SimpleNamespace

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
import shapely
from matplotlib.offsetbox import DrawingArea

import plotnine_twotone as tt
from plotnine_twotone._compat import built
from plotnine_twotone.geoms.parts.strokes.boundaries import (
    HOLE,
    OUTSIDE,
    polygon_boundaries,
)
from plotnine_twotone.geoms.parts.strokes.centre_lines import (
    of_bars,
    of_boundaries,
    of_groups,
    oriented,
)
from plotnine_twotone.geoms.parts.strokes.pen import arrow_of
from plotnine_twotone.geoms.parts.strokes.points import RING
from tests.helpers import page, xy


@pytest.mark.parametrize("turn", [-1, 0, 1])
@pytest.mark.parametrize("step", [1, -1])
def test_a_boundary_is_turned_wherever_it_lies(turn, step):
    square = np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)], float)[::step]
    paths = of_boundaries([square + 900, np.add(square, (-40, 300))], [0, 1])
    found = oriented(paths, np.array([turn, turn]))
    rings = shapely.linearrings(np.column_stack([found.x, found.y]).reshape(2, 5, 2))
    assert shapely.is_ccw(rings).tolist() == [(turn or step) > 0] * 2


def test_subgroups_of_several_groups_are_boundaries_of_their_own():
    triangle = np.array([(0, 0), (9, 0), (0, 9)])
    parts = [triangle, triangle / 9 + 1, triangle + 20, triangle / 9 + 21]
    x, y = np.concatenate(parts).T
    rows = xy(
        x, y, group=np.repeat([1, 2], 6), subgroup=np.tile(np.repeat([1, 2], 3), 2)
    )[1]
    paths, kinds = polygon_boundaries(rows)
    assert (
        kinds.tolist() == [OUTSIDE, HOLE] * 2
        and np.bincount(paths.path).tolist() == [4] * 4
    )


def test_the_bars_of_a_row_are_one_path_with_gaps():
    found = of_bars(*np.arange(8.0).reshape(2, 4, 1))
    np.testing.assert_equal(
        [found.x, found.y], [[0, 2, np.nan, 4, 6, np.nan], [1, 3, np.nan, 5, 7, np.nan]]
    )


def test_an_infinite_point_breaks_a_path_only_between_finite_ones():
    rows = xy([1, 2, 3, 4, 5], [np.inf, np.inf, 1, np.inf, 1], group=1)[1]
    assert np.isnan(of_groups(rows).y).tolist() == [False, False, False, True, False]


@pytest.mark.parametrize(
    ("angle", "length", "seen"), [(20, 1, 20), (20, -1, 160), (340, 1, 20)]
)
def test_the_angle_of_barbs_is_from_0_to_180(angle, length, seen):
    found = arrow_of(p9.arrow(angle=angle, length=length), None)
    assert (found.angle, found.length) == (seen, 72)


@pytest.mark.parametrize(("alpha", "named"), [([0.5, -0.1], "-0.1"), ([1.2, 0], "1.2")])
def test_the_alpha_that_is_out_of_range_is_named(alpha, named):
    with pytest.raises(ValueError, match=f"alpha={named} "):
        tt.geom_line_dual(alpha=alpha)


def key_of(geom, **aesthetics):
    """Return the size of a key of at least 10 by 6, and its artists at 40 by 20."""
    row = pd.Series(geom.DEFAULT_AES | {"_hidden": False} | aesthetics)
    layer, area = (
        SimpleNamespace(geom=geom, stat=SimpleNamespace(params={"se": True})),
        DrawingArea(40, 20),
    )
    return geom.legend_key_size(row, (10, 6), layer), geom.draw_legend(
        row, area, layer
    ).get_children()


def test_a_key_has_room_round_a_wide_line_and_its_rims():
    size, _ = key_of(tt.geom_line_dual(style="rimmed", rim=1.5), size=4)
    assert size == pytest.approx(4 * np.pi**0.5 + 3 + np.array([5, 3]))


@pytest.mark.parametrize(("dashes", "units"), [((4, 2), 17), ((14, 6), 34)])
def test_the_dashes_of_a_wide_line_shrink_to_show_in_a_key(dashes, units):
    _, (stroke,) = key_of(tt.geom_line_dual(), size=9, linetype=(0, dashes))
    assert stroke.styles.dash_unit == pytest.approx(40 / units)


def test_a_key_has_room_round_a_point_and_its_rings():
    across = (5 + 2 * 0.5) * np.pi**0.5 + 2 * 1.5
    assert key_of(tt.geom_point_dual(rim=1.5), size=5)[0] == pytest.approx(
        across + np.array([5, 3])
    )


def test_the_point_of_a_range_has_rings_in_proportion_to_its_rims():
    size, (_, rings, _) = key_of(tt.geom_pointrange_dual(rim=2, size=2), size=2)
    assert rings.rim == 2 * RING
    assert size[0] == pytest.approx((8 + 1) * np.pi**0.5 + 4 * RING + 5)


def test_the_key_of_a_fit_has_its_band_across_the_middle():
    _, (band, _) = key_of(tt.geom_smooth_dual(legend_fill_ratio=0.4))
    assert band.get_bbox().bounds == (0, 6, 40, 8)


def test_the_key_of_a_shape_is_filled_within_its_outline():
    _, (fill, outline) = key_of(tt.geom_rect_dual(), fill="red")
    assert (fill.get_xy() == outline.lines.xy).all() and fill.get_xy().max() == 32


@pytest.mark.parametrize(
    ("own", "inherited", "width"),
    [({"size": 2}, "linewidth", 2 * np.pi**0.5), ({"linewidth": 3}, "size", 3 * 2.134)],
)
def test_a_width_in_one_unit_overrides_an_inherited_one_in_the_other(
    own, inherited, width
):
    plot = (
        page() + p9.aes(**{inherited: "x"}) + tt.geom_line_dual(*xy([9, 90], 9), **own)
    )
    (strokes,) = plot.draw().axes[0].artists
    assert strokes.styles.width == pytest.approx(width, rel=1e-3)
    assert built(plot).scales.get_scales(inherited) is None


@pytest.mark.parametrize(
    ("options", "core"), [({}, np.pi**0.5), ({"color1": "red"}, 0)]
)
def test_a_mapped_colour_is_rimmed_unless_a_tone_is_given(options, core):
    line = tt.geom_line_dual(
        p9.aes("x", "y", color="g"), xy([9, 90], 9, g="a")[1], **options
    )
    assert (page() + line).draw().axes[0].artists[0].styles.core == pytest.approx(core)


@pytest.mark.parametrize(("fill", "alphas"), [("red", [0.5, 1]), ("#FF000000", [0.5])])
def test_alpha_goes_to_the_fill_if_there_is_one_and_else_to_the_outline(fill, alphas):
    box = tt.geom_polygon_dual(*xy([9, 90, 50], [9, 9, 90]), fill=fill, alpha=0.5)
    (ax,) = (page() + box).draw().axes
    fills = [found.get_facecolor()[0, 3] for found in ax.collections]
    assert [*fills, ax.artists[0].styles.alphas.max()] == alphas
