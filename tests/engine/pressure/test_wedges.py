"""The wedge search against closed forms where they apply, and against a search with polygon areas where not."""

import math

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.engine.pressure import independent
from tests.engine.pressure.faces import (
    CLAY,
    DENSE,
    SAND,
    STIFF,
    line,
    pressure,
    refused,
    sand,
    solved,
    strip,
    uniform,
    warned,
)
from tests.engine.pressure.independent import cos, sin, tan
from tests.support import step

CONVERGED = 1e-3
STATES = st.sampled_from(["active", "passive"])
SMOOTH = {"method": "trial_wedge", "wall_friction": 0}
CRACKED = SMOOTH | {"tension_zone": "dry_crack"}


@given(STATES, st.integers(20, 42), st.floats(0, 0.6), st.floats(-0.8, 0.6), st.integers(-20, 25), st.integers(0, 50))
def test_the_wedge_equals_coulomb(state, phi, roughness, steepness, theta, q):
    delta, beta = round(roughness * phi, 2), round(steepness * phi, 2)
    assume(state == "active" or phi + delta + beta - theta < 80)
    keys = {"state": state, "wall_friction": delta, "slope": beta, "back_angle": 90 - theta, "surcharges": [uniform(q)]}
    wedge, formula = (pressure(sand(phi), method=method, **keys) for method in ("culmann", "coulomb"))
    k = independent.plane_wedge_coefficient(phi, delta, beta, theta, state=state)
    thrust = k * (324 + 6 * q * cos(beta) * cos(theta) / cos(beta - theta))
    direction = theta + (delta if state == "active" else -delta)
    for found in (wedge, formula):
        assert (found.horizontal, found.vertical) == approx(
            (thrust * cos(direction), thrust * sin(direction)), rel=1e-5, abs=1e-6
        )
        assert found.coefficients == approx((k,), rel=1e-5)
    assert (wedge.arm, wedge.at_base) == approx((formula.arm, formula.at_base), rel=CONVERGED)
    assert wedge.failure_angle == approx(formula.failure_angle, abs=0.02)


@settings(max_examples=30)
@given(STATES, st.integers(28, 40), st.integers(0, 15), st.integers(-10, 10), st.integers(-15, 20), st.integers(1, 25),
       st.integers(-15, 15))  # fmt: skip
def test_the_wedge_equals_mononobe_okabe(state, phi, delta, beta, theta, kh, kv):
    keys = {"state": state, "wall_friction": delta, "slope": beta, "back_angle": 90 - theta}
    k = independent.plane_wedge_coefficient(phi, delta, beta, theta, kh / 100, kv / 100, state)
    for method in ("trial_wedge", "coulomb"):
        found = solved(sand(phi), method=method, seismic={"kh": kh / 100, "kv": kv / 100}, **keys).seismic
        assert (found.coefficient, found.thrust) == approx((k, 324 * k * (1 - kv / 100)), rel=1e-5)


@given(
    STATES,
    st.integers(0, 35),
    st.integers(1, 40),
    st.integers(0, 60),
    st.integers(0, 60),
    st.none() | st.integers(0, 5),
)
def test_the_wedge_equals_bell(state, phi, c, dead, live, water_depth):
    soil = CLAY | {"friction_angle": phi, "cohesion": c}
    keys = (CRACKED if state == "active" else SMOOTH) | {"surcharges": [uniform(dead, "dead"), uniform(live)]}
    found = pressure(soil, state=state, water_depth=water_depth, **keys)
    force, arm = independent.diagram(
        lambda soil, stress: independent.bell(soil, stress, -1 if state == "active" else 1),
        soil, water_depth=water_depth, q=dead + live,
    )  # fmt: skip
    head = 0 if water_depth is None else 6 - water_depth
    assert found.horizontal == approx(force + 5 * head**2, rel=1e-4, abs=1e-3)
    moment = force * (arm or 0) + 5 * head**3 / 3
    assert found.horizontal * (found.arm or 0) == approx(moment, rel=CONVERGED, abs=0.1)


GROUNDS = st.lists(st.tuples(st.integers(1, 5), st.integers(-5, 5)), min_size=1, max_size=4)
LOADS = st.lists(
    st.one_of(
        st.builds(line, st.integers(5, 300), st.integers(0, 80).map(lambda x: x / 10)),
        st.builds(
            strip, st.integers(5, 150), st.integers(0, 6), st.sampled_from([0.1, 1, 4]),
            type=st.sampled_from(["strip", "ramp", "triangular"]), load=st.sampled_from(["dead", "live"]),
        ),
    ),
    max_size=4,
)  # fmt: skip


def surface_of(stretches):
    points = [[0, 0]]
    for run, tenths in [*stretches, (5, 0)]:
        points.append([points[-1][0] + run, round(points[-1][1] + run * tenths / 10, 6)])
    return points[1:]


