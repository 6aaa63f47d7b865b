"""The cantilever wall of ACI SP-17(14), as given on SkyCiv's verification page.

The factors and the eccentricity are printed to two decimals, which is up to 0.5 %.
"""

from pytest import approx

from tests.support import solve


def test_cantilever_wall():
    wall = {"type": "cantilever", "stem_height": 16.75, "stem_thickness": 1.25}
    case = {
        "wall": wall | {"toe": 2.5, "heel": 5.5, "base_thickness": 1.25},
        "backfill": {"layers": [{"soil": "sand"}]},
        "foundation": {"soil": "sand", "friction_coefficient": 0.5, "ultimate_bearing": 9000},
    }
    found = solve(case, {"sand": {"unit_weight": 110, "friction_angle": 35}}).combinations["service"]
    assert (found.vertical, found.q_max, found.q_min) == approx((15_008, 2653, 591), rel=0.005)
    assert (found.overturning, found.sliding, found.eccentricity) == approx((2.89, 1.55, 0.98), rel=0.005)
