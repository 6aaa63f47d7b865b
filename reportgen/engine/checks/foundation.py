"""What the ground offers against sliding: base friction and adhesion, passive resistance, and a key."""

from reportgen.engine.checks.passive import left_in_earthquake, passive_resistance
from reportgen.engine.checks.sliding import Grip, KeyGrip
from reportgen.engine.codes import ibc
from reportgen.engine.ground.front import as_ground, water_under_toe
from reportgen.engine.ground.soils import SoilTerms
from reportgen.engine.inputs import given, tabulated
from reportgen.engine.loading import Loading
from reportgen.engine.pressure import rankine
from reportgen.engine.pressure.site import uniform_surcharges
from reportgen.engine.walls.shape import Key
from reportgen.errors import Refusal
from reportgen.project.case import Case
from reportgen.units import FORCE, LENGTH, PRESSURE
from reportgen.worksheet import Sheet, Symbol, tan


def grip_of(sheet: Sheet, case: Case, loading: Loading) -> Grip:
    foundation, front, key = case.foundation, loading.front, loading.shape.key
    soil = loading.soils[foundation.soil] if foundation.soil else None
    friction, adhesion, is_presumed_clay = _base(sheet, case, soil, loading.materials.friction)
    if not (friction and friction.value) and not adhesion:
        sheet.warn("The base has neither friction nor adhesion. On clay, set foundation.adhesion_ratio.")
    on_base = on_key = in_earthquake = None
    if front and front.soil and front.model.passive:
        water = water_under_toe(loading.thrust.site.ground, front)
        # A fluid's pressure goes by depth alone, whatever the soil beside the key weighs.
        ground = as_ground(front, front.soil, None if front.model.passive_method == "equivalent_fluid" else soil, water)
        on_base, on_key = passive_resistance(sheet, front, ground, key.depth if key else None)
        if case.seismic and (on_base or on_key):
            soils = [front.soil, *([soil] if soil and key else [])]
            submerged = water is not None and water > (-key.depth.value if key else 0)
            in_earthquake = left_in_earthquake(sheet, case.seismic, soils, submerged, front.gamma_w)
    elif key:
        sheet.warn("Passive resistance is off, so the key adds only soil-on-soil friction. See front.passive.")
    key_grip = None
    if key and soil:
        # A presumptive coefficient stands for a soil that nobody has tested, so its φ is not counted on either.
        is_presumed = foundation.friction_coefficient is None and foundation.friction_ratio is None
        key_grip = KeyGrip(key, None if is_presumed else soil, on_key, *_behind_key(sheet, case, loading, key, soil))
    if loading.shape.tilt and not (soil and soil.friction):
        sheet.warn("Sliding through the soil under the tilted base is not checked: that needs foundation.soil, with φ.")
    under = soil if loading.shape.tilt and soil and soil.friction else None
    return Grip(sheet, friction, adhesion, is_presumed_clay, None, on_base, key_grip, in_earthquake, under)


def _base(sheet: Sheet, case: Case, soil: SoilTerms | None, factor: float) -> tuple[Symbol | None, Symbol | None, bool]:
    foundation, description = case.foundation, "Base friction coefficient"
    has_friction = foundation.friction_coefficient is not None or foundation.friction_ratio is not None
    if foundation.ibc_class and has_friction and (foundation.ultimate_bearing or foundation.allowable_bearing):
        sheet.warn("foundation.ibc_class is not used: the base friction and the bearing value are both given.")
    if foundation.friction_coefficient is not None:
        friction = given(foundation, "friction_coefficient")
        if factor != 1:
            friction = sheet.step("μ", f"{description}, design value", friction / factor)
    elif foundation.friction_ratio is not None and soil:
        friction = sheet.step("μ", description, tan(given(foundation, "friction_ratio") * soil.phi))
    elif (presumed := ibc.PRESUMPTIVE[foundation.ibc_class or ""].friction) is not None:
        friction = sheet.given("μ", f"{description}, presumptive", presumed, source=ibc.TABLE)
    else:
        if foundation.adhesion_ratio:
            raise Refusal("foundation.adhesion_ratio", "this soil class has its own presumptive adhesion; remove this")
        return None, tabulated(sheet, "c_a", "Base adhesion, presumptive", ibc.CLAY_ADHESION, PRESSURE, ibc.TABLE), True
    if not (foundation.adhesion_ratio and soil):
        return friction, None, False
    if not soil.c.value:
        sheet.warn(f"{soil.name} has no cohesion, so foundation.adhesion_ratio gives no adhesion.")
        return friction, None, False
    return friction, sheet.step("c_a", "Base adhesion", given(foundation, "adhesion_ratio") * soil.c, PRESSURE), False


def _behind_key(
    sheet: Sheet, case: Case, loading: Loading, key: Key, soil: SoilTerms
) -> tuple[Symbol | None, dict[str, Symbol]]:
    site, front, water = loading.thrust.site, loading.front, None
    drop = site.ground.head(0) - (front.water or 0 if front else 0)
    if drop > 0:
        head = sheet.found("Δh_w", "Water behind the wall, above that in front", drop, LENGTH)
        water = sheet.step("U_k", "Water pressure across the key", site.ground.gamma_w * head * key.depth, FORCE)
    if not (case.wall.key and case.wall.key.active_pressure):
        return water, {}
    lowest = loading.thrust.earth.coefficients[site.strata[-1].layer.number]
    k = sheet.step("K_a,f,k", "Active coefficient under the base", rankine.level_ground(soil.phi, passive=False))
    if lowest > k.value:
        k = sheet.found("K_k", "The fill's coefficient is greater, and is used", lowest)
    gamma = soil.gamma_sat if site.ground.head(-key.depth.value) or (front and front.water) else soil.gamma
    earth = k * (site.strata[-1].stress_bottom * key.depth + gamma * key.depth**2 / 2)
    active = {"earth": sheet.step("P_k", "Active thrust on the key", earth, FORCE)}
    for category, q in uniform_surcharges(sheet.tagged("k"), site).items():
        symbol = "P_k,D" if category == "dead_surcharge" else "P_k,L"
        active[category] = sheet.step(symbol, "The surcharge's thrust on the key", k * q * key.depth, FORCE)
    return water, active
