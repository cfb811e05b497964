import numpy as np
import pytest
from matplotlib import colormaps

from plotnine_twotone.contrast.palettes import (
    fewest_groups,
    furthest_grey,
    is_ordered,
    nearest_palette,
)
from tests.checks.samples import delta_e
from tests.helpers import rgb


def colors(*codes):
    return np.array([rgb(code) for code in codes], np.uint8)


def of_map(name, count=5):
    return colormaps[name](np.linspace(0, 1, count), bytes=True)[:, :3]


def greys(*levels):
    return np.repeat(levels, 3).reshape(-1, 3).astype(np.uint8)


@pytest.mark.parametrize(
    ("palette", "expected"),
    [
        (of_map("viridis"), True),
        (of_map("Blues_r", 3), True),
        (of_map("RdBu"), True),
        (of_map("Blues", 2), False),
        (of_map("Set1"), False),
        (of_map("Blues")[[0, 2, 1, 3, 4]], False),
        (greys(100, 126, 153), True),  # 21 units of lightness
        (greys(100, 123, 147), False),  # 19
        (greys(0, 200, 100), False),  # one turn, but the middle is not between
        (colors("#003070", "#C8E0F0", "#A02020", "#F0E040"), False),  # two turns
    ],
)
def test_ordered_palettes(palette, expected):
    assert is_ordered(palette) == expected


def test_the_grey_for_missing_values_is_far_from_the_colours_and_the_panel():
    assert furthest_grey(greys(0, 60), greys(255), ["normal"]).tolist() == [136] * 3


def test_the_nearest_palette_moves_no_further_than_it_must():
    choices = [greys(100), greys(*range(110, 200))]
    new = nearest_palette(greys(100, 110), choices, np.full((1, 2, 2), 10), ["normal"])
    enough = next(
        v
        for v in range(110, 200)
        if delta_e("#646464", f"#{v:02X}{v:02X}{v:02X}") >= 10
    )
    assert new[:, 0].tolist() == [100, enough]
    assert (
        nearest_palette(greys(100, 110), choices, np.full((1, 2, 2), 90), ["normal"])
        is None
    )


def test_a_ring_of_look_alikes_needs_two_groups_if_it_is_even_and_three_if_odd():
    for count, groups in ((6, 2), (5, 3)):
        steps = np.abs(np.arange(count)[:, None] - np.arange(count))
        apart = 5.0 * np.minimum(steps, count - steps)
        found = fewest_groups(apart, 7, 10)
        assert found.max() + 1 == groups and (found != np.roll(found, 1)).all()
