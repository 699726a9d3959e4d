"""The calls into the mechanics that rules may make. Every constant arrives from the rule."""

from typing import Any

import numpy as np

from shellproof.caches.memory import remembered
from shellproof.facts import hand_checks, workings
from shellproof.facts.workings import force_rows
from shellproof.mechanics.layered import solver
from shellproof.mechanics.members import biaxial, strip
from shellproof.mechanics.membrane import mesh
from shellproof.mechanics.section import Floats, Section
from shellproof.mechanics.status import Mode, Status
from shellproof.rules.engine.language.vocabulary import Fact, Function, Record, Type, type_named

SECTION = Type("record", record=Record("section", {}))
RECTANGLE = Type("record", record=Record("rectangle", {}))
_RECORDS = {"section": SECTION, "rectangle": RECTANGLE}
_MEMBRANE = dict.fromkeys(("nx", "ny", "nxy"), "force_per_width")
_FORCES = _MEMBRANE | dict.fromkeys(("mx", "my", "mxy"), "moment_per_width")
_MESH = {"strengths": "list of force_per_width", "angles": "list of angle"}


def _takes(**kinds: str) -> dict[str, Type]:
    return {name: _RECORDS.get(k) or type_named(k) for name, k in kinds.items()}


def _record(name: str, **fields: tuple[str, str, str]) -> Type:
    facts = {key: Fact(type_named(kind), means, sym) for key, (kind, sym, means) in fields.items()}
    return Type("record", record=Record(name, facts))


def _section(
    thickness: float, areas: Any, levels: Any, angles: Any, strengths: Any, modulus: float
) -> Section | None:
    if len({len(each) for each in (areas, levels, angles, strengths)}) > 1:
        return None
    if any(abs(level) >= thickness / 2 for level in levels) or thickness <= 0:
        return None
    return Section.of(
        thickness, area=areas, level=levels, angle=angles, fy=strengths, modulus=modulus
    )


def _with_tendons(
    section: Section,
    areas: Any,
    levels: Any,
    angles: Any,
    strengths: Any,
    modulus: float,
    stresses: Any,
) -> Section | None:
    tendons = _section(section.thickness, areas, levels, angles, strengths, modulus)
    if tendons is None or len(stresses) != len(areas):
        return None
    added = vars(tendons) | {"prestrain": np.array(stresses) / modulus}
    columns = (name for name in added if name != "thickness")
    joined = {name: np.append(getattr(section, name), added[name]) for name in columns}
    return Section(section.thickness, **joined)


def _strip(section: Section, direction: Floats, n: Floats, m: Floats, **law: Any) -> Any:
    found = strip.strip_strength(section, direction, n, m, **law)
    pulled = found.depth < workings.NO_DEPTH * section.thickness
    found.depth[pulled] = 0.0
    found.eps_t[pulled & (found.eps_t > 1)] = np.inf
    return vars(found)


def _rectangle(
    width: float, depth: float, areas: Any, across: Any, levels: Any, fy: float, modulus: float
) -> biaxial.Rectangle | None:
    if not 0 < len(areas) == len(across) == len(levels):
        return None
    if max(map(abs, across)) >= width / 2 or max(map(abs, levels)) >= depth / 2:
        return None
    area, y, z = map(np.array, (areas, across, levels))
    return biaxial.Rectangle(width, depth, area, y, z, fy, modulus)


def _biaxial(section: biaxial.Rectangle, n: Floats, m: Floats, m2: Floats, **law: Any) -> Any:
    found = vars(biaxial.biaxial_strength(section, n, m, m2, **law))
    pulled = found["depth"] < workings.no_depth(section)
    return found | {
        "depth": np.where(pulled, 0.0, found["depth"]),
        "eps_t": np.where(pulled, np.inf, found["eps_t"]),
    }


