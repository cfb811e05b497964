"""What `check_figure` fails and passes, and that following its advice works."""

import re

import plotnine as p9
import pytest
from plotnine import aes, element_rect, element_text, ggplot, theme
from plotnine.data import mpg, mtcars

import plotnine_twotone as tt
from tests.checks.by_hand import followed
from tests.checks.scenes import advised, failures
from tests.checks.stock import FEW, STOCK, XY
from tests.helpers import (
    WHITE,
    differences_with,
    page,
    ratio,
    rgb,
    saved,
    xy,
)

POINTS = XY + p9.geom_point()
THREE = ggplot(mtcars, aes("wt", "mpg", color="factor(cyl)"))
BARS = ggplot(mpg, aes("drv", fill="drv")) + p9.theme_bw()
LONG = "A title that goes on for rather longer than the page has room for, at its size"


def texts(x, y, label, layer=p9.geom_text, **options):
    _, data = xy(x, y, t=label)
    return layer(aes("x", "y", label="t"), data, **options)


@pytest.mark.sampled(most=7)
@pytest.mark.parametrize("name", STOCK)
@pytest.mark.parametrize("look", ["gray", "bw", "minimal", "classic"])
def test_each_stock_geom_passes(name, look):
    table = tt.check_figure(STOCK[name] + getattr(p9, f"theme_{look}")())
    is_background = name in ("bin_2d", "blank", "raster", "tile")
    assert list(table[~table.passes].check) == (["empty"] if name == "blank" else [])
    assert table.what.str.contains(f"geom_{name}").any() != is_background


def test_the_table():
    plot = POINTS + theme(axis_text_y=element_text(color="#BBBBBB", size=4))
    before = saved(plot)
    table = tt.check_figure(plot)
    assert list(table) == [
        "check",
        "what",
        "value",
        "required",
        "passes",
        "advice",
        "severity",
        "where",
        "box",
    ]
    assert table.iloc[:2, :5].to_numpy().tolist() == [
        [
            "contrast",
            "axis_text_y",
            pytest.approx(ratio([0xBB] * 3, WHITE)),
            4.5,
            False,
        ],
        ["size", "axis_text_y", 4, 5, False],
    ]
    assert table.passes[2:].all() and (table.advice[2:] == "").all()
    assert list(table.severity[:3]) == ["serious", "serious", ""]
    assert saved(plot) == before


def on(fill, element="plot_background"):
    return theme(**{element: element_rect(fill=fill)})


def cars(count, width=6.4):
    plot = ggplot(mtcars[:count], aes("name", "mpg")) + p9.geom_col()
    return plot + theme(figure_size=(width, 4.8))


