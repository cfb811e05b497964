"""Missing glyphs, and the texts round the panels."""

import plotnine as p9
import pytest
from plotnine import aes, composition, element_rect, element_text, theme

import plotnine_twotone as tt
from tests.checks.scenes import advised, failures
from tests.checks.stock import XY
from tests.helpers import drawn, page, saved, warnings_seen, xy

POINTS = XY + p9.geom_point() + theme(figure_size=(4, 3))
ONLY_0_16 = pytest.mark.skipif(not hasattr(p9, "sec_axis"), reason="needs 0.16")
# Of matplotlib's own fonts, STIX has this mathematical letter and DejaVu Sans has not.
SCRIPT_A = "\N{MATHEMATICAL SCRIPT CAPITAL A}"


def draws_a_box(plot):
    with warnings_seen() as seen:
        saved(plot)
    return any("missing from" in message for message in seen)


@pytest.mark.parametrize(
    "addition",
    [
        p9.labs(title=f"The set {SCRIPT_A}"),
        p9.annotate("text", 2, 3, label=f"The set {SCRIPT_A}"),
    ],
    ids=["title", "label"],
)
def test_a_missing_glyph_is_named_with_a_font_that_has_it(addition):
    plot = POINTS + addition + theme(text=element_text(family="DejaVu Sans"))
    (row,) = advised(plot, "glyphs").itertuples()
    assert draws_a_box(plot) and (row.value, row.severity) == (1, "serious")
    assert row.where == f"'{SCRIPT_A}' (U+1D49C) in 'The set {SCRIPT_A}'"
    family = row.advice.partition("family=")[2].strip("'.)")
    mended = POINTS + p9.annotate("text", 2, 3, label=SCRIPT_A, family=family)
    assert not draws_a_box(mended) and failures(mended, "glyphs").empty


def test_a_character_that_no_font_has():
    (advice,) = advised(POINTS + p9.labs(x="\U0010fffd"), "glyphs").advice
    assert advice.startswith("No installed font")


@pytest.mark.parametrize(
    ("title", "family"),
    [
        ("Größe in µm\n± 2°", "serif"),
        (r"$\alpha^2$ in µm", "DejaVu Sans"),
        (SCRIPT_A, ["DejaVu Sans", "STIXGeneral"]),
        ("Plain", "No Such Font"),
    ],
)
def test_characters_that_are_drawn_pass(title, family):
    plot = POINTS + p9.labs(title=title) + theme(plot_title=element_text(family=family))
    assert not draws_a_box(plot) and failures(plot, "glyphs").empty


def test_a_title_may_touch_the_frame_and_ticks_the_next_panel():
    framed = POINTS + p9.labs(title="A title")
    framed += theme(plot_background=element_rect(color="black", size=9))
    assert failures(framed, "contrast").empty

    panels = POINTS + p9.aes(y="y * 10") + p9.facet_wrap("x > 2", scales="free_y")
    panels += theme(panel_background=element_rect(fill="#606060"), panel_spacing=0.01)
    assert "axis_text_y" not in set(failures(panels, "contrast").what)
    assert "axis_text_y" in set(
        failures(panels + theme(panel_spacing=-0.02), "contrast").what
    )


def test_a_strip_at_the_side_that_the_next_cuts_off():
    plot = POINTS + p9.facet_grid(rows="t.where(x > 1, t * 12)")
    assert "strip_text_y" in set(failures(plot, "cropped").what)


@ONLY_0_16
def test_the_texts_of_a_secondary_axis():
    def plot(label):
        axis = p9.sec_axis(lambda x: x, name="Twin", labels=lambda v: [label] * len(v))
        return POINTS + p9.scale_x_continuous(sec_axis=axis)

    assert failures(plot("a")).empty
    assert list(failures(plot("A long tick label " * 2), "overlap").what) == [
        "axis_text_x"
    ]
    white = theme(axis_title_x_top=element_text(color="white"))
    assert list(failures(plot("a") + white)["where"]) == ["'Twin'"]


@pytest.mark.sampled(most=1)
@ONLY_0_16
@pytest.mark.parametrize(
    ("title", "color", "check"),
    [("Hi", "white", "contrast"), ("Hi " * 70, "k", "cropped")],
)
def test_the_titles_of_a_composition(title, color, check):
    look = theme(plot_title=element_text(color=color))
    plot = (POINTS | POINTS) + composition.plot_annotation(title=title, theme=look)
    (row,) = advised(plot, check).itertuples()
    assert row.what == "the composition's plot_title"
    if check == "contrast":
        assert row.advice.startswith("plot_annotation(theme=theme(plot_title=")
        assert failures(tt.improve_contrast(plot), check).empty


def test_an_automatic_scale_bar_is_judged_where_it_is_drawn():
    plot = page("white") + p9.coord_fixed(1, (0, 200), (0, 200), expand=False)
    plot += p9.scale_x_continuous(breaks=[160, 170, 180, 190])
    plot += theme(panel_grid_major_x=p9.element_line(color="#C8C8C8"))
    plot += [
        p9.geom_blank(aes([0, 200], [0, 200])),
        tt.annotation_scalebar(data_unit="mm"),
    ]
    assert (tt.check_contrast(plot).x < 100).all()


@pytest.mark.slow
def test_years_that_read_as_one_number_are_found_and_parted():
    _, data = xy(range(2010, 2022), 1)
    plot = p9.ggplot(data, aes("factor(x)", "y")) + p9.geom_col()
    plot += theme(figure_size=(4.4, 3))
    (row,) = failures(plot).itertuples()
    assert (row.check, row.what, row.severity) == ("overlap", "axis_text_x", "serious")
    (ax,) = drawn(tt.improve_figure(plot)).axes
    assert {label.get_rotation() for label in ax.get_xticklabels()} == {45}
