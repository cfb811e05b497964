import io
import shutil

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
import xarray as xr
from PIL import Image, ImageSequence
from plotnine.animation import PlotnineAnimation
from scipy import ndimage

from plotnine_twotone import annotation_image
from tests.helpers import (
    BLUE,
    FORMATS,
    GREEN,
    RED,
    at,
    drawn,
    near,
    page,
    render,
    saved,
    warnings_seen,
)
from tests.imaging.scenes import cells as decoded_cells

YELLOW = (255, 255, 0)
QUARTERS = (
    np.array([[RED, GREEN], [BLUE, YELLOW]], np.uint8).repeat(20, 0).repeat(30, 1)
)
SPOTS = [(50, 150), (150, 150), (50, 50), (150, 50)]


def shown(image, kind="png", background="#FFFFFF", **options):
    pixels = render(
        page(background) + annotation_image(image, 0, 200, 0, 200, **options), kind
    )
    return [at(pixels, *spot) for spot in SPOTS]


@pytest.mark.sampled
@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("zoom", [1, 50])
def test_it_is_upright(kind, zoom):
    assert shown(QUARTERS.repeat(zoom, 0).repeat(zoom, 1), kind) == [
        RED,
        GREEN,
        BLUE,
        YELLOW,
    ]


@pytest.mark.parametrize(
    "image",
    [
        QUARTERS / 255,
        QUARTERS.astype(np.uint16) * 257,
        QUARTERS.tolist(),
        Image.fromarray(QUARTERS).convert("RGBA"),
        Image.fromarray(QUARTERS).quantize(4),
        Image.fromarray(QUARTERS).convert("CMYK"),
    ],
    ids=["float", "16-bit", "list", "RGBA", "palette", "CMYK"],
)
def test_colour_inputs(image):
    assert shown(image) == [RED, GREEN, BLUE, YELLOW]


@pytest.mark.parametrize(
    ("values", "options", "greys"),
    [
        (np.array([[10, 20], [30, 40]], np.uint8), {}, [10, 20, 30, 40]),
        (np.array([[1000, 2000], [3000, 4000]], np.uint16), {}, [0, 85, 170, 255]),
        (np.array([[0.2, 0.4], [0.6, np.nan]]), {}, [51, 102, 153, 255]),
        (
            np.array([[-5, 0], [10, 20]]),
            {"vmin": 0, "vmax": 10, "cmap": "gray_r"},
            [255, 255, 0, 0],
        ),
        (np.array([[True, False], [False, True]]), {}, [255, 0, 0, 255]),
    ],
)
def test_grey_inputs(values, options, greys):
    assert [color[0] for color in shown(values, **options)] == greys


def test_files(tmp_path):
    exif = Image.Exif()
    exif[0x0112] = 6  # turn clockwise to view
    Image.fromarray(np.rot90(QUARTERS)).save(tmp_path / "é.png", exif=exif)
    assert shown(tmp_path / "é.png") == [RED, GREEN, BLUE, YELLOW]
    for name in ("deep.png", "deep.tif"):
        Image.fromarray(np.array([[0, 300], [600, 900]], np.uint16)).save(
            tmp_path / name
        )
        assert [color[0] for color in shown(str(tmp_path / name))] == [0, 85, 170, 255]


def test_transparency():
    clear = np.dstack([QUARTERS, np.zeros((40, 60), np.uint8)])
    assert set(shown(clear, background="#000000")) == {(0, 0, 0)}
    assert near(shown(QUARTERS, background="#000000", alpha=0.5)[0], (128, 0, 0), 2)


def test_it_trains_the_scales_and_shows_in_every_facet():
    data = pd.DataFrame({"x": 5, "y": 5, "g": list("abc")})
    plot = (
        p9.ggplot(data, p9.aes("x", "y"))
        + p9.geom_blank()
        + annotation_image(QUARTERS)
        + p9.facet_wrap("g")
    )
    ax = drawn(plot + p9.coord_cartesian(expand=False)).axes[0]
    assert (ax.get_xlim(), ax.get_ylim()) == ((0, 60), (0, 40))
    assert ndimage.label(near(render(plot), RED))[1] == 3


