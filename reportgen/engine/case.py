"""One case from its inputs to its results, in the order of the sheets."""

from typing import NamedTuple

from reportgen.engine.analysis import Analysis, analyse
from reportgen.engine.checks.bearing import check_foundation
from reportgen.engine.checks.concrete.wall import check_concrete
from reportgen.engine.checks.global_stability import check_global_stability
from reportgen.engine.checks.joints import check_joints
from reportgen.engine.checks.presentation import governing
from reportgen.engine.checks.settlement import check_settlement
from reportgen.engine.checks.wet_clay import check_wet_clay
from reportgen.engine.ground.front import FrontGround, ground_in_front
from reportgen.engine.ground.profile import ground_behind
from reportgen.engine.ground.soils import Soils, read_soils
from reportgen.engine.loading import setting_of, site_of
from reportgen.engine.pressure.compare import compare
from reportgen.engine.pressure.site import Site
from reportgen.engine.pressure.thrust import Thrust, thrust_on, title_of
from reportgen.engine.results import CaseResult
from reportgen.engine.walls import planes
from reportgen.engine.walls.shape import Shape
from reportgen.engine.walls.types import SHAPES
from reportgen.errors import Refusal
from reportgen.project.case import Case
from reportgen.project.resolved import CaseInput
from reportgen.units import UNIT_WEIGHT
from reportgen.worksheet import Check, Sheet, Symbol


class Section(NamedTuple):
    """For the dimensioned drawing."""

    case: Case
    site: Site
    shape: Shape | None
    front: FrontGround | None
    soils: Soils


def calculate_case(given: CaseInput) -> CaseResult:
    """Raises Refusal if the case cannot be computed rightly."""
    case, sheet = given.case, Sheet(given.system, warnings=list(given.warnings))
    gamma_w = Symbol("γ_w", given.water_unit_weight, UNIT_WEIGHT, given=True)
    sheet.heading("Soils and geometry")
    if _needs_water(given):
        sheet.given("γ_w", "Unit weight of water", gamma_w.value, UNIT_WEIGHT)
    soils = read_soils(sheet, given, gamma_w)
    if case.wall.type == "face":
        thrust, analysis, checks = _face(sheet, case, soils, gamma_w), None, list[Check]()
    else:
        analysis, checks = _wall(sheet, case, soils, gamma_w)
        thrust = analysis.as_given.thrust
    if case.pressure.compare:
        compare(sheet, thrust.site)
    for layer in thrust.site.ground.layers:
        if layer.number not in thrust.earth.coefficients and layer.top <= thrust.site.plane.foot[1] + 1e-6:
            sheet.warn(f"Backfill layer {layer.number} lies below the wall and puts no pressure on it.")
    shape, front = (analysis.setting.shape, analysis.setting.front) if analysis else (None, None)
    return CaseResult(
        id=case.id,
        warnings=tuple(sheet.warnings),
        pressure=thrust.summary,
        seismic=thrust.seismic,
        combinations={outcome.combination.id: outcome.summary for outcome in analysis.outcomes} if analysis else {},
        checks=tuple(checks),
        given=given,
        base_width=shape.width.value if shape else None,
        section=Section(case, thrust.site, shape, front, soils),
        blocks=tuple(sheet.blocks),
    )


def _needs_water(given: CaseInput) -> bool:
    case = given.case
    is_wet = case.backfill.water_depth is not None or (case.front and case.front.water_height)
    is_flooded = case.design.drains_blocked or case.pressure.tension_zone == "water_filled_crack"
    return bool(is_wet or is_flooded or any(soil.specific_gravity for soil in given.soils.values()))


def _face(sheet: Sheet, case: Case, soils: Soils, gamma_w: Symbol) -> Thrust:
    ground = ground_behind(case.backfill, soils, (0.0, case.wall.height), 0.0, gamma_w)
    plane = planes.of_face(sheet, case, ground)
    sheet.heading(f"Earth pressure: {title_of(case.pressure)}")
    return thrust_on(sheet, site_of(sheet, case, ground, plane), case.seismic, about_toe=False)


def _wall(sheet: Sheet, case: Case, soils: Soils, gamma_w: Symbol) -> tuple[Analysis, list[Check]]:
    if case.pressure.state == "passive":
        raise Refusal(
            "pressure.state", 'a wall is loaded by active or at-rest pressure; for passive use type = "face", or front'
        )
    if case.pressure.method == "mohr_curve":
        raise Refusal(
            "pressure.method", "the Mohr-curve construction is unsafe for a stability check; use rankine or coulomb"
        )
    check_foundation(case)
    shape = SHAPES[case.wall.type](sheet, case.wall)
    _check_loads(sheet, case, shape)
    front = ground_in_front(sheet, case, soils, shape.retained, shape.top, gamma_w)
    analysis = analyse(sheet, setting_of(sheet, case, shape, soils, gamma_w, front))
    worst = governing(analysis.outcomes)
    analysis.write(sheet, worst)
    checks = [outcome.checks[name] for name, outcome in worst.items()]
    eccentricity = worst["eccentricity"].checks["eccentricity"]
    if case.design.code == "ibc" and eccentricity.ok and (eccentricity.value or 0) > shape.width.value / 6:
        sheet.warn(
            "The resultant is outside the middle third, so part of the base lifts. The IBC sets no limit on this."
        )
    checks += check_wet_clay(sheet, analysis)
    if case.wall.type == "stacked":
        checks += check_joints(sheet, analysis.setting)
    if case.settlement:
        checks += check_settlement(sheet, analysis, case.settlement)
    if case.global_stability:
        checks.append(check_global_stability(sheet, analysis, case.global_stability))
    if case.concrete:
        checks += check_concrete(sheet, analysis, case.concrete)
    return analysis, checks


def _check_loads(sheet: Sheet, case: Case, shape: Shape) -> None:
    back = max(x for outline in shape.outlines for x, _ in outline)
    for number, load in enumerate(case.loads, 1):
        if load.vertical and (load.x or 0) > back + 1e-9:
            raise Refusal(
                f"loads[{number}].x",
                f"this is behind the wall, which ends at {back:g}; a load on the fill is a surcharge",
            )
        if sheet.system == "US" and 0 < max(abs(load.vertical), abs(load.horizontal)) < 15:
            sheet.warn(f"{load.name} is under 15 lb/ft. If kips are meant, write the unit.")
        if load.vertical and (load.x or 0) < 0:
            sheet.warn(f"{load.name} is in front of the toe.")
    if case.wall.type == "stacked" and case.wall.courses[0].setback and case.wall.courses[0].count == 1:
        raise Refusal("wall.courses[1].setback", "the bottom course has nothing to be set back from; remove this")
