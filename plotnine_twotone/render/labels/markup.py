"""Which parts of a label are maths, and which are printed as typed."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise

from matplotlib.mathtext import MathTextParser
from matplotlib.text import Text

_DOLLAR = re.compile(r"(?<!\\)\$")
_UNPRINTABLE = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff]")
_PLAIN = r"[^\\^{}$]*"
_PRICE = re.compile(
    rf"""
      \$-?\.?\d {_PLAIN} \$(?=-?\.?\d)             # $5 to $10
    | \$\ \d {_PLAIN} \$(?=\ \d)                   # $ 5 to $ 10
    | (?:(?<=\d)|(?<=\d\ )) \$ [^\\^{{}}$_]+ \d\ ?\$  # 5$ to 10$
    | \$\) {_PLAIN} \(\w*\$                        # cost ($) and price ($)
    | \$(?=\.?\d {_PLAIN} \ [A-Za-z]{{2,}}\ {_PLAIN} (?<=\ )\$)  # $5 or more, $x$
    """,
    re.VERBOSE,
)
_TEX_SPECIAL = re.compile(r"(?<!\\)[%&#_^~{}<>|]")
_TEX_LETTERS = {c: rf"\char{ord(c)}{{}}" for c in "^~"} | {"\\": r"\textbackslash{}"}
_TEX_LETTERS |= {c: "\\" + c for c in "%&#_${}"}
_TEX_LETTERS |= {"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}"}
MATHS = re.compile(r"((?<!\\)\$.*?(?<!\\)\$)")
_TEX_COMMAND = re.compile(r"""\\[A-Za-z'"`^~=.,; ]""")  # with accents and spaces
_PARSER = MathTextParser("path")


def write(text: Text, label: str, parse: bool) -> bool:
    """Give a text its label, as `geom_text` would, but safe from prices and errors.

    With `parse`, the whole label is maths. Returns False if something that is
    clearly meant as maths is not valid, and so is printed as typed.
    """
    typed = _UNPRINTABLE.sub("\ufffd", label)
    lines = (f"${typed}$" if parse else typed).split("\n")
    if text.get_usetex():
        size = float(text.get_fontsize())
        readings = [_for_tex(line, size, parse) for line in lines]
        if None not in readings:
            text.set_text("\n".join(map(str, readings)))
            return True
        text.set_usetex(False)  # LaTeX lacks one of its characters
    if not text.get_parse_math():
        text.set_text("\n".join(lines))
        return True
    readings = [_for_mathtext(line, parse) for line in lines]
    if None in readings and parse:
        text.set_text(as_typed(typed))
    else:
        both = zip(readings, lines, strict=True)
        text.set_text("\n".join(as_typed(b) if a is None else a for a, b in both))
    return None not in readings or not (parse or re.search(r"[\\^{]", typed))


def for_pgf(line: str) -> str:
    """Escape a written line for the PGF backend, which hands it to LaTeX as it is."""
    parts = MATHS.split(line)
    if not _is_latex(line):
        parts[::2] = map(_escaped, parts[::2])
    # matplotlib would take the backslash off, and LaTeX would then begin maths.
    parts[::2] = [plain.replace(r"\$", r"\textdollar{}") for plain in parts[::2]]
    return "".join(parts)


def _is_latex(line: str) -> bool:
    """Return True for the user's own LaTeX, which has a command outside its maths."""
    return any(_TEX_COMMAND.search(plain) for plain in MATHS.split(line)[::2])


def _escaped(plain: str) -> str:
    return _TEX_SPECIAL.sub(lambda match: _TEX_LETTERS[match[0]], plain)


def has_maths(line: str) -> bool:
    """Return True if matplotlib reads maths in a line: its dollar signs pair up."""
    count = len(_DOLLAR.findall(line))
    return count > 0 and count % 2 == 0


def as_typed(string: str) -> str:
    """Escape dollar signs, so that none begins maths."""
    return _DOLLAR.sub(r"\\$", string)


def _without_prices(line: str, parse: bool, plain: Callable[[str], str] = str) -> str:
    """Escape the dollar signs that do not enclose maths; `plain` gets other text."""
    marks = [match.start() for match in _DOLLAR.finditer(line)]
    if len(marks) % 2:
        return plain(as_typed(line))
    result, done = "", 0
    for mark, closing in pairwise(marks):
        if mark >= done:
            price = None if parse else _PRICE.match(line, mark)
            end = price.end() if price else closing + 1
            result += plain(as_typed(line[done : end if price else mark]))
            result += "" if price else line[mark:end]
            done = end
    return result + plain(as_typed(line[done:]))


@lru_cache(maxsize=1024)
def _for_mathtext(line: str, parse: bool) -> str | None:
    line = _without_prices(line, parse)
    try:
        if _DOLLAR.search(line):
            _PARSER.parse(line)
    except Exception:  # mostly ValueError, but deep nesting gives others
        return None
    return line


def _for_tex(line: str, size: float, parse: bool) -> str | None:
    """Return the reading of a line that changes least and that LaTeX can set."""
    from matplotlib.texmanager import TexManager

    readings = [
        _without_prices(line, parse, _escaped),
        "".join(_TEX_LETTERS.get(letter, letter) for letter in line),
    ]
    if _is_latex(_without_prices(line, parse)):
        readings.insert(0, _without_prices(line, parse))
    for typed in readings:
        reading = re.sub(r"(?<!\\)%", r"\\%", typed)  # even in maths, it is no comment
        try:
            if reading.strip():
                TexManager().get_text_width_height_descent(reading, size)
        except (RuntimeError, ValueError):
            continue
        return reading
    return None
