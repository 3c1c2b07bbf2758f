import copy
import importlib.metadata
import re
from pathlib import Path

import meqspline
import numpy as np
import pytest
from meqspline import Corner, Direction, Spline, Tangent
from numpy.testing import assert_allclose, assert_array_equal
from scipy.integrate import quad
from scipy.interpolate import BSpline, CubicHermiteSpline, CubicSpline

SET_1 = [[0, 0], [1, 3], [2, 1], [3, 2]]
METHODS = [
    "min_energy",
    "catmull_rom",
    "cardinal",
    "kochanek_bartels",
    "round",
    "fair",
    "smooth",
    "taut",
    "smooth_taut",
]


def walk(count, dim):
    random = np.random.default_rng(1)
    return np.cumsum(random.normal(size=(count, dim)) * 10 ** random.uniform(-2, 0, (count, 1)), axis=0)


def test_reproduces_the_first_row_of_table_1():
    leaving, arriving = meqspline.tangents(SET_1, knots="uniform")
    middle = meqspline.Hermite(SET_1[1], SET_1[2], leaving[1], arriving[2])
    assert middle.energy()[:3] == pytest.approx((6.83417802548, 464.695512535, 8.87389758043), rel=1e-10)
    spline = Spline(SET_1, knots="uniform")
    assert_array_equal(middle.bezier(), spline.beziers()[1])
    assert_array_equal(middle([0.25, 0.5], 1), spline([1.25, 1.5], 1))
    assert middle.curvature(0.5) == spline.curvature(1.5)


def test_reproduces_the_worked_example():
    arch = meqspline.Parabola([[0, 0], [0.5, 1], [1, 0]])
    assert (arch.root, list(arch(0.5, 1)), arch.curvature(0.5)) == (0.5, [1, 0], -8)
    assert arch.coefficients().tolist() == [[0, -4], [1, 4], [0, 0]]
    assert arch.energy().energy == pytest.approx(3 * np.pi)


@pytest.mark.parametrize("dim", [2, 3])
@pytest.mark.parametrize("nu", range(4))
def test_is_scipys_hermite_spline(dim, nu):
    points = walk(30, dim)
    spline = Spline(points)
    peer = CubicHermiteSpline(spline.params, points, meqspline.tangents(points)[0])
    t = np.random.default_rng(2).uniform(*spline.domain, (20, 10))
    assert_allclose(spline(t, nu), peer(t, nu), rtol=1e-9, atol=1e-9)
    assert spline(1.0, nu).shape == (dim,) and spline([]).shape == (0, dim)


@pytest.mark.parametrize("method", METHODS)
def test_is_scipys_bspline(method):
    spline = Spline(
        walk(12, 3), method=method, closed=True, constraints={3: Corner(), -1: Direction([0, 0, 1])}
    )
    peer = BSpline(*spline.bspline())
    t = np.linspace(*spline.domain, 500)
    assert_allclose(spline(t), peer(t), atol=1e-13)
    pieces = zip(spline.knots[:-1], spline.knots[1:], strict=True)
    length = sum(quad(lambda t: np.linalg.norm(peer(t, 1)), *piece, epsabs=1e-13)[0] for piece in pieces)
    assert spline.length() == pytest.approx(length, rel=1e-9)


