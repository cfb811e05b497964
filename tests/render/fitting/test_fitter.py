"""Fitted labels, measured against the shapes that plotnine has drawn."""

import io

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from matplotlib.colors import to_hex
from plotnine import aes, ggplot
from plotnine.data import mpg, mtcars

import plotnine_twotone as tt
from tests.helpers import FORMATS, drawn, near, page, render, warnings_seen

BARS = pd.DataFrame({"k": list("abcde"), "v": [900, 45, -600, -30, 0]})
COUNTS = mpg.value_counts(["class", "drv"]).reset_index()
# Two slices are equal, and the middle of one is the height of another.
SLICES = pd.DataFrame(
    {"x": list("aaabb"), "g": list("pqrpq"), "y": [4, 4, 8, 3, 6], "t": list("ABCDE")}
)


def fitted(*arguments, geom=tt.geom_text_contrast, **options):
    return geom(*arguments, fit=True, **options)


def bars(**options):
    return ggplot(BARS, aes("k", "v", label="v")) + p9.geom_col() + fitted(**options)


def texts(figure):
    return [t for ax in figure.axes for t in ax.texts if t.get_visible()]


def shapes(ax):
    """Return the pixel box and the colour of each bar or tile."""
    return [
        (path.get_extents(ax.transData), to_hex(color))
        for found in ax.collections
        for path, color in zip(
            found.get_paths(),
            np.broadcast_to(found.get_facecolor(), (len(found.get_paths()), 4)),
            strict=True,
        )
    ]


def around(text):
    """Return the shape in which the middle of a text is, or None."""
    x, y = text.get_window_extent().get_points().mean(axis=0)
    return next((s for s in shapes(text.axes) if s[0].contains(x, y)), None)


def cells(*rows, **options):
    """Return a page of rectangles, from rows of left, right, height and text."""
    data = pd.DataFrame(rows, columns=["left", "right", "top", "t"])
    boxes = p9.geom_rect(aes(xmin="left", xmax="right", ymax="top"), data, ymin=0)
    return page() + boxes + fitted(aes("left + 1", 1, label="t"), data, **options)


@pytest.mark.sampled(most=1)
@pytest.mark.parametrize("kind", FORMATS)
def test_a_correlation_matrix_has_one_size_and_no_ink_on_its_seams(kind):
    matrix = mtcars.drop(columns="name").corr().stack().rename_axis(["a", "b"])
    plot = ggplot(matrix.reset_index(name="r"), aes("a", "b", label="r"))
    plot += p9.geom_tile(fill="white", color="#0000FF", size=0.5)
    plot += p9.theme(figure_size=(5, 3.4))
    labelled = plot + fitted(format_string="{:.2f}")
    with warnings_seen() as seen:
        found = texts(drawn(labelled, kind))
    (size,) = {text.get_fontsize() for text in found}
    assert not seen and len(found) == 121 and 7 <= size < 11
    assert not any(text.halo for text in found)
    bare, pixels = render(plot, kind), render(labelled, kind)
    seams = near(bare, (0, 0, 255), 100)
    assert seams.any() and (pixels[seams] == bare[seams]).all()


def test_tiles_share_a_size_across_panels_and_never_grow():
    data = pd.DataFrame({"x": [1, 1, 2, 3, 4, 5, 6], "panel": list("abbbbbb")})
    plot = ggplot(data, aes("x", 1)) + p9.geom_tile() + fitted(label="123456")
    plot += p9.facet_wrap("panel", scales="free_x")
    (size,) = {text.get_fontsize() for text in texts(drawn(plot))}
    assert 6 < size < 11
    wide = drawn(plot + p9.theme(figure_size=(20, 3)))
    assert {text.get_fontsize() for text in texts(wide)} == {11}


def test_the_sliver_of_a_tile_does_not_shrink_the_others():
    plot = ggplot(pd.DataFrame({"x": [1, 2]}), aes("x", 1)) + p9.geom_tile()
    plot += [fitted(label="Word"), p9.coord_cartesian(xlim=(0.5, 1.56), expand=False)]
    whole, sliver = texts(drawn(plot))
    assert whole.get_fontsize() == 11 > sliver.get_fontsize()


@pytest.mark.parametrize("geom", [tt.geom_text_contrast, tt.geom_label_contrast])
@pytest.mark.parametrize(
    ("extra", "axis", "sign"),
    [([], 1, 1), ([p9.coord_flip()], 0, 1), ([p9.scale_y_reverse()], 1, -1)],
    ids=["plain", "flipped", "reversed"],
)
@pytest.mark.sampled
def test_labels_sit_inside_the_ends_of_bars_and_outside_short_ones(
    geom, extra, axis, sign
):
    figure = drawn(bars(geom=geom) + extra)
    (ax,) = figure.axes
    for text in texts(figure):
        value = int(text.get_text())
        end = ax.transData.transform((sign * value,) * 2)[axis]
        outwards = sign * (1 if value >= 0 else -1) if value else 1
        extent = (text.get_bbox_patch() or text).get_window_extent().get_points()
        beyond = np.sort((extent[:, axis] - end) * outwards)
        gap = -beyond[1] if abs(value) > 100 else beyond[0]
        assert text.get_fontsize() == 11 and 0 < gap < 8, value


def test_a_label_outside_reads_there_whatever_background_was_stated():
    plot = bars(background="#595959")
    colors = {t.get_text(): to_hex(t.get_color()) for t in texts(drawn(plot, "pdf"))}
    assert colors["900"] == "#ffffff" and colors["45"] == colors["-30"] == "#000000"


