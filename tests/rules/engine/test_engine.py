"""The engine, through a firm's own packs. The panel is 160 mm thick, with 12 mm bars at 150 mm."""

import pytest

import shellproof
from shellproof import ShellproofError
from shellproof.checking.setup import open_library
from shellproof.rules.engine.authoring.examples import lint, run_example
from support.designs import SIGNED, changed, panel, worst
from support.firm import write_pack


def own(folder, rule, forces=({},), keys=None, **sections):
    design = panel(folder, *forces, standards=["firm"]) | (keys or {})
    result = shellproof.check(design, rules=write_pack(folder, rule, **sections))
    return worst(result, "own", standard="firm")


def load(folder, rule, **sections):
    return open_library([write_pack(folder, rule, **sections)]).pack("firm")


@pytest.mark.parametrize(
    ("require", "status", "utilisation"),
    [
        ("h <= 200 mm", "pass", 0.8),
        ("h >= 200 mm", "fail", 1.25),
        ("h <= 0.16 m", "pass", 1),
        ("h >= 160 / 25.4 * 1 in", "pass", 1),
        ("h < 0.16 m", "fail", 1),
        ("h <= 159.999 mm", "fail", 1.00000625),
        # A ratio of these two sides would be under 1, and the requirement is not met.
        ("-h <= -200 mm", "fail", None),
        ("h <= 0 mm", "fail", None),
        ("h <= (100 mm if fc > 40 MPa else 320 mm)", "pass", 0.5),
        ("sum(As for bar_group where alpha == 0 deg) >= 754 mm2/m", "pass", 0.5),
        ("sqrt(fc[MPa]) * 1 mm <= h", "pass", 30**0.5 / 160),
    ],
)
def test_the_two_sides_decide(tmp_path, require, status, utilisation):
    check = own(tmp_path, {"for_each": "zone", "require": require})
    assert check.status == status
    assert check.utilisation == (utilisation and pytest.approx(utilisation, rel=1e-4))


@pytest.mark.parametrize(
    ("rule", "status"),
    [
        ({"require": "shape_tolerance <= h"}, "incomplete"),
        ({"require": "not shape_tolerance > h"}, "incomplete"),
        ({"require": "min(shape_tolerance, 1 mm) <= h"}, "incomplete"),
        ({"require": "(shape_tolerance / h)^0 <= 2"}, "incomplete"),
        ({"require": "(1 if shape_tolerance > h else 0) <= 2"}, "incomplete"),
        ({"applies_when": "shape_tolerance > h", "require": "h > 0"}, "incomplete"),
        ({"require": "shape_tolerance <= h and h > 1 m"}, "fail"),
        ({"require": "shape_tolerance <= h or h < 1 m"}, "pass"),
    ],
)
def test_a_missing_input_leaves_open_whatever_hangs_on_it(tmp_path, rule, status):
    check = own(tmp_path, {"for_each": "zone"} | rule)
    assert check.status == status
    assert check.missing == (("shape_tolerance",) if status == "incomplete" else ())


@pytest.mark.parametrize("require", ["sqrt(-h / h) <= 1", "(h - h) / (h - h) <= 1"])
def test_arithmetic_with_no_answer_is_no_pass(tmp_path, require):
    assert own(tmp_path, {"for_each": "zone", "require": require}).status == "incomplete"


def test_the_worst_row_governs_and_of_equals_the_lowest_id(tmp_path):
    forces = [{"Nx": n} for n in (10, 150, 50, 150, 101)]
    check = own(tmp_path, {"for_each": "service_row", "require": "Nx <= 100 kN/m"}, forces)
    assert (check.point, check.checked, check.failed) == ("2", 5, 3)
    assert check.utilisation == pytest.approx(1.5)


