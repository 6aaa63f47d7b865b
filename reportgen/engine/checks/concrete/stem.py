"""The stem: a cantilever from the top of the base, under its own pressure diagram."""

from collections.abc import Iterator

from reportgen.engine.checks.concrete import aci_318_19 as aci
from reportgen.engine.checks.concrete.actions import Action, Curves, LoadCase, combined, demand, factored_sum, tabulate
from reportgen.engine.checks.concrete.members import Demand, Designed, Member, design
from reportgen.engine.codes.table import Scenario
from reportgen.engine.geometry import patches
from reportgen.engine.inputs import given, nonzero
from reportgen.engine.loading import Setting, site_of
from reportgen.engine.pressure.diagram import Part, above
from reportgen.engine.pressure.thrust import thrust_on
from reportgen.engine.walls import planes
from reportgen.errors import Refusal
from reportgen.project.further import Concrete
from reportgen.project.wall import Load, Wall
from reportgen.units import LENGTH, SMALL_LENGTH
from reportgen.worksheet import Check, Heading, Sheet, Symbol, total

SECTIONS = 20


def is_on_stem(wall: Wall, load: Load) -> bool:
    """On its top, or on a bracket: above the slab, or out in front of it."""
    x, width = load.x or 0, wall.front_taper + wall.stem_thickness + wall.back_taper
    return x < 0 or wall.toe <= x <= wall.toe + width or (load.y or 0) > wall.base_thickness


def _tag(scenario: Scenario) -> str:
    return "fl" * scenario.flooded + "n" * scenario.without_live


class Stem:
    def __init__(self, sheet: Sheet, setting: Setting, cases: list[LoadCase]) -> None:
        self.setting, self.wall, self.cases = setting, setting.case.wall, cases
        self.parts: dict[Scenario, list[Part]] = {}
        self.working: dict[Scenario, Sheet] = {}
        for scenario in dict.fromkeys(case.combination.scenario for case in cases):
            self.working[scenario] = own = sheet.branch(_tag(scenario)).branch("st")
            self._pressure(own, scenario)

    def _pressure(self, sheet: Sheet, scenario: Scenario) -> None:
        case, ground, wall = self.setting.case, self.setting.ground, self.wall
        x = self.setting.shape.width.value - wall.heel
        foot, top = (x, wall.base_thickness), (x, ground.level(x))
        sheet.heading(
            "Pressure on the stem"
            + ", drains blocked" * scenario.flooded
            + ", no live surcharge" * scenario.without_live
        )
        sheet.note("On the vertical through the back of the stem's foot. Loads over the heel push here too.")
        height = sheet.found("H", "Height of that plane", top[1] - foot[1], LENGTH)
        self.top = top[1]
        site = site_of(sheet, case, ground, planes.behind(sheet, case, ground, foot, top, height, None), scenario)
        thrust = thrust_on(sheet, site, None if scenario.flooded else case.seismic, about_toe=False)
        self.parts[scenario] = thrust.diagram.parts + (thrust.added.parts if thrust.added else [])
        sheet.blocks[:] = [block._replace(level=2) if isinstance(block, Heading) else block for block in sheet.blocks]

    def faces(self, level: float) -> tuple[float, float]:
        wall = self.wall
        share, front = 1 - (level - wall.base_thickness) / wall.stem_height, wall.toe + wall.front_taper
        return front - wall.front_taper * share, front + wall.stem_thickness + wall.back_taper * share

    def actions(self, level: float, scenario: Scenario) -> Iterator[Action]:
        """Of all that is above a level. Axial load, and whatever pushes from the front, are left out."""
        case, wall = self.setting.case, self.wall
        for part in self.parts[scenario]:
            is_foot = level <= wall.base_thickness
            yield Action(
                part.category, *((part.horizontal, part.moment) if is_foot else above(part.outline, self.top - level))
            )
        kh, (front, back), top = case.seismic.kh if case.seismic else 0.0, self.faces(level), self.setting.shape.top
        for load in case.loads:
            height = top if load.y is None else load.y
            if height >= level and load.horizontal > 0:
                yield Action(load.load, load.horizontal, load.horizontal * (height - level))
            if height >= level and is_on_stem(wall, load):
                yield Action(load.load, 0.0, max(load.vertical * ((front + back) / 2 - (load.x or 0)), 0.0))
                push = kh * max(load.vertical, 0) * (load.load == "dead")
                yield Action("inertia", push, push * (height - level))
        if kh and level < top:
            for patch in patches(((front, level), (back, level), *((x, top) for x in reversed(self.faces(top))))):
                push = kh * patch.area * wall.unit_weight
                yield Action("inertia", push, push * (patch.centre[1] - level))

    def worst(self, level: float) -> list[tuple[float, LoadCase]]:
        """The greatest shear, and the greatest moment."""
        actions = {scenario: list(self.actions(level, scenario)) for scenario in self.parts}
        sums = [(factored_sum(case.combination, actions[case.combination.scenario]), case) for case in self.cases]
        return [max(((found[n], case) for found, case in sums), key=lambda pair: pair[0]) for n in (0, 1)]

    def member(
        self, sheet: Sheet, model: Concrete, level: float, thickness: Symbol, bars: str | None, room: Symbol | None
    ) -> Member:
        (_, for_shear), (_, for_moment) = self.worst(level)
        tables = {}
        for scenario in dict.fromkeys(case.combination.scenario for case in (for_moment, for_shear)):
            tables[scenario] = tabulate(sheet.tagged(_tag(scenario)), self.actions(level, scenario))
        moment = demand(
            sheet,
            True,
            for_moment.combination,
            combined(for_moment.combination, tables[for_moment.combination.scenario].moments),
        )

        def shear(sheet: Sheet, depth: float) -> Demand:
            return demand(
                sheet,
                False,
                for_shear.combination,
                combined(for_shear.combination, tables[for_shear.combination.scenario].shears),
            )

        return Member("stem", thickness, given(model, "cover"), bars, moment, shear, room)


