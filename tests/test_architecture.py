"""Imports point one way: layers, then drawing, then colour."""

import ast
from graphlib import TopologicalSorter
from importlib.util import resolve_name

import pytest

from plotnine_twotone.checks.rules import RULES
from tests.helpers import ROOT

PACKAGE = ROOT / "plotnine_twotone"
BASE = ["_arguments", "_arrays", "_lengths", "_warnings"]
ARRAYS = ["render.ragged", "render.table"]
DRAWING = [*BASE, *ARRAYS, "contrast", "render._internals", "render.canvas"]
PLACING = [
    *DRAWING,
    "render.strokes",
    "render.labels",
    "render.marks",
    "render.surroundings",
]
PLOTNINE = [*BASE, "_compat", "_errors", "contrast"]
CHECKS = [*PLOTNINE, "render", "geoms", "themes"]
# The parts of the checks, each of which may import those before it.
PARTS = [
    f"checks.{name}"
    for name in [
        "measuring",
        "guards",
        "code",
        "judging",
        "options",
        "findings",
        "edits",
        "remedies",
        "rules",
        "repair",
        "reporting",
    ]
]
# What each folder may import from the package, besides itself.
MAY_IMPORT = {
    "contrast": BASE,
    "imaging": [*BASE, "contrast"],
    "render": BASE,
    "render.canvas": DRAWING,
    "render.strokes": DRAWING,
    "render.labels": [*DRAWING, "render.marks"],
    "render.patterns": [*DRAWING, "render.labels"],
    "render.images": [*DRAWING, "imaging"],
    "render.measures": [*DRAWING, "render.strokes", "render.labels"],
    "render.marks": [*DRAWING, "render.strokes"],
    "render.surroundings": [*DRAWING, "render.strokes", "render.marks"],
    "render.repel": PLACING,
    "render.fitting": [*PLACING, "render.repel"],
    "render.line_labels": [*PLACING, "render.repel", "render.fitting"],
    "themes": [*PLOTNINE, "render.canvas"],
    "scales": [*PLOTNINE, "render.patterns.motifs", "themes"],
    "stats": PLOTNINE,
    "geoms.parts": [*PLOTNINE, "imaging", "render", "scales"],
    "geoms.parts.base": [*PLOTNINE, "render"],
    "geoms.parts.images": [*PLOTNINE, "imaging", "render", "geoms.parts.base"],
    "geoms": [*PLOTNINE, "imaging", "render", "scales", "stats"],
    "checks": CHECKS,
    "command": [*PLOTNINE, "checks"],
    **{part: [*CHECKS, "scales", *PARTS[:i]] for i, part in enumerate(PARTS)},
}


def imports(path):
    package = ".".join(path.relative_to(ROOT).parts[:-1])
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


def within(name, parents):
    return any(f"{name}.".startswith(f"{parent}.") for parent in parents)


@pytest.mark.parametrize(
    "folder",
    [
        ".".join(path.parent.relative_to(PACKAGE).parts)
        for path in sorted(PACKAGE.glob("*/**/__init__.py"))
    ],
)
def test_imports_point_one_way(folder):
    own = max((f for f in MAY_IMPORT if within(folder, [f])), key=len)
    allowed = [f"plotnine_twotone.{name}" for name in [own, *MAY_IMPORT[own]]]
    barred = []
    if within(folder, ["contrast", "imaging", "render"]):
        barred = ["plotnine", "pandas"]
    wrong = [
        f"{path.name} imports {name}"
        for path in PACKAGE.joinpath(*folder.split(".")).glob("*.py")
        for name in imports(path)
        if within(name, barred)
        or (within(name, ["plotnine_twotone"]) and not within(name, allowed))
    ]
    assert wrong == []


def test_nothing_comes_from_plotnines_private_modules():
    names = {name for path in PACKAGE.rglob("*.py") for name in imports(path)}
    assert [n for n in names if within(n, ["plotnine"]) and "._" in n] == []


def test_the_checks_have_no_import_cycle():
    modules = {
        ".".join(path.relative_to(ROOT).with_suffix("").parts): path
        for path in (PACKAGE / "checks").rglob("*.py")
    }
    graph = {
        module: {name.rpartition(".")[0] for name in imports(path)}
        for module, path in modules.items()
    }
    assert modules.keys() <= set(TopologicalSorter(graph).static_order())


@pytest.mark.parametrize(
    "path",
    [
        path
        for part in PARTS
        if part != "checks.rules"
        for path in sorted(PACKAGE.joinpath(*part.split(".")).glob("*.py"))
    ],
    ids=lambda path: f"{path.parent.name}/{path.name}",
)
def test_the_engine_names_no_rule(path):
    modules = [f"plotnine_twotone.checks.rules.{name}" for name in RULES]
    assert [name for name in imports(path) if within(name, modules)] == []

    strings = {
        node.value
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Constant)
    }
    # These two are also arguments of geoms, which the shared remedies set.
    arguments = {"size", "contrast"} if path.parent.name == "remedies" else set()
    assert strings & RULES.keys() <= arguments


def test_each_rule_has_one_home():
    homes = {path.stem for path in (PACKAGE / "checks" / "rules").glob("[a-z]*")}
    assert homes - {"rule"} == RULES.keys()
