"""Breaking a text into lines, and the room that each way of doing so takes.

Lengths are in ems, from unhinted glyphs, so they hold at any size and in any output.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from matplotlib.font_manager import FontProperties
from matplotlib.text import Text
from matplotlib.textpath import text_to_path

from .label import Label
from .markup import MATHS, has_maths
from .typesetter import MathMode, baselines

_HINTING = 1.04  # letters are about so much wider at some dpis
_SAMPLE_SIZE = 100.0  # points, at which glyphs are measured
# A word keeps its formulas whole, and a number its thousands and its per cent sign.
_WORD = re.compile(rf"(?:{MATHS.pattern}|(?<=\d) (?=\d{{3}}\b|%)|[^ ])+")


@dataclass(frozen=True)
class Block:
    """A text with its line breaks, and its extent in ems."""

    text: str
    width: float
    above: float
    below: float
    """How far the ink reaches up and down from the middle of the capitals."""

    @property
    def size(self) -> complex:
        """The width and the height of a box that has the capitals in its middle."""
        return complex(self.width, 2 * max(self.above, self.below))


def wrappings(string: str, width_of: Callable[[str], float]) -> Iterator[str]:
    """Yield a string as it is, then broken at spaces into ever more lines.

    Each is the narrowest with its number of lines, so that its lines are balanced.
    The breaks that it has already stay.
    """
    yield string
    paragraphs = [
        [word[0] for word in _WORD.finditer(line)] for line in string.split("\n")
    ]
    if all(len(words) < 2 for words in paragraphs):
        return
    narrowest: dict[int, str] = {}
    widest = max(map(width_of, string.split("\n")))
    while True:
        limit = widest * (1 - 1e-6)
        lines = [
            line for words in paragraphs for line in _filled(words, limit, width_of)
        ]
        widest = max(map(width_of, lines))
        if widest > limit or not widest:  # one word is that wide
            break
        narrowest[len(lines)] = "\n".join(lines)
    yield from narrowest.values()


def _filled(
    words: list[str], limit: float, width_of: Callable[[str], float]
) -> list[str]:
    """Put as many words on each line as fit."""
    lines = words[:1] or [""]
    for word in words[1:]:
        if width_of(f"{lines[-1]} {word}") <= limit:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


class Ruler:
    """Measures strings in the font of one text."""

    def __init__(self, text: Text) -> None:
        self._text, self._font = text, _sample_font(text.get_fontproperties())
        self.capital = self._measure("M")[1]
        self._pitch: float | None = None

    def width(self, line: str) -> float:
        """Return the width of one line."""
        return _HINTING * self._measure(line)[0]

    def block(self, string: str) -> Block:
        """Return the extent of a string of one or more lines."""
        lines = string.split("\n")
        half = (self.capital + (len(lines) - 1) * self._line_pitch(lines)) / 2
        _, height, descent = self._measure(lines[0])
        above = half + max(height - descent - self.capital, 0)
        below = half + self._measure(lines[-1])[2]
        return Block(string, max(map(self.width, lines)), above, below)

    def _line_pitch(self, lines: list[str]) -> float:
        """Return the step between baselines, which differs by matplotlib's version."""
        if self._pitch is None and len(lines) > 1:
            sample = Text(text="Mp\nMp")
            sample.update_from(self._text)
            sample.set(figure=self._text.figure, rotation=0, visible=True)
            first, last = baselines(sample)
            self._pitch = (first - last) / float(sample.get_fontsize())
        return self._pitch or 0

    def _measure(self, line: str) -> tuple[float, float, float]:
        """Return the width, the height and the descent of a line's ink."""
        math: MathMode = "TeX" if self._text.get_usetex() else False
        if not math and self._text.get_parse_math():
            math = has_maths(line)
            line = line if math else line.replace(r"\$", "$")
        return _extent(line, self._font, math) if line.strip() else (0, 0, 0)


def centre_on_anchor(label: Label, ruler: Ruler, angle: float, shift: complex) -> None:
    """Turn a label, and put the middle of its capitals `shift` points from its anchor.

    Labels of one size so share a baseline, whatever their letters.
    """
    is_boxed = label.get_bbox_patch() is not None
    label.set_horizontalalignment("center")
    label.set_verticalalignment("center" if is_boxed else "baseline")
    label.set_rotation_mode("anchor")
    drop = 0.0
    if not is_boxed:
        drop = ruler.capital * float(label.get_fontsize()) / 2
        if "\n" in label.get_text():
            label.set_rotation(0)
            drop += sum(baselines(label)) / 2
    label.set_rotation(angle)
    label.move(shift - 1j * drop * label.direction)


def _sample_font(font: FontProperties) -> FontProperties:
    sample = font.copy()
    sample.set_size(_SAMPLE_SIZE)
    return sample


@lru_cache(maxsize=4096)
def _extent(
    line: str, font: FontProperties, math: MathMode
) -> tuple[float, float, float]:
    width, height, descent = text_to_path.get_text_width_height_descent(
        line, font, math
    )
    return width / _SAMPLE_SIZE, height / _SAMPLE_SIZE, descent / _SAMPLE_SIZE
