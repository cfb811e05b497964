"""The boxes of texts."""

import numpy as np
import pytest
from matplotlib.textpath import TextPath

from plotnine_twotone.render.repel.measuring import measure
from tests.render.scenes import blank_panel


@pytest.mark.parametrize("angle", [0, 30, 90])
def test_a_text_is_measured_along_its_own_direction(angle):
    panel = blank_panel()
    panel.ax.set_position((0.1, 0.2, 0.8, 0.7))
    level, turned = (
        panel.ax.text(20, 30, "gyp gyp", size=10, rotation=r, rotation_mode="anchor")
        for r in (0, angle)
    )
    first, second = (measure([text], panel)[0] for text in (level, turned))
    anchor, way = (
        panel.from_data(np.array([[20.0, 30]]))[0],
        np.exp(1j * np.radians(angle)),
    )
    assert second.home - anchor == pytest.approx((first.home - anchor) * way, abs=0.05)
    assert (second.outer, second.ink) == pytest.approx(
        (first.outer, first.ink), abs=0.05
    )
    assert second.ink_offset == pytest.approx(first.ink_offset, abs=0.05)

    # It starts at its anchor in any output, and its letters hang under the baseline.
    outline = TextPath((0, 0), "gyp gyp", size=10).get_extents()
    assert (first.home - first.outer - anchor).real == pytest.approx(0, abs=0.02)
    assert (first.home + first.ink_offset - anchor).imag == pytest.approx(
        (outline.y0 + outline.y1) / 2, abs=0.5
    )
    assert first.outer.imag >= first.ink.imag + abs(first.ink_offset) + 0.2499


def test_a_boxed_text_is_as_large_as_its_frame():
    panel = blank_panel()
    text = panel.ax.text(20, 30, "$x$", bbox={"pad": 5, "linewidth": 2})
    size = complex(*text.get_window_extent(panel.canvas).size) / 2
    assert measure([text], panel).outer[0] == pytest.approx(size / 2 + 6 + 6j)
