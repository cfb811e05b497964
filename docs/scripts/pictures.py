"""Draw each picture from the code that it shows: python docs/scripts/pictures.py [NAME]

In a page, a picture follows the Python block whose `plot` or `figure` it is. In the API
reference, it follows the entry whose docstring example it is. Each file records a
digest of its code, by which the tests know that it is current.
"""

import doctest
import hashlib
import io
import os
import re
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import plotnine as p9
from PIL import Image, PngImagePlugin

import plotnine_twotone as tt

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
_PIECE = re.compile(
    r"(?:```python\n(.*?)```|::: plotnine_twotone\.(\w+))"
    r"\s*(?:!\[[^\]]*\]\(([^)]+)\))?",
    re.DOTALL,
)
_DRAWS = re.compile(r"^\s*(plot|figure) \+?=", re.MULTILINE)


@dataclass(frozen=True)
class Example:
    """Code, the picture that follows it, and whether it is a docstring's."""

    code: str
    picture: Path | None
    alone: bool

    @property
    def result(self):
        """The name of what it draws, if anything."""
        return (_DRAWS.findall(self.code) or [None])[-1]

    @property
    def digest(self):
        return hashlib.sha256(self.code.encode()).hexdigest()[:16]


def examples(page):
    for code, name, link in _PIECE.findall(page.read_text("utf-8")):
        if name:
            found = doctest.DocTestParser().get_examples(getattr(tt, name).__doc__)
            code = "".join(example.source for example in found)
        yield Example(code, page.parent / link if link else None, bool(name))


def draw(thing, small=False):
    file = io.BytesIO()
    if hasattr(thing, "savefig"):
        thing.savefig(file, format="png")
    elif small:
        thing.save(file, format="png", width=5.4, height=3.6, dpi=110, verbose=False)
    else:
        thing.save(file, format="png", dpi=125, verbose=False)
    return file


def write(file, path, digest=""):
    """Keep a picture on white paper in 256 colours, which makes it a third the size."""
    image = Image.open(file).convert("RGBA")
    image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image)
    image = image.convert("RGB").quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=3)
    info = PngImagePlugin.PngInfo()
    info.add_text("code", digest)
    path.parent.mkdir(parents=True, exist_ok=True)
    image.save(path, optimize=True, pnginfo=info)


if __name__ == "__main__":
    wanted = "".join(sys.argv[1:])
    scratch = tempfile.TemporaryDirectory()  # for the files that examples save
    os.chdir(scratch.name)
    for page in PAGES:
        names = {}
        found = list(examples(page))
        if any(wanted in str(example.picture) for example in found):
            for example in found:
                names = {} if example.alone else names
                exec(example.code, names)
                lacking = "contour_dual" in example.code and not hasattr(
                    p9, "geom_contour"
                )
                if example.picture and wanted in str(example.picture) and not lacking:
                    file = draw(names[example.result], example.alone)
                    write(file, example.picture, example.digest)
    if wanted in "demo":
        from demo import plot

        write(draw(plot), ROOT / "docs" / "images" / "demo.png")
