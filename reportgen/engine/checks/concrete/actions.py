"""Unfactored forces on a member, by category, and ACI's worst combination of them."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from reportgen.engine.analysis import Analysis
from reportgen.engine.checks.concrete.aci_318_19 import COMBINATIONS
from reportgen.engine.checks.concrete.members import Demand
from reportgen.engine.checks.resultant import factored
from reportgen.engine.codes.selection import closes_crack
from reportgen.engine.codes.table import STEADYING_VARIABLES, WIND, Combination
from reportgen.engine.forces import CATEGORIES
from reportgen.engine.loading import Loading
from reportgen.units import FORCE, MOMENT
from reportgen.worksheet import Cell, Column, Expr, Sheet, Symbol, total


class Action(NamedTuple):
    category: str
    shear: float
    moment: float


class Actions(NamedTuple):
    shears: dict[str, Symbol]
    moments: dict[str, Symbol]


class LoadCase(NamedTuple):
    combination: Combination
    loading: Loading


def load_cases(sheet: Sheet, analysis: Analysis) -> list[LoadCase]:
    case, loads, found = analysis.setting.case, analysis.as_given.loads, []
    for each in COMBINATIONS:
        if each.factors["wind"] and not loads.keys() & set(WIND):
            continue
        if each.is_seismic and not case.seismic:
            continue
        found.append(each)
        # Without its weight on the heel, a live load puts more pressure under the toe.
        if off := {name: 0.0 for name in STEADYING_VARIABLES if each.factors[name] and name in loads}:
            found.append(replace(each, id=f"{each.id}a", factors={**each.factors, **off}))
        if closes_crack(case):  # and without a live surcharge at all, the crack opens and fills
            off = {"live_surcharge": 0.0, "live_surcharge_weight": 0.0}
            found.append(replace(each, id=f"{each.id}n", factors={**each.factors, **off}, without_live=True))
    if case.design.drains_blocked:
        found += [replace(each, id=f"{each.id} flooded", flooded=True) for each in found if not each.is_seismic]
    return [LoadCase(each, analysis.loading(sheet, each.scenario)) for each in found]


def tabulate(sheet: Sheet, actions: Iterable[Action]) -> Actions:
    sums = {category: [0.0, 0.0] for category in CATEGORIES}
    for category, shear, moment in actions:
        sums[category][0] += shear
        sums[category][1] += moment
    found = Actions({}, {})
    rows: list[list[Cell]] = []
    for category, (shear, moment) in sums.items():
        if abs(shear) + abs(moment) > 1e-9:
            tag, title = CATEGORIES[category]
            title = "Its own weight" if category == "concrete" else title
            found.shears[category] = Symbol(sheet.name(f"V_{tag}"), shear, FORCE)
            found.moments[category] = Symbol(sheet.name(f"M_{tag}"), moment, MOMENT)
            rows.append([title, tag, found.shears[category], found.moments[category]])
    if rows:
        sheet.table(
            [
                Column("Unfactored, at the section"),
                Column("Subscript"),
                Column("Shear $V$", FORCE),
                Column("Moment $M$", MOMENT),
            ],
            rows,
        )
    return found


def combined(combination: Combination, terms: dict[str, Symbol]) -> Expr:
    return total(
        factored(combination, name, term) for name, term in terms.items() if combination.factors[name] and term.value
    )


def factored_sum(combination: Combination, actions: Iterable[Action]) -> tuple[float, float]:
    """Shear and moment as plain numbers, for finding the worst combination and for the figure."""
    pairs = [(combination.factors[a.category] * a.shear, combination.factors[a.category] * a.moment) for a in actions]
    return sum(shear for shear, _ in pairs), sum(moment for _, moment in pairs)


def demand(sheet: Sheet, is_moment: bool, combination: Combination, formula: Expr) -> Demand:
    symbol, title, kind = ("M_u", "moment", MOMENT) if is_moment else ("V_u", "shear", FORCE)
    return Demand(sheet.step(symbol, f"Factored {title}, {combination.id}", formula, kind), combination.id)


class Curves(NamedTuple):
    """Along one member, from its free end: for the figure."""

    name: str
    places: list[float]
    moments: list[float]
    shears: list[float]
    moment_strengths: list[float]
    shear_strengths: list[float]
    checked_shear: tuple[float, float] | None = None  # its place and size, where that is not at the face
