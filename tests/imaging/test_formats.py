"""Files as instruments write them, compared with the arrays that went in."""

import io
import struct
import zlib

import numpy as np
import pytest
import tifffile
from PIL import Image, ImageCms, ImageOps

from plotnine_twotone import annotation_image
from tests.helpers import GREEN
from tests.imaging.scenes import RAMP, assert_shows, cells, tiff

HOLE = np.arange(12).reshape(3, 4) == 1
COLOUR = np.dstack([RAMP, 1 - RAMP, 0 * RAMP])


def by_pillow(image, kind, **options):
    image.save(file := io.BytesIO(), kind, **options)
    return file


def png(values, depth, kind, **chunks):
    """Write a PNG by hand, since Pillow cannot write most depths."""
    height, width = values.shape[:2]
    bits = (values.reshape(height, -1, 1).astype(int) >> np.arange(depth)[::-1]) & 1
    rows = np.packbits(bits.reshape(height, -1), axis=1)
    parts = {"IHDR": struct.pack(">IIBBBBB", width, height, depth, kind, 0, 0, 0)}
    parts |= chunks | {
        "IDAT": zlib.compress(np.insert(rows, 0, 0, 1).tobytes()),
        "IEND": b"",
    }
    content = b"\x89PNG\r\n\x1a\n"
    for name, data in parts.items():
        body = name.encode() + data
        content += (
            struct.pack(">I", len(data)) + body + struct.pack(">I", zlib.crc32(body))
        )
    return io.BytesIO(content)


@pytest.mark.parametrize("seed", range(40))
def test_a_sweep_of_tiff_layouts(seed):
    rng = np.random.default_rng(seed)

    def one_of(*options):
        return options[rng.integers(len(options))]

    reading = one_of("minisblack", "miniswhite", "rgb")
    unit = rng.random((19, 21, 3) if reading == "rgb" else (19, 21))
    unit.flat[:2] = 0, 1
    types = ["u1", "u2", "u4", "f2", "f4", "f8"] + ["i1", "i2", "i4"] * (
        reading != "rgb"
    )
    dtype = np.dtype(one_of(*types))
    stored = unit
    if dtype.kind != "f":
        low, high = np.iinfo(dtype).min, np.iinfo(dtype).max
        stored = (low + unit * (float(high) - low)).round()
    planar = reading == "rgb" and one_of(False, True)
    compression, orientation = one_of(None, "zlib", "lzma"), one_of(*range(1, 9))
    file = tiff(
        (np.moveaxis(stored, -1, 0) if planar else stored).astype(dtype),
        photometric=reading,
        planarconfig="separate" if planar else None,
        byteorder=one_of("<", ">"),
        bigtiff=one_of(False, True),
        compression=compression,
        predictor=bool(compression) and dtype.kind != "f" and one_of(False, True),
        extratags=[(274, "H", 1, orientation)],
        **one_of({"tile": (16, 16)}, {"rowsperstrip": 5}, {}),
    )
    expected = Image.fromarray((unit * 255).round().astype(np.uint8))
    expected.getexif()[274] = orientation
    expected = np.asarray(ImageOps.exif_transpose(expected)) / 255
    found = cells(file, expected.shape[:2])
    assert_shows(found, 1 - expected if reading == "miniswhite" else expected)


