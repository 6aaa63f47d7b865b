"""The stability checks on the sheet: the factors, each check's governing combination in full, and the rest in a
table."""

from collections.abc import Iterable

from reportgen.engine.checks.stability import Outcome
from reportgen.engine.codes.table import LIMITS, MATERIALS, RESISTANCES, VARIABLES, Code, Combination, title_of
from reportgen.engine.forces import CATEGORIES
from reportgen.units import FORCE, LENGTH, MOMENT, PRESSURE, RATIO
from reportgen.worksheet import Cell, Column, Sheet

HEADINGS = {
    "overturning": "Overturning",
    "sliding": "Sliding",
    "eccentricity": "Eccentricity",
    "bearing": "Base pressure and bearing",
}
TITLES = {
    "friction": "On $tan φ$",
    "cohesion": "On $c$",
    "undrained": "On $c_u$",
    "sliding_resistance": "On sliding resistance",
    "passive_resistance": "On passive",
    "bearing_resistance": "On bearing resistance",
    "overturning": "Least $F_o$",
    "sliding": "Least $F_s$",
    "eccentricity": "Greatest $e / B$",
    "bearing": "Least $F_b$",
}


def governing(outcomes: Iterable[Outcome]) -> dict[str, Outcome]:
    outcomes = list(outcomes)
    return {
        name: max(having, key=lambda outcome: outcome.checks[name].severity)
        for name in LIMITS
        if (having := [outcome for outcome in outcomes if name in outcome.checks])
    }


def name_of(outcome: Outcome) -> str:
    return f"{outcome.label} {title_of(outcome.combination.id)}".strip()


def factor_tables(sheet: Sheet, code: Code, outcomes: list[Outcome], present: Iterable[str]) -> None:
    combinations = [outcome.combination for outcome in outcomes]
    if len(outcomes) == 1 and not combinations[0].overridden:
        return
    is_overridden = any(c.overridden for c in combinations)
    rule = f"{code.note.removesuffix('.')}; but see the overrides, marked *." if is_overridden else code.note
    sheet.note(f"{code.title}. {rule} The factor on each load is under its subscript.")
    categories = [name for name in CATEGORIES if name in present]
    others = [name for name in (*MATERIALS, *RESISTANCES) if any(c.factor(name) != 1 for c in combinations)]
    if code.partial_factors:  # a checker looks for these even where they are 1
        others = [name for name in (*MATERIALS, *RESISTANCES) if name in others or name in RESISTANCES]
    limits = [name for name in LIMITS if any(name in c.factors for c in combinations)]
    for names in (categories, [*others, *limits]):
        columns = [Column(TITLES.get(name) or CATEGORIES[name][0], RATIO) for name in names]
        rows = [[name_of(outcome), *(_factor(outcome.combination, name) for name in names)] for outcome in outcomes]
        if names is categories or others or len({tuple(row[1:]) for row in rows}) > 1 or "*" in "".join(rows[0]):
            sheet.table([Column("Combination"), *columns], rows)
    if any(name in VARIABLES for name in categories):
        sheet.note("Each is also tried with variable loads absent. One of those is listed only if it governs a check.")
    if code.resistance_divides:
        sheet.note("Strengths and resistances are divided by their factors.")
    elif others:
        sheet.note("Resistances are multiplied by their factors.")
    if is_overridden:
        sheet.note("* OVERRIDDEN by the project: this is not the code's value.")


def _factor(combination: Combination, name: str) -> str:
    if name in LIMITS and name not in combination.factors:
        return "—"
    value = combination.factor(name)
    return ("*" if name in combination.overridden else "") + (
        f"{value:.2f}" if round(value, 2) == value else f"{value:.3f}"
    )


def work_governing(sheet: Sheet, outcomes: list[Outcome], worst: dict[str, Outcome], level: int = 1) -> None:
    for outcome in (each for each in outcomes if any(each is other for other in worst.values())):
        if outcome.label:
            sheet.heading(f"Sums for {name_of(outcome)}", 2)
        for name in (name for name in worst if worst[name] is outcome):
            sheet.include(outcome.working[name][0])
    early = worst["sliding"].working["sliding"] if "sliding" in worst else []
    for name, outcome in worst.items():
        sheet.heading(HEADINGS[name] + (f": {name_of(outcome)} governs" if outcome.label else ""), level)
        if name in ("eccentricity", "bearing") and outcome.states[name].pressure_sheet in early:
            sheet.note(
                f"The {'resultant' if name == 'eccentricity' else 'base pressure'} is worked above, for sliding."
            )
        for part in outcome.working[name]:
            sheet.include(part)
    if len(outcomes) > 1:
        sheet.heading("All combinations", level)
        _results_table(sheet, outcomes)


def _results_table(sheet: Sheet, outcomes: list[Outcome]) -> None:
    columns = [Column("Combination"), Column("$ΣV$", FORCE), Column("$ΣH$", FORCE), Column("$ΣM_r$", MOMENT)]
    columns += [Column("$ΣM_o$", MOMENT), Column("$q_max$", PRESSURE)]
    columns += [
        Column("$F_o$", RATIO),
        Column("$F_s$", RATIO),
        Column("$|e|$", LENGTH),
        Column("$F_b$", RATIO),
        Column("Verdict"),
    ]
    rows: list[list[Cell]] = []
    for outcome in outcomes:
        found, checks = outcome.summary, outcome.checks
        verdict = "not checked" if not checks else "OK" if all(check.ok for check in checks.values()) else "NOT OK"
        sums = [found.vertical, found.horizontal, found.resisting_moment, found.overturning_moment, found.q_max]
        rows.append([name_of(outcome), *sums, *(checks.get(name) for name in LIMITS), verdict])
    sheet.table(columns, rows)
    if any(each.sliding and each.sliding.demand is not each.whole.forces.horizontal for each in outcomes) or any(
        each.sliding and each.sliding.in_front for each in outcomes
    ):
        _sliding_table(sheet, outcomes)


def _sliding_table(sheet: Sheet, outcomes: list[Outcome]) -> None:
    """Where the factor is not simply friction over ΣH, the table above does not show how it comes about."""
    rows: list[list[Cell]] = [
        [name_of(each), found.in_front or None, found.resistance.value, found.demand.value, check, check.limit]
        for each in outcomes
        if (found := each.sliding) and (check := each.checks.get("sliding"))
    ]
    columns = [Column("Sliding"), Column("Passive in it", FORCE), Column("Resistance", FORCE), Column("Demand", FORCE)]
    sheet.table([*columns, Column("$F_s$", RATIO), Column("Least", RATIO, True)], rows)