KEYED = XY + p9.geom_point(aes(shape="t"))
ENDS = XY + p9.geom_line() + p9.geom_text(aes(label="t * 20"), FEW[3:], ha="left")
SIZED = XY + p9.geom_text(aes(label="t", size="y"))
# The plot, the check that it fails, and what is named.
FAULTS = {
    "white on white": (
        POINTS + theme(axis_text_x=element_text(color="w")),
        "contrast",
        "axis_text_x",
    ),
    "dark page": (POINTS + on("#111111"), "contrast", "axis_title_y"),
    "faded title": (
        POINTS + theme(axis_title=element_text(alpha=0.2)),
        "contrast",
        "axis_title_x",
    ),
    "strip": (
        POINTS + p9.facet_wrap("t") + on("navy", "strip_background"),
        "contrast",
        "strip_text_x",
    ),
    "legend": (KEYED + on("#222222", "legend_background"), "contrast", "legend_text"),
    "colour bar": (
        XY + p9.geom_tile(aes(fill="y")) + on("k", "legend_background"),
        "contrast",
        "legend_title",
    ),
    "line": (XY + p9.geom_line(color="#E6E6E6"), "contrast", "layer 0 (geom_line)"),
    "pale bars": (XY + p9.geom_col(fill="#E5E5E5"), "contrast", "layer 0 (geom_col)"),
    "white area": (
        XY + p9.geom_area(fill="w") + p9.theme_bw(),
        "contrast",
        "geom_area",
    ),
    "pale level": (
        BARS + p9.geom_bar() + p9.scale_fill_brewer("seq"),
        "contrast",
        "geom_bar",
    ),
    "pale end of a scale": (
        XY + p9.geom_col(aes(fill="y")) + p9.scale_fill_cmap("Greys"),
        "contrast",
        "geom_col",
    ),
    "red and green": (THREE + p9.geom_line(), "distinct", "color: '4' and '6'"),
    "stacked fills": (
        BARS + p9.geom_bar(aes("class")),
        "distinct",
        "fill: '4' and 'f'",
    ),
    "one colour twice": (
        THREE + p9.geom_point() + p9.scale_color_manual(["red", "blue", "red"]),
        "distinct",
        "'4' and '8'",
    ),
    "many series": (
        ggplot(mpg, aes("displ", "hwy", color="class")) + p9.geom_point(),
        "distinct",
        "color",
    ),
    "labels": (page("w") + texts([90, 110], [100, 103], "Label"), "overlap", "layer 0"),
    "two layers": (
        page("w") + texts([90], 100, "One") + texts([99], 100, "Two"),
        "overlap",
        "layer 0",
    ),
    "a box on a label": (
        page("w") + texts(100, [100, 111], "Label", p9.geom_label),
        "overlap",
        "layer 0",
    ),
    "long ticks": (cars(8), "overlap", "axis_text_x"),
    "many ticks": (cars(32, 5), "overlap", "axis_text_x"),
    "far too many ticks": (cars(32, 3), "overlap", "axis_text_x"),
    "ticks up the side": (
        cars(32) + p9.coord_flip() + theme(figure_size=(5, 2.5)),
        "overlap",
        "axis_text_y",
    ),
    "strips": (POINTS + p9.facet_wrap("t * 30", nrow=1), "overlap", "strip_text_x"),
    "wholly cut": (
        XY
        + p9.geom_text(aes(label="t"), va="bottom")
        + p9.scale_y_continuous(expand=(0, 0)),
        "cropped",
        "layer 0",
    ),
    "line end": (ENDS, "cropped", "layer 1"),
    "on a log scale": (ENDS + p9.scale_x_log10(), "cropped", "layer 1"),
    "flipped": (
        XY
        + p9.geom_col()
        + p9.geom_text(aes(label="t * 9"), ha="left")
        + p9.coord_flip(),
        "cropped",
        "layer 1",
    ),
    "fixed limits": (page("w") + texts([195], 100, "Label"), "cropped", "layer 0"),
    "title": (POINTS + p9.labs(title=LONG), "cropped", "plot_title"),
    "very long title": (POINTS + p9.labs(title=2 * LONG), "cropped", "plot_title"),
    "wide legend": (
        XY + p9.geom_point(aes(shape="t * 25")) + theme(legend_position="top"),
        "cropped",
        "legend_text",
    ),
    "both sides and the top": (
        XY
        + p9.geom_text(aes(label="t * 25"), va="bottom", size=20)
        + p9.scale_y_continuous(expand=(0, 0.01)),
        "cropped",
        "layer 0",
    ),
    "a negative margin": (POINTS + theme(plot_margin=-0.02), "cropped", "axis_title_y"),
    "negative at both sides": (
        POINTS + theme(plot_margin_left=-0.15, plot_margin_right=-0.1),
        "cropped",
        "axis_text_x",
    ),
    "a title pushed off the page": (
        POINTS
        + p9.labs(title="Up")
        + theme(plot_title=element_text(margin={"t": -12})),
        "cropped",
        "plot_title",
    ),
    "a strip under the next": (
        POINTS + p9.facet_wrap("t.where(x > 1, t * 30)", nrow=1),
        "cropped",
        "strip_text_x",
    ),
    "small labels": (XY + p9.geom_text(aes(label="t"), size=3), "size", "layer 0"),
    "mapped size": (SIZED, "size", "layer 0"),
    "small ticks": (
        POINTS + theme(axis_text=element_text(size=4)),
        "size",
        "axis_text_y",
    ),
}


@pytest.mark.sampled(most=7)
@pytest.mark.parametrize("name", FAULTS)
def test_a_fault_is_found_and_following_the_advice_makes_its_row_pass(name):
    plot, check, what = FAULTS[name]
    found = advised(plot, check)
    row = found[found.what.str.contains(what, regex=False)].iloc[0]
    after = advised(followed(plot, row.what, row.advice), check)
    assert not after.what.str.contains(what, regex=False).any()


@pytest.mark.parametrize("panel", ["#EBEBEB", "#202020"])
def test_the_advised_palette_reads_on_the_panel_and_is_apart(panel):
    plot = ggplot(mpg, aes("displ", "hwy", color="class")) + p9.geom_point()
    advice = advised(plot + on(panel, "panel_background"), "distinct").advice.iloc[0]
    codes = re.findall("#[0-9A-F]{6}", advice)
    assert len(codes) == 7 and min(ratio(rgb(c), rgb(panel)) for c in codes) >= 3
    assert differences_with("deuteranomaly", codes).min() > 11.7


@pytest.mark.slow
def test_the_published_differences_and_the_choice_of_vision():
    assert failures(THREE + p9.geom_point(), "distinct").value.round().tolist() == [6]
    assert failures(THREE + p9.geom_point(), "distinct", vision="normal").empty
    assert len(failures(THREE + p9.geom_point(), "distinct", vision="greyscale")) == 3

    okabe_ito = [
        "#E69F00",
        "#56B4E9",
        "#009E73",
        "#F0E442",
        "#0072B2",
        "#D55E00",
        "#CC79A7",
    ]
    plot = ggplot(mpg, aes("displ", "hwy", color="class")) + p9.geom_point()
    table = tt.check_figure(plot + p9.scale_color_manual(okabe_ito))
    values = table[table.check == "distinct"].value
    assert len(values) == 21 and values.min() == pytest.approx(11.6, abs=0.1)


