import re

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from matplotlib.patheffects import withStroke
from plotnine import aes, ggplot
from plotnine.data import mtcars

import plotnine_twotone as tt
from plotnine_twotone import check_contrast
from tests.helpers import page, ratio, render, saved, warnings_seen, xy

TILES = pd.DataFrame({"x": [10.0, 20], "y": 5.0, "c": ["white", "black"], "t": "label"})
BOARD = (
    ggplot(TILES, aes("x", "y"))
    + p9.geom_tile(aes(fill="c"), height=4)
    + p9.scale_fill_identity()
)


def only(plot, **options):
    (row,) = check_contrast(plot, **options).itertuples()
    return row


PARTS = [
    None,
    p9.coord_flip(),
    p9.scale_y_log10(),
    p9.scale_x_reverse(),
    p9.coord_trans(x="log10"),
]


@pytest.mark.sampled(most=2)
@pytest.mark.parametrize(
    "part", PARTS + ([p9.coord_polar()] if hasattr(p9, "coord_polar") else [])
)
def test_a_black_line_fails_in_the_black_tile_and_its_dual_passes(part):
    row = only(BOARD + p9.geom_line() + part)
    assert (row.layer, row.geom, row.panel, row.required, row.passes) == (
        1,
        "geom_line",
        1,
        3,
        False,
    )
    assert row.min_contrast == pytest.approx(1)
    assert 15 < row.x < 20 and row.y == pytest.approx(5, abs=0.01)
    assert row.share_passing == pytest.approx(0.5, abs=0.1)
    assert only(BOARD + tt.geom_line_dual() + part).passes


def test_soft_edges_seams_and_grid_lines_raise_no_alarm():
    assert only(BOARD + p9.geom_line(color="#767676")).min_contrast > 4.5
    dark = ggplot(TILES, aes("x", "y")) + p9.geom_tile(
        fill="navy", color="white", size=0.5
    )
    assert only(dark + p9.geom_line(color="white")).passes
    grid = ggplot(TILES, aes("x", "y", label="t")) + p9.theme_dark()
    assert only(grid + p9.geom_line(), required=4.5).passes
    assert only(grid + p9.geom_text()).passes


@pytest.mark.parametrize("geom", [p9.geom_hline, tt.geom_hline_dual])
def test_alpha_counts(geom):
    row = only(ggplot() + geom(yintercept=1, alpha=0.2) + p9.theme_void())
    assert row.median_contrast == pytest.approx(ratio((204,) * 3, (255,) * 3), abs=0.01)


@pytest.mark.slow
def test_text_halos_and_boxes_count():
    plot = BOARD + aes(label="t")
    row = only(plot + p9.geom_text())
    assert (row.min_contrast, row.share_passing, row.required) == (1, 0.5, 4.5)
    assert row.x == pytest.approx(20, abs=0.1)
    assert only(plot + p9.geom_label(fill="white")).passes
    assert only(
        plot + p9.geom_text(path_effects=[withStroke(linewidth=2, foreground="w")])
    ).passes
    assert only(plot + tt.geom_text_contrast(aes(x=15))).passes
    assert not only(plot + tt.geom_text_contrast(aes(x=15), halo=False)).passes
    assert not only(plot + tt.geom_text_contrast(background="white")).passes


def test_rows_are_by_layer_and_panel_and_skip_what_cannot_be_judged():
    plot = (
        BOARD
        + p9.geom_point(aes(y=6))
        + p9.geom_segment(aes(xend="x + 2", yend="y"))
        + p9.facet_wrap("c")
    )
    table = check_contrast(plot)
    assert table[["layer", "panel", "passes"]].to_numpy().tolist() == [
        [2, 1, False],
        [2, 2, True],
    ]
    with pytest.warns(UserWarning, match="no line or text"):
        assert list(check_contrast(BOARD)) == list(table)


def test_methods_and_thresholds():
    plot = ggplot() + p9.geom_hline(yintercept=1, color="#888888") + p9.theme_void()
    row = only(plot, method="apca")
    assert (row.min_contrast, row.required) == pytest.approx((63.056, 45), abs=0.1)
    assert only(plot).passes and not only(plot, required=4).passes
    assert only(plot, required={"text": 7}).required == 3
    for bad in ({"required": {"area": 3}}, {"vision": "x-ray"}, {"method": "x"}):
        with pytest.raises(ValueError, match=next(iter(bad))):
            check_contrast(plot, **bad)


@pytest.mark.slow
def test_vision_changes_the_verdict():
    plot = (
        ggplot()
        + tt.annotation_image([[0.0]])
        + p9.geom_hline(yintercept=0.5, color="#E00000")
    )
    plot += p9.coord_cartesian(expand=False)
    assert only(plot).min_contrast == pytest.approx(
        only(plot, vision="grayscale").min_contrast, abs=0.05
    )
    assert only(plot).passes and not only(plot, vision="protanopia").passes


