"""The values of an image as they are stored, and what they mean."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._arrays import Bytes, Flags, Floats
from .._lengths import Length
from ..contrast.parse import to_bytes

MOST_PIXELS = 80_000_000
_BAND = 1_000_000  # pixels worked on at once, which bounds memory


class ImageError(ValueError):
    """What is wrong with an image, worded to follow the name of its argument."""


@dataclass(frozen=True)
class PixelSize:
    """The width and height of a pixel, where they are known."""

    x: Length | None = None
    y: Length | None = None
    doubt: str = ""
    """Why they are not known, or why they may not be true."""
    in_degrees: bool = False

    def transposed(self) -> PixelSize:
        """Return the size of a pixel that has been turned on its side."""
        return replace(self, x=self.y, y=self.x)


@dataclass(frozen=True)
class Georeference:
    """Where an image lies on a map."""

    matrix: Floats
    """From (across, down, 1), as shares of the image, to the map's x and y: (2, 3)."""
    system: str | dict[str, Any] | None
    """The coordinate reference system as text or CF attributes, if it is known."""
    unit: Length | None = None
    """The map's unit, where the file states one of its own."""
    is_true: bool = False
    """Lengths on this map are known to be those on the ground, to a percent."""

    @property
    def is_rotated(self) -> bool:
        """Its rows do not run along the map's x."""
        (a, b), (c, d) = np.abs(self.matrix[:, :2])
        return bool(b + c > 1e-6 * (a + d))


@dataclass
class Raster:
    """One upright image, and all that its source says about showing it."""

    values: NDArray[Any]
    """(height, width), or (height, width, channels) in the colour `space`."""
    space: str = "RGB"
    alpha: NDArray[Any] | None = None
    premultiplied: bool = False
    mask: Flags | None = None
    nodata: Any = None
    """The value, or the colour, that stands for a missing pixel."""
    limits: tuple[float, float] | None = None
    """The stated least and greatest value."""
    scalings: list[tuple[float, float]] = field(default_factory=list)
    """For each channel, if known: value * scale + offset is the measured value."""
    inverted: bool = False
    """The least value is white."""
    palette: Bytes | None = None
    """RGBA for each value."""
    colormap: Bytes | None = None
    """The file's own RGBA for 256 steps up the range."""
    channels: list[tuple[int, str]] = field(default_factory=list)
    """The index and name of each channel, if the user has chosen them."""
    profile: bytes | None = None
    gamma: float | None = None
    borrowed: bool = False
    """The values are the user's own array."""
    edges: dict[str, tuple[Any, Any]] = field(default_factory=dict)
    """For "x" and "y": the coordinates before the first and after the last pixel."""
    pixel_size: PixelSize = field(default_factory=PixelSize)
    has_skew_coordinates: bool = False
    """It is an xarray whose coordinates do not run along its rows and columns."""
    georeference: Georeference | None = None
    full_shape: tuple[int, int] | None = None
    """The rows and columns at full resolution, if this is a level of a pyramid."""
    orientation: int = 1
    """What has been applied by `turn`."""
    own_ranges: list[tuple[float, float] | None] = field(default_factory=list)
    """The range that each channel is shown in, where that follows from its values."""
    notes: list[str] = field(default_factory=list)
    """What the user should be warned of."""

    @property
    def shape(self) -> tuple[int, int]:
        """The rows and columns that coordinates and `pixel_size` count."""
        return self.full_shape or (self.values.shape[0], self.values.shape[1])

    def turn(self, orientation: int) -> None:
        """Apply a TIFF or EXIF orientation, from 1 to 8."""
        rows = -1 if orientation in (3, 4, 6, 7) else 1
        columns = -1 if orientation in (2, 3, 7, 8) else 1
        self.orientation = orientation
        if self.georeference is not None:
            to_stored = np.diag([columns, rows, 1])
            to_stored[:2, 2] = columns < 0, rows < 0
            to_stored = to_stored[:, [1, 0, 2]] if orientation > 4 else to_stored
            matrix = self.georeference.matrix @ to_stored
            self.georeference = replace(self.georeference, matrix=matrix)
        if orientation > 4:
            self.pixel_size = self.pixel_size.transposed()
            self.full_shape = self.full_shape and self.full_shape[::-1]
        for name in ("values", "alpha", "mask"):
            if (array := getattr(self, name)) is not None:
                array = array[::rows, ::columns]
                setattr(self, name, array.swapaxes(0, 1) if orientation > 4 else array)


def fits(width: int, height: int) -> bool:
    """Return True if an image is small enough to be read."""
    return width * height <= MOST_PIXELS


def check_size(width: int, height: int) -> None:
    """Refuse an image that is too large, before it is decoded."""
    if not fits(width, height):
        raise ImageError(
            f"is {width} x {height} pixels ({width * height / 1e6:.0f} "
            f"megapixels), and the limit is {MOST_PIXELS:,}. Crop it or scale it down "
            "first."
        )


def bands(height: int, width: int, multiple: int = 1) -> Iterator[slice]:
    """Yield slices of rows of about a megapixel, each a `multiple` of rows high."""
    step = max(_BAND // width // multiple, 1) * multiple
    return (slice(top, min(top + step, height)) for top in range(0, height, step))


def scaled(values: NDArray[Any], low: float, high: float) -> Bytes:
    """Map values linearly to 8 bits, with 0 at `low` and 255 at `high`."""
    if values.dtype == np.uint8 and (low, high) == (0, 255):
        return values
    with np.errstate(all="ignore"):
        return to_bytes(np.nan_to_num((values.astype(float) - low) / (high - low)))
