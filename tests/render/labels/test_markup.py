import shutil

import matplotlib
import numpy as np
import pandas as pd
import plotnine as p9
import pypdfium2
import pytest

import plotnine_twotone as tt
from plotnine_twotone.render.labels.markup import for_pgf
from tests.helpers import FORMATS, page, render, saved, warnings_seen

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


@pytest.mark.sampled(most=7)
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
        ("a<b>c {d} |", r"a\textless{}b\textgreater{}c \{d\} \textbar{}"),
        ("~5", r"\char126{}5"),
        (r"\textbf{a}~$b<c$", r"\textbf{a}~$b<c$"),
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


@pytest.mark.skipif(not shutil.which("xelatex"), reason="needs LaTeX")
def test_pgf_prints_the_special_characters_of_latex():
    typed = ["R&D", "#1 seed", "50% off", "a_b", "$5 to $10", "x^2", "p<.05 {a", "~5"]
    plot = page("#FFFFFF")
    for y, label in enumerate([*typed, r"\textbf{bold} \& plain"]):
        geom = "label_contrast" if y % 3 == 2 else "text_contrast"
        plot += p9.annotate(geom, x=100, y=20 + 18 * y, label=label, halo=y % 2 == 0)
    pdf = pypdfium2.PdfDocument(saved(plot, "pdf", backend="pgf"))
    text = pdf[0].get_textpage().get_text_range()
    assert [label for label in [*typed, "bold & plain"] if label not in text] == []


@pytest.mark.parametrize(
    ("line", "latex"),
    [
        ("R&D #1, 5% of a_b", r"R\&D \#1, 5\% of a\_b"),
        (r"$x_1$ & $\mu$_", r"$x_1$ \& $\mu$\_"),
        (r"\$5 to \$10", r"\textdollar{}5 to \textdollar{}10"),
        (r"R\&D", r"R\&D"),
        ("~{a}<", r"\char126{}\{a\}\textless{}"),
        (r"Schr\"{o}dinger", r"Schr\"{o}dinger"),
        (r"\ref{fig_1}", r"\ref{fig_1}"),
    ],
)
def test_what_pgf_hands_to_latex(line, latex):
    assert for_pgf(line) == latex


@pytest.mark.skipif(not shutil.which("xelatex"), reason="needs LaTeX")
def test_pgf_prints_those_of_scale_bars_and_measurements():
    ends = p9.aes(x=20, y=100, xend=180, yend=100)
    plot = page("#FFFFFF") + tt.geom_measure_dual(ends, data_unit="m", label="#1 & {}")
    plot += tt.annotation_scalebar("50 m", "lower left", data_unit="m", label="R&D #2")
    pdf = pypdfium2.PdfDocument(saved(plot, "pdf", backend="pgf"))
    text = pdf[0].get_textpage().get_text_range()
    assert "#1 & 160 m" in text and "R&D #2" in text
