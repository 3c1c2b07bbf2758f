"""Runs the tutorial, checks its G-code, and draws its pictures. MEQSPLINE_REFRESH=1 writes them anew."""

import os
import re
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from pictures import CURVE, INK, PATH, POINT, Picture
from test_controllers import JOBS, assert_linuxcnc_accepts, grbl_path

ROOT = Path(__file__).parent.parent
MATERIAL = "#c9dcf5"


@pytest.fixture(scope="module")
def made():
    names = {}
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(ROOT)
        for sample in re.findall(
            r"```python\n(.*?)```", Path("docs/tutorial.md").read_text("utf-8"), re.DOTALL
        ):
            exec(sample, names)
    return SimpleNamespace(**names)


def test_the_cutter_keeps_its_distance_from_the_part(made, tmp_path):
    assert_linuxcnc_accepts(
        [line for line in made.program if line[:3] in ("G0 ", "G1 ", "G2 ", "G3 ")], JOBS[0], tmp_path
    )
    cuts = "\n".join(line for line in made.program if "X" in line).replace("\nG0", "\n\nG0").split("\n\n")
    for cut, curve in zip(cuts, [made.opening, made.edge], strict=True):
        assert np.abs(curve.closest(grbl_path(cut.splitlines(), JOBS[0]))[1] - 3).max() <= 0.011


def plate():
    return Picture([-48, -33], [108, 84], 400)


def points(made):
    picture = plate()
    picture.dots(made.drawn)
    picture.dots(made.scanned, size=2)
    return picture


def methods(made):
    picture = Picture([-66, -66], [516, 88], 960)
    named = {"min-energy, the default": made.paper, "smooth": made.free, "smooth-taut": made.edge}
    for column, (name, spline) in enumerate(named.items()):
        picture.shift = np.array([194 * column, 0])
        picture.comb(spline, 170)
        picture.curves([spline])
        picture.dots(made.drawn)
        picture.label([30, -58], name)
    return picture


def terms(made):
    first, early, late, last = made.edge.knots[21:25]
    picture = Picture([-36, 58], [56, 86], 560)
    picture.curves([made.edge.trim(first - 16, last + 16)], INK, 1)
    picture.polyline(made.edge([first, last]))
    picture.curves([made.edge.trim(first, last)], width=3)
    picture.curves([made.edge.trim(early, late)], PATH, 3)
    picture.dots(made.edge([early, late]), INK, 7)
    picture.dots(made.edge([first, last]), size=9)
    for t, text, colour in [
        (first, "point", POINT),
        (early, "node", INK),
        ((early + late) / 2, "segment", PATH),
        (late, "node", INK),
        (last, "point", POINT),
    ]:
        picture.label(np.add(made.edge(t), [-1, 2]), text, colour)
    picture.label([11, 68.5], "chord")
    picture.label([11, 62], "one span, from point to point", CURVE)
    return picture


def fit(made):
    picture = Picture([-18, -12], [79, 55], 400)
    picture.dots(made.scanned, size=2.5)
    picture.curves([made.opening])
    picture.dots(made.opening.points, CURVE)
    return picture


def region(made):
    picture = plate()
    picture.curves(made.part, fill=MATERIAL)
    return picture


def offset(made):
    picture = region(made)
    picture.curves(made.paths, PATH)
    return picture


def arcs(made):
    picture = plate()
    picture.curves(made.paths, PATH)
    picture.dots(np.vstack([path.arcs(0.01, 0.001)[:, :2] for path in made.paths]), INK, 4.5)
    return picture


def bspline(made):
    picture = plate()
    picture.curves([made.outline])
    picture.polyline(made.control_points)
    picture.dots(made.control_points, INK, 4.5)
    return picture


@pytest.mark.parametrize("draw", [points, methods, terms, fit, region, offset, arcs, bspline])
def test_the_pictures_are_current(made, draw):
    file, svg = ROOT / "docs" / "tutorial" / f"{draw.__name__}.svg", draw(made).svg()
    if os.environ.get("MEQSPLINE_REFRESH"):
        file.write_text(svg)
    assert file.read_text() == svg
