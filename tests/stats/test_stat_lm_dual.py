import math
import warnings

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
import statsmodels.api as sm
from plotnine import aes, ggplot
from plotnine.data import mtcars

from plotnine_twotone import geom_lm_dual
from tests.helpers import centre_lines, drawn, warnings_seen

CARS = ggplot(mtcars, aes("hp", "mpg"))
DESIGN = sm.add_constant(mtcars.hp.to_numpy(float))


def coefficients(line, degree=1):
    return np.polyfit(*line.T, degree)


def test_a_fit_for_each_group_and_panel():
    lines = centre_lines(
        CARS + geom_lm_dual(aes(color="factor(am)")) + p9.facet_wrap("vs")
    )
    for line, (_, cars) in zip(lines, mtcars.groupby(["vs", "am"]), strict=True):
        assert len(line) == 80
        np.testing.assert_allclose(coefficients(line), np.polyfit(cars.hp, cars.mpg, 1))


@pytest.mark.parametrize(
    "formula", ["y ~ x + I(x**2)", "y ~ x + I(x^2)", "y ~ poly(x, 2)"]
)
def test_curved_formulas(formula):
    with warnings.catch_warnings(record=True) as seen:
        (line,) = centre_lines(CARS + geom_lm_dual(formula=formula))
    assert not [w for w in seen if w.category is FutureWarning]
    np.testing.assert_allclose(
        coefficients(line, 2), np.polyfit(mtcars.hp, mtcars.mpg, 2)
    )


def test_logs_in_formulas_and_in_scales():
    expected = np.polyfit(np.log10(mtcars.hp), mtcars.mpg, 1)
    (line,) = centre_lines(CARS + geom_lm_dual(formula="y ~ log(x)"))
    np.testing.assert_allclose(line[:, 1], np.polyval(expected, np.log10(line[:, 0])))
    (line,) = centre_lines(CARS + geom_lm_dual() + p9.scale_x_log10())
    np.testing.assert_allclose(coefficients(line), expected)


@pytest.mark.parametrize(
    ("options", "model"),
    [
        ({"mapping": aes(weight="wt")}, sm.WLS(mtcars.mpg, DESIGN, mtcars.wt)),
        ({"method": "rlm"}, sm.RLM(mtcars.mpg, DESIGN)),
        ({"method": "gls"}, sm.GLS(mtcars.mpg, DESIGN)),
        (
            {"method": "glm", "method_args": {"family": "poisson"}},
            sm.GLM(mtcars.mpg, DESIGN, sm.families.Poisson()),
        ),
    ],
)
def test_models_agree_with_statsmodels(options, model):
    with warnings_seen() as seen:
        (line,) = centre_lines(CARS + geom_lm_dual(**options))
    assert not seen
    np.testing.assert_allclose(
        line[:, 1], model.fit().predict(sm.add_constant(line[:, 0])), 1e-6
    )


def test_lowess():
    (line,) = centre_lines(CARS + geom_lm_dual(method="lowess", formula="y ~ x"))
    np.testing.assert_allclose(
        line, sm.nonparametric.lowess(mtcars.mpg, mtcars.hp, 0.75)
    )


def test_the_band_is_off_by_default():
    assert not drawn(CARS + geom_lm_dual()).axes[0].collections
    (band,) = drawn(CARS + geom_lm_dual(se=True, level=0.9)).axes[0].collections
    x, y = band.get_paths()[0].vertices.T
    expected = (
        sm.OLS(mtcars.mpg, DESIGN)
        .fit()
        .get_prediction([1, x.max()])
        .conf_int(alpha=0.1)
    )
    np.testing.assert_allclose(np.unique(y[x == x.max()]), expected[0])


@pytest.mark.parametrize(("scale", "shift"), [(1e-12, 0), (1, 1e12)])
def test_extreme_x_keeps_its_precision(scale, shift):
    (line,) = centre_lines(
        ggplot(mtcars.assign(hp=mtcars.hp * scale + shift), CARS.mapping)
        + geom_lm_dual()
    )
    expected = np.polyval(np.polyfit(mtcars.hp, mtcars.mpg, 1), [52, 335])
    np.testing.assert_allclose(line[[0, -1], 1], expected, 1e-5)


@pytest.mark.parametrize(
    "bad",
    [{"formula": "y ~ z"}, {"method": "magic"}, {"n": 10**9}, {"level": 95}],
    ids=str,
)
def test_bad_arguments_are_named(bad):
    with pytest.raises(ValueError, match=f"geom_lm_dual: {next(iter(bad))}="):
        drawn(CARS + geom_lm_dual(**bad))


def band(plot):
    (ribbon,) = drawn(plot).axes[0].collections
    (outline,) = ribbon.get_paths()
    return outline.vertices


def test_our_names_never_meet_the_users():
    center = np = TRUE = lambda x: 1 / x  # noqa: F841
    data = pd.DataFrame({"x": [1, 2, 3, 4, 5, 16], "y": [1, 3, 2, 5, 4, 16]})
    (line,) = centre_lines(ggplot(data, aes("x", "y")) + geom_lm_dual())
    assert line[0, 1] == pytest.approx(1.06, abs=0.01)


