"""Remedies for texts that overlap, are cropped, are too small or hide points.

`ticks` thins, wraps or turns tick labels. `titles` wraps titles and strips, and widens
the page's margins. `labels` fits or repels a layer's labels, `room` widens the axes for
them, and `sizes` enlarges texts. `axes` has what they need to know of a plot's scales.

A trial takes a whole save, so each remedy is offered only if it is predicted to work.
"""
