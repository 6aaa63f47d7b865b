"""Culmann's construction and the trial wedge: one search, and the distribution from walls of growing depth."""

import math
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from reportgen.engine.forces import CATEGORIES
from reportgen.engine.ground.surface_loads import SurfaceLoad
from reportgen.engine.pressure import cohesion, rankine
from reportgen.engine.pressure.coulomb import warn_of_rough_passive
from reportgen.engine.pressure.critical_wedge import write_out
from reportgen.engine.pressure.diagram import Earth, Panel, Part
from reportgen.engine.pressure.site import Site, wall_friction
from reportgen.engine.pressure.wedge_search import Array, Wedges
from reportgen.errors import Refusal
from reportgen.units import ANGLE, FORCE, LENGTH, PRESSURE
from reportgen.worksheet import Cell, Column, Sheet, Symbol, total

INTERVALS = 24  # puts the arm of a triangle within 0.1 %
STAGES = ("earth", "dead_surcharge", "live_surcharge")
UNLIKE_SOILS = 10  # degrees of friction; closer than this, one plane through both loses little
CRACKS = np.linspace(1, 0, 13)  # shares of Bell's depth
MUCH_WORSE = 1.05  # the method as taught has Bell's depth, which is left only for a crack this much worse


class Growth(NamedTuple):
    """The critical wedges of walls of growing depth."""

    end_x: Array
    critical: Array  # the thrust of each; negative where cohesion would pull on the wall
    thrust: Array  # with that tension dropped
    at_base: float  # the rate at which it grows at the foot


def carried(load: SurfaceLoad) -> bool:
    """A wedge is a slice of a long wall, so it cannot carry a point load."""
    return load.model.type not in ("point", "compaction")


def wedges(
    sheet: Sheet, site: Site, delta: Symbol, loads: list[SurfaceLoad], kh: float = 0.0, kv: float = 0.0
) -> tuple[Wedges, Symbol | None]:
    """The problem to be searched, and the depth of Bell's crack."""
    crack = None
    if not site.passive:
        ka = {
            soil.name: sheet.tagged(soil.tag).step(
                "K_R", "Rankine's coefficient, for the crack", rankine.level_ground(soil.phi, False)
            )
            for soil in site.soils
            if soil.c.value and site.strata[0].soil.c.value
        }
        crack = cohesion.crack_depth(sheet, site.strata, ka, [load.size for load in loads if load.is_uniform])
    model = Wedges(site, delta.value, loads, crack.value if crack else 0.0, adhesion(site), kh, kv)
    _require_a_limit(model)
    return _with_worst_crack(model), crack


def _require_a_limit(model: Wedges) -> None:
    site = model.site
    if model.delta + math.degrees(model.sign * model.theta + model.psi) > 89.9:
        reason = "with these angles no plane wedge can form; write less wall friction, or use a steeper plane"
        raise Refusal("pressure.method", reason)
    for load in model.loads:
        is_at_edge = load.model.type == "line" and load.size.value and abs(load.x - model.x0) < 1e-6
        if is_at_edge and not site.passive and site.strata[0].soil.phi.value + model.delta < 1e-6:
            reason = "with no friction, a line load right at the plane gives a thrust without limit; write a strip"
            raise Refusal(f"{load.key}.distance", reason)


def _with_worst_crack(model: Wedges) -> Wedges:
    """Bell's depth knows nothing of local loads, slopes or shaking. With them a shallower crack can be worse."""
    plane = model.site.plane
    is_bells = not (plane.beta or plane.theta or plane.broken_ground or model.kh or model.kv)
    if not model.crack or (is_bells and all(load.is_uniform for load in model.loads)):
        return model
    cracks, depths = np.meshgrid(model.crack * CRACKS, plane.height.value * np.array([1 / 3, 2 / 3, 1]))
    thrusts = np.max(model.critical(depths.ravel(), cracks.ravel(), zooms=0)[1].reshape(cracks.shape), axis=0)
    worst = int(np.argmax(thrusts))
    return replace(model, crack=float(cracks[0, worst])) if thrusts[worst] > max(MUCH_WORSE * thrusts[0], 0) else model


def adhesion(site: Site) -> float:
    """Under partial factors it falls with the cohesion."""
    shares = [soil.c.value / (soil.unfactored or soil).c.value for soil in site.soils if soil.c.value]
    return site.options.adhesion * min(shares, default=1)


def friction(sheet: Sheet, site: Site) -> Symbol:
    """One direction for the whole thrust: that which the weakest soil allows."""
    if len(site.soils) > 1 and site.options.wall_friction_ratio:
        sheet.note("The whole thrust has one direction: that which the weakest soil allows.")
    return wall_friction(sheet, site, min(site.soils, key=lambda soil: soil.phi.value))


