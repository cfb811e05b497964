"""The command's arguments, and the standards that they set."""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from pathlib import Path

from .._arguments import number
from ..checks.assert_readable import read_ignored
from ..checks.check_figure import figure_options
from ..checks.options import Options
from ..contrast.vision import COMMON_VISIONS, VISIONS

_DESCRIPTION = """\
Check each plotnine figure that some scripts and notebooks save or show, at the size and
dpi of that save. This runs the files, each in a process of its own, so give it only
code that you trust. Folders are searched for .py and .ipynb files that import
plotnine."""
_EPILOG = """\
A list is separated by commas, or given by repeating its option. To leave a figure out,
put the comment "# twotone: skip" on the line that saves it, or in its cell. The exit
status is 0 if nothing is serious, 1 if something is, and 2 if a file failed or took too
long, or if no figure was found."""


def parse(words: Sequence[str]) -> argparse.Namespace:
    """Read the words after the command's name. Bad ones end it with status 2."""
    parser = argparse.ArgumentParser(prog="plotnine-twotone")
    check = parser.add_subparsers(dest="command", required=True).add_parser(
        "check",
        help="run scripts and notebooks, and check their figures",
        description=_DESCRIPTION,
        epilog=_EPILOG,
    )
    check.add_argument(
        "paths",
        nargs="+",
        type=Path,
        metavar="PATH",
        help="a script, a notebook or a folder",
    )
    for name, metavar, text in (
        (
            "--vision",
            "READERS",
            f"some of {', '.join(VISIONS)} (default: {','.join(COMMON_VISIONS)})",
        ),
        (
            "--page",
            "COLORS",
            "what may be behind transparent figures (default: their theme_page)",
        ),
        (
            "--ignore",
            "NAMES",
            "checks, geoms, layer numbers or theme elements to let pass",
        ),
    ):
        check.add_argument(
            name, action="extend", type=_items, default=[], metavar=metavar, help=text
        )
    check.add_argument(
        "--printed-width",
        metavar="LENGTH",
        help="judge text sizes as printed at this width, such as 89mm",
    )
    check.add_argument("--strict", action="store_true", help="count minor findings too")
    check.add_argument(
        "--html",
        type=Path,
        metavar="FILE",
        help="write a page with the marked pictures",
    )
    check.add_argument(
        "--timeout",
        type=float,
        default=600,
        metavar="SECONDS",
        help="the most for one file, checks included (default: 600)",
    )

    arguments = parser.parse_args(words)
    try:
        number("--timeout", arguments.timeout, 0)
        options_of(arguments)
        # A layer's number need not be in every figure.
        read_ignored([name for name in arguments.ignore if not is_number(name)], [])
    except ValueError as error:
        check.error(str(error))
    if arguments.html and not arguments.html.parent.is_dir():
        check.error(
            f"--html={arguments.html} is in no folder that exists. Make one first."
        )
    return arguments


def options_of(arguments: argparse.Namespace) -> Options:
    """Return the standards of the check, by default those of `check_figure`."""
    return figure_options(
        vision=arguments.vision or COMMON_VISIONS,
        page=arguments.page or None,
        printed_width=arguments.printed_width,
    )


def is_number(name: str) -> bool:
    """Return True for the index of a layer."""
    return name.removeprefix("-").isdecimal()


def _items(text: str) -> list[str]:
    return [item.strip() for item in text.split(",")]
