"""The code in the README, the manual and the notebooks runs, and shows its figures."""

import re
import subprocess
import sys
import warnings

import nbclient
import nbformat
import numpy as np
import pytest
from PIL import Image
from plotnine.composition import Compose

from docs.scripts.pictures import PAGES, draw, examples
from plotnine_twotone._compat import IS_0_15
from tests.helpers import ROOT, warnings_seen


def assert_like(file, picture):
    """Compare thumbnails, in which other fonts and a reduced palette hardly show."""
    thumbnails = []
    for source in (file, picture):
        image = Image.open(source).convert("RGBA")
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image)
        thumbnails.append(np.asarray(image.resize((16, 16), Image.BOX), int))
    assert np.abs(np.subtract(*thumbnails)).mean() < 6, picture.name


@pytest.mark.slow
@pytest.mark.parametrize(
    "page", [p for p in PAGES if p.name != "api.md"], ids=lambda p: p.name
)
def test_code_in_pages(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {"__name__": "example"}
    with warnings_seen() as seen:
        for example in examples(page):
            exec(example.code, names)
            result = names.get(example.result)
            # The pictures are of plotnine 0.15, which sizes a composition otherwise.
            if example.result and (IS_0_15 or not isinstance(result, Compose)):
                assert_like(draw(result), example.picture)
    assert not seen


def test_the_first_example_gives_no_warning_that_python_shows():
    first = next(examples(ROOT / "README.md"))
    names = {"__name__": "example"}
    with warnings.catch_warnings():
        warnings.simplefilter("error", FutureWarning)
        warnings.simplefilter("error", UserWarning)
        exec(first.code, names)
        assert draw(names["plot"]).getvalue().startswith(b"\x89PNG")


@pytest.mark.slow
def test_the_demo(tmp_path):
    command = [sys.executable, ROOT / "docs/scripts/demo.py", tmp_path / "demo.png"]
    result = subprocess.run(command, capture_output=True, text=True, check=True)
    assert Image.open(result.stdout.strip()).size == (1216, 832)


def test_every_example_that_draws_has_a_current_picture():
    """If this fails, run `make images`."""
    drawing = [e for page in PAGES for e in examples(page) if e.result]
    assert [e.code for e in drawing if not e.picture] == []
    stale = [
        e.picture.name
        for e in drawing
        if Image.open(e.picture).info["code"] != e.digest
    ]
    assert stale == []
    files = set((ROOT / "docs" / "images").rglob("*.png"))
    assert [p.name for p in files - {e.picture for e in drawing}] == ["demo.png"]


@pytest.mark.parametrize("page", PAGES, ids=lambda p: p.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


@pytest.mark.slow
@pytest.mark.parametrize(
    "path", sorted((ROOT / "notebooks").glob("*.ipynb")), ids=lambda p: p.name
)
def test_notebooks(path, tmp_path, monkeypatch):
    monkeypatch.delenv("MPLBACKEND")
    notebook = nbformat.read(path, as_version=4)
    nbclient.execute(notebook, cwd=str(tmp_path))
    for cell in notebook.cells:
        outputs = cell.get("outputs", [])
        assert [o.text for o in outputs if o.get("name") == "stderr"] == []
        pictures = [o for o in outputs if any("image" in k for k in o.get("data", {}))]
        previews = cell.cell_type == "code" and "preview_vision(" in cell.source
        assert len(pictures) in ([1] if previews else [0, 1])
