"""The widths, rims and opacities that are proposed. A pixel is 0.72 points."""

import numpy as np
import plotnine as p9
import pytest
from plotnine import aes

import plotnine_twotone as tt
from plotnine_twotone.checks.rules import RULES
from plotnine_twotone.checks.rules.contrast.areas import edged
from plotnine_twotone.checks.rules.contrast.outlines import outlined
from plotnine_twotone.checks.rules.contrast.widths import (
    black_and_white,
    is_translucent,
    retoned_hairline,
    stronger_alpha_scale,
    wider_settings,
)
from tests.checks.cases import case_of, judged, proposed, settings_of
from tests.checks.scenes import DARK, LIGHT, RAMP, dots, line, series, words
from tests.helpers import WHITE, page, ratio, rgb, xy

WHITE_PAGE, SIZE = page("white"), np.pi**0.5
PATH, RANGE = xy([10, 190], 100), xy([100], 100, ymin=20, ymax=180)[1]


def first(changes):
    return next(iter(settings_of(changes)), None)


@pytest.mark.parametrize(
    ("layer", "narrowest", "band"),
    [
        (line(size=0.05), {"size": 0.21}, 0.21 * SIZE),  # half a pixel
        (dots(fill="none", stroke=0.05), {"stroke": 0.21}, 0.21 * SIZE),
        (tt.geom_line_dual(*PATH, size=0.1), {"size": 1.14}, 1.14 * SIZE / 2),
        (
            tt.geom_line_dual(*PATH, linewidth=0.1),
            {"linewidth": 0.95},
            0.95 * 2.134 / 2,
        ),
        (
            tt.geom_line_dual(*PATH, style="rimmed", size=0.1, rim=0.1),
            {"rim": 1.01},
            1.01,
        ),
        (tt.geom_point_dual(*PATH, rim=0.1), {"rim": 1.01}, 1.01),
    ],
)
def test_the_setting_that_widens_the_band_which_gives_contrast(layer, narrowest, band):
    found = judged(WHITE_PAGE + layer)
    settings, samples = next(wider_settings(found, found.unique_samples))
    widened = samples.widths[samples.widths != found.unique_samples.widths]
    assert settings == narrowest and widened == pytest.approx(band, rel=1e-3)


@pytest.mark.parametrize(("size", "is_widened"), [(0.05, True), (0.41, False)])
def test_only_a_line_under_a_pixel_is_retoned_and_widened_at_once(size, is_widened):
    found = first(retoned_hairline(judged(DARK + line(size=size)), {}))
    assert found == ({"color": "#FFFFFF", "size": 0.21} if is_widened else None)


@pytest.mark.parametrize(
    ("layer", "style"),
    [
        (tt.geom_line_dual(*PATH, color1="navy", color2="black"), {}),
        (
            series(2, tt.geom_line_dual, style="rimmed", color1="navy", color2="navy"),
            {"style": "rimmed"},
        ),
        (series(2, tt.geom_line_dual, style="split"), None),
        (tt.geom_line_dual(aes("x", "y", color1="c"), PATH[1].assign(c="navy")), None),
        (line(), None),
    ],
)
def test_our_lines_turn_white_and_black_unless_their_tones_are_data(layer, style):
    tones = None if style is None else {"color1": "white", "color2": "black"} | style
    assert first(black_and_white(judged(DARK + layer))) == tones


def test_a_default_scale_of_alpha_starts_where_nothing_is_lost():
    mapping = aes("x", "y", alpha="g")
    plot = WHITE_PAGE + p9.geom_point(
        mapping, xy([50, 99], 9, g=["a", "b"])[1], color="#4060A0"
    )
    start = first(stronger_alpha_scale(judged(plot)))["range"][0]
    seen = [255 + alpha * (rgb("#4060A0") - 255) for alpha in (start, start - 0.05)]
    assert ratio(seen[0], WHITE) >= 1.5 > ratio(seen[1], WHITE)
    assert first(stronger_alpha_scale(judged(plot + p9.scale_alpha_ordinal()))) is None


def test_a_colour_with_its_own_opacity_is_not_weakened_by_alpha():
    assert is_translucent(judged(DARK + dots(alpha=0.5)))
    assert not is_translucent(judged(DARK + dots(color="#00000080")))
    assert not is_translucent(
        judged(DARK + dots(color=["white", "black", "black"], alpha=[0.9, 1, 1]))
    )


def outlines(plot, **options):
    return settings_of(outlined(judged(plot, **options)))


def test_a_black_line_on_a_ramp_is_split_unless_a_white_one_would_look_alike():
    assert outlines(RAMP + line())[0] == {"size": 1.14}
    assert outlines(RAMP + line(size=2))[0] == {"size": 2}
    for plot, options in (
        (RAMP + line(20, color="white"), {}),
        (RAMP, {"recolor": False}),
    ):
        assert outlines(plot + line(), **options)[0]["style"] == "rimmed"


def tones_in(found):
    return [(s["color1"], s["color2"]) for s in found]


def test_two_tones_are_for_colours_on_both_light_and_dark():
    assert ("white", "black") in tones_in(outlines(RAMP + line(color="red")))
    assert tones_in(outlines(RAMP + line(color="white"))) == [("black", "black")]
    assert tones_in(outlines(DARK + line(color="navy"))) == [("white", "white")]


