import numpy as np
import pytest

from plotnine_twotone.contrast.metrics import APCA, WCAG
from plotnine_twotone.contrast.pages import Pages
from tests.helpers import ratio, rgb, warnings_seen

GITHUB = Pages(("white", "#0d1117"))


def test_the_tone_for_light_and_dark_reaches_the_root_of_their_ratio():
    reached = ratio(GITHUB.tone, GITHUB.rgb).min()
    assert reached == pytest.approx(ratio(*GITHUB.rgb) ** 0.5, abs=0.005)
    assert round(reached, 2) == 4.35


@pytest.mark.parametrize(
    ("page", "tone"),
    [("#0d1117", 0xF2), ("white", 0x1A), ("#666666", 0xFF), ("#888888", 0x00)],
)
def test_the_tone_for_one_page_is_softened_only_where_there_is_contrast_to_spare(
    page, tone
):
    assert Pages((page,)).tone.tolist() == [tone] * 3


def test_only_several_pages_limit_what_can_be_asked():
    assert GITHUB.reach(WCAG) == 4.2
    assert 45 < GITHUB.reach(APCA) < 55
    assert Pages(("#777777",)).reach(WCAG) > 21


def test_a_faint_tone_comes_just_up_to_its_ratio():
    code = GITHUB.faint(1.5)
    alpha = int(code[7:], 16) / 255
    seen = alpha * rgb(code) + (1 - alpha) * GITHUB.rgb
    assert 1.48 < ratio(np.round(seen), GITHUB.rgb).max() <= 1.5


def test_pages_keep_their_spelling_and_count_once():
    pages = Pages.read("page", ["#FFF", "white", (0, 0, 0), "gray20"])
    assert pages.names == ("white", "#000000", "gray20")
    assert Pages.read("page", (1, 0, 0)).names == ("#FF0000",)


@pytest.mark.parametrize(
    ("value", "message"), [([], r"page=\[\] is empty"), (["w", "blak"], "page='blak'")]
)
def test_bad_pages(value, message):
    with pytest.raises(ValueError, match=message):
        Pages.read("page", value)


@pytest.mark.parametrize(("grey", "warns"), [("#464646", False), ("#4C4C4C", True)])
def test_a_warning_comes_where_nothing_reaches_3(grey, warns):
    # Black is lost on the grey, so the best tone lies between that and white.
    pages = Pages(("white", "black", grey))
    assert (ratio(rgb(grey), (255, 255, 255)) ** 0.5 < 3) == warns
    with warnings_seen() as seen:
        pages.warn_if_illegible("page")
    assert len(seen) == warns
