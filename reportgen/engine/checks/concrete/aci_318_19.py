"""ACI 318-19 for a strip of one-way slab in normal-weight concrete, with uncoated bars and no stirrups.

Sections are worked in inches and psi, or in millimetres and MPa with the constants of the code's metric edition.
"""

from typing import NamedTuple

from reportgen.engine.codes.table import combinations
from reportgen.engine.sources import ACI
from reportgen.units import BAR_AREA, FORCE, MOMENT, SMALL_LENGTH, STEEL_AREA
from reportgen.worksheet import Check, Expr, Sheet, Symbol, constant, greatest, least, sqrt

# Earth and water pressure take 1.6 throughout. Wind is given at service level.
# fmt: off
COMBINATIONS = combinations(                              "U1   U2   U3   U4   U5   U6   U7", {
    "concrete soil dead_weight dead_surcharge_weight":    (1.4, 1.2, 0.9, 1.2, 0.9, 1.2, 0.9),
    "water_weight":                                       (1.4, 1.2, 0.9, 1.2, 0.9, 1.2, 0.9),
    "dead":                                               (1.4, 1.2, 1.2, 1.2, 1.2, 1.2, 1.2),
    "earth dead_surcharge water uplift":                  (1.6, 1.6, 1.6, 1.6, 1.6, 1.6, 1.6),
    "live_surcharge live":                                (0,   1.6, 1.6, 1,   1,   1,   1),
    "live_surcharge_weight live_weight":                  (0,   1.6, 0,   1,   0,   1,   0),
    "wind":                                               (0,   0,   0,   1.6, 1.6, 0,   0),
    "wind_weight":                                        (0,   0,   0,   1.6, 0,   0,   0),
    "earthquake inertia":                                 (0,   0,   0,   0,   0,   1,   1),
})
# fmt: on
SHEAR_PHI, LEAST_RATIO = 0.75, 0.0018
WALL_RATIOS = (0.0020, 0.0025)  # horizontal: of small bars in Grade 60 or better, and of any others

PHI_TABLE = f"{ACI} Table 21.2.2"


class Constants(NamedTuple):
    strip: float  # a foot, or a metre
    moment: float  # section units in one of the project's
    force: float
    steel_modulus: float
    beta: tuple[float, float]  # β1 falls by 0.05 for each step of strength, from this strength
    shear: tuple[float, float, float]  # on the root of f′c: the coefficient, its cap; and the size effect's depth
    spacing: tuple[float, float, float, float]  # the widest; and for cracking two lengths and a stress
    hook: tuple[float, float, float]  # the divisor, the shortest, and the strength in ψc


CONSTANTS = {
    "US": Constants(12, 12, 1, 29e6, (1000, 4000), (8, 5, 10), (18, 15, 12, 40_000), (55, 6, 15_000)),
    "SI": Constants(1000, 1e6, 1000, 200_000, (7, 28), (0.66, 0.42, 250), (450, 380, 300, 280), (23, 150, 105)),
}


class Materials(NamedTuple):
    fc: Symbol
    fy: Symbol
    beta: Symbol
    b: Symbol


class Steel(NamedTuple):
    call_out: str
    diameter: float
    area: float
    spacing: float


class Strength(NamedTuple):
    d: Symbol
    diameter: Symbol
    spacing: Symbol
    moment: Symbol
    shear: Symbol
    detailing: list[Check]


def materials(sheet: Sheet, fc: Symbol, fy: Symbol) -> Materials:
    k = CONSTANTS[sheet.system]
    step, start = k.beta
    formula = greatest(0.85 - 0.05 * (fc - start) / step, 0.65) if fc.value > start else constant(0.85)
    beta = sheet.step("β_1,ACI", "Depth factor of the stress block", formula, source=f"{ACI} Table 22.2.2.4.3")
    return Materials(fc, fy, beta, sheet.given("b_w", "Width of the strip", k.strip, SMALL_LENGTH))


def effective_depth(thickness: Expr, cover: Expr, diameter: Expr) -> Expr:
    return thickness - cover - diameter / 2


