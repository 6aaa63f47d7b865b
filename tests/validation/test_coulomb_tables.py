"""The textbook tables of Coulomb's coefficients for level ground, by the formula and by the wedge search.

The tolerance is one in the last printed place, but two for Kp at φ 35, where 4.390 and 5.310 are rounded to three
figures. Kp for φ 35 and δ 15 is often misprinted 6.854; it is 6.555.
"""

import pytest
from pytest import approx

from tests.engine.pressure.faces import pressure, sand

WALL_FRICTION = (0, 5, 10, 15, 20)
pytestmark = pytest.mark.parametrize("method", ["coulomb", "trial_wedge"])


@pytest.mark.parametrize(
    ("state", "phi", "row", "last_place"),
    [
        ("active", 28, (0.3610, 0.3448, 0.3330, 0.3251, 0.3203), 1e-4),
        ("active", 30, (0.3333, 0.3189, 0.3085, 0.3014, 0.2973), 1e-4),
        ("active", 32, (0.3073, 0.2945, 0.2853, 0.2791, 0.2755), 1e-4),
        ("passive", 30, (3.000, 3.506, 4.143, 4.977, 6.105), 1e-3),
        ("passive", 35, (3.690, 4.390, 5.310, 6.555, 8.324), 2e-3),
    ],
)
def test_a_vertical_back(method, state, phi, row, last_place):
    found = [pressure(sand(phi), method=method, state=state, wall_friction=delta) for delta in WALL_FRICTION]
    assert [each.coefficients[0] for each in found] == approx(row, abs=last_place)


@pytest.mark.parametrize(("phi", "ka"), [(28, 0.4007), (30, 0.3769), (32, 0.3545)])
def test_a_back_at_80_degrees_with_two_thirds_of_the_friction(method, phi, ka):
    assert pressure(sand(phi), method=method, back_angle=80).coefficients == approx((ka,), abs=1e-4)
