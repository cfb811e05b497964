import plotnine as p9
import pytest
from plotnine.data import mtcars

import plotnine_twotone as tt
from plotnine_twotone.checks.repair import trial
from tests.checks.scenes import DARK, LIGHT, line, words
from tests.helpers import calls_of, page, xy

LOST = DARK + line() + words(50, size=3, color="white")
ALIKE = p9.ggplot(mtcars, p9.aes("wt", "mpg", color="factor(cyl)")) + p9.geom_point()
PALE_TICKS = p9.theme(axis_text=p9.element_text(color="white"), figure_size=(3, 2))


def test_it_raises_with_the_printed_list():
    with pytest.raises(AssertionError) as error:
        tt.assert_readable(LOST)
    assert str(error.value) == str(tt.check_figure(LOST))


def test_a_minor_fault_raises_only_if_strict_or_required():
    plot = LIGHT + line(color="#F8766D")
    assert tt.assert_readable(plot) is None
    with pytest.raises(AssertionError, match=r"(?s)1\. contrast.*Set color="):
        tt.assert_readable(plot, strict=True)
    with pytest.raises(AssertionError):
        tt.assert_readable(plot, required=3)


@pytest.mark.parametrize(
    ("plot", "enough", "too_little"),
    [
        (LOST, ["size", 0], "size"),
        (LOST, ("geom_line", "layer 1 (geom_text)"), ["geom_line", "geom_map"]),
        (ALIKE + PALE_TICKS, ["colour", "axis_text"], ["distinct", "axis_text_x"]),
        (
            LOST | (DARK + line() + line(50, color="white")),
            [(1, 0), (0, 0), "size"],
            [(0, 0), "size"],
        ),
    ],
    ids=["a check and an index", "layers", "a scale and elements", "a composition"],
)
def test_ignore(plot, enough, too_little):
    tt.assert_readable(plot, ignore=enough)
    with pytest.raises(AssertionError, match=r"^1 serious"):
        tt.assert_readable(plot, ignore=too_little)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"ignore": "overlaps"}, "'overlaps', which names nothing. Use a check"),
        ({"ignore": [7]}, "has 7"),
        ({"strict": "yes"}, "strict='yes'"),
    ],
)
def test_bad_arguments(options, message):
    with pytest.raises(ValueError, match=message):
        tt.assert_readable(LOST, **options)


def test_a_figure_that_passes_is_measured_once_though_it_has_a_minor_fault(monkeypatch):
    measurements = calls_of(monkeypatch, trial, "measure")
    tt.assert_readable(
        page("white") + p9.geom_line(*xy([9, 90], 9), color="orange", size=2)
    )
    assert len(measurements) == 1
