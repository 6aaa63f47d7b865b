"""The heel and the toe: cantilevers from the faces of the stem, between what rests on them and the base pressure."""

from collections.abc import Iterator
from typing import NamedTuple

from reportgen.engine.checks.base_pressure import base_pressure
from reportgen.engine.checks.concrete import aci_318_19 as aci
from reportgen.engine.checks.concrete.actions import Action, Curves, LoadCase, combined, demand, factored_sum, tabulate
from reportgen.engine.checks.concrete.members import Demand, Designed, Member, design
from reportgen.engine.checks.concrete.stem import is_on_stem
from reportgen.engine.checks.resultant import resultant
from reportgen.engine.forces import THRUSTS
from reportgen.engine.ground.surface_loads import Span
from reportgen.engine.inputs import given
from reportgen.engine.loading import Loading, Setting
from reportgen.engine.strips import in_strips
from reportgen.project.further import Concrete
from reportgen.units import FORCE, LENGTH, MOMENT, PRESSURE, SMALL_LENGTH
from reportgen.worksheet import Expr, Sheet, Symbol, absolute, greatest

SECTIONS = 8


class Reaction(NamedTuple):
    """The factored base pressure of one load case, and its working."""

    case: LoadCase
    span: Span | None
    sheet: Sheet


def reactions(sheet: Sheet, cases: list[LoadCase]) -> list[Reaction]:
    found = []
    for case in cases:
        own, b = sheet.branch(case.combination.id.replace(" flooded", ",fl")), case.loading.shape.width
        own.heading(f"Base pressure under {case.combination.id}", 2)
        forces = resultant(own, case.loading.loads, case.combination, b, None)
        own.include(forces.position)
        span = pressure.span if (pressure := base_pressure(own, forces, b, uniform=False)) else None
        if not span and forces.eccentricity:
            own.note("The factored resultant is outside the base. All of $ΣV$ is taken at the edge.")
            sliver, q = 1e-6 * b.value, forces.normal.value / (1e-6 * b.value)
            span = Span(0, sliver, q, q) if forces.eccentricity.value > 0 else Span(b.value - sliver, b.value, q, q)
        found.append(Reaction(case, span, own))
    return found


class Slab:
    """Shear and moment are positive where the loads press down."""

    def __init__(self, setting: Setting, name: str, relief: bool) -> None:
        self.setting, self.name, self.relief = setting, name, relief
        wall, b = setting.case.wall, setting.shape.width.value
        self.tip, self.face, self.side = (b, b - wall.heel, 1) if name == "heel" else (0.0, wall.toe, -1)
        self.known: dict[tuple[int, float], list[Action]] = {}

    def _outboard(self, span: Span | None, x: float) -> tuple[float, float]:
        part = span.clipped(*sorted((x, self.tip))) if span else None
        return (part.weight, part.weight * abs(part.centre - x)) if part and part.weight else (0.0, 0.0)

    def actions(self, loading: Loading, x: float) -> list[Action]:
        if (id(loading), x) not in self.known:
            self.known[id(loading), x] = list(self._actions(loading, x))
        return self.known[id(loading), x]

    def _actions(self, loading: Loading, x: float) -> Iterator[Action]:
        site, case, b = loading.thrust.site, self.setting.case, loading.shape.width.value
        forces = [
            (body.category, p.area * body.gamma, p.centre[0])
            for body in loading.bodies
            for patch in body.patches
            for p in in_strips(patch.corners, [x])
        ]
        if case.seismic and case.seismic.kv:
            forces += [
                ("inertia", -case.seismic.kv * weight, place)
                for name, weight, place in forces
                if name in ("concrete", "soil")
            ]
        forces += [
            (name, load.vertical.value, b) for name, load in loading.loads.items() if name in THRUSTS and load.vertical
        ]
        forces += [
            (each.load + "_weight" * (each.vertical > 0), each.vertical, each.x or 0)
            for each in case.loads
            # What is above the heel may hang from the stem or stand on the heel, so its weight counts for both.
            if not is_on_stem(case.wall, each) or (self.name == "heel" and each.vertical > 0)
        ]
        for load in site.loads:
            forces += [
                (load.weight_category, part.weight, part.centre)
                for span in load.spans
                if self.side > 0 and (part := span.clipped(x, b)) and part.weight
            ]
            if load.is_concentrated and load.x < b:
                forces.append((load.weight_category, load.along_wall(site.plane.height).value, load.x))
        yield from (
            Action(name, size, size * abs(place - x)) for name, size, place in forces if (place - x) * self.side > 0
        )
        if self.relief:
            at_toe = loading.front.water or 0 if loading.front else 0
            gamma_w = site.ground.gamma_w.value
            shear, moment = self._outboard(Span(0, b, gamma_w * at_toe, gamma_w * site.ground.head(0)), x)
            yield Action("uplift", -shear, -moment)

    def net(self, reaction: Reaction, x: float) -> tuple[float, float]:
        down = factored_sum(reaction.case.combination, self.actions(reaction.case.loading, x))
        up = self._outboard(reaction.span if self.relief else None, x)
        return down[0] - up[0], down[1] - up[1]

    def _from_below(self, sheet: Sheet, reaction: Reaction, x: float, is_moment: bool) -> Symbol:
        """The force or the moment of the base pressure beyond a section."""
        symbol, kind, what = ("M_q", MOMENT, "Moment") if is_moment else ("V_q", FORCE, "Force")
        title = f"{what} of the base pressure beyond the section, {reaction.case.combination.id}"
        part = reaction.span.clipped(*sorted((x, self.tip))) if reaction.span else None
        if not part or part.right - part.left < 1e-4:
            return sheet.found(symbol, title, self._outboard(reaction.span, x)[is_moment], kind)
        own, ends = sheet.tagged("m" if is_moment else "v"), (part.at_left, part.at_right)[:: self.side]
        length = own.found("l_q", "Length in contact beyond the section", part.right - part.left, LENGTH)
        near = own.found("q_in", "Base pressure at its inner end, by interpolation", ends[0], PRESSURE)
        far = own.found("q_out", "And at its outer end", ends[1], PRESSURE)
        force, moment = (near + far) * length / 2, (near + 2 * far) * length**2 / 6
        if is_moment and (gap := min(abs(part.left - x), abs(part.right - x))) > 1e-9:
            moment += force * own.found("l_g", "From the section to that length", gap, LENGTH)
        return sheet.step(symbol, title, moment if is_moment else force, kind)

    def worked(self, sheet: Sheet, reaction: Reaction, x: float, is_moment: bool, sign: int, table: Sheet) -> Demand:
        """`sign` is that of the moment which this face's bars resist. `table` takes the table of unfactored forces."""
        combination, actions = reaction.case.combination, tabulate(table, self.actions(reaction.case.loading, x))
        formula: Expr = combined(combination, actions.moments if is_moment else actions.shears)
        if self.relief:
            up = self._from_below(sheet, reaction, x, is_moment)
            formula = formula - up if sign > 0 else up - formula
        if formula.value < 0:
            formula = greatest(formula, 0) if is_moment else absolute(formula)
        return demand(sheet, is_moment, combination, formula)


