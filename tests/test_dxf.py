"""The tool's DXF, read by ezdxf. Needs `meqspline` on the PATH, and the Python package."""

import subprocess
from pathlib import Path

import ezdxf
import numpy as np
import pytest
from meqspline import Corner, Spline

EXAMPLES = Path(__file__).parents[1] / "examples"


@pytest.mark.parametrize("name", ["outline.csv", "helix.csv"])
@pytest.mark.parametrize("size", [1e-9, 1, 1e9])
@pytest.mark.parametrize(
    ("flags", "options"),
    [
        ([], {}),
        (
            ["--closed", "--method=fair", "--corners=3"],
            {"closed": True, "method": "fair", "constraints": {2: Corner()}},
        ),
    ],
)
def test_ezdxf_finds_our_curve(tmp_path, name, size, flags, options):
    points = size * np.loadtxt(EXAMPLES / name, delimiter=",", skiprows=1)
    source, drawing = tmp_path / "Flügel\n0\nEOF.txt", tmp_path / "curve.dxf"
    np.savetxt(source, points)
    subprocess.run(["meqspline", source, "-o", drawing, *flags], check=True)

    document = ezdxf.readfile(drawing)
    audit = document.audit()
    assert not audit.has_errors and not audit.has_fixes
    (entity,) = document.modelspace()
    assert entity.dxftype() == "SPLINE" and len(entity.fit_points) == 0

    ours, theirs = Spline(points, **options), entity.construction_tool()
    shares = np.linspace(0, 1, 200)
    found = np.array([theirs.point(share * theirs.max_t).xyz for share in shares])
    assert np.abs(found[:, : points.shape[1]] - ours(shares * ours.domain[1])).max() < 1e-9 * size


def drawn(tmp_path, *flags):
    drawing = tmp_path / "part.dxf"
    subprocess.run(["meqspline", EXAMPLES / "outline.csv", "--closed", "-o", drawing, *flags], check=True)
    document = ezdxf.readfile(drawing)
    audit = document.audit()
    assert not audit.has_errors and not audit.has_fixes
    return document


def outline(**options):
    return Spline(np.loadtxt(EXAMPLES / "outline.csv", delimiter=",", skiprows=1), closed=True, **options)


def test_ezdxf_finds_the_arcs_of_an_offset_in_view(tmp_path):
    document = drawn(tmp_path, "--offset=-3", "--dxf=arcs", "--tolerance=0.001", "--units=mm")
    (polyline,) = document.modelspace()
    assert polyline.dxftype() == "LWPOLYLINE" and polyline.closed and document.units == ezdxf.units.MM
    moves = [
        move.flattening(1e-5) if move.dxftype() == "ARC" else [move.dxf.start, move.dxf.end]
        for move in polyline.virtual_entities()
    ]
    points = np.array([point.xyz[:2] for move in moves for point in move])
    assert np.abs(outline().closest(points)[1] - 3).max() <= 0.001
    (view,) = document.viewports.get("*Active")
    assert np.abs(points - view.dxf.center.xyz[:2]).max() < view.dxf.height / 2 < np.ptp(points, axis=0).max()


def test_pieces_have_no_triple_knots(tmp_path):
    pieces = list(drawn(tmp_path, "--method=round", "--corners=1,6", "--dxf=pieces").modelspace())
    ours = outline(method="round", constraints={0: Corner(), 5: Corner()})
    assert len(pieces) == 2
    for piece in pieces:
        assert np.unique(list(piece.knots)[4:-4], return_counts=True)[1].max() == 2
        points = [point.xyz[:2] for point in piece.construction_tool().approximate(100)]
        assert ours.closest(points)[1].max() < 1e-9
