"""Which keys a case needs, and which have no meaning beside its other choices."""

from collections.abc import Iterator, Mapping

from reportgen.project import limits
from reportgen.project.case import Case, Surcharge
from reportgen.project.fields import nearest
from reportgen.project.inheritance import ALTERNATIVES, undotted
from reportgen.project.soil import Soil
from reportgen.project.structure import keys_of
from reportgen.project.validation import missing
from reportgen.project.wall import Wall
from reportgen.units import System

Finding = tuple[str, str]  # a key, and what is wrong with it

STEM = "stem_height stem_thickness"
STEM_OPTIONS = "front_taper back_taper toe heel base_thickness freeboard unit_weight key"
# For each type, the keys that it needs and those that it may have.
WALL_KEYS = {
    "face": ("height", "back_angle"),
    "cantilever": (STEM, STEM_OPTIONS),
    "gravity": (STEM, STEM_OPTIONS),
    "semi_gravity": (STEM, STEM_OPTIONS),
    "counterfort": (f"{STEM} heel counterfort_thickness counterfort_spacing", STEM_OPTIONS),
    "stacked": ("courses unit_weight joint_friction", "tilt joint_shear freeboard"),
    "polygon": ("points", "freeboard unit_weight key"),
}
SURCHARGE_KEYS = {
    "uniform": ("pressure", "load"),
    "strip": ("pressure distance width", "load yielding"),
    "ramp": ("pressure distance width", "load yielding"),
    "triangular": ("pressure distance width", "load yielding peak"),
    "line": ("force distance", "load"),
    "point": ("force distance", "load offset"),
    "traffic": ("", "distance"),
    "compaction": ("force", ""),
}
WEDGES = ("culmann", "trial_wedge")
ROUGH = ("coulomb", *WEDGES, "log_spiral")
WORKING_STRESS = ("asd", "ibc")
STABILITY_TABLES = ("foundation", "front", "design", "loads", "size", "settlement", "global_stability", "concrete")


def soils_named(case: Case) -> dict[str, str]:
    """The soil that each key names."""
    named = {f"backfill.layers[{n}].soil": layer.soil for n, layer in enumerate(case.backfill.layers, 1)}
    others = {"foundation.soil": case.foundation.soil, "front.soil": case.front.soil if case.front else None}
    named |= {key: name for key, name in others.items() if name}
    for table in ("settlement", "global_stability"):
        layers = getattr(getattr(case, table), "layers", ())
        named |= {f"{table}.layers[{n}].soil": layer.soil for n, layer in enumerate(layers, 1)}
    return named


def inapplicable(case: Case) -> dict[str, str]:
    """Keys that this case would not use, each with the reason."""
    wall, pressure = case.wall, case.pressure
    found = dict(_foreign("wall", Wall, WALL_KEYS[wall.type], f"a {wall.type} wall".replace("face wall", "face")))
    for number, surcharge in enumerate(case.surcharges, 1):
        prefix = f"surcharges[{number}]"
        found |= _foreign(prefix, Surcharge, SURCHARGE_KEYS[surcharge.type], f"a {surcharge.type} surcharge")
        if pressure.method in WEDGES:
            found[f"{prefix}.yielding"] = "a wedge carries the load itself, with no elastic solution"
    if pressure.state == "at_rest" and pressure.method != "equivalent_fluid":
        found["pressure.method"] = "at-rest pressure comes from the soil's k0_method, or from equivalent_fluid"
    if pressure.method not in ROUGH and not pressure.compare:
        reason = f"the {pressure.method} method sets the thrust's direction itself; coulomb takes wall friction"
        if pressure.state == "at_rest":
            reason = "at-rest pressure acts parallel to the ground"
        found["pressure.wall_friction"] = found["pressure.wall_friction_ratio"] = reason
    if pressure.method not in (*WEDGES, "log_spiral"):
        found["pressure.adhesion"] = "only trial_wedge, culmann and log_spiral take wall adhesion"
    if pressure.state != "active":
        found["pressure.tension_zone"] = "only active pressure has a tension zone"
    if case.backfill.surface:
        found["backfill.slope"] = "the ground is given by surface"
    if seismic := case.seismic:
        if seismic.method == "given" or (seismic.method is None and seismic.increment):
            found["seismic.height_ratio"] = "a given increment acts where its distribution puts it"
            if wall.type == "face":
                found["seismic.kh"] = found["seismic.kv"] = "the increment is given, and a face has no inertia"
        else:
            found["seismic.increment"] = found["seismic.distribution"] = 'they go with method = "given"'
    if wall.type == "face":
        return found | dict.fromkeys((*STABILITY_TABLES, "pressure.plane"), "a face has pressures only, and no base")
    return found | dict(_inapplicable_to_base(case))


