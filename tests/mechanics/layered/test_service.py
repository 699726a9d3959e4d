"""The cracked elastic state. N, mm and MPa."""

import numpy as np
import pytest

from shellproof.mechanics.layered.solver import face_strains, service_breakdown, service_state
from shellproof.mechanics.section import Section
from shellproof.mechanics.status import Status
from support.random_sections import samples
from support.thin_layers import as_stress, flipped, in_other_units, resultants, turned

H, EC, ES = 200.0, 25_000.0, 200_000.0
X, Y = 0.0, np.pi / 2


def reinforced(area, level, angle, **more):
    return Section.of(H, area=area, level=level, angle=angle, fy=420, modulus=ES, **more)


MAT = reinforced(1.0, 0, [X, Y])


def solve(section, forces):
    return service_state(section, forces, concrete_modulus=EC)


def test_bending_matches_the_cracked_transformed_section():
    n_rho = ES / EC * 1.0 / 170
    k = np.sqrt(2 * n_rho + n_rho**2) - n_rho
    steel = 30e3 / (170 * (1 - k / 3))
    section = reinforced(1.0, -70, X)
    state = solve(section, [0, 0, 0, 30e3, 0, 0])
    assert state.steel_stress[0] == pytest.approx(steel, rel=1e-6)
    assert state.concrete_stress[0] == pytest.approx(2 * steel / (k * 170), rel=1e-6)
    bottom, _, angle = face_strains(section, state.strain, -1)
    assert bottom[0] == pytest.approx(steel / ES * (H - k * 170) / (170 - k * 170), rel=1e-6)
    assert angle[0] == pytest.approx(0)


def test_steel_stays_linear_beyond_its_yield_stress():
    assert solve(MAT, [1000, 0, 0, 0, 0, 0]).steel_stress[0] == pytest.approx(1000)


def test_compression_gives_no_steel_tension():
    state = solve(MAT, [-1000, -1000, 0, 0, 0, 0])
    assert state.steel_stress[0] == 0
    assert state.concrete_stress[0] == pytest.approx(1000 / (H + ES / EC))


@pytest.mark.parametrize("angle", [0, 0.4])
def test_strains_that_equilibrium_leaves_open_are_zero(angle):
    # Nothing resists shear strain or curvature when a central mat is pulled both ways.
    section, forces = turned(MAT, np.array([200, 100, 0, 0, 0, 0]), angle)
    state = solve(section, forces)
    for side in (1, -1):
        e1, e2, direction = face_strains(section, state.strain[0], side)
        assert (e1, e2) == pytest.approx((200 / ES, 100 / ES), rel=1e-6)
        assert direction == pytest.approx(angle, abs=1e-6)
    assert state.concrete_stress[0] == 0


def test_prestress_alone_shortens_the_section_elastically():
    section = reinforced([0.4, 1.0], 0, X, prestrain=[0.006, 0])
    state = solve(section, np.zeros(6))
    shortening = 0.4 * ES * 0.006 / (EC * H + 1.4 * ES)
    assert state.strain[0] == pytest.approx([-shortening, 0, 0, 0, 0, 0], abs=1e-10)
    assert state.steel_stress[0] == 0  # the tendon does not count
    parts = service_breakdown(section, state.strain[0], concrete_modulus=EC)
    assert parts.bar_stress == pytest.approx([ES * (0.006 - shortening), -ES * shortening])


def test_zero_load_gives_zero_strain():
    state = solve(MAT, np.zeros(6))
    assert state.status[0] == Status.OK
    assert not state.strain.any()


@pytest.mark.parametrize(
    ("section", "forces", "status"),
    [
        (reinforced(1.0, 0, X), [0, 1, 0, 0, 0, 0], Status.NO_EQUILIBRIUM),
        (reinforced(1.0, 0, X), [0, 0, 1, 0, 0, 0], Status.NO_EQUILIBRIUM),
        (reinforced(1.0, 0, [0, 1e-5]), [0, 1, 0, 0, 0, 0], Status.NO_EQUILIBRIUM),
        (reinforced([], [], []), [0, 0, 0, 1, 0, 0], Status.NO_EQUILIBRIUM),
        (MAT, [np.nan, 0, 0, 0, 0, 0], Status.INVALID),
    ],
)
def test_a_row_with_no_answer_has_no_numbers(section, forces, status):
    state = solve(section, [forces, np.zeros(6)])
    assert list(state.status) == [status, Status.OK]
    assert np.isnan([*state.strain[0], state.steel_stress[0], state.concrete_stress[0]]).all()


def test_a_face_must_be_top_or_bottom():
    with pytest.raises(ValueError, match="side"):
        face_strains(MAT, np.zeros(6), 0)


def test_thin_layers_and_the_breakdown_both_balance_the_load():
    for sample in samples(seed=5, sections=16, rows=8):
        section, state = sample.section, solve(sample.section, sample.forces)
        prestress = section.area @ section.prestrain * ES / section.thickness
        for row in np.flatnonzero(state.status == Status.OK):
            applied, strain = as_stress(section, sample.forces[row]), state.strain[row]
            expected = pytest.approx(applied, abs=1e-4 * (np.abs(applied).max() + prestress))
            thin = resultants(section, strain, lambda e, _: EC * np.minimum(e, 0), lambda e: ES * e)
            parts = service_breakdown(section, strain, concrete_modulus=EC)
            assert as_stress(section, thin) == expected
            assert as_stress(section, parts.steel + parts.concrete) == expected


def test_face_strains_do_not_depend_on_axes_side_or_units():
    for sample in samples(seed=6, sections=16, rows=100):
        before = solve(sample.section, sample.forces)
        problem = flipped(*turned(sample.section, sample.forces, 0.7))
        section, forces = in_other_units(*problem, 1e-3, 1e6)
        after = service_state(section, forces, concrete_modulus=EC * 1e6)
        np.testing.assert_array_equal(after.status, before.status)
        expected = face_strains(sample.section, before.strain, 1)[0]
        found = face_strains(section, after.strain, -1)[0]
        assert found == pytest.approx(expected, rel=1e-4, abs=1e-9, nan_ok=True)
