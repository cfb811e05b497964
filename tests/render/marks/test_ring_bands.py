"""Which markers get rings, and where each ring lies."""

import numpy as np
import pytest
from matplotlib.path import Path
from matplotlib.transforms import Bbox

from plotnine_twotone.render.marks.markers import Markers
from plotnine_twotone.render.marks.point_rings import INNER, OUTER, PointRings

ONE = np.array([0])


def markers(scale=4, edge=1, face=1, outline=1):
    colors = np.ones((1, 2, 4))
    colors[0, :, 3] = face, outline
    scale, edge = np.array([scale]), np.array([edge])
    return Markers(Path.unit_circle(), np.zeros((1, 2)), scale, edge, colors)


def rings(alphas=(1, 1), **marker):
    tones = np.ones((1, 2, 4))
    tones[0, :, 3] = alphas
    artist = PointRings(markers(**marker), tones, rim=2)
    artist.set_clip_box(Bbox([[0, 0], [100, 100]]))
    return artist


@pytest.mark.parametrize(
    ("marker", "opacity"),
    [({}, 1), ({"edge": 0, "face": 0.25}, 0.25), ({"face": 0}, 1), ({"scale": 0}, 0)],
)
def test_a_marker_is_as_opaque_as_its_strongest_part(marker, opacity):
    assert markers(**marker).opacity == [opacity]


@pytest.mark.parametrize(
    ("xy", "is_shown"),
    [((117, 50), True), ((119, 50), False), ((50, -17), True), ((50, -19), False)],
)
def test_rings_are_drawn_if_they_may_reach_into_the_panel(xy, is_shown):
    assert len(rings()._shown(np.array([xy]), point=2)) == is_shown


@pytest.mark.parametrize(("alphas", "is_shown"), [((0, 1), True), ((0, 0), False)])
def test_rings_need_one_tone(alphas, is_shown):
    assert len(rings(alphas)._shown(np.array([(50, 50)]), point=1)) == is_shown


@pytest.mark.parametrize(
    ("alphas", "edge", "inner", "outer"),
    [((1, 1), 1, -0.3, 1), ((1, 1), 0.2, -0.1, 1), ((1, 0.5), 1, 0, 2)],
)
def test_only_opaque_rings_run_on_under_what_is_inside(alphas, edge, inner, outer):
    artist = rings(alphas, edge=edge)
    assert np.ravel(artist._band(INNER, ONE)).tolist() == [inner, 2]
    assert np.ravel(artist._band(OUTER, ONE)).tolist() == [outer, 4]
