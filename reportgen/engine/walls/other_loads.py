"""The forces that are neither earth pressure nor a part of the section: surcharge on the heel, loads on the wall,
uplift, water in front, and inertia."""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

from reportgen.engine.forces import Force
from reportgen.engine.ground.front import FrontGround
from reportgen.engine.inputs import given
from reportgen.engine.pressure.site import Site
from reportgen.engine.walls.shape import Shape
from reportgen.engine.walls.weights import Body
from reportgen.project.case import Case, Seismic
from reportgen.units import FORCE, LENGTH, MOMENT, PRESSURE
from reportgen.worksheet import Cell, Column, Expr, Sheet, Symbol, cos, sin


class Applied(NamedTuple):
    name: str
    category: str
    direction: Literal["down", "up", "outward", "inward"]
    size: Expr
    arm: float  # about the toe
    height: float | None = None  # of a dead weight, which an earthquake shakes


def applied_loads(sheet: Sheet, case: Case, shape: Shape, site: Site, front: FrontGround | None) -> list[Applied]:
    found = [*_surcharges(sheet, site), *_on_the_wall(case, shape), *_water(sheet, shape, site, front)]
    return [load for load in found if abs(load.size.value) > 1e-9]


def _surcharges(sheet: Sheet, site: Site) -> Iterator[Applied]:
    left, right = site.ground.start[0], site.plane.top[0]
    for load in site.loads:
        name, category = f"{load.name}, over the heel", load.weight_category
        found: list[tuple[Expr, float]] = []
        spans = [span for whole in load.spans if (span := whole.clipped(left, right))]
        for letter, span in zip("ab", spans, strict=False):
            own = sheet.tagged(f"{load.number}{letter}" if len(spans) > 1 else load.number)
            width = Symbol(own.name("b_q"), span.right - span.left, LENGTH)
            ends = [
                Symbol(own.name(end), q, PRESSURE) for end, q in (("q_near", span.at_left), ("q_far", span.at_right))
            ]
            found.append(
                (load.size * width if span.at_left == span.at_right else (ends[0] + ends[1]) / 2 * width, span.centre)
            )
        if load.is_concentrated and 1e-9 < right - load.x < site.plane.height.value / 5:
            sheet.warn(
                f"{load.name} is taken as weight on the heel, but is only {sheet.amount(right - load.x, LENGTH)} from "
                "its end. Just behind the heel it would push on the wall instead: check that place too."
            )
        if load.is_concentrated and load.x < right - 1e-9:
            name += ", spread over H" * (load.model.type == "point")
            found.append((load.along_wall(site.plane.height), load.x))
        for size, x in found:
            yield Applied(
                name, category, "down", size, x, site.ground.level(x) if category.startswith("dead") else None
            )


def _on_the_wall(case: Case, shape: Shape) -> Iterator[Applied]:
    for number, load in enumerate(case.loads, 1):
        vertical = Symbol(f"F_v{number}", abs(load.vertical), FORCE, given=True)
        horizontal = Symbol(f"F_h{number}", abs(load.horizontal), FORCE, given=True)
        x, y, steadying = load.x or 0.0, load.y or 0.0, f"{load.load}_weight"
        if load.vertical > 0:
            height = (shape.top if load.y is None else y) if load.load == "dead" else None
            # In front of the toe a weight tips the wall, so it takes the factor of a load that pushes.
            yield Applied(load.name, steadying if x >= 0 else load.load, "down", vertical, x, height)
        else:
            yield Applied(load.name, load.load, "up", vertical, x)
        if load.horizontal > 0:
            yield Applied(load.name, load.load, "outward", horizontal, y)
        else:
            yield Applied(load.name, steadying, "inward", horizontal, y)


def _water(sheet: Sheet, shape: Shape, site: Site, front: FrontGround | None) -> Iterator[Applied]:
    gamma_w, b, tilt = site.ground.gamma_w, shape.width, shape.tilt
    heads = []
    if head := site.ground.head(shape.heel[1]):
        heads.append(("heel", Symbol(sheet.name("h_w"), head, LENGTH), 2 / 3))
    if front and front.water:
        height = front.water_on_joint or given(front.model, "water_height")
        heads.append(("toe", height, 1 / 3))
        yield Applied("Water in front", "water_weight", "inward", gamma_w * height**2 / 2, height.value / 3)
    for end, height, share in heads:
        name, force = f"Uplift, triangle from the {end}", gamma_w * height * b / 2
        yield Applied(name, "uplift", "up", force * cos(tilt) if tilt else force, share * shape.heel[0])
        if tilt:
            yield Applied(name, "uplift", "inward", force * sin(tilt), share * shape.heel[1])


def inertia(
    sheet: Sheet, seismic: Seismic, bodies: list[Body], loads: list[Applied], front: FrontGround | None
) -> list[Applied]:
    masses = [(body.weight, *body.centre) for body in bodies if body.is_shaken]
    masses += [(load.size.value, load.arm, load.height) for load in loads if load.height is not None]
    mass = sheet.found("W_I", "Seismic weight: wall, soil on it and dead loads", sum(w for w, _, _ in masses), FORCE)
    moment = sheet.found(
        "M_I", "Sum of those weights times their heights $y$", sum(w * y for w, _, y in masses), MOMENT
    )
    y = sheet.step("y_I", "Their centre, above the base", moment / mass, LENGTH)
    kh = given(seismic, "kh")
    found = [Applied("Inertia", "inertia", "outward", kh * mass, y.value)]
    if seismic.kv:
        x = sum(w * x for w, x, _ in masses) / mass.value
        found.append(Applied("Vertical inertia", "inertia", "down", -given(seismic, "kv") * mass, x))
    if front and (depth := (front.water or 0) - front.depth.value) > 0:
        suction = 7 * kh * front.gamma_w * Symbol(sheet.name("h_free"), depth, LENGTH) ** 2 / 12
        found.append(
            Applied("Free water in front (Westergaard)", "inertia", "outward", suction, front.depth.value + 0.4 * depth)
        )
    return [load for load in found if not math.isclose(load.size.value, 0)]


def tabulate(sheet: Sheet, loads: list[Applied], first_number: int) -> list[Force]:
    forces: list[Force] = []
    rows: list[list[Cell]] = []
    for number, load in enumerate(loads, first_number):
        size, moment = load.size.value, load.size.value * load.arm
        down, outward = {"down": (size, 0), "up": (-size, 0), "outward": (0, size), "inward": (0, -size)}[
            load.direction
        ]
        resisting, overturning = (moment, 0.0) if load.direction in ("down", "inward") else (0.0, moment)
        if load.arm < 0:  # in front of the toe, or below it, a force turns the other way
            resisting, overturning = -overturning, -resisting
        forces.append(Force(number, load.category, down, outward, resisting, overturning))
        step = sheet.cell(f"F_{number}", f"Force number {number}", load.size, FORCE)
        rows.append([str(number), load.name, load.direction, step, load.arm, moment])
    if rows:
        columns = [Column("No."), Column("Load"), Column("Acts"), Column("Force $F$", FORCE), Column("Arm", LENGTH)]
        sheet.table([*columns, Column("Moment", MOMENT)], rows)
    return forces
