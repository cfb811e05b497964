"""Lists, empty colours, `after_scale` and keywords that a stat has too."""

from inspect import signature

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from plotnine import aes, after_scale, ggplot

import plotnine_twotone as tt
from tests.helpers import (
    BLACK,
    GREEN,
    RED,
    at,
    drawn,
    near,
    page,
    render,
    warnings_seen,
)

DATA = pd.DataFrame({"g": list("cabcab"), "x": range(6), "y": [6.0, 2, 4, 3, 5, 1]})
BOX = aes(xmin=50, xmax=150, ymin=50, ymax=150)


def placed(plot):
    return sorted(
        (i, *text.get_position(), text.get_text())
        for i, ax in enumerate(drawn(plot).axes)
        for text in ax.texts
    )


@pytest.mark.parametrize(
    ("data", "options"),
    [
        (DATA, {"stat": "summary", "fun_y": np.max}),
        (DATA[:3], {"stat": "summary", "fun_y": np.max}),
        (DATA.drop(columns="y"), {"stat": "count"}),
    ],
)
def test_a_list_matches_the_rows_after_the_stat(data, options):
    plot = ggplot(data, aes("g", "y") if "y" in data else aes("g"))
    stock, ours = (
        placed(plot + geom(label=["p", "q", "r"], **options))
        for geom in (p9.geom_text, tt.geom_text_contrast)
    )
    assert ours == stock and len(ours) == 3
    with pytest.raises(ValueError, match="label has 2 values for 3 rows"):
        drawn(plot + tt.geom_text_contrast(label=["p", "q"], **options))


def test_a_series_in_another_order_warns():
    data = DATA.sort_values("y")
    plot = ggplot(data, aes("x", "y"))
    with warnings_seen() as seen:
        by_row = placed(plot + tt.geom_text_contrast(label=data.g))
    assert not seen and by_row == placed(plot + p9.geom_text(aes(label="g")))
    with pytest.warns(UserWarning, match=r"label is a Series.*index.*to_list"):
        assert placed(plot + tt.geom_text_contrast(label=DATA.g)) == by_row


def test_an_empty_string_is_no_colour():
    assert at(render(page() + tt.geom_rect_dual(BOX, fill="")), 100, 100) == GREEN
    assert near(render(page() + tt.geom_rect_dual(BOX, color="")), GREEN).all()
    text = p9.annotate("text_contrast", x=99, y=99, label="H", color="")
    assert near(render(page() + text), GREEN).all()


@pytest.mark.parametrize(("options", "fill"), [({}, BLACK), ({"color": "red"}, RED)])
def test_after_scale_sees_a_colour_that_is_not_mapped(options, fill):
    layer = tt.geom_rect_dual(aes(**BOX, fill=after_scale("color + ''")), **options)
    assert at(render(page() + layer), 100, 100) == fill


def test_a_stat_keeps_its_own_keywords():
    plot = ggplot(DATA.astype({"x": float}), aes("x", "y", label=p9.after_stat("x")))
    fit = {"method": "lm", "n": 3}
    stock = placed(plot + p9.geom_text(stat="smooth", **fit))
    for layer in (
        tt.geom_text_contrast(stat="smooth", method_contrast="APCA", **fit),
        p9.stat_smooth(geom="text_contrast", **fit),
    ):
        assert placed(plot + layer) == stock
    sina = {"stat": "sina", "style": "left", "random_state": 1, "size": 1}
    plot = ggplot(DATA, aes("g", "y"))
    lines = drawn(plot + p9.geom_path(**sina)).axes[0].lines
    ours = drawn(plot + tt.geom_path_dual(**sina)).axes[0].artists[0].lines.xy
    np.testing.assert_allclose(ours, np.vstack([line.get_xydata() for line in lines]))


@pytest.mark.parametrize("name", [n for n in tt.__all__ if n.startswith("geom_")])
def test_every_argument_that_is_mapped_is_an_aesthetic_or_is_refused(name):
    geom = getattr(tt, name)
    if name == "geom_contour_dual" and not hasattr(p9, "geom_contour"):
        pytest.skip("needs 0.16")
    needed = {"fun": np.sin} if name == "geom_function_dual" else {}
    not_read = {"mapping", "data", "kwargs", "width", "height"}
    for argument in signature(geom).parameters.keys() - geom.aesthetics() - not_read:
        spelt = argument.replace("colour", "color")  # by `aes`
        with pytest.raises(ValueError, match=f"{name}: {spelt} cannot be mapped"):
            geom(mapping=aes(**{argument: "column"}), **needed)
