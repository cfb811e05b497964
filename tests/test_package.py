import doctest
import inspect
import pydoc
import re
import subprocess
import sys
from importlib.metadata import version

import matplotlib
import plotnine as p9
import pytest

import plotnine_twotone as tt
from plotnine_twotone.contrast.pairs import ContrastPair
from tests.helpers import ROOT


def test_importing_is_silent_and_leaves_matplotlib_and_scipy_for_later():
    code = (
        "import sys, plotnine; before = set(sys.modules)\n"
        "import plotnine_twotone as t\n"
        "slow = {'matplotlib', 'scipy.spatial', 'scipy.ndimage'}\n"
        "print(slow & sys.modules.keys() - before)\n"
        "t.delta_e((0, 0, 0), 'w')"
    )
    command = [sys.executable, "-W", "error::SyntaxWarning", "-c", code]
    result = subprocess.run(command, capture_output=True, text=True, cwd=ROOT)
    assert (result.stdout, result.stderr) == ("set()\n", "")


def test_importing_patches_nothing():
    import plotnine_twotone.command.main  # noqa: F401

    for method in (p9.ggplot.draw, p9.ggplot.save, matplotlib.figure.Figure.show):
        assert not hasattr(method, "__wrapped__") and "twotone" not in method.__module__


def run_examples(thing):
    """Check the examples in a docstring, and return the names that they define."""
    parser, names = doctest.DocTestParser(), {"__name__": "example"}
    test = parser.get_doctest(thing.__doc__, names, thing.__name__, None, 0)
    failed, tried = doctest.DocTestRunner().run(test, clear_globs=False)
    assert tried and not failed
    return test.globs


@pytest.mark.parametrize("thing", [tt, ContrastPair], ids=["package", "ContrastPair"])
def test_the_other_examples(thing):
    run_examples(thing)


def drawn_marks(plot):
    (ax,) = plot.draw().axes[:1]
    return [*ax.artists, *ax.collections, *ax.images, *ax.texts]


def test_the_version_is_the_distributions():
    assert tt.__version__ == version("plotnine-twotone")


def test_the_citation_and_the_changelog_have_this_version():
    assert f"\nversion: {tt.__version__}\n" in (ROOT / "CITATION.cff").read_text(
        "utf-8"
    )
    assert f"\n## {tt.__version__}\n" in (ROOT / "CHANGELOG.md").read_text("utf-8")


@pytest.mark.parametrize("name", tt.__all__)
def test_help_is_complete_and_its_example_draws(name):
    thing = getattr(tt, name)
    text = pydoc.render_doc(thing)
    assert "Parameters" in text and not re.search(
        r"\{(data|stroke|layer)\}|<alpha>", text
    )
    assert f"plotnine_twotone.{name}\n" in (ROOT / "docs/api.md").read_text("utf-8")
    settings = dict(matplotlib.rcParams)
    names = run_examples(thing)
    if "plot" in names:
        assert drawn_marks(names["plot"])
    assert dict(matplotlib.rcParams) == settings


@pytest.mark.parametrize(
    "name", [n for n in tt.__all__ if n.startswith(("geom", "anno"))]
)
def test_editors_see_the_real_arguments(name):
    """If the stub lacks one, run `make stub`."""
    layer = getattr(tt, name)
    names = set(inspect.signature(layer).parameters)
    assert {*layer.DEFAULT_AES, *layer.REQUIRED_AES} <= names
    stub = (ROOT / "plotnine_twotone/__init__.pyi").read_text("utf-8")
    if f"import {name} as {name}" not in stub:  # whose own signature is complete
        listed = stub.partition(f"class {name}(")[2].partition("-> None")[0]
        lacking = names - set(re.findall(r"(\w+): ", listed))
        assert all(re.match("subgroup|quantile_", name) for name in lacking)  # of 0.16


@pytest.mark.parametrize(
    ("layer", "argument"),
    [
        (tt.geom_path_dual, "lineend"),
        (tt.geom_path_dual, "linejoin"),
        (tt.geom_path_dual, "style"),
        (tt.geom_text_contrast, "direction"),
        (tt.geom_text_contrast, "size_unit"),
    ],
)
def test_editors_offer_the_choices_that_an_error_lists(layer, argument):
    with pytest.raises(ValueError, match="Use one of") as error:
        layer(**{argument: "?"})
    stub = (ROOT / "plotnine_twotone/__init__.pyi").read_text("utf-8")
    listed = stub.partition(f"class {layer.__name__}(")[2]
    offered = re.search(rf"\b{argument}: Literal\[(.*?)\]", listed)[1]
    assert str(error.value).endswith(offered.replace('"', "'") + ".")
