"""Which failures are serious, and that a repair goes by the same verdict."""

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from plotnine import aes, element_rect, element_text, ggplot, theme
from plotnine.data import economics, faithfuld, mpg, mtcars

import plotnine_twotone as tt
from tests.checks.scenes import (
    DARK,
    LIGHT,
    RAMP,
    dots,
    failures,
    geoms,
    line,
    repaired,
    series,
    severities,
    words,
)
from tests.helpers import WHITE, near, page, ratio, render, rgb, saved, xy

PAPER = page("white")
SMALL = theme(figure_size=(4, 3))
WAVE = pd.DataFrame({"x": range(300), "y": 5 + np.sin(np.arange(300) / 30)})
JOBS = ggplot(economics[::6], aes("date", "unemploy")) + SMALL


def bars(**options):
    return p9.geom_col(*xy([50, 100, 150], 150), width=40, **options)


@pytest.mark.parametrize(
    ("layer", "color", "limit", "severity"),
    [
        (line, "#FFCCAA", 1.5, "serious"),
        (line, "#FFC0A0", 1.5, "minor"),
        (words, "#B0B0B0", 2.2, "serious"),  # Lc 45 is at about this ratio
        (words, "#A0A0A0", 2.2, "minor"),
    ],
)
def test_the_limits_of_lines_and_text(layer, color, limit, severity):
    assert (ratio(rgb(color), WHITE) < limit) == (severity == "serious")
    plot = PAPER + layer(color=color)
    assert severities(plot, vision="normal") == [severity]
    assert severities(plot, vision="normal", required=5) == ["serious"]
    assert severities(plot, vision="normal", method="APCA") in ([severity], [])


@pytest.mark.parametrize(
    ("fill", "severity"),
    [("#FFF8E8", "serious"), ("yellow", "minor"), ("lightblue", "minor")],
)
def test_an_area_is_lost_only_if_its_hue_does_not_show(fill, severity):
    assert severities(LIGHT + bars(fill=fill)) == [severity]


LEFT = {
    "band": LIGHT + line(size=20, color="lightblue"),
    "grey": LIGHT + line(50) + line(color="#CCCCCC"),
    "alpha": LIGHT + line(50) + dots(alpha=0.1),
    "white rule": LIGHT + line(50) + p9.geom_vline(xintercept=99, color="white"),
    "white grid on bars": PAPER + bars() + p9.geom_hline(yintercept=100, color="white"),
    "gradient of lines": ggplot(WAVE, aes("x", ymin=0, ymax="y", color="x"))
    + p9.geom_linerange(size=1)
    + p9.scale_color_cmap("Spectral"),
    "gradient through white": ggplot(WAVE, aes("x", 0, xend="x", yend="y", color="x"))
    + p9.geom_segment(size=0.8)
    + p9.scale_color_cmap("RdBu")
    + p9.theme_bw(),
    "grid of points": ggplot(faithfuld, aes("waiting", "eruptions", color="density"))
    + p9.geom_point(size=1)
    + p9.theme_minimal(),
    "line on its area": JOBS + p9.geom_area(fill="teal") + p9.geom_line(color="teal"),
    "red on dark red": JOBS
    + p9.geom_area(fill="darkred")
    + p9.geom_line(color="red")
    + theme(panel_background=element_rect(fill="black")),
    "line on its ribbon": ggplot(WAVE, aes("x", "y", ymin="y - 1", ymax="y"))
    + p9.geom_ribbon(fill="navy")
    + p9.geom_line(),
    "labels that just miss": page("#6B6B6B") + words(),
}


@pytest.mark.sampled(most=3)
@pytest.mark.parametrize("name", LEFT)
def test_what_is_faint_or_merges_is_minor_and_is_left_alone(name, capsys):
    result, warned = repaired(LEFT[name])
    assert set(severities(LEFT[name])) <= {"minor"}
    assert not warned and saved(result) == saved(LEFT[name])
    said = capsys.readouterr().out
    assert ("nothing needed" in said) != ("is left at" in said)