def depths_for(site: Site, models: list[Wedges]) -> Array:
    """Even steps, and the foot of each stratum and each crack."""
    height, depths = site.plane.height.value, [stratum.bottom for stratum in site.strata]
    for depth in [*(model.crack for model in models), *np.linspace(0, height, INTERVALS + 1)]:
        if min(abs(depth - other) for other in [0, *depths]) > height / 500:
            depths.append(float(depth))
    return np.sort(depths)


def grow(model: Wedges, depths: Array) -> Growth:
    site, height = model.site, float(depths[-1])
    sliver = min(height / 1000, site.strata[-1].thickness.value / 2)
    end_x, found = model.critical(np.append(depths, height - sliver))
    if not site.passive:
        found[found == -np.inf] = 0.0  # no wedge can form, as within the crack
    _require_finite(model, found)
    # Tension never pulls on a wall, so the thrust cannot fall as the wall gets deeper. In the soil that holds the crack
    # it is the greatest so far; below that, tension in one layer must not cancel the pressure in another.
    cracked = next(stratum for stratum in site.strata if stratum.bottom > model.crack - 1e-9)
    beneath = (s.top for s in site.strata if s.top >= cracked.bottom and s.soil is not cracked.soil)
    is_cracked = depths < next(beneath, height) + 1e-9
    pushing = np.where(found > 1e-6, found, 0.0)
    so_far = np.maximum.accumulate(pushing[:-1])
    steps = np.where(is_cracked, np.diff(so_far, prepend=0), np.diff(found[:-1], prepend=0))
    at_foot, just_above = (pushing if is_cracked[-1] else found)[-2:]
    return Growth(end_x[:-1], found[:-1], np.cumsum(np.maximum(steps, 0)), max(at_foot - just_above, 0.0) / sliver)


def _require_finite(model: Wedges, thrusts: Array) -> None:
    site = model.site
    if np.any(thrusts == model.sign * np.inf):
        if model.kh:
            reason = "this shaking makes the ground slide by itself, however far from the wall, so no wedge is critical"
            raise Refusal("seismic.kh", f"{reason}; end any slope in backfill.surface, or improve the soil")
        key = "backfill.surface" if site.plane.broken_ground else "backfill.slope"
        raise Refusal(key, "the endless slope slides by itself, so no wedge is critical; end it in backfill.surface")
    if not np.all(np.isfinite(thrusts)):
        reason = "with this much friction no plane wedge can move; write less wall friction"
        raise Refusal("pressure.method", f"{reason}, or for a vertical plane under level ground use log_spiral")


def solve(sheet: Sheet, site: Site) -> Earth:
    site.require_no_given_coefficient("A wedge")
    site.check_adhesion()
    sheet.include(site.strata_sheet)
    if not site.passive and site.options.tension_zone == "apparent" and any(soil.c.value for soil in site.soils):
        reason = 'a wedge in cohesive soil needs a crack; write "dry_crack" or "water_filled_crack", or use rankine'
        raise Refusal("pressure.tension_zone", reason)
    delta = friction(sheet, site)
    _warn(sheet, site, delta)
    loads = [load for load in site.loads if carried(load)]
    stages = [stage for stage in STAGES if stage == "earth" or any(load.category == stage for load in loads)]
    model, crack = wedges(sheet, site, delta, loads)
    models = [
        wedges(sheet.scratch(), site, delta, [s for s in loads if s.category in stages[: n + 1]])[0]
        for n in range(len(stages) - 1)
    ]
    models.append(model)

    depths = depths_for(site, models)
    grown = [grow(each, depths) for each in models]
    curves, whole = [each.thrust for each in grown], grown[-1]
    end_x, pushes = float(whole.end_x[-1]), whole.critical[-1] > 1e-6

    angles = [site.plane.theta] if site.plane.theta else []
    direction = total(angles, [delta]) if site.passive else total([*angles, delta])
    inclination = sheet.step("i", "Thrust, below the horizontal", direction, ANGLE)
    across = math.cos(math.radians(inclination.value))
    failure_angle = write_out(sheet, model, delta, end_x, crack) if pushes else None
    for load in loads:
        if not load.is_uniform and load.x > site.plane.top[0] + end_x + 1e-6:
            sheet.warn(
                f"{load.name} lies beyond the critical wedge. An elastic solution (rankine or coulomb) would count it."
            )

    sheet.heading("Distribution, from walls of growing depth", 2)
    alphas = np.degrees(model.trials(depths[:, None], whole.end_x[:, None]).alpha[:, 0])
    marks = _table(sheet, stages, depths, alphas, curves, across)
    description = "Pressure at the foot itself, from a step of $H/1000$"
    at_base = sheet.found("p_H", description, float(whole.at_base) * across, PRESSURE).value
    parts = _parts(sheet, stages, depths, curves, inclination)
    if pushes:  # soil that stands by itself does not hang on the wall
        parts += _adhesion_part(sheet, site, model)
    return Earth(
        Panel("Soil and loads on the wedge" if loads else "Soil", parts, (*marks, (float(depths[-1]), at_base))),
        _coefficients(site, depths, curves[0]),
        at_base=at_base,
        obliquity=inclination,
        crack_depth=crack,
        failure_angle=failure_angle,
    )


