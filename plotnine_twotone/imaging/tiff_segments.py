"""Decoding TIFF pages for which tifffile would need imagecodecs.

Pillow brings libtiff, but misreads many layouts. So it gets each strip or tile as
a small file of plain bytes, and the layout is applied here.
"""

from __future__ import annotations

import math
import struct
from io import BytesIO
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from ._internals import set_raw_mode

_FAX, _JPEG = (2, 3, 4), 7
_OF_BYTES = (1, 5, 8, 32773, 32946, 34925, 50000)  # none, LZW, Deflate, ..., Zstandard
_REVERSED = np.packbits(np.unpackbits(np.arange(256, dtype="u1"), bitorder="little"))


def decode(page: Any) -> NDArray[Any] | None:
    """Return a page in tifffile's five axes, or None if its codec is not at hand."""
    key, file = page.keyframe, page.parent.filehandle
    subsampled = key.is_subsampled and key.compression != _JPEG
    known = key.compression in (*_FAX, _JPEG, *_OF_BYTES) and key.predictor <= 3
    if not known or subsampled or not isinstance(key.bitspersample, int):
        return None
    planes, depth, height, width, samples = key.shaped
    rows, columns = key.tilelength or key.rowsperstrip, key.tilewidth or width
    result = np.full(key.shaped, key.nodata, key.dtype)
    places = product(
        range(planes), range(depth), range(0, height, rows), range(0, width, columns)
    )
    for (plane, z, top, left), offset, size in zip(
        places, page.dataoffsets, page.databytecounts, strict=True
    ):
        if size:
            file.seek(offset)
            shape = rows if key.is_tiled else min(rows, height - top), columns, samples
            part = _segment(file.read(size), shape, key, page.parent.byteorder)
            target = result[plane, z, top : top + rows, left : left + columns]
            target[:] = part[: height - top, : width - left]
    return result


def _segment(data: bytes, shape: tuple[int, int, int], key: Any, order: str) -> Any:
    rows, columns, samples = shape
    bits = key.bitspersample
    if key.fillorder == 2:
        data = _REVERSED[np.frombuffer(data, np.uint8)].tobytes()
    tags: dict[int, Any] = {259: int(key.compression), 257: rows, 278: rows}
    if key.compression in _FAX:
        options = {code: key.tags.valueof(code, 0) for code in (292, 293)}
        fax = tags | options | {256: columns, 258: 1, 262: 1}
        return _through_pillow(data, fax).reshape(shape) != 0
    if key.compression == _JPEG:
        tables = key.jpegtables or b""
        jpeg: Any = Image.open(BytesIO(tables[:-2] + data[2:] if tables else data))
        if (
            key.photometric != 6 and samples > 1
        ):  # the components are stored as they are
            set_raw_mode(jpeg, (jpeg.mode, jpeg.mode))
        return np.atleast_3d(np.asarray(jpeg))

    size = math.ceil(columns * samples * bits / 8)
    # Four bytes to a pixel keep a large strip under Pillow's limit.
    four = {256: size // 4, 258: 8, 262: 5, 277: 4}
    layout = four if size % 4 == 0 else {256: size, 258: 8, 262: 1}
    raw: Any = _through_pillow(data, tags | layout).reshape(rows, size)
    if key.predictor == 3:  # differences of bytes, the most significant ones first
        raw = raw.reshape(rows, -1, samples).cumsum(axis=1, dtype=np.uint8)
        raw = raw.reshape(rows, bits // 8, -1).swapaxes(1, 2).copy()
        order = ">"
    if bits == key.dtype.itemsize * 8:
        values = raw.view(key.dtype.newbyteorder(order)).reshape(shape)
    elif key.dtype.kind == "f":
        raise ValueError(f"{bits}-bit floats are not supported")
    else:
        digits = np.unpackbits(raw, axis=1)[:, : columns * samples * bits]
        values = digits.reshape(*shape, bits) @ 2 ** np.arange(bits - 1, -1, -1)
    if key.predictor == 2:
        whole = np.dtype(f"u{key.dtype.itemsize}")
        values = values.astype(key.dtype).view(whole).cumsum(1, whole).view(key.dtype)
    return values


def _through_pillow(data: bytes, tags: dict[int, int]) -> NDArray[Any]:
    """Decode one strip, wrapped in a TIFF that has these tags."""
    tags = tags | {273: 8, 279: len(data)}
    data += bytes(len(data) % 2)
    entries = [struct.pack("<HHII", code, 4, 1, tags[code]) for code in sorted(tags)]
    head = struct.pack("<2sHI", b"II", 42, 8 + len(data))
    parts = [head, data, struct.pack("<H", len(tags)), *entries, bytes(4)]
    return np.asarray(Image.open(BytesIO(b"".join(parts))))
