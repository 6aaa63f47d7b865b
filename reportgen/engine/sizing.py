"""The least-concrete toe and heel that pass every check."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from reportgen.engine.case import calculate_case
from reportgen.engine.results import CaseResult
from reportgen.errors import Refusal
from reportgen.project.case import Case, Sizing
from reportgen.project.resolved import CaseInput
from reportgen.project.wall import STEMMED
from reportgen.units import LENGTH
from reportgen.worksheet import numbers

INCREMENT = {"US": 0.25, "SI": 0.05}
LONGEST = 2.5  # times the wall's height: where the search for a toe or a heel ends, if the project sets no limit
COARSE = 12  # steps across that range, in the first look for a base that passes

Size = tuple[int, int]  # toe and heel, in increments


class Proposal(NamedTuple):
    result: CaseResult  # the smallest that passes; or if none does, the one that comes nearest
    passes: bool


def can_be_sized(case: Case) -> bool:
    return case.wall.type in STEMMED and case.wall.base_thickness > 0


def resized(case: Case, toe: float, heel: float) -> Case:
    """Loads and the key move with the stem, but for a key under the heel's end or the toe's tip, which stays there."""
    wall, shift = case.wall, toe - case.wall.toe
    key, width = wall.key, wall.front_taper + wall.stem_thickness + wall.back_taper
    if key and key.distance:
        last = toe + width + heel - key.width
        was_last = math.isclose(key.distance + key.width, wall.toe + width + wall.heel)
        key = key.model_copy(
            update={"distance": round(max(last if was_last else min(key.distance + shift, last), 0), 9)}
        )
    loads = tuple(
        load if load.x is None else load.model_copy(update={"x": round(load.x + shift, 9)}) for load in case.loads
    )
    return case.model_copy(
        update={"wall": wall.model_copy(update={"toe": toe, "heel": heel, "key": key}), "loads": loads}
    )


class _Search:
    def __init__(self, given: CaseInput, limits: Sizing) -> None:
        self.given, wall = given, given.case.wall
        if not can_be_sized(given.case):
            raise Refusal("wall.type", "only a wall with a stem on a base slab has a toe and a heel to size")
        self.step = limits.increment or INCREMENT[given.system]
        longest = LONGEST * (wall.stem_height + wall.base_thickness)
        self.toes = self._lengths("toe", limits.min_toe, limits.max_toe, longest)
        self.heels = self._lengths("heel", limits.min_heel, limits.max_heel, longest)
        # A counterfort grows with the heel.
        rib = (
            wall.counterfort_thickness / wall.counterfort_spacing * wall.stem_height / 2
            if wall.type == "counterfort"
            else 0
        )
        self.heel_cost = 1 + rib / wall.base_thickness
        self.tried: list[CaseResult] = []
        self.stable = cache(lambda size: self._trial(size, quick=True))
        self.whole = cache(self._whole)

    def _lengths(self, name: str, low: float, high: float | None, longest: float) -> list[float]:
        if high is not None and high < low:
            raise Refusal(f"size.max_{name}", f"this is less than min_{name}")
        high = max(longest, low) if high is None else high
        counts = range(math.ceil(low / self.step - 1e-9), math.floor(high / self.step + 1e-9) + 1)
        return [round(count * self.step, 9) for count in counts] or [high]

    def _trial(self, size: Size, quick: bool) -> CaseResult | None:
        case = resized(self.given.case, self.toes[size[0]], self.heels[size[1]])
        update: dict[str, object] = {"pressure": case.pressure.model_copy(update={"compare": False})}
        if quick:
            update |= dict.fromkeys(("settlement", "global_stability", "concrete"))
        try:
            result = calculate_case(replace(self.given, case=case.model_copy(update=update)))
        except Refusal:  # such as a key wider than this base
            return None
        if not quick or result.status == "fail":
            self.tried.append(result)
        return result

    def _whole(self, size: Size) -> CaseResult | None:
        """The slow checks are made only on a base that is stable."""
        case, stable = self.given.case, self.stable(size)
        is_more = case.settlement or case.global_stability or case.concrete
        return self._trial(size, quick=False) if is_more and stable and stable.status == "pass" else stable

    def passes(self, size: Size) -> bool:
        result = self.whole(size)
        return result is not None and result.status == "pass"

    def is_stable(self, size: Size) -> bool:
        result = self.stable(size)
        return result is not None and result.status == "pass"

    def cost(self, size: Size) -> float:
        return self.toes[size[0]] + self.heels[size[1]] * self.heel_cost

    def first(self, passes: Callable[[Size], bool], least: float) -> Size | None:
        """A base that passes, from a coarse grid, cheapest first."""
        toes, heels = (
            sorted({round(n * (len(each) - 1) / COARSE) for n in range(COARSE + 1)}) for each in (self.toes, self.heels)
        )
        grid = sorted(((toe, heel) for toe in toes for heel in heels), key=self.cost)
        return next((size for size in grid if self.cost(size) >= least and passes(size)), None)

    def least(self, passes: Callable[[Size], bool], best: Size) -> Size:
        """For each toe, try the longest heel that would still save concrete, and shorten it while it passes."""
        for toe in range(len(self.toes)):
            room = (self.cost(best) - self.toes[toe] - 1e-9) / self.heel_cost
            heel = sum(length < room for length in self.heels) - 1
            while heel >= 0 and passes((toe, heel)):
                best, heel = (toe, heel), heel - 1
        smaller = [size for size in ((best[0] - 1, best[1]), (best[0], best[1] - 1)) if min(size) >= 0 and passes(size)]
        return self.least(passes, smaller[0]) if smaller else best

    def run(self) -> Size | None:
        if not (start := self.first(self.is_stable, 0)):
            return None
        best = self.least(self.is_stable, start)
        if self.passes(best):
            return best
        start = self.first(self.passes, self.cost(best))
        return self.least(self.passes, start) if start else None


def size(given: CaseInput, limits: Sizing | None = None) -> Proposal:
    search = _Search(given, limits or given.case.size or Sizing.model_construct())
    if (best := search.run()) and (result := search.whole(best)):
        return Proposal(result, True)
    failures = [result for result in search.tried if result.status == "fail"]
    if not failures:
        raise Refusal("size", "no toe and heel within these limits make a wall that can be calculated; widen them")
    return Proposal(min(failures, key=lambda result: max(check.severity for check in result.checks)), False)


def width_advice(result: CaseResult) -> str:
    """For the sheet of a wall that is not stable."""
    given, stability = result.given, ("overturning", "sliding", "eccentricity", "bearing")
    unit = LENGTH.unit(given.system)
    if not can_be_sized(given.case) or all(c.ok for c in result.checks if c.name in stability):
        return ""
    plain = given.case.model_copy(update=dict.fromkeys(("settlement", "global_stability", "concrete")))
    try:
        found, passes = size(replace(given, case=plain))
    except Refusal:
        return ""
    if not passes and found.governing:
        return f"No toe and heel within the limits would pass: {found.governing.name} stops it."
    sized = found.given.case.wall
    width, toe, heel = (f"{numbers.trimmed(value)} {unit}" for value in (found.base_width or 0, sized.toe, sized.heel))
    return (
        f"A base {width} wide, with a toe of {toe} and a heel of {heel}, would pass overturning, sliding, "
        "eccentricity and bearing."
    )
