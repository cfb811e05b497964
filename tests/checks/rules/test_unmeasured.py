"""What cannot be measured is reported, and is never a pass."""

import plotnine as p9
import pytest
from matplotlib.collections import PolyCollection
from matplotlib.lines import Line2D
from matplotlib.patches import Circle
from plotnine.geoms.geom import geom

import plotnine_twotone as tt
from plotnine_twotone._compat import themed_artists
from tests.checks.scenes import LIGHT, failures, line
from tests.checks.stock import XY
from tests.helpers import xy

PLACES = xy([50, 150], [50, 150])


class geom_other(geom):
    DEFAULT_PARAMS = {"stat": "identity", "position": "identity", "na_rm": False}

    def draw_layer(self, *arguments):
        pass


def points_with(make):
    """Return a subclass of `geom_point` that adds some more artists."""

    class geom_more(p9.geom_point):
        def draw_layer(self, data, layout, coord):
            super().draw_layer(data, layout, coord)
            for artist in make(self.params["zorder"]):
                layout.axs[0].add_artist(artist)

    return geom_more(*PLACES)


@pytest.mark.parametrize(
    "layer",
    [
        geom_other(),
        points_with(lambda z: [Circle((20, 20), 5)]),
        points_with(lambda z: [PolyCollection([[(0, 0), (9, 0), (0, 9)]], zorder=z)]),
        points_with(lambda z: [Line2D([20], [20], marker="o", ls="", zorder=z)]),
        points_with(lambda z: [Line2D([20, 40], [20, 40], zorder=0)]),
    ],
    ids=["a geom", "patches", "polygons", "markers", "out of turn"],
)
def test_a_layer_that_cannot_be_measured_gets_a_minor_row(layer):
    with pytest.warns(UserWarning, match=r"cannot judge layer 1 \(geom_"):
        report = tt.check_figure(LIGHT + line() + layer)
    (row,) = report[~report.passes].itertuples()
    assert (row.check, row.severity) == ("unmeasured", "minor")
    assert row.what.startswith("layer 1") and "All" not in str(report)


def test_a_subclass_that_draws_what_we_know_is_measured():
    layer = points_with(lambda z: [Line2D([20, 40], [20, 40], color="w", zorder=z)])
    assert list(failures(LIGHT + layer).check) == ["contrast"]


@pytest.mark.parametrize("repair", [tt.improve_contrast, tt.improve_figure])
def test_a_repair_says_so_too(repair, capsys):
    repair(LIGHT + line() + geom_other())
    assert "(geom_other) is left with marks that cannot be" in capsys.readouterr().out


@pytest.mark.filterwarnings("error::UserWarning")
def test_stripes_are_a_background():
    assert tt.check_figure(XY + p9.annotation_stripes() + p9.geom_point()).passes.all()
    dark = p9.annotation_stripes(fill=["black", "#111111"], alpha=1)
    assert list(failures(XY + dark + p9.geom_point()).check) == ["contrast", "empty"]


def test_a_missing_inside_of_plotnine_raises():
    plot = XY + p9.geom_point()
    plot.draw()
    del plot.theme.targets
    with pytest.raises(RuntimeError, match=r"no `theme.targets.*Upgrade"):
        list(themed_artists(plot))
