"""Building and evaluating from Python, beside SciPy's CubicSpline."""

import time

import numpy as np
from meqspline import Spline
from scipy.interpolate import CubicSpline


def path(count: int, dim: int) -> np.ndarray:
    """It turns up to 0.6 radians a step, and its steps vary a hundredfold."""
    random = np.random.default_rng(1)
    heading, step = np.cumsum(random.uniform(-0.6, 0.6, count)), 100 ** random.random(count) / 10
    directions = np.column_stack([np.cos(heading), np.sin(heading), random.uniform(-0.5, 0.5, count)])
    return np.cumsum(step[:, None] * directions[:, :dim], axis=0)


def ours(points: np.ndarray, shares: np.ndarray) -> None:
    spline = Spline(points)
    spline(shares * spline.domain[1])


def scipy(points: np.ndarray, shares: np.ndarray) -> None:
    knots = np.concatenate([[0], np.cumsum(np.linalg.norm(np.diff(points, axis=0), axis=1))])
    CubicSpline(knots, points)(shares * knots[-1])


for dim in (2, 3):
    for count in (10, 10_000, 1_000_000):
        inputs, best, start = (
            (path(count, dim), np.linspace(0, 1, 10 * count)),
            [np.inf, np.inf],
            time.perf_counter(),
        )
        while time.perf_counter() - start < 3:
            # Several turns in a row, so that neither pays for the state that the other left the heap in.
            for index, work in 4 * [(0, ours)] + 4 * [(1, scipy)]:
                before = time.perf_counter()
                work(*inputs)
                best[index] = min(best[index], (time.perf_counter() - before) * 1e9 / count)
        figures = f"{best[0]:.1f} | SciPy | {best[1]:.1f} | {best[1] / best[0]:.2f}"
        print(f"| Python: build and eval, a point | {dim} | {count} | {figures} |")
