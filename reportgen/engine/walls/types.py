"""The wall types by name."""

from collections.abc import Callable

from reportgen.engine.walls import counterfort, polygon, stacked, stemmed
from reportgen.engine.walls.shape import Shape
from reportgen.project.wall import Wall
from reportgen.worksheet import Sheet

SHAPES: dict[str, Callable[[Sheet, Wall], Shape]] = {
    "cantilever": stemmed.shape,
    "gravity": stemmed.shape,
    "semi_gravity": stemmed.shape,
    "counterfort": counterfort.shape,
    "stacked": stacked.shape,
    "polygon": polygon.shape,
}
