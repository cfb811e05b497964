"""Names of lines, measured against the lines that plotnine has drawn."""

import io

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from matplotlib.colors import rgb_to_hsv, to_hex, to_rgb
from plotnine import aes, ggplot
from plotnine.data import economics_long, faithful, faithfuld, mpg, txhousing

import plotnine_twotone as tt
from benchmarks.placement import leaders_in
from plotnine_twotone import geom_line_label
from tests.helpers import (
    FORMATS,
    RED,
    drawn,
    near,
    page,
    ratio,
    render,
    warnings_seen,
    xy,
)

THREE = pd.DataFrame(
    {"x": [0, 10] * 3, "y": [0, 1, 3, 5, 9, 7], "g": np.repeat(["a", "b", "c"], 2)}
)
SIMPLE = ggplot(THREE, aes("x", "y", color="g")) + p9.geom_line()


def cities(count):
    names = txhousing.groupby("city", observed=True).sales.sum().nlargest(count).index
    sales = txhousing[txhousing.city.isin(names)].astype({"city": str})
    prices = sales.groupby(["city", "year"], as_index=False)["median"].mean()
    return ggplot(prices, aes("year", "median", color="city")) + p9.geom_line()


def shown(ax):
    return [text for text in ax.texts if text.get_visible()]


def names(plot):
    return [text.get_text() for ax in drawn(plot).axes for text in shown(ax)]


def has_legend(plot):
    return any(type(a).__name__.endswith("Offsetbox") for a in drawn(plot).artists)


def distances(text, lines):
    """Return how far a turned text's box is from each of some lines, in points."""
    angle = text.get_rotation()
    centre = complex(*text.get_window_extent().get_points().mean(axis=0))
    text.set_rotation(0)
    half = complex(text.get_window_extent().width, 0.7 * text.get_fontsize() / 0.72) / 2
    text.set_rotation(angle)
    found = []
    for line in lines:
        pixels = line.get_transform().transform(
            line.get_path().interpolated(30).vertices
        )
        seen = (pixels @ [1, 1j] - centre) / np.exp(1j * np.radians(angle))
        along, across = np.abs(seen.real) - half.real, np.abs(seen.imag) - half.imag
        found.append(np.nanmin(np.hypot(along.clip(0), across.clip(0))) * 0.72)
    return np.array(found)


@pytest.mark.parametrize(
    ("plot", "least_beside"),
    [
        (cities(6), 3),
        (cities(12), 2),
        (cities(4) + p9.coord_flip() + p9.theme_bw(), 3),
        (
            ggplot(economics_long, aes("date", "value01", color="variable"))
            + p9.geom_line(),
            2,
        ),
    ],
    ids=["six", "twelve", "flipped", "economics"],
)
def test_a_name_is_beside_its_own_line_or_else_at_its_end(plot, least_beside):
    with warnings_seen() as seen:
        (ax,) = drawn(plot + geom_line_label()).axes
    levels = sorted(plot.data[plot.mapping["color"]].astype(str).unique())
    if hasattr(plot.data[plot.mapping["color"]], "cat"):
        levels = list(plot.data[plot.mapping["color"]].cat.categories)
    assert not seen and [text.get_text() for text in shown(ax)] == levels

    beside = 0
    for own, text in enumerate(shown(ax)):
        away, box = distances(text, ax.lines), text.get_window_extent()
        assert (
            away.min() > 0.5
            and ax.bbox.contains(*box.min)
            and ax.bbox.contains(*box.max)
        )
        assert not 90 < text.get_rotation() <= 270
        if text.get_horizontalalignment() == "center" and text.get_rotation():
            beside += 1
            assert away[own] < 6 and np.delete(away, own).min() > 1.5 * away[own] + 1
    assert beside >= least_beside


@pytest.mark.parametrize("size", [(6, 2), (3, 5)])
def test_a_name_has_the_slope_of_its_line_on_the_page(size):
    (ax,) = drawn(SIMPLE + geom_line_label() + p9.theme(figure_size=size)).axes
    for text, line in zip(ax.texts, ax.lines, strict=True):
        (way,) = np.diff(ax.transData.transform(line.get_xydata()), axis=0)
        slope = np.degrees(np.arctan2(way[1], way[0]))
        assert (text.get_rotation() - slope + 90) % 180 == pytest.approx(90, abs=1.5)


def test_names_keep_off_other_layers_lines_points_and_texts():
    line = {"mapping": aes("x", "y"), "data": xy([10, 190], 100)[1]}
    plot = page() + p9.geom_line(**line) + p9.geom_hline(yintercept=107)
    plot += p9.geom_point(*xy(np.arange(60, 130, 8), 93))
    plot += p9.annotate("text", x=165, y=92, label="Earlier text")
    (ax,) = drawn(plot + geom_line_label(**line, label="Name")).axes
    box = ax.texts[-1].get_window_extent().get_points() * 0.72
    assert box[1, 0] < 58 and box[1, 1] < 100


