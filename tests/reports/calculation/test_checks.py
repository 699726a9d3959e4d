"""The chapters of checks: their grouping, their symbols and units, and their arithmetic."""

import re
from functools import cache
from unittest import mock

import pytest

from shellproof.checking.run import run_checks
from shellproof.checking.setup import Setup, open_library
from shellproof.model.reading import load_design
from shellproof.reports.calculation.checks.groups import arrange
from shellproof.reports.calculation.html import print_html, render_html
from shellproof.result import Result, Status
from shellproof.rules.engine.authoring import symbols
from shellproof.rules.engine.language import syntax
from support import printed
from support.designs import checked, example, library
from support.report_jobs import dome_result, roof_result

EXAMPLES = [("dome", "us"), ("barrel", "si"), ("tank", "us")]
PACKS = ("aci318.2-25", "iass-1979", "aci350-06", "asce7-22", "evidence")


@cache
def result_of(name, units):
    if name == "dome":
        return dome_result()
    return checked(example(f"{name}/design.yaml") | {"units": units}, traces=True)


def checks_of(result, depth="standard"):
    plots = mock.patch("shellproof.reports.calculation.html.begin_figures", return_value=list)
    with plots, mock.patch("shellproof.reports.fonts.embedded_fonts", return_value=""):
        return printed.checks_in(render_html(result, depth))


@cache
def page(name, units, depth="standard"):
    return checks_of(result_of(name, units), depth)


def worked(result):
    return [each for group in arrange(result, "standard", 1).groups for each in group.worked]


def governing(rule, result):
    return min((c for c in result.checks if c.key == rule), key=lambda check: check.severity)


@pytest.mark.parametrize("report", [*EXAMPLES, ("tank", "us", "full")])
def test_each_symbol_has_one_meaning(report):
    meanings = printed.meanings(page(*report))
    assert len(meanings) > 100
    roots = {("√", *symbol[1:]) for symbol in meanings}
    assert printed.symbols(page(*report)) - meanings.keys() - roots == set()
    assert {symbol: means for symbol, means in meanings.items() if len(means) > 1} == {}


def test_no_symbol_of_the_built_in_packs_has_two_meanings_even_across_them():
    uses = [use for name in PACKS for use in symbols.uses(library().pack(name))]
    assert len(uses) > 1000 and list(symbols.doubts(uses)) == []


@pytest.mark.parametrize(("name", "units"), EXAMPLES)
def test_the_other_system_of_units_appears_only_in_the_constant_of_a_clause(name, units):
    nodes = (node for each in PACKS for node in library().pack(each).types)
    constants = {tuple(n.text.split()) for n in nodes if isinstance(n, syntax.Literal)}
    other = "si" if units == "us" else "us"
    assert len(printed.quantities(printed.words(page(name, units)), units)) > 50
    assert printed.quantities(printed.words(page(name, units)), other) <= constants
    values = re.findall(r'<b>.*?</b>|<p class="given">.*?</p>|<em>.*?</em>', page(name, units))
    assert printed.quantities(printed.words("\n".join(values)), other) == set()


@pytest.mark.parametrize(("name", "units"), EXAMPLES)
def test_the_standard_depth_has_no_internals(name, units):
    internals = r"1 ≤ φ|λn →|strip strength\(|layered strength\(|section of|σ0|noise|0\.0001°|\{"
    assert re.findall(internals, printed.words(page(name, units))) == []


@pytest.mark.parametrize(("name", "units"), EXAMPLES)
def test_each_printed_line_can_be_redone_on_a_calculator(name, units):
    lines = [line for each in worked(result_of(name, units)) for line in each.calculation.lines]
    lines = [line.step for line in lines if line.shows_numbers and not line.is_truth]
    assert len(lines) > 50
    for step in lines:
        expected = printed.on_a_calculator(step.result.split()[0])
        # Four digits go in, and a difference of large numbers loses some of them.
        found = printed.on_a_calculator(step.substituted.layout)
        assert found == pytest.approx(expected, rel=0.01), step.substituted.text


