"""An answer is given again only for the very same arguments."""

import gc
import weakref

import numpy as np
import pytest

from shellproof.caches import memory
from shellproof.checking import run
from shellproof.checking.setup import Setup
from shellproof.mechanics.layered import solver
from shellproof.mechanics.section import Section
from shellproof.model.reading import load_design
from support.designs import changed, checked, example, library


def counting(megabytes=1.0, **keys):
    calls = []

    def work(*arguments, **keywords):
        calls.append(1)
        return {"column": np.zeros(1000)}

    return memory.remembered(work, megabytes, **keys), calls


def test_any_difference_in_the_arguments_is_worked_out_afresh():
    def section(area):
        return Section.of(0.1, area=[area], level=[0], angle=[0], fy=[4e8], modulus=2e11)

    long = np.arange(100_000.0)
    nudged = np.r_[long[:-1], np.nextafter(long[-1], 0)]
    square = long[:4].reshape(2, 2)
    arguments = [long, nudged, long[::2], long[:4], square, square.T, np.zeros(2), -np.zeros(2)]
    arguments += [np.zeros(2, int), section(1e-3), section(2e-3), (1.0, 2.0), (2.0, 1.0)]
    work, calls = counting()
    for _ in range(2):
        for each in arguments:
            work(each), work(key=each), work(other=each)
    assert len(calls) == 3 * len(arguments)


def test_an_array_that_is_changed_in_place_is_another_argument():
    total, values = memory.remembered(np.sum, 1), np.ones(3)
    assert total(values) == 3
    values[0] = 2
    assert total(values) == 4


def test_an_answer_cannot_be_written_over():
    with pytest.raises(ValueError, match="read-only"):
        counting()[0]()["column"][0] = 1


def test_what_cannot_be_seen_or_is_too_large_is_not_kept():
    work, calls = counting(largest=0.001)
    for each in [lambda: None, np.zeros(200)] * 2:
        work(each)
    assert len(calls) == 4


def test_the_answer_used_longest_ago_makes_room():
    work, calls = counting(0.025)  # two answers of 8 kB
    for each in "abacab":
        work(each)
    assert len(calls) == 4


def test_a_check_after_one_bar_changes_solves_that_zone_alone_and_equals_a_fresh_one(monkeypatch):
    first = example("dome/design.yaml")
    second = changed(first, ["zones", 1, "bars", 1, "spacing"], "8 in")
    memory.forget()
    fresh = checked(second)
    memory.forget()
    checked(first)
    solve, solved = solver.layered_strength, []

    def noted(section, *arguments, **keys):
        solved.append(len(section.area))
        return solve(section, *arguments, **keys)

    monkeypatch.setattr(solver, "layered_strength", noted)
    again = checked(second)
    assert solved == [4]  # the edge's four groups, once for both standards
    assert again.to_json() == fresh.to_json()
    for ours, theirs in zip(again.rows, fresh.rows, strict=True):
        np.testing.assert_equal(dict(ours.utilisations), dict(theirs.utilisations))


def test_dropping_terms_between_rules_changes_nothing(monkeypatch):
    design = example("tank/design.yaml")
    whole = checked(design, traces=True).to_json()
    monkeypatch.setattr("shellproof.checking.setup._MANY_ROWS", 0)
    assert checked(design, traces=True).to_json() == whole


def test_a_check_frees_its_forces_without_the_collector():
    gc.disable()
    try:
        setup = Setup(load_design(example("tank/design.yaml")), library())
        field = weakref.ref(setup.field)
        run.run_checks(setup)
        del setup
        assert field() is None
    finally:
        gc.enable()
