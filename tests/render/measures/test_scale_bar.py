"""Where a scale bar and its label go, in a panel of 100 by 80 points."""

from types import SimpleNamespace

import numpy as np
import pytest
from matplotlib.transforms import Bbox

from plotnine_twotone.render.canvas.renderers import pixels_of
from plotnine_twotone.render.labels.label import Label
from plotnine_twotone.render.measures.scale_bar import ScaleBar, _busyness, _shared_area
from plotnine_twotone.render.strokes.inputs import Lines
from tests.render.scenes import blank_panel


def arranged(corner, extent=(0, 100, 0, 80), margin=8):
    """Return the ends of a bar that is 30 by 4 points, and the anchor of its label."""
    panel = blank_panel()
    label = panel.ax.add_artist(Label(0, 0, "1 m", size=10, ha="center"))
    bar = SimpleNamespace(
        styles=SimpleNamespace(width=[4]),
        lines=Lines(None, None, None),
        set_transform=id,
    )
    arranger = ScaleBar(bar, label, 30, extent, margin, corner, lambda _: False, None)
    panel.ax.add_artist(arranger).draw(panel.canvas)
    return np.vstack([bar.lines.xy, label.get_position()]) * [100, 80]


@pytest.mark.parametrize(
    ("corner", "options", "start"),
    [
        ((0, 0), {}, (8, 10)),
        # Its block is 16 high: the bar, a gap of 4, and 8 for capitals.
        ((1, 1), {}, (62, 58)),
        ((1, 0), {"extent": (20, 70, 30, 200)}, (32, 40)),
        ((0, 0), {"extent": (20, 60, 0, 80)}, (25, 10)),  # centred in what room it has
        ((0, 0), {"extent": (20, 40, 30, 80)}, (8, 10)),  # too narrow an image
    ],
)
def test_a_bar_stands_inside_a_corner_of_its_image(corner, options, start):
    expected = np.add(start, [(0, 0), (30, 0), (15, 6)])
    np.testing.assert_allclose(arranged(corner, **options), expected)


def test_texture_is_busier_than_one_edge_and_that_than_a_flat_fill():
    panel, x = blank_panel(), np.arange(200)
    found = []
    for is_black in (x < 0, x < 38, x < 60, x % 2 == 0):
        pixels_of(panel.canvas)[:] = 255
        pixels_of(panel.canvas)[:, is_black, :3] = 0
        found.append(_busyness(panel.canvas, Bbox([[40, 40], [79, 59]]), panel.ax))

    # Half black is a spread of 50 in lightness, and each edge a step of 100.
    assert found[0] == pytest.approx(0, abs=1e-9) and 0 < found[1] < found[2]
    assert found[2:] == pytest.approx([50 + 100 / 48, 50 + 100 * 47 / 48], abs=0.01)


def test_the_area_that_two_boxes_share():
    box = Bbox([[0, 0], [10, 10]])
    assert _shared_area(box, box.translated(6, 7)) == 12
    assert _shared_area(box, box.translated(11, 0)) == 0
