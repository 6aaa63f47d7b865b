"""A case: one wall or face, its ground, its loads and its criteria."""

import re
from dataclasses import replace
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, ValidationInfo, WrapValidator

from reportgen.project import limits
from reportgen.project.fields import (
    CHOICE,
    WEIGHT,
    Distance,
    Factor,
    Flag,
    Fraction,
    Length,
    Model,
    Name,
    Offset,
    Paragraphs,
    Quantity,
    Size,
    Stress,
    Text,
    Width,
    key,
    squeezed,
    within,
)
from reportgen.project.further import Concrete, GlobalStability, Settlement, Stratum
from reportgen.project.soil import Cohesion
from reportgen.project.wall import Load, Wall
from reportgen.units import ANGLE, FORCE, POINT_FORCE, PRESSURE, RATIO

State = Literal["active", "at_rest", "passive"]
Method = Literal[
    "rankine", "coulomb", "culmann", "trial_wedge", "log_spiral", "mohr_curve", "arching", "equivalent_fluid"
]
Code = Literal["asd", "ibc", "aashto_lrfd", "en1997_da1", "en1997_da2", "en1997_da3"]
FoundationClass = Literal[
    "bedrock", "sedimentary_rock", "GW", "GP", "SW", "SP", "SM", "SC", "GM", "GC", "CL", "ML", "MH", "CH"
]
StabilityCheck = Literal["overturning", "sliding", "eccentricity", "bearing"]
SurchargeType = Literal["uniform", "strip", "ramp", "triangular", "line", "point", "traffic", "compaction"]
TensionZone = Literal["apparent", "dry_crack", "water_filled_crack"]

BEARING = Quantity(PRESSURE, (20, 2_100_000), (1, 100_000), plain_us=(600, 2_100_000), plain_si=(1, 4000))
LeastFactor = Annotated[float, within(RATIO, 1, 10)]


class Backfill(Model):
    layers: tuple[Stratum, ...] = key("Backfill layers, from the top", most=limits.LAYERS)
    slope: Annotated[float, Quantity(ANGLE, (-60, 60), (-60, 60), slope=True)] = key("Ground slope", 0.0, "β")
    surface: tuple[tuple[Distance, Offset], ...] = key("Ground line: distance and rise", (), most=limits.POINTS)
    water_depth: Distance | None = key("Depth to water", None, "z_w")


class Pressure(Model):
    state: Annotated[State, CHOICE] = key("Pressure state", "active")
    method: Annotated[Method, CHOICE] = key("Pressure method", "rankine")
    plane: Annotated[Literal["vertical", "back"], CHOICE] | None = key("Pressure plane", None)
    wall_friction: Annotated[float, within(ANGLE, 0, 60)] | None = key("Wall friction", None, "δ_w")
    wall_friction_ratio: Fraction | None = key("Wall friction, share of φ", None, "k_δ")
    adhesion: Cohesion = key("Wall adhesion", 0.0, "c_w")
    tension_zone: Annotated[TensionZone, CHOICE] = key("Tension zone", "apparent")
    compare: Flag = key("Compare methods", False)


class Surcharge(Model):
    type: Annotated[SurchargeType, CHOICE] = key("Type", "uniform")
    load: Annotated[Literal["live", "dead"], CHOICE] = key("Kind", "live")
    pressure: Stress = key("Pressure", 0.0, "q")
    force: Annotated[float, Quantity(FORCE, (0, 700_000), (0, 10_000))] = key("Force", 0.0, "Q")
    distance: Distance = key("Distance", 0.0, "a")
    width: Width = key("Width", 0.0, "w")
    peak: Distance | None = key("Peak, from the near edge", None, "w_p")
    offset: Offset = key("Offset along the wall", 0.0, "o")
    yielding: Flag = key("Yielding wall", False)


class PointSurcharge(Surcharge):
    """A point load's force is not per length of wall, so it has other units."""

    force: Annotated[float, Quantity(POINT_FORCE, (0, 22_500_000), (0, 100_000))] = key("Force", 0.0, "Q")


def _surcharge(written: Any, handler: Any, info: ValidationInfo) -> Any:
    if isinstance(written, dict) and squeezed(str(written.get("type"))) == "point":
        return PointSurcharge.model_validate(written, context=info.context)
    return handler(written)


class Foundation(Model):
    soil: Name | None = key("Foundation soil", None)
    ibc_class: Annotated[FoundationClass, CHOICE] | None = key("Foundation class, IBC Table 1806.2", None)
    friction_ratio: Fraction | None = key("Base friction, share of φ", None, "k_b")
    friction_coefficient: Annotated[float, within(RATIO, 0, 1.5)] | None = key("Base friction coefficient", None, "μ_b")
    adhesion_ratio: Fraction = key("Base adhesion, share of c", 0.0, "k_c")
    ultimate_bearing: Annotated[float, BEARING] | None = key("Ultimate bearing pressure", None, "q_ult")
    allowable_bearing: Annotated[float, replace(BEARING, plain_si=(1, 1400))] | None = key(
        "Allowable bearing pressure", None, "q_all"
    )
    bearing_method: Annotated[Literal["meyerhof", "vesic", "en1997"], CHOICE] = key("Bearing method", "meyerhof")
    depth_factors: Flag = key("Depth factors", False)
    base_pressure: Annotated[Literal["linear", "uniform"], CHOICE] | None = key("Base pressure", None)
    rock: Flag = key("Founded on rock", False)

    @property
    def has_bearing_value(self) -> bool:
        return bool(self.ultimate_bearing or self.allowable_bearing or self.ibc_class)

    @property
    def is_allowable(self) -> bool:
        """Whether the bearing value holds its factor of safety already."""
        return self.has_bearing_value and not self.ultimate_bearing


