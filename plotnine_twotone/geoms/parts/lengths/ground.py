"""Lengths on the ground, from pyproj. Nothing else imports that."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Any

import numpy as np

from ...._arrays import Floats
from ...._lengths import Length

_FOOT = 0.3048
_ROUND_TRIP = 1e-3  # of the distance between two ends, by which either may be missed


class UnknownSystem(ValueError):
    """Why a map's projection cannot be checked."""


class Ground:
    """What is under a map. `system` is a CRS, or a dict of CF attributes."""

    def __init__(self, system: Any) -> None:
        self.crs = _read(system)
        self.in_degrees = bool(self.crs.is_geographic)
        self.metres = float(self.crs.axis_info[0].unit_conversion_factor)
        """In one unit of a projected map."""

    @property
    def unit(self) -> Length:
        """One unit of a projected map, in the system of units that it belongs to."""
        metres = Length(self.metres, "m")
        is_foot = math.isclose(self.metres, _FOOT, rel_tol=1e-4)
        return metres.to("ft") if is_foot else metres

    def distances(self, starts: Floats, ends: Floats) -> Floats:
        """Return geodesic distances in metres, between (n, 2) map coordinates.

        A position off the globe gives NaN.
        """
        span = np.hypot(*(ends - starts).T)
        geod = self.crs.get_geod()
        if geod is None:  # a site plan, with no globe under it
            return np.asarray(span * self.metres)
        (x0, y0), (x1, y1) = (self._degrees(xy, span) for xy in (starts, ends))
        # A list keeps pyproj from taking an array of one for a number.
        return np.array(geod.inv(x0.tolist(), y0.tolist(), x1.tolist(), y1.tolist())[2])

    def goes_round(self, starts: Floats, ends: Floats) -> bool:
        """Return True if a straight line on the map spans over half the longitudes.

        The geodesic between its ends then leaves the map at its side.
        """
        if self.crs.get_geod() is None:
            return False
        span = np.hypot(*(ends - starts).T)
        steps = np.linspace(starts, ends, 5)
        longitudes = np.array([self._degrees(xy, span)[0] for xy in steps])
        turns = (np.diff(longitudes, axis=0) + 180) % 360 - 180
        return bool((np.abs(turns.sum(axis=0)) > 180 + 1e-6).any())

    def shift_in(self, other: Ground, position: Floats, unit: Length | None) -> float:
        """Return by how many units a position's coordinates differ on another map.

        `unit` is that of the coordinates, where it is not the system's own.
        """
        from pyproj.exceptions import ProjError

        on_ours = position
        if unit is not None and not self.in_degrees:
            on_ours = position * unit.to("m").value / self.metres
        if self.crs.equals(other.crs, ignore_axis_order=True):
            return math.dist(on_ours, position)
        try:
            return math.dist(
                _transformer(self.crs, other.crs).transform(*on_ours), position
            )
        except ProjError:
            return math.inf

    def _degrees(self, xy: Floats, span: Floats) -> Floats:
        """Return the longitudes and the latitudes of (n, 2) positions, as (2, n)."""
        geodetic = self.crs.geodetic_crs
        transformer = _transformer(self.crs, geodetic)
        angles = np.array(transformer.transform(*xy.T.tolist()))

        # Beyond the edge of some maps, the inverse gives a wrong position.
        back = np.array(transformer.transform(*angles.tolist(), direction="INVERSE"))
        missed = np.hypot(*(back - xy.T))
        is_off = ~(missed <= _ROUND_TRIP * span + 1)
        if is_off.any() and self._is_cylindrical():
            is_off = ~np.isfinite(missed)  # such a map goes on past the date line
        angles[:, is_off] = np.nan
        return np.asarray(
            np.degrees(angles * geodetic.axis_info[0].unit_conversion_factor)
        )

    def _is_cylindrical(self) -> bool:
        operation = self.crs.coordinate_operation
        name = operation.method_name if operation else ""
        return "Cylindrical" in name or (
            "Mercator" in name and "Transverse" not in name
        )


def _read(system: Any) -> Any:
    if system is None:
        raise UnknownSystem("its image does not say which projection it is in")
    try:
        import pyproj
    except ImportError:
        raise UnknownSystem(
            "the projection of its image cannot be checked without pyproj. Run "
            "`pip install pyproj`, which is the extra plotnine-twotone[maps]"
        ) from None
    try:
        if isinstance(system, dict):
            system = pyproj.CRS.from_cf(system).to_wkt()
        return pyproj.CRS.from_user_input(system).to_2d()
    except (pyproj.exceptions.CRSError, KeyError):
        raise UnknownSystem(
            "pyproj does not know the projection of its image"
        ) from None


@lru_cache(maxsize=16)
def _transformer(source: Any, target: Any) -> Any:
    import pyproj

    return pyproj.Transformer.from_crs(source, target, always_xy=True)