def _foreign(prefix: str, model: type[Wall | Surcharge], keys: tuple[str, str], what: str) -> Iterator[Finding]:
    own = dict.fromkeys(" ".join(keys).split())
    reason = f"{what} takes {', '.join(own)}"
    return ((f"{prefix}.{name}", reason) for name in keys_of(model) if name not in own and name != "type")


def _inapplicable_to_base(case: Case) -> Iterator[Finding]:
    foundation, front, code = case.foundation, case.front, case.design.code
    if foundation.has_bearing_value:
        for name in ("bearing_method", "depth_factors"):
            yield f"foundation.{name}", "the bearing value is given, so none is computed"
    elif foundation.bearing_method == "en1997":
        yield "foundation.depth_factors", "EN 1997 Annex D has no depth factors"
    if code != "aashto_lrfd":
        yield "foundation.rock", "only aashto_lrfd has other limits on rock"
    if code not in WORKING_STRESS:
        for name in ("sliding", "overturning", "bearing"):
            yield f"design.{name}", f"{code} has partial factors; override them in design.factors"
    elif foundation.is_allowable:
        yield "design.bearing", "an allowable bearing pressure holds its factor of safety already"
    if front and not front.passive:
        for name in ("passive_method", "wall_friction_ratio", "equivalent_fluid", "ibc_class", "reduction_factor"):
            yield f"front.{name}", "passive resistance is off; set front.passive = true"
    elif front:
        if front.passive_method != "log_spiral":
            yield "front.wall_friction_ratio", 'it goes with passive_method = "log_spiral"'
        if front.passive_method in ("rankine", "log_spiral"):
            for name in ("equivalent_fluid", "ibc_class"):
                yield f"front.{name}", 'it goes with passive_method = "equivalent_fluid"'
    if case.wall.type != "cantilever":
        yield "concrete", "concrete is checked for cantilever walls only"
    for member, size in (("heel", case.wall.heel), ("toe", case.wall.toe), ("key", case.wall.key)):
        if case.concrete and not size:
            yield f"concrete.{member}_bars", f"the wall has no {member}"
    if case.concrete and not case.wall.heel:
        yield "concrete.heel_relief", "the wall has no heel"
    if case.settlement and not any(layer.modulus for layer in case.settlement.layers):
        for name in ("years", "length"):
            yield f"settlement.{name}", "it is for Schmertmann's method, and no layer has a modulus"
    if not case.seismic:
        yield "global_stability.seismic_factor", "the case has no earthquake"


def lacking(case: Case, given: frozenset[str], soils: Mapping[str, object], system: System) -> Iterator[Finding]:
    """What is missing, doubled or names nothing."""
    needed = [f"wall.{name}" for name in WALL_KEYS[case.wall.type][0].split()]
    for number, surcharge in enumerate(case.surcharges, 1):
        needed += [f"surcharges[{number}].{name}" for name in SURCHARGE_KEYS[surcharge.type][0].split()]
    for number, load in enumerate(case.loads, 1):
        needed += [f"loads[{number}].x"] * bool(load.vertical) + [f"loads[{number}].y"] * bool(load.horizontal)
        if not {f"loads[{number}].vertical", f"loads[{number}].horizontal"} & given:
            yield f"loads[{number}]", "write vertical with x, or horizontal with y"
    if seismic := case.seismic:
        is_given = seismic.method == "given" or (seismic.method is None and seismic.increment)
        needed += ["seismic.increment"] * bool(is_given) + ["seismic.kh"] * (not is_given or case.wall.type != "face")
    if front := case.front:
        needed += ["front.depth"] * bool(front.soil or front.weight or front.passive)
        needed += ["front.soil"] * bool(front.depth or front.passive)
        if front.passive_method == "equivalent_fluid" and not front.ibc_class:
            needed.append("front.equivalent_fluid")
    yield from ((key, missing(Case, undotted(key), system)) for key in needed if key not in given)
    for table, names in ALTERNATIVES:
        if all(f"{table}.{name}" in given for name in names):
            yield f"{table}.{names[1]}", f"write {names[0]} or {names[1]}, not both"
    yield from unknown_soils(soils_named(case), soils)
    yield from _layers(case)
    if case.wall.type != "face":
        yield from _foundation(case)


