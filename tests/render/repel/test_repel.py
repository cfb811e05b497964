"""Where repelled labels go, measured by their boxes and in the PDF."""

import io

import matplotlib
import numpy as np
import plotnine as p9
import pytest
from matplotlib.colors import to_hex
from plotnine import aes, ggplot

import plotnine_twotone as tt
from benchmarks.placement import SCENES, Reading, cloud, wisconsin
from plotnine_twotone.checks.measuring.measurement import measure
from plotnine_twotone.render.repel.candidates import ZONES, _offsets_round_point
from tests.helpers import drawn, near, page, render, saved, warnings_seen, xy
from tests.render.repel.scenes import boxes, gaps, overlaps, placed, repel, table

NAMES = tt.geom_text_contrast(repel=True, size=8)
ONE = [(100, 100, "Name")]


@pytest.mark.sampled(most=2)
@pytest.mark.parametrize(
    ("scene", "struck", "far"),
    [
        ("`mtcars`", 0, 10),
        ("`txhousing`", 0, 10),
        ("`msleep`", 0, 9),
        ("`midwest`", 10, 48),
    ],
)
def test_a_reader_can_tell_which_point_each_label_names(scene, struck, far):
    plot = SCENES[scene]()
    with warnings_seen() as seen:
        reading = Reading.of((plot + NAMES).draw(), plot.data[["x", "y"]])
    assert reading.unclear() == reading.run_on() == 0
    assert len(seen) == (reading.struck() > len(plot.data) / 10)
    # On the lowest versions, nine of the counties are struck, and the layer says so.
    assert not seen or (scene == "`midwest`" and matplotlib.__version_info__ < (3, 9))
    assert reading.struck() <= struck and reading.crossings() <= 3 * struck + 1
    assert reading.gaps.min() > 2.5 and reading.gaps.diagonal().mean() < far
    assert np.abs(np.diff(reading.leaders)).min() > 3.5


@pytest.mark.parametrize("zone", range(len(ZONES)))
def test_every_candidate_leads_away_from_its_point(zone):
    sides, outwards, _ = _offsets_round_point(zone)
    for part in (np.real, np.imag):
        assert (part(sides) * part(outwards) >= 0).all()
    assert np.allclose(np.abs(outwards), 1)


def test_a_box_goes_far_rather_than_hide_another_layer_s_points():
    x, y = np.mgrid[44:170:12, 44:170:12].reshape(2, -1)
    is_near = np.maximum(abs(x - 104), abs(y - 104)) < 50
    plot = page() + p9.geom_point(*xy(x[is_near], y[is_near]), size=3)
    (ax,) = drawn(plot + repel([(104, 104, "Name")], tt.geom_label_contrast)).axes
    points = ax.transData.transform(np.column_stack([x, y])[is_near])
    assert not ax.texts[0].get_bbox_patch().get_window_extent().count_contains(points)


def test_the_border_of_a_panel_is_no_obstacle():
    plot = cloud(12) + p9.theme_bw() + NAMES
    with warnings_seen() as seen:
        bordered, _ = placed(plot)
    bare, _ = placed(plot + p9.theme(panel_border=p9.element_blank()))
    assert not seen and np.allclose(bordered, bare, atol=0.5)


@pytest.mark.slow
def test_the_warning_counts_struck_labels_and_names_the_remedy():
    plot = cloud(70) + p9.theme(figure_size=(3.4, 2.6))
    with warnings_seen() as seen:
        reading = Reading.of((plot + NAMES).draw(), plot.data[["x", "y"]])
    (warning,) = seen
    count = int(warning.split()[1])
    assert (
        abs(count - reading.struck()) <= 1 and count > 2 and "max_overlaps" in warning
    )


@pytest.mark.slow
def test_a_crowd_stays_apart_and_in_the_panel():
    plot = cloud(80) + p9.theme(figure_size=(4.6, 3.6))
    reading = Reading.of((plot + NAMES).draw(), plot.data[["x", "y"]])
    assert reading.unclear() == reading.run_on() == 0 and reading.gaps.min() > 2.5
    assert reading.low.real.min() > 0 and reading.high.real.max() < 4.6 * 72
    assert reading.low.imag.min() > 0 and reading.high.imag.max() < 3.6 * 72


