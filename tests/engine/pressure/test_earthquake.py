"""Each earthquake method by hand. For the 6 m face of sand, γH²/2 is 324 kN and Rankine's thrust 108 kN."""

import pytest
from pytest import approx

from tests.engine.pressure import independent
from tests.engine.pressure.faces import CLAY, DENSE, SAND, refused, sand, solved, uniform, warned
from tests.engine.pressure.independent import cos
from tests.support import step


def increment(result):
    """Its horizontal force and arm."""
    diagrams = [block.subject for block in result.blocks if hasattr(getattr(block, "subject", None), "panels")]
    (part,) = (part for part in diagrams[-1].parts if part.category == "earthquake")
    return part.horizontal, part.arm


def test_mononobe_okabe_with_a_surcharge_on_an_inclined_face():
    keys = {"slope": 8, "back_angle": 80, "wall_friction": 15, "surcharges": [uniform(20)]}
    found = solved(method="coulomb", seismic={"kh": 0.2, "kv": 0.1}, **keys)
    still, shaken = independent.wedge(SAND, **keys)[0], independent.wedge(SAND, kh=0.2, kv=0.1, **keys)[0]
    assert found.seismic.thrust == approx(shaken, rel=1e-5)
    assert increment(found) == approx(((shaken - still) * cos(25), 3.6), rel=1e-5)


def test_the_horizontal_force_in_an_earthquake_includes_the_water():
    found = solved(water_depth=0, seismic={"increment": 2}).seismic
    # Soil 10 × 36 / 6 = 60 and water 180, both at 2 m; and 2 × 6 × 6 = 72 at 3 m.
    assert (found.thrust, found.horizontal, found.arm) == approx((132, 312, (240 * 2 + 72 * 3) / 312))


def test_one_sign_of_kv_comes_with_a_warning_of_the_other():
    assert warned(solved(seismic={"kh": 0.1, "kv": 0.05}), "kv = -0.05")


def test_after_rankine_the_friction_is_the_slope():
    found = solved(slope=10, seismic={"kh": 0.15, "height_ratio": 0.5})
    assert found.seismic.thrust == approx(independent.wedge(SAND, slope=10, wall_friction=10, kh=0.15)[0], rel=1e-5)
    assert increment(found)[1] == approx(3)


@pytest.mark.parametrize(("ka", "extra"), [(0.25, 0), (0.4, 0.4 - 1 / 3)])
def test_a_given_coefficient_lowers_neither_the_increment_nor_the_whole(ka, extra):
    found = solved(SAND | {"ka": ka}, seismic={"kh": 0.2})
    assert found.seismic.thrust == approx(324 * (independent.plane_wedge_coefficient(30, kh=0.2) + extra))


def test_shaking_cannot_take_away_more_than_a_given_passive_resistance():
    found = solved(sand(35) | {"kp": 1.5}, state="passive", method="coulomb", seismic={"kh": 0.4})
    assert found.seismic.thrust == approx(0, abs=1e-9)


def test_seed_and_whitman():
    found = solved(seismic={"method": "seed_whitman", "kh": 0.2})
    assert increment(found) == approx((0.15 * 324, 3.6))
    assert (found.seismic.coefficient, found.seismic.thrust) == approx((1 / 3 + 0.15, 156.6))


def test_seed_and_whitman_shake_the_total_weight():
    """σv is 10, 46 and 130 kPa at 0, 2 and 6 m."""
    keys = {"water_depth": 2, "surcharges": [uniform(10)], "seismic": {"method": "seed_whitman", "kh": 0.2}}
    assert step(solved((SAND, 2), DENSE, **keys), "ΔP") == approx(0.15 * (28 * 2 + 88 * 4))


def test_wood():
    found = solved(state="at_rest", seismic={"method": "wood", "kh": 0.2})
    assert increment(found) == approx((0.2 * 18 * 36, 3.6))
    assert found.seismic.thrust == approx(162 + 129.6)


def test_wood_on_an_inclined_face_is_flagged():
    assert warned(solved(state="at_rest", back_angle=70, seismic={"method": "wood", "kh": 0.2}), "is not shaken")


@pytest.mark.parametrize(("form", "force", "arm"), [("uniform", 108, 3), ("triangular", 54, 2), ("inverted", 54, 4)])
def test_a_given_increment(form, force, arm):
    found = solved(seismic={"increment": "3H kPa", "distribution": form})
    assert increment(found) == approx((force, arm))
    assert found.seismic.thrust == approx(108 + force)


@pytest.mark.parametrize(
    ("soil", "keys", "seismic", "words"),
    [
        (SAND, {"slope": 20}, {"kh": 0.2}, 'backfill.surface and use pressure.method = "trial_wedge"'),
        (SAND, {}, {"kh": 0.6}, "even level ground slides"),
        (CLAY, {}, {"kh": 0.2}, '"trial_wedge" with tension_zone = "dry_crack"'),
        (SAND, {"water_depth": 3}, {"kh": 0.2}, "trial_wedge"),
        (SAND, {}, {"method": "seed_whitman", "kh": 0.31}, "mononobe_okabe"),
        (SAND, {"slope": 5}, {"method": "seed_whitman", "kh": 0.2}, "mononobe_okabe"),
        (SAND, {"back_angle": 60}, {"method": "seed_whitman", "kh": 0.2}, "mononobe_okabe"),
        (SAND, {}, {"method": "seed_whitman", "kh": 0.2, "kv": 0.1}, "seismic.kv"),
        (SAND, {"state": "at_rest", "slope": 5}, {"method": "wood", "kh": 0.2}, 'use method = "given"'),
        (SAND, {"state": "at_rest", "slope": 5}, {"kh": 0.2}, 'write "given"'),
    ],
)
def test_outside_its_range_a_method_refuses_and_says_what_to_do(soil, keys, seismic, words):
    assert words in refused(soil, seismic=seismic, **keys)
