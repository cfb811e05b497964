"""The lines from points to labels, on the pixels."""

import numpy as np
import plotnine as p9
import pytest
from scipy import ndimage

import plotnine_twotone as tt
from plotnine_twotone.render.repel.leaders import _between_markers, _under, _width
from plotnine_twotone.render.surroundings.marks import Dots
from tests.helpers import BLUE, RED, WHITE, drawn, near, page, ratio, render, xy
from tests.render.repel.scenes import placed, repel
from tests.render.scenes import blank_panel

FAR = {"rows": [(50, 100, "Name")], "nudge_x": 80}
PAST = 150  # a pixel column at 144 dpi that only the leader crosses


@pytest.mark.parametrize("background", ["#000000", "#777777", "#FFFFFF"])
def test_a_nudge_is_kept_and_its_leader_shows_and_stops_short(background):
    plot = page(background) + repel(**FAR)
    ((low, high),), ((at_text, at_point),) = placed(plot)
    assert (low + high) / 2 == pytest.approx((130, 100), abs=0.5)
    assert 52 < at_point.real < 55 and low[0] - 3 < at_text.real < low[0]
    pixels = render(plot, dpi=100)[:, 80:155]
    assert ratio(pixels, pixels[0, 0]).max(axis=0).min() >= 3


def test_leaders_can_be_turned_off():
    for off in ({"min_segment_length": np.inf}, {"segment_linetype": "blank"}):
        assert not len(placed(page() + repel(**FAR, **off))[1])


def test_a_leader_is_thin_and_in_its_labels_colour():
    column = render(page("yellow") + repel(**FAR, color="blue"), dpi=720)[:, 5 * PAST]
    assert 5 <= near(column, BLUE).sum() <= 10
    assert not near(column, WHITE).any() and not near(column, (0, 0, 0)).any()


def test_a_leader_gets_a_second_tone_where_its_own_is_lost():
    halves = tt.annotation_image([[0.0, 1.0]], 0, 200, 0, 200)
    pixels = render(page() + halves + repel(**FAR), dpi=100)
    assert ratio(pixels[:, 80:135], (0, 0, 0)).max(axis=0).min() >= 3
    assert ratio(pixels[:, 142:160], WHITE).max(axis=0).min() >= 3


@pytest.mark.sampled(most=1)
@pytest.mark.parametrize("name", ["alpha", "segment_alpha"])
def test_both_tones_of_a_leader_take_its_alpha(name):
    halves = tt.annotation_image([[0.0, 1.0]], 0, 200, 0, 200)
    plot = page() + halves + repel(**FAR, **{name: 0.3})
    pixels = render(plot, dpi=360)[450:550]
    assert 50 < pixels[:, 300:490].max() < 140  # on black
    assert 115 < pixels[:, 510:570].min() < 205  # on white


def test_the_segment_arguments():
    def picture(**options):
        layer = repel(**FAR, segment_colour="red", segment_size=2, **options)
        return render(page("white") + layer)[:, 110:230]

    assert near(picture(), RED).sum(axis=0).min() in (6, 7)  # 3.5 pt
    assert near(picture(segment_alpha=0.5), (255, 127, 127)).any(axis=0).all()
    assert ndimage.label(near(picture(segment_linetype="dashed"), RED))[1] == 4


def test_an_arrow_points_at_the_point():
    layer = repel(
        **FAR, segment_color="red", arrow=p9.arrow(length=0.15, type="closed")
    )
    heights = near(render(page("white") + layer, dpi=288), RED).sum(axis=0)
    assert 55 < np.argmax(heights) / 4 < 65 and heights.max() > 30


@pytest.mark.parametrize(("size", "radius"), [(1.5, 2.2), (10, 9.7)])
def test_with_no_least_length_a_leader_runs_from_the_rim_and_is_no_speck(size, radius):
    plot = page() + p9.geom_point(*xy([100], [100]), size=size)
    _, ((at_text, at_point),) = placed(
        plot + repel([(100, 100, "a")], min_segment_length=0)
    )
    assert radius < abs(at_point - (100 + 100j)) < radius + 1
    assert abs(at_text - at_point) >= 3.9


def test_a_leader_starts_outside_the_whole_width_of_the_rings():
    def start(rim):
        point = tt.geom_point_dual(*xy([50], 100), size=4, rim=rim)
        _, ((_, at_point),) = placed(page() + point + repel(**FAR))
        return at_point.real

    assert start(6) - start(1) == pytest.approx(2 * (6 - 1), abs=0.1)  # there are two