def _layered(section: Section, **arguments: Any) -> dict[str, Floats]:
    forces = force_rows(arguments)
    result = solver.layered_strength(section, forces, **arguments)
    solved = result.status == Status.OK
    return {
        "load_factor": np.where(solved, result.load_factor, np.nan),
        "steel_limit": np.where(solved, result.mode != Mode.CONCRETE, np.nan),
        "eps_t": result.eps_t,
        "residual": result.residual,
    }


def _service(section: Section, concrete_modulus: float, **arguments: Any) -> dict[str, Floats]:
    state = solver.service_state(section, force_rows(arguments), concrete_modulus=concrete_modulus)
    found = {"steel_stress": state.steel_stress, "concrete_stress": state.concrete_stress}
    angles = {}
    for face, side in (("top", 1), ("bottom", -1)):
        major, minor, angles[f"{face}_angle"] = solver.face_strains(section, state.strain, side)
        found |= {f"{face}_major": major, f"{face}_minor": minor}
    # Steel that cannot hold the load is a failure, not a want of input.
    open_ended = state.status == Status.NO_EQUILIBRIUM
    return (
        {name: np.where(open_ended, np.inf, column) for name, column in found.items()}
        | {name: np.where(open_ended, 0.0, column) for name, column in angles.items()}
        | {"residual": state.residual}
    )


def _on_mesh(solve: Any) -> Any:
    def call(strengths: Any, angles: Any, nx: Floats, ny: Floats, nxy: Floats) -> Any:
        return vars(solve(np.array(strengths), np.array(angles), np.column_stack([nx, ny, nxy])))

    return call


def _direction_count(angles: tuple[float, ...]) -> int:
    return sum(all(abs(np.sin(a - b)) > 1e-6 for b in angles[:i]) for i, a in enumerate(angles))


