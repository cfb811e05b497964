"""Choosing the tests of a quick run. Most save a figure for each of their cases."""

import gc
import os
import zlib
from collections import defaultdict
from itertools import combinations

import pytest

os.environ["MPLBACKEND"] = "agg"
# There is a worker for each core already.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ.setdefault("OMP_NUM_THREADS", "1")


@pytest.fixture(autouse=True)
def remedies_raise(monkeypatch):
    """Let the errors of remedies through. For a user they mean that one has failed."""
    monkeypatch.setattr("plotnine_twotone.checks.rules.rule.FAILURES", ())


def pytest_addoption(parser):
    parser.addoption(
        "--exhaustive",
        action="store_true",
        help="run slow tests, and all sampled cases",
    )
    parser.addoption(
        "--rest", action="store_true", help="run only what a quick run leaves out"
    )


def pytest_collection_modifyitems(config, items):
    """Leave out `slow` tests, and keep fixed cases of `sampled` ones."""
    if config.getoption("exhaustive"):
        return
    cases = defaultdict(list)
    for item in items:
        if item.get_closest_marker("sampled"):
            cases[item.function].append(item)

    dropped = {item for item in items if item.get_closest_marker("slow")}
    for group in cases.values():
        most = group[0].get_closest_marker("sampled").kwargs.get("most")
        dropped |= set(group) - set(sample(group)[:most])
    if config.getoption("rest"):
        dropped = set(items) - dropped
    items[:] = [item for item in items if item not in dropped]
    config.hook.pytest_deselected(items=list(dropped))


def sample(cases):
    """Pick cases until each value of each parameter is in one, favouring new pairs."""
    cases = sorted(cases, key=lambda case: zlib.crc32(case.name.encode()))
    values, pairs = {}, {}
    for case in cases:
        settings = [(k, repr(v)) for k, v in sorted(case.callspec.params.items())]
        values[case], pairs[case] = set(settings), set(combinations(settings, 2))

    chosen, seen = [], set()
    while any(values[case] - seen for case in cases):
        best = max(cases, key=lambda c: (len(values[c] - seen), len(pairs[c] - seen)))
        chosen.append(best)
        seen |= values[best] | pairs[best]
    return chosen


def pytest_collection_finish():
    # Figures make much garbage, and each collection would walk all imported modules.
    gc.freeze()
    gc.set_threshold(100_000, 10, 10)