def test_groups_sizes_angles_and_earlier_layers():
    plot = cloud(16) + p9.facet_wrap("x > 0") + p9.theme(figure_size=(5, 3))
    plot += p9.annotate("label", x=0, y=0, label="Fixed")
    plot += tt.geom_text_contrast(repel=True, size=7, angle=30, color="red")
    plot += tt.geom_text_contrast(
        aes(label="name.str[:4] + '\\nB'", color="y > 0"), repel=True, size=6
    )
    assert [overlaps(boxes(ax)) for ax in drawn(plot).axes] == [0, 0]


@pytest.mark.slow
def test_the_result_is_the_same_on_every_run_and_in_every_format():
    x, y = np.random.default_rng(0).normal(100, 15, (2, 12))
    plot = page("white") + repel(table({"x": x, "y": y, "t": "Name"}))
    state = np.random.get_state()[1].copy()
    assert saved(plot) == saved(plot) and (np.random.get_state()[1] == state).all()
    places = []
    for kind, dpi in (("png", 100), ("png", 300), ("pdf", 100), ("svg", 600)):
        texts = drawn(plot, kind, dpi=dpi).axes[0].texts
        places.append([t.get_transform().transform(t.get_position()) for t in texts])
    assert np.ptp(places, axis=0).max() < 0.1


@pytest.mark.parametrize(
    "mark",
    [
        p9.geom_hline(yintercept=108),
        p9.annotate("point", x=[95, 105], y=109, color="#FAFAFA"),
        p9.annotate("label", x=100, y=116, label="Fixed", size=8, label_padding=1),
        tt.annotation_image(
            np.random.default_rng(0).random((40, 90)), 0, 200, 100, 200
        ),
    ],
    ids=["line", "faint points", "box of a label", "image"],
)
def test_a_label_keeps_off_what_is_drawn(mark):
    free, found = (placed(page("white") + m + repel(ONE))[0][-1] for m in (None, mark))
    assert 102 < free[0, 1] < 107
    assert found[1, 1] < 105 and gaps(found[None], [(100, 100)]) < 8


@pytest.mark.parametrize("geom", [p9.geom_point, tt.geom_point_dual])
def test_a_label_keeps_off_large_points_even_those_of_a_later_layer(geom):
    centres = [(100, 100), (100, 135)]
    points = geom(*xy(100, [100, 135]), size=16)  # with a radius of 15 pt
    found, leaders = placed(page() + repel(ONE) + points)
    own, other = gaps(found, centres)[0]
    assert 15 < own < 21 and other > 1.25 * own + 1 and not len(leaders)


def test_a_label_keeps_off_a_legend_in_the_panel():
    plot = page() + p9.geom_point(aes("x", "y", color="t"), table([(100, 60, "Name")]))
    plot += p9.theme(legend_position=(0.5, 0.42))
    figure = drawn(plot + repel([(100, 60, "Name")]))
    (legend,) = [artist for artist in figure.artists if hasattr(artist, "get_child")]
    assert legend.get_window_extent().y0 * 0.72 < 72  # it is where the label would go
    assert not legend.get_window_extent().overlaps(
        figure.axes[0].texts[0].get_window_extent()
    )


def test_a_grid_and_an_even_fill_are_calm():
    plot = ggplot() + p9.coord_cartesian((0, 4), (0, 4)) + repel([(2, 1.93, "Name")])
    fill = p9.theme(
        panel_background=p9.element_rect("navy"), panel_grid=p9.element_blank()
    )
    places = [placed(plot + theme)[0] for theme in (None, fill)]
    assert np.abs(places[0] - places[1]).max() < 0.1


