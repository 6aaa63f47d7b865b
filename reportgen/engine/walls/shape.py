"""What every wall type makes: pieces that have weight, and the faces that the ground lies against."""

from dataclasses import dataclass
from typing import NamedTuple

from reportgen.engine.geometry import Patch, Point, Polygon, rectangle
from reportgen.engine.inputs import given
from reportgen.errors import Refusal
from reportgen.project.wall import Wall
from reportgen.units import LENGTH
from reportgen.worksheet import Expr, Sheet, Symbol


class Piece(NamedTuple):
    name: str
    patch: Patch


class Key(NamedTuple):
    depth: Symbol
    width: Symbol
    distance: Symbol

    @property
    def piece(self) -> Piece:
        return Piece("Key", rectangle(self.distance.value, -self.depth.value, self.width.value, self.depth.value))


class Rib(NamedTuple):
    """A counterfort: it stands in for soil over its share of the wall's length."""

    patch: Patch
    share: Symbol


@dataclass(frozen=True)
class Shape:
    pieces: list[Piece]
    outlines: list[Polygon]  # as drawn
    front: Polygon  # from the toe up to the top
    back: Polygon  # from the heel's lower corner up to where the fill meets the wall
    width: Symbol  # of the base
    retained: Symbol  # from the heel's lower corner up to the fill at the wall
    run: Expr  # from there back to the heel, horizontally
    tilt: Symbol | None = None
    key: Key | None = None
    rib: Rib | None = None

    @property
    def heel(self) -> Point:
        return self.back[0]

    @property
    def top(self) -> float:
        return max(y for outline in self.outlines for _, y in outline)


def shear_key(sheet: Sheet, wall: Wall, base_width: float, under_stem: float | None) -> Key | None:
    if not wall.key:
        return None
    if wall.key.distance is not None:
        distance = given(wall.key, "distance")
    elif under_stem is None:
        raise Refusal("wall.key.distance", "this is needed for a polygon; write the key's distance from the toe")
    else:
        place = max(min(under_stem, base_width - wall.key.width), 0)
        distance = sheet.found("x_k", "Key from the toe: under the stem (default)", place, LENGTH)
    if distance.value + wall.key.width > base_width + 1e-9:
        raise Refusal("wall.key", f"the key must lie under the base, which is {base_width:g} wide; move or narrow it")
    return Key(given(wall.key, "depth"), given(wall.key, "width"), distance)


def without_repeats(points: list[Point]) -> Polygon:
    return tuple(
        p for n, p in enumerate(points) if not n or abs(p[0] - points[n - 1][0]) + abs(p[1] - points[n - 1][1]) > 1e-9
    )
