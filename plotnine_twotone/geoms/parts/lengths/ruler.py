"""Measuring between positions in a panel, in the coordinates of its axes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...._arrays import Extent, Floats
from ...._lengths import Length
from .ground import Ground

_AGREEMENT = 2e-3  # calibrations that were typed with three digits differ by so much
_STEP = 1e-3  # of the view, over which the scale at a position is measured
_SPANS = np.linspace(0, 1, 1001)  # shares of the view, among which a bar's is sought


@dataclass(frozen=True, eq=False)
class Ruler:
    """The nominal length of one unit across and up a panel. NaN is unknown.

    On a map, true lengths come from the `ground` instead.
    """

    across: float
    up: float
    unit: str
    """The symbol of the unit that `across` and `up` are in."""
    doubt: str = ""
    """Why it may be wrong, as the words of a warning."""
    ground: Ground | None = None
    to_map: Floats | None = None
    """From (x, y, 1) on the axes to the coordinates of the ground: (2, 3)."""

    @classmethod
    def on_map(cls, ground: Ground, to_map: Floats, unit: Length | None) -> Ruler:
        """Return the ruler of a map.

        Parameters
        ----------
        ground
            The map's coordinate reference system.
        to_map : (2, 3) array
            The affine matrix from (x, y, 1) on the axes to map coordinates.
        unit
            The length of one map unit, if that is not the system's own.
        """
        if ground.in_degrees:
            across, up = np.hypot(*to_map[:, :2]).tolist()
            return cls(across, up, "m", "", ground, to_map)
        unit = unit or ground.unit
        across, up = (np.hypot(*to_map[:, :2]) * unit.value).tolist()
        factor = unit.to("m").value / ground.metres
        return cls(across, up, unit.unit, "", ground, to_map * factor)

    @property
    def in_degrees(self) -> bool:
        """True if `across` and `up` are angles."""
        return self.ground is not None and self.ground.in_degrees

    def agrees_with(self, other: Ruler) -> bool:
        """Return True if two rulers have the same nominal lengths."""
        factor = Length(1, other.unit).to(self.unit).value
        ours, theirs = (self.across, self.up), np.array([other.across, other.up])
        return self.in_degrees == other.in_degrees and bool(
            np.allclose(ours, theirs * factor, rtol=_AGREEMENT, atol=0, equal_nan=True)
        )

    def lengths(self, starts: Floats, ends: Floats) -> Floats:
        """Return lengths in `unit` between (n, 2) positions; NaN off the globe."""
        if self.ground is None or self.to_map is None:
            steps = ends - starts
            sides = np.where(steps == 0, 0, steps * [self.across, self.up])
            return np.asarray(np.hypot(*sides.T))
        metres = self.ground.distances(self._on_map(starts), self._on_map(ends))
        return metres * Length(1, "m").to(self.unit).value

    def goes_round(self, starts: Floats, ends: Floats) -> bool:
        """Return True if any line between (n, 2) positions is the long way round."""
        if self.ground is None:
            return False
        return self.ground.goes_round(self._on_map(starts), self._on_map(ends))

    def _on_map(self, positions: Floats) -> Floats:
        assert self.to_map is not None
        return np.asarray(positions @ self.to_map[:, :2].T + self.to_map[:, 2])

    def scales(self, view: Extent, shares: Floats) -> Floats:
        """Return the local scale: the (n, 2) lengths of one unit across and up.

        `view` is the panel's (left, right, bottom, top) on the axes. `shares` are the
        (n, 2) positions at which to measure, from 0 to 1 of its width and height.
        """
        left, right, bottom, top = view
        size = np.array([right - left, top - bottom])
        positions = np.array([left, bottom]) + shares * size
        steps = np.diag(size * _STEP / 2)
        lengths = [self.lengths(positions - step, positions + step) for step in steps]
        return np.asarray(np.column_stack(lengths) / (size * _STEP))

    def middle_scales(self, view: Extent) -> Floats:
        """Return the lengths of a unit across and up, in the middle of a view."""
        return np.asarray(self.scales(view, np.array([[0.5, 0.5]]))[0])

    def spans(self, view: Extent) -> tuple[Floats, Floats]:
        """Tabulate how long a level bar is on the ground, in the middle of a view.

        Returns two rising (n,) arrays to interpolate in: widths in units of the x axis,
        and their lengths in `unit`.
        """
        left, right, bottom, top = view
        units = _SPANS * (right - left)
        middle = np.array([left + right, bottom + top]) / 2
        halves = np.column_stack([units / 2, 0 * units])
        lengths = np.append(0, self.lengths(middle - halves[1:], middle + halves[1:]))
        # Round a globe, the ends of a span leave the map or come together again.
        is_longer = np.append(True, np.diff(lengths) > 0)
        kept = np.logical_and.accumulate(is_longer)
        return units[kept], lengths[kept]

    def check_known(self, lengths: Floats | float, what: str) -> None:
        """Raise if any length is NaN. `what` names its position for the message."""
        if not np.isnan(lengths).any():
            return
        if self.ground is not None:
            raise ValueError(
                f"{what} is off the globe in {self.ground.crs.name}. Check the "
                "coordinates, and that x is east and y is north."
            )
        raise ValueError(
            "the image states only one side of its pixels. Give annotation_image a "
            "pixel_size."
        )
