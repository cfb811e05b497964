"""How much of a mark shows, and what it is seen through, against the saved pixels."""

import numpy as np
import plotnine as p9
import pytest

import plotnine_twotone as tt
from plotnine_twotone.checks.measuring.measurement import measure
from tests.checks.scenes import failures, line
from tests.helpers import RED, at, near, page, ratio, render, xy

PAPER = page("white")


def zone(left, right, **options):
    return p9.annotate("rect", xmin=left, xmax=right, ymin=0, ymax=200, **options)


@pytest.mark.sampled
@pytest.mark.parametrize("dpi", [100, 250])
@pytest.mark.parametrize(
    "mark",
    [
        line(color="red", size=2),
        line(color="red", size=2, linetype="dashed"),
        p9.geom_point(*xy(np.linspace(10, 190, 15), 100), color="red", size=4),
        p9.annotate("text", 100, 100, label="HHHHHHHH", color="red", size=24),
        tt.geom_line_dual(*xy([10, 190], 100), color1="red", color2="red"),
    ],
    ids=["line", "dashes", "points", "label", "dual"],
)
def test_the_share_in_view_is_that_of_the_pixels(mark, dpi):
    alone = PAPER + p9.theme(dpi=dpi) + mark
    plot = alone + zone(0, 70, fill="blue") + zone(150, 200, fill="blue", alpha=0)
    expected = near(render(plot), RED).sum() / near(render(alone), RED).sum()

    samples = measure(plot)[0].marks[0, 0].samples
    whole = np.zeros(len(samples), int)
    assert samples.share(samples.visible, whole)[0] == pytest.approx(expected, abs=0.04)
    assert set(samples.cover[samples.visible < 1]) == {1}


def test_contrast_is_measured_through_later_translucent_fills():
    plot = PAPER + line(size=3) + [zone(0, 120, fill="orange", alpha=0.5)] * 2
    pixels = render(plot)
    (row,) = failures(plot, "contrast", vision="normal").itertuples()
    assert row.severity == "minor"
    assert row.value == pytest.approx(
        ratio(at(pixels, 50, 100), at(pixels, 50, 150)), abs=0.03
    )
