"""The `aci` layered strength. N, mm and MPa unless a test says otherwise."""

from dataclasses import replace

import numpy as np
import pytest

from shellproof.mechanics.layered.solver import layered_strength, strength_breakdown
from shellproof.mechanics.section import Section
from shellproof.mechanics.status import Mode, Status
from support.census import loaded_rows, thin_layer_forces
from support.cone_bound import plastic_load_factor
from support.random_sections import samples
from support.thin_layers import as_stress, flipped, in_other_units, turned

EPS_0, EPS_CU, EPS_SU = 0.0009, 0.003, 0.05
H, FC, FY, ES = 200.0, 0.85 * 28, 420.0, 200_000.0
X, Y = 0.0, np.pi / 2


def reinforced(area, level, angle, **more):
    return Section.of(H, area=area, level=level, angle=angle, **{"fy": FY, "modulus": ES, **more})


def curtains(area):
    return reinforced(area, [70, 60, -60, -70], [X, Y, Y, X])


PLAIN = reinforced([], [], [])
ONE_WAY = reinforced(0.5, [70, -70], X)


def strength(section, forces, top=FC, bottom=None):
    return layered_strength(
        section,
        forces,
        strength_top=top,
        strength_bottom=top if bottom is None else bottom,
        eps_0=EPS_0,
        eps_cu=EPS_CU,
        eps_su=EPS_SU,
    )


def strength_of(sample):
    return strength(sample.section, sample.forces, sample.strength_top, sample.strength_bottom)


def assert_limit(result, factor, mode, rel=1e-6):
    assert result.status[0] == Status.OK
    assert result.load_factor[0] == pytest.approx(factor, rel=rel, abs=0)
    assert result.mode[0] == mode


def test_pure_tension_yields_the_bars_along_it():
    result = strength(curtains(0.5), [100, 0, 0, 0, 0, 0])
    assert_limit(result, 2 * 0.5 * FY / 100, Mode.STEEL)
    assert result.strain[0] == pytest.approx([EPS_SU, 0, 0, 0, 0, 0], abs=1e-7)


def test_pure_compression_crushes_the_gross_section_and_yields_the_bars():
    result = strength(curtains(0.5), [-1000, 0, 0, 0, 0, 0])
    assert_limit(result, (FC * H + 2 * 0.5 * FY) / 1000, Mode.CONCRETE)
    assert result.eps_t[0] == pytest.approx(-EPS_CU)


def test_pure_shear_on_a_light_mesh_is_the_geometric_mean_of_the_yield_forces():
    result = strength(curtains([0.8, 0.2, 0.2, 0.8]), [0, 0, 100, 0, 0, 0])
    assert_limit(result, np.sqrt(1.6 * 0.4) * FY / 100, Mode.STEEL)


def test_pure_shear_on_a_heavy_mesh_crushes_the_45_degree_strut():
    result = strength(curtains(4.0), [0, 0, 100, 0, 0, 0])
    assert_limit(result, FC * H / 2 / 100, Mode.CONCRETE)
    assert result.eps_t[0] == pytest.approx(-EPS_CU)  # along the strut, though the bars stretch


@pytest.mark.parametrize("area", [0.2, 0.4, 1.0, 2.5])  # compression zones of 2% to 26% of h
def test_bending_is_just_below_the_rectangular_block(area):
    block = area * FY * (170 - area * FY / FC / 2)
    result = strength(reinforced(area, -70, X), [0, 0, 0, 1, 0, 0])
    assert 0.995 * block < result.load_factor[0] <= block


def test_bending_matches_the_trapezoid_by_hand():
    # The stress is flat over 0.7c and falls to nothing over 0.3c.
    c = 1.0 * FY / (0.85 * FC)
    centroid = c * (0.7 * 0.35 + 0.15 * 0.8) / 0.85
    result = strength(reinforced(1.0, -70, X), [0, 0, 0, 1, 0, 0])
    assert_limit(result, FY * (170 - centroid), Mode.CONCRETE)
    assert result.eps_t[0] == pytest.approx(EPS_CU * (170 - c) / c, rel=1e-5)
    assert result.strain[0, 3] == pytest.approx(EPS_CU / c, rel=1e-5)


@pytest.mark.parametrize(("moment", "crushed"), [(1, 24.0), (-1, 11.0)])
def test_each_half_has_its_own_strength(moment, crushed):
    centroid = FY / (0.85 * crushed) * 0.365 / 0.85
    result = strength(reinforced(1.0, 0, [X, Y]), [0, 0, 0, moment, 0, 0], 24.0, 11.0)
    assert_limit(result, FY * (100 - centroid), Mode.CONCRETE)


def test_plain_concrete_carries_an_eccentric_thrust_on_a_shallow_zone():
    c = 2.0 * 0.85 / 0.365  # the trapezoid's centroid is 2 mm from the face
    result = strength(PLAIN, [-1, 0, 0, 98, 0, 0])
    assert_limit(result, 0.85 * c * FC, Mode.CONCRETE, rel=1e-4)
    assert result.eps_t[0] == 0


