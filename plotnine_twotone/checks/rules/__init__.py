"""The checks: a module or a folder for each, with its thresholds, words and remedies.

`rule` says what one is made of. To add one, write its module and list its `RULE` here.
"""

from . import (
    contrast,
    cropped,
    distinct,
    empty,
    glyphs,
    hidden,
    overlap,
    room,
    size,
    unclear,
    unmeasured,
)

RULES = {
    rule.name: rule
    for rule in (
        contrast.RULE,
        distinct.RULE,
        overlap.RULE,
        cropped.RULE,
        size.RULE,
        hidden.RULE,
        glyphs.RULE,
        empty.RULE,
        room.RULE,
        unclear.RULE,
        unmeasured.RULE,
    )
}
"""By name, in the order of the report."""