def _warn(sheet: Sheet, site: Site, delta: Symbol) -> None:
    top, angles = site.strata[0].soil, [soil.phi.value for soil in site.soils]
    warn_of_rough_passive(sheet, site, min(angles), delta.value)
    if not top.c.value and max(map(abs, site.ground.slopes_beyond(site.plane.top[0]))) > top.phi.value + 1e-6:
        sheet.warn(f"The ground is steeper than the friction angle of {top.name}, and will not stand by itself.")
    if max(angles) - min(angles) > UNLIKE_SOILS:
        sheet.warn(
            "One straight slip plane through soils of such different friction is on the unsafe side. "
            "Compare coulomb, which gives each layer its own."
        )


def _table(
    sheet: Sheet, stages: list[str], depths: Array, alphas: Array, curves: list[Array], across: float
) -> tuple[tuple[float, float], ...]:
    pressures = np.diff(curves[-1], prepend=0) / np.diff(depths, prepend=0) * across
    sheet.note(
        "The search is repeated for a wall of each depth $z$. The mean horizontal pressure $p$ between two rows is the "
        "gain in thrust times $cos i$, over the gain in depth. Where the thrust would fall, or pull, it is zero."
    )
    titles = {"earth": "Soil alone $P$", "dead_surcharge": "With dead loads", "live_surcharge": "With all loads"}
    columns = [
        Column("$z$", LENGTH),
        Column("Critical $α$", ANGLE),
        *(Column(titles[stage], FORCE) for stage in stages),
    ]
    rows: list[list[Cell]] = [
        [float(z), float(alphas[n]) if curves[-1][n] else None, *(float(c[n]) for c in curves), float(pressures[n])]
        for n, z in enumerate(depths)
    ]
    sheet.note(
        "In the diagram, each part's force is what its column adds to the one before, in the last row, times $cos i$. "
        "Its moment is the sum, row by row, of the gain in that force times its height above the foot."
    )
    sheet.table([*columns, Column("$p$", PRESSURE)], rows)
    middles, peak = depths - np.diff(depths, prepend=0) / 2, int(np.argmax(pressures))
    return ((float(middles[peak]), float(pressures[peak])),) * (peak < len(depths) - 1)


def _parts(sheet: Sheet, stages: list[str], depths: Array, curves: list[Array], inclination: Symbol) -> list[Part]:
    across, tops = math.cos(math.radians(inclination.value)), np.concatenate([[0], depths[:-1]])
    parts = []
    for stage, (before, after) in zip(stages, pairwise([np.zeros_like(depths), *curves]), strict=True):
        steps = np.diff(after - before, prepend=0) * across
        moment = float(np.sum(steps * (depths[-1] - (tops + depths) / 2)))
        spans = zip(tops.tolist(), depths.tolist(), (steps / (depths - tops)).tolist(), strict=True)
        outline = tuple(point for top, bottom, p in spans for point in ((top, p), (bottom, p)))
        if np.max(np.abs(steps)) > 1e-7 * np.max(after):
            name = CATEGORIES[stage][1].partition(",")[0]
            parts.append(Part(f"{name}, by wedges", stage, outline, float(np.sum(steps)), moment, inclination.value))
    return parts


def _adhesion_part(sheet: Sheet, site: Site, model: Wedges) -> list[Part]:
    height = site.plane.height.value
    force = float(np.sum(model.trials(np.array([[height]]), np.array([[height]])).adhesion)) * model.sign
    if not force:
        return []
    push = -force * math.sin(model.theta)
    outline = ((model.crack, 0.0), (height, 0.0))
    return [
        Part(
            "Adhesion",
            "earth",
            outline,
            push,
            push * (height - model.crack) / 2,
            along_wall=force * math.cos(model.theta),
        )
    ]


def _coefficients(site: Site, depths: Array, curve: Array) -> dict[int, float]:
    """For each layer, the coefficient that would give its share of the soil's thrust."""
    found = {}
    for number in {stratum.layer.number for stratum in site.strata}:
        strata = [stratum for stratum in site.strata if stratum.layer.number == number]
        upper, lower = np.interp([strata[0].top, strata[-1].bottom], np.append(0, depths), np.append(0, curve))
        found[number] = float(lower - upper) / sum(stratum.stress_area.value for stratum in strata)
    return found
