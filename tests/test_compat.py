"""Each test fails by name if plotnine stops doing what `_compat` assumes."""

import inspect

from plotnine import geom_point, ggplot
from plotnine.geoms.geom_text import do_adjust_text

from plotnine_twotone._compat import own_data


def test_do_adjust_text_takes_these_arguments():
    names = list(inspect.signature(do_adjust_text).parameters)
    assert names == ["texts", "ax", "params", "color", "size", "zorder"]


def test_a_layer_keeps_the_data_that_it_was_given():
    (layer,) = (ggplot() + geom_point(data=len)).layers
    assert own_data(layer) is len
