"""The pixels on which a label is read, and the size of its parts."""

import numpy as np
import pytest
from matplotlib.textpath import TextPath

from plotnine_twotone.checks.measuring.drawn_text import bounds
from plotnine_twotone.render.canvas.renderers import pixels_of
from plotnine_twotone.render.labels.footprint import footprint_of
from plotnine_twotone.render.labels.halos import Halos
from plotnine_twotone.render.labels.label import Label
from plotnine_twotone.render.labels.named_points import small_point_at
from plotnine_twotone.render.labels.typesetter import Typesetter
from plotnine_twotone.render.labels.wrapping import Ruler
from plotnine_twotone.render.ragged import as_xy
from tests.render.scenes import blank_panel


def label_on(grey=255, x=30, y=40, string="HHHH", **settings):
    """Return a label of 12 points, and a canvas of 100 by 80 at twice that scale."""
    panel = blank_panel()
    pixels_of(panel.canvas)[:] = np.dstack(
        [np.broadcast_to(v, (160, 200)) for v in (grey, grey, grey, 255)]
    )
    return panel.ax.add_artist(Label(x, y, string, size=12, **settings)), panel.canvas


def test_a_footprint_is_the_letters_and_a_margin():
    footprint = footprint_of(*label_on())
    (line,) = footprint.lines
    low, high = line.corners()[0], line.corners()[3]
    assert footprint.centre == pytest.approx((low + high) / 2)

    # The margin holds a grid line of 1.8 points, and two pixels more.
    far = footprint.corner + complex(*footprint.rgb.shape[2:0:-1])
    margins = as_xy(np.array([low - footprint.corner, far - high]))
    assert (margins >= 5.6).all() and (margins < 6.6).all()


@pytest.mark.parametrize(("x", "y"), [(-38, 40), (101, 40), (30, -10), (30, 81)])
def test_a_label_just_outside_has_none(x, y):
    assert footprint_of(*label_on(x=x, y=y)) is None


ROWS = np.arange(160)[:, None]


@pytest.mark.parametrize(
    ("lines", "grey", "is_judged"),
    [
        (abs(ROWS - 88.5) < 3, 200, False),
        (abs(ROWS - 88) < 4, 200, True),  # a band
        (abs(ROWS - 88) < 1, 190, False),
        (abs(ROWS - 88) < 1, 175, True),  # over 2 to 1
    ],
)
def test_faint_thin_lines_are_not_judged(lines, grey, is_judged):
    label, canvas = label_on(np.where(lines, grey, 255))
    footprint = footprint_of(label, canvas)
    assert set(footprint.rgb[footprint.judged][:, 0]) == {255} | (
        {grey} if is_judged else set()
    )


def test_a_speck_of_six_tenths_of_a_square_point_may_fail():
    footprint = footprint_of(*label_on())
    assert [footprint.is_spoilt_by(np.ones(n, bool)) for n in (2, 3)] == [False, True]


@pytest.mark.parametrize(("size", "reach"), [(6, 0.75), (24, 2.04)])
def test_a_halo_reaches_a_stem_s_width_beyond_the_letters(size, reach):
    panel = blank_panel(dpi=720)
    label = panel.ax.add_artist(Label(30, 40, "l", size=size))
    label.halo = 1, 0, 0, 1
    Halos([label]).draw(panel.canvas)
    columns = pixels_of(panel.canvas)[..., 3].max(axis=0) / 255
    stem = TextPath((0, 0), "l", size=size).get_extents().width
    assert columns.sum() / 10 == pytest.approx(stem + 2 * reach, abs=0.05)


def test_a_hidden_label_has_no_lines_and_no_halo():
    label, canvas = label_on(visible=False)
    label.halo = 0, 0, 0, 1
    Halos([label]).draw(canvas)
    assert pixels_of(canvas).min() == 255 and Typesetter.of(canvas).lines(label) == []


@pytest.mark.parametrize("angle", [0, 30, 90])
def test_traced_letters_lie_in_the_box_of_their_line(angle):
    label, canvas = label_on(string="Hgy", rotation=angle)
    (line,) = Typesetter.of(canvas).lines(label)
    path, transform = Typesetter.of(canvas).outline(line)
    points = np.concatenate(path.to_polygons(transform)) @ [1, 1j]
    low, high = bounds((points - line.origin) / line.direction)
    assert low == pytest.approx(2 - 1j * line.descent, abs=1.2)
    assert high == pytest.approx(line.width + 1j * line.ascent, abs=1.5)


def test_the_extent_of_a_block_is_from_the_middle_of_its_capitals():
    label, _ = label_on()
    ruler = Ruler(label)
    outline = TextPath((0, 0), "Åg", size=1000).get_extents()
    middle = TextPath((0, 0), "M", size=1000).get_extents().height / 2
    block = ruler.block("Åg")
    assert (block.above, block.below) == pytest.approx(
        ((outline.y1 - middle) / 1000, (middle - outline.y0) / 1000), abs=0.01
    )
    assert ruler.block("Åg\nÅg").above - block.above == pytest.approx(0.55, abs=0.1)
    assert ruler.width("$x^2$") < 0.6 * ruler.width(r"\$x^2\$")


@pytest.mark.parametrize(
    ("radius", "others", "is_spared"),
    [
        (5.9, [], True),
        (6.1, [], False),
        (2, [4, -4], True),
        (2, [4, -4, 4j], False),
        (2, [1, -1, 1j], True),
    ],
)
def test_a_halo_spares_a_small_point_that_is_in_no_cloud(radius, others, is_spared):
    panel, points = blank_panel(), 30 + 40j + np.array([0, *others], complex)
    panel.ax.scatter(points.real, points.imag, s=(2 * radius) ** 2, linewidths=0)
    disc = small_point_at(np.array([30.0, 40]), panel.ax, 9, 10, panel.canvas)
    assert (disc is not None) == is_spared
    if disc:
        assert (disc.centre, disc.radius) == pytest.approx((60 + 80j, 2 * radius))
        hole = disc.outside().get_fully_transformed_path().vertices[5:-1]
        assert np.ptp(hole, axis=0) / 2 + hole.min(axis=0) == pytest.approx([60, 80])
