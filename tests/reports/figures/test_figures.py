"""The figures, and the N-M diagrams behind one of them."""

from dataclasses import replace

import numpy as np
import pytest
from matplotlib.path import Path

from shellproof.reports.drawings.cross_section import section_drawing
from shellproof.reports.figures import maps
from shellproof.reports.figures.plotting import style
from shellproof.reports.figures.portrait import portrait
from shellproof.reports.figures.projection import best_view, cells, triangles
from shellproof.reports.figures.shell_values import shell_values
from support.report_jobs import dome_result, read_html, roof_result


def test_the_diagram_has_the_strengths_of_a_hand_calculation():
    crown = next(each for each in roof_result().diagrams(None) if each.zone == "crown")
    (curve,) = crown.curves
    # 12 mm at 200 mm yields at 226.2 kN/m. In pure bending a = 226.2/25.5 = 8.87 mm, and the x
    # bars lie 56 mm from the bottom face and 44 mm from the top.
    assert curve.nominal[:, 0].max() <= 226.2e3 and curve.block_stress == pytest.approx(25.5e6)
    bending = curve.nominal[np.abs(curve.nominal[:, 0]) < 1e-3, 1]
    assert sorted(bending) == pytest.approx([-226.2 * (56 - 4.435), 226.2 * (44 - 4.435)], rel=1e-3)
    design = curve.design[np.abs(curve.design[:, 0]) < 1e-3, 1]
    assert design == pytest.approx(0.9 * bending)


@pytest.mark.parametrize("result", [roof_result, dome_result])
def test_the_diagram_agrees_with_the_flexure_rule(result):
    diagrams = result().diagrams(None)
    for check in (each for each in result().checks if each.key == "aci318.2-25/flexure"):
        worst = max((d for d in diagrams if d.zone == check.zone), key=lambda d: d.utilisation)
        assert worst.utilisation == pytest.approx(check.utilisation, rel=1e-6)
        # Scaled by its utilisation, the demand lies on one of the design curves.
        at_limit = np.array(worst.worst) / worst.utilisation
        outlines = [Path(curve.design) for curve in worst.curves]
        assert any(
            each.contains_point(0.99 * at_limit) and not each.contains_point(1.01 * at_limit)
            for each in outlines
        )


def ring(radii, heights):
    turn = np.linspace(0, 2 * np.pi, 36, endpoint=False)
    rings = zip(radii, heights, strict=True)
    return np.array([(r * np.cos(t), r * np.sin(t), z) for r, z in rings for t in turn])


def test_a_dome_is_seen_in_plan_with_its_opening_unshaded_and_a_silo_is_unrolled():
    radii = np.linspace(3, 10, 12)
    view = best_view(ring(radii, -(radii**2) / 30))
    assert view.name == "In plan"
    find = triangles(view.places, np.ones(len(view.places), dtype=bool)).get_trifinder()
    assert find(0.1, 0.2) == -1 and find(6.1, 0.2) >= 0
    assert best_view(ring([5] * 12, range(12))).name.startswith("Unrolled")


@pytest.mark.parametrize("revolved", [False, True])
def test_the_cover_shows_a_flat_disc_as_an_ellipse_and_nothing_without_coordinates(revolved):
    radii = np.linspace(0.1, 10, 12)
    places = np.outer(radii, (1, 0, 0)) if revolved else ring(radii, 0 * radii)
    known = {"points": range(len(places)), "coordinates": places}
    rows = replace(roof_result().rows[0], **known, stations=radii if revolved else None)
    image = portrait(roof_result().model_copy(update={"rows": (rows,)}))
    # It is seen from 24° above.
    assert image.height / image.width == pytest.approx(np.sin(np.radians(24)), rel=0.02)
    assert portrait(roof_result()) is None


def test_thinning_a_map_keeps_its_worst_point():
    random = np.random.default_rng(1)
    places, values = random.random((200_000, 2)), random.random(200_000)
    kept = cells(places, values)
    assert len(kept) < 13_000 and values.argmax() in kept


@pytest.mark.parametrize(
    ("change", "title"),
    [
        ({}, "Utilisation of the points"),
        ({"stations": np.arange(4.0)}, "along the meridian"),
        ({"coordinates": np.arange(12.0).reshape(4, 3)}, "principal membrane forces"),
        ({"coordinates": np.zeros((4, 3))}, "Utilisation of the points"),
    ],
)
def test_the_figure_suits_what_is_known_of_the_points(change, title):
    rows = tuple(replace(each, **change) for each in roof_result().rows)
    shell = shell_values(roof_result().model_copy(update={"rows": rows}))
    with style():
        (figure,) = maps.over_the_shell(shell, "si")
    assert title in figure.title and "Utilisation" in read_html(figure.svg).text


@pytest.mark.parametrize(
    "change", [{}, {"stations": np.arange(4.0)}, {"coordinates": np.eye(4, 3)}]
)
def test_a_failure_with_no_ratio_is_drawn(change):
    rows = tuple(replace(each, **change) for each in roof_result().rows)
    shell = shell_values(roof_result().model_copy(update={"rows": rows}))
    endless = np.full(len(shell.points), np.inf)
    shell = replace(shell, utilisation=endless, by_standard={"aci318.2-25": endless})
    with style():
        (figure,) = maps.over_the_shell(shell, "si")
    said = figure.caption + read_html(figure.svg).text
    assert "drawn up to 5" in said or "Utilisation: ∞" in said


def test_a_section_is_drawn_to_scale():
    drawn = section_drawing(roof_result().basis.zones[0])
    scale = (drawn.bottom - drawn.top) / 100
    along, crossing = drawn.groups
    assert along.centres == () and along.y == pytest.approx(drawn.top + 44 * scale)
    assert -np.diff(crossing.centres) == pytest.approx(200 * scale)
    assert [cover.value.text for cover in drawn.covers] == ["38 mm", "38 mm"]
