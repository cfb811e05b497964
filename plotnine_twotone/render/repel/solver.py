"""Choosing a candidate for each label, by a deterministic local search.

1. Each label takes its best candidate in turn, while conflicts cost little. So labels
   push into each other, and share out the room. Further sweeps count the full cost.
2. A label that still overlaps another looks for a free gap anywhere in the panel.
3. Small groups round each label that still has a high cost are removed and inserted
   again in another order. That is kept if it is cheaper.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial import KDTree

from ..._arrays import Floats, Ints, Points
from ..ragged import as_xy
from . import conflicts
from .candidates import CostModel
from .conflicts import FULL, CostWeights
from .occupancy import SummedAreaTable
from .scene import Candidates, Scene

# Leaders must count for something from the start, or labels settle where they wall in
# the points behind them.
_AT_FIRST = CostWeights(run_on=15, struck=30)
_NOWHERE = -1e5 - 1e5j

# Conflicts are costed in full only for the best candidates by a quick estimate, and for
# ever sparser ones beyond them.
_SHORTLIST = (np.linspace(0, 1, 52) ** 3 * 500 + np.arange(52)).astype(int)
_WORTH_A_RETRY, _LEEWAY = 25.0, 60.0
_MOST_REMOVED, _MOST_FAILURES = 7, 24
# The budget of reinsertions falls as the number of labels rises: a few labels can be
# placed perfectly, and a crowd cannot.
_RETRIES, _FEWER_PER_LABEL = 1600, 8
_FREE_CELL, _FREE_CANDIDATES = 2.0, 300


class Solver:
    """The solver for labels that move in both directions.

    `current` holds each label's chosen candidate. A label that is *removed* is parked
    far outside the panel, where it conflicts with nothing. A `label` is an index into
    the scene's boxes, and its *options* are its candidates so far, cheapest first.
    """

    def __init__(self, scene: Scene) -> None:
        self.scene, self.model = scene, CostModel(scene)
        self._rng = np.random.default_rng(0)
        count = len(scene.boxes)
        self._options = [_by_cost([self.model.in_zone(i, 0)]) for i in range(count)]
        self._zones = [1] * count  # how many zones each label has options from
        self._is_settled = np.zeros(count, bool)  # it has its best, with no conflict
        self.current = Candidates.join([options[:1] for options in self._options])
        self._remove(np.arange(count))

    def solve(self) -> Candidates:
        """Return the chosen candidate of each label."""
        order = self._most_crowded_first()
        for label in order.tolist():
            self._choose(label, _AT_FIRST)
        for label in order.tolist():
            self._improve(label)
        # A last sweep only pays for those that are struck, or worse.
        for label in order.tolist():
            if self._conflicts_of(label)[1].max(initial=0) >= FULL.struck:
                self._improve(label)
        self._move_into_gaps(order)
        self._retry(order)
        return self.current

    def _most_crowded_first(self) -> Ints:
        scene = self.scene
        scaled = as_xy(scene.targets.point) / np.median(as_xy(scene.boxes.half), axis=0)
        room = KDTree(scaled).query(scaled, [min(8, len(scaled))])[0][:, 0]
        return np.argsort(room, kind="stable")

    def _remove(self, labels: Ints | int) -> None:
        current = self.current
        current.centre[labels] = current.start[labels] = _NOWHERE
        current.has_leader[labels] = False

    def _conflicts(
        self, candidates: Candidates, weights: CostWeights = FULL
    ) -> tuple[Ints, Floats]:
        """Return the labels near a removed one's candidates, and each pair's cost."""
        asked = self.model.asked
        others = np.flatnonzero(
            conflicts.within_reach(candidates, self.current, 2 * asked)
        )
        return others, conflicts.costs(candidates, self.current[others], asked, weights)

    def _conflicts_of(self, label: int) -> tuple[Ints, Floats]:
        """Return the labels near a placed one, and the cost of each conflict."""
        others, (costs,) = self._conflicts(self.current[label : label + 1])
        return others[others != label], costs[others != label]

    def _improve(self, label: int) -> None:
        """Move a label if it has a cheaper candidate."""
        if not self._is_settled[label]:
            was = self.current[np.array([label])]
            self._remove(label)
            self._choose(label, was=was)

    def _choose(
        self,
        label: int,
        weights: CostWeights = FULL,
        below: float = np.inf,
        was: Candidates | None = None,
        leeway: float = 0,
    ) -> float:
        """Give a removed label its cheapest candidate, if that costs less than `below`.

        `was` is its last candidate, which wins a tie. With `leeway`, it takes one at
        random that costs up to so much more. Returns the cost with conflicts, or `inf`
        if the label stays removed.
        """
        candidates = self._shortlist(self._options[label], weights, below)
        if was is not None:
            candidates = Candidates.join([was, candidates])
        best = None
        while True:
            if len(candidates):
                others, costs = self._conflicts(candidates, weights)
                totals = candidates.cost + costs.sum(axis=1)
                row = int(np.argmin(totals + leeway * self._rng.random(len(totals))))
                if totals[row] < below:
                    best, below = candidates[row : row + 1], float(totals[row])
                    disturbed = others[costs[row] > 0]
            if self.model.least_cost(self._zones[label]) >= below:
                break
            candidates = self._shortlist(self._next_zone(label), weights, below)

        if best is None:
            return np.inf
        self.current.put(slice(label, label + 1), best)
        self._is_settled[disturbed] = False
        self._is_settled[label] = (
            not len(disturbed) and below <= self._options[label].cost[0]
        )
        return below

    def _next_zone(self, label: int) -> Candidates:
        """Add the candidates of one more zone to a label's options, and return them."""
        candidates = _by_cost([self.model.in_zone(label, self._zones[label])])
        self._options[label] = _by_cost([self._options[label], candidates])
        self._zones[label] += 1
        return candidates

    def _shortlist(
        self, options: Candidates, weights: CostWeights, below: float
    ) -> Candidates:
        """Return the options that may cost less than `below`, by a quick estimate."""
        count = int(np.searchsorted(options.cost, below))
        if not count:
            return options[:0]
        overlaps = conflicts.overlap_counts(
            options.centre[:count], options.half[0], self.current
        )
        estimate = options.cost[:count] + weights.overlap * overlaps

        rows = np.flatnonzero(estimate < below)
        rows = rows[np.argsort(estimate[rows], kind="stable")]
        return options[rows[_SHORTLIST[: np.searchsorted(_SHORTLIST, len(rows))]]]

    def _move_into_gaps(self, order: Ints) -> None:
        """Move labels that still overlap into free gaps between their candidates."""
        hopeless = np.inf  # the least area for which there was no gap
        for label in order[conflicts.overlapping(self.current)[order]].tolist():
            half = self.current.half[label]
            if half.real * half.imag < hopeless:
                centres = self._free_centres(label)
                if len(centres):
                    free = self.model.evaluate(label, centres)
                    self._options[label] = _by_cost([self._options[label], free])
                    self._improve(label)
                else:
                    hopeless = half.real * half.imag

    def _free_centres(self, label: int) -> Points:
        """Return the nearest centres at which a label covers no label or point."""
        scene, current = self.scene, self.current
        low, high = self.model.low[label], self.model.high[label]
        shape = (as_xy(np.array([scene.high]))[0] / _FREE_CELL).astype(int)[::-1] + 1
        taken = np.zeros(shape, bool)
        others = current[np.arange(len(current)) != label]
        corners = others.centre + np.array([[-1], [1]]) * (others.half + others.room)
        starts = np.floor(as_xy(corners[0]) / _FREE_CELL).astype(int).clip(0)
        stops = np.ceil(as_xy(corners[1]) / _FREE_CELL).astype(int).clip(0)
        for (left, bottom), (right, top) in zip(
            starts.tolist(), stops.tolist(), strict=True
        ):
            taken[bottom:top, left:right] = True

        x = np.arange(low.real, high.real + 1e-9, 2 * _FREE_CELL)
        y = np.arange(low.imag, high.imag + 1e-9, _FREE_CELL)
        centres = (x + 1j * y[:, None]).ravel()
        half = current.half[label]
        wide = half + current.room[label] + _FREE_CELL * (0.5 + 0.5j)
        centres = centres[SummedAreaTable(taken, _FREE_CELL).share(centres, wide) == 0]
        centres = centres[scene.occupancy.barred.share(centres, half) == 0]
        away = np.abs(centres - scene.targets.point[label])
        return centres[np.argsort(away, kind="stable")[: 4 * _FREE_CANDIDATES : 4]]

    def _retry(self, order: Ints) -> None:
        """Remove and reinsert groups round the costliest labels, within a budget."""
        left = _RETRIES - _FEWER_PER_LABEL * len(order)
        failures = np.zeros(len(order), int)
        while left > 0:
            excess = np.array([self._excess(label) for label in order.tolist()])
            is_due = (excess > _WORTH_A_RETRY) & (failures[order] < _MOST_FAILURES)
            if not is_due.any():
                return
            for label in order[is_due][np.argsort(-excess[is_due], kind="stable")]:
                if left > 0 and self._excess(label) > _WORTH_A_RETRY:
                    group = self._group_round(label)
                    failures[label] += not self._reinsert(group)
                    left -= len(group)

    def _excess(self, label: int) -> float:
        """Return how much more a label costs than it would with no other labels."""
        alone = self._options[label].cost[0]
        return float(
            self.current.cost[label] + self._conflicts_of(label)[1].sum() - alone
        )

    def _group_round(self, label: int) -> Ints:
        """Return a label, one that it conflicts with, and some near its point."""
        others, costs = self._conflicts_of(label)
        group = [label]
        if costs.max(initial=0) >= FULL.crossing:
            group.append(others[np.argmax(costs)])
        away = np.abs(self.current.centre - self.scene.targets.point[label])
        away[group] = np.inf
        nearest = np.argsort(away, kind="stable")[: min(8, len(away) - len(group))]
        count = min(int(self._rng.integers(_MOST_REMOVED)), len(nearest))
        group += self._rng.choice(nearest, count, replace=False).tolist()
        return self._rng.permutation(group)

    def _reinsert(self, group: Ints) -> bool:
        """Remove some labels and insert them in this order; keep that if cheaper."""
        was, left = self.current[group], -1e-6
        for label in group:
            left += self.current.cost[label] + self._conflicts_of(label)[1].sum()
            self._remove(label)
        # The best place of the first may wall another in, as it did the last time.
        for label in group:
            leeway = _LEEWAY if label == group[0] else 0
            left -= self._choose(label, below=left, leeway=leeway)
            if left < 0:
                self.current.put(group, was)
                return False
        return True


def _by_cost(candidates: list[Candidates]) -> Candidates:
    joined = Candidates.join(candidates)
    return joined[np.argsort(joined.cost, kind="stable")]
