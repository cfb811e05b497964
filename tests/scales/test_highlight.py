import pandas as pd
import plotnine as p9
import pytest
from matplotlib.colors import to_hex
from matplotlib.text import Text
from plotnine.data import mpg

import plotnine_twotone as tt
from tests.helpers import drawn, ratio, render, rgb, warnings_seen

BARS = p9.ggplot(mpg, p9.aes("drv")) + p9.geom_bar(p9.aes(fill="drv", color="drv"))


def colors(plot, part):
    (bars,) = drawn(plot).axes[0].collections
    return [to_hex(c).upper() for c in getattr(bars, f"get_{part}color")()]


@pytest.mark.parametrize(
    ("scale", "part"),
    [
        (tt.scale_fill_highlight, "face"),
        (tt.scale_color_highlight, "edge"),
        (tt.scale_colour_highlight, "edge"),
    ],
)
def test_other_levels_get_the_base_colour(scale, part):
    first, second = tt.highlight_colors(2, "white", "gray80", cvd_safe=True)
    plot = BARS + scale(["r", "4"], "white", "gray80", cvd_safe=True, name="Drive")
    assert colors(plot, part) == [second, "#CCCCCC", first]


def test_a_palette_suits_manual_scales():
    palette = tt.highlight_colors(3)
    assert colors(BARS + p9.scale_fill_manual(palette), "face") == palette


def test_an_absent_level_warns_once_and_lists_the_levels():
    with warnings_seen() as seen:
        drawn(BARS + tt.scale_fill_highlight("x"))
    assert len(seen) == 1
    assert "['x']" in seen[0] and "['4', 'f', 'r']" in seen[0]


def test_no_levels():
    with pytest.raises(ValueError, match=r"levels=\[\]"):
        tt.scale_fill_highlight([])


PAGE = p9.theme(
    panel_background=p9.element_blank(), plot_background=p9.element_rect("navy")
)


@pytest.mark.sampled(most=4)
@pytest.mark.parametrize(
    "theme",
    [
        *(p9.theme_gray(), p9.theme_bw(), p9.theme_dark(), p9.theme_minimal()),
        *(
            p9.theme_void(),
            p9.theme_538(),
            p9.theme_seaborn(),
            p9.theme_matplotlib(),
            p9.theme_matplotlib(rc={"axes.facecolor": "#222222"}),
            PAGE,
        ),
        p9.theme(panel_background=p9.element_rect(fill="#111111")),
    ],
)
def test_an_automatic_base_is_quiet_on_the_real_panel(theme):
    plot = BARS + tt.scale_fill_highlight("f", base_color="auto") + theme
    pixels = render(plot + p9.theme(panel_grid=p9.element_blank()))
    panel = pixels[len(pixels) // 8, pixels.shape[1] * 2 // 3]
    base, highlight, _ = (ratio(rgb(color), panel) for color in colors(plot, "face"))
    assert 1.4 < base < 2.3 and highlight >= 4.5


def test_other_levels_fold_into_one_legend_entry():
    plot = p9.ggplot(mpg, p9.aes("displ", "hwy", color="class")) + p9.geom_point()
    plot += tt.scale_color_highlight(
        ["suv", "compact"], other="Other", labels={"suv": "SUV"}
    )
    words = [text.get_text() for text in drawn(plot).findobj(Text)]
    assert [w for w in words if w in {*mpg["class"], "SUV", "Other"}] == [
        "SUV",
        "compact",
        "Other",
    ]


@pytest.mark.parametrize(
    ("values", "level"),
    [
        (["a", None], None),
        (["a", "Other"], "Other"),
        ([True, False], False),
        ([5, 0], 0),
        (pd.Categorical([1, 2]), "2"),
        (pd.cut([1, 7], [0, 5, 10]), "(5, 10]"),
        (pd.to_datetime(["2020-01-01", "2021-01-01"]), "2021-01-01"),
    ],
    ids=str,
)
def test_any_level_can_be_highlighted(values, level):
    data = pd.DataFrame({"x": [1, 2], "v": values})
    plot = p9.ggplot(data, p9.aes("x", "x", color="v")) + p9.geom_point()
    with warnings_seen() as seen:
        found = colors(plot + tt.scale_color_highlight([level], other="Rest"), "face")
    assert found == ["#4A1919", *tt.highlight_colors(1)] and not seen