def test_the_chapters_are_in_the_order_that_an_engineer_thinks():
    groups = arrange(dome_result(), "standard", 5).groups
    assert [group.name for group in groups] == [
        "strength",
        "service",
        "stability",
        "detailing",
        "input",
    ]
    rows = {row.worst.key: row for t in groups[3].schedule.tables for row in t.rows}
    # Both zones have a third of their steel spliced, which both standards allow.
    spliced = rows["aci318.2-25/lap-fraction"]
    assert [cell.span for cell in spliced.cells] == [2]
    assert [other.worst.key for other in spliced.also] == ["iass-1979/lap-fraction"]
    assert not {"lap-fraction", "max-fy", "curing"} & {w.check.rule for w in groups[3].worked}


@pytest.mark.parametrize("depth", ["summary", "standard", "full"])
def test_no_check_that_applies_is_left_out(depth):
    result = result_of("barrel", "si")
    shown = set()
    for listed in (group.schedule for group in arrange(result, depth, 1).groups):
        rows = [each for t in listed.tables for row in t.rows for each in (row, *row.also)]
        shown |= {id(c) for entry in (*rows, *listed.met, *listed.stated) for c in entry.checks}
    assert [
        c for c in result.checks if c.status != Status.NOT_APPLICABLE and id(c) not in shown
    ] == []


def test_every_failure_is_worked():
    result = result_of("barrel", "si")
    checks = arrange(result, "standard", 1)
    failures = result.with_status(Status.FAIL)
    assert len(failures) > 10 and all(checks.worked_in([check]) for check in failures)


def test_a_factor_on_the_forces_reads_as_demand_against_capacity():
    (pull,) = next(c for c in dome_result().checks if c.subject == "base ring").actions
    # 1.2 × 139.9 + 74.3 kip, against 0.9 × 12 × 0.79 in² × 60 ksi.
    assert (pull.demand.text, pull.capacity.text) == ("Nu", "φNn")
    assert (pull.left.value, pull.right.value) == pytest.approx((242.18, 511.92), rel=1e-4)
    assert "Mu ≤ φMn" in printed.words(page("dome", "us"))


@pytest.mark.parametrize(("name", "units"), EXAMPLES)
def test_the_cases_add_up_to_the_forces_that_were_checked(name, units):
    check = governing("aci318.2-25/interaction", result_of(name, units))
    table = check.combined.table
    *cases, total = (
        [printed.on_a_calculator(c.split()[0]) if c else 0 for c in row[1:]] for row in table.rows
    )
    for column in range(1, len(total)):
        terms = [row[0] * row[column] for row in cases]
        assert sum(terms) == pytest.approx(total[column], abs=1e-3 * sum(map(abs, terms)))
    used = {(step.name, step.result) for step in check.trace}
    assert set(zip(table.header[2:8], table.rows[-1][2:8], strict=True)) <= used
    assert check.combined.position.startswith("X = ")


def test_the_layered_solver_comes_with_its_diagrams_and_a_hand_check():
    check = governing("aci318.2-25/interaction", dome_result())
    tables = next(step.working for step in check.trace if step.name == "layers")
    (profile,) = (table.profile for table in tables if table.profile)
    # The hoops yield and the bottom face crushes, at 0.4 × 4000 psi.
    assert profile.strains[0][1] == pytest.approx(-0.003, rel=0.01)
    assert profile.concrete[0][1] == pytest.approx(-1600 * 6894.76, rel=0.01)
    assert [stress for _, stress in profile.steel] == pytest.approx([60000 * 6894.76] * 2)
    # No. 5 at 9 in at each face give 4133 lb/in, which no point of the curve passes.
    assert 0.95 < max(n for _, n in profile.curve) / (4133.3 * 175.127) <= 1.0001
    assert tables[-1].title.startswith("Hand check: a strip at θ = 90°")
    assert page("dome", "us").count('class="profile"') == 2
    assert 'class="locator"' in page("dome", "us")


def test_the_elastic_strip_of_a_hand_check_balances_its_load():
    steps = (step for check in result_of("barrel", "si").checks for step in check.trace)
    strips = {t for step in steps for t in step.working if "cracked elastic strip" in t.title}
    assert any(row[0] == "triangle" for table in strips for row in table.rows)
    for table in strips:
        total, load = (
            [printed.on_a_calculator(c.split()[0]) for c in row[-2:]] for row in table.rows[-2:]
        )
        assert total == pytest.approx(load, rel=2e-3)


