"""The remedies for legends, and for texts whose setting is not the plot's theme."""

from itertools import combinations, pairwise

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from matplotlib.colors import to_hex
from matplotlib.text import Text
from plotnine import aes, composition, ggplot
from plotnine.data import mpg, mtcars

from plotnine_twotone._compat import IS_0_15
from tests.checks.by_hand import made_by_hand
from tests.checks.harmed import size
from tests.checks.scenes import failures, improved
from tests.helpers import drawn, ratio, rgb, saved

ON_0_16 = pytest.mark.skipif(IS_0_15, reason="needs plotnine 0.16")
MAKERS = sorted(set(mpg.manufacturer))
BARS = ggplot(mpg, aes("manufacturer", fill="manufacturer")) + p9.geom_bar()
BARS += [p9.coord_flip(), p9.theme(axis_text_y=p9.element_blank())]
DRIVES = (
    ggplot(mpg[::5], aes("displ", "hwy", color="drv", shape="drv")) + p9.geom_point()
)
LONG = "The kind of drive train that the car has been built with"
CARS = ggplot(mtcars, aes("wt", "mpg")) + p9.geom_point()
TINY = p9.theme(legend_text=p9.element_text(size=3))


@pytest.fixture
def texts_after(capsys):
    """Return the texts of a repaired figure, which its printed changes make too."""

    def repair(plot):
        result, warned = improved(plot, recolor=False)
        assert not warned
        assert saved(made_by_hand(plot, capsys.readouterr().out)) == saved(result)
        found = drawn(result).findobj(Text)
        return [text for text in found if text.get_visible() and text.get_text()]

    return repair


def saying(texts, words):
    return [text for text in texts if " ".join(text.get_text().split()) in words]


def are_on_the_page(texts):
    corners = np.vstack([text.get_window_extent().corners() for text in texts])
    return ((corners >= 0) & (corners <= texts[0].figure.bbox.size)).all()


def are_apart(texts):
    boxes = [text.get_window_extent() for text in texts]
    return not any(a.overlaps(b) for a, b in combinations(boxes, 2))


def share_of_panel(texts):
    figure = texts[0].figure
    return figure.axes[0].bbox.width / figure.bbox.width


TOO_LARGE = {
    "tall": lambda: BARS + size(6, 3),
    "wide": lambda: BARS + size(4, 5) + p9.theme(legend_position="bottom"),
    "own position": lambda: (
        BARS + size(4, 5) + p9.guides(fill=p9.guide_legend(position="top", nrow=1))
    ),
    "the scale's guide": lambda: (
        BARS
        + size(6, 3)
        + p9.scale_fill_hue(guide=p9.guide_legend(ncol=1, reverse=True))
    ),
    "collected": lambda: (
        ((BARS | BARS) + composition.plot_layout(guides="collect")) & size(7, 3)
    ),
}


@pytest.mark.sampled(most=1)
@pytest.mark.parametrize("name", TOO_LARGE)
def test_a_legend_is_rearranged_to_fit_the_page(name, texts_after):
    if name == "collected" and IS_0_15:
        pytest.skip("needs plotnine 0.16")
    keys = saying(texts_after(TOO_LARGE[name]()), MAKERS)
    assert len(keys) == 15 and are_on_the_page(keys)
    is_reversed = keys[0].get_text() == MAKERS[-1]
    assert is_reversed == (name == "the scale's guide")


@pytest.mark.sampled(most=1)
@pytest.mark.parametrize(
    "titles",
    [
        p9.labs(color=LONG, shape=LONG),
        [p9.scale_color_hue(name=LONG), p9.scale_shape(name=LONG)],
        p9.guides(color=p9.guide_legend(LONG), shape=p9.guide_legend(LONG)),
    ],
    ids=["labs", "scales", "guides"],
)
def test_a_long_title_is_wrapped_and_its_legends_stay_one(titles, texts_after):
    texts = texts_after(DRIVES + titles + size(5.5, 3))
    assert len(saying(texts, [LONG])) == 1 and share_of_panel(texts) > 0.45


