"""A name stands beside the colour of its own line, or on that of its own band."""

import io

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from PIL import Image
from plotnine import aes, ggplot

import plotnine_twotone as tt
from plotnine_twotone import geom_line_label
from tests.geoms.parts.text.naming.reading import COLORS, Picture, series
from tests.helpers import near, rgb, saved, strays

LOOK = [
    p9.scale_color_manual(COLORS),
    p9.scale_fill_manual(COLORS),
    p9.theme(figure_size=(4, 3)),
]
VIEWS = {
    "plain": [],
    "flipped": [p9.coord_flip()],
    "dates": [aes(x="pd.to_datetime(x, unit='D')")],
    "log": [aes(x="10.0**x"), p9.scale_x_log10()],
}


def apart(seed=0):
    """Return series whose lines do not cross."""
    data = series(seed, steps=6)
    return data.assign(y=data.y + 9 * data.g.cat.codes)


def lines(data):
    return ggplot(data, aes("x", "y", color="g")) + LOOK


def named(plot, *arguments, **options):
    """Return the picture of a plot with names, which must not be in doubt."""
    picture = Picture(plot + geom_line_label(*arguments, **options))
    assert not picture.warnings
    return picture


@pytest.mark.sampled
@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("position", ["stack", "fill"])
@pytest.mark.parametrize("view", VIEWS)
@pytest.mark.parametrize("has_outlines", [False, True])
def test_areas_are_named_inside(seed, position, view, has_outlines):
    plot = ggplot(series(seed), aes("x", "y", fill="g")) + VIEWS[view] + LOOK
    plot += p9.geom_area(position=position)
    picture = named(plot + (p9.geom_line(position=position) if has_outlines else None))
    assert sorted(picture.texts) == list("pqrs") and picture.under() == picture.texts
    assert not picture.has_legend


@pytest.mark.sampled
@pytest.mark.parametrize(
    "layer",
    [
        p9.geom_line(size=1),
        p9.geom_line(size=1, position="stack"),
        p9.geom_step(size=1),
        p9.geom_smooth(aes(y="40 - y"), method="lm", se=False),
        p9.stat_summary(fun_y=lambda y: -y.mean(), geom="line", size=1),
        tt.geom_line_dual(size=2),
    ],
    ids=["line", "stacked", "step", "smooth", "summary", "dual"],
)
@pytest.mark.parametrize("view", ["plain", "flipped", "log"])
def test_lines_are_named_where_they_were_drawn(layer, view):
    picture = named(lines(apart()) + layer + VIEWS[view])
    assert sorted(picture.texts) == list("pqrs") and picture.beside() == picture.texts


@pytest.mark.parametrize("aesthetic", ["color", "fill"])
def test_a_density_is_not_named_on_its_tail(aesthetic):
    x = np.random.default_rng(0).normal([[0], [5], [10]], size=(3, 50))
    data = pd.DataFrame({"x": x.ravel(), "g": np.repeat(list("qpr"), 50)})
    plot = ggplot(data, aes("x", **{aesthetic: "g"})) + p9.geom_density(size=1) + LOOK
    picture = named(plot)
    read = picture.under() if aesthetic == "fill" else picture.beside()
    assert sorted(read) == list("pqr") and read == picture.texts


def test_a_thin_band_is_named_at_its_end():
    data = series(0).assign(y=lambda rows: rows.y.where(rows.g != "q", 0.1))
    picture = named(ggplot(data, aes("x", "y", fill="g")) + p9.geom_area() + LOOK)
    assert picture.under() == [None if text == "q" else text for text in picture.texts]
    end, _ = picture.figure.axes[0].transData.transform((3, 0))
    assert picture.boxes[picture.texts.index("q")].x0 > end


def test_the_legend_stays_for_a_subset_and_for_a_name_with_no_line():
    data = apart()
    plot = lines(data) + p9.geom_line(data=data[data.g != "s"], size=1)
    picture = named(plot, data=data[data.g == "q"])
    assert picture.texts == picture.beside() == ["q"] and picture.has_legend
    picture = Picture(plot + geom_line_label(data=data))
    assert sorted(picture.texts) == list("pqr") and picture.has_legend
    assert "1 of the names have no line" in picture.warnings[0]