@pytest.mark.sampled(most=1)
@pytest.mark.parametrize("y", [(4, 26), (196, 174)])
def test_the_name_of_a_line_near_an_edge_is_wholly_in_the_panel(y):
    names = np.repeat(["A long name", "Another name"], 2)
    _, data = xy([10, 190] * 2, np.repeat(y, 2), g=names)
    mapping = aes("x", "y", group="g", label="g")
    plot = page() + p9.geom_line(mapping, data) + geom_line_label(mapping, data)
    (ax,) = drawn(plot).axes
    corners = np.vstack([text.get_window_extent().get_points() for text in shown(ax)])
    assert ax.bbox.count_contains(corners) == 4


def test_the_text_is_the_legend_s_and_the_colour_a_tone_of_the_line_s():
    scale = p9.scale_color_manual(["gold", "red", "blue"], labels=["$5", "B", "C"])
    (ax,) = drawn(SIMPLE + scale + geom_line_label()).axes
    assert [text.get_text().strip("\\") for text in ax.texts] == ["$5", "B", "C"]
    for text, line in zip(ax.texts, ax.lines, strict=True):
        ours, theirs = to_rgb(text.get_color()), to_rgb(line.get_color())
        assert abs(rgb_to_hsv(ours)[0] - rgb_to_hsv(theirs)[0]) < 0.03
        assert ratio(np.multiply(ours, 255), (235, 235, 235)) >= 4.5


@pytest.mark.sampled(most=3)
@pytest.mark.parametrize(
    ("mapping", "options", "expected"),
    [
        (aes(group="g"), {}, ["a", "b", "c"]),
        (aes(linetype="g"), {}, ["a", "b", "c"]),
        (aes(color="g", linetype="g", size="x"), {}, ["a", "b", "c"]),
        (aes(color="g"), {"color": "black"}, ["a", "b", "c"]),
        (aes(color="g > 'a'", group="g"), {}, ["a", "b", "c"]),
        (
            aes(color="g > 'a'", linetype="g > 'b'"),
            {},
            ["False, False", "True, False", "True, True"],
        ),
        (aes(color="g", label="g.str.upper()"), {}, ["A", "B", "C"]),
        (aes(color="g", label="y"), {"format_string": "{} m"}, ["1 m", "5 m", "7 m"]),
        (aes(color="g", label="y"), {"at": "start"}, ["0", "3", "9"]),
    ],
)
def test_what_lines_are_called(mapping, options, expected):
    plot = ggplot(THREE, aes("x", "y")) + mapping + p9.geom_line()
    (ax,) = drawn(plot + geom_line_label(**options)).axes
    assert sorted(text.get_text() for text in shown(ax)) == expected
    assert {text.get_fontsize() for text in ax.texts} == {9}


def test_a_line_s_set_colour_is_taken():
    plot = ggplot(THREE, aes("x", "y", group="g")) + p9.geom_line(color="darkred")
    (ax,) = drawn(plot + geom_line_label()).axes
    assert {to_hex(text.get_color()) for text in ax.texts} == {"#8b0000"}


@pytest.mark.slow
def test_the_legend_goes_only_if_the_names_say_all_that_it_does():
    plot = SIMPLE + geom_line_label()
    assert has_legend(SIMPLE) and not has_legend(plot)
    assert has_legend(SIMPLE + geom_line_label(show_legend=True))
    assert has_legend(plot + p9.guides(color=p9.guide_legend()))
    assert has_legend(SIMPLE + geom_line_label(data=THREE[:4]))
    assert has_legend(SIMPLE + geom_line_label(aes(label="y")))
    assert has_legend(plot + p9.geom_point(aes(shape="x > 0")))


@pytest.mark.parametrize(("at", "index", "sign"), [("end", -1, 1), ("start", 0, -1)])
def test_a_column_is_in_order_and_makes_its_own_room(at, index, sign):
    plot = cities(12) + geom_line_label(at=at)
    with warnings_seen() as seen:
        figure = drawn(plot)
    (ax,) = figure.axes
    ends = ax.transData.transform([line.get_xydata()[index] for line in ax.lines])
    boxes = np.array([text.get_window_extent().get_points() for text in ax.texts])
    boxes = boxes[np.argsort(ends[:, 1])]
    assert not seen and (boxes[1:, 0, 1] > boxes[:-1, 1, 1] - 1).all()
    assert ((boxes[..., 0] - ends[0, 0]) * sign > 0).all()
    assert 0 < np.abs(boxes[..., 0, None] - ax.bbox.intervalx).min() < 12
    assert len(leaders_in(ax)) == 12

    limits = ax.get_xlim()
    figure.savefig(io.BytesIO(), format="pdf")
    assert ax.get_xlim() == pytest.approx(limits, abs=0.1)


@pytest.mark.slow
def test_room_is_shared_by_facets_and_layers_and_keeps_a_fixed_aspect():
    layers = [geom_line_label(label="A long name", at=at) for at in ("start", "end")]
    first, second = drawn(SIMPLE + layers + p9.facet_wrap("g > 'a'")).axes
    assert first.get_xlim() == pytest.approx(second.get_xlim())
    for text in (*first.texts, *second.texts):
        box = text.get_window_extent()
        assert text.axes.bbox.x0 < box.x0 and box.x1 < text.axes.bbox.x1

    (ax,) = drawn(SIMPLE + layers + p9.coord_fixed()).axes
    (unit,) = np.diff(ax.transData.transform([(0, 0), (1, 1)]), axis=0)
    assert ax.get_xlim()[1] > 12 and unit[0] == pytest.approx(unit[1], rel=0.01)


