"""Nudges, positions, limits and the other arguments that place labels."""

from datetime import date

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from plotnine import aes, composition, ggplot

import plotnine_twotone as tt
from benchmarks.placement import cloud, leaders_in
from tests.helpers import drawn, page, warnings_seen
from tests.render.repel.scenes import boxes, gaps, overlaps, placed, repel

ROWS = pd.DataFrame(
    {"x": 1.0, "y": [1.0, 2, 3, 4], "t": list("abcd"), "f": list("qpqp")}
).assign(by=[1.0, 2, 3, 4])
SLICES = pd.DataFrame({"x": 100, "n": [100, 3, 4, 30], "g": list("abcd")})
BARS = page() + p9.geom_col(aes("x", "n", fill="g"), SLICES, width=80)
MIDDLES = [87, 35.5, 32, 15]


def on_slices(label="n", **options):
    mapping = aes("x", "n", label=label, group="g")
    position = p9.position_stack(vjust=0.5)
    return tt.geom_text_contrast(mapping, SLICES, position=position, **options)


@pytest.mark.sampled
@pytest.mark.parametrize("repels", [True, False])
@pytest.mark.parametrize(
    "nudge",
    [list(ROWS.by), ROWS.by, ROWS.by.to_numpy(), "mapped"],
    ids=lambda v: type(v).__name__,
)
def test_each_row_takes_its_own_nudge_under_facets(nudge, repels):
    if isinstance(nudge, str):
        layer = tt.geom_text_contrast(aes(nudge_x="by"), repel=repels)
    else:
        layer = tt.geom_text_contrast(nudge_x=nudge, repel=repels)
    plot = ggplot(ROWS, aes("x", "y", label="t")) + layer + p9.facet_wrap("f")
    axes = drawn(plot + p9.xlim(0, 6)).axes
    found = {t.get_text(): t.get_position()[0] for ax in axes for t in ax.texts}
    assert found == {"a": 2, "b": 3, "c": 4, "d": 5}


def test_a_repelled_nudge_follows_the_position():
    found, leaders = placed(BARS + on_slices(repel=True, nudge_x=60))
    assert found[..., 0].min() > 140
    np.testing.assert_allclose(leaders[:, 1], 100 + 1j * np.array(MIDDLES), atol=0.1)


def test_without_repel_a_nudge_replaces_the_position_with_a_warning():
    with pytest.warns(UserWarning, match="A nudge replaces position_stack"):
        layer = on_slices(nudge_x=60)
    texts = drawn(BARS + layer).axes[0].texts
    assert [t.get_position() for t in texts] == [(160, n) for n in SLICES.n]


def test_position_nudge_moves_the_label_and_not_its_point():
    layer = repel([(50, 100, "Name")], position=p9.position_nudge(x=80))
    _, ((_, at_point),) = placed(page() + layer)
    assert abs(at_point - (50 + 100j)) < 4


def test_labels_on_slices_stay_centred_or_get_a_leader():
    found, leaders = placed(BARS + on_slices(repel=True))
    anchors = np.column_stack([[100] * 4, MIDDLES])
    np.testing.assert_allclose(found[0].mean(axis=0), anchors[0], atol=0.3)
    is_off = gaps(found, anchors).diagonal() > 0
    assert not is_off[3]
    assert overlaps(found) == 0 and is_off.sum() == len(leaders) > 0
    np.testing.assert_allclose(leaders[:, 1].imag, anchors[is_off, 1], atol=0.1)


def test_point_padding_for_each_row():
    rows = [(40, 100, "a"), (100, 100, "b"), (160, 100, "c")]
    found, _ = placed(page() + repel(rows, point_padding=[None, 2, 20]))
    distances = gaps(found, [row[:2] for row in rows]).diagonal()
    assert distances == pytest.approx([0, 2, 20], abs=0.7)


DATES = pd.to_datetime(["2020-01-01", "2020-06-01", "2021-01-01"])


@pytest.mark.parametrize(
    ("x", "limit", "part", "side"),
    [
        ([1, 2, 3], 2, None, "right"),
        ([1, 10, 100], 10, p9.scale_x_log10(), "right"),
        ([1, 2, 3], 2, p9.scale_x_reverse(), "left"),
        ([1, 2, 3], 2, p9.coord_flip(), "above"),
        ([1, 10, 100], 10, p9.coord_trans(x="log10"), "right"),
        (DATES, "2020-06-01", None, "right"),
        (list("abc"), "b", None, "right"),
    ],
    ids=["plain", "log", "reversed", "flipped", "coord_trans", "dates", "discrete"],
)
def test_xlim_is_in_data_units(x, limit, part, side):
    plot = ggplot(pd.DataFrame({"x": x, "y": [1, 2, 3]}), aes("x", "y", label="y"))
    plot = plot + p9.geom_point() + part
    plot += tt.geom_text_contrast(repel=True, xlim=(limit, None))
    (ax,) = drawn(plot).axes
    middle = ax.transData.transform(ax.collections[0].get_offsets())[1] * 0.72
    found = boxes(ax)
    beyond = {
        "right": found[:, 0, 0] - middle[0],
        "left": middle[0] - found[:, 1, 0],
        "above": found[:, 0, 1] - middle[1],
    }[side]
    assert 0 <= beyond[0] < 5 and beyond.min() >= 0 and len(leaders_in(ax)) == 1


