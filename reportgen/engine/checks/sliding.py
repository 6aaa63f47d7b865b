"""Sliding on the base, or on the deeper plane that a key makes."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from reportgen.engine.checks.base_pressure import BasePressure
from reportgen.engine.checks.passive import Passive
from reportgen.engine.checks.resultant import Resultant, factored
from reportgen.engine.codes.table import Code, Combination
from reportgen.engine.ground.soils import SoilTerms
from reportgen.engine.walls.shape import Key
from reportgen.units import FORCE, LENGTH, PRESSURE
from reportgen.worksheet import Expr, Sheet, Symbol, cos, least, sin, tan, total
from reportgen.worksheet.numbers import printed


class KeyGrip(NamedTuple):
    key: Key
    soil: SoilTerms | None  # what shears in front of it; None where the base's own values hold there too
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
    in_front: float = 0.0  # the passive part of the resistance, less any water pressure across a key
    by_plane: tuple[float, float] = (0.0, 0.0)  # with a key: the resistance on the base, and on the key's plane


def reduced(code: Code, combination: Combination, name: str, resistance: Expr) -> Expr:
    factor = combination.factor(name)
    return resistance if factor == 1 else resistance / factor if code.resistance_divides else factor * resistance


def sliding(
    sheet: Sheet, grip: Grip, forces: Resultant, pressure: BasePressure | None, code: Code, combination: Combination,
    dead_load: Expr, tilt: Symbol | None = None,
) -> Sliding:  # fmt: skip
    def in_front(passive: Passive | None, friction: Expr | None, tilt: Symbol | None = None) -> list[Expr]:
        if not passive:
            return []
        net = _net_passive(passive, friction, tilt)
        if grip.in_earthquake and combination.is_seismic:
            net = grip.in_earthquake * net
        return [reduced(code, combination, "passive_resistance", net)]

    def plane(symbol: str, title: str, on_plane: Expr, passive: list[Expr], demand: Symbol, *less: Expr) -> Sliding:
        formula = total([reduced(code, combination, "sliding_resistance", on_plane), *passive], less)
        return Sliding(sheet.step(symbol, title, formula, FORCE), demand, total(passive, less).value)

    terms: list[Expr] = [grip.interlock] if grip.interlock else []
    if grip.friction and forces.normal.value > 0:
        terms.insert(0, grip.friction * forces.normal)
    if grip.adhesion and pressure:
        terms.append(_adhesion(grip, grip.adhesion * pressure.contact, dead_load))
    if forces.normal.value <= 0:
        sheet.note("The wall floats, so the base has no friction.")
    on_base = total(terms), in_front(grip.passive, grip.friction, tilt), forces.along

    if (key := grip.key) and pressure:
        base = plane("R_b", "Resistance on the base plane", *on_base)
        on_plane = (
            _on_key_plane(sheet, grip, key.key, key.soil, forces, pressure, dead_load) if key.soil else on_base[0]
        )
        demand = forces.along
        if pushes := [factored(combination, name, p) for name, p in key.active.items() if combination.factors[name]]:
            demand = sheet.step("H_k", "Sliding force, with the pressure on the key", total([demand, *pushes]), FORCE)
        passive = in_front(key.passive, tan(key.soil.phi) if key.soil else grip.friction)
        water = [factored(combination, "water", key.water)] if key.water else []
        keyed = plane("R_k", "Resistance on the plane of the key", on_plane, passive, demand, *water)
        sheet.note(f"{_margins(base, keyed, 'on that of the key')} A key does no harm, so the greater holds.")
        return max(base, keyed, key=_margin)._replace(by_plane=(base.resistance.value, keyed.resistance.value))

    base = plane("R", "Resistance to sliding", *on_base)
    if not ((soil := grip.under_tilt) and tilt and pressure and forces.horizontal.value > 0):
        return base
    # A tilt helps only until the soil shears instead, on the level plane through the heel.
    terms = [forces.vertical * tan(soil.phi)] + [soil.c * pressure.contact * cos(tilt)] * bool(soil.c.value)
    title = "Resistance of the soil on the level plane through the heel"
    level = plane("R_l", title, total(terms), in_front(grip.passive, tan(soil.phi)), forces.horizontal)
    sheet.note(f"{_margins(base, level, 'on the level plane')} The lesser governs.")
    return min(base, level, key=_margin)


def _margin(found: Sliding) -> float:
    return found.resistance.value / found.demand.value if found.demand.value > 1e-9 else math.inf


def _margins(base: Sliding, other: Sliding, where: str) -> str:
    first, second = (
        f"${each.resistance.name} / {each.demand.name}$ "
        + (f"= {printed(_margin(each))}" if math.isfinite(_margin(each)) else "has no limit")
        for each in (base, other)
    )
    return f"On the base plane {first}, and {where} {second}."


def _adhesion(grip: Grip, force: Expr, dead_load: Expr) -> Expr:
    return least(force, dead_load / 2) if grip.at_most_half else force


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
    sheet: Sheet, grip: Grip, key: Key, soil: SoilTerms, forces: Resultant, pressure: BasePressure, dead_load: Expr
) -> Expr:
    sheet.note("In front of the key the soil shears on itself. Behind its face the base slides on the soil as before.")
    ahead = pressure.span.clipped(0, key.distance.value)
    width = ahead.right - ahead.left if ahead else 0
    length = sheet.found("B_1", "Width in contact in front of the key", width, LENGTH)
    front = sheet.found("q_1f", "Base pressure at the front of that width", ahead.at_left if ahead else 0, PRESSURE)
    back = sheet.found("q_1k", "And at its back, by interpolation", ahead.at_right if ahead else 0, PRESSURE)
    load = sheet.step("V_1", "Load on that width", (front + back) / 2 * length, FORCE)
    terms = [load * tan(soil.phi)] + [soil.c * length] * bool(soil.c.value)
    if grip.friction:
        terms.append(grip.friction * (forces.normal - load))
    if grip.adhesion:
        terms.append(_adhesion(grip, grip.adhesion * (pressure.contact - length), dead_load))
    return total(terms)
