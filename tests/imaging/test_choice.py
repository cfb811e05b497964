"""The choice of a frame or a channel, and what is said of a wrong one."""

import numpy as np
import pytest

from plotnine_twotone.imaging.choice import Choice
from plotnine_twotone.imaging.raster import Raster


def picked(channel, space="RGB", count=3):
    raster = Raster(np.zeros((2, 2, count)), space, profile=b"a profile")
    return Choice(channel=channel).pick(raster, shown=count), raster


def test_frames_count_from_either_end():
    assert [Choice(frame).frame_of(3, []) for frame in (2, -3)] == [2, 0]
    for frame in (3, -4):
        with pytest.raises(ValueError, match=f"frame={frame}"):
            Choice(frame).frame_of(3, [])


@pytest.mark.parametrize(
    ("channel", "message"),
    [(3, "channel=3"), ("cyan", "names none of .* from 0 to 2, or a name")],
)
def test_a_channel_that_is_not_there(channel, message):
    with pytest.raises(ValueError, match=message):
        picked(channel)


def test_a_name_that_two_channels_have_is_refused():
    with pytest.raises(ValueError, match="names 2 of"):
        Choice(channel="dapi").channels_of(2, [], names=["DAPI", "Dapi"])


def test_only_rgb_has_channels_called_red_green_and_blue():
    assert picked("Green")[0] == [1]
    with pytest.raises(ValueError, match="names none"):
        picked("green", "LAB")


@pytest.mark.parametrize(
    ("channel", "is_colour"),
    [(None, True), ((2, 1, 0), False), (0, False), ({0: "r", 1: "g", 2: "b"}, False)],
)
def test_chosen_channels_are_data_and_lose_their_colour_space(channel, is_colour):
    _, raster = picked(channel, "LAB")
    expected = ("LAB", b"a profile") if is_colour else ("RGB", None)
    assert (raster.space, raster.profile) == expected
