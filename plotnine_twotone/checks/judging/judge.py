"""How much contrast the inks of a sample have, and how much is enough."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..._arguments import as_list, choice
from ..._arrays import Bytes, Flags, Floats, Ints
from ...contrast.metrics import APCA, WCAG, Metric, distance
from ...contrast.pages import PAPER, Pages
from ...contrast.parse import over
from ...contrast.threshold import Threshold, named_method, threshold
from ...contrast.vision import COMMON_VISIONS, simulate, vision_name
from ..measuring.samples import AREA, EDGE, FIRST, SECOND, TEXT, Samples

_OFFSETS = np.arange(8) / 8  # the ways in which a stroke can lie on the pixel grid
_DEFAULTS = {"line": 3.0, "text": 4.5, "area": 1.5}
_LARGE_TEXT = 3.0  # the WCAG ratio that it needs
SERIOUS_RATIOS = {"line": 1.5, "text": 3.0, "area": 1.5}
"""The WCAG ratios under which a mark is *lost*, whatever the user's method."""
# WCAG flatters marks on dark backgrounds, and slights white text on strong colours. So
# a line under its APCA Lc is lost as well, and text is lost only if it is under its
# own.
_SERIOUS_LCS = {"line": 10, "text": 45, "area": 0}

CLEARLY_DIFFERENT = 10
"""The CIEDE2000 difference at which two areas show an edge without a line."""
ALIKE = 7
"""The CIEDE2000 difference under which two levels are taken for each other."""
CONFUSED = 5
"""The CIEDE2000 difference under which a colour-blind reader confuses two colours."""


class Grade(NamedTuple):
    """How each of n samples fares on one choice of background."""

    contrast: Floats
    """On the judge's scale, in its first vision."""
    thin: Flags
    """True if its colours would pass, but it covers too little of a pixel."""
    lost_in: Ints
    """The index of the first vision in which it is lost, or -1."""
    as_lost: Floats
    """Its contrast in that vision, or else in the first."""
    fails: Flags
    """True if it is under its threshold, or lost in any vision."""

    @property
    def lost(self) -> Flags:
        """Flag the samples that some reader cannot make out."""
        return self.lost_in >= 0


