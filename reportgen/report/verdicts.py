"""Checks in words and digits, the same on every sheet that shows them and in the terminal."""

from typing import NamedTuple

from reportgen.units import System
from reportgen.worksheet import Check

STATUS = {"pass": "OK", "fail": "NOT OK", "unchecked": "Pressures only"}


class Verdict(NamedTuple):
    name: str
    title: str
    combination: str
    symbol: str
    value: str
    relation: str
    limit: str
    unit: str
    utilization: str
    ok: bool
    remark: str

    @property
    def word(self) -> str:
        return "OK" if self.ok else "NOT OK"

    @property
    def comparison(self) -> str:
        return self.remark or f"{self.value} {self.relation} {self.limit} {self.unit}".strip()


def title_of(name: str) -> str:
    return name.replace("_", " ").capitalize()


def verdict(check: Check, system: System) -> Verdict:
    utilization = check.utilization
    used = "—"
    if utilization is not None and check.value is not None:
        # Never 100 % beside NOT OK.
        used = f"{utilization * 100:,.0f} %" if check.ok or utilization >= 1.005 else "over 100 %"
    quantity = check.quantity
    unit = quantity.kind.unit(system) if quantity else ""
    return Verdict(
        check.name, title_of(check.name), check.combination, quantity.name if quantity else "", *check.printed,
        unit, used, check.ok, check.remark,
    )  # fmt: skip
