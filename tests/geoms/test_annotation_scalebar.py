import io
import re

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
import tifffile
from plotnine import ggplot

from plotnine_twotone import annotation_image, annotation_scalebar, geom_hline_dual
from tests.helpers import (
    FORMATS,
    GREEN,
    TONES,
    drawn,
    labels,
    near,
    page,
    render,
    saved,
    warnings_seen,
)

pytestmark = pytest.mark.filterwarnings("ignore:.*the panel is stretched")
GREY = np.full((100, 200), 0.6)
IMAGE = ggplot() + annotation_image(GREY, pixel_size="0.5 µm")


def span(mask):
    return np.ptp(np.nonzero(mask)[1]) + 1


@pytest.mark.sampled
@pytest.mark.parametrize(
    ("kind", "dpi"), [("png", 50), ("png", 300), ("svg", 144), ("pdf", 144)]
)
@pytest.mark.parametrize(
    ("parts", "microns"),
    [
        ([], 100),
        ([p9.scale_x_reverse(), p9.scale_y_reverse()], 100),
        ([p9.coord_flip()], 200),
        ([p9.coord_cartesian(xlim=(-5, -3), expand=False)], 20),
    ],
)
def test_the_bar_is_its_length_to_a_pixel(parts, microns, kind, dpi):
    green = np.zeros((100, 200, 3)) + np.array([0, 1, 0])
    image = annotation_image(green, -7, 3, 0, 1, pixel_size=("0.5 µm", "2 µm"))
    plot = ggplot() + image + annotation_scalebar("15um", **TONES) + parts
    pixels = render(plot + p9.theme_void() + p9.theme(figure_size=(4, 3)), kind, dpi)
    across = span(pixels[..., 1] - pixels[..., 0] > 127)
    bar = span((pixels[..., 0] > 127) & (pixels[..., 1] < 128) & (pixels[..., 2] < 60))
    assert bar == pytest.approx(across * 15 / microns, abs=1.2)


@pytest.mark.parametrize(
    ("pixel_size", "options", "label"),
    [
        ("0.5 µm", {}, "20 µm"),
        ("0.012 µm", {}, "500 nm"),
        ("24 nm", {}, "1 µm"),
        ("100 ft", {}, "5000 ft"),
        ("0.5 µm", {"length": "0.05mm"}, "0.05 mm"),
        ("0.5 µm", {"unit": "mm"}, "0.02 mm"),
        ("1 ft", {"unit": "m"}, "10 m"),
        ("10 km", {"unit": "mi"}, "200 mi"),
        ("0.5 µm", {"label": "bar: {}"}, "bar: 20 µm"),
        ("0.5 µm", {"label": False}, None),
        (None, {"data_unit": "10 m"}, "500 m"),
        (None, {"data_unit": "px"}, "50 px"),
    ],
)
def test_lengths_and_labels(pixel_size, options, label):
    plot = ggplot() + annotation_image(GREY, pixel_size=pixel_size)
    assert labels(plot + annotation_scalebar(**options)) == [label] * bool(label)


@pytest.mark.sampled
@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize(("row", "column"), [(0, 0), (0, 1), (1, 0), (1, 1)])
def test_the_calmest_corner_of_the_image(row, column, kind):
    noise = np.random.default_rng(0).random((100, 200))
    noise[50 * row :, 100 * column :][:50, :100] = 0.1
    plot = ggplot() + annotation_image(noise, pixel_size="1 m") + p9.xlim(-200, 400)
    name = f"{('top', 'bottom')[row]} {('left', 'right')[column]}"
    auto, named = (
        drawn(plot + annotation_scalebar(location=w), kind).axes[0]
        for w in ("auto", name)
    )
    x, y = auto.texts[0].get_position()
    assert (x, y) == pytest.approx(named.texts[0].get_position())
    assert (x > 0.5, y < 0.5) == (column, row) and 0.3 < x < 0.7
    assert auto.texts[0].get_color()[:3] == (1, 1, 1)


def test_the_label_is_real_text():
    svg = saved(IMAGE + annotation_scalebar() + p9.theme(svg_usefonts=True), "svg")
    assert re.search(">20 µm</text>", svg.decode())


@pytest.mark.slow
def test_each_facet_has_its_own_bar():
    data = pd.DataFrame(
        {
            "g": list("abc"),
            "image": [GREY, GREY[:, :50], GREY],
            "size": ["1 nm", "1 m", "5 µm"],
        }
    )
    plot = ggplot() + annotation_image("image", data=data, pixel_size="size")
    plot += p9.facet_wrap("g", scales="free")
    assert labels(plot + annotation_scalebar()) == ["50 nm", "10 m", "200 µm"]
    assert labels(plot + annotation_scalebar(data=data[1:2])) == ["10 m"]


