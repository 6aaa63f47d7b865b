"""Everything on a wall is a force with a position and a category. A design code is a table of factors over these."""

from collections.abc import Iterable, Mapping
from itertools import groupby
from typing import NamedTuple

from reportgen.units import FORCE, MOMENT
from reportgen.worksheet import Cell, Column, Sheet, Symbol

# The key by which a project overrides its factor: the subscript on the sheets, and the name.
CATEGORIES = {
    "concrete": ("DC", "Weight of the wall"),
    "soil": ("EV", "Weight of soil"),
    "earth": ("EH", "Earth thrust"),
    "water": ("WA", "Water behind the wall"),
    "uplift": ("WU", "Uplift"),
    "water_weight": ("WF", "Water in front"),
    "dead_surcharge": ("ES", "Dead surcharge, thrust"),
    "dead_surcharge_weight": ("ESW", "Dead surcharge, weight"),
    "live_surcharge": ("LS", "Live surcharge, thrust"),
    "live_surcharge_weight": ("LSW", "Live surcharge, weight"),
    "dead": ("DD", "Dead loads, destabilising"),
    "dead_weight": ("DS", "Dead loads, stabilising"),
    "live": ("LL", "Live loads, destabilising"),
    "live_weight": ("LW", "Live loads, stabilising"),
    "wind": ("WS", "Wind, destabilising"),
    "wind_weight": ("WW", "Wind, stabilising"),
    "earthquake": ("EQ", "Earthquake, added thrust"),
    "inertia": ("IR", "Earthquake, inertia"),
}
THRUSTS = ("earth", "dead_surcharge", "live_surcharge", "earthquake")


class Force(NamedTuple):
    """One numbered row of a table, with its moments about the toe."""

    number: int
    category: str
    vertical: float = 0.0  # down
    horizontal: float = 0.0  # toward the toe
    resisting: float = 0.0
    overturning: float = 0.0


class Load(NamedTuple):
    """The sum of one category. What it does not have is None."""

    vertical: Symbol | None
    horizontal: Symbol | None
    resisting: Symbol | None
    overturning: Symbol | None


Loads = Mapping[str, Load]


def sum_by_category(sheet: Sheet, forces: list[Force]) -> Loads:
    loads: dict[str, Load] = {}
    rows: list[list[Cell]] = []
    present = {force.category for force in forces}
    for category, (tag, title) in CATEGORIES.items():
        if category not in present:
            continue
        members = [force for force in forces if force.category == category]
        sums = [sum(column) for column in zip(*(force[2:] for force in members), strict=True)]
        names = ((f"V_{tag}", FORCE), (f"H_{tag}", FORCE), (f"M_r,{tag}", MOMENT), (f"M_o,{tag}", MOMENT))
        loads[category] = Load(
            *(
                Symbol(sheet.name(name), value, kind) if abs(value) > 1e-9 else None
                for (name, kind), value in zip(names, sums, strict=True)
            )
        )
        rows.append([title, tag, _ranges(force.number for force in members), *loads[category]])
    columns = [Column("Load"), Column("Subscript"), Column("From no."), Column("Down $V$", FORCE)]
    columns += [Column("Outward $H$", FORCE), Column("Resisting $M_r$", MOMENT), Column("Overturning $M_o$", MOMENT)]
    sheet.table(columns, rows)
    return loads


def _ranges(numbers: Iterable[int]) -> str:
    runs = groupby(enumerate(sorted(set(numbers))), lambda item: item[1] - item[0])
    spans = [[number for _, number in run] for _, run in runs]
    return ", ".join(f"{span[0]}–{span[-1]}" if len(span) > 1 else str(span[0]) for span in spans)
