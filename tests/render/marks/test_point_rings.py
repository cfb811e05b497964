import numpy as np
import plotnine as p9

import plotnine_twotone as tt
from tests.helpers import GREEN, near, page, render, xy


def test_a_ring_shows_where_only_it_reaches_into_the_panel():
    ringed = tt.geom_point_dual(*xy([-9], [20]), size=1, rim=6)
    plot = page(width=40, height=40) + ringed + p9.scale_x_continuous(limits=(-50, 50))
    columns = np.flatnonzero(~near(render(plot, dpi=288), GREEN).all(axis=0)) / 4
    assert 4 < columns.max() < 5.5
