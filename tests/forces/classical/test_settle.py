"""What the geometry and the solution fill in, and what happens when it was typed too."""

import math

import pytest

from shellproof.errors import ShellproofError
from support.classical import DOME, FT, HYPAR, IN, PCF, SCORDELIS_LO, TANK, WEIGHT, solved

BLOCK = {"imperfection": "1 in", "fc_at_loading": "3000 psi"}
TWO = {"field": "4 in", "edge": "6 in"}
RING = {
    "name": "Base ring",
    "kind": "ring",
    "width": "24 in",
    "depth": "18 in",
    "cover": "2 in",
    "bars": [{"face": "top", "count": 2, "size": "No. 6"}],
}


def said(field):
    return " ".join(map(str, field.warnings))


def revolution(*points):
    meridian = [{"r": f"{r} ft", "z": f"{z} ft", **more} for r, z, more in points]
    return {"shape": "revolution", "meridian": meridian, "base": "fixed", "loads": WEIGHT}


@pytest.mark.parametrize(
    "keys",
    [
        {"radius": "100 ft", "span": "120 ft"},
        {"radius": "100 ft", "rise": "20 ft"},
        {"radius": "100 ft", "half_angle": "36.8699 deg"},
        {"span": "120 ft", "half_angle": "36.8699 deg"},
        {"rise": "20 ft", "half_angle": "36.8699 deg"},
        {"span": "120 ft", "rise": "20 ft"},
    ],
)
def test_any_two_dimensions_give_the_same_dome(keys):
    design, field = solved(DOME | {"span": None, "rise": None} | keys, stability=BLOCK)
    assert (design.stability.shape, design.stability.radius) == ("sphere", pytest.approx(100 * FT))
    assert field.zones["shell"].coordinates[[0, -1]].ravel() / FT == pytest.approx(
        [0, 0, 20, 60, 0, 0], abs=1e-4
    )


def test_each_zone_has_its_own_slope_and_both_have_the_point_between_them():
    extents = [{"zone": "field"}, {"zone": "edge", "length": "12 ft"}]
    design, field = solved(DOME | {"extents": extents}, TWO)
    edge = math.asin(0.6)
    assert [zone.slope for zone in design.zones] == pytest.approx([edge - 0.12, edge])
    upper, lower = field.zones["field"], field.zones["edge"]
    assert upper.stations[-1] == lower.stations[0] == pytest.approx((100 * edge - 12) * FT)
    assert [*upper.points, *lower.points] == [str(n + 1) for n in range(int(lower.points[-1]))]
    assert design.stability is None
    assert not any(group.hoop for zone in design.zones for group in zone.bars)


def test_a_tank_gets_its_hoops_its_use_and_its_deflection():
    design, _ = solved(
        TANK | {"base": "sliding"},
        "12 in",
        "4000 ksi",
        stability=BLOCK,
        deflection={"limit": "1 in"},
    )
    spread = 62.5 * PCF * 20 * 27**2 * FT**2 / (4000e3 * 6894.757)  # γ·H·R²/(E·h)
    assert design.deflection.elastic == pytest.approx(spread)
    assert design.stability.deflection == pytest.approx(spread)
    assert [group.hoop for group in design.zones[0].bars] == [None, True]
    assert (design.use, design.zones[0].slope) == ("tank", pytest.approx(math.pi / 2))
    assert solved(TANK, "12 in", use="silo")[0].use == "silo"


@pytest.mark.parametrize(
    ("supports", "length"),
    [({"top": "hinged"}, 20), ({}, 40), ({"base": "sliding"}, 3.6 * 27 * math.sqrt(27))],
)
def test_a_free_edge_lengthens_a_cylinder_for_buckling(supports, length):
    block = solved(TANK | supports, "12 in", stability=BLOCK)[0].stability
    assert (block.shape, block.length) == ("cylinder", pytest.approx(length * FT))


def test_each_zone_of_a_silo_has_its_own_shape():
    silo = revolution(
        (0, 36, {"zone": "field"}), (8, 30, {"zone": "edge", "corner": True}), (8, 0, {})
    )
    design, _ = solved(silo, TWO, stability=BLOCK, use="silo")
    roof, wall = map(design.stability_of, design.zones)
    assert (roof.shape, wall.shape, roof.imperfection) == ("cone", "cylinder", pytest.approx(IN))
    assert [roof.radius, roof.length, wall.length] == pytest.approx([8 * FT, 10 * FT, 30 * FT])
    assert roof.half_angle == pytest.approx(math.atan(8 / 6))
    assert [zone.bars[1].hoop for zone in design.zones] == [None, True]


