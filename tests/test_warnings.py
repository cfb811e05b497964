"""A warning points at the user's line, however deep it arises."""

import io
import warnings

import numpy as np
import plotnine as p9
import pytest
from plotnine import aes, ggplot

import plotnine_twotone as tt

GREY = ggplot() + tt.annotation_image([[0.46]], pixel_size="1 m")
TEXT = tt.geom_text_contrast(aes(0.5, 0.5), label="a", contrast=10)
TO_PDF = {"filename": io.BytesIO(), "format": "pdf", "verbose": False}
CALLS = {
    "function": lambda: tt.adjust_contrast_pair("red", 4.5, "APCA"),
    "decorated": lambda: tt.highlight_colors(20, relax=False, n_candidates=64),
    "layer": lambda: tt.geom_line_dual(contrast=3, method_contrast="APCA"),
    "image": lambda: tt.annotation_image(np.eye(3) * 1e-9),
    "scale": lambda: tt.scale_fill_highlight(
        "a", contrast_bg=3, contrast_method="APCA"
    ),
    "build": lambda: (GREY + tt.annotation_scalebar(data_unit="mm")).draw(),
    "save": lambda: (GREY + TEXT).save(**TO_PDF),
    "check": lambda: tt.check_contrast(ggplot() + p9.geom_blank()),
}


@pytest.mark.parametrize("name", CALLS)
def test_a_warning_points_at_the_call(name):
    call = CALLS[name]
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("ignore")
        warnings.simplefilter("always", UserWarning)
        call()
    lines = {line for _, _, line in call.__code__.co_lines()}
    assert {warning.filename for warning in caught} == {__file__}
    assert {warning.lineno for warning in caught} <= lines