def test_the_users_names_mean_what_they_do_in_geom_smooth():
    log, exp, sqrt = (lambda x: 1 / x), "not a function", math.sqrt  # noqa: F841
    plot = ggplot(mtcars, aes("wt", "mpg"))
    for formula, term in (("log", log), ("exp", np.exp), ("sqrt", np.sqrt)):
        (line,) = centre_lines(plot + geom_lm_dual(formula=f"y ~ {formula}(x)"))
        expected = np.polyfit(term(mtcars.wt), mtcars.mpg, 1)
        np.testing.assert_allclose(line[:, 1], np.polyval(expected, term(line[:, 0])))


@pytest.mark.sampled
@pytest.mark.parametrize(("start", "degree"), [(2000, 3), (2000, 6), (1.6e9, 3)])
@pytest.mark.parametrize("method", ["lm", "glm"])
def test_equal_models_give_equal_lines_and_bands(start, degree, method):
    t = np.arange(21)
    y = np.sin(t / 4) + np.random.default_rng(0).normal(0, 0.2, 21)
    powers = " + ".join(f"I(x^{k})" for k in range(1, degree + 1))
    model = (sm.OLS if method == "lm" else sm.GLM)(y, np.vander(t - 10, degree + 1))
    at = np.vander(np.linspace(-10, 10, 80), degree + 1)
    expected = model.fit().get_prediction(at).conf_int()
    plot = ggplot(pd.DataFrame({"x": start + t, "y": y}), aes("x", "y"))
    for terms in (powers, f"poly(x, {degree})", f"poly(x, {degree}, raw=TRUE)"):
        found = band(
            plot + geom_lm_dual(formula=f"y ~ {terms}", se=True, method=method)
        )
        np.testing.assert_allclose(
            np.unique(found[:, 1]), np.unique(expected), atol=1e-5
        )


@pytest.mark.sampled
@pytest.mark.parametrize(
    ("column", "spelling"),
    [("wt", "wt"), ("Car.Weight", "Car.Weight"), ("a b", "`a b`"), ("a b", "Q('a b')")],
)
@pytest.mark.parametrize("scale", [None, p9.scale_x_log10(), p9.scale_y_reverse()])
def test_formulas_in_the_mapped_columns(column, spelling, scale):
    layer = geom_lm_dual(formula=f"mpg ~ poly({spelling}, 2)")
    plot = ggplot(mtcars.rename(columns={"wt": column})) + layer + aes(column, "mpg")
    ((x, y),) = (line.T for line in centre_lines(plot + scale))
    x = 10**x if isinstance(scale, p9.scale_x_log10) else x
    expected = np.polyval(np.polyfit(mtcars.wt, mtcars.mpg, 2), x)
    np.testing.assert_allclose(np.abs(y), expected)


@pytest.mark.sampled(most=3)
@pytest.mark.parametrize(
    ("x", "formula"),
    [
        ("wt", "y ~ 1"),
        ("wt", "y ~ 0 + x"),
        ("wt", "y ~ bs(x, df=4)"),
        ("wt", "y ~ x.pow(2)"),
        ("wt", "y ~ x + I((x > 2) ^ (x > 4))"),
        ("wt", "y ~ x + I(2 * x)"),
        ("wt", "np.log(y) ~ center(x)"),
        ("cyl", "y ~ C(x)"),
    ],
)
def test_every_formula_of_geom_smooth(x, formula):
    plot, options = ggplot(mtcars, aes(x, "mpg")), {"formula": formula, "se": False}
    with warnings_seen():
        (stock,) = drawn(plot + p9.geom_smooth(method="lm", **options)).axes[0].lines
    with warnings_seen() as seen:
        (line,) = centre_lines(plot + geom_lm_dual(**options))
    np.testing.assert_allclose(line, stock.get_xydata())
    assert not seen


@pytest.mark.parametrize(
    ("formula", "message"),
    [("mpg ~ poly(cyl, 4)", "one of many"), ("log(mpg) ~ cyl", "another quantity")],
)
def test_doubtful_fits_warn(formula, message):
    with pytest.warns(UserWarning, match=message):
        drawn(ggplot(mtcars, aes("cyl", "mpg")) + geom_lm_dual(formula=formula))


def test_rows_for_which_a_formula_is_undefined_are_left_out():
    data = pd.DataFrame({"x": [1.0, 2, 3, 4], "y": [0, 2, 3, 9.0]})
    with warnings_seen():
        plot = ggplot(data, aes("x", "y")) + geom_lm_dual(formula="np.log(y) ~ x")
        (line,) = centre_lines(plot)
    expected = np.polyfit(data.x[1:], np.log(data.y[1:]), 1)
    np.testing.assert_allclose(coefficients(line), expected)


def test_terms_that_only_resemble_a_polynomial_are_not_replaced_by_one():
    x = np.linspace(0, 30, 40)
    data = pd.DataFrame({"x": x, "y": np.minimum(x, 10) + np.sin(x)})
    formula = "y ~ np.minimum(x, 10) + I(x**2)"
    plot = ggplot(data, aes("x", "y")) + geom_lm_dual(formula=formula, n=40)
    terms = np.column_stack([x**0, np.minimum(x, 10), x**2])
    expected = sm.OLS(data.y, terms).fit().fittedvalues
    np.testing.assert_allclose(centre_lines(plot)[0][:, 1], expected)