def check_stem(
    sheet: Sheet, setting: Setting, model: Concrete, materials: aci.Materials, cases: list[LoadCase]
) -> tuple[Designed, Curves, Symbol]:
    stem, wall, scale = Stem(sheet, setting, cases), setting.case.wall, materials.b.value
    sheet.heading("Concrete: stem")
    for scenario in (Scenario(), *(case.combination.scenario for _, case in stem.worst(wall.base_thickness))):
        sheet.include(stem.working[scenario])
    if any(load.horizontal < 0 for load in setting.case.loads):
        sheet.warn(
            "A load pushes the stem toward the fill. The steel that this needs in its front face is not checked."
        )
    sheet.heading("At the foot of the stem", 2)
    own = sheet.tagged("stem")
    thickness = own.step(
        "h", "Thickness", scale * total(nonzero(wall, "front_taper", "stem_thickness", "back_taper")), SMALL_LENGTH
    )
    room = own.step(
        "l_av",
        "Room for the hook, laid with the bottom bars",
        scale * given(wall, "base_thickness") - given(model, "bottom_cover"),
        SMALL_LENGTH,
    )
    member = stem.member(own, model, wall.base_thickness, thickness, model.stem_bars, room)
    designed = design(own, materials, member)

    levels = [wall.base_thickness + wall.stem_height * (1 - n / SECTIONS) for n in range(SECTIONS + 1)]
    levels[-1] = wall.base_thickness
    thicknesses = [Symbol("h", scale * (back - front), SMALL_LENGTH) for front, back in map(stem.faces, levels)]
    fitting = [each if each.value > member.cover.value + designed.steel.diameter else None for each in thicknesses]
    strengths = [
        aci.strength(sheet.scratch(), materials, h, member.cover, designed.steel) if h else None for h in fitting
    ]
    shears, moments = ([found[n][0] for found in map(stem.worst, levels)] for n in (0, 1))
    curves = Curves(
        "Stem",
        [levels[0] - level for level in levels],
        moments,
        shears,
        [each.moment.value if each else 0.0 for each in strengths],
        [each.shear.value if each else 0.0 for each in strengths],
    )
    if None in strengths:
        raise Refusal("wall.stem_thickness", "the top of the stem is too thin for its cover and its bars; thicken it")
    checks = list(designed.checks)
    # A tapered stem under a load at its top can be weakest above its foot.
    for index, (demands, capacities) in enumerate(
        ((moments, curves.moment_strengths), (shears, curves.shear_strengths))
    ):
        used = [each / max(capacity, 1e-9) for each, capacity in zip(demands, capacities, strict=True)]
        if (weakest := used.index(max(used))) < SECTIONS and used[weakest] > used[-1]:
            checks[index] = _higher_up(
                sheet, stem, model, materials, levels[weakest], thicknesses[weakest].value, designed, index
            )
    return designed._replace(checks=checks), curves, thickness


def _higher_up(
    sheet: Sheet,
    stem: Stem,
    model: Concrete,
    materials: aci.Materials,
    level: float,
    thickness: float,
    foot: Designed,
    index: int,
) -> Check:
    sheet.heading(f"The stem at y = {sheet.amount(level, LENGTH)}, where {('flexure', 'shear')[index]} is worse", 2)
    own = sheet.tagged(f"up{index + 1}")
    h = own.found("h", "Thickness there", thickness, SMALL_LENGTH)
    found = aci.strength(own, materials, h, given(model, "cover"), foot.steel)
    member = stem.member(own, model, level, h, None, None)
    size, combination = member.shear(own, 0) if index else member.moment
    return own.check(Check.maximum(foot.checks[index].name, combination, size, found.shear if index else found.moment))