def test_an_empty_label_is_not_drawn_but_its_point_is_avoided():
    (found,), _ = placed(page() + repel([(100, 109, ""), *ONE]))
    other, own = gaps(found[None], [(100, 109), (100, 100)])[0]
    assert other > 1.25 * own + 1


@pytest.mark.parametrize("dpi", [72, 100, 300])
@pytest.mark.parametrize(("ha", "x"), [("left", 199), ("right", 1)])
def test_no_letter_is_cropped_at_the_edge(ha, x, dpi):
    names = ["Lincoln Continental", "Merc 450SLC", "Illinois little hill", "Fiat X1-9"]
    rows = [(x, 30 + 40 * i, name) for i, name in enumerate(names)]
    pixels = render(
        page("white") + repel(rows, ha=ha, min_segment_length=None), dpi=dpi
    )
    assert near(pixels[:, [0, -2]], (255, 255, 255)).all()


def test_box_padding_parts_labels():
    rows = [(90, 100, "Name"), (115, 100, "Name"), (100, 110, "Name")]
    tight, loose = (placed(page() + repel(rows, box_padding=p))[0] for p in (1.5, 8))
    margin = np.array([[-6], [6]])
    assert overlaps(tight + margin) > 0 and overlaps(loose + margin) == 0


def test_a_large_box_padding_does_not_throw_labels_far():
    plot = SCENES["`mtcars`"]()
    plot.data = plot.data[:8]
    figure = (plot + tt.geom_text_contrast(repel=True, size=8, box_padding=21)).draw()
    assert Reading.of(figure, plot.data[["x", "y"]]).gaps.diagonal().max() < 25


def test_colours_are_chosen_at_the_final_place():
    halves = tt.annotation_image([[0.0, 1.0]], 0, 200, 0, 200)
    plot = page() + halves + repel([(95, 100, "Name")], nudge_x=40)
    (text,) = drawn(plot).axes[0].texts
    assert to_hex(text.get_color()) == "#000000" and text.halo is None


@pytest.mark.slow
def test_labels_without_a_clear_place_are_drawn_with_one_warning():
    rows = [(0, 0, f"Name {i}") for i in range(9)]
    plot = ggplot() + repel(rows, max_distance=6) + p9.facet_wrap("x")
    with warnings_seen() as seen:
        (ax,) = drawn(plot, "pdf").axes
    assert len(ax.texts) == 9 and len(seen) == 1
    assert 4 <= int(seen[0].split()[1]) <= 9 and "no clear place" in seen[0]


def test_a_label_that_could_name_another_point_gets_a_leader():
    def leaders(*others):
        return placed(
            page() + repel([*ONE, *others], nudge_x=24, min_segment_length=15)
        )[1]

    assert not len(leaders()) and len(leaders((125, 89, ""))) == 1


@pytest.mark.parametrize(("direction", "along"), [("x", 0), ("y", 1)])
def test_labels_on_one_axis_keep_the_order_of_their_points(direction, along):
    values = np.random.default_rng(0).choice(
        [90, 92, 93, 97, 100, 103, 104.0], 7, False
    )
    rows = [(100, v, "ab") if along else (v, 100, "ab") for v in values]
    nudge = {"nudge_x" if along else "nudge_y": 30}
    found, leaders = placed(page() + repel(rows, direction=direction, **nudge))
    centres = found.mean(axis=1)
    assert overlaps(found) == 0 and len(leaders) == 7
    assert list(np.argsort(centres[:, along])) == list(np.argsort(values))
    assert centres[:, 1 - along] == pytest.approx(130, abs=0.3)
    # They spread evenly both ways, and no further than they must.
    assert centres[:, along].mean() == pytest.approx(values.mean(), abs=2.5)
    assert np.ptp(np.diff(np.sort(centres[:, along]))) < 1


def test_columns_that_are_apart_do_not_push_each_other():
    rows = [(x, y, "ab") for x in (30, 130) for y in (100, 150)]
    found, _ = placed(page() + repel(rows, direction="y", nudge_x=20))
    assert found.mean(axis=1) == pytest.approx(
        table(rows)[["x", "y"]].to_numpy() + np.array([20, 0]), abs=0.2
    )