def test_a_zone_of_mixed_shape_is_given_none():
    silo = revolution((0, 36, {}), (8, 30, {"corner": True}), (8, 0, {}))
    design, field = solved(silo, stability=BLOCK)
    assert design.stability.shape is None
    assert "shape for buckling is not known" in said(field)


def test_a_paraboloid_buckles_by_its_flattest_curvatures():
    points = [(r, -(r**2) / 100, {}) for r in range(0, 31, 2)]
    block = solved(revolution(*points), stability=BLOCK)[0].stability
    secant = math.hypot(1, 30 / 50)
    assert block.radius_x == pytest.approx(50 * secant**3 * FT, rel=0.05)
    assert block.radius_y == pytest.approx(50 * secant * FT, rel=0.005)


def test_vaults_and_the_hypar_get_their_shapes():
    barrel = solved(SCORDELIS_LO, stability=BLOCK)[0].stability
    assert (barrel.shape, barrel.radius, barrel.length) == (
        "barrel",
        *map(pytest.approx, (7.62, 15.24)),
    )
    folds = [{"y": f"{y} m", "z": f"{z} m"} for y, z in ((0, 0), (0, 1), (4, 4), (8, 1), (8, 0))]
    plates = {"shape": "folded-plate", "span": "15 m", "section": folds, "loads": WEIGHT}
    panel = solved(plates, stability=BLOCK)[0].stability
    assert (panel.shape, panel.edges, panel.width) == ("panel", "one-free", 2.5)
    hypar = solved(HYPAR, stability=BLOCK)[0].stability
    assert (hypar.shape, hypar.b, hypar.deflection) == ("hypar", pytest.approx(15 * FT), None)


@pytest.mark.parametrize(
    "typed", [{"radius": "60 ft"}, {"shape": "cylinder"}, {"length": "10 ft"}], ids=str
)
def test_a_typed_shape_that_contradicts_the_geometry_is_refused(typed):
    with pytest.raises(ShellproofError, match=f"stability.{next(iter(typed))}.*follows from"):
        solved(DOME, stability=BLOCK | typed)


def test_a_rounded_radius_or_an_eigenvalue_is_kept():
    assert solved(DOME, stability={"radius": "30.5 m"})[0].stability.radius == 30.5
    block = solved(DOME, stability={"shape": "eigenvalue", "factor": 40})[0].stability
    assert (block.shape, block.radius) == ("eigenvalue", None)
    assert block.deflection > 0


def test_a_typed_deflection_counts_only_if_it_is_larger():
    ours = solved(DOME, stability=BLOCK)[0].stability.deflection
    design, field = solved(DOME, stability={"deflection": "0.001 in"})
    assert design.stability.deflection == ours
    assert "stability.deflection: the analysis gives" in said(field)
    design, field = solved(DOME, stability={"deflection": "1 in"})
    assert (design.stability.deflection, said(field)) == (pytest.approx(IN), "")
    with pytest.raises(ShellproofError, match="under the elastic deflection"):
        solved(DOME, deflection={"limit": "1 in", "long_term": "0.001 in"})


def test_the_deflection_is_that_of_the_worst_service_combination():
    own = {"service_combinations": {"once": {"D": 1}, "thrice": {"D": 3}}}
    once, thrice = (solved(DOME | more, stability=BLOCK)[0].stability for more in ({}, own))
    assert thrice.deflection == pytest.approx(3 * once.deflection)


def test_a_ring_takes_its_size_from_members():
    _, listed = solved(DOME | {"base": "ring"}, members=[RING])
    _, typed = solved(DOME | {"base": "ring", "base_ring": {"width": "24 in", "depth": "18 in"}})
    tension = typed.members["base ring"].resultants["N"]
    assert listed.members["Base ring"].resultants["N"] == pytest.approx(tension)
    assert "its strength is not checked" in said(typed)
    assert not listed.warnings
    with pytest.raises(ShellproofError, match="`members` gives 24 in"):
        solved(DOME | {"base": "ring", "base_ring": {"width": "30 in"}}, members=[RING])
    with pytest.raises(ShellproofError, match="would take no force"):
        solved(DOME, members=[RING])


def test_the_modulus_is_that_of_aci_318_unless_stated():
    # 33 × 150^1.5 × √4000 psi
    coded, stated = (solved(DOME, Ec=Ec, stability=BLOCK)[0].stability for Ec in (None, "3834 ksi"))
    assert coded.deflection == pytest.approx(stated.deflection, rel=1e-4)