def test_dates_come_back_as_dates():
    data = pd.DataFrame({"x": pd.to_datetime(["2020-01-01", "2020-02-01"]), "y": 1})
    assert only(ggplot(data, aes("x", "y")) + p9.geom_line()).x.year == 2020


@pytest.mark.slow
def test_the_plot_is_left_unchanged():
    plot = BOARD + tt.geom_line_dual()
    before, figures = saved(plot), plt.get_fignums()
    table = check_contrast(plot)
    assert saved(plot) == before and plt.get_fignums() == figures
    figure = plot.draw()
    children = len(figure.findobj())
    assert np.allclose(check_contrast(plot).min_contrast, table.min_contrast)
    assert len(figure.findobj()) == children


GREY = ggplot() + tt.annotation_image([[0.46]], -1, 2, -1, 2)


@pytest.mark.sampled(most=1)
@pytest.mark.parametrize(
    "options", [{"size": 0.4}, {"style": "rimmed", "color": "#757575", "rim": 0.3}]
)
def test_a_stroke_too_thin_for_the_dpi_fails_and_its_advice_works(options):
    def plot(**more):
        return GREY + p9.annotate(
            "segment_dual", x=0, y=0, xend=1, yend=0.1, **options | more
        )

    row = only(plot())
    pixels = render(plot(), dpi=100)[250:330, 260:410]
    assert not row.passes and ratio(pixels, (117,) * 3).max(axis=0).min() < 3
    assert only(plot() + p9.theme(dpi=400)).passes
    name, value = re.search(r"100 dpi.* (size|rim)=([\d.]+)", row.advice).groups()
    assert only(plot(**{name: float(value)})).advice == ""
    pixels = render(plot(**{name: float(value)}), dpi=100)[250:330, 260:410]
    assert ratio(pixels, (117,) * 3).max(axis=0).min() >= 3


@pytest.mark.sampled(most=2)
@pytest.mark.parametrize("grey", ["#505050", "#757575", "#A0A0A0"])
@pytest.mark.parametrize("style", ["split", "rimmed"])
@pytest.mark.parametrize("size", [0.4, 0.6, 0.8, 1.2])
def test_a_thin_stroke_is_judged_by_its_worst_pixels(size, style, grey):
    rims = {"color": grey, "rim": size * 0.7} if style == "rimmed" else {}
    # So slight a slope lies on the pixel grid in every way.
    slope = xy([10, 190], [98, 102])
    plot = page(grey) + tt.geom_line_dual(*slope, size=size, style=style, **rims)
    across = render(plot, dpi=100)[130:150, 30:250]
    worst = ratio(across, across[0, 0]).max(axis=0).min()
    row = only(plot)
    assert min(row.min_contrast, 3) == pytest.approx(min(worst, 3), rel=0.2)
    assert row.passes == (size == 1.2) or 2.5 < worst < 3.6


def test_the_width_of_a_stock_line_counts_only_where_it_matters():
    plot = ggplot(TILES, aes("x", "x")) + p9.theme_void()
    assert only(plot + p9.geom_line()).min_contrast == 21
    assert "size=0.21" in only(plot + p9.geom_line(size=0.1)).advice


SQUARES = pd.DataFrame({"x": [17, 23, 23, 17], "y": [4, 4, 6, 6], "low": 4, "high": 6})


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("point", {}),
        ("polygon", {"fill": "#222222"}),
        ("pointrange", {"mapping": aes(ymin="low", ymax="high")}),
    ],
)
def test_marks_are_judged_on_request_and_their_duals_always(name, options):
    plot = BOARD + getattr(p9, f"geom_{name}")(data=SQUARES, color="black", **options)
    with pytest.warns(UserWarning, match="no line or text"):
        assert check_contrast(plot).empty
    with pytest.warns(UserWarning, match=r"cannot judge layer 0 \(geom_tile\)"):
        row = only(plot, marks=True)
    assert not row.passes and row.advice == "Set color='#FFFFFF'."
    assert only(
        BOARD + getattr(tt, f"geom_{name}_dual")(data=SQUARES, **options)
    ).passes


def test_an_outline_is_judged_against_the_fills_beside_it():
    boxes = aes(xmin="x - 5", xmax="x + 5", ymin=0, ymax=1)
    for fill, passes in (("navy", False), ("gold", True)):
        plot = ggplot(TILES) + p9.geom_rect(boxes, fill=fill, color="black")
        assert only(plot, marks=True).passes == passes