def test_takes_any_layout_and_real_dtype():
    points = np.array(SET_1)
    unaligned = np.frombuffer(b"\0" + points.astype(float).tobytes(), offset=1).reshape(4, 2)
    layouts = [
        np.asfortranarray(points),
        np.repeat(points, 2, axis=1)[:, ::2],
        points[::-1].copy()[::-1],
        unaligned,
    ]
    for variant in [*layouts, *(points.astype(kind) for kind in ["f2", "f4", ">f8", "u1", "g", object])]:
        assert_array_equal(Spline(variant).beziers(), Spline(SET_1).beziers())


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Spline([[0, 0], [1, np.nan]]), r"points\[1\]"),
        (lambda: Spline([1, 2, 3]), "shape"),
        (lambda: Spline(np.array(SET_1) * 1j), "real"),
        (lambda: Spline(np.ma.masked_equal(SET_1, 3)), "masked"),
        (lambda: Spline(SET_1, method="best"), "one of min_energy"),
        (lambda: Spline(SET_1, tension=0.5), "cardinal"),
        (lambda: Spline(SET_1, knots=[0, 1, 1, 2]), r"knot_values\[2\]"),
        (lambda: Spline(SET_1, constraints={1: Tangent([1, 2, 3])}), "2 coordinates"),
        (lambda: Spline(SET_1)([0, 99]), r"t\[1\]"),
        (lambda: Spline(SET_1)(0, -1), "nu"),
        (lambda: Spline(SET_1).move_point(-5, [0, 0]), "index"),
        (lambda: Spline(SET_1).closest([1, 2, 3]), "last axis"),
        (lambda: meqspline.Hermite([0], [1], [1], [1]), "dim"),
    ],
)
def test_bad_input_is_a_value_error(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_queries_on_a_line():
    line = Spline([[0, 0], [3, 4]], knots=[10, 20])
    assert line.length(12, 16) == pytest.approx(2)
    assert_allclose(line.param_at_length([1, 5]), [12, 20])
    assert_allclose(line.divide(3)[0][1], [1.5, 2])
    assert_allclose(line.closest([[-3, -4], [5.5, -1]]), [[10, 15], [5, 5]])
    assert line.flatten(0.1).tolist() == line.bounds().tolist() == line.points.tolist() == [[0, 0], [3, 4]]


def test_edits_equal_a_fresh_build_and_spare_a_copy():
    spline = Spline(walk(20, 2))
    before = copy.copy(spline)
    assert spline.move_point(10, [1, 1]) == [(8, 4, 4)]
    spline.insert_point(3, [2, 2])
    spline.remove_point(-1)
    spline.constrain(5, Tangent([1, 0]))
    assert_array_equal(spline.beziers(), Spline(spline.points, constraints={5: Tangent([1, 0])}).beziers())
    assert_array_equal(before.points, walk(20, 2))


def test_curves_from_curves():
    teardrop = Spline.from_beziers([[[0, 0], [4, -2], [4, 2], [0, 0]]])
    assert teardrop.is_closed and (teardrop.area(), teardrop.reversed().area()) == pytest.approx((2.4, -2.4))
    tip = teardrop.trim(0.5, 0.25)
    assert tip.domain == (0.5, 1.25) and len(tip.c1_pieces()) == 2 and tip(1).tolist() == [0, 0]
    with pytest.raises(ValueError, match="none to edit"):
        tip.move_point(0, [1, 1])
    with pytest.raises(ValueError, match="2D only"):
        Spline(walk(5, 3), closed=True).area()


def test_scipys_c2_spline_comes_back_with_simple_knots():
    peer = CubicSpline(np.arange(12), walk(12, 3))
    points, handles = peer(peer.x), peer(peer.x, 1) / 3
    beziers = np.stack([points[:-1], (points + handles)[:-1], (points - handles)[1:], points[1:]], axis=1)
    knots, controls, degree = Spline.from_beziers(beziers).bspline()
    t = np.linspace(0, 11, 200)
    assert len(controls) == 14
    assert_allclose(BSpline(knots, controls, degree)(t), peer(t), atol=1e-13)


def test_a_line_may_start_at_a_corner():
    for corner in [False, True]:
        leaving, arriving = meqspline.tangents(
            SET_1, method="smooth", constraints={1: meqspline.Line(corner)}
        )
        assert_allclose(leaving[1], np.array([1, -2]) / np.sqrt(5))
        assert np.allclose(leaving[1], arriving[1]) != corner


def test_pieces_can_be_deep_copied():
    for piece in [meqspline.Parabola(SET_1[:3], "bending"), meqspline.Hermite(*SET_1)]:
        assert copy.deepcopy(piece).energy() == piece.energy()


def test_chooses():
    choice = meqspline.choose(SET_1, closed=True)
    assert choice.options["method"] == "fair"
    assert Spline(SET_1, **choice.options).energy() == choice.energy
    listed = meqspline.choose(SET_1, [{"method": "catmull_rom"}, {}], by="energy", knots="uniform")
    assert listed.options == {"knots": "uniform"} and listed.energy == listed.energies[1]


def test_chosen_options_share_nothing_with_the_callers():
    knots, constraints = [0, 1, 2, 3], {1: Corner()}
    for candidates in [[], [{}]]:
        chosen = meqspline.choose(SET_1, candidates, knots=knots, constraints=constraints).options
        chosen["knots"][0], chosen["constraints"][2] = -1, Corner()
        assert (knots[0], len(constraints)) == (0, 1)


def test_the_package_carries_the_licences():
    installed = {file.name: file for file in importlib.metadata.files("meqspline")}
    for name in ["LICENSE-APACHE", "LICENSE-MIT"]:
        assert installed[name].read_text() == (Path(__file__).parents[3] / name).read_text("utf-8")


def test_samples_in_the_docs_run():
    root = Path(__file__).parents[3]
    # The tutorial's samples go on from each other, and have a test of their own.
    pages = [page for page in [root / "README.md", *root.glob("docs/*.md")] if page.stem != "tutorial"]
    text = "".join(page.read_text("utf-8") for page in pages)
    samples = re.findall(r"```python\n(.*?)```", text, re.DOTALL)
    assert samples
    for sample in samples:
        exec(sample, {})