@pytest.mark.parametrize(
    ("mode", "kind", "options"),
    [
        *(
            (
                mode,
                "TIFF",
                {"compression": "tiff_lzw", "tiffinfo": {317: predictor, 278: 7}},
            )
            for mode, predictor in (
                ("L", 1),
                ("RGB", 2),
                ("I;16", 2),
                ("F", 3),
                ("P", 1),
            )
        ),
        *(
            (mode, "TIFF", {"compression": "jpeg", "quality": 98})
            for mode in ("L", "RGB", "YCbCr")
        ),
        *(
            ("1", "TIFF", {"compression": codec})
            for codec in ("group3", "group4", "tiff_lzw")
        ),
        *(
            (mode, "TIFF", {})
            for mode in ("1", "LA", "RGBA", "CMYK", "YCbCr", "LAB", "P")
        ),
        *((mode, "PNG", {}) for mode in ("1", "L", "P", "RGBA", "I;16")),
        ("CMYK", "JPEG", {"quality": 98}),
        ("P", "GIF", {}),
        ("RGB", "BMP", {}),
    ],
    ids=str,
)
def test_files_that_pillow_writes(mode, kind, options):
    y, x = np.mgrid[0:1:20j, 0:1:15j]
    source = Image.fromarray((np.dstack([x, y, 1 - x]) * 200 + 30).astype(np.uint8))
    if mode in ("I;16", "F"):
        image, expected = (
            Image.fromarray((x * 60000).astype({"F": "f4"}.get(mode, "u2"))),
            x,
        )
    elif mode == "LAB":
        profiles = map(ImageCms.createProfile, ("sRGB", "LAB"))
        image = ImageCms.buildTransform(*profiles, "RGB", "LAB").apply(source)
        expected = np.asarray(source) / 255
    else:
        image = source.convert(mode)
        expected = np.asarray(image.convert("RGB")) / 255
    lossy = "quality" in options or mode == "YCbCr"
    found = cells(by_pillow(image, kind, **options), (20, 15))
    assert_shows(found, expected, 20 if mode == "LAB" else 9 if lossy else 1)


@pytest.mark.parametrize(
    "source",
    [
        lambda: tiff(
            np.where(HOLE, -9999, RAMP * 50).astype("f4"),
            extratags=[(42113, "s", 0, "-9999")],
        ),
        lambda: tiff(
            np.where(HOLE, 7, RAMP * 255).round().astype("u1"),
            extratags=[(42113, "s", 0, "7")],
        ),
        lambda: tiff(
            np.where(HOLE, np.finfo("f4").min, RAMP * 9).astype("f4"),
            extratags=[(42113, "s", 0, "-3.40282e+38")],
        ),
        lambda: png(
            np.where(HOLE, 60000, RAMP * 1100).round(),
            16,
            0,
            tRNS=struct.pack(">H", 60000),
        ),
        lambda: png(
            np.where(HOLE, 7, RAMP * 65535).round()[..., None].repeat(3, 2),
            16,
            2,
            tRNS=struct.pack(">3H", 7, 7, 7),
        ),
        lambda: png(np.dstack([RAMP * 1100, ~HOLE * 65535]).round(), 16, 4),
        lambda: np.ma.masked_where(HOLE, np.where(HOLE, 1e9, RAMP * 50)),
        lambda: np.ma.masked_where(np.dstack([HOLE] * 3), np.dstack([RAMP] * 3)),
        lambda: np.dstack([RAMP, np.where(HOLE, np.nan, RAMP), RAMP]),
    ],
)
def test_missing_is_transparent_and_no_part_of_the_range(source):
    found = cells(source())
    assert tuple(found[0, 1]) == GREEN
    assert_shows(found[~HOLE][None], RAMP[~HOLE][None])


@pytest.mark.parametrize("depth", [1, 2, 4, 8])
def test_a_transparent_grey_at_any_depth(depth):
    top = 2**depth - 1
    found = cells(
        png(np.array([[0, top]]), depth, 0, tRNS=struct.pack(">H", top)), (1, 2)
    )
    assert found.tolist() == [[[0, 0, 0], list(GREEN)]]


@pytest.mark.parametrize(
    ("depth", "stated", "opener"),
    [
        *((depth, 2**depth - 1, Image.open) for depth in (1, 2, 4)),
        # Bits above the depth do not count. Pillow writes a 1-bit white as 255.
        *((depth, 255, lambda file: file) for depth in (1, 2, 4)),
        (8, 65535, lambda file: file),
    ],
)
def test_a_transparent_grey_however_it_is_given(depth, stated, opener):
    file = png(np.array([[0, 2**depth - 1]]), depth, 0, tRNS=struct.pack(">H", stated))
    assert cells(opener(file), (1, 2)).tolist() == [[[0, 0, 0], list(GREEN)]]


