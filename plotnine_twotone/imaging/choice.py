"""The user's choice of frame and channel."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .._arguments import ArgumentError, whole_number
from .raster import Raster

_COLOR_NAMES = ("red", "green", "blue")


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

    def channels_of(
        self, count: int, notes: list[str], shown: int = 1, names: Sequence[str] = ()
    ) -> list[int]:
        """Return the channels to show: the user's, or else the first `shown`."""
        if self.channel is None:
            if count > shown:
                first = "the first is" if shown == 1 else f"the first {shown} are"
                notes.append(
                    f"holds {count} channels, and only {first} shown. Choose one with "
                    "channel=, three for red, green and blue with channel=(0, 1, 2), "
                    "or a composite with channel={0: 'magenta', 1: 'lime'}."
                )
            return list(range(shown))

        is_composite = isinstance(self.channel, Mapping)
        is_list = is_composite or np.ndim(self.channel) == 1
        listed = list(self.channel) if is_list else [self.channel]
        if not listed or not (is_composite or len(listed) in (1, 3)):
            raise ArgumentError(
                f"channel={self.channel!r} is not valid. Give one channel, three for "
                "red, green and blue, or a colour for each: {0: 'magenta', 1: 'lime'}."
            )
        return [_index(channel, count, names) for channel in listed]

    def pick(self, raster: Raster, shown: int, names: Sequence[str] = ()) -> list[int]:
        """Reduce a raster to the chosen channels, in place, and return their indices.

        By default those are the first `shown`. `names` are those of all its channels.
        """
        values = np.atleast_3d(raster.values)
        if not names and shown == values.shape[2] == 3 and raster.space == "RGB":
            names = _COLOR_NAMES
        chosen = self.channels_of(values.shape[2], raster.notes, shown, names)
        self.record(raster, chosen, names)

        is_composite = isinstance(self.channel, Mapping)
        if chosen != list(range(shown)) or is_composite:  # data now, and not a colour
            raster.space, raster.profile, raster.gamma = "RGB", None, None
        if len(chosen) == 1:
            raster.values = values[..., chosen[0]]
        else:
            in_order = chosen == list(range(len(chosen)))
            raster.values = values[..., slice(len(chosen)) if in_order else chosen]
        return chosen

    def record(self, raster: Raster, chosen: list[int], names: Sequence[str]) -> None:
        """Note which channels a raster holds, if the user has chosen them."""
        if self.channel is not None:
            raster.channels = [(c, names[c] if c < len(names) else "") for c in chosen]


def _index(channel: Any, count: int, names: Sequence[str]) -> int:
    """Return the index of a channel that is given by its index or its name."""
    if not isinstance(channel, str):
        return whole_number("channel", channel, -count, count - 1) % count
    found = [i for i, name in enumerate(names) if name == channel]
    found = found or [i for i, n in enumerate(names) if n.lower() == channel.lower()]
    if len(found) == 1:
        return found[0]
    known = f" Its channels are {list(names)}." if any(names) else ""
    raise ArgumentError(
        f"channel={channel!r} names {len(found) or 'none'} of the image's channels."
        f"{known} Use an index from 0 to {count - 1}"
        + (", or a name." if known else ".")
    )
