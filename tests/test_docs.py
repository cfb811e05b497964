"""The code in the README, the manual and the notebooks runs, without warnings."""

import re

import nbclient
import nbformat
import pytest

from tests.helpers import ROOT, saved, warnings_seen

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"```python\n(.*?)```", re.DOTALL)


@pytest.mark.parametrize(
    "page",
    [p for p in PAGES if BLOCK.search(p.read_text("utf-8"))],
    ids=lambda p: p.name,
)
def test_code_in_pages(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {"__name__": "example"}
    with warnings_seen() as seen:
        for block in BLOCK.findall(page.read_text("utf-8")):
            exec(block, names)
        assert saved(names["plot"]).startswith(b"\x89PNG")
    assert not seen


@pytest.mark.parametrize("page", PAGES, ids=lambda p: p.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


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