BY_LAYER = XY + p9.geom_line(aes(color="'a'")) + p9.scale_color_manual(["r", "#F00A00"])
FINE = {
    "shape": THREE + p9.geom_line() + p9.geom_point(aes(shape="factor(cyl)")),
    "line type": THREE + p9.geom_line(aes(linetype="cyl.astype(str)")),
    "facet": THREE + p9.geom_point() + p9.facet_wrap("cyl > 4"),
    "axis": BARS + p9.geom_bar(),
    "numeric axis": THREE + p9.geom_boxplot(aes("cyl")),
    "set line type": BY_LAYER
    + p9.geom_line(aes(y="y + 1", color="'b'"), linetype="dashed"),
    "line and points": BY_LAYER + p9.geom_point(aes(color="'b'")),
    "highlight": THREE + p9.geom_point() + tt.scale_color_highlight([4]),
    "continuous": THREE + p9.geom_point(aes(color="hp")),
}


@pytest.mark.sampled(most=3)
@pytest.mark.parametrize("name", FINE)
def test_colours_may_be_alike_if_something_else_tells_series_apart(name):
    assert failures(FINE[name], "distinct").empty


@pytest.mark.parametrize(
    "layers",
    [
        [texts([80, 90], [100, 110], "Slanting", angle=-45)],
        [texts([100, 100], 100, "Repeated")],
        [texts([100], 100, "L", size=60), texts([108], 110, "in")],
        [texts([-50, 100], 100, "Beyond the view")],
        [texts([100, 102], 100, ["One", "Two"], tt.geom_text_contrast, repel=True)],
    ],
    ids=["slanting", "repeated", "boxes but not letters", "out of view", "repelled"],
)
def test_texts_that_read_raise_no_alarm(layers):
    found = failures(page("white") + layers)
    assert found[found.check != "contrast"].empty


@pytest.mark.sampled(most=3)
@pytest.mark.parametrize(
    "layers",
    [
        [p9.geom_col(fill="#EBEBEB", color="gray")],
        [p9.geom_col(color="#EBEBEB")],
        [p9.geom_area(fill="white", color="black")],
        [p9.geom_ribbon(aes(ymin="y - 1", ymax="y + 1"), alpha=0.1)],
        [
            p9.geom_ribbon(aes(ymin="y - 1", ymax="y + 1"), fill="#DDDDDD"),
            p9.geom_line(),
        ],
        [
            p9.annotate("rect", xmin=1, xmax=2, ymin=2, ymax=5, alpha=0.1),
            p9.geom_point(),
        ],
        [p9.geom_tile(aes(fill="y")), p9.scale_fill_cmap("Greys")],
        [p9.geom_col(aes(fill="y > 3")), p9.scale_fill_manual(["none", "black"])],
    ],
    ids=[
        "outline",
        "separator",
        "area",
        "band",
        "opaque band",
        "zone",
        "tiles",
        "spacer",
    ],
)
def test_areas_that_show_or_are_background_pass(layers):
    assert failures(XY + layers, "contrast").empty


def test_strict_areas_apca_and_a_least_size():
    plot = XY + p9.geom_col(fill="#AAAAAA") + p9.theme_bw()
    assert failures(plot).empty and failures(plot, method="APCA").empty
    (value,) = failures(plot, required={"area": 3}).value
    assert value == pytest.approx(ratio([0xAA] * 3, WHITE))
    assert set(failures(plot, min_size=10).what) == {"axis_text_x", "axis_text_y"}


@pytest.mark.parametrize("dpi", [72, 300])
def test_a_composition_names_its_plots(dpi):
    size = theme(dpi=dpi, figure_size=(5, 2.5))
    hidden = POINTS + theme(axis_title_x=element_text(color="white"))
    found = failures((POINTS + size) | (hidden + size))
    assert list(found.what) == ["plot 1, axis_title_x"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"vision": ["normal", "cat"]}, "vision='cat'"),
        ({"vision": []}, "is empty"),
        ({"min_size": "big"}, "min_size='big'"),
        ({"required": {"bars": 3}}, "required='bars'"),
    ],
)
def test_bad_arguments(options, message):
    with pytest.raises(ValueError, match=message):
        tt.check_figure(POINTS, **options)


@pytest.mark.parametrize("dpi", [100, 300])
def test_what_lies_under_repelled_labels_is_counted_once(dpi):
    plot = page("w") + texts([50], 50, "Small", size=3) + theme(dpi=dpi)
    plot += texts([150], 150, "Far", tt.geom_text_contrast, repel=True)
    assert failures(plot + texts([52], 50, "Over"), "overlap").value.tolist() == [1, 1]
