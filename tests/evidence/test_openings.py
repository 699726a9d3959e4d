"""Openings, from the design file to the check."""

import math
import re

import pytest

from shellproof.checking.setup import Setup
from shellproof.checking.utilisations import RowCollector
from shellproof.errors import ShellproofError
from shellproof.model.reading import load_design
from support.classical import DOME, FT, HYPAR, IN, PSF, TANK, design, solved
from support.designs import example, library

BARS = {"size": "No. 5", "count": 4, "extension": "36 in"}
STRENGTH = 0.9 * 4 * 0.31 * 60_000
SLIDING = TANK | {"base": "sliding"}
SECTION = [{"y": f"{y} ft", "z": f"{z} ft"} for y, z in ((0, 0), (8, 6), (16, 0))]
FOLDS = {"shape": "folded-plate", "span": "20 ft", "section": SECTION, "loads": DOME["loads"]}


def opening(width="30 in", name="hatch", zone="shell", **at):
    place = {key: f"{v} {'deg' if key == 'angle' else 'ft'}" for key, v in at.items()}
    return {"name": name, "zone": zone, "width": width, "at": place or None} | BARS


def results(data):
    """The worst check of each rule on openings, by the rule's last word and the opening."""
    setup = Setup(load_design(data), library())
    pack = setup.packs[-1]
    runner, found = setup.runner(pack, traces=False), {}
    rules = (rule for rule in pack.rules if rule.entry.id.startswith("opening-"))
    collector, checks = RowCollector(pack.id, setup.loads(pack)), []
    for outcome in (outcome for rule in rules for outcome in runner.run(rule, collector.note)):
        checks.append(outcome.check)
    for check in sorted(checks, key=lambda each: each.severity, reverse=True):
        found[check.rule.removeprefix("opening-"), check.subject] = check
    return found


def setting(analysis, entry, thickness="4 in"):
    return solved(analysis, thickness, openings=[entry])[1].settings["hatch"]


def test_a_dome_with_a_wide_door_is_incomplete_whatever_is_attested():
    door = opening("100 ft") | {"calculated": True}
    signed = {"evidence/opening-size": {"by": "Example Engineer", "statement": "It is so."}}
    hatch = opening(name="vent", r=20)
    found = results(design(DOME, openings=[door, hatch], attestations=signed))
    assert (found["size", "hatch"].status, found["size", "vent"].status) == ("incomplete", "pass")
    assert "finite-element model" in found["size", "hatch"].message


def test_a_manway_interrupts_the_hoop_force_near_it_or_else_the_worst():
    """On a sliding base the hoop force is γ·r·depth."""
    entries = [opening(z=12), opening(name="anywhere")]
    found = results(design(SLIDING, "12 in", openings=entries))
    per_foot = 1.4 * 62.5 * 27 * 2.5 / STRENGTH
    assert found["trimming", "anywhere"].utilisation == pytest.approx(20 * per_foot, rel=0.01)
    assert 10.5 * per_foot <= found["trimming", "hatch"].utilisation <= 14 * per_foot
    assert found["trimming", "anywhere"].status == "fail"
    assert found["place", "anywhere"].status == "needs_attestation"


def test_wind_may_put_its_worst_meridian_on_the_opening():
    wind = {"type": "live", "pressure": "500 psf", "side": "inside", "around": [1, 1]}
    entries = [opening(z=10, angle=0), opening(name="lee", z=10, angle=180)]
    found = results(design(SLIDING | {"loads": {"L": wind}}, "12 in", openings=entries))
    assert found["trimming", "lee"].utilisation == found["trimming", "hatch"].utilisation
    assert found["trimming", "lee"].utilisation >= 1.6 * 1000 * 27 * 2.5 / STRENGTH


def test_an_opening_in_a_tapered_wall_takes_the_forces_of_every_band():
    found = results(design(SLIDING, ["10 in", "14 in"], openings=[opening()]))
    expected = 1.4 * 62.5 * 27 * 20 * 2.5 / STRENGTH
    assert found["trimming", "hatch"].utilisation == pytest.approx(expected, rel=0.03)


def test_openings_are_crowded_only_if_their_places_show_it():
    entries = [opening(z=10, angle=0), opening(name="b", z=10, angle=10), opening(name="c", z=6)]
    entries += [opening(name="d", z=17), opening(name="low", z=0.9, width="12 in")]
    found = results(design(TANK, "12 in", openings=entries))
    statuses = [found["place", name].status for name in ("hatch", "b", "c", "d")]
    assert statuses == ["incomplete", "incomplete", "needs_attestation", "pass"]
    assert found["size", "low"].status == "incomplete"


