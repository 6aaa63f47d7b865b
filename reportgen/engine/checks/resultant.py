"""One combination's factored sums, and where their resultant meets the base."""

from typing import NamedTuple

from reportgen.engine.codes.table import Combination
from reportgen.engine.forces import THRUSTS, Loads
from reportgen.units import FORCE, LENGTH, MOMENT
from reportgen.worksheet import Expr, Sheet, Symbol, cos, sin, total


class Resultant(NamedTuple):
    vertical: Symbol
    horizontal: Symbol
    resisting: Symbol
    overturning: Symbol
    normal: Symbol  # to the base, and along it: the first two again unless the base is tilted
    along: Symbol
    eccentricity: Symbol | None  # None if the wall floats
    sums: Sheet
    position: Sheet


def factored(combination: Combination, category: str, term: Expr) -> Expr:
    factor = combination.factors[category]
    return term if factor == 1 else factor * term


def resultant(
    sheet: Sheet, loads: Loads, combination: Combination, b: Symbol, tilt: Symbol | None, vertical_thrust: bool = True
) -> Resultant:
    # A thrust that lifts, as under falling ground or an overhang, is never left out.
    bearing_down = [name for name, load in loads.items() if name in THRUSTS and (v := load.vertical) and v.value > 0]

    def summed(part: str) -> Expr:
        left_out = [] if vertical_thrust or part in ("horizontal", "overturning") else bearing_down
        terms = ((name, getattr(load, part)) for name, load in loads.items() if name not in left_out)
        return total(factored(combination, name, term) for name, term in terms if term and combination.factors[name])

    if not vertical_thrust:
        sheet.note(
            "The vertical part of the thrust is left out here (subscript x) where it bears down, as the project asks."
        )
    normal = vertical = sheet.step("ΣV", "Vertical forces", summed("vertical"), FORCE)
    along = horizontal = sheet.step("ΣH", "Horizontal forces", summed("horizontal"), FORCE)
    resisting = sheet.step("ΣM_r", "Resisting moment about the toe", summed("resisting"), MOMENT)
    overturning = sheet.step("ΣM_o", "Overturning moment about the toe", summed("overturning"), MOMENT)
    if tilt:
        normal = sheet.step(
            "N", "Force normal to the tilted base", vertical * cos(tilt) + horizontal * sin(tilt), FORCE
        )
        along = sheet.step("T", "Force along it", horizontal * cos(tilt) - vertical * sin(tilt), FORCE)
    position, eccentricity = sheet.branch(), None
    if normal.value > 1e-9:
        x = position.step("x_R", "Resultant, from the toe", (resisting - overturning) / normal, LENGTH)
        eccentricity = position.step("e", "Eccentricity, toward the toe", b / 2 - x, LENGTH)
    return Resultant(vertical, horizontal, resisting, overturning, normal, along, eccentricity, sheet, position)
