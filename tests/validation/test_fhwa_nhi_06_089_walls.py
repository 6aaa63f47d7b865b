"""FHWA NHI-06-089, Soils and Foundations, Example 10-3."""

from pytest import approx

from tests.support import solve

SOILS = {
    "fill": {"unit_weight": 115, "saturated_unit_weight": 120, "friction_angle": 30},
    "gravel": {"unit_weight": 125, "friction_angle": 38},
}
BACKFILL = {"layers": [{"soil": "fill"}], "slope": 10}


def test_example_10_3_cantilever_wall_under_a_slope():
    """The example carries a rounded Ka forward, and e as 1.0 ft, so 0.6 %."""
    wall = {"type": "cantilever", "stem_height": 18, "stem_thickness": 1.6, "front_taper": 0.7}
    case = {
        "wall": wall | {"toe": 2.3, "heel": 8.5, "base_thickness": 2.3},
        "backfill": BACKFILL,
        "foundation": {"soil": "gravel", "friction_ratio": 0.75, "ultimate_bearing": 20_000},
    }
    result = solve(case, SOILS)
    thrust, found = result.pressure, result.combinations["service"]
    assert (thrust.height, thrust.horizontal, thrust.vertical) == approx((21.8, 9418.9, 1660.8), rel=0.006)
    assert (found.vertical, found.sliding, found.eccentricity) == approx((29_773, 1.72, 1.0), rel=0.006)
    assert (found.q_max, found.q_min, found.bearing) == approx((3318.1, 1227.3, 6.03), rel=0.006)
