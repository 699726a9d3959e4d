"""Each operation on lanes gives what numpy gives, and no solver lets one row affect another."""

import math

import numpy as np
import pytest
from numba import njit

from shellproof.mechanics.lanes import WIDTH, anywhere, in_lane, lanes_at, only, room_for, where
from shellproof.mechanics.layered.solver import service_state
from shellproof.mechanics.members.strip import strip_strength
from support.census import solve
from support.random_sections import samples

A = np.array([-2.5, -0.0, 0.0, 1.0, 3.0, np.inf, np.nan, 7.0])
B = np.array([2.0, 0.0, -1.0, 1.0, np.nan, 5.0, 1.0, -np.inf])


@njit
def _operate(given, out):
    a, b = lanes_at(given, 0, (2,))[0], lanes_at(given, 1, (1,))[0]
    numbers = (a + b, 1 - a, a * 2.5, a / b, -a, abs(a), math.sqrt(a), math.floor(a))
    for i, each in enumerate((*numbers, min(a, b), max(a, b))):
        lanes_at(out, 0, (2, 10))[0, i] = each
    masks = (a < b, a <= b, a > 0, a >= b, a == b, a != b, ~(a < b), only(3))
    for i, mask in enumerate((*masks, (a > 0) & (b > 0), (a > 0) | False)):
        lanes_at(out, 0, (2, 10))[1, i] = where(mask, 1.0, 0.0)
    return anywhere(a == 3), anywhere(a == 4), in_lane(a, 7), in_lane(a < b, 0)


def test_arithmetic_and_comparisons_are_those_of_numpy():
    out = np.zeros((2, 10, WIDTH))
    assert _operate(np.array([A, B]), out) == (True, False, 7, True)
    with np.errstate(all="ignore"):
        numbers = [A + B, 1 - A, A * 2.5, A / B, -A, abs(A), np.sqrt(A), np.floor(A)]
    np.testing.assert_array_equal(out[0], [*numbers, [*map(min, A, B)], [*map(max, A, B)]])
    masks = [A < B, A <= B, A > 0, A >= B, A == B, A != B, ~(A < B), np.arange(WIDTH) == 3]
    np.testing.assert_array_equal(out[1], [*masks, (A > 0) & (B > 0), A > 0])


def test_the_logarithm_is_that_of_numpy():
    @njit
    def logarithms(values):
        lanes = lanes_at(values, 0, (len(values) // WIDTH,))
        for i in range(len(lanes)):
            lanes[i] = math.log(lanes[i])

    values = np.r_[
        np.geomspace(1e-300, 1e300, 4000), np.linspace(0.5, 2, 4000), 1 + 1e-9 * np.arange(8)
    ]
    due = np.log(values)
    logarithms(values)
    assert values == pytest.approx(due, rel=1e-15, abs=0)


def test_room_starts_on_a_line_of_the_cache():
    rooms = [room_for(count) for count in range(1, 30)]
    assert {room.ctypes.data % 64 for room in rooms} == {0}
    assert [len(room) for room in rooms] == [WIDTH * count for count in range(1, 30)]


@pytest.mark.parametrize("solver", ["strip", "aci", "service"])
def test_a_row_gets_the_same_bits_whatever_its_neighbours(solver):
    def answers(sample, rows):
        forces, top = sample.forces[rows], sample.strength_top[rows]
        if solver == "service":
            return service_state(sample.section, forces, concrete_modulus=25_000)
        if solver == "aci":
            halves = {"strength_top": top, "strength_bottom": sample.strength_bottom[rows]}
            return solve("aci", type(sample)(**vars(sample) | halves | {"forces": forces}), 0)
        law = {"block_stress": top, "beta_1": 0.85, "eps_cu": 0.003}
        return strip_strength(sample.section, forces[:, 2], forces[:, 0], forces[:, 3], **law)

    for sample in samples(seed=8, sections=8, rows=45):
        sample.forces[[3, 20], [0, 3]] = np.nan, np.inf
        together = answers(sample, np.arange(45))
        for rows in (np.random.default_rng(0).permutation(45), [0], [44], [3], [17, 18, 19]):
            for name, column in vars(answers(sample, rows)).items():
                if name != "steel_stress":  # a product of matrices, whose last bit BLAS decides
                    np.testing.assert_array_equal(column, getattr(together, name)[rows], name)
