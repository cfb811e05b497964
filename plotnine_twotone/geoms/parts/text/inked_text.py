"""The base of our text geoms: from rows to labels in colours that read."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import pandas as pd

from ...._arguments import choice
from ...._arrays import Bytes, Flags
from ...._compat import Shared
from ...._errors import errors_of, warn
from ....contrast.ink import Inks
from ....contrast.pairs import out_of_reach
from ....contrast.parse import over
from ....contrast.threshold import threshold
from ..base.colors import base_colors, literal_colors
from ..base.columns import decode, floats
from ..base.literals import LiteralAesthetics
from .text_aes import FONT_AES, POINTS_PER_MM, align, font, fontface, justification

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from plotnine import aes
    from plotnine.typing import DataLike

    from ....render.labels.inker import Request
    from ....render.labels.label import Label

INK_PARAMS = {
    "contrast": None,
    "method": "auto",
    "method_contrast": None,
    "halo": "auto",
    "recolor": True,
    "size_unit": "pt",
}


class InkedText(LiteralAesthetics):
    """A geom that draws a label for each row, in a colour that reads where it lands."""

    SHARED = {"method": ("auto", "WCAG", "APCA")}

    def __init__(
        self, mapping: aes | None = None, data: DataLike | None = None, **kwargs: Any
    ) -> None:
        super().__init__(mapping, data, **kwargs)
        with errors_of(self):
            self.read_params()
            unit = choice("size_unit", self.params["size_unit"], ("pt", "mm"))
            fixed = self.fixed()
            for name in ("color", "base_color", "background"):
                literal_colors(fixed, name)
            decode(fixed, "fontface", fontface)
            decode(fixed, "hjust", lambda value: justification("hjust", value))
            decode(fixed, "vjust", lambda value: justification("vjust", value))
        self._points_per_size = POINTS_PER_MM if unit == "mm" else 1
        if unit == "mm":
            self.DEFAULT_AES = self.DEFAULT_AES | {
                "size": self.DEFAULT_AES["size"] / POINTS_PER_MM
            }
        self.problems: dict[str, str] = {}
        """The warnings of its last drawing, by their kind."""
        self._known_inks: Shared[dict[Any, Inks]] = Shared({})

    def read_params(self) -> None:
        name = "method_contrast" if self.params["method_contrast"] else "method"
        method = self.params["method_contrast"] or self.own["method"]
        self._level = threshold(self.params["contrast"], method, ("contrast", name))
        for name, word in (("halo", "auto"), ("recolor", "swap")):
            if self.params[name] not in (word, True, False):
                raise ValueError(
                    f"{name}={self.params[name]!r} is not valid. Use {word!r}, True "
                    "or False."
                )
        halo = self.params["halo"]
        self._halo = None if halo == "auto" else bool(halo)

    def start_drawing(self) -> None:
        """Forget the warnings and the colours of an earlier drawing."""
        self.problems, self._known_inks = {}, Shared({})

    def add_labels(self, data: pd.DataFrame, ax: Axes) -> list[Request]:
        """Add a label for each row, whose `x` and `y` are in the axes' coordinates."""
        from ....render.labels.inker import LabelInker, Request

        inks, alpha = self._inks(data)
        background, assumed = self._backgrounds(data)
        may_leave = bool(self.params.get("fit"))
        requests = [
            Request(
                label,
                inks[i],
                alpha[i],
                over(background[i]) if assumed[i] else None,
                may_leave=may_leave and label.get_bbox_patch() is None,
            )
            for i, label in enumerate(self._labels(data, ax))
        ]
        inker = LabelInker(requests, self._halo, self._report)
        inker.add_to(ax, self.params["zorder"])
        inker.halos.set_rasterized(self.params["raster"])
        return requests

    def warn_once(self, problem: str, kind: str) -> None:
        """Warn of a problem, unless one of its kind has been met in this drawing."""
        if problem and kind not in self.problems:
            self.problems[kind] = problem
            warn(self, problem)

    def _strings(self, labels: pd.Series) -> pd.Series:
        template = self.params["format_string"]
        write = template.format if template else str
        strings = [write(label) for label in labels.to_numpy(object)]
        strings = [string if string.strip() else "" for string in strings]
        return pd.Series(strings, labels.index, dtype=object)

    def _new_label(self, x: float, y: float, **settings: Any) -> Label:
        from ....render.labels.label import Label

        return Label(x, y, **settings)

    def _align(self, label: Label, row: dict[str, Any]) -> None:
        align(label, row)

    def _labels(self, data: pd.DataFrame, ax: Axes) -> list[Label]:
        from ....render.labels.markup import write

        table = data[list({"label", *self.DEFAULT_AES})].astype(object)
        rows = table.where(table.notna(), None).to_dict("records")
        fonts, labels = {}, []
        for x, y, row in zip(floats(data, "x"), floats(data, "y"), rows, strict=True):
            key = tuple(row[name] for name in FONT_AES)
            if key not in fonts:
                fonts[key] = font(row, self._points_per_size)
            label = self._new_label(
                x, y, fontproperties=fonts[key], linespacing=row["lineheight"]
            )
            if not write(label, row["label"], self.params["parse"]):
                self.warn_once(
                    f"label={row['label']!r} cannot be typeset, so it is printed as "
                    "typed. Correct the maths, or write a dollar sign as \\$.",
                    "maths",
                )
            label.set_zorder(self.params["zorder"])
            label.set_rasterized(self.params["raster"])
            label.set_path_effects(self.params["path_effects"] or [])
            ax.add_artist(label)
            self._align(label, row)
            labels.append(label)
        return labels

    def _backgrounds(self, data: pd.DataFrame) -> tuple[Bytes, Flags]:
        """Return the RGBA to assume under each label, and flag those that have one."""
        background, given = literal_colors(data, "background")
        return background, given & (background[:, 3] > 0)

    def _inks(self, data: pd.DataFrame) -> tuple[list[Inks], list[float]]:
        """Return the colours that each label may take, and its opacity."""
        color, has_color, as_pair = base_colors(data)
        known = self._known_inks.value
        inks = []
        for rgb, pair, hued in zip(color[:, :3], as_pair, has_color, strict=True):
            key = rgb.tobytes(), pair, hued
            if key not in known:
                known[key] = Inks(
                    self._level, rgb if hued else None, pair, self.params["recolor"]
                )
            inks.append(known[key])
        return inks, (floats(data, "alpha", 1) * color[:, 3] / 255).tolist()

    def _report(self, backgrounds: Bytes) -> None:
        if "contrast" not in self.problems:
            self.warn_once(out_of_reach(backgrounds, self._level), "contrast")
