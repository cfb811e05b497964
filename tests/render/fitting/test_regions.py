"""The room in regions, on a panel whose data units are points."""

from types import SimpleNamespace

from matplotlib.collections import PolyCollection
from matplotlib.path import Path

from plotnine_twotone.render.fitting.regions import RegionMap
from tests.render.scenes import blank_panel


def box(left, right, bottom, top):
    return [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]


def regions(*boxes, panel=None, is_translucent=False):
    paths = {index: Path(corners, closed=True) for index, corners in enumerate(boxes)}
    shapes = SimpleNamespace(paths=paths, zorder=1, is_translucent=is_translucent)
    return RegionMap(panel or blank_panel(), shapes, 5)


def test_a_box_goes_to_the_middle_of_a_region_in_which_it_fits():
    found = regions(box(10, 51, 20, 41))
    assert found.area(0) == 41 * 21 and found.roomiest(0, 30 + 10j) == 30.5 + 30.5j
    assert found.roomiest(0, 41 + 21j) and not found.roomiest(0, 42 + 5j)
    assert found.roomiest(0, 5 + 5j, near=90 + 0j) == 48.5 + 22.5j


def test_only_the_largest_piece_that_shows_counts():
    panel = blank_panel()
    for left, alpha in ((20, 0.6), (60, 0.4)):
        panel.ax.add_collection(
            PolyCollection([box(left, left + 10, 0, 80)], alpha=alpha, zorder=2)
        )
    assert regions(box(0, 100, 0, 10), panel=panel).area(0) == 700


def test_where_translucent_shapes_overlap_neither_is_named():
    shapes = box(0, 30, 0, 10), box(20, 60, 0, 10)
    assert [regions(*shapes).area(index) for index in (0, 1)] == [200, 400]
    assert regions(*shapes, is_translucent=True).area(1) == 300
