"""Rulers, insets and stretching, with no plot."""

from types import SimpleNamespace

import numpy as np
import plotnine as p9
import pytest

from plotnine_twotone._lengths import Length
from plotnine_twotone.geoms.parts.images.image_placement import PanelPlacement
from plotnine_twotone.geoms.parts.lengths.ground import Ground
from plotnine_twotone.geoms.parts.lengths.images import Calibration, shown_image
from plotnine_twotone.geoms.parts.lengths.insets import (
    at_scale,
    is_off_scale,
    without_insets,
)
from plotnine_twotone.geoms.parts.lengths.maps import systems_in
from plotnine_twotone.geoms.parts.lengths.ruler import Ruler
from plotnine_twotone.geoms.parts.lengths.stretch import watch_stretch
from plotnine_twotone.imaging.raster import PixelSize
from tests.helpers import warnings_seen, xy
from tests.render.scenes import blank_panel

DEGREE = 111_319.5  # metres, along the equator of WGS 84
SAME = np.eye(3)[:2]
SITE = 'LOCAL_CS["site",UNIT["foot",0.3048]]'


def test_the_local_scale_of_degrees_falls_with_the_cosine_of_latitude():
    ruler, view = Ruler.on_map(Ground("EPSG:4326"), SAME, None), (20, 60, -20, 60)
    across = ruler.scales(view, np.array([[0.1, 0.25], [0.9, 1]]))[:, 0]
    assert across == pytest.approx([DEGREE, DEGREE / 2], rel=3e-3)
    assert (ruler.across, ruler.up, ruler.in_degrees) == (1, 1, True)


def test_a_bar_is_measured_across_the_middle_of_the_view():
    # UTM is 0.9996 true on its meridian, at x = 500 km, and 1.0027 at 500 km from it.
    ruler = Ruler.on_map(Ground("EPSG:32631"), SAME, None)
    units, lengths = ruler.spans((990e3, 1010e3, 0, 9e3))
    assert units[-1] / lengths[-1] == pytest.approx(1.0027, abs=1e-4)


def test_coordinates_may_be_in_another_unit_than_their_system():
    ruler = Ruler.on_map(Ground("EPSG:2263"), SAME, Length(2, "m"))  # which is in feet
    start = np.array([[150e3, 30e3]])
    assert (ruler.across, ruler.unit) == (2, "m")
    assert ruler.lengths(start, np.add(start, [30, 40])) == pytest.approx(100, rel=1e-4)

    ground, position = Ground("EPSG:2263"), np.array([3.0, 4])
    assert ground.shift_in(ground, position, Length(2, "m")) == pytest.approx(
        10 / 0.3048 - 5, rel=1e-5
    )


def test_a_site_plan_has_no_globe():
    ground, ends = Ground(SITE), np.array([[[10.0, 20]], [[40, 60]]])
    assert ground.distances(*ends) == pytest.approx(50 * 0.3048)
    assert not ground.goes_round(*ends)


@pytest.mark.parametrize(("end", "goes_round"), [(80, False), (80.1, True)])
def test_a_line_goes_round_beyond_half_the_globe(end, goes_round):
    starts, ends = np.array([[-100.0, 0], [0, 0]]), np.array([[end, 0], [9, 0]])
    assert Ground("EPSG:4326").goes_round(starts, ends) == goes_round


def test_one_unknown_length_among_several_is_an_error():
    with pytest.raises(ValueError, match="only one side"):
        Ruler(1, np.nan, "m").check_known(np.array([1, np.nan]), "it")


def image(extent, microns=None, height=None):
    """Return an image of 10 rows and 20 columns."""
    size = PixelSize(*(v and Length(v, "µm") for v in (microns, height or microns)))
    where = PanelPlacement(extent, np.s_[::1, ::1], transposed=False)
    return shown_image(where, Calibration((10, 20), size, None, False))


def test_a_unit_of_the_axes_holds_pixels_of_their_own_size():
    found = image((30, 70, 5, 10), 3, height=7)
    assert (found.pixels.across, found.pixels.up) == (0.5, 2)
    assert (found.physical.across, found.physical.up) == (1.5, 14)


MAIN = image((0, 100, 50, 100), 1)


@pytest.mark.parametrize(
    ("extent", "is_inset"),
    [
        ((89, 109, 60, 70), True),
        ((91, 111, 60, 70), False),
        ((0, 96, 50, 100), True),
        ((0, 98, 50, 100), False),
    ],
)
def test_an_inset_is_smaller_and_mostly_on_the_other(extent, is_inset):
    assert len(without_insets([MAIN, image(extent, 1)])) == 2 - is_inset


def test_a_ruler_holds_for_its_image_and_an_overlay_but_not_for_a_crop():
    overlay, crop = image(MAIN.extent), image((0, 20, 50, 60))
    assert at_scale([MAIN, overlay, crop], MAIN.physical) == [MAIN, overlay]


def test_a_box_on_an_image_of_its_scale_is_true_whatever_lies_beneath():
    other, box = image((-50, 150, 0, 150), 9), (10, 30, 60, 70)
    assert not is_off_scale([other, MAIN], MAIN.physical, box)
    assert is_off_scale([other, MAIN], MAIN.physical, (-5, 15, 60, 70))
    assert is_off_scale([MAIN, other], MAIN.physical, box)


def stretch_warning(ruler, is_free=False):
    """Return the warning on a panel where a unit of y is twice as long as one of x."""
    panel = blank_panel()
    panel.ax.set(xlim=(10, 60), ylim=(10, 30))
    view = SimpleNamespace(
        x=SimpleNamespace(range=(10, 60)), y=SimpleNamespace(range=(10, 30))
    )
    facet = SimpleNamespace(free={"x": is_free})
    layout = SimpleNamespace(panel_params=[view], facet=facet, axs=[panel.ax])
    watch_stretch("it", ruler, layout, 0, is_bar=True)
    with warnings_seen() as seen:
        for artist in panel.ax.artists:
            artist.draw(panel.canvas)
    return "".join(seen)


def test_a_stretched_panel_is_told_its_ratio():
    assert "25% taller" in stretch_warning(Ruler(5, 8, "m"))
    assert "coord_fixed(ratio=1.6)" in stretch_warning(Ruler(5, 8, "m"))
    assert "aspect_ratio=0.64" in stretch_warning(Ruler(5, 8, "m"), is_free=True)
    assert "wider" in stretch_warning(Ruler(5, 10.4, "m"))
    assert (
        stretch_warning(Ruler(5, 10.2, "m"))
        == stretch_warning(Ruler(5, np.nan, "m"))
        == ""
    )


@pytest.mark.parametrize(
    ("x", "y", "is_on_map"),
    [
        ([11, 17], [21, 39], True),
        ([11, 15], [21, 39], False),
        ([9, 17], [21, 39], False),
        ([11, 17], [21, 41], False),
    ],
)
def test_points_are_in_the_system_of_their_shapes_if_they_fill_its_bounds(
    x, y, is_on_map
):
    source = SimpleNamespace(crs="theirs", total_bounds=[10, 20, 20, 40])
    layer = SimpleNamespace(
        geom=p9.geom_point(), data=xy(x, y, group=1)[1], _data=source
    )
    assert systems_in(SimpleNamespace(layers=[layer])) == ["theirs"] * is_on_map
