"""Every force on a wall in one state of the ground, worked out on a sheet."""

from dataclasses import dataclass, replace

from reportgen.engine.codes.table import Scenario
from reportgen.engine.forces import Loads, sum_by_category
from reportgen.engine.ground.front import FrontGround
from reportgen.engine.ground.profile import Ground, ground_behind
from reportgen.engine.ground.soils import UNFACTORED, MaterialFactors, Soils, factored
from reportgen.engine.ground.strata import strata_below
from reportgen.engine.ground.surface_loads import surface_loads
from reportgen.engine.pressure.site import Plane, Site
from reportgen.engine.pressure.thrust import Thrust, thrust_on, title_of
from reportgen.engine.walls import other_loads, planes, weights
from reportgen.engine.walls.shape import Shape
from reportgen.errors import Refusal
from reportgen.project.case import Case
from reportgen.units import LENGTH
from reportgen.worksheet import Sheet, Symbol

AS_GIVEN = Scenario()


@dataclass(frozen=True)
class Setting:
    """What stays the same in every combination."""

    case: Case
    shape: Shape
    soils: Soils
    ground: Ground
    plane: Plane
    front: FrontGround | None
    # For sizing, whose trials share a thrust wherever the ground behind their planes is the same.
    known_thrusts: dict[Scenario, Thrust] | None = None


@dataclass(frozen=True)
class Loading:
    shape: Shape
    soils: Soils
    materials: MaterialFactors
    front: FrontGround | None
    thrust: Thrust
    bodies: list[weights.Body]
    applied: list[other_loads.Applied]
    loads: Loads


def setting_of(
    sheet: Sheet, case: Case, shape: Shape, soils: Soils, gamma_w: Symbol, front: FrontGround | None
) -> Setting:
    ground = ground_behind(case.backfill, soils, shape.back[-1], shape.heel[1], gamma_w)
    if front and (front.water or 0) > ground.head(0) + 1e-9:
        sheet.warn(
            "The water in front stands above that in the fill, and so holds the wall back. "
            "Check the lowest level in front, and the highest behind."
        )
    return Setting(case, shape, soils, ground, planes.of_wall(sheet, case, shape, ground), front)


def site_of(sheet: Sheet, case: Case, ground: Ground, plane: Plane, scenario: Scenario = AS_GIVEN) -> Site:
    lowest = min(y for _, y in ground.between(ground.start[0], plane.top[0]))
    if scenario.flooded:
        ground = replace(ground, water=lowest)
    if ground.water is not None and ground.water > lowest + 1e-9:
        raise Refusal(
            "backfill.water_depth",
            f"the water stands above the falling ground; write at least {ground.start[1] - lowest:.4g}",
        )
    loads = surface_loads(sheet, case.surcharges, ground, plane.height.value)
    loads = [load for load in loads if not (scenario.without_live and load.category == "live_surcharge")]
    working = sheet.branch()
    strata = strata_below(working, ground, plane.top[1], plane.height)
    return Site(plane, ground, strata, loads, case.pressure, working, scenario.materials.friction)


def with_design_strength(sheet: Sheet, setting: Setting, materials: MaterialFactors) -> Setting:
    if materials == UNFACTORED:
        return setting
    soils = {name: factored(sheet, soil, materials) for name, soil in setting.soils.items()}
    ground = replace(
        setting.ground, layers=tuple(layer._replace(soil=soils[layer.soil.name]) for layer in setting.ground.layers)
    )
    front = setting.front
    if front and front.soil:
        front = front._replace(soil=soils[front.soil.name])
    return replace(setting, soils=soils, ground=ground, front=front)


def _moved_to(site: Site, thrust: Thrust) -> Thrust:
    shift = site.plane.foot[0] - thrust.site.plane.foot[0]
    forces = [force._replace(resisting=force.resisting + force.vertical * shift) for force in thrust.forces]
    return thrust._replace(site=site, forces=forces)


def load_wall(
    sheet: Sheet, setting: Setting, scenario: Scenario = AS_GIVEN, shaken: bool = True, base: Loading | None = None
) -> Loading:
    """`base` is the loading as given. Its weights are not printed again where this scenario has the same."""
    sheet.heading(f"Earth pressure: {title_of(setting.case.pressure)}")
    setting = with_design_strength(sheet, setting, scenario.materials)
    case, shape, front = setting.case, setting.shape, setting.front
    seismic = case.seismic if shaken else None
    site = site_of(sheet, case, setting.ground, setting.plane, scenario)
    known = {} if setting.known_thrusts is None else setting.known_thrusts
    if scenario in known:
        thrust = _moved_to(site, known[scenario])
    else:
        thrust = known[scenario] = thrust_on(sheet, site, seismic, about_toe=True)

    sheet.heading("Weights")
    bodies = weights.bodies_of(case.wall, shape, site.ground, site.plane, front)
    same = base is not None and base.bodies == bodies and len(base.thrust.forces) >= len(thrust.forces)
    first = len((base.thrust if same and base else thrust).forces) + 1
    if same:
        sheet.note("The weights are those above, under the same numbers.")
    drawn = weights.Weights(shape, site.plane, site.ground, bodies, first)
    forces = thrust.forces + weights.tabulate(sheet.scratch() if same else sheet, drawn, with_heights=bool(seismic))
    applied = other_loads.applied_loads(sheet, case, shape, site, front)
    if applied or seismic:
        sheet.heading("Other loads", 2)
    inertia = other_loads.inertia(sheet, seismic, bodies, applied, front) if seismic else []
    forces += other_loads.tabulate(sheet, applied + inertia, first + len(bodies))

    sheet.heading("Forces, and moments about the toe")
    if shape.tilt:
        sheet.note(
            f"The foot of the plane is $B sin α_b$ = {sheet.amount(-shape.heel[1], LENGTH)} below the toe, "
            "so the moment of each thrust is less here by its force times that."
        )
    loads = sum_by_category(sheet, forces)
    return Loading(shape, setting.soils, scenario.materials, front, thrust, bodies, applied, loads)
