"""Settlement and tilt of a rigid base: Schmertmann for sand, one-dimensional consolidation for clay."""

import math
from itertools import pairwise
from typing import NamedTuple

from reportgen.engine.analysis import Analysis
from reportgen.engine.checks import schmertmann
from reportgen.engine.checks.base_pressure import BasePressure, base_pressure
from reportgen.engine.checks.resultant import resultant
from reportgen.engine.codes import asd
from reportgen.engine.codes.table import STEADYING_VARIABLES, Combination
from reportgen.engine.ground.below import layers_below
from reportgen.engine.ground.front import water_under_toe
from reportgen.engine.ground.profile import Layer
from reportgen.engine.ground.surface_loads import Span
from reportgen.engine.inputs import given
from reportgen.engine.sources import BOUSSINESQ, TERZAGHI
from reportgen.errors import Refusal
from reportgen.project.further import CompressibleLayer, Settlement
from reportgen.units import LENGTH, PRESSURE, RATIO, SMALL_LENGTH
from reportgen.worksheet import Cell, Check, Column, Expr, Sheet, Symbol, absolute, greatest, log10, total

# A flexible strip settles as a rigid one does at this share of its width from each edge.
CHARACTERISTIC = 0.13
FILL_REACH = 1000  # base widths behind the wall


class Slice(NamedTuple):
    layer: Layer
    model: CompressibleLayer
    top: float  # depths below the base
    bottom: float
    stress: float  # effective, at its middle, before the wall is built

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2


class Settled(NamedTuple):
    """For the figure."""

    width: float
    slices: list[Slice]
    influence: list[tuple[float, float]]  # depth and strain influence
    toe: Symbol
    heel: Symbol


def vertical_stress(spans: list[Span], x: float, z: float) -> float:
    """Under strips of linearly varying load on an elastic half-space."""
    stress = 0.0
    for span in spans:
        rate = (span.at_right - span.at_left) / (span.right - span.left)
        for sign, edge in ((1, span.right), (-1, span.left)):
            t = math.atan2(edge - x, z)
            stress += sign * (span.at(x) * (t + math.sin(t) * math.cos(t)) + rate * z * math.sin(t) ** 2) / math.pi
    return stress


def consolidation(h: Expr, e0: Expr, cc: Expr, cr: Expr, before: Expr, yields_at: Expr, after: Expr) -> Expr:
    if after.value <= yields_at.value:
        return h / (1 + e0) * cr * log10(after / before)
    virgin = cc * log10(after / yields_at)
    return h / (1 + e0) * (cr * log10(yields_at / before) + virgin if yields_at.value > before.value else virgin)


