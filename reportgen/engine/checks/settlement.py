"""Settlement and tilt of a rigid base: Schmertmann for sand, one-dimensional consolidation for clay."""

from typing import NamedTuple

from reportgen.engine.analysis import Analysis
from reportgen.engine.checks import schmertmann
from reportgen.engine.checks.base_pressure import BasePressure, base_pressure
from reportgen.engine.checks.consolidation import consolidation
from reportgen.engine.checks.resultant import resultant
from reportgen.engine.checks.settling_ground import FILL_REACH, SettlingGround, vertical_stress
from reportgen.engine.codes import asd
from reportgen.engine.codes.selection import with_loads_absent
from reportgen.engine.codes.table import STEADYING_VARIABLES, Combination, title_of
from reportgen.engine.ground.surface_loads import Span
from reportgen.engine.inputs import given
from reportgen.engine.loading import Loading
from reportgen.project.further import Settlement
from reportgen.units import LENGTH, PRESSURE, RATIO, SMALL_LENGTH
from reportgen.worksheet import Cell, Check, Column, Sheet, Symbol, absolute, constant, greatest, total

# A flexible strip settles as a rigid one does at this share of its width from each edge.
CHARACTERISTIC = 0.13
ENDS = ("toe", "heel")


class Settled(NamedTuple):
    """For the figure."""

    ground: SettlingGround
    influence: list[tuple[float, float]]  # depth and strain influence
    toe: Symbol
    heel: Symbol


class Run(NamedTuple):
    combination: Combination
    sheet: Sheet
    checks: list[Check]
    ends: list[float | None]


def check_settlement(sheet: Sheet, analysis: Analysis, model: Settlement) -> list[Check]:
    case, loads = analysis.setting.case, analysis.as_given.loads
    # A live load's thrust tilts a wall forward and its weight tilts it back, so each is tried present and absent.
    has_live = any(name in STEADYING_VARIABLES for name in loads) or any(s.load == "live" for s in case.surcharges)
    combinations = list(asd.CODE.combinations[: 1 + has_live])
    combinations += with_loads_absent(case, loads, combinations)
    loadings = [analysis.loading(sheet, each.scenario) for each in combinations]
    sheet.heading("Settlement")
    sheet.note(
        "Under unfactored loads (subscript S), with the base rigid. Here $z$ is the depth below the base, and the "
        "ground below the last layer is taken not to compress."
    )
    ground = SettlingGround(sheet.tagged("S"), analysis, model)
    if -ground.layers[-1].bottom < 2 * ground.b.value:
        sheet.warn("The settlement layers end less than two base widths down. Anything softer below is not counted.")
    tags = [f"S{number}" for number in range(1, len(combinations) + 1)] if len(combinations) > 1 else ["S"]
    runs = [
        _settle(sheet.branch(tag), ground, each, on) for tag, each, on in zip(tags, combinations, loadings, strict=True)
    ]
    worst = [max(runs, key=lambda run: run.checks[n].severity) for n in range(2)]
    names = [f"{run.sheet.tag} {title_of(run.combination.id)}" for run in runs]
    if len(runs) > 1:
        rows: list[list[Cell]] = [[name, *run.ends, run.checks[1]] for name, run in zip(names, runs, strict=True)]
        ends = [Column(f"At the {end}", SMALL_LENGTH) for end in ENDS]
        sheet.table([Column("Combination"), *ends, Column("Tilt", RATIO)], rows)
    for name, run in zip(names, runs, strict=True):
        if governed := [title for title, each in zip(("settlement", "tilt"), worst, strict=True) if each is run]:
            if len(runs) > 1:
                sheet.heading(f"{name} governs {' and '.join(governed)}", 2)
            sheet.include(run.sheet)
    return [run.checks[n] for n, run in enumerate(worst)]


