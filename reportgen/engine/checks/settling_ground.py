"""The ground that settles under a wall: its slices, the stress in it before building, and the stress added."""

import math
from itertools import pairwise
from typing import NamedTuple

from reportgen.engine.analysis import Analysis
from reportgen.engine.checks import schmertmann
from reportgen.engine.ground.below import layers_below
from reportgen.engine.ground.front import FrontGround, water_under_toe
from reportgen.engine.ground.profile import Layer
from reportgen.engine.ground.surface_loads import Span
from reportgen.engine.inputs import given
from reportgen.errors import Refusal
from reportgen.project.further import CompressibleLayer, Settlement
from reportgen.units import LENGTH, PRESSURE
from reportgen.worksheet import Expr, Sheet, constant, greatest

FILL_REACH = 1000  # base widths behind the wall, which stand for no end


class Slice(NamedTuple):
    layer: Layer
    model: CompressibleLayer
    top: float  # depths below the base
    bottom: float
    stress: float  # effective, at its middle, before the wall is built

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def thickness(self) -> float:
        return self.bottom - self.top


def vertical_stress(spans: list[Span], x: float, z: float) -> float:
    """Under strips of linearly varying load on an elastic half-space."""
    stress = 0.0
    for span in spans:
        rate = (span.at_right - span.at_left) / (span.right - span.left)
        for sign, edge in ((1, span.right), (-1, span.left)):
            t = math.atan2(edge - x, z)
            stress += sign * (span.at(x) * (t + math.sin(t) * math.cos(t)) + rate * z * math.sin(t) ** 2) / math.pi
    return stress


class SettlingGround:
    """What is the same in every combination."""

    def __init__(self, sheet: Sheet, analysis: Analysis, model: Settlement) -> None:
        setting, self.model, self.loading = analysis.setting, model, analysis.as_given
        self.b, self.scale = setting.shape.width, 12 if sheet.system == "US" else 1000
        self.layers = layers_below(model.layers, setting.soils)
        self.water, self.gamma_w = water_under_toe(setting.ground, setting.front), setting.ground.gamma_w.value
        description = "Stress at the base's level before building: that of the ground counted on in front"
        self.overburden = sheet.step("σ′_0", description, self._beside(setting.front), PRESSURE)
        if self.water is not None and self.water < 0:
            sheet.found("d_w", "Water, below the base", -self.water, LENGTH)
        self.shape = self.creep = None
        if any(layer.modulus for layer in model.layers):
            self.shape = schmertmann.influence(sheet, self.b, given(model, "length") if model.length else None)
            self.creep = schmertmann.creep(sheet, given(model, "years"))
        self.slices = self._slices()

    def _beside(self, front: FrontGround | None) -> Expr:
        if not (front and front.soil and front.depth.value):
            return constant(0)
        soil, depth = front.soil, front.depth
        if not front.water:
            return soil.gamma * depth
        buoyant, height = soil.gamma_sat - front.gamma_w, given(front.model, "water_height")
        stress = buoyant * depth if height.value >= depth.value else soil.gamma * (depth - height) + buoyant * height
        return stress if stress.value > 0 else greatest(stress, 0)

    def stress(self, depth: float) -> float:
        found = self.overburden.value
        for layer in self.layers:
            soil, bottom = layer.soil, -depth if layer is self.layers[-1] else max(layer.bottom, -depth)
            if bottom < layer.top:
                wet = 0.0 if self.water is None else min(max(self.water - bottom, 0), layer.top - bottom)
                if wet and soil.gamma_sat.value <= self.gamma_w:
                    raise Refusal(soil.key("saturated_unit_weight"), "this soil would float; give its saturated weight")
                found += soil.gamma.value * (layer.top - bottom - wet) + (soil.gamma_sat.value - self.gamma_w) * wet
        return found

    def _slices(self) -> list[Slice]:
        """Thin near the base, and cut where the influence diagram bends."""
        bends = [self.shape.peak_depth.value, self.shape.end_depth.value] if self.shape else []
        slices = []
        for layer, model in zip(self.layers, self.model.layers, strict=True):
            stops = [-layer.top, *(z for z in bends if -layer.top + 1e-6 < z < -layer.bottom - 1e-6), -layer.bottom]
            for top, end in pairwise(stops):
                while top < end:
                    count = math.ceil((end - top) / max(self.b.value / (2 if model.modulus else 4), top / 2) - 1e-9)
                    bottom = end if count <= 1 else top + (end - top) / count
                    slices.append(Slice(layer, model, top, bottom, self.stress((top + bottom) / 2)))
                    top = bottom
        return slices

    def behind(self, with_live: bool) -> list[tuple[str, Span]]:
        """What the backfill and its surcharges put on the ground behind the heel, over what was there."""
        site = self.loading.thrust.site
        left, far, height = site.plane.foot[0], FILL_REACH * self.b.value, site.plane.height.value
        found = []
        if self.model.new_fill:
            at_plane = site.strata[-1].stress_bottom.value - self.overburden.value
            gamma = site.ground.layers[0].soil.gamma.value
            # An endless slope is followed for four heights, and is level from there.
            points = site.ground.between(left, max(left + 4 * height, site.ground.line[-2][0]))
            points = [*points[: -1 if points[-1][1] == points[-2][1] else None], (left + far, points[-1][1])]
            loads = [(x, max(at_plane + gamma * (y - site.plane.top[1]), 0.0)) for x, y in points]
            name = "Fill, less the stress before building"
            found = [(name, Span(x0, x1, q0, q1)) for (x0, q0), (x1, q1) in pairwise(loads) if x1 > x0]
        for load in (each for each in site.loads if with_live or each.model.load == "dead"):
            found += [(load.name, part) for span in load.spans if (part := span.clipped(left, left + far))]
            if load.is_concentrated and load.x >= left:
                width = self.b.value / 10
                pressure = load.along_wall(site.plane.height).value / width
                found.append((load.name, Span(load.x, load.x + width, pressure, pressure)))
        return found
