"""Seeded damage to sound inputs never gets past a parser as anything but a clear error."""

import random

import pytest

from support import hostile

ROUNDS = {"quantity": 1000, "expression": 500}


@pytest.mark.parametrize("name", hostile.TARGETS)
def test_damaged_input_gives_a_sound_result_or_an_error(tmp_path, name):
    check, generator = hostile.TARGETS[name][0], random.Random(name)
    for _ in range(ROUNDS.get(name, 20)):
        check(hostile.damaged(generator.choice(hostile.seeds(name)), generator), tmp_path)