def _settle(sheet: Sheet, ground: SettlingGround, combination: Combination, loading: Loading) -> Run:
    limits = {"settlement": given(ground.model, "limit"), "settlement_tilt": given(ground.model, "tilt_limit")}
    forces = resultant(sheet, loading.loads, combination, ground.b, loading.shape.tilt)
    sheet.include(forces.position)
    if not (pressure := base_pressure(sheet, forces, ground.b, uniform=False)):
        remark = "the wall overturns or floats"
        failed = [Check(name, combination.id, None, limit, False, False, remark) for name, limit in limits.items()]
        return Run(combination, sheet, list(map(sheet.check, failed)), [None, None])
    by_sand, diagram = _sand(sheet, ground, pressure)
    # With its weight off the heel a live load is taken as too far back to press on the ground here.
    with_live = bool(combination.factors["live_surcharge"] and combination.factors["live_surcharge_weight"])
    parts = list(filter(None, (by_sand, _by_stress(sheet, ground, pressure, with_live))))
    toe, heel = (
        sheet.step(f"s_{end}", f"Settlement of the {end}", total(part[n] for part in parts), SMALL_LENGTH)
        for n, end in enumerate(ENDS)
    )
    sheet.figure(Settled(ground, diagram, toe, heel), "The layers below the base, and how it settles (exaggerated)")
    most = sheet.step("s", "The greater", greatest(toe, heel), SMALL_LENGTH)
    first = sheet.check(Check.maximum("settlement", combination.id, most, limits["settlement"]))
    direction = "forward" if toe.value >= heel.value else "back into the fill"
    tilt = sheet.step("ω_t", f"Tilt, {direction}", absolute(toe - heel) / (ground.scale * ground.b))
    second = sheet.check(Check.maximum("settlement_tilt", combination.id, tilt, limits["settlement_tilt"]))
    return Run(combination, sheet, [first, second], [toe.value, heel.value])


def _sand(
    sheet: Sheet, ground: SettlingGround, pressure: BasePressure
) -> tuple[list[Symbol], list[tuple[float, float]]]:
    if not ((shape := ground.shape) and ground.creep):
        return [], []
    net = sheet.step("Δq", "Mean net pressure", greatest(pressure.normal / ground.b - ground.overburden, 0), PRESSURE)
    at_peak = ground.stress(shape.peak_depth.value)
    peak = schmertmann.peak(sheet, net, sheet.found("σ′_zp", "Stress at $z_p$: $σ′_0 + Σγ′ h$", at_peak, PRESSURE))
    embedment = schmertmann.embedment(sheet, net, ground.overburden)
    rows: list[list[Cell]] = []
    summed = 0.0
    for piece in ground.slices:
        if (modulus := piece.model.modulus) and (influence := shape.at(piece.middle, peak)):
            share = ground.scale * net.value * influence * piece.thickness / modulus
            rows.append([piece.layer.soil.name, piece.middle, piece.thickness, modulus, influence, share])
            summed += share
    if not (rows and net.value):
        return [], []
    uncorrected = Symbol(sheet.name("s_z"), summed, SMALL_LENGTH)
    columns = [Column("Sand"), Column("Middle $z$", LENGTH), Column("$h$", LENGTH), Column("$E_s$", PRESSURE)]
    columns += [Column("$I_z$", RATIO), Column(f"$s_z = {ground.scale} Δq I_z h / E_s$", SMALL_LENGTH)]
    sheet.table(columns, rows, ["Sum", None, None, None, None, uncorrected])
    corrections = embedment * ground.creep if embedment else ground.creep
    mean = sheet.step("s_m", "Settlement of the sand under the mean pressure", corrections * uncorrected, SMALL_LENGTH)
    found = []
    for end, q in zip(
        ENDS, [pressure.q_max, pressure.q_min][:: 1 if pressure.eccentricity.value >= 0 else -1], strict=True
    ):
        formula = mean * greatest(q - ground.overburden if q else 0, 0) / net
        found.append(sheet.step(f"s_1,{end}", f"At the {end}, in the ratio of its net pressure", formula, SMALL_LENGTH))
    return found, [(0.0, shape.at_base.value), (shape.peak_depth.value, peak.value), (shape.end_depth.value, 0.0)]


