"""The guards and the seven promises, on plots from a seeded generator.

`make sheets` sets ORDINARY_PLOTS to run 200 of them.
"""

import os

import pandas as pd
import pytest
from matplotlib.text import Text
from plotnine._mpl import layout_manager

from benchmarks.repair.ordinary import ordinary_plot
from plotnine_twotone._compat import IS_0_15
from plotnine_twotone.checks.guards import breaches
from plotnine_twotone.checks.repair import trial
from plotnine_twotone.checks.rules import rule
from tests.checks.by_hand import made_by_hand
from tests.checks.scenes import geoms, improved, layer_data
from tests.helpers import drawn, saved

NO_ROOM = () if IS_0_15 else (layout_manager._side_space.GridSpecParamsError,)
NUMBERS = ["PANEL", "group", "x", "y", "xmin", "xmax", "ymin", "ymax", "count"]


def legend_words(plot):
    """Return the words in each legend that has keys, whatever its rows and columns."""
    boxes = [a for a in drawn(plot).artists if hasattr(a, "get_child")]
    texts = [text.get_text() for box in boxes for text in box.findobj(Text)]
    return sorted(
        " ".join(text.split()) for text in texts if any(map(str.isalpha, text))
    )


@pytest.mark.filterwarnings("ignore")
@pytest.mark.sampled(most=2)
@pytest.mark.parametrize("seed", range(int(os.environ.get("ORDINARY_PLOTS", 8))))
def test_a_repair_keeps_its_promises(seed, monkeypatch, capsys):
    plot, reviews, review_of = ordinary_plot(seed), [], trial.review_of

    def recorded(*arguments):
        reviews.append(review_of(*arguments))
        return reviews[-1]

    # plotnine 0.16 raises where a figure, or a trial of it, has no room at all.
    try:
        original = saved(plot)
    except NO_ROOM:
        pytest.skip("plotnine cannot lay it out")
    monkeypatch.setattr(rule, "FAILURES", NO_ROOM)
    monkeypatch.setattr(trial, "review_of", recorded)
    result, warned = improved(plot)
    printed, before, trials = capsys.readouterr().out, reviews[0], len(reviews) - 1
    assert trials <= 4
    if " had " not in printed:  # 4. What reads well is left alone.
        assert saved(result) == original
        return

    reviews.clear()
    again, _ = improved(result, quiet=True)
    after, picture = reviews[0], saved(result)
    assert list(breaches(before.measurement, after.measurement)) == []

    # 1. The numbers stay.
    is_named = geoms(result)[-1] == "geom_line_label"
    layers = zip(geoms(plot), *map(layer_data, (plot, result)), strict=not is_named)
    for name, old, new in layers:
        columns = old.columns.intersection(NUMBERS[:2] if "text" in name else NUMBERS)
        for data in (old, new):  # a further mapping may give groups other numbers
            data["group"] = data.group.factorize()[0]
        pd.testing.assert_frame_equal(old[columns], new[columns])
    # 2 and 6. No mark is lost, and no other row is worse.
    ranks = {row.key: row.rank for row in before.findings}
    assert [
        row.what for row in after.findings if row.rank > ranks.get(row.key, 0)
    ] == []
    assert bool(warned) == any(row.severity == "serious" for row in after.findings)
    # 3. The legends say what they did.
    assert is_named or legend_words(result) == legend_words(plot)
    # 5. A minor fault gets no rims, rings or halos.
    if not any(row.severity == "serious" for row in before.findings):
        assert geoms(result) == geoms(plot)
    # 6. A second call changes nothing, unless the first ran out of trials.
    assert trials == 4 or saved(again) == picture
    # 7. Made by hand, the printed changes give the same picture.
    assert saved(made_by_hand(plot, printed)) == picture
