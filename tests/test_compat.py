"""Each test fails by name if plotnine stops doing what `_compat` assumes."""

import inspect

from plotnine.geoms.geom_text import do_adjust_text


def test_do_adjust_text_takes_these_arguments():
    names = list(inspect.signature(do_adjust_text).parameters)
    assert names == ["texts", "ax", "params", "color", "size", "zorder"]
