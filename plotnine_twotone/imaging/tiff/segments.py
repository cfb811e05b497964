"""Decoding TIFF pages for which tifffile would need imagecodecs.

Pillow brings libtiff, but misreads many layouts. So it gets each strip or tile as
a small file of plain bytes, and the layout is applied here.
"""

from __future__ import annotations

import math
import struct
from io import BytesIO
from itertools import product
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray
from PIL import Image
from tifffile import COMPRESSION, DATATYPE, PHOTOMETRIC, PREDICTOR, TIFF, TiffPage

from .._internals import set_raw_mode

_FAX = (2, 3, 4)  # the CCITT codes, whose names differ between versions of tifffile
# These compress bytes, whatever the bytes mean.
_OF_BYTES = (
    COMPRESSION.NONE,
    COMPRESSION.LZW,
    COMPRESSION.ADOBE_DEFLATE,
    COMPRESSION.DEFLATE,
    COMPRESSION.PACKBITS,
    COMPRESSION.LZMA,
    COMPRESSION.ZSTD,
)
_HEADER_BYTES = 8
_LOW_BIT_FIRST = 2
_REVERSED = np.packbits(np.unpackbits(np.arange(256, dtype="u1"), bitorder="little"))


def decode(page: Any) -> NDArray[Any] | None:
    """Return a page in tifffile's five axes, or None if its codec is not at hand."""
    key, file = page.keyframe, page.parent.filehandle
    subsampled = key.is_subsampled and key.compression != COMPRESSION.JPEG
    known = key.compression in (*_FAX, COMPRESSION.JPEG, *_OF_BYTES)
    known = known and key.predictor <= PREDICTOR.FLOATINGPOINT
    if not known or subsampled or not isinstance(key.bitspersample, int):
        return None

    planes, depth, height, width, samples = key.shaped
    rows, columns = key.tilelength or key.rowsperstrip, key.tilewidth or width
    result = np.full(key.shaped, key.nodata, key.dtype)
    corners = product(
        range(planes), range(depth), range(0, height, rows), range(0, width, columns)
    )
    for (plane, z, top, left), offset, size in zip(
        corners, page.dataoffsets, page.databytecounts, strict=True
    ):
        if size:
            file.seek(offset)
            shape = rows if key.is_tiled else min(rows, height - top), columns, samples
            part = _segment(file.read(size), shape, key, page.parent.byteorder)
            target = result[plane, z, top : top + rows, left : left + columns]
            target[:] = part[: height - top, : width - left]
    return result


def _segment(
    data: bytes, shape: tuple[int, int, int], key: TiffPage, order: Literal["<", ">"]
) -> NDArray[Any]:
    """Decode one strip or tile, of (rows, columns, samples)."""
    if key.fillorder == _LOW_BIT_FIRST:
        data = _REVERSED[np.frombuffer(data, np.uint8)].tobytes()
    if key.compression == COMPRESSION.JPEG:
        return _jpeg(data, key, samples=shape[2])

    rows, columns, samples = shape
    tags = {
        "Compression": int(key.compression),
        "ImageLength": rows,
        "RowsPerStrip": rows,
    }
    if key.compression in _FAX:
        tags |= {name: key.tags.valueof(name, 0) for name in ("T4Options", "T6Options")}
        tags |= _layout(columns, 1, PHOTOMETRIC.MINISBLACK)
        return np.asarray(_through_pillow(data, tags).reshape(shape) != 0)

    row_bytes = math.ceil(columns * samples * key.bitspersample / 8)
    if row_bytes % 4 == 0:  # four bytes to a pixel keep a strip under Pillow's limit
        tags |= _layout(row_bytes // 4, 8, PHOTOMETRIC.SEPARATED)
        tags["SamplesPerPixel"] = 4
    else:
        tags |= _layout(row_bytes, 8, PHOTOMETRIC.MINISBLACK)
    raw = _through_pillow(data, tags).reshape(rows, row_bytes)
    return _samples(raw, shape, key, order)


def _layout(width: int, bits: int, photometric: int) -> dict[str, int]:
    return {
        "ImageWidth": width,
        "BitsPerSample": bits,
        "PhotometricInterpretation": photometric,
    }


def _jpeg(data: bytes, key: TiffPage, samples: int) -> NDArray[Any]:
    if key.jpegtables:  # they go in front, less the end and start markers between
        data = key.jpegtables[:-2] + data[2:]
    jpeg = Image.open(BytesIO(data))
    if key.photometric != PHOTOMETRIC.YCBCR and samples > 1:
        set_raw_mode(jpeg, (jpeg.mode, jpeg.mode))  # the components are as they were
    return np.atleast_3d(np.asarray(jpeg))


def _samples(
    raw: NDArray[Any],
    shape: tuple[int, int, int],
    key: TiffPage,
    order: Literal["<", ">"],
) -> NDArray[Any]:
    """Read rows of decompressed bytes as samples, undoing any predictor."""
    rows, columns, samples = shape
    bits, dtype = key.bitspersample, np.dtype(key.dtype)
    if key.predictor == PREDICTOR.FLOATINGPOINT:
        # It stores differences of bytes, the most significant ones first.
        raw = raw.reshape(rows, -1, samples).cumsum(axis=1, dtype=np.uint8)
        raw = raw.reshape(rows, bits // 8, -1).swapaxes(1, 2).copy()
        order = ">"

    if bits == dtype.itemsize * 8:
        values = raw.view(dtype.newbyteorder(order)).reshape(shape)
    elif dtype.kind == "f":
        raise ValueError(f"{bits}-bit floats are not supported")
    else:
        digits = np.unpackbits(raw, axis=1)[:, : columns * samples * bits]
        values = digits.reshape(*shape, bits) @ 2 ** np.arange(bits - 1, -1, -1)

    if key.predictor == PREDICTOR.HORIZONTAL:
        whole = np.dtype(f"u{dtype.itemsize}")
        values = values.astype(dtype).view(whole).cumsum(1, whole).view(dtype)
    return np.asarray(values)


def _through_pillow(data: bytes, tags: dict[str, int]) -> NDArray[Any]:
    """Decode one strip, wrapped in a TIFF that has these tags."""
    tags = tags | {"StripOffsets": _HEADER_BYTES, "StripByteCounts": len(data)}
    by_code = {TIFF.TAGS[name]: value for name, value in tags.items()}
    data += bytes(len(data) % 2)  # the directory starts on a word boundary

    header = struct.pack("<2sHI", b"II", 42, _HEADER_BYTES + len(data))
    entries = [
        struct.pack("<HHII", code, DATATYPE.LONG, 1, by_code[code])
        for code in sorted(by_code)
    ]
    directory = b"".join([struct.pack("<H", len(entries)), *entries, bytes(4)])
    return np.asarray(Image.open(BytesIO(header + data + directory)))
