"""pressure.compare = true."""

from pytest import approx

from reportgen.worksheet import Table
from tests.engine.pressure import independent
from tests.engine.pressure.faces import SAND, solved
from tests.engine.pressure.independent import cos


def rows(result, column):
    """The cell of each method under a column of the comparison's tables."""
    tables = (block for block in result.blocks if isinstance(block, Table) and block.columns[0].title == "Method")
    return {row[0]: row[n] for t in tables for n, c in enumerate(t.columns) if c.title == column for row in t.rows}


def test_each_active_method_stands_beside_the_one_used():
    """By hand, with Coulomb's tabulated 0.2973 for φ 30 and δ 20."""
    found, rough = solved(SAND | {"equivalent_fluid": 5.5}, compare=True), 0.2973 * 324 * cos(20)
    expected = {"Rankine (used)": 108, "Coulomb": rough, "Culmann": rough, "Trial wedge": rough, "Arching": 108}
    expected |= {"Mohr curve": 648 * independent.mohr_curve(30, 0.5)[0], "Equivalent fluid": 99, "At rest": 162}
    assert rows(found, "$P_h$") == approx(expected, rel=1e-3)
    assert found.pressure.horizontal == approx(108)


def test_passive_methods_are_compared_with_each_other():
    found, plane = solved(state="passive", method="log_spiral", compare=True), 6.105 * 324 * cos(20)
    expected = {"Rankine": 972, "Coulomb": plane, "Culmann": plane, "Trial wedge": plane}
    expected["Log spiral (used)"] = sum(independent.spiral(30, 20)) * cos(20)
    assert rows(found, "$P_h$") == approx(expected, rel=1e-3)
    assert "unsafe" in rows(found, "Remark")["Coulomb"]


def test_a_method_that_does_not_apply_says_why():
    found = solved(method="culmann", surface=[[3, 1], [9, 1]], compare=True)
    assert list(rows(found, "$P_h$")) == ["Culmann (used)", "Trial wedge"]
    assert "needs straight ground" in rows(found, "Remark")["Rankine"]
