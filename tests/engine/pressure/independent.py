"""Earth pressure worked in other ways than the product's, and with none of its code.

The origin is the top of the face, x runs into the soil and y up. Layers and loads are written as for `faces.face`.
"""

import math
from itertools import accumulate, pairwise

import numpy as np

WATER = 10


def sin(degrees):
    return math.sin(math.radians(degrees))


def cos(degrees):
    return math.cos(math.radians(degrees))


def tan(degrees):
    return math.tan(math.radians(degrees))


def greatest(function, points):
    """Of a function over sorted points, then three times more finely round each peak. Gives the value and its place."""
    values = [function(x) for x in points]
    best = max(zip(values, points, strict=True))
    for n, value in enumerate(values):
        before, after = max(n - 1, 0), min(n + 1, len(points) - 1)
        if value >= max(values[before], values[after], best[0] - 0.05 * abs(best[0])):
            low, high = points[before], points[after]
            for _ in range(4):
                peak = max((function(x), x) for x in np.linspace(low, high, 11).tolist())
                best, step = max(best, peak), (high - low) / 10
                low, high = max(low, peak[1] - step), min(high, peak[1] + step)
    return best


def bands(layers, water_depth=None):
    """Top, bottom, soil, total and effective unit weight, between levels at which none of them changes."""
    soils = [layer[0] if isinstance(layer, tuple) else layer for layer in layers]
    bottoms = [-depth for depth in accumulate(layer[1] for layer in layers[:-1])] + [-1e12]
    water = -1e12 if water_depth is None else -water_depth
    found = []
    for top, bottom in pairwise(sorted({1e12, water, *bottoms}, reverse=True)):
        soil = next(soil for soil, level in zip(soils, bottoms, strict=True) if level <= bottom)
        whole = soil.get("saturated_unit_weight", soil["unit_weight"]) if top <= water else soil["unit_weight"]
        found.append((top, bottom, soil, whole, whole - WATER * (top <= water)))
    return found


def area_between(polygon, top, bottom):
    """Clip an anticlockwise polygon to two levels, and take its area by the shoelace rule."""
    for level, side in ((top, -1), (bottom, 1)):
        clipped = []
        for (x0, y0), (x1, y1) in pairwise([*polygon, *polygon[:1]]):
            if side * (y0 - level) >= 0:
                clipped.append((x0, y0))
            if (y0 - level) * (y1 - level) < 0:
                clipped.append((x0 + (x1 - x0) * (level - y0) / (y1 - y0), level))
        polygon = clipped
    return sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in pairwise([*polygon, *polygon[:1]])) / 2


def shape_of(load):
    """The corners of a spread load: distances, and the pressure at each."""
    q, near, width = load["pressure"], load.get("distance", 0), load.get("width", 0)
    return {
        "uniform": ([0, 1e7], [q, q]),
        "strip": ([near, near + width], [q, q]),
        "ramp": ([near, near + width, 1e7], [0, q, q]),
        "triangular": ([near, near + load.get("peak", width), near + width], [0, q, 0]),
    }[load["type"]]


def load_up_to(loads, x):
    found = 0
    for load in loads:
        if load["type"] == "line":
            found += load["force"] * (x >= load["distance"])
            continue
        for (x0, q0), (x1, q1) in pairwise(zip(*shape_of(load), strict=True)):
            if (end := min(x, x1)) > x0:
                found += (2 * q0 + (q1 - q0) * (end - x0) / (x1 - x0)) / 2 * (end - x0)
    return found


