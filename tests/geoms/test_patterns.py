"""The pattern twins and their scales, read from the saved pixels."""

import geopandas
import numpy as np
import pandas as pd
import plotnine as p9
import pytest
import shapely
from matplotlib.text import Text
from plotnine import aes, ggplot
from plotnine.data import mpg
from scipy import ndimage

import plotnine_twotone as tt
from plotnine_twotone.render.patterns.motifs import PATTERNS
from tests.checks.scenes import layer_data
from tests.helpers import (
    drawn,
    near,
    page,
    ratio,
    render,
    rgb,
    saved,
    warnings_seen,
    xy,
)

WHOLE = aes(xmin=0, xmax=200, ymin=0, ymax=200)
SMALL = p9.theme(figure_size=(3, 2))
CARS = ggplot(mpg[::3], aes(fill="drv")) + SMALL
STEPS = pd.DataFrame(
    {"x": [0, 1, 2] * 2, "y": [1, 3, 2, 2, 4, 5], "drv": list("aaabbb")}
)
RING = shapely.box(0, 0, 200, 200) - shapely.box(60, 60, 140, 140)
REGIONS = geopandas.GeoDataFrame({"drv": ["a"]}, geometry=[RING])
LAYERS = {
    "bar": (aes("class"), None),
    "col": (aes("x", "y"), STEPS),
    "histogram": (aes("hwy"), None),
    "rect": (aes(xmin="x", xmax="x + 1", ymin="y - 1", ymax="y"), STEPS),
    "tile": (aes("x", "y"), STEPS),
    "area": (aes("x", "y"), STEPS),
    "ribbon": (aes("x", ymin="y - 1", ymax="y"), STEPS),
    "density": (aes("hwy"), None),
    "boxplot": (aes("drv", "hwy"), None),
    "violin": (aes("drv", "hwy"), None),
    "polygon": (aes("x", "y"), STEPS),
    "map": (aes(), REGIONS),
}


def swatch(paper="white", **settings):
    return page(paper) + tt.geom_rect_pattern(WHOLE, **settings)


def ink_on(fill, pixels):
    """Return the colour that is least like a fill."""
    colors = np.unique(pixels[20:-20, 20:-20].reshape(-1, 3), axis=0)
    return colors[ratio(colors, rgb(fill)).argmax()]


def legend_texts(plot):
    boxes = [a for a in drawn(plot).artists if hasattr(a, "get_child")]
    return [text.get_text() for box in boxes for text in box.findobj(Text)]


@pytest.mark.sampled(most=3)
@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("name", LAYERS)
def test_a_twin_is_its_stock_geom_under_its_pattern(name):
    mapping, data = LAYERS[name]
    twin = getattr(tt, f"geom_{name}_pattern")
    stock = render(CARS + getattr(p9, f"geom_{name}")(mapping, data, alpha=0.8))
    assert (
        render(CARS + twin(mapping, data, alpha=0.8, pattern="none")) == stock
    ).all()

    pixels = render(CARS + twin(mapping, data, alpha=0.8, pattern_color="#0000FF"))
    is_ink = near(pixels, (0, 0, 255), 40)
    assert is_ink.sum() > 100
    # All else is as it was, but for outlines, which are drawn twice.
    is_other = (np.abs(pixels - stock).max(axis=2) > 100) & (
        pixels[..., 2] < stock[..., 2] - 40
    )
    assert is_other.mean() < 0.003
    is_bare = near(stock, rgb("#EBEBEB"), 0) | near(stock, rgb("#FFFFFF"), 0)
    assert not (is_ink & ndimage.binary_erosion(is_bare)).any()


@pytest.mark.parametrize(
    ("fill", "is_light"), [("#000080", True), ("#FFFF00", False), ("#F8766D", False)]
)
def test_the_ink_is_chosen_for_the_fill(fill, is_light):
    ink = ink_on(fill, render(swatch(fill=fill), dpi=100))
    assert ratio(ink, rgb(fill)) >= 3 and (ink.sum() > rgb(fill).sum()) == is_light


@pytest.mark.sampled(most=2)
@pytest.mark.parametrize("kind", ["png", "pdf"])
@pytest.mark.parametrize(
    ("paper", "seen"), [("white", "#CCCCFF"), ("black", "#000033")]
)
def test_the_ink_suits_a_translucent_fill_as_it_is_seen(paper, seen, kind):
    pixels = render(swatch(paper, fill="blue", alpha=0.2), kind, dpi=200)
    assert ratio(ink_on(seen, pixels), rgb(seen)) >= 3


@pytest.mark.sampled(most=3)
@pytest.mark.parametrize("pattern", [*list(PATTERNS)[1:], "//////", "xx", "OO", "**"])
def test_the_fill_keeps_most_of_its_area(pattern):
    pixels = render(
        swatch(fill="white", pattern=pattern, pattern_color="black"), dpi=200
    )
    assert 0.6 <= pixels.mean() / 255 < 0.95