def test_when_both_faces_crush_the_lesser_bar_strain_is_reported():
    # Pure twist crushes both faces of a central mat. A token group at z = −50 is the level
    # farthest from the top; from the bottom it is the mat, which is nearer and stretches less.
    section = reinforced([3.0, 3.0, 1e-9], [0, 0, -50], [X, Y, X])
    result = strength(section, [0, 0, 0, 0, 0, 1])
    assert result.mode[0] == Mode.CONCRETE
    ex, ey = result.strain[0, :2]
    assert result.eps_t[0] == pytest.approx((ex + ey) / 2, rel=1e-5)


def test_the_dome_edge_matches_an_independent_solution():
    # Point 829 of the example dome under 1.2D + 1.0S, in lb and in.
    section = Section.of(
        7,
        area=[0.20 / 10, 0.31 / 9] * 2,
        level=[1.75, 1.1875, -2.5, -1.9375],
        angle=[X, Y] * 2,
        fy=60e3,
        modulus=29e6,
    )
    forces = [-6141.84 / 12, 20318.84 / 12, -35.8 / 12, -95.04, 147.08, -1.8]
    assert strength(section, forces, 1600).load_factor[0] == pytest.approx(2.228, abs=5e-4)


@pytest.mark.parametrize("angle", [0, 0.3])
@pytest.mark.parametrize(
    ("section", "forces"),
    [
        (ONE_WAY, [0, 1, 0, 0, 0, 0]),
        (ONE_WAY, [100, 0.001, 0, 0, 0, 0]),
        (ONE_WAY, [0, 0, 1, 0, 0, 0]),
        (ONE_WAY, [0, 0, 0, 0, 1, 0]),
        (ONE_WAY, [0, 0, 0, 100, 0, 1]),
        (ONE_WAY, [0, -1, 0, 0, 101, 0]),
        (reinforced([0.5, 0], 0, [X, Y]), [0, 1, 0, 0, 0, 0]),
        (PLAIN, [1, 0, 0, 0, 0, 0]),
        (PLAIN, [-1, 0, 0, 100, 0, 0]),
        (PLAIN, [-1, -1, 1.01, 0, 0, 0]),
    ],
)
def test_a_load_that_nothing_holds_has_no_strength(section, forces, angle):
    assert_limit(strength(*turned(section, np.array(forces), angle)), 0, Mode.STEEL)


def test_bars_that_are_almost_parallel_give_no_strength_across_them():
    assert_limit(strength(reinforced(0.5, 0, [0, 1e-5]), [0, 1, 0, 0, 0, 0]), 0, Mode.STEEL)


@pytest.mark.parametrize("angle", [0, 0.3])
def test_one_way_steel_carries_shear_when_compressed_across(angle):
    # The bars take Nx + Nxy²/|Ny|.
    result = strength(*turned(ONE_WAY, np.array([10, -20, 20, 0, 0, 0]), angle))
    assert_limit(result, FY / 30, Mode.STEEL)


def test_a_tendon_adds_its_prestrain_to_the_strain_of_the_section():
    # At crushing the tendon still pulls with Ep·(0.006 − 0.003).
    tendon = reinforced(0.4, 0, X, fy=1670, prestrain=0.006)
    assert_limit(strength(tendon, [-1, 0, 0, 0, 0, 0]), FC * H - 0.4 * ES * 0.003, Mode.CONCRETE)
    stretched = strength(tendon, [1, 0, 0, 0, 0, 0])
    assert_limit(stretched, 0.4 * 1670, Mode.STEEL)
    assert stretched.strain[0, 0] == pytest.approx(EPS_SU)


def test_prestress_that_crushes_the_section_leaves_no_strength():
    tendon = reinforced(12, 0, X, fy=1670, prestrain=0.006)
    assert_limit(strength(tendon, [1, 0, 0, 0, 0, 0]), 0, Mode.CONCRETE)


def test_a_path_that_grazes_the_crushing_strain_gets_an_answer():
    section = Section.of(
        114.3, area=0.508, level=[6.35, -6.35], angle=[X, Y], fy=413.685438, modulus=199947.962
    )
    forces = np.array([-65.1323407, -61.5300255, 0.699237671, 24.8210766, 18.1487442, 0.266893297])
    result = strength(section, forces, 23.4421748)
    bound = plastic_load_factor(section, forces, 23.4421748, 23.4421748)
    assert result.status[0] == Status.OK
    assert 0.99 * bound < result.load_factor[0] < 1.001 * bound


def test_zero_load_has_an_infinite_factor():
    assert_limit(strength(curtains(0.5), np.zeros(6)), np.inf, Mode.NO_LOAD)


def test_no_rows_give_no_results():
    assert strength(curtains(0.5), np.zeros((0, 6))).strain.shape == (0, 6)