def test_arithmetic_leaves_the_columns_that_it_reads_as_they_were(tmp_path):
    # Nx = 30: twice = 60, and (60 + 30) × 2 − 60 + 30²/30 + 60 = 210
    rule = {"for_each": "service_row", "let": {"twice": "Nx * 2"}}
    rule["require"] = "(twice + Nx) * 2 - twice + Nx^2 / Nx + twice <= twice / 2 + 390 kN/m"
    check = own(tmp_path, rule, [{"Nx": 10}, {"Nx": 30}])
    assert (check.left.value, check.utilisation) == pytest.approx((210, 0.5))


def test_a_rule_that_applies_nowhere_says_why(tmp_path):
    rule = {"for_each": "zone", "applies_when": "h > 1 m", "otherwise": "Thin.", "require": "h > 0"}
    check = own(tmp_path, rule)
    assert (check.status, check.message) == ("not_applicable", "Thin.")


def test_the_trace_is_the_expression_that_ran(tmp_path):
    rule = {"for_each": "zone", "let": {"limit": "min(3 * h, 450 mm) -- most"}}
    check = own(tmp_path, rule | {"require": "500 mm <= limit", "remedy": "at most {limit}"})
    (step,) = (each for each in check.trace if each.name == "limit")
    assert step.formula.text == "min(3 · h, 450 mm)"
    assert step.substituted.text == "min(3 × 160 mm, 450 mm)"
    assert (step.result, check.message) == ("450 mm", "at most 450 mm")


def test_a_table_is_looked_up(tmp_path):
    table = {
        "means": "least thickness",
        "source": "Manual",
        "keys": {"kind": "roof | tank | silo | bin | other"},
        "gives": "length",
        "rows": [["tank", "200 mm"], ["roof", "80 mm"]],
    }
    rule = {"for_each": "zone", "require": "h >= least_h(use)"}
    statuses = [
        own(tmp_path, rule, keys={"use": use}, tables={"least_h": table}).status
        for use in ("roof", "tank", "silo")
    ]
    assert statuses == ["pass", "fail", "incomplete"]


def test_an_interpretation_takes_its_default_or_the_designs_value(tmp_path):
    choice = {"least": {"default": "80 mm", "means": "least", "reason": "Habit."}}
    rule = {"for_each": "zone", "require": "h >= least"}
    assert own(tmp_path, rule, interpretations=choice).utilisation == pytest.approx(0.5)
    keys = {"interpretations": {"least": "0.2 m"}}
    assert own(tmp_path, rule, keys=keys, interpretations=choice).status == "fail"


def test_an_attestation_never_overrides_a_computed_failure(tmp_path):
    rule = {"parts": [{"for_each": "zone", "require": "h > 1 m"}, {"attest": "It is thick."}]}
    assert own(tmp_path, rule, keys={"attestations": {"firm/own": SIGNED}}).status == "fail"


def test_a_pack_may_use_the_terms_of_another(tmp_path):
    # 7.5 √4351 psi = 494.7 psi = 3.411 MPa
    rule = {"for_each": "zone", "require": "fr <= 10 MPa"}
    check = own(tmp_path, rule, header={"uses": "aci318.2-25"})
    assert check.utilisation == pytest.approx(0.3411, rel=1e-3)


@pytest.mark.parametrize(
    ("rule", "said"),
    [
        ({"for_each": "zone", "require": "h <= 5 MPa"}, "a length"),
        ({"for_each": "zone", "require": "h <= 5"}, "a length"),
        ({"for_each": "zone", "require": "h + fc <= h"}, "a stress"),
        ({"for_each": "zone", "require": "h"}, "true or false"),
        ({"for_each": "zone", "require": "spacin <= h"}, "Did you mean `spacing`?"),
        ({"for_each": "zone", "require": "spacing <= h"}, "bar_group"),
        ({"for_each": "zones", "require": "h > 0"}, "Did you mean `zone`?"),
        ({"for_each": "zone", "require": 'use == "rooof"'}, "Did you mean `roof`?"),
        ({"for_each": "zone", "require": '__import__("os") > 0'}, "__import__"),
        ({"for_each": "zone", "requires": "h > 0"}, "Did you mean `require`?"),
        ({"for_each": "zone"}, "exactly one demand"),
    ],
)
def test_a_faulty_rule_is_refused_when_its_pack_loads(tmp_path, rule, said):
    with pytest.raises(ShellproofError) as caught:
        load(tmp_path, rule)
    problem = caught.value.problems[0]
    assert said in str(problem)
    assert problem.file.endswith("pack.yaml")
    assert problem.line >= 6


