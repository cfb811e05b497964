"""The table of `check_figure`: where things are, and how it prints and draws."""

import base64
import io
import pickle
import re

import matplotlib
import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from PIL import Image
from plotnine import aes, element_text, ggplot, theme
from plotnine.data import mpg

import plotnine_twotone as tt
from plotnine_twotone.checks.findings.clusters import piles
from tests.checks.scenes import failures, line
from tests.helpers import BLACK, WHITE, near, page, render, xy

HALVES = page() + tt.annotation_image([[1.0, 0.0]], 0, 200, 0, 200)
"""White on the left and black on the right."""
NAMES = ["<b>Ann</b>", "Bob & Co", "Cy"]


def words(x, y, label, **options):
    return p9.geom_text(aes("x", "y", label="t"), xy(x, y, t=label)[1], **options)


@pytest.fixture(scope="module")
def plot():
    crowd = words([3, 3.2, 6], 40, NAMES)
    return (
        ggplot(mpg, aes("displ", "hwy"))
        + p9.geom_point(aes(color="class"))
        + crowd
        + theme(axis_title_x=element_text(color="#808080"), figure_size=(5, 3.5))
    )


@pytest.fixture(scope="module")
def report(plot):
    return tt.check_figure(plot)


def test_the_box_of_a_line_is_its_lost_stretch():
    (row,) = failures(HALVES + line(y=60)).itertuples()
    assert row.box == pytest.approx((0.5, 0.3, 0.95, 0.3), abs=0.015)
    assert re.fullmatch(r"near x = 14\d, y = 60", row.where)


def test_labels_are_named_by_their_text_and_the_worst_is_boxed():
    plot = HALVES + words([40, 150, 150], [100, 150, 50], ["Fine", "Gone", "Lost"])
    (row,) = failures(plot).itertuples()
    assert row.where == "'Gone' and 'Lost'"
    assert np.reshape(row.box, (2, 2)).mean(axis=0) == pytest.approx(0.75, abs=0.02)


def test_marks_are_named_by_their_level_category_and_panel():
    data = pd.DataFrame(
        {"x": ["a", "b"], "y": [1, 20], "g": ["dark", "pale"], "f": [7, 8]}
    )
    plot = ggplot(data, aes("x", "y", color="g")) + p9.geom_point() + p9.facet_wrap("f")
    plot += [
        p9.scale_color_manual(["navy", "#EEEEDD"]),
        p9.coord_flip(),
        p9.scale_y_log10(),
    ]
    (where,) = failures(plot, "contrast")["where"]
    assert where.startswith("'pale', ")
    assert where.endswith("near x = 'b', y = 20, in panel 2 (f = 8)")


def test_overlapping_labels_and_passes(report):
    (row,) = report.query("check == 'overlap' and not passes").itertuples()
    assert row.where == "'<b>Ann</b>' and 'Bob & Co'"
    passes = report[report.passes]
    assert set(passes["where"]) == {""} and set(passes.box) == {None}


def test_it_prints_as_a_short_list(report):
    text = str(report)
    assert text == repr(report) and text.startswith("2 serious and 2 minor findings.")
    assert re.findall(r"(?m)^(\d\.|-) (\w+):", text) == [
        ("1.", "distinct"),
        ("2.", "overlap"),
        ("-", "contrast"),
        ("-", "contrast"),
    ]
    listed, _ = text.split("\n\nAll that the advice adds, to paste:\n")
    assert listed.endswith(f"{report.passes.sum()} of {len(report)} checks pass.")
    assert len(listed.splitlines()) <= 24 and max(map(len, text.splitlines())) <= 80
    for advice in report.query("severity == 'serious'").advice:
        assert advice in " ".join(text.split())


def test_wrapped_advice_can_be_pasted():
    level = "a level of many words, number {}".format
    plot = ggplot(mpg, aes("displ", "hwy", color="drv.map(level)")) + p9.geom_point()
    code = re.search(r"(?s)Add (scale.*?\))\n", str(tt.check_figure(plot)))[1]
    assert list(eval(code, {"scale_color_manual": dict})["values"]) == [
        *map(level, "4fr")
    ]