@pytest.mark.slow
def test_long_labels_are_wrapped_and_the_legends_keep_their_order(texts_after):
    data = mpg[::5].assign(drv=lambda d: d.drv.astype(str) + f": {LONG}")
    plot = ggplot(data, aes("displ", "hwy", color="factor(year)", shape="drv"))
    texts = texts_after(plot + p9.geom_point() + size(5.5, 4))
    first, second = (saying(texts, [name])[0] for name in ("factor(year)", "drv"))
    assert first.get_window_extent().y0 > second.get_window_extent().y0
    assert len(saying(texts, set(data.drv))) == 3 and share_of_panel(texts) > 0.45


@pytest.mark.slow
def test_long_category_names_are_wrapped(texts_after):
    data = pd.DataFrame({"q": [LONG, "Overall"], "v": [3, 4]})
    plot = ggplot(data, aes("q", "v")) + p9.geom_col() + p9.coord_flip() + size(4.5, 2)
    texts = texts_after(plot)
    assert saying(texts, [LONG]) and share_of_panel(texts) > 0.45


@pytest.mark.sampled(most=1)
@pytest.mark.parametrize(("width", "count"), [(6.4, 4), (3.5, 2)])
def test_a_colour_bar_grows_if_it_can_and_else_loses_breaks(width, count, texts_after):
    plot = CARS + aes(fill="disp * 10000") + size(width, 3)
    texts = texts_after(plot + p9.theme(legend_position="bottom"))
    ticks = saying(texts, [f"{n}000000" for n in range(1, 5)])
    assert len(ticks) == count and are_apart(ticks) and are_on_the_page(ticks)


@pytest.mark.slow
def test_side_strips_are_turned_level(texts_after):
    plot = ggplot(mpg, aes("displ", "hwy")) + p9.geom_point() + size(5, 6)
    plot += [p9.facet_grid("manufacturer"), p9.scale_y_continuous(breaks=[30])]
    strips = saying(texts_after(plot), MAKERS)
    assert {text.get_rotation() for text in strips} == {0} and are_apart(strips)


@pytest.mark.slow
def test_labels_in_narrow_stacks_are_turned_upright(texts_after):
    data = pd.DataFrame({"x": np.arange(14).repeat(2), "g": ["u", "v"] * 14})
    data["y"] = np.arange(4_000_001, 4_000_029)
    plot = ggplot(data, aes("x", "y", group="g", label="y")) + size(6, 4)
    plot += [p9.geom_col(fill="tan"), p9.geom_text(position=p9.position_stack(0.5))]
    labels = saying(texts_after(plot), set(map(str, data.y)))
    assert [text.get_rotation() for text in labels] == [90] * 28 and are_apart(labels)


@pytest.mark.slow
@pytest.mark.parametrize("alpha", [1, 0.85])
def test_labels_under_a_later_layer_are_advised_to_come_after_it(alpha):
    data = pd.DataFrame({"x": list("ab"), "y": [3, 4]})
    plot = ggplot(data, aes("x", "y", label="y")) + p9.geom_text(aes(y="y / 2"))
    plot += p9.geom_col(alpha=alpha, fill="navy")
    result, (warning,) = improved(plot, recolor=False)
    assert "after" in warning and saved(result) == saved(plot)


@ON_0_16
@pytest.mark.slow
def test_the_title_of_a_composition_is_wrapped(texts_after):
    title = f"{LONG}, in the year of the survey"
    plots = (CARS | CARS) + composition.plot_annotation(title=title)
    assert are_on_the_page(saying(texts_after(plots & size(5, 3)), [title]))


IN_FORCE = {
    "a guide's theme": lambda: DRIVES + p9.guides(color=p9.guide_legend(theme=TINY)),
    "collected": lambda: (
        ((DRIVES | DRIVES) + composition.plot_layout(guides="collect")) & TINY
    ),
}