def wedge(
    *layers, height=6, back_angle=90, slope=0, surface=None, water_depth=None, surcharges=(), state="active",
    wall_friction=0, adhesion=0, crack=0, kh=0, kv=0,
):  # fmt: skip
    """The thrust of the critical plane wedge, and its angle: polygon areas, and each slice's two force equations."""
    sign, theta = 1 if state == "active" else -1, 90 - back_angle
    corners = [(0, 0), *map(tuple, surface or [(1, tan(slope))])]
    (x0, y0), (x1, y1) = corners[-2:]
    corners[-1] = (1e7, y1 + (y1 - y0) / (x1 - x0) * (1e7 - x1))
    foot, strata = (height * tan(theta), -height), bands(layers, water_depth)
    push = (cos(theta + sign * wall_friction), sin(theta + sign * wall_friction))

    def ground(x):
        (x0, y0), (x1, y1) = next(pair for pair in pairwise(corners) if x <= pair[1][0])
        return y0 + (y1 - y0) * (x - x0) / (x1 - x0)

    def ground_beside(x, y):
        """Where a line through a point, parallel to the wall, meets the ground."""
        offsets = [(cx, cx - x + (cy - y) * tan(theta)) for cx, cy in corners]
        (x0, off0), (x1, off1) = next(pair for pair in pairwise(offsets) if pair[1][1] >= 0)
        return x0 - off0 * (x1 - x0) / (off1 - off0)

    def body(point, x):
        """Effective weight, total weight and load, from the wall to a line from the slip plane to the ground at x."""
        outline = [foot, point, (x, ground(x)), *(corner for corner in reversed(corners) if corner[0] < x)]
        areas = [area_between(outline, top, bottom) for top, bottom, *_ in strata]
        weights = [sum(area * band[n] for area, band in zip(areas, strata, strict=True)) for n in (4, 3)]
        return (*weights, load_up_to(surcharges, x))

    def angle(x):
        return math.degrees(math.atan2(ground(x) - crack + height, x - foot[0]))

    def thrust(x):
        alpha, end = angle(x), (x, ground(x) - crack)
        if any(math.degrees(math.atan2(y + height, c - foot[0])) < alpha - 1e-9 for c, y in corners if c < x):
            return -math.inf  # the plane would come out of the ground
        levels = sorted((band[1] for band in strata if (band[1] - foot[1]) * (band[1] - end[1]) < 0), reverse=alpha < 0)
        points = [foot, *((foot[0] + (y + height) / tan(alpha), y) for y in levels), end]
        bodies, found = [(0, 0, 0), *(body(point, ground_beside(*point)) for point in points[1:-1]), body(end, x)], 0
        for (start, stop), (before, after) in zip(pairwise(points), pairwise(bodies), strict=True):
            soil = next(band[2] for band in strata if band[1] < (start[1] + stop[1]) / 2)
            weight, mass, load = (b - a for a, b in zip(before, after, strict=True))
            cohesion = sign * soil.get("cohesion", 0) * math.dist(start, stop)
            grip = sign * adhesion * max(height - crack, 0) / cos(theta) * (start == foot)
            fx = -sign * kh * (mass + load) + cohesion * cos(alpha) - grip * sin(theta)
            fy = -weight - load + kv * (mass + load) + cohesion * sin(alpha) + grip * cos(theta)
            rx, ry = -sin(alpha - sign * soil["friction_angle"]), cos(alpha - sign * soil["friction_angle"])
            if (determinant := push[0] * ry - push[1] * rx) < 1e-6:
                return -math.inf
            found += (fy * rx - fx * ry) / determinant
        return sign * found

    edges = [x for x, _ in corners[1:-1]] + [load.get("distance", 0) for load in surcharges]
    trials = [
        *(height * np.geomspace(0.003, 300, 70)).tolist(),
        1e-6,
        *(x + d for x in edges if x for d in (-1e-7, 1e-7)),
    ]
    value, x = greatest(thrust, sorted(trials))
    return sign * value, angle(x)


def plane_wedge_coefficient(phi, delta=0, beta=0, theta=0, kh=0, kv=0, state="active"):
    """Coulomb's and Mononobe-Okabe's formula, with the passive state as the active one for negative friction."""
    psi, side = math.degrees(math.atan(kh / (1 - kv))), 1 if state == "active" else -1
    phi, delta, psi = side * phi, side * delta, side * psi
    root = math.sqrt(sin(phi + delta) * sin(phi - beta - psi) / cos(delta + theta + psi) / cos(beta - theta))
    return cos(phi - theta - psi) ** 2 / (
        cos(psi) * cos(theta) ** 2 * cos(delta + theta + psi) * (1 + side * root) ** 2
    )


def rankine(phi, beta=0, theta=0, state="active"):
    """Horizontal and vertical thrust over γH²/2, from the stress tensor of an endless slope at failure."""
    # At unit depth σy = 1 + σx tan²β and τ = σx tan β; the Mohr-Coulomb condition is then a quadratic in σx.
    t, s = tan(beta), sin(phi)
    a = (1 + t**2) ** 2 * (1 - s**2)
    b = 2 * (t**2 - 1) - 2 * s**2 * (1 + t**2)
    sigma_x = (-b + (-1 if state == "active" else 1) * math.sqrt(b**2 - 4 * a * (1 - s**2))) / (2 * a)
    depth = 1 + tan(theta) * t
    return depth * sigma_x * (1 + t * tan(theta)), depth * (sigma_x * t + (1 + sigma_x * t**2) * tan(theta))


def diagram(law, *layers, height=6, water_depth=None, q=0):
    """Force and arm of law(soil, effective stress), never a tension, summed in thin strips."""
    depths, pressures = (np.arange(3000) + 0.5) * height / 3000, np.zeros(3000)
    stress = np.full(3000, float(q))
    strata = bands(layers, water_depth)
    for top, bottom, _, _, effective in strata:
        stress += effective * np.clip(depths - max(-top, 0), 0, -bottom - max(-top, 0))
    for top, bottom, soil, *_ in strata:
        pressures = np.where((depths > -top) & (depths < -bottom), np.maximum(law(soil, stress), 0), pressures)
    force = pressures.sum() * height / 3000
    return force, (pressures * (height - depths)).sum() / pressures.sum() if force else None


