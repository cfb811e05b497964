"""Drawing an image, and reading its pixels back."""

import io

import numpy as np
import tifffile

from plotnine_twotone import annotation_image
from tests.helpers import GREEN, on_page, warnings_seen

RAMP = np.arange(12).reshape(3, 4) / 11


def cells(image, shape=(3, 4), warning=None, **options):
    """Return the colours of an image's layer on green, on a grid of some shape.

    They are read from the layer, since a save takes far longer than decoding.
    `test_annotation_image.py` holds that they are drawn as they are.
    """
    with warnings_seen() as seen:
        layer = annotation_image(image, 0, 60, 0, 60, **options)
    assert [warning in message for message in seen] == [True] * bool(warning)
    pixels = on_page(layer._images.value[0].image().convert("RGBA"), GREEN)
    rows, columns = (
        ((np.arange(count) + 0.5) * size / count).astype(int)
        for count, size in zip(shape, pixels.shape, strict=False)
    )
    return pixels[np.ix_(rows, columns)]


def assert_shows(found, unit, tolerance=1):
    assert np.abs(found - np.atleast_3d(unit) * 255).max() <= tolerance + 1e-9


def tiff(values, **options):
    tifffile.imwrite(file := io.BytesIO(), values, **options)
    return file
