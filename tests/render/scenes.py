"""Plain matplotlib panels, on which placement is tested with no plot and no save."""

from matplotlib.figure import Figure

from plotnine_twotone.render.canvas.renderers import offscreen
from plotnine_twotone.render.surroundings.panel import Panel


def blank_panel(width=100, height=80, dpi=144):
    """Return a panel that fills its figure, and whose data units are points."""
    figure = Figure((width / 72, height / 72), dpi=dpi)
    ax = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(0, height))
    return Panel(ax, offscreen(width * dpi / 72, height * dpi / 72, dpi))
