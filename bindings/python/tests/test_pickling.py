import multiprocessing
import pickle
from pathlib import Path

import pytest
from meqspline import Corner, Hermite, Parabola, Spline, Tangent

SET_1 = [[0, 0], [1, 3], [2, 1], [3, 2]]
SAMPLES = Path(__file__).parents[3] / "tests/release"


class Named(Spline):
    def __init__(self, name):
        super().__init__(SET_1)
        self.name = name


def test_the_samples_of_format_1_open():
    spline, parabola, hermite, constraints, energy = pickle.loads((SAMPLES / "format-1.pickle").read_bytes())
    assert spline.to_bytes() == (SAMPLES / "format-1.spline").read_bytes()
    assert spline.energy() == pytest.approx(energy) and constraints == {2: Corner(), 3: Tangent([1, 0])}
    assert parabola.root == pytest.approx(0.6180340) and hermite(1, 1).tolist() == [3, 2]


def test_objects_reach_another_process():
    objects = [Spline(SET_1, method="fair"), Spline(SET_1).trim(1, 2), Parabola(SET_1[:3]), Hermite(*SET_1)]
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        for one in objects:
            assert pool.apply(one.energy) == one.energy()


def test_a_subclass_keeps_its_attributes():
    copy = Named.__new__(Named)
    copy.__setstate__(pickle.loads(pickle.dumps(Named("wing").__getstate__())))
    assert copy.name == "wing" and copy.move_point(0, [1, 1])


def test_damage_is_refused():
    data = pickle.dumps(Spline(SET_1))
    middle = len(data) // 2
    with pytest.raises(ValueError, match="checksum"):
        pickle.loads(data[:middle] + bytes([data[middle] ^ 1]) + data[middle + 1 :])
    with pytest.raises(ValueError, match="newer release"):
        Parabola.__new__(Parabola).__setstate__((2, (), {}))
