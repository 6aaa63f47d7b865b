"""Global stability: the critical circle under the wall, with a table of slices to work the factor from."""

import math
from typing import NamedTuple

import numpy as np

from reportgen.engine.analysis import Analysis
from reportgen.engine.checks.bishop import Circles, solve
from reportgen.engine.checks.slip_ground import SlipGround
from reportgen.engine.codes.selection import closes_crack
from reportgen.engine.codes.table import Scenario, title_of
from reportgen.engine.ground.below import layers_below
from reportgen.engine.sources import BISHOP
from reportgen.errors import Refusal
from reportgen.project.further import GlobalStability, Stratum
from reportgen.units import ANGLE, FORCE, LENGTH, PRESSURE, RATIO
from reportgen.worksheet import Cell, Check, Column, Sheet, Symbol, cos, greatest, sin, tan

NAME = "global_stability"
GIVEN = {"b": LENGTH, "α": ANGLE, "W": FORCE, "u": PRESSURE, "c": PRESSURE, "φ": ANGLE}  # the first columns


class SlipCircle(NamedTuple):
    """For the figure."""

    ground: SlipGround
    circle: Circles
    edges: list[float]
    factor: Symbol


def check_global_stability(sheet: Sheet, analysis: Analysis, model: GlobalStability) -> Check:
    setting, loading = analysis.setting, analysis.as_given
    case, written = setting.case, model.layers
    if not written and case.settlement:  # the same ground, whose last layer goes on down
        *upper, last = case.settlement.layers
        written = (
            *(Stratum.model_construct(soil=each.soil, thickness=each.thickness) for each in upper),
            Stratum.model_construct(soil=last.soil),
        )
    elif not written and case.foundation.soil:
        written = (Stratum.model_construct(soil=case.foundation.soil),)
    if not written:
        raise Refusal(
            f"{NAME}.layers", "this is needed, or foundation.soil: the circles pass through the ground under the base"
        )
    below = layers_below(written, setting.soils)
    states = {"service": (SlipGround(case, loading, below), model.factor)}
    if case.design.drains_blocked:
        flooded = analysis.loading(sheet, Scenario(flooded=True))
        states["drains_blocked"] = (SlipGround(case, flooded, below), model.factor)
    if closes_crack(case):
        cracked = analysis.loading(sheet, Scenario(without_live=True))
        states["service_without_ls"] = (SlipGround(case, cracked, below), model.factor)
    if case.seismic:
        states["seismic"] = (SlipGround(case, loading, below, case.seismic.kh, case.seismic.kv), model.seismic_factor)

    sheet.heading("Global stability")
    search = states["service"][0].search()
    floor = "No circle goes below the last layer. " * math.isfinite(below[-1].bottom)
    sheet.note(
        "Bishop's simplified method (subscript G), with unfactored loads and strengths, on circles that pass under the "
        f"wall and end within {sheet.amount(-search.left[1], LENGTH)} in front of the toe and "
        f"{sheet.amount(search.right[1], LENGTH)} behind it. {floor}The ground in front is taken as level, at the "
        "depth that is counted on. A live load is placed on the slices where it lowers the factor, over the heel too."
    )
    runs = []
    for number, (name, (ground, limit)) in enumerate(states.items(), 1):
        own = sheet.branch(f"G{number}" if len(states) > 1 else "G")
        runs.append((own, _critical(own, ground, name, Symbol("", limit, given=True))))
    own, worst = max(runs, key=lambda run: run[1].severity)
    if len(runs) > 1:
        rows: list[list[Cell]] = [
            [title_of(check.combination), check, check.limit, "OK" if check.ok else "NOT OK"] for _, check in runs
        ]
        sheet.table(
            [Column("Loads"), Column("Least $F_g$ found", RATIO), Column("Limit", RATIO, True), Column("Verdict")], rows
        )
        sheet.heading(f"The critical circle: {title_of(worst.combination).lower()} governs", 2)
    sheet.include(own)
    return worst


