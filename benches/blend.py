"""Blends beside the three clothoids of `SolveG2`, from PyPI's pyclothoids: python benches/blend.py.

Times are those of the processor, and include the call from Python.
"""

import time

import numpy as np
from meqspline import Spline, blend
from pyclothoids import SolveG2

PAIRS = 1000
REPEATS = 5
SAMPLES = 2000


def leaving(point, heading, curvature):
    """A short parabola that leaves a point with this heading and curvature."""
    along, left = np.array([[np.cos(heading), np.sin(heading)], [-np.sin(heading), np.cos(heading)]])
    controls = np.outer([0, 0.1, 0.2, 0.3], along) + np.outer([0, 0, 0.015, 0.045], curvature * left)
    return Spline.from_beziers([point + controls])


def timed(call, *arguments):
    """The result, and the least time in microseconds."""
    best = float("inf")
    for _ in range(REPEATS):
        start = time.process_time()
        result = call(*arguments)
        best = min(best, 1e6 * (time.process_time() - start))
    return result, best


def measures(lengths, curvatures):
    """The score, the variation and the peak of a curvature that is linear over each of these lengths."""
    start, end, whole = curvatures[:-1], curvatures[1:], lengths.sum()
    bending = lengths @ (start**2 + start * end + end**2) / 3
    return whole * bending, whole**3 * ((end - start) ** 2 / lengths).sum(), abs(curvatures).max()


def race(heading0, curvature0, heading1, curvature1):
    a, b = leaving([0, 0], heading0 + np.pi, -curvature0).reversed(), leaving([1, 0], heading1, curvature1)
    curve, our_time = timed(blend, a, b)
    clothoids, their_time = timed(SolveG2, 0, 0, heading0, curvature0, 1, 0, heading1, curvature1)
    t = np.linspace(*curve.domain, SAMPLES)
    ours = measures(np.linalg.norm(np.diff(curve(t), axis=0), axis=1), curve.curvature(t))
    lengths, curvatures = [it.length for it in clothoids], [curvature0, *(it.KappaEnd for it in clothoids)]
    return *np.divide(ours, measures(np.array(lengths), np.array(curvatures))), our_time, their_time


def main():
    rows = np.array([race(*ends) for ends in np.random.default_rng(1).uniform(-2, 2, (PAIRS, 4))])
    ratios, (ours, theirs) = rows[:, :3], np.median(rows[:, 3:], axis=0)
    print("| Ours over theirs | Score | Variation | Peak curvature |\n|---|--:|--:|--:|")
    for name, cells in [
        ("Geometric mean", np.exp(np.log(ratios).mean(axis=0))),
        ("Worst", ratios.max(axis=0)),
    ]:
        print(f"| {name} |", *(f"{cell:.2f} |" for cell in cells))
    print(f"\nThe median time is {ours:.0f} µs, and theirs {theirs:.0f} µs.")


if __name__ == "__main__":
    main()
