"""Each dual geom draws where its stock twin does, whatever the rest of the plot."""

import copy
import pickle
import re

import geopandas
import numpy as np
import pandas as pd
import plotnine as p9
import polars as pl
import pytest
import shapely
from plotnine import aes
from plotnine.data import faithfuld

import plotnine_twotone as tt
from tests.helpers import coord_page, render, saved, strays, warnings_seen

INK = "#FF0000"
FRAME = pd.DataFrame(
    {
        "x": [1.0, 3, 2, 6, 8, 1.5, 4, 5, 7, 9],
        "y": [2.0, 7, 4, 9, 3, 8, 1, 5, 2.5, 6],
        "xend": [4.0, 5, 8, 7, 9, 3, 6, 9, 8, 10],
        "yend": [3.0, 9, 6, 10, 7, 10, 2, 9, 4, 8],
        "g": list("aaaaabbbbb"),
    }
)
SEGMENT = aes("x", "y", xend="xend", yend="yend")
GROUPS = aes("x", "y", group="g")
RANGES = aes("x", ymin="y", ymax="yend")
# name: stock geom, mapping, arguments of both, arguments of the dual
TWINS = {
    "segment": ("segment", SEGMENT, {}, {}),
    "curve": ("segment", SEGMENT, {}, {"curvature": 0}),
    "path": ("path", GROUPS, {}, {}),
    "line": ("line", GROUPS, {}, {}),
    "step": ("step", GROUPS, {}, {}),
    "hline": ("hline", aes(yintercept="y"), {}, {}),
    "vline": ("vline", aes(xintercept="x"), {}, {}),
    "abline": ("abline", aes(intercept="k", slope="k / 4"), {}, {}),
    "smooth": ("smooth", GROUPS, {"method": "lm"}, {}),
    "lm": ("smooth", GROUPS, {"method": "lm", "se": False}, {}),
    "rect": (
        "rect",
        aes(xmin="x", xmax="xend", ymin="y", ymax="yend"),
        {"fill": None},
        {},
    ),
    "polygon": ("polygon", GROUPS, {"fill": None}, {}),
    "point": ("point", GROUPS, {}, {"rim": 0.2}),
    "errorbar": ("errorbar", RANGES, {}, {}),
    "errorbarh": ("errorbarh", aes(y="y", xmin="x", xmax="xend"), {}, {}),
    "linerange": ("linerange", RANGES, {}, {}),
    "pointrange": ("pointrange", aes(**RANGES, y="y"), {}, {"rim": 0.2}),
    "spoke": ("spoke", aes("x", "y", angle="k", radius="k / 2"), {}, {}),
}
FRAME["k"] = FRAME.y / 3
NUMBERS = ["x", "y", "xend", "yend"]
DAYS = {
    c: pd.Timestamp("2020-01-01") + pd.to_timedelta(FRAME[c], "D")
    for c in ("x", "xend")
}
LETTERS = {c: [chr(97 + int(v)) for v in FRAME[c]] for c in ("x", "xend")}


def case(*parts, data=FRAME, layer=None, skip=""):
    return parts, data, layer or {}, skip.split()


