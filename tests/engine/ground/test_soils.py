"""Unit weights from phase relations, and strength fitted to tests. Each expected value is worked by hand."""

import math

import pytest
from pytest import approx

from tests.engine.pressure.faces import refused, solved
from tests.support import step


def fitted(**tests):
    return solved({"unit_weight": 18} | tests)


def test_weights_from_specific_gravity_and_void_ratio():
    found = solved({"specific_gravity": 2.65, "void_ratio": 0.6, "saturation": 0.5, "friction_angle": 30})
    assert (step(found, "γ"), step(found, "γ_sat")) == approx((29.5 / 1.6, 32.5 / 1.6))


def test_direct_shear_through_the_origin():
    """Σστ / Σσ² = (1,600 + 5,800 + 24,200) / 52,500."""
    found, phi = fitted(direct_shear=[[50, 32], [100, 58], [200, 121]]), math.atan(31_600 / 52_500)
    assert step(found, "φ") == approx(math.degrees(phi))
    assert found.pressure.coefficients == approx((math.tan(math.pi / 4 - phi / 2) ** 2,))


def test_direct_shear_with_cohesion():
    """About the mean (100, 61) the slope is (50 × 26 + 50 × 24) / 5,000."""
    found = fitted(direct_shear=[[50, 35], [100, 63], [150, 85]], fit_cohesion=True)
    assert (step(found, "φ"), step(found, "c")) == approx((math.degrees(math.atan(0.5)), 11))


def test_triaxial_through_the_origin():
    """σ1 = 3 σ3 is sin φ = 1/2."""
    assert step(fitted(triaxial=[[50, 150], [100, 300]]), "φ") == approx(30)


def test_triaxial_with_cohesion():
    """σ1 = 3 σ3 + 2c √3, with 2c √3 = 60."""
    found = fitted(triaxial=[[50, 210], [100, 360], [200, 660]], fit_cohesion=True)
    assert (step(found, "φ"), step(found, "c")) == approx((30, 10 * math.sqrt(3)))


@pytest.mark.parametrize("strength", [20.1, 33.3, 41.7, 57.9])
def test_undrained_tests_give_no_friction_whatever_the_rounding(strength):
    found = fitted(triaxial=[[cell, cell + 2 * strength] for cell in (50.3, 100.7, 210.1)], fit_cohesion=True)
    assert (step(found, "φ"), step(found, "c")) == (0, approx(strength))


@pytest.mark.parametrize("slope", [0.81, 0.87, 0.93, 0.99])
def test_a_fit_through_the_origin_leaves_no_trace_of_cohesion(slope):
    """A trace would bring in the floor of 0.25 on a cohesive soil's coefficient."""
    found = fitted(direct_shear=[[stress, slope * stress] for stress in (50.3, 100.7, 210.1)], fit_cohesion=True)
    assert found.pressure.horizontal == approx(324 * (math.hypot(1, slope) - slope) ** 2)


@pytest.mark.parametrize(
    ("tests", "words"),
    [
        ({"direct_shear": [[30, 100]]}, "order within each pair"),
        ({"direct_shear": [[0, 10]]}, "above zero"),
        ({"direct_shear": [[50, 20], [100, 60]], "fit_cohesion": True}, "negative"),
    ],
)
def test_tests_that_fit_no_soil_are_refused(tests, words):
    assert words in refused({"unit_weight": 18} | tests)
