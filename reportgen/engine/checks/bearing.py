"""What the ground can bear: a given value, a presumptive one, or the capacity of the foundation soil."""

from reportgen.engine.checks import capacity
from reportgen.engine.checks.base_pressure import BasePressure, effective_width
from reportgen.engine.checks.resultant import Resultant
from reportgen.engine.codes import ibc
from reportgen.engine.ground.front import water_under_toe
from reportgen.engine.ground.soils import SoilTerms
from reportgen.engine.inputs import given, tabulated
from reportgen.engine.loading import Loading
from reportgen.errors import Refusal
from reportgen.project.case import Case
from reportgen.project.rules import WORKING_STRESS
from reportgen.units import LENGTH, PRESSURE, UNIT_WEIGHT
from reportgen.worksheet import Sheet, Symbol, tan, total


def check_foundation(case: Case) -> None:
    """Allowable and presumptive values hold a factor of safety, which partial factors would count again or lose."""
    if case.design.code not in WORKING_STRESS:
        values = {
            "foundation.allowable_bearing": case.foundation.allowable_bearing,
            "foundation.ibc_class": case.foundation.ibc_class,
        }
        for key, value in (values | {"front.ibc_class": case.front and case.front.ibc_class}).items():
            if value:
                raise Refusal(
                    key, f"this is an allowable value, and {case.design.code} needs an ultimate one; or use asd or ibc"
                )


def bearing_resistance(case: Case, loading: Loading, sheet: Sheet, forces: Resultant, pressure: BasePressure) -> Symbol:
    foundation = case.foundation
    soil = loading.soils[foundation.soil] if foundation.soil else None
    if foundation.ultimate_bearing:
        return _given_ultimate(sheet, case, loading, soil)
    if foundation.allowable_bearing:
        return given(foundation, "allowable_bearing")
    if foundation.ibc_class or not soil:
        presumed = ibc.PRESUMPTIVE[foundation.ibc_class or ""].bearing
        return tabulated(sheet, "q_all", "Allowable bearing pressure, presumptive", presumed, PRESSURE, ibc.TABLE)

    b, front = pressure.width, loading.front
    width = pressure.contact if pressure.uniform else effective_width(sheet, b, pressure.eccentricity)
    water = water_under_toe(loading.thrust.site.ground, front)
    gamma = _weight_below(sheet, soil, water, width, loading.thrust.site.ground.gamma_w)
    depth = front.depth if front and front.depth.value else None
    if not depth:
        sheet.note("No ground in front is counted on, so the base has no embedment.")
    footing = capacity.Footing(
        soil.phi, soil.c, gamma, _overburden(sheet, loading, water), width, forces.normal, forces.along,
        depth if foundation.depth_factors else None, b, loading.shape.tilt,
    )  # fmt: skip
    return capacity.METHODS[foundation.bearing_method](sheet, footing)


def _given_ultimate(sheet: Sheet, case: Case, loading: Loading, soil: SoilTerms | None) -> Symbol:
    stated, materials = given(case.foundation, "ultimate_bearing"), loading.materials
    if max(materials) == 1:
        return stated
    if not soil or not soil.unfactored:
        raise Refusal(
            "foundation.soil", "this is needed: the code reduces the soil's strength, and so the given bearing value"
        )
    if not soil.phi.value:
        return sheet.step("q_ult", "The given value with the design strength", stated / materials.undrained, PRESSURE)
    # Of Annex D's three terms the weight term loses most, so its ratio is safe for any of them.
    before, after = ((capacity.n_q(phi) - 1) * tan(phi) for phi in (soil.unfactored.phi, soil.phi))
    share = sheet.step("r_q", "Ratio of $N_γ$ with the design and the full strength", after / before)
    return sheet.step("q_ult", "The given value in that ratio", stated * share, PRESSURE)


def _weight_below(sheet: Sheet, soil: SoilTerms, water: float | None, width: Symbol, gamma_w: Symbol) -> Symbol:
    if water is None or -water >= width.value:
        return soil.gamma
    buoyant = soil.buoyant_weight(sheet, gamma_w)
    if water >= 0:
        return buoyant
    depth = sheet.found("d_w", "Water, below the base", -water, LENGTH)
    return sheet.step(
        "γ_b", "Mean unit weight within $B′$ of the base", buoyant + (soil.gamma - buoyant) * depth / width, UNIT_WEIGHT
    )


def _overburden(sheet: Sheet, loading: Loading, water: float | None) -> Symbol | None:
    front = loading.front
    if not (front and front.soil and front.depth.value):
        return None
    soil, depth = front.soil, front.depth
    terms = [soil.gamma * depth]
    if water is not None and water > 0:
        buoyant, height = soil.buoyant_weight(sheet.tagged("o"), front.gamma_w), given(front.model, "water_height")
        terms = [buoyant * depth] if water >= depth.value else [soil.gamma * (depth - height), buoyant * height]
    return sheet.step("q_o", "Effective overburden in front", total(terms), PRESSURE)