CASES = {
    "plain": case(),
    "wrap": case(p9.facet_wrap("g", scales="free")),
    "grid": case(p9.facet_grid("g", "x > 3.5")),
    "layer lacks the facet": case(
        p9.facet_wrap("h"), data=FRAME.assign(h=[0, 1] * 5), layer={"data": FRAME}
    ),
    "log": case(p9.scale_x_log10(), p9.scale_y_log10()),
    "reversed": case(p9.scale_x_reverse(), p9.scale_y_reverse()),
    "dates": case(data=FRAME.assign(**DAYS), skip="abline"),
    "discrete": case(data=FRAME.assign(**LETTERS)),
    "limits": case(p9.xlim(1.2, 8.5), p9.ylim(0, 8.5)),
    "infinite ends": case(
        data=FRAME.assign(yend=np.inf, x=FRAME.x.replace({1: -np.inf, 9: np.inf}))
    ),
    "flip": case(p9.coord_flip()),
    "fixed": case(p9.coord_fixed(0.4)),
    # There plotnine 0.15 joins all shapes into one polygon.
    "trans": case(
        p9.coord_trans(x="log10"),
        skip="" if hasattr(p9, "coord_polar") else "rect polygon",
    ),
    "zoom": case(p9.coord_cartesian(xlim=(3, 6), ylim=(3, 7))),
    "nudge": case(layer={"position": p9.position_nudge(0.5, -1)}),
    "jitter": case(
        layer={"position": p9.position_jitter(0.4, 0.4, random_state=1)},
        skip="hline vline abline rect errorbar errorbarh linerange",
    ),
    "any index": case(data=FRAME.set_axis([5, 5, 3, 9, 0, 1, 1, 7, 2, 2])),
    "nullable": case(
        data=FRAME.astype(dict.fromkeys(NUMBERS, "Float64") | {"g": "category"}),
    ),
    "arrow": case(data=FRAME.convert_dtypes(dtype_backend="pyarrow")),
    "polars": case(data=pl.from_pandas(FRAME)),
    "callable": case(layer={"data": lambda d: d[d.g == "a"]}),
    "empty": case(layer={"data": FRAME[:0]}),
    "one row": case(layer={"data": FRAME[:1]}),
    "missing": case(data=FRAME.assign(y=FRAME.y.replace({2: np.nan, 5: np.nan}))),
    # Stock paths miscount these rows; see test_a_path_of_missing_values.
    "all missing": case(layer={"data": FRAME.assign(y=np.nan)}, skip="path line step"),
    "one place": case(layer={"data": FRAME.assign(x=5.0, y=5.0, xend=5.0, yend=5.0)}),
    "tiny": case(data=FRAME.assign(**FRAME[NUMBERS] * 1e-12), skip="abline"),
    "huge": case(data=FRAME.assign(**FRAME[NUMBERS] * 1e12), skip="spoke"),
    "far outside": case(
        p9.coord_cartesian(xlim=(0, 10), ylim=(0, 10)),
        data=FRAME.assign(yend=1e5, y=FRAME.y.replace({9: 1e5})),
    ),
}
if hasattr(p9, "coord_polar"):
    CASES["polar"] = case(p9.coord_polar())
    CASES["polar y"] = case(p9.coord_polar(theta="y"))


PAIRS = [
    (name, setting)
    for setting in CASES
    for name in TWINS
    if name not in CASES[setting][-1]
]


def base(data=FRAME, mapping=None):
    return (
        p9.ggplot(data, mapping)
        + coord_page()
        + p9.theme_void()
        + p9.theme(figure_size=(3, 2.2), legend_position="none")
    )


def outcome(plot):
    with warnings_seen() as seen:
        pixels = render(plot, dpi=80)
    ink = (pixels[..., 0] - pixels[..., 1]) > 60
    return ink, pixels, {re.sub(r"^\w+ ?: ", "", message) for message in seen}


def assert_alike(stock, dual, empty=False):
    (expected, stock_pixels, stock_warnings), (ink, pixels, warned) = map(
        outcome, (stock, dual)
    )
    assert empty or expected.sum() > 20
    assert strays(ink, expected, 2.3) == strays(expected, ink, 2.3) == 0
    changed = np.abs(pixels - stock_pixels).max(axis=-1) > 25
    assert strays(changed, expected, 3) < 5  # bands and fills
    assert warned <= stock_warnings
    assert {w for w in stock_warnings if "Removed" in w} <= warned


