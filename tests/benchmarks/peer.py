"""The benchmark's walls as calc packages of geotech-staff-engineer, in its default and fastest format, HTML.

Run by run.py with the Python of a throw-away environment: FOLDER HEIGHT...
"""

import sys

from calc_package import generate_calc_package
from retaining_walls.cantilever import analyze_cantilever_wall
from retaining_walls.geometry import CantileverWallGeometry

for number, height in enumerate(map(float, sys.argv[2:])):
    wall = CantileverWallGeometry(
        wall_height=height + 0.5,
        base_width=1 + 0.55 * height,
        toe_length=0.6,
        stem_thickness_top=0.4,
        stem_thickness_base=0.4,
        base_thickness=0.5,
    )
    soil = {"gamma_backfill": 19, "phi_backfill": 32, "q_allowable": 300}
    result = analyze_cantilever_wall(wall, **soil)
    analysis = {"wall_type": "cantilever", "geom": wall, **soil}
    generate_calc_package("retaining_walls", result, analysis, output_path=f"{sys.argv[1]}/peer-{number}.html")
