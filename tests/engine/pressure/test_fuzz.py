"""Any mix of options on a face gives finite numbers whose steps can be worked again, or a refusal."""

import json
import random

import pytest

from reportgen import InputError
from tests.engine.pressure.faces import solved

WEDGES = ("culmann", "trial_wedge")


def some_soil(pick, method):
    soil = {"unit_weight": pick(12, 18, 22), "friction_angle": pick(0, 12, 25, 30, 30, 34, 34, 42, 60)}
    soil |= pick({}, {}, {}, {"cohesion": pick(0.01, 8, 60)})
    soil |= pick(
        *[{}] * 12, {"ka": 0.3, "kp": 2, "k0": 0.6}, {"ocr": 3}, {"k0_method": "elastic", "poisson_ratio": 0.5},
        {"k0_method": "massarsch", "plasticity_index": 30}, {"saturated_unit_weight": 23},
    )  # fmt: skip
    fluid = pick({"equivalent_fluid": 6}, {"ibc_class": "ML"}, {"chart_kh": 7, "chart_kv": pick(0, 3)})
    return soil | (fluid if method == "equivalent_fluid" else {})


def some_load(pick):
    near, kind = {"distance": pick(0, 0.01, 2, 30)}, {"load": pick("dead", "live")}
    spread = {"pressure": pick(0, 20, 300), "width": pick(0.05, 3)} | near | kind
    return pick(
        *[{"pressure": pick(0, 15, 200)} | kind] * 3, {"type": "traffic"}, {"type": "compaction", "force": pick(0, 40)},
        spread | {"type": pick("strip", "ramp")}, spread | {"type": "triangular", "peak": pick(0, 0.05)},
        {"type": "line", "force": pick(0, 80)} | near | kind,
        {"type": "point", "force": 200, "offset": pick(0, -1)} | near | kind,
    )  # fmt: skip


def some_face(seed):
    chance = random.Random(seed)

    def pick(*choices):
        return chance.choice(choices)

    method, state = pick(
        *((method, state) for method in ("rankine", "coulomb", *WEDGES) for state in ("active", "active", "passive")),
        ("rankine", "at_rest"), ("log_spiral", "passive"), ("mohr_curve", "active"), ("arching", "active"),
        ("equivalent_fluid", pick("active", "at_rest", "passive")),
    )  # fmt: skip
    layers = [(some_soil(pick, method), pick(0.01, 1, 3)) for _ in range(pick(0, 0, 1, 2))] + [some_soil(pick, method)]
    keys = {"method": method, "state": state, "height": pick(0.3, 3, 6, 25), "compare": pick(*[False] * 15, True)}
    keys["back_angle"] = pick(*[90] * 6, 45, 75, 89.99, 100, 135)
    keys |= pick(
        *[{}] * 3, {"slope": pick(-30, -10, 0.001, 12, 30)}, {"surface": [[2, pick(-3, 1, 4)], [5, 0], [9, 0]]}
    )
    keys["water_depth"] = pick(None, None, None, 0, 1, 3, 6)
    keys["surcharges"] = [some_load(pick) for _ in range(pick(0, 0, 1, 3))]
    if state == "active":
        keys["tension_zone"] = pick("apparent", "dry_crack", "water_filled_crack")
    if method in ("coulomb", "log_spiral", *WEDGES):
        keys["wall_friction_ratio"] = pick(None, 0, 0.3, 1)
    if method in ("log_spiral", *WEDGES) and layers[-1].get("cohesion"):
        keys["adhesion"] = pick(0, layers[-1]["cohesion"])
    keys["seismic"] = pick(
        *[None] * 7, {"kh": pick(0, 0.15, 0.5), "kv": pick(0, -0.2, 0.3)}, {"kh": 0.1},
        {"method": pick("wood", "seed_whitman"), "kh": 0.2}, {"increment": 3},
    )  # fmt: skip
    return layers, keys


@pytest.mark.parametrize("first", range(0, 400, 100))
def test_no_mix_of_options_breaks(first):
    answered = 0
    for seed in range(first, first + 100):
        layers, keys = some_face(seed)
        try:
            result = solved(*layers, **keys)
        except InputError:
            continue
        answered += 1
        json.dumps(result.to_dict(steps=False), allow_nan=False)
        assert result.pressure.horizontal > -1e-6, seed
        assert result.pressure.arm is None or 0 <= result.pressure.arm <= keys["height"], seed
    assert answered > 35
