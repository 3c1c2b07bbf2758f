"""The example that turns a DXF part into G-code. Needs `rs274` on the PATH, and the Python package."""

import runpy
import subprocess
import sys
from pathlib import Path

import ezdxf
import numpy as np
import pytest
import shapely
import shapely.affinity
from test_controllers import JOBS, assert_linuxcnc_accepts, grbl_path

EXAMPLE = Path(__file__).parent.parent / "examples" / "dxf_to_gcode.py"
JOB = JOBS[0]


def run(folder, gap, *arguments):
    """On a plate of loose and doubled edges, with a mirrored round end, a hole in a block, and an ellipse."""
    drawing = ezdxf.new(units=ezdxf.units.MM)
    space = drawing.modelspace()
    space.add_line((0, 0), (80, 0))
    space.add_line((80, 0), (0, 0))
    space.add_lwpolyline([(0, gap), (0, 40), (80, 40)])
    space.add_arc((-80, 20), 20, 90, 270, dxfattribs={"extrusion": (0, 0, -1)})
    drawing.blocks.new("hole").add_circle((0, 0), 4)
    space.add_blockref("hole", (80, 20), dxfattribs={"xscale": 2, "yscale": 2})
    space.add_ellipse((30, 20), (15, 0), 0.6)
    space.add_text("not to be cut")
    drawing.saveas(folder / "part.dxf")
    command = [sys.executable, EXAMPLE, folder / "part.dxf", *arguments]
    return subprocess.run(command, capture_output=True, text=True, timeout=60)


@pytest.mark.parametrize("climb", [False, True])
def test_a_part_is_cut_at_the_tools_radius(tmp_path, climb):
    lines = run(tmp_path, 0.003, "6", *["--climb"] * climb).stdout.splitlines()
    assert_linuxcnc_accepts(
        [line for line in lines if line[:3] in ("G0 ", "G1 ", "G2 ", "G3 ")], JOB, tmp_path
    )
    passes = [[line for line in text.splitlines() if "X" in line] for text in "\n".join(lines).split("G0 Z5")]
    *holes, outline = (moves for moves in passes if moves)
    assert len(outline) - 1 == 6 and min(map(len, holes)) - 1 == 2

    disc = shapely.Point(0, 0).buffer(1, 256)
    end, hole, oval = (
        shapely.affinity.affine_transform(disc, [width, 0, 0, height, x, 20])
        for width, height, x in [(20, 20, 80), (8, 8, 80), (15, 9, 30)]
    )
    part = shapely.box(0, 0, 80, 40).union(end).difference(hole).difference(oval)
    for moves in [*holes, outline]:
        path = grbl_path(moves, JOB)
        assert np.abs(shapely.distance(part, shapely.points(path)) - 3).max() <= 0.011
        assert shapely.LinearRing(path).is_ccw == ((moves is outline) != climb)


def test_an_outline_that_stays_open_is_named_by_its_place(tmp_path):
    result = run(tmp_path, 0.5, "6")
    assert result.returncode == 1 and not result.stdout
    assert "(0, 0)" in result.stderr and "(0, 0.5)" in result.stderr


def test_polylines_come_in_as_they_are_drawn(tmp_path):
    """A bulge of noise is a line. Neither the frame of a smoothed polyline nor a stray dot is cut."""
    drawing = ezdxf.new(units=ezdxf.units.MM)
    space = drawing.modelspace()
    mirrored = {"extrusion": (0, 0, -1)}
    space.add_lwpolyline(
        [(0, 0, 1e-12), (-90, 0, -1), (-90, 50, 0), (0, 50, 0)], "xyb", close=True, dxfattribs=mirrored
    )
    smoothed = space.add_polyline2d([], close=True)
    smoothed.append_vertices([(5, 5), (45, 5), (25, 45)], dxfattribs={"flags": 16})
    smoothed.append_vertices([(15, 10), (35, 10), (25, 30)], dxfattribs={"flags": 8})
    space.add_line((60, 20), (60.001, 20))
    drawing.saveas(tmp_path / "part.dxf")
    part = runpy.run_path(EXAMPLE)["read_part"](tmp_path / "part.dxf")
    assert [abs(outline.area()) for outline in part] == pytest.approx([4500 + np.pi * 625 / 2, 200], rel=1e-5)


def test_a_tool_that_does_not_fit_is_no_secret(tmp_path):
    assert "3 outlines give 2 paths" in run(tmp_path, 0, "17").stderr
    assert run(tmp_path, 0, "-6").returncode == 1
