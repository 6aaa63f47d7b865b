"""Culmann's construction and the trial wedge: one search, and the distribution from walls of growing depth."""

import math
from itertools import pairwise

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


def carried(load: SurfaceLoad) -> bool:
    """A wedge is a slice of a long wall, so it cannot carry a point load."""
    return load.model.type not in ("point", "compaction")


def wedges(sheet: Sheet, site: Site, delta: Symbol, loads: list[SurfaceLoad]) -> tuple[Wedges, Symbol | None]:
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
    return Wedges(site, delta.value, loads, crack.value if crack else 0.0, adhesion(site)), crack


def adhesion(site: Site) -> float:
    """Under partial factors it falls with the cohesion."""
    shares = [soil.c.value / (soil.unfactored or soil).c.value for soil in site.soils if soil.c.value]
    return site.options.adhesion * min(shares, default=1)


def friction(sheet: Sheet, site: Site) -> Symbol:
    """One direction for the whole thrust: that which the weakest soil allows."""
    return wall_friction(sheet, site, min(site.soils, key=lambda soil: soil.phi.value))


def search(model: Wedges, depths: Array) -> tuple[Array, Array]:
    end_x, thrust = model.critical(depths)
    thrust = np.where(depths > model.crack + 1e-9, thrust, 0.0)
    if np.any(thrust == -np.inf) if model.site.passive else np.any(thrust == np.inf):
        key = "seismic.kh" if model.kh else "backfill.surface" if model.site.plane.broken_ground else "backfill.slope"
        raise Refusal(key, "the endless slope slides by itself, so no wedge is critical; end it in backfill.surface")
    if np.any(thrust == np.inf):
        raise Refusal("pressure.method", "with this much friction no plane wedge can be pushed out; use log_spiral")
    return end_x, np.maximum(thrust, 0.0)


def solve(sheet: Sheet, site: Site) -> Earth:
    site.require_no_given_coefficient("A wedge")
    site.check_adhesion()
    sheet.include(site.strata_sheet)
    if not site.passive and site.options.tension_zone == "apparent" and any(soil.c.value for soil in site.soils):
        reason = 'a wedge in cohesive soil needs a crack; write "dry_crack" or "water_filled_crack", or use rankine'
        raise Refusal("pressure.tension_zone", reason)
    height, delta = site.plane.height.value, friction(sheet, site)
    warn_of_rough_passive(sheet, site, min(soil.phi.value for soil in site.soils), delta.value)
    loads = [load for load in site.loads if carried(load)]
    stages = [stage for stage in STAGES if stage == "earth" or any(load.category == stage for load in loads)]
    model, crack = wedges(sheet, site, delta, loads)
    models = [
        wedges(sheet.scratch(), site, delta, [s for s in loads if s.category in stages[: n + 1]])[0]
        for n in range(len(stages) - 1)
    ]
    models.append(model)

    marked = [*(stratum.bottom for stratum in site.strata), *(m.crack for m in models if 0 < m.crack < height)]
    regular = [z for z in np.linspace(0, height, INTERVALS + 1)[1:] if min(abs(z - m) for m in marked) > height / 500]
    depths = np.unique([*regular, *marked])
    near_foot = height - min(height / 1000, site.strata[-1].thickness.value / 2)
    found = [search(each, np.append(depths, near_foot)) for each in models]
    # Tension never pulls on a wall, so the thrust cannot fall as the wall gets deeper.
    curves = [np.cumsum(np.maximum(np.diff(thrust[:-1], prepend=0), 0)) for _, thrust in found]
    end_x, thrust = found[-1]

    angles = [site.plane.theta] if site.plane.theta else []
    direction = total(angles, [delta]) if site.passive else total([*angles, delta])
    inclination = sheet.step("i", "Thrust, below the horizontal", direction, ANGLE)
    across = math.cos(math.radians(inclination.value))
    failure_angle = write_out(sheet, model, delta, float(end_x[-2]), crack) if thrust[-2] > 0 else None
    for load in loads:
        if not load.is_uniform and load.x > site.plane.top[0] + end_x[-2] + 1e-6:
            sheet.warn(
                f"{load.name} lies beyond the critical wedge. An elastic solution (rankine or coulomb) would count it."
            )

    sheet.heading("Distribution, from walls of growing depth", 2)
    alphas = np.degrees(model.trials(depths[:, None], end_x[:-1, None]).alpha[:, 0])
    marks = _table(sheet, stages, depths, alphas, curves, across)
    parts = _parts(sheet, stages, depths, curves, inclination) + _adhesion_part(sheet, site, model)
    return Earth(
        Panel("Soil and loads on the wedge" if loads else "Soil", parts, marks),
        _coefficients(site, depths, curves[0]),
        at_base=max(float(thrust[-2] - thrust[-1]), 0.0) / (height - near_foot) * across,
        obliquity=inclination,
        crack_depth=crack,
        failure_angle=failure_angle,
    )


def _table(
    sheet: Sheet, stages: list[str], depths: Array, alphas: Array, curves: list[Array], across: float
) -> tuple[tuple[float, float], ...]:
    pressures = np.diff(curves[-1], prepend=0) / np.diff(depths, prepend=0) * across
    sheet.note(
        "The search is repeated for a wall of each depth $z$. The horizontal pressure in the step above is "
        "$p = ΔP cos i / Δz$; a step in which the thrust would fall is taken as zero."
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
    sheet.table([*columns, Column("$p$", PRESSURE)], rows)
    middles = depths - np.diff(depths, prepend=0) / 2
    return tuple((float(middles[n]), float(pressures[n])) for n in sorted({int(np.argmax(pressures)), len(depths) - 1}))


def _parts(sheet: Sheet, stages: list[str], depths: Array, curves: list[Array], inclination: Symbol) -> list[Part]:
    sheet.note("Each part below is what its loads add to $P$, times $cos i$. Its moment is the area under that curve.")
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
    sheet.note("Adhesion acts along the wall, and is added to the thrust.")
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
