"""Telling an array's frames, rows, columns and channels apart."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..choice import Choice
from ..raster import ImageError

Y_NAMES = ("y", "lat", "latitude", "northing", "row")
X_NAMES = ("x", "lon", "long", "longitude", "easting", "col", "column")
_FRAME_NAMES = ("time", "t", "z", "frame", "level", "depth", "plane", "slice")
_SAMPLE_NAMES = ("s", "rgb", "rgba")  # the colours of a pixel, with alpha as a fourth
_CHANNEL_NAMES = (
    *(
        "band",
        "bands",
        "c",
        "ch",
        "channel",
        "channels",
        "color",
        "colors",
        "colour",
        "colours",
    ),
    *_SAMPLE_NAMES,
)
_COLOR_LABELS = ("r", "g", "b", "red", "green", "blue")
_MOST_SAMPLES = 4  # an axis up to this long is taken for channels
_FEW = 8  # so is the shortest one, up to this long


@dataclass(frozen=True)
class Axes:
    """The numbers of an array's axes. All others count its frames, in order."""

    y: int
    x: int
    channel: int | None = None
    may_have_alpha: bool = False
    """Four channels on this axis are RGBA."""


def named_axes(image: Any, choice: Choice) -> Axes:
    """Return which axes of an xarray are y, x and channels, from their names."""
    names, shape = [str(dim).lower() for dim in image.dims], image.shape
    rest = list(range(len(names)))
    y, x = (next((i for i in rest if names[i] in n), None) for n in (Y_NAMES, X_NAMES))
    if y is None or x is None:
        free = [i for i in rest if names[i] not in _CHANNEL_NAMES]
        free = free if len(free) >= 2 else rest
        is_colored = len(free) == len(rest) > 2 and shape[-1] <= _MOST_SAMPLES
        y, x = free[-3:-1] if is_colored else free[-2:]

    rest = [i for i in rest if i not in (y, x)]
    if len(rest) == 1 and choice.frame is not None and choice.channel is None:
        return Axes(y, x)
    channels = [i for i in rest if _is_said_to_be_channels(image, i)]
    if choice.channel is not None:
        channels = channels or [i for i in rest if names[i] not in _FRAME_NAMES] or rest
    unnamed = [i for i in rest if names[i].startswith("dim_")]
    channels = channels or [i for i in unnamed if image.dims[i] not in image.coords]
    if not channels:
        return Axes(y, x)
    channel = max(channels, key=lambda i: (shape[i] > 1, i))
    is_plain = names[channel].startswith("dim_") and channel == len(names) - 1
    return Axes(y, x, channel, is_plain or names[channel] in _SAMPLE_NAMES)


def _is_said_to_be_channels(image: Any, axis: int) -> bool:
    """Return True if the name of an xarray's dim says so, or its labels are colours."""
    dim = image.dims[axis]
    labels = image.coords[dim].values.astype(str) if dim in image.coords else []
    colors = [label for label in labels if label.lower() in _COLOR_LABELS]
    return str(dim).lower() in _CHANNEL_NAMES or len(colors) > 1


def plain_axes(shape: tuple[int, ...], choice: Choice, notes: list[str]) -> Axes:
    """Return which axes of an array are y, x and channels, from its shape.

    The user's `choice` of frame or channel settles some doubts. Others add a warning to
    `notes`.
    """
    last = len(shape) - 1
    channels_last = Axes(last - 2, last - 1, last, may_have_alpha=True)
    only_frames = Axes(last - 1, last)
    if len(shape) == 2:
        return only_frames
    if shape[-1] <= _MOST_SAMPLES:
        return channels_last
    if len(shape) >= 5:
        return Axes(last - 1, last, last - 4 + _channel_among(shape[-5:-2], notes))
    if len(shape) == 3 and choice.frame is not None:
        return only_frames

    channels_first = Axes(last - 1, last, last - 2)
    if shape[-3] <= _MOST_SAMPLES:
        return channels_first
    if choice.channel is not None:
        return channels_first if _is_channel_first(shape, notes) else channels_last
    if len(shape) == 3:
        raise ImageError(
            f"has shape {shape}. Choose among many channels with channel=, or among a "
            "stack of images with frame=."
        )
    return only_frames


def ends_in_channels(shape: tuple[int, ...]) -> bool:
    """Return True if the last of three or more axes is too short to be a width."""
    return shape[-1] <= _FEW and shape[-1] < min(shape[-3:-1])


def _is_channel_first(shape: tuple[int, ...], notes: list[str]) -> bool:
    """Return True for (channels, height, width), and False for channels last."""
    first, middle, last = shape[-3:]

    def is_short(length: int, *others: int) -> bool:
        return 2 * length <= min(others) or length < min(_FEW + 1, *others)

    if first == middle != last or is_short(last, first, middle):
        return False
    if middle == last != first or is_short(first, middle, last):
        return True
    notes.append(
        f"has shape {shape}, and its last axis is taken for the channels. If they come "
        "first, turn it with np.moveaxis(array, -3, -1)."
    )
    return False


def _channel_among(leading: tuple[int, ...], notes: list[str]) -> int:
    """Return 1 for OME's order, TCZYX, or 2 where only ImageJ's TZCYX makes sense."""
    _, second, third = leading
    if not 1 < third <= _MOST_SAMPLES:
        return 1
    if second > _MOST_SAMPLES:
        return 2
    if second > 1:
        notes.append(
            "has five axes, which are taken for TCZYX. If they are TZCYX, pass "
            "array.swapaxes(1, 2). An xarray with named dims leaves no doubt."
        )
    return 1