CLOUD = xy(*np.random.default_rng(0).uniform(60, 140, (2, 1500)))
LOST = {
    "grey text": DARK + words(color="#555555"),
    "faded text": LIGHT + words(alpha=0.2),
    "grey that is gone": LIGHT + line(color="#E6E6E6"),
    "grey on an image": RAMP + line(color="#777777"),
    "translucent black on dark": DARK + dots(alpha=0.6),
    "a black cloud on dark": DARK + p9.geom_point(*CLOUD),
    "a thin yellow line": LIGHT + series(3) + p9.scale_color_cmap_d(),
    "a line through an area": PAPER
    + p9.geom_area(*xy([0, 200], 150), fill="navy")
    + line(),
}


@pytest.mark.sampled(most=3)
@pytest.mark.parametrize("name", LOST)
def test_what_only_looks_deliberate_is_serious_and_is_repaired(name):
    result, warned = repaired(LOST[name])
    assert severities(LOST[name]) == ["serious"]
    assert not warned and severities(result) == []


@pytest.mark.parametrize(("paper", "expected"), [(LIGHT, "minor"), (PAPER, "serious")])
def test_a_white_rule_has_one_verdict_whichever_geom_draws_it(paper, expected):
    plot = (
        paper
        + p9.geom_point(*xy([0, 200], [0, 200]))
        + p9.geom_hline(yintercept=100, color="white")
    )
    plot += [p9.geom_abline(intercept=50, slope=0, color="white"), line(150, color="w")]
    plot += [p9.geom_line(*xy([-10, 210], y), color="w") for y in (20, [30, 40])]
    found = failures(plot, "contrast").sort_values("what").severity
    # A line that stops short of the sides, or slopes, is no grid line.
    assert list(found) == [expected, expected, "serious", expected, "serious"]


@pytest.mark.parametrize(
    ("size", "weight", "required"),
    [(17.9, "normal", 4.5), (18, "normal", 3), (13.9, "bold", 4.5), (14, 700, 3)],
)
def test_large_text(size, weight, required):
    plot = PAPER + words(color="#A0A0A0", size=size, fontweight=weight)
    assert list(failures(plot, "contrast").required) == [required]


def test_a_mapped_alpha_is_no_excuse():
    plot = LIGHT + p9.geom_point(aes("x", "y", alpha="x"), xy([20, 180], 100)[1])
    assert severities(plot) == ["serious"]


def test_lines_keep_their_hue_on_overlapping_bands():
    plot = LIGHT + [
        p9.geom_ribbon(aes("x", ymin=50, ymax=150), xy([0, 200], 0)[1], alpha=0.2)
        for _ in range(2)
    ]
    (row,) = failures(plot + line(color="#00BA38")).itertuples()
    assert row.value < 1.5 and row.severity == "minor"


def test_a_crowd_gets_no_rings_for_the_sake_of_its_stragglers():
    _, data = xy([*CLOUD[1].x, 10], [*CLOUD[1].y, 10], v=range(1501))
    plot = LIGHT + p9.geom_point(aes("x", "y", color="v"), data)
    result, (warning,) = repaired(plot)
    assert geoms(result) == ["geom_point"] and "too close for outlines" in warning


@pytest.mark.slow
def test_contrast_is_measured_for_the_first_vision_and_lost_in_any():
    plot = page("black") + words(color="#FF0000") + line(50, color="#C00000")
    plot += dots(150, color="#0000FF")
    seen = tt.check_figure(plot, vision="protanopia").query("check == 'contrast'")
    expected = tt.check_contrast(plot, vision="protanopia", marks=True)
    assert sorted(seen.value) == pytest.approx(sorted(expected.min_contrast))

    plot = page("#E00000") + words()
    assert severities(plot, vision="normal") == ["minor"]
    assert severities(plot) == ["serious"] and severities(repaired(plot)[0]) == []

    (row,) = failures(page("#F00000") + words(), "contrast").itertuples()
    assert row.value < 3 and row.what.endswith(", with protanopia")


@pytest.mark.slow
@pytest.mark.parametrize("order", [1, -1])
def test_a_row_names_the_first_vision_in_which_it_is_lost(order):
    visions = ["protanopia", "tritanopia"][::order]
    plot = page("#2200FF") + words(color="#FFAA88")
    (row,) = failures(plot, "contrast", vision=["normal", *visions]).itertuples()
    assert row.what.endswith(f", with {visions[0]}")


