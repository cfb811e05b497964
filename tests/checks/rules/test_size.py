"""The sizes that small texts are given."""

import plotnine as p9
import pytest

import plotnine_twotone as tt
from plotnine_twotone.checks.rules.size import _at_least
from tests.checks.cases import case_of, proposed
from tests.checks.samples import boxed
from tests.checks.scenes import LIGHT
from tests.helpers import xy

ROWS = xy([50, 100, 150], 100, s=[1, 2, 3])[1]
MAPPED = p9.aes("x", "y", size="s")


def ours(mapping=None, **options):
    return tt.geom_text_contrast(
        mapping or p9.aes("x", "y"), ROWS, label="a", **options
    )


@pytest.mark.parametrize(
    ("layer", "changes"),
    [
        (ours(size=3), [{"size": 5}]),
        (ours(size=1, size_unit="mm"), [{"size": 1.8}]),  # of 2.85 points
        (ours(size=[3, 4, 9]), []),
    ],
)
def test_one_size_grows_to_the_least_that_passes(layer, changes):
    assert proposed(case_of(LIGHT + layer, "size")) == changes


def test_fitted_labels_get_a_higher_floor():
    bars = p9.geom_col(p9.aes("x", "y"), ROWS, width=3)
    plot = LIGHT + bars + ours(fit=True, min_size=2, position=p9.position_stack())
    case = case_of(plot + p9.theme(), "size", min_size=50)
    assert proposed(case)[0].items() >= {"min_size": 50, "size": 50}.items()


@pytest.mark.parametrize(
    ("unit", "sizes", "span"), [("pt", (2, 6), "5, 10"), ("mm", (1, 6), "1.8, 6")]
)
def test_a_mapped_size_is_advised_a_range(unit, sizes, span):
    plot = LIGHT + ours(MAPPED, size_unit=unit) + p9.scale_size_continuous(range=sizes)
    assert (
        case_of(plot, "size").fault.advice == f"scale_size_continuous(range=({span}))"
    )


def test_the_label_of_a_scale_bar_has_its_own_argument():
    plot = LIGHT + tt.annotation_scalebar(data_unit="m", text_size=3)
    assert case_of(plot, "size").fault.advice == "Set text_size=5."


def test_a_text_is_predicted_to_grow_about_its_anchor():
    grown = _at_least(15, boxed(10, 20, 30, 30, anchor=10 + 30j))
    assert grown.size == 15 and grown.box == (10 + 15j, 40 + 30j)
