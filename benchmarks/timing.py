"""Timing the saves of a stock plot and of ours."""

import io
import time

import numpy as np


def save(plot, kind="png"):
    """Return the seconds that a save takes, and its size in bytes."""
    file, start = io.BytesIO(), time.perf_counter()
    plot.save(file, format=kind, verbose=False, limitsize=False)
    return time.perf_counter() - start, file.getbuffer().nbytes


def compared(pair, kind, seconds=3):
    """Return the stock plot's seconds, and the ratios of time and of size.

    Each is the best of two to five saves. No more are begun after so many `seconds`.
    """
    runs, start = [], time.perf_counter()
    while len(runs) < 2 or (len(runs) < 5 and time.perf_counter() - start < seconds):
        runs.append([save(plot, kind) for plot in pair])
    stock, ours = np.min(runs, axis=0)
    return stock[0], *(ours / stock)
