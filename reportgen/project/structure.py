"""Looking into the models: which keys a table has, and what kind of quantity each holds."""

from functools import cache
from typing import Any, NamedTuple, get_args, get_origin

from reportgen.project.fields import Model, Quantity
from reportgen.project.toml_file import KeyPath
from reportgen.units import Kind


class Key(NamedTuple):
    title: str
    symbol: str | None
    default: Any
    required: bool
    kind: Kind | None
    table: type[Model] | None  # the model of a table, or of the items of an array of tables
    is_array: bool
    is_flag: bool


def _parts(annotation: Any) -> list[Any]:
    return [annotation, *(part for argument in get_args(annotation) for part in _parts(argument))]


@cache
def keys_of(model: type[Model]) -> dict[str, Key]:
    keys = {}
    for name, field in model.model_fields.items():
        parts = [*field.metadata, *_parts(field.annotation)]
        extra = field.json_schema_extra
        keys[name] = Key(
            title=field.title or name,
            symbol=str(extra["symbol"]) if isinstance(extra, dict) else None,
            default=field.default,
            required=field.is_required(),
            kind=next((part.kind for part in parts if isinstance(part, Quantity)), None),
            table=next((part for part in parts if type(part) is type(Model) and issubclass(part, Model)), None),
            is_array=get_origin(field.annotation) is tuple,
            is_flag=field.annotation is bool,
        )
    return keys


def keys_at(model: type[Model], path: KeyPath) -> dict[str, Key]:
    """The keys of the table at `path`; none if no table is there."""
    keys = keys_of(model)
    for part in path:
        if isinstance(part, str):
            table = keys[part].table if part in keys else None
            keys = keys_of(table) if table else {}
    return keys


def all_keys(model: type[Model], path: KeyPath = ()) -> dict[KeyPath, Key]:
    found: dict[KeyPath, Key] = {}
    for name, key in keys_of(model).items():
        found[*path, name] = key
        if key.table:
            found |= all_keys(key.table, (*path, name, 0) if key.is_array else (*path, name))
    return found
