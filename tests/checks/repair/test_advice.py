"""Following any advice, as it is worded, makes the row pass."""

import re

import numpy as np
import plotnine as p9
import pytest
from plotnine import aes

import plotnine_twotone as tt
from tests.checks.scenes import DARK, LIGHT, RAMP, passes
from tests.helpers import page, warnings_seen, xy

_, DATA = xy([15, 100, 185], [60, 140, 100], g=list("aab"), t="Hi")
PLAIN, MAPPED = aes("x", "y"), aes("x", "y", color="g")
TEXT = aes("x", "y", label="t")
HALVES = page() + tt.annotation_image([[0.0, 1.0]], 0, 200, 0, 200)
NAMES = vars(p9) | {"np": np}

# The background, the geom, its mapping and its arguments.
CASES = {
    "tone": (DARK, p9.geom_line, PLAIN, {}),
    "quiet grey": (LIGHT, p9.geom_line, PLAIN, {"color": "#CCCCCC"}),
    "alpha": (LIGHT, p9.geom_point, PLAIN, {"alpha": 0.1}),
    "alpha and tone": (LIGHT, p9.geom_step, PLAIN, {"color": "hotpink", "alpha": 0.5}),
    "alpha and twin": (RAMP, p9.geom_line, PLAIN, {"alpha": 0.3}),
    "scale": (LIGHT, p9.geom_point, MAPPED, {}),
    "scale with no twin": (page("#909090"), p9.geom_rug, MAPPED, {}),
    "rims": (RAMP, p9.geom_path, PLAIN, {"color": "red"}),
    "rings": (RAMP, p9.geom_jitter, PLAIN, {"random_state": 1, "width": 1}),
    "labels": (RAMP, p9.geom_text, TEXT, {"color": "black"}),
    "boxed labels": (LIGHT, p9.geom_label, TEXT, {"fill": "navy"}),
    "thin edge": (
        page("white"),
        p9.geom_point,
        PLAIN,
        {"fill": "white", "stroke": 0.05},
    ),
    "our colours": (
        RAMP,
        tt.geom_line_dual,
        PLAIN,
        {"color1": "gray", "color2": "red"},
    ),
    "our rings": (RAMP, tt.geom_point_dual, PLAIN, {"color1": "k", "color2": "k"}),
    "our alpha": (RAMP, tt.geom_line_dual, PLAIN, {"alpha": 0.3}),
    "our rims": (
        LIGHT,
        tt.geom_step_dual,
        PLAIN,
        {"style": "rimmed", "color": "hotpink", "alpha": 0.3, "size": 2.5},
    ),
    "our halo": (HALVES, tt.geom_text_contrast, TEXT, {"halo": False}),
    "our background": (DARK, tt.geom_text_contrast, TEXT, {"background": "white"}),
}


def followed(advice, geom, options):
    """Return the geom, its arguments and the other parts that advice asks for."""
    parts = []
    for sentence in re.split(r"(?<=\.) (?=[A-Z])", advice):
        sentence = sentence.removesuffix(".").removesuffix(" or more, or raise the dpi")
        verb, _, code = sentence.partition(" ")
        if code.startswith("scale_"):
            parts += [eval(scale, NAMES) for scale in code.split(" and ")]
        elif code.startswith("geom_"):
            name, added = re.fullmatch(r"(\w+)\(\.\.\.(?:, )?(.*)\)", code).groups()
            geom, options = getattr(tt, name), options | eval(f"dict({added})", NAMES)
        elif verb in ("Set", "Use"):
            options = options | eval(f"dict({code})", NAMES)
    return geom, options, parts


@pytest.mark.parametrize("name", CASES)
def test_following_the_advice_makes_the_row_pass(name):
    background, geom, mapping, options = CASES[name]
    with warnings_seen():
        table = tt.check_contrast(
            background + geom(mapping, DATA, **options), marks=True
        )
    (advice,) = table.advice
    assert advice

    if geom is p9.geom_jitter:
        assert "position=position_jitter(width=1, random_state=1)" in advice
        options = {}
    geom, options, parts = followed(advice, geom, options)
    assert passes(background + geom(mapping, DATA, **options) + parts) == [True]