@pytest.mark.sampled(most=3)
@pytest.mark.parametrize(
    ("position", "own", "extra"),
    [
        ("stack", {}, []),
        ("stack", {"position": "stack"}, []),
        ("stack", {"position": p9.position_stack(vjust=0.5)}, [p9.coord_flip()]),
        ("stack", {"nudge_y": 5, "ha": "left", "vjust": 2}, [p9.scale_y_reverse()]),
        (p9.position_stack(reverse=True), {}, [p9.facet_wrap("x")]),
        ("fill", {}, []),
        ("dodge", {}, [p9.scale_y_log10()]),
        ("dodge", {"position": p9.position_dodge(0.9)}, []),
        (p9.position_dodge2(), {}, [p9.coord_trans(y="sqrt")]),
    ],
)
def test_each_label_is_in_the_bar_of_its_own_row(position, own, extra):
    colors = dict(zip("pqr", ["#ffcccc", "#ccffcc", "#ccccff"], strict=True))
    plot = ggplot(SLICES, aes("x", "y", label="t")) + p9.scale_fill_manual(colors)
    plot += [p9.geom_col(aes(fill="g"), position=position), *extra]
    figure = drawn(plot + fitted(**own))
    found = {text.get_text(): around(text)[1] for text in texts(figure)}
    assert found == dict(zip(SLICES.t, SLICES.g.map(colors), strict=True))
    if not own:
        bare = drawn(plot).axes[0]
        assert np.allclose(figure.axes[0].get_ylim(), bare.get_ylim())


def test_slices_are_centred_also_at_places_that_the_user_has_worked_out():
    data = SLICES.assign(middle=[14, 10, 4, 7.5, 3])
    plot = ggplot(data, aes("x", "y", label="t")) + p9.geom_col(aes(fill="g"))
    for text in texts(drawn(plot + fitted(aes(y="middle")))):
        row = data[data.t == text.get_text()].iloc[0]
        y = text.get_window_extent().get_points().mean(axis=0)
        assert text.axes.transData.inverted().transform(y)[1] == pytest.approx(
            row.middle, abs=0.15
        )


def test_the_total_of_a_stack_is_outside_it():
    plot = ggplot(mpg, aes("class")) + p9.geom_bar(aes(fill="drv"))
    plot += fitted(aes(label=p9.after_stat("count")), stat="count")
    found = texts(drawn(plot))
    assert len(found) == 7 and not any(map(around, found))


def test_wrapping_comes_before_shrinking_and_keeps_maths_and_numbers_whole():
    plot = cells(
        (0, 60, 60, "New South Wales"),
        (60, 100, 60, "$a + b + c$ of 12 000"),
        (100, 200, 60, "One line"),
    )
    wrapped, shrunk, whole = texts(drawn(plot))
    assert (
        wrapped.get_text().split() == ["New", "South", "Wales"]
        and "\n" in wrapped.get_text()
    )
    assert wrapped.get_fontsize() == 11 > shrunk.get_fontsize()
    assert "$a + b + c$" in shrunk.get_text() and "12 000" in shrunk.get_text()
    assert whole.get_text() == "One line"
    for text in (wrapped, shrunk):
        box, extent = around(text)[0], text.get_window_extent()
        assert box.contains(*extent.min) and box.contains(*extent.max)
        assert np.abs((box.min + box.max - extent.min - extent.max) / 2).max() < 2.5


def test_a_turned_label_fits_as_it_is_turned():
    (text,) = texts(drawn(cells((0, 16, 100, "Upright"), angle=90)))
    assert text.get_fontsize() == 11 and text.get_rotation() == 90 and around(text)


def test_labels_that_cannot_fit_are_counted_or_hidden():
    rows = (0, 9, 50, "Long"), (10, 19, 50, "Longer"), (20, 200, 50, "Fine")
    with warnings_seen() as seen:
        shown = texts(drawn(cells(*rows, min_size=7)))
    assert [text.get_fontsize() for text in shown] == [7, 7, 11]
    assert len(seen) == 1 and "2 of the labels" in seen[0] and "overflow" in seen[0]
    with warnings_seen() as seen:
        shown = texts(drawn(cells(*rows, overflow="hide")))
    assert [text.get_text() for text in shown] == ["Fine"] and not seen


def test_labels_with_no_cell_of_their_own_are_drawn_as_usual():
    data = pd.DataFrame({"x": [30, 60, 150], "y": [30, 60, 150]})
    plot = page() + p9.annotate("rect", xmin=0, xmax=100, ymin=0, ymax=100)
    options = {"mapping": aes("x", "y"), "data": data, "label": "Hi", "ha": "left"}
    usual = render(plot + tt.geom_text_contrast(**options))
    assert (render(plot + fitted(**options)) == usual).all()


def test_a_resized_figure_is_fitted_anew_also_in_a_composition():
    plot = ggplot(COUNTS, aes("class", "drv", label="count * 1000")) + p9.geom_tile()
    plot += fitted()
    figure = ((plot | plot) & p9.theme(figure_size=(6, 3))).draw()
    sizes = []
    for width in (6, 14):
        figure.set_size_inches(width, 3)
        figure.savefig(io.BytesIO())
        sizes.append({text.get_fontsize() for text in texts(figure)})
    assert max(sizes[0]) < 11 and sizes[1] == {11}


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"fit": True, "repel": True}, "fit=True and repel=True both"),
        ({"fit": "yes"}, "fit='yes' is not valid"),
        ({"min_size": -1}, "min_size=-1 is not valid"),
        ({"overflow": "clip"}, "overflow='clip' is not valid. Use one of 'show'"),
    ],
)
def test_bad_arguments(options, message):
    with pytest.raises(ValueError, match=message):
        tt.geom_label_contrast(**options)
