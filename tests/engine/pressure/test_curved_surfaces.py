"""The log spiral and the Mohr curve."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.engine.pressure import independent
from tests.engine.pressure.faces import CLAY, SAND, pressure, refused, sand, solved, uniform, warned
from tests.engine.pressure.independent import cos, sin, tan
from tests.support import step

SPIRAL = {"method": "log_spiral", "state": "passive"}


@settings(max_examples=50)
@given(st.integers(0, 48), st.sampled_from([0.1, 0.33, 0.67, 1]), st.sampled_from([0, 40]), st.sampled_from([0, 5, 30]),
       st.sampled_from([0, 0.5, 1]))  # fmt: skip
def test_the_spiral_equals_a_search_over_poles_with_polygons(phi, roughness, q, c, grip):
    delta = roughness * phi
    found = pressure(
        sand(phi) | {"cohesion": c}, wall_friction=delta, adhesion=grip * c, surcharges=[uniform(q, "dead")], **SPIRAL
    )
    weight, *others = independent.spiral(phi, delta, q=q, c=c, adhesion=grip * c)
    thrust = weight + sum(others)
    assert found.horizontal == approx(thrust * cos(delta), rel=1e-3)
    assert found.vertical == approx(-thrust * sin(delta) - 6 * grip * c, rel=1e-3, abs=1e-9)
    assert found.arm == approx((2 * weight + 3 * sum(others)) / thrust, rel=1e-3)


@pytest.mark.parametrize("phi", [0, 20, 40])
def test_on_a_smooth_wall_the_spiral_is_bell(phi):
    soil = CLAY | {"friction_angle": phi}
    found = pressure(soil, wall_friction=0, water_depth=2, surcharges=[uniform(15, "dead")], **SPIRAL)
    force, _ = independent.diagram(lambda s, stress: independent.bell(s, stress, 1), soil, water_depth=2, q=15)
    assert found.horizontal == approx(force + 80, rel=1e-3)


@pytest.mark.parametrize(("soil", "k0"), [(SAND, 0.5), (sand(34) | {"k0": 0.4}, 0.4)])
def test_the_mohr_curve_equals_the_construction_done_with_stress_tensors(soil, k0):
    across, down, arm = independent.mohr_curve(soil["friction_angle"], k0)
    found = pressure(soil, method="mohr_curve")
    assert (found.horizontal, found.vertical, found.arm) == approx((648 * across, 648 * down, 6 * arm), rel=1e-3)


def test_the_mohr_curve_by_hand():
    """For φ 30 and K0 0.5: τH = 108 √(0.375² - 0.25²), and the circle at mid-height passes through (54, τH / 4)."""
    found, tau = solved(method="mohr_curve"), 108 * math.sqrt(0.078125)
    assert step(found, "τ_H") == approx(tau)
    assert math.hypot(54 - step(found, "p_m"), tau / 4) == approx(step(found, "p_m") / 2)
    assert warned(found, "Do not design a wall with it")


def test_a_mohr_curve_that_would_pull_on_the_wall_is_refused():
    assert "use rankine" in refused(sand(60) | {"ocr": 3}, method="mohr_curve")


def test_the_mohr_curve_under_water_and_at_ultimate_strength():
    across = independent.mohr_curve(30, 0.5)[0] * 10 * 36 * tan(30) / tan(27)
    found = pressure(SAND | {"ultimate_friction_angle": 27}, method="mohr_curve", water_depth=0)
    assert found.horizontal == approx(across + 180, rel=1e-3)
