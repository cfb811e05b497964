"""The remedies avoid the harms that the guards would stop, so one trial is enough."""

import numpy as np
import plotnine as p9
import pytest
from plotnine.data import mpg

from plotnine_twotone._compat import IS_0_15
from plotnine_twotone.checks.repair import trial
from tests.checks import harmed
from tests.checks.scenes import geoms, improved, layer_data
from tests.helpers import calls_of, drawn, near, ratio, render, rgb

ON_0_16 = pytest.mark.skipif(IS_0_15, reason="needs plotnine 0.16")


@pytest.fixture
def mended(monkeypatch):
    def repair(plot):
        measurements = calls_of(monkeypatch, trial, "measure")
        result, _ = improved(plot, cues=False)
        assert len(measurements) == 2
        return result

    return repair


def x_labels(plot):
    return [text for text in drawn(plot).axes[0].get_xticklabels() if text.get_text()]


@pytest.mark.slow
def test_thin_bars_get_a_tone_and_no_outline(mended):
    result = mended(harmed.thin_bars())
    (data,), pixels = layer_data(result), render(result, dpi=100)
    assert data.color.isna().all()
    for code in set(data.fill):
        assert ratio(rgb(code), rgb("#EBEBEB")) > 1.45
        assert near(pixels, rgb(code)).sum() > 10_000


@pytest.mark.slow
def test_pale_dashes_get_tones_and_no_rims(mended):
    result = mended(harmed.pale_dashes())
    assert geoms(result) == ["geom_line"]
    (data,) = layer_data(result)
    assert min(ratio(rgb(code), rgb("#FFFFFF")) for code in set(data.color)) >= 1.5


def test_thinned_breaks_are_in_the_units_of_the_data(mended):
    labels = x_labels(mended(harmed.transformed()))
    values = [float(text.get_text()) for text in labels]
    assert len(values) > 1
    assert [text.get_position()[0] for text in labels] == pytest.approx(
        np.log10(values)
    )


@ON_0_16
@pytest.mark.slow
def test_a_round_axis_keeps_some_of_its_own_breaks():
    breaks = improved(harmed.radial())[0].scales.get_scales("x").breaks
    assert len(breaks) > 3 and set(breaks) < set(range(80_000, 470_000, 10_000))


@ON_0_16
def test_a_binned_axis_loses_labels_and_keeps_its_bins(mended):
    plot = harmed.binned()
    result = mended(plot)
    (old,), (new,) = layer_data(plot), layer_data(result)
    assert list(new["count"]) == list(old["count"])
    assert 1 < len(x_labels(result)) < len(x_labels(plot))


@pytest.mark.slow
def test_the_labels_of_tied_bars_stay_in_their_own():
    result, _ = improved(harmed.tied())
    assert geoms(result)[1] == "geom_text_contrast"
    texts = sorted(drawn(result).axes[0].texts, key=lambda t: t.get_window_extent().x0)
    assert [text.get_text()[:2] for text in texts] == [
        "Au",
        "Av",
        "Bu",
        "Bv",
        "Cu",
        "Cv",
    ]


@ON_0_16
def test_slanted_labels_on_top_start_at_their_ticks(mended):
    labels = x_labels(mended(harmed.top_axis()))
    ax = labels[0].figure.axes[0]
    at_ticks = ax.transData.transform([(x, 0) for x in range(1, 16)])[:, 0]
    assert {text.get_rotation() for text in labels} == {45}
    assert [t.get_window_extent().x0 for t in labels] == pytest.approx(at_ticks, abs=3)


def test_only_the_small_one_of_a_list_of_sizes_grows(mended):
    plot = p9.ggplot(mpg, p9.aes("drv")) + p9.geom_bar() + harmed.size(3, 2)
    plot += p9.theme(axis_text_x=p9.element_text(size=[4, 12, 20]))
    assert [text.get_fontsize() for text in x_labels(mended(plot))] == [5, 12, 20]


def test_room_for_one_label_serves_another_layers_too(mended):
    result = mended(harmed.two_peaks())
    assert geoms(result) == ["geom_point", "geom_text", "geom_text"]
    ax = drawn(result).axes[0]
    assert all(text.get_window_extent().y1 < ax.bbox.y1 + 2 for text in ax.texts)
