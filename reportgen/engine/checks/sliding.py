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
from reportgen.worksheet import Expr, Sheet, Symbol, cos, greatest, least, sin, tan, total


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
    under_tilt: SoilTerms | None = None  # the soil that a tilted base is set into


class Sliding(NamedTuple):
    resistance: Symbol
    demand: Symbol
    by_key: float = 0.0  # what the key adds


def reduced(code: Code, combination: Combination, name: str, resistance: Expr) -> Expr:
    factor = combination.factor(name)
    return resistance if factor == 1 else resistance / factor if code.resistance_divides else factor * resistance


def sliding(
    sheet: Sheet, grip: Grip, forces: Resultant, pressure: BasePressure | None, code: Code, combination: Combination,
    dead_load: Expr, tilt: Symbol | None = None,
) -> Sliding:  # fmt: skip
    def resistance(on_plane: Expr, passive: Passive | None, friction: Expr | None, tilt: Symbol | None = None) -> Expr:
        on_plane = reduced(code, combination, "sliding_resistance", on_plane)
        if not passive:
            return on_plane
        in_front = _net_passive(passive, friction, tilt)
        if grip.in_earthquake and combination.is_seismic:
            in_front = grip.in_earthquake * in_front
        return on_plane + reduced(code, combination, "passive_resistance", in_front)

    terms: list[Expr] = [grip.interlock] if grip.interlock else []
    if grip.friction and forces.normal.value > 0:
        terms.insert(0, grip.friction * forces.normal)
    if grip.adhesion and pressure:
        stuck = grip.adhesion * pressure.contact
        terms.append(least(stuck, dead_load / 2) if grip.at_most_half else stuck)
    if forces.normal.value <= 0:
        sheet.note("The wall floats, so the base has no friction.")
    on_base = resistance(total(terms), grip.passive, grip.friction, tilt)
    if not (grip.key and pressure):
        found = sheet.step("R", "Resistance to sliding", on_base, FORCE)
        if not ((soil := grip.under_tilt) and tilt and pressure and forces.horizontal.value > 0):
            return Sliding(found, forces.along)
        # A tilt helps only until the soil shears instead, on the level plane through the heel.
        terms = [forces.vertical * tan(soil.phi)]
        terms += [soil.c * pressure.contact * cos(tilt)] * bool(soil.c.value)
        formula = resistance(total(terms), grip.passive, tan(soil.phi))
        level = sheet.step("R_l", "Resistance of the soil on the level plane through the heel", formula, FORCE)
        if forces.along.value > 0 and found.value / forces.along.value <= level.value / forces.horizontal.value:
            sheet.note("Against $ΣH$ the level plane has the greater margin, so the base governs.")
            return Sliding(found, forces.along)
        sheet.note("The level plane has the smaller margin, and governs.")
        return Sliding(level, forces.horizontal)

    plain = sheet.step("R_b", "Resistance on the base plane", on_base, FORCE)
    on_plane = _on_key_plane(sheet, grip, grip.key, forces, pressure, dead_load)
    deeper = resistance(on_plane, grip.key.passive, tan(grip.key.soil.phi))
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


def _net_passive(passive: Passive, friction: Expr | None, tilt: Symbol | None) -> Expr:
    """Its part along the plane of sliding, less the friction that it takes off that plane."""
    along: Expr = passive.horizontal
    off: Expr | None = passive.lift
    if tilt:
        lift = [passive.lift] if passive.lift else []
        along = total([passive.horizontal * cos(tilt)], [force * sin(tilt) for force in lift])
        off = total([passive.horizontal * sin(tilt), *(force * cos(tilt) for force in lift)])
    return along - friction * off if friction and off else along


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
