"""A wall and its ground as the slices of a slip circle."""

import math
from collections.abc import Sequence

import numpy as np

from reportgen.engine.checks.bishop import Array, Circles, Search, Slices, edges_of
from reportgen.engine.geometry import patches
from reportgen.engine.ground.front import water_under_toe
from reportgen.engine.ground.profile import Layer
from reportgen.engine.loading import Loading
from reportgen.engine.strips import in_strips
from reportgen.project.case import Case

STRIPS = 24  # across the wall, over which its weight is known exactly
REACH = 4  # heights of the wall, in front of it and behind, within which a circle ends


class Profile:
    """Horizontal strata: the weight above a level, and the strength at it."""

    def __init__(self, layers: Sequence[Layer], water: float | None) -> None:
        cuts = {layer.bottom for layer in layers[:-1]} | ({water} if water is not None else set())
        self.levels = np.array(sorted(cuts))
        self.knots = np.concatenate([[-1e4], self.levels, [1e4]])
        middles = ((self.knots[1:] + self.knots[:-1]) / 2).tolist()
        self.soils = [next((layer for layer in layers if level > layer.bottom), layers[-1]).soil for level in middles]
        self.gammas = np.array(
            [
                (s.gamma_sat if water is not None and y < water else s.gamma).value
                for s, y in zip(self.soils, middles, strict=True)
            ]
        )
        self.cohesion = np.array([soil.c.value for soil in self.soils])
        self.tan_phi = np.tan(np.radians([soil.phi.value for soil in self.soils]))

    def column(self, bottom: Array, top: Array) -> tuple[Array, Array]:
        """The weight of a unit width, and its moment about y = 0."""
        low, high = (
            np.clip(end[..., None], self.knots[:-1], self.knots[1:]) for end in (bottom, np.maximum(top, bottom))
        )
        weights = self.gammas * (high - low)
        return np.sum(weights, axis=-1), np.sum(weights * (high + low) / 2, axis=-1)