@settings(max_examples=60)
@given(STATES, GROUNDS, LOADS, st.integers(-15, 25), st.integers(0, 12), st.booleans(), st.none() | st.integers(0, 5))
def test_the_search_misses_no_peak_at_a_load_or_a_break(state, ground, loads, theta, delta, layered, water_depth):
    layers = [(SAND, 2.5), DENSE] if layered else [SAND]
    keys = {"state": state, "surface": surface_of(ground), "surcharges": loads, "back_angle": 90 - theta}
    keys |= {"wall_friction": delta, "water_depth": water_depth}
    thrust, _ = independent.wedge(*layers, **keys)
    assert step(solved(*layers, method="trial_wedge", **keys), "P") == approx(thrust, rel=CONVERGED)


@pytest.mark.parametrize("state", ["active", "passive"])
@pytest.mark.parametrize(("back_angle", "slope"), [(90, 0), (75, 10), (100, -10)])
def test_cohesion_and_adhesion(state, back_angle, slope):
    keys = {"state": state, "back_angle": back_angle, "slope": slope, "wall_friction": 6, "adhesion": 5}
    side, theta = (1 if state == "active" else -1), 90 - back_angle
    crack = 2 * 10 / (18 * tan(35)) * (state == "active")
    found = pressure(CLAY, method="trial_wedge", tension_zone="dry_crack" if crack else None, **keys)
    thrust, alpha = independent.wedge(CLAY, crack=crack, **keys)
    grip = side * 5 * (6 - crack)
    assert found.horizontal == approx(thrust * cos(theta + side * 6) - grip * tan(theta), rel=CONVERGED)
    assert found.vertical == approx(thrust * sin(theta + side * 6) + grip, rel=CONVERGED)
    assert found.failure_angle == approx(alpha, abs=0.1)


@pytest.mark.parametrize("state", ["active", "passive"])
@pytest.mark.parametrize("kv", [-0.1, 0, 0.1])
def test_an_earthquake_shakes_layers_pore_water_and_loads(state, kv):
    keys = {"state": state, "surface": [[3, 1], [9, 1]], "water_depth": 3, "wall_friction": 10, "back_angle": 85}
    keys["surcharges"] = [line(40, 2), uniform(10, "dead")]
    found = solved((SAND, 2), DENSE, method="trial_wedge", seismic={"kh": 0.15, "kv": kv}, **keys)
    thrust, _ = independent.wedge((SAND, 2), DENSE, kh=0.15, kv=kv, **keys)
    assert found.seismic.thrust == approx(thrust, rel=CONVERGED)


def test_the_arm_is_the_area_under_the_curve_of_thrust_against_depth():
    keys = {"surcharges": [line(80, 2.5)], "surface": [[3, 1], [9, 1]], "wall_friction": 20}
    thrusts = [independent.wedge(SAND, height=(n + 0.5) * 6 / 30, **keys)[0] for n in range(30)]
    arm = sum(thrusts) * 6 / 30 / independent.wedge(SAND, **keys)[0]
    assert pressure(method="culmann", **keys).arm == approx(arm, rel=2e-3)


def test_a_slope_at_the_friction_angle_converges():
    """Coulomb: K = cos²φ on a smooth vertical wall, although the critical wedge is endless."""
    assert pressure(slope=30, **SMOOTH).coefficients == approx((0.75,), rel=CONVERGED)


def test_tension_in_a_buried_clay_cancels_no_pressure():
    """By hand: 3 kN from the sand; the clay presses with 18 + 20 (z - 1) - 90, from z = 4.6 m to 68 kPa at 8 m."""
    assert pressure((SAND, 1), STIFF, height=8, **CRACKED).horizontal == approx(3 + 68 * 3.4 / 2, rel=CONVERGED)


def test_a_stiff_clay_does_not_hold_back_the_shaken_sand_above_it():
    found = solved((SAND, 2), STIFF, height=4, seismic={"kh": 0.2}, **CRACKED).seismic
    sand_alone = 36 * independent.plane_wedge_coefficient(30, kh=0.2)
    assert sand_alone <= found.thrust < 1.01 * sand_alone


def test_a_wide_strip_closes_the_crack_as_a_uniform_load_does():
    """Unloaded, the crack would be deeper than the wall. By hand, Bell's trapezoid under 100 kPa."""
    found = pressure(CLAY | {"cohesion": 25}, height=3.5, surcharges=[strip(100, 0, 50)], **CRACKED)
    assert found.horizontal == approx((tan(35) ** 2 * (100 + 18 * 1.75) - 50 * tan(35)) * 3.5, rel=CONVERGED)