def test_a_sound_figure_takes_a_line():
    report = tt.check_figure(page("white") + line())
    assert str(report) == f"All {len(report)} checks pass."


def test_what_is_derived_from_it_is_a_plain_data_frame(report):
    derived = [report[:2], report[["what"]], report.query("passes"), report.copy()]
    derived.append(pickle.loads(pickle.dumps(report)))
    assert isinstance(report, pd.DataFrame)
    assert {type(table) for table in derived} == {pd.DataFrame}
    pd.testing.assert_frame_equal(derived[-1], derived[-2])

    altered = tt.check_figure(page("white") + line())
    del altered["advice"]
    assert "required" in repr(altered) and "<table" in altered._repr_html_()


def test_the_html_has_the_picture_and_escapes_the_users_text(report):
    with matplotlib.rc_context({"savefig.bbox": "tight", "savefig.dpi": 30}):
        html = report._repr_html_()
    assert "&lt;b&gt;Ann&lt;/b&gt;" in html and "Bob &amp; Co" in html
    assert "<b>Ann" not in html
    png = base64.b64decode(re.search('base64,(.*?)"', html)[1])
    assert Image.open(io.BytesIO(png)).size == (500, 350)
    assert 'width="500"' in html


def pixels_of(figure):
    return np.asarray(Image.open(io.BytesIO(figure._repr_png_())).convert("RGB"))


def test_the_numbers_hide_nothing(plot, report):
    figure = report.draw()
    plain = render(plot, dpi=100)
    assert isinstance(figure, matplotlib.figure.Figure)
    assert (pixels_of(figure) == plain).all(axis=2).mean() > 0.95
    numbers = figure.axes[0].texts
    assert [text.get_text() for text in numbers] == ["1", "2"]
    for text in numbers:
        left, bottom, right, top = text.get_window_extent().extents.astype(int)
        assert plain[350 - top : 350 - bottom, left:right].min() > 225


@pytest.mark.parametrize(("x", "color"), [(50, "white"), (150, "black")])
def test_a_frame_shows_on_black_and_white_and_leaves_its_place_clear(x, color):
    plot = HALVES + words([x], 100, "Lost", color=color) + theme(dpi=144)
    report = tt.check_figure(plot)
    left, bottom, right, top = np.multiply(report.box[0], 400).astype(int)
    marked, plain = pixels_of(report.draw()), render(plot)
    inside = np.s_[400 - top : 400 - bottom, left:right]
    assert (marked[inside] == plain[inside]).all()
    below = marked[400 - bottom : 415 - bottom, 2 * x]
    assert near(below, WHITE).any() and near(below, BLACK).any()


def test_each_pile_of_labels_gets_a_frame_and_the_fullest_is_the_box():
    x, y = [40, 41, 150, 153, 156, 159, 150], [40, 40, 150, 153, 156, 159, 40]
    report = tt.check_figure(
        page("white") + words(x, y, [f"Name {i}" for i in range(7)])
    )
    left, bottom, right, top = np.multiply(report.box[0], 200)
    assert 120 < left < 150 < 159 < right and 140 < bottom < 150 < 159 < top
    assert [text.get_text() for text in report.draw().axes[0].texts] == ["1", "1"]


def test_frames_are_few_and_apart_and_hold_every_fault():
    rng = np.random.default_rng(0)
    corners = rng.normal(rng.uniform(0, 400, (12, 2)).repeat(5, axis=0), 3) @ [1, 1j]
    frames = piles([(corner, corner + 3 + 3j) for corner in corners])
    low, high = np.transpose(frames)[..., None]
    holds = (low.real <= corners.real) & (corners.real < high.real)
    holds &= (low.imag <= corners.imag) & (corners.imag < high.imag)
    assert 1 < len(frames) <= 8 and (holds.sum(axis=0) == 1).all()


def test_marimo_is_given_the_picture_and_not_a_data_frame(report):
    shown = report._display_()
    assert not isinstance(shown, pd.DataFrame) and "<img" in shown._repr_html_()
