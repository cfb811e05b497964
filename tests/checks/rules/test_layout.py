"""The remedies for texts that lack room, read from the drawn figure."""

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from matplotlib.cbook import is_math_text
from matplotlib.colors import to_hex
from matplotlib.text import Text
from plotnine import aes, ggplot
from plotnine.data import mpg, mtcars

from benchmarks.placement import cloud
from benchmarks.repair import FIGURES
from plotnine_twotone import geom_line_label
from tests.checks.scenes import failures, improved, layer_data
from tests.helpers import drawn, page, saved, xy


def repaired(plot):
    """Return a plot of which `improve_figure` has left nothing serious."""
    result, warned = improved(plot)
    assert not warned
    return result


def ticks(plot):
    return drawn(plot).axes[0].get_xticklabels()


def strings(plot):
    return {text.get_text() for text in drawn(plot).findobj(Text)}


def test_a_continuous_axis_keeps_round_breaks_and_its_format():
    plot = ggplot(mpg, aes("displ", "hwy")) + p9.geom_point()
    dollars = lambda values: [f"{v:.2f} litres" for v in values]  # noqa: E731
    plot += p9.scale_x_continuous(breaks=np.arange(1.5, 7.1, 0.5), labels=dollars)
    expected = [f"{v}.00 litres" for v in range(2, 8)]
    assert [tick.get_text() for tick in ticks(repaired(plot))] == expected


def test_names_on_a_continuous_axis_are_turned_and_not_dropped():
    names = [f"Number {n}" for n in range(14)]
    plot = ggplot(pd.DataFrame({"x": range(14)}), aes("x", "x")) + p9.geom_point()
    found = ticks(
        repaired(plot + p9.scale_x_continuous(breaks=range(14), labels=names))
    )
    assert [(t.get_text(), t.get_rotation()) for t in found] == [(n, 45) for n in names]
    # A slanted name ends under its own tick, and not under the next one.
    ax = found[0].figure.axes[0]
    ends = [tick.get_window_extent().x1 for tick in found]
    at_ticks = ax.transData.transform([(x, 0) for x in range(14)])[:, 0]
    assert ends == pytest.approx(at_ticks, abs=3)


def test_categories_are_wrapped_with_the_labels_that_the_user_gave():
    plot = FIGURES["long_answers"]()
    plot += p9.scale_x_discrete(labels=lambda names: [n.upper() for n in names])
    found = ticks(repaired(plot))
    assert found[0].get_text() == "STRONGLY\nDISAGREE" and not found[0].get_rotation()
    assert [t.get_text().split() for t in found] == [
        name.upper().split() for name in plot.data.answer
    ]


@pytest.mark.slow
def test_free_facets_get_fewer_breaks_in_each_panel():
    plot = FIGURES["free_facets_of_large_numbers"]()
    before, after = drawn(plot).axes, drawn(repaired(plot)).axes
    for old, new in zip(before, after, strict=True):
        assert 2 <= len(new.get_xticks()) <= len(old.get_xticks())
        assert new.get_xlim() == old.get_xlim()


def test_ticks_are_not_turned_if_the_panel_would_be_crushed():
    plot = ggplot(mtcars[14:17], aes("name.str.replace(' ', '_')", "mpg"))
    plot += [p9.geom_col(), p9.theme(figure_size=(2.4, 1.9))]
    result, (warning,) = improved(plot, checks="overlap")
    assert saved(result) == saved(plot) and "coord_flip" in warning


def test_wrapping_changes_no_word():
    plot = FIGURES["long_title_and_caption"]() + p9.coord_flip()
    plot += p9.scale_x_continuous(
        name="The size of the engine, in litres, as sold " * 2
    )
    old, new = strings(plot), strings(repaired(plot))
    assert len(new - old) == 4
    assert {tuple(s.split()) for s in new - old} == {
        tuple(s.split()) for s in old - new
    }


def test_strips_are_wrapped_after_the_user_s_labeller():
    plot = FIGURES["long_strips"]() + p9.facet_wrap("drive", labeller="label_both")
    assert "drive:\nFour-wheel drive" in strings(repaired(plot))


@pytest.mark.slow
def test_labels_in_tiles_are_fitted():
    (ax,) = drawn(repaired(FIGURES["correlation_matrix_in_a_column"]())).axes
    assert {to_hex(text.get_color()) for text in ax.texts} == {"#000000", "#ffffff"}
    assert len(ax.texts) == 121 and max(t.get_fontsize() for t in ax.texts) < 9


@pytest.mark.slow
def test_room_at_an_edge_leaves_the_bins_and_the_labels_as_they_are():
    counted = {"stat": "bin", "bins": 8, "va": "bottom", "size": 30, "color": "red"}
    plot = ggplot(mpg, aes("hwy")) + p9.geom_histogram(bins=8, fill="white", color="k")
    plot += p9.geom_text(aes(label=p9.after_stat("count.astype(int)")), **counted)
    result = repaired(plot)
    (old,), (new,) = drawn(plot).axes, drawn(result).axes
    assert new.get_ylim()[0] == pytest.approx(old.get_ylim()[0])
    assert old.get_ylim()[1] < new.get_ylim()[1] < 1.2 * old.get_ylim()[1]
    assert layer_data(result)[0].equals(layer_data(plot)[0])


@pytest.mark.slow
def test_repelled_labels_keep_their_colours_and_leave_the_points_in_view():
    plot = FIGURES["boxed_names_in_colour"]()
    result = repaired(plot)
    points, _ = layer_data(result)
    found = {to_hex(text.get_color()) for text in drawn(result).axes[0].texts}
    assert found == set(map(to_hex, points.color))
    assert len(failures(plot, "hidden")) and failures(result, "hidden").empty


