"""A stacked wall at each of its joints: the courses above are a wall of their own."""

from dataclasses import replace
from functools import partial

from reportgen.engine.analysis import Analysis, analyse
from reportgen.engine.checks.presentation import governing
from reportgen.engine.checks.sliding import Grip
from reportgen.engine.checks.stability import Base
from reportgen.engine.codes import CODES
from reportgen.engine.codes.table import Combination
from reportgen.engine.ground.front import FrontGround
from reportgen.engine.inputs import given
from reportgen.engine.loading import Loading, Setting, setting_of
from reportgen.engine.walls import stacked
from reportgen.project.case import Case, Front
from reportgen.project.defaults import overhangs
from reportgen.project.wall import Wall
from reportgen.units import FORCE, LENGTH, RATIO
from reportgen.worksheet import Cell, Check, Column, Heading, Sheet, Symbol

CHECKS = ("overturning", "sliding", "eccentricity")


def check_joints(sheet: Sheet, setting: Setting) -> list[Check]:
    joints = {
        number: _above(sheet.branch(f"J{number}"), setting, number) for number in range(1, len(setting.case.wall.stack))
    }
    if not joints:
        return []
    worst = {number: governing(analysis.outcomes) for number, (_, analysis) in joints.items()}
    names = [name for name in CHECKS if name in worst[1]]
    sheet.heading("Joints between courses")
    sheet.note(
        "The courses above each joint are checked as a wall of their own, with the origin at the front of that joint. "
        "Ground in front is left out. The table gives the worst combination of each check."
        + " A dry joint may open, so the resultant need only stay on it: the middle third is asked of the base alone."
        * (not CODES[setting.case.design.code].partial_factors)
    )
    rows: list[list[Cell]] = []
    for number, (_, analysis) in joints.items():
        checks = [worst[number][name].checks[name] for name in names]
        thrust, verdict = analysis.as_given.thrust.summary, "OK" if all(check.ok for check in checks) else "NOT OK"
        rows.append([f"J{number}, on course {number}", thrust.height, thrust.horizontal, *checks, verdict])
    titles = {
        "overturning": Column("$F_o$", RATIO),
        "sliding": Column("$F_s$", RATIO),
        "eccentricity": Column("$|e|$", LENGTH),
    }
    sheet.table(
        [
            Column("Joint"),
            Column("$H$", LENGTH),
            Column("$P_h$", FORCE),
            *map(titles.__getitem__, names),
            Column("Verdict"),
        ],
        rows,
    )

    critical = {name: max(worst, key=lambda number: worst[number][name].checks[name].severity) for name in names}
    for number in dict.fromkeys(critical.values()):
        own, analysis = joints[number]
        analysis.write(own, {name: worst[number][name] for name in names if critical[name] == number}, level=2)
        sheet.heading(f"Joint J{number}, worked in full")
        sheet.blocks += [block._replace(level=2) if isinstance(block, Heading) else block for block in own.blocks]
    return [replace(worst[number][name].checks[name], name=f"joint_{name}") for name, number in critical.items()]


def _above(sheet: Sheet, setting: Setting, number: int) -> tuple[Sheet, Analysis]:
    whole, courses = setting.case, setting.case.wall.stack
    x, y = stacked.blocks(whole.wall)[number].corners[0]
    wall = whole.wall.model_copy(update={"courses": tuple(c.model_copy(update={"count": 1}) for c in courses[number:])})
    loads = tuple(
        load.model_copy(update={"x": (load.x or 0) - x, "y": None if load.y is None else load.y - y})
        if (_course_under(whole.wall, load.x or 0) >= number if load.y is None else load.y >= y)
        else load.model_copy(update={"vertical": 0.0, "horizontal": 0.0})  # so that the others keep their numbers
        for load in whole.loads
    )
    pressure = whole.pressure.model_copy(update={"plane": "back"}) if overhangs(wall) else whole.pressure
    case = whole.model_copy(update={"wall": wall, "loads": loads, "pressure": pressure})
    front = None
    if setting.front and (setting.front.water or 0) > max(y, 0):
        water = sheet.found("h_wt", "Water in front, above the joint", (setting.front.water or 0) - y, LENGTH)
        model, no_ground = Front.model_construct(water_height=water.value), Symbol("D", 0, LENGTH)
        front = FrontGround(model, None, no_ground, water.value, setting.ground.gamma_w, water_on_joint=water)
    above = setting_of(
        sheet, case, stacked.of_courses(sheet, wall, number + 1), setting.soils, setting.ground.gamma_w, front
    )
    contact = above.shape.width
    if (overlap := courses[number - 1].width - courses[number].setback) < contact.value - 1e-9:
        contact = sheet.found("B_j", "Width that rests on the course below", overlap, LENGTH)
    return sheet, analyse(sheet, above, partial(_on_a_course, contact), partial(_at_a_joint, case))


def _course_under(wall: Wall, x: float) -> int:
    """A load with no height stands on the highest course beneath it; one in front of the toe hangs from the top."""
    spans = [(block.corners[0][0], block.corners[2][0]) for block in stacked.blocks(wall)]
    return max((n for n, (front, rear) in enumerate(spans) if front - 1e-9 <= x <= rear + 1e-9), default=len(spans))


def _on_a_course(contact: Symbol, sheet: Sheet, case: Case, loading: Loading) -> Base:
    friction = given(case.wall, "joint_friction")
    if loading.materials.friction != 1:
        friction = sheet.step("μ_j", "Joint friction, design value", friction / loading.materials.friction)
    interlock = given(case.wall, "joint_shear") if case.wall.joint_shear else None
    if interlock and loading.materials.cohesion != 1:
        interlock = sheet.step("R_j", "Joint interlock, design value", interlock / loading.materials.cohesion, FORCE)
    return Base(contact, loading.shape.tilt, False, Grip(sheet, friction, interlock=interlock), None)


def _at_a_joint(case: Case, combination: Combination) -> Combination:
    """No bearing; and where a factor of safety guards against overturning, the resultant need only stay on the
    joint."""
    factors = {name: value for name, value in combination.factors.items() if name != "bearing"}
    if not CODES[case.design.code].partial_factors:
        factors["eccentricity"] = 0.5
        overridden = {name: value for name, value in combination.overridden.items() if name != "eccentricity"}
        return replace(combination, factors=factors, overridden=overridden)
    return replace(combination, factors=factors)
