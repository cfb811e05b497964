"""Changes to scales and guides, alone and merged, and in any plot of a composition."""

from types import SimpleNamespace

import plotnine as p9
import pytest
from plotnine import aes

import plotnine_twotone as tt
from plotnine_twotone.checks.edits.changes import (
    Remap,
    Restyle,
    Retheme,
    Swap,
    shared_parameters,
)
from plotnine_twotone.checks.edits.layout_changes import Reguide, WrapStrips
from plotnine_twotone.checks.edits.merging import merged
from plotnine_twotone.checks.edits.scales import cue_scale, repalette
from plotnine_twotone.checks.measuring.scales import color_scales
from plotnine_twotone.checks.measuring.subjects import Element, LayerId
from plotnine_twotone.checks.repair.objections import helped
from plotnine_twotone.checks.repair.trial import changed
from plotnine_twotone.checks.rules import RULES
from plotnine_twotone.checks.rules.rule import proposals
from tests.checks.cases import case_of, measured
from tests.helpers import drawn, page, xy

ROWS = xy([50, 100, 150], 100, g=["a", "b", None], h=list("ppq"))[1]
POINTS = page("white") + p9.theme(legend_position="right")
LEGEND = Element(0, "legend_text")


def scale_of(*parts, rows=ROWS, **mapping):
    measurement = measured(
        POINTS + p9.geom_point(aes("x", "y", **mapping), rows) + list(parts)
    )
    return measurement, color_scales(measurement)[0]


@pytest.mark.parametrize(
    ("rows", "na_value", "kept"),
    [(ROWS, "red", "red"), (ROWS[:2], "red", None), (ROWS, "#7F7F7F", None)],
)
def test_a_new_palette_keeps_a_colour_of_missing_values_that_is_in_use(
    rows, na_value, kept
):
    found = scale_of(p9.scale_color_hue(na_value=na_value), rows=rows, color="g")
    (change,) = repalette(*found, ["#000000", "#FFFFFF"])
    assert change.settings.get("na_value") == kept and change.code()


@pytest.mark.parametrize(
    ("parts", "held", "is_added"),
    [
        ([], ["shape"], True),
        ([p9.scale_shape()], [], True),
        ([p9.scale_color_hue()], [], False),  # it must take the place of the user's own
    ],
)
def test_legends_keep_their_order(parts, held, is_added):
    found = scale_of(*parts, shape="h", color="g", size="x")
    *earlier, palette = repalette(*found, ["#000000", "#FFFFFF"])
    assert [change.subject.aesthetic for change in earlier] == held
    assert bool(palette.code()) == is_added


def test_a_cue_s_scale_repeats_what_the_user_gave_the_colours():
    found = scale_of(
        p9.scale_color_hue(name="Kind", labels=["A", "B"]), rows=ROWS[:2], color="g"
    )
    (shapes,) = cue_scale(*found, "shape", ["o", "^", "s"], p9.guide_legend())
    assert shapes.settings == {
        "values": {"a": "o", "b": "^"},
        "name": "Kind",
        "labels": ["A", "B"],
    }
    (patterns,) = cue_scale(
        *found, "pattern", ["none", "stripe", "grid"], p9.guide_legend()
    )
    assert list(patterns.settings) == ["values"]


def test_changes_to_one_call_merge_and_others_stay_apart():
    layer, strips = LayerId(0, 0), Element(0, "strip_text_x")
    changes = [
        Reguide(LEGEND, "color", p9.guide_legend(), {"ncol": 2}),
        Remap(layer, {"shape": "g"}),
        Restyle(layer, {"size": 2}),
        WrapStrips(strips, {"a b": "a\nb"}, True),
        Retheme(strips, {"rotation": 0}),
        Reguide(LEGEND, "color", p9.guide_legend(), {"title": "T"}),
    ]
    guide, *others = merged(changes).values()
    assert guide.code() == "guides(color=guide_legend(title='T', ncol=2))"
    assert others == changes[1:-1]


def test_a_twin_does_not_take_over_the_stat_or_the_nudge_as_arguments():
    shared = shared_parameters(
        p9.geom_text(nudge_x=3, parse=True), tt.geom_text_contrast
    )
    assert shared["parse"] and not {"stat", "position", "nudge_x"} & set(shared)


@pytest.mark.parametrize("geom", [p9.geom_text, tt.geom_text_contrast])
def test_a_layer_that_is_changed_to_fit_finds_its_bars(geom):
    plot = (
        page() + p9.geom_col(*xy([50], 100), width=40) + geom(*xy([50], 100), label="a")
    )
    at, fit = LayerId(0, 1), {"fit": True}
    change = (
        Swap(at, tt.geom_text_contrast, fit)
        if geom is p9.geom_text
        else Restyle(at, fit)
    )
    change.apply(plot)
    assert drawn(plot).axes[0].texts[0].get_position() == (50, 50)


WORDS = " ".join(["word"] * 7)
NAMES = [f"{WORDS} {i}" for i in range(2)]


@pytest.mark.parametrize(
    ("parts", "check", "name"),
    [
        ([aes(x="n")], "overlap", "axis_text_x"),
        ([p9.facet_wrap("n", ncol=2)], "overlap", "strip_text_x"),
        ([aes(color="n"), p9.theme(legend_position="top")], "cropped", "legend_text"),
        ([aes(y="n")], "room", "plot 1"),
        (
            [p9.theme(axis_text_y=p9.element_text(color="white"))],
            "contrast",
            "axis_text_y",
        ),
    ],
)
def test_a_fault_in_the_second_plot_is_mended_there(parts, check, name):
    plain = p9.ggplot(xy([1, 2], [1, 2], n=NAMES)[1], aes("x", "y")) + p9.geom_point()
    both = (plain / (plain + parts)) & p9.theme(figure_size=(3.2, 5))
    case = case_of(both, check, name)
    assert not case.fault.passes and case.fault.subject.plot == 1

    for changes in proposals(RULES[check].remedies, case):
        assert {change.subject.plot for change in changes} == {1}
        result = changed(both, [SimpleNamespace(changes=changes)])
        if helped(case.fault, case_of(result, check, name).fault):
            break
    else:
        pytest.fail("No proposal helped.")
