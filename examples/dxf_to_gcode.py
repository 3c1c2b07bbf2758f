"""Prints the G-code that cuts out a DXF part: python dxf_to_gcode.py PART.dxf TOOL_DIAMETER [--climb]

All lengths are in millimetres, and so is a drawing that names no unit.
"""

import math
import sys
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any

import ezdxf
import numpy as np
from meqspline import Spline, join_curves, offset_region

GAP = 0.01  # Ends that are this near belong together.
FINE = 0.0005  # For the curves that come in, and again for their offset.
COARSE = 0.01  # For the printed moves.
SPLINE_FRAME = 16  # The flag of a vertex that only steers a smoothed polyline.


def curves_of(entities: Iterable[Any], tolerance: float) -> Iterator[Spline]:
    """The drawing as seen from above, without its text and dimensions."""
    for entity in entities:
        kind, dxf = entity.dxftype(), entity.dxf
        if kind == "INSERT":
            for block in entity.multi_insert() if entity.mcount > 1 else [entity]:
                yield from curves_of(block.virtual_entities(), tolerance)
        elif kind in ("LWPOLYLINE", "POLYLINE"):
            yield from curve_of_rows(rows_of(entity), tolerance, entity.is_closed)
        elif kind == "LINE":
            yield from curve_of_rows([[*dxf.start.vec2, 0], [*dxf.end.vec2, 0]], tolerance)
        elif kind in ("ARC", "CIRCLE"):
            start, end = (dxf.start_angle, dxf.end_angle) if kind == "ARC" else (0, 360)
            sweep = ezdxf.math.arc_angle_span_deg(start, end)
            # It goes in as two halves, as one row cannot make a full circle.
            bulge = handedness(entity) * math.tan(math.radians(sweep) / 8)
            points = entity.vertices([start, start + sweep / 2, start + sweep])
            yield from curve_of_rows([[*point.vec2, bulge] for point in points], tolerance)
        elif kind in ("SPLINE", "ELLIPSE"):
            nurbs = entity.construction_tool()
            nurbs = nurbs if kind == "SPLINE" else ezdxf.math.rational_bspline_from_ellipse(nurbs)
            controls = np.array(nurbs.control_points)[:, :2]
            if np.ptp(controls, axis=0).max() > tolerance:
                yield Spline.from_bspline(nurbs.knots(), controls, nurbs.degree, nurbs.weights(), tolerance)


def curve_of_rows(rows: list[list[float]], tolerance: float, closed: bool = False) -> list[Spline]:
    """None for an entity that is only a point."""
    is_point = all(math.dist(row[:2], rows[0][:2]) <= tolerance for row in rows)
    return [] if is_point else [Spline.from_arcs(rows, tolerance, closed)]


def rows_of(polyline: Any) -> list[list[float]]:
    sign = handedness(polyline)
    if polyline.dxftype() == "LWPOLYLINE":
        corners = zip(polyline.vertices_in_wcs(), polyline.get_points("b"), strict=True)
        return [[*point.vec2, sign * bulge] for point, (bulge,) in corners]
    vertices = zip(polyline.points_in_wcs(), (vertex.dxf for vertex in polyline.vertices), strict=True)
    return [[*point.vec2, sign * dxf.bulge] for point, dxf in vertices if not dxf.flags & SPLINE_FRAME]


def handedness(entity: Any) -> int:
    """The arcs of a mirrored entity turn the other way, which gives -1."""
    normal = entity.dxf.extrusion.normalize()
    if normal.vec2.magnitude > 1e-6:
        raise ValueError(f"{entity} is tilted out of the plane")
    return 1 if normal.z > 0 else -1


def read_part(file: str) -> list[Spline]:
    """The closed outlines of a drawing."""
    drawing = ezdxf.readfile(file)
    scale = ezdxf.units.conversion_factor(drawing.units, ezdxf.units.MM) if drawing.units else 1
    loose = [curve.transformed(scale * np.eye(2)) for curve in curves_of(drawing.modelspace(), FINE / scale)]
    outlines = [chain for chain in join_curves(loose, GAP) if chain.length() > GAP]
    for outline in outlines:
        if not outline.is_closed:
            start, end = (f"({x:g}, {y:g})" for x, y in outline(outline.domain) / scale)
            raise ValueError(f"an outline is open, or meets two others, at {start} and at {end}")
    if not outlines:
        raise ValueError("the drawing has no outline")
    return outlines


def program(part: list[Spline], diameter: float, climb: bool = False) -> Iterator[str]:
    if not diameter > 0:
        raise ValueError("give the tool a diameter greater than 0")
    paths = offset_region(part, diameter / 2, FINE, fill="evenodd")
    if len(paths) < len(part):
        print(f"warning: {len(part)} outlines give {len(paths)} paths; try a smaller tool", file=sys.stderr)
    yield "G21 G17 G90 F600\nG0 Z5\nM3 S12000"
    # Holes follow their outline, so going backward cuts them while the part is still held.
    for path in reversed(paths):
        # A path has the material on its left, which under M3 is conventional milling.
        rows = (path.reversed() if climb else path).arcs(COARSE, resolution=0.0001)
        yield f"G0 X{rows[0, 0]:.4f} Y{rows[0, 1]:.4f}\nG1 Z-1"
        for (x, y, bulge), (to_x, to_y, _) in pairwise(rows):
            if bulge == 0:
                yield f"G1 X{to_x:.4f} Y{to_y:.4f}"
            else:
                dx, dy, k = to_x - x, to_y - y, (1 / bulge - bulge) / 4
                i, j = dx / 2 - k * dy, dy / 2 + k * dx
                yield f"G{3 if bulge > 0 else 2} X{to_x:.4f} Y{to_y:.4f} I{i:.4f} J{j:.4f}"
        yield "G0 Z5"
    yield "M5\nM2"


if __name__ == "__main__":
    if len(sys.argv) < 3 or sys.argv[3:] not in ([], ["--climb"]):
        sys.exit(__doc__)
    try:
        print("\n".join(program(read_part(sys.argv[1]), float(sys.argv[2]), climb=len(sys.argv) > 3)))
    except (OSError, TypeError, ValueError, ezdxf.DXFError) as error:
        sys.exit(f"{sys.argv[1]}: {error}")
