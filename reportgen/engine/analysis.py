"""A wall under every combination of its design code."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from reportgen.engine.checks import presentation
from reportgen.engine.checks.bearing import bearing_resistance
from reportgen.engine.checks.foundation import grip_of
from reportgen.engine.checks.stability import Base, Outcome, stability
from reportgen.engine.codes import CODES
from reportgen.engine.codes.selection import combinations_for
from reportgen.engine.codes.table import Combination, Scenario
from reportgen.engine.ground.soils import UNFACTORED
from reportgen.engine.loading import AS_GIVEN, Loading, Setting, load_wall
from reportgen.project.case import Case
from reportgen.worksheet import Heading, Sheet

Support = Callable[[Sheet, Case, Loading], Base]


def on_the_ground(sheet: Sheet, case: Case, loading: Loading) -> Base:
    shape, is_uniform = loading.shape, case.foundation.base_pressure == "uniform"
    bearing = partial(bearing_resistance, case, loading)
    return Base(shape.width, shape.tilt, is_uniform, grip_of(sheet, case, loading), bearing)


@dataclass
class Analysis:
    setting: Setting
    loadings: dict[Scenario, Loading]
    workings: dict[Scenario, Sheet]
    factors_sheet: Sheet
    outcomes: list[Outcome]

    @property
    def as_given(self) -> Loading:
        return self.loadings[AS_GIVEN]

    def write(self, sheet: Sheet, worst: dict[str, Outcome], level: int = 1) -> None:
        """The loading as given, any other that governs a check, and then the checks."""
        sheet.include(self.workings[AS_GIVEN])
        for scenario in dict.fromkeys(outcome.combination.scenario for outcome in worst.values()):
            sheet.include(self.workings[scenario])
        if len(self.outcomes) > 1 or self.outcomes[0].combination.overridden:
            sheet.heading("Load combinations", level)
        sheet.include(self.factors_sheet)
        present = {category for loading in self.loadings.values() for category in loading.loads}
        presentation.factor_tables(sheet, CODES[self.setting.case.design.code], self.outcomes, present)
        presentation.work_governing(sheet, self.outcomes, worst, level)


def analyse(
    sheet: Sheet,
    setting: Setting,
    support: Support = on_the_ground,
    adjust: Callable[[Combination], Combination] | None = None,
) -> Analysis:
    case, workings, factors_sheet = setting.case, {AS_GIVEN: sheet.branch()}, sheet.branch()
    loadings = {AS_GIVEN: load_wall(workings[AS_GIVEN], setting)}
    combinations = combinations_for(factors_sheet, case, loadings[AS_GIVEN].loads)
    bases = {AS_GIVEN: support(sheet.branch(), case, loadings[AS_GIVEN])}
    outcomes = []
    for number, combination in enumerate(map(adjust, combinations) if adjust else combinations, 1):
        scenario = combination.scenario
        if scenario not in loadings:
            tag, title = _named(scenario, list(loadings))
            workings[scenario] = own = sheet.branch(tag)
            is_shaken = any(other.is_seismic and other.scenario == scenario for other in combinations)
            loadings[scenario] = load_wall(own, setting, scenario, is_shaken, loadings[AS_GIVEN])
            own.blocks[:] = [
                Heading(title),
                *(b._replace(level=2) if isinstance(b, Heading) else b for b in own.blocks),
            ]
            bases[scenario] = support(sheet.branch(tag), case, loadings[scenario])
        label = f"C{number}" if len(combinations) > 1 else ""
        code, left_out = CODES[case.design.code], case.design.ignore_vertical_thrust
        outcomes.append(stability(sheet, loadings[scenario].loads, bases[scenario], code, combination, label, left_out))
    return Analysis(setting, loadings, workings, factors_sheet, outcomes)


def _named(scenario: Scenario, earlier: list[Scenario]) -> tuple[str, str]:
    changes = {
        "d": "design strengths" * (scenario.materials != UNFACTORED),
        "fl": "the drains blocked and the fill flooded" * scenario.flooded,
        "n": "no live surcharge" * scenario.without_live,
    }
    tag = "".join(letter for letter, change in changes.items() if change)
    if any(other[1:] == scenario[1:] and other.materials not in (UNFACTORED, scenario.materials) for other in earlier):
        tag += str(len(earlier))
    return tag, f"The forces again, with {' and '.join(filter(None, changes.values()))} (subscript {tag})"
