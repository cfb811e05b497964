"""What a save records of each layer, against the geometry that was asked for."""

import numpy as np
import plotnine as p9
import pytest

import plotnine_twotone as tt
from plotnine_twotone.checks.measuring.drawn_text import bounds
from plotnine_twotone.checks.measuring.samples import AREA, EDGE, FIRST, OWN
from plotnine_twotone.checks.measuring.subjects import Element, LayerId
from tests.checks.cases import measured
from tests.checks.samples import spots
from tests.helpers import BLUE, RED, page, xy

WHITE_PAGE = page("white", 200, 120)
HALF = WHITE_PAGE + p9.annotate(
    "rect", xmin=0, xmax=100, ymin=0, ymax=120, fill="black"
)


def last(plot, kind="marks"):
    return list(getattr(measured(plot), kind).values())[-1]


def box(**options):
    return p9.annotate("rect", xmin=60, xmax=140, ymin=40, ymax=80, **options)


def test_the_page_and_its_panels_are_in_points():
    measurement = measured(WHITE_PAGE + p9.theme(dpi=144))
    assert measurement.size == pytest.approx(200 + 120j)
    np.testing.assert_allclose(measurement.panels(0), [[0, 200 + 120j]], atol=0.01)
    np.testing.assert_allclose(measurement.plot_size(0), [200, 120], atol=0.01)


def test_a_border_has_its_fill_at_one_side_and_the_page_at_the_other():
    samples = last(WHITE_PAGE + box(fill="blue", color="red", size=2)).samples
    middles = samples[abs(samples.position.real - 100) < 30]
    assert {frozenset(map(tuple, sides)) for sides in middles.under} == {
        frozenset([BLUE, (255, 255, 255)])
    }
    assert (samples.bare == 255).all() and samples.is_filled_border.all()


def test_a_point_on_an_edge_has_both_sides():
    samples = last(HALF + p9.geom_point(*xy([100, 150], 60), color="red")).samples
    assert samples.under[..., 0].tolist() == [[0, 255], [255, 255]]


def test_earlier_marks_are_under_a_line_but_not_its_background():
    wide = p9.geom_line(*xy([0, 200], 60), color="blue", size=9)
    cover = p9.annotate("rect", xmin=0, xmax=50, ymin=0, ymax=120, fill="black")
    samples = last(WHITE_PAGE + wide + cover + p9.geom_line(*xy([9, 190], 60))).samples
    left, right = (samples[abs(samples.position.real - x) < 9] for x in (25, 150))
    assert (right.under == BLUE).all() and (right.background == 255).all()
    assert (left.under == 0).all() and (left.background == 0).all()


@pytest.mark.parametrize(("is_covered", "bare"), [(False, 255), (True, 0)])
def test_a_band_is_not_bare_background_unless_a_fill_follows(is_covered, bare):
    mapping = p9.aes("x", ymin="y - 30", ymax="y + 30")
    plot = WHITE_PAGE + p9.geom_ribbon(mapping, xy([0, 200], 60)[1], alpha=0.5)
    if is_covered:
        plot += box(fill="black")
    samples = last(plot + p9.geom_line(*xy([70, 130], 60))).samples
    assert (samples.bare == bare).all() and (samples.background < 200).all()


def test_a_line_along_a_ribbon_has_its_fill_and_one_beside_it_has_not():
    plot = WHITE_PAGE + p9.geom_area(*xy([0, 200], 60), fill="blue")
    mapping, rows = xy([9, 190] * 2, [60, 60, 64, 64], g=[1, 1, 2, 2])
    samples = last(plot + p9.geom_line(p9.aes(**mapping, group="g"), rows)).samples
    is_on_edge = samples.position.imag < 62
    assert (samples.fill[is_on_edge] == (*BLUE, 255)).all()
    assert not samples.fill[~is_on_edge].any()


@pytest.mark.parametrize(
    ("options", "aesthetic"),
    [
        ({"fill": "black", "color": "#EEEEEE"}, "fill"),
        ({"fill": "#EEEEEE", "color": "black"}, "color"),
        ({"fill": "#EEEEEE", "color": "black", "stroke": 0}, "fill"),
        ({"color": "black"}, "color"),
    ],
)
def test_a_point_is_painted_by_what_shows_most(options, aesthetic):
    plot = WHITE_PAGE + p9.geom_point(*xy([100], 60), **options)
    assert last(plot).paint.aesthetic == aesthetic


