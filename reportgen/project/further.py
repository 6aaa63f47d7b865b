"""The optional tables of a case: settlement, global stability and concrete."""

from typing import Annotated

from reportgen.project import limits
from reportgen.project.bars import Bars
from reportgen.project.fields import Flag, Model, Name, Quantity, Size, key, within
from reportgen.units import LENGTH, PRESSURE, RATIO, SMALL_LENGTH, STRENGTH, YEARS

Modulus = Annotated[float, Quantity(PRESSURE, (2000, 2.1e9), (100, 1e8), (10_000, 2.1e9), (500, 500_000))]
Index = Annotated[float, within(RATIO, 0.001, 10)]
Cover = Annotated[float, Quantity(SMALL_LENGTH, (0.59, 12), (15, 305))]


class Stratum(Model):
    soil: Name = key("Soil")
    thickness: Size | None = key("Thickness", None)


class CompressibleLayer(Model):
    soil: Name = key("Soil")
    thickness: Size = key("Thickness")
    modulus: Modulus | None = key("Modulus", None, "E_s")
    compression_index: Index | None = key("Compression index", None, "C_c")
    recompression_index: Index | None = key("Recompression index", None, "C_r")
    void_ratio: Annotated[float, within(RATIO, 0.05, 15)] | None = key("Void ratio", None, "e_0")


class Settlement(Model):
    layers: tuple[CompressibleLayer, ...] = key("Layers below the base", most=limits.LAYERS)
    limit: Annotated[float, Quantity(SMALL_LENGTH, (0.04, 40), (1, 1000), (0.1, 8))] = key(
        "Greatest settlement", 0.0, "s_lim"
    )
    tilt_limit: Annotated[float, within(RATIO, 0.0001, 0.1)] = key("Greatest tilt", 0.002, "ω_lim")
    years: Annotated[float, within(YEARS, 0.1, 200)] = key("Time for creep", 50.0, "t_y")
    length: Annotated[float, Quantity(LENGTH, (1, 33_000), (0.3, 10_000))] | None = key("Length of base", None, "L_w")
    new_fill: Flag = key("The backfill is a new load", True)


class GlobalStability(Model):
    layers: tuple[Stratum, ...] = key("Layers below the base, for slip circles", (), most=limits.LAYERS)
    factor: Annotated[float, within(RATIO, 1, 10)] = key("Least factor, global", 1.5)
    seismic_factor: Annotated[float, within(RATIO, 1, 10)] = key("Least factor, global, earthquake", 1.1)


class Concrete(Model):
    strength: Annotated[float, Quantity(STRENGTH, (2465, 10_000), (17, 69))] = key("Concrete strength", symbol="f′_c")
    steel_yield: Annotated[float, Quantity(STRENGTH, (40_000, 80_000), (275, 552))] = key("Steel yield", 0.0, "f_y")
    cover: Cover = key("Cover, formed faces and top", 0.0, "c_c")
    bottom_cover: Cover = key("Cover against earth", 0.0, "c_b")
    heel_relief: Flag = key("Base pressure relieves the heel", False)
    stem_bars: Bars | None = key("Stem bars", None)
    heel_bars: Bars | None = key("Heel bars", None)
    toe_bars: Bars | None = key("Toe bars", None)
    key_bars: Bars | None = key("Key bars", None)
