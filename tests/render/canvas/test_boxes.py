import numpy as np
import pytest

from plotnine_twotone.render.canvas.boxes import upright, view_that_holds


@pytest.mark.parametrize("degrees", [0, 30, 90, 135, 250])
def test_the_upright_box_holds_the_corners_of_a_rotated_one(degrees):
    rotation = np.exp(1j * np.radians(degrees))
    corners = np.array([0, 8, 8 + 3j, 3j]) * rotation
    expected = complex(np.ptp(corners.real), np.ptp(corners.imag))
    assert upright(8 + 3j, rotation) == pytest.approx(expected)


def test_a_view_widens_until_labels_of_a_fixed_size_just_fit():
    # The span s must be 1 + 0.1 s + 0.2 s. The label in the middle has room.
    view = view_that_holds(np.array([0, 0.5, 1]), np.array([-0.1, 0.1, 0.2]))
    assert view == pytest.approx([-0.1 / 0.7, 1 + 0.2 / 0.7])
    assert view_that_holds(np.array([0.5]), np.array([0.2])).tolist() == [0, 1]
