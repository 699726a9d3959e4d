"""Speed, convergence and economy of the design methods. Run: python benchmarks/design.py

Needs the `bench` extra. The exit status is 1 if a target is missed.
"""

import sys
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np

from shellproof.mechanics.reinforcement.aci.method import aci_design, aci_layers
from shellproof.mechanics.reinforcement.brondum_nielsen import brondum_nielsen_design
from shellproof.mechanics.reinforcement.steel_design import SteelDesign
from shellproof.mechanics.reinforcement.three_layer import ceb_design, colombo_design
from shellproof.mechanics.section import Floats
from shellproof.mechanics.status import Status

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from support.aci_checks import BASIS, CRACKING_STRESS, FC, as_built, concrete_limits, utilisations
from support.least_passing import least_passing
from support.random_design import Problems, random_problems, swept
from support.rates import HEADER, best_of_three, target

MINIMUM_RATIO = 0.0018


def methods(cases: Problems) -> dict[str, Callable[[], SteelDesign]]:
    """Each method, ready to run. The `aci` ones take f′c as 4000 psi."""
    layout, forces = cases.layout, cases.forces
    fcd = (1 - cases.fc / 250) * cases.fc / 1.5
    european = {"fcd1": 0.85 * fcd, "fcd2": 0.60 * fcd, "fyd": 500 / 1.15}
    strains = {"modulus": 200_000, "peak_strain": 0.002}
    limits = concrete_limits(cases.thickness, forces)
    strut_limit = limits.pop("strut_limit")
    return {
        "ceb": lambda: ceb_design(layout, forces, **european),
        "colombo": lambda: colombo_design(layout, forces, **european, **strains),
        "brondum-nielsen": lambda: (
            brondum_nielsen_design(layout, forces, fc=0.60 * fcd, fy=500 / 1.15).design
        ),
        "aci, three layers": lambda: aci_layers(layout, forces, BASIS, **limits),
        "aci, verified": lambda: aci_design(
            layout, forces, BASIS, **limits, strut_limit=strut_limit
        ),
    }


def speed() -> list[bool]:
    print(f"Speed: two curtains, loads up to about capacity\n{HEADER}")
    many = methods(random_problems(400_000, seed=1, heaviest=1))
    few = methods(random_problems(5000, seed=1, heaviest=1))
    rates = {}
    for name in many:
        run, rows = (few[name], 5000) if name == "aci, verified" else (many[name], 400_000)
        rates[name] = best_of_three(run, rows)
        print(rates[name].line(name))
    slowest = min(rates[name].clock for name in ("ceb", "colombo", "aci, three layers"))
    for name, rows, heaviest in (
        ("ten times the rows", 50_000, 1),
        ("a tenth the load", 50_000, 0.1),
    ):
        run = methods(random_problems(rows, seed=1, heaviest=heaviest))["aci, verified"]
        print(best_of_three(run, rows).line(f"  {name}"))
    return [
        target("rows a second, by the slowest three-layer iteration", round(slowest), 400_000),
        target("rows a second, by `aci` in full", round(rates["aci, verified"].clock), 20_000),
    ]


def census() -> list[bool]:
    rows = 100_000
    print(f"Census: {rows:,} rows, a fifth with a central mat, from no load to ten times capacity")
    print(f"  {'':20}{'ok':>8}{'too thin':>10}{'not converged':>15}{'worst residual':>16}")
    answered = []
    for name, run in methods(random_problems(rows, seed=2, mats=0.2)).items():
        design = run()
        ok, thin = (np.sum(design.status == s) for s in (Status.OK, Status.TOO_THIN))
        print(f"  {name:20}{ok:8}{thin:10}{rows - ok - thin:15}{np.nanmax(design.residual):16.1e}")
        answered.append(100 * (ok + thin) / rows)
    return [target("per cent answered, by the worst method", min(answered), 99.99)]


