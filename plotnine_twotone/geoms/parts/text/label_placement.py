"""The part of a text layer that moves its labels: nudges and `repel`."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
import plotnine as p9

from ...._arrays import Floats
from ...._compat import Shared, hooked, stat_name
from ...._errors import errors_of, warn
from ....render.repel.options import MOST_LABELS, Anchors
from ..base.columns import check_range, floats
from ..base.literals import unmappable
from .fitting import FittedLabels
from .moved_points import count_left_behind, noting_points
from .nudging import NUDGES, SHIFT_COLUMNS, PositionThenNudge, points_of, position_of
from .repelling import (
    LEADER_PARAMS,
    REPEL_PARAMS,
    label_area,
    leader_style,
    refuse_ggrepel_names,
    repel_options,
)

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from plotnine import aes
    from plotnine.coords.coord import coord as Coord
    from plotnine.facets.layout import Layout
    from plotnine.iapi import panel_view
    from plotnine.layer import layer as Layer
    from plotnine.typing import DataLike

    from ....render.labels.inker import Request
    from ....render.repel.arranger import Tally

_FEW_STRUCK = 0.1  # of the labels; their halos keep so many readable


class PlacedLabels(FittedLabels):
    """A text geom whose labels can be nudged row by row, and repelled or fitted."""

    ROW_PARAMS = (*NUDGES, "point_padding")

    def __init__(
        self, mapping: aes | None = None, data: DataLike | None = None, **kwargs: Any
    ) -> None:
        with errors_of(self):
            stat = getattr(p9, stat_name(kwargs.get("stat", "identity")), None)
            mapped = [m for m in (mapping, data) if isinstance(m, p9.aes)]
            for arguments in (kwargs, *mapped):
                refuse_ggrepel_names(arguments, getattr(stat, "DEFAULT_PARAMS", ()))
            self._choose_position(kwargs, {name for m in mapped for name in m})
            super().__init__(mapping, data, **kwargs)

            _check_numbers(self.fixed())
        self._tallies: Shared[dict[int, Tally | None]] = Shared({})

    def read_params(self) -> None:
        super().read_params()
        self._repel = repel_options(self.params)
        self._leader_style = leader_style(self.params)

    @property
    def needs_plot(self) -> bool:
        return super().needs_plot or self._repel is not None

    def adapt(self, layer: Layer) -> None:
        """Make an existing layer ready for `fit` or `repel`, as a new one would be."""
        if self.needs_plot:
            hooked(layer)
        if self._repel:
            first = getattr(layer.position, "first", layer.position)
            layer.position = PositionThenNudge(first, stays_in_limits=True)

    def _choose_position(self, kwargs: dict[str, Any], mapped: set[str]) -> None:
        """Set a `position` that also nudges, and the `point_padding` to suit it."""
        position = position_of(kwargs.get("position", "identity"))
        repels, has_nudge = kwargs.get("repel"), bool(kwargs.keys() & set(NUDGES))
        if position is None or kwargs.get("adjust_text") is not None:
            return
        if isinstance(position, p9.position_stack) and "point_padding" not in mapped:
            kwargs.setdefault("point_padding", None)

        if has_nudge and not repels and not isinstance(position, p9.position_identity):
            warn(
                self,
                f"A nudge replaces {type(position).__name__}, as it does in geom_text. "
                "Leave the nudge out, or pass repel=True, which applies both.",
            )
            position = p9.position_identity()
        if repels or has_nudge or mapped & set(NUDGES):
            kwargs["position"] = PositionThenNudge(position, bool(repels))

    def setup_data(self, data: pd.DataFrame) -> pd.DataFrame:
        with errors_of(self):
            # The plot's own mapping arrives here, and no stock layer has these.
            for name in data.columns.intersection(LEADER_PARAMS):
                raise ValueError(unmappable(name))
            for name in NUDGES:
                data = data.assign(**{name: self.row_values(data, name)})
                data[name] = floats(data, name, 0)
            _check_numbers(data[list(NUDGES)])
            if self._repel:
                data = noting_points(data, self._layers.value)
            return super().setup_data(data)

    def without_repeats(self, data: pd.DataFrame) -> pd.DataFrame:
        """Keep one of each set of rows that would be repelled as identical labels."""
        if self._repel is None:
            return data
        identity = [
            "PANEL",
            "x",
            "y",
            "label",
            "point_padding",
            *SHIFT_COLUMNS.values(),
        ]
        compared = data[data.columns.intersection([*identity, *self.DEFAULT_AES])]
        # Not all values of aesthetics can be hashed.
        as_text = dict.fromkeys(compared.columns[compared.dtypes.eq(object)], str)
        return data[~compared.astype(as_text).duplicated()]

    def start_layer(self, written: pd.DataFrame, layout: Layout) -> None:
        """Prepare to draw the rows that have a label."""
        if self._repel and len(written) > MOST_LABELS:
            raise ValueError(
                f"repel=True places at most {MOST_LABELS:,} labels, and there are "
                f"{len(written):,}. Label fewer rows; an empty label only marks a "
                "point to avoid."
            )
        with_point = written[_paddings(written) >= 0]
        if lost := count_left_behind(with_point, self._layers.value):
            self.warn_once(
                f"{lost} of the labels point where no point is drawn, because a "
                "position has moved the points. Give both layers the same rows and the "
                "same position, such as position_jitter(random_state=1), and the rows "
                "that need no name an empty label. If they name no points, pass "
                "point_padding=None.",
                "unmatched",
            )
        self._tallies = Shared(dict.fromkeys(written["PANEL"]))
        self._scales = Shared({p: layout.get_scales(p) for p in self._tallies.value})

    def repel_labels(
        self,
        requests: list[Request],
        rows: pd.DataFrame,
        view: panel_view,
        coord: Coord,
        ax: Axes,
    ) -> None:
        """Have labels repelled, if the layer asks. Rows with no label come last."""
        if self._repel is None or not requests:
            return
        from ....render.repel.arranger import Repeller

        _check_numbers(rows)
        panel = rows["PANEL"].iloc[0]
        anchors = Anchors(
            xy=coord.transform(points_of(rows), view)[["x", "y"]].to_numpy(),
            padding=_paddings(rows),
            limits=label_area(self.params, self._scales.value[panel], coord, view),
        )

        report = partial(self._report_placement, panel)
        repeller = Repeller(requests, anchors, self._repel, self._leader_style, report)
        repeller.add_to(ax, self.params["zorder"])
        repeller.leaders.strokes.set_rasterized(self.params["raster"])

    def _report_placement(self, panel: int, tally: Tally) -> None:
        """Note how a panel's labels fared. Warn when all panels are done."""
        self._tallies.value[panel] = tally
        tallies = [tally for tally in self._tallies.value.values() if tally is not None]
        if len(tallies) < len(self._tallies.value):
            return
        stuck = sum(tally.stuck for tally in tallies)
        struck = sum(tally.struck for tally in tallies)
        few = max(_FEW_STRUCK * sum(tally.placed for tally in tallies), 2)
        if stuck or struck > few:
            self.warn_once(
                f"{stuck + struck} of the labels found no clear place, or are struck "
                "by a leader. They are drawn where they mislead least. Drop the most "
                "crowded with max_overlaps, or use smaller labels, a larger figure, or "
                "looser limits on where they may go.",
                "unclear",
            )
        if dropped := sum(tally.dropped for tally in tallies):
            self.warn_once(
                f"{dropped} of the labels are left out, because each overlapped more "
                f"than max_overlaps={self.params['max_overlaps']} others. Raise that "
                "to see them.",
                "dropped",
            )


def _paddings(rows: pd.DataFrame) -> Floats:
    """Return each row's `point_padding`, which is NaN where it has no point."""
    if "point_padding" in rows:
        return floats(rows, "point_padding")
    return np.full(len(rows), REPEL_PARAMS["point_padding"], float)


def _check_numbers(data: pd.DataFrame) -> None:
    for name in NUDGES:
        check_range(name, floats(data, name))
    check_range("point_padding", floats(data, "point_padding"), 0, 100)
