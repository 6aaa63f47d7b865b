"""A wall under every combination of its design code."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from reportgen.engine.checks import presentation
from reportgen.engine.checks.bearing import bearing_resistance
from reportgen.engine.checks.foundation import grip_of
from reportgen.engine.checks.stability import Base, Outcome, stability
from reportgen.engine.codes import CODES
from reportgen.engine.codes.selection import combinations_for, with_loads_absent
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

    def loading(self, sheet: Sheet, scenario: Scenario) -> Loading:
        """For the further checks, which take the soils' full strength. Its working is shown, unless it has been."""
        if scenario not in self.loadings:
            found = _loaded_again(sheet, self.setting, scenario, not scenario.flooded, self.loadings)
            self.workings[scenario], self.loadings[scenario] = found
        sheet.include(self.workings[scenario])
        return self.loadings[scenario]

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


class _Trials:
    """Puts a wall through combinations, working out each state of the ground once, when it is first needed."""

    def __init__(self, sheet: Sheet, setting: Setting, support: Support) -> None:
        self.sheet, self.setting, self.support = sheet, setting, support
        self.workings, self.factors_sheet = {AS_GIVEN: sheet.branch()}, sheet.branch()
        self.loadings = {AS_GIVEN: load_wall(self.workings[AS_GIVEN], setting)}
        self.combinations = combinations_for(self.factors_sheet, setting.case, self.loadings[AS_GIVEN].loads)
        self.bases = {AS_GIVEN: support(sheet.branch(), setting.case, self.loadings[AS_GIVEN])}

    def outcome(self, combination: Combination, label: str = "") -> Outcome:
        scenario, design = combination.scenario, self.setting.case.design
        if scenario not in self.loadings:
            self._load(scenario)
        loads, base = self.loadings[scenario].loads, self.bases[scenario]
        return stability(self.sheet, loads, base, CODES[design.code], combination, label, design.ignore_vertical_thrust)

    def _load(self, scenario: Scenario) -> None:
        is_shaken = any(each.is_seismic and each.scenario[:2] == scenario[:2] for each in self.combinations)
        is_shaken = is_shaken or scenario[:2] == AS_GIVEN[:2]  # the concrete has an earthquake under every code
        own, loading = _loaded_again(self.sheet, self.setting, scenario, is_shaken, self.loadings)
        self.workings[scenario], self.loadings[scenario] = own, loading
        self.bases[scenario] = self.support(own.branch(), self.setting.case, loading)


def _loaded_again(
    sheet: Sheet, setting: Setting, scenario: Scenario, is_shaken: bool, earlier: dict[Scenario, Loading]
) -> tuple[Sheet, Loading]:
    tag, title = _named(scenario, list(earlier))
    own = sheet.branch(tag)
    loading = load_wall(own, setting, scenario, is_shaken, earlier[AS_GIVEN])
    own.blocks[:] = [Heading(title), *(b._replace(level=2) if isinstance(b, Heading) else b for b in own.blocks)]
    return own, loading


def analyse(
    sheet: Sheet,
    setting: Setting,
    support: Support = on_the_ground,
    adjust: Callable[[Combination], Combination] | None = None,
) -> Analysis:
    trials = _Trials(sheet, setting, support)

    def labelled(combinations: list[Combination]) -> list[Outcome]:
        return [trials.outcome(c, f"C{n}" * (len(combinations) > 1)) for n, c in enumerate(combinations, 1)]

    combinations = list(map(adjust, trials.combinations)) if adjust else trials.combinations
    outcomes = labelled(combinations)
    # Of the many ways in which variable loads may be absent, only one that governs a check is kept.
    lighter = list(with_loads_absent(setting.case, trials.loadings[AS_GIVEN].loads, combinations))
    worst = {
        each.combination.id for each in presentation.governing([*outcomes, *map(trials.outcome, lighter)]).values()
    }
    if kept := [each for each in lighter if each.id in worst]:
        outcomes = labelled(combinations + kept)
    return Analysis(setting, trials.loadings, trials.workings, trials.factors_sheet, outcomes)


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
