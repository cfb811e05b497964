"""Draw the example figure: python docs/scripts/demo.py OUTPUT.png

The heights and depths are matplotlib's sample data of the Salish Sea. The coast is
smoothed, and the heights next to it are made to agree.
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
import plotnine as p9
from matplotlib.cbook import get_sample_data
from plotnine import aes, ggplot
from scipy.interpolate import RectBivariateSpline
from scipy.ndimage import gaussian_filter

import plotnine_twotone as tt


def kilometres(longitude, latitude):
    """Project to kilometres east and north of 124° W, 49° N."""
    east = (longitude + 124) * 111.4 * np.cos(np.radians(latitude))
    return east, (latitude - 49) * 111.2


sample = get_sample_data("topobathy.npz")
north, east = np.mgrid[103.75:-104:-0.5, -139.75:140:0.5]
latitude = 49 + north / 111.2
longitude = east / (111.4 * np.cos(np.radians(latitude))) - 124


def resampled(values):
    """Return the sample's values on an even grid of half kilometres."""
    places = sample["latitude"], sample["longitude"] - 360
    return RectBivariateSpline(*places, values).ev(latitude, longitude)


land = resampled(gaussian_filter((sample["topo"] > 0) * 1.0, 0.7)) > 0.5
metres = resampled(sample["topo"])
metres = np.where(land, metres.clip(10), metres.clip(None, -10))
grid = pd.DataFrame({"x": east.ravel(), "y": north.ravel(), "metres": metres.ravel()})

towns = pd.DataFrame(
    [
        ("Vancouver", -123.12, 49.28),
        ("Victoria", -123.37, 48.43),
        ("Nanaimo", -123.94, 49.17),
        ("Port Alberni", -124.81, 49.23),
        ("Courtenay", -124.99, 49.69),
        ("Squamish", -123.16, 49.70),
        ("Bellingham", -122.48, 48.75),
        ("Port Angeles", -123.43, 48.12),
        ("Ucluelet", -125.55, 48.94),
    ],
    columns=["name", "longitude", "latitude"],
)
towns["x"], towns["y"] = kilometres(towns.longitude, towns.latitude)
nanaimo, vancouver = towns.iloc[2], towns.iloc[0]

plot = (
    ggplot(towns, aes("x", "y"))
    + p9.geom_raster(aes(fill="metres"), grid)
    + tt.annotation_mask(land, -140, 140, -104, 104, size=0.9)
    + tt.geom_measure_dual(
        aes(x=nanaimo.x, y=nanaimo.y, xend=vancouver.x, yend=vancouver.y),
        towns[:1],
        data_unit="km",
        digits=2,
    )
    + tt.geom_point_dual(color="#FF5A36", size=2.5)
    + tt.geom_text_contrast(aes(label="name"), repel=True, size=10, point_padding=5)
    + tt.annotation_scalebar(data_unit="km")
    + p9.scale_fill_gradientn(
        ["#03071E", "#0B2A5B", "#2C6FA8", "#5B8F5A", "#C9C18A", "#FFFFFF"],
        values=[0, 0.3, 0.4, 0.401, 0.6, 1],
        limits=(-1600, 2400),
    )
    + p9.coord_fixed(expand=False)
    + p9.labs(title="The Salish Sea and Vancouver Island", fill="Height, m")
    + p9.theme_void()
    + p9.theme(
        figure_size=(7.6, 5.2),
        dpi=160,
        plot_margin=0.012,
        plot_title=p9.element_text(ha="left"),
        plot_background=p9.element_rect(fill="white", color="white"),
    )
)

if __name__ == "__main__":
    output = Path(sys.argv[1])
    output.parent.mkdir(parents=True, exist_ok=True)
    plot.save(output, verbose=False)
    print(output.resolve())