class _Ground:
    """What is the same in every combination."""

    def __init__(self, sheet: Sheet, analysis: Analysis, model: Settlement) -> None:
        setting, self.model, self.loading = analysis.setting, model, analysis.as_given
        self.b, front, self.scale = setting.shape.width, setting.front, 12 if sheet.system == "US" else 1000
        self.layers = layers_below(model.layers, setting.soils)
        self.water, self.gamma_w = water_under_toe(setting.ground, front), setting.ground.gamma_w.value
        beside = 0.0
        if front and front.soil:
            wet = min(max(self.water or 0, 0), front.depth.value)
            beside = (
                front.soil.gamma.value * (front.depth.value - wet) + (front.soil.gamma_sat.value - self.gamma_w) * wet
            )
        self.overburden = sheet.found(
            "σ′_0", "Stress at the base's level before building: that of the ground in front", max(beside, 0), PRESSURE
        )
        self.shape = None
        if any(layer.modulus for layer in model.layers):
            self.shape = schmertmann.influence(sheet, self.b, given(model, "length") if model.length else None)
        self.slices = self._slices()

    def stress(self, depth: float) -> float:
        found = self.overburden.value
        for layer in self.layers:
            bottom = -depth if layer is self.layers[-1] else max(layer.bottom, -depth)
            if bottom < layer.top:
                wet = 0.0 if self.water is None else min(max(self.water - bottom, 0), layer.top - bottom)
                if wet and layer.soil.gamma_sat.value <= self.gamma_w:
                    raise Refusal(
                        layer.soil.key("saturated_unit_weight"), "this soil would float; give its saturated weight"
                    )
                found += (
                    layer.soil.gamma.value * (layer.top - bottom - wet)
                    + (layer.soil.gamma_sat.value - self.gamma_w) * wet
                )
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

    def fill(self, with_live: bool) -> list[Span]:
        """What the backfill and its surcharges put on the ground behind the heel, over what was there."""
        site = self.loading.thrust.site
        left, far, spans = site.plane.foot[0], FILL_REACH * self.b.value, []
        if self.model.new_fill:
            at_plane, gamma = (
                site.strata[-1].stress_bottom.value - self.overburden.value,
                site.ground.layers[0].soil.gamma.value,
            )
            # An endless slope is followed for four heights, and is level from there.
            points = site.ground.between(left, max(left + 4 * site.plane.height.value, site.ground.line[-2][0]))
            loads = [
                (x, max(at_plane + gamma * (y - site.plane.top[1]), 0.0))
                for x, y in [*points, (points[-1][0] + far, points[-1][1])]
            ]
            spans = [Span(x0, x1, q0, q1) for (x0, q0), (x1, q1) in pairwise(loads)]
        for load in site.loads:
            if with_live or load.model.load == "dead":
                spans += filter(None, (span.clipped(left, left + far) for span in load.spans))
                if load.model.type in ("line", "point") and load.x >= left:
                    force, half = (
                        load.size.value / (site.plane.height.value if load.model.type == "point" else 1),
                        self.b.value / 20,
                    )
                    spans.append(Span(load.x, load.x + 2 * half, force / half / 2, force / half / 2))
        return spans


def check_settlement(sheet: Sheet, analysis: Analysis, model: Settlement) -> list[Check]:
    sheet.heading("Settlement")
    sheet.note("Under unfactored loads, with the base rigid. The ground below the last layer is taken not to compress.")
    ground, loads = _Ground(sheet.tagged("S"), analysis, model), analysis.as_given.loads
    if -ground.layers[-1].bottom < 2 * ground.b.value:
        sheet.warn(
            "The settlement layers end less than two base widths down. Anything softer below them is not counted."
        )
    has_live = any(name.startswith("live") or name in STEADYING_VARIABLES for name in loads)
    runs = []
    for number, combination in enumerate(asd.CODE.combinations[: 1 + has_live], 1):
        own = sheet.branch(f"S{number}" if has_live else "S")
        runs.append((own, combination, _settle(own, ground, combination)))
    worst = [max(runs, key=lambda run: run[2][n].severity) for n in range(2)]
    for own, combination, _ in {run[1].id: run for run in worst}.values():
        if has_live:
            sheet.heading(
                f"With the live load's weight {'on' if combination.factors['live_weight'] else 'off'} the wall", 2
            )
        sheet.include(own)
    return [run[2][n] for n, run in enumerate(worst)]