def test_a_column_that_is_too_long_stays_in_order_and_warns():
    rows = [(50, 100 + i / 10, "Name") for i in range(40)]
    with pytest.warns(UserWarning, match="40 of the labels found no clear place"):
        found, _ = placed(page() + repel(rows, direction="y", nudge_x=60))
    assert (
        (np.diff(found[:, 0, 1]) > 4).all() and found.min() >= 0 and found.max() <= 200
    )


def test_labels_on_one_axis_step_over_points():
    rows = [
        (80, 100, "First name"),
        (100, 104, "Second name"),
        (135, 108, "Third name"),
    ]
    with warnings_seen() as seen:
        found, _ = placed(page() + repel(rows, direction="y"))
    assert not seen and overlaps(found) == 0
    assert gaps(found, table(rows)[["x", "y"]]).min() > 2
    assert (np.diff(found[:, 0, 1]) > 0).all()


def test_a_label_that_starts_at_its_point_stays_level_with_it():
    (found,), _ = placed(page() + repel(ONE, direction="y", ha="left"))
    assert (
        found[:, 1].mean() == pytest.approx(100, abs=0.3) and 102.5 < found[0, 0] < 104
    )


def test_max_overlaps_drops_the_most_crowded_and_counts_them():
    rows = [
        (60, 100, "Left"),
        (76, 100, "Middle"),
        (92, 100, "Right"),
        (150, 30, "Alone"),
    ]
    plot = page() + repel(rows, max_overlaps=1)
    with pytest.warns(
        UserWarning, match="1 of the labels are left out.*max_overlaps=1"
    ):
        figure = drawn(plot)
    texts = figure.axes[0].texts
    assert [t.get_text() for t in texts if not t.get_visible()] == ["Middle"]
    figure.set_size_inches(12, 3)
    figure.savefig(io.BytesIO())
    assert all(t.get_visible() for t in texts)


@pytest.mark.slow
def test_labels_of_one_spot_fill_a_narrow_panel_before_any_overlap():
    x, y = np.random.default_rng(0).normal(12, 3, (2, 45))
    plot = page(width=600, height=40) + repel(table({"x": x, "y": y, "t": "Name"}))
    with warnings_seen():
        assert overlaps(placed(plot)[0]) == 0


@pytest.mark.parametrize("geom", [p9.geom_hline, tt.geom_hline_dual])
def test_labels_keep_off_the_lines_of_later_layers(geom):
    plot = page("white") + p9.geom_point(*xy([100], 100)) + repel(ONE)
    (box,) = boxes(drawn(plot).axes[0])
    level = box[:, 1].mean()
    (box,) = boxes(drawn(plot + geom(yintercept=level)).axes[0])
    assert not box[0, 1] + 1 < level < box[1, 1] - 1


def counties(count, geom):
    data = wisconsin()[:count].assign(county=lambda d: d.county.astype(str).str.title())
    mapping = p9.aes("percollege", "percbelowpoverty", label="county")
    return p9.ggplot(data, mapping) + p9.geom_point() + geom(repel=True, size=9)


@pytest.mark.slow
def test_one_leader_behind_a_box_gets_a_warning():
    with warnings_seen() as seen:
        (ax,) = drawn(counties(35, tt.geom_label_contrast)).axes
    assert len(seen) == any(label.is_unclear for label in ax.texts)


@pytest.mark.slow
def test_a_check_sees_the_labels_where_a_save_puts_them():
    plot = counties(45, tt.geom_label_contrast)
    with warnings_seen():
        figures = drawn(plot), measure(plot)[0].plots[0].figure
    saved, checked = (
        [t.get_window_extent().bounds for t in f.axes[0].texts] for f in figures
    )
    np.testing.assert_allclose(saved, checked, atol=0.01)


@pytest.mark.slow
def test_a_label_that_a_leader_grazes_stays_readable():
    tt.assert_readable(counties(45, tt.geom_text_contrast))