def test_lines_may_be_spread_over_layers_under_a_bare_plot():
    data, mapping = apart(), aes("x", "y", color="g")
    first, last = data[data.g != "s"], data[data.g == "s"]
    layers = [p9.geom_line(mapping, rows, size=1) for rows in (first, last)]
    picture = named(ggplot() + layers + LOOK)
    assert sorted(picture.texts) == list("pqrs") and picture.beside() == picture.texts
    assert not picture.has_legend


def test_a_line_that_another_layer_continues_is_named_once_at_its_end():
    data = apart()
    layers = [p9.geom_line(data=rows) for rows in (data[data.x < 5], data[data.x > 3])]
    picture = named(lines(data) + layers, at="end")
    end, _ = picture.figure.axes[0].transData.transform((5, 0))
    assert len(picture.texts) == 4 and min(box.x0 for box in picture.boxes) > end


def test_a_second_layer_of_bands_is_not_passed_over_in_silence():
    areas = [
        p9.geom_area(aes(y=y, fill=f"'{g}'")) for y, g in (("2*x", "p"), ("x", "q"))
    ]
    picture = Picture(
        ggplot(pd.DataFrame({"x": [1, 2]}), aes("x")) + areas + geom_line_label()
    )
    assert picture.has_legend and "1 of the names" in picture.warnings[0]


def test_a_vertex_that_joins_no_other_is_not_named():
    data = apart().assign(y=lambda rows: rows.y.mask(rows.x == 4))
    picture = named(lines(data) + p9.geom_line(na_rm=True), at="end")
    lone, _ = picture.figure.axes[0].transData.transform((5, 0))
    assert max(box.x0 for box in picture.boxes) < lone


@pytest.mark.parametrize(("merged_from", "count"), [(4, 1), (5, 0)])
def test_names_of_lines_that_end_on_each_other_are_in_doubt(merged_from, count):
    data = apart().assign(y=lambda rows: rows.y.mask(rows.x >= merged_from, 15))
    picture = Picture(lines(data) + p9.geom_line() + geom_line_label(at="end"))
    assert len(picture.warnings) == count


def test_names_take_the_labels_of_a_continuous_scale():
    data = pd.DataFrame({"x": [0, 1] * 2, "y": [0, 1, 2, 3], "m": [1e3, 1e3, 2e3, 2e3]})
    scale = p9.scale_color_continuous(labels=lambda ms: [f"{m / 1e3:g} km" for m in ms])
    plot = ggplot(data, aes("x", "y", color="m", group="m")) + p9.geom_line() + scale
    assert named(plot).texts == ["1 km", "2 km"]


def test_bands_to_infinity_and_rugs_follow_the_widened_panel():
    band = p9.annotate("rect", xmin=2, xmax=np.inf, ymin=0, ymax=9)
    plot = lines(apart()) + band + p9.geom_line() + p9.geom_rug(sides="r")
    picture = named(plot, at="end")
    (ax,) = picture.figure.axes
    for drawn in ax.collections:
        x = np.concatenate([path.vertices[:, 0] for path in drawn.get_paths()])
        assert x.max() == pytest.approx(ax.get_xlim()[1])
    assert (
        max(box.x1 for box in picture.boxes) < ax.transData.transform((x.min(), 0))[0]
    )


def test_a_composition_keeps_its_room_in_a_second_save():
    plot = lines(apart()) + p9.geom_line(size=1) + geom_line_label(at="end")
    both = plot | plot
    first, second = (np.asarray(Image.open(io.BytesIO(saved(both)))) for _ in range(2))
    lines_of = [near(pixels[..., :3], rgb(COLORS["q"])) for pixels in (first, second)]
    assert lines_of[0].any() and strays(*lines_of[::-1], 3) == 0


def test_a_warning_tells_of_contours_that_points_crowd_out():
    data = pd.DataFrame(
        np.random.default_rng(0).normal(size=(3000, 2)), columns=["x", "y"]
    )
    plot = ggplot(data, aes("x", "y")) + p9.geom_point() + p9.geom_density_2d()
    assert "no clear place" in Picture(plot + geom_line_label()).warnings[0]
