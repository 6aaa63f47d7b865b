"""The combinations that one wall needs, with the project's own limits and overrides."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.engine.codes import CODES, aashto_lrfd
from reportgen.engine.codes.table import LIMITS, MATERIALS, RESISTANCES, Combination
from reportgen.engine.forces import CATEGORIES, Loads
from reportgen.errors import Refusal
from reportgen.project.case import Case
from reportgen.project.fields import nearest
from reportgen.worksheet import Sheet, greatest

FACTORS = (*CATEGORIES, *RESISTANCES, *MATERIALS, *LIMITS)


def combinations_for(sheet: Sheet, case: Case, loads: Loads) -> list[Combination]:
    code = CODES[case.design.code]
    present = {*loads, *(("earthquake",) if case.seismic else ())}
    wanted = [c for c in code.combinations if all(present.intersection(group) for group in code.needs.get(c.id, ()))]
    found = [variant for each in wanted for variant in _variants(case, present, _adjusted(sheet, case, each, loads))]
    if case.design.drains_blocked:
        static = [each for each in found if not each.is_seismic and "sliding" in each.factors]
        found += [replace(c, id="drains_blocked" + f"_{c.id}" * bool(n), flooded=True) for n, c in enumerate(static)]
    return _overridden(sheet, case, found)


def _adjusted(sheet: Sheet, case: Case, combination: Combination, loads: Loads) -> Combination:
    design, foundation, factors = case.design, case.foundation, dict(combination.factors)
    changed = set()
    if design.code in ("asd", "ibc"):
        for name in ("sliding", "overturning", "bearing"):
            if name == "bearing" or not (design.code == "ibc" and combination.is_seismic):
                is_override = design.code == "ibc" and name != "bearing" and getattr(design, name) != factors[name]
                changed |= {name} if is_override else set()
                factors[name] = getattr(design, name)
        if not foundation.ultimate_bearing and (foundation.allowable_bearing or foundation.ibc_class):
            factors["bearing"] = 1.0
    if design.code == "aashto_lrfd":
        if case.pressure.state == "at_rest" and factors["earth"] > 1:
            factors["earth"] = aashto_lrfd.AT_REST_EARTH
        if foundation.rock and "eccentricity" in factors:
            factors["eccentricity"] = aashto_lrfd.ROCK_ECCENTRICITY
        if combination.id == aashto_lrfd.HALF_THRUST:
            factors["earthquake"] = _half_thrust(sheet, loads)
    return replace(combination, factors=factors, overridden=frozenset(changed))


def _half_thrust(sheet: Sheet, loads: Loads) -> float:
    """The factor on the added thrust that makes half the whole thrust, but no less than the static one."""
    added = loads["earthquake"].horizontal if "earthquake" in loads else None
    if not added or added.value <= 0:
        return 0.0
    static = loads["earth"].horizontal if "earth" in loads else None
    half = (added + static) / 2 - static if static else added / 2
    return sheet.step("γ_EQ", "Factor on the added thrust, for half the whole thrust", greatest(half / added, 0)).value


def _variants(case: Case, present: set[str], combination: Combination) -> Iterator[Combination]:
    factors = combination.factors
    # A live surcharge closes a water-filled crack, so the wall may be worse off without it.
    closes_crack = case.pressure.tension_zone == "water_filled_crack" and "live_surcharge" in present
    yield replace(combination, without_live=closes_crack and not factors["live_surcharge"])
    is_checked = any(name in factors for name in LIMITS)
    if closes_crack and is_checked and factors["live_surcharge"] and not factors["live_surcharge_weight"]:
        unloaded = {**factors, "live_surcharge": 0.0}
        yield replace(combination, id=f"{combination.id}_no_surcharge", factors=unloaded, without_live=True)
    # A live load near the toe is at its worst when there is none over the heel.
    if (
        factors["live_surcharge_weight"]
        and "live_surcharge_weight" in present
        and present & {"live_weight", "wind_weight"}
    ):
        yield replace(combination, id=f"{combination.id}_heel_clear", factors={**factors, "live_surcharge_weight": 0.0})


def _overridden(sheet: Sheet, case: Case, combinations: list[Combination]) -> list[Combination]:
    ids = [each.id for each in combinations]
    for name, factors in sorted(case.design.factors.items(), key=lambda item: item[0] != "all"):
        if name != "all" and name not in ids:
            if name not in (each.id for each in CODES[case.design.code].combinations):
                raise Refusal(
                    f"design.factors.{name}", f"there is no such combination; write all, or one of {', '.join(ids)}"
                )
            sheet.warn(f"The factors given for {name} are not used: this case has no load that calls for it.")
        for factor, value in factors.items():
            _check_override(f"design.factors.{name}.{factor}", factor, value)
            for n, each in enumerate(combinations):
                # `all` changes a factor where the code has one: it switches no load or check on, nor touches service.
                is_service = each.id == "service" and CODES[case.design.code].partial_factors
                applies = name == "all" and not is_service and each.factors.get(factor, factor not in LIMITS)
                if (applies or each.id == name) and each.factors.get(
                    factor, None if factor in LIMITS else 1.0
                ) != value:
                    changed = {**each.factors, factor: value}
                    combinations[n] = replace(each, factors=changed, overridden=each.overridden | {factor})
    if changes := sorted({factor for each in combinations for factor in each.overridden}):
        sheet.warn(f"The project overrides the code's factors for: {', '.join(changes).replace('_', ' ')}.")
    return combinations


def _check_override(key: str, factor: str, value: float) -> None:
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
    elif factor in (*RESISTANCES, "concrete"):
        low = 0.1
    if not low <= value <= high:
        raise Refusal(key, f"{value:g} is out of range; write a value from {low:g} to {high:g}")