def _settle(sheet: Sheet, ground: _Ground, combination: Combination) -> list[Check]:
    limits = given(ground.model, "limit"), given(ground.model, "tilt_limit")
    names, b = ("settlement", "settlement_tilt"), ground.b
    forces = resultant(sheet, ground.loading.loads, combination, b, ground.loading.shape.tilt)
    sheet.include(forces.position)
    if not (pressure := base_pressure(sheet, forces, b, uniform=False)):
        return [
            sheet.check(Check(name, combination.id, None, limit, False, False, "the wall overturns or floats"))
            for name, limit in zip(names, limits, strict=True)
        ]
    by_sand, diagram = _sand(sheet, ground, pressure)
    by_stress = _by_stress(sheet, ground, pressure, bool(combination.factors["live_surcharge_weight"]))
    toe, heel = (
        sheet.step(
            f"s_{end}",
            f"Settlement of the {end}",
            total(part[n] for part in (by_sand, by_stress) if part),
            SMALL_LENGTH,
        )
        for n, end in enumerate(("toe", "heel"))
    )
    sheet.figure(
        Settled(b.value, ground.slices, diagram, toe, heel),
        "The layers below the base, and how it settles (exaggerated)",
    )
    most = sheet.step("s", "The greater", greatest(toe, heel), SMALL_LENGTH)
    first = sheet.check(Check.maximum(names[0], combination.id, most, limits[0]))
    direction = "forward" if toe.value >= heel.value else "back into the fill"
    tilt = sheet.step("ω_t", f"Tilt, {direction}", absolute(toe - heel) / (ground.scale * b))
    return [first, sheet.check(Check.maximum(names[1], combination.id, tilt, limits[1]))]


def _sand(sheet: Sheet, ground: _Ground, pressure: BasePressure) -> tuple[list[Symbol], list[tuple[float, float]]]:
    if not (shape := ground.shape):
        return [], []
    net = sheet.step("Δq", "Mean net pressure", greatest(pressure.normal / ground.b - ground.overburden, 0), PRESSURE)
    peak = schmertmann.peak(
        sheet,
        net,
        sheet.found("σ′_zp", "Effective stress at the peak's depth", ground.stress(shape.peak_depth.value), PRESSURE),
    )
    corrections = schmertmann.corrections(sheet, net, ground.overburden, given(ground.model, "years"))
    rows: list[list[Cell]] = []
    summed = 0.0
    for piece in ground.slices:
        if piece.model.modulus and (influence := shape.at(piece.middle, peak)):
            share = ground.scale * net.value * influence * (piece.bottom - piece.top) / piece.model.modulus
            rows.append(
                [piece.layer.soil.name, piece.middle, piece.bottom - piece.top, piece.model.modulus, influence, share]
            )
            summed += share
    uncorrected = Symbol(sheet.name("s_z"), summed, SMALL_LENGTH)
    if rows:
        columns = [
            Column("Sand"),
            Column("Middle $z$", LENGTH),
            Column("$h$", LENGTH),
            Column("$E_s$", PRESSURE),
            Column("$I_z$", RATIO),
        ]
        sheet.table(
            [*columns, Column(f"$s_z = {ground.scale} Δq I_z h / E_s$", SMALL_LENGTH)],
            rows,
            ["Sum", None, None, None, None, uncorrected],
        )
    if not rows or not net.value:
        return [], []
    mean = sheet.step("s_m", "Settlement of the sand under the mean pressure", corrections * uncorrected, SMALL_LENGTH)
    edges = [pressure.q_max, pressure.q_min][:: 1 if pressure.eccentricity.value >= 0 else -1]
    found = [
        sheet.step(
            f"s_1,{end}",
            f"At the {end}, in the ratio of its net pressure",
            mean * greatest(q - ground.overburden if q else 0, 0) / net,
            SMALL_LENGTH,
        )
        for end, q in zip(("toe", "heel"), edges, strict=True)
    ]
    return found, [(0.0, shape.at_base.value), (shape.peak_depth.value, peak.value), (shape.end_depth.value, 0.0)]


