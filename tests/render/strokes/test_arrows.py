import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from scipy import ndimage

import plotnine_twotone as tt
from tests.helpers import BLUE, FORMATS, GREEN, RED, TONES, at, near, page, render, xy

ACROSS = p9.aes(x=30, y=100, xend=170, yend=100)


@pytest.mark.sampled
@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("size", [0.75, 1.5, 5])
@pytest.mark.parametrize("type_", ["open", "closed"])
def test_a_head_is_one_shape_in_both_tones_with_its_tip_on_the_end(type_, size, kind):
    arrow = p9.arrow(type=type_, ends="both")
    plot = page() + tt.geom_segment_dual(ACROSS, arrow=arrow, size=size, **TONES)
    pixels = render(plot, kind, dpi=288)
    ink = pixels[..., 1] < 128
    assert ndimage.label(ink)[1] == 1
    assert (ndimage.binary_fill_holes(ink) == ink).all()
    columns = np.flatnonzero(ink.any(axis=0)) / 4
    assert (columns[0], columns[-1]) == pytest.approx((30, 170), abs=0.7)
    for head in (pixels[:, : 40 * 4], pixels[:, 160 * 4 :]):
        assert near(head, RED).any() and near(head, BLUE).any()


STYLES = [{"size": 0.75}, {"size": 3}, {"style": "rimmed", "color": "gold"}]


@pytest.mark.sampled
@pytest.mark.parametrize("background", ["#000000", "#FFFFFF", "#777777"])
@pytest.mark.parametrize("options", STYLES, ids=str)
@pytest.mark.parametrize(
    ("type_", "angle"), [("open", 30), ("closed", 30), ("open", 90), ("closed", 140)]
)
def test_what_shows_of_a_head_is_symmetric(type_, angle, options, background):
    def picture(arrow):
        layer = tt.geom_segment_dual(ACROSS, arrow=arrow, **options)
        return render(page(background) + layer, "pdf", dpi=288)

    pixels, shaft = picture(p9.arrow(angle, ends="both", type=type_)), picture(None)
    beside = near(shaft[:, 400], shaft[9, 9], 0)
    head = pixels[beside & beside[::-1]]
    assert (~near(head, head[9, 9], 100)).sum() > 100
    assert np.abs(head - head[::-1]).max() < 40
    assert np.abs(head - head[:, ::-1]).max() < 40


@pytest.mark.sampled(most=3)
@pytest.mark.parametrize("size", [0.75, 1.5, 3])
@pytest.mark.parametrize("type_", ["open", "closed"])
@pytest.mark.parametrize("angle", [15, 30, 60, 90, 120, -30, 390, 0, 180])
def test_a_head_is_as_wide_as_the_stock_one(angle, type_, size):
    # Only on a panel of this size is a stock head as long as it is told to be.
    stock_page, spans = page(width=460.8, height=345.6), []
    for geom in (p9.geom_segment, tt.geom_segment_dual):
        layer = geom(ACROSS, arrow=p9.arrow(angle, 0.3, type=type_), size=size)
        ink = ~near(render(stock_page + layer), GREEN, 100)
        spans.append(np.ptp(np.nonzero(ink)[0]) / 2)
    assert spans[1] == pytest.approx(spans[0], abs=1.1)


@pytest.mark.sampled
@pytest.mark.parametrize("count", [1, 120])
@pytest.mark.parametrize("kind", ["png", "pdf"])
@pytest.mark.parametrize("style", ["split", "rimmed"])
@pytest.mark.parametrize("type_", ["open", "closed"])
def test_a_translucent_arrow_is_painted_once(type_, style, kind, count):
    y = [100, *[500] * (count - 1)]  # many paths are painted another way than few
    layer = tt.geom_segment_dual(
        p9.aes(x=30, y="y", xend=170, yend="y"),
        pd.DataFrame({"y": y}),
        arrow=p9.arrow(type=type_, length=0.4, ends="both"),
        **{"size": 3, "style": style, "alpha": 0.5, "lineend": "round"} | TONES,
    )
    through = render(page() + layer, kind, dpi=288)[..., 1]
    assert through.min() > 115
    assert ndimage.label(through < 200)[1] == 1


def test_a_rimmed_head_has_the_colour_of_its_line():
    arrow = p9.arrow(type="closed", length=0.4)
    layer = tt.geom_segment_dual(ACROSS, arrow=arrow, style="rimmed", color="red")
    assert near(render(page() + layer)[200, 64:320], RED).all()


