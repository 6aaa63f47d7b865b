"""Colorado DOT Bridge Design Manual, Example 11, second-hand: the stem's strength, and the load on the heel.

The manual works to AASHTO, so its factors are put on our unfactored forces. It gives four figures, hence 0.1 %.
"""

import pytest

from reportgen.worksheet import Symbol, Table
from tests.support import solve, step

SOILS = {"fill": {"unit_weight": 130, "friction_angle": 34}}
CASE = {
    "wall": {
        "type": "cantilever",
        "stem_height": 15,
        "stem_thickness": 1.5,
        "back_taper": 0.25,
        "toe": 2.75,
        "heel": 5.5,
        "base_thickness": 1.25,
    },
    "backfill": {"layers": [{"soil": "fill"}]},
    "foundation": {"soil": "fill", "ultimate_bearing": 7500},
    "concrete": {"strength": "4.5 ksi", "stem_bars": "#5 @ 6 in"},
}


def test_the_stem():
    result = solve(CASE, SOILS)
    assert (step(result, "A_s,stem"), step(result, "d_stem")) == pytest.approx((0.62, 18.69), rel=0.001)
    assert step(result, "φM_n,stem") / 0.9 == pytest.approx(56_680, rel=0.001)


def test_the_heel_under_strength_iv():
    tables = [block for block in solve(CASE, SOILS).blocks if isinstance(block, Table)]
    found = {
        cell.name: cell.value for table in tables for row in table.rows for cell in row if isinstance(cell, Symbol)
    }
    factored = [1.5 * found[f"{name}_DC,heel"] + 1.35 * found[f"{name}_EV,heel"] for name in "VM"]
    assert factored == pytest.approx([16_030, 44_070], rel=0.001)