def _by_stress(sheet: Sheet, ground: _Ground, pressure: BasePressure, with_live: bool) -> list[Symbol]:
    """Clay under the base and the fill; and sand under the fill, of which Schmertmann's diagram knows nothing."""
    b, fill, relief = ground.b.value, ground.fill(with_live), -ground.overburden.value
    base = [pressure.span, Span(0, b, relief, relief)]
    slices = [piece for piece in ground.slices if fill or not piece.model.modulus]
    if not slices:
        return []
    sheet.note(
        f"Added stress $Δσ$ by elasticity ({BOUSSINESQ}), under A and B, {CHARACTERISTIC} $B$ in from the "
        "toe and the heel, "
        "where a flexible strip settles as a rigid one does. Clay takes that of the net base pressure and of the load "
        "behind the heel, and consolidates. Sand takes that of the load behind the heel only, and settles $Δσ h / E_s$."
    )
    rows: list[list[Cell]] = []
    sums, is_shown = [0.0, 0.0], False
    for piece in slices:
        spans = fill if piece.model.modulus else fill + base
        added = [
            max(vertical_stress(spans, share * b, piece.middle), 0.0) for share in (CHARACTERISTIC, 1 - CHARACTERISTIC)
        ]
        found = []
        for stress in added:
            found.append(_compression(sheet.scratch() if is_shown else sheet, ground, piece, stress))
            is_shown = is_shown or not piece.model.modulus
        rows.append([piece.layer.soil.name, piece.middle, piece.bottom - piece.top, piece.stress, *added, *found])
        sums = [before + more for before, more in zip(sums, found, strict=True)]
    at_a, at_b = (
        Symbol(sheet.name(name), value, SMALL_LENGTH) for name, value in zip(("s_A", "s_B"), sums, strict=True)
    )
    columns = [Column("Soil"), Column("Middle $z$", LENGTH), Column("$h$", LENGTH), Column("Before $σ′_v$", PRESSURE)]
    columns += [
        Column("$Δσ_A$", PRESSURE),
        Column("$Δσ_B$", PRESSURE),
        Column("$s_A$", SMALL_LENGTH),
        Column("$s_B$", SMALL_LENGTH),
    ]
    sheet.table(columns, rows, ["Sum", None, None, None, None, None, at_a, at_b])
    return [
        sheet.step(
            f"s_2,{end}",
            f"Carried straight on to the {end}",
            near + CHARACTERISTIC * (near - far) / (1 - 2 * CHARACTERISTIC),
            SMALL_LENGTH,
        )
        for end, near, far in (("toe", at_a, at_b), ("heel", at_b, at_a))
    ]


def _compression(sheet: Sheet, ground: _Ground, piece: Slice, added: float) -> float:
    model, soil, number = piece.model, piece.layer.soil, piece.layer.number
    if model.modulus:
        return ground.scale * added * (piece.bottom - piece.top) / model.modulus
    if not (voids := model.void_ratio or soil.model.void_ratio):
        raise Refusal(f"settlement.layers[{number}].void_ratio", "this is needed for a clay; write its void ratio")
    if soil.model.ocr > 1 and not model.recompression_index:
        raise Refusal(
            f"settlement.layers[{number}].recompression_index", "this is needed, as the soil has an ocr above 1"
        )
    if (model.recompression_index or 0) > (model.compression_index or 0):
        raise Refusal(f"settlement.layers[{number}].recompression_index", "this is above compression_index; swap them")
    h = sheet.found("h_c", "The first slice of clay, under A: its thickness", piece.bottom - piece.top, LENGTH)
    before = sheet.found("σ′_i", "Its stress before", piece.stress, PRESSURE)
    after = sheet.found("σ′_f", "And after, with $Δσ_A$", piece.stress + added, PRESSURE)
    yields_at = before
    if soil.model.ocr > 1:
        yields_at = sheet.step(
            "σ′_p",
            "Its preconsolidation stress",
            soil.given(sheet, "ocr", "Overconsolidation ratio") * before,
            PRESSURE,
        )
    cc = given(model, "compression_index", f"L{number}")
    cr = given(model, "recompression_index", f"L{number}") if model.recompression_index else cc
    formula = consolidation(
        ground.scale * h, Symbol(f"e_0,L{number}", voids, given=True), cc, cr, before, yields_at, after
    )
    return sheet.step("s_c", "Its consolidation", formula, SMALL_LENGTH, TERZAGHI).value
