"""Which pixels are missing, and which value of alpha is opaque."""

import numpy as np
import pytest

from plotnine_twotone.imaging.missing import full_alpha, missing_in
from plotnine_twotone.imaging.raster import Raster


@pytest.mark.parametrize(
    ("dtype", "nodata", "expected"),
    [
        (np.uint8, 9, [True, False, False]),
        (np.int16, 0, [True, False, False]),
        (np.int16, -9999, [True, True, False]),
        (np.float32, -9999.9, [True, True, False]),
        (np.int16, (0, -1, -1), [True, True, False]),
    ],
)
def test_no_data_in_one_channel_counts_unless_it_could_be_a_colour(
    dtype, nodata, expected
):
    values = np.full((1, 3, 3), 5, dtype)
    values[0, 0] = nodata
    values[0, 1, 1] = values[0, 0, 1]
    found = missing_in(Raster(values, nodata=nodata), slice(None))
    assert found[0].tolist() == expected


def test_a_fraction_is_no_whole_number():
    raster = Raster(np.array([[1, 2]]), nodata=1.5)
    assert not missing_in(raster, slice(None)).any()


@pytest.mark.parametrize(
    ("dtype", "most", "opaque"),
    [
        (np.uint8, 1, 255),
        (np.uint16, 200, 65535),
        (np.uint32, 200, 255),
        (np.int16, 200, 255),
        (np.int64, 1, 255),
        (np.int64, 1000, 1000),
        (float, 1.4, 1),
        (float, 1.6, 255),
        (bool, True, 1),
    ],
)
def test_the_value_that_is_opaque(dtype, most, opaque):
    assert full_alpha(np.array([0, most], dtype)) == opaque
