"""The combinations that one wall needs, with the project's own limits and overrides."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations as subsets

from reportgen.engine.codes import CODES, aashto_lrfd
from reportgen.engine.codes.table import LIMITS, MATERIALS, RESISTANCES, VARIABLES, Code, Combination
from reportgen.engine.forces import CATEGORIES, Loads
from reportgen.errors import Refusal
from reportgen.project.case import Case
from reportgen.project.fields import nearest
from reportgen.project.rules import WORKING_STRESS
from reportgen.worksheet import Sheet, greatest

FACTORS = (*CATEGORIES, *RESISTANCES, *MATERIALS, *LIMITS)


def combinations_for(sheet: Sheet, case: Case, loads: Loads) -> list[Combination]:
    code = CODES[case.design.code]
    present = {*loads, *(("earthquake",) if case.seismic else ())}
    wanted = [c for c in code.combinations if all(present.intersection(group) for group in code.needs.get(c.id, ()))]
    found = [_adjusted(sheet, case, each, loads) for each in wanted]
    for name in ("all", *(each.id for each in wanted)):
        found = _overridden(sheet, case, name, found)
    if case.design.drains_blocked:
        # The plain name goes to the first that checks sliding.
        static = [each for each in found if each.is_checked and not each.is_seismic]
        for number, each in enumerate(sorted(static, key=lambda each: "sliding" not in each.factors)):
            name = f"drains_blocked_{each.id}" if number else "drains_blocked"
            found += _overridden(sheet, case, name, [replace(each, id=name, flooded=True)])
    _report_overrides(sheet, case, found)
    return [_with_open_crack(case, each) for each in found]


def with_loads_absent(case: Case, loads: Loads, combinations: list[Combination]) -> Iterator[Combination]:
    """A variable load may be absent, and may have been helping: by the downward part of its thrust, or by moving a
    resultant back toward the centre. So each combination is also tried without each set of them."""
    present = [name for name in VARIABLES if name in loads or (name == "live_surcharge" and closes_crack(case))]
    missing = set(VARIABLES).difference(present)

    def effect(each: Combination) -> object:
        return each.flooded, frozenset(item for item in each.factors.items() if item[0] not in missing)

    seen = set(map(effect, combinations))
    for each in combinations:
        acting = [name for name in present if each.factors[name] and each.is_checked]
        for absent in (names for count in range(len(acting)) for names in subsets(acting, count + 1)):
            lighter = replace(
                each,
                id="_".join([each.id, "without", *(CATEGORIES[name][0].lower() for name in absent)]),
                factors={**each.factors, **dict.fromkeys(absent, 0.0)},
                overridden={name: value for name, value in each.overridden.items() if name not in absent},
            )
            if (key := effect(lighter)) not in seen:
                seen.add(key)
                yield _with_open_crack(case, lighter)


def _with_open_crack(case: Case, combination: Combination) -> Combination:
    """A live surcharge closes a water-filled crack, so without it the pressures are worked out again."""
    is_absent = not (combination.factors["live_surcharge"] or combination.factors["live_surcharge_weight"])
    return replace(combination, without_live=True) if is_absent and closes_crack(case) else combination


def closes_crack(case: Case) -> bool:
    return case.pressure.tension_zone == "water_filled_crack" and any(each.load == "live" for each in case.surcharges)


def _adjusted(sheet: Sheet, case: Case, combination: Combination, loads: Loads) -> Combination:
    design, foundation, factors = case.design, case.foundation, dict(combination.factors)
    changed: dict[str, float | None] = {}
    if design.code in WORKING_STRESS:
        for name in ("sliding", "overturning", "bearing"):
            if name == "bearing" or not (design.code == "ibc" and combination.is_seismic):
                is_override = design.code == "ibc" and name != "bearing" and getattr(design, name) != factors[name]
                changed |= {name: factors[name]} if is_override else {}
                factors[name] = getattr(design, name)
        if foundation.is_allowable:
            factors["bearing"] = 1.0
    if design.code == "aashto_lrfd":
        if case.pressure.state == "at_rest" and factors["earth"] > 1:
            factors["earth"] = aashto_lrfd.AT_REST_EARTH
        if foundation.rock and "eccentricity" in factors:
            factors["eccentricity"] = aashto_lrfd.ROCK_ECCENTRICITY
        if combination.id == aashto_lrfd.HALF_THRUST:
            factors["earthquake"] = _half_thrust(sheet, loads)
    return replace(combination, factors=factors, overridden=changed)


def _half_thrust(sheet: Sheet, loads: Loads) -> float:
    """The factor on the added thrust that makes half the whole thrust, but no less than the static one."""
    added = loads["earthquake"].horizontal if "earthquake" in loads else None
    if not added or added.value <= 0:
        return 0.0
    static = loads["earth"].horizontal if "earth" in loads else None
    half = (added + static) / 2 - static if static else added / 2
    return sheet.step("γ_EQ", "Factor on the added thrust, for half the whole thrust", greatest(half / added, 0)).value


def _overridden(sheet: Sheet, case: Case, name: str, combinations: list[Combination]) -> list[Combination]:
    """With the factors that the project gives under one name."""
    code, found = CODES[case.design.code], list(combinations)
    for factor, value in case.design.factors.get(name, {}).items():
        _check_override(code, f"design.factors.{name}.{factor}", factor, value)
        chosen = [n for n, each in enumerate(found) if each.id == name or (name == "all" and _has(code, each, factor))]
        if not chosen:
            sheet.warn(f"design.factors.all.{factor} is not used: no combination of this case has that factor.")
        for n in chosen:
            each = found[n]
            if (before := each.factors.get(factor, None if factor in LIMITS else 1.0)) != value:
                overridden = {factor: before, **each.overridden}
                found[n] = replace(each, factors={**each.factors, factor: value}, overridden=overridden)
    return found


def _has(code: Code, combination: Combination, factor: str) -> bool:
    """`all` changes a factor where the code has one: it switches no load or check on, nor touches an unfactored
    service combination."""
    if combination.id == "service" and code.partial_factors:
        return False
    return bool(combination.factors.get(factor, factor not in LIMITS))


def _report_overrides(sheet: Sheet, case: Case, combinations: list[Combination]) -> None:
    code, ids = CODES[case.design.code], [each.id for each in combinations]
    for name, factors in case.design.factors.items():
        if name == "all" or name in ids:
            continue
        if name not in (each.id for each in code.combinations):
            raise Refusal(
                f"design.factors.{name}", f"there is no such combination; write all, or one of {', '.join(ids)}"
            )
        for factor, value in factors.items():
            _check_override(code, f"design.factors.{name}.{factor}", factor, value)
        sheet.warn(f"The factors given for {name} are not used: this case has no load that calls for it.")
    changes = dict.fromkeys(
        f"{factor.replace('_', ' ')} {each.factors[factor]:.3g}"
        + ("" if before is None else f" in place of {before:.3g}")
        for each in combinations
        for factor, before in each.overridden.items()
    )
    if changes:
        sheet.warn(f"The project overrides the code's factors, and the verdict rests on that: {'; '.join(changes)}.")


def _check_override(code: Code, key: str, factor: str, value: float) -> None:
    if factor not in FACTORS:
        close = nearest(factor, FACTORS)
        raise Refusal(
            key,
            "there is no such factor; " + (f"did you mean {close}?" if close else f"write one of {', '.join(FACTORS)}"),
        )
    low, high = 0.0, 10.0
    if factor == "eccentricity":
        low, high = 0.01, 0.5
    elif factor in (*LIMITS, *MATERIALS):
        low = 1.0
    elif factor in RESISTANCES:  # one code's 1.4 under another's rule would raise the resistance
        low, high = (1.0, 10.0) if code.resistance_divides else (0.1, 1.0)
    elif factor == "concrete":
        low = 0.1
    if not low <= value <= high:
        raise Refusal(key, f"{value:g} is out of range; write a value from {low:g} to {high:g}")
