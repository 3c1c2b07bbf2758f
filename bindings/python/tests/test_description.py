"""What a spline and the package say about themselves."""

import pickle
import re
from importlib.metadata import metadata

from meqspline import Spline

SQUARE = [[0, 0], [1, 0], [1, 1], [0, 1]]


def test_dim_and_segment_count_follow_edits_and_derived_curves():
    spline = Spline(SQUARE, closed=True)
    assert (spline.dim, spline.segment_count) == (2, 4)
    spline.insert_point(1, [0.5, -0.2])
    assert spline.segment_count == len(spline.beziers()) == 5
    line = Spline([[0, 0, 0], [0, 0, 0], [1, 2, 2]]).reversed()
    assert (line.dim, line.segment_count) == (3, 1)


def test_repr_tells_the_kind_the_size_and_the_domain():
    assert repr(Spline(SQUARE, closed=True)) == "<Spline: 2D, closed, 4 segments, t from 0 to 4>"
    assert repr(Spline([[0, 0, 0], [1, 1, 1]])) == "<Spline: 3D, open, 1 segment, t from 0 to 1.73205>"


def test_a_programs_own_attributes_of_the_same_names_still_work():
    spline = Spline(SQUARE)
    spline.dim, spline.segment_count = "plane", None
    restored = pickle.loads(pickle.dumps(spline))
    assert (restored.dim, restored.segment_count) == ("plane", None)
    assert repr(restored) == repr(Spline(SQUARE))


def test_the_sample_in_the_installed_readme_runs():
    (sample,) = re.findall(r"```python\n(.*?)```", metadata("meqspline")["Description"], re.DOTALL)
    names = {}
    exec(sample, names)
    assert names["positions"].shape == (100, 2)
