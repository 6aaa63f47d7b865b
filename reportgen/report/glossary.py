"""The list of symbols. Every symbol is also defined where a case first uses it; these are the ones that recur."""

import re

MEANINGS = {
    "B": "width of the base", "B′": "effective width of the base", "B_c": "width of the base in contact",
    "C": "cohesion force on a slip plane", "C_w": "adhesion force on the wall", "D": "embedment that is counted on",
    "F": "a load in a table of forces", "F_b": "bearing: resistance over demand", "F_g": "global factor of safety",
    "F_o": "overturning: resistance over demand", "F_s": "sliding: resistance over demand",
    "H": "height of the pressure plane", "H_0": "height of the fill at the wall", "K_0": "at-rest coefficient",
    "K_a": "active coefficient", "K_aE": "active coefficient in an earthquake", "K_ap": "apparent active coefficient",
    "K_h": "horizontal part of a coefficient", "K_p": "passive coefficient", "K_pE": "passive coefficient in an earthquake",
    "M_h": "moment of the horizontal thrust", "M_u": "factored moment", "N": "force normal to a tilted base",
    "N_c": "bearing factor, cohesion", "N_q": "bearing factor, overburden", "N_γ": "bearing factor, soil weight",
    "P": "a thrust", "P_h": "horizontal thrust", "R": "resistance to sliding", "T": "force along a tilted base",
    "V_u": "factored shear", "W": "a weight", "A_s": "area of tension steel", "c": "cohesion", "c_a": "base adhesion",
    "d": "effective depth of a section", "e": "eccentricity, positive toward the toe", "e_lim": "limit of eccentricity",
    "h": "thickness of a stratum", "h_w": "head of water at the foot", "i": "thrust's angle below the horizontal",
    "p": "horizontal pressure of one part", "p_c": "pressure from cohesion", "q_max": "greatest base pressure",
    "q_min": "least base pressure", "q_ult": "ultimate bearing pressure", "q_all": "allowable bearing pressure",
    "q_o": "effective overburden in front", "s": "settlement", "x_R": "resultant's distance from the toe",
    "y_h": "height of the thrust", "z_0": "depth of the tension crack", "ΔP": "thrust added by an earthquake",
    "ΣH": "sum of horizontal forces", "ΣM_o": "sum of overturning moments", "ΣM_r": "sum of resisting moments",
    "ΣV": "sum of vertical forces", "α": "slip plane's angle from the horizontal", "β": "slope of the ground",
    "γ": "unit weight", "γ_sat": "saturated unit weight", "γ_w": "unit weight of water", "γ′": "unit weight under water",
    "δ": "wall friction angle", "θ": "plane's angle from the vertical", "μ": "base friction coefficient",
    "σ′_s": "effective vertical stress from soil", "φ": "friction angle", "ψ": "seismic angle",
    "ϑ": "angle that a log spiral turns through", "V": "vertical sum of one kind of load",
    "M_r": "resisting moment of one kind of load", "M_o": "overturning moment of one kind of load",
}  # fmt: skip
IN_EVERY_CASE = {
    "σ′_h": "horizontal earth pressure",
    "σ_v": "total vertical stress",
    "σ′_v": "effective vertical stress",
}
IN_EVERY_CASE |= {"u": "water pressure", "z": "depth below the top of the plane"}


def entry_for(name: str) -> str | None:
    """The listed symbol that this one is, with or without subscripts for a soil, a part or a combination."""
    first = name.partition(",")[0]
    plain = re.sub(r"_(\d+|[CJ]\d+x?|[A-Z]{2,3}|f|p|d)$", "", first)
    return next((symbol for symbol in (first, plain) if symbol in MEANINGS and (symbol != "H" or first == "H")), None)
