"""A user's program, which uses every public name and every documented field of this release.

Run it from its own folder. It leaves what it has read in `seen`.
"""

import json
from pathlib import Path

import numpy as np
import yaml

import shellproof
from shellproof import mechanics as m

seen = {}


def read(label, found, names):
    """Keep the shape and the values of each named array."""
    for name in names.split():
        seen[f"{label}.{name}"] = np.asarray(getattr(found, name), dtype=float).tolist()


def named(holder, data, names):
    """Each is an attribute in Python, and a key of the same name in the JSON."""
    for name in names.split():
        getattr(holder, name)
        assert name in data, name


# docs/reference/python.md
result = shellproof.check("designs/office.yaml", rules="packs/office")
data = json.loads(result.to_json())
assert isinstance(result, shellproof.Result) and result.format == 1
assert result.exit_status == {"compliant": 0, "noncompliant": 1, "incomplete": 3}[result.verdict]
named(result, data, "format verdict checks standards comparisons warnings fingerprint files")
named(result, data, "program project units design basis rests_on")
for standard, entry in zip(result.standards, data["standards"], strict=True):
    named(standard, entry, "id title version sha256 verdict interpretations notices borrowed")
    named(standard, entry, "coverage")
named(result.comparisons[0], data["comparisons"][0], "stricter topic zone")
named(result.files[0], data["files"][0], "role name sha256")
for check, entry in zip(result.checks, data["checks"], strict=True):
    assert check.key == f"{check.standard}/{check.rule}"
    named(check, entry, "standard rule clause title zone part subject status utilisation point")
    named(check, entry, "case variant left operator right checked failed undecided message")
    named(check, entry, "missing signed trace")
    for side in ("left", "right"):
        if entry[side]:
            named(getattr(check, side), entry[side], "value unit text")
    if check.signed:
        named(check.signed, entry["signed"], "by statement")
    for step, line in zip(check.trace, entry["trace"], strict=True):
        named(step, line, "name means value formula substituted")
        for formula in ("formula", "substituted"):
            if line[formula]:
                named(getattr(step, formula), line[formula], "text")
statuses = ("fail", "incomplete", "needs_attestation", "waived", "advisory", "attested", "pass")
assert len(result.with_status(*statuses, "not_applicable")) == len(result.checks)
assert result.with_status("pass", "waived")[0].status == "waived"
try:
    result.with_status("splendid")
except ValueError:
    seen["unknown status"] = 1

design = yaml.safe_load(Path("designs/wall.yaml").read_text(encoding="utf-8"))
design["forces"]["file"] = "designs/wall.csv"
mapped = shellproof.check(design=design, rules=[Path("packs/idle"), "packs/office"])
assert {"aci318.2-25", "idle", "office"} <= {standard.id for standard in mapped.standards}
try:
    shellproof.check(Path("designs/absent.yaml"))
except shellproof.ShellproofError as error:
    (problem,) = error.problems
    assert problem.file.endswith("absent.yaml") and problem.line is None
    seen["bad input"] = int(bool(problem.message and problem.remedy))

# docs/reference/mechanics.md, in N, mm and MPa. Arguments are given by name, since users may.
for name in ("OK", "TOO_THIN", "NOT_CONVERGED", "NO_EQUILIBRIUM", "INVALID"):
    seen[f"Status.{name}"] = int(m.Status[name])
for name in ("CONCRETE", "STEEL", "NO_LOAD", "UNKNOWN"):
    seen[f"Mode.{name}"] = int(m.Mode[name])

forces = np.array([[-300, 50, 80, 25e3, 6e3, 4e3], [400, 250, 120, 9e3, -5e3, 2e3]])
layout = m.Layout(thickness=200, x_top=70, y_top=58, x_bottom=-70, y_bottom=-58)
STEEL = "status area bar_force layer_thickness layer_strength strut_angle strut_stress cross_stress"

