"""The ground under the base, in layers from its underside down."""

import math
from collections.abc import Sequence

from reportgen.engine.ground.profile import Layer
from reportgen.engine.ground.soils import Soils
from reportgen.project.further import CompressibleLayer, Stratum


def layers_below(written: Sequence[Stratum | CompressibleLayer], soils: Soils) -> tuple[Layer, ...]:
    layers, level = [], 0.0
    for number, layer in enumerate(written, 1):
        layers.append(Layer(number, soils[layer.soil], level, level - (layer.thickness or math.inf)))
        level = layers[-1].bottom
    return tuple(layers)