def test_measurements_have_a_row_for_lines_and_one_for_text():
    plot = GREY + tt.geom_measure_dual(aes(0, 0, xend=1, yend=1), data_unit="m")
    table = check_contrast(plot + tt.annotation_scalebar(data_unit="m"))
    assert list(table.required) == [3, 4.5] * 2 and table.passes.all()


@pytest.mark.slow
def test_compositions():
    plots = [BOARD + geom() for geom in (p9.geom_line, tt.geom_line_dual)]
    table = check_contrast((plots[0] | plots[1]) / plots[0])
    assert table[["plot", "passes"]].to_numpy().tolist() == [
        [0, False],
        [1, True],
        [2, False],
    ]


def cloud(count, spread):
    x, y = np.random.default_rng(0).normal(100, spread, (2, count))
    return page("white") + p9.geom_point(*xy(x, y))


ROW = np.arange(10, 190, 2.0)


@pytest.mark.parametrize(
    ("points", "line", "passes"),
    [
        (cloud(150, 30), p9.geom_hline(yintercept=100), True),
        (cloud(3000, 20), p9.geom_hline(yintercept=100), False),
        (cloud(3000, 20), p9.geom_hline(yintercept=100, color="#0000C0"), True),
        (
            page("white") + p9.geom_point(*xy([100], [100]), size=8),
            p9.annotate("segment", x=97, xend=103, y=100, yend=100),
            False,
        ),
        (
            page("white") + p9.geom_point(*xy([100], [100]), size=8),
            p9.annotate("segment", x=85, xend=115, y=100, yend=100),
            True,
        ),
        (
            page("white") + p9.geom_point(*xy(ROW, 100), size=5),
            p9.geom_line(*xy(ROW, 100)),
            True,
        ),
    ],
    ids=["crossing", "cloud", "other hue", "inside", "through", "its own points"],
)
def test_a_line_on_points_fails_only_where_it_is_lost(points, line, passes):
    row = only(points + line)
    assert row.passes == passes == (row.min_contrast >= 3)


def test_a_short_crossing_of_the_background_still_fails():
    stripe = p9.annotate("rect", xmin=97, xmax=103, ymin=0, ymax=200, fill="black")
    assert not only(cloud(2, 30) + stripe + p9.geom_hline(yintercept=20)).passes


def test_a_point_is_lost_inside_a_larger_one_but_not_at_the_end_of_a_line():
    point = p9.geom_point(*xy([100], [100]), size=2)
    for earlier, passes in [
        (p9.geom_point(*xy([100], [100]), size=8), False),
        (p9.geom_line(*xy([20, 100], 100), size=1.5), True),
    ]:
        table = check_contrast(page("white") + earlier + point, marks=True)
        assert table.passes.iloc[-1] == passes


@pytest.mark.filterwarnings("error::UserWarning")
@pytest.mark.parametrize(("stroke", "contrast"), [(0, 1), (0.5, 21)])
def test_the_edge_of_a_point_counts_only_if_it_has_a_width(stroke, contrast):
    points = p9.geom_point(*xy([100], [100]), fill="white", stroke=stroke)
    assert only(page("white") + points, marks=True).min_contrast == contrast


def test_a_fit_is_judged_on_its_own_band():
    fit = p9.geom_smooth(method="lm", fill="black", alpha=1)
    assert only(ggplot(mtcars, aes("wt", "mpg")) + fit).min_contrast == 1


def test_a_line_along_a_grid_line_is_judged_on_the_panel():
    plot = ggplot() + p9.geom_vline(xintercept=1, color="#777777") + p9.xlim(0, 2)
    plot += p9.theme(panel_grid=p9.element_line(size=4))
    assert only(plot).min_contrast == pytest.approx(
        ratio((119,) * 3, (235,) * 3), 0.001
    )


def test_jitter_leaves_the_random_state_alone():
    state = np.random.get_state()[1:3]
    check_contrast(ggplot(TILES, aes("x", "y")) + p9.geom_jitter(), marks=True)
    np.testing.assert_equal(np.random.get_state()[1:3], state)


def test_the_figures_of_a_row_are_over_the_length_of_lines_and_the_count_of_labels():
    dark = p9.annotate("rect", xmin=0, xmax=60, ymin=0, ymax=200, fill="black")
    line = p9.geom_line(*xy([20, 180], 50))
    words = p9.geom_text(*xy([30, 100, 140, 180], 150), label=["HHHHH", "i", "i", "i"])
    with warnings_seen():
        table = tt.check_contrast(page("white") + dark + line + words)
    assert table.share_passing.tolist() == pytest.approx([0.75, 0.75], abs=0.01)
    assert table.min_contrast.tolist() == [1, 1] and table.median_contrast.tolist() == [
        21,
        21,
    ]
    assert table.panel.tolist() == [1, 1]
