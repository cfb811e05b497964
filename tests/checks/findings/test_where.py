"""The words for where a fault is."""

from datetime import datetime
from types import SimpleNamespace

import numpy as np
import plotnine as p9
import pytest

from plotnine_twotone.checks.findings.where import _value, of_samples, of_texts
from plotnine_twotone.checks.measuring.subjects import Element, LayerId
from tests.checks.cases import measured
from tests.checks.samples import boxed, layer, measurement_of, stroke
from tests.helpers import page, xy

LINE = stroke(length=100, start=20 + 60j)


def words_for(*stretches):
    faults = np.zeros(100, bool)
    for start, stop in stretches:
        faults[start:stop] = True
    values = np.where(np.arange(100) < 50, 1, 2)
    return of_samples(LayerId(0, 0), LINE, faults, measurement_of(layer(LINE)), values)


def test_one_stretch_is_named_by_its_middle():
    words, box = words_for((10, 21))
    assert words.startswith("near x = 35.5, y = 60")
    assert box == (29.5 + 59j, 41.5 + 61j)


def test_of_several_stretches_the_worst_is_named_and_boxed():
    words, box = words_for((10, 21), (70, 90))
    assert words.startswith("worst near x = 35.5") and box[1].real == 41.5


def test_a_line_that_fails_throughout_is_all_of_it():
    words, box = words_for((0, 100))
    assert words.startswith("all of it, as near") and box[1] - box[0] == 101 + 2j


def test_labels_name_their_panel_and_say_if_it_is_that_of_the_first():
    plot = page() + p9.geom_blank(*xy([1, 2], 1, f=["p", "q"])) + p9.facet_wrap("f")
    measurement = measured(plot)
    first, second = boxed(150, 50, 160, 60, "a"), boxed(20, 50, 30, 60, "b")
    words = [
        of_texts(texts, source, measurement)[0]
        for texts, source in (
            ([first], LayerId(0, 0)),
            ([first, second], LayerId(0, 0)),
            ([first], Element(0, "plot_title")),
        )
    ]
    assert words == [
        "'a', in panel 2 (f = q)",
        "'a' and 'b', the first in panel 2 (f = q)",
        "'a'",
    ]


@pytest.mark.parametrize(
    ("value", "span", "written"),
    [
        (12.345, 1, "12.3"),
        (1234.5678, 1, "1235"),
        (1.234e7, 1, "1.23e+07"),
        (datetime(2020, 3, 4, 5, 6), 31, "2020-03-04"),
        (datetime(2020, 3, 4, 5, 6), 29, "2020-03-04 05:06"),
    ],
)
def test_a_value_is_as_fine_as_its_axis_needs(value, span, written):
    assert _value(value, [SimpleNamespace(final_limits=(5, 5 + span))]) == written
