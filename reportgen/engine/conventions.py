"""The conventions that a case relies on, and what was not checked, for the basis sheet."""

from collections.abc import Iterator

from reportgen.engine.codes import CODES
from reportgen.project.resolved import CaseInput
from reportgen.project.rules import WEDGES, soils_named

FURTHER = {
    "settlement": "Settlement and tilt",
    "global_stability": "Global (slope) stability",
    "concrete": "Structural design of the wall",
}


def conventions(given: CaseInput) -> Iterator[tuple[str, str]]:
    """Each with its topic. Text between dollar signs is mathematics."""
    case = given.case
    yield "Geometry", "Forces and moments are for a unit length of wall. Angles are in degrees."
    yield "Geometry", (
        "Depths and distances in the backfill start where the ground meets the back of the wall. Layer boundaries and "
        "the water table are horizontal; the top layer fills the slope above."
    )  # fmt: skip
    yield from (("Earth pressure", text) for text in _pressure(given))
    if case.wall.type != "face":
        yield (
            "Geometry",
            "The toe is at $x = 0$, and the underside of the base there at $y = 0$. Moments are about that point.",
        )
        yield from (("Stability", text) for text in _stability(given))
        code = CODES[case.design.code]
        yield "Criteria", f"{code.title}. {code.note}"
        if case.design.code == "asd" and case.seismic:
            yield "Criteria", "Under allowable stress design the same limits hold in an earthquake."
        if code.partial_factors or case.design.code == "ibc":
            yield "Criteria", "The factors used are printed with each case. Check them against the edition in force."


def _pressure(given: CaseInput) -> Iterator[str]:
    case, pressure = given.case, given.case.pressure
    if pressure.plane == "vertical":
        yield (
            "Pressure acts on the vertical through the heel, up to the ground there. Soil between it and the "
            "wall is weight."
        )
    if pressure.plane == "back":
        yield (
            "Where the plane is the back, it runs straight from the heel's lower corner to the top of the fill at the "
            "wall. Soil between it and the wall is weight, and so is any of the wall that lies behind it."
        )
    if pressure.state == "active":
        yield (
            "The active state needs the wall to move: 0.001 to 0.004 of its height in granular soil, 0.01 to "
            "0.04 in cohesive."
        )
    if pressure.state == "passive":
        yield "Passive pressure is an ultimate resistance, with no factor on it, and needs far more movement."
    if pressure.method == "arching":
        yield "Arching holds only for a wall that is held at its top and yields below."
    if pressure.method in ("coulomb", "log_spiral", *WEDGES):
        yield (
            "Unless it is given, wall friction is $2φ/3$ on a face or a back, and the ground slope on a "
            "vertical through soil."
        )
    if pressure.method in WEDGES:
        yield "A load within a wedge is carried by it, and is not added again by elasticity."
        if pressure.tension_zone != "apparent":
            yield "A wedge's tension crack has Bell's depth, unless a shallower one gives over 5 % more thrust."
    if pressure.method == "equivalent_fluid":
        yield "An equivalent fluid is applied as a coefficient, its weight over the soil's, to the effective stress."
    if case.backfill.water_depth is not None or case.design.drains_blocked:
        yield "Below water, coefficients act on effective stress, and water acts in full, normal to the plane."
    else:
        yield "Where no water table is given the fill is taken as drained. Its drains must be built, and kept working."
    if pressure.state == "active" and any(given.soils[layer.soil].cohesive for layer in case.backfill.layers):
        yield {
            "apparent": (
                "Tension zone, apparent: a cohesive layer takes the coefficient of its foot throughout, and "
                "at least 0.25."
            ),
            "dry_crack": "Tension zone, dry crack: tension never pulls on the wall, and is dropped.",
            "water_filled_crack": (
                "Tension zone, water-filled crack: tension is dropped, and the surface crack is full of water."
            ),
        }[pressure.tension_zone]
    if case.surcharges:
        yield "A surcharge is per plan area."
    if any(each.type == "ramp" for each in case.surcharges):
        yield "A ramp rises over its width, and goes on at its full pressure without end."
    if case.seismic and case.seismic.kv:
        yield "A positive $k_v$ lightens. Only the sign given is worked."


def _stability(given: CaseInput) -> Iterator[str]:
    case, front = given.case, given.case.front
    yield (
        "The thrust's vertical part acts on the plane, and counts in $ΣV$ and the resisting moment, unless a "
        "case leaves it out."
    )
    yield "The eccentricity $e$ is positive toward the toe. Checks compare unrounded values."
    if case.foundation.base_pressure == "linear":
        yield "Linear base pressure is a trapezoid while $|e| ≤ B/6$, and a triangle beyond. The base takes no tension."
    else:
        yield "Uniform base pressure acts on the effective width $B − 2|e|$."
    if any(each.load != "dead" for each in case.surcharges) or any(each.load != "dead" for each in case.loads):
        yield (
            "A live load pushes, but its weight on the wall never resists: one combination leaves that weight "
            "off, another puts it on, and each check takes the worse."
        )
        yield (
            "Each combination is also tried with its variable loads absent; such a one is listed only where it governs."
        )
    if case.wall.tilt:
        yield "On a tilted base, sliding is checked along the base and on the level plane through the heel."
    if any(load.load == "wind" for load in case.loads):
        yield "Wind loads are given at service level."
    if case.backfill.water_depth is not None or case.design.drains_blocked or (front and front.water_height):
        yield (
            "Weights are total weights. Uplift runs linearly from the head at the heel to that at the toe; it is taken "
            "off $ΣV$ and added to the overturning moment."
        )
    if front and front.water_height:
        yield "The push of water in front is taken off $ΣH$, and adds to the resisting moment."
    if front and front.passive:
        yield "Passive resistance is added to the sliding resistance only."
    if not front or not (front.passive and front.weight):
        yield "Passive resistance, and the weight of soil on the toe, are left out unless a case counts them."
    if case.foundation.adhesion_ratio or case.wall.key:
        yield "Base adhesion acts on the width in contact."
    if case.wall.key:
        yield (
            "With a key, sliding is worked on the base and on the plane through the key's foot, and the greater "
            "factor holds."
        )
    if case.seismic:
        yield "An earthquake shakes the wall, the soil on it and the dead loads."
    if case.foundation.ultimate_bearing or case.foundation.allowable_bearing:
        yield "A given bearing value serves every combination. It must allow for the load's inclination and for water."


def not_checked(given: CaseInput) -> Iterator[str]:
    case = given.case
    if case.wall.type == "face":
        yield "Stability and strength of whatever carries a face: only its pressures are given"
        return
    yield from (title for name, title in FURTHER.items() if not getattr(case, name))
    if case.concrete:
        yield "Laps, anchorage of the slab and key bars, construction joints and crack widths"
    if not case.seismic:
        yield "Earthquake"
    clays = [soil for soil in given.soils.values() if soil.cohesive]
    if any(soil.friction_angle == 0 for soil in clays):
        yield "The long term: a clay is taken at its undrained strength only"
    if any(soil.friction_angle != 0 for soil in clays):
        yield "The short term: a cohesive soil is taken at its drained strength only"
    deep = {name for key, name in soils_named(case).items() if key.startswith(("settlement", "global_stability"))}
    if deep - {case.foundation.soil}:
        yield "Bearing on any weaker layer below the foundation soil"
    if any(each.type == "traffic" for each in case.surcharges):
        yield "Vehicle impact"
    yield "Drainage, seepage, frost, scour, liquefaction and construction stages"
