"""From coefficients to a diagram of rectangles and triangles."""

from collections.abc import Callable, Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from reportgen.engine.forces import CATEGORIES
from reportgen.engine.ground.soils import SoilTerms
from reportgen.engine.ground.strata import Stratum
from reportgen.engine.pressure import cohesion
from reportgen.engine.pressure.coefficient import Coefficient
from reportgen.engine.pressure.diagram import Earth, Panel, Part, linear_part
from reportgen.engine.pressure.site import Site, uniform_surcharges
from reportgen.engine.sources import BELL
from reportgen.units import LENGTH, PRESSURE, RATIO
from reportgen.worksheet import Cell, Column, Expr, Sheet, Symbol, cos, sqrt, total

Method = Callable[[Sheet, Site, SoilTerms], Coefficient]


class Law(NamedTuple):
    """Horizontal pressure in one stratum: k × soil stress + k_load × load on top ± the cohesion term."""

    k: Symbol
    k_load: Symbol
    inclination: float
    relief: Symbol | None = None  # by cohesion, in the active state
    addition: Symbol | None = None  # by cohesion, in the passive state


def solve(sheet: Sheet, site: Site, method: Method) -> Earth:
    coefficients = {}
    for soil in site.soils:
        if len(site.soils) > 1:
            sheet.heading(f"Soil {soil.tag}: {soil.name}", 2)
        coefficients[soil.name] = method(sheet.tagged(soil.tag), site, soil)
    if len(site.soils) > 1:
        sheet.heading("Stresses", 2)
    sheet.include(site.strata_sheet)
    surcharges = uniform_surcharges(sheet, site)
    cohesive = {
        s.name: coefficients[s.name].k for s in site.soils if s.c.value and coefficients[s.name].credits_cohesion
    }
    crack = None if site.passive else cohesion.crack_depth(sheet, site.strata, cohesive, list(surcharges.values()))

    laws: list[Law] = []
    runs = [list(run) for _, run in groupby(site.strata, lambda stratum: stratum.soil.name)]
    for number, run in enumerate(runs, 1):  # a layer that was split in two is still one layer
        tag = f"L{number}" if len(runs) > len(site.soils) else run[0].soil.tag
        stress = total([run[-1].stress_bottom, *surcharges.values()])
        laws += [_law(sheet.tagged(tag), site, run[0].soil, coefficients[run[0].soil.name], stress)] * len(run)

    marks = _stress_table(sheet, site, laws, surcharges)
    parts = [part for pair in zip(site.strata, laws, strict=True) for part in _parts(sheet, site, *pair, surcharges)]
    lowest = coefficients[site.strata[-1].soil.name]
    by_layer = {s.layer.number: (coefficients[s.soil.name].nominal or coefficients[s.soil.name].k) for s in site.strata}
    return Earth(
        Panel("Soil and uniform surcharge" if surcharges else "Soil", _joined(sheet, site, parts), marks),
        {number: k.value for number, k in by_layer.items()},
        at_base=marks[-1][1],
        obliquity=lowest.inclination,
        crack_depth=crack,
        failure_angle=lowest.slip_angle,
    )


def _law(sheet: Sheet, site: Site, soil: SoilTerms, found: Coefficient, stress_at_foot: Expr) -> Law:
    angle = found.inclination

    def horizontal(symbol: str, k: Symbol) -> Symbol:
        return sheet.step(symbol, "Horizontal part of the coefficient", k * cos(angle)) if angle else k

    k, term = found.k, None
    if soil.c.value and found.credits_cohesion:
        if (site.plane.beta or site.plane.theta or angle) and not found.on_cohesion:
            sheet.warn(
                "Bell's cohesion term is exact only for level ground and a smooth vertical plane. "
                "Here it is an approximation; trial_wedge takes cohesion in full."
            )
        if site.passive or site.options.tension_zone != "apparent":
            whole = found.on_cohesion * soil.c if found.on_cohesion else 2 * soil.c * sqrt(k)
            source = None if found.on_cohesion else BELL
            term = sheet.step("p_c", "Pressure from cohesion", whole * cos(angle) if angle else whole, PRESSURE, source)
        else:
            k = cohesion.apparent(sheet, k, soil.c, stress_at_foot)
    k = horizontal("K_h", k)
    k_load = horizontal("K_qh", found.on_overburden) if found.on_overburden else k
    return Law(k, k_load, angle.value if angle else 0.0, *((None, term) if site.passive else (term, None)))


def _unclipped(site: Site, stratum: Stratum, law: Law, depth: float, load: float) -> float:
    soil_stress = stratum.stress(depth)
    on_top = _overburden(site, stratum).value if law.k_load is not law.k else 0.0
    cohesive = (law.addition.value if law.addition else 0) - (law.relief.value if law.relief else 0)
    return law.k.value * (soil_stress - on_top) + law.k_load.value * (on_top + load) + cohesive


def _overburden(site: Site, stratum: Stratum) -> Expr:
    """The stress that other soils put on the top of this stratum's layer."""
    first = stratum
    for other in reversed(site.strata[: site.strata.index(stratum)]):
        if other.soil is not stratum.soil:
            break
        first = other
    return total(first.overburden)


