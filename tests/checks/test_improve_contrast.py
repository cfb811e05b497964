"""The promises of a repair, and its arguments. `repair/` tests each remedy."""

import pickle
from dataclasses import replace

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from plotnine import aes, ggplot
from plotnine.data import mpg

import plotnine_twotone as tt
from benchmarks.repair import FIGURES
from plotnine_twotone import improve_contrast
from plotnine_twotone.checks.edits.changes import Restyle, Swap
from plotnine_twotone.checks.measuring.subjects import LayerId
from plotnine_twotone.checks.repair import trial
from plotnine_twotone.checks.rules import RULES
from plotnine_twotone.checks.rules.rule import Remedy
from tests.checks.scenes import (
    DARK,
    LIGHT,
    RAMP,
    dots,
    geoms,
    layer_data,
    line,
    passes,
    repaired,
    series,
    words,
)
from tests.helpers import BLUE, RED, calls_of, near, page, render, saved, xy

POSITIONS = ["PANEL", "group", "x", "y", "xend", "yend", "ymin", "ymax", "lower"]


@pytest.mark.slow
@pytest.mark.sampled(most=3)
@pytest.mark.parametrize(
    "name",
    [
        "dark_scatter_with_fit",
        "groups_on_a_heatmap",
        "counts_in_blue",
        "rivers_by_flow",
        "series_over_their_points",
    ],
)
def test_the_numbers_stay_and_a_second_call_changes_nothing(name, capsys, monkeypatch):
    measurements = calls_of(monkeypatch, trial, "measure")
    plot = FIGURES[name]()
    result, warned = repaired(plot)
    assert not warned and len(measurements) <= 4
    assert "had a contrast" in capsys.readouterr().out

    for before, after in zip(layer_data(plot), layer_data(result), strict=True):
        columns = before.columns.intersection(POSITIONS)
        pd.testing.assert_frame_equal(before[columns], after[columns])
        for mapped in {"alpha", "color", "fill"} & set(before):
            if before[mapped].nunique() > 1:
                assert after[mapped].nunique() == before[mapped].nunique()

    improve_contrast(result)
    assert "had a contrast" not in capsys.readouterr().out


def test_a_fixed_colour_still_keeps_the_plots_mapping_off_its_layer():
    _, data = xy([10, 60, 140, 190], [150, 170, 30, 50], g=list("aabb"), t="Hi")
    plot = RAMP + aes("x", "y", color="g", label="t")
    plot += p9.geom_smooth(data=data, method="lm", se=False, color="black")
    plot += p9.geom_text(data=data.assign(y=190), color="black")
    result, _ = repaired(plot)
    assert geoms(result)[1:] == ["geom_smooth_dual", "geom_text_contrast"]
    _, fit, labels = layer_data(result)
    assert fit.group.nunique() == 1 and fit.y.iloc[0] > fit.y.iloc[-1]
    assert labels.color.isna().all()


def test_a_line_through_points_is_left_alone(capsys):
    plot = ggplot(mpg, aes("displ", "hwy")) + p9.geom_point()
    plot += p9.geom_smooth(method="lm")
    assert saved(improve_contrast(plot)) == saved(plot)
    assert capsys.readouterr().out == "improve_contrast: nothing needed a change.\n"


@pytest.mark.parametrize(
    "plot",
    [
        LIGHT + line(size=20, color="lightblue"),
        LIGHT + line(color="#BBBBBB"),
        LIGHT + dots(alpha=0.2),
        page("#6B6B6B") + words(),
    ],
    ids=["band", "grey", "alpha", "minor"],
)
def test_what_is_best_left_is_repaired_if_it_is_named(plot, capsys):
    assert saved(repaired(plot)[0]) == saved(plot)
    assert "name it in layers=" in capsys.readouterr().out
    assert passes(repaired(plot, layers=-1)[0]) == [True]


@pytest.mark.slow
def test_a_change_that_makes_another_layer_fail_is_undone():
    # The label is just clear of the black point, and a white ring would touch it.
    image = tt.annotation_image([[0.0, 0.0, 1.0]], 0, 200, 0, 200)
    points = p9.geom_point(*xy([50, 180], 100))
    label = p9.annotate("text", x=51.3, y=100, label="H", ha="left", color="white")
    plot = page() + image + points + label
    assert passes(plot) == [False, True]
    result, _ = repaired(plot)
    assert "geom_point_dual" not in geoms(result) and passes(result)[1]


def test_a_halo_that_would_hide_a_point_is_undone():
    plot = LIGHT + dots() + words(nudge_x=3)
    result, (warning,) = repaired(plot)
    assert saved(result) == saved(plot)
    assert "a halo hid part of layer 0 (geom_point)" in warning and "repel" in warning


