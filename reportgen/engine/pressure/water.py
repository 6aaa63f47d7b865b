"""Water on the plane, in full and normal to it: below the water table, and in a tension crack."""

from reportgen.engine.pressure.diagram import Panel, linear_part
from reportgen.engine.pressure.site import Site
from reportgen.units import LENGTH
from reportgen.worksheet import Sheet, Symbol


def water_panel(sheet: Sheet, site: Site, crack: Symbol | None) -> Panel | None:
    plane, gamma_w = site.plane, site.ground.gamma_w
    height, normal = plane.height.value, plane.theta.value if plane.theta else 0.0
    head = site.ground.head(plane.foot[1])
    table = height - head  # its depth
    parts, marks = [], []
    if crack and site.options.tension_zone == "water_filled_crack" and table > 1e-9:
        # Under the water table the crack adds only the head by which it stands above the table.
        filled = crack if crack.value <= table else Symbol("z", table, LENGTH)
        shapes = [("triangle", (0.0, filled.value))] + [("rectangle", (table, crack.value))] * (crack.value > table)
        parts += [
            linear_part(sheet, "Water in the crack", "water", form, gamma_w * filled, span, height, normal)
            for form, span in shapes
        ]
        marks.append((crack.value, gamma_w.value * crack.value))
    if head > 1e-9:
        pressure = gamma_w * sheet.found("h_w", "Water above the foot of the plane", head, LENGTH)
        parts.append(linear_part(sheet, "Water", "water", "triangle", pressure, (table, height), height, normal))
        marks += [(height, pressure.value)] * (not marks or marks[0][0] < height)
    return Panel("Water", parts, tuple(marks)) if parts else None
