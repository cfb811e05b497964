"""An error names the argument as the user wrote it."""

import io

import numpy as np
import plotnine as p9
import pytest
from PIL import Image

import plotnine_twotone as tt
from tests.helpers import drawn, page

HUGE = np.broadcast_to(0, (20_000, 20_000))


def text(**options):
    return drawn(page() + tt.geom_text_contrast(p9.aes(9, 9), label="a", **options))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: tt.annotation_mask("nope.png"), "^labels='nope.png' does not exist"),
        (lambda: tt.annotation_mask(__file__), ": labels='.*py' cannot be read"),
        (lambda: tt.annotation_mask(np.zeros(5)), r": labels has shape \(5,\)"),
        (lambda: tt.annotation_mask(HUGE), ": labels is 20000 x 20000"),
        (lambda: tt.annotation_image(HUGE), ": image is 20000 x 20000"),
        (lambda: tt.annotation_scalebar(colour1="redd"), ": colour1='redd'"),
        (lambda: tt.geom_point_dual(colour="redd"), ": colour='redd'"),
        (lambda: tt.highlight_colors(1, base_colour="redd"), "^base_colour='redd'"),
        (lambda: tt.scale_fill_highlight("a", base_colour="x"), ": base_colour='x'"),
        (lambda: tt.highlight_info(pal=["red"]), r"^pal=\['red'\]"),
        (lambda: text(ha="up"), ": ha='up'"),
        (lambda: text(va="left"), ": va='left'"),
    ],
)
def test_the_argument_is_named_as_written(call, message):
    with pytest.raises((ValueError, FileNotFoundError), match=message):
        call()


def test_a_decoders_error_is_not_taken_for_ours(monkeypatch):
    def fail(*_):
        raise ValueError("image has wrong mode")  # one of Pillow's own

    Image.new("L", (2, 2)).save(file := io.BytesIO(), "PNG")
    monkeypatch.setattr(Image.Image, "crop", fail)
    with pytest.raises(ValueError, match=r"cannot be read \(image has wrong.*Check"):
        tt.annotation_image(file)


def test_our_error_is_not_taken_for_a_decoders():
    Image.new("L", (2, 2)).save(file := io.BytesIO(), "PNG")
    with pytest.raises(ValueError, match=r"^annotation_image: frame=3 is not valid"):
        tt.annotation_image(file, frame=3)