def propose_only(change, monkeypatch):
    rule = replace(RULES["contrast"], remedies=[Remedy(lambda case: [change])])
    monkeypatch.setitem(RULES, "contrast", rule)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (Restyle(LayerId(0, 0), {"size": 0.6}), "it was not enough"),
        (
            Swap(LayerId(0, 0), tt.geom_line_dual, {"color": "white"}),
            "changed what layer 0 (geom_line) shows",
        ),
    ],
)
def test_a_change_that_does_not_help_or_changes_the_numbers_is_undone(
    change, reason, monkeypatch
):
    propose_only(change, monkeypatch)
    plot = page("#202020") + p9.aes(color="g") + p9.scale_color_manual(["navy", "k"])
    plot += p9.geom_line(*xy([20, 180] * 2, [50, 50, 150, 150], g=list("aabb")))
    plot += line(color="white")
    result, (warning,) = repaired(plot)
    assert saved(result) == saved(plot) and reason in warning


def test_a_change_that_makes_a_row_of_another_check_worse_is_undone(monkeypatch):
    change = Restyle(LayerId(0, 0), {"color": "white", "size": 4})
    propose_only(change, monkeypatch)
    result, (warning,) = repaired(DARK + words())
    assert saved(result) == saved(DARK + words()) and "worse" in warning


@pytest.mark.slow
def test_it_says_what_it_did_and_leaves_the_plot_alone(capsys):
    plot = (
        DARK
        + p9.geom_tile(*xy([100], [20]))
        + line(color="white")
        + dots(150, color="red")
    )
    plot += [words(50), p9.annotate("rect", xmin=0, xmax=9, ymin=0, ymax=9)]
    before = saved(plot)
    result = improve_contrast(plot)
    assert capsys.readouterr().out.splitlines() == [
        "improve_contrast: layer 3 (geom_text) had a contrast of 1.29. "
        "Set color='#FFFFFF'.",
    ]
    assert saved(plot) == before != saved(result)
    improve_contrast(plot, quiet=True)
    assert capsys.readouterr().out == ""


def test_what_has_no_remedy_is_named():
    rug = p9.geom_rug(*xy(np.arange(5, 200, 4), 100), sides="b")
    _, (warning,) = repaired(RAMP + rug)
    assert "layer 1 (geom_rug)" in warning and "no two-tone twin" in warning


@pytest.mark.parametrize(
    ("layers", "changed"),
    [(1, [1, 3]), ("geom_line", [0, 2]), ((1, 0), [2]), ([(0, 1), (1, -2)], [1, 2])],
)
def test_layers_names_the_layers_to_repair(layers, changed):
    plot = DARK + line(50) + dots(150)
    result, warned = repaired(plot | plot, layers=layers)
    colors = [layer.geom.aes_params.get("color") for p in result for layer in p.layers]
    assert not warned and list(np.flatnonzero(colors)) == changed


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"layers": [0, 2]}, r"layers=\[0, 2\] has 2.*0 \(geom_line\)"),
        ({"layers": "geom_point"}, "has 'geom_point', which names no layer"),
        ({"recolor": "no"}, "recolor='no'"),
    ],
)
def test_bad_arguments(options, message):
    with pytest.raises(ValueError, match=message):
        improve_contrast(DARK + line(), **options)
    with pytest.raises(TypeError, match="plot is a str"):
        improve_contrast("plot")


def test_without_recolor_every_colour_stays_exact():
    plot = DARK + series(2, size=2) + p9.scale_color_manual(["blue", "red"])
    plot += words(color="blue", size=30)
    result, _ = repaired(plot, recolor=False, required=3)
    before, after = render(plot), render(result)
    assert passes(result, required=3) == [True, True]
    for color in (BLUE, RED):
        assert near(after, color, 0).sum() >= 0.8 * near(before, color, 0).sum()


@pytest.mark.parametrize(
    "options",
    [
        {"required": 7},
        {"required": 60, "method": "APCA"},
        {"required": 4, "vision": "protanopia"},
    ],
    ids=str,
)
def test_the_users_own_standard_is_met(options):
    plot = DARK + line(color="#E00000") + words(50, color="#FF4444")
    assert passes(plot, **options) == [False, False]
    assert passes(repaired(plot, **options)[0], **options) == [True, True]


def test_a_repaired_plot_can_be_pickled():
    plot = LIGHT + series(3) + p9.scale_color_brewer(type="qual", palette="Dark2")
    result, _ = repaired(plot)
    assert saved(pickle.loads(pickle.dumps(result))) == saved(result) != saved(plot)