COLORS = ggplot(mtcars, aes("wt", "mpg", color="factor(cyl)")) + p9.geom_point() + SMALL
NAMED = p9.annotate("text", x=5, y=[24, 28, 32], label=["V4: 4", "6 too", "8"])


@pytest.mark.parametrize(
    ("plot", "severity"),
    [
        (COLORS, "serious"),
        (COLORS + p9.scale_color_brewer(type="qual", palette="Set1"), "minor"),
        (COLORS + NAMED, "minor"),
        (COLORS + p9.annotate("text", x=5, y=[24, 28], label=["4.6", "68"]), "serious"),
        (
            ggplot(mpg, aes("drv", fill="class"))
            + p9.geom_bar()
            + p9.scale_fill_grey(0.35, 0.8),
            "minor",
        ),
        (COLORS + p9.scale_color_manual(["#D62728", "#2CA02C", "#FF7F0E"]), "serious"),
    ],
    ids=[
        "alike",
        "nearly apart",
        "labelled",
        "other labels",
        "ordered",
        "ever lighter",
    ],
)
def test_levels_that_look_alike(plot, severity):
    assert severities(plot, "distinct")[0] == severity


SLIDE = (
    ggplot(mtcars, aes("wt", "mpg", label="cyl"))
    + p9.theme_minimal()
    + theme(text=element_text(color="white"), axis_text=element_text(color="white"))
    + theme(panel_grid=p9.element_blank(), figure_size=(4, 3))
)


def test_a_transparent_figure_is_judged_on_its_page():
    plot = SLIDE + p9.geom_point(color="white")
    assert severities(plot) == ["serious"] * 5
    assert severities(plot, page="black") == []
    assert tt.check_contrast(plot, marks=True, page="k").min_contrast[0] == 21
    assert saved(repaired(plot, page="black")[0]) == saved(plot)

    preview = (
        tt.preview_vision(plot, "normal", page="navy").axes[0].images[0].get_array()
    )
    assert near(preview, (0, 0, 128), 0).mean() > 0.9 and near(preview, WHITE).any()


def test_a_page_shows_only_where_the_figure_has_no_background():
    plot = ggplot(mtcars, aes("wt", "mpg")) + p9.geom_point() + SMALL
    assert all("axis_" in what for what in failures(plot, page="black").what)
    plot += theme(plot_background=element_rect(fill="white"))
    assert severities(plot, page="black") == []


def test_our_labels_cannot_read_the_page_and_are_told_of_it():
    plot = SLIDE + tt.geom_text_contrast(data=mtcars[:1])
    assert severities(plot, page="black") == ["serious"]
    result, warned = repaired(plot, page="black")
    assert (
        not warned
        and near(render(result + theme(plot_background=element_rect("k"))), WHITE)[
            40:-90, 120:
        ].any()
    )
    assert severities(result, page="black") == []


def test_a_bad_page():
    with pytest.raises(ValueError, match="page='blak' is not a colour"):
        tt.check_figure(SLIDE, page="blak")


@pytest.mark.slow
@pytest.mark.parametrize(
    "options",
    [{"alpha": 0.2, "color": "red"}, {"alpha": 0.1}, {}],
    ids=["outlined", "translucent", "opaque"],
)
def test_a_filled_ellipse_is_lost_in_a_cloud_of_its_own_colour(options):
    ellipse = p9.stat_ellipse(*CLOUD, geom="polygon", level=0.6, fill="red", **options)
    plot = PAPER + p9.geom_point(*CLOUD, color="red", size=3)
    assert near(render(plot + ellipse)[135:265, 135:265], (255, 0, 0)).mean() > 0.99
    assert severities(plot + ellipse)[0] == "serious"
    result, warned = repaired(plot + ellipse)
    assert not warned and "serious" not in severities(result)
    few = p9.geom_point(CLOUD[0], CLOUD[1][:40], color="red")
    # Through a translucent fill of their hue, the points may fall just short of 3.
    assert "serious" not in severities(PAPER + few + ellipse)
