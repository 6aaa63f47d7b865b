"""The reinforced concrete of a cantilever wall, to ACI 318-19."""
