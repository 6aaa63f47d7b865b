"""Sliding on the base, or on the deeper plane that a key makes."""

from dataclasses import dataclass
from typing import NamedTuple

from reportgen.engine.checks.base_pressure import BasePressure
from reportgen.engine.checks.passive import Passive
from reportgen.engine.checks.resultant import Resultant, factored
from reportgen.engine.codes.table import Code, Combination
from reportgen.engine.ground.soils import SoilTerms
from reportgen.engine.walls.shape import Key
from reportgen.units import FORCE, LENGTH
from reportgen.worksheet import Expr, Sheet, Symbol, greatest, least, tan, total


class KeyGrip(NamedTuple):
    key: Key
    soil: SoilTerms
    passive: Passive | None
    water: Symbol | None  # the difference in water pressure across it
    active: dict[str, Symbol]  # by category


@dataclass(frozen=True)
class Grip:
    """What holds a wall from sliding, before any factor."""

    sheet: Sheet
    friction: Symbol | None
    adhesion: Symbol | None = None
    at_most_half: bool = False  # of the dead load: the IBC's rule for clay
    interlock: Symbol | None = None
    passive: Passive | None = None
    key: KeyGrip | None = None
    in_earthquake: Expr | None = None  # the share of passive that is left


class Sliding(NamedTuple):
    resistance: Symbol
    demand: Symbol
    by_key: float = 0.0  # what the key adds


def reduced(code: Code, combination: Combination, name: str, resistance: Expr) -> Expr:
    factor = combination.factor(name)
    return resistance if factor == 1 else resistance / factor if code.resistance_divides else factor * resistance


def sliding(
    sheet: Sheet, grip: Grip, forces: Resultant, pressure: BasePressure | None, code: Code, combination: Combination,
    dead_load: Expr,
) -> Sliding:  # fmt: skip
    def resistance(on_base: Expr, passive: Passive | None) -> Expr:
        on_base = reduced(code, combination, "sliding_resistance", on_base)
        if not passive:
            return on_base
        in_front: Expr = passive.horizontal
        if passive.lift and grip.friction:
            in_front = in_front - grip.friction * passive.lift
        if grip.in_earthquake and combination.is_seismic:
            in_front = grip.in_earthquake * in_front
        return on_base + reduced(code, combination, "passive_resistance", in_front)

    terms: list[Expr] = [grip.interlock] if grip.interlock else []
    if grip.friction and forces.normal.value > 0:
        terms.insert(0, grip.friction * forces.normal)
    if grip.adhesion and pressure:
        stuck = grip.adhesion * pressure.contact
        terms.append(least(stuck, dead_load / 2) if grip.at_most_half else stuck)
    if forces.normal.value <= 0:
        sheet.note("The wall floats, so the base has no friction.")
    if not (grip.key and pressure):
        return Sliding(
            sheet.step("R", "Resistance to sliding", resistance(total(terms), grip.passive), FORCE), forces.along
        )

    plain = sheet.step("R_b", "Resistance on the base plane", resistance(total(terms), grip.passive), FORCE)
    deeper = resistance(_on_key_plane(sheet, grip, grip.key, forces, pressure, dead_load), grip.key.passive)
    if grip.key.water:
        deeper = deeper - factored(combination, "water", grip.key.water)
    keyed = sheet.step("R_k", "Resistance on the plane of the key", deeper, FORCE)
    found = sheet.step("R", "Resistance to sliding", greatest(plain, keyed), FORCE)
    demand = forces.along
    if pushes := [
        factored(combination, name, push) for name, push in grip.key.active.items() if combination.factors[name]
    ]:
        demand = sheet.step("H_k", "Sliding force, with the pressure on the key", total([demand, *pushes]), FORCE)
    return Sliding(found, demand, found.value - plain.value)


def _on_key_plane(
    sheet: Sheet, grip: Grip, key: KeyGrip, forces: Resultant, pressure: BasePressure, dead_load: Expr
) -> Expr:
    """In front of the key the soil shears on itself. Behind its face the base slides on the soil as before."""
    ahead = pressure.span.clipped(0, key.key.distance.value)
    length = sheet.found(
        "B_1", "Width in contact in front of the key", ahead.right - ahead.left if ahead else 0, LENGTH
    )
    load = sheet.found(
        "V_1", "Base pressure on that width: the area of its diagram", ahead.weight if ahead else 0, FORCE
    )
    terms = [load * tan(key.soil.phi)] + [key.soil.c * length] * bool(key.soil.c.value)
    if grip.friction:
        terms.append(grip.friction * (forces.normal - load))
    if grip.adhesion:
        stuck = grip.adhesion * (pressure.contact - length)
        terms.append(least(stuck, dead_load / 2) if grip.at_most_half else stuck)
    return total(terms)
