"""Colorado DOT Bridge Design Manual, Example 11: a cantilever wall to AASHTO LRFD, in Strength IV.

The rail load is inferred from the example's totals, which are printed to 0.01 kip from rounded parts, so 0.5 %.
The eccentricity is a small difference of large moments, and is held to 0.02 ft.
"""

from pytest import approx

from tests.support import solve


def test_strength_iv():
    wall = {"type": "cantilever", "stem_height": 15, "stem_thickness": 1.5, "back_taper": 0.25}
    case = {
        "wall": wall | {"toe": 2.75, "heel": 5.5, "base_thickness": 1.25},
        "backfill": {"layers": [{"soil": "fill"}]},
        "pressure": {"method": "coulomb", "wall_friction": 22.67},
        "loads": [{"name": "Rail", "load": "dead", "vertical": 490, "x": 3.3}],
        "front": {"soil": "fill", "depth": 3.25, "weight": True},
        "foundation": {"soil": "fill", "friction_coefficient": 0.36, "ultimate_bearing": 7500},
        "design": {"code": "aashto_lrfd"},
    }
    soils = {"fill": {"unit_weight": 130, "friction_angle": 34, "ka": 0.27692}}
    found = solve(case, soils).combinations["strength_iv"]
    assert (found.vertical, found.q_max) == approx((27_570, 2800), rel=0.005)
    assert (found.resisting_moment, found.overturning_moment) == approx((171_340, 35_690), rel=0.005)
    assert found.eccentricity == approx(0.08, abs=0.02)