def test_an_opening_that_is_wider_than_the_gap_between_tendons_needs_a_model():
    found = results(example("tank/design.yaml") | {"openings": [opening(zone="wall", z=8)]})
    assert "tendons" in found["size", "hatch"].message


@pytest.mark.parametrize(
    ("analysis", "at", "radius", "panel", "to_edge"),
    [
        (DOME, {"r": 0}, 100, 200 * math.asin(0.6), 100 * math.asin(0.6)),
        (TANK, {"x": 0, "y": 27, "z": 15}, 27, 20, 5),
        (FOLDS, {"x": 10, "y": 5.6}, math.inf, 10, 3),
        (HYPAR, {"x": -8, "y": 11}, 60, 15, 4),
    ],
)
def test_the_shell_round_an_opening_is_measured(analysis, at, radius, panel, to_edge):
    found = setting(analysis, opening(**at))
    expected = [FT * each for each in (radius, panel, to_edge)]
    assert [found.radius, found.panel, found.to_edge] == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize(
    ("analysis", "at", "said"),
    [
        (DOME, {"r": 70}, "openings[0].at: this place is off the shell"),
        (DOME, {"r": 30, "z": 5}, "off the shell"),
        (DOME | {"oculus": "12 ft"}, {"r": 0}, "off the shell"),
        (TANK, {"r": 27}, "many places"),
        (TANK, {"x": 27}, "only one of `x` and `y`"),
        (TANK, {"angle": 30}, "gives no place"),
        (FOLDS, {"z": 3}, "needs `x` and `y`"),
        (FOLDS, {"x": 21, "y": 4}, "from x = 0 to 20 ft"),
        (HYPAR, {"x": 5, "y": 16}, "off the shell"),
        (HYPAR, {"x": 20, "y": 5, "z": 0}, "the shell is at z = 5 ft"),
    ],
)
def test_a_place_that_is_not_on_the_shell_is_refused(analysis, at, said):
    with pytest.raises(ShellproofError, match=re.escape(said)):
        setting(analysis, opening(**at))


def test_a_place_in_another_zone_is_refused():
    analysis = TANK | {"extents": [{"zone": "shell"}, {"zone": "foot", "length": "6 ft"}]}
    with pytest.raises(ShellproofError, match="is in zone `foot`"):
        setting(analysis, opening(z=5), {"shell": "8 in", "foot": "12 in"})


def test_imported_points_show_whether_the_model_holds_an_opening():
    """The example is a sphere of radius 100 ft with its crown at 20 ft, and a 12 ft oculus."""
    entries = [
        opening(zone="field", x=30, y=0, z=15.4),
        opening("20 ft", "door", "field", x=-30, y=0, z=15.4),
        opening("12 ft", "oculus", "field", x=0, y=0, z=20),
        opening("2 ft", "inside", "field", x=0, y=30, z=10),
        opening("2 ft", "far down", "field", x=0, y=58, z=1.5),
    ]
    data = example("dome/design.yaml") | {"openings": entries}
    data["stability"] = None
    found = results(data)
    statuses = [found["size", name].status for name in ("hatch", "door", "oculus")]
    assert statuses == ["pass", "incomplete", "needs_attestation"]
    assert found["trimming", "hatch"].status == "pass"
    for name in ("inside", "far down"):
        assert "not among the points" in found["place", name].message


def test_at_the_limit_on_size_curvature_adds_about_a_third_at_the_rim():
    """A shallow sphere with a covered hole: N/N0 = 2 + πb²√(3(1 − ν²))/(8Rh), to first order."""
    radius, h = 100 * FT, 4 * IN
    width = math.sqrt(radius * h)
    load = {"type": "live", "pressure": "100 psf", "side": "inside"}
    load["on_top_edge"] = f"{-100 * PSF * width / 4} N/m"
    _, field = solved(DOME | {"oculus": f"{width} m", "loads": {"P": load}})
    rim = field.zones["shell"].resultants["Ny"][0, 0] / (100 * PSF * radius / 2)
    assert rim == pytest.approx(2 + math.pi * math.sqrt(3 * 0.96) / 8, rel=0.02)
