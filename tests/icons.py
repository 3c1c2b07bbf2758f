"""Real outlines to test on: the icons of npm's simple-icons (CC0), which `npm ci` installs.

MEQSPLINE_ICONS names another folder of SVG files. Each icon keeps the rounding of its file.
"""

import os
import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from fontTools.pens.basePen import BasePen
from fontTools.svgLib.path import parse_path

SIZE = 100
DEFAULT_FOLDER = Path(__file__).parent.parent / "node_modules" / "simple-icons" / "icons"


class Cubics(BasePen):
    """Collects contours of cubics. As in a filled SVG path, each is closed."""

    def __init__(self):
        super().__init__()
        self.contours = []

    def _moveTo(self, point):
        self.contours.append([])

    def _lineTo(self, point):
        start, end = np.array(self._getCurrentPoint()), np.array(point)
        self._curveToOne((2 * start + end) / 3, (start + 2 * end) / 3, end)

    def _curveToOne(self, *points):
        self.contours[-1].append([self._getCurrentPoint(), *points])

    def _closePath(self):
        if self.contours[-1] and tuple(self._getCurrentPoint()) != tuple(self.contours[-1][0][0]):
            self._lineTo(self.contours[-1][0][0])

    _endPath = _closePath


def outlines(step: int = 1) -> Iterator[tuple[str, list[np.ndarray]]]:
    """The name and the contours of every step-th icon, 100 across. A contour has the shape (n, 4, 2)."""
    files = sorted(Path(os.environ.get("MEQSPLINE_ICONS", DEFAULT_FOLDER)).rglob("*.svg"))
    assert files, "there are no icons; run npm ci"
    for file in files[::step]:
        text, pen = file.read_text(), Cubics()
        for path in re.findall(r'\sd="([^"]*)"', text):
            parse_path(path, pen)
        width = float(re.search(r'viewBox="\S+ \S+ (\S+)', text)[1])
        contours = [np.array(contour) * (SIZE / width) for contour in pen.contours if contour]
        if contours := [contour for contour in contours if np.ptp(contour, axis=(0, 1)).any()]:
            yield file.stem, contours
