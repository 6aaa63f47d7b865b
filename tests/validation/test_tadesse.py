"""S. Tadesse, Lateral Earth Pressure, Examples 1.1 to 1.4, with water at 10 kN/m³.

Results are printed to three or four figures from rounded coefficients, so the tolerance is 0.5 % unless a test says.
"""

from pytest import approx

from tests.engine.pressure.faces import pressure, uniform

TOLERANCE = 0.005
BY_PHASES = {"specific_gravity": 2.7, "void_ratio": 0.5, "friction_angle": 30}
SAND = {"unit_weight": 18, "friction_angle": 32}


def test_example_1_1_dry():
    """Misprinted as 41 kPa: 18 × 7 / 3 is 42."""
    assert pressure(BY_PHASES, height=7).at_base == approx(42, rel=TOLERANCE)


def test_example_1_1_submerged():
    assert pressure(BY_PHASES, height=7, water_depth=0).at_base == approx(96.37, rel=TOLERANCE)


def test_example_1_2a_at_rest():
    found = pressure(SAND, height=5, water_depth=2, surcharges=[uniform(20)], state="at_rest")
    assert (found.horizontal, found.arm, found.water) == approx((176.6, 1.8, 45), rel=TOLERANCE)


def test_example_1_2b_active():
    """Worked there with Ka rounded from 0.3073 to 0.31, so the tolerance is 1 %."""
    found = pressure(SAND, height=5, water_depth=2, surcharges=[uniform(20)])
    assert (found.horizontal, found.arm) == approx((131.8, 1.71), rel=0.01)


def test_example_1_3_two_layers():
    upper, lower = {"unit_weight": 18, "friction_angle": 30}, {"unit_weight": 20, "friction_angle": 35}
    found = pressure((upper, 3), lower, height=8)
    assert (found.horizontal, found.arm) == approx((167.4, 2.73), rel=TOLERANCE)


def test_example_1_4_passive_with_cohesion():
    clay = {"unit_weight": 19, "friction_angle": 15, "cohesion": 20}
    found = pressure(clay, height=6, state="passive", surcharges=[uniform(10)])
    assert (found.horizontal, found.arm) == approx((996.3, 2.42), rel=TOLERANCE)
