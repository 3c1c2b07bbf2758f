"""Fillets and blends."""

import numpy as np
import pytest
from meqspline import Spline, blend, join_curves

PLATE = Spline.from_arcs([[0, 0, 0], [30, 0, 0], [30, 10, 0], [0, 10, 0]], 1e-6, closed=True)


def test_fillets_take_one_radius_or_one_for_each_corner():
    assert len(PLATE.filleted(2, 1e-6).arcs(1e-6)) == 9
    tab = PLATE.filleted([0, 5, 5, 0], 1e-6)
    assert len(tab.corners()[0]) == 2
    assert tab.area() == pytest.approx(250 + 12.5 * np.pi)
    with pytest.raises(ValueError, match=r"corners\[1\] has room for a radius of about 5\.0"):
        PLATE.filleted(6, 1e-6)
    with pytest.raises(ValueError, match="radius has shape"):
        PLATE.filleted([[1, 1], [1, 1]], 1e-6)


def test_a_blend_joins_two_curves_of_one_dimension():
    a, b = PLATE.trim(0, 20), PLATE.trim(50, 70)
    (chain,) = join_curves([a, blend(a, b), b], 1e-6)
    assert len(chain.corners()[0]) == 0
    with pytest.raises(ValueError, match="dimension"):
        blend(a, b.transformed(shift=[0, 0, 1]))
    with pytest.raises(TypeError, match="give a Spline"):
        blend(a, [[0, 0], [1, 1]])