def rising() -> list[bool]:
    sweeps, steps = 300, 100
    print(f"Sweeps: {sweeps} loads, each scaled up in {steps} steps, cracking on the way")
    cases = swept(random_problems(sweeps, seed=5, mats=0.3, heaviest=1, fc=(FC, FC)), steps)
    limits = concrete_limits(cases.thickness, cases.forces)
    total = aci_design(cases.layout, cases.forces, BASIS, **limits).area.sum(axis=1)
    total = np.nan_to_num(total, nan=np.inf).reshape(sweeps, steps)
    falls = total[:, 1:] < total[:, :-1]
    print(f"  {np.isfinite(total).sum():,} rows have steel, and it falls at {falls.sum()} steps")
    return [target("per cent of steps with no fall", 100 * (1 - falls.mean()), 100)]


def cracking() -> None:
    """The check itself can ask for less steel once a face is weaker, so this has no target."""
    cases = swept(random_problems(2000, seed=9, mats=0.3, heaviest=1, fc=(FC, FC)), 1)
    h, changes = cases.thickness[:, None], []
    for side in (-1, 0, 1):
        x, y, xy = (cases.forces[:, :3] / h + side * 6 * cases.forces[:, 3:] / h**2).T
        tension = (x + y) / 2 + np.hypot((x - y) / 2, xy)
        cracks = tension > 1e-3
        at_crack = cases.forces * (CRACKING_STRESS / np.where(cracks, tension, np.inf))[:, None]
        totals = []
        for forces in (0.9999 * at_crack, 1.0001 * at_crack):
            limits = concrete_limits(cases.thickness, forces)
            area = aci_design(cases.layout, forces, BASIS, **limits).area
            totals.append(np.nan_to_num(area.sum(axis=1), nan=1e9)[cracks])
        changes += [(after - before) / (before or 1) for before, after in zip(*totals, strict=True)]
    falls = ", ".join(f"{-change:.2%}" for change in sorted(changes) if change < 0)
    print(f"Across {len(changes):,} loads that crack the concrete, the steel falls by: {falls}")


def designed() -> Iterator[tuple[Floats, bool, tuple]]:
    """Each row's areas, whether three layers find it lighter than the minimum, and its problem."""
    for count, seed in ((600, 3), (1500, 4), (1500, 31), (1500, 32)):
        cases = random_problems(count, seed=seed, mats=0.3, heaviest=1, fc=(FC, FC))
        limits = concrete_limits(cases.thickness, cases.forces)
        area = aci_design(cases.layout, cases.forces, BASIS, **limits).area
        del limits["strut_limit"]
        by_hand = aci_layers(cases.layout, cases.forces, BASIS, **limits).area.sum(axis=1)
        problems = zip(cases.thickness, cases.levels, cases.forces, strict=True)
        yield from zip(area, by_hand < MINIMUM_RATIO * cases.thickness, problems, strict=True)


def economy() -> list[bool]:
    """Against a search that shares nothing with the method but the check that it must pass."""
    print("Excess over the least steel that passes")
    used, excess = [], []
    for area, light, (h, levels, forces) in designed():
        if np.isfinite(area).all():
            used += [utilisations(h, levels, steel, forces).max() for steel in as_built(h, area)]
        if light or (least := least_passing(h, levels, forces)) is None:
            continue
        excess.append(np.nan_to_num(area.sum() / least.sum() - 1, nan=np.inf))
    found = np.array([each for each in excess if each < np.inf])
    spread = ", ".join(f"{value:.1%}" for value in np.percentile(found, [50, 90, 99, 100]))
    print(f"  {len(found)} rows: median, 90th, 99th and worst are {spread}")
    print(
        f"  {np.sum(found > 0.15)} are over 15%, and {len(excess) - len(found)} more got no steel"
    )
    return [
        target("least strength over load", round(1 / max(used), 6), 1),
        target("per cent within 2%", round(100 * np.mean(np.less(excess, 0.02)), 1), 50),
        target("per cent within 15%", round(100 * np.mean(np.less(excess, 0.15)), 1), 100),
    ]


if __name__ == "__main__":
    met = [*speed(), *census(), *rising(), *economy()]
    cracking()
    sys.exit(not all(met))
