"""The cover, the structure, the loads, the analysis and the steel, as a report shows them."""

import re

import pytest

from shellproof.reports.calculation.html import print_html
from shellproof.reports.calculation.opening import Opening
from shellproof.reports.calculation.summary import summarise
from shellproof.result import Result
from shellproof.units import Value
from support.designs import checked
from support.report_jobs import dome_result, read_html, roof, roof_result, tank_result

UNITS = {
    "us": r"\d\s(mm|m|kN|MPa|kPa|kg)\b|\[kN",
    "si": r"\d\s(in(?! \w)|ft|kip|psi|psf|pcf|lb)\b|\[kip",
}


@pytest.fixture(autouse=True)
def _no_plots(monkeypatch):
    """They belong to the checks, and are slow."""
    monkeypatch.setattr("shellproof.reports.calculation.html.begin_figures", lambda *_: list)


def opening(result, depth="standard"):
    html = print_html(result, depth)
    return read_html(html[html.index('<h2 id="structure"') : html.index('id="schedule"')])


@pytest.mark.parametrize(
    ("units", "sizes"), [("si", ("16 m", "5 m", "250 mm")), ("us", ("52.49 ft", "16.4 ft"))]
)
def test_the_section_is_dimensioned_and_all_is_in_one_system_of_units(units, sizes):
    result = tank_result(units)
    section = read_html(Opening(result, "standard").views[0]).text
    assert all(size in section for size in sizes) and "sliding base" in section
    text = opening(result).text
    assert not re.findall(UNITS[units], text)
    assert re.findall(UNITS["us" if units == "si" else "si"], text)


def test_of_many_cases_each_type_is_drawn_and_full_depth_draws_the_rest():
    names = [case.name for case in Opening(tank_result(), "standard").cases]
    assert names == ["D", "F", "W1", "W2", "S3", "S4"]
    assert "2 more cases" in opening(tank_result()).text
    assert len(Opening(tank_result(), "full").cases) == 8


def test_reasons_and_coverage_wait_for_full_depth():
    standard, full = (print_html(roof_result(), depth) for depth in ("standard", "full"))
    for words in ("Reason for the default", "Coverage of the standards"):
        assert words in full and words not in standard


def test_imported_forces_say_what_they_do_not_tell():
    text = opening(dome_result()).text
    for words in (
        "do not say where the supports",
        "937.2 kip on the part beyond the cut",
        "hold no movements",
        "lap 44 in",
        "staggered by 66 in",
    ):
        assert words in text
    assert "Deflected shapes" not in text


def test_without_coordinates_a_table_of_extremes_stands_for_the_drawings():
    text = opening(roof_result()).text
    assert "cannot be drawn" in text and "U 15 to 60 −80 0 0.5" in text


def test_many_zones_that_are_built_alike_share_a_section(tmp_path):
    names = [f"z{number}" for number in range(8)]
    page = opening(checked(roof(tmp_path, 1, names), traces=True))
    assert sum(each.get("class") == "section" for _, each in page.elements) == 2
    assert "2 more zones" in page.text


def test_of_zones_that_differ_only_in_thickness_the_two_ends_are_drawn():
    result = tank_result()
    (wall,) = result.basis.zones
    zones = tuple(
        wall.model_copy(update={"name": f"at {h}", "thickness": Value(h, "mm", f"{h} mm")})
        for h in (260, 250, 300, 270, 280)
    )
    tapered = result.model_copy(update={"basis": result.basis.model_copy(update={"zones": zones})})
    assert [each.name for (each,) in Opening(tapered, "standard").sections] == ["at 250", "at 300"]
    assert len(Opening(tapered, "full").sections) == 5


def test_a_stored_result_keeps_its_tables_and_holds_nothing_of_the_drawings():
    stored = tank_result().to_json()
    text = opening(Result.model_validate_json(stored)).text
    assert '"package"' not in stored
    assert "does not hold the drawings" in text and "Forces on the supports" in text


def test_the_cover_has_three_different_checks_and_no_detail_at_its_limit():
    governing = summarise(dome_result()).governing
    assert len({check.title for check in governing}) == 3
    assert all(check.case and check.utilisation < 1 for check in governing)
    assert governing[0].rule == "working-steel"
    assert summarise(roof_result()).governing[0].status == "fail"


def test_the_least_steel_is_held_against_both_faces_and_is_greater_where_they_are_in_tension():
    edge = next(zone for zone, _ in Opening(dome_result(), "standard").steel if zone.zone == "edge")
    meridians, hoops = (need for need in edge.needs if need.face == "both faces")
    # In 7 in: IASS 4.3.2 against two No. 4 at 10 in, and ACI 318.2 6.1.2 against two No. 5 at 9 in.
    assert meridians.ratio == pytest.approx(0.002 * 7 / (2 * 0.2 / 10))
    assert hoops.ratio == pytest.approx(0.0035 * 7 / (2 * 0.31 / 9))


def test_the_cover_the_summary_and_the_appendix_count_the_same_attestations():
    html = print_html(dome_result())
    rows = html[html.index('<h2 id="statements"') :].count('<td class="status attested">')
    assert sum(map(int, re.findall(r"(\d+) attested,", html))) == rows > 0
    assert f"attested ({rows})" in html
