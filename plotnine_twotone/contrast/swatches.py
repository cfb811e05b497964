"""Colour swatches for notebooks."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape

from .metrics import wcag_ratio


def swatches(colors: Iterable[str], background: str, caption: str) -> str:
    """Return HTML that shows hex colours, with their codes, on a background."""
    ink = max("#000000", "#FFFFFF", key=lambda c: wcag_ratio(c, background))
    chips = "".join(
        '<div style="display:inline-block;margin:0 8px 6px 0;text-align:center">'
        f'<div style="width:72px;height:40px;background:{escape(color)}"></div>'
        f"{escape(color)}</div>"
        for color in colors
    )
    return (
        '<div style="display:inline-block;padding:12px;font:12px monospace;'
        f'background:{background};color:{ink}">{chips}<div>{escape(caption)}</div></div>'
    )
