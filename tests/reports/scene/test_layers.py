"""The wall's bars carry 12.96 kip/ft, and its three points have 2, 5 and 1 kip/ft of dead load."""

import base64
import gzip
from dataclasses import replace

import numpy as np
import pytest

from shellproof.caches import disk
from shellproof.reports.figures.shell_values import shell_values
from shellproof.reports.scene import packing
from shellproof.reports.scene.layers import Layers
from shellproof.reports.scene.packing import layer
from shellproof.result import Status
from support import submissions
from support.submissions import ACI, checked, wall, write

TENSION = 1.4 * np.array([2, 5, 1])


def test_one_rule_and_one_force():
    layers = Layers(submissions.result())
    assert layer(layers, f"rule {ACI}/membrane-tension") == pytest.approx(TENSION / 12.96)
    assert layer(layers, "force 0 0 Nx") == pytest.approx(TENSION)
    assert layers.unit("Nx")[0] == "kip/ft"
    assert layer(layers, f"rule {ACI}/edge-embedment") == pytest.approx([18 / 24] * 3)


def test_all_rules_are_met_everywhere_in_a_compliant_design():
    highest = Layers(submissions.result()).all_rules()
    assert np.all((highest >= TENSION / 12.96 - 1e-9) & (highest < 1))


def test_a_failure_shows_at_its_points_or_else_over_its_zone(tmp_path):
    heavy = submissions.FORCES.replace("2,D,5", "2,D,10")
    assert list(Layers(checked(write(tmp_path, wall(), heavy))).all_rules() > 1) == [0, 1, 0]
    design = wall()
    design["zones"][0]["edge_embedment"] = "12 in"  # 18 in is the least
    assert Layers(checked(write(tmp_path, design))).all_rules() == pytest.approx([1.5] * 3)


def with_a_rule(ratios, *checks):
    """The wall under one rule alone. Each of its checks governs at point 2."""
    result = submissions.result()
    own = next(check for check in result.checks if check.rule == "membrane-tension")
    rows = replace(result.rows[0], utilisations={own.rule: np.array(ratios)[:, None]})
    parts = (
        own.model_copy(update={"status": status, "utilisation": ratio, "failed": failed})
        for status, ratio, failed in checks
    )
    return result.model_copy(update={"rows": (rows,), "checks": tuple(parts)})


MET, OVER = (0.2, 0.5, 0.1), (1.2, 1.5, 0.1)


@pytest.mark.parametrize(
    ("ratios", "checks", "shown", "said"),
    [
        (OVER, [(Status.FAIL, 1.5, 2)], OVER, "row by row."),
        (OVER, [(Status.WAIVED, 1.5, 2)], OVER, "row by row."),
        (OVER, [(Status.INCOMPLETE, None, 2)], OVER, "row by row."),
        (OVER, [(Status.ADVISORY, 1.5, 2)], [np.nan] * 3, "Advice is left out."),
        ((1.2, np.inf, 0.1), [(Status.FAIL, None, 2)], (1.2, np.inf, 0.1), "row by row."),
        # A second part fails with no ratio: at one row, or at several that cannot be told.
        (MET, [(Status.PASS, 0.5, 0), (Status.FAIL, None, 1)], (0.2, np.inf, 0.1), "row by row."),
        (MET, [(Status.PASS, 0.5, 0), (Status.FAIL, None, 2)], [1.001] * 3, "with no ratio."),
        (OVER, [(Status.FAIL, 1.5, 2), (Status.FAIL, None, 3)], (1.2, 1.5, 1.001), "no ratio."),
    ],
)
def test_the_map_and_the_view_agree_and_no_failing_place_passes(ratios, checks, shown, said):
    result = with_a_rule(ratios, *checks)
    layers, mapped = Layers(result), shell_values(result)
    for values in (layer(layers, "all"), mapped.utilisation):
        assert values == pytest.approx(shown, nan_ok=True)
    assert mapped.meaning.endswith(said)
    assert {key for key, _ in layers.at("wall", 1)} <= {check.key for check in layers.rules}


def test_the_packed_script_is_kept_by_its_content(tmp_path, monkeypatch):
    monkeypatch.setenv(disk.SETTING, str(tmp_path / "cache"))
    monkeypatch.setattr(packing, "plotly_path", lambda: tmp_path / "plotly.js")

    def packed(script):
        (tmp_path / "plotly.js").write_bytes(script)
        return gzip.decompress(base64.b64decode(packing._plotly.__wrapped__()[0]))

    assert (packed(b"one"), packed(b"two")) == (b"one", b"two")
    monkeypatch.setattr(packing, "_squeezed", pytest.fail)
    assert packed(b"one") == b"one"


def test_a_notebook_shows_the_verdict_and_each_rule_with_names_as_text():
    result = submissions.result()
    html = result.model_copy(update={"project": {"name": "<i>"}})._repr_html_()
    assert "COMPLIANT: &lt;i&gt;" in html and ">0.540<" in html
    rules = {check.key for check in result.checks if check.status != "not_applicable"}
    assert html.count("<tr>") == 1 + len(rules)
