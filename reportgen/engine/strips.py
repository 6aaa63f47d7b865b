"""Cutting a figure into vertical strips."""

from collections.abc import Iterable

from reportgen.engine.geometry import Patch, Polygon, patches, signed_area


def in_strips(outline: Polygon, cuts: Iterable[float]) -> list[Patch]:
    """As `patches`, with x and y changing places: no piece straddles a vertical in `cuts`."""
    turned = [(y, x) for x, y in outline]
    pieces = patches(turned if signed_area(turned) > 0 else turned[::-1], cuts)
    return [Patch(p.form, p.height, p.width, tuple((x, y) for y, x in reversed(p.corners))) for p in pieces]
