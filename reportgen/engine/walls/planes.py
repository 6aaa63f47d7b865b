"""The plane that the earth pressure acts on: a face, the vertical through the heel, or a wall's back."""

import math

from reportgen.engine.geometry import Point
from reportgen.engine.ground.profile import Ground
from reportgen.engine.inputs import given
from reportgen.engine.pressure.site import Plane
from reportgen.engine.walls.shape import Shape
from reportgen.errors import Refusal
from reportgen.project.case import Case
from reportgen.project.defaults import overhangs
from reportgen.units import ANGLE, LENGTH
from reportgen.worksheet import Expr, Sheet, Symbol, atan, tan


def of_face(sheet: Sheet, case: Case, ground: Ground) -> Plane:
    height, theta = sheet.step("H", "Height of the plane", given(case.wall, "height"), LENGTH), None
    if case.wall.back_angle != 90:
        theta = sheet.step("θ", "The plane, from the vertical", 90 - given(case.wall, "back_angle"), ANGLE)
    foot = (height.value * math.tan(math.radians(90 - case.wall.back_angle)), 0.0)
    return behind(sheet, case, ground, foot, ground.start, height, theta)


def of_wall(sheet: Sheet, case: Case, shape: Shape, ground: Ground) -> Plane:
    if case.pressure.plane == "back":
        if shape.rib:
            raise Refusal("pressure.plane", 'the back plane would cut the counterforts; write "vertical"')
        height, theta = sheet.step("H", "Height of the plane on the back", shape.retained, LENGTH), None
        if abs(shape.run.value) > 1e-9:
            theta = sheet.step("θ", "The plane, from the vertical", atan(shape.run / height), ANGLE)
        if theta and abs(theta.value) > 45:
            raise Refusal("pressure.plane", 'the back is flatter than 45°, too flat to be a plane; write "vertical"')
        return behind(sheet, case, ground, shape.heel, ground.start, height, theta)
    if overhangs(case.wall):
        raise Refusal("pressure.plane", 'the vertical through the heel would cut this wall; write "back"')
    top = (shape.heel[0], ground.level(shape.heel[0]))
    formula: Expr = shape.retained
    if case.backfill.surface and shape.run.value:
        rise = sheet.found("Δy", "Rise of the ground over the heel", top[1] - ground.start[1], LENGTH)
        formula = shape.retained + rise
    elif case.backfill.slope and shape.run.value:
        formula = shape.retained + shape.run * tan(given(case.backfill, "slope"))
    if min(y for _, y in ground.between(ground.start[0], top[0])) < shape.heel[1] + max(case.wall.base_thickness, 0.01):
        key = "backfill.surface" if case.backfill.surface else "backfill.slope"
        raise Refusal(key, "the ground falls below the top of the heel; flatten it, or shorten the heel")
    height = sheet.step("H", "Height of the vertical through the heel", formula, LENGTH)
    return behind(sheet, case, ground, shape.heel, top, height, None)


def behind(
    sheet: Sheet, case: Case, ground: Ground, foot: Point, top: Point, height: Symbol, theta: Symbol | None
) -> Plane:
    """The plane, with what a closed form needs to know of the ground behind it."""
    slopes, beta = ground.slopes_beyond(top[0]), None
    is_broken = max(slopes) - min(slopes) > 1e-6
    if case.backfill.slope:
        beta = given(case.backfill, "slope")
    elif not is_broken and abs(slopes[0]) > 1e-6:
        beta = sheet.found("β", "Slope of the ground behind the plane", slopes[0], ANGLE)
    if theta and max(abs(slope - theta.value) for slope in slopes) > 85:
        key = "backfill.surface" if case.backfill.surface else "backfill.slope"
        raise Refusal(key, "the ground runs along or under the inclined plane; flatten it")
    return Plane(foot, top, height, theta, beta, is_broken)
