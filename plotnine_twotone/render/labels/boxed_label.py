"""A label in a filled box."""

from __future__ import annotations

from matplotlib.backend_bases import RendererBase
from matplotlib.patches import FancyBboxPatch

from .halos import Halos
from .label import Label


class BoxedLabel(Label):
    """Draws its box, its halo and its text together, so that later labels cover all."""

    def _draw(self, renderer: RendererBase) -> None:
        box: FancyBboxPatch | None = self.get_bbox_patch()
        if box is None or not box.get_visible() or self.halo is None:
            super()._draw(renderer)
            return

        self.update_bbox_position_size(renderer)
        box.draw(renderer)
        Halos([self]).draw(renderer)
        box.set_visible(False)
        try:
            super()._draw(renderer)
        finally:
            box.set_visible(True)