def strength(sheet: Sheet, m: Materials, thickness: Symbol, cover: Symbol, steel: Steel) -> Strength:
    k = CONSTANTS[sheet.system]
    diameter = sheet.given("d_b", "Bar diameter", steel.diameter, SMALL_LENGTH)
    bar = sheet.given("A_b", "Area of one bar", steel.area, BAR_AREA)
    spacing = sheet.given("s_b", "Bar spacing", steel.spacing, SMALL_LENGTH)
    d = sheet.step("d", "Effective depth", effective_depth(thickness, cover, diameter), SMALL_LENGTH)
    area = sheet.step("A_s", "Tension steel", bar * m.b / spacing, STEEL_AREA)
    a = sheet.step("a", "Depth of the stress block", area * m.fy / (0.85 * m.fc * m.b), SMALL_LENGTH)
    strain = sheet.step("ε_t", "Strain in the steel", 0.003 * (m.beta * d - a) / a)
    ductile = sheet.step("ε_min", "Least strain: tension-controlled", m.fy / k.steel_modulus + 0.003, source=PHI_TABLE)
    phi: Expr = constant(0.9)
    if strain.value < ductile.value:
        phi = sheet.step(
            "φ_b", "Reduced strength factor", greatest(0.9 - 0.25 * (ductile - strain) / 0.003, 0.65), source=PHI_TABLE
        )
    arm = d - a / 2
    moment = sheet.step(
        "φM_n",
        "Design moment strength",
        phi * area * m.fy * (arm if arm.value > 0 else greatest(arm, 0)) / k.moment,
        MOMENT,
        f"{ACI} 22.2",
    )

    coefficient, cap, size_depth = k.shear
    ratio = sheet.step("ρ_w", "Steel ratio", area / (m.b * d))
    size = sheet.step("λ_s", "Size effect", least(sqrt(2 / (1 + d / size_depth)), 1), source=f"{ACI} 22.5.5.1.3")
    stress = coefficient * size * ratio ** (1 / constant(3))
    formula = SHEAR_PHI * (stress if stress.value <= cap else least(stress, cap)) * sqrt(m.fc) * m.b * d
    shear = sheet.step(
        "φV_c", "Design shear strength", formula / k.force if k.force != 1 else formula, FORCE, f"{ACI} Table 22.5.5.1"
    )

    widest, first, second, reference = k.spacing
    least_area = sheet.step("A_s,min", "Least steel", LEAST_RATIO * m.b * thickness, STEEL_AREA, f"{ACI} 7.6.1.1")
    share = sheet.step("r_s", "Stress ratio, with $f_s = 2 f_y / 3$", reference / (2 * m.fy / 3))
    cracking = sheet.step(
        "s_cr",
        "Spacing that controls cracks",
        least(first * share - 2.5 * cover, second * share),
        SMALL_LENGTH,
        f"{ACI} Table 24.3.2",
    )
    limit = sheet.step(
        "s_max", "Widest spacing", least(3 * thickness, widest, cracking), SMALL_LENGTH, f"{ACI} 7.7.2.3"
    )
    detailing = [
        Check.minimum("least_steel", "", area, least_area),
        Check.maximum("bar_spacing", "", spacing, limit),
        Check.minimum("ductility", "", strain, ductile),
    ]
    return Strength(d, diameter, spacing, moment, shear, detailing)


def hook_length(sheet: Sheet, m: Materials, diameter: Symbol, spacing: Symbol) -> Symbol:
    """A standard hook in a continuous footing, which gives it ample side cover; no credit for steel to spare."""
    divisor, shortest, strength_scale = CONSTANTS[sheet.system].hook
    is_apart = spacing.value >= 6 * diameter.value
    crowding = sheet.given(
        "ψ_r", f"Hooks {'at least' if is_apart else 'less than'} six diameters apart", 1.0 if is_apart else 1.6
    )
    concrete = sheet.step("ψ_c", "Factor for the concrete's strength", least(m.fc / strength_scale + 0.6, 1))
    formula = greatest(m.fy * crowding * concrete * diameter**1.5 / (divisor * sqrt(m.fc)), 8 * diameter, shortest)
    return sheet.step(
        "l_dh",
        "Development length of a hook, with $ψ_e$, $ψ_o$ and $λ$ all 1",
        formula,
        SMALL_LENGTH,
        f"{ACI} 25.4.3.1",
    )