@pytest.mark.parametrize(
    ("part", "under"),
    [
        (None, BLUE),
        (p9.scale_y_reverse(), RED),
        (p9.coord_flip(), BLUE),
        (p9.xlim(0, 20), BLUE),
    ],
)
def test_coordinates_land_on_the_right_spot(part, under):
    point = p9.annotate("point", x=10, y=10, color="magenta", size=3)
    pixels = render(p9.ggplot() + annotation_image(QUARTERS) + point + part)
    row, column = map(int, ndimage.center_of_mass(near(pixels, (255, 0, 255))))
    assert tuple(pixels[row + 20, column]) == under


def test_infinite_edges_fill_the_panel():
    pixels = render(
        page() + annotation_image(QUARTERS, -np.inf, np.inf, -np.inf, np.inf)
    )
    assert [at(pixels, *spot) for spot in SPOTS] == [RED, GREEN, BLUE, YELLOW]


@pytest.mark.parametrize(
    ("image", "options", "message"),
    [
        (np.zeros(5), {}, r"shape \(5,\)"),
        (np.zeros((0, 5)), {}, r"shape \(0, 5\)"),
        (np.broadcast_to(0, (20_000, 20_000)), {}, "limit is 80,000,000"),
        (QUARTERS, {"cmap": "gray"}, "cmap='gray'"),
        (QUARTERS * 10.0, {}, "0 to 2550"),
        ([[0.5]], {"cmap": "nope"}, "cmap='nope'"),
        ([[0.5]], {"vmin": 2, "vmax": 1}, "vmin=2"),
        ([[0.5]], {"xmin": 1, "xmax": 1}, "xmin=1 and xmax=1"),
        (__file__, {}, "cannot be read"),
    ],
)
def test_bad_input(image, options, message):
    with pytest.raises(ValueError, match=message):
        annotation_image(image, **options)


def test_a_missing_file():
    with pytest.raises(FileNotFoundError, match=r"image='nope\.png'"):
        annotation_image("nope.png")


