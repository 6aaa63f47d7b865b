"""One member's bars, given or chosen, and its checks."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from reportgen.engine.checks.concrete import aci_318_19 as aci
from reportgen.engine.sources import ACI
from reportgen.errors import Refusal
from reportgen.project.bars import dimensions
from reportgen.units import SMALL_LENGTH, STEEL_AREA, System
from reportgen.worksheet import Check, Note, Sheet, Symbol, constant

SIZES = {"US": [f"#{size}" for size in range(4, 12)], "SI": ["12", "16", "20", "25", "32"]}
SPACINGS = {"US": (18, 16, 14, 12, 10, 9, 8, 7, 6, 5, 4), "SI": (450, 400, 350, 300, 250, 225, 200, 175, 150, 125, 100)}


class Demand(NamedTuple):
    size: Symbol
    combination: str


class Member(NamedTuple):
    name: str
    thickness: Symbol
    cover: Symbol
    call_out: str | None  # None to have the bars chosen
    moment: Demand
    shear: Callable[[Sheet, float], Demand]  # it may depend on the effective depth
    hook_room: Symbol | None = None


class Designed(NamedTuple):
    steel: aci.Steel
    strength: aci.Strength
    checks: list[Check]


def steel_of(call_out: str, system: System) -> aci.Steel:
    return aci.Steel(call_out, *dimensions(call_out, system))


def design(sheet: Sheet, materials: aci.Materials, member: Member) -> Designed:
    system = sheet.system
    steel = steel_of(member.call_out, system) if member.call_out else _choose(sheet, materials, member)
    if steel is None or not _fits(member, steel):
        raise Refusal("concrete", f"the {member.name} is too thin for its cover and its bars; thicken it")
    place, designed = len(sheet.blocks), _checked(sheet, materials, member, steel)
    passes = all(check.ok for check in designed.checks)
    chosen = "the least steel that passes" if passes else "the nearest to passing, as no bars pass"
    sheet.blocks.insert(place, Note(f"Bars: {steel.call_out}, {'as given' if member.call_out else chosen}."))
    return designed


def _fits(member: Member, steel: aci.Steel) -> bool:
    return member.thickness.value - member.cover.value - steel.diameter > steel.diameter


def _checked(sheet: Sheet, materials: aci.Materials, member: Member, steel: aci.Steel) -> Designed:
    found = aci.strength(sheet, materials, member.thickness, member.cover, steel)
    checks = [
        sheet.check(
            Check.maximum(f"{member.name}_flexure", member.moment.combination, member.moment.size, found.moment)
        )
    ]
    shear = member.shear(sheet, found.d.value)
    checks.append(sheet.check(Check.maximum(f"{member.name}_shear", shear.combination, shear.size, found.shear)))
    # Each rule is shown; the summary has one row for them, from the one with least margin.
    rules = [sheet.check(rule) for rule in found.detailing]
    checks.append(replace(max(rules, key=lambda rule: rule.severity), name=f"{member.name}_detailing"))
    if member.hook_room:
        length = aci.hook_length(sheet, materials, found.diameter, found.spacing)
        checks.append(sheet.check(Check.maximum(f"{member.name}_development", "", length, member.hook_room)))
    return Designed(steel, found, checks)


def _choose(sheet: Sheet, materials: aci.Materials, member: Member) -> aci.Steel | None:
    unit = SMALL_LENGTH.unit(sheet.system)
    offered = (
        steel_of(f"{size} @ {spacing} {unit}", sheet.system)
        for size in SIZES[sheet.system]
        for spacing in SPACINGS[sheet.system]
    )
    failures: list[tuple[float, bool, int, int, aci.Steel]] = []
    for steel in sorted(
        (each for each in offered if _fits(member, each)),
        key=lambda each: (round(each.area / each.spacing, 6), -each.spacing),
    ):
        checks = _checked(sheet.scratch(), materials, member, steel).checks
        if all(check.ok for check in checks):
            return steel
        flexure, _, detailing, *_ = checks
        # Where thickness is the trouble, show the bars that the moment needs, not the most that would fit.
        failures.append(
            (
                0 if flexure.ok else flexure.severity[1],
                not detailing.ok,
                sum(not c.ok for c in checks),
                len(failures),
                steel,
            )
        )
    return min(failures)[-1] if failures else None


def shrinkage_steel(sheet: Sheet, materials: aci.Materials, thickness: Symbol, faces: int, is_wall: bool) -> str:
    """Along the wall, in the smallest bars that can be laid at a sensible spacing."""
    system, widest = sheet.system, aci.CONSTANTS[sheet.system].spacing[0]
    round_to, closest, grade_60 = (1, 8, 60_000) if system == "US" else (25, 200, 413)
    for number, size in enumerate(SIZES[system]):
        is_small = number < 2 and materials.fy.value >= grade_60  # up to #5, or 16 mm
        needed = (aci.WALL_RATIOS[not is_small] if is_wall else aci.LEAST_RATIO) * materials.b * thickness
        area = dimensions(f"{size} @ 1", system)[1]
        most = min(faces * area * materials.b.value / needed.value, 3 * thickness.value, widest)
        if (spacing := round_to * math.floor(most / round_to)) >= min(closest, 2 * thickness.value):
            break
    source = f"{ACI} Table 11.6.1" if is_wall else f"{ACI} 24.4.3.2"
    sheet.step("A_st", "Shrinkage and temperature steel", needed, STEEL_AREA, source)
    call_out = f"{size} @ {spacing} {SMALL_LENGTH.unit(system)}{', each face' * (faces > 1)}"
    sheet.step("A_sp", f"Provide {call_out}", constant(faces) * area * materials.b / max(spacing, 1), STEEL_AREA)
    return call_out