def test_terms_that_define_each_other_are_refused(tmp_path):
    with pytest.raises(ShellproofError, match="one → two → one"):
        load(tmp_path, {"require": "one > 0"}, terms={"one": "two + 1", "two": "one + 1"})


def test_a_built_in_pack_cannot_be_replaced(tmp_path):
    with pytest.raises(ShellproofError, match="cannot be replaced"):
        load(tmp_path, {"attest": "So."}, header={"id": "aci318.2-25"})


def test_an_example_that_disagrees_is_reported(tmp_path):
    examples = [
        {"given": {"h": "4 in"}, "status": "pass", "utilisation": 0.8},
        {"given": {"h": "4 in"}, "status": "pass", "utilisation": 0.81},
        {"given": {"h": "6 in"}, "status": "pass"},
        {"given": {"h": "0 in"}, "status": "pass", "values": {"h": "1 in"}},
    ]
    rule = {"for_each": "zone", "applies_when": "h > 0", "require": "h <= 5 in"}
    pack = load(tmp_path, rule | {"examples": examples})
    assert [bool(run_example(pack, pack.rules[0], i)) for i in range(4)] == [False, *[True] * 3]
    said = " ".join(map(str, lint(pack)))
    assert "no remedy" in said
    assert "no example with the status fail" in said


def test_a_firms_pack_runs_beside_the_standards_and_counts_in_the_verdict(tmp_path):
    pack = write_pack(tmp_path, {"for_each": "zone", "require": "h > 1 m"})
    design = changed(panel(tmp_path, {}), ["standards"], ["aci318.2-25"])
    result = shellproof.check(design, rules=[pack])
    verdicts = [(each.id, each.verdict) for each in result.standards]
    assert verdicts[:2] == [("aci318.2-25", "incomplete"), ("firm", "noncompliant")]
    assert result.verdict == "noncompliant"


@pytest.mark.parametrize(("least", "status"), [("160 mm", "pass"), ("161 mm", "incomplete")])
def test_an_expectation_that_is_not_met_is_open_and_has_no_utilisation(tmp_path, least, status):
    check = own(tmp_path, {"for_each": "zone", "expect": f"h >= {least}", "remedy": "only {h}"})
    assert (check.status, check.utilisation, check.left.text) == (status, None, "160 mm")
    assert check.is_contradiction == (check.message == "only 160 mm") == (status == "incomplete")


@pytest.mark.parametrize(
    ("condition", "named"),
    [("z > 0", "bars 1 (top 12 mm at 0°) and bars 2 (top 12 mm at 90°)"), ("z > h", "new bars")],
)
def test_a_remedy_can_name_items(tmp_path, condition, named):
    rule = {"for_each": "zone", "require": "h > 1 m", "remedy": f"{{bar_group where {condition}}}"}
    assert own(tmp_path, rule).message == named


def test_a_packs_own_names_win_over_those_that_later_releases_add(tmp_path):
    # `found_length` and `is_floor` are later facts, and `bar_pitch` a later term.
    steps = {"bar_pitch": "2 * h -- twice", "is_floor": "3 -- a number"}
    rule = {"for_each": "zone", "let": steps, "require": "is_floor * bar_pitch <= found_length"}
    check = own(tmp_path, rule, terms={"found_length": "1.92 m -- ours"})
    assert check.utilisation == pytest.approx(3 * 0.32 / 1.92)
