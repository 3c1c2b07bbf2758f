"""Every public name and keyword of the Python layer in release 3ca4ea5. Never edit this file."""

import copy

import meqspline as meq
import numpy as np

SET = [[0, 0], [1, 3], [2, 1], [3, 2]]

arch = meq.Parabola(points=[[0, 0], [0.5, 1], [1, 0]], objective="bending")
assert (arch.root, arch(t=0.5, nu=1).tolist(), arch.curvature(t=0.5)) == (0.5, [1, 0], -8)
assert arch.coefficients().tolist() == [[0, -4], [1, 4], [0, 0]] and arch.energy().max_curvature == 8

leaving, arriving = meq.tangents(points=SET, knots="uniform")
middle = meq.Hermite(p0=SET[1], p1=SET[2], v0=leaving[1], v1=arriving[2])
energy, variation, bending, length, max_curvature = measures = middle.energy()
assert np.allclose([measures.energy, measures.variation], [6.83417802548, 464.695512535])
assert isinstance(measures, meq.Energy) and measures.score == measures.bending * measures.length
assert (middle(t=0, nu=0) == middle.bezier()[0]).all() and middle.curvature(t=0) < 0

pins = {0: meq.Direction(vector=[0, 1]), 1: meq.Corner(), -2: meq.Tangent(vector=[1, 1])}
assert all(isinstance(pin, meq.Constraint) for pin in pins.values())
for options in [
    meq.Options(method="min_energy", objective="variation", ends="natural", knots="chordal"),
    meq.Options(method="catmull_rom", objective="energy", ends="parabola", knots="centripetal"),
    meq.Options(method="cardinal", tension=0.1),
    meq.Options(method="Kochanek-Bartels", tension=0.1, bias=0.2, continuity=0.3),
    meq.Options(method="round", merge_tolerance=1e-9),
    meq.Options(method="fair", avoid_loops=True),
]:
    spline = meq.Spline(points=SET, closed=True, constraints=pins, **options)
    assert np.allclose(spline(t=spline.params[2], nu=1), [1, 1])

options, best, energies = choice = meq.choose(points=SET, candidates=[{}, {"method": "round"}], by="energy")
assert isinstance(choice, meq.Choice) and choice.energy == min(choice.energies) and options == choice.options
assert meq.choose(SET, by="variation").energies == [] and meq.choose(SET, closed=True).options["closed"]

ends = [[0, 0, 0], [2, 4, 4]]
line = meq.Spline(ends, knots=[10, 16])
assert line.domain == (10, 16) and line.knots.tolist() == line.params.tolist() == [10, 16]
assert line.points.tolist() == line.flatten(tolerance=0.1).tolist() == line.bounds().tolist() == ends
assert np.allclose([line.length(), line.energy().length, line.length(start=11, end=13)], [6, 6, 2])
assert np.allclose(line.param_at_length(lengths=[2]), [12]) and line.curvature(t=[13]).tolist() == [0]
assert np.allclose(line.divide(count=3)[1], [10, 13, 16])
assert np.allclose(line.closest(points=[2, 4, 9]), [16, 5])
knots, controls, degree = line.bspline()
assert (len(knots), degree) == (8, 3) and (controls == line.beziers(first=0, count=1)[0]).all()

spline = meq.Spline(SET)
shallow, deep = copy.copy(spline), copy.deepcopy(spline)
spline.insert_point(index=2, point=[5, 5], knot=None)
spline.remove_point(index=3)
spline.move_point(index=-2, point=SET[2])
assert (spline.beziers() == shallow.beziers()).all() and (spline.beziers() == deep.beziers()).all()
assert spline.constrain(index=1, constraint=meq.Corner()) == [meq.Change(first=0, removed=2, inserted=2)]
try:
    spline(99)
except ValueError:
    print(f"meqspline {meq.__version__} runs the first release's program")
else:
    raise AssertionError("a parameter outside the domain was accepted")