def test_a_result_stored_without_groups_still_renders():
    data = roof_result().model_dump(mode="json")
    for check in data["checks"]:
        for key in ("group", "actions", "combined"):
            del check[key]
    text = printed.words(checks_of(Result.model_validate(data)))
    assert "Checks" in text and "500 > 457.2 mm" in text


FIRM = """
pack: {id: firm, title: Our rules, version: "1"}
rules:
  - {id: pull, clause: A, title: Pull, for_each: factored_row, require: Nx <= 900 kN/m}
  - {id: sag, clause: B, title: Sag, for_each: service_row, require: Nx <= 900 kN/m}
  - {id: bars, clause: C, title: Bars, for_each: bar_group, require: spacing <= 1 m}
  - id: thin
    clause: D
    title: Thin
    group: stability
    for_each: zone
    let: {twice: 2 * h -- twice the thickness -- h}
    require: twice >= 1 mm
"""


def test_a_firms_rules_are_grouped_by_their_rows_and_a_second_meaning_is_noted(tmp_path):
    (tmp_path / "pack.yaml").write_text(FIRM, encoding="utf-8")
    design = example("barrel/design.yaml") | {"standards": ["firm"]}
    design.pop("attestations", None)
    packs = open_library([tmp_path])
    checks = run_checks(Setup(load_design(design), packs), traces=False).checks
    groups = {c.rule: c.group for c in checks if c.standard == "firm"}
    assert groups == {
        "pull": "strength",
        "sag": "service",
        "bars": "detailing",
        "thin": "stability",
    }
    (doubt,) = symbols.doubts(symbols.uses(packs.pack("firm")))
    assert "h means “twice the thickness” here" in doubt.message


def test_the_cracking_stress_that_chooses_the_concrete_strength_is_worked_once():
    lines = [line.step for each in worked(dome_result()) for line in each.calculation.lines]
    # 0.9 × 4 × √4000
    assert [step.result for step in lines if step.name == "cracking_stress"] == ["227.7 psi"]


def test_the_small_interaction_curve_reaches_the_strengths_at_uniform_strain():
    steps = governing("aci318.2-25/interaction", dome_result()).trace
    curve = next(t.profile.curve for step in steps for t in step.working if t.profile)
    forces = [force / 175.127 for _, force in curve]  # lb/in
    steel = 2 * 0.31 / 9 * 60000
    assert (max(forces), min(forces)) == pytest.approx((steel, -steel - 1600 * 7), rel=1e-3)


@pytest.mark.parametrize(("name", "units"), EXAMPLES)
def test_no_round_off_is_printed_and_no_number_is_set_equal_to_itself(name, units):
    text = printed.words(page(name, units))
    assert re.findall(r"×10−[1-9]\d|= (−?[\d.]+) = \1(?=[;\]\n])", text) == []


def test_the_summary_leads_to_the_calculation_of_each_bar():
    result = dome_result()
    ring = next(w for w in worked(result) if w.check.subject == "base ring")
    with mock.patch("shellproof.reports.calculation.html.begin_figures", return_value=list):
        row = re.search(r"<td>Edge beams, rings and ribs</td>.*?</tr>", print_html(result))[0]
    assert f'href="#s5.{ring.number.partition(".")[2]}"' in row


def test_the_notation_has_the_symbols_of_an_unconfirmed_formula_that_no_calculation_took():
    result = result_of("tank", "us")
    assert not any(step.name == "phi_cap_of" for check in result.checks for step in check.trace)
    notation = {step.symbol.text: step.means for step in arrange(result, "standard", 5).notation}
    assert notation["P0"] == "compression above which φ is capped" and "φcap" in notation


def test_an_unconfirmed_formula_is_typeset_with_its_symbol():
    values = {each.means: each for each in dome_result().standards[0].borrowed}
    stiffness = values["stiffness factor of the cracked section in a direction"]
    assert stiffness.formula.text == f"ψ = {stiffness.value}"
    assert values["slope of the imperfection curve"].formula is None
