"""The values of an image as they are stored, and the choice of frame and channel."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._arguments import ArgumentError, whole_number
from .._arrays import Bytes, Flags
from .._lengths import Length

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

    def transposed(self) -> PixelSize:
        """Return the size of a pixel that has been turned on its side."""
        return PixelSize(self.y, self.x, self.doubt)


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
    inverted: bool = False
    """The least value is white."""
    palette: Bytes | None = None
    """RGBA for each value."""
    profile: bytes | None = None
    gamma: float | None = None
    borrowed: bool = False
    """The values are the user's own array."""
    edges: dict[str, tuple[Any, Any]] = field(default_factory=dict)
    """For "x" and "y": the coordinates before the first and after the last pixel."""
    pixel_size: PixelSize = field(default_factory=PixelSize)
    notes: list[str] = field(default_factory=list)
    """What the user should be warned of."""

    def turn(self, orientation: int) -> None:
        """Apply a TIFF or EXIF orientation, from 1 to 8."""
        rows = -1 if orientation in (3, 4, 6, 7) else 1
        columns = -1 if orientation in (2, 3, 7, 8) else 1
        if orientation > 4:
            self.pixel_size = self.pixel_size.transposed()
        for name in ("values", "alpha", "mask"):
            if (array := getattr(self, name)) is not None:
                array = array[::rows, ::columns]
                setattr(self, name, array.swapaxes(0, 1) if orientation > 4 else array)


@dataclass(frozen=True)
class Choice:
    """The user's `frame` and `channel`."""

    frame: Any = None
    channel: Any = None

    def frame_of(self, count: int, notes: list[str], default: int = 0) -> int:
        """Return the frame to show, and note if others go unseen by default."""
        if self.frame is not None:
            return whole_number("frame", self.frame, -count, count - 1) % count
        if count > 1:
            notes.append(
                f"holds {count} frames, and only frame {default} is shown. Choose one "
                f"with frame=, from 0 to {count - 1}."
            )
        return default

    def channels_of(self, count: int, notes: list[str], shown: int = 1) -> list[int]:
        """Return the channels to show: the user's, or else the first `shown`."""
        if self.channel is None:
            if count > shown:
                first = "the first is" if shown == 1 else f"the first {shown} are"
                notes.append(
                    f"holds {count} channels, and only {first} shown. Choose one with "
                    "channel=, or three for red, green and blue: channel=(0, 1, 2)."
                )
            return list(range(shown))
        listed = list(self.channel) if np.ndim(self.channel) == 1 else [self.channel]
        if len(listed) not in (1, 3):
            raise ArgumentError(
                f"channel={self.channel!r} is not valid. Give one channel, or three "
                "for red, green and blue."
            )
        return [whole_number("channel", c, -count, count - 1) % count for c in listed]

    def pick(self, raster: Raster, shown: int) -> None:
        """Keep the chosen ones of a raster's channels, which are its last axis."""
        values = np.atleast_3d(raster.values)
        chosen = self.channels_of(values.shape[2], raster.notes, shown)
        if chosen != list(range(shown)):  # they are data now, and no longer a colour
            raster.space, raster.profile, raster.gamma = "RGB", None, None
        if len(chosen) == 1:
            raster.values = values[..., chosen[0]]
        else:
            in_order = chosen == list(range(len(chosen)))
            raster.values = values[..., slice(len(chosen)) if in_order else chosen]


def check_size(width: int, height: int) -> None:
    """Refuse an image that is too large, before it is decoded."""
    if width * height > MOST_PIXELS:
        raise ImageError(
            f"is {width} x {height} pixels ({width * height / 1e6:.0f} "
            f"megapixels), and the limit is {MOST_PIXELS:,}. Crop it or scale it down "
            "first."
        )


def bands(height: int, width: int, multiple: int = 1) -> Iterator[slice]:
    """Cut rows into bands of a modest size, each a `multiple` of rows high."""
    step = max(_BAND // width // multiple, 1) * multiple
    return (slice(top, min(top + step, height)) for top in range(0, height, step))
