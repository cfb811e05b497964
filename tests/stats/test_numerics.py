"""Poles and ill-conditioned designs, on arrays."""

import numpy as np
import pandas as pd
import plotnine as p9
import pytest

import plotnine_twotone as tt
from plotnine_twotone.stats._designs import Design, _as_polynomial, orthonormal
from plotnine_twotone.stats._sampling import find_poles

X = np.linspace(-1, 2, 31) + 0.013
YEARS = np.arange(2000.0, 2020)


@pytest.mark.parametrize(
    ("function", "poles"),
    [
        (lambda x: 1 / x, [0]),
        (lambda x: np.abs(x - 1) ** -0.5, [1]),
        (lambda x: 1 / (x**2 + 1e-4), []),
        (np.sign, []),
    ],
)
def test_a_pole_is_found_once_and_a_peak_or_a_jump_is_none(function, poles):
    assert find_poles(function, X, function(X)).round(4).tolist() == poles


def test_only_spikes_are_zoomed_in_on():
    counts = []

    def wave(x):
        counts.append(len(x))
        return np.cos(np.pi * x)

    find_poles(wave, X, np.cos(np.pi * X))
    assert counts[0] == 4 * 9  # nine points round each of its four extremes


def design(*powers):
    def terms_at(x):
        with np.errstate(all="ignore"):
            return x[:, None] ** np.array(powers, float)

    rows = pd.DataFrame({"x": YEARS})
    return Design(
        rows=rows,
        x=YEARS + 0.5,
        fitted=terms_at(YEARS),
        predicted=terms_at(YEARS + 0.5),
        terms_at=terms_at,
    )


def test_high_powers_of_years_predict_as_a_centred_fit_does():
    fitted, predicted, is_determined = orthonormal(design(0, 1, 2, 3, 4, 5))
    y = np.sin(YEARS)
    expected = np.polynomial.Polynomial.fit(YEARS, y, 5)(YEARS + 0.5)
    assert is_determined and predicted @ fitted.T @ y == pytest.approx(expected)


@pytest.mark.parametrize("powers", [(0, 1, 2, 4), (1, 2, 3), (0, 0.5, 1), (0, 1, 1)])
def test_other_sets_of_powers_are_no_polynomial(powers):
    assert _as_polynomial(design(*powers)) is None


def test_a_smoother_refuses_a_curved_formula():
    with pytest.raises(ValueError, match="does not work with method='lowess'"):
        p9.ggplot() + tt.geom_lm_dual(method="lowess", formula="y ~ x + I(x**2)")
    # A single term may be the user's own name for x, which only the plot can tell.
    layer = tt.geom_lm_dual(method="lowess", formula="y ~ z")
    plot = p9.ggplot(pd.DataFrame({"x": YEARS, "y": YEARS}), p9.aes("x", "y")) + layer
    with pytest.raises(ValueError, match="formula='y ~ z' does not work"):
        plot.draw()
