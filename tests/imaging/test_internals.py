"""Each test fails by name if Pillow stops doing what `_internals` assumes."""

import io

from PIL import Image

from plotnine_twotone.imaging._internals import raw_mode, set_raw_mode


def test_the_raw_mode_can_be_set_before_an_image_is_loaded():
    Image.new("RGB", (1, 1), (1, 2, 3)).save(file := io.BytesIO(), "PNG")
    image = Image.open(file)
    set_raw_mode(image, "BGR")
    assert image.getpixel((0, 0)) == (3, 2, 1)


def test_the_raw_mode_is_known_until_an_image_is_loaded():
    Image.new("I;16", (1, 1)).save(file := io.BytesIO(), "PNG")
    image = Image.open(file)
    assert raw_mode(image) == "I;16B"
    image.load()
    assert raw_mode(image) is None and raw_mode(image.copy()) is None