@pytest.mark.parametrize("limits", [p9.xlim(0, 10), p9.coord_cartesian(xlim=(0, 10))])
def test_the_user_s_limits_stay_and_a_warning_says_that_room_is_lacking(limits):
    with warnings_seen() as seen:
        (ax,) = drawn(
            SIMPLE + limits + geom_line_label(label="Long name", at="end")
        ).axes
    assert ax.get_xlim() == (-0.5, 10.5) and len(shown(ax)) == 3
    assert len(seen) == 1 and "3 of the lines" in seen[0]


@pytest.mark.parametrize("at", [0.2, 0.8])
def test_a_number_is_a_place_along_the_line(at):
    (ax,) = drawn(SIMPLE + geom_line_label(at=at)).axes
    assert [t.get_position()[0] for t in ax.texts] == pytest.approx(
        [10 * at] * 3, abs=0.2
    )


@pytest.mark.parametrize("geom", [p9.geom_path, p9.geom_line])
def test_a_value_stands_at_the_point_whose_value_it_is(geom):
    x = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 3.5, 10]
    track = ggplot(pd.DataFrame({"x": x, "y": x}), aes("x", "y", label="x")) + geom()
    (ax,) = drawn(track + geom_line_label(at=0.5)).axes
    (text,) = shown(ax)
    assert text.get_text() == "3.5"
    assert np.allclose(text.get_position(), 3.5, atol=0.4)


def test_fits_gaps_single_points_and_lines_out_of_view():
    fit = {"method": "lm", "se": False}
    plot = ggplot(mpg, aes("displ", "hwy", color="drv")) + p9.geom_smooth(**fit)
    (ax,) = drawn(plot + geom_line_label(stat="smooth", **fit)).axes
    assert [distances(t, ax.lines).argmin() for t in ax.texts] == [0, 1, 2]

    odd = THREE.assign(y=[0, np.nan, np.nan, np.nan, 9, 7])
    plot = ggplot(odd, aes("x", "y", color="g")) + geom_line_label()
    assert names(plot + geom_line_label(data=odd[:0])) == ["a", "c"]
    assert names(plot + p9.coord_cartesian(ylim=(5, 10))) == ["c"]


@pytest.mark.sampled(most=1)
@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("geom", [p9.geom_density_2d, tt.geom_density_2d_dual])
def test_a_contour_is_cut_for_its_value(kind, geom):
    plot = ggplot(faithful, aes("waiting", "eruptions")) + p9.theme_void()
    style = {"color": "red"} if geom is p9.geom_density_2d else {"color1": "red"}
    plot += geom(levels=[0.005, 0.01, 0.0205], **style)
    layer = {"stat": "density_2d", "levels": [0.005, 0.01, 0.0205], "color": "blue"}
    labelled = plot + geom_line_label(**layer)
    (ax,) = drawn(labelled).axes
    assert sorted(t.get_text() for t in shown(ax)) == ["0.005", "0.005", "0.01", "0.01"]

    before, after = (near(render(p, kind, dpi=100), RED, 150) for p in (plot, labelled))
    for text in shown(ax):
        x, y = text.get_window_extent().get_points().mean(axis=0).astype(int)
        middle = np.s_[len(before) - y - 4 : len(before) - y + 3, x - 8 : x + 8]
        assert before[middle].any() and not after[middle].any()
    assert after.sum() > 0.8 * before.sum()


@pytest.mark.skipif(not hasattr(p9, "geom_contour"), reason="needs plotnine 0.16")
def test_contours_of_a_grid_keep_their_colour_bar():
    level = aes(color=p9.after_stat("level"))
    plot = ggplot(faithfuld, aes("waiting", "eruptions", z="density"))
    plot += p9.geom_contour(level, breaks=[0.01])
    plot += geom_line_label(
        level, stat="contour", breaks=[0.01], format_string="{:.0%}"
    )
    assert names(plot) == ["1%", "1%"] and has_legend(plot)


@pytest.mark.slow
def test_the_checks_judge_the_names():
    table = tt.check_figure(SIMPLE + geom_line_label(size=4))
    failing = table[table.what.str.contains("geom_line_label") & ~table.passes]
    assert list(zip(failing.check, failing.advice, strict=True)) == [
        ("size", "Set size=5.")
    ]


def test_bad_input():
    for at in ("middle", 1.5, None):
        with pytest.raises(ValueError, match=f"at={at!r} is not valid. Use 'auto'"):
            geom_line_label(at=at)
    plot = ggplot(faithful, aes("waiting", "eruptions"))
    with pytest.raises(ValueError, match=r"no names\. Map color"):
        (plot + geom_line_label()).draw()
    with pytest.raises(ValueError, match="does not suit contours"):
        (plot + geom_line_label(stat="density_2d", at="end")).draw()
