import math

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from plotnine import aes, ggplot
from scipy import stats

from plotnine_twotone import annotation_image, geom_function_dual
from tests.helpers import centre_lines, drawn, render, warnings_seen

DATA = pd.DataFrame({"x": [1, 2, 10, 100], "y": [1, 2, 3, 4], "g": list("aabb")})


def curve(plot):
    with warnings_seen() as seen:
        (line,) = centre_lines(plot)
    assert not seen
    return line.T


@pytest.mark.parametrize(
    ("fun", "args", "expected"),
    [
        (math.sin, None, np.sin),
        (np.sin, None, np.sin),
        (stats.t.pdf, {"df": 3}, stats.t(3).pdf),
        (stats.norm.pdf, (1, 2), stats.norm(1, 2).pdf),
        (lambda x: x if x > 0 else 0, None, lambda x: np.maximum(x, 0)),
        (lambda x: 2, None, lambda x: 2 + 0 * x),
        (np.floor, None, np.floor),
        (lambda x: 1 / (x * x + 1e-5), None, lambda x: 1 / (x * x + 1e-5)),
    ],
)
def test_values_on_a_bare_plot(fun, args, expected):
    x, y = curve(ggplot() + geom_function_dual(fun, args=args))
    np.testing.assert_allclose(x, np.linspace(-3, 3, 701))
    np.testing.assert_allclose(y, expected(x))


@pytest.mark.parametrize(
    ("plot", "options", "span"),
    [
        (ggplot(DATA, aes("x", "y", color="g")), {}, (1, 100)),
        (ggplot(DATA, aes("x", "y", color="g")) + p9.geom_point(), {}, (1, 100)),
        (ggplot(aes("x", "y")) + p9.geom_point(data=DATA), {}, (1, 100)),
        (ggplot() + annotation_image(np.zeros((3, 7))), {}, (0, 7)),
        (ggplot() + p9.xlim(0.1, 0.7), {}, (0.1, 0.7)),
        (ggplot() + p9.coord_cartesian(xlim=(5, 9)), {}, (5, 9)),
        (ggplot(DATA, aes("x")), {"xlim": np.array([4, 5])}, (4, 5)),
    ],
)
def test_there_is_one_line_over_the_plots_range(plot, options, span):
    x, _ = curve(plot + geom_function_dual(np.sin, **options))
    assert (x[0], x[-1]) == pytest.approx(span)


@pytest.mark.slow
def test_free_facets_annotate_and_other_functions_set_the_range():
    def spans(plot):
        return [(line[0, 0], line[-1, 0]) for line in centre_lines(plot)]

    sine = geom_function_dual(np.sin)
    assert spans(ggplot(DATA, aes("x")) + sine + p9.facet_wrap("g", scales="free")) == [
        (1, 2),
        (10, 100),
    ]
    assert (
        spans(ggplot() + geom_function_dual(np.cos, xlim=(0, 9)) + sine) == [(0, 9)] * 2
    )
    assert spans(ggplot() + p9.annotate("function_dual", fun=np.sin)) == [(-3, 3)]


@pytest.mark.parametrize(
    ("xlim", "scale", "expected"),
    [((4, 1), None, [1, 2, 3, 4]), ((1, 4), p9.scale_x_reverse(), [-4, -3, -2, -1])],
)
def test_a_range_that_runs_backwards(xlim, scale, expected):
    x, y = curve(ggplot() + geom_function_dual(lambda x: x**2, xlim=xlim, n=4) + scale)
    np.testing.assert_allclose([x, y], [expected, np.square(expected)])


def test_log_scales():
    layer = geom_function_dual(lambda x: x**2, xlim=(1, 1000), n=4)
    x, y = curve(ggplot() + layer + p9.scale_x_log10() + p9.scale_y_log10())
    np.testing.assert_allclose([x, y], [[0, 1, 2, 3], [0, 2, 4, 6]], atol=1e-12)
    x, y = curve(ggplot() + geom_function_dual(lambda x: x) + p9.scale_y_log10())
    assert x.min() > 0


@pytest.mark.parametrize(
    ("fun", "options", "gaps"),
    [
        (lambda x: 1 / x, {}, [0]),
        (lambda x: 1 / x, {"n": 100}, [0]),
        (lambda x: 1 / (x - 0.3) ** 2, {}, [0.3]),
        (lambda x: 1 / float(x), {}, [0]),
        (np.tan, {}, [-math.pi / 2, math.pi / 2]),
        (math.tan, {"xlim": (0, 2 * math.pi)}, [math.pi / 2, 1.5 * math.pi]),
        (np.tan, {"xlim": (0, math.pi / 2)}, []),
        (lambda x: math.sqrt(x * x - 1), {}, [0]),
    ],
)
def test_poles_and_undefined_stretches_break_the_line(fun, options, gaps):
    x, y = curve(ggplot() + geom_function_dual(fun, **options))
    edges = np.flatnonzero(np.diff(np.isnan(y))).reshape(-1, 2)
    np.testing.assert_allclose(
        [(x[a] + x[b + 1]) / 2 for a, b in edges], gaps, atol=0.04
    )
    assert np.nanmax(np.abs(y)) < 1e6


def test_steps_are_curved_only_without_smooth():
    def picture(**options):
        return render(ggplot() + geom_function_dual(np.sin, n=5, **options))

    assert (picture(curvature=0.3) == picture()).all()
    assert (picture(curvature=0.3, smooth=False) != picture()).any()


def test_errors_name_the_function():
    def fragile(x):
        if x > 1:
            raise ValueError("too far")
        return x

    with pytest.raises(ValueError, match=r"fun=fragile failed at x=1\.0.*too far"):
        render(ggplot() + geom_function_dual(fragile))
    with pytest.raises(ValueError, match="fun=log failed"):
        render(ggplot() + geom_function_dual(math.log, xlim=(-2, -1)))


@pytest.mark.parametrize(
    "bad", [{"fun": 3}, {"n": 10**9}, {"xlim": (1, 1)}, {"xlim": 3}], ids=str
)
def test_bad_arguments_raise_at_once(bad):
    with pytest.raises(ValueError, match=f"{next(iter(bad))}="):
        geom_function_dual(**{"fun": np.sin} | bad)


def test_rs_positional_arguments_and_axis_titles():
    def titles(plot):
        texts = drawn(plot).get_children()
        return [text.get_text() for text in texts if hasattr(text, "get_text")]

    layer = geom_function_dual(np.sin, (0, 3), 4)
    assert list(curve(ggplot() + layer)[0]) == [0, 1, 2, 3]
    assert (
        titles(ggplot() + layer)
        == titles(ggplot() + geom_function_dual(abs))
        == ["x", "y"]
    )
    assert titles(ggplot() + layer + p9.geom_blank(aes("x + 1"), DATA)) == [
        "x + 1",
        "y",
    ]