@pytest.mark.parametrize("section", [curtains(0.5), ONE_WAY])
@pytest.mark.parametrize("bad", [np.nan, np.inf])
def test_a_row_that_is_not_finite_is_invalid_and_spares_the_rest(section, bad):
    forces = [[bad, 0, 0, 0, 0, 0], [1, 0, 0, 0, 0, 0], [1, 0, 0, 0, 0, 0]]
    result = strength(section, forces, [FC, bad, FC])
    assert list(result.status) == [Status.INVALID, Status.INVALID, Status.OK]
    assert np.isnan(result.load_factor[:2]).all()
    assert np.isnan(result.eps_t[:2]).all()


@pytest.mark.parametrize(
    "section",
    [
        curtains(np.nan),
        curtains(-1),
        reinforced(1, 101, X),
        reinforced(1, 0, X, fy=np.nan),
        replace(PLAIN, thickness=0.0),
    ],
)
def test_a_section_with_no_meaning_is_invalid(section):
    assert strength(section, [-1, 0, 0, 0, 0, 0]).status[0] == Status.INVALID


def test_forces_of_another_shape_are_refused():
    with pytest.raises(ValueError, match="shape"):
        strength(PLAIN, np.zeros((2, 8)))


def test_rows_shared_between_threads_match_rows_solved_alone():
    (sample,) = samples(seed=1, sections=1, rows=5000)
    together = strength(sample.section, sample.forces)
    alone = strength(sample.section, sample.forces[-100:])
    np.testing.assert_array_equal(together.load_factor[-100:], alone.load_factor)


@pytest.mark.parametrize("change", ["turn", "flip", "scale", "metres", "inches"])
def test_the_result_does_not_depend_on_how_the_problem_is_written(change):
    for sample in samples(seed=2, sections=16, rows=100):
        problem = sample.section, sample.forces
        top, bottom, scale = sample.strength_top, sample.strength_bottom, 1.0
        if change == "turn":
            problem = turned(*problem, 0.7)
        elif change == "flip":
            problem, top, bottom = flipped(*problem), bottom, top
        elif change == "scale":
            scale = 1e-9
        else:
            length, stress = (1e-3, 1e6) if change == "metres" else (1 / 25.4, 145.04)
            problem = in_other_units(*problem, length, stress)
            top, bottom = top * stress, bottom * stress

        before, after = strength_of(sample), strength(problem[0], problem[1] * scale, top, bottom)
        assert after.load_factor * scale == pytest.approx(before.load_factor, rel=1e-6)
        assert after.eps_t == pytest.approx(before.eps_t, abs=1e-6)
        np.testing.assert_array_equal(after.mode, before.mode)


def test_thin_layers_and_the_breakdown_both_balance_the_factored_load():
    for section, forces, (top, bottom), result, row in loaded_rows(seed=3, sections=16, rows=10):
        applied = as_stress(section, result.load_factor[row] * forces)
        expected = pytest.approx(applied, abs=1e-4 * np.abs(applied).max())
        strain = result.strain[row]
        parts = strength_breakdown(
            section, strain, strength_top=top, strength_bottom=bottom, eps_0=EPS_0
        )
        assert as_stress(section, thin_layer_forces(section, strain, top, bottom)) == expected
        assert as_stress(section, parts.steel + parts.concrete) == expected


def test_the_breakdown_of_a_beam_is_a_bar_force_and_an_equal_thrust():
    section = reinforced(1.0, -70, X)
    strain = strength(section, [0, 0, 0, 1, 0, 0]).strain[0]
    parts = strength_breakdown(section, strain, strength_top=FC, strength_bottom=FC, eps_0=EPS_0)
    assert parts.bar_stress == pytest.approx([FY])
    assert parts.steel == pytest.approx([FY, 0, 0, FY * 70, 0, 0])
    assert parts.concrete[0] == pytest.approx(-FY)


def test_the_strength_is_close_to_the_rigid_plastic_bound_and_never_above_it():
    ratios = [
        result.load_factor[row] / plastic_load_factor(section, forces, *halves)
        for section, forces, halves, result, row in loaded_rows(seed=4, sections=24, rows=6)
    ]
    assert max(ratios) < 1.005  # the bound's own layers make it a little low
    assert np.median(ratios) > 0.95


@pytest.mark.parametrize(("index", "row"), [(93, 196), (181, 63), (261, 39)])
def test_a_face_that_touches_its_limit_and_would_recover_ends_the_path(index, row):
    """A bar yields just after the bottom face crushes; the top would crush later, with φ = 0.9.

    The energy is convex, so a state that thin layers show to be in equilibrium lies on the path.
    """
    *_, sample = samples(seed=3, sections=index + 1, rows=500)
    section, forces = sample.section, sample.forces[row]
    halves = sample.strength_top[row], sample.strength_bottom[row]
    result = strength(section, forces, *halves)
    strain, h = result.strain[0], section.thickness
    due = as_stress(section, forces * result.load_factor[0])
    found = as_stress(section, thin_layer_forces(section, strain, *halves))
    assert found == pytest.approx(due, abs=1e-4 * np.abs(due).max())
    ex, ey, gxy = strain[:3] + h / 2 * strain[3:]
    assert np.linalg.eigvalsh([[ex, gxy / 2], [gxy / 2, ey]])[0] == pytest.approx(-EPS_CU)
    assert result.eps_t[0] < section.fy[0] / ES
