"""A cantilever wall's concrete, member by member."""

from dataclasses import replace
from typing import NamedTuple

from reportgen.engine.analysis import Analysis, on_the_ground
from reportgen.engine.checks.concrete import aci_318_19 as aci
from reportgen.engine.checks.concrete.actions import Curves, LoadCase, load_cases
from reportgen.engine.checks.concrete.members import Demand, Designed, Member, design, shrinkage_steel
from reportgen.engine.checks.concrete.slab import check_slab, reactions
from reportgen.engine.checks.concrete.stem import check_stem
from reportgen.engine.checks.stability import stability
from reportgen.engine.codes import CODES, asd
from reportgen.engine.codes.table import title_of
from reportgen.engine.forces import CATEGORIES
from reportgen.engine.inputs import given
from reportgen.engine.loading import Setting
from reportgen.engine.walls.shape import Key, Shape
from reportgen.errors import Refusal
from reportgen.project.further import Concrete
from reportgen.project.wall import Wall
from reportgen.units import FORCE, MOMENT, RATIO, SMALL_LENGTH
from reportgen.worksheet import Cell, Check, Column, Sheet, greatest

TWO_FACES = {"US": 10, "SI": 250}  # a stem thicker than this has its horizontal bars in both faces


class Envelopes(NamedTuple):
    """For the figure of shear and moment against strength."""

    members: list[Curves]


class Reinforcement(NamedTuple):
    """For the sketch."""

    wall: Wall
    shape: Shape
    cover: float  # in the wall's own unit of length
    bottom_cover: float
    bars: dict[str, str]


def check_concrete(sheet: Sheet, analysis: Analysis, model: Concrete) -> list[Check]:
    setting = analysis.setting
    case, wall = setting.case, setting.case.wall
    if case.pressure.plane != "vertical":
        raise Refusal("pressure.plane", 'the heel carries all the soil over it; with concrete write "vertical"')
    if not wall.base_thickness:
        raise Refusal("wall.base_thickness", "this is needed with concrete: the stem's bars are hooked into the base")
    cases = load_cases(sheet, analysis)
    sheet.heading("Concrete: loads and materials")
    _factors(sheet, setting, cases)
    materials = aci.materials(sheet, given(model, "strength"), given(model, "steel_yield"))
    scale = materials.b.value

    designed, curves, stem_thickness = check_stem(sheet, setting, model, materials, cases)
    members, envelopes, found = {"stem": designed}, [curves], reactions(sheet, cases)
    for slab in ("heel", "toe"):
        for name, designed, curves in (
            check_slab(sheet, setting, model, materials, found, slab) if getattr(wall, slab) else ()
        ):
            members[name] = designed
            envelopes.append(curves)
    if setting.shape.key:
        members["key"] = _key(sheet, analysis, setting.shape.key, model, materials)

    sheet.heading("Concrete: steel along the wall")
    bars = {name: each.steel.call_out for name, each in members.items()}
    sheet.heading("Horizontal bars in the stem", 2)
    faces = 1 + (stem_thickness.value > TWO_FACES[sheet.system])
    bars["stem_along"] = shrinkage_steel(sheet.tagged("stem"), materials, stem_thickness, faces, is_wall=True)
    sheet.heading("Longitudinal bars in the base", 2)
    base = sheet.tagged("base")
    thickness = base.step("h", "Thickness", scale * given(wall, "base_thickness"), SMALL_LENGTH)
    bars["base_along"] = shrinkage_steel(base, materials, thickness, 2, is_wall=False)
    sheet.heading("Concrete: summary")
    sheet.figure(Envelopes(envelopes), "Factored moment and shear (shaded) against design strength (dashed)")
    sketch = Reinforcement(wall, setting.shape, model.cover / scale, model.bottom_cover / scale, bars)
    sheet.figure(sketch, "Reinforcement. A sketch of what was checked, and not a construction detail")
    return [check for each in members.values() for check in each.checks]


def _factors(sheet: Sheet, setting: Setting, cases: list[LoadCase]) -> None:
    code = setting.case.design.code
    sheet.note("The concrete is checked to ACI 318-19, with ACI's load factors below and the soils' full strength.")
    if any(case.combination.without_live for case in cases):
        sheet.note("In a combination marked n there is no live surcharge to close the crack, which fills with water.")
    if CODES[code].partial_factors:
        sheet.warn(f"The concrete is checked to ACI 318-19 with ACI's load factors, and not to {CODES[code].title}.")
    present = [name for name in CATEGORIES if any(name in case.loading.loads for case in cases)]
    rows: list[list[Cell]] = [
        [case.combination.id, *(f"{case.combination.factors[name]:.1f}" for name in present)] for case in cases
    ]
    sheet.table([Column("Combination"), *(Column(CATEGORIES[name][0], RATIO) for name in present)], rows)


def _key(sheet: Sheet, analysis: Analysis, key: Key, model: Concrete, materials: aci.Materials) -> Designed:
    """It is made strong enough for all that it can add to the sliding resistance, whatever share of that is counted."""
    sheet.heading("Concrete: key")
    own, scratch, loading = sheet.tagged("key"), sheet.scratch(), analysis.as_given
    if front := loading.front:
        loading = replace(loading, front=front._replace(model=front.model.model_copy(update={"reduction_factor": 1.0})))
    base = on_the_ground(scratch, analysis.setting.case, loading)._replace(bearing=None)
    outcomes = (stability(scratch, loading.loads, base, asd.CODE, each, "", ()) for each in asd.CODE.combinations[:2])
    planes = {each.combination.id: each.sliding.by_plane for each in outcomes if each.sliding}
    name = max(planes, key=lambda name: planes[name][1] - planes[name][0])
    sheet.note(
        "The key carries what it adds to the resistance to sliding. That is worked as for sliding, but unfactored and "
        f"with all of any passive resistance. It is greatest for: {title_of(name).lower()}."
    )
    on_base = own.found("R_b", "Resistance on the base plane", planes[name][0], FORCE)
    on_key = own.found("R_k", "Resistance on the plane of the key", planes[name][1], FORCE)
    factored = own.step("V_u", "Factored shear, as earth pressure", 1.6 * greatest(on_key - on_base, 0), FORCE)
    shear = Demand(factored, name)
    moment = Demand(own.step("M_u", "Factored moment, at two thirds down", factored * 2 * key.depth / 3, MOMENT), name)
    thickness = own.step("h", "Thickness", materials.b.value * key.width, SMALL_LENGTH)
    return design(
        own,
        materials,
        Member("key", thickness, given(model, "bottom_cover"), model.key_bars, moment, lambda sheet, depth: shear),
    )