def test_a_leader_goes_round_a_point_if_it_can_and_else_behind_it():
    plot = page("white") + p9.geom_point(*xy([100], [100]), color="red", size=2)
    _, ((at_text, _),) = placed(plot + repel(**FAR))
    assert abs(at_text.imag - 100) > 3.5

    in_the_way = repel(**FAR, direction="x")
    before, after = (near(render(p), RED).sum() for p in (plot, plot + in_the_way))
    assert (
        after == before
        and near(render(plot + in_the_way)[:, PAST], (0, 0, 0), 120).any()
    )


def test_in_a_column_each_leader_ends_at_the_middle_of_its_label():
    rows = [(50, 100 + i, "NAME") for i in range(9)]
    found, leaders = placed(page() + repel(rows, direction="y", nudge_x=25, ha="left"))
    assert leaders[:, 0].imag == pytest.approx(found[..., 1].mean(axis=1), abs=1.3)


@pytest.mark.parametrize("angle", [45, -30, 90])
def test_the_leader_of_a_turned_label_ends_at_its_letters(angle):
    plot = page("white") + repel(
        [(40, 130, "A long name")],
        nudge_x=70,
        angle=angle,
        color="blue",
        segment_color="red",
    )
    pixels = render(plot, dpi=288)
    to_letters = ndimage.distance_transform_edt(~near(pixels, BLUE, 60))
    assert to_letters[near(pixels, RED, 60)].min() / 4 < 4.5


def test_a_label_that_a_leader_runs_through_has_a_halo():
    rows = [(100, 100, "Near"), (100, 101, "Far"), (30, 150, "Alone")]
    plot = page("white") + repel(rows, direction="y", ylim=(105, None))
    struck, _, alone = drawn(plot).axes[0].texts
    assert struck.halo is not None and alone.halo is None


@pytest.mark.parametrize(("ends", "heads"), [("last", 1), ("both", 2)])
def test_a_leader_is_longer_than_its_arrowheads(ends, heads):
    rows = [(100, 100, "One"), (104, 96, "Two"), (60, 60, "Far")]
    layer = repel(rows, arrow=p9.arrow(length=0.2, ends=ends), min_segment_length=0)
    _, leaders = placed(page("white") + layer)
    assert len(leaders) == 3 and np.abs(np.diff(leaders)).min() > heads * 14.4 + 4


@pytest.mark.parametrize(
    ("markers", "pieces"),
    [
        ([], [(0, 20)]),
        ([8], [(0, 5.675), (10.325, 20)]),
        ([8 + 1.395j], [(0, 6.14), (9.86, 20)]),
        ([8 + 2.4j, -1, 21], [(0, 20)]),
        ([8, 10], [(0, 5.675), (12.325, 20)]),
        ([1], [(3.325, 20)]),
        ([19], [(0, 20)]),  # it would not be seen to reach its point
        ([4, 9, 14], [(0, 20)]),  # over half would be hidden
    ],
)
def test_a_leader_passes_behind_markers(markers, pieces):
    start, heading = 30 + 40j, 0.6 + 0.8j
    dots = Dots(start + heading * np.array(markers, complex), np.full(len(markers), 2))
    found = _between_markers(start, start + 20 * heading, dots)
    np.testing.assert_allclose(found, start + heading * np.array(pieces), atol=1e-3)


@pytest.mark.parametrize("grey", [0, 40, 70, 90, 140])
def test_a_leader_is_as_wide_as_half_its_ink_needs_for_3_to_1(grey):
    widths = np.array([0.65, 0.75, 0.85, 1])
    tints = 255 - (widths / 0.72 / 2 * (255 - grey))[:, None].repeat(3, axis=1)
    enough = widths[ratio(tints.round(), (255,) * 3) >= 3]
    under = np.full((5, 3), 255, np.uint8)
    assert _width(np.full(3, grey, np.uint8), under) == min(enough, default=1)


def test_what_is_under_a_leader_is_read_at_each_point_of_its_length():
    columns = np.arange(200, dtype=np.uint8)[None, None, :, None] * np.ones(
        (1, 160, 1, 3), np.uint8
    )
    under = _under(
        np.array([[10 + 9j, 14.5 + 9j], [150 + 300j, 150.5 + 300j]]),
        columns,
        blank_panel(),
    )
    assert under[0, :, 0].tolist() == [21, 23, 24, 26, 27, 199]
