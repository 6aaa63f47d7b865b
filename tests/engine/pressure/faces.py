"""Faces for the pressure tests, in kN and m. Water weighs 10, so that the arithmetic can be done in the head."""

from tests import support

SAND = {"unit_weight": 18, "saturated_unit_weight": 20, "friction_angle": 30}
DENSE = {"unit_weight": 20, "saturated_unit_weight": 21, "friction_angle": 38}
CLAY = {"unit_weight": 18, "saturated_unit_weight": 20, "friction_angle": 20, "cohesion": 10}
STIFF = {"unit_weight": 20, "friction_angle": 0, "cohesion": 45}
BACKFILL = ("slope", "surface", "water_depth")
TABLES = ("surcharges", "seismic")


def face(*layers, height=6, back_angle=90, **keys):
    """A case and its soils. A layer is a soil, or a soil and its thickness; other keys find their own tables."""
    soils, named = {}, []
    for layer in layers or [SAND]:
        soil, *thickness = layer if isinstance(layer, tuple) else [layer]
        name = next((name for name in soils if soils[name] == soil), f"soil{len(soils) + 1}")
        soils[name] = soil
        named.append({"soil": name} | ({"thickness": thickness[0]} if thickness else {}))
    keys = {key: value for key, value in keys.items() if value not in (None, [])}
    case = {
        "wall": {"type": "face", "height": height, "back_angle": back_angle},
        "backfill": {"layers": named} | {key: keys[key] for key in BACKFILL if key in keys},
        "pressure": {key: value for key, value in keys.items() if key not in BACKFILL + TABLES},
    }
    return case | {key: keys[key] for key in TABLES if key in keys}, soils


def solved(*layers, **keys):
    return support.solve(*face(*layers, **keys), "SI", water_unit_weight=10)


def pressure(*layers, **keys):
    return solved(*layers, **keys).pressure


def refused(*layers, **keys):
    return support.refusal(*face(*layers, **keys), "SI")


def warned(result, words):
    return any(words in warning for warning in result.warnings)


def sand(phi):
    return SAND | {"friction_angle": phi}


def uniform(q, load="live"):
    return {"type": "uniform", "pressure": q, "load": load}


def strip(q, distance, width, **more):
    return {"type": "strip", "pressure": q, "distance": distance, "width": width} | more


def line(force, distance, **more):
    return {"type": "line", "force": force, "distance": distance} | more
