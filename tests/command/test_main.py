"""Each file costs a process and its imports, so one run serves many assertions."""

import re
import shlex
import subprocess
import sys
from html.parser import HTMLParser

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from plotnine_twotone.command import main as command
from plotnine_twotone.command.results import Result, read_results
from plotnine_twotone.command.web_page import web_page
from tests.helpers import ROOT

START = """\
from plotnine import *
from plotnine.data import mpg
bars = ggplot(mpg, aes("class")) + geom_bar() + theme(figure_size=(7, 2), dpi=50)
"""
SCRIPT = (
    START
    + """\
import matplotlib, neighbour
matplotlib.use("tkagg")
bars.save("fine.png")
bars.save("small.png", width=60, height=50, units="mm", dpi=60)
tiny = theme(plot_title=element_text(size=3))
(bars + labs(title="<script>alert(1)</script>") + tiny).show()
if __name__ == "__main__":
    raise KeyError("<b>late</b>")
"""
)


def check(folder, *words):
    words = [sys.executable, "-m", "plotnine_twotone", "check", *words]
    return subprocess.run(words, cwd=folder, capture_output=True, text=True)


def headlines(run):
    return re.findall(r"^(\S.*?): (\w+): ", run.stdout, re.M)


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.sources, self.text = [], [], ""
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.sources += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        self.text += data


def test_a_project_with_faults_and_a_broken_file(tmp_path):
    (tmp_path / "figures").mkdir()
    (tmp_path / "figures/sales.py").write_text(SCRIPT)
    (tmp_path / "figures/neighbour.py").touch()
    cells = [
        new_markdown_cell("Words"),
        new_code_cell(f"%matplotlib inline\n{START}"),
        new_code_cell("1 / 0", metadata={"tags": ["raises-exception"]}),
        new_code_cell("1 / 0", metadata={"tags": ["skip-execution"]}),
        new_code_cell("narrow = bars + theme(figure_size=(3, 2))\nnarrow;"),
        new_code_cell("%time x = 1\nnarrow"),
        new_code_cell("bars + aes(y='nowhere')"),
    ]
    nbformat.write(new_notebook(cells=cells), notebook := tmp_path / "analysis.ipynb")
    before = notebook.read_bytes()

    run = check(tmp_path, "figures", "analysis.ipynb", "--html", "report.html")
    assert run.returncode == 2
    script = str(tmp_path.joinpath("figures/sales.py").relative_to(tmp_path))
    assert headlines(run) == [
        (f"{script}:7", "overlap"),
        (f"{script}:9", "size"),
        (f"{script}:11", "error"),
        ("analysis.ipynb:cell 6", "overlap"),
        ("analysis.ipynb:cell 7", "error"),
    ]
    assert "In small.png, 2.36 x 1.97 in at 60 dpi" in run.stdout
    assert "Add theme(plot_title=element_text(size=5))" in run.stdout
    assert run.stdout.endswith("4 figures in 2 files: 3 serious findings, 2 errors.\n")
    assert run.stderr == f"Running {script}\nRunning analysis.ipynb\n"
    assert notebook.read_bytes() == before and (tmp_path / "fine.png").exists()

    page = Page((tmp_path / "report.html").read_text("utf-8"))
    assert "script" not in page.tags and page.tags.count("section") == 6
    assert "<script>alert(1)</script>" in page.text and "<b>late</b>" in page.text
    assert [source[:15] for source in page.sources] == ["data:image/png;"] * 3


@pytest.mark.slow
def test_the_options_reach_the_check(tmp_path):
    saves = """\
bars += theme(text=element_text(color="#797979"))
save_as_pdf_pages([bars, bars + geom_hline(yintercept=70)], "pages.pdf")
bars.save("wide.png", width=14, height=2)
"""
    (tmp_path / "a.py").write_text(START + saves)
    options = "--printed-width=7in", "--page=white,black", "--ignore=1,axis_ticks,room"
    run = check(tmp_path, "a.py", *options)
    assert "Checked 3 figures" in run.stdout and run.returncode == 1
    assert set(headlines(run)) == {("a.py:6", "size")}


@pytest.mark.slow
def test_the_recipe_for_ci_passes_and_strict_counts_minor_faults(tmp_path):
    (tmp_path / "figures").mkdir()
    minor = "(bars + geom_hline(yintercept=70, color='orange', size=2)).show()"
    (tmp_path / "figures/a.py").write_text(START + minor)
    (line,) = re.findall(
        r"plotnine-twotone check figures/.*",
        (ROOT / "docs/recipes.md").read_text("utf-8"),
    )
    assert check(tmp_path, *shlex.split(line)[2:]).returncode == 0
    assert (tmp_path / "figures.html").exists()
    assert check(tmp_path, "figures", "--strict").returncode == 1


@pytest.mark.slow
@pytest.mark.parametrize(
    ("code", "said"),
    [
        ("import time; time.sleep(600)", "ran past the timeout of 15 s"),
        ("print('why'); raise SystemExit(3)", "status 3.\n    why"),
        ("def (", "SyntaxError"),
        ("raise SystemExit", "No figure was found"),
    ],
)
def test_a_file_that_fails_or_has_no_figure(code, said, tmp_path):
    (tmp_path / "a.py").write_text(code)
    run = check(tmp_path, "a.py", "--timeout", "15")
    assert run.returncode == 2 and said in run.stdout


@pytest.mark.parametrize(
    ("results", "status"),
    [
        ([Result("a", "a.png")], 0),
        ([Result("a", "a.png", warnings=["unsure"])], 0),
        ([Result("a", "a.png"), Result("a", "b.png", [["size: small"]])], 1),
        ([Result("a", "a.png", [["size: small"]]), Result("a", error="broken")], 2),
        ([], 2),
    ],
)
def test_exit_statuses(results, status, monkeypatch, capsys):
    monkeypatch.setattr(command, "_run", lambda *_: results)
    assert command.main(["check", "a.py"]) == status
    assert ("a: warning: unsure" in capsys.readouterr().out) == any(
        r.warnings for r in results
    )


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("--vision normal,gray", "vision='gray'"),
        ("--page white --page blak", "page='blak'"),
        ("--printed-width 89", "printed_width='89'"),
        ("--ignore overlpa", "'overlpa', which names nothing"),
        ("--timeout -1", "--timeout=-1"),
        ("--html nowhere/a.html", "no folder that exists"),
    ],
)
def test_bad_arguments_stop_it_before_anything_runs(words, said, capsys):
    with pytest.raises(SystemExit, match="2"):
        command.main(["check", "a.py", *words.split()])
    assert said in capsys.readouterr().err


def test_the_help_says_that_it_runs_the_files(capsys):
    with pytest.raises(SystemExit, match="0"):
        command.main(["check", "--help"])
    assert "runs the files" in " ".join(capsys.readouterr().out.split())


def test_a_result_that_a_timeout_has_cut_short_is_left_out(tmp_path):
    whole = Result("a.py:1", "µ\u2028.png")
    whole.append_to(file := tmp_path / "results")
    file.write_text(file.read_text() + '{"place": "a.py')
    assert read_results(file) == [whole]


def test_the_page_has_failures_first_and_says_which_figures_pass():
    results = [
        Result("ok.py:1", "a.png", warnings=["<i>"]),
        Result("bad.py", error="broken"),
    ]
    text = Page(web_page("Summary", results)).text
    assert re.search(
        "bad.py.*broken.*ok.py:1 a.png.*Warning: <i>.*It passes", text, re.S
    )
    assert text.count("It passes") == 1
