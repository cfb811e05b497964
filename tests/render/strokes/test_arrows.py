import numpy as np
import plotnine as p9
import pytest
from scipy import ndimage

import plotnine_twotone as tt
from tests.helpers import BLUE, FORMATS, GREEN, RED, TONES, at, near, page, render

ACROSS = p9.aes(x=30, y=100, xend=170, yend=100)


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
    for head in (pixels[:, : 56 * 4], pixels[:, 144 * 4 :]):
        assert head[..., 0].sum() == pytest.approx(head[..., 2].sum(), rel=0.1)
        assert head[:400, :, 0].sum() > head[:400, :, 2].sum()  # color1 stays on top


@pytest.mark.parametrize("ground", ["#000000", "#FFFFFF"])
@pytest.mark.parametrize("type_", ["open", "closed"])
def test_both_barbs_show_on_black_and_on_white(type_, ground):
    pixels = render(
        page(ground) + tt.geom_segment_dual(ACROSS, arrow=p9.arrow(type=type_))
    )
    shows = ~near(pixels, pixels[0, 0], 150)
    assert shows[:195].sum() > 15 and shows[205:].sum() > 15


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
    assert np.ptp(rows) / 2 == pytest.approx(36, abs=1.5)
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
