"""The user's settings and random numbers change no result, and are not changed."""

import matplotlib
import numpy as np
import plotnine as p9
import pytest
from plotnine import aes, ggplot
from plotnine.data import mtcars

import plotnine_twotone as tt
from tests.checks.scenes import geoms, repaired
from tests.helpers import calls_of, saved

CARS = ggplot(mtcars, aes("wt", "mpg")) + p9.theme(figure_size=(4, 3))
DARK = CARS + p9.theme(panel_background=p9.element_rect(fill="#202020"))
HALVES = CARS + tt.annotation_image([[0.0, 1.0]], 1, 6, 10, 35)
SETTINGS = {
    "savefig.bbox": "tight",
    "savefig.pad_inches": 1,
    "savefig.transparent": True,
    "savefig.facecolor": "black",
    "savefig.edgecolor": "red",
    "savefig.dpi": 37,
    "savefig.format": "svg",
}


def results(plot):
    preview = tt.preview_vision(plot, "normal").axes[0].images[0].get_array()
    return tt.check_figure(plot), preview, repaired(plot)[0]


@pytest.mark.slow
@pytest.mark.parametrize("transparent", [True, False])
def test_no_savefig_setting_changes_a_result(transparent):
    plot = DARK + p9.geom_point() + p9.theme(plot_background=p9.element_blank())
    table, preview, result = results(plot)
    with matplotlib.rc_context(SETTINGS | {"savefig.transparent": transparent}):
        other_table, other_preview, other_result = results(plot)
        assert matplotlib.rcParams["savefig.bbox"] == "tight"
    assert table.equals(other_table) and (preview == other_preview).all()
    assert saved(result) == saved(other_result) != saved(plot)


def test_data_from_a_generator_are_drawn_once_and_can_be_repaired():
    generator, calls = np.random.default_rng(0), []

    def sample(data):
        calls.append(data)
        return data.sample(20, random_state=generator)

    result, warned = repaired(HALVES + p9.geom_line(data=sample))
    assert not warned and geoms(result)[1] == "geom_line_dual" and len(calls) == 1
    assert saved(result) != saved(result)  # the user's plot is still a random one


@pytest.mark.sampled(most=2)
@pytest.mark.parametrize(
    ("layer", "rewinds"),
    [
        (p9.geom_jitter(aes("factor(cyl)")), False),
        (
            p9.geom_point(
                aes("factor(cyl)", fill="factor(am)"), position="jitterdodge"
            ),
            False,
        ),
        (p9.geom_sina(aes("factor(cyl)")), False),
        (p9.stat_summary(aes("factor(cyl)")), False),
        (p9.geom_point(data=lambda data: data.sample(9)), True),
        (p9.geom_point(aes(y="np.random.rand(32)")), True),
    ],
    ids=["jitter", "jitterdodge", "sina", "bootstrap", "function", "expression"],
)
def test_the_global_generator_is_rewound_only_after_the_users_code(
    layer, rewinds, monkeypatch
):
    state = np.random.get_state()[1:3]
    rewound = calls_of(monkeypatch, np.random, "set_state")
    _, warned = repaired(DARK + layer)
    np.testing.assert_equal(np.random.get_state()[1:3], state)
    assert not warned and bool(rewound) == rewinds


@pytest.mark.sampled(most=1)
@pytest.mark.parametrize("make", [np.random.default_rng, np.random.RandomState])
def test_a_mapping_that_draws_from_a_generator_can_be_repaired_and_leaves_it_alone(
    make,
):
    generator = make(0)
    plot = ggplot(mtcars, aes("wt", "generator.normal(size=32)")) + p9.geom_point()
    result, warned = repaired(plot + DARK.theme)
    assert not warned and result.layers[0].geom.aes_params["color"] == "#FFFFFF"
    assert generator.normal() == make(0).normal()
