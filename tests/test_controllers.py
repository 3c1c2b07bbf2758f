"""Arcs as G-code, printed without any guard, and read by LinuxCNC's interpreter and by grbl's rules.

Needs `rs274` on the PATH, and the Python package.
"""

import re
import subprocess
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import pytest
import shapely
from icons import outlines
from meqspline import Spline


class Job(NamedTuple):
    unit_code: str
    millimetres: float
    digits: int
    tolerance: float

    @property
    def resolution(self):
        return 1 / 10**self.digits


JOBS = [Job("G21", 1, 3, 0.01), Job("G21", 1, 3, 0.004), Job("G21", 1, 4, 0.002), Job("G20", 25.4, 4, 0.0005)]


def printed(rows, digits):
    """The plainest program that a user could write."""
    lines = [f"G0 X{rows[0, 0]:.{digits}f} Y{rows[0, 1]:.{digits}f}"]
    for (x, y, bulge), (to_x, to_y, _) in pairwise(rows):
        end, dx, dy = f"X{to_x:.{digits}f} Y{to_y:.{digits}f}", to_x - x, to_y - y
        if bulge == 0:
            lines.append(f"G1 {end}")
        else:
            k = (1 / bulge - bulge) / 4
            centre = f"I{dx / 2 - k * dy:.{digits}f} J{dy / 2 + k * dx:.{digits}f}"
            lines.append(f"G{3 if bulge > 0 else 2} {end} {centre}")
    return lines


def grbl_path(lines, job):
    """The polyline that grbl 1.1 would cut, in the job's unit. It works in mm and single precision."""
    single, points = np.float32, []
    for line in lines:
        code, *words = line.split()
        numbers = np.array([word[1:] for word in words], dtype=single) * single(job.millimetres)
        if code in ("G2", "G3"):
            points.extend(grbl_arc(line, points[-1], numbers[:2], numbers[2:], job))
        points.append(numbers[:2])
    return np.array(points, dtype=float) / job.millimetres


def grbl_arc(line, start, end, to_centre, job):
    centre = start + to_centre
    first, last = -to_centre, end - centre
    radius = np.hypot(*first)
    mismatch = abs(np.hypot(*last) - radius)
    assert mismatch <= 0.005 or mismatch <= min(0.5, 0.001 * radius), f"error 33 at {line}"
    sign = 1 if line.startswith("G3") else -1
    angle = sign * np.arctan2(first[0] * last[1] - first[1] * last[0], first @ last)
    if angle <= 5e-7:
        angle += np.float32(2 * np.pi)
    assert angle < 3.3, f"a full circle at {line}"
    # Its chords are as fine as its user sets them. These stray by a 200th of the tolerance.
    count = int(angle * np.sqrt(25 * radius / (job.tolerance * job.millimetres))) + 1
    turns = np.linspace(0, sign * angle, count + 1, dtype=np.float32)[1:, None]
    return centre + first * np.cos(turns) + np.array([-first[1], first[0]]) * np.sin(turns)


def assert_linuxcnc_accepts(lines, job, folder):
    program = folder / "part.ngc"
    program.write_text("\n".join([f"{job.unit_code} G17 G90 F600", *lines, "M2", ""]))
    # It wants a table of tools, which may be empty, and leaves a copy of it in the home folder.
    command = ["env", f"HOME={folder}", "rs274", "-t", "/dev/null", "-g", program]
    run = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=60)
    assert run.returncode == 0, run.stderr
    assert len(re.findall("(?:ARC|STRAIGHT)_(?:FEED|TRAVERSE)", run.stdout)) == len(lines)


def assert_within(spline, path, tolerance):
    """Both ways. The polyline of an arc is itself a little off."""
    assert spline.closest(np.vstack([path, (path[1:] + path[:-1]) / 2]))[1].max() <= 1.005 * tolerance
    chords = shapely.STRtree(shapely.linestrings(np.stack([path[:-1], path[1:]], axis=1)))
    points = shapely.points(spline.flatten(tolerance / 20))
    assert chords.query_nearest(points, return_distance=True)[1].max() <= 1.005 * tolerance


def assert_cut_well(splines, job, folder):
    """Returns the rows of each."""
    all_rows, program = [], []
    for spline in splines:
        rows = spline.arcs(job.tolerance, resolution=job.resolution)
        lines = printed(rows, job.digits)
        assert_within(spline, grbl_path(lines, job), job.tolerance)
        all_rows.append(rows)
        program += lines
    assert_linuxcnc_accepts(program, job, folder)
    return all_rows


@pytest.mark.parametrize("job", JOBS)
@pytest.mark.parametrize("length", [60, 600, 2400])
def test_an_edge_with_rounded_points_is_one_line(tmp_path, job, length):
    random, edges = np.random.default_rng(length), []
    for angle in random.uniform(0, 2 * np.pi, 30):
        steps = np.linspace(0, length / job.millimetres, random.integers(3, 12))
        points = np.outer(steps, [np.cos(angle), np.sin(angle)]).round(job.digits)
        edges.append(Spline(points, method="smooth"))
    for rows in assert_cut_well(edges, job, tmp_path):
        assert rows[:, 2].tolist() == [0, 0]


@pytest.mark.parametrize("job", JOBS)
def test_icons_and_their_offsets_are_cut_within_the_tolerance(tmp_path, job):
    splines = []
    for _, contours in outlines(100):
        for beziers in contours:
            contour = Spline.from_beziers(beziers / job.millimetres)
            splines.append(contour)
            for distance in [-3, 0.5]:
                splines += contour.offset(distance / job.millimetres, job.tolerance / 8)
    assert len(assert_cut_well(splines, job, tmp_path)) > 100


def test_both_judges_refuse_what_a_machine_would(tmp_path):
    with pytest.raises(AssertionError, match="error 33"):
        grbl_path(["G0 X0 Y0", "G2 X2.02 Y0 I1 J0"], JOBS[0])
    with pytest.raises(AssertionError, match="full circle"):
        grbl_path(["G0 X0 Y0", "G2 X0 Y0 I3 J0"], JOBS[0])
    with pytest.raises(AssertionError, match="Zero-radius"):
        assert_linuxcnc_accepts(["G0 X0 Y0", "G2 X0.002 Y0 I0.001 J0"], JOBS[0], tmp_path)
