"""Each threshold of a hidden mark, from both sides, on samples built by hand."""

from dataclasses import replace

import numpy as np
import plotnine as p9
import pytest

from plotnine_twotone.checks.measuring.covers import LEGEND
from plotnine_twotone.checks.measuring.paint import Source
from plotnine_twotone.checks.measuring.samples import joined
from tests.checks.samples import (
    as_bytes,
    bar,
    in_cloud,
    layer,
    letters,
    measurement_of,
    severity,
    spots,
    stroke,
)

FAR = stroke(start=20 + 10j)
RIBBON = layer(bar("red"), p9.geom_ribbon)


def under(samples, visible, cover=1, rows=np.s_[:], is_fill=False, color="red"):
    samples = samples[np.arange(len(samples))]
    samples.visible[rows], samples.cover[rows] = visible, cover
    samples.under_fill[rows], samples.cover_ink[rows] = is_fill, as_bytes(color)[:3]
    return samples


def hidden(samples, cover=RIBBON, geom=p9.geom_path, source=Source.SET):
    return severity("hidden", measurement_of(layer(samples, geom, source), cover))


@pytest.mark.parametrize(("visible", "expected"), [(0.049, "serious"), (0.051, "")])
class TestATwentieth:
    def test_of_a_layer(self, visible, expected):
        assert hidden(under(stroke(), visible), layer(FAR)) == expected

    def test_of_a_series(self, visible, expected):
        lines = joined([under(stroke("blue"), visible, cover=0), FAR])
        assert hidden(lines, source=Source.DISCRETE_SCALE) == expected
        assert hidden(lines) == ""

    def test_of_a_lone_mark_under_a_fill(self, visible, expected):
        assert hidden(joined([under(stroke(), visible, is_fill=True), FAR])) == expected


@pytest.mark.parametrize(("visible", "expected"), [(0.29, "serious"), (0.31, "")])
@pytest.mark.parametrize("mark", [stroke(), spots([100 + 100j])], ids=["line", "point"])
def test_a_lone_mark_under_a_legend(mark, visible, expected):
    assert hidden(joined([under(mark, visible, LEGEND), FAR])) == expected


@pytest.mark.parametrize(("visible", "expected"), [(0.89, "serious"), (0.91, "")])
def test_a_tenth_of_a_label(visible, expected):
    assert hidden(under(letters(), visible), geom=p9.geom_text) == expected


@pytest.mark.parametrize(("visible", "expected"), [(0.49, "serious"), (0.51, "")])
def test_half_of_a_label_under_another(visible, expected):
    other = layer(replace(letters(), corner=np.array([9 + 4j])), p9.geom_label)
    assert hidden(under(letters(), visible), other, p9.geom_text) == expected


@pytest.mark.parametrize(("gap", "expected"), [(2, ""), (4, "serious")])
def test_a_point_that_touches_one_in_view_is_not_lone(gap, expected):
    points = under(spots([100 + 100j, 104 + gap + 100j]), 0, rows=0, is_fill=True)
    assert hidden(points) == expected


@pytest.mark.parametrize(("lost", "expected"), [(3, ""), (5, "serious")])
def test_a_cloud_may_lose_a_tenth_to_a_legend(lost, expected):
    cloud = spots(10 + 4 * np.arange(40) + 100j)
    assert hidden(under(cloud, 0, LEGEND, np.s_[:lost])) == expected


@pytest.mark.parametrize(("shift", "expected"), [(0.09, "minor"), (0.11, "serious")])
def test_a_cover_in_the_same_place_only_repeats_it(shift, expected):
    again = layer(spots([100 + shift + 100j], "red"), p9.geom_point)
    assert hidden(under(spots([100 + 100j]), 0), again) == expected


@pytest.mark.parametrize(("length", "expected"), [(90, "minor"), (89, "serious")])
def test_if_it_follows_nine_tenths_of_it(length, expected):
    assert hidden(under(stroke(), 0), layer(stroke("red", length=length))) == expected


def test_a_repeat_passes_in_its_own_colour_and_is_serious_if_that_carries_data():
    again = layer(stroke("red"))
    assert hidden(under(stroke(), 0, color="black"), again) == ""
    assert hidden(under(stroke(), 0), again, source=Source.DISCRETE_SCALE) == "serious"


@pytest.mark.parametrize(("length", "expected"), [(28, ""), (29, "serious")])
def test_a_line_under_a_cloud_of_its_colour(length, expected):
    rows, cloud = np.s_[30 : 30 + length], layer(spots([9 + 9j]), p9.geom_point)
    assert hidden(under(in_cloud(stroke(), rows), 0, rows=rows), cloud) == expected
    assert hidden(under(in_cloud(stroke(), rows, "red"), 0, rows=rows), cloud) == ""
