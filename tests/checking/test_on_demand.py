"""Traces that are written when they are read cannot be told from those written at once."""

import copy
import gc
import pickle
import shutil
import weakref
from concurrent.futures import ThreadPoolExecutor

import pytest
from pydantic import TypeAdapter

import shellproof
from shellproof.checking import on_demand
from shellproof.checking.run import run_checks
from shellproof.checking.setup import Setup
from shellproof.model.reading import load_design
from shellproof.result import Check
from shellproof.rules.engine.running.runner import Runner
from support.designs import EXAMPLES, example, library, panel
from support.firm import write_pack


def setup_of(name):
    return Setup(load_design(example(f"{name}/design.yaml")), library())


@pytest.fixture(scope="module")
def tank():
    setup = setup_of("tank")
    return setup, run_checks(setup, whole=True)


@pytest.fixture
def traced(monkeypatch):
    """The rules that are run with traces."""
    found, run = [], Runner.run

    def noted(runner, rule, *rest):
        outcomes = run(runner, rule, *rest)
        found.extend({each.check.key for each in outcomes if each.check.trace})
        return outcomes

    monkeypatch.setattr(Runner, "run", noted)
    return found


def position_of(result, rule):
    return next(i for i, check in enumerate(result.checks) if check.rule == rule and check.left)


@pytest.mark.parametrize("name", ["dome", "precast", "silo"])
def test_the_json_is_that_of_a_whole_run(name):
    setup = setup_of(name)
    assert on_demand.check_on_demand(setup).to_json() == run_checks(setup, whole=True).to_json()


def test_a_rule_written_alone_is_as_in_a_whole_run(tank, monkeypatch):
    monkeypatch.setattr(on_demand, "_SINGLY", 1000)
    setup, whole = tank
    result = on_demand.check_on_demand(setup)
    assert [(c.point, c.case) for c in result.checks] == [(c.point, c.case) for c in whole.checks]
    assert result.checks[::-1] == whole.checks[::-1]


@pytest.mark.parametrize(
    "use",
    [
        lambda check: (check.trace, check.curve, check.stages, check.actions, check.combined),
        lambda check: check,
        lambda check: (type(check), list(vars(check).items())),
        lambda check: check.model_fields_set,
        lambda check: check.model_dump(exclude_unset=True),
        lambda check: check.model_dump_json(),
        lambda check: vars(check.model_copy(update={"message": "Changed."})),
        lambda check: vars(pickle.loads(pickle.dumps(check))),
        lambda check: vars(copy.copy(check)),
        lambda check: vars(copy.deepcopy(check)),
        lambda check: TypeAdapter(list[Check]).dump_json([check]),
        dict,
        repr,
    ],
)
def test_whatever_is_first_done_with_a_check_sees_all_of_it(tank, use):
    setup, whole = tank
    at = position_of(whole, "flexure")
    assert whole.checks[at].trace
    assert use(on_demand.check_on_demand(setup).checks[at]) == use(whole.checks[at])


def test_only_the_rule_that_is_read_is_written_and_only_once(tank, traced):
    result = on_demand.check_on_demand(tank[0])
    check = result.checks[position_of(result, "flexure")]
    assert result.with_status("pass") and check.point and check.utilisation and not traced
    assert not hasattr(check, "no_such_field") and not traced
    with ThreadPoolExecutor(4) as pool:
        assert all(pool.map(lambda _: check.trace, range(4)))
    assert traced == [check.key]


def test_many_rows_are_not_run_twice(tank, traced, monkeypatch):
    monkeypatch.setattr(on_demand, "_MANY_ROWS", 1)
    result = on_demand.check_on_demand(tank[0])
    before = list(traced)
    assert result.to_json() == tank[1].to_json()
    assert before and traced == before


def test_what_only_a_trace_finds_is_there(tmp_path):
    """The row behind a zone's largest force, and a recalled value that is only shown."""
    rule = {"for_each": "zone", "require": "peak <= 9 kN/m", "show": ["recalled"]}
    pack = write_pack(
        tmp_path,
        rule,
        terms={"peak": "largest(Nx for factored_row) -- largest force"},
        constants={"recalled": {"value": "2", "means": "a factor", "source": "memory", "grade": 3}},
    )
    design = panel(tmp_path, {"Nx": 1}, {"Nx": 5}, {"Nx": 2}, standards=["firm"])
    assert shellproof.check(design, rules=pack).checks[0].point == "2"
    listed = shellproof.check(design, rules=pack).standard("firm").borrowed
    assert "memory" in [each.source for each in listed]


def test_later_changes_to_the_input_alter_nothing(tmp_path):
    for name in ("dome", "firm-rules"):
        shutil.copytree(EXAMPLES / name, tmp_path / "job" / name)
    design = example(tmp_path / "job/dome/design.yaml")
    expected = shellproof.check(design, rules=tmp_path / "job/firm-rules").to_json()
    result = shellproof.check(design, rules=tmp_path / "job/firm-rules")
    design["zones"][0]["thickness"] = "9 in"
    shutil.rmtree(tmp_path / "job")
    assert result.to_json() == expected


def test_a_check_that_comes_out_otherwise_gets_no_trace(tank, monkeypatch):
    result = on_demand.check_on_demand(tank[0])
    check = result.checks[position_of(result, "flexure")]
    monkeypatch.setattr(Runner, "_computed", lambda *_: {"status": "fail"})
    with pytest.raises(RuntimeError, match="another result"):
        _ = check.trace


def test_a_check_that_is_written_lets_go_of_the_forces():
    gc.disable()
    try:
        setup = setup_of("tank")
        field = weakref.ref(setup.field)
        check = on_demand.check_on_demand(setup).checks[0]
        del setup
        assert field() is not None
        _ = check.trace
        assert field() is None
    finally:
        gc.enable()