def test_limits_go_through_each_panel_s_own_scale():
    data = pd.DataFrame({"x": list("cdeabc"), "y": [1, 2, 3] * 2, "f": list("pppqqq")})
    plot = ggplot(data, aes("x", "y", label="x")) + p9.facet_wrap("f", scales="free_x")
    plot += tt.geom_text_contrast(repel=True, xlim=("c", None))
    for ax, c in zip(drawn(plot).axes, (1, 3), strict=True):
        limit = ax.transData.transform((c, 0))[0] * 0.72
        assert 0 <= boxes(ax)[:, 0, 0].min() - limit < 5


def test_ylim_with_both_sides():
    found, _ = placed(page() + repel([(50, 20, "a"), (150, 190, "b")], ylim=(80, 120)))
    assert 80 <= found[0, 0, 1] < 83 and 117 < found[1, 1, 1] <= 120


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"adjust_text": {}}, "repel=True and adjust_text"),
        ({"direction": "up"}, "direction='up'"),
        ({"seed": 1}, "seed=1 is not taken.*the same on every run"),
        ({"force": 2}, "force=2 is not taken.*box_padding"),
        ({"max.time": 2}, r"max\.time=2 is not taken"),
        ({"segment.colour": "red"}, "R's spelling. Write segment_color"),
        ({"segment_colour": "nope"}, "segment_colour='nope'"),
        ({"segment_size": -1}, "segment_size=-1"),
        ({"segment_alpha": 2}, "segment_alpha=2"),
        ({"segment_linetype": "wavy"}, "segment_linetype='wavy'"),
        ({"arrow": True}, "arrow=True"),
        ({"xlim": 3}, "xlim=3 is not valid"),
        ({"max_overlaps": -1}, "max_overlaps=-1"),
        ({"point_padding": [1, -2]}, "point_padding=-2"),
        ({"nudge_x": "far"}, "nudge_x='far' is not a number"),
    ],
    ids=lambda value: str(*value) if isinstance(value, dict) else "",
)
def test_bad_arguments_are_named_at_once(options, message):
    with pytest.raises(ValueError, match=message):
        repel(**options)


def test_what_does_not_suit_the_data_is_named():
    with pytest.raises(ValueError, match="at most 5,000 labels, and there are 5,001"):
        drawn(cloud(5001) + tt.geom_text_contrast(repel=True))
    for options, message in [
        ({"nudge_x": [1, 2]}, "nudge_x has 2 values for 1 rows"),
        ({"xlim": ("a", None)}, "has 'a', which is not on that axis"),
    ]:
        with warnings_seen(), pytest.raises(ValueError, match=message):
            drawn(page() + repel([(1, 1, "a")], **options))


def test_labels_stay_in_their_own_slices_if_they_can():
    words = on_slices("g", repel=True)
    found, _ = placed(BARS + words)
    assert found[..., 1].mean(axis=1) == pytest.approx(MIDDLES, abs=2)


def test_no_leader_reads_as_a_minus_sign():
    _, leaders = placed(BARS + on_slices(repel=True))
    ways = np.diff(leaders).ravel()
    assert (
        len(ways)
        and ((np.abs(ways.imag) > np.abs(ways) / 2) | (np.abs(ways) > 27)).all()
    )


ONLY_0_16 = pytest.mark.skipif(not hasattr(p9, "coord_radial"), reason="needs 0.16")


def on_page(ax, xy):
    return ax.transData.transform(xy) * 72 / ax.figure.dpi


@pytest.mark.parametrize("stat", ["sina", pytest.param("beeswarm", marks=ONLY_0_16)])
@pytest.mark.parametrize("nudge", [0, 0.3])
def test_leaders_end_on_the_dots_that_a_stat_has_spread(stat, nudge):
    data = pd.DataFrame({"y": [1, 1.1, 1.2, 2, 2.1, 3], "t": list("abcdef")})
    plot = ggplot(data, aes("'g'", "y", label="t", group=1))
    plot += p9.geom_point(stat=stat, random_state=1)
    plot += tt.geom_text_contrast(
        stat=stat, random_state=1, repel=True, min_segment_length=0, nudge_x=nudge
    )
    (ax,) = drawn(plot).axes
    dots = on_page(ax, ax.collections[0].get_offsets()) @ [1, 1j]
    ends = leaders_in(ax)[:, 1]
    assert np.ptp(dots.real) > 30 and len(ends) == 6
    assert np.abs(ends[:, None] - dots).min(axis=1).max() < 3