def test_a_transparent_white_in_a_later_frame():
    first, second = (Image.fromarray(np.array([[b, not b]])) for b in (True, False))
    file = by_pillow(
        first, "PNG", save_all=True, append_images=[second], transparency=1
    )
    assert cells(file, (1, 2), frame=1).tolist() == [[[0, 0, 0], list(GREEN)]]


def test_a_transparent_grey_whose_depth_is_forgotten_warns():
    loaded = Image.open(png(np.array([[0, 3]]), 2, 0, tRNS=b"\0\3")).copy()
    cells(loaded, (1, 2), warning="give its path")


def test_premultiplied_alpha():
    rgba = np.array([[[100, 0, 0, 100]]], np.uint8)
    found = cells(tiff(rgba, photometric="rgb", extrasamples=["assocalpha"]), (1, 1))
    assert np.abs(found - (100, 155, 0)).max() <= 1


TWELVE = (COLOUR * 4095).round().astype(np.uint16)


def test_a_stated_range_is_honoured():
    stated = [(281, "H", 3, (4095,) * 3)]
    assert_shows(cells(tiff(TWELVE, photometric="rgb", extratags=stated)), COLOUR)
    assert_shows(cells(png(TWELVE, 16, 2, sBIT=bytes([12] * 3))), COLOUR)
    ome = tiff(TWELVE[..., 0] // 2, ome=True, metadata={"SignificantBits": 12})
    assert_shows(cells(ome), RAMP / 2)


@pytest.mark.parametrize(
    ("source", "limits", "expected"),
    [
        (lambda: png(TWELVE, 16, 2), (0, 4095), COLOUR),
        (lambda: tiff((RAMP > 0.5).astype("u1")), (0, 1), RAMP > 0.5),
        (lambda: RAMP * 5e-9, (0, 5e-9), RAMP),
        (lambda: COLOUR * 2 - 1, (-1, 1), COLOUR),
        (lambda: COLOUR * 3, (0, 3), COLOUR),
    ],
)
def test_an_almost_blank_picture_warns_and_limits_repair_it(source, limits, expected):
    cells(source(), warning="vmin and vmax")
    assert_shows(cells(source(), vmin=limits[0], vmax=limits[1]), expected)


def test_an_undeclared_no_data_value_warns():
    heights = np.random.default_rng(0).random((30, 30)) * 40
    heights[:5] = -9999
    cells(heights, warning="vmin and vmax")


def test_a_grey_palette_takes_a_colour_map():
    values = (RAMP * 255).round().astype("u1")
    palette = np.tile(np.arange(256, dtype="u2")[::-1] * 257, (3, 1))
    assert_shows(cells(tiff(values, colormap=palette)), 1 - RAMP)
    assert_shows(cells(tiff(values, colormap=palette), cmap="gray_r"), RAMP)
    gif = by_pillow(Image.fromarray(values).convert("P"), "GIF")
    assert_shows(cells(gif, cmap="gray_r"), 1 - RAMP)


@pytest.mark.parametrize(
    "flavour", [{"imagej": True}, {"ome": True, "compression": "zlib"}]
)
def test_frames_and_channels_of_a_stack(flavour):
    stack = np.random.default_rng(0).integers(0, 256, (2, 4, 3, 3, 4), "u1")
    file = tiff(stack, metadata={"axes": "TZCYX"}, photometric="minisblack", **flavour)
    assert_shows(cells(file, warning="8 frames", channel=1), stack[0, 0, 1] / 255)
    assert_shows(cells(file, warning="3 channels", frame=5), stack[1, 1, 0] / 255)
    found = cells(file, frame=-1, channel=(2, 1, 0))
    assert_shows(found, np.dstack(stack[1, 3, ::-1]) / 255)
    with pytest.raises(ValueError, match=r"frame=8.*to 7"):
        annotation_image(file, frame=8)


def test_bands_of_a_raster_and_frames_of_a_gif():
    bands = (COLOUR * 65535).round().astype("u2")
    file = tiff(bands, photometric="minisblack", planarconfig="contig")
    assert_shows(cells(file, warning="channel="), RAMP)
    assert_shows(cells(file, channel=(0, 1, 2)), COLOUR)
    first, second = (Image.fromarray((v * 255).astype("u1")) for v in (RAMP, 1 - RAMP))
    gif = by_pillow(first, "GIF", save_all=True, append_images=[second])
    assert_shows(cells(gif, warning="frame="), RAMP)
    assert_shows(cells(gif, frame=1), 1 - RAMP)


@pytest.mark.parametrize("marked", [1, 0])
def test_the_main_image_is_chosen_over_a_thumbnail(marked):
    with tifffile.TiffWriter(file := io.BytesIO()) as writer:
        writer.write(np.zeros((1, 2), "u1"), subfiletype=marked, metadata=None)
        writer.write(RAMP, metadata=None)
    assert_shows(cells(file, warning=None if marked else "frame 1"), RAMP)


@pytest.mark.parametrize("kind", ["PNG", "JPEG", "TIFF"])
def test_colour_profiles(kind):
    # sRGB with its red and green primaries swapped, under another name.
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    for old, new in ((b"rXYZ", b"----"), (b"gXYZ", b"rXYZ"), (b"----", b"gXYZ")):
        profile = profile.replace(old, new)
    profile = profile.replace("sRGB".encode("utf-16-be"), "Swap".encode("utf-16-be"))
    image = Image.new("RGB", (4, 3), (200, 40, 90))
    found = cells(by_pillow(image, kind, icc_profile=profile))
    assert np.abs(found - (40, 200, 90)).max() <= 3
    cells(by_pillow(image, kind, icc_profile=b"not a profile"), warning="profile")


# The colorants of Display P3 and of sRGB, as ICC profiles give them: XYZ at D50.
P3 = [[0.5151, 0.2412, -0.0011], [0.2920, 0.6922, 0.0419], [0.1571, 0.0666, 0.7841]]
SRGB = [[0.4361, 0.2225, 0.0139], [0.3851, 0.7169, 0.0971], [0.1431, 0.0606, 0.7141]]


def profile_of(colorants, name):
    """Return an ICC profile with sRGB's curve, these colorants and this name."""
    data = bytearray(ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes())
    for tag, xyz in zip((b"rXYZ", b"gXYZ", b"bXYZ"), colorants, strict=True):
        (start,) = struct.unpack_from(">I", data, data.index(tag) + 4)
        struct.pack_into(">3i", data, start + 8, *(round(v * 2**16) for v in xyz))
    old = "sRGB built-in"
    names = (text.encode("utf-16-be") for text in (old, name.ljust(len(old))))
    return bytes(data).replace(*names)


@pytest.mark.sampled
@pytest.mark.parametrize("kind", ["PNG", "TIFF"])
@pytest.mark.parametrize("name", ["Display P3", "sRGB EOTF, P3"])
def test_display_p3_is_converted_whatever_it_is_called(kind, name):
    values = np.random.default_rng(0).integers(90, 200, (3, 4, 3), dtype="u1")
    linear = ((values / 255 + 0.055) / 1.055) ** 2.4 @ P3 @ np.linalg.inv(SRGB)
    expected = 1.055 * linear ** (1 / 2.4) - 0.055
    assert np.abs(expected * 255 - values).max() > 10
    file = by_pillow(Image.fromarray(values), kind, icc_profile=profile_of(P3, name))
    assert_shows(cells(file), expected)


@pytest.mark.parametrize("name", ["sRGB", "c2"])
def test_srgb_stays_exact_whatever_it_is_called(name):
    values = (np.random.default_rng(0).random((12, 12, 3)) ** 3 * 255).astype("u1")
    file = by_pillow(Image.fromarray(values), "PNG", icc_profile=profile_of(SRGB, name))
    assert_shows(cells(file, (12, 12)), values / 255, tolerance=0)


def patched(file, old, new):
    assert old in file.getvalue()
    return io.BytesIO(file.getvalue().replace(old, new))


def short_tag(code, value):
    return struct.pack("<HHIH", code, 3, 1, value)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("source", "message"),
    [
        (
            lambda: patched(tiff(RAMP), short_tag(259, 1), short_tag(259, 34712)),
            "imagecodecs|cannot be read",
        ),
        (lambda: io.BytesIO(b"\0\0\0\x18ftypheic" + bytes(99)), "pillow-heif"),
        (lambda: io.BytesIO(tiff(RAMP).getvalue()[:-40]), "cannot be read"),
        (lambda: tiff(RAMP.astype(complex)), "complex128"),
        (
            lambda: png(
                RAMP, 8, 0, IHDR=struct.pack(">IIBBBBB", 20000, 10000, 8, 0, 0, 0, 0)
            ),
            "20000 x 10000",
        ),
        (
            lambda: png(
                RAMP, 8, 0, IHDR=struct.pack(">IIBBBBB", 10000, 10000, 8, 0, 0, 0, 0)
            ),
            "100 megapixels",
        ),
        (lambda: np.zeros((9, 40, 60)), "with channel=.*with frame="),
    ],
)
def test_what_cannot_be_drawn_names_its_cause(source, message):
    with pytest.raises(ValueError, match=message):
        annotation_image(source())


