"""Advice is the change that a repair keeps. Made by hand, it gives the same picture."""

import re

import pandas as pd
import plotnine as p9
import pytest
from matplotlib.text import Text
from plotnine import aes, ggplot
from plotnine.data import mpg, mtcars

import plotnine_twotone as tt
from tests.checks.by_hand import followed
from tests.checks.scenes import (
    DARK,
    LIGHT,
    RAMP,
    advised,
    layer_data,
    line,
    repaired,
)
from tests.helpers import BLACK, drawn, page, ratio, rgb, saved, xy

_, DATA = xy([15, 100, 185], [60, 140, 100], g=list("aab"), t="Hi")
PLAIN, MAPPED = aes("x", "y"), aes("x", "y", color="g")
TEXT = aes("x", "y", label="t")
HALVES = page() + tt.annotation_image([[0.0, 1.0]], 0, 200, 0, 200)
SMALL = p9.theme(figure_size=(4, 3.5))
CARS = ggplot(mtcars, aes("wt", "mpg", color="factor(cyl)")) + p9.geom_point() + SMALL
BINNED = mtcars.assign(bin=pd.cut(mtcars.hp, [0, 120, 400]))

LAYERS = {
    "tone": DARK + p9.geom_line(PLAIN, DATA),
    "rims": RAMP + p9.geom_path(PLAIN, DATA, color="red"),
    "rings": RAMP + p9.geom_jitter(PLAIN, DATA, random_state=1, width=1),
    "labels": RAMP + p9.geom_text(TEXT, DATA, color="black"),
    "faded labels": LIGHT + p9.geom_text(TEXT, DATA, alpha=0.2),
    "boxed labels": LIGHT + p9.geom_label(TEXT, DATA, fill="navy"),
    "thin edge": page("white") + p9.geom_point(PLAIN, DATA, fill="white", stroke=0.05),
    "our colours": RAMP + tt.geom_line_dual(PLAIN, DATA, color1="gray", color2="red"),
    "our rings": RAMP + tt.geom_point_dual(PLAIN, DATA, color1="k", color2="k"),
    "our halo": HALVES + tt.geom_text_contrast(TEXT, DATA, halo=False),
    "our background": DARK + tt.geom_text_contrast(TEXT, DATA, background="white"),
}
SCALES = {
    "default": CARS,
    "name and labels": CARS
    + p9.scale_color_hue(name="Cyl", labels=["iv", "vi", "viii"]),
    "limits": CARS + p9.scale_color_hue(limits=[8, 6, 4]),
    "a level left out": CARS + p9.scale_color_hue(limits=[8, 4], na_value="black"),
    "breaks": CARS
    + p9.scale_color_hue(breaks=[8, 4], labels=lambda v: [f"V{n}" for n in v]),
    "no guide": CARS + p9.scale_color_hue(guide=None),
    "second legend": ggplot(mtcars, aes("wt", "mpg", size="hp", color="factor(am)"))
    + p9.geom_point()
    + SMALL,
    "fill too": CARS + aes(fill="factor(cyl)"),
    "intervals": ggplot(BINNED, aes("wt", "mpg", color="bin.cat.as_unordered()"))
    + p9.geom_point()
    + SMALL,
    "a key by hand": CARS + p9.annotate("point", x=5, y=30, color="#F8766D", size=4),
}


@pytest.mark.sampled(most=3)
@pytest.mark.parametrize("name", LAYERS | SCALES)
def test_advice_made_by_hand_gives_the_repaired_picture(name, capsys):
    plot = (LAYERS | SCALES)[name]
    row = next(tt.check_contrast(plot, marks=True).query("not passes").itertuples())
    result, warned = repaired(plot)
    assert not warned and row.advice in capsys.readouterr().out
    by_hand = followed(plot, f"layer {row.layer}", row.advice)
    assert saved(by_hand) == saved(result) != saved(plot)
    assert tt.check_contrast(result, marks=True).passes.all()


@pytest.mark.parametrize("name", ["second legend", "limits"])
def test_new_tones_leave_the_legends_where_they_were(name):
    def legend(plot):
        boxes = [a for a in drawn(plot).artists if hasattr(a, "get_child")]
        return [text.get_text() for box in boxes for text in box.findobj(Text)]

    assert legend(repaired(SCALES[name])[0]) == legend(SCALES[name]) != []


def test_one_scale_gets_one_palette_which_mends_all_its_rows():
    rows = advised(CARS)
    assert set(rows.check) == {"contrast", "distinct"}
    assert len({tuple(re.findall("#\\w{6}", advice)) for advice in rows.advice}) == 1
    assert advised(followed(CARS, "", rows.advice.iloc[0])).empty


@pytest.mark.slow
def test_advised_fills_keep_the_labels_on_them_readable():
    plot = ggplot(mpg, aes("drv", fill="fl")) + p9.geom_bar(position="fill")
    plot += p9.geom_text(
        aes(label="stat(count)"), stat="count", position=p9.position_fill(0.5)
    )
    advice = advised(plot, "distinct").advice.iloc[0]
    fills = layer_data(followed(plot, "", advice))[0].fill.unique()
    assert len(fills) == 5 and min(ratio(rgb(fill), BLACK) for fill in fills) >= 4.5


@pytest.mark.parametrize(
    ("plot", "start"),
    [
        (LIGHT + line(size=20, color="wheat"), "Best left"),
        (
            ggplot(mpg, aes("drv", fill="manufacturer"))
            + p9.geom_bar()
            + p9.scale_fill_cmap_d(),
            "Best left",
        ),
        (
            RAMP + p9.geom_rug(*xy(range(5, 200, 9), 100), sides="b"),
            "No change is safe",
        ),
    ],
    ids=["a band", "an ordered palette", "no remedy"],
)
def test_advice_says_so_where_no_change_is_needed_or_safe(plot, start):
    assert all(advice.startswith(start) for advice in advised(plot).advice)


@pytest.mark.slow
def test_marks_on_fills_of_their_own_colour_do_not_darken_the_advised_palette():
    plot = ggplot(mtcars, aes("factor(cyl)", "mpg", fill="factor(gear)")) + SMALL
    plot += [p9.geom_col(), p9.geom_point(aes(color="factor(gear)"))]
    codes = re.findall(r"#\w{6}", advised(plot, "distinct").advice.iloc[0])
    assert codes and min(ratio(rgb(code), BLACK) for code in codes) > 3
