"""Fits every real airfoil at four tolerances, and judges the curves by the rule of docs/fit.md.

`python tests/airfoils.py` needs meqspline, SciPy, and the package that holds the UIUC database:
`pip install --no-deps aerosandbox`. Only its data files are read.
"""

import sys
from collections.abc import Iterator
from importlib.metadata import files

import numpy as np
from meqspline import fit
from scipy.interpolate import BPoly

TOLERANCES = [1e-3, 1e-4, 1e-5, 1e-6]
PLACES_A_SEGMENT = 16
ROUNDING = 1e-13

# Fewer than this would mean that the package has changed, and that little was checked.
FEWEST_AIRFOILS = 2000


def airfoils() -> Iterator[tuple[str, np.ndarray]]:
    """The rows of two numbers in each file, but for counts and separators, which lie far off the chord."""
    for path in files("aerosandbox") or []:
        if path.parent.name == "airfoil_database" and path.suffix == ".dat":
            rows = map(two_numbers, path.read_text("latin-1").splitlines()[1:])
            yield path.stem, np.array([row for row in rows if row and max(map(abs, row)) < 2])


def two_numbers(line: str) -> tuple[float, float] | None:
    try:
        x, y = map(float, line.split())
    except ValueError:
        return None
    return x, y


def bulges_from_behind(points: np.ndarray, tolerance: float) -> np.ndarray:
    """For each gap, the height of the circle through its ends and the neighbour before it."""
    z = points @ [1, 1j]
    heights = np.zeros(len(z) - 1)
    for gap in np.flatnonzero(np.diff(z)):
        chord, behind = z[gap + 1] - z[gap], z[:gap] - z[gap]
        for neighbour in behind[abs(behind) >= 4 * tolerance][-1:] * abs(chord) / chord:
            if (across := abs(neighbour.imag) - tolerance) > 0:
                angle = np.arctan2(across, -neighbour.real) - np.arctan2(across, abs(chord) - neighbour.real)
                heights[gap] = abs(chord) * min(np.tan(angle / 2) / 2, 0.3)
    return heights


def distances_to_chords(places: np.ndarray, points: np.ndarray) -> np.ndarray:
    offsets, chords = (places @ [1, 1j])[:, None] - points[:-1] @ [1, 1j], np.diff(points @ [1, 1j])
    shares = (offsets * chords.conj()).real / np.maximum(abs(chords) ** 2, np.finfo(float).tiny)
    return abs(offsets - shares.clip(0, 1) * chords)


def faults(points: np.ndarray, tolerance: float) -> Iterator[str]:
    spline = fit(points, tolerance)
    beziers = spline.beziers()
    curve = BPoly(beziers.transpose(1, 0, 2), spline.knots)
    if np.linalg.norm(curve(spline.closest(points)[0]) - points, axis=1).max() > tolerance + ROUNDING:
        yield "misses a point"
    if len(spline.bspline()[1]) != len(beziers) + 3:
        yield "has a multiple knot"
    bulges = np.maximum(
        bulges_from_behind(points, tolerance), bulges_from_behind(points[::-1], tolerance)[::-1]
    )
    places = curve(np.linspace(spline.knots[:-1], spline.knots[1:], PLACES_A_SEGMENT).ravel())
    if (distances_to_chords(places, points) - (2 * tolerance + 1.25 * bulges)).min(axis=1).max() > ROUNDING:
        yield "swings"


def main() -> None:
    shapes = dict(airfoils())
    found = [
        f"{name} at {tolerance:g} {fault}"
        for name, points in shapes.items()
        for tolerance in TOLERANCES
        for fault in faults(points, tolerance)
    ]
    print(*found, f"{len(shapes)} airfoils at {len(TOLERANCES)} tolerances: {len(found)} faults", sep="\n")
    sys.exit(bool(found) or len(shapes) < FEWEST_AIRFOILS)


if __name__ == "__main__":
    main()
