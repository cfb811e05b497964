"""Where a text is, what it is read on, and which of the theme's are in view."""

import numpy as np
import plotnine as p9
import pytest
from matplotlib import patheffects
from matplotlib.transforms import Bbox

from plotnine_twotone.checks.measuring.drawn_text import drawn_text_of
from plotnine_twotone.checks.measuring.subjects import Element
from plotnine_twotone.checks.measuring.texts import largeness, measure_text
from plotnine_twotone.checks.measuring.theme_texts import ThemeTexts, _cut_by_next
from plotnine_twotone.render.canvas.renderers import pixels_of
from tests.checks.cases import measured
from tests.checks.samples import boxed, text
from tests.helpers import xy
from tests.render.scenes import blank_panel


def on_canvas(**settings):
    """Return a label at (30, 20) of a panel, and a white canvas of twice that scale."""
    panel = blank_panel()
    pixels_of(panel.canvas)[:] = 255
    settings = {"size": 10, "ha": "center", "va": "center"} | settings
    return panel.ax.text(30, 20, "HHH", **settings), panel.canvas


def test_a_sample_spans_its_letters_and_weighs_their_area():
    label, canvas = on_canvas()
    pixels_of(canvas)[:, :60, :3] = 100
    samples = measure_text(label, canvas, pixels_of(canvas))
    low, high = drawn_text_of(label, canvas).box
    np.testing.assert_allclose(samples.boxes(), [[low, high]] * 2)
    assert sorted(samples.under[:, 0, 0]) == [100, 255]

    # A capital H inks about half of its box, and a touch adds to that.
    area = (high - low).real * (high - low).imag
    assert 0.3 * area < samples.weight.sum() < 0.8 * area
    assert samples.weight[0] == pytest.approx(samples.weight[1], rel=0.25)


@pytest.mark.parametrize(("reach", "behind"), [(50, {255}), (70, {90, 255})])
def test_a_label_that_is_mostly_on_a_mark_has_it_for_its_background(reach, behind):
    label, canvas = on_canvas()
    without_marks = pixels_of(canvas).copy()
    pixels_of(canvas)[:, :reach, 0] = 90
    samples = measure_text(label, canvas, without_marks)
    assert set(samples.under[:, 0, 0]) == {90, 255}
    assert set(samples.background[:, 0, 0]) == behind


@pytest.mark.parametrize(("width", "beside"), [(0.9, 255), (1, 0)])
def test_a_stroke_of_a_point_or_more_is_a_halo(width, beside):
    stroke = patheffects.withStroke(foreground="black", linewidth=width)
    label, canvas = on_canvas(path_effects=[stroke])
    samples = measure_text(label, canvas, pixels_of(canvas))
    assert samples.under[0, :, 0].tolist() == [255, beside]


@pytest.mark.parametrize(
    ("size", "weight", "large"), [(18, "normal", 1), (7, "bold", 0.5), (9, 699, 0.5)]
)
def test_large_text_is_18_points_or_14_in_bold(size, weight, large):
    assert largeness(on_canvas(size=size, weight=weight)[0]) == large


def test_a_drawn_text_is_described_in_points():
    label, canvas = on_canvas(clip_on=True)
    label.set_clip_box(Bbox([[20, 10], [160, 120]]))
    found = drawn_text_of(label, canvas)
    assert (found.anchor, found.home) == pytest.approx((30 + 20j, 30 + 20j))
    assert found.clip == (10 + 5j, 80 + 60j) and found.cover is None
    label.set_clip_on(False)
    assert drawn_text_of(label, canvas).clip == (0j, 100 + 80j)
    label.set_alpha(0)
    assert drawn_text_of(label, canvas) is None


@pytest.mark.parametrize(("alpha", "covers"), [(0.45, False), (0.55, True)])
def test_a_box_covers_if_it_is_over_half_opaque(alpha, covers):
    label, canvas = on_canvas(bbox={"facecolor": (1, 1, 1, alpha)})
    assert (drawn_text_of(label, canvas).cover is not None) == covers


@pytest.mark.parametrize("edge", [10 + 30j, 80 + 30j, 40 + 20j, 40 + 60j])
@pytest.mark.parametrize(("beyond", "in_view"), [(0.4, True), (0.6, False)])
def test_an_anchor_is_in_view_up_to_half_a_point_outside(edge, beyond, in_view):
    outwards = {10 + 30j: -1, 80 + 30j: 1, 40 + 20j: -1j, 40 + 60j: 1j}[edge]
    label = boxed(
        0, 0, 9, 9, anchor=edge + beyond * outwards, clip=(10 + 20j, 80 + 60j)
    )
    assert label.is_anchored_in_view == in_view


@pytest.mark.parametrize(("angle", "upright"), [(0, True), (90, True), (30, False)])
def test_level_and_vertical_texts_are_upright(angle, upright):
    assert text("a", rotation=angle).is_upright == upright


@pytest.mark.parametrize(
    ("strip", "clip"),
    [
        ((70 + 110j, 150 + 130j), (30 + 5j, 70 + 190j)),  # to its right
        ((95 + 110j, 150 + 130j), (10 + 5j, 95 + 190j)),
        ((40 + 20j, 60 + 100j), (10 + 100j, 180 + 140j)),  # below it
        ((40 + 10j, 60 + 30j), (10 + 30j, 180 + 190j)),
        ((20 + 110j, 65 + 130j), (10 + 5j, 180 + 190j)),  # its own
        ((70 + 20j, 150 + 100j), (10 + 5j, 180 + 190j)),  # in another row and column
        ((185 + 110j, 199 + 130j), (10 + 5j, 180 + 190j)),
        ((40 + 0j, 60 + 4j), (10 + 5j, 180 + 190j)),
    ],
)
def test_the_next_strip_cuts_a_text_equally_at_both_sides(strip, clip):
    title = boxed(45, 115, 55, 125, clip=(10 + 5j, 180 + 190j))
    assert _cut_by_next(title, [strip]).clip == clip


@pytest.mark.parametrize(("fill", "is_cut"), [("#CCCCCC", True), ("#CCCCCC40", False)])
def test_only_an_opaque_strip_cuts_its_neighbour(fill, is_cut):
    plot = p9.ggplot(*xy([1, 2], 1, f=["a", "b"])[::-1]) + p9.facet_wrap("f")
    strips = p9.theme(strip_background=p9.element_rect(fill=fill), figure_size=(3, 2))
    first, second = measured(plot + strips).theme[Element(0, "strip_text_x")].drawn
    assert (first.clip[1].real < second.centre.real) == is_cut


def test_ticks_on_the_edge_are_in_view_and_those_beyond_are_not():
    plot = p9.ggplot(*xy([1, 3], [1, 3])[::-1]) + p9.coord_cartesian(expand=False)
    plot += p9.scale_x_continuous(breaks=[1, 2, 3])
    plot.draw()
    plot.axs[0].set_xlim(2, 3)
    found = ThemeTexts.of(plot).texts[Element(0, "axis_text_x")]
    assert [label.get_text() for label in found] == ["2", "3"]
