"""The weight of the wall, and of the soil and water that rest on it."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from reportgen.engine.forces import Force
from reportgen.engine.geometry import Patch, Point, Polygon, patches
from reportgen.engine.ground.front import FrontGround
from reportgen.engine.ground.profile import Ground
from reportgen.engine.inputs import given
from reportgen.engine.pressure.site import Plane
from reportgen.engine.walls.shape import Shape
from reportgen.project.wall import Wall
from reportgen.units import AREA, FORCE, LENGTH, MOMENT, UNIT_WEIGHT
from reportgen.worksheet import Cell, Column, Sheet

MOST_ROWS = 10  # of one soil; a stepped back makes dozens of slivers


class Body(NamedTuple):
    name: str
    category: str
    patches: list[Patch]
    gamma: float  # negative where it takes weight away
    is_shaken: bool = True

    @property
    def area(self) -> float:
        return sum(patch.area for patch in self.patches)

    @property
    def weight(self) -> float:
        return self.area * self.gamma

    @property
    def centre(self) -> Point:
        x, y = (sum(patch.area * patch.centre[axis] for patch in self.patches) / self.area for axis in (0, 1))
        return x, y


class Weights(NamedTuple):
    """For the figure."""

    shape: Shape
    plane: Plane
    ground: Ground
    bodies: list[Body]
    first_number: int


def bodies_of(wall: Wall, shape: Shape, ground: Ground, plane: Plane, front: FrontGround | None) -> list[Body]:
    concrete = given(wall, "unit_weight").value
    found = [Body(piece.name, "concrete", [piece.patch], concrete) for piece in shape.pieces]
    # Up the plane, along the ground and down the back: anticlockwise round the soil that rests on the wall.
    behind = (plane.foot, *reversed(ground.between(ground.start[0], plane.top[0])), *reversed(shape.back))
    if shape.rib:
        found.append(Body("Counterfort", "concrete", [shape.rib.patch], concrete * shape.rib.share.value))
    found += _soil("Soil", patches(behind, ground.cuts), ground, 1.0)
    if shape.rib:
        corners = _below_ground(shape.rib.patch.corners, ground)
        found += _soil("Less soil in the counterfort", patches(corners, ground.cuts), ground, -shape.rib.share.value)
    if wall.type in ("stacked", "polygon") and ground.water is not None:
        # The water pressure on the plane does not lift what sticks out behind it. Of a slab that is a mere corner.
        under = [p for p in patches(behind[::-1], [ground.water]) if ground.is_submerged(p.centre[1])]
        found += [Body("Buoyancy behind the plane", "uplift", under, -ground.gamma_w.value, False)] * bool(under)
    if shape.key and (ground.head(-shape.key.depth.value / 2) or (front and front.water)):
        found.append(Body("Buoyancy of the key", "uplift", [shape.key.piece.patch], -ground.gamma_w.value, False))
    return found + list(_on_toe(shape, ground, front)) if front else found


def _below_ground(corners: Polygon, ground: Ground) -> Polygon:
    """The counterfort, cut off at the highest ground over it: a sliver too much soil is taken away, never too
    little."""
    (left, bottom), (right, _), (peak_x, peak_y) = corners
    share = min((max(y for _, y in ground.between(ground.start[0], right)) - bottom) / (peak_y - bottom), 1.0)
    level = bottom + share * (peak_y - bottom)
    return (
        (left, bottom),
        (right, bottom),
        (right + share * (peak_x - right), level),
        (left + share * (peak_x - left), level),
    )


def _soil(name: str, pieces: list[Patch], ground: Ground, share: float) -> Iterator[Body]:
    def stratum(patch: Patch) -> tuple[int, bool]:
        return ground.layer_at(patch.centre[1]).number, ground.is_submerged(patch.centre[1])

    for (_, submerged), run in groupby(sorted(pieces, key=stratum), stratum):
        members = list(run)
        level = members[0].centre[1]
        title = f"{name}: {ground.layer_at(level).soil.name}{', saturated' * submerged}"
        for group in [members] if len(members) > MOST_ROWS else [[patch] for patch in members]:
            yield Body(title, "soil", group, ground.unit_weight(level).value * share)


def _on_toe(shape: Shape, ground: Ground, front: FrontGround) -> Iterator[Body]:
    soil_level, water_level = front.depth.value if front.model.weight else 0.0, front.water or 0.0
    for patch in patches((*shape.front, (0.0, shape.front[-1][1])), [soil_level, water_level]):
        level = patch.centre[1]
        if level < soil_level and front.soil:
            gamma = front.soil.gamma_sat if level < water_level else front.soil.gamma
            yield Body(f"Soil on the toe: {front.soil.name}", "soil", [patch], gamma.value)
        elif level < water_level:
            yield Body("Water on the toe", "water_weight", [patch], ground.gamma_w.value, False)


def tabulate(sheet: Sheet, weights: Weights, with_heights: bool) -> list[Force]:
    sheet.figure(weights, "The section, cut into numbered weights")
    sheet.note(
        "$W = A γ$, at $x$ from the toe. The area of a rectangle is $b h$, and of a triangle $b h / 2$."
        + (" In a counterfort's rows $γ$ is multiplied by $n_c$." if weights.shape.rib else "")
    )
    forces: list[Force] = []
    rows: list[list[Cell]] = []
    for number, body in enumerate(weights.bodies, weights.first_number):
        (x, y), weight, patch = body.centre, body.weight, body.patches[0]
        if body.category == "uplift":
            forces.append(Force(number, body.category, weight, overturning=-weight * x))
        else:
            forces.append(Force(number, body.category, weight, resisting=weight * x))
        form = {"rectangle": "", "triangle": ", triangle", "trapezoid": ", at mean width"}[patch.form]
        sizes: list[Cell] = [body.name + form, patch.width, patch.height]
        if len(body.patches) > 1:
            sizes = [f"{body.name}, {len(body.patches)} pieces", None, None]
        rows.append([str(number), *sizes, body.area, body.gamma, weight, x, weight * x, *[y] * with_heights])
    columns = [Column("No."), Column("Part"), Column("$b$", LENGTH), Column("$h$", LENGTH), Column("Area $A$", AREA)]
    columns += [Column("$γ$", UNIT_WEIGHT), Column("Weight $W$", FORCE), Column("Arm $x$", LENGTH)]
    columns += [Column("Moment $W x$", MOMENT), *[Column("Height $y$", LENGTH)] * with_heights]
    moment = sum(force.resisting - force.overturning for force in forces)
    sums: list[Cell] = ["", "Sum", None, None, None, None, sum(force.vertical for force in forces), None, moment]
    sheet.table(columns, rows, sums + [None] * with_heights)
    return forces