def _depths(site: Site, stratum: Stratum, law: Law, loads: list[float]) -> list[float]:
    """The stratum's ends, and where tension ends under each of the loads."""
    rate = law.k.value * stratum.gamma.value
    zeros = {stratum.top - _unclipped(site, stratum, law, stratum.top, load) / rate for load in loads if law.relief}
    return [stratum.top, *sorted(z for z in zeros if stratum.top + 1e-9 < z < stratum.bottom - 1e-9), stratum.bottom]


def _stress_table(
    sheet: Sheet, site: Site, laws: list[Law], surcharges: dict[str, Symbol]
) -> tuple[tuple[float, float], ...]:
    load = sum(q.value for q in surcharges.values())
    rows: list[list[Cell]] = []
    marks = []
    for number, (stratum, law) in enumerate(zip(site.strata, laws, strict=True)):
        continues = number > 0 and laws[number - 1] is law
        for depth in _depths(site, stratum, law, [load])[continues:]:
            effective = stratum.stress(depth) + load
            pore = site.ground.head(site.plane.top[1] - depth) * site.ground.gamma_w.value
            pressure = max(_unclipped(site, stratum, law, depth, load), 0.0)
            rows.append([stratum.soil.name, depth, effective + pore, pore, effective, law.k.value, pressure])
            marks.append((depth, pressure))
    text = "$σ′_h = K σ′_v$" + (", with the surcharge in $σ′_v$" if surcharges else "")
    if any(law.k_load is not law.k for law in laws):
        text = "$σ′_h$ is $K$ times the stress from a layer's own weight, plus $K_qh$ times the load on the layer"
    if any(law.relief for law in laws):
        text += "; less $p_c$ in cohesive soil, and never a tension"
    if any(law.addition for law in laws):
        text += "; plus $p_c$ in cohesive soil"
    sheet.note(f"Depths $z$ are from the top of the plane, and $K$ is the horizontal coefficient. {text}.")
    stresses = [Column(f"${symbol}$", PRESSURE) for symbol in ("σ_v", "u", "σ′_v")]
    sheet.table(
        [Column("Soil"), Column("$z$", LENGTH), *stresses, Column("$K$", RATIO), Column("$σ′_h$", PRESSURE)], rows
    )
    return tuple(marks)


class Piece(NamedTuple):
    name: str
    category: str
    form: str
    pressure: Expr
    span: tuple[float, float]
    inclination: float


def _parts(sheet: Sheet, site: Site, stratum: Stratum, law: Law, surcharges: dict[str, Symbol]) -> Iterator[Piece]:
    """Each load takes what it adds to those before it (soil, dead, live), so that each can have its own factor."""
    stages = [("earth", []), *((name, list(surcharges.values())[: n + 1]) for n, name in enumerate(surcharges))]
    loads = [sum(q.value for q in on_top) for _, on_top in stages]
    for span in pairwise(_depths(site, stratum, law, loads)):
        is_whole = span == (stratum.top, stratum.bottom)
        height = stratum.thickness if is_whole else Symbol("h", span[1] - span[0], LENGTH)
        pressing = False
        for (category, on_top), load in zip(stages, loads, strict=True):
            name = "Soil" if category == "earth" else CATEGORIES[category][1].partition(",")[0]
            shapes: list[tuple[str, str, Expr]] = []
            if pressing:
                shapes = [(name, "rectangle", law.k_load * on_top[-1])]
            elif pressing := _unclipped(site, stratum, law, sum(span) / 2, load) > 0:
                if span[0] == stratum.top:  # else the piece starts from zero, at the foot of a tension zone
                    shapes = [(name, "rectangle", _at_top(site, stratum, law, on_top))]
                elif (left := _unclipped(site, stratum, law, span[0], load)) > 1e-9:
                    shapes = [(name, "rectangle", Symbol("p", left, PRESSURE))]
                shapes.append((name, "triangle", law.k * stratum.gamma * height))
                shapes += [("Cohesion", "rectangle", law.addition)] if law.addition else []
            for title, form, pressure in shapes:
                if pressure.value > 1e-9:
                    yield Piece(title, category, form, pressure, span, law.inclination)


def _at_top(site: Site, stratum: Stratum, law: Law, surcharges: list[Symbol]) -> Expr:
    if law.k_load is not law.k and stratum.stress_top:
        on_layer = _overburden(site, stratum)
        terms = [law.k_load * on_layer] if on_layer.value else []
        own = stratum.stress_top - on_layer if on_layer.value else stratum.stress_top
        return total(terms + ([law.k * own] if own.value > 1e-9 else []))
    pressure = law.k * total([*stratum.overburden, *surcharges])
    return pressure - law.relief if law.relief else pressure


def _joined(sheet: Sheet, site: Site, pieces: list[Piece]) -> list[Part]:
    """Surcharge first, as it is drawn; and one rectangle where the water table had cut it in two."""
    joined: list[Piece] = []
    for piece in sorted(pieces, key=lambda piece: (piece.category == "earth", piece.category, piece.name == "Soil")):
        last = joined[-1] if joined else None
        same = last and last[:3] == piece[:3] and piece.form == "rectangle" and last.inclination == piece.inclination
        if last and same and last.pressure.value == piece.pressure.value and last.span[1] == piece.span[0]:
            joined[-1] = last._replace(span=(last.span[0], piece.span[1]))
        else:
            joined.append(piece)
    return [linear_part(sheet, *piece[:5], site.plane.height.value, piece.inclination) for piece in joined]