@pytest.mark.sampled
@pytest.mark.parametrize(("name", "setting"), PAIRS)
def test_dual_draws_where_stock_does(name, setting):
    stock, mapping, shared, own = TWINS[name]
    parts, data, layer, _ = CASES[setting]
    plot = base(data) + p9.geom_blank(aes("x", "y")) + list(parts)
    shared = shared | layer | {"size": 1}
    # Some releases cannot fit a stock line to extension types.
    if name == "smooth" and setting in ("nullable", "arrow") and pd.__version__ < "3":
        pytest.skip("stat_smooth, which both use, fails here")
    as_floats = (
        {"data": FRAME} if name == "lm" and setting in ("nullable", "arrow") else {}
    )
    assert_alike(
        plot + getattr(p9, f"geom_{stock}")(mapping, color=INK, **shared, **as_floats),
        plot
        + getattr(tt, f"geom_{name}_dual")(
            mapping, color=INK, color1=INK, color2=INK, **shared, **own
        ),
        empty=setting in ("empty", "one row", "all missing", "one place")
        or name in ("abline", "hline", "vline"),
    )


CLOUD = pd.DataFrame(np.random.default_rng(0).normal(size=(80, 2)), columns=["x", "y"])
DISC = shapely.Point(0, 0).buffer(1)
OTHER_WAYS = {
    "density_2d": lambda s, **k: p9.stat_density_2d(
        aes("x", "y"), geom="path" + s, levels=3, **k
    ),
    "geom_density_2d": lambda s, **k: getattr(tt if s else p9, "geom_density_2d" + s)(
        aes("x", "y"), levels=3, **k
    ),
    "hull": lambda s, **k: p9.stat_hull(
        aes("x", "y"), geom="polygon" + s, fill=None, **k
    ),
    "map": lambda s, **k: getattr(tt if s else p9, "geom_map" + s)(
        data=geopandas.GeoDataFrame(geometry=[DISC.difference(DISC.buffer(-0.5))]),
        fill="cyan",
        **k,
    ),
    "ellipse": lambda s, **k: p9.stat_ellipse(
        aes("x", "y"), geom="path" + s, type="norm", **k
    ),
    "ecdf": lambda s, **k: p9.stat_ecdf(aes("x"), geom="step" + s, **k),
    "summary": lambda s, **k: p9.stat_summary(
        aes("round(x)", "y"), geom="line" + s, fun_y=np.mean, **k
    ),
    "smooth": lambda s, **k: p9.stat_smooth(
        aes("x", "y"), geom="smooth" + s, method="lm", **k
    ),
    "vh": lambda s, **k: p9.stat_identity(
        aes("x", "y"), CLOUD[:6], geom="step" + s, direction="vh", **k
    ),
    "mid": lambda s, **k: p9.stat_identity(
        aes("x", "y"), CLOUD[:6], geom="step" + s, direction="mid", **k
    ),
    "dodge": lambda s, **k: p9.stat_identity(
        aes("round(x)", "y", group="g"),
        FRAME,
        geom="line" + s,
        position=p9.position_dodge(0.8),
        **k,
    ),
    "stack": lambda s, **k: p9.stat_identity(
        aes("x", "y", group="g"),
        FRAME.assign(x=[*range(5)] * 2),
        geom="line" + s,
        position="stack",
        **k,
    ),
    "annotate segment": lambda s, **k: p9.annotate(
        "segment" + s, x=[0, 1], y=0, xend=2, yend=[1, 3], **k
    ),
    "annotate rect": lambda s, **k: p9.annotate(
        "rect" + s, xmin=0, ymin=0, xmax=2, ymax=1, fill="cyan", alpha=0.3, **k
    ),
}

if hasattr(p9, "geom_contour"):
    OTHER_WAYS["contour"] = lambda s, **k: getattr(tt if s else p9, "geom_contour" + s)(
        aes("waiting", "eruptions", z="density"), faithfuld, bins=3, **k
    )


@pytest.mark.parametrize("way", OTHER_WAYS)
def test_stats_and_annotate_take_dual_geoms(way):
    make = OTHER_WAYS[way]
    assert_alike(
        base(CLOUD) + make("", color=INK, size=1),
        base(CLOUD) + make("_dual", colour1=INK, colour2=INK, size=1),
    )


