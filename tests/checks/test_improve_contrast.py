import plotnine as p9
import pytest
from plotnine import aes, ggplot

import plotnine_twotone as tt
from plotnine_twotone import check_contrast, improve_contrast
from tests.geoms.test_differential import (
    CASES,
    CLOUD,
    FRAME,
    GROUPS,
    OTHER_WAYS,
    TWINS,
    base,
)
from tests.helpers import BLUE, RED, near, render, saved, strays, warnings_seen

DARK = p9.theme(plot_background=p9.element_rect(fill="#202020", color="#202020"))
STOCK = [name for name in TWINS if TWINS[name][0] == name]


def names(plot):
    return [type(layer.geom).__name__ for layer in plot.layers]


def assert_mended(plot):
    with warnings_seen() as seen:
        before = render(plot, dpi=100)
        mended = improve_contrast(plot, quiet=True)
        after = render(mended, dpi=100)
        assert check_contrast(mended, marks=True).passes.all()
    assert not [message for message in seen if "could not mend" in message]
    assert names(mended)[-1].endswith("_dual")
    was, now = (~near(pixels, (32, 32, 32), 8) for pixels in (before, after))
    # A wider line can show where it just misses a corner of the panel.
    assert strays(was, now, 2) == 0 and strays(now, was, 3.5) < 20


@pytest.mark.sampled
@pytest.mark.parametrize("setting", ["plain", "wrap", "flip", "log", "nudge"])
@pytest.mark.parametrize("name", STOCK)
def test_the_figures_of_the_differential_test(name, setting):
    _, mapping, shared, _ = TWINS[name]
    parts, data, layer, _ = CASES[setting]
    stock = getattr(p9, f"geom_{name}")(mapping, color="black", **shared, **layer)
    if name == "smooth":
        stock = p9.geom_smooth(mapping, method="lm", se=False, **layer)
    assert_mended(
        base(data) + p9.geom_blank(aes("x", "y")) + list(parts) + stock + DARK
    )


@pytest.mark.parametrize(
    "way", [w for w in OTHER_WAYS if w not in ("map", "annotate rect")]
)
def test_stats_and_annotations(way):
    assert_mended(base(CLOUD) + OTHER_WAYS[way]("", color="black") + DARK)


def test_it_changes_only_what_fails_and_says_so(capsys):
    plot = base(mapping=aes(**GROUPS, label="g")) + DARK
    plot += [
        p9.geom_line(color="white"),
        p9.geom_jitter(random_state=1),
        p9.geom_text(nudge_y=1),
    ]
    before = saved(plot)
    mended = improve_contrast(plot)
    assert names(mended) == ["geom_line", "geom_point_dual", "geom_text_contrast"]
    assert capsys.readouterr().out.splitlines() == [
        "improve_contrast: layer 1 (geom_jitter) is now geom_point_dual.",
        "improve_contrast: layer 2 (geom_text) is now geom_text_contrast.",
    ]
    assert saved(plot) == before
    assert saved(improve_contrast(mended)) == saved(mended)
    assert "nothing" in capsys.readouterr().out


@pytest.mark.parametrize(
    "layers",
    [
        [p9.geom_line(color="blue", size=2)],
        [p9.geom_line(aes(color="g"), size=2), p9.scale_color_manual(["blue", "red"])],
        [p9.geom_polygon(color="black", fill="blue")],
    ],
)
def test_colours_are_kept(layers):
    plot = base(mapping=GROUPS) + layers + DARK
    before, after = render(plot), render(improve_contrast(plot))
    assert near(after, (255, 255, 255)).any()
    for color in (BLUE, RED):
        assert near(after, color, 0).sum() >= 0.75 * near(before, color, 0).sum()


@pytest.mark.parametrize(("dpi", "pixels"), [(100, 2.8), (200, 2.8), (600, 7.4)])
def test_a_line_is_widened_only_as_far_as_the_dpi_needs(dpi, pixels):
    plot = base() + p9.geom_hline(yintercept=0) + DARK + p9.theme(dpi=dpi)
    column = render(improve_contrast(plot), dpi=dpi)[:, 50, 0]
    assert (column - 32).sum() / (255 - 64) * 2 == pytest.approx(pixels, rel=0.1)


def test_a_thin_dual_is_widened_and_compositions_are_mended():
    thin = base() + tt.geom_path_dual(GROUPS, size=0.2) + DARK
    both = improve_contrast(thin | (base() + p9.geom_path(GROUPS) + DARK))
    assert list(check_contrast(both).passes) == [True, True]


def test_it_names_what_it_cannot_mend():
    plot = ggplot(FRAME, GROUPS) + p9.geom_rug(color="white") + p9.geom_line(alpha=0.1)
    with warnings_seen() as seen:
        improve_contrast(plot)
    assert ["layer 0 (geom_rug)" in seen[0], "raise alpha" in seen[1]] == [True, True]