def test_a_colour_is_missing_only_if_all_its_channels_are():
    values = np.array([[[7, 7, 7], [7, 100, 200]]], np.uint8)
    source = tiff(values, photometric="rgb", extratags=[(42113, "s", 0, "7")])
    assert cells(source, (1, 2)).tolist() == [[list(GREEN), [7, 100, 200]]]


def test_the_top_of_a_stated_depth_is_white():
    values = np.array([[0, 1, 3]], np.uint16)
    ome = tiff(values, ome=True, metadata={"SignificantBits": 2})
    assert_shows(cells(ome, (1, 3)), values / 3)


def test_ycbcr_has_the_full_range_unless_it_says_otherwise():
    values = np.array([[[0, 128, 128], [60, 128, 128], [76, 85, 255]]], np.uint8)
    source = tiff(values, photometric="ycbcr", subsampling=(1, 1))
    # Give the tag ReferenceBlackWhite a number that means nothing.
    content = source.getvalue().replace(struct.pack("<HH", 532, 5), b"\xf0\xff\5\0")
    expected = [[[0, 0, 0], [60, 60, 60], [254, 0, 0]]]
    assert cells(io.BytesIO(content), (1, 3)).tolist() == expected


def test_a_linear_png_is_brightened():
    source = png(np.array([[0, 55, 255]]), 8, 0, gAMA=struct.pack(">I", 100_000))
    assert_shows(cells(source, (1, 3)), np.array([[0, 55 / 255, 1]]) ** (1 / 2.2))


def test_a_pillow_image_is_read_with_its_palette_and_left_on_its_frame():
    red, blue = (Image.new("RGB", (1, 1), color) for color in ("red", "blue"))
    gif = Image.open(by_pillow(red, "GIF", save_all=True, append_images=[blue]))
    assert cells(gif, (1, 1), frame=1).tolist() == [[[0, 0, 255]]]
    assert gif.tell() == 0
    assert cells(red.convert("P"), (1, 1)).tolist() == [[[255, 0, 0]]]
