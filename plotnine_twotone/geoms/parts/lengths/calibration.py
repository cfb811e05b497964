"""Choosing a panel's ruler among `data_unit`, its images and its maps."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ...._lengths import Length, is_degrees, read_length
from ..images.image_placement import is_linear
from .images import ShownImage, images_in
from .maps import map_ruler
from .ruler import Ruler

if TYPE_CHECKING:
    from plotnine.coords.coord import coord as Coord
    from plotnine.facets.layout import Layout

_DEGREE = Length(1, "°")  # as a `data_unit`, it is never converted
_NEEDS_SYSTEM = "Give the data their CRS, or project them to metres"


def read_data_unit(value: object) -> Length | None:
    """Read the user's `data_unit`."""
    if value is None:
        return None
    return _DEGREE if is_degrees(value) else read_length("data_unit", value)


def ruler_of(
    layout: Layout,
    coord: Coord,
    panel: int,
    *,
    systems: list[Any],
    data_unit: Length | None,
    unit: str | None,
    images: list[ShownImage] | None = None,
) -> Ruler:
    """Return what one unit of a panel's axes measures, or raise if that is not known.

    A `data_unit` comes first, then a `pixel_size` that the user has stated, then the
    system of a map, and then the calibration that is stored in an image.

    Parameters
    ----------
    layout, coord, panel
        The plot's, and the index of the panel from 0.
    systems
        The pyproj coordinate reference systems of the plot's map layers.
    data_unit
        The length of one unit of the axes, if the user has given it.
    unit
        The symbol of the unit in which lengths will be shown, or None for any. With
        "px", the ruler counts an image's pixels.
    images
        The images that count. By default, all that the panel has so far.
    """
    _check_linear(layout, coord)
    images = images_in(layout).get(panel, []) if images is None else images
    if unit == "px":
        rulers = [image.pixels for image in images]
    else:
        rulers = _physical_rulers(images, systems, layout, coord)

    if data_unit == _DEGREE:
        if unit != "px" and not any(ruler.in_degrees for ruler in rulers):
            raise ValueError(
                "data_unit='degrees' is an angle, whose length on the ground varies. "
                f"{_NEEDS_SYSTEM}."
            )
    elif data_unit is not None:
        if unit is None or data_unit.in_pixels == (unit == "px"):
            return _stated_ruler(data_unit, rulers, images)
        if not rulers:
            raise ValueError(
                f"data_unit={data_unit.text()!r} cannot be converted to {unit}. Give "
                "both in physical units, or both in px."
            )

    if not rulers:
        raise ValueError(_no_calibration(panel, images))
    if not all(rulers[0].agrees_with(other) for other in rulers):
        raise ValueError(
            f"the images in panel {panel + 1} are at different scales. Correct their "
            "pixel_size or their edges, or give data_unit."
        )
    return rulers[0]


def _physical_rulers(
    images: list[ShownImage], systems: list[Any], layout: Layout, coord: Coord
) -> list[Ruler]:
    """Return the calibrations in order of precedence. All must give the same scale."""
    images = sorted(images, key=lambda image: not image.calibration.is_stated)
    if not systems or (images and images[0].calibration.is_stated):
        return [image.physical for image in images if image.physical]

    ruler = map_ruler(systems[0], layout, coord)
    other = next((s for s in systems if not s.equals(systems[0], True)), None)
    if other is not None:
        doubt = (
            f"its maps are in both {systems[0].name} and {other.name}, and the first "
            "is used. Give them one system with to_crs"
        )
        ruler = replace(ruler, doubt=doubt)
    return [ruler]


def _stated_ruler(
    data_unit: Length, rulers: list[Ruler], images: list[ShownImage]
) -> Ruler:
    """Return the ruler of a `data_unit`, with a doubt if another one disagrees.

    If it is just the unit of a map, the map's ruler is kept, for lengths on the ground.
    """
    stated = Ruler(data_unit.value, data_unit.value, data_unit.unit)
    if data_unit.in_pixels:
        return stated
    other = next((ruler for ruler in rulers if not stated.agrees_with(ruler)), None)
    if other is None and rulers:
        first = rulers[0]
        return first if first.ground else replace(stated, doubt=first.doubt)

    used = f"data_unit={data_unit.text().removeprefix('1 ')!r} is used, but"
    in_degrees = any(image.calibration.pixel_size.in_degrees for image in images)
    if other.in_degrees if other else in_degrees:
        doubt = f"{used} the map is in degrees"
    elif other is not None:
        source = "the map's unit" if other.ground else "its image's pixel size"
        own = Length(other.across, other.unit).text(6)
        doubt = f"{used} {source} differs: one unit of the axes is {own}"
    else:
        maps = [image for image in images if image.calibration.georeference]
        doubt = maps[0].doubt if maps else ""
    return replace(stated, doubt=doubt)


def _no_calibration(panel: int, images: list[ShownImage]) -> str:
    why = next((f": {image.doubt}" for image in images if image.doubt), "")
    problem = f"panel {panel + 1} has no calibration{why}."
    if any(image.calibration.pixel_size.in_degrees for image in images):
        return f"{problem} A degree has no one length. {_NEEDS_SYSTEM}."
    return (
        f"{problem} Give an earlier annotation_image a pixel_size, such as '0.1 µm', "
        "give a map its CRS, or say what one unit of the axes is with data_unit, such "
        "as 'm' or 'px'."
    )


def _check_linear(layout: Layout, coord: Coord) -> None:
    """Raise unless a unit of the axes has one length all over a panel."""
    if not coord.is_linear:
        raise ValueError(
            f"{type(coord).__name__} gives no one length to a unit of the axes. Use "
            "coord_fixed, coord_cartesian or coord_flip."
        )
    scales = {"x": layout.panel_scales_x[0], "y": layout.panel_scales_y[0]}
    for axis, scale in scales.items():
        if (
            not is_linear(scale)
            or np.asarray(scale.inverse(np.ones(1))).dtype.kind != "f"
        ):
            raise ValueError(
                f"the {axis} scale is not linear in numbers, so it gives no one length "
                "to a unit. Use a plain or a reversed continuous scale."
            )
