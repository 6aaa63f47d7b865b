"""What differs between two issues: cases, inputs, factors and verdicts."""

import math
from collections.abc import Container
from dataclasses import asdict, dataclass
from typing import Any

from reportgen.record.snapshot import CaseState, CheckState, Input, Snapshot
from reportgen.report.inputs import worded
from reportgen.report.package import Revised
from reportgen.report.verdicts import STATUS, title_of
from reportgen.units import FORCE
from reportgen.worksheet import numbers

SAME, SAME_ACROSS_SYSTEMS = 1e-8, 1e-4


@dataclass(frozen=True)
class InputChange:
    key: str
    title: str
    before: Any  # None where the key was not there
    after: Any
    before_text: str
    after_text: str


@dataclass(frozen=True)
class CheckChange:
    name: str
    before: dict[str, Any] | None
    after: dict[str, Any] | None
    flipped: bool
    before_text: str
    after_text: str


@dataclass(frozen=True)
class CaseChange:
    id: str
    inputs: list[InputChange]
    checks: list[CheckChange]
    status_before: str
    status_after: str
    thrust_before: float
    thrust_after: float


@dataclass(frozen=True)
class Changes:
    old: dict[str, str]  # revision, fingerprint and units
    new: dict[str, str]
    added: list[str]
    removed: list[str]
    changed: list[CaseChange]
    unchanged: list[str]

    @property
    def any(self) -> bool:
        return bool(self.added or self.removed or self.changed or self.old["units"] != self.new["units"])

    def to_dict(self) -> dict[str, Any]:
        return {"different": self.any, **asdict(self)}


def _equal(before: Any, after: Any, scale: float, slack: float) -> bool:
    if isinstance(before, list) and isinstance(after, list):
        return len(before) == len(after) and all(_equal(a, b, scale, slack) for a, b in zip(before, after, strict=True))
    if isinstance(before, float) and isinstance(after, float):
        return math.isclose(before * scale, after, rel_tol=slack, abs_tol=1e-12)
    return bool(before == after)


def _texts(key: str, before: Input | None, after: Input | None) -> list[str]:
    texts = [worded(key, each.value, each.unit) if each else "—" for each in (before, after)]
    if before and after and texts[0] == texts[1]:  # they differ in digits that are not usually printed
        return [f"{each.value} {each.unit}".strip() for each in (before, after)]
    return texts


def _inputs(old: CaseState, new: CaseState, power: int) -> list[InputChange]:
    found = []
    for key in dict.fromkeys([*new.inputs, *old.inputs]):
        before, after = old.inputs.get(key), new.inputs.get(key)
        slack = SAME_ACROSS_SYSTEMS * (10 if key == "project.water_unit_weight" else 1) if power else SAME
        if not (before and after and _equal(before.value, after.value, after.si_per_us**power, slack)):
            title = next(each.title for each in (after, before) if each)
            values = (each.value if each else None for each in (before, after))
            found.append(InputChange(key, title, next(values), next(values), *_texts(key, before, after)))
    return found


def _check_text(check: CheckState | None) -> str:
    if check is None:
        return "not checked"
    word = "OK" if check.ok else "NOT OK"
    if check.value is None:
        return word
    value, limit = numbers.told_apart(check.value, check.limit, False, True)
    return f"{value} (limit {limit}) {word}"


def _checks(old: CaseState, new: CaseState, power: int) -> list[CheckChange]:
    found = []
    for name in dict.fromkeys([*new.checks, *old.checks]):
        before, after = old.checks.get(name), new.checks.get(name)
        flipped = not (before and after) or before.ok != after.ok
        if flipped or (
            before and after and not _equal(before.utilization, after.utilization, 1, 1e-3 if power else 1e-6)
        ):
            states = (each.model_dump() if each else None for each in (before, after))
            found.append(
                CheckChange(name, next(states), next(states), flipped, _check_text(before), _check_text(after))
            )
    return found


def compare(old: Snapshot, new: Snapshot, elsewhere: Container[str] = ()) -> Changes:
    """`elsewhere` holds cases that the new issue leaves to another package, and so has not removed."""
    power = (new.units == "SI") - (old.units == "SI")
    changed, unchanged = [], []
    for name, after in new.cases.items():
        if before := old.cases.get(name):
            inputs, checks = _inputs(before, after, power), _checks(before, after, power)
            if (
                inputs
                or checks
                or not _equal(before.thrust, after.thrust, FORCE.si_per_us**power, 1e-3 if power else 1e-6)
            ):
                changed.append(
                    CaseChange(name, inputs, checks, before.status, after.status, before.thrust, after.thrust)
                )
            else:
                unchanged.append(name)
    labels = ({"revision": each.revision, "fingerprint": each.fingerprint, "units": each.units} for each in (old, new))
    added = [name for name in new.cases if name not in old.cases]
    removed = [name for name in old.cases if name not in new.cases and name not in elsewhere]
    return Changes(next(labels), next(labels), added, removed, changed, unchanged)


def lines_of(changes: Changes, case: CaseChange) -> list[tuple[str, str, str, bool]]:
    """What, before, after, and whether it is a verdict that flipped: for the sheet and the terminal alike."""
    lines = [(f"{each.title} ({each.key})", each.before_text, each.after_text, False) for each in case.inputs]
    thrusts = [
        f"{numbers.printed(thrust)} {FORCE.us if side['units'] == 'US' else FORCE.si}"
        for thrust, side in ((case.thrust_before, changes.old), (case.thrust_after, changes.new))
    ]
    lines += [("Horizontal thrust", thrusts[0], thrusts[1], False)] * (thrusts[0] != thrusts[1])
    lines += [(title_of(each.name), each.before_text, each.after_text, each.flipped) for each in case.checks]
    before, after = (STATUS.get(status, status) for status in (case.status_before, case.status_after))
    return [*lines, ("Verdict", before, after, before != after)]


def as_revised(changes: Changes, order: list[str]) -> Revised:
    since = f"revision {changes.old['revision']}" if changes.old["revision"] else "the previous issue"
    part = {name: f"case-{number}" for number, name in enumerate(order, 1)}
    sheet = {
        "since": since,
        "old": changes.old,
        "new": changes.new,
        "added": [{"id": name, "part": part[name]} for name in changes.added],
        "removed": changes.removed,
        "unchanged": changes.unchanged,
        "changed": [
            {"id": case.id, "part": part[case.id], "lines": lines_of(changes, case)} for case in changes.changed
        ],
    }
    marks: dict[str, tuple[str, ...]] = dict.fromkeys(changes.added, ("case",))
    for case in changes.changed:
        marks[case.id] = (
            *(each.key for each in case.inputs),
            *(f"checks.{each.name}" for each in case.checks if each.flipped),
        )
    flipped = {case.id for case in changes.changed if case.status_before != case.status_after}
    return Revised(since, sheet, marks, frozenset({*flipped, *changes.added}))