@dataclass(frozen=True)
class Judge:
    """How contrast is measured, and the thresholds for lines, text and areas."""

    line: Threshold
    text: Threshold
    area: Threshold
    visions: tuple[str, ...]
    """The thresholds apply in the first. A mark also fails if it is lost in any."""
    pages: Pages = PAPER
    """What may be behind the figure. No more is asked on them than they allow."""
    print_scale: float = 1
    """The figure's width as it is printed, over its own."""

    @property
    def metric(self) -> Metric:
        """The scale of the thresholds: WCAG or APCA."""
        return self.line.metric

    @property
    def is_stated(self) -> bool:
        """True if the user has given a threshold, which makes every failure serious."""
        return self.line.stated or self.text.stated or self.area.stated

    def grade(self, samples: Samples, behind: Bytes, dpi: float) -> Grade:
        """Judge each sample by its best ink, on the better of its two sides.

        Parameters
        ----------
        samples
            A table of n samples.
        behind : (n, 2, 3) array
            The RGB to judge them on, such as `samples.under` or `samples.background`.
        dpi
            That of the figure, which decides how much a thin line fades.
        """
        rows, inverse = deduplicate(samples, behind)
        samples, behind = through_veil(samples[rows], behind[rows])
        self._drop_lost_outlines(samples, behind)
        contrast, thin = self._contrast(samples, behind, dpi)

        lost_in, as_lost = np.full(len(samples), -1), contrast.copy()
        for index, vision in reversed(list(enumerate(self.visions))):
            reader = replace(self, visions=(vision,))
            seen = reader._contrast(samples, behind, dpi)[0] if index else contrast
            lost = seen < self.required(samples)
            lost[lost] = reader._lost(samples[lost], behind[lost], dpi)
            lost_in[lost], as_lost[lost] = index, seen[lost]
        areas = (lost_in >= 0) & (samples.part == AREA) & ~thin
        if areas.any():
            by_hue = self.shows_as_area(samples.own_ink[areas], behind[areas, 0])
            lost_in[areas] = np.where(by_hue, -1, lost_in[areas])
        fails = (contrast < self.required(samples)) | (lost_in >= 0)
        return Grade._make(
            x[inverse] for x in (contrast, thin, lost_in, as_lost, fails)
        )

    def shows_as_area(self, ink: Bytes, background: Bytes) -> Flags:
        """Flag where an area of RGBA ink shows on an RGB background in all visions."""
        first, *others = (
            replace(self, visions=(vision,)).difference(ink, background)
            for vision in self.visions
        )
        shows = first >= CLEARLY_DIFFERENT
        for difference in others:
            shows &= difference >= CONFUSED
        return shows

    def required(self, samples: Samples) -> Floats:
        """Return the contrast that each sample needs."""
        large = threshold(None, self.metric.name, default=_LARGE_TEXT)
        is_large = samples.largeness * self.print_scale >= 1
        text = np.where(is_large & (not self.text.stated), large.value, self.text.value)
        kinds = [samples.part == TEXT, samples.part == AREA]
        wanted = np.select(kinds, [text, self.area.value], self.line.value)
        most = np.where(samples.on_page, self.pages.reach(self.metric), np.inf)
        return np.asarray(np.minimum(wanted, most))

    def between(self, ink: Bytes, background: Bytes) -> Floats:
        """Return the contrast of RGBA ink with the RGB that it is painted on."""
        return self._seen_contrast(over(ink, background), background)

    def difference(self, ink: Bytes, background: Bytes) -> Floats:
        """Return how different RGBA ink looks from the RGB under it, in CIEDE2000."""
        seen = simulate(over(ink, background), self.visions[0])
        return distance(seen, simulate(background, self.visions[0]))

    def _lost(self, samples: Samples, behind: Bytes, dpi: float) -> Flags:
        """Flag which of some failing samples are too faint to make out."""
        if not len(samples):
            return np.zeros(0, bool)
        judges = self._held_to(SERIOUS_RATIOS, WCAG), self._held_to(_SERIOUS_LCS, APCA)
        by_ratio, by_lc = (
            judge._contrast(samples, behind, dpi)[0] < judge.required(samples)
            for judge in judges
        )
        return np.where(samples.part == TEXT, by_ratio & by_lc, by_ratio | by_lc)

    def _held_to(self, limits: Mapping[str, float], metric: Metric) -> Judge:
        """Return a judge for the same readers, with other limits for each kind."""
        levels = {kind: Threshold(v, metric, True) for kind, v in limits.items()}
        return Judge(visions=self.visions, pages=self.pages, print_scale=1, **levels)

    def _drop_lost_outlines(self, samples: Samples, behind: Bytes) -> None:
        """Give no width to the outline of an area, where it would be lost as a line."""
        rows = np.flatnonzero((samples.part == AREA) & (samples.widths[:, EDGE] > 0))
        judge = self._held_to(_SERIOUS_LCS, APCA)
        lc = judge.between(samples.inks[rows, EDGE, None], behind[rows]).max(axis=1)
        samples.widths[rows[lc < judge.line.value], EDGE] = 0

    def _contrast(
        self, samples: Samples, behind: Bytes, dpi: float
    ) -> tuple[Floats, Flags]:
        """Return each sample's contrast, and flag those that are only too thin.

        Width counts only where it turns a pass into a failure.
        """
        each = self.between(samples.inks[:, None], behind[:, :, None])
        by_side = np.where(samples.widths[:, None] > 0, each, 0).max(axis=2)
        solid = by_side.max(axis=1)
        background = behind[np.arange(len(samples)), by_side.argmax(axis=1)]

        pixels = samples.widths * dpi / 72
        blended = self._faded(samples.inks, pixels, background)
        mixes = samples.two_tone
        if mixes.any():
            blended[mixes] = self._mixed(
                samples.inks[mixes], pixels[mixes], background[mixes]
            )

        required = self.required(samples)
        thin = (solid >= required) & (blended < required)
        return np.where(thin, blended, solid), thin

    def _faded(self, inks: Bytes, pixels: Floats, background: Bytes) -> Floats:
        """Return the contrast of each sample's best band, faded if under a pixel wide.

        `pixels` is (n, 4), the width of each band. One that is a pixel wide counts in
        full, since it often lines up with the pixels.
        """
        faded = inks.copy()
        faded[..., 3] = (inks[..., 3] * pixels.clip(0, 1)).round()
        return np.asarray(self.between(faded, background[:, None]).max(axis=1))

    def _mixed(self, inks: Bytes, pixels: Floats, background: Bytes) -> Floats:
        """Return the contrast of bands that lie side by side, and so share pixels.

        A light and a dark side blend to grey, so a stroke counts where it lies worst on
        the pixel grid. Rims of one tone count where they lie best, as plain lines do.
        """
        background = background[:, None]
        change = over(inks, background) - background.astype(float)
        by_offset = []
        for offset in _OFFSETS:
            mixed = (background + _coverage(pixels, offset) @ change).round()
            contrast = self._seen_contrast(mixed.astype(np.uint8), background)
            by_offset.append(contrast.max(axis=1))
        is_one_tone = (inks[:, FIRST] == inks[:, SECOND]).all(axis=1)
        return np.where(is_one_tone, np.max(by_offset, 0), np.min(by_offset, 0))

    def _seen_contrast(self, rgb: Bytes, background: Bytes) -> Floats:
        vision = self.visions[0]
        return self.metric.between(simulate(rgb, vision), simulate(background, vision))


