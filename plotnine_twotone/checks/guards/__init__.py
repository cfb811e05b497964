"""Comparing a figure before and after a change, with no finding and no remedy.

The checks have blind spots, and a repair that answered to them alone would turn each
into a harm. So every trial also meets these guards: of the `numbers`, of the `colors`,
of the `ticks` and other texts of the theme, and of the layers' `labels`.
"""

from collections.abc import Iterator

from ..measuring.measurement import Measurement
from .breach import Breach
from .colors import closer_levels, lost_colors
from .labels import parted_labels, strayed_labels
from .numbers import changed_numbers
from .ticks import lost_ticks, shrunken_texts, strayed_ticks

_GUARDS = (
    lost_colors,
    closer_levels,
    lost_ticks,
    strayed_ticks,
    shrunken_texts,
    strayed_labels,
    parted_labels,
)


def breaches(before: Measurement, after: Measurement) -> Iterator[Breach]:
    """Yield each harm that has come to a figure between two measurements of it."""
    # The other guards compare row with row.
    if changed := list(changed_numbers(before, after)):
        yield from changed
        return
    for guard in _GUARDS:
        yield from guard(before, after)