def stored(**options):
    tifffile.imwrite(file := io.BytesIO(), np.full((100, 200), 9, "u1"), **options)
    return ggplot() + annotation_image(file)


def geo(*keys):
    directory = [1, 1, 0, len(keys), *(n for k, v in keys for n in (k, 0, 1, v))]
    return {
        "extratags": [
            (33550, "d", 3, (30, 30, 0)),
            (34735, "H", len(directory), directory),
        ]
    }


FEI = "[User]\r\nDate=1\r\n[Scan]\r\nPixelWidth=2.5e-009\r\nPixelHeight=2.5e-009\r\n"
ZEISS = "0\r\nAP_PIXEL_SIZE\r\nPixel Size = 9.8 nm\r\nAP_WIDTH\r\nWidth = 10 µm\r\n"


@pytest.mark.parametrize(
    ("options", "label"),
    [
        *(
            ({"imagej": True, "resolution": (4, 4), "metadata": {"unit": unit}}, label)
            for unit, label in (
                ("micron", "10 µm"),
                ("\\u00B5m", "10 µm"),
                ("nm", "10 nm"),
            )
        ),
        ({"ome": True, "metadata": {"PhysicalSizeX": 5, "PhysicalSizeY": 1}}, "200 µm"),
        (
            {"ome": True, "metadata": {"PhysicalSizeX": 5, "PhysicalSizeXUnit": "nm"}},
            "200 nm",
        ),
        ({"extratags": [(34682, "s", 0, FEI)], "resolution": (64, 64)}, "100 nm"),
        ({"extratags": [(34118, "s", 0, ZEISS.encode("latin-1"))]}, "2 µm"),
        (geo((1024, 1), (3072, 32633)), "1 km"),
        (geo((1024, 1), (3072, 2263), (3076, 9003)), "1000 ft"),
    ],
)
def test_stored_calibrations(options, label):
    assert labels(stored(**options) + annotation_scalebar()) == [label]


def test_doubtful_lengths_warn():
    with pytest.warns(UserWarning, match="does not say where on its map"):
        drawn(stored(**geo((1024, 1), (3072, 3857))) + annotation_scalebar())
    with pytest.warns(UserWarning, match="pixel size differs"):
        drawn(IMAGE + annotation_scalebar(data_unit="m"))


@pytest.mark.parametrize(
    ("plot", "options", "message"),
    [
        (
            stored(resolution=(300, 300), resolutionunit="inch"),
            {},
            "pixel_size.*data_unit",
        ),
        (stored(imagej=True, resolution=(4, 4)), {}, "pixel_size.*data_unit"),
        (stored(**geo((1024, 2))), {}, "degrees"),
        (stored(**geo((1024, 1), (3072, 2263))), {}, "what unit"),
        (IMAGE + annotation_image(GREY, pixel_size="1 m"), {}, "different scales"),
        (IMAGE, {"length": "1 mm"}, "longer than the view, which is 110 µm"),
        (IMAGE + p9.scale_x_sqrt(), {}, "x scale is not linear"),
        (
            ggplot() + p9.expand_limits(x=(1, 9), y=(1, 9)) + p9.scale_y_log10(),
            {"data_unit": "m"},
            "y scale is not linear",
        ),
        (ggplot() + p9.coord_trans(), {"data_unit": "m"}, "coord_trans"),
        (ggplot(), {"data_unit": "degrees"}, "is an angle"),
        (ggplot(), {"data_unit": "px", "length": "1 m"}, "cannot be converted"),
        (IMAGE, {"location": "middle"}, "location='middle'"),
    ],
)
def test_it_never_guesses(plot, options, message):
    with pytest.raises(ValueError, match=f"annotation_scalebar: .*{message}"):
        drawn(plot + annotation_scalebar(**options))


def bar_and_line(**options):
    """Return a column of pixels through a bar, and through a line in its place."""
    bar = annotation_scalebar(
        "100 m", "lower left", data_unit="m", label=False, **options
    )
    pixels = render(page() + bar)[:, 100]
    rows = np.flatnonzero(~near(pixels, GREEN, 0))
    width = 2.134 * options["linewidth"]
    line = geom_hline_dual(yintercept=8 + width / 2, **options)
    return pixels[rows], render(page() + line)[rows, 100]


@pytest.mark.parametrize(
    "options", [{}, {"color": "red"}, {"colour": "navy", "alpha": 0.5}], ids=str
)
def test_color_alpha_and_linewidth_are_those_of_a_line(options):
    bar, line = bar_and_line(linewidth=3, **options)
    assert len(bar) == 13 and near(bar, line, 3).all()


def test_the_label_fades_and_goes_with_its_bar():
    (label,) = drawn(IMAGE + annotation_scalebar(alpha=0.5)).axes[0].texts
    assert label.get_color() == (0, 0, 0, 0.5)
    assert labels(IMAGE + annotation_scalebar(color="none")) == []
    with pytest.raises(ValueError, match="size and linewidth are both given"):
        annotation_scalebar(size=1, linewidth=1)