@pytest.mark.parametrize(
    "geom", [tt.geom_path_dual, tt.geom_line_dual, tt.geom_step_dual]
)
def test_a_path_of_missing_values(geom):
    ink, _, warned = outcome(base(FRAME.assign(y=np.nan)) + geom(GROUPS, color1=INK))
    assert not ink.any()
    assert "Removed 10 rows containing missing values." in warned


def test_compositions():
    stock = base() + p9.geom_path(GROUPS, color=INK, size=1)
    dual = base() + tt.geom_path_dual(GROUPS, color1=INK, color2=INK, size=1)
    assert_alike(*((p | (p + p9.coord_flip())) for p in (stock, dual)))


@pytest.mark.parametrize("aesthetic", ["size='y'", "alpha='g'", "linetype='g'"])
def test_mapped_aesthetics_go_through_their_scales(aesthetic):
    name, column = aesthetic.replace("'", "").split("=")
    plot = base(mapping=aes(**SEGMENT, **{name: column})) + p9.scale_alpha_manual(
        [0.6, 1]
    )
    width = {} if name == "size" else {"size": 1}
    assert_alike(
        plot + p9.geom_segment(color=INK, **width),
        plot + tt.geom_segment_dual(color1=INK, color2=INK, **width),
    )


@pytest.mark.sampled(most=5)
@pytest.mark.parametrize("name", TWINS)
def test_plots_can_be_copied_and_saved_again_at_another_size(name):
    stock, mapping, shared, own = TWINS[name]
    data = FRAME.copy()
    layer = getattr(tt, f"geom_{name}_dual")(
        mapping, color1=["red"] * 10, **shared, **own
    )
    plot = base(data) + p9.geom_blank(aes("x", "y")) + layer
    copied = pickle.loads(pickle.dumps(copy.deepcopy(plot)))
    saved(plot, width=5, height=1)
    assert saved(plot) == saved(copied)
    assert isinstance(layer, getattr(p9, f"geom_{stock}"))
    pd.testing.assert_frame_equal(data, FRAME)


STOCK_OF = {
    name: name.rpartition("_")[0] for name in tt.__all__ if name != "geom_line_label"
}


@pytest.mark.parametrize(
    "name", [n for n, s in STOCK_OF.items() if s[:5] == "geom_" and hasattr(p9, s)]
)
def test_a_twin_takes_and_needs_what_its_stock_geom_does(name):
    ours, stock = getattr(tt, name), getattr(p9, STOCK_OF[name])
    assert ours.aesthetics() >= stock.aesthetics()
    assert set(ours.DEFAULT_PARAMS) >= set(stock.DEFAULT_PARAMS)
    assert ours.REQUIRED_AES == stock.REQUIRED_AES
    assert ours.NON_MISSING_AES == stock.NON_MISSING_AES


@pytest.mark.parametrize("y", [{"y": 5}, {"y": [np.nan, *range(9)]}], ids=str)
def test_the_y_of_a_pointrange_can_be_set_or_missing(y):
    plot = base(FRAME.assign(**y), aes("x", ymin=0, ymax=10)) + p9.ylim(0, 10)
    given = y if y["y"] == 5 else {"mapping": aes(y="y")}
    both = {"color": INK, "size": 1, **given}
    assert_alike(
        plot + p9.geom_pointrange(**both),
        plot + tt.geom_pointrange_dual(color1=INK, color2=INK, rim=0.2, **both),
    )


@pytest.mark.sampled(most=2)
@pytest.mark.parametrize("name", TWINS)
def test_raster_leaves_no_part_of_a_layer_as_vectors(name):
    _, mapping, shared, own = TWINS[name]
    plot = base() + p9.geom_blank(aes("x", "y"))
    layer = getattr(tt, f"geom_{name}_dual")(mapping, raster=True, **shared, **own)
    blank, svg = saved(plot, "svg"), saved(plot + layer, "svg")
    assert b"<image" in svg and svg.count(b"<path") == blank.count(b"<path")
