"""The graphical methods: wedges, the log spiral, the Mohr curve, and Mohr circles from tests."""

import math
from itertools import accumulate

from reportgen.engine.geometry import Point
from reportgen.engine.ground.shear_tests import Envelope
from reportgen.engine.pressure import log_spiral
from reportgen.engine.pressure.critical_wedge import Trial, WedgeFigure
from reportgen.engine.pressure.mohr_curve import MohrCurve
from reportgen.report.figures import scenery
from reportgen.report.figures.canvas import AREA, BOLD, DASHED, DOT, FAINT, OUTLINE, PLANE, THIN, WATER, Canvas, Pen
from reportgen.units import FORCE, PRESSURE, System
from reportgen.worksheet.numbers import printed

VECTOR = Pen(6, weight=0.9)


def force_polygon(canvas: Canvas, forces: list[tuple[str, Point]], corner: Point, system: System) -> None:
    corners = list(
        accumulate((vector for _, vector in forces), lambda a, b: (a[0] + b[0], a[1] + b[1]), initial=(0.0, 0.0))
    )
    (left, right), (low, high) = ((min(values), max(values)) for values in zip(*corners, strict=True))
    scale = min(125 / ((high - low) or 1), 90 / ((right - left) or 1))
    canvas.view((corner[0] + 55 - left * scale, corner[1] - low * scale), scale)
    centre = [sum(values) / len(forces) for values in zip(*corners[:-1], strict=True)]
    for (name, _), start, end in zip(forces, corners, corners[1:], strict=False):
        canvas.arrow(start, end, BOLD if name == "P" else VECTOR)
    for (name, vector), start, end in zip(forces, corners, corners[1:], strict=False):
        middle = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)
        side = "left" if middle[0] < centre[0] else "right"
        if abs(vector[0]) > abs(vector[1]):
            side = ("below " if middle[1] < centre[1] else "above ") + side
        symbol, rest = name.split(" ", 1) if "_" in name and " " in name else (name, "")
        canvas.label(middle, f"{' ' * bool(rest)}{rest} = {printed(math.hypot(*vector))}", side, symbol)
    canvas.label(canvas.moved(((left + right) / 2, high), 0, 8), f"Forces, {FORCE.unit(system)}", "above")


