"""Each harm is stopped by a guard alone: the change is made by hand, with no check."""

import numpy as np
import plotnine as p9
import pytest
from plotnine import aes, ggplot
from plotnine.data import mpg, mtcars

import plotnine_twotone as tt
from plotnine_twotone._compat import IS_0_15
from plotnine_twotone.checks.guards import breaches
from plotnine_twotone.checks.guards.colors import _pixels_in
from plotnine_twotone.checks.measuring.measurement import measure
from tests.checks import harmed
from tests.checks.scenes import improved
from tests.helpers import page, xy

ON_0_16 = pytest.mark.skipif(IS_0_15, reason="needs plotnine 0.16")
SMALL = p9.theme(figure_size=(3, 2.5))
DRIVES = ggplot(mpg[::10], aes("drv")) + p9.geom_bar() + SMALL
CARS = ggplot(mtcars, aes("wt", "mpg")) + p9.geom_point() + SMALL


def reasons(before, after):
    return [breach.reason for breach in breaches(*measure(before), *measure(after))]


def ticks(**settings):
    return p9.theme(axis_text_x=p9.element_text(**settings))


def outlined_bars():
    return harmed.thin_bars(), harmed.thin_bars(color="#737373")


def breaks_in_the_coords_units():
    plot = harmed.transformed()
    return plot, plot + p9.scale_x_continuous(breaks=[5, 5.477, 5.699])


def breaks_in_radians():
    plot = harmed.radial()
    return plot, plot + p9.scale_x_continuous(breaks=[0.41, 1.32, 2.24])


def fewer_bins():
    plot = harmed.binned()
    return plot, plot + p9.scale_x_binned(breaks=[50000, 200000, 350000, 500000])


def swapped_labels():
    return harmed.tied(), harmed.tied(p9.aes(y="y / 2"), width=-0.9)


def slanted_from_the_top():
    return harmed.top_axis(), harmed.top_axis() + ticks(rotation=45, ha="right")


def rimmed_dashes():
    rims = {"color1": "black", "color2": "black", "rim": 0.3, "size": 0.82}
    rimmed = tt.geom_line_dual(linetype="dashed", style="rimmed", **rims)
    return harmed.pale_dashes(), harmed.pale_dashes(rimmed)


def one_size_for_all():
    return DRIVES + ticks(size=[4, 12, 20]), DRIVES + ticks(size=5)


def one_of_two_repelled():
    room = p9.scale_y_continuous(expand=(0.05, 0, 0.2, 0))
    return harmed.two_peaks(), harmed.two_peaks(
        tt.geom_text_contrast, repel=True
    ) + room


def false_labels():
    def scale(labels):
        return p9.scale_x_continuous(breaks=[2, 4], labels=labels)

    return CARS, CARS + scale(["2", "3"])


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize(
    ("harm", "reason"),
    [
        (outlined_bars, "took most of a colour"),
        (rimmed_dashes, "took most of a colour"),
        (breaks_in_the_coords_units, "too few labels"),
        pytest.param(breaks_in_radians, "too few labels", marks=ON_0_16),
        (false_labels, "changed what axis_text_x says"),
        pytest.param(fewer_bins, "changed what layer 0", marks=ON_0_16),
        (swapped_labels, "on another mark"),
        pytest.param(slanted_from_the_top, "off its ticks", marks=ON_0_16),
        (one_size_for_all, "smaller"),
        (one_of_two_repelled, "from a place that was free"),
    ],
)
def test_a_harm_is_found(harm, reason):
    (found,) = reasons(*harm())
    assert reason in found


@pytest.mark.sampled(most=2)
@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize(
    ("before", "after"),
    [
        (harmed.thin_bars(12), harmed.thin_bars(12, color="#737373")),
        (CARS, CARS + p9.scale_x_continuous(breaks=[2, 4])),
        (harmed.tied(), harmed.tied(p9.aes(y="y / 2"))),
        (DRIVES, DRIVES + ticks(rotation=45, ha="right")),
        (DRIVES + ticks(size=[4, 12, 20]), DRIVES + ticks(size=[5, 12, 20])),
        (harmed.two_peaks(), harmed.two_peaks(tt.geom_text_contrast, repel=True)),
    ],
    ids=["wide bars", "two breaks", "own bars", "slanted", "sizes", "no room"],
)
def test_a_sound_change_passes(before, after):
    assert reasons(before, after) == []


# The CIEDE2000 of each grey from #404040, by scikit-image.
@pytest.mark.sampled(most=2)
@pytest.mark.parametrize(
    ("old", "new", "is_harm"),
    [
        ("#858585", "#6C6C6C", False),  # 25 to 15.5
        ("#858585", "#696969", True),  # 25 to 14.4
        ("#606060", "#606060", False),  # 11.1 as it was
        ("#606060", "#5E5E5E", True),  # 11.1 to 10.3
    ],
)
def test_levels_come_no_closer_than_15(old, new, is_harm):
    lines = page("white") + p9.geom_point(
        aes("x", "y", color="g"), xy([9, 99], 9, g=["a", "b"])[1]
    )
    before, after = (lines + p9.scale_color_manual(["#404040", c]) for c in (old, new))
    assert bool(reasons(before, after)) == is_harm


def test_a_pixel_counts_for_the_colour_that_it_is_a_tint_of():
    red, dark, light, white = (200, 0, 0), (40, 40, 40), (150, 150, 150), (255,) * 3
    drawn = [red, (228, 128, 128), (100, 0, 0), (253, 245, 245), dark, light, light]
    inked = np.array([(white, pixel) for pixel in drawn], np.uint8)
    colors = np.array([red, dark, light], np.uint8)
    # Half red counts. Red with black does not, nor does a trace of red.
    assert list(_pixels_in(colors, inked)) == [2, 1, 2]


@pytest.mark.slow
def test_faint_overlapping_fills_may_be_given_other_colours():
    plot = ggplot(mpg, aes("cty", color="drv", fill="drv"))
    plot += p9.geom_density(aes(y=p9.after_stat("count")), alpha=0.1)
    result, warned = improved(plot)
    assert not warned and result.scales.get_scales("fill") is not None
