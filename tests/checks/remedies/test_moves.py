"""Which labels are fitted or repelled, and with what."""

from dataclasses import replace

import plotnine as p9
import pytest
from plotnine import aes

import plotnine_twotone as tt
from plotnine_twotone.checks.remedies.moves import (
    is_on_cells,
    moved,
    room_hint,
    straddles_an_edge,
)
from tests.checks.cases import case_of, judged, proposed, settings_of
from tests.checks.samples import boxed
from tests.checks.scenes import DARK, LIGHT, dots, words
from tests.helpers import xy

BARS = LIGHT + p9.geom_col(*xy([20, 100, 180], 100))
POINTS = LIGHT + dots()
KEPT = {"recolor": False, "halo": False}
ALONE = {"repel": True, "point_padding": None}


def labels(geom=p9.geom_text, x=(20, 100, 180), y=100, **options):
    return geom(*xy(list(x), y), label="Hi", **options)


@pytest.mark.parametrize(
    ("plot", "moves"),
    [
        (BARS + words(), [{"fit": True}, {"fit": True, "angle": 90}]),
        (BARS + words(angle=[0, 30, 0]), [{"fit": True}]),
        (BARS + words(color="white", angle=9), [{"fit": True, "recolor": "swap"}]),
        (BARS + dots() + words(), [{"repel": True}]),
        (POINTS + words(nudge_y=20), [{"repel": True}]),
        (POINTS + words(101), [ALONE]),
        (POINTS + words(color="navy"), [{"repel": True} | KEPT]),
        (LIGHT + words(color="#333333"), [ALONE | KEPT]),
        (DARK + words(color="navy"), [ALONE]),
        (DARK + words(color="#333333"), [ALONE | {"recolor": "swap"}]),
        (LIGHT + labels(x=[50] * 3, y=[40, 60, 80]), [ALONE | {"direction": "y"}]),
        (LIGHT + labels(x=[50] * 2, y=[40, 60]), [ALONE]),
        (LIGHT + labels(p9.geom_label, alpha=0.8), [ALONE, ALONE | {"alpha": 1}]),
        (LIGHT + labels(alpha=0.8), [ALONE]),
        (LIGHT + labels(tt.geom_text_contrast), [ALONE]),
        (LIGHT + labels(tt.geom_text_contrast, repel=True), []),
    ],
)
def test_moves(plot, moves):
    assert settings_of(moved(judged(plot))) == moves


def test_without_recolor_the_default_black_is_spelt_out():
    (found,) = settings_of(moved(judged(POINTS + words(), recolor=False)))
    assert found == {"repel": True, "color": "black"} | KEPT


@pytest.mark.parametrize(("count", "fits"), [(3, True), (2, False)])
def test_rectangles_are_cells_if_each_has_a_label(count, fits):
    sides = aes(xmin="x - 9", xmax="x + 9", ymin=0, ymax=150)
    boxes = p9.geom_rect(sides, xy([20, 100, 180][:count], 0)[1])
    assert is_on_cells(judged(LIGHT + boxes + words())) == fits


@pytest.mark.parametrize(
    ("count", "width", "repels"),
    [(150, 1, True), (151, 1, False), (10, 24, True), (10, 26, False)],
)
def test_labels_are_repelled_up_to_150_and_a_quarter_of_the_panel(count, width, repels):
    found, panel = judged(LIGHT + words()), (20 + 10j, 120 + 60j)
    texts = [boxed(i, 0, i + width, 5, clip=panel) for i in range(count)]
    measurement = replace(found.measurement, layer_texts={found.layer_id: texts})
    assert bool(list(moved(replace(found, measurement=measurement)))) == repels


@pytest.mark.parametrize(
    ("plot", "hint"),
    [
        (BARS + words(), "overflow='hide'"),
        (LIGHT + labels(x=[50] * 3, y=[40, 60, 80]), "geom_line_label"),
        (POINTS + words(), "max_overlaps"),
    ],
)
def test_the_hint_suits_the_labels(plot, hint):
    assert hint in room_hint(case_of(plot))


@pytest.mark.parametrize(("height", "straddles"), [(100, True), (150, False)])
def test_a_label_straddles_an_edge_if_only_part_of_it_fails(height, straddles):
    bars = p9.geom_col(*xy([20, 100, 180], [height, 20, 20]), fill="black", width=40)
    case = case_of(LIGHT + bars + words())
    assert straddles_an_edge(case.judged) == straddles
    assert ("fit" in proposed(case)[0]) == straddles
