"""Advice is one change for each thing, and ends with a block that runs as it is."""

import ast

import plotnine as p9
import pytest
from plotnine import aes, ggplot
from plotnine.data import economics, mtcars

import plotnine_twotone as tt
from plotnine_twotone.checks.code import literal
from plotnine_twotone.checks.edits.changes import Repalette, Restyle, Swap
from plotnine_twotone.checks.edits.layout_changes import Append, Rescale
from plotnine_twotone.checks.edits.merging import merged
from plotnine_twotone.checks.findings.finding import Addition
from plotnine_twotone.checks.measuring.subjects import Element, LayerId, ScaleId
from plotnine_twotone.checks.repair.block import block
from tests.checks.by_hand import pasted
from tests.checks.harmed import size
from tests.checks.scenes import failures, improved
from tests.helpers import saved

CARS = ggplot(mtcars, aes("wt", "mpg")) + p9.geom_point() + size(4, 3)
LAYER, FILL = LayerId(0, 0), ScaleId(0, "fill")


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        (
            [
                Swap(LAYER, tt.geom_text_contrast, {"halo": False, "fit": True}),
                Restyle(LAYER, {"halo": "auto"}),
            ],
            "Use geom_text_contrast(..., halo='auto', fit=True).",
        ),
        (
            [Restyle(LAYER, {"size": 5}), Swap(LAYER, tt.geom_text_contrast, {})],
            "Use geom_text_contrast(..., size=5).",
        ),
        (
            [
                Rescale(FILL, {"labels": ["b"]}, p9.scale_fill_hue),
                Repalette(FILL, {"a": "red"}, {}, keeps_place=True),
            ],
            "Use scale_fill_manual(values={'a': 'red'}, labels=['b']).",
        ),
        (
            [
                Append(Element(0, "plot_title"), "labs", {"title": "a"}),
                Append(Element(0, "axis_title_x"), "labs", {"x": "b"}),
            ],
            "Add labs(title='a', x='b').",
        ),
    ],
)
def test_changes_to_one_thing_are_one(changes, expected):
    assert [change.instruction() for change in merged(changes).values()] == [expected]


def test_a_block_has_its_imports_and_the_largest_size_that_is_asked_for():
    codes = [
        "scale_x_date(breaks=mizani.breaks.breaks_date(n=2))",
        "scale_y_continuous(breaks=[np.nan], name=str(pd.Timestamp('2020')))",
        "theme(figure_size=(9, 3))",
        "theme(figure_size=(4, 7.5))",
    ]
    code = block(Addition("", "+", code) for code in codes)
    result = pasted(CARS, f"to paste:\n{code}")
    assert len(result.scales) == 2 and result.theme.getp("figure_size") == (9, 7.5)


def test_no_line_of_a_block_is_broken_inside_a_string():
    level = 'it\'s a "long" name of a level, ' * 3
    code = block([Addition("", "+", f"labs(x={level!r}, y={level!r})")])
    nodes = ast.walk(ast.parse(code))
    assert [n.value for n in nodes if isinstance(n, ast.Constant)] == [level, level]


def test_a_guide_is_written_as_it_was_made():
    text = p9.element_text(size=7, margin={"t": 3})
    theme = p9.theme(legend_text=text, legend_key=p9.element_blank(), legend_key_size=9)
    code = literal(p9.guide_legend(nrow=1, override_aes={"size": 3}, theme=theme))
    again = eval(code, vars(p9).copy())
    assert (again.nrow, again.override_aes, again.theme) == (1, {"size": 3}, theme)


OWN_GUIDE = p9.guide_legend(reverse=True, theme=p9.theme(legend_key_size=9))
PASTED = {
    "a scale's guide": CARS
    + aes(color="factor(cyl)")
    + p9.scale_color_hue(guide=OWN_GUIDE),
    "dates": ggplot(economics[::20], aes("pop", "unemploy", fill="date"))
    + p9.geom_point(size=4)
    + p9.scale_fill_datetime(cmap_name="RdYlGn", guide=p9.guide_colorbar(reverse=True)),
    "fonts": CARS + p9.labs(title="Weight \u24d0 \u10d0"),
}


@pytest.mark.sampled(most=1)
@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("name", PASTED)
def test_the_block_of_a_report_leaves_nothing_serious(name):
    report = tt.check_figure(PASTED[name])
    assert "serious" in set(report.severity)
    assert "serious" not in set(failures(pasted(PASTED[name], str(report))).severity)


def test_what_all_plots_share_is_written_once_and_a_plot_is_called_by_its_tag(capsys):
    small = CARS + p9.theme(axis_text_x=p9.element_text(size=3))
    last = small + p9.labs(tag="C") + p9.theme(axis_title_y=p9.element_text(size=3))
    plots = small + p9.labs(tag="A") | (small + p9.labs(tag="B")) / last
    result, _ = improved(plots)
    printed = capsys.readouterr().out
    said, code = printed.split("to paste:")
    assert said.count("theme(") == code.count("theme(") == 2
    assert "plot 'C', axis_title_y" in said and "& theme(axis_text_x" in code
    assert saved(pasted(plots, printed)) == saved(result)


@pytest.mark.slow
def test_a_report_gives_a_shared_change_once():
    small = CARS + p9.theme(axis_text_x=p9.element_text(size=3))
    listed, _ = str(tt.check_figure(small | small | small)).split("to paste:")
    assert listed.count("theme(") == 1 and listed.count("change for plot 0") == 2
