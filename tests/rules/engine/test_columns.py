"""The work on columns that is spared or shared, against the same work done in full."""

import weakref
from dataclasses import replace

import numpy as np
import pytest

from shellproof.checking.setup import Setup, open_library
from shellproof.facts.functions import FUNCTIONS
from shellproof.model.reading import load_design
from shellproof.rules.engine.evaluation.host import call_host
from shellproof.rules.engine.evaluation.recent import Recent
from shellproof.rules.engine.language.tables import Lookup
from shellproof.rules.engine.language.values import compare
from shellproof.rules.engine.language.vocabulary import Function, type_named
from shellproof.standards_data import Table
from support.designs import panel
from support.firm import write_pack

NUMBER = type_named("number")
FORCES = [{"Nx": 10}, {"Nx": 30}, {"Nx": 20}]
TERMS = {
    "pull": "worst_tension(each(As * fy for bar_group), each(alpha for bar_group), Nx, Ny, Nxy)"
    " -- tension",
    "inner": "2 * Nx -- twice the force",
    "outer": "inner + Nx -- three times the force",
}


def runner_of(folder, rule):
    library = open_library([write_pack(folder, rule, terms=TERMS)])
    setup = Setup(load_design(panel(folder, *FORCES, standards=["firm"])), library)
    return setup.runner(setup.packs[0])


@pytest.fixture
def solved(monkeypatch):
    """How many rows each call of `worst_tension` has."""
    sizes, function = [], FUNCTIONS["worst_tension"]

    def call(**given):
        sizes.append(len(given["nx"]))
        return function.call(**given)

    monkeypatch.setitem(FUNCTIONS, "worst_tension", replace(function, call=call))
    return sizes


def test_equal_angles_share_an_answer_and_no_others_do():
    recent, angles = Recent(), np.linspace(1, 2, 500).reshape(100, 5)
    angles[3, 3] = np.nan
    first = recent.call("sin", [angles])
    assert recent.call("sin", [angles.copy()]) is first
    other = angles.copy()
    other[-1, -1] = np.nextafter(2, 3)
    for each in (other, angles.reshape(5, 100), angles.T):
        found = recent.call("sin", [each])
        assert found is not first
        np.testing.assert_array_equal(found, np.sin(each))
    np.testing.assert_array_equal(recent.call("cos", [angles]), np.cos(angles))


def test_every_argument_tells_calls_apart_and_few_answers_are_kept():
    recent, angles = Recent(), np.full((2, 2), 1.0)
    first = weakref.ref(recent.call("angle_between", [angles, np.float64(0)]))
    for other in (0.1, 0.2, 0.3, 0.4):
        assert recent.call("angle_between", [angles, np.float64(other)]) == pytest.approx(1 - other)
    assert first() is None


@pytest.mark.parametrize("repeats", [1, 4])
def test_a_function_gets_each_run_of_equal_rows_once_and_answers_no_gap(repeats):
    sizes = []

    def call(a, b):
        sizes.append(len(a))
        return np.nan_to_num(a) + np.nan_to_num(b)

    function = Function({"a": NUMBER, "b": NUMBER}, NUMBER, "A sum", call, frozenset("ab"))
    a = np.array([[1.0], [2.0], [3.0]])
    b = np.array([[10.0, 20.0]]).repeat(repeats, axis=1)
    np.testing.assert_array_equal(call_host(function, [a, b]), a + b)
    assert sizes == [6]
    a[1] = np.nan
    np.testing.assert_array_equal(call_host(function, [a, b]), a + b)


def test_the_first_row_of_a_table_answers_and_an_unknown_key_gets_no_later_one():
    rows = [["<= 1", "any", "10"], ["any", "<= 1", "20"], ["<= 3", "any", "30"]]
    keys = {"a": "number", "b": "number"}
    table = Lookup.of(Table(keys=keys, gives="number", means="m", source="s", rows=rows))
    a = np.array([1, 1, 2, 2, 4, 2, np.nan])
    b = np.array([1, np.nan, 1, 2, 2, np.nan, 1])
    expected = [10, 10, 20, 30, np.nan, np.nan, np.nan]
    np.testing.assert_array_equal(table([a, b]), expected)
    np.testing.assert_array_equal([table(each) for each in zip(a, b, strict=True)], expected)


@pytest.mark.parametrize(("last", "holds"), [(1, 1), (1 + 1e-10, 1), (1 + 1e-8, 0), (np.inf, 0)])
def test_two_columns_compare_alike_whether_or_not_a_row_is_over(last, holds):
    left = np.array([0, np.inf, -np.inf, 5, np.nan, last])
    right = np.array([0, np.inf, -np.inf, np.inf, 1, 1])
    with np.errstate(invalid="ignore"):
        found = compare(left, "<=", right)
    assert found.yes.tolist() == [1, 1, 1, 1, 0, holds]
    assert found.no.tolist() == [0, 0, 0, 0, 0, 1 - holds]


def test_a_sum_leaves_its_terms_as_they_were(tmp_path):
    rule = {"for_each": "factored_row", "require": "sum(Nx for bar_group) + Nx <= 420 kN/m"}
    runner = runner_of(tmp_path, rule)
    (outcome,) = runner.run(runner.pack.rules[0])
    assert outcome.check.utilisation == pytest.approx(5 * 1.4 * 30 / 420)


def test_what_is_only_shown_is_solved_at_the_governing_row_alone(tmp_path, solved):
    rule = {"for_each": "factored_row", "require": "Nx <= 99 kN/m", "show": ["pull"]}
    runner = runner_of(tmp_path, rule)
    (outcome,) = runner.run(runner.pack.rules[0])
    (step,) = (step for step in outcome.check.trace if step.name == "pull")
    steel = 2 * np.pi * 6**2 / 150 * 400  # kN/m
    assert float(step.working[0].rows[0][1]) == pytest.approx(1.4 * 30 / steel, rel=2e-3)
    assert set(solved) == {1}


def test_a_step_is_not_solved_again_as_a_column_for_its_trace(tmp_path, solved):
    rule = {"for_each": "factored_row", "let": {"own": TERMS["pull"]}, "require": "own.ratio <= 1"}
    runner = runner_of(tmp_path, rule)
    (outcome,) = runner.run(runner.pack.rules[0])
    assert outcome.check.trace and outcome.check.point == "2"
    assert sum(size > 1 for size in solved) == 1


def test_a_trace_solves_nothing_for_a_condition_that_was_settled_without_it(tmp_path, solved):
    limit = "1 mm if h > 1 m and largest(pull.ratio for factored_row) < 1 else 320 mm"
    runner = runner_of(tmp_path, {"for_each": "zone", "require": f"h <= ({limit})"})
    (outcome,) = runner.run(runner.pack.rules[0])
    assert outcome.check.trace and outcome.check.utilisation == pytest.approx(0.5)
    assert not solved


def test_a_column_is_freed_unless_a_later_name_will_read_it(tmp_path):
    runner = runner_of(tmp_path, {"for_each": "factored_row", "require": "outer <= 252 kN/m"})
    evaluator, (rule,) = runner.evaluator, runner.pack.rules
    (outcome,) = runner.run(rule)
    inner, outer = (weakref.ref(evaluator.resolve(n, outcome.scope).value) for n in list(TERMS)[1:])
    del outcome
    evaluator.keep_for(frozenset({"outer"}))
    assert inner() is None and outer() is not None
    evaluator.keep_for(frozenset())
    assert outer() is None
    assert runner.run(rule)[0].check.utilisation == pytest.approx(3 * 1.4 * 30 / 252)
