"""R's faces and justification, and the boxes of labels."""

import numpy as np
import pytest
from matplotlib.textpath import TextPath

import plotnine_twotone as tt
from plotnine_twotone.geoms.parts.text.text_aes import align, fontface
from plotnine_twotone.render.labels.typesetter import Typesetter
from plotnine_twotone.render.repel.arranger import Tally
from tests.helpers import page, warnings_seen, xy
from tests.render.scenes import blank_panel


def test_faces_by_number():
    assert [fontface(n) for n in (1, 2, 3.0, 4)] == [
        "plain",
        "bold",
        "italic",
        "bold.italic",
    ]
    with pytest.raises(ValueError, match="fontface=5"):
        fontface(5)


@pytest.mark.parametrize("angle", [0, 30])
@pytest.mark.parametrize(("hjust", "vjust"), [(0, 0), (1, 1), (0.25, 0.5), (-0.2, 0)])
def test_numbers_justify_along_the_text_from_its_last_baseline(hjust, vjust, angle):
    panel = blank_panel(dpi=720)
    text = panel.ax.text(50, 40, "HHH\nHHH", size=10)
    align(text, {"hjust": hjust, "vjust": vjust, "angle": angle})
    lines = Typesetter.of(panel.canvas).lines(text)
    first, last = ((line.origin / 10 - 50 - 40j) / line.direction for line in lines)
    assert lines[0].direction == pytest.approx(np.exp(1j * np.radians(angle)))

    height = (first - last).imag + TextPath((0, 0), "H", size=10).get_extents().height
    assert last == pytest.approx(
        -hjust * lines[0].width / 10 - 1j * vjust * height, abs=0.3
    )


@pytest.mark.parametrize(
    ("options", "face", "edge"),
    [
        (
            {"fill": "red", "color": "blue", "alpha": 0.4},
            (1, 0, 0, 0.4),
            (0, 0, 1, 0.4),
        ),
        ({"fill": None, "boxcolor": "#FF8000"}, (0, 0, 0, 0), (1, 128 / 255, 0, 1)),
    ],
)
def test_the_colours_of_a_box(options, face, edge):
    plot = page() + tt.geom_label_contrast(*xy([50], 50), label="a", **options)
    box = plot.draw().axes[0].texts[0].get_bbox_patch()
    assert (*box.get_facecolor(), *box.get_edgecolor()) == pytest.approx((*face, *edge))


@pytest.mark.parametrize(
    ("placed", "struck", "count"), [(15, 1, None), (15, 2, 4), (20, 2, None)]
)
def test_struck_labels_are_warned_of_beyond_a_tenth_once_all_panels_are_done(
    placed, struck, count
):
    geom = tt.geom_text_contrast(repel=True)
    geom._tallies.value.update({1: None, 2: None})
    with warnings_seen() as seen:
        for panel in (1, 2):
            geom._report_placement(panel, Tally(placed=placed, struck=struck))
    assert [int(message.split()[1]) for message in seen] == ([count] if count else [])


def test_the_warning_counts_the_stuck_and_the_struck_of_all_panels():
    geom = tt.geom_text_contrast(repel=True)
    geom._tallies.value.update({1: None, 2: None})
    with warnings_seen() as seen:
        geom._report_placement(1, Tally(placed=9, stuck=2))
        geom._report_placement(2, Tally(placed=9, stuck=1, struck=1))
    assert [message.split()[1] for message in seen] == ["4"]
