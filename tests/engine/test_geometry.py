"""Cutting outlines into simple shapes, against the shoelace formula and hand arithmetic."""

import math

from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from reportgen.engine.geometry import centroid, crossing, patches


@given(st.lists(st.integers(1, 9), min_size=3, max_size=12), st.lists(st.integers(-8, 8), max_size=3))
def test_patches_have_the_area_and_the_moments_of_their_outline(radii, cuts):
    turn = 2 * math.pi / len(radii)
    outline = [(radius * math.cos(n * turn), radius * math.sin(n * turn)) for n, radius in enumerate(radii)]
    area = about_y = about_x = 0
    for (x0, y0), (x1, y1) in zip(outline, outline[1:] + outline[:1], strict=True):
        fan = (x0 * y1 - x1 * y0) / 2
        area, about_y, about_x = area + fan, about_y + fan * (x0 + x1) / 3, about_x + fan * (y0 + y1) / 3
    found = patches(outline, cuts)
    moments = [sum(patch.area * patch.centre[axis] for patch in found) for axis in (0, 1)]
    assert [sum(patch.area for patch in found), *moments] == approx([area, about_y, about_x], abs=1e-5)
    for heights in ([y for _, y in patch.corners] for patch in found):
        assert not any(min(heights) + 1e-6 < cut < max(heights) - 1e-6 for cut in cuts)


def test_a_tapered_stem_is_one_rectangle_and_two_triangles():
    found = sorted((patch.form, patch.width, patch.height) for patch in patches([(0, 0), (6, 0), (3, 9), (1, 9)]))
    assert found == [("rectangle", 2, 9), ("triangle", 1, 9), ("triangle", 3, 9)]


def test_a_clockwise_loop_is_left_out():
    bow_tie = [(0, 0), (4, 0), (0, 4), (4, 4)]
    assert sum(patch.area for patch in patches(bow_tie)) == approx(4)
    assert all(patch.centre[1] < 2 for patch in patches(bow_tie))


def test_the_centroid_of_a_triangle():
    assert centroid([(0, 0), (6, 0), (0, 3)]) == approx((2, 1))


def test_edges_that_only_touch_cross_only_with_slack():
    level, upright = ((0, 0), (4, 0)), ((1, 0), (1, 3))
    assert crossing(level, ((1, -1), (3, 1))) == approx((2, 0))
    assert crossing(level, upright) is None
    assert crossing(level, upright, slack=1e-9) == approx((1, 0))
