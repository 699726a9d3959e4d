"""The closed-form response of the concrete, against 400,000 thin layers and its own slopes."""

import numpy as np
import pytest

from shellproof.mechanics.compiled import kernel
from shellproof.mechanics.layered.concrete import MOST_CUTS
from shellproof.mechanics.layered.medwadowski.quadrature import CUTS, POINTS_SHAPE, place_points
from shellproof.mechanics.layered.response import respond

FACE, EPS_0, TOP, BOTTOM = 3**0.5, 0.9, 1.0, 2.0
SPECIAL = {
    "one-way bending, where one principal strain is zero throughout": [0.3, 0.3, 0, 1, 1, 0],
    "both principal strains cross zero together": [0.4, 0.1, 0.2, -0.8, -0.2, -0.4],
    "twist, with a principal strain that touches zero in the middle": [-0.5, 0.5, 0, 0, 0, 0.4],
    "pure twist": [0, 0, 0, 0, 0, 1],
    "equal strains both ways": [-0.2, 0, 0, 0.7, 0, 0],
    "membrane shear": [0.1, 0.3, 0.4, 0, 0, 0],
    "a waist a millionth of the thickness wide": [-0.1, 0.2, 1e-6, 0.1, 0.9, 0],
    "a waist just inside the reach of the closed form": [5, 6.9, 0.1, 0, 1, 0],
    "a compression zone of one per cent": [85, 80, 1, -50, -47, 0.3],
}
SEEDED = np.random.default_rng(4).normal(size=(40, 6)) * 10 ** np.random.default_rng(5).uniform(
    -2, 0.5, (40, 6)
)


@kernel
def _respond(state, bars, cuts, resisted, stiffness):
    return respond(state, (TOP, BOTTOM, EPS_0), bars, cuts, resisted, stiffness)


def response(state):
    resisted, lower = np.empty(6), np.zeros((6, 6))
    energy = _respond(
        np.array(state, float), np.zeros((0, 9)), np.empty(MOST_CUTS), resisted, lower
    )
    return energy, resisted, np.tril(lower) + np.tril(lower, -1).T


def by_layers(state, count=400_000):
    y = FACE * (2 * np.arange(count) + 1 - count) / count
    centre, along, across = np.array(state[:3])[:, None] + y * np.array(state[3:])[:, None]
    radius, angle = np.hypot(along, across), np.arctan2(across, along)
    strains, modulus = np.array([centre + radius, centre - radius]), np.where(y > 0, TOP, BOTTOM)
    elastic = np.clip(strains, -EPS_0, 0)
    s1, s2 = modulus * elastic
    stress = np.array([s1 + s2, (s1 - s2) * np.cos(angle), (s1 - s2) * np.sin(angle)])
    energy = (modulus * elastic * (strains - elastic / 2)).sum() / count
    return energy, np.r_[stress.mean(axis=1), stress @ y / count]


@pytest.mark.parametrize("state", [*SPECIAL.values(), *SEEDED], ids=[*SPECIAL, *range(len(SEEDED))])
def test_forces_and_energy_are_those_of_thin_layers(state):
    (energy, resisted, _), (due_energy, due) = response(state), by_layers(state)
    assert resisted == pytest.approx(due, abs=2e-7 * np.abs(due).max())
    assert energy == pytest.approx(due_energy, rel=2e-7)


def test_states_of_small_whole_numbers_meet_every_corner_exactly():
    """Double roots, touches and exact zeros, which random states never have."""
    rng = np.random.default_rng(6)
    for state in 0.3 * rng.integers(-3, 4, (1500, 6)) * (rng.random((1500, 6)) < 0.55):
        assert response(state)[1] == pytest.approx(by_layers(state, 2000)[1], abs=1e-5), state


def test_the_stiffness_is_the_slope_of_the_forces():
    for state in SEEDED:
        steps = 1e-7 * np.eye(6)
        slopes = [(response(state + s)[1] - response(state - s)[1]) / 2e-7 for s in steps]
        assert response(state)[2] == pytest.approx(np.array(slopes), abs=1e-6)


def test_no_strain_gives_no_force_and_the_uncracked_stiffness():
    """Each half has 2E in all three components; y has a mean of ±√3/2 and a mean square of 1."""
    energy, resisted, stiffness = response(np.zeros(6))
    whole, coupling = TOP + BOTTOM, (TOP - BOTTOM) * FACE / 2
    assert energy == pytest.approx(0, abs=1e-200) and not resisted.any()
    assert stiffness == pytest.approx(np.kron([[whole, coupling], [coupling, whole]], np.eye(3)))


def test_an_overflowed_state_keeps_the_gauss_points_inside_their_array():
    points = np.full((3, 10_000), -1.0)
    points[CUTS, :2] = -FACE, FACE
    state = np.array([-1e154, 0, -1e149, 0, 0, 1e299])
    assert kernel(lambda *given: place_points(*given))(points, 2, state) <= POINTS_SHAPE[1]
    assert (points[:, POINTS_SHAPE[1] :] == -1).all()
