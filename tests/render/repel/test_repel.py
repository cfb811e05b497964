"""Repelled labels, measured by their boxes and on the pixels."""

import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from matplotlib.colors import to_hex
from plotnine import aes, ggplot

import plotnine_twotone as tt
from tests.helpers import drawn, page, ratio, render, saved, warnings_seen

MAPPING = aes("x", "y", label="t")


def cloud(count, seed=0):
    x, y = np.random.default_rng(seed).normal(size=(2, count))
    data = pd.DataFrame({"x": x, "y": y, "t": [f"Gene{i:03}" for i in range(count)]})
    return ggplot(data, MAPPING) + p9.geom_point() + p9.theme(figure_size=(8, 6))


def repel(data=None, **options):
    data = None if data is None else pd.DataFrame(data, columns=["x", "y", "t"])
    return tt.geom_text_contrast(MAPPING, data, repel=True, **{"size": 8} | options)


def boxes(ax):
    """Return the corners of each text in points: (n, 2, 2)."""
    return (
        np.array([t.get_window_extent().get_points() for t in ax.texts])
        * 72
        / ax.figure.dpi
    )


def leaders(ax):
    strokes = [a for a in ax.artists if hasattr(a, "lines")][-1]
    xy = strokes.get_transform().transform(strokes.lines.xy) * 72 / ax.figure.dpi
    return xy.reshape(-1, 2, 2)


def overlaps(found):
    low, high = found.swapaxes(0, 1)
    return ((low[:, None] < high) & (high[:, None] > low)).all(axis=2).sum() - len(
        found
    )


def crossings(lines):
    a, b = (lines @ [1, 1j]).T
    sides = [((b - a).conj()[:, None] * (end - a[:, None])).imag for end in (a, b)]
    parted = sides[0] * sides[1] < 0
    return (parted & parted.T).sum() // 2


@pytest.mark.sampled
@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize(
    ("count", "far", "crossed"), [(50, 8, 0), (100, 18, 3), (200, 70, 10)]
)
def test_crowds(count, far, crossed, seed):
    plot = cloud(count, seed)
    with warnings_seen() as seen:
        (ax,) = drawn(plot + repel()).axes
    found, scale = boxes(ax), 72 / ax.figure.dpi
    low, high = found.swapaxes(0, 1)
    points = ax.transData.transform(plot.data[["x", "y"]]) * scale
    gaps = np.linalg.norm(points[:, None].clip(low, high) - points[:, None], axis=2)
    assert not seen and len(found) == count and overlaps(found) == 0
    assert gaps.min() > 2 and gaps.diagonal().mean() <= far
    assert (low >= ax.bbox.min * scale).all() and (high <= ax.bbox.max * scale).all()
    assert crossings(leaders(ax)) <= crossed
    assert len(leaders(ax)) >= (gaps.diagonal() > 9).sum()


def test_groups_sizes_angles_and_earlier_layers():
    plot = cloud(40) + p9.facet_wrap("x > 0")
    plot += p9.annotate("label", x=0, y=0, label="Fixed")
    plot += repel(size=7, angle=30, color="red")
    plot += tt.geom_text_contrast(
        aes(label="t.str[:4] + '\\nB'", color="y > 0"), repel=True, size=6
    )
    assert [overlaps(boxes(ax)) for ax in drawn(plot).axes] == [0, 0]


def test_the_result_is_the_same_on_every_run_and_in_every_format():
    plot = page("white", 300, 300) + repel(
        cloud(40).data.eval("x = 150 + 40 * x\ny = 150 + 40 * y")
    )
    state = np.random.get_state()[1].copy()
    assert saved(plot) == saved(plot) and (np.random.get_state()[1] == state).all()
    places = []
    for kind, dpi in (("png", 100), ("png", 300), ("pdf", 100), ("svg", 600)):
        texts = drawn(plot, kind, dpi=dpi).axes[0].texts
        places.append([t.get_transform().transform(t.get_position()) for t in texts])
    assert np.ptp(places, axis=0).max() < 0.1


