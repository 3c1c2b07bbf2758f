"""Booleans are no indices."""

from typing import Any

import numpy as np
import pytest
from meqspline import Corner, Spline, fit, tangents

POINTS = [[0, 0], [1, 0], [2, 0], [3, 0], [3, 1]]
MASK = [False, False, False, True, False]


@pytest.mark.parametrize("mask", [MASK, np.array(MASK)])
def test_a_mask_of_corners_is_refused_with_a_cure_that_works(mask: Any) -> None:
    with pytest.raises(TypeError, match=r"corners: False is no index.*flatnonzero"):
        fit(POINTS, 0.01, corners=mask)
    ends = fit(POINTS, 0.01, corners=np.flatnonzero(mask)).beziers()[:, 3]
    assert ends.tolist() == [[3, 0], [3, 1]]


@pytest.mark.parametrize("true", [True, np.True_])
def test_a_boolean_names_no_point(true: Any) -> None:
    spline = Spline(POINTS)
    for call in [
        lambda: Spline(POINTS, constraints={true: Corner()}),
        lambda: tangents(POINTS, constraints={true: Corner()}),
        lambda: spline.move_point(true, [5, 5]),
        lambda: spline.insert_point(true, [5, 5]),
        lambda: spline.remove_point(true),
        lambda: spline.constrain(true, Corner()),
    ]:
        with pytest.raises(TypeError, match="True is no index"):
            call()
    assert np.array_equal(spline.beziers(), Spline(POINTS).beziers())
