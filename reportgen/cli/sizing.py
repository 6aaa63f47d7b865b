"""`size`: TOML to paste, with what governs in its comments."""

from collections.abc import Sequence

from reportgen.cli import terminal
from reportgen.engine.project import each_result
from reportgen.engine.sizing import Proposal, can_be_sized, size
from reportgen.errors import InputError, Problem, Refusal
from reportgen.project.case import Case, Sizing
from reportgen.project.resolved import Project
from reportgen.project.selection import only
from reportgen.project.showing import pair
from reportgen.project.validation import validate
from reportgen.report.verdicts import verdict
from reportgen.units import LENGTH
from reportgen.worksheet.numbers import trimmed


def size_project(project: Project, ids: Sequence[str], options: dict[str, str]) -> int:
    asked, faults = validate(Sizing, options, project.system)
    if faults or asked is None:
        raise InputError(Problem(fault.message, key=str(fault.path[0])) for fault in faults)
    chosen = [result.given for result in each_result(only(project, ids))]
    blocks, status = [], terminal.WELL
    for warning in project.warnings:
        terminal.warn(warning)
    for given in chosen:
        case = given.case
        if not can_be_sized(case) and not ids and any(can_be_sized(other.case) for other in chosen):
            terminal.say(f"{case.id} is left out: it has no toe and heel on a base slab.")
            continue
        limits = (case.size or asked).model_copy(update={name: getattr(asked, name) for name in options})
        try:
            proposal = size(given, limits)
        except Refusal as refusal:
            raise InputError([project.problem(case.id, refusal.key, refusal.reason)]) from None
        for warning in proposal.result.warnings:
            terminal.warn(f"{case.id}: {warning}")
        blocks.append("\n".join(_block(case, proposal)))
        status = status if proposal.passes else terminal.FAILED
    terminal.out("\n\n".join(blocks))
    return status


def _block(before: Case, proposal: Proposal) -> list[str]:
    result, system = proposal.result, proposal.result.given.system
    case, unit = result.given.case, LENGTH.unit(system)
    worst = [verdict(check, system) for check in sorted(result.checks, key=lambda check: check.severity, reverse=True)]
    width = f"B = {trimmed(result.base_width or 0)} {unit}"
    if not proposal.passes:
        stops = ", ".join(f"{each.title.lower()} ({each.comparison})" for each in worst if not each.ok)
        nearest = f"toe {trimmed(case.wall.toe)} and heel {trimmed(case.wall.heel)}, {width}"
        return [
            f"# {case.id}: no toe and heel within the limits pass. Stopped by {stops},",
            f"# at the best that was found: {nearest}.",
        ]
    first = verdict(result.governing, system) if result.governing else worst[0]
    lines = [
        f"# {case.id}: {width}. {first.title} governs: {first.comparison} ({first.combination}).",
        "[[case]]",
    ]
    lines += [pair("id", case.id), f"wall.{pair('toe', case.wall.toe)}", f"wall.{pair('heel', case.wall.heel)}"]
    if case.wall.key and case.wall.key != before.wall.key:
        lines.append(f"wall.key.{pair('distance', case.wall.key.distance)}")
    if case.loads != before.loads:
        lines.append(
            pair("loads", [load.model_dump(exclude_defaults=True) for load in case.loads]) + "  # moved with the stem"
        )
    return lines
