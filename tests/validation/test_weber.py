"""R. Weber, course notes on earth pressure and retaining walls: the worked examples.

The notes round Ka to 0.307 and e to 0.4 ft before going on, which moves their answers by up to 1 %. Examples that
round only Ka are held to 0.2 %.
"""

from pytest import approx

from tests.support import CASE, solve

SAND = {"sand": {"unit_weight": 120, "friction_angle": 32}}
FACE = {"wall": {"type": "face", "height": 10}, "backfill": {"layers": [{"soil": "sand"}]}}


def test_the_9_ft_cantilever_wall():
    result = solve(CASE)
    found = result.combinations["service"]
    assert result.status == "pass"
    assert (found.vertical, found.resisting_moment) == approx((6100, 20_500))
    assert (found.horizontal, found.overturning_moment) == approx((1554.2, 4662.6), rel=0.002)
    assert (found.overturning, found.sliding, found.bearing) == approx((4.4, 1.58, 3.5), rel=0.01)
    assert found.eccentricity == approx(0.4, abs=0.01)
    assert (found.q_max, found.q_min) == approx((1423.4, 610), rel=0.01)


def test_the_surcharge_example():
    found = solve(FACE | {"surcharges": [{"type": "uniform", "pressure": 100}]}, SAND).pressure
    assert (found.horizontal, found.at_base) == approx((2149, 399.1), rel=0.002)


def test_the_water_example():
    found = solve(FACE | {"backfill": FACE["backfill"] | {"water_depth": 5}}, SAND).pressure
    assert (found.water, found.horizontal, found.arm) == approx((780, 2383.9, 2.9556), rel=0.002)


def test_the_gravity_wall_by_coulomb():
    """Its forces follow from Ka = 0.354 and δ = 21.3°, each cut to three figures, so 0.3 %."""
    wall = {"type": "face", "height": 9, "back_angle": 80}
    found = solve({"wall": wall, "backfill": CASE["backfill"], "pressure": {"method": "coulomb"}}).pressure
    assert found.coefficients == approx((0.3545,), rel=0.002)
    assert (found.horizontal, found.vertical, found.arm) == approx((1531.3, 931.0, 3), rel=0.003)
