"""Repairs of the theme's texts, of filled shapes and of boxed labels."""

import numpy as np
import plotnine as p9
import pytest
from plotnine import aes, element_rect, element_text, theme

import plotnine_twotone as tt
from tests.checks.scenes import (
    geoms,
    improved,
    layer_data,
    line,
    repaired,
    severities,
)
from tests.checks.stock import XY
from tests.helpers import BLACK, WHITE, drawn, near, page, ratio, render, rgb, saved, xy

POINTS = XY + p9.geom_point()
DARK_PAGE = POINTS + theme(plot_background=element_rect(fill="black"))
QUIET = (
    POINTS + p9.labs(caption="Source") + theme(plot_caption=element_text(color="#888"))
)


def contrast_passes(plot):
    return tt.check_figure(plot).query("check == 'contrast'").passes.all()


def test_texts_on_a_dark_page_become_light_and_nothing_moves(capsys):
    after, seen = repaired(DARK_PAGE)
    assert not seen and contrast_passes(after)
    assert (
        "Add theme(axis_title_x=element_text(color='#FFFFFF'))"
        in capsys.readouterr().out
    )
    before_box, after_box = (drawn(p).axes[0].bbox.bounds for p in (DARK_PAGE, after))
    assert before_box == after_box
    margin = render(after)[-25:]
    assert near(margin, WHITE).any() and near(margin, BLACK).mean() > 0.9
    assert saved(repaired(after)[0]) == saved(after)


def test_a_grey_that_reads_is_left_unless_it_is_named(capsys):
    assert saved(repaired(QUIET)[0]) == saved(QUIET)
    assert "plot_caption is left at 3.54" in capsys.readouterr().out
    assert contrast_passes(repaired(QUIET, layers="plot_caption")[0])


@pytest.mark.slow
def test_the_theme_stays_if_colours_must_or_if_only_layers_are_named():
    after, seen = repaired(DARK_PAGE, recolor=False)
    assert saved(after) == saved(DARK_PAGE) and len(seen) == 4
    after, seen = repaired(DARK_PAGE, layers=0)
    assert saved(after) == saved(DARK_PAGE) and not seen


@pytest.mark.slow
def test_only_the_plot_of_a_composition_that_needs_it_changes():
    hidden = POINTS + theme(axis_text=element_text(color="white"))
    after, _ = repaired(POINTS | hidden)
    assert contrast_passes(after) and saved(after[0]) == saved(POINTS)


def test_bars_that_vanish_get_another_tone():
    plot = XY + p9.geom_col() + theme(panel_background=element_rect(fill="#505050"))
    after, seen = repaired(plot)
    (data,) = layer_data(after)
    assert not seen and data.color.isna().all()
    assert ratio(rgb(data.fill[0]), rgb("#505050")) >= 1.5


@pytest.mark.sampled(most=1)
@pytest.mark.parametrize(
    ("layers", "options"),
    [
        ([p9.geom_col(fill="white")], {}),
        ([p9.geom_col(fill="#FFF8E8")], {"recolor": False}),
        ([p9.geom_col(aes(fill="y")), p9.scale_fill_cmap("Greys")], {}),
    ],
    ids=["white", "exact colours", "continuous scale"],
)
def test_fills_that_must_stay_get_an_outline(layers, options):
    plot = XY + layers + p9.theme_bw()
    after, seen = repaired(plot, **options)
    (old,), (new,) = layer_data(plot), layer_data(after)
    assert not seen and contrast_passes(after)
    assert new[old.columns.drop("color")].equals(old.drop(columns="color"))


@pytest.mark.parametrize("fill", ["#E5E5E5", "yellow"])
def test_bars_in_a_quiet_grey_or_a_clear_hue_are_left(fill):
    plot = XY + p9.geom_col(fill=fill) + p9.geom_point() + p9.theme_bw()
    assert not contrast_passes(plot)
    assert saved(repaired(plot)[0]) == saved(plot)


def test_boxed_labels_on_light_and_dark_fills_get_their_twin():
    plot = XY + p9.geom_label(aes(label="t", fill="y"), label_size=2)
    after, seen = repaired(plot)
    assert not seen and geoms(after) == ["geom_label_contrast"]
    texts = drawn(after).axes[0].texts
    assert [text.get_color()[0] for text in texts] == [1, 0, 1, 0]
    assert texts[0].get_bbox_patch().get_linewidth() == 2


@pytest.mark.slow
def test_a_text_on_two_backgrounds_gets_a_tone_that_reads_on_both():
    plot = POINTS + p9.labs(title="A title that runs right across the page " * 2)
    into_panel = {"b": -0.012, "unit": "fig"}
    plot += theme(
        plot_title=element_text(color="#E0A060", size=8, margin=into_panel),
        panel_background=element_rect(fill="#B0B0B0"),
    )
    after, _ = repaired(plot, layers="plot_title")
    ink = rgb(after.theme.getp(("plot_title", "color")))
    assert ratio(ink, WHITE) >= 4.5 and ratio(ink, rgb("#B0B0B0")) >= 4.5


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"width": 0.01}, ["serious"]),
        ({"width": 1, "color": "white", "size": 1.5}, ["serious"]),
        ({"width": 3}, []),
    ],
    ids=["thin", "under their outlines", "broad"],
)
def test_bars_show_only_as_far_as_their_fill_does(options, expected):
    bars = p9.geom_col(*xy(range(20, 180, 20), 100), **options)
    plot = page("white") + bars
    assert (ratio(render(plot), WHITE).max() < 1.5) == bool(expected)
    assert severities(plot) == expected


def test_an_opaque_grey_is_not_faint_on_purpose_in_a_cloud_of_its_tone():
    cloud = xy(*np.random.default_rng(0).uniform([0, 80], [200, 120], (3000, 2)).T)
    plot = page("white") + p9.geom_point(*cloud, color="#777777")
    assert "serious" in severities(plot + line(color="#808080"))


def test_labels_inside_large_points_stay_there():
    nodes = p9.ggplot(xy([1, 2, 3], [1, 3, 2], n=["Ann", "Bob", "Cat"])[1])
    nodes += aes("x", "y", label="n")
    nodes += [p9.geom_path(), p9.geom_point(size=10, fill="white"), p9.geom_text()]
    result, _ = improved(nodes + theme(figure_size=(3, 3)))
    assert not result.layers[-1].geom.params.get("repel")
