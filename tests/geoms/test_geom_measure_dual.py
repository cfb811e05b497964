import numpy as np
import pandas as pd
import plotnine as p9
import pytest
from plotnine import aes, ggplot
from scipy import ndimage

from plotnine_twotone import annotation_image, geom_measure_dual
from tests.helpers import BLACK, FORMATS, TONES, drawn, labels, near, page, render

pytestmark = pytest.mark.filterwarnings("ignore:.*the panel is stretched")
ENDS = aes(x=10, y=10, xend=40, yend=50)
IMAGE = ggplot() + annotation_image(np.full((80, 60), 0.5), pixel_size="1.7 µm")


@pytest.mark.parametrize(
    ("options", "label"),
    [
        ({}, "85 µm"),
        ({"digits": 1}, "80 µm"),
        ({"unit": "mm"}, "0.085 mm"),
        ({"unit": "px"}, "50 px"),
        ({"label": "bill: {}"}, "bill: 85 µm"),
        ({"label": "$d_{1}$ = {length}"}, "$d_{1}$ = 85 µm"),
        ({"label": "{value:.1f} ({unit})"}, "85.0 (µm)"),
        ({"label": lambda text: text.split()[0]}, "85"),
        ({"label": False}, ""),
    ],
)
def test_labels(options, label):
    assert labels(IMAGE + geom_measure_dual(ENDS, **options)) == [label]


@pytest.mark.parametrize("part", [None, p9.coord_flip(), p9.scale_y_reverse()])
def test_the_calibration_follows_the_extent_and_pixels_need_not_be_square(part):
    image = annotation_image(np.eye(10), 0, 100, 0, 20, pixel_size=("1 m", "20 cm"))
    data = pd.DataFrame({"x": [30, 30, 0], "y": [0, 40, 20], "t": ["a: {}", None, "c"]})
    layer = geom_measure_dual(aes(0, 0, xend="x", yend="y", label="t"), data)
    assert labels(ggplot() + image + layer + part) == ["a: 3 m", "5 m", "c"]


@pytest.mark.sampled
@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("degrees", [0, 35, 90, 150, 180, 270])
def test_the_label_is_upright_beside_a_line_of_true_length(degrees, kind):
    way = 70 * np.exp(1j * np.radians(degrees))
    ends = aes(
        x=100 - way.real, y=100 - way.imag, xend=100 + way.real, yend=100 + way.imag
    )
    plot = page() + geom_measure_dual(ends, data_unit="25 m", **TONES)
    pixels = render(plot, kind)
    text, line = near(pixels, BLACK, 60), pixels[..., ::2].max(axis=-1) > 127
    assert 3 < ndimage.distance_transform_edt(~line)[text].min() < 12
    rows, columns = np.nonzero(line)
    along = ((columns - 1j * rows) * way.conjugate()).real / 70
    assert np.ptp(along) == pytest.approx(280, abs=1.5)
    (label,) = drawn(plot, kind).axes[0].texts
    assert label.get_text() == "3.5 km"
    assert label.get_rotation() == pytest.approx(
        {150: 330}.get(degrees, degrees % 180), abs=0.01
    )


def test_a_label_goes_under_a_line_at_the_top_and_stays_in_a_zoomed_view():
    plot = page() + geom_measure_dual(
        aes(x=50, y=196, xend=900, yend=196), data_unit="m", **TONES
    )
    rows, columns = np.nonzero(near(render(plot), BLACK, 60))
    assert 12 < rows.min() < 25 and 200 < columns.mean() < 300


def test_it_never_guesses():
    with pytest.raises(ValueError, match=r"geom_measure_dual: .*pixel_size.*data_unit"):
        drawn(ggplot() + geom_measure_dual(ENDS))
    with pytest.raises(ValueError, match="infinite end"):
        drawn(IMAGE + geom_measure_dual(aes(x=0, y=0, xend=np.inf, yend=0)))
