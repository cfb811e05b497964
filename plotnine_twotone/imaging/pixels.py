"""An image that is ready to draw, held in as few bytes as will do."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from PIL import Image

from .._arrays import Bytes
from .raster import bands


@dataclass(frozen=True, eq=False)
class Pixels:
    """8-bit sRGB with the top row first: RGB, or indices into an RGBA `palette`."""

    values: Bytes
    palette: Bytes | None = None
    alpha: Bytes | None = None

    @property
    def size(self) -> tuple[int, int]:
        """The width and the height."""
        return self.values.shape[1], self.values.shape[0]

    def __getitem__(self, index: Any) -> Pixels:
        alpha = None if self.alpha is None else self.alpha[index]
        return replace(self, values=self.values[index], alpha=alpha)

    def transposed(self) -> Pixels:
        """Return the image with its rows as columns."""
        alpha = None if self.alpha is None else self.alpha.T
        return replace(self, values=self.values.swapaxes(0, 1), alpha=alpha)

    def image(self) -> Image.Image:
        """Return it as RGB, or as RGBA if any of it may be transparent."""
        if self.palette is None:
            colors = self.values
        else:
            colors = (
                self.palette.view(np.uint32).take(self.values)[..., None].view("u1")
            )
        image = Image.fromarray(np.ascontiguousarray(colors))
        if self.alpha is not None:
            own = 255 if self.palette is None else colors[..., 3]
            image = image.convert("RGBA")
            image.putalpha(Image.fromarray(np.minimum(self.alpha, own)))
        elif self.palette is not None and self.palette[:, 3].min() == 255:
            image = image.convert("RGB")
        return image

    def narrowed(
        self, block: list[int], width: int, span: list[float], method: Image.Resampling
    ) -> Image.Image:
        """Average blocks of so many pixels, and resample a `span` of them to `width`.

        It goes band by band, so the image is never held in full colour.
        """
        across, down = block
        height = math.ceil(self.size[1] / down)
        result = Image.new(self[:1, :1].image().mode, (width, height))
        for rows in bands(self.size[1], self.size[0], down):
            band = self[rows].image().reduce((across, down))
            box = span[0], 0, span[1], band.height
            result.paste(
                band.resize((width, band.height), method, box), (0, rows.start // down)
            )
        return result