@pytest.mark.parametrize(
    "options",
    [{"nudge_x": 0.5}, {"position": p9.position_nudge(x=0.5)}],
    ids=["nudge_x", "position"],
)
@pytest.mark.parametrize(
    "scale",
    [p9.xlim(1, 3.2), p9.scale_x_sqrt(limits=(None, 3.2)), p9.xlim(3.2, 0.9)],
    ids=["plain", "one side open", "reversed"],
)
@pytest.mark.sampled
def test_a_nudge_beyond_the_limits_drops_no_repelled_label(options, scale):
    plot = ggplot(ROWS[:3], aes("y", "y", label="t")) + scale
    with warnings_seen() as seen:
        (ax,) = drawn(plot + tt.geom_text_contrast(repel=True, **options)).axes
    left, right = ax.bbox.intervalx * 72 / ax.figure.dpi
    found = boxes(ax)[..., 0]
    assert not seen and len(found) == 3 and left < found.min() < found.max() < right


def test_identical_rows_are_repelled_as_one_label():
    rows = [(100, 100, "Same")] * 6 + [(100, 100, "Other"), (101, 100, "Same")]
    assert len(placed(page() + repel(rows))[0]) == 3
    assert len(placed(page() + repel(rows[:2], color=["red", "blue"]))[0]) == 2


@pytest.mark.parametrize(
    ("values", "limit"),
    [
        ([date(2020, 1, day) for day in (1, 11, 21)], date(2020, 1, 11)),
        (pd.date_range("2020-01-01", periods=3, freq="10D"), date(2020, 1, 11)),
        (pd.Categorical([4, 6, 8]), 6),
        (pd.Categorical([0, 1, 2]), 1),
        (pd.Categorical([0, 1, 2]), 2.0),
    ],
    ids=["dates", "times", "category", "small category", "position"],
)
def test_xlim_takes_dates_and_integer_categories(values, limit):
    plot = ggplot(ROWS[:3].assign(x=values), aes("x", "y", label="t")) + p9.geom_point()
    (ax,) = drawn(plot + tt.geom_text_contrast(repel=True, xlim=(limit, None))).axes
    middle = on_page(ax, ax.collections[0].get_offsets())[1, 0]
    assert 0 <= boxes(ax)[:, 0, 0].min() - middle < 10


def test_a_leader_argument_in_the_plots_mapping_is_refused():
    plot = ggplot(ROWS, aes("x", "y", label="t", segment_color="f"))
    with pytest.raises(ValueError, match=r"segment_color cannot be mapped.*map color"):
        drawn(plot + tt.geom_text_contrast(repel=True))
    with pytest.raises(ValueError, match="point_size='by' is not taken"):
        tt.geom_text_contrast(aes(point_size="by"), repel=True)


@ONLY_0_16
def test_labels_at_fractions_of_the_panel_are_repelled():
    data = pd.DataFrame({"x": 0.5, "y": [0.5, 0.51], "t": ["One", "Two"]})
    layer = tt.geom_text_contrast(aes("I(x)", "I(y)", label="t"), data, repel=True)
    found, _ = placed(page() + layer)
    assert overlaps(found) == 0 and gaps(found, [(100, 100)]).max() < 20


@ONLY_0_16
def test_labels_keep_off_an_inset():
    inset = composition.inset_element(page("blue"), 0.3, 0.5, 0.7, 0.8)
    ((_, high),) = boxes(drawn(page() + repel([(100, 99, "Name")]) + inset).axes[0])
    assert high[1] < 100


@ONLY_0_16
def test_labels_stay_in_a_round_panel_and_off_its_tick_labels():
    data = pd.DataFrame({"x": np.arange(12), "y": 10, "t": "A long name"})
    plot = ggplot(data, aes("x", "y", label="t")) + p9.geom_point() + p9.ylim(0, 10)
    plot += [tt.geom_text_contrast(repel=True), p9.coord_radial()]
    (ax,) = drawn(plot).axes
    found = boxes(ax)
    centre = ax.bbox.get_points().mean(axis=0) * 72 / ax.figure.dpi
    furthest = np.linalg.norm(np.abs(found - centre).max(axis=1), axis=1).max()
    assert furthest < ax.bbox.width * 36 / ax.figure.dpi + 1
    ticks = [t.get_window_extent() for t in ax.get_xticklabels() + ax.get_yticklabels()]
    assert not any(t.get_window_extent().count_overlaps(ticks) for t in ax.texts)
