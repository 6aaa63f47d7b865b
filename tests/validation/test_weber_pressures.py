"""R. Weber, course notes on earth pressure and retaining walls: the examples of pressure alone.

The notes work with rounded coefficients and angles, so the tolerance is 0.3 %. No misprint is known.
"""

from pytest import approx

from tests.engine.pressure.faces import face, uniform
from tests.support import solve

SAND = {"unit_weight": 120, "friction_angle": 32}
TOLERANCE = 0.003


def test_the_surcharge_example():
    found = solve(*face(SAND, height=10, surcharges=[uniform(100)])).pressure
    assert (found.horizontal, found.at_base) == approx((2149, 399.1), rel=TOLERANCE)


def test_the_water_example():
    found = solve(*face(SAND, height=10, water_depth=5)).pressure
    assert (found.water, found.horizontal, found.arm) == approx((780, 2383.9, 2.9556), rel=TOLERANCE)


def test_the_gravity_wall_by_coulomb():
    found = solve(*face(SAND | {"unit_weight": 125}, height=9, back_angle=80, method="coulomb")).pressure
    ours = (*found.coefficients, found.horizontal, found.vertical, found.arm)
    assert ours == approx((0.3545, 1531.3, 931.0, 3), rel=TOLERANCE)