def test_a_core_is_wide_enough_to_be_seen_first():
    (set_color,) = outlines(DARK + line(color="navy", size=0.2))
    assert set_color["rim"] == 0.62
    assert set_color["size"] * SIZE == pytest.approx(2.2 * 0.62, abs=0.02)

    # A mapped colour may have quieter rims. It needs two pixels, and one more than now.
    navy = p9.scale_color_manual(["navy"])
    thin, wide = (outlines(DARK + series(1, size=s) + navy)[0] for s in (0.2, 1))
    assert thin["rim"] < 0.62 and thin["size"] * SIZE == pytest.approx(1.44, abs=0.02)
    assert wide["size"] * SIZE == pytest.approx(SIZE + 0.72, abs=0.02)


def test_a_mapped_size_is_not_set():
    mapping, rows = (
        aes("x", "y", size="y", group="y"),
        xy([9, 190] * 2, [50, 50, 99, 99])[1],
    )
    (found,) = outlines(DARK + p9.geom_line(mapping, rows, color="navy"))
    assert "size" not in found


@pytest.mark.parametrize(("size", "gets_rims"), [(0.8, False), (0.9, True)])
def test_thin_dashes_on_a_plain_background_get_no_rims(size, gets_rims):
    plot = (
        DARK + series(1, size=size, linetype="dashed") + p9.scale_color_manual(["navy"])
    )
    assert bool(outlines(plot)) == gets_rims


def test_a_ring_does_not_swamp_its_point_unless_the_user_insists():
    plot = DARK + dots(color="navy", size=0.3, stroke=0.2)
    assert (
        outlines(plot) == [] and outlines(plot, named=0) and outlines(plot, required=3)
    )


@pytest.mark.parametrize(("gap", "goes_under"), [(4.8, True), (5.6, False)])
def test_rings_go_under_the_points_that_they_would_touch(gap, goes_under):
    # Each point reaches 2.2 points, and its ring 0.6 more.
    plot = DARK + dots(100 + gap, color="white") + dots(color="navy")
    assert ("rim_under" in outlines(plot)[0]) == goes_under


def test_rims_do_not_go_under_their_own_background():
    cover = p9.annotate("rect", xmin=0, xmax=200, ymin=0, ymax=200, fill="#202020")
    plot = DARK + dots(104, color="white") + cover + dots(color="navy")
    assert not any("rim_under" in found for found in outlines(plot))


def bars(width=40, **options):
    return p9.geom_col(*xy([50, 150], 100), width=width, **options)


@pytest.mark.parametrize(
    ("plot", "options", "grey"),
    [
        (LIGHT + bars(fill="#EEEEEE"), {}, "#737373"),
        (page("#808080") + bars(fill="#848484"), {}, "#E6E6E6"),
        # An outline of 0.9 points spoils 1.6, at each side. A box is a point wider.
        (LIGHT + bars(2.3, fill="#EEEEEE"), {}, "#737373"),
        (LIGHT + bars(2.1, fill="#EEEEEE"), {}, None),
        (LIGHT + bars(fill="#EEEEEE"), {"recolor": False}, "#737373"),
    ],
)
def test_pale_bars_get_the_quietest_outline_that_shows(plot, options, grey):
    assert first(edged(judged(plot, **options))) == (grey and {"color": grey})


@pytest.mark.parametrize(
    ("plot", "keys"),
    [
        (WHITE_PAGE + line(size=0.05), {"size"}),
        (DARK + line(), {"color"}),
        (LIGHT + dots(color="white"), {"color1", "color2", "rim"}),
        (DARK + dots(), {"color"}),
        (LIGHT + bars(fill="#E4E4E4"), {"fill"}),
        (LIGHT + bars(fill="#F4F4F4"), {"color"}),
        (LIGHT + dots() + words(), {"repel"}),
    ],
)
def test_the_first_remedy_for_each_kind_of_fault(plot, keys):
    assert proposed(case_of(plot))[0].keys() == keys


def test_minor_faults_of_labels_get_no_remedy():
    case = case_of(WHITE_PAGE + words(color="#4488DD"))
    assert case.fault.severity == "minor" and proposed(case) == []


@pytest.mark.parametrize(
    ("plot", "hint"),
    [
        (WHITE_PAGE + words(alpha=0.2), "Raise its alpha."),
        (DARK + dots(alpha=0.5), "Give it other colours"),
        (LIGHT + dots() + words(), "Its letters touch other marks."),
        (DARK + words(size=5), "A halo would clog"),
        (DARK + p9.geom_rug(*xy([50], 50)), "geom_rug has no two-tone twin."),
    ],
)
def test_hints(plot, hint):
    assert RULES["contrast"].hint(case_of(plot)).startswith(hint)


def test_a_faint_guide_is_excused_as_meant():
    case = case_of(WHITE_PAGE + dots(20) + line(color="#DDDDDD"))
    assert RULES["contrast"].excuse(case) == "Best left: it looks faint on purpose."


@pytest.mark.parametrize(
    ("title", "level", "alpha"),
    [
        ({"color": "#222222"}, 0xDA, {}),  # mirrored
        ({"color": "#555555"}, 0x88, {}),  # the nearest that reaches 4.5
        ({"color": "white", "alpha": 0.2}, 0xFF, {"alpha": 1}),
    ],
)
def test_a_title_gets_a_tone_that_passes(title, level, alpha):
    plot = DARK + p9.labs(title="Title") + p9.theme(plot_title=p9.element_text(**title))
    (found,) = proposed(case_of(plot, name="plot_title"))
    assert abs(rgb(found.pop("color"))[0] - level) <= 3 and found == alpha
