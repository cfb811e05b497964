"""Drawing an image, and reading its pixels back."""

import io

import numpy as np
import tifffile

from plotnine_twotone import annotation_image
from tests.helpers import page, render, warnings_seen

RAMP = np.arange(12).reshape(3, 4) / 11


def cells(image, shape=(3, 4), warning=None, **options):
    """Return the colour drawn in the middle of each pixel, on green."""
    with warnings_seen() as seen:
        layer = annotation_image(
            image, 0, 60, 0, 60, interpolation="nearest", **options
        )
    assert [warning in message for message in seen] == [True] * bool(warning)
    rows, columns = (((np.arange(n) + 0.5) * 120 / n).astype(int) for n in shape)
    return render(page(width=60, height=60) + layer)[np.ix_(rows, columns)]


def assert_shows(found, unit, tolerance=1):
    assert np.abs(found - np.atleast_3d(unit) * 255).max() <= tolerance + 1e-9


def tiff(values, **options):
    tifffile.imwrite(file := io.BytesIO(), values, **options)
    return file
