"""Nothing that has been released goes away.

Each `data/interface-*.json` records a release. To record this one, run
`python -m tests.test_interface > tests/data/interface-<version>.json`.
"""

import dataclasses
import inspect
import json
from functools import partial

import numpy as np
import plotnine as p9
import pytest
from plotnine.data import mtcars

import plotnine_twotone as tt
from tests.helpers import DATA

LINE = p9.ggplot() + p9.geom_hline(yintercept=0)
RESULTS = {
    "adjust_contrast_pair": lambda: dataclasses.asdict(tt.adjust_contrast_pair("red")),
    "highlight_info": lambda: tt.highlight_info(tt.highlight_colors(1)),
    "check_contrast": lambda: tt.check_contrast(LINE),
    "check_figure": lambda: tt.check_figure(LINE),
}


def interface(name):
    thing = getattr(tt, name)
    # What it really takes, and not the signature that it shows.
    real = partial(thing.__init__, None) if inspect.isclass(thing) else thing
    parameters = inspect.signature(real).parameters.values()
    named = [p for p in parameters if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)]
    found = {
        "positional": [p.name for p in named if p.kind is p.POSITIONAL_OR_KEYWORD],
        "keywords": {p.name for p in named},
        "required": {p.name for p in named if p.default is p.empty},
        "aesthetics": set(),
        "result": set(RESULTS.get(name, list)()),
    }
    if hasattr(thing, "DEFAULT_AES"):
        stat = thing.DEFAULT_PARAMS["stat"]
        stat = (
            getattr(p9, f"stat_{stat}", p9.stat_identity)
            if isinstance(stat, str)
            else stat
        )
        found["keywords"] |= {*thing.DEFAULT_PARAMS, *stat.DEFAULT_PARAMS} - {"geom"}
        found["aesthetics"] = thing.aesthetics()
    return found


@pytest.mark.parametrize(
    ("name", "released"),
    [
        pytest.param(name, entry, id=f"{path.stem}-{name}")
        for path in sorted(DATA.glob("interface-*.json"))
        for name, entry in json.loads(path.read_text("utf-8") or "{}").items()
    ],
)
def test_the_released_interface_is_still_there(name, released):
    assert name in tt.__all__
    now = interface(name)
    then = {part: released.get(part, "").split() for part in now}
    assert now["positional"][: len(then["positional"])] == then["positional"]
    assert now["required"] <= set(then["required"])
    for part in ("keywords", "aesthetics", "result"):
        assert set(then[part]) - now[part] == set()


def test_layers_that_sort_their_own_positional_arguments():
    data, mapping = mtcars, p9.aes("wt", "mpg")
    for layer in (
        tt.geom_lm_dual(data, mapping),
        tt.geom_function_dual(np.sin, mapping, data),
    ):
        assert layer.data is data and layer.mapping == mapping


if __name__ == "__main__":
    record = {
        name: {
            part: " ".join(names if part == "positional" else sorted(names))
            for part, names in interface(name).items()
            if names
        }
        for name in tt.__all__
    }
    print(json.dumps(record, indent=1))