membrane = m.membrane_design(forces=forces[:, :3])
read("membrane", membrane, "steel_x steel_y strut_force strut_angle case")
strengths = {"fcd1": 15.0, "fcd2": 10.6, "fyd": 420}
ceb = m.ceb_design(layout=layout, forces=forces, **strengths)
read("ceb", ceb, STEEL)
mat = m.Layout.single_mat(thickness=200, x=6, y=-6)
read("mat", m.ceb_design(mat, forces, **strengths), "status area")
symmetric = m.Layout.symmetric(thickness=200, x=70, y=58)
colombo = m.colombo_design(
    layout=symmetric, forces=forces, **strengths, modulus=2e5, peak_strain=0.002, biaxial=True
)
read("colombo", colombo, STEEL)
sandwich = m.brondum_nielsen_design(layout=layout, forces=forces, fc=15, fy=420, adopted_depth=None)
read("sandwich", sandwich, "first_depth depth layer_forces layer_steel strut_force redesigned")
read("sandwich.design", sandwich.design, STEEL)
limit = m.yield_limit(
    layout=layout, design=sandwich.design, fy=420, modulus=2e5, eps_cu=0.0035, block_factor=0.8
)
read("limit", limit, "status depth depth_limit stress area")
strains = {"eps_0": 0.0009, "eps_cu": 0.003, "eps_su": 0.05}
concrete = {"strength_top": 23.8, "strength_bottom": 23.8}
basis = m.AciBasis(
    fy=420,
    modulus=2e5,
    **strains,
    phi_tension=0.9,
    phi_compression=0.65,
    transition_strain=0.003,
    minimum_ratios=(0.0018,),
    most_added_ratio=0.04,
)
aci = m.aci_design(layout=layout, forces=forces, basis=basis, **concrete, strut_limit=np.inf)
read("aci", aci, STEEL)

bars = {"area": 0.6, "level": [70, 58, -58, -70], "angle": np.radians([0, 90, 90, 0])}
section = m.Section.of(thickness=200, **bars, fy=420, modulus=2e5, prestrain=0)
layered = m.layered_strength(section=section, forces=forces, **concrete, **strains)
read("layered", layered, "status load_factor strain eps_t mode")
laws = m.Laws(
    fc=28,
    concrete_modulus=25e3,
    eps_cu=0.0038,
    crushing_ratio=0.85,
    hardening_modulus=2000,
    eps_su=0.05,
    softening=(0.8, 170),
)
peak = m.peak_strength(section=section, forces=forces, laws=laws)
read("peak", peak, "status load_factor strain mode yield_factor yield_strain")
path = m.load_path(section=section, forces=forces[0], laws=laws)
read("path.peak", path.peak, "status load_factor")
# How many points a path or a profile has is the solver's own affair.
assert len(path.load_factor) == len(path.strain) == len(path.bar_strain) == len(path.bar_force)
profile = path.profile
columns = (profile.level, profile.e1, profile.e2, profile.s1, profile.s2, profile.angle)
assert len({len(column) for column in columns}) == 1
service = m.service_state(section=section, forces=forces, concrete_modulus=25e3)
read("service", service, "status strain steel_stress concrete_stress")
for solved in (ceb, layered, peak, service):
    assert solved.residual.shape == (2,)
e1, e2, angle = m.principal_strains(strain=service.strain, level=-100)
seen["principal"] = [e1.tolist(), e2.tolist(), angle.tolist()]
seen["average width"] = m.average_crack_width(strain=e1, spacing=150).tolist()
seen["widest width"] = m.widest_crack_width(strain=e1, spacing=150, bar_depth=30).tolist()

panel = m.MeshPanel(
    thickness=100,
    concrete_modulus=25e3,
    steel_modulus=2e5,
    area_x=1.0,
    area_y=0.6,
    fy_x=420,
    fy_y=420,
)
load = (100, 40, 60)
stages = m.yield_stages(panel=panel, forces=load)
assert stages.first == "y"
states = {
    "elastic": m.elastic_state(panel=panel, forces=load),
    "loaded": m.panel_state(panel=panel, forces=load, load_factor=2),
    "one way": stages.one_way,
    "two way": stages.two_way,
}
for label, state in states.items():
    read(label, state, "load_factor tangent e1 e2 steel_x steel_y strut")
try:
    m.membrane_design(forces)
except ValueError:
    seen["wrong shape"] = 1

for found, kind in (
    (membrane, m.MembraneDesign),
    (ceb, m.SteelDesign),
    (sandwich, m.BrondumNielsen),
    (limit, m.YieldLimit),
    (layered, m.LayeredStrength),
    (peak, m.PeakStrength),
    (path, m.LoadPath),
    (service, m.ServiceState),
    (stages, m.YieldStages),
    (stages.one_way, m.PanelState),
):
    assert isinstance(found, kind)
