"""JRC85029, worked example A.4: a T-shaped wall to EN 1997, design approach 2.

It prints the coefficient and the thrust to three figures, so 0.5 %.
"""

from pytest import approx

from tests.support import solve


def test_example_a4():
    wall = {"type": "cantilever", "stem_height": 6, "stem_thickness": 0.7, "unit_weight": 25}
    case = {
        "wall": wall | {"toe": 0.95, "heel": 2.25, "base_thickness": 0.8},
        "backfill": {"layers": [{"soil": "fill"}], "slope": 20},
        "surcharges": [{"type": "uniform", "pressure": 5}],
        "front": {"soil": "fill", "depth": 0.8},
        "foundation": {"soil": "fill", "friction_coefficient": 0.5774},
        "design": {"code": "en1997_da2"},
    }
    result = solve(case, {"fill": {"unit_weight": 19, "friction_angle": 32.5}}, "SI")
    thrust, found = result.pressure, result.combinations
    assert (thrust.height, *thrust.coefficients, thrust.horizontal) == approx((7.62, 0.365, 202), rel=0.005)
    assert (found["service"].vertical, found["da2_min"].horizontal) == approx((530.5, 274.6), rel=0.005)
