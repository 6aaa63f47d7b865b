"""The wall's table, and the loads that stand on the wall itself."""

from typing import Annotated, Literal

from reportgen.project import limits
from reportgen.project.fields import (
    CHOICE,
    Flag,
    Length,
    LineForce,
    Model,
    Name,
    Offset,
    Quantity,
    Size,
    UnitWeight,
    key,
    within,
)
from reportgen.units import ANGLE, FORCE, RATIO

WallType = Literal["cantilever", "gravity", "semi_gravity", "counterfort", "stacked", "polygon", "face"]
STEMMED = ("cantilever", "gravity", "semi_gravity", "counterfort")


class ShearKey(Model):
    depth: Size = key("Key depth below the base", symbol="d_k")
    width: Size = key("Key width", symbol="b_k")
    distance: Length | None = key("Key, from the toe", None, "x_k")
    active_pressure: Flag = key("Active pressure on the key", True)


class Course(Model):
    height: Size = key("Height")
    width: Size = key("Width")
    setback: Length = key("Set-back", 0.0)
    count: Annotated[float, within(RATIO, 1, limits.COURSES)] = key("Count", 1.0)


class Wall(Model):
    """Which keys a type needs and takes is in `rules`; a zero default here stands for "not given"."""

    type: Annotated[WallType, CHOICE] = key("Wall type")
    height: Size = key("Height", 0.0, "H_w")
    back_angle: Annotated[float, within(ANGLE, 45, 135)] = key("Face, from the horizontal", 90.0, "α_w")
    stem_height: Size = key("Stem height", 0.0, "h_s")
    stem_thickness: Size = key("Stem thickness at the top", 0.0, "t_s")
    front_taper: Length = key("Front taper", 0.0, "t_f")
    back_taper: Length = key("Back taper", 0.0, "t_r")
    toe: Length = key("Toe", 0.0, "L_t")
    heel: Length = key("Heel", 0.0, "L_h")
    base_thickness: Length = key("Base thickness", 0.0, "t_b")
    freeboard: Length = key("Freeboard", 0.0, "h_fb")
    counterfort_thickness: Size = key("Counterfort thickness", 0.0, "t_c")
    counterfort_spacing: Size = key("Counterfort spacing", 0.0, "s_c")
    courses: tuple[Course, ...] = key("Courses, from the bottom", (), most=limits.COURSES)
    tilt: Annotated[float, Quantity(ANGLE, (0, 20), (0, 20))] = key("Tilt into the fill", 0.0, "α_b")
    joint_friction: Annotated[float, within(RATIO, 0.01, 1.5)] = key("Joint friction coefficient", 0.0, "μ_j")
    joint_shear: Annotated[float, Quantity(FORCE, (0, 70_000), (0, 1000))] = key("Joint interlock", 0.0, "R_j")
    points: tuple[tuple[Offset, Length], ...] = key("Outline: x and y", (), most=limits.POINTS)
    unit_weight: UnitWeight = key("Unit weight of the wall", 0.0, "γ_c")
    key: ShearKey | None = key("Shear key", None)

    @property
    def stack(self) -> list[Course]:
        return [course for course in self.courses for _ in range(int(course.count))]


class Load(Model):
    name: Name = key("Name", "Load")
    load: Annotated[Literal["dead", "live", "wind"], CHOICE] = key("Kind")
    vertical: LineForce = key("Vertical, down", 0.0)
    x: Offset | None = key("x", None)
    horizontal: LineForce = key("Horizontal, toward the toe", 0.0)
    y: Length | None = key("y", None)
