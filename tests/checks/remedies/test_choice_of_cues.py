"""Which cue a layer can take, and what comes with it."""

import pandas as pd
import plotnine as p9
import pytest
from plotnine import aes

from plotnine_twotone.checks.measuring.scales import color_scales
from plotnine_twotone.checks.measuring.subjects import LayerId
from plotnine_twotone.checks.remedies.cues import cue_for, cued, named_lines
from tests.checks.cases import measured, plan_of, settings_of
from tests.checks.scenes import LIGHT, series
from tests.helpers import xy

BLACKS = p9.scale_color_manual(["#101010"] * 8)
GREYS = p9.scale_fill_manual(["#606060", "#616161", "#626262"])
BAND = aes("x", ymin="y", ymax="y + 9", fill="g")
BANDS = xy([9, 190] * 2, [20, 20, 90, 90], g=list("aabb"))[1]


def bars(widths=(30, 30, 30), **options):
    """Return bars, whose measured boxes are a point wider."""
    rows = xy([40, 100, 160], 100, g=list("abc"), w=widths)[1]
    return [p9.geom_col(aes("x", "y", fill="g", width="w"), rows, **options), GREYS]


@pytest.mark.parametrize(
    ("layers", "cue"),
    [
        (series(2, p9.geom_point, alpha=[0.1, 0.1, 0.2, 0.2]), "shape"),
        (series(2, p9.geom_point, alpha=0.19), None),
        (series(2, p9.geom_point, shape="s"), None),
        (
            [series(2, p9.geom_point), p9.geom_point(aes("x", "y", shape="g"), BANDS)],
            None,
        ),
        (series(2), "linetype"),
        (p9.geom_ribbon(BAND, BANDS, alpha=0.5), "pattern"),
        ([p9.geom_ribbon(BAND, BANDS, alpha=0.5)] * 2, None),
        ([p9.geom_ribbon(BAND, BANDS)] * 2, "pattern"),
        (p9.geom_point(aes("x", "y", color=p9.stage("g")), BANDS), None),
    ],
)
def test_the_cue_of_a_layer(layers, cue):
    measurement = measured(LIGHT + layers)
    assert cue_for(measurement, LayerId(0, 0), color_scales(measurement)[0]) == cue


def legend_of(plot):
    return next(iter(plan_of(plot).cases.values())).legends[0]


def cues(plot, visions=("normal",)):
    return settings_of(cued(legend_of(plot), 1, visions))


@pytest.mark.parametrize(
    ("count", "options", "size"), [(3, {}, None), (4, {}, 2.4), (4, {"size": 1}, None)]
)
def test_points_grow_for_more_than_three_shapes(count, options, size):
    (found,) = cues(LIGHT + series(count, p9.geom_point, **options) + BLACKS)
    assert len(set(found["values"].values())) == count and found.get("size") == size


@pytest.mark.parametrize(("count", "width"), [(2, None), (3, 32)])
def test_keys_widen_for_more_than_two_line_types(count, width):
    plot = LIGHT + series(count) + BLACKS + p9.theme(legend_position="right")
    assert cues(plot)[0].get("legend_key_width") == width


def test_missing_values_get_the_next_shape():
    rows = xy([40, 100, 160], 100, g=["a", "b", None])[1]
    (found,) = cues(LIGHT + p9.geom_point(aes("x", "y", color="g"), rows) + BLACKS)
    assert found["values"] == {"a": "o", "b": "^"} and found["na_value"] == "s"


@pytest.mark.parametrize(
    ("width", "patterns"),
    [(9.1, ["none", "stripe", "circle"]), (8.9, ["stripe", "none", "circle"])],
)
def test_a_bar_too_thin_for_a_pattern_is_the_plain_one(width, patterns):
    (found,) = cues(LIGHT + bars([30, width, 30]))
    assert list(found["values"].values()) == patterns


@pytest.mark.parametrize(
    ("layers", "visions", "is_outlined"),
    [
        (bars([4.1] * 3), ["greyscale"], True),
        (bars([3.9] * 3), ["greyscale"], False),
        (bars(), ["normal"], False),
        (bars(color="red"), ["greyscale"], False),
        (bars(size=0), ["greyscale"], False),
    ],
)
def test_patterned_bars_get_an_outline_for_print(layers, visions, is_outlined):
    assert ("color" in cues(LIGHT + layers, visions)[0]) == is_outlined


@pytest.mark.parametrize(
    ("layers", "is_named"),
    [
        ([series(2), series(2, p9.geom_point), p9.geom_rug(*xy([9], 9))], True),
        ([series(2), series(2, p9.geom_rug)], False),
        (
            p9.geom_line(
                aes("x", "y", color="g", group="y"),
                pd.concat([BANDS, BANDS[:2].assign(y=150)]),
            ),
            False,
        ),
    ],
)
def test_lines_are_named_if_each_level_is_one_and_no_other_mark_needs_the_legend(
    layers, is_named
):
    assert bool(list(named_lines(legend_of(LIGHT + layers)))) == is_named
