"""Design matrices, recast so that equal models give equal fits."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.polynomial.chebyshev import chebvander
from numpy.typing import NDArray

from .._arrays import Floats

_ILL = 1e-6  # the least singular value of a design that needs no second look
_LOST = 1e-13  # below this, a singular value is rounding error


@dataclass(frozen=True)
class Design:
    """A model's usable rows, with the response as `y`, and its terms."""

    rows: pd.DataFrame
    x: Floats
    """Where to predict."""
    fitted: Floats
    predicted: Floats
    """The terms at the rows and at `x`."""
    terms_at: Callable[[Floats], Floats]


def orthonormal(design: Design) -> tuple[Floats, Floats, bool]:
    """Return both matrices in a basis that loses no precision in a fit.

    Also tells whether the data determine the predictions.
    """
    fitted, predicted = design.fitted, design.predicted
    if _singular_values(fitted)[-1] < _ILL:
        fitted, predicted = _as_polynomial(design) or (fitted, predicted)

    size = _sizes(fitted)
    left, values, right = np.linalg.svd(fitted / size, full_matrices=False)
    kept = values > _LOST * values[0]
    along = (predicted / size) @ right[kept].T

    # Predictions are open if they need a direction that the data do not span, or that
    # is there but too faint to keep.
    beyond = np.nan_to_num(predicted / size - along @ right[kept])
    blurred = ((values > 2e-15 * values[0]) & ~kept).any()
    determined = np.abs(beyond).max() < 1e-6 and not blurred
    return left[:, kept], along / values[kept], bool(determined)


def _as_polynomial(design: Design) -> tuple[Floats, Floats] | None:
    """Return Chebyshev terms in place of all the powers of x up to some degree.

    The powers of a year or a date are too alike for floating point.
    """
    count = design.fitted.shape[1]
    near_zero = np.linspace(-1, 1, 2 * count + 2)
    x = design.rows["x"].to_numpy()
    centre, spread = (x.max() + x.min()) / 2, np.ptp(x) / 2
    basis, new = (chebvander((v - centre) / spread, count - 1) for v in (x, design.x))
    test_terms = design.terms_at(near_zero)
    complete = (
        np.isfinite(test_terms).all()
        and _singular_values(test_terms)[-1] > _ILL
        and _spans(chebvander(near_zero, count - 1), test_terms)
        and _spans(basis, design.fitted)
    )
    return (basis, new) if complete else None


def _spans(basis: NDArray[np.floating], terms: Floats) -> bool:
    terms = terms / _sizes(terms)
    rest = terms - basis @ np.linalg.lstsq(basis, terms, rcond=None)[0]
    return bool(np.abs(rest).max() < 100 * _LOST)


def _singular_values(terms: Floats) -> Floats:
    values = np.linalg.svd(terms / _sizes(terms), compute_uv=False)
    return np.asarray(values / (values[0] or 1))


def _sizes(terms: Floats) -> Floats:
    size = np.abs(terms).max(axis=0)
    return np.where(size > 0, size, 1)