FUNCTIONS = {
    "section_of": Function(
        _takes(
            thickness="length",
            areas="list of area_per_width",
            levels="list of length",
            angles="list of angle",
            strengths="list of stress",
            modulus="stress",
        ),
        SECTION,
        "A unit width of shell with its steel",
        _section,
        no_answer="some bars lie outside the thickness",
    ),
    "with_tendons": Function(
        _takes(
            section="section",
            areas="list of area_per_width",
            levels="list of length",
            angles="list of angle",
            strengths="list of stress",
            modulus="stress",
            stresses="list of stress",
        ),
        SECTION,
        "The section with tendons added, each strained to its effective stress",
        _with_tendons,
        no_answer="some tendons lie outside the thickness",
    ),
    "strip_strength": Function(
        _takes(
            section="section",
            direction="angle",
            n="force_per_width",
            m="moment_per_width",
            block_stress="stress",
            beta_1="number",
            eps_cu="number",
            yield_strain="list of number",
        ),
        _record(
            "strip strength",
            load_factor=("number", "lambda_n", "factor on the load that reaches nominal strength"),
            n=("force_per_width", "N_n", "nominal axial strength, tension positive"),
            m=("moment_per_width", "M_n", "nominal moment strength"),
            depth=("length", "c", "depth of the neutral axis"),
            eps_t=("number", "eps_t", "strain of the most strained tension steel"),
            eps_ty=("number", "eps_ty", "yield strain of the most strained steel"),
            balanced=("force_per_width", "P_bal", "compression at which that steel first yields"),
        ),
        "Strip with the rectangular stress block, loaded along its ray",
        _strip,
        frozenset({"direction", "n", "m", "block_stress"}),
        working=workings.of_strip,
    ),
    "rectangle_of": Function(
        _takes(
            width="length",
            depth="length",
            areas="list of area",
            across="list of length",
            levels="list of length",
            fy="stress",
            modulus="stress",
        ),
        RECTANGLE,
        "The section of a member, with each of its bars",
        _rectangle,
        no_answer="some bars lie outside the member",
    ),
    "biaxial_strength": Function(
        _takes(
            section="rectangle",
            n="force",
            m="moment",
            m2="moment",
            block_stress="stress",
            beta_1="number",
            eps_cu="number",
        ),
        _record(
            "biaxial strength",
            load_factor=("number", "lambda_n", "factor on the load that reaches nominal strength"),
            tilt=("angle", "theta_c", "direction of crushing, from the top toward the side"),
            depth=("length", "c", "depth of the neutral axis"),
            eps_t=("number", "eps_t", "strain of the most strained tension steel"),
            balanced=("force", "P_bal", "compression at which that steel first yields"),
        ),
        "Rectangle with the stress block and a tilted neutral axis, loaded along its ray",
        remembered(_biaxial, 8),
        frozenset({"n", "m", "m2"}),
        working=workings.of_biaxial,
    ),
    "layered_strength": Function(
        _takes(
            section="section",
            **_FORCES,
            strength_top="stress",
            strength_bottom="stress",
            eps_0="number",
            eps_cu="number",
            eps_su="number",
        ),
        _record(
            "layered strength",
            load_factor=("number", "lambda_n", "factor on the load that reaches nominal strength"),
            steel_limit=(
                "number",
                "k_steel",
                "1 if the steel's limit ends the path, 0 if crushing",
            ),
            eps_t=(
                "number",
                "eps_t_d",
                "strain in the crushing direction at the farthest bar level",
            ),
            residual=("number", "r_e", "share of the load left unbalanced"),
        ),
        "Layered section under all six resultants",
        remembered(_layered, 64),
        frozenset({*_FORCES, "strength_top", "strength_bottom"}),
        "the layered solver did not converge",
        hand_checks.of_layered,
    ),
    "cracked_elastic": Function(
        _takes(section="section", **_FORCES, concrete_modulus="stress"),
        _record(
            "service state",
            steel_stress=("stress", "f_s", "largest tension in the bars"),
            concrete_stress=("stress", "f_c", "largest compression in the concrete"),
            top_major=("number", "eps_1_top", "larger principal strain at the top face"),
            top_minor=("number", "eps_2_top", "smaller principal strain at the top face"),
            top_angle=("angle", "theta_top", "direction of the larger strain at the top"),
            bottom_major=("number", "eps_1_bot", "larger principal strain at the bottom face"),
            bottom_minor=("number", "eps_2_bot", "smaller principal strain at the bottom face"),
            bottom_angle=("angle", "theta_bot", "direction of the larger strain at the bottom"),
            residual=("number", "r_e", "share of the load left unbalanced"),
        ),
        "Cracked elastic section at service load",
        remembered(_service, 64, largest=12),
        frozenset(_FORCES),
        "the service solver did not converge",
        hand_checks.of_service,
    ),
    "worst_tension": Function(
        _takes(**_MESH, **_MEMBRANE),
        _record(
            "worst tension",
            ratio=("number", "u", "largest membrane force over steel strength, in any direction"),
            direction=("angle", "theta_u", "direction of the worst tension"),
        ),
        "Membrane tension against the mesh",
        _on_mesh(mesh.tension_ratio),
        frozenset(_MEMBRANE),
        working=workings.of_tension,
    ),
    "least_strut": Function(
        _takes(**_MESH, **_MEMBRANE),
        _record(
            "strut",
            force=("force_per_width", "N_strut", "least compression that the steel allows"),
            direction=("angle", "theta_strut", "direction of the strut"),
            steel_scale=("number", "k_s", "factor on the steel needed for equilibrium, at least 1"),
        ),
        "Concrete strut between membrane cracks",
        _on_mesh(mesh.least_strut),
        frozenset(_MEMBRANE),
        working=workings.of_strut,
    ),
    "weakest_direction": Function(
        _takes(areas="list of area_per_width", angles="list of angle"),
        type_named("angle"),
        "The direction with the least Σ As·cos²",
        lambda areas, angles: mesh.weakest_direction(np.array(areas), np.array(angles)),
    ),
    "direction_count": Function(
        _takes(angles="list of angle"),
        type_named("number"),
        "How many distinct directions there are",
        _direction_count,
    ),
}
