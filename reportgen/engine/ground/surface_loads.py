"""Surcharges as they lie on the ground, per plan area."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from reportgen.engine.ground.profile import FAR, Ground
from reportgen.engine.inputs import given
from reportgen.engine.sources import AASHTO
from reportgen.errors import Refusal
from reportgen.project.case import Surcharge
from reportgen.units import FOOT, LENGTH, PRESSURE
from reportgen.worksheet import Expr, Sheet, Symbol

# Traffic at the wall as a height of soil, for walls of these heights; and from a foot away. All in feet.
TRAFFIC_WALL_HEIGHTS, TRAFFIC_SOIL_HEIGHTS, TRAFFIC_SET_BACK = (5, 10, 20), (5.0, 3.5, 2.0), 2.0


class Span(NamedTuple):
    """A stretch over which the pressure varies linearly."""

    left: float
    right: float
    at_left: float
    at_right: float

    def at(self, x: float) -> float:
        return self.at_left + (self.at_right - self.at_left) * (x - self.left) / (self.right - self.left)

    def clipped(self, left: float, right: float) -> "Span | None":
        left, right = max(left, self.left), min(right, self.right)
        return Span(left, right, self.at(left), self.at(right)) if right - left > 1e-9 else None

    @property
    def weight(self) -> float:
        return (self.at_left + self.at_right) / 2 * (self.right - self.left)

    @property
    def centre(self) -> float:
        share = (self.at_left + 2 * self.at_right) / (3 * (self.at_left + self.at_right))
        return self.left + share * (self.right - self.left)


@dataclass(frozen=True)
class SurfaceLoad:
    number: int
    model: Surcharge
    size: Symbol  # its pressure, or its force
    x: float  # of its near edge

    @property
    def key(self) -> str:
        return f"surcharges[{self.number}]"

    @property
    def name(self) -> str:
        return f"Surcharge {self.number}, {self.model.type}"

    @property
    def category(self) -> str:
        return "earth" if self.model.type == "compaction" else f"{self.model.load}_surcharge"

    @property
    def is_uniform(self) -> bool:
        return self.model.type in ("uniform", "traffic")

    @property
    def is_concentrated(self) -> bool:
        return self.model.type in ("line", "point")

    @property
    def weight_category(self) -> str:
        """Being local, a point load is never counted on to steady the wall."""
        return "live_surcharge_weight" if self.model.type == "point" else f"{self.category}_weight"

    def along_wall(self, height: Symbol) -> Expr:
        """A concentrated load for a unit length of wall. A point load spreads at 2 to 1 down to the base."""
        return self.size / height if self.model.type == "point" else self.size

    @property
    def spans(self) -> list[Span]:
        q, near, far, peak = self.size.value, self.x, self.x + self.model.width, self.x + (self.model.peak or 0)
        spans = {
            "strip": [Span(near, far, q, q)],
            "ramp": [Span(near, far, 0, q), Span(far, FAR, q, q)],
            "triangular": [Span(near, peak, 0, q), Span(peak, far, q, 0)],
        }.get(self.model.type, [Span(near, FAR, q, q)] if self.is_uniform else [])
        return [span for span in spans if span.right > span.left and q]


def surface_loads(sheet: Sheet, surcharges: tuple[Surcharge, ...], ground: Ground, height: float) -> list[SurfaceLoad]:
    loads = []
    for number, model in enumerate(surcharges, 1):
        if model.type == "traffic":
            size = _traffic(sheet.tagged(number), model, ground, height)
        else:
            size = given(model, "force" if model.type in ("line", "point", "compaction") else "pressure", number)
        if (model.peak or 0) > model.width:
            raise Refusal(f"surcharges[{number}].peak", f"the peak lies beyond the load; write 0 to {model.width:g}")
        if sheet.system == "US" and 0 < model.pressure < 25:
            sheet.warn(f"Surcharge {number} is only {model.pressure:g} psf. If kPa or ksf is meant, write the unit.")
        if sheet.system == "US" and 0 < model.force < (200 if model.type == "point" else 50):
            sheet.warn(
                f"Surcharge {number} is only {sheet.amount(model.force, size.kind)}. If kips are meant, write the unit."
            )
        loads.append(SurfaceLoad(number, model, size, ground.start[0] + model.distance))
    return loads


def _traffic(sheet: Sheet, model: Surcharge, ground: Ground, height: float) -> Symbol:
    foot = 1.0 if sheet.system == "US" else FOOT
    at_wall = float(np.interp(height / foot, TRAFFIC_WALL_HEIGHTS, TRAFFIC_SOIL_HEIGHTS))
    soil_height = foot * (at_wall if model.distance < foot * (1 - 1e-9) else TRAFFIC_SET_BACK)
    sheet.note(
        "Traffic at the wall counts as 5.0, 3.5 and 2.0 ft of soil for an $H$ of up to 5 ft, of 10 ft, and of 20 ft or "
        "more, and by interpolation between. From 1 ft away it counts as 2.0 ft."
    )
    equivalent = sheet.found("h_eq", "Traffic as a height of soil", soil_height, LENGTH, AASHTO)
    return sheet.step("q", "Traffic surcharge", ground.layers[0].soil.gamma * equivalent, PRESSURE)
