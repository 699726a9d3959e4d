"""Designs as plain data, checked in this process."""

import copy
from functools import cache
from pathlib import Path

import yaml

from shellproof.checking.run import run_checks
from shellproof.checking.setup import Setup, open_library
from shellproof.model.reading import load_design

EXAMPLES = Path(__file__).parents[2] / "examples"
RESULTANTS = ("Nx", "Ny", "Nxy", "Mx", "My", "Mxy", "Vx", "Vy")
SI_UNITS = ("kN/m",) * 3 + ("kNm/m",) * 3 + ("kN/m",) * 2
SIGNED = {"by": "Example Engineer", "statement": "It is so."}

library = cache(open_library)


def example(name):
    """An example's data, with its force file named in full."""
    path = EXAMPLES / name
    data = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
    if "forces" in data:
        data["forces"]["file"] = str(path.parent / data["forces"]["file"])
    return data


def checked(design, traces=False):
    return run_checks(Setup(load_design(design), library()), traces=traces)


def one_rule(design, rule, standard=0):
    """The worst result of one rule, without the cost of the others."""
    setup = Setup(load_design(design), library())
    pack = setup.packs[standard]
    (chosen,) = (each for each in pack.rules if each.entry.id == rule)
    checks = [outcome.check for outcome in setup.runner(pack, traces=False).run(chosen)]
    return min(checks, key=lambda check: check.severity)


def worst(result, rule, zone=None, standard="aci318.2-25"):
    found = [
        check
        for check in result.checks
        if (check.standard, check.rule) == (standard, rule) and zone in (None, check.zone)
    ]
    return min(found, key=lambda check: check.severity)


def worst_of_each(result):
    """The worst check of each rule and zone."""
    ranked = sorted(result.checks, key=lambda check: check.severity, reverse=True)
    return {(check.key, check.zone): check for check in ranked}


def write_forces(path, rows, units=SI_UNITS, columns=RESULTANTS):
    """`rows` are (point, zone, case, {resultant: value}). What a row leaves out is zero."""
    unit = dict(zip(RESULTANTS, units, strict=True))
    lines = [",".join(["point,zone,case", *(f"{name} [{unit[name]}]" for name in columns)])]
    for *names, forces in rows:
        lines.append(",".join(map(str, [*names, *(forces.get(name, 0) for name in columns)])))
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return str(path)


def bars(face, angle, **keys):
    return {"face": face, "angle": f"{angle} deg", "size": "12 mm", "spacing": "150 mm"} | keys


def panel(folder, *forces, **keys):
    """A 160 mm zone with two curtains, and a point under dead load for each set of forces."""
    rows = [(i + 1, "panel", "D", each) for i, each in enumerate(forces)]
    design = {
        "format": 1,
        "project": {"name": "Panel"},
        "standards": ["aci318.2-25", "iass-1979"],
        "units": "si",
        "construction": "cast-in-place",
        "concrete": {"fc": "30 MPa", "density": "2400 kg/m3", "aggregate": "10 mm"},
        "steel": {"fy": "400 MPa"},
        "zones": [
            {
                "name": "panel",
                "thickness": "160 mm",
                "exposure": {"top": "interior", "bottom": "interior"},
                "slope": "20 deg",
                "bars": [
                    bars("top", 0, cover="20 mm", lap="900 mm"),
                    bars("top", 90, lap="900 mm"),
                    bars("bottom", 0, cover="20 mm", lap="900 mm"),
                    bars("bottom", 90, lap="900 mm"),
                ],
                "splices": {"stagger": "1400 mm", "fraction": "1/3"},
                "edge_embedment": "700 mm",
            }
        ],
        "forces": {
            "file": write_forces(folder / "forces.csv", rows),
            "moment_sign": "bottom-tension",
            "cases": {"D": "dead"},
        },
        "stability": {
            "shape": "sphere",
            "radius": "30 m",
            "imperfection": "15 mm",
            "deflection": "5 mm",
            "fc_at_loading": "30 MPa",
        },
    }
    return design | keys


def changed(design, path, value=None):
    """A copy with the value at a path replaced, or removed if none is given."""
    design = copy.deepcopy(design)
    inner = design
    for step in path[:-1]:
        inner = inner[step]
    if value is None:
        del inner[path[-1]]
    else:
        inner[path[-1]] = value
    return design