class SlipGround:
    def __init__(
        self, case: Case, loading: Loading, below: tuple[Layer, ...], kh: float = 0.0, kv: float = 0.0
    ) -> None:
        site, shape, front = loading.thrust.site, loading.shape, loading.front
        self.case, self.loading, self.below, self.kh, self.kv = case, loading, below, kh, kv
        self.ground, self.gamma_w = site.ground, site.ground.gamma_w.value
        self.rear = max(x for outline in shape.outlines for x, _ in outline)
        self.front_level = front.depth.value if front else 0.0
        self.water = (water_under_toe(site.ground, front), site.ground.water)
        self.pond = max((self.water[0] or 0) - self.front_level, 0)
        in_front = [Layer(0, front.soil, math.inf, 0.0)] if front and front.soil and self.front_level else []
        behind = [layer._replace(bottom=max(layer.bottom, 0.0)) for layer in site.ground.layers if layer.top > 0]
        self.profiles = (Profile([*in_front, *below], self.water[0]), Profile([*behind, *below], self.water[1]))
        self.crack = loading.thrust.summary.crack_depth or 0.0
        self.line = np.array(site.ground.line).T
        self._weigh_wall()

    def _weigh_wall(self) -> None:
        """Running totals, from the toe back, of the weight above the base and its moment about y = 0."""
        ground, shape = self.ground, self.loading.shape
        own = [(p, body.gamma) for body in self.loading.bodies for p in body.patches if body.category != "uplift"]
        # The soil between the pressure plane and the vertical at the back of the wall is not among the wall's weights.
        plane = self.loading.thrust.site.plane
        outline = (plane.foot, (self.rear, plane.foot[1]), *reversed(ground.between(plane.top[0], self.rear)))
        own += [(p, ground.unit_weight(p.centre[1]).value) for p in patches(outline, ground.cuts)]
        self.strips = np.linspace(0, self.rear, STRIPS + 1)
        weights, moments = np.zeros(STRIPS + 1), np.zeros(STRIPS + 1)
        for patch, gamma in own:
            if not (shape.key and patch == shape.key.piece.patch):  # the ground under the base is weighed as soil
                for piece in in_strips(patch.corners, self.strips.tolist()):
                    x, y = piece.centre
                    strip = 1 + min(int(x / self.rear * STRIPS), STRIPS - 1)
                    weights[strip] += piece.area * gamma
                    moments[strip] += piece.area * gamma * y
        self.wall_weight, self.wall_moment = np.cumsum(weights), np.cumsum(moments)

    def surface(self, x: Array) -> Array:
        return np.where(x <= 0, self.front_level, np.interp(x, *self.line))

    def _loads(self, edges: Array, kinds: tuple[str, ...]) -> Array:
        """On each slice: surcharges, and vertical loads on the wall."""
        site, running = self.loading.thrust.site, np.zeros_like(edges)
        for load in (each for each in site.loads if each.model.load in kinds):
            if load.is_concentrated:
                running += load.along_wall(site.plane.height).value * (edges > load.x - 1e-9)
            for span in load.spans:
                covered = np.clip(edges - span.left, 0, span.right - span.left)
                running += covered * (
                    span.at_left + (span.at_right - span.at_left) * covered / (span.right - span.left) / 2
                )
        for on_wall in (each for each in self.case.loads if each.load in kinds):
            running += on_wall.vertical * (edges > min(max(on_wall.x or 0, 0), self.rear - 1e-6))
        return np.diff(running)

    def slices(self, circles: Circles) -> Slices:
        in_front, behind = self.profiles
        edges = self.edges(circles)
        width, x = np.diff(edges), (edges[:, 1:] + edges[:, :-1]) / 2
        alpha, base, top = (
            np.arcsin(np.clip((x - circles.x) / circles.radius, -1, 1)),
            circles.level(x),
            self.surface(x),
        )
        is_behind, is_under = x > self.rear, (x > 0) & (x <= self.rear)
        front_weight, front_moment = in_front.column(base, np.where(is_under, 0.0, top))
        back_weight, back_moment = behind.column(base, top)
        soil = np.where(is_behind, back_weight, front_weight) * width + np.diff(
            np.interp(edges, self.strips, self.wall_weight)
        )
        moment = np.where(is_behind, back_moment, front_moment) * width + np.diff(
            np.interp(edges, self.strips, self.wall_moment)
        )
        dead = self._loads(edges, ("dead",))
        shaking = self.kh * ((soil + dead) * circles.y - moment - dead * top) / circles.radius
        weight = (soil + dead) * (1 - self.kv) + self.gamma_w * self.pond * width * (x <= 0)

        def at_base(name: str) -> Array:
            front, back = (getattr(each, name)[np.searchsorted(each.levels, base)] for each in self.profiles)
            return np.asarray(np.where(is_behind, back, front))

        live = self._loads(edges, ("live",) if self.kh else ("live", "wind"))
        lifting = np.minimum(live, 0)  # a live load that lifts does harm wherever one that weighs does not
        return Slices(
            width,
            alpha,
            weight + lifting,
            np.abs(live),
            self._pore(x, base, top),
            at_base("cohesion"),
            at_base("tan_phi"),
            shaking,
            self._other(circles),
            is_behind & (base > 0) & (top - base < self.crack),
        )

    def edges(self, circles: Circles) -> Array:
        levels = np.unique(np.concatenate([profile.levels for profile in self.profiles]))
        return edges_of(circles, levels, np.array([0, self.rear / 2, self.rear]))

    def _pore(self, x: Array, base: Array, top: Array) -> Array:
        """The water table falls in a straight line under the wall, and never stands above the fill."""
        front, behind = self.water
        if front is None:
            return np.zeros_like(x)
        table = np.interp(x, (0, self.rear), (front, min(front, 0.0) if behind is None else behind))
        level: Array = np.where(x > self.rear, np.minimum(table, top), table)
        return self.gamma_w * np.maximum(level - base, 0)

    def _other(self, circles: Circles) -> Array:
        moment = -self.gamma_w * self.pond**2 / 2 * (circles.y - self.front_level - self.pond / 3)
        for load in self.case.loads:
            turning = load.horizontal * (circles.y - (load.y or 0))
            if load.load != "wind" or not self.kh:
                moment = moment + (turning if load.load == "dead" else np.maximum(turning, 0))
        if self.case.pressure.tension_zone == "water_filled_crack":
            moment = moment + self.gamma_w * self.crack**2 / 2 * (
                circles.y - self.surface(circles.right) + 2 * self.crack / 3
            )
        return moment / circles.radius

    def search(self) -> Search:
        site = self.loading.thrust.site
        corners = [point for outline in self.loading.shape.outlines for point in outline]
        far = max([x for x, _ in site.ground.line[:-1]] + [load.x + load.model.width for load in site.loads])
        size = max(site.plane.height.value, self.rear / 2, max(y for _, y in site.ground.line[:-1]))
        right = self.rear + min(max(REACH * size, far + 2 * size - self.rear), 10 * REACH * size)
        return Search(
            self.surface,
            self.slices,
            (-1e-3 * size, -REACH * size),
            (self.rear + 1e-3 * size, right),
            np.array(corners),
            self.below[-1].bottom,
            tuple(layer.bottom for layer in self.below[:-1]),
            tuple(load.x + load.model.width + 1e-3 * size for load in site.loads if not load.is_uniform),
        )
