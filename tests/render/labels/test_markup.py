import shutil

import matplotlib
import numpy as np
import pandas as pd
import plotnine as p9
import pytest

import plotnine_twotone as tt
from tests.helpers import FORMATS, page, render, warnings_seen

AS_STOCK = [
    *("$R^2=$0.95", r"5.1$\pm$0.3", r"$\mu$m", "$ x $", "$5$", "$2x$ and $3y$"),
    *("10$^3$", "3$-$5", r"$5\times$10", "$x^2$ costs $5", r"\$5", "$a\nb$", "CO$_2$"),
]
PRICES = [
    "$5 to $10",
    "$5-$10",
    "US$1,000 (US$2.5M)",
    "5$ or 10$",
    "$.5/$1",
    "$$",
    "$$$$",
]
BROKEN = [r"$\nope$", "$a^^b$", r"$\frac{1}$", "$" + "{" * 500 + "$"]


def picture(geom, label, kind="png", **options):
    data = pd.DataFrame({"x": [100], "y": 100, "t": label})
    layer = geom(p9.aes("x", "y", label="t"), data, **options)
    return render(page("#FFFFFF") + layer, kind)


@pytest.mark.parametrize(
    ("label", "stock"),
    [(t, t) for t in AS_STOCK]
    + [(t, t.replace("$", r"\$")) for t in PRICES]
    + [("$5 or more, $x^2$ at $6", r"\$5 or more, $x^2$ at \$6")],
)
def test_labels_are_set_as_geom_text_sets_them_except_prices(label, stock):
    with warnings_seen() as seen:
        ours = picture(tt.geom_text_contrast, label)
    assert not seen
    assert np.abs(ours - picture(p9.geom_text, stock)).max() <= 2


@pytest.mark.parametrize("label", BROKEN, ids=lambda t: t[:12])
def test_broken_maths_is_printed_as_typed_with_a_warning(label):
    with pytest.warns(UserWarning, match="printed as typed"):
        ours = picture(tt.geom_text_contrast, label)
    assert np.abs(ours - picture(p9.geom_text, label.replace("$", r"\$"))).max() <= 2


@pytest.mark.sampled
@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("parse", [False, True])
def test_no_text_crashes_a_save(kind, parse):
    rng = np.random.default_rng(0)
    letters = [*"$$$$\\^_{}%&#~ \n5x-\0\b\t", r"\mu", "é"]
    labels = ["".join(rng.choice(letters, 6)) for _ in range(60)]
    layer = p9.annotate(
        "text_contrast", x=[100] * 60, y=100, label=labels, parse=parse, halo=True
    )
    with warnings_seen():
        assert render(page("#FFFFFF") + layer, kind).min() < 50


@pytest.mark.skipif(not shutil.which("dvipng"), reason="needs LaTeX")
@pytest.mark.parametrize(
    ("label", "stock"),
    [
        ("$R^2=$0.95", "$R^2=$0.95"),
        ("$5 to $10", r"\$5 to \$10"),
        ("5% of a_b & $x_1$", r"5\% of a\_b \& $x_1$"),
        (r"$\nope{", r"\$\textbackslash{}nope\{"),
    ],
)
def test_the_same_holds_with_latex(label, stock):
    with matplotlib.rc_context({"text.usetex": True}):
        ours = picture(tt.geom_text_contrast, label)
        assert np.abs(ours - picture(p9.geom_text, stock)).max() <= 2


def test_a_parsed_label_that_is_no_maths_is_printed_without_dollar_signs():
    with pytest.warns(UserWarning, match="printed as typed"):
        ours = picture(tt.geom_text_contrast, "a^^b", parse=True)
    assert np.abs(ours - picture(p9.geom_text, "a^^b")).max() <= 2


def test_a_price_can_follow_maths_at_once():
    ours = picture(tt.geom_text_contrast, "$x^2$$5 to $6 $y$")
    assert np.abs(ours - picture(p9.geom_text, r"$x^2$\$5 to \$6 $y$")).max() <= 2
