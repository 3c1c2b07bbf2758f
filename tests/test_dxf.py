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
