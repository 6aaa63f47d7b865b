"""Pressure under the base: linear, with partial contact past the middle third, or uniform on the effective width."""

from typing import NamedTuple

from reportgen.engine.checks.resultant import Resultant
from reportgen.engine.ground.surface_loads import Span
from reportgen.units import LENGTH, PRESSURE
from reportgen.worksheet import Expr, Sheet, Symbol, absolute


class BasePressure(NamedTuple):
    width: Symbol
    eccentricity: Symbol
    normal: Symbol
    q_max: Symbol
    q_min: Symbol | None  # None where part of the base carries nothing
    contact: Symbol
    uniform: bool

    @property
    def span(self) -> Span:
        """The pressure, from the toe."""
        b, high = self.width.value, self.q_max.value
        low = high if self.uniform else self.q_min.value if self.q_min else 0.0
        if self.eccentricity.value >= 0:
            return Span(0.0, self.contact.value, high, low)
        return Span(b - self.contact.value, b, low, high)


def size_of(eccentricity: Symbol) -> Expr:
    return eccentricity if eccentricity.value >= 0 else absolute(eccentricity)


def effective_width(sheet: Sheet, b: Symbol, eccentricity: Symbol) -> Symbol:
    return sheet.step("B′", "Effective width", b - 2 * size_of(eccentricity), LENGTH)


def base_pressure(sheet: Sheet, forces: Resultant, b: Symbol, uniform: bool) -> BasePressure | None:
    """None if the wall overturns or floats."""
    if forces.eccentricity is None or abs(forces.eccentricity.value) >= b.value / 2:
        return None
    e, v, q_min = size_of(forces.eccentricity), forces.normal, None
    high, low = ("toe", "heel") if forces.eccentricity.value >= 0 else ("heel", "toe")
    if uniform:
        contact = effective_width(sheet, b, forces.eccentricity)
        q_max = sheet.step("q_max", "Uniform pressure on that width", v / contact, PRESSURE)
    elif e.value <= b.value / 6:
        contact = b
        q_max = sheet.step("q_max", f"Pressure at the {high}", v / b * (1 + 6 * e / b), PRESSURE)
        q_min = sheet.step("q_min", f"Pressure at the {low}", v / b * (1 - 6 * e / b), PRESSURE)
    else:
        contact = sheet.step("B_c", f"Width in contact: the {low} lifts", 3 * (b / 2 - e), LENGTH)
        q_max = sheet.step("q_max", f"Pressure at the {high}", 2 * v / contact, PRESSURE)
    return BasePressure(b, forces.eccentricity, v, q_max, q_min, contact, uniform)