def _coverage(widths: Floats, offset: float) -> Floats:
    """Return the share of each pixel across a stroke that each of its bands covers.

    `widths` is (n, 4) and the result (n, pixels, 4). The first band starts `offset`
    into the first pixel. Lengths are in pixels.
    """
    # A band of two pixels always fills one, so further whole pixels add nothing.
    widths = np.minimum(widths, 2 + widths % 1)[:, None]
    stops = offset + np.cumsum(widths, axis=2)
    pixel_starts = np.arange(np.ceil(stops.max(initial=1)))[:, None]
    highs = np.minimum(stops, pixel_starts + 1)
    lows = np.maximum(stops - widths, pixel_starts)
    return np.asarray((highs - lows).clip(0))


def through_veil(samples: Samples, behind: Bytes) -> tuple[Samples, Bytes]:
    """Return samples and the (n, 2, 3) RGB behind them, as later fills tint both."""
    veil = samples.veil[:, None]
    inks = np.concatenate(
        [over(veil, samples.inks[..., :3]), samples.inks[..., 3:]], axis=2
    )
    return replace(samples, inks=inks), over(veil, behind)


def deduplicate(samples: Samples, behind: Bytes) -> tuple[Ints, Ints]:
    """Deduplicate samples by ink, width, part and the RGB `behind` them.

    Returns the indices of the unique rows and the inverse index, as `np.unique` does.
    """
    count = len(samples)
    if not count:
        return np.empty(0, np.intp), np.empty(0, np.intp)
    columns = [
        samples.inks.reshape(count, -1),
        behind.reshape(count, -1),
        samples.veil,
        samples.widths.astype(np.float16, order="C").view(np.uint8),
        samples.largeness.astype(np.float16)[:, None].view(np.uint8),
        np.column_stack([samples.part, samples.two_tone, samples.on_page]).astype(
            np.uint8
        ),
    ]
    table = np.ascontiguousarray(np.hstack(columns))
    keys = table.view(f"V{table.shape[1]}")[:, 0]
    _, rows, inverse = np.unique(keys, return_index=True, return_inverse=True)
    return rows, inverse


def make_judge(
    method: str,
    method_contrast: str | None,
    vision: str | Iterable[str],
    required: float | Mapping[str, float] | None,
    has_areas: bool = True,
) -> Judge:
    """Check the user's standards, and return a judge that applies them.

    Parameters
    ----------
    method, method_contrast, vision, required
        As the user gave them to `check_figure` or one of its kin.
    has_areas
        Whether `required` may have a threshold for "area".
    """
    argument, method = named_method("method", method, "WCAG", method_contrast)
    given: dict[str, float | None]
    if isinstance(required, Mapping):
        kinds = list(_DEFAULTS) if has_areas else ["line", "text"]
        given = {choice("required", k, kinds): v for k, v in required.items()}
    else:
        given = dict.fromkeys(["line", "text"], required)

    # A threshold that is not given takes the scale of one that is.
    names = ("required", argument)
    stated = [value for value in given.values() if value is not None]
    if stated:
        method = threshold(stated[0], method, names, quiet=True).metric.name
    line, text, area = (
        threshold(given.get(kind), method, names, default=default)
        for kind, default in _DEFAULTS.items()
    )
    return Judge(line=line, text=text, area=area, visions=_visions(vision))


def with_common_visions(vision: str | Iterable[str]) -> Iterable[str]:
    """Add the visions that `check_figure` judges by default to a single name."""
    return [vision, *COMMON_VISIONS] if isinstance(vision, str) else vision


def _visions(vision: str | Iterable[str]) -> tuple[str, ...]:
    names = [vision_name("vision", name) for name in as_list(vision)]
    if not names:
        raise ValueError(f"vision={vision!r} is empty. Give at least 'normal'.")
    return tuple(dict.fromkeys(names))
