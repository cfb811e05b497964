"""The contact sheet and the marked figure, on plain images."""

import numpy as np
import plotnine as p9
import pytest

import plotnine_twotone as tt
from plotnine_twotone.checks.reporting.contact_sheet import contact_sheet
from plotnine_twotone.checks.reporting.marked_figure import (
    _marks_in,
    _nearest_on,
    marked_figure,
)
from tests.helpers import page, xy


@pytest.mark.parametrize(
    ("count", "pages", "grid"), [(5, 1, (3, 2)), (4, 1, (2, 2)), (6, 2, (2, 3))]
)
def test_views_keep_their_pixels_and_fill_rows_from_the_top(count, pages, grid):
    sheet = contact_sheet([("a", np.zeros((40, 80, 3), np.uint8))] * count, pages)
    columns, rows = grid

    # A view is 80 by 40 pixels, with 2 beside it and 7 above it for its title.
    np.testing.assert_allclose(sheet.bbox.size, [82 * columns, 47 * rows])
    for index, ax in enumerate(sheet.axes):
        row, column = divmod(index, columns)
        expected = 82 * column + 1, 47 * (rows - 1 - row), 80, 40
        np.testing.assert_allclose(ax.bbox.bounds, expected, atol=1e-6)


def marked(image, *boxes):
    """Return the places of the numbers, and the corners of the first frame."""
    (ax,) = marked_figure(image, 144, [[box] for box in boxes]).axes
    places = [complex(*text.get_position()) for text in ax.texts]
    return places, ax.artists[0].lines.xy


BLANK = np.full((160, 240, 3), 255, np.uint8)
BOX = 40 + 24j, 80 + 50j


def test_a_number_stands_just_outside_the_upper_left_corner_of_its_frame():
    (place,), frame = marked(BLANK, BOX)
    assert frame.tolist() == [[36, 54], [84, 54], [84, 20], [36, 20], [36, 54]]
    assert 8 < abs(place - (36 + 54j)) < 12
    assert not (place.real > 36 and place.imag < 54)


def test_a_frame_stays_on_the_page():
    _, frame = marked(BLANK, (0j, 120 + 80j))
    np.testing.assert_allclose(frame[[3, 1]], [[1.3, 1.3], [118.7, 78.7]])


def test_numbers_keep_off_marks_and_each_other():
    image = BLANK.copy()
    image[:, :130:4] = 0
    places, _ = marked(image, BOX, BOX)
    assert min(place.real for place in places) > 65 + 7
    assert abs(places[0] - places[1]) > 15


def test_an_edge_of_hue_alone_is_a_mark_and_a_faint_one_is_not():
    image = np.full((40, 60, 3), 128, np.uint8)
    image[:, 20:40], image[:, 40:] = 135, (200, 110, 135)
    marks = _marks_in(image, 144)
    assert marks.shape == (20, 30)
    assert set(np.nonzero(marks)[1]) <= {19, 20, 21} and marks[:, 20].all()


def test_the_nearest_point_of_a_frame_from_inside_and_outside():
    frame = np.array([[10.0, 20], [50, 40]])
    positions = np.array([[12.0, 30], [47, 30], [30, 23], [30, 38], [0, 0]])
    expected = [[10, 30], [50, 30], [30, 20], [30, 40], [10, 20]]
    assert _nearest_on(frame, positions).tolist() == expected


def test_a_fault_is_marked_on_its_own_page_and_boxed_in_shares():
    plot = page("none", 200, 100) + p9.geom_point(*xy([150], 25), size=3)
    report = tt.check_figure(plot, page=["white", "black"])
    box = report[report.check == "contrast"].box.iloc[0]
    assert np.reshape(box, (2, 2)).mean(axis=0) == pytest.approx([0.75, 0.25])
    frames = [a.lines.xy[:4].mean(axis=0) for a in report.draw().axes[0].artists]
    assert any(np.allclose(centre, (350, 25), atol=1) for centre in frames)