def draw_wedges(canvas: Canvas, subject: WedgeFigure, system: System) -> None:
    site, crack, trials, critical, polygon, culmann = subject
    ground, (x0, y0), foot, height = site.ground, site.plane.top, site.plane.foot, site.plane.height.value

    def end(trial: Trial) -> Point:
        return x0 + trial.end[0], y0 + trial.end[1]

    shown = [trial for trial in trials if trial.end[0] <= 5.5 * height]
    right = max(x0 + min(max(t.end[0] for t in [*shown, critical]), 5.5 * height), foot[0]) + 0.1 * height
    surface = ground.between(x0, right)
    levels = [y for _, y in surface] + [foot[1]]
    canvas.view((0, 0), min((165 if culmann else 135) / (max(levels) - min(levels)), 270 / (right - min(x0, foot[0]))))
    scenery.face(canvas, site.plane)
    canvas.line(surface, OUTLINE)
    for level in ground.cuts:
        if foot[1] < level < y0:
            x = foot[0] + (x0 - foot[0]) * (level - foot[1]) / height
            canvas.line([(x, level), (right, level)], WATER if level == ground.water else DASHED)
    if ground.water is not None and foot[1] < ground.water <= y0:
        canvas.water_mark(canvas.moved((right, ground.water), -8))
    for trial in shown[:: max(len(shown) // 9, 1)]:
        canvas.line([foot, end(trial), (end(trial)[0], end(trial)[1] + crack)], FAINT)
    share = min(1.0, (right - foot[0]) / max(end(critical)[0] - foot[0], 1e-9))
    tip = (foot[0] + share * (end(critical)[0] - foot[0]), foot[1] + share * (end(critical)[1] - foot[1]))
    canvas.polygon([foot, tip, *reversed(ground.between(x0, max(tip[0], x0 + 1e-6)))], AREA)
    canvas.line([foot, tip, *([(tip[0], tip[1] + crack)] if share == 1 else [])], BOLD)
    loads = [load for load in site.loads if load.model.type not in ("point", "compaction")]
    scenery.surcharges(canvas, ground, loads, right, system)
    canvas.label(
        foot, f" = {printed(math.degrees(critical.alpha))}°", "below left" if site.passive else "below right", "α"
    )
    bottom = canvas.at(foot)[1]
    if culmann:
        _culmann_line(canvas, foot, shown, critical, *culmann, height)
    elif shown:
        _thrust_curve(canvas, x0, shown, critical, system)
    force_polygon(canvas, polygon, (canvas.extent[2], bottom), system)


def _culmann_line(
    canvas: Canvas, foot: Point, trials: list[Trial], critical: Trial, phi: float, direction: float, height: float
) -> None:
    """Each weight is laid along the φ line, and its thrust drawn from there, parallel to the pressure line, to its
    plane."""
    scale = 0.62 * height / critical.weight
    scale = min(scale, 0.8 * math.dist((0, -height), critical.end) / _reaction(critical, phi, direction))

    def along(angle: float, force: float) -> Point:
        return foot[0] + scale * force * math.cos(angle), foot[1] + scale * force * math.sin(angle)

    def on_plane(trial: Trial) -> Point:
        return along(trial.alpha, _reaction(trial, phi, direction))

    trials = [trial for trial in sorted([*trials, critical]) if trial.weight <= 1.9 * critical.weight]
    reach = 1.05 * max(trial.weight for trial in trials)
    canvas.line([foot, along(phi, reach)], THIN)
    canvas.label(along(phi, reach), " line", "right", "φ", backed=True)
    for trial in trials[:: max(len(trials) // 7, 1)]:
        canvas.line([along(phi, trial.weight), on_plane(trial)], FAINT)
    canvas.line(map(on_plane, trials), Pen(7, weight=1.0))
    peak, dx, dy = on_plane(critical), 34 * math.cos(phi), 34 * math.sin(phi)
    canvas.line([canvas.moved(peak, -dx, -dy), canvas.moved(peak, dx, dy)], DASHED)
    canvas.line([along(phi, critical.weight), peak], BOLD)
    canvas.circle(peak, 1.8, DOT)
    base = along(phi, critical.weight)
    canvas.label(((base[0] + peak[0]) / 2, (base[1] + peak[1]) / 2), "", "right", "P", backed=True)
    canvas.label(canvas.moved(peak, -dx, -dy), "tangent", "left, above left")
    canvas.label(on_plane(trials[-1]), "Culmann's line", "right, above right", backed=True)


def _reaction(trial: Trial, phi: float, direction: float) -> float:
    return trial.weight * math.cos(direction) / math.cos(trial.alpha - phi - direction)


def _thrust_curve(canvas: Canvas, x0: float, trials: list[Trial], critical: Trial, system: System) -> None:
    """Each trial's thrust, plotted above the point where it meets the ground."""
    top = canvas.extent[3]
    points = sorted((trial.end[0], trial.thrust) for trial in [*trials, critical] if trial.end[0] <= trials[-1].end[0])
    canvas.view((canvas.at((x0, 0))[0], top + 8), canvas.scale[0], 48 / max(thrust for _, thrust in points))
    canvas.line([(0, max(thrust for _, thrust in points)), (0, 0), (points[-1][0], 0)], THIN)
    canvas.line(points, Pen(7, weight=1.0))
    peak = (min(critical.end[0], points[-1][0]), critical.thrust)
    canvas.line([(0, peak[1]), (points[-1][0], peak[1])], DASHED)
    canvas.line([peak, (peak[0], 0)], FAINT)
    canvas.circle(peak, 1.8, DOT)
    canvas.label(
        peak,
        f" = {printed(critical.thrust)} {FORCE.unit(system)}",
        "above" if peak[1] >= points[0][1] else "below",
        "P",
        backed=True,
    )
    canvas.label((0, 0), "0", "left")


def _spiral_surface(trial: log_spiral.Trial, phi: float) -> list[Point]:
    """From the foot along the spiral to E, and up the Rankine plane to the ground."""
    a, turn, points = math.radians(45 - phi / 2), math.radians(trial.turn), []
    for n in range(25):
        radius, angle = trial.radius * math.exp(turn * n / 24 * math.tan(math.radians(phi))), -a - turn * (1 - n / 24)
        points.append((trial.pole[0] + radius * math.cos(angle), trial.pole[1] + radius * math.sin(angle)))
    return [*points, (2 * points[-1][0], 0.0)]


def draw_spiral(canvas: Canvas, subject: log_spiral.Spiral, system: System) -> None:
    problem, critical, others = subject
    phi, h = problem.phi.value, problem.height.value
    surface = _spiral_surface(critical, phi)
    pole_is_near = math.hypot(*critical.pole) < 3 * h
    pole = (
        critical.pole
        if pole_is_near
        else (critical.pole[0] / math.hypot(*critical.pole) * h, critical.pole[1] / math.hypot(*critical.pole) * h)
    )
    right = max(_spiral_surface(trial, phi)[-1][0] for trial in [critical, *others])
    canvas.view((0, 0), min(320 / (right - min(pole[0], 0)), 130 / (max(pole[1], 0) - min(y for _, y in surface))))
    scenery.concrete(canvas, ((0, -h), (0, 0), canvas.moved((0, 0), -6), canvas.moved((0, -h), -6)))
    canvas.line([(0, 0), canvas.moved((right, 0), 8)], OUTLINE)
    for trial in others[::2]:
        canvas.line(_spiral_surface(trial, phi), FAINT)
    canvas.polygon([(0, 0), *surface], AREA)
    canvas.line(surface, BOLD)
    end = surface[-2]
    canvas.line([(0, 0), end], THIN)
    canvas.line([end, (end[0], 0)], DASHED)
    canvas.line([(0, 0), pole, *([(0.0, -h)] if pole_is_near else [])], DASHED)
    canvas.circle(pole, 1.8, DOT)
    canvas.label(pole, "O, the pole" if pole_is_near else "to the pole O", "above")
    for point, name, side in (((0.0, 0.0), "A", "above right"), ((0.0, -h), "F", "below"), (end, "E", "below right")):
        canvas.label(point, name, side)
    canvas.label((1.4 * end[0], 0), "Rankine zone", "above")
    point, delta = (0.0, -2 * h / 3), math.radians(problem.delta.value)
    tail = canvas.moved(point, -34 * math.cos(delta), 34 * math.sin(delta))
    canvas.arrow(tail, point, BOLD)
    canvas.label(tail, "", "left", "P")

    points = sorted((trial.turn, trial.thrust(problem)) for trial in [critical, *others])
    (first, last), (low, high) = ((min(values), max(values)) for values in zip(*points, strict=True))
    across, up = 90 / (last - first), 50 / ((high - low) or 1)
    canvas.view((canvas.extent[2] + 25 - first * across, -50 - low * up), across, up)
    corner = canvas.moved((first, low), -5, -22)
    canvas.line([(corner[0], high), corner, (last, corner[1])], THIN)
    canvas.line(points, Pen(7, weight=1.0))
    least = (critical.turn, critical.thrust(problem))
    canvas.circle(least, 1.8, DOT)
    canvas.label(least, f"{printed(least[1])} {FORCE.unit(system)}, at {printed(critical.turn)}°", "below, below right")
    canvas.label((corner[0], high), "thrust of each trial", "above right")
    for turn in (first, last):
        canvas.label((turn, corner[1]), f"{turn:.0f}°", "below")
    canvas.label(((first + last) / 2, corner[1]), "", "below", "θ_s")


def _mohr_axes(canvas: Canvas, right: float, phi: float, cohesion: float, system: System) -> Point:
    end = (right, cohesion + right * math.tan(math.radians(phi)))
    canvas.arrow((0, 0), canvas.moved((right, 0), 12), THIN)
    canvas.arrow((0, 0), canvas.moved((0, end[1]), 0, 6), THIN)
    canvas.label(canvas.moved((right, 0), 12), f", {PRESSURE.unit(system)}", "right", "σ")
    canvas.label(canvas.moved((0, end[1]), 0, 6), "", "above", "τ")
    canvas.line([(0, cohesion), end], BOLD)
    return end


def draw_envelope(canvas: Canvas, envelope: Envelope, system: System) -> None:
    phi, cohesion = envelope.phi.value, envelope.cohesion.value if envelope.cohesion else 0.0
    turn = math.radians(phi)
    if envelope.triaxial:
        circles = [((major + minor) / 2, (major - minor) / 2) for minor, major in envelope.tests]
    else:  # the circle that is tangent, at the measured point, to a line of the envelope's slope
        circles = [(normal + shear * math.tan(turn), shear / math.cos(turn)) for normal, shear in envelope.tests]
    right = max(centre + radius for centre, radius in circles) or 1.0
    scale = min(330 / right, 135 / max(cohesion + right * math.tan(turn), *(radius for _, radius in circles), 1e-9))
    canvas.view((0, 0), scale)
    end = _mohr_axes(canvas, right, phi, cohesion, system)
    for (centre, radius), test in zip(circles, envelope.tests, strict=True):
        canvas.circle((centre, 0), radius * scale, THIN, half=True)
        for point in [(test[0], 0.0), (test[1], 0.0)] if envelope.triaxial else [test]:
            canvas.circle(point, 1.8, DOT)
            text = (
                scenery.length(point[0])
                if envelope.triaxial
                else f"({scenery.length(test[0])}; {scenery.length(test[1])})"
            )
            canvas.label(point, text, "below" if envelope.triaxial else "above left, above")
    canvas.label(end, f" = {printed(phi)}°", "right", "φ")
    if cohesion:
        canvas.label((0, cohesion), f" = {printed(cohesion)}", "left", "c")


def draw_mohr_curve(canvas: Canvas, subject: MohrCurve, system: System) -> None:
    phi, height, circles, bands, thrust, arm = subject
    sine = math.sin(math.radians(phi))
    right = max(circle.centre * (1 + sine) for circle in circles)
    scale = min(300 / right, 120 / (right * math.tan(math.radians(phi))))
    canvas.view((40, 215), scale)
    canvas.label(_mohr_axes(canvas, right, phi, 0, system), "envelope", "right")
    for circle in circles[::2]:
        canvas.circle((circle.centre, 0), circle.centre * sine * scale, THIN, half=True)
        # The stress on the horizontal plane; the origin of planes is level with it, across the circle.
        stress, origin = (circle.sigma, circle.tau), (2 * circle.centre - circle.sigma, circle.tau)
        failure = (circle.centre * (1 - sine**2), circle.centre * sine * math.sqrt(1 - sine**2))
        canvas.line([stress, origin], FAINT)
        canvas.line([origin, failure], VECTOR)
        canvas.circle(origin, 1.6, Pen(8, fill="#ffffff"))
        canvas.circle(stress, 1.6, DOT)
        canvas.label((circle.centre * (1 + sine), 0), f" = {printed(circle.depth)}", "below", "z")
    canvas.label(
        canvas.moved((0, 0), 0, -14),
        "Each circle is named by its depth. Open points are origins of planes; the line from each is its slip plane.",
        "below right",
    )

    canvas.view((40, 0), 150 / height)
    surface = [(0.0, 0.0), *(band.top for band in bands)]
    scenery.concrete(canvas, ((0, 0), (0, height), canvas.moved((0, height), -7), canvas.moved((0, 0), -7)))
    canvas.polygon([*surface, (0, height)], AREA)
    canvas.line(surface, BOLD)
    canvas.line([(0, height), canvas.moved(surface[-1], 25)], OUTLINE)
    for x, y in surface[1:-1]:
        canvas.line([(x, y), (x, height)], FAINT)
    size = math.hypot(*thrust)
    tail = canvas.moved((0, arm), -40 * thrust[0] / size, -40 * thrust[1] / size)
    canvas.arrow(tail, (0, arm), BOLD)
    canvas.label(tail, "", "left", "P")
    canvas.line(_funicular(subject), PLANE)
    canvas.label(_funicular(subject)[-1], "funicular polygon", "right", gap=10)
    canvas.label(surface[-3], "slip surface", "below right")
    weight, push, lift = (sum(getattr(band, name) for band in bands) for name in ("weight", "horizontal", "vertical"))
    left = canvas.at(surface[-1])[0] + 80
    force_polygon(canvas, [("W", (0.0, -weight)), ("P", thrust), ("R", (-push, lift))], (left, 0), system)


def _funicular(subject: MohrCurve) -> list[Point]:
    """The line of the force that each vertical between bands must carry; it starts along the wall's thrust."""
    (across, up), moment = subject.thrust, -subject.thrust[0] * subject.arm
    points = [(0.0, subject.arm)]
    for band in subject.bands[:-1]:
        across, up = across - band.horizontal, up + band.vertical - band.weight
        moment += band.reaction_moment - band.weight_moment
        points.append((band.top[0], min(max((band.top[0] * up - moment) / across, 0.0), subject.height)))
    return points
