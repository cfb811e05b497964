"""Which bar or rectangle a label's row identifies."""

import pandas as pd
import plotnine as p9
import pytest
from plotnine import aes

import plotnine_twotone as tt
from plotnine_twotone._compat import built
from plotnine_twotone.render.fitting.cells import Kind
from tests.helpers import page, warnings_seen, xy

STACKS = xy([50, 50, 150, 150], [30, 60, 90, 20], g=list("abab"), v=[1.0, 2, 3, 4])[1]
BARS = p9.geom_col(aes("x", "y", fill="g"), STACKS)
SIDES = aes(xmin="x - 9", xmax="x + 9", ymin="y", ymax="y + 9")


def cells(marks, rows, mapping=None, **options):
    """Return the left, base, end and kind of each label's cell, and the count lost."""
    mapping = mapping or aes("x", "y", label="t")
    plot = (
        page()
        + marks
        + tt.geom_text_contrast(mapping, pd.DataFrame(rows), fit=True, **options)
    )
    with warnings_seen():
        plot.draw()
    layer = built(plot).layers[-1]
    found = layer.data.dropna(subset="_kind")
    spans = {
        row["label"]: (row["_base"], row["_end"], Kind(row["_kind"]).name)
        for _, row in found.iterrows()
    }
    return spans, layer.geom._finder.value.lost


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ({"x": [50], "y": [90], "t": "sum"}, {"sum": (60, 90, "TOTAL")}),
        ({"x": [50], "y": [99], "t": "over"}, {"over": (60, 90, "TOTAL")}),
        ({"x": [50], "y": [30], "t": "slice"}, {"slice": (60, 90, "BOX")}),
        (
            {"x": [50, 50], "y": [60, 30], "t": ["b", "a"]},
            {"b": (0, 60, "BOX"), "a": (60, 90, "BOX")},
        ),
        ({"x": [50], "y": [90], "g": "b", "t": "b"}, {"b": (0, 60, "BOX")}),
    ],
)
def test_a_label_on_a_stack_is_its_total_or_names_the_slice_of_its_height(
    rows, expected
):
    assert cells(BARS, rows) == (expected, 0)


def test_one_height_that_agrees_by_chance_identifies_nothing():
    rows = {"x": [50, 150], "y": [30, 50], "t": ["p", "q"]}
    assert cells(BARS, rows) == ({}, 2)


def test_a_label_that_is_not_written_is_not_lost():
    rows = {"x": [100, 100, 100], "y": [150, 160, 170], "t": ["p", "", None]}
    assert cells(BARS, rows) == ({}, 1)


def test_a_continuous_fill_tells_rectangles_apart():
    boxes = p9.geom_rect(aes(**SIDES, fill="v"), STACKS)
    found, lost = cells(boxes, {"v": [3.0, 1], "t": ["three", "one"]}, aes(label="t"))
    assert found == {"three": (90, 99, "BOX"), "one": (30, 39, "BOX")} and not lost


def test_the_only_rectangle_takes_a_label_that_has_no_place_but_not_one_elsewhere():
    box = p9.geom_rect(SIDES, STACKS[:1])
    assert cells(box, {"t": ["it"]}, aes(label="t")) == ({"it": (30, 39, "BOX")}, 0)
    assert cells(box, {"x": [150], "y": [150], "t": ["far"]}) == ({}, 1)


def test_texts_at_several_places_are_not_all_the_name_of_their_series():
    box = p9.geom_rect(aes(**SIDES, fill="g"), STACKS[:2])
    rows = {"x": [120, 170], "y": [150, 170], "g": "a", "t": ["here", "there"]}
    assert cells(box, rows) == ({}, 2)


def test_of_two_layers_with_the_same_bars_that_of_the_label_s_height_has_it():
    up, down = (
        p9.geom_col(*xy([50, 150], heights)) for heights in ([70, 80], [-70, 80])
    )
    rows = {"x": [50, 150], "y": [70, 80], "t": ["p", "q"]}
    assert cells([up, down], rows)[0]["p"] == (0, 70, "BAR")


def test_a_stray_label_is_brought_to_its_cell():
    rows = pd.DataFrame({"x": [50], "y": [500], "g": "b", "t": "b"})
    plot = (
        page() + BARS + tt.geom_text_contrast(aes("x", "y", label="t"), rows, fit=True)
    )
    plot.draw()
    assert list(built(plot).layers[1].data.y) == [60]
