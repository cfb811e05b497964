"""From the page back to the data."""

import numpy as np
import plotnine as p9
import pytest

from plotnine_twotone._compat import built
from plotnine_twotone.checks.measuring.coordinates import (
    in_data_units,
    panel_at,
    rows_in_view,
)
from tests.helpers import xy

POINTS = (
    p9.ggplot(xy([2.0, 30, 50], [-7.0, 0, 4])[1], p9.aes("x", "y")) + p9.geom_point()
)


def on_page(plot, panel=0):
    """Draw a plot, and return it with the positions of its points, in points."""
    plot += p9.theme_void() + p9.theme(figure_size=(3, 2), dpi=144)
    plot.draw().draw_without_rendering()
    ax = plot.axs[panel]
    return plot, ax.transData.transform(ax.collections[0].get_offsets()) @ [1, 1j] / 2


@pytest.mark.parametrize(
    "part",
    [
        p9.coord_cartesian(),
        p9.coord_flip(),
        p9.scale_x_log10(),
        p9.scale_y_reverse(),
        p9.coord_trans(x="sqrt"),
    ],
    ids=lambda part: type(part).__name__,
)
def test_a_position_gives_back_its_row(part):
    plot, positions = on_page(POINTS + part)
    found = [in_data_units(plot, 0, position) for position in positions]
    np.testing.assert_allclose(found, [(2, -7), (30, 0), (50, 4)], atol=1e-9)


def test_zero_is_exact_and_small_values_are_kept():
    data = xy([-3e-12, 0, 7e-12], [-7e9, 0, 3e9])[1]
    plot, positions = on_page(p9.ggplot(data, p9.aes("x", "y")) + p9.geom_point())
    assert in_data_units(plot, 0, positions[1]) == [0, 0]
    found = in_data_units(plot, 0, positions[2])
    np.testing.assert_allclose(found, [7e-12, 3e9], rtol=1e-9)


def test_the_nearest_panel_is_found_from_inside_and_outside():
    plot, _ = on_page(POINTS + p9.facet_wrap("x", ncol=2))
    inside = [complex(*ax.bbox.get_points().mean(axis=0)) / 2 for ax in plot.axs[:3]]
    assert [panel_at(plot, position) for position in inside] == [0, 1, 2]
    corners = [complex(*ax.bbox.max) / 2 - 1 - 1j for ax in plot.axs[:3]]
    assert [panel_at(plot, position) for position in corners] == [0, 1, 2]
    assert [panel_at(plot, p) for p in (-9 + 999j, 999 + 999j, -9 - 9j)] == [0, 1, 2]


@pytest.mark.parametrize(
    ("layer", "limits", "kept"),
    [
        (p9.geom_point(), {"xlim": (20, 40)}, [30]),
        (p9.geom_point(), {"ylim": (-1, 9)}, [30, 50]),
        (p9.geom_point(), {}, [2, 30, 50]),
        (p9.geom_line(), {"xlim": (10, 20)}, [2, 30, 50]),
        (p9.geom_line(), {"xlim": (60, 70)}, []),
        (p9.geom_segment(p9.aes(xend="x + 30", yend="y")), {"xlim": (9, 20)}, [2]),
    ],
)
def test_rows_are_in_view_if_any_part_of_their_mark_may_be(layer, limits, kept):
    plot = p9.ggplot(POINTS.data, POINTS.mapping) + layer + p9.theme_void()
    plot += p9.coord_cartesian(**limits)
    plot.draw()
    assert list(rows_in_view(plot, built(plot).layers[0]).x) == kept
