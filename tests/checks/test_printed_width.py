from dataclasses import replace

import numpy as np
import plotnine as p9
import pytest
from plotnine import aes, ggplot, theme
from plotnine.data import mpg

import plotnine_twotone as tt
from plotnine_twotone.checks.check_figure import figure_options
from tests.checks.samples import letters
from tests.checks.scenes import words
from tests.helpers import drawn, page, warnings_seen

WIDE = ggplot(mpg, aes("drv")) + p9.geom_bar() + theme(figure_size=(9, 4), dpi=50)


@pytest.mark.parametrize("length", ["1 in", "25.4mm", "2.54 centimetres", "96 px"])
def test_any_length_is_read(length):
    assert figure_options(printed_width=length).printed_width == pytest.approx(72)


@pytest.mark.parametrize("length", [89, "89", "-1 mm"])
def test_a_width_needs_a_unit(length):
    with pytest.raises(ValueError, match=f"printed_width={length!r} is not a length"):
        tt.assert_readable(WIDE, printed_width=length)


def test_sizes_are_judged_as_printed_on_both_sides_of_the_limit():
    plot = page("white", width=288) + words(50, size=9.9) + words(150, size=10)
    rows = tt.check_figure(plot, printed_width="2 in").query("check == 'size'")
    assert list(rows.value) == pytest.approx([4.95, 5])
    assert list(rows.passes) == [False, True] and set(rows.required) == {5}


def test_the_repair_makes_texts_just_large_enough_in_print():
    result = tt.improve_figure(WIDE, printed_width="89 mm", quiet=True)
    (ax,) = drawn(result).axes
    printed = ax.get_xticklabels()[0].get_fontsize() * 89 / 25.4 / 9
    assert 5 <= printed < 5.05


@pytest.mark.parametrize(("scale", "required"), [(0.5, 3), (0.49, 4.5)])
def test_text_counts_as_large_only_if_it_is_printed_so(scale, required):
    judge = replace(figure_options().judge, print_scale=scale)
    assert judge.required(replace(letters(), largeness=np.array([2.0]))) == required


def test_a_wider_figure_is_not_advised_since_it_would_be_reduced_further():
    plot = page("white") + p9.labs(title="W" * 40)
    for width, start in (
        (None, "theme(figure_size="),
        ("3 in", "Use fewer or shorter"),
    ):
        (advice,) = (
            tt.check_figure(plot, printed_width=width)
            .query("check == 'cropped' and not passes")
            .advice
        )
        assert advice.startswith(start)


@pytest.mark.slow
def test_ticks_are_enlarged_and_turned_even_if_other_texts_cannot_be():
    labels = p9.geom_text(aes(label="stat(count)"), stat="count", va="bottom", size=8)
    plot = ggplot(mpg, aes("class")) + p9.geom_bar() + labels + p9.theme_classic()
    with warnings_seen():
        result = tt.improve_figure(
            plot + theme(figure_size=(9, 5)), printed_width="89 mm", min_size=7
        )
    tick = drawn(result).axes[0].get_xticklabels()[0]
    assert (tick.get_fontsize(), tick.get_rotation()) == (18, 45)
