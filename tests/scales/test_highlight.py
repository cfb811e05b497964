import plotnine as p9
import pytest
from matplotlib.colors import to_hex
from plotnine.data import mpg

import plotnine_twotone as tt
from tests.helpers import drawn, warnings_seen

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
