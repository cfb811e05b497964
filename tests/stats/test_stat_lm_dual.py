import warnings

import numpy as np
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