@pytest.mark.parametrize("size", [700, 1500, 5000])
def test_thin_lines_keep_their_weight_when_reduced(size):
    lines = np.zeros((8, size), np.uint8)
    lines[:, size // 46 :: size // 23] = 255
    row = render(page() + annotation_image(lines, 0, 200, 0, 200))[200, :, 0]
    runs, count = ndimage.label(row)
    weights = ndimage.sum(row, runs, range(1, count + 1))
    assert count == 23
    assert weights == pytest.approx(255 * 400 / size, rel=0.15)


@pytest.mark.sampled
@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize(("name", "smooth"), [("auto", False), ("bilinear", True)])
def test_interpolation(name, smooth, kind):
    layer = annotation_image([[0.0, 1.0]], 0, 200, 0, 200, interpolation=name)
    assert (50 < at(render(page() + layer, kind), 85, 100)[0] < 200) == smooth


def test_origin_and_the_users_array():
    values = QUARTERS[::-1].copy()
    layer = annotation_image(values, 0, 200, 0, 200, origin="lower")
    values[:] = 0
    assert [at(render(page() + layer), *s) for s in SPOTS] == [RED, GREEN, BLUE, YELLOW]


@pytest.mark.sampled
@pytest.mark.parametrize("part", [None, p9.scale_y_reverse(), p9.coord_flip()])
@pytest.mark.parametrize("step", [1, -1])
@pytest.mark.parametrize("dims", [("y", "x"), ("x", "y")])
def test_an_xarrays_pixels_lie_at_their_coordinates(dims, step, part):
    grid = xr.DataArray(
        np.zeros((3, 4)),
        {"y": [10, 20, 30][::step], "x": [1, 2, 3, 4][::step]},
        ("y", "x"),
    )
    grid.loc[30, 2] = 1
    plot = p9.ggplot() + annotation_image(grid.transpose(*dims), cmap="winter") + part
    pixels = render(plot + p9.annotate("point", x=2, y=30, color="red"))
    spots = [ndimage.center_of_mass(near(pixels, c)) for c in (RED, (0, 255, 128))]
    assert np.abs(np.subtract(*spots)).max() < 1.5


def test_an_image_for_each_facet(tmp_path):
    Image.new("RGB", (6, 4), BLUE).save(tmp_path / "b.png")
    images = [QUARTERS[:20, :30], tmp_path / "b.png", None]
    data = pd.DataFrame({"g": list("bac"), "image": pd.Series(images, dtype=object)})
    plot = p9.ggplot() + annotation_image("image", data=data)
    plot += [p9.facet_wrap("g", scales="free"), p9.coord_cartesian(expand=False)]
    assert [ax.get_xlim() for ax in drawn(plot).axes] == [(0, 6), (0, 30)]
    blue, red = (np.nonzero(near(render(plot), color))[1] for color in (BLUE, RED))
    assert blue.max() < red.min()


def test_each_frame_of_an_animation_has_its_own_image(tmp_path):
    plots = [
        page() + annotation_image(np.full((1, 1), v), 0, 200, 0, 200)
        for v in (0.0, 1.0, 0.4)
    ]
    PlotnineAnimation(plots).save(tmp_path / "a.gif", writer="pillow")
    with Image.open(tmp_path / "a.gif") as gif:
        greys = [f.convert("L").getpixel((99, 99)) for f in ImageSequence.Iterator(gif)]
    assert greys == [0, 255, 102]


@pytest.mark.skipif(not shutil.which("gs"), reason="needs Ghostscript")
def test_missing_pixels_show_what_is_under_them_in_eps():
    plot = page() + annotation_image([[0.0, np.nan], [np.nan, 1.0]], 0, 200, 0, 200)
    pixels = np.asarray(Image.open(io.BytesIO(saved(plot, "eps"))))
    found = [at(pixels, *spot, dpi=72) for spot in SPOTS]
    assert found == [(0, 0, 0), GREEN, GREEN, (255, 255, 255)]


def test_uneven_coordinates_warn_and_a_wrong_column_is_named():
    with pytest.warns(UserWarning, match="unevenly spaced 'y'"):
        annotation_image(xr.DataArray(np.eye(3), {"y": [1, 2, 9], "x": [1, 2, 3]}))
    with pytest.raises(ValueError, match=r"image='path'.*\['file'\]"):
        annotation_image("path", data=pd.DataFrame({"file": ["a.png"]}))


def test_each_side_of_a_pixel_needs_a_physical_unit():
    with pytest.raises(ValueError, match="is no physical size"):
        annotation_image(np.eye(2), pixel_size=("2 µm", "1 px"))


def dimmed(factor):
    return np.linspace(0, 1000, 12).reshape(3, 4) * factor


@pytest.mark.parametrize(
    ("second", "options", "warns"),
    [
        (dimmed(0.1), {}, True),
        (dimmed(1) + 900, {}, True),
        (dimmed(0.1), {"vmin": 0, "vmax": "99%"}, True),
        (dimmed(0.9), {}, False),
        (dimmed(0.1), {"vmin": 0, "vmax": 1000}, False),
        (dimmed(0.1), {"show_legend": True}, False),
    ],
)
def test_images_that_stretch_very_different_ranges(second, options, warns):
    data = pd.DataFrame({"image": [dimmed(1), second], "f": ["treated", "control"]})
    with warnings_seen() as seen:
        layer = annotation_image("image", data=data, **options)
        drawn(p9.ggplot() + layer + p9.facet_wrap("f"))
    assert ["Give vmin and vmax" in message for message in seen] == [True] * warns


def test_ranges_are_compared_between_the_layers_of_different_facets():
    layers = [
        annotation_image(dimmed(factor), data=pd.DataFrame({"f": [factor]}))
        for factor in (1, 0.1)
    ]
    with pytest.warns(UserWarning, match="one 0 to 1000 and another 0 to 100,"):
        drawn(p9.ggplot() + layers + p9.facet_wrap("f"))


@pytest.mark.parametrize("kind", ["grey", "missing", "rgba"])
def test_the_decoded_pixels_are_drawn_as_they_are(kind):
    values = np.random.default_rng(0).random((3, 4, 4) if kind == "rgba" else (3, 4))
    values[0, 0] = np.nan if kind == "missing" else 0
    layer = annotation_image(values, 0, 60, 0, 60, interpolation="nearest")
    found = render(page(width=60, height=60) + layer)[20::40, 15::30]
    assert np.abs(found - decoded_cells(values)).max() <= 1
