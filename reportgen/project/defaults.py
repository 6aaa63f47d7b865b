"""The defaults that depend on the units or on other keys. The fixed ones stand with their keys."""

from itertools import accumulate
from typing import Any, TypeVar

from reportgen.project.case import Case
from reportgen.project.fields import Model
from reportgen.project.rules import ROUGH, WEDGES, WORKING_STRESS
from reportgen.project.wall import Wall
from reportgen.units import System

M = TypeVar("M", bound=Model)

TWO_THIRDS = 0.666666666667  # to the twelve figures that every input is read to
CONCRETE_WEIGHT = {"US": 150.0, "SI": 23.6}
REINFORCEMENT = {
    "US": {"steel_yield": 60_000.0, "cover": 2.0, "bottom_cover": 3.0},
    "SI": {"steel_yield": 420.0, "cover": 50.0, "bottom_cover": 75.0},
}
SETTLEMENT_LIMIT = {"US": 1.0, "SI": 25.0}


def _filled(table: M, **defaults: Any) -> M:
    return table.model_copy(update={name: v for name, v in defaults.items() if name not in table.model_fields_set})


def overhangs(wall: Wall) -> bool:
    """Whether any of the wall lies behind the vertical through its heel."""
    if wall.type == "stacked":
        courses = wall.stack
        backs = [
            front + course.width for front, course in zip(accumulate(c.setback for c in courses), courses, strict=True)
        ]
        return wall.tilt > 0 or max(backs, default=0) > sum(backs[:1]) + 1e-9
    return max((x for x, _ in wall.points), default=0) > max((x for x, y in wall.points if y == 0), default=0)


def with_defaults(case: Case, system: System) -> Case:
    wall, pressure, foundation, code = case.wall, case.pressure, case.foundation, case.design.code
    tables: dict[str, Any] = {}
    if wall.type != "face":
        massive = wall.type in ("gravity", "semi_gravity", "stacked")
        on_back = overhangs(wall) or (massive and pressure.method in ("coulomb", *WEDGES))
        pressure = _filled(pressure, plane="back" if on_back else "vertical")
        tables["wall"] = wall = _filled(wall, unit_weight=CONCRETE_WEIGHT[system])
        foundation = _filled(foundation, base_pressure="linear")
        if code not in WORKING_STRESS:  # these codes prescribe it
            foundation = foundation.model_copy(update={"base_pressure": "linear" if foundation.rock else "uniform"})
        if foundation.friction_coefficient is None and not foundation.ibc_class:
            foundation = _filled(foundation, friction_ratio=TWO_THIRDS)
        if code in WORKING_STRESS:
            tables["design"] = _filled(case.design, sliding=1.5, overturning=2.0 if code == "asd" else 1.5, bearing=3.0)
    if (
        (pressure.method in ROUGH or pressure.compare)
        and pressure.plane != "vertical"
        and pressure.wall_friction is None
    ):
        pressure = _filled(pressure, wall_friction_ratio=TWO_THIRDS)
    if front := case.front:
        is_fluid = front.equivalent_fluid or front.ibc_class
        tables["front"] = _filled(front, passive_method="equivalent_fluid" if is_fluid else "rankine")
    if seismic := case.seismic:
        tables["seismic"] = _filled(seismic, method="given" if seismic.increment else "mononobe_okabe")
    if case.concrete:
        tables["concrete"] = _filled(case.concrete, **REINFORCEMENT[system])
    if case.settlement:
        tables["settlement"] = _filled(case.settlement, limit=SETTLEMENT_LIMIT[system])
    surcharges = tuple(_filled(s, peak=s.width) if s.type == "triangular" else s for s in case.surcharges)
    return case.model_copy(update=tables | {"pressure": pressure, "foundation": foundation, "surcharges": surcharges})
