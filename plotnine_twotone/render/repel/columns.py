"""Placing labels that move along one axis only, in the order of their points.

Labels that are side by side across the axis have no order to keep. The rest form
*chains* of labels that could collide. Each chain is solved exactly by dynamic
programming while the others hold still. A single column is one chain.

"Up" and "below" here refer to the axis of movement, which may be x.
"""

from __future__ import annotations

import numpy as np

from ..._arrays import Flags, Floats, Ints, Points
from .candidates import CostModel
from .geometry import clip
from .scene import Candidates, Scene

_STEP, _SAMPLED_STEP = 0.25, 1.0  # points between choices, and between costed ones
_SQUARED = 0.05  # per square point moved, so that a crowd spreads evenly both ways
_BELOW = 1e-6  # settles a tie for above, or to the right
_ROUNDS = 4


class Columns:
    """The solver for `direction="x"` and `"y"`.

    `position` holds each label's centre along that axis, in points.
    """

    def __init__(self, scene: Scene) -> None:
        self.scene, self.model = scene, CostModel(scene)
        self._axis = 1j if scene.options.direction == "y" else 1 + 0j
        self._other = 1j / self._axis

        boxes, model = scene.boxes, self.model
        self._home = self._along(boxes.home)
        self._low, self._high = self._along(model.low), self._along(model.high)
        self._fixed_across = self._across_positions()
        keys = self._home, self._along(scene.targets.point)
        self._order: Ints = np.lexsort(keys)

        room = clip(model.room, model.asked, model.room + model.asked)
        self._below = self._labels_below(self._across(boxes.half + room))
        self._reach = self._along(boxes.half + room)
        self._squeeze_to_fit(self._along(boxes.half + model.room))
        self._faults = [self._sampled_costs(label) for label in range(len(boxes))]
        self.position = self._stacked()

    def solve(self) -> Candidates:
        """Return the chosen candidate of each label."""
        candidates = self._refined()
        # Chains can wedge each other onto points. Another start may avoid that.
        if candidates.misleads.any() and len(self._chains()) > 1:
            for make_start in (self._filled_upwards, self._filled_downwards):
                self.position = make_start()
                candidates = min(
                    candidates, self._refined(), key=lambda p: p.cost.sum()
                )
        return candidates

    def _refined(self) -> Candidates:
        """Solve each chain in turn, until no label moves."""
        for _ in range(_ROUNDS):
            before, chains = self.position.copy(), self._chains()
            for chain in chains:
                self._solve_chain(chain)
            if len(chains) == 1 or np.array_equal(before, self.position):
                break
        labels = range(len(self.position))
        return Candidates.join([self._at(i, self.position[i : i + 1]) for i in labels])

    def _along(self, values: Points) -> Floats:
        return np.asarray((values / self._axis).real)

    def _across(self, values: Points) -> Floats:
        return np.asarray((values / self._other).real)

    def _at(self, label: int, positions: Floats) -> Candidates:
        """Return a label's candidates at some positions along the axis."""
        centres = positions * self._axis + self._fixed_across[label] * self._other
        return self.model.evaluate(label, centres)

    def _across_positions(self) -> Floats:
        """Return each label's fixed position across the axis.

        It differs from the label's home only to stay in bounds, or to clear a point
        that the text starts or ends at.
        """
        scene = self.scene
        home, half = self._across(scene.boxes.home), self._across(scene.boxes.half)
        offset = home - self._across(scene.targets.point)
        least = half + scene.targets.clearance + 0.1
        is_beside = scene.targets.is_point & (np.abs(offset) > 0.9 * half)
        home = home + is_beside * np.sign(offset) * np.maximum(
            least - np.abs(offset), 0
        )
        return home.clip(self._across(self.model.low), self._across(self.model.high))

    def _labels_below(self, half: Floats) -> list[Ints]:
        """Return, for each label, the earlier ones that it could collide with."""
        below = [np.zeros(0, np.intp)] * len(half)
        for rank, label in enumerate(self._order):
            earlier = self._order[:rank]
            apart = np.abs(self._fixed_across[earlier] - self._fixed_across[label])
            below[label] = earlier[apart < half[earlier] + half[label]]
        return below

    def _pushed_up(self, wanted: Floats) -> Floats:
        """Return positions that are moved up from `wanted` until no labels overlap."""
        position, reach = wanted.copy(), self._reach
        for label in self._order:
            below = self._below[label]
            floor = (position[below] + reach[below]).max(initial=-np.inf)
            position[label] = max(position[label], floor + reach[label])
        return position

    def _pushed_down(self, wanted: Floats) -> Floats:
        """Return positions that are moved down from `wanted` until none overlap."""
        position, reach = wanted.copy(), self._reach
        for label in self._order[::-1]:
            below = self._below[label]
            ceiling = position[label] - reach[label] - reach[below]
            position[below] = np.minimum(position[below], ceiling)
        return position

    def _squeeze_to_fit(self, bare: Floats) -> None:
        """Reduce the padding, and then let labels overlap evenly, until all fit."""
        for reach in (self._reach, *(bare * 0.97**times for times in range(400))):
            self._reach = reach
            if (self._pushed_up(self._low) <= self._high + 1e-9).all():
                return
        self._reach = bare * 0

    def _stacked(self) -> Floats:
        """Return a first solution: in order, in bounds, and fairly near home."""
        home = self._home.clip(self._low, self._high)
        upper = self._pushed_down(np.minimum(self._pushed_up(home), self._high))
        lower = self._pushed_up(np.maximum(self._pushed_down(home), self._low))
        return (upper + lower) / 2

    def _filled_upwards(self) -> Floats:
        """Return a greedy solution, giving each label its best from the bottom up."""
        position, reach = self._pushed_down(self._high), self._reach
        for label in self._order:
            below = self._below[label]
            floor = (position[below] + reach[below]).max(initial=-np.inf) + reach[label]
            low = max(floor, self._low[label])
            choices, costs = self._choices(label, low, position[label], position[label])
            position[label] = choices[np.argmin(costs)]
        return position

    def _filled_downwards(self) -> Floats:
        """Return a greedy solution, giving each label its best from the top down."""
        position = self._pushed_up(self._low)
        reach = self._reach
        high = self._high.copy()
        for label in self._order[::-1]:
            low = position[label]
            choices, costs = self._choices(label, low, high[label], low)
            position[label] = choices[np.argmin(costs)]
            below = self._below[label]
            ceiling = position[label] - reach[label] - reach[below]
            high[below] = np.minimum(high[below], ceiling)
        return position

    def _chains(self) -> list[list[int]]:
        """Split the labels into chains, each listed from the bottom up.

        A label joins the nearest chain below it that it could collide with.
        """
        chains: dict[int, list[int]] = {}  # by their top label
        top = self.position + self._reach
        for label in self._order.tolist():
            free = [other for other in self._below[label].tolist() if other in chains]
            chain = chains.pop(max(free, key=top.__getitem__)) if free else []
            chain.append(label)
            chains[label] = chain
        return list(chains.values())

    def _bounds(self, chain: list[int]) -> tuple[Floats, Floats]:
        """Return each chain member's lowest and highest position, if others stay."""
        position, reach = self.position, self._reach
        is_member: Flags = np.isin(np.arange(len(position)), chain)
        low, high = self._low.copy(), self._high.copy()
        for label, below in enumerate(self._below):
            if is_member[label]:
                others = below[~is_member[below]]
                floor = (position[others] + reach[others]).max(initial=-np.inf)
                low[label] = max(low[label], floor + reach[label])
            else:
                members = below[is_member[below]]
                ceiling = position[label] - reach[label] - reach[members]
                high[members] = np.minimum(high[members], ceiling)
        return low, high

    def _solve_chain(self, chain: list[int]) -> None:
        """Move the labels of a chain to the positions with the least total cost."""
        low, high = self._bounds(chain)
        # For each label: its positions, and the least sum of it and those below.
        steps: list[tuple[Floats, Floats]] = []
        for rank, label in enumerate(chain):
            positions, total = self._choices(
                label, low[label], high[label], self.position[label]
            )
            if rank:
                lower, sums = steps[-1]
                last = self._last_clear(chain[rank - 1], lower, label, positions)
                cheapest = np.minimum.accumulate(sums)[last]
                total += np.where(last < 0, np.inf, cheapest)
            steps.append((positions, total))

        for rank in reversed(range(len(chain))):
            positions, total = steps[rank]
            if rank + 1 < len(chain):
                above = chain[rank + 1]
                chosen = self.position[above : above + 1]
                (last,) = self._last_clear(chain[rank], positions, above, chosen)
                total = total[: last + 1]
            self.position[chain[rank]] = positions[np.argmin(total)]

    def _last_clear(self, lower: int, choices: Floats, upper: int, at: Floats) -> Ints:
        """Return the index of `lower`'s highest choice below `upper`, for each `at`."""
        ceiling = at - self._reach[upper] - self._reach[lower]
        return np.searchsorted(choices, ceiling + 1e-6, side="right") - 1

    def _sampled_costs(self, label: int) -> tuple[Floats, Floats]:
        """Return positions all along the axis, and their costs apart from distance."""
        home = self._home[label]
        first = np.floor((self._low[label] - home) / _SAMPLED_STEP)
        last = np.ceil((self._high[label] - home) / _SAMPLED_STEP)
        positions = home + _SAMPLED_STEP * np.arange(first, last + 1)
        return positions, self._at(label, positions).cost - np.abs(positions - home)

    def _choices(
        self, label: int, low: float, high: float, safe: float
    ) -> tuple[Floats, Floats]:
        """Return a label's ascending positions from `low` to `high`, and their costs.

        They always include `safe`, which is known to fit.
        """
        home = self._home[label]
        steps = np.arange(np.ceil((low - home) / _STEP), (high - home) / _STEP)
        positions = np.union1d(home + _STEP * steps, [safe])

        # Each position takes the worse cost of the two sampled ones round it.
        sampled, faults = self._faults[label]
        steps = (
            ((positions - sampled[0]) / _SAMPLED_STEP)
            .round(6)
            .clip(0, len(sampled) - 1)
        )
        under = faults[np.floor(steps).astype(int)]
        over = faults[np.ceil(steps).astype(int)]
        moved = np.abs(positions - home)
        cost = np.maximum(under, over) + moved + _SQUARED * moved**2
        return positions, cost + _BELOW * (positions < home)