def check_slab(
    sheet: Sheet, setting: Setting, model: Concrete, materials: aci.Materials, found: list[Reaction], name: str
) -> Iterator[tuple[str, Designed, Curves]]:
    """For the face that is usually in tension; and for the other too, if a combination bends the slab that way."""
    usual = 1 if name == "heel" else -1
    yield (
        name,
        *_one_face(
            sheet, Slab(setting, name, name == "toe" or model.heel_relief), model, materials, found, name, usual
        ),
    )
    whole = Slab(setting, name, relief=True)
    if min(usual * whole.net(reaction, whole.face)[1] for reaction in found) < -1e-6:
        other = f"{name}_{'bottom' if name == 'heel' else 'top'}"
        yield other, *_one_face(sheet, whole, model, materials, found, other, -usual)


def _one_face(
    sheet: Sheet, slab: Slab, model: Concrete, materials: aci.Materials, found: list[Reaction], name: str, sign: int
) -> tuple[Designed, Curves]:
    scale, own = materials.b.value, sheet.tagged(name.replace("_bottom", "2").replace("_top", "2"))
    sheet.heading(f"Concrete: {slab.name}, {'top' if sign > 0 else 'bottom'} bars")
    for_moment = max(found, key=lambda reaction: sign * slab.net(reaction, slab.face)[1])
    if slab.relief:
        sheet.include(for_moment.sheet)
    else:
        sheet.note("The heel carries all that rests on it, with no help from the pressure under it.")
    sheet.heading("At the face of the stem; forces are positive downward", 2)
    thickness = own.step("h", "Thickness", scale * given(slab.setting.case.wall, "base_thickness"), SMALL_LENGTH)
    moment = slab.worked(own, for_moment, slab.face, True, sign, own)

    def section_for_shear(depth: float) -> float:
        # Where the ground pushes up, the load within d of the stem goes straight into it. A heel hangs from the stem.
        return slab.face - min(depth / scale, slab.face) if slab.name == "toe" and sign < 0 else slab.face

    def shear(sheet: Sheet, depth: float) -> Demand:
        x = section_for_shear(depth)
        reaction = max(found, key=lambda each: abs(slab.net(each, x)[0]))
        if slab.relief and sheet.blocks is own.blocks:  # and not in a trial of bars
            sheet.include(reaction.sheet)
        sheet.heading(f"Shear and detailing of the {slab.name}", 2)
        if x != slab.face:
            sheet.found("x_v", "Critical section for shear, at $L_t − d$", x, LENGTH)
        is_same = x == slab.face and reaction.case.loading is for_moment.case.loading
        return slab.worked(sheet, reaction, x, False, sign, sheet.scratch() if is_same else sheet.tagged("v"))

    cover = given(model, "cover" if sign > 0 else "bottom_cover")
    designed = design(
        own, materials, Member(name, thickness, cover, getattr(model, f"{name}_bars", None), moment, shear)
    )
    places = [slab.tip + (slab.face - slab.tip) * n / SECTIONS for n in range(SECTIONS)] + [slab.face]
    nets = [[slab.net(reaction, x) for reaction in found] for x in places]
    x = section_for_shear(designed.strength.d.value)
    return designed, Curves(
        name.replace("_", ", ").capitalize(),
        [abs(x - slab.tip) for x in places],
        [max(0.0, *(sign * moment for _, moment in row)) for row in nets],
        [max(abs(shear) for shear, _ in row) for row in nets],
        [designed.strength.moment.value] * len(places),
        [designed.strength.shear.value] * len(places),
        (x, designed.checks[1].value or 0.0) if x != slab.face else None,
    )