def _by_stress(sheet: Sheet, ground: SettlingGround, pressure: BasePressure, with_live: bool) -> list[Symbol]:
    """Clay under the base and the fill; and sand under the fill, of which Schmertmann's diagram knows nothing."""
    b, named, relief = ground.b.value, ground.behind(with_live), -ground.overburden.value
    behind, base = [span for _, span in named], [pressure.span, Span(0, b, relief, relief)]
    if not (slices := [piece for piece in ground.slices if behind or not piece.model.modulus]):
        return []
    has_clay = any(not piece.model.modulus for piece in slices)
    _strips(
        sheet,
        ground,
        [*zip(("Base pressure", "Less the stress before building"), base, strict=True)] * has_clay + named,
    )
    places = [
        sheet.step(
            "x_a", "Point $a$, where a flexible strip settles as a rigid one", CHARACTERISTIC * ground.b, LENGTH
        ),
        sheet.step("x_b", "Point $b$, likewise", (1 - constant(CHARACTERISTIC)) * ground.b, LENGTH),
    ]
    creep, working = ground.creep.value if ground.creep else 1.0, sheet.branch()
    rows: list[list[Cell]] = []
    sums = [0.0, 0.0]
    for piece in slices:
        rows.append([piece.layer.soil.name, piece.middle, piece.thickness, piece.stress])
        for n, x in enumerate(places):
            by_base = None if piece.model.modulus else vertical_stress(base, x.value, piece.middle)
            by_fill = vertical_stress(behind, x.value, piece.middle)
            added = max(by_fill + (by_base or 0), 0.0)
            if piece.model.modulus:
                found = ground.scale * creep * added * piece.thickness / piece.model.modulus
            else:
                found = consolidation(sheet.scratch() if working.blocks else working, piece, added, ground.scale)
            rows[-1] += [by_base, by_fill if behind else None, found]
            sums[n] += found
    at_a, at_b = (Symbol(sheet.name(f"s_{point}"), size, SMALL_LENGTH) for point, size in zip("ab", sums, strict=True))
    columns = [Column("Soil"), Column("Middle $z$", LENGTH), Column("$h$", LENGTH), Column("Before $σ′_i$", PRESSURE)]
    for point in "ab":
        columns += [Column(f"Base $Δσ_{point}$", PRESSURE), Column(f"Behind $Δσ_{point}$", PRESSURE)]
        columns.append(Column(f"$s_{point}$", SMALL_LENGTH))
    sheet.note(
        f"Sand takes the load behind the heel only, and settles ${ground.scale} C_2 Δσ h / E_s$. "
        * any(piece.model.modulus for piece in slices)
        + "Clay takes both stresses, and consolidates." * has_clay
    )
    sheet.table(columns, rows, ["Sum", *[None] * 5, at_a, None, None, at_b])
    sheet.include(working)
    reach = places[0] / (places[1] - places[0])
    return [
        sheet.step(f"s_2,{end}", f"Extrapolated to the {end}", near + reach * (near - far), SMALL_LENGTH)
        for end, near, far in (("toe", at_a, at_b), ("heel", at_b, at_a))
    ]


def _strips(sheet: Sheet, ground: SettlingGround, strips: list[tuple[str, Span]]) -> None:
    sheet.note(
        "These strips load the ground at the base's level. By elasticity an even one adds "
        "$Δσ = (q / π) (t + sin t cos t)$, taken between the angles $t$ from the vertical to its two edges. "
        "An uneven one is the integral of that."
    )
    endless = FILL_REACH * ground.b.value
    rows: list[list[Cell]] = [
        [name, span.left, span.right if span.right < endless else "no end", span.at_left, span.at_right]
        for name, span in strips
    ]
    columns = [Column("Load"), Column("From $x$", LENGTH), Column("To $x$", LENGTH)]
    sheet.table([*columns, Column("$q$ at its start", PRESSURE), Column("$q$ at its end", PRESSURE)], rows)
