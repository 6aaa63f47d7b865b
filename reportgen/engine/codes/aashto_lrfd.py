"""AASHTO LRFD Bridge Design Specifications: the strength and extreme-event limit states."""

from reportgen.engine.codes.table import EARTHQUAKE, WIND, Code, combinations
from reportgen.engine.sources import AASHTO

AT_REST_EARTH = 1.35  # in place of 1.50
ROCK_ECCENTRICITY = 0.45
HALF_THRUST = "extreme_inertia"  # its factor on the added thrust depends on the thrusts, and is worked out on the sheet

_IDS = (
    "service strength_i_min strength_i_max strength_iv strength_iii_min strength_iii_max strength_v_min strength_v_max "
    "extreme extreme_inertia extreme_live_on_wall"
)

# fmt: off
CODE = Code(
    "AASHTO LRFD",
    AASHTO,
    combinations(_IDS, {
        #                                     Service  Strength I   IV    III         V           Extreme event
        "concrete dead_weight":               (1,     0.90, 1.25,  1.50,  0.90, 1.25, 0.90, 1.25, 1,   1,   1),
        "dead":                               (1,     1.25, 1.25,  1.50,  1.25, 1.25, 1.25, 1.25, 1,   1,   1),
        "soil":                               (1,     1.00, 1.35,  1.35,  1.00, 1.35, 1.00, 1.35, 1,   1,   1),
        "earth dead_surcharge":               (1,     1.50, 1.50,  1.50,  1.50, 1.50, 1.50, 1.50, 1,   1,   1),
        "dead_surcharge_weight":              (1,     0.75, 1.50,  1.50,  0.75, 1.50, 0.75, 1.50, 1,   1,   1),
        "water uplift water_weight":          (1,     1.00, 1.00,  1.00,  1.00, 1.00, 1.00, 1.00, 1,   1,   1),
        "live_surcharge live":                (1,     1.75, 1.75,  0,     0,    0,    1.35, 1.35, 0.5, 0.5, 0.5),
        "live_surcharge_weight live_weight":  (0,     0,    1.75,  0,     0,    0,    0,    1.35, 0,   0,   0.5),
        "wind":                               (1,     0,    0,     0,     1.40, 1.40, 1.00, 1.00, 0,   0,   0),
        "wind_weight":                        (0,     0,    0,     0,     0,    1.40, 0,    1.00, 0,   0,   0),
        "earthquake":                         (0,     0,    0,     0,     0,    0,    0,    0,    1,   0,   1),
        "inertia":                            (0,     0,    0,     0,     0,    0,    0,    0,    0.5, 1,   0.5),
        "passive_resistance":                 (1,     0.50, 0.50,  0.50,  0.50, 0.50, 0.50, 0.50, 1,   1,   1),
        "bearing_resistance":                 (1,     0.55, 0.55,  0.55,  0.55, 0.55, 0.55, 0.55, 0.8, 0.8, 0.8),
        "sliding bearing":                    (None,  *[1] * 10),
        "eccentricity":                       (None,  *[1 / 3] * 10),
    }),
    needs={
        **dict.fromkeys(("strength_iii_min", "strength_iii_max"), (WIND,)),
        **dict.fromkeys(("strength_v_min", "strength_v_max"), (WIND, ("live_surcharge", "live", "live_weight"))),
        **dict.fromkeys(("extreme", HALF_THRUST), (EARTHQUAKE,)),
        "extreme_live_on_wall": (EARTHQUAKE, ("live_surcharge_weight", "live_weight")),
    },
    note="Both parts of a thrust take one factor. A limit on eccentricity stands in place of overturning.",
    partial_factors=True,
)
# fmt: on