def test_a_rimmed_line_has_its_core_for_a_colour_and_a_split_one_has_none():
    rimmed = tt.geom_line_dual(*xy([9, 190], 60), color="red", style="rimmed", rim=0.7)
    found = last(WHITE_PAGE + rimmed)
    assert found.colors.tolist() == [list(RED)]
    np.testing.assert_allclose(found.samples.widths[0], [0.7, np.pi**0.5, 0.7, 0])
    assert not len(last(WHITE_PAGE + tt.geom_line_dual(*xy([9, 190], 60))).colors)


def test_a_heatmap_is_sampled_on_a_grid_only_if_a_fill_may_hide_it():
    tiles = p9.geom_tile(
        p9.aes("x", "y", fill="x"), xy([50, 150], 60)[1], width=100, height=60
    )
    assert not measured(WHITE_PAGE + tiles + box(alpha=0.5)).backgrounds
    samples = last(WHITE_PAGE + tiles + box(), "backgrounds").samples
    low, high = bounds(samples.position)
    assert abs(low - 30j) < 8 and abs(high - (200 + 90j)) < 9
    assert samples.visible.mean() == pytest.approx(1 - 80 * 40 / (200 * 60), abs=0.05)


@pytest.mark.parametrize(
    ("count", "width", "outline", "shown"),
    [(3, 20, 1, 20 - np.pi**0.5), (3, 0.3, 0, 0.3), (11, 0.09, 0, 0.36)],
)
def test_bars_show_less_their_outlines_and_add_up_in_a_pixel(
    count, width, outline, shown
):
    pitch = 30 if count == 3 else 0.18
    bars = p9.geom_col(
        *xy(50 + pitch * np.arange(count), 90), width=width, color="red", size=outline
    )
    samples = last(WHITE_PAGE + bars, "areas").samples
    assert (samples.part == AREA).all()
    np.testing.assert_allclose(samples.widths[:, OWN], shown, rtol=0.01)


def test_a_ribbon_has_the_outline_that_follows_its_fill():
    area = p9.geom_area(*xy([9, 190], 60), fill="blue", color="red", size=2)
    samples = last(WHITE_PAGE + area, "areas").samples
    assert (samples.inks[:, EDGE] == (*RED, 255)).all()
    np.testing.assert_allclose(samples.widths[:, EDGE], 2 * np.pi**0.5)
    assert not samples.widths[:, FIRST].any()


def test_the_boxes_of_marks_include_their_radius():
    samples = spots([10 + 20j, 50 + 60j], radius=3)
    assert samples.mark_boxes().tolist() == [[7 + 17j, 13 + 23j], [47 + 57j, 53 + 63j]]
    assert (abs(samples.probes() - samples.position[:, None]) < 3).all()


def test_ticks_and_axis_lines_are_measured_only_on_a_page():
    plot = p9.ggplot(*xy([1, 2], [1, 2])[::-1]) + p9.theme_classic()
    plot += p9.theme(figure_size=(3, 2), axis_ticks_major_y=p9.element_blank())
    assert Element(0, "axis_line_x") not in measured(plot).theme
    measurement = measured(plot, ("black",))
    assert Element(0, "axis_ticks_major_y") not in measurement.theme
    ((low, high),) = measurement.panels(0)
    ((start, stop),) = measurement.theme[Element(0, "axis_line_y")].samples.boxes()
    assert abs(start.real - low.real) < 5 and abs(start.imag - low.imag) < 1
    assert abs(stop - complex(low.real, high.imag)) < 1


def test_only_marks_with_nothing_behind_them_are_on_the_page():
    plot = page("none") + box(fill="#00FF00") + p9.geom_point(*xy([20, 100], 60))
    (found,) = measured(plot, ("black",)).marks.values()
    assert found.samples.on_page.tolist() == [True, False]


def test_a_label_under_a_line_gets_a_sample_for_what_touches_it():
    label = p9.geom_text(*xy([100], 60), label="HHHH", size=20)
    line = p9.geom_line(*xy([0, 200], 65), color="red", size=1, alpha=0.5)
    samples = measured(WHITE_PAGE + label + line).marks[LayerId(0, 0)].samples
    touched = samples[samples.under[:, 0, 1] < 200]

    # Eight stems of 2 points, under a line of 1.8.
    assert touched.weight.sum() == pytest.approx(8 * 2 * 1.8, rel=0.5)
    assert (samples.visible == 1).all()


def test_a_later_translucent_fill_is_a_veil_over_a_line_but_not_over_an_area():
    plot = WHITE_PAGE + p9.geom_col(*xy([100], 60), width=40)
    plot += [p9.geom_line(*xy([70, 130], 70)), box(fill="blue", alpha=0.4)]
    measurement = measured(plot)
    assert (measurement.marks[LayerId(0, 1)].samples.veil == (*BLUE, 102)).all()
    assert not measurement.areas[LayerId(0, 0)].samples.veil.any()