@pytest.mark.sampled(most=1)
@pytest.mark.parametrize("name", IN_FORCE)
def test_a_size_reaches_the_theme_that_a_legend_is_drawn_in(name, texts_after):
    if name == "collected" and IS_0_15:
        pytest.skip("needs plotnine 0.16")
    keys = saying(texts_after(IN_FORCE[name]()), ["f", "r"])
    assert [text.get_fontsize() for text in keys] == [5, 5]


@ON_0_16
def test_one_side_of_an_axis_is_repaired_alone():
    plot = CARS + p9.scale_y_continuous(sec_axis=p9.dup_axis())
    plot += p9.theme(axis_text_y_right=p9.element_text(color="#EEEEEE", size=3))
    found = [t for t in drawn(improved(plot)[0]).findobj(Text) if t.get_visible()]
    left, *_, right = sorted(
        saying(found, ["20"]), key=lambda t: t.get_window_extent().x0
    )
    assert (to_hex(left.get_color()), left.get_fontsize()) == ("#4d4d4d", 8.8)
    assert right.get_fontsize() == 5
    assert ratio(rgb(to_hex(right.get_color())), rgb("#FFFFFF")) >= 4.5


def test_only_the_faint_one_of_a_list_of_colours_changes():
    colors = p9.element_text(color=["#000080", "#FFFF00", "#800000"])
    plot = ggplot(mpg, aes("drv")) + p9.geom_bar() + p9.theme(axis_text_x=colors)
    labels = drawn(improved(plot + size(3, 2))[0]).axes[0].get_xticklabels()
    first, second, third = (to_hex(text.get_color()) for text in labels)
    assert (first, third) == ("#000080", "#800000")
    assert ratio(rgb(second), rgb("#FFFFFF")) >= 4.5


def test_a_colour_bar_that_turned_ticks_push_off_the_page_is_shortened(texts_after):
    plot = (
        ggplot(mpg, aes("class", "drv", fill="hwy")) + p9.geom_tile() + size(3.5, 2.6)
    )
    texts = texts_after(plot)
    assert saying(texts, ["suv"])[0].get_rotation() == 45
    assert are_on_the_page(saying(texts, ["hwy", "20", "40"]))


@pytest.mark.parametrize(("length", "is_cut"), [(120, False), (150, True)])
def test_the_end_of_a_colour_bar_may_be_cropped_where_no_label_is(length, is_cut):
    plot = CARS + aes(fill="hp") + p9.scale_fill_continuous(breaks=[200], name="")
    plot += [size(3, 2.2), p9.theme(legend_key_height=length)]
    plot += p9.theme(axis_text_x=p9.element_blank(), axis_title_x=p9.element_blank())
    plot += p9.labs(title="A title")
    assert (len(failures(plot, "cropped")) > 0) == is_cut


@pytest.mark.slow
def test_legends_side_by_side_are_stacked(texts_after):
    plot = ggplot(mpg, aes("displ", "hwy", shape="factor(cyl)", size="cty")) + size(
        4, 4
    )
    texts = texts_after(plot + p9.geom_point() + p9.theme(legend_position="top"))
    titles = saying(texts, ["factor(cyl)", "cty"])
    assert are_on_the_page(titles)
    assert abs(np.subtract(*(title.get_window_extent().y0 for title in titles))) > 15


@pytest.mark.slow
def test_a_legend_that_cannot_be_made_to_fit_is_left_as_it_was():
    plot = DRIVES + aes(shape="factor(cyl)", size="cty") + size(2.5, 1.8)
    plot += p9.theme(legend_position="top")
    result, warned = improved(plot, checks="cropped")
    assert warned and saved(result) == saved(plot)


@pytest.mark.slow
def test_wrapped_names_are_further_apart_than_their_lines(texts_after):
    names = [f"Somewhat {word}agree with the statement" for word in "abcde"]
    data = pd.DataFrame({"q": names, "v": range(5)})
    plot = (
        ggplot(data, aes("q", "v")) + p9.geom_col() + p9.coord_flip() + size(3.5, 2.6)
    )
    boxes = [text.get_window_extent() for text in saying(texts_after(plot), names)]
    assert min(above.y0 - below.y1 for below, above in pairwise(boxes)) > 8