@pytest.mark.parametrize(
    "mark",
    [
        p9.geom_hline(yintercept=108),
        p9.annotate("point", x=[95, 105], y=109, color="#BBBBBB"),
        tt.annotation_image(
            np.random.default_rng(0).random((40, 90)), 0, 200, 100, 200
        ),
    ],
)
def test_a_label_keeps_off_what_is_drawn(mark):
    (free,), (found,) = (
        boxes(drawn(page("white") + m + repel([(100, 100, "Name")])).axes[0])
        for m in (None, mark)
    )
    assert 102 < free[0, 1] < 107 and 90 < found[1, 1] < 100


def test_a_grid_and_an_even_fill_are_calm():
    plot = ggplot() + p9.coord_cartesian((0, 4), (0, 4)) + repel([(2, 1.93, "Name")])
    fill = p9.theme(
        panel_background=p9.element_rect("navy"), panel_grid=p9.element_blank()
    )
    places = [boxes(drawn(plot + theme).axes[0]) for theme in (None, fill)]
    assert np.abs(places[0] - places[1]).max() < 0.1


def test_an_empty_label_is_not_drawn_but_its_point_is_avoided():
    (found,) = boxes(
        drawn(page() + repel([(100, 109, ""), (100, 100, "Name")])).axes[0]
    )
    assert found[1, 1] < 100


@pytest.mark.parametrize("background", ["#000000", "#777777", "#FFFFFF"])
def test_a_nudge_is_kept_and_its_leader_shows_and_stops_short(background):
    plot = page(background) + repel([(50, 100, "Name")], nudge_x=80)
    (ax,) = drawn(plot).axes
    ((low, high),), ((start, end),) = boxes(ax), leaders(ax)
    assert (low + high) / 2 == pytest.approx((130, 100), abs=1.3)
    assert 52 < start[0] < 55 and low[0] - 3 < end[0] < low[0]
    pixels = render(plot, dpi=100)[:, 80:155]
    assert ratio(pixels, pixels[0, 0]).max(axis=0).min() >= 3
    assert not len(
        leaders(
            drawn(
                page()
                + repel([(50, 100, "Name")], nudge_x=80, min_segment_length=np.inf)
            ).axes[0]
        )
    )


@pytest.mark.parametrize(("direction", "held"), [("y", 0), ("x", 1)])
def test_direction(direction, held):
    found = boxes(
        drawn(page() + repel([(100.3, 100.3, "ab")] * 5, direction=direction)).axes[0]
    )
    assert overlaps(found) == 0
    assert found[..., held].mean(axis=1) == pytest.approx(100.3, abs=0.3)


def test_colours_are_chosen_at_the_final_place():
    halves = tt.annotation_image([[0.0, 1.0]], 0, 200, 0, 200)
    (text,) = (
        drawn(page() + halves + repel([(95, 100, "Name")], nudge_x=40)).axes[0].texts
    )
    assert to_hex(text.get_color()) == "#000000" and text.halo is None


def test_labels_without_a_clear_place_are_drawn_with_one_warning():
    plot = (
        ggplot()
        + repel([(0, 0, "Name")] * 9, max_distance=6)
        + p9.facet_wrap("x", ncol=1)
    )
    with warnings_seen() as seen:
        (ax,) = drawn(plot, "pdf").axes
    assert len(ax.texts) == 9 and len(seen) == 1
    assert 4 <= int(seen[0].split()[1]) <= 7 and "no clear place" in seen[0]


def test_refusals():
    with pytest.raises(ValueError, match="repel=True and adjust_text"):
        repel(adjust_text={})
    with pytest.raises(ValueError, match="direction='up'"):
        repel(direction="up")
    with pytest.raises(ValueError, match="at most 5,000 labels, and there are 5,001"):
        drawn(cloud(5001) + repel())


def test_a_label_that_is_nearer_to_another_point_gets_a_leader():
    def has_leader(*others):
        layer = repel([(100, 100, "Name"), *others], nudge_x=24, min_segment_length=15)
        starts = leaders(drawn(page() + layer).axes[0])[:, 0]
        return (starts[:, 0] < 105).any()

    assert not has_leader() and has_leader((125, 89, "b"))