PassiveFluid = Annotated[float, replace(WEIGHT, us=(5, 2600), si=(1, 400), plain_us=(50, 2600), plain_si=(1, 99))]


class Front(Model):
    soil: Name | None = key("Soil in front", None)
    depth: Length = key("Ground in front, above the underside", 0.0, "D_0")
    ignore_depth: Length = key("Depth taken as dug away", 0.0, "D_x")
    weight: Flag = key("Weight of soil on the toe", False)
    passive: Flag = key("Passive resistance", False)
    passive_method: Annotated[Literal["rankine", "log_spiral", "equivalent_fluid"], CHOICE] | None = key(
        "Passive method", None
    )
    wall_friction_ratio: Fraction = key("Passive wall friction, share of φ", 0.333333333333, "k_δp")
    equivalent_fluid: PassiveFluid | None = key("Passive fluid weight", None, "γ_ep")
    ibc_class: Annotated[FoundationClass, CHOICE] | None = key("Class in front, IBC Table 1806.2", None)
    reduction_factor: Annotated[float, within(RATIO, 0.01, 1)] = key("Share of passive counted", 1.0, "k_p")
    water_height: Length = key("Water in front, above the underside", 0.0, "h_wt")


def _per_height(written: object) -> object:
    """A soils report's "17H psf" is a pressure for each foot of height."""
    if isinstance(written, str) and (match := re.fullmatch(r"\s*([\d.,]+)\s*H\s*(psf|kPa)\s*", written, re.IGNORECASE)):
        return f"{match[1]} {'pcf' if match[2].lower() == 'psf' else 'kN/m3'}"
    return written


Increment = Annotated[float, replace(WEIGHT, plain_us=(4, 200), plain_si=(0.1, 20)), BeforeValidator(_per_height)]


class Seismic(Model):
    method: Annotated[Literal["mononobe_okabe", "seed_whitman", "wood", "given"], CHOICE] | None = key(
        "Earthquake method", None
    )
    kh: Fraction = key("Horizontal seismic coefficient", 0.0, "k_h")
    kv: Annotated[float, within(RATIO, -0.5, 0.5)] = key("Vertical seismic coefficient", 0.0, "k_v")
    increment: Increment | None = key("Seismic pressure per unit of height", None, "γ_E")
    distribution: Annotated[Literal["uniform", "triangular", "inverted"], CHOICE] = key("Its distribution", "uniform")
    height_ratio: Annotated[float, within(RATIO, 0.33, 1)] = key("Increment's height, share of H", 0.6, "k_y")


class Design(Model):
    code: Annotated[Code, CHOICE] = key("Design code", "asd")
    sliding: LeastFactor | None = key("Least factor, sliding", None)
    overturning: LeastFactor | None = key("Least factor, overturning", None)
    bearing: LeastFactor | None = key("Least factor, bearing", None)
    drains_blocked: Flag = key("Check with drains blocked", False)
    ignore_vertical_thrust: tuple[Annotated[StabilityCheck, CHOICE], ...] = key("Vertical thrust left out of", ())
    factors: dict[str, dict[str, Factor]] = key("Overridden factors", {})


class Sizing(Model):
    min_toe: Length = key("Least toe", 0.0)
    max_toe: Length | None = key("Greatest toe", None)
    min_heel: Length = key("Least heel", 0.0)
    max_heel: Length | None = key("Greatest heel", None)
    increment: Size | None = key("Increment", None)


class Case(Model):
    id: Name = key("Case id")
    title: Text = key("Title", "")
    notes: Paragraphs = key("Notes", "")
    detail: Annotated[Literal["full", "summary"], CHOICE] = key("Detail", "full")
    wall: Wall = key("Wall")
    backfill: Backfill = key("Backfill")
    pressure: Pressure = key("Earth pressure", Pressure.model_construct())
    surcharges: tuple[Annotated[Surcharge, WrapValidator(_surcharge)], ...] = key("Surcharges", (), most=limits.LOADS)
    loads: tuple[Load, ...] = key("Loads on the wall", (), most=limits.LOADS)
    foundation: Foundation = key("Foundation", Foundation.model_construct())
    front: Front | None = key("Ground in front", None)
    seismic: Seismic | None = key("Earthquake", None)
    design: Design = key("Criteria", Design.model_construct())
    size: Sizing | None = key("Limits for sizing", None)
    settlement: Settlement | None = key("Settlement", None)
    global_stability: GlobalStability | None = key("Global stability", None)
    concrete: Concrete | None = key("Concrete", None)
