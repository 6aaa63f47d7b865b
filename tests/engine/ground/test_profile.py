"""The ground line, its layers and the loads on it. Each expected value is worked by hand."""

import pytest
from pytest import approx

from tests.engine.pressure.faces import DENSE, SAND, face, pressure, refused, solved, strip, warned
from tests.support import solve, step


def test_the_last_stretch_of_a_surface_goes_on():
    """Rankine's coefficient for φ 30 under a slope with sin β = 1/3: r = √5 / 6, cos β = √8 / 3."""
    cos, root = 8**0.5 / 3, 5**0.5 / 6
    assert pressure(surface=[[8**0.5, 1]]).coefficients == approx((cos * (cos - root) / (cos + root),))


def test_a_layer_below_the_wall_is_flagged():
    found = solved((SAND, 6), DENSE)
    assert found.pressure.coefficients == (approx(1 / 3), None)
    assert warned(found, "lies below the wall")


@pytest.mark.parametrize(
    ("height", "distance", "soil"), [(4, 0, 5), (7.5, 0, 4.25), (15, 0, 2.75), (30, 0, 2), (4, 1, 2)]
)
def test_traffic_as_a_height_of_soil(height, distance, soil):
    loads = [{"type": "traffic", "distance": distance}]
    found = solve(*face({"unit_weight": 120, "friction_angle": 30}, height=height, surcharges=loads))
    assert step(found, "q_1") == approx(120 * soil)
    assert found.pressure.horizontal == approx(20 * height**2 + 40 * soil * height)


@pytest.mark.parametrize(
    ("layers", "keys", "key"),
    [
        ([(SAND, 2), (DENSE, 3)], {}, "backfill.layers[2].thickness"),
        ([SAND], {"surface": [[3, 1], [2, 1]]}, "backfill.surface"),
        ([{"unit_weight": "8 kN/m3", "friction_angle": 30}], {"water_depth": 2}, "saturated_unit_weight"),
        ([SAND], {"surcharges": [strip(20, 1, 2, type="triangular", peak=3)]}, "surcharges[1].peak"),
    ],
)
def test_impossible_ground_is_refused(layers, keys, key):
    assert key in refused(*layers, **keys)
