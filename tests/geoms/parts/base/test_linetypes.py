import pytest

from plotnine_twotone.geoms.parts.base.linetypes import dashes


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        (" Solid", (0, ())),
        (0, None),
        (1, (0, ())),
        ("4a", (0, (4, 10))),
        ((1, (3, 0)), (1, (3, 0))),
        ((2, (0, 3)), (2, (0, 3))),
        ((0, (1, 2, 3)), (0, (1, 2, 3, 1, 2, 3))),
        ((0, ()), (0, ())),
        ((0, None), (0, ())),
    ],
)
def test_line_types(value, expected):
    assert dashes(value) == expected


@pytest.mark.parametrize(
    "value", [(0, (0, 0)), (0, (0,)), (0, (3, -1)), (0, (1e6, 1)), 7, "40", (1, 2)]
)
def test_a_pattern_of_no_length_or_of_impossible_ones_is_refused(value):
    with pytest.raises(ValueError, match="is not a line type"):
        dashes(value)
