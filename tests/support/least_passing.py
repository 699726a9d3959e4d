"""The least steel that passes the checks, by differential evolution on the four areas.

It shares no search with the `aci` method. Candidates go through the verdict's solver in batches,
and the winner is confirmed by `aci_checks`, one section at a time.
"""

import numpy as np

from shellproof.mechanics.layered import frame
from shellproof.mechanics.layered.feeding import Rows
from shellproof.mechanics.layered.newton import room_for_rows
from shellproof.mechanics.layered.search import Found, Starts, strength_rows
from shellproof.mechanics.layered.solver import crushing_strains
from shellproof.mechanics.section import Section
from shellproof.mechanics.status import Mode, Status
from support.aci_checks import ANGLES, BASIS, ES, FY, as_built, concrete_limits, utilisations
from support.cone_steel import least_steel


def _interaction(h, levels, areas, forces, limits):
    """φ·λ for each row of areas."""
    count = len(areas)
    mesh = Section.of(h, area=1.0, level=levels, angle=ANGLES, fy=FY, modulus=ES)
    tables = np.tile(frame.bar_table(mesh), (count, 1, 1))
    tables[:, :, frame.STIFFNESS] *= areas
    halves = (np.repeat(limits[f"strength_{face}"], count) for face in ("top", "bottom"))
    loads = np.tile(frame.to_load(forces, h), (count, 1))
    status, mode = np.zeros((2, count), np.int8)
    found = Found(status, mode, np.zeros(count), np.zeros((count, 6)), np.zeros(count))
    rows = Rows(tables, *(strength / BASIS.eps_0 for strength in halves), loads)
    starts = Starts(*np.zeros((2, count, 6)), np.zeros(count, bool))
    strength_rows(room_for_rows(4), BASIS.eps_0, (0.003, 0.05), rows, starts, found)
    far = np.where(areas > 0, levels, h / 2).min(1), np.where(areas > 0, levels, -h / 2).max(1)
    eps_t = crushing_strains(frame.to_strain(found.states, h), h, far, 1e-3)[1]
    phi = np.where(mode == Mode.STEEL, 0.9, 0.65 + 0.25 * np.clip((eps_t - FY / ES) / 0.003, 0, 1))
    return np.where(status == Status.OK, phi * found.factors, 0.0)


def _strut(areas, forces):
    """The least force of a single membrane strut: |Nxy|·(t + 1/t), t being its slope."""
    nx, ny, shear = *forces[:2], max(abs(forces[2]), 1e-9)
    spare_x, spare_y = (0.9 * FY * (areas[:, :2] + areas[:, 2:]) - forces[:2]).T
    slope = np.clip(1, max(-nx, 0) / shear, shear / max(-ny, 1e-30))
    slope = np.clip(slope, shear / np.maximum(spare_y, 1e-30), np.maximum(spare_x, 1e-30) / shear)
    return shear * (slope + 1 / slope)


def least_passing(h, levels, forces, *, size=32, generations=60):
    """Four areas that pass in each way of `as_built`, or None if none were found."""
    rng, forces, levels = np.random.default_rng(0), np.asarray(forces, float), np.array(levels)
    limits = concrete_limits(h, [forces])
    most, twins = BASIS.most_added_ratio * h, levels == np.roll(levels, 2)
    top, bottom = (0.9 * limits[f"strength_{face}"][0] for face in ("top", "bottom"))
    plastic = least_steel(h, levels, forces, top=top, bottom=bottom, steel=0.9 * FY, most=most / h)
    if plastic is None or _strut(np.full((1, 4), most), forces) > limits["strut_limit"] * h:
        return None

    def cost(areas, to_beat):
        """The total of steel that passes. Steel that fails costs more, by how far it fails."""
        total = areas.sum(axis=1)
        carried = np.minimum(limits["strut_limit"] * h / _strut(areas, forces), 1.0)
        for steel in as_built(h, areas):
            open_ = np.where(carried < 1, (5 - carried) * most, total) < to_beat
            if not open_.any():
                break
            found = _interaction(h, levels, steel[open_], forces, limits)
            carried[open_] = np.minimum(carried[open_], found)
        return np.where(carried < 1, (5 - carried) * most, total)

    def possible(areas):
        areas = np.where(twins, (areas + np.roll(areas, 2, axis=1)) / 2, areas)
        return np.where(areas < 1e-6 * h, 0.0, np.minimum(areas, most))

    added = most * 10 ** rng.uniform(-3, 0, (8 * size, 1)) * rng.random((8 * size, 4)) ** 3
    people = possible(plastic * rng.uniform(0.9, 1.5, (8 * size, 1)) + added)
    costs = cost(people, np.inf)
    fittest = np.argsort(costs)[:size]
    people, costs = people[fittest], costs[fittest]
    winners = []
    for _ in range(generations):
        leaders = people[np.argsort(costs)[rng.integers(size // 4, size=size)]]
        spread = people[rng.permutation(size)] - people[rng.permutation(size)]
        children = possible(people + rng.uniform(0.3, 1, (size, 1)) * (leaders - people + spread))
        new = cost(children, costs)
        better = new < costs
        people[better], costs[better] = children[better], new[better]
        winners += list(children[better & (new <= 4 * most)])
    for area in sorted(winners, key=sum)[:50]:
        if all(
            utilisations(h, levels, each, forces).max() <= 1 + 1e-6 for each in as_built(h, area)
        ):
            return area
    return None
