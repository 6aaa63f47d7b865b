"""Passive resistance of the ground in front of the base, and of a key."""

from typing import NamedTuple

from reportgen.engine.codes import ibc
from reportgen.engine.ground.front import FrontGround
from reportgen.engine.ground.profile import Ground
from reportgen.engine.ground.soils import SoilTerms
from reportgen.engine.ground.strata import Stratum, strata_below
from reportgen.engine.inputs import given, tabulated
from reportgen.engine.pressure import coulomb, log_spiral, rankine
from reportgen.engine.pressure.coefficient import Coefficient, reported, with_design_strength
from reportgen.engine.sources import BELL, MONONOBE, RANKINE
from reportgen.errors import Refusal
from reportgen.project.case import Seismic
from reportgen.units import ANGLE, FOOT, FORCE, LENGTH, UNIT_WEIGHT
from reportgen.worksheet import Expr, Sheet, Symbol, atan, constant, cos, least, sin, sqrt, total


class Passive(NamedTuple):
    horizontal: Symbol
    lift: Symbol | None  # wall friction in front lifts the wall, and so takes friction off the base


def passive_resistance(
    sheet: Sheet, front: FrontGround, ground: Ground, key_depth: Symbol | None
) -> tuple[Passive | None, Passive | None]:
    """Down to the underside of the base; and down to that of the key."""
    height, level = front.depth, -front.undercut.value if front.undercut else front.depth.value
    if key_depth:
        formula = key_depth - front.undercut if front.undercut else front.depth + key_depth
        height = sheet.step("D_k", "Depth to the underside of the key", formula, LENGTH)
    if height.value < 1e-6:
        sheet.warn("No ground is left in front of the wall, so there is no passive resistance.")
        return None, None
    if front.model.ibc_class and height.value > ibc.LATERAL_DEPTH * (1 if sheet.system == "US" else FOOT):
        raise Refusal("front.ibc_class", f"the presumptive value holds to {ibc.LATERAL_DEPTH} ft deep; use rankine")
    sheet.note("Passive resistance, on the front of the wall (subscript F):")
    sheet = sheet.tagged("F")
    strata = strata_below(sheet, ground, level, height)
    coefficients: dict[str, Coefficient] = {}
    forces: list[tuple[Stratum, Symbol, Symbol | None]] = []
    for number, stratum in enumerate(strata, 1):
        soil = stratum.soil
        if soil.name not in coefficients:
            is_alone = all(other.soil is soil for other in strata)
            coefficients[soil.name] = _coefficient(sheet.tagged("" if is_alone else number), front, stratum, height)
        k = coefficients[soil.name]
        name = f"P_{number}" if len(strata) > 1 else "P"
        source = BELL if soil.c.value and k.credits_cohesion and not k.on_cohesion else None
        forces.append((stratum, sheet.step(name, "Passive thrust", _thrust(stratum, k), FORCE, source), k.inclination))
    on_base = [force for force in forces if force[0].layer.number == 1]
    return _summed(sheet, front, on_base, "b", "base"), _summed(sheet, front, forces, "k", "key") if key_depth else None


def _thrust(stratum: Stratum, found: Coefficient) -> Expr:
    h, soil = stratum.thickness, stratum.soil
    terms = [(found.on_overburden or found.k) * top * h for top in stratum.overburden]
    terms.append(found.k * stratum.gamma * h**2 / 2)
    if soil.c.value and found.credits_cohesion:
        terms.append(found.on_cohesion * soil.c * h if found.on_cohesion else 2 * soil.c * sqrt(found.k) * h)
    return total(terms)


def _summed(
    sheet: Sheet, front: FrontGround, forces: list[tuple[Stratum, Symbol, Symbol | None]], tag: str, member: str
) -> Passive | None:
    if not forces:
        return None
    across = total(force * cos(angle) if angle else force for _, force, angle in forces)
    lifts = [force * sin(-angle) for _, force, angle in forces if angle]
    share = [given(front.model, "reduction_factor")] if front.model.reduction_factor != 1 else []
    horizontal = sheet.step(
        f"P_p{tag}", f"Passive resistance counted, down to the {member}", share[0] * across if share else across, FORCE
    )
    if not lifts:
        return Passive(horizontal, None)
    return Passive(
        horizontal,
        sheet.step(f"P_u{tag}", "Its upward part", share[0] * total(lifts) if share else total(lifts), FORCE),
    )


def _level(soil: SoilTerms) -> Expr:
    return rankine.level_ground(soil.phi, passive=True)


def _coefficient(sheet: Sheet, front: FrontGround, stratum: Stratum, height: Symbol) -> Coefficient:
    model, soil = front.model, stratum.soil
    if model.passive_method == "equivalent_fluid":
        if model.ibc_class:
            lateral = ibc.PRESUMPTIVE[model.ibc_class].lateral
            fluid = tabulated(sheet, "γ_ep", "Presumptive lateral bearing", lateral, UNIT_WEIGHT, ibc.TABLE)
        else:
            fluid = given(model, "equivalent_fluid")
        if soil.unfactored:
            return Coefficient(
                with_design_strength(sheet, "K_p", fluid / soil.gamma, soil, _level), credits_cohesion=False
            )
        return Coefficient(
            sheet.step("K_p", "The passive fluid as a coefficient", fluid / soil.gamma), credits_cohesion=False
        )
    if model.passive_method == "log_spiral":
        if soil.model.kp:
            raise Refusal(
                "front.passive_method", f'{soil.name} has a given kp; write "rankine" to use it, or remove it'
            )
        delta = sheet.step("δ", "Wall friction in front", given(model, "wall_friction_ratio") * soil.phi, ANGLE)
        return log_spiral.search(
            sheet, log_spiral.Problem(soil.phi, delta, height, stratum.gamma.value, 0.0, soil.c, None)
        )
    k = reported(sheet, soil, "passive", _level)
    return Coefficient(k or sheet.step("K_p", "Passive coefficient", _level(soil), source=RANKINE))


def left_in_earthquake(sheet: Sheet, seismic: Seismic, soils: list[SoilTerms], submerged: bool, water: Symbol) -> Expr:
    """The share of passive resistance that is left while the ground in front is shaken away from the wall."""
    sheet, kh = sheet.tagged("F"), constant(given(seismic, "kh"))
    if submerged:  # the whole mass is shaken, and only the buoyant weight holds it
        lightest = min(soils, key=lambda soil: soil.gamma_sat.value)
        kh = kh * lightest.gamma_sat / (lightest.gamma_sat - water)
    kv = given(seismic, "kv") if seismic.kv else None
    psi = sheet.step("ψ", "Seismic angle in front", atan(kh / (1 - kv) if kv else kh), ANGLE)
    phi = min((soil.phi for soil in soils), key=lambda angle: angle.value)
    if psi.value >= phi.value:
        return sheet.given("r_E", "Share left in the earthquake: none, as $ψ$ is above $φ$", 0)
    shaken = sheet.step(
        "K_pE", "Seismic passive coefficient", coulomb.formula(phi, None, None, None, psi, True), source=MONONOBE
    )
    share = (shaken * (1 - kv) if kv else shaken) / rankine.level_ground(phi, passive=True)
    return sheet.step("r_E", "Share of passive left in the earthquake", least(share, 1) if share.value > 1 else share)
