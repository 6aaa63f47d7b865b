"""A design code as a table: a column for each combination, and a row for each factor."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from reportgen.engine.ground.soils import UNFACTORED, MaterialFactors

# A check applies in the combinations that give it a limit. That of eccentricity is a share of the base width.
LIMITS = ("overturning", "sliding", "eccentricity", "bearing")
RESISTANCES = ("sliding_resistance", "passive_resistance", "bearing_resistance")
MATERIALS = MaterialFactors._fields
STEADYING_VARIABLES = ("live_surcharge_weight", "live_weight", "wind_weight")
VARIABLES = ("live_surcharge", "live", "wind", *STEADYING_VARIABLES)


class Scenario(NamedTuple):
    """What a combination changes in the ground itself, so that the pressures must be worked out again."""

    materials: MaterialFactors = UNFACTORED
    flooded: bool = False
    without_live: bool = False


@dataclass(frozen=True)
class Combination:
    id: str
    factors: Mapping[str, float]
    flooded: bool = False
    without_live: bool = False
    overridden: Mapping[str, float | None] = field(default_factory=dict)  # with the code's value, if it has one

    def factor(self, name: str) -> float:
        return self.factors.get(name, 1.0)

    @property
    def is_checked(self) -> bool:
        return any(name in self.factors for name in LIMITS)

    @property
    def is_seismic(self) -> bool:
        return self.factors["inertia"] > 0 or self.factors["earthquake"] > 0

    @property
    def scenario(self) -> Scenario:
        return Scenario(MaterialFactors(*map(self.factor, MATERIALS)), self.flooded, self.without_live)


class Code(NamedTuple):
    title: str
    source: str | None
    combinations: tuple[Combination, ...]
    # A combination named here is used only where the wall has one of the loads in each of its groups.
    needs: Mapping[str, tuple[tuple[str, ...], ...]]
    note: str
    partial_factors: bool = False
    resistance_divides: bool = False


def combinations(ids: str, rows: Mapping[str, tuple[float | None, ...]]) -> tuple[Combination, ...]:
    """A row's key may name several factors that share its values."""
    return tuple(
        Combination(
            name, {key: value for keys, row in rows.items() for key in keys.split() if (value := row[n]) is not None}
        )
        for n, name in enumerate(ids.split())
    )


TITLES = {
    "live_on_wall": "live load on wall", "no_live": "no live load", "extreme_inertia": "extreme event, full inertia",
    "extreme": "extreme event", "drains_blocked": "drains blocked", "strength_iii": "Strength III",
    "strength_iv": "Strength IV", "strength_i": "Strength I", "strength_v": "Strength V", "da1_1": "DA1-1",
    "da1_2": "DA1-2", "da2": "DA2", "da3": "DA3", "equ": "EQU",
}  # fmt: skip


def title_of(combination: str) -> str:
    """An id in the code's own words: strength_i_min_without_ls is "Strength I, min, without LS"."""
    kept, _, absent = combination.partition("_without_")
    words = [TITLES.get(word, word) for word in re.findall("|".join([*TITLES, "[^_]+"]), kept)]
    text = ", ".join(words + [f"without {' and '.join(absent.upper().split('_'))}"] * bool(absent))
    return text[:1].upper() + text[1:]


PERMANENT = "concrete soil earth water uplift water_weight dead_surcharge dead_surcharge_weight dead dead_weight"
EARTHQUAKE = ("earthquake", "inertia")
WIND = ("wind", "wind_weight")