@pytest.mark.sampled(most=3)
@pytest.mark.parametrize("kind", ["png", "pdf", "svg"])
@pytest.mark.parametrize("dpi", [100, 288])
def test_spacing_and_width_are_in_points(kind, dpi):
    settings = {"pattern_spacing": 10, "pattern_size": 2.5, "pattern_color": "black"}
    pixels = render(swatch(fill="white", pattern="horizontal", **settings), kind, dpi)
    is_ink = pixels[:, 50, 0] < 128
    starts = np.flatnonzero(is_ink[1:] & ~is_ink[:-1])
    assert np.diff(starts).mean() * 72 / dpi == pytest.approx(10, abs=0.05)
    assert 1 - pixels[:, 50].mean() / 255 == pytest.approx(0.25, abs=0.02)


@pytest.mark.sampled(most=2)
@pytest.mark.parametrize("pattern", list(PATTERNS)[1:])
def test_a_default_pattern_repeats_exactly_at_100_dpi(pattern):
    pixels = render(swatch(fill="white", pattern=pattern), dpi=100)[20:-20, 20:-20]
    period = 140  # pixels, a multiple of that of each
    assert np.abs(pixels[period:, period:] - pixels[:-period, :-period]).max() <= 8


def test_output_stays_vector_and_postscript_has_the_pattern():
    plot = swatch(fill="gold", pattern="circle")
    assert b"<image" not in saved(plot, "svg") and b"/Subtype /Image" not in saved(
        plot, "pdf"
    )
    assert len(saved(plot, "eps")) > len(saved(swatch(pattern="none"), "eps")) + 1000


def test_no_pattern_shows_through_a_later_shape_or_in_a_hole():
    boxes = pd.DataFrame({"low": [0, 60], "high": [200, 140], "p": ["grid", "none"]})
    mapping = aes(xmin="low", xmax="high", ymin="low", ymax="high", pattern="p")
    covered = page("white") + tt.geom_rect_pattern(mapping, boxes, fill="white")
    covered += tt.scale_pattern_manual({"grid": "grid", "none": "none"}, guide=None)
    holed = page("white") + tt.geom_map_pattern(data=REGIONS, fill="white", color=None)
    for pixels in map(render, (covered, holed)):
        assert pixels[130:270, 130:270].min() == 255 and pixels[:100].min() < 150


@pytest.mark.sampled(most=1)
@pytest.mark.parametrize("pattern", ["crosshatch", "ring"])
@pytest.mark.parametrize("kind", ["png", "pdf"])
def test_a_pattern_keeps_clear_of_a_label(pattern, kind):
    label = tt.geom_text_contrast(*xy([100], [100]), label="Words", size=14, halo=False)
    plain, patterned = (
        render(swatch(fill="gold", pattern=name) + label, kind)
        for name in ("none", pattern)
    )
    letters = ndimage.binary_dilation(~near(plain, rgb("#FFD700")), iterations=2)
    letters[:5], letters[-5:], letters[:, :5], letters[:, -5:] = [False] * 4
    assert letters.any() and (plain[letters] == patterned[letters]).all()
    assert (plain != patterned).any()


def test_a_pattern_keeps_clear_of_a_median():
    mapping = aes(x=100, ymin=10, lower=20, middle=100, upper=180, ymax=190)
    box = tt.geom_boxplot_pattern(
        mapping, stat="identity", width=150, pattern="vertical"
    )
    rows = render(page("white") + box)[:, 80:320].min(axis=(1, 2))
    assert rows[199] < 60 and rows[197] > 240 and rows[202] > 240 and rows[190] < 200


@pytest.mark.parametrize("position", ["stack", "dodge"])
def test_pattern_alone_makes_groups_as_fill_does(position):
    ordered = mpg.assign(drv=pd.Categorical(mpg.drv, ["r", "4", "f"], ordered=True))
    plot = ggplot(ordered, aes("class")) + SMALL
    (ours,) = layer_data(
        plot + tt.geom_bar_pattern(aes(pattern="drv"), position=position)
    )
    (stock,) = layer_data(plot + p9.geom_bar(aes(fill="drv"), position=position))
    sides = ["xmin", "xmax", "ymin", "ymax"]
    ours, stock = (data.sort_values(sides) for data in (ours, stock))
    assert np.allclose(ours[sides], stock[sides])
    assert list(ours.pattern.factorize()[0]) == list(stock.fill.factorize()[0])


BARS = ggplot(mpg[::3], aes("year", fill="drv", pattern="drv")) + tt.geom_bar_pattern()
BARS += SMALL


@pytest.mark.sampled(most=3)
@pytest.mark.parametrize(
    ("added", "expected"),
    [
        (None, ["drv", "4", "f", "r"]),
        (p9.labs(fill="Drive"), ["Drive", "4", "f", "r"]),
        (p9.scale_fill_hue(name="D", labels=list("ABC")), ["D", "A", "B", "C"]),
        (p9.scale_fill_hue(limits=["r", "4", "f"]), ["drv", "r", "4", "f"]),
        (p9.scale_fill_hue(breaks=["r", "f"]), ["drv", "r", "f"]),
        (p9.guides(fill=p9.guide_legend("G", reverse=True)), ["G", "r", "f", "4"]),
        (p9.guides(fill="none"), []),
        ([tt.scale_pattern_manual(["x", "o", "-"]), p9.labs(fill="D")], list("D4fr")),
    ],
)
def test_one_legend_follows_the_fill(added, expected):
    assert legend_texts(BARS + added) == expected