@pytest.mark.slow
def test_coloured_labels_move_before_their_palette_is_chosen_and_need_no_halos():
    (ax,) = drawn(repaired(FIGURES["coloured_labels"]())).axes
    assert not any(text.halo for text in ax.texts)


def test_a_label_that_is_the_mark_stays_unless_it_has_to_move():
    _, data = xy([50, 54, 150], [50, 51, 150], t=["One", "Two", "Far"])
    plot = page("white") + p9.geom_text(aes("x", "y", label="t"), data)
    old, new = (drawn(p).axes[0].texts for p in (plot, repaired(plot)))
    assert new[2].get_window_extent().bounds == pytest.approx(
        old[2].get_window_extent().bounds, abs=1.5
    )
    assert not new[0].get_window_extent().overlaps(new[1].get_window_extent())


@pytest.mark.slow
@pytest.mark.parametrize(("count", "is_tried"), [(170, False), (120, True)])
def test_a_crowd_stays_as_it_is(count, is_tried):
    plot = cloud(count) + p9.geom_text(size=8) + p9.theme(figure_size=(5.6, 4.2))
    result, warned = improved(plot, checks="overlap")
    assert saved(result) == saved(plot)
    assert len(warned) == 1 and "max_overlaps" in warned[0]
    assert ("with no clear place" in warned[0]) == is_tried


@pytest.mark.slow
def test_labels_that_turned_ticks_would_crowd_are_fitted_in_the_same_call():
    plot = ggplot(mpg, aes("class", fill="drv")) + p9.geom_bar()
    counts = aes(label=p9.after_stat("count"))
    plot += p9.geom_text(counts, stat="count", position="stack", size=10)
    plot += p9.theme(figure_size=(4.6, 3.0))
    assert list(failures(plot, "overlap").what) == ["axis_text_x"]
    result, _ = improved(plot, checks="overlap")
    assert failures(result, "overlap").empty and result.layers[1].geom.params["fit"]


def test_small_text_grows_only_if_it_then_fits():
    def plot(step):
        _, data = xy([100, 100 + step], 100)
        return page("white") + p9.geom_text(aes("x", "y"), data, label="Word", size=3)

    assert {t.get_fontsize() for t in drawn(repaired(plot(30))).axes[0].texts} == {5}
    result, (warning,) = improved(plot(9), checks="size")
    assert saved(result) == saved(plot(9)) and "Enlarge the figure" in warning


@pytest.mark.slow
def test_names_that_stay_crowded_at_the_ends_of_lines_are_sent_to_the_line_label():
    ends = {"alpha": 5, "beta": 5.05, "gamma": 5.1, "delta": 4.95}
    y = np.column_stack([range(4), list(ends.values())]).ravel()
    mapping, data = xy([0, 9] * 4, y, g=np.repeat(list(ends), 2))
    plot = ggplot(data, mapping) + aes(color="g", label="g") + p9.geom_line()
    plot += p9.theme(figure_size=(5, 3.4))
    _, warned = improved(plot + p9.geom_text(data=data[1::2], ha="left"))
    (warning,) = [text for text in warned if "overlapping" in text]
    assert "geom_line_label" in warning
    assert "serious" not in set(failures(plot + geom_line_label()).severity)


@pytest.mark.sampled(most=1)
@pytest.mark.parametrize(
    "side", [{"ha": "right"}, {"ha": "left"}, {"va": "top"}, {"va": "bottom"}], ids=str
)
def test_room_is_made_on_whichever_side_cuts_a_label(side):
    plot = ggplot(xy([0, 1], [0, 1])[1], aes("x", "y")) + p9.theme(figure_size=(4, 3))
    plot += p9.geom_text(label="A\nname" if "va" in side else "A name", **side)
    if "va" in side:
        plot += p9.scale_x_continuous(expand=(0.3, 0))
    result = repaired(plot)
    (ax,) = drawn(result).axes
    assert type(result.layers[0].geom) is p9.geom_text
    for text in ax.texts:
        assert ax.bbox.count_contains(text.get_window_extent().get_points()) == 2


@pytest.mark.slow
def test_a_single_shaded_box_is_no_cell_for_a_label_to_be_fitted_into():
    plot = page("white") + p9.annotate(
        "rect", xmin=20, xmax=180, ymin=20, ymax=180, fill="#EEEEEE"
    )
    plot += p9.annotate("text", x=60, y=60, label="The first")
    plot += p9.annotate("text", x=66, y=62, label="The second")
    result = repaired(plot)
    assert not any(layer.geom.params.get("fit") for layer in result.layers)
    for text in drawn(result).axes[0].texts:
        middle = text.get_window_extent().get_points().mean(axis=0) * 0.72
        assert middle == pytest.approx((63, 61), abs=25)


@pytest.mark.sampled(most=1)
@pytest.mark.parametrize(
    "title",
    [
        "Tickets cost $5, $10 or $20, and that is more than they did a year ago",
        "With $a_b_c or $x^ or $1 no formula can be made, as the signs do not pair up",
    ],
)
def test_dollar_signs_that_do_not_pair_up_stay_as_typed_in_a_wrapped_title(title):
    plot = ggplot(mtcars, aes("wt", "mpg")) + p9.geom_point() + p9.labs(title=title)
    wrapped = repaired(plot + p9.theme(figure_size=(4, 3))).labels.title
    assert "\n" in wrapped and not any(map(is_math_text, wrapped.split("\n")))
    assert wrapped.replace("\n", " ").replace(r"\$", "$") == title
