"""Routes around race tracks beside `opt_min_curv`: python benches/route.py TRACKS [RACE_LINES].

The folders are `tracks` and `racelines` of TUMFTM/racetrack-database. The peer is in PyPI's
trajectory-planning-helpers, and needs quadprog. Times are those of the processor, on one thread.
"""

import os

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import sys
import time
from pathlib import Path

import numpy as np
from meqspline import Spline, route
from trajectory_planning_helpers.calc_splines import calc_splines
from trajectory_planning_helpers.opt_min_curv import opt_min_curv

FROM_EDGE = 0.75
MIN_RADIUS = 8


def timed(repeats, call, *arguments, **options):
    """The result, and the least time in milliseconds."""
    best = float("inf")
    for _ in range(repeats):
        start = time.process_time()
        result = call(*arguments, **options)
        best = min(best, 1e3 * (time.process_time() - start))
    return result, best


def score(points):
    return Spline(points, method="smooth", closed=True).energy().score


def race(path, race_lines):
    track = np.loadtxt(path, delimiter=",")
    points, right, left = track[:, :2], track[:, 2], track[:, 3]
    _, _, matrix, to_right = calc_splines(np.vstack([points, points[0]]))
    middle, clearance = points + to_right * (right - left)[:, None] / 2, (right + left) / 2 - FROM_EDGE
    curve, ours = timed(5, route, middle, clearance, min_radius=MIN_RADIUS, closed=True)
    _, theirs = timed(1, opt_min_curv, track, to_right, matrix, 1 / MIN_RADIUS, 2 * FROM_EDGE)
    published = race_lines and score(np.loadtxt(race_lines / path.name, delimiter=","))
    share = f"{curve.energy().score / published:.3f}" if published else ""
    cells = [path.stem, len(points), curve.segment_count, share, f"{ours:.1f}", f"{theirs:.0f}"]
    print("|", *(f"{cell} |" for cell in cells), f"{theirs / ours:.0f} |", flush=True)


def grid_path(cells):
    """Runs of 5 to 15 cells, each at 45° to the one before."""
    random = np.random.default_rng(1)
    turns = np.cumsum(random.choice([-1, 1], cells))
    headings = np.repeat(turns, random.integers(5, 16, cells))[:cells] * np.pi / 4
    return np.cumsum(np.round([np.cos(headings), np.sin(headings)]).T, axis=0)


def main(tracks, race_lines=None):
    print("| Track | Points | Segments | Score, of the race line's | Ours, ms | Theirs, ms | Ratio |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for path in sorted(tracks.glob("*.csv")):
        race(path, race_lines)
    for cells, repeats in [(200, 20), (100_000, 1)]:
        curve, ours = timed(repeats, route, grid_path(cells), 2, min_radius=5)
        print(f"| A grid path | {cells} | {curve.segment_count} | | {ours:.1f} | | |")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
