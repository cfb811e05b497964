"""Charts on dark themes, whose default ink is invisible."""

import plotnine as p9
from plotnine import aes, ggplot
from plotnine.data import diamonds, economics, economics_long, faithful, mpg, mtcars

from .common import (
    BILLS,
    BIRDS,
    CLASSES,
    ERRORS,
    SOME_CARS,
    dark_page,
    dark_panel,
    figure,
    walks,
)


@figure
def dark_scatter_with_fit():
    plot = ggplot(mpg, aes("displ", "hwy")) + p9.geom_point()
    return plot + p9.geom_smooth(method="lm") + dark_panel()


@figure
def dark_overall_fit():
    plot = ggplot(BIRDS, BILLS) + p9.geom_point()
    return plot + p9.geom_smooth(method="lm", color="black") + dark_panel()


@figure
def dark_black_and_white_lines():
    plot = ggplot(economics, aes("date")) + p9.geom_line(aes(y="psavert"))
    return plot + p9.geom_line(aes(y="uempmed"), color="white") + dark_panel()


@figure
def dark_line_types():
    plot = ggplot(walks(3), aes("t", "y", linetype="series"))
    return plot + p9.geom_line() + dark_panel()


@figure
def dark_navy_and_maroon():
    plot = ggplot(economics, aes("date")) + p9.geom_line(aes(y="psavert"), color="navy")
    return plot + p9.geom_line(aes(y="uempmed"), color="maroon") + dark_page()


@figure
def dark_ordered_series():
    plot = ggplot(economics_long, aes("date", "value01", color="variable"))
    return plot + p9.geom_line() + p9.scale_color_cmap_d() + dark_page()


@figure
def dark_continuous_colour():
    plot = ggplot(mtcars, aes("wt", "mpg", color="hp")) + p9.geom_point(size=3)
    return plot + p9.scale_color_cmap("magma") + dark_page()


@figure
def dark_boxes():
    return ggplot(mpg, aes("class", "hwy")) + p9.geom_boxplot() + dark_panel("black")


@figure
def dark_open_violins():
    plot = ggplot(BIRDS, aes("species", "body_mass_g")) + dark_panel("black")
    return plot + p9.geom_violin(fill="none") + p9.geom_boxplot(width=0.1, fill="none")


@figure
def dark_density_and_rug():
    return (
        ggplot(faithful, aes("waiting"))
        + p9.geom_density()
        + p9.geom_rug()
        + dark_page()
    )


@figure
def dark_intervals():
    plot = ggplot(CLASSES, ERRORS) + p9.geom_crossbar(width=0.4)
    return plot + p9.geom_pointrange(position=p9.position_nudge(0.35)) + dark_page()


@figure
def dark_bars_with_values():
    plot = ggplot(CLASSES, ERRORS) + p9.geom_col(fill="#2a9d8f")
    plot += p9.geom_errorbar(width=0.2)
    values = p9.geom_text(
        aes(y="mean + std + 1.5", label="mean"), format_string="{:.0f}"
    )
    return plot + values + dark_page()


@figure
def dark_labels_on_their_points():
    plot = ggplot(SOME_CARS, aes("wt", "mpg", label="name")) + p9.geom_point(
        color="red"
    )
    return plot + p9.geom_text(size=9) + dark_panel()


@figure
def dark_coloured_labels():
    plot = ggplot(SOME_CARS, aes("wt", "mpg", label="name", color="hp"))
    return plot + p9.geom_text(size=11) + dark_panel()


@figure
def dark_translucent_cloud():
    plot = ggplot(diamonds[::40], aes("carat", "price"))
    return plot + p9.geom_point(alpha=0.5) + dark_page()


@figure
def dark_quiet_guide():
    plot = ggplot(economics, aes("date", "psavert")) + p9.geom_line(color="cyan")
    return plot + p9.geom_hline(yintercept=8, color="#444444") + dark_page()


@figure
def dark_facets_with_arrows():
    plot = ggplot(mpg, aes("displ", "hwy")) + p9.geom_point(color="orange")
    plot += p9.annotate("segment", x=6, y=40, xend=4, yend=30, arrow=p9.arrow())
    plot += p9.annotate("text", x=6, y=42, label="note")
    return plot + p9.facet_wrap("year") + dark_panel()


@figure
def stock_dark_theme():
    return ggplot(BIRDS, BILLS) + p9.geom_point() + p9.stat_ellipse() + p9.theme_dark()


@figure
def light_beside_dark():
    plot = ggplot(economics, aes("date", "psavert")) + p9.geom_line()
    return plot | (plot + dark_panel())
