"""Figures as plotnine's users write them, on which the repairs are judged.

`charts`, `dark`, `backdrops` and `crowded` hold them. `sheets` draws each before and
after.
"""

from . import backdrops, charts, crowded, dark
from .common import FIGURES

__all__ = ["FIGURES", "backdrops", "charts", "crowded", "dark"]
