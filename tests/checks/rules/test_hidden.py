"""Marks under legends, insets and the boxes of labels."""

import numpy as np
import plotnine as p9
import pytest
from plotnine import aes, composition
from plotnine.data import mpg, txhousing

import plotnine_twotone as tt
from tests.checks.by_hand import followed
from tests.checks.scenes import advised, failures
from tests.helpers import page, render, xy

PAPER = page("white")
_, CORNERS = xy([10, 190], [10, 190], g=["One", "Two"])
KEYED = PAPER + p9.geom_point(aes("x", "y", shape="g"), CORNERS)
INSIDE = p9.theme(legend_position=(0.5, 0.5))
CLOUD = xy(*np.random.default_rng(0).uniform(60, 140, (2, 1500)))


def box(x=100, y=100, **options):
    return p9.geom_label(*xy([x], y), label="A label", **options)


@pytest.mark.parametrize("dpi", [72, 220])
@pytest.mark.parametrize(
    "layer",
    [p9.geom_point(*xy([100, 30], 100)), p9.geom_text(*xy([100, 30], 100), label="Hi")],
    ids=["point", "label"],
)
def test_under_a_legend(layer, dpi):
    plot = KEYED + layer + INSIDE + p9.theme(dpi=dpi)
    (row,) = advised(plot, "hidden").itertuples()
    assert row.what.startswith("layer 1") and row.value == 1
    assert row.severity == "serious" and row.where.endswith("under the legend")
    assert np.reshape(row.box, (2, 2)).mean(axis=0) == pytest.approx(0.5, abs=0.02)
    assert advised(followed(plot, row.what, row.advice), "hidden").empty


def test_a_scale_bar_under_a_legend():
    bar = tt.annotation_scalebar(data_unit="mm", length="150 mm", location="lower left")
    plot = KEYED + p9.coord_fixed(1, (0, 200), (0, 200), expand=False) + bar
    (row,) = failures(plot + p9.theme(legend_position=(0.1, 0)), "hidden").itertuples()
    assert "scalebar" in row.what and row.value == 1
    assert failures(plot + p9.theme(legend_position=(0.1, 1)), "hidden").empty


def test_under_the_box_of_a_label():
    plot = PAPER + p9.geom_point(*xy([100, 112, 30], 100)) + box()
    (row,) = advised(plot, "hidden").itertuples()
    assert row.value == 2 and row.where.endswith("under the label 'A label'")
    assert advised(followed(plot, row.what, row.advice), "hidden").empty

    (row,) = advised(
        PAPER + p9.annotate("text", 100, 100, label="i") + box(), "hidden"
    ).itertuples()
    assert row.where == "'i', under the label 'A label'"


@pytest.mark.parametrize(
    "layers",
    [
        [p9.geom_point(*CLOUD), box()],
        [p9.geom_point(*CLOUD), p9.geom_point(*CLOUD, size=4)],
        [box(), p9.geom_point(*xy([100], 100))],
        [p9.geom_point(*xy([100], 100)), box(alpha=0.2)],
        [box(), box()],
    ],
    ids=["in a cloud", "overplotted", "on top", "a translucent box", "drawn twice"],
)
def test_no_alarm(layers):
    table = tt.check_figure(PAPER + layers).query("check == 'hidden'")
    assert len(table) == 2 and table.passes.all()


@pytest.mark.skipif(not hasattr(composition, "inset_element"), reason="needs 0.16")
@pytest.mark.parametrize("on_top", [True, False])
def test_under_an_inset(on_top):
    inset = composition.inset_element(page("blue"), 0.3, 0.3, 0.7, 0.7, on_top=on_top)
    found = failures(PAPER + p9.geom_point(*xy([100, 30], 100)) + inset, "hidden")
    assert [where[-8:] for where in found["where"]] == ["an inset"] * on_top


def test_the_legend_of_another_plot_hides_nothing():
    plot = KEYED + p9.geom_point(*xy([100], 100))
    plot += p9.theme(legend_background=p9.element_rect(fill="white"))
    found = failures(
        (plot + p9.theme(legend_position="right")) | (plot + INSIDE), "hidden"
    )
    assert list(found.what) == ["plot 1, layer 1 (geom_point)"]


@pytest.mark.slow
@pytest.mark.parametrize(
    "plot",
    [
        p9.ggplot(mpg, aes("displ", "hwy", color="class"))
        + p9.geom_point(size=2)
        + tt.scale_color_highlight(["compact"], base_color="auto"),
        p9.ggplot(txhousing[:2000:3].dropna(), aes("date", "median", color="city"))
        + p9.geom_line(size=1)
        + tt.scale_color_highlight(["Abilene"], base_color="auto"),
    ],
    ids=["points", "lines"],
)
def test_highlights_under_their_context(plot):
    (row,) = advised(plot, "hidden").itertuples()
    assert row.what.endswith("highlights") and row.where.startswith(("'comp", "'Abi"))
    mended = followed(plot, row.what, row.advice)
    assert failures(mended, "hidden").empty

    def vivid(plot):
        return (np.ptp(render(plot), axis=2) > 100).sum()

    assert vivid(mended) > 1.05 * vivid(plot)


def test_rows_that_repeat_a_point_count_once():
    plot = PAPER + p9.geom_point(*xy([100, 100, 100, 112, 30], 100)) + box()
    assert list(failures(plot, "hidden").value) == [2]
