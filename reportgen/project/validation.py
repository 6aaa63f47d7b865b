"""Running a model over what was written, and saying in plain words what to write instead."""

from collections.abc import Iterable
from typing import Any, NamedTuple, TypeVar

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from reportgen.project.fields import Model, nearest
from reportgen.project.inheritance import dotted, without
from reportgen.project.quantities import advice
from reportgen.project.structure import all_keys, keys_at
from reportgen.project.toml_file import KeyPath
from reportgen.units import System

M = TypeVar("M", bound=Model)

MESSAGES = {
    "bool_type": "write true or false, without quotes",
    "model_type": "a table is needed here, as in { key = value }",
    "dict_type": "a table is needed here, as in { key = value }",
    "tuple_type": "an array is needed here, in square brackets",
}


class Fault(NamedTuple):
    path: KeyPath
    message: str
    meant: KeyPath | None = None  # the key that a misspelt one stood for


def validate(
    model: type[M], data: Any, system: System | None, also_known: Iterable[str] = ()
) -> tuple[M | None, list[Fault]]:
    """The model and no faults; or the faults, with what is left of the model without them if anything is."""
    try:
        return model.model_validate(data, context={"system": system}), []
    except ValidationError as error:
        faults = [_fault(model, detail, system or "US", also_known) for detail in error.errors()]
    misspelt = {fault.meant for fault in faults}
    faults = [fault for fault in faults if fault.path not in misspelt or not fault.message.startswith("this is needed")]
    if any(isinstance(fault.path[-1], int) for fault in faults if fault.path):
        return None, faults
    for fault in faults:
        data = without(data, fault.path)
    try:
        return model.model_validate(data, context={"system": system}), faults
    except ValidationError:
        return None, faults


def _fault(model: type[Model], detail: ErrorDetails, system: System, also_known: Iterable[str]) -> Fault:
    path, kind = detail["loc"], detail["type"]
    if kind == "extra_forbidden":
        return _unknown_key(model, path, also_known)
    if kind == "missing":
        return Fault(path, missing(model, path, system))
    if kind == "too_long":
        context = detail["ctx"]
        return Fault(path, f"there are too many items; write at most {context['max_length']}")
    return Fault(path, MESSAGES.get(kind) or detail["msg"].removeprefix("Value error, "))


def missing(model: type[Model], path: KeyPath, system: System) -> str:
    key = keys_at(model, path[:-1]).get(str(path[-1]))
    if key is None:
        return "this is needed; each pair has two numbers, as in [0, 1.5]"
    if key.table:
        needed = [name for name, child in keys_at(model, path).items() if child.required]
        return f"this is needed, with {' and '.join(needed)}"
    examples = {"units": 'write units = "US" or "SI"', "id": 'write id = "W1"', "type": 'write type = "cantilever"'}
    examples["load"] = 'write load = "dead", "live" or "wind"'
    hint = advice(key.kind, system) if key.kind else examples.get(str(path[-1]), f"add {path[-1]} = ...")
    return f"this is needed; {hint}"


def _unknown_key(model: type[Model], path: KeyPath, also_known: Iterable[str]) -> Fault:
    name = str(path[-1])
    known = [*keys_at(model, path[:-1]), *(also_known if len(path) == 1 else ())]
    elsewhere = [dotted(other) for other in all_keys(model) if other[-1] == name]
    message = "this key is not known; "
    if close := nearest(name, known):
        message += f"did you mean {close}" + (f", or {elsewhere[0]}?" if elsewhere else "?")
        return Fault(path, message, (*path[:-1], close))
    if elsewhere:
        return Fault(path, message + f"it belongs at {' or '.join(elsewhere[:3])}")
    return Fault(path, message + f"the keys here are {', '.join(known)}")