def test_the_automatic_corner_is_not_under_a_legend():
    key = p9.geom_point(p9.aes([100], [50], shape=["A level"]))
    plot = IMAGE + key + annotation_scalebar()

    def side(position):
        (ax,) = drawn(plot + p9.theme(legend_position=position)).axes
        return ax.texts[0].get_position()[0] > 0.5

    assert side("right") and not side((0.97, 0.03))


@pytest.mark.parametrize(
    ("theme", "options", "expected"),
    [
        (p9.theme(), {}, 11),
        (p9.theme_void(base_size=20), {}, 20),
        (p9.theme(text=p9.element_text(size=7)), {}, 7),
        (p9.theme_bw(base_size=20), {"text_size": 11}, 11),
    ],
)
def test_the_label_follows_the_theme_unless_sized(theme, options, expected):
    plot = IMAGE + annotation_scalebar(**options) + theme
    assert plot.draw().axes[0].texts[0].get_fontsize() == expected


NOISE = np.random.default_rng(0).random((100, 200))
BUSY = annotation_image(NOISE, vmin=0, vmax=1, pixel_size="0.5 µm")
OVERLAY = annotation_image(GREY[::2, ::2], 0, 200, 0, 100, alpha=0.2)
BAR = annotation_scalebar()


def crop(edges=(120, 200, 0, 40), shape=(10, 20), **options):
    """Return a calm image, by default enlarged four times in the lower right."""
    return annotation_image(np.full(shape, 0.5), *edges, **options)


def placed(parts, kind="png"):
    """Return the label's text, its middle in data units, and the bar's warnings."""
    with warnings_seen() as seen:
        ax = drawn(ggplot() + parts, kind, dpi=50).axes[0]
    (label,) = ax.texts
    middle = (ax.transAxes - ax.transData).transform(label.get_position())
    return label.get_text(), np.abs(middle), sum("another scale" in m for m in seen)


@pytest.mark.parametrize(
    "parts",
    [
        [BUSY, crop(), BAR],
        [BUSY, BAR, crop()],
        [BUSY, crop(pixel_size="0.5 µm"), BAR],
        [BUSY, BAR, crop(pixel_size="0.5 µm")],
        [BUSY, crop(), OVERLAY, BAR],
        [BUSY, crop(shape=(40, 80)), BAR],  # enlarged by resampling
        [BUSY, crop(), BAR, p9.scale_x_reverse(), p9.scale_y_reverse()],
        [annotation_image(NOISE), crop(), annotation_scalebar(data_unit="0.5 µm")],
    ],
)
def test_the_bar_keeps_off_an_enlarged_crop(parts):
    text, (x, y), warned = placed(parts)
    assert text == "20 µm" and (x < 100 or y > 50) and not warned


@pytest.mark.parametrize(
    ("parts", "kind"),
    [
        ([BUSY, crop(), annotation_scalebar(location="lower right")], "png"),
        ([BUSY, annotation_scalebar(location="lower right"), crop()], "pdf"),
        ([BUSY, crop((0, 200, 0, 30)), crop((0, 200, 70, 100)), BAR], "pdf"),
        # Only the label reaches it.
        ([BUSY, crop((120, 200, 8, 40)), annotation_scalebar(location="br")], "png"),
    ],
)
def test_a_bar_on_another_scale_warns_once(parts, kind):
    assert placed(parts, kind)[2] == 1


@pytest.mark.parametrize(
    "other", [OVERLAY, crop(shape=(20, 40), pixel_size="1 µm")], ids=["mask", "tile"]
)
def test_an_image_of_the_same_scale_may_lie_under_the_bar(other):
    _, (x, y), warned = placed([BUSY, other, annotation_scalebar(location="br")])
    assert x > 120 and y < 40 and not warned


def test_the_bar_stays_on_a_crop_that_alone_is_calibrated():
    inset = crop((60, 140, 30, 70), pixel_size="0.5 µm")
    text, (x, y), warned = placed([annotation_image(NOISE), inset, BAR])
    assert text == "2 µm" and 60 < x < 140 and 30 < y < 70 and not warned


def test_a_panel_with_no_image_has_a_bar_only_if_the_axes_have_a_unit():
    images = pd.DataFrame({"g": ["a"], "image": [GREY]})
    plot = ggplot() + annotation_image("image", data=images, pixel_size="1 µm")
    plot += p9.geom_point(p9.aes("x", "x"), pd.DataFrame({"g": ["b"], "x": [50]}))
    plot += p9.facet_wrap("g")
    assert len(labels(plot + annotation_scalebar())) == 1
    assert len(labels(plot + annotation_scalebar(data_unit="µm"))) == 2
