"""EN 1997's limit on sliding over undrained clay, where water or air can get between it and the base."""

from reportgen.engine.analysis import Analysis
from reportgen.engine.checks.presentation import name_of
from reportgen.engine.sources import EN1997
from reportgen.units import FORCE
from reportgen.worksheet import Check, Sheet, Symbol, total

SHARE = 0.4  # of the vertical load


def check_wet_clay(sheet: Sheet, analysis: Analysis) -> list[Check]:
    case = analysis.setting.case
    soil = analysis.setting.soils.get(case.foundation.soil or "")
    if not (case.design.code.startswith("en1997") and soil and soil.friction and soil.friction.value == 0):
        return []
    runs = []
    for outcome in analysis.outcomes:
        found, limit = outcome.sliding, outcome.combination.factors.get("sliding")
        if not (found and limit and found.demand.value > 1e-9):
            continue
        own, normal = sheet.branch(outcome.label), outcome.states["sliding"].forces.normal
        own.heading(f"Sliding with water or air under the base: {name_of(outcome)} governs")
        own.note("A gap that opens under the base ends its adhesion, so the clay is not counted on for more than this.")
        load = own.found("V_w", "Load on the base, from the table of combinations", max(normal.value, 0), FORCE)
        terms = [SHARE * load]
        terms += [own.found("R_pw", "Passive part, as for sliding", found.in_front, FORCE)] if found.in_front else []
        resistance = own.step("R_w", "Greatest resistance", total(terms), FORCE, f"{EN1997} 6.5.3(12)")
        demand = own.found("T_w", "Sliding force", found.demand.value, FORCE)
        ratio = own.step("F_w", "Resistance over demand", resistance / demand)
        bound = Symbol("", limit, given=True)
        runs.append((own, own.check(Check.minimum("sliding_on_wet_clay", outcome.combination.id, ratio, bound))))
    if not runs:
        return []
    own, worst = max(runs, key=lambda run: run[1].severity)
    sheet.include(own)
    return [worst]