@pytest.mark.parametrize("keys", [{"surface": [[8, 10], [30, 10]]}, {"surcharges": [strip(150, 1, 2)]}])
def test_a_crack_as_deep_as_the_wall_does_not_hide_a_hill_or_a_footing(keys):
    soil = CLAY | {"cohesion": 25}
    worst = max(independent.wedge(soil, height=3.5, crack=3.5 * n / 12, **keys)[0] for n in range(13))
    assert worst > 10
    assert step(solved(soil, height=3.5, **keys, **CRACKED), "P") == approx(worst, rel=CONVERGED)


def test_soil_that_stands_by_itself_hangs_no_adhesion_on_the_wall():
    found = solved(CLAY | {"cohesion": 25}, height=4.5, adhesion=20, **CRACKED)
    assert (found.pressure.horizontal, found.pressure.vertical) == (0, 0)
    assert warned(found, "stands by cohesion")


def test_dead_and_live_loads_each_take_what_they_add():
    found = solved(surcharges=[line(60, 2, load="dead"), strip(40, 1, 3)], **SMOOTH)
    soil, dead, both = (independent.wedge(SAND, surcharges=loads)[0] for loads in
                        ([], [line(60, 2)], [line(60, 2), strip(40, 1, 3)]))  # fmt: skip
    diagram = next(block.subject for block in found.blocks if hasattr(getattr(block, "subject", None), "panels"))
    expected = {"earth": soil, "dead_surcharge": dead - soil, "live_surcharge": both - dead}
    assert {part.category: part.horizontal for part in diagram.parts} == approx(expected, rel=CONVERGED)


def test_one_plane_through_unlike_layers_is_flagged():
    found = solved((sand(15), 3), sand(40), **SMOOTH)
    assert found.pressure.horizontal < 81 * tan(37.5) ** 2 + 243 * tan(25) ** 2  # Rankine, layer by layer
    assert warned(found, "unsafe side")


def test_the_search_finds_the_peak_where_a_line_load_passes_to_a_weaker_slice():
    layers = [(sand(39), 1.02), (sand(28), 1.84), DENSE]
    loads = [line(162, 3.97), line(72, 4.26), line(50, 4.44), line(85, 5.64)]
    keys = {"surface": [[1.89, -0.974], [6.89, -0.974]], "surcharges": loads, "wall_friction": 7, "water_depth": 4}
    found = solved(*layers, method="trial_wedge", **keys)
    assert step(found, "P") == approx(independent.wedge(*layers, **keys)[0], rel=CONVERGED)


def test_depths_within_the_crack_at_which_no_wedge_can_form_are_passed_over():
    keys = {"back_angle": 45, "wall_friction": 30}
    soil, crack = SAND | {"cohesion": 0.01}, 0.02 * 3**0.5 / 18
    found = solved(soil, height=0.3, **CRACKED | keys)
    assert step(found, "P") == approx(independent.wedge(soil, height=0.3, crack=crack, **keys)[0], rel=CONVERGED)


@pytest.mark.parametrize("sliver", [sand(10), sand(45), STIFF | {"cohesion": 1}])
@pytest.mark.parametrize("back_angle", [65, 105])
def test_a_sliver_of_other_soil_at_the_foot_changes_little(sliver, back_angle):
    found = solved((SAND, 5.99), sliver, back_angle=back_angle, **CRACKED)
    assert step(found, "P") == approx(324 * independent.plane_wedge_coefficient(30, theta=90 - back_angle), rel=0.015)


def test_ground_steeper_than_friction_is_flagged():
    assert warned(solved(surface=[[1, 1], [9, 1]], **SMOOTH), "will not stand")


@pytest.mark.parametrize(
    ("soil", "keys", "words"),
    [
        (SAND, {"slope": 31}, "endless slope"),
        (SAND, {"slope": -31, "state": "passive"}, "endless slope"),
        (SAND, {"seismic": {"kh": math.tan(math.radians(31))}}, "seismic.kh"),
        (sand(55), {"back_angle": 45, "wall_friction": 50}, "no plane wedge can form"),
        (sand(55), {"back_angle": 45, "wall_friction": 40, "seismic": {"kh": 0.3}}, "no plane wedge can form"),
        (sand(50), {"state": "passive", "wall_friction": 45}, "log_spiral"),
        (STIFF, {"tension_zone": "dry_crack", "surcharges": [line(100, 0)]}, "without limit"),
        (CLAY, {}, "dry_crack"),
        (CLAY, {"tension_zone": "dry_crack", "adhesion": 11}, "pressure.adhesion"),
        (SAND | {"ka": 0.3}, {}, "soils.soil1.ka"),
    ],
)
def test_a_wedge_without_an_answer_is_refused(soil, keys, words):
    assert words in refused(soil, **SMOOTH | keys)