def _critical(sheet: Sheet, ground: SlipGround, combination: str, limit: Symbol) -> Check:
    if not (found := ground.search().critical()):
        raise Refusal(NAME, "no slip circle passes under this wall and above the last layer; give deeper layers")
    circle, is_at_edge = found
    if is_at_edge:
        sheet.warn(
            "The critical slip circle ends at the edge of the search, so a larger one may be worse. Give "
            "the depth of firm ground."
        )
    for symbol, description, value in (
        ("x_C", "Centre, from the toe (searched)", circle.x),
        ("y_C", "Centre, above the base", circle.y),
        ("r", "Radius", circle.radius),
    ):
        sheet.found(symbol, description, value.item(), LENGTH)
    slices = ground.slices(circle)
    solution = solve(slices, rounds=60)
    is_slice = slices.width[0] > 1e-9
    used = np.flatnonzero(is_slice & ~solution.is_cut_off[0])
    if np.any(is_slice & solution.is_cut_off[0]):
        sheet.note("Slices of the fill that would pull on the rest are cut off by a tension crack, and are left out.")
    columns = {
        Column("$b$", LENGTH): slices.width,
        Column("$α$", ANGLE): np.degrees(slices.alpha),
        Column("$W$", FORCE): solution.load,
        Column("$u$", PRESSURE): slices.pore,
        Column("$c$", PRESSURE): slices.cohesion,
        Column("$φ$", ANGLE): np.degrees(np.arctan(slices.tan_phi)),
        Column("$m_α$", RATIO): solution.m_alpha,
        Column("Resisting $R$", FORCE): solution.resisting,
    }
    columns |= {Column("Shaking $E$", FORCE): slices.shaking} if ground.kh else {}
    columns[Column("Driving $T$", FORCE)] = solution.driving
    resisting, driving = (
        Symbol(sheet.name(name), each.sum(), FORCE)
        for name, each in (("ΣR", solution.resisting), ("ΣT", solution.driving))
    )

    working = sheet.branch()
    pushing = (
        driving
        + working.found("T_H", "Horizontal loads and free water: their moment, over $r$", slices.other.item(), FORCE)
        if slices.other.item()
        else driving
    )
    factor = working.step("F_g", "Factor of safety, global", resisting / pushing, source=BISHOP)
    edges = ground.edges(circle)[0]
    sheet.figure(
        SlipCircle(ground, circle, [*edges[used].tolist(), float(edges[used[-1] + 1])], factor),
        "The critical circle and its slices",
    )
    sheet.note(
        "A slice's base has its middle at $(x, y)$ and slopes at $α$. $W$ is all that stands on it: soil, wall, water "
        "and loads, the live load among them. It drives with $T = W sin α$"
        + (" $+ E$, where $E$ is the moment of $k_h W$ about the centre, over $r$." if ground.kh else ".")
    )
    values = [[float(column[0, n]) for column in columns.values()] for n in used]
    example = int(np.argmax(solution.resisting[0, used]))
    own = sheet.tagged(example + 1)
    symbols = [
        Symbol(own.name(name), value, kind) for (name, kind), value in zip(GIVEN.items(), values[example], strict=False)
    ]
    rows: list[list[Cell]] = [[str(number), *row] for number, row in enumerate(values, 1)]
    rows[example][1 : 1 + len(symbols)] = symbols
    middles = (edges[1:] + edges[:-1]) / 2
    for row, n in zip(rows, used, strict=True):
        live = float(solution.load[0, n] - slices.weight[0, n])
        row[1:1] = [float(middles[n]), circle.level(middles[n]).item(), live or None]
    first = [Column("Slice"), Column("$x$", LENGTH), Column("$y$", LENGTH), Column("Live load", FORCE)]
    sheet.table([*first, *columns], rows, ["Sum", *[None] * 10, resisting, *[None] * bool(ground.kh), driving])
    trial = sheet.found("F_t", "The factor in $m_α$, repeated until it equals the result", factor.value)
    _one_slice(own, example + 1, symbols, trial)
    sheet.include(working)
    return sheet.check(Check.minimum(NAME, combination, factor, limit))


def _one_slice(sheet: Sheet, number: int, symbols: list[Symbol], trial: Symbol) -> None:
    b, alpha, weight, u, c, phi = symbols
    m_alpha = sheet.step(
        "m_α", f"Slice {number}, as an example", cos(alpha) + sin(alpha) * tan(phi) / trial, source=BISHOP
    )
    effective = weight - u * b
    sheet.step(
        "R",
        "Its resistance",
        (c * b + (effective if effective.value >= 0 else greatest(effective, 0)) * tan(phi)) / m_alpha,
        FORCE,
        BISHOP,
    )