def test_a_head_is_solid_on_a_dashed_shaft():
    arrow = p9.arrow(type="closed", length=0.4)
    solid, dotted = (
        render(page() + tt.geom_segment_dual(ACROSS, arrow=arrow, linetype=t, **TONES))
        for t in ("solid", "dotted")
    )
    assert (solid[:, 296:] == dotted[:, 296:]).all()
    assert (solid[:, :280] != dotted[:, :280]).any()


def test_head_size_and_fill():
    arrow = p9.arrow(type="closed", length=0.5, angle=30)
    pixels = render(
        page() + tt.geom_segment_dual(ACROSS, arrow=arrow, arrow_fill="yellow", **TONES)
    )
    rows = np.flatnonzero((~near(pixels, GREEN, 100)).any(axis=1))
    assert np.ptp(rows) / 2 == pytest.approx(36 + 2.3, abs=1)
    assert at(pixels, 150, 100) == (255, 255, 0)
    assert (at(pixels, 100, 100.7), at(pixels, 100, 99.3)) == (RED, BLUE)


def test_flat_heads_mark_a_measurement():
    arrow = p9.arrow(angle=90, length=0.1, ends="both", type="closed")
    pixels = render(page() + tt.geom_segment_dual(ACROSS, arrow=arrow, **TONES))
    assert GREEN not in (at(pixels, 31, 106), at(pixels, 169, 94))
    assert at(pixels, 29, 100) == at(pixels, 171, 100) == GREEN


def test_no_head_appears_where_the_view_cuts_the_shaft():
    beyond = p9.aes(x=-500, y=100, xend=700, yend=100)
    plain, headed = (
        render(page() + tt.geom_segment_dual(beyond, arrow=arrow))
        for arrow in (None, p9.arrow(ends="both", length=0.5))
    )
    assert (plain == headed).all()


@pytest.mark.parametrize(("ends", "shrinks"), [("both", True), ("last", False)])
def test_two_heads_shrink_on_a_short_line_and_one_does_not(ends, shrinks):
    def height(length):
        arrow = p9.arrow(type="closed", length=0.5, ends=ends)
        line = p9.aes(x=170 - length, y=100, xend=170, yend=100)
        pixels = render(page() + tt.geom_segment_dual(line, arrow=arrow, **TONES))
        rows, columns = np.nonzero(pixels[..., 1] < 128)
        assert not shrinks or np.ptp(columns) / 2 == pytest.approx(length, abs=2)
        return np.ptp(rows) / 2

    # A head is 32 points long. Each of two gets a little under half of the line.
    expected = 30 / 2.2 / 32 if shrinks else 1
    assert height(30) / height(140) == pytest.approx(expected, abs=0.04)


def test_a_head_lies_along_the_chord_of_a_path_that_bends_inside_it():
    arrow = p9.arrow(type="closed", length=0.5, angle=15)
    bent = tt.geom_path_dual(*xy([20, 148, 150], [100, 100, 102]), arrow=arrow, **TONES)
    rows, columns = np.nonzero(render(page() + bent)[:, 240:, 1] < 128)
    assert 120 + columns.max() / 2 == pytest.approx(150, abs=1.5)
    assert np.ptp(rows) / 2 < 19  # along the last step, it would be over 30 tall


@pytest.mark.parametrize("options", [{"angle": 0}, {"length": 0}], ids=str)
def test_a_head_of_no_size_leaves_the_line_as_it_is(options):
    def picture(arrow):
        return render(page() + tt.geom_segment_dual(ACROSS, arrow=arrow, size=3))

    np.testing.assert_array_equal(picture(p9.arrow(**options)), picture(None))


@pytest.mark.sampled(most=2)
@pytest.mark.parametrize("alpha", [1, 0.5])
@pytest.mark.parametrize("kind", FORMATS)
def test_a_head_with_no_fill_is_hollow(kind, alpha):
    head = {"arrow": p9.arrow(type="closed", length=0.8), "arrow_fill": "none"}
    layer = tt.geom_segment_dual(ACROSS, size=3, alpha=alpha, **head, **TONES)
    pixels = render(page() + layer, kind)
    ink = pixels[..., 1] < 200
    assert at(pixels, 135, 100) == GREEN
    assert (ndimage.binary_fill_holes(ink) & ~ink).sum() > 2000