def bell(soil, stress, side=-1):
    root = tan(45 + side * soil["friction_angle"] / 2)
    return root**2 * stress + side * 2 * soil.get("cohesion", 0) * root


def elastic(load, height=6, plane=0):
    """Force and arm on a rigid wall of a spread load behind x = plane, as a sum of Boussinesq's line loads."""
    force = moment = 0
    for (x0, q0), (x1, q1) in pairwise(zip(*shape_of(load), strict=True)):
        if x1 > max(x0, plane):
            edges = np.geomspace(max(x0 - plane, 1e-7), x1 - plane, 4000)
            x = (edges[1:] + edges[:-1]) / 2
            lines = (q0 + (q1 - q0) * (x + plane - x0) / (x1 - x0)) * np.diff(edges)
            # 4 Q x² z / (π R⁴), and z times that, integrated down the wall.
            down = 2 / math.pi * height**2 / (x**2 + height**2)
            about_top = 2 / math.pi * (x * np.arctan(height / x) - x**2 * height / (x**2 + height**2))
            force, moment = force + (lines * down).sum(), moment + (lines * (height * down - about_top)).sum()
    return force, moment / force


def terzaghi(load, height=6):
    """Force and arm of a line or a point load, by Terzaghi's equations summed in thin strips."""
    n, m = (np.arange(4000) + 0.5) / 4000, load["distance"] / height
    if load["type"] == "line":
        p = (0.203 * n / (0.16 + n**2) ** 2 if m <= 0.4 else 4 / math.pi * m**2 * n / (m**2 + n**2) ** 2) / height
    else:
        p = (0.28 * n**2 / (0.16 + n**2) ** 3 if m <= 0.4 else 1.77 * m**2 * n**2 / (m**2 + n**2) ** 3) / height**2
        p = p * math.cos(1.1 * math.atan2(load.get("offset", 0), load["distance"])) ** 2
    return load["force"] * p.mean() * height, height * (p * (1 - n)).sum() / p.sum()


def spiral(phi, delta, height=6, gamma=18, q=0, c=0, adhesion=0):
    """Terzaghi's passive thrust as its three parts (weight, load, cohesion), with the spiral drawn as a polygon."""
    a, kp = 45 - phi / 2, tan(45 + phi / 2) ** 2

    def parts(distance):
        ox, oy = -distance * cos(a), distance * sin(a)
        start = math.atan2(-height - oy, -ox)
        turns = np.linspace(start, -math.radians(a), 200)
        radii = math.hypot(ox, height + oy) * np.exp((turns - start) * tan(phi))
        sx, sy = radii * np.cos(turns), radii * np.sin(turns)  # from the pole
        x, y, depth = np.append(sx, [sx[-1], -ox, sx[0]]), np.append(sy, [-oy, -oy, sy[0]]), -oy - sy[-1]
        weight = gamma * ((x[:-1] + x[1:]) * (x[:-1] * y[1:] - x[1:] * y[:-1])).sum() / 6
        weight += kp * gamma * depth**2 / 2 * (oy + 2 * depth / 3)
        load = q * (sx[-1] ** 2 - ox**2) / 2 + kp * q * depth * (oy + depth / 2)
        cohesion = c * (sx[:-1] * sy[1:] - sx[1:] * sy[:-1]).sum() + 2 * c * kp**0.5 * depth * (oy + depth / 2)
        third, half = ((oy + share * height) * cos(delta) + ox * sin(delta) for share in (2 / 3, 1 / 2))
        return (weight / third, load / half, (cohesion - adhesion * height * ox) / half) if half > 0 else (math.inf,)

    poles = height * np.sinh(np.linspace(-0.9, 4.5, 30))
    return parts(greatest(lambda distance: -sum(parts(distance)), poles.tolist())[1])


def mohr_curve(phi, k0):
    """Thrust over γH² and arm over H, with each circle found by bisection and the tractions from its stress tensor."""
    z = (np.arange(2000)[::-1] + 0.5) / 2000
    tau = math.sqrt(((1 + k0) * sin(phi) / 2) ** 2 - ((1 - k0) / 2) ** 2) * z**2
    low, high = 0 * z, z / cos(phi) ** 2
    for _ in range(50):
        p = (low + high) / 2
        is_small = np.hypot(z - p, tau) > p * sin(phi)
        low, high = np.where(is_small, p, low), np.where(is_small, high, p)
    run = 1 / 2000 / np.tan(math.radians(45 + phi / 2) - np.arctan2(tau, z - p) / 2)
    x = np.cumsum(run) - run / 2
    push, lift = (2 * p - z) / 2000 - tau * run, z * run - tau / 2000
    return push.sum(), (z * run - lift).sum(), (push * (1 - z) + (lift - z * run) * x).sum() / push.sum()
