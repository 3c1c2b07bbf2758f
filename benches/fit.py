"""Fits beside SciPy's splprep: `python benches/fit.py [FOLDER]`, with a folder of closed x,y outlines.

splprep takes a smoothing factor, which is searched for the fewest spans within the same largest distance.
Only one of its calls is timed.
"""

import sys
import time
import warnings
from collections.abc import Callable
from pathlib import Path

import numpy as np
from meqspline import Spline, fit
from scipy.interpolate import splev, splprep
from scipy.spatial import KDTree

Case = tuple[np.ndarray, float]


def seconds(work: Callable[[], object]) -> float:
    def once() -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return min(once() for _ in range(3))


def scipy_fit(points: np.ndarray, smoothing: float) -> tuple:
    return splprep(np.r_[points, points[:1]].T.copy(), s=smoothing, per=1, quiet=1)[0]


def best_smoothing(points: np.ndarray, tolerance: float) -> float:
    low, high = np.log([1e-4 * tolerance**2, len(points) * tolerance**2])
    for _ in range(12):
        middle = (low + high) / 2
        spline = scipy_fit(points, np.exp(middle))
        dense = np.linspace(0, 1, 20_000)
        near = dense[KDTree(np.transpose(splev(dense, spline))).query(points)[1]]
        around = np.array(splev((near[:, None] + np.linspace(-1, 1, 41) / 20_000) % 1, spline))
        miss = np.linalg.norm(around - points.T[..., None], axis=0).min(axis=1).max()
        low, high = (middle, high) if miss <= tolerance else (low, middle)
    return float(np.exp(low))


def compare(name: str, cases: list[Case]) -> None:
    ratios, times = [], np.zeros(2)
    for points, tolerance in cases:
        smoothing = best_smoothing(points, tolerance)
        ratios.append(
            len(fit(points, tolerance, True).beziers()) / (len(scipy_fit(points, smoothing)[0]) - 7)
        )
        calls = [lambda p=points, t=tolerance: fit(p, t, True), lambda p=points, s=smoothing: scipy_fit(p, s)]
        times += list(map(seconds, calls))
    ours, theirs = times * 1e6 / sum(len(points) for points, _ in cases)
    spans = f"{np.exp(np.log(ratios).mean()):.2f} | {max(ratios):.2f}"
    print(f"| {name} | {len(cases)} | {spans} | {ours:.1f} | {theirs:.1f} | {theirs / ours:.1f} |")


def fairness(loops: list[np.ndarray]) -> None:
    """Beside the curves that must meet the points."""
    scores, peaks = [], []
    for loop in loops:
        smooth, taut = (Spline(loop, method=name, closed=True).energy() for name in ("smooth", "smooth_taut"))
        for share in (1e-2, 1e-3, 1e-4, 1e-5):
            energy = fit(loop, share * np.ptp(loop, axis=0).max(), True).energy()
            scores.append(energy.score / taut.score)
            peaks.append(energy.max_curvature / max(smooth.max_curvature, taut.max_curvature))
    print(
        f"{len(scores)} fits score {np.exp(np.log(scores).mean()):.2f} of smooth-taut. "
        f"{sum(peak > 2 for peak in peaks)} bend hard, and the hardest {max(peaks):.1f} times."
    )


def noisy_outline(random: np.random.Generator) -> Case:
    angles = np.sort(random.uniform(0, 2 * np.pi, random.integers(8, 17)))
    sketch = np.c_[np.cos(angles), np.sin(angles)] * random.uniform(40, 100, (len(angles), 1))
    points = Spline(sketch, method="smooth", closed=True).divide(1201)[0][:-1]
    return points + random.normal(0, 0.1, points.shape), 0.4


def pixel_circle() -> None:
    points = np.loadtxt(
        Path(__file__).parents[1] / "tests/data/shapes/pixel_circle.csv", delimiter=",", skiprows=1
    )
    ours, theirs, shares = (
        fit(points, 0.8, True),
        scipy_fit(points, best_smoothing(points, 0.8)),
        np.linspace(0, 1, 2000),
    )
    (dx, dy), (ddx, ddy) = splev(shares, theirs, 1), splev(shares, theirs, 2)
    for name, spans, curvature in [
        ("ours", len(ours.beziers()), ours.curvature(shares * ours.domain[1])),
        ("splprep", len(theirs[0]) - 7, (dx * ddy - dy * ddx) / np.hypot(dx, dy) ** 3),
    ]:
        errors = 50 * np.abs(curvature) - 1
        spread = f"{errors.min():+.0%} to {errors.max():+.0%}"
        print(f"The pixel circle, {name}: {spans} spans, curvature off by {spread}")


warnings.simplefilter("ignore")
pixel_circle()
print("| Points | Sets | Spans, over splprep's | Worst | Ours, µs a point | Theirs | Ratio |")
generator = np.random.default_rng(15)
compare("Noisy outlines", [noisy_outline(generator) for _ in range(20)])
for folder in sys.argv[1:]:
    loops = [np.loadtxt(path, delimiter=",", skiprows=1) for path in sorted(Path(folder).glob("*.csv"))]
    loops = [loop[(loop != np.roll(loop, 1, axis=0)).any(axis=1)] for loop in loops]
    for share in (0.005, 0.001):
        compare(
            f"The folder, at {share} of the size",
            [(loop, share * np.ptp(loop, axis=0).max()) for loop in loops],
        )
    fairness(loops)
