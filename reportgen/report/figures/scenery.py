"""What several figures draw alike: concrete, soils, water and surcharges."""

import math
from collections.abc import Sequence

from reportgen.engine.geometry import Point, Polygon, patches
from reportgen.engine.ground.profile import Ground
from reportgen.engine.ground.surface_loads import SurfaceLoad
from reportgen.engine.pressure.site import Plane
from reportgen.report.figures.canvas import GREY, OUTLINE, THIN, WATER, Canvas, Pen
from reportgen.units import System
from reportgen.worksheet import Symbol, numbers

# A tint and a pattern for each soil, so that they are told apart on a black-and-white copy.
SOILS = (
    ("#f6f2ea", 0, 7, (0.8, 6)), ("#e9e4da", 0, 7, (6, 6)), ("#f6f2ea", -45, 8, (3, 5)), ("#e9e4da", 0, 5, (0.8, 3)),
    ("#f6f2ea", 90, 9, (3, 5)), ("#e9e4da", 45, 8, (5, 3, 0.8, 3)),
)  # fmt: skip


def amount(value: Symbol, system: System) -> str:
    unit = value.kind.unit(system)
    return numbers.printed(value.value, value.given) + (unit if unit in ("", "°") else f" {unit}")


def length(value: float) -> str:
    return numbers.printed(value, given=True)


def clipped(name: str, most: int = 30) -> str:
    return name if len(name) <= most else name[: most - 1] + "…"


def concrete(canvas: Canvas, outline: Polygon, hatched: bool = True) -> None:
    canvas.polygon(outline, Pen(2, None, fill="#ececec"))
    if hatched:
        canvas.hatch(outline, 45, 4, Pen(3, "#555555", 0.35))
    canvas.polygon(outline, OUTLINE)


def soil(canvas: Canvas, outline: Sequence[Point], number: int) -> None:
    tint, angle, gap, dashes = SOILS[number % len(SOILS)]
    canvas.polygon(outline, Pen(0, None, fill=tint))
    canvas.hatch(outline, angle, gap, Pen(1, GREY, 0.5, dashes))


def face(canvas: Canvas, plane: Plane) -> None:
    concrete(canvas, (plane.foot, plane.top, canvas.moved(plane.top, -9), canvas.moved(plane.foot, -9)))


def backfill(canvas: Canvas, ground: Ground, back: Polygon, right: float, names: list[str], named: bool = True) -> None:
    """The ground from the wall's back out to `right`. `names` orders the soils' patterns."""
    bottom, surface = back[0][1], ground.between(ground.start[0], right)
    outline = (back[0], (right, bottom), *reversed(surface), *reversed(back))
    boundaries = [layer.bottom for layer in ground.layers[:-1]]
    for patch in patches(outline, boundaries):
        soil(canvas, patch.corners, names.index(ground.layer_at(patch.centre[1]).soil.name))
    canvas.line(surface, OUTLINE)
    for level in boundaries:
        level_line(canvas, outline, level, THIN)
    if ground.water is not None and ground.water >= bottom:
        level_line(canvas, outline, min(ground.water, max(y for _, y in surface) - 1e-6), WATER)
        canvas.water_mark(canvas.moved((right, min(ground.water, surface[-1][1])), -16))
    for layer in ground.layers if named else ():
        top, low = min(layer.top, max(surface[-1][1], ground.start[1])), max(layer.bottom, bottom)
        if top > low:
            canvas.label((right, (top + low) / 2), clipped(layer.soil.name), "right", gap=5)


def level_line(canvas: Canvas, outline: Sequence[Point], level: float, pen: Pen) -> None:
    for patch in patches(outline, [level, level + 1e-5]):
        if level < patch.centre[1] < level + 1e-5 and patch.width > 1e-3:
            canvas.line([(min(x for x, _ in patch.corners), level), (max(x for x, _ in patch.corners), level)], pen)


def surcharges(canvas: Canvas, ground: Ground, loads: list[SurfaceLoad], right: float, system: System) -> None:
    """Uniform loads lie on the ground, and each other load on a shelf of its own above them."""
    lift, labels = 1.0, []
    pen = Pen(6, weight=0.5)
    for load in sorted(loads, key=lambda load: not load.is_uniform):
        model = load.model
        text = f"{amount(load.size, system)} {model.load if model.type != 'compaction' else 'roller'}"
        spans = [span for whole in load.spans if (span := whole.clipped(-math.inf, right))]
        if load.x >= right:
            labels.append(
                ((right, ground.level(right)), lift, f"{text}, {length(model.distance)} from the wall →", "above left")
            )
        elif spans:
            for span in spans:
                count = max(2, round((span.right - span.left) * canvas.scale[0] / 14))
                xs = [span.left + (span.right - span.left) * n / count for n in range(count + 1)]
                tops = [canvas.moved((x, ground.level(x)), 0, lift + 11 * span.at(x) / load.size.value) for x in xs]
                canvas.line(tops, pen)
                for x, top in zip(xs, tops, strict=True):
                    canvas.arrow(top, canvas.moved((x, ground.level(x)), 0, lift), pen)
                    canvas.keep_clear(top, canvas.moved((x, ground.level(x)), 7, lift), 0)
            end = spans[-1].right
            labels.append(((end, ground.level(end)), lift + 6, text, "right"))
            lift += 13
        elif load.size.value:
            foot = (load.x if model.type != "compaction" else canvas.moved(ground.start, 14)[0], ground.level(load.x))
            labels.append((foot, -1.0, text + {"point": ", point", "line": ", line"}.get(model.type, ""), "above"))
    for point, height, text, side in labels:
        if height < 0:  # a single force reaches through all the shelves
            height = lift + 16
            canvas.arrow(canvas.moved(point, 0, height), point, Pen(6, weight=1.1))
        canvas.label(canvas.moved(point, 0, height), text, side, backed=True)