def unknown_soils(named: Mapping[str, str], soils: Mapping[str, object]) -> Iterator[Finding]:
    for key, name in named.items():
        if name not in soils:
            close = nearest(name, soils)
            hint = f'did you mean "{close}"?' if close else f"add [soils.{name}], or use one of: {', '.join(soils)}"
            yield key, f'there is no soil named "{name}"; {hint}'


def _layers(case: Case) -> Iterator[Finding]:
    if not case.backfill.layers:
        yield "backfill.layers", 'write at least one layer, as in layers = [{ soil = "fill" }]'
    deep = case.global_stability.layers if case.global_stability else ()
    for table, layers in (("backfill", case.backfill.layers), ("global_stability", deep)):
        for number, layer in enumerate(layers[:-1], 1):
            if layer.thickness is None:
                yield f"{table}.layers[{number}].thickness", "this is needed; only the last layer may go without"
    if case.settlement and not case.settlement.layers:
        yield "settlement.layers", "write at least one layer, with its soil, thickness, and modulus or indices"
    for number, under in enumerate(case.settlement.layers if case.settlement else (), 1):
        clay = (under.compression_index, under.recompression_index, under.void_ratio)
        if any(clay) if under.modulus else not under.compression_index:
            yield f"settlement.layers[{number}]", "write modulus for a sand, or compression_index for a clay"
    if any(course.count % 1 for course in case.wall.courses) or len(case.wall.stack) > limits.COURSES:
        yield "wall.courses", f"each count is a whole number, and there are at most {limits.COURSES} courses in all"


def _foundation(case: Case) -> Iterator[Finding]:
    foundation = case.foundation
    if foundation.soil:
        return
    has_friction = foundation.friction_coefficient is not None or (
        foundation.ibc_class and not foundation.friction_ratio
    )
    if not (has_friction and foundation.has_bearing_value):
        yield "foundation.soil", "this is needed, unless both friction_coefficient and a bearing value are given"
    elif foundation.adhesion_ratio or case.wall.key:
        yield "foundation.soil", "this is needed for base adhesion and for a shear key"


def soil_faults(soil: Soil, water: float) -> Iterator[Finding]:
    given = soil.model_fields_set
    by_phases = given & {"specific_gravity", "void_ratio", "saturation"}
    if by_phases and (weights := given & {"unit_weight", "saturated_unit_weight"}):
        yield min(weights), "write the unit weights, or specific_gravity and void_ratio, not both"
    elif by_phases:
        for name in sorted({"specific_gravity", "void_ratio"} - given):
            yield name, "this is needed to work out the unit weight"
    elif soil.unit_weight is None:
        yield "unit_weight", "this is needed, or else specific_gravity and void_ratio"
    elif soil.saturated_unit_weight and soil.saturated_unit_weight < soil.unit_weight:
        yield "saturated_unit_weight", f"this is less than unit_weight; write the total weight, not that less {water:g}"
    for group in (("friction_angle", "direct_shear", "triaxial"), ("equivalent_fluid", "ibc_class", "chart_kh")):
        if len(both := [name for name in group if name in given]) > 1:
            yield both[1], f"write {both[0]} or {both[1]}, not both"
    tests = soil.direct_shear or soil.triaxial
    reported = soil.ka or soil.kp or soil.k0 or soil.equivalent_fluid or soil.ibc_class or soil.chart_kh
    if soil.friction_angle is None and not (tests or reported or soil.k0_method != "jaky"):
        yield "friction_angle", "this is needed; write it in degrees (0 for an undrained clay)"
    if tests and soil.cohesion:
        yield "cohesion", "the strength comes from the tests; write fit_cohesion = true to fit a cohesion too"
    if soil.fit_cohesion and len({test[0] for test in tests}) < 2:
        yield "fit_cohesion", "this needs direct_shear or triaxial tests at two stresses or more"
    if any(major <= minor for minor, major in soil.triaxial):
        yield "triaxial", "write each test as [minor stress, major stress], the greater one second"
    if (soil.chart_kh is None) != (soil.chart_kv is None):
        yield "chart_kv" if soil.chart_kh else "chart_kh", "the two chart readings go together"
    for method, name in (("massarsch", "plasticity_index"), ("elastic", "poisson_ratio")):
        if (soil.k0_method == method) != (name in given):
            yield name, f'this and k0_method = "{method}" go together'
    if soil.k0 and soil.k0_method != "jaky":
        yield "k0_method", "write k0 or k0_method, not both"
    if (soil.ultimate_friction_angle or 0) > (soil.friction_angle or 90):
        yield "ultimate_friction_angle", "this is above the peak friction_angle; write the lower value here"
