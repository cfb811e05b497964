"""Figures as plotnine's users write them, on which `improve_contrast` is judged.

`charts`, `dark` and `backdrops` hold them, and `sheets` draws each before and after.
"""

from . import backdrops, charts, dark
from .common import FIGURES

__all__ = ["FIGURES", "backdrops", "charts", "dark"]
