"""A GeoTIFF's coordinate reference system, in words that pyproj reads."""

from __future__ import annotations

from typing import Any

GEOGRAPHIC_MODEL = 2
_USER_DEFINED = 32767
_WKT_PREFIX = "ESRI PE String = "  # how GDAL stores a system that has no keys
_METRES_PER_UNIT = {9001: 1, 9002: 0.3048, 9003: 1200 / 3937, 9036: 1000}
_UTM_NORTH, _UTM_SOUTH = 16000, 16100  # a projection's code, less its zone

# PROJ's name for each code of ProjCoordTransGeoKey.
_MERCATOR, _CONIC_1SP, _POLAR, _CYLINDERS = 7, 9, 15, (7, 17, 28)
_METHODS = {
    1: "tmerc",
    _MERCATOR: "merc",
    8: "lcc",
    _CONIC_1SP: "lcc",
    10: "laea",
    11: "aea",
    12: "aeqd",
    13: "eqdc",
    14: "stere",
    _POLAR: "stere",
    16: "sterea",
    17: "eqc",
    18: "cass",
    19: "gnom",
    20: "mill",
    21: "ortho",
    22: "poly",
    23: "robin",
    24: "sinu",
    25: "vandg",
    28: "cea",
}
# PROJ's parameters, and the keys that may hold each, less "Proj" and "GeoKey".
_PARAMETERS = {
    "lat_0": ("FalseOriginLat", "NatOriginLat", "CenterLat"),
    "lon_0": ("StraightVertPoleLong", "FalseOriginLong", "NatOriginLong", "CenterLong"),
    "lat_1": ("StdParallel1",),
    "lat_2": ("StdParallel2",),
    "k_0": ("ScaleAtNatOrigin", "ScaleAtCenter"),
    "x_0": ("FalseOriginEasting", "FalseEasting", "CenterEasting"),
    "y_0": ("FalseOriginNorthing", "FalseNorthing", "CenterNorthing"),
}


def system_of(keys: dict[str, Any]) -> str | None:
    """Return an EPSG code, WKT or a PROJ string, or None if the keys do not say."""
    is_geographic = keys.get("GTModelTypeGeoKey") == GEOGRAPHIC_MODEL
    name = "GeographicTypeGeoKey" if is_geographic else "ProjectedCSTypeGeoKey"
    if 0 < (code := int(keys.get(name, 0))) < _USER_DEFINED:
        return f"EPSG:{code}"
    for citation in ("PCSCitationGeoKey", "GTCitationGeoKey", "GeogCitationGeoKey"):
        if _WKT_PREFIX in (text := str(keys.get(citation, ""))):
            return text.partition(_WKT_PREFIX)[2].rstrip("|")

    projection = {"proj": "longlat"} if is_geographic else _projection(keys)
    if projection is None:
        return None
    terms = (projection | _ellipsoid(keys)).items()
    return " ".join(f"+{name}={value}" for name, value in terms)


def _projection(keys: dict[str, Any]) -> dict[str, Any] | None:
    """Return PROJ's terms for a map in metres."""
    code = int(keys.get("ProjectionGeoKey", 0))
    for base, false_northing in ((_UTM_NORTH, 0), (_UTM_SOUTH, 1e7)):
        if 1 <= code - base <= 60:
            zone = {"lon_0": 6 * (code - base) - 183, "k_0": 0.9996, "x_0": 5e5}
            return {"proj": "tmerc", "y_0": false_northing} | zone

    method = int(keys.get("ProjCoordTransGeoKey", 0))
    unit = _METRES_PER_UNIT.get(keys.get("ProjLinearUnitsGeoKey", 0))
    unit = keys.get("ProjLinearUnitSizeGeoKey", unit)
    if method not in _METHODS or unit is None:
        return None
    terms: dict[str, Any] = {"proj": _METHODS[method]}
    for term, names in _PARAMETERS.items():
        stated = [keys[key] for n in names if (key := f"Proj{n}GeoKey") in keys]
        if stated:
            terms[term] = stated[0] * unit if term in ("x_0", "y_0") else stated[0]

    if method in _CYLINDERS and "lat_1" in terms:
        terms["lat_ts"] = terms.pop("lat_1")
    elif method == _CONIC_1SP:
        terms["lat_1"] = terms.get("lat_0", 0)
    elif method == _POLAR:  # its origin's latitude is the one of true scale
        terms["lat_ts"] = terms.get("lat_0", 90)
        terms["lat_0"] = 90 if terms["lat_ts"] > 0 else -90
    return terms


def _ellipsoid(keys: dict[str, Any]) -> dict[str, Any]:
    """Return the figure of the body. Those that have a code are all the Earth's."""
    major = keys.get("GeogSemiMajorAxisGeoKey")
    if major is None:
        return {"ellps": "WGS84"}
    if flattening := keys.get("GeogInvFlatteningGeoKey"):
        return {"a": major, "rf": flattening}
    return {"a": major, "b": keys.get("GeogSemiMinorAxisGeoKey", major)}
