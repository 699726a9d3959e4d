"""Slips that would lighten a load, or turn a rule off, get a warning."""

import pytest

from shellproof.model.reading import load_design
from support.classical import DOME, EXAMPLE_DOME, HYPAR, TANK, design, solved

RING = {
    "name": "ring",
    "kind": "ring",
    "width": "12 in",
    "depth": "12 in",
    "cover": "2 in",
    "bars": [{"face": "top", "count": 2, "size": "No. 6"}],
    "zone": "shell",
}


def warned(data):
    return [each.message for each in load_design(data).warnings]


def unanchored(data, position=0):
    data["zones"][position]["edge_embedment"] = "none"
    return warned(data)


@pytest.mark.parametrize(
    ("key", "value", "is_odd"),
    [
        ("density", "10 kg/m3", True),
        ("density", "1 kN/m3", True),
        ("density", "30 pcf", False),
        ("depth", "5.5 mm", True),
        ("depth", "5.5 m", False),
        ("on_surface", "1.5 Pa", True),
        ("on_surface", "20 ksi", True),
        ("on_surface", "0 psf", False),
        ("pressure", "-20 psf", False),
        ("on_top_edge", "5 N/m", True),
    ],
)
def test_a_slip_in_the_unit_of_a_load(key, value, is_odd):
    loads = {"F": {"type": "fluid", "density": "62.5 pcf", key: value}}
    found = warned(design(TANK | {"loads": loads}))
    assert [each.partition(":")[0] for each in found] == [f"analysis.loads.F.{key}"] * is_odd


def test_a_slip_in_the_unit_of_the_shape():
    (message,) = warned(design(TANK | {"height": "6 mm"}))
    assert message.startswith("analysis.height")


def test_no_embedment_at_a_fixed_base():
    (message,) = unanchored(design(TANK))
    assert "joins the fixed base" in message
    assert not unanchored(design(TANK | {"base": "sliding"}))


def test_no_embedment_matters_only_in_the_zone_at_the_base():
    zones = {"edge": "6 in", "field": "4 in"}
    assert not unanchored(design(EXAMPLE_DOME, zones), 1)
    assert "joins the base ring" in unanchored(design(EXAMPLE_DOME, zones), 0)[0]


def test_no_embedment_in_a_member_that_the_zone_joins():
    (message,) = unanchored(design(DOME | {"base": "sliding"}, members=[RING]))
    assert "joins the ring" in message


def test_an_umbrella_without_its_column():
    column = RING | {"kind": "column", "name": "column", "position": "interior"}
    said = [
        any("punching" in each.message for each in solved(HYPAR, members=members)[1].warnings)
        for members in ([], [column])
    ]
    assert said == [True, False]


SPHERE = {"shape": "sphere", "radius": "100 ft", "imperfection": "1 in", "deflection": "0.1 in"}
READ = {"imperfection": "0.45", "psi": "0.25", "reduced_load": "0.3"}


def test_a_reduced_load_above_that_for_imperfection_alone():
    assert not warned(design(DOME, stability=SPHERE | {"figures": READ}))
    (message,) = warned(
        design(DOME, stability=SPHERE | {"figures": READ | {"reduced_load": "0.9"}})
    )
    assert message.startswith("stability.figures.reduced_load")


def test_readings_that_serve_two_thicknesses():
    data = design(
        EXAMPLE_DOME, {"edge": "6 in", "field": "4 in"}, stability=SPHERE | {"figures": READ}
    )
    (message,) = warned(data)
    assert "depend on the thickness" in message
    data["zones"][0]["stability"] = {"figures": READ}
    assert not warned(data)


@pytest.mark.parametrize(
    ("own", "kept"),
    [
        ({"imperfection": "25.4 mm"}, 0.3),
        ({"imperfection": "2 in"}, None),
        ({"deflection": "0.2 in"}, None),
        ({"imperfection": "2 in", "figures": READ | {"reduced_load": "0.2"}}, 0.2),
    ],
)
def test_readings_do_not_pass_to_a_zone_that_is_less_true(own, kept):
    data = design(DOME, stability=SPHERE | {"figures": READ})
    data["zones"][0]["stability"] = own
    loaded = load_design(data).design
    figures = loaded.stability_of(loaded.zones[0]).figures
    assert (figures.reduced_load, figures.psi) == (kept, 0.25)
