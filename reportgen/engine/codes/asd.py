"""Allowable stress design: loads as they are, and a least factor of safety for each check."""

from reportgen.engine.codes.table import EARTHQUAKE, PERMANENT, STEADYING_VARIABLES, Code, combinations

# fmt: off
CODE = Code(
    "Allowable stress design",
    None,
    combinations(                             "service  live_on_wall  seismic  seismic_live_on_wall", {
        PERMANENT:                            (1,       1,            1,       1),
        "live_surcharge live":                (1,       1,            1,       1),
        "live_surcharge_weight live_weight":  (0,       1,            0,       1),
        "wind":                               (1,       1,            0,       0),
        "wind_weight":                        (0,       1,            0,       0),
        "earthquake inertia":                 (0,       0,            1,       1),
        "overturning":                        (2,       2,            2,       2),
        "sliding":                            (1.5,     1.5,          1.5,     1.5),
        "eccentricity":                       (1 / 6,   1 / 6,        1 / 6,   1 / 6),
        "bearing":                            (3,       3,            3,       3),
    }),
    needs={
        "live_on_wall": (STEADYING_VARIABLES,),
        "seismic": (EARTHQUAKE,),
        "seismic_live_on_wall": (EARTHQUAKE, STEADYING_VARIABLES[:2]),
    },
    note="Loads are unfactored. The resultant must lie in the middle third.",
)
# fmt: on