def test_each_key_has_the_pattern_of_its_level():
    plot = ggplot(STEPS, aes("x", "y", pattern="drv")) + SMALL
    plot += tt.geom_col_pattern(fill="white", pattern_color="red")
    plot += tt.scale_pattern_manual({"b": "vertical", "a": "horizontal"})
    figure, pixels = drawn(plot), render(plot, dpi=100)
    for text in (t for t in figure.findobj(Text) if t.get_text() in ("a", "b")):
        x, y = np.round(text.get_window_extent().get_points().mean(axis=0)).astype(int)
        is_ink = near(pixels[::-1][y - 7 : y + 8, x - 25 : x - 10], (255, 0, 0), 60)
        lines = is_ink.all(axis=int(text.get_text() == "a")).sum()
        assert lines >= 2


def test_the_default_order_differs_and_more_levels_get_a_warning():
    data = pd.DataFrame({"g": list("abcdefghij"), "y": 1})
    plot = ggplot(data, aes("g", "y", pattern="g")) + tt.geom_col_pattern() + SMALL
    names = list(layer_data(plot)[0].pattern)
    assert names[0] == "none" and len(set(names[:9])) == 9
    assert abs(names.index("stripe") - names.index("backstripe")) > 1
    with warnings_seen() as seen:
        drawn(plot)
    assert "10 levels have only 9 patterns" in seen[0]


def test_a_stock_geom_ignores_a_mapped_pattern():
    plot = ggplot(mpg, aes("drv")) + p9.geom_bar() + SMALL
    assert saved(plot + aes(pattern="drv")) == saved(plot)


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: tt.geom_bar_pattern(pattern="stripes"), "'stripes'.*mean 'stripe'"),
        (lambda: tt.geom_bar_pattern(pattern_spacing=0.05), "pattern_spacing=0.05"),
        (lambda: tt.geom_bar_pattern(pattern_size="thin"), "pattern_size='thin'"),
        (lambda: tt.geom_bar_pattern(pattern_colour="blak"), "pattern_color.*'blak'"),
        (lambda: tt.geom_bar_pattern(aes(pattern_size="x")), "cannot be mapped"),
        (lambda: tt.scale_pattern_manual(["none", "dots"]), "'dots' is not a pattern"),
        (lambda: tt.scale_pattern_manual("stripe"), "List some"),
        (
            lambda: saved(
                ggplot(STEPS, aes("x", "y", pattern="y")) + tt.geom_col_pattern()
            ),
            "factor",
        ),
    ],
)
def test_bad_input_is_named(make, words):
    with pytest.raises(Exception, match=words):
        make()


def test_each_save_is_the_same():
    plot = (
        ggplot(mpg, aes("drv", fill="class", pattern="class")) + tt.geom_bar_pattern()
    )
    assert len({saved(plot + SMALL) for _ in range(3)}) == 1


def test_the_other_layers_are_grouped_by_a_pattern_too_unless_they_map_a_group():
    plot = ggplot(mpg, aes("drv", "hwy", pattern="factor(year)")) + SMALL
    mean = {"fun_data": "mean_se", "position": p9.position_dodge(0.9)}
    plot += p9.stat_summary(geom="col_pattern", **mean)
    plot += p9.stat_summary(geom="errorbar", **mean)
    plot += p9.stat_summary(aes(group=1), geom="line", fun_y=np.mean)
    bars, intervals, line = layer_data(plot)
    means = sorted(mpg.groupby(["drv", "year"], observed=True).hwy.mean())
    assert sorted(bars.y) == sorted(intervals.y) == pytest.approx(means)
    assert len(line) == 3


def test_missing_values_differ_from_the_first_level():
    data = STEPS.assign(drv=["a", "a", None, "b", "b", None])
    plot = ggplot(data, aes("x", "y", pattern="drv")) + tt.geom_col_pattern() + SMALL
    assert layer_data(plot)[0].pattern.nunique() == 3


def test_a_shared_legend_keeps_its_override_aes():
    plot = ggplot(mpg[::3], aes("year", fill="drv", pattern="drv")) + SMALL
    plot += p9.guides(fill=p9.guide_legend(override_aes={"alpha": 1}))
    pixels = render(plot + tt.geom_bar_pattern(alpha=0.2))
    assert near(pixels, rgb("#F8766D"), 2).sum() > 400


@pytest.mark.parametrize(("options", "count"), [({}, 1), ({"color": "black"}, 0)])
def test_a_level_with_no_fill_outline_or_pattern_gets_a_warning(options, count):
    bars = tt.geom_col_pattern(
        p9.aes("x", "y", pattern="factor(x)"), xy([1, 2], 1)[1], fill="none", **options
    )
    with warnings_seen() as seen:
        (p9.ggplot() + bars).draw()
    assert sum("do not show" in text for text in seen) == count
