"""Count how the three layered solvers end on the same random sections and loads."""

from dataclasses import dataclass

import numpy as np

from shellproof.mechanics.layered import (
    LayeredStrength,
    ServiceState,
    layered_strength,
    service_state,
)
from shellproof.mechanics.medwadowski import PeakStrength, peak_strength
from shellproof.mechanics.status import Status
from support.random_sections import Sample, samples, softening_laws

SOLVERS = ("aci", "service", "medwadowski-samartin")


@dataclass(frozen=True)
class Census:
    """`uncarried` rows have an answer too: that the section cannot hold such a load at all."""

    rows: int
    uncarried: int
    unanswered: int
    largest_residual: float


def solve(solver: str, sample: Sample, index: int) -> LayeredStrength | ServiceState | PeakStrength:
    laws = softening_laws(sample.fc, index)
    if solver == "service":
        return service_state(sample.section, sample.forces, concrete_modulus=laws.concrete_modulus)
    if solver == "medwadowski-samartin":
        return peak_strength(sample.section, sample.forces, laws)
    return layered_strength(
        sample.section,
        sample.forces,
        strength_top=sample.strength_top,
        strength_bottom=sample.strength_bottom,
        eps_0=0.0009,
        eps_cu=0.003,
        eps_su=0.05,
    )


def take_census(solver: str, seed: int, sections: int, rows: int) -> Census:
    uncarried = unanswered = 0
    largest = 0.0
    for index, sample in enumerate(samples(seed, sections, rows)):
        result = solve(solver, sample, index)
        if isinstance(result, ServiceState):
            uncarried += int((result.status == Status.NO_EQUILIBRIUM).sum())
        else:
            uncarried += int((result.load_factor == 0).sum())
        unanswered += int((~np.isin(result.status, [Status.OK, Status.NO_EQUILIBRIUM])).sum())
        largest = float(result.residual[result.status == Status.OK].max(initial=largest))
    return Census(sections * rows, uncarried, unanswered, largest)
