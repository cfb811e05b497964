"""Formulas, weights and bands, against numpy and scipy, with no plot."""

import math
from types import SimpleNamespace

import numpy as np
import pytest
from scipy import stats

from plotnine_twotone.stats._designs import Design, orthonormal
from plotnine_twotone.stats._formulas import Formula, _Poly
from plotnine_twotone.stats._models import fit_line
from plotnine_twotone.stats._sampling import evaluate, find_poles
from tests.helpers import xy

X = np.arange(1.0, 9)
ROWS = xy(X, [2.0, 1, 4, 3, 7, 5, 9, 8])[1]


def fit(formula=None, rows=ROWS, names=(), columns=(), at=X, **params):
    environment = SimpleNamespace(namespace=dict(names), namespaces=[dict(names)])
    read = Formula(formula, dict(columns), SimpleNamespace(x=None, y=None), environment)
    params = {"method": "lm", "method_args": {}, "se": False, "level": 0.95} | params
    return fit_line(rows, at, read, params)


@pytest.mark.parametrize("method", ["lm", "gls", "glm"])
def test_weights_are_inverse_variances(method):
    slope, start = np.polyfit(X, ROWS.y, 1, w=np.sqrt(X))
    assert fit(rows=ROWS.assign(weight=X), method=method).y.values == pytest.approx(
        start + slope * X
    )


def test_the_band_is_student_s_at_its_level():
    line = fit(se=True, level=0.8)
    assert ((line.ymax - line.y) / line.se).values == pytest.approx(stats.t.ppf(0.9, 6))
    assert "se" not in fit() and "se" not in fit(rows=ROWS[:2], se=True)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"rows": ROWS.assign(weight=X - 3)}, "weight=-2 is negative"),
        ({"rows": ROWS.assign(weight=1), "method": "rlm"}, "takes no weight"),
        ({"method_args": {"nope": 1}}, "does not take"),
        ({"formula": "y ~ np.log(x - 99)"}, "cannot be used|undefined for all rows"),
        ({"formula": "y ~ I(x / 0)"}, "undefined for all rows"),
        ({"formula": "y ~ 0"}, "undefined for all rows"),
        ({"formula": "y ~ C(x)", "rows": ROWS.assign(x=X / 2)}, "cannot be used"),
    ],
)
def test_bad_input(options, message):
    with pytest.raises(ValueError, match=message):
        fit(**options)


def test_rows_whose_terms_are_infinite_are_left_out():
    slope, start = np.polyfit(np.log(X[1:] - 1), ROWS.y[1:], 1)
    line = fit("y ~ log(x - 1)", at=X[1:])
    assert line.y.values == pytest.approx(start + slope * np.log(X[1:] - 1))


@pytest.mark.parametrize("log", [3, math.log, np.log])
def test_a_name_that_cannot_be_the_function_is_passed_over(log):
    assert fit("y ~ log(x)", names={"log": log}).equals(fit("y ~ np.log(x)"))


def test_the_user_s_own_function_comes_first():
    assert fit("y ~ log(x)", names={"log": np.sqrt}).equals(fit("y ~ sqrt(x)"))


def test_beside_x_a_column_s_name_is_the_user_s_variable():
    options = {"names": {"k": 2}, "columns": {"x": "k"}}
    assert fit("y ~ I(x ** k)", **options).equals(fit("y ~ I(x ** 2)"))
    assert fit("y ~ k", **options).equals(fit())
    assert fit("y ~ I(x * k)", columns={"x": "k"}).equals(fit("y ~ I(x * x)"))


def test_poly_is_standardised_and_orthogonal_to_a_constant():
    poly = _Poly()
    poly.memorize_chunk(3 * X, 2)
    first, second = poly.transform(3 * X, 2).T
    assert first == pytest.approx(stats.zscore(X)) and second == pytest.approx(
        first**2 - 1
    )


@pytest.mark.parametrize(
    ("gap", "is_determined"), [(1e-11, True), (3e-14, False), (0, True)]
)
def test_a_direction_too_faint_to_keep_leaves_the_fit_open(gap, is_determined):
    terms = np.column_stack([X, X + gap * X**2 / 4])
    design = Design(ROWS, X, terms, terms, lambda at: np.full((1, 1), np.nan))
    assert orthonormal(design)[2] == is_determined


def test_a_complex_value_counts_only_where_it_is_real():
    np.testing.assert_equal(
        evaluate(np.emath.sqrt, None, np.array([-4.0, 4])), [np.nan, 2]
    )


def test_a_function_of_arrays_is_called_once():
    calls = []
    evaluate(lambda x: calls.append(x) or x, None, X)
    assert len(calls) == 1


@pytest.mark.parametrize(
    ("function", "poles"),
    [
        (lambda x: 1e6 + 1 / (x - 0.3), [0.3]),
        (lambda x: 1e6 - abs(x - 0.3) ** -0.5, [0.3]),
        (lambda x: abs(x - 0.3) ** -0.1, []),  # too mild to tell from a peak
        (lambda x: 1 / (abs(x - 0.3) + 1e-6), []),
        (lambda x: x * np.nan, []),
    ],
)
def test_poles(function, poles):
    x = np.linspace(-1, 1, 16)
    assert find_poles(function, x, function(x)) == pytest.approx(poles, abs=1e-6)
