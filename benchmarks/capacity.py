"""Speed and convergence of the layered solvers. Run: python benchmarks/capacity.py

Needs the `bench` extra. The census of the softening model takes most of the time.
"""

import sys
import time
from pathlib import Path

import numpy as np
from structuralcodes.geometry import ShellGeometry, ShellReinforcement
from structuralcodes.materials.basic import ElasticPlasticMaterial, GenericMaterial
from structuralcodes.materials.constitutive_laws import (
    ConcreteSmearedCracking,
    ConstantPoissonReduction,
    GeneralVecchioCollins,
    ParabolaRectangle,
)
from structuralcodes.sections import ShellSection

from shellproof.mechanics.layered import layered_strength
from shellproof.mechanics.section import Floats

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from support.census import SOLVERS, solve, take_census
from support.random_sections import Sample, samples

EPS_0, EPS_CU, EPS_SU = 0.0009, 0.003, 0.05


def rows_per_second(solver: str, sample: Sample) -> float:
    """The best of three runs, which leaves out compiling."""
    times = []
    for _ in range(3):
        start = time.perf_counter()
        solve(solver, sample, 0)
        times.append(time.perf_counter() - start)
    return len(sample.forces) / min(times)


def peer_section(sample: Sample, strength: float) -> ShellSection:
    """The same section in structuralcodes, with its default 20 layers.

    Its concrete is a parabola up to the plateau: with its bilinear law the solve is singular.
    """
    section = sample.section
    law = ConcreteSmearedCracking(
        ParabolaRectangle(-strength, -EPS_0, -EPS_CU),
        GeneralVecchioCollins(c_1=1, c_2=0),
        ConstantPoissonReduction(0),
    )
    geometry = ShellGeometry(section.thickness, GenericMaterial(2400, law))
    for group, area in enumerate(section.area):
        steel = ElasticPlasticMaterial(section.modulus[group], section.fy[group], 7850, 0, EPS_SU)
        geometry.add_reinforcement(
            ShellReinforcement(
                z=section.level[group],
                n_bars=1,
                cc_bars=np.pi / 4 / area,
                diameter_bar=1.0,
                material=steel,
                phi=section.angle[group],
            )
        )
    return ShellSection(geometry)


def half_capacity(sample: Sample, strength: float, rows: int) -> Floats:
    """Loads that the section is sure to carry, since the peer only solves for strains."""
    forces = sample.forces[sample.forces.any(axis=1)][:rows]
    result = layered_strength(
        sample.section,
        forces,
        strength_top=strength,
        strength_bottom=strength,
        eps_0=EPS_0,
        eps_cu=EPS_CU,
        eps_su=EPS_SU,
    )
    return 0.5 * result.load_factor[:, None] * forces


def peer_rate(sample: Sample, rows: int) -> tuple[float, int]:
    """Strain solves per second, timing only those that succeed, and how many did."""
    strength = 0.85 * sample.fc
    calculator = peer_section(sample, strength).section_calculator
    times = []
    for forces in half_capacity(sample, strength, rows):
        start = time.perf_counter()
        try:
            calculator.calculate_strain_profile(*forces)
        except (StopIteration, np.linalg.LinAlgError):
            continue
        times.append(time.perf_counter() - start)
    return len(times) / sum(times), len(times)


def main() -> None:
    print("Speed, on one section with two curtains and random loads")
    rates = {}
    for solver, rows in zip(SOLVERS, (200_000, 200_000, 10_000), strict=True):
        (sample,) = samples(seed=1, sections=1, rows=rows)
        rates[solver] = rows_per_second(solver, sample)
        print(f"  {solver:22}{rates[solver]:10,.0f} rows/s")

    tried = 40
    peer, solved = peer_rate(sample, tried)
    print(f"  {'structuralcodes':22}{peer:10,.1f} strain solves/s ({solved} of {tried} converged)")
    print(f"  The aci capacity search is {rates['aci'] / peer:,.0f} times as fast.")

    print("Census, on 800 random sections")
    print(f"  {'':22}{'rows':>10}{'no answer':>11}{'not carried':>13}{'largest residual':>18}")
    for solver in SOLVERS:
        census = take_census(solver, seed=2025, sections=800, rows=125)
        print(
            f"  {solver:22}{census.rows:10,}{census.unanswered:11,}{census.uncarried:13,}"
            f"{census.largest_residual:18.1e}"
        )


if __name__ == "__main__":
    main()
