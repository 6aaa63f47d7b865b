"""The problem that every method solves: a plane, the ground behind it, and the loads on that ground."""

import math
from dataclasses import dataclass

from reportgen.engine.geometry import Point
from reportgen.engine.ground.profile import Ground
from reportgen.engine.ground.soils import SoilTerms
from reportgen.engine.ground.strata import Stratum
from reportgen.engine.ground.surface_loads import SurfaceLoad
from reportgen.engine.inputs import given
from reportgen.errors import Refusal
from reportgen.project.case import Pressure
from reportgen.units import ANGLE, PRESSURE
from reportgen.worksheet import Sheet, Symbol, atan, cos, tan, total


@dataclass(frozen=True)
class Plane:
    foot: Point
    top: Point
    height: Symbol
    theta: Symbol | None  # from the vertical, positive where soil rests on it; None if it is vertical
    beta: Symbol | None  # the slope of the ground behind it; None if that is level or broken
    broken_ground: bool


@dataclass(frozen=True)
class Site:
    plane: Plane
    ground: Ground
    strata: list[Stratum]
    loads: list[SurfaceLoad]
    options: Pressure
    strata_sheet: Sheet  # the working of the strata's stresses, for a method to show where it reads best
    friction_factor: float = 1.0  # on the tangent of a given wall friction

    @property
    def soils(self) -> list[SoilTerms]:
        """Those that the plane passes through."""
        return list({stratum.soil.name: stratum.soil for stratum in self.strata}.values())

    @property
    def passive(self) -> bool:
        return self.options.state == "passive"

    @property
    def wedge_method(self) -> str:
        """What to name when a closed form cannot go on."""
        is_cohesive = self.options.state == "active" and any(soil.c.value for soil in self.soils)
        needs_crack = is_cohesive and self.options.tension_zone == "apparent"
        return 'use pressure.method = "trial_wedge"' + ' with tension_zone = "dry_crack"' * needs_crack

    def require_straight_ground(self, method: str) -> None:
        if self.plane.broken_ground:
            raise Refusal("backfill.surface", f"{method} needs straight ground behind the plane; {self.wedge_method}")

    def require_level_and_vertical(self, method: str) -> None:
        self.require_straight_ground(method)
        if self.plane.beta or self.plane.theta:
            reason = f"{method} needs level ground and a vertical plane; use coulomb or trial_wedge"
            raise Refusal("pressure.method", reason)

    def require_no_given_coefficient(self, method: str) -> None:
        name = "kp" if self.passive else "ka"
        for soil in self.soils:
            if getattr(soil.model, name):
                reason = f"{method} works from the friction angle and cannot use this; use rankine or coulomb"
                raise Refusal(soil.key(name), reason)

    def check_adhesion(self) -> None:
        cohesions = [(soil.unfactored or soil).c.value for soil in self.soils if soil.c.value]
        if self.options.adhesion > min(cohesions, default=0):
            reason = "adhesion cannot be more than the cohesion of the soil against the wall; write less"
            raise Refusal("pressure.adhesion", reason)


def uniform_surcharges(sheet: Sheet, site: Site) -> dict[str, Symbol]:
    """The vertical stress that uniform surcharges add: dead, then live."""
    theta, beta, found = site.plane.theta, site.plane.beta, {}
    for load in ("dead", "live"):
        sizes = [s.size for s in site.loads if s.is_uniform and s.model.load == load and s.size.value]
        if len(sizes) == 1 and not (theta and beta):
            found[f"{load}_surcharge"] = sizes[0]
        elif sizes:
            formula = total(sizes) * cos(beta) * cos(theta) / cos(beta - theta) if theta and beta else total(sizes)
            symbol = "q_D" if load == "dead" else "q_L"
            found[f"{load}_surcharge"] = sheet.step(symbol, f"Stress from {load} surcharge", formula, PRESSURE)
    return found


def wall_friction(sheet: Sheet, site: Site, soil: SoilTerms) -> Symbol:
    options = site.options
    if options.wall_friction_ratio is not None:
        return sheet.step("δ", "Wall friction", given(options, "wall_friction_ratio") * soil.phi, ANGLE)
    if options.wall_friction is None:
        return _ground_slope(sheet, site, soil)
    delta = given(options, "wall_friction")
    if site.friction_factor != 1:
        delta = sheet.step("δ", "Design wall friction", atan(tan(delta) / site.friction_factor), ANGLE)
    if soil.friction and delta.value > soil.friction.value + 1e-9:
        reason = f"this is more than the friction angle of {soil.name}; write less, or use wall_friction_ratio"
        raise Refusal("pressure.wall_friction", reason)
    if options.plane == "vertical" and delta.value > max(site.ground.slopes_beyond(site.plane.top[0])[0], 0) + 1e-6:
        sheet.warn(
            "The wall friction on the vertical through the heel is more than the ground slope. "
            "It is reached only if the heel is short enough for the slip plane to meet the stem."
        )
    return delta


def _ground_slope(sheet: Sheet, site: Site, soil: SoilTerms) -> Symbol:
    """On a vertical through soil the thrust is parallel to the ground."""
    plane = site.plane
    if plane.beta and abs(plane.beta.value) <= (soil.friction.value if soil.friction else 90):
        return sheet.step("δ", "Friction on the plane: the ground slope", plane.beta, ANGLE)
    if not plane.beta and not plane.broken_ground:
        return sheet.given("δ", "Friction on the plane: level ground", 0, ANGLE)
    (x, y), reach = plane.top, 2 * plane.height.value
    chord = math.degrees(math.atan2(site.ground.level(x + reach) - y, reach))
    slope = max(min(site.ground.slopes_beyond(x)[0], chord, soil.phi.value), -soil.phi.value)
    description = "Friction on the plane: the least of the slope there, the mean slope over $2H$, and $φ$"
    return sheet.found("δ", description, slope, ANGLE)
