"""One call after which nothing serious is left. `repair/` tests each remedy."""

import pickle

import numpy as np
import plotnine as p9
import pytest
from plotnine import aes, ggplot
from plotnine.data import mpg

import plotnine_twotone as tt
from benchmarks.repair import FIGURES
from plotnine_twotone import improve_figure
from plotnine_twotone.checks.repair import trial
from tests.checks.by_hand import followed, made_by_hand
from tests.checks.scenes import (
    DARK,
    advised,
    failures,
    improved,
    layer_data,
    line,
    series,
)
from tests.helpers import calls_of, page, render, saved, xy

SEVERAL = (
    ggplot(mpg, aes("manufacturer", "hwy", color="drv"))
    + p9.geom_point()
    + p9.labs(title="A title that goes on for longer than the page has room for it")
    + p9.theme(figure_size=(5, 3.5), axis_text_y=p9.element_text(size=4))
)


def serious(plot):
    found = failures(plot).query("severity == 'serious'")
    return set(found.check)


def test_the_loop_closes(capsys, monkeypatch):
    before = saved(SEVERAL)
    assert serious(SEVERAL) == {"distinct", "overlap", "cropped", "size"}
    measurements = calls_of(monkeypatch, trial, "measure")
    result, warned = improved(SEVERAL)
    assert not warned and len(measurements) == 2 and saved(SEVERAL) == before
    tt.assert_readable(result)
    out = capsys.readouterr().out
    assert saved(made_by_hand(SEVERAL, out)) == saved(result)
    printed = out.partition("improve_figure: all that it adds")[0].splitlines()
    assert len(printed) == 4 and printed[0] == (
        "improve_figure: axis_text_y had a size of 4 pt. "
        "Add theme(axis_text_y=element_text(size=5))."
    )

    after = saved(result)
    assert (
        saved(improve_figure(result))
        == after
        == saved(pickle.loads(pickle.dumps(result)))
    )
    assert capsys.readouterr().out == "improve_figure: nothing needed a change.\n"
    assert render(result).shape == render(SEVERAL).shape


@pytest.mark.slow
@pytest.mark.sampled(most=3)
@pytest.mark.parametrize(
    "name",
    [
        "long_answers",
        "dates_in_a_column",
        "yearly_breaks_flipped",
        "long_title_and_caption",
        "long_strips",
        "counts_on_the_ends_of_bars",
        "values_past_the_longest_bar",
        "names_on_their_points",
        "sizes_from_r",
        "six_series_in_tab10",
    ],
)
def test_the_advice_made_by_hand_is_the_repair_and_the_numbers_stay(name):
    plot = by_hand = FIGURES[name]()
    rows = advised(plot).query("severity == 'serious'").drop_duplicates("advice")
    for row in rows.itertuples():
        by_hand = followed(by_hand, row.what, row.advice)
    result, warned = improved(plot)
    assert len(rows) and not warned and saved(result) == saved(by_hand)
    for old, new in zip(layer_data(plot), layer_data(result), strict=True):
        assert np.allclose(old[["x", "y"]], new[["x", "y"]], equal_nan=True)


@pytest.mark.slow
def test_checks_layers_and_recolor_limit_the_repair():
    def left(**options):
        result, warned = improved(SEVERAL, **options)
        return serious(result), len(warned)

    assert left(checks=["overlap", "size"]) == ({"distinct", "cropped"}, 0)
    assert left(layers="plot_title")[0] == {"distinct", "overlap", "size"}
    assert left(recolor=False, cues=False) == ({"distinct"}, 1)
    assert left(recolor=False) == (set(), 0)


def test_contrast_alone_is_improve_contrast():
    plot = DARK + line() + p9.annotate("text", x=[99, 101], y=50, label=["One", "Two"])
    result, _ = improved(plot, checks="contrast")
    assert saved(result) == saved(tt.improve_contrast(plot)) != saved(plot)


def test_a_minor_fault_beyond_contrast_is_left():
    plot = DARK + series(2, size=2) + p9.scale_color_manual(["#FFFFFF", "#D9D9D9"])
    assert list(failures(plot).severity) == ["minor"]
    assert saved(improve_figure(plot)) == saved(plot)


@pytest.mark.slow
def test_each_plot_of_a_composition_is_repaired_and_keeps_a_shared_palette():
    dots = ggplot(mpg, aes("displ", "hwy", color="drv")) + p9.geom_point()
    bars = ggplot(mpg, aes("class", fill="drv")) + p9.geom_bar()
    result, warned = improved((dots | bars) & p9.theme(figure_size=(7, 3.5)))
    points, slices = layer_data(result)
    assert not warned and not serious(result) and set(points.color) == set(slices.fill)


def test_what_only_the_user_may_change_is_named_with_a_remedy():
    plot = ggplot(mpg, aes("displ", "hwy", color="cty")) + p9.geom_point()
    plot += [p9.scale_color_cmap("RdYlGn"), p9.theme(legend_position=(0.1, 0.8))]
    result, warned = improved(plot, checks=["distinct", "hidden"], quiet=True)
    assert saved(result) == saved(plot) and len(warned) == 2
    assert "Add scale_color_" in warned[0] and "legend_position='right'" in warned[1]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"checks": ["size", "colour"]}, "checks='colour' is not valid. Use one of"),
        ({"checks": 3}, "checks=3 is not valid"),
        ({"layers": 7}, "layers=7 has 7, which names no layer"),
        ({"min_size": "big"}, "min_size='big'"),
    ],
)
def test_bad_arguments(options, message):
    with pytest.raises(ValueError, match=message):
        improve_figure(SEVERAL, **options)


def test_no_remedy_is_tried_on_a_pile_of_labels(monkeypatch):
    measurements = calls_of(monkeypatch, trial, "measure")
    x, y = np.random.default_rng(0).uniform([[5], [90]], [[195], [110]], (2, 160))
    mapping, data = xy(x, y, t=[f"Label {i}" for i in range(160)])
    labels = p9.geom_text(p9.aes("x", "y", label="t"), data)
    tt.check_figure(page("white") + p9.geom_point(mapping, data) + labels)
    assert len(measurements) == 1
