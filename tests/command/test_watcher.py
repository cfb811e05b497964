"""Scripts that are run in this process, with all that a watcher patches put back."""

import sys
from pathlib import Path

import matplotlib.pyplot as plt
import pytest
from matplotlib.backend_bases import FigureCanvasBase
from matplotlib.figure import Figure
from plotnine import ggplot
from plotnine.composition import Compose

from plotnine_twotone.command.arguments import parse
from plotnine_twotone.command.results import read_results
from plotnine_twotone.command.runner import run
from plotnine_twotone.command.watcher import Watcher, _paper_of

START = """\
import matplotlib.pyplot as plt, plotnine_twotone as tt
from tests.helpers import page, xy, p9
plot = page("white", 72, 72) + p9.theme(dpi=20) + p9.geom_point(*xy([9], [9]), size=9)
"""


@pytest.fixture
def results(tmp_path, monkeypatch):
    for owner, name in [
        (ggplot, "draw"),
        (Compose, "draw"),
        (FigureCanvasBase, "print_figure"),
        (Figure, "show"),
        (plt, "show"),
        (plt, "switch_backend"),
        (sys, "argv"),
    ]:
        monkeypatch.setattr(owner, name, getattr(owner, name))
    monkeypatch.setattr(sys, "path", list(sys.path))
    monkeypatch.chdir(tmp_path)

    def of(code, *options):
        (tmp_path / "a.py").write_text(START + code)
        (tmp_path / "out").touch()
        run("out", "a.py", "check", "a.py", *options)
        return read_results(tmp_path / "out")

    return of


def test_each_save_is_checked_once_at_its_own_size_and_line(results):
    found = results("""\
def save(name):
    (plot | plot).save(name, dpi=30)
save("two.png")
figure = plot.draw()
figure.set_size_inches(2, 3)
figure.savefig("resized.png", dpi=10)
tt.preview_vision(plot, "normal").savefig("preview.png")
plot.save("skipped.png",
    verbose=False)  # twotone: skip
plot.show()
plt.figure(); plt.show()
""")
    assert [result.place for result in found] == ["a.py:5", "a.py:9", "a.py:13"]
    assert found[0].figure.startswith("two.png") and found[0].figure.endswith("30 dpi")
    assert found[1].figure == "resized.png, 2 x 3 in at 10 dpi"
    assert found[2].figure == "a figure, 1 x 1 in at 20 dpi"


def test_a_transparent_figure_is_judged_on_what_its_save_puts_behind_it(results):
    found = results(
        """\
plot = page("none", 72, 72) + p9.geom_point(*xy([9], [9]), size=9, color="white")
plot += [p9.geom_point(*xy([50], [50]), color="red"), tt.theme_page("black")]
for name, options in ("a.png", {}), ("b.JPG", {}), ("c.png", {"facecolor": "ivory"}):
    plot.save(name, verbose=False, **options)
""",
        "--ignore=1",
    )
    assert [len(result.findings) for result in found] == [0, 1, 1]


def test_an_error_is_placed_at_the_script_s_innermost_line(results):
    (result,) = results("def fail():\n    int('x')\nfail()\n")
    assert result.place == "a.py:5" and result.error.startswith("ValueError: invalid")


def test_in_a_notebook_the_place_is_the_cell(tmp_path):
    watcher = Watcher(Path("a.ipynb"), parse(["check", "a.ipynb"]), tmp_path / "out")
    watcher.cell = 3, "plot"
    assert watcher.place([]) == ("a.ipynb:cell 3", "plot")


def test_the_skip_comment_is_for_its_own_statement(results):
    found = results("""\
if True:
    plot.save(
        "skipped.png",  # twotone: skip
        verbose=False,
    )
    plot.save("checked.png", verbose=False)
    plot.save("skipped.png", verbose=False)  # twotone: skip
""")
    assert [result.place for result in found] == ["a.py:9"]


@pytest.mark.parametrize(
    ("file", "keywords", "paper"),
    [
        ("a.png", {"facecolor": "auto"}, None),
        ("a.jpg", {"facecolor": "none"}, "white"),
        ("a", {"format": "jpeg"}, "white"),
    ],
)
def test_a_face_colour_that_is_none_puts_no_paper_behind(file, keywords, paper):
    assert _paper_of(file, keywords) == paper


@pytest.mark.parametrize(
    ("options", "count", "has_html"),
    [([], 1, False), (["--html=a.html"], 1, True), (["--ignore=1"], 0, False)],
)
def test_the_options_reach_the_check(results, options, count, has_html):
    code = """\
plot += p9.geom_point(*xy([50], [50]), size=9, color="white")
plot.save("a.png", verbose=False)
"""
    (result,) = results(code, *options)
    assert (len(result.findings), bool(result.html)) == (count, has_html)
