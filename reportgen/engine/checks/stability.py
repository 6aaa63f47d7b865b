"""The one stability routine: a combination's factors over a wall's forces, and its four checks."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from reportgen.engine.checks.base_pressure import BasePressure, base_pressure, size_of
from reportgen.engine.checks.resultant import Resultant, resultant
from reportgen.engine.checks.sliding import Grip, Sliding, reduced, sliding
from reportgen.engine.codes.table import Code, Combination
from reportgen.engine.forces import THRUSTS, Loads
from reportgen.engine.results import CombinationSummary
from reportgen.units import LENGTH
from reportgen.worksheet import Check, Expr, Sheet, Symbol, greatest, total

Bearing = Callable[[Sheet, Resultant, BasePressure], Symbol]
DEAD_LOADS = ("concrete", "soil", "uplift", "dead", "dead_weight", "dead_surcharge_weight")


class Base(NamedTuple):
    """What a wall, or the part of it above a joint, stands on."""

    width: Symbol
    tilt: Symbol | None
    uniform: bool
    grip: Grip
    bearing: Bearing | None


class State(NamedTuple):
    forces: Resultant
    pressure: BasePressure | None
    pressure_sheet: Sheet


@dataclass
class Outcome:
    """Each check is worked on sheets of its own, so that only the governing one need be shown."""

    combination: Combination
    label: str
    states: dict[str, State]  # by check: the same for all, unless one leaves the thrust's vertical part out
    whole: State
    checks: dict[str, Check] = field(default_factory=dict)
    ratios: dict[str, float] = field(default_factory=dict)
    working: dict[str, list[Sheet]] = field(default_factory=dict)
    sliding: Sliding | None = None

    @property
    def summary(self) -> CombinationSummary:
        forces, e = self.whole.forces, self.states["eccentricity"].forces.eccentricity
        pressure = self.states["bearing"].pressure
        q_min = None
        if pressure:
            covers_base = pressure.contact.value >= pressure.width.value
            q_min = (
                pressure.q_min.value if pressure.q_min else pressure.q_max.value * (pressure.uniform and covers_base)
            )
        return CombinationSummary(
            vertical=forces.vertical.value,
            horizontal=forces.horizontal.value,
            resisting_moment=forces.resisting.value,
            overturning_moment=forces.overturning.value,
            eccentricity=e.value if e else None,
            q_max=pressure.q_max.value if pressure else None,
            q_min=q_min,
            sliding=self.ratios.get("sliding"),
            overturning=self.ratios.get("overturning"),
            bearing=self.ratios.get("bearing"),
        )


def stability(
    sheet: Sheet,
    loads: Loads,
    base: Base,
    code: Code,
    combination: Combination,
    label: str,
    no_vertical_thrust: tuple[str, ...],
) -> Outcome:
    def state(tag: str, vertical_thrust: bool) -> State:
        forces = resultant(sheet.branch(tag), loads, combination, base.width, base.tilt, vertical_thrust)
        own = sheet.branch(tag)
        return State(forces, base_pressure(own, forces, base.width, base.uniform), own)

    whole = state(label, True)
    bears_down = any(name in THRUSTS and load.vertical and load.vertical.value > 0 for name, load in loads.items())
    without = state(f"{label}x", False) if no_vertical_thrust and bears_down else whole
    states = {
        name: without if name in no_vertical_thrust else whole
        for name in ("overturning", "sliding", "eccentricity", "bearing")
    }
    outcome = Outcome(combination, label, states, whole)
    _overturning(sheet.branch(label), outcome, code)
    _sliding(sheet.branch(label), outcome, code, base, loads)
    _eccentricity(sheet.branch(label), outcome, base.width)
    if base.bearing and ("bearing" in combination.factors or combination.id == "service"):
        _bearing(sheet.branch(label), outcome, code, base.bearing)
    return outcome


def _ratio(sheet: Sheet, outcome: Outcome, code: Code, name: str, resistance: Expr, demand: Symbol) -> None:
    limit, ratio = outcome.combination.factors.get(name), None
    if demand.value > 1e-9:
        is_plain_ratio = code.partial_factors or (name == "bearing" and limit == 1)
        description = "Resistance over demand" if is_plain_ratio else "Factor of safety"
        ratio = sheet.step(f"F_{name[0]}", f"{description}, {name}", resistance / demand)
        outcome.ratios[name] = ratio.value
    if limit is not None:
        bound, combination = Symbol("", limit, given=True), outcome.combination.id
        if ratio:
            outcome.checks[name] = sheet.check(Check.minimum(name, combination, ratio, bound))
        else:
            outcome.checks[name] = sheet.check(Check(name, combination, None, bound, True, True, "nothing drives it"))


def _overturning(sheet: Sheet, outcome: Outcome, code: Code) -> None:
    forces = outcome.states["overturning"].forces
    _ratio(sheet, outcome, code, "overturning", forces.resisting, forces.overturning)
    outcome.working["overturning"] = [forces.sums, sheet]


def _sliding(sheet: Sheet, outcome: Outcome, code: Code, base: Base, loads: Loads) -> None:
    forces, pressure, pressure_sheet = outcome.states["sliding"]
    dead = total(v for name, load in loads.items() if name in DEAD_LOADS and (v := load.vertical))
    dead = dead if dead.value >= 0 else greatest(dead, 0)
    found = sliding(sheet, base.grip, forces, pressure, code, outcome.combination, dead, base.tilt)
    demand = found.demand
    if demand.value < -1e-9:
        sheet.note("The net force is toward the fill, whose passive resistance is far above the pressure taken here.")
    _ratio(sheet, outcome, code, "sliding", found.resistance, demand)
    needs_contact = base.grip.adhesion or base.grip.key or (base.grip.under_tilt and base.grip.under_tilt.c.value)
    outcome.working["sliding"] = [
        forces.sums,
        base.grip.sheet,
        *([forces.position, pressure_sheet] if needs_contact else []),
        sheet,
    ]
    outcome.sliding = found


def _eccentricity(sheet: Sheet, outcome: Outcome, b: Symbol) -> None:
    share, forces = outcome.combination.factors.get("eccentricity"), outcome.states["eccentricity"].forces
    if share is None:
        return
    parts = round(1 / share)
    description = "Limit: the middle third" if parts == 6 and abs(share - 1 / 6) < 1e-9 else "Limit of eccentricity"
    limit = sheet.step("e_lim", description, b / parts if abs(share * parts - 1) < 1e-9 else share * b, LENGTH)
    if (e := forces.eccentricity) is None:
        check = Check("eccentricity", outcome.combination.id, None, limit, False, False, "the wall floats")
    else:
        size = e if e.value >= 0 else sheet.step("e_h", "The resultant is behind the centre", size_of(e), LENGTH)
        is_inside = size.value <= limit.value and size.value < b.value / 2
        check = Check("eccentricity", outcome.combination.id, size, limit, False, is_inside)
    outcome.checks["eccentricity"] = sheet.check(check)
    outcome.working["eccentricity"] = [forces.sums, forces.position, sheet]


def _bearing(sheet: Sheet, outcome: Outcome, code: Code, bearing: Bearing) -> None:
    forces, pressure, pressure_sheet = outcome.states["bearing"]
    outcome.working["bearing"] = [forces.sums, forces.position, pressure_sheet, sheet]
    if pressure:
        sheet.figure(pressure, "Pressure under the base, with the resultant and the middle third")
        resistance = reduced(code, outcome.combination, "bearing_resistance", bearing(sheet, forces, pressure))
        _ratio(sheet, outcome, code, "bearing", resistance, pressure.q_max)
    elif limit := outcome.combination.factors.get("bearing"):
        remark = "the resultant is outside the base" if forces.eccentricity else "the wall floats"
        check = Check("bearing", outcome.combination.id, None, Symbol("", limit, given=True), True, False, remark)
        outcome.checks["bearing"] = sheet.check(check)
