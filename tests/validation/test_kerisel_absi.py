"""Kerisel and Absi's passive coefficients: the whole inclined thrust on a vertical wall under level ground.

They come from a stress field, not from Terzaghi's spiral, and are printed to two or three figures: 6 %.
"""

import pytest
from pytest import approx

from tests.engine.pressure.faces import pressure, sand

TABLE = {0: (2.45, 3.00, 3.70, 4.60), "2/3": (3.70, 5.30, 8.00, 12.0), 1: (4.40, 6.50, 10.5, 18.0)}


@pytest.mark.parametrize(
    ("ratio", "phi", "kp"),
    [(ratio, phi, kp) for ratio, row in TABLE.items() for phi, kp in zip((25, 30, 35, 40), row, strict=True)],
)
def test_the_log_spiral_meets_the_table(ratio, phi, kp):
    found = pressure(sand(phi), state="passive", method="log_spiral", wall_friction_ratio=ratio)
    assert found.coefficients == approx((kp,), rel=0.06)
