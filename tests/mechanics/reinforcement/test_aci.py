from dataclasses import replace

import numpy as np
import pytest

from shellproof.mechanics.reinforcement.aci.method import aci_design, aci_layers
from shellproof.mechanics.reinforcement.steel_design import Layout
from shellproof.mechanics.status import Status
from support.aci_checks import BASIS, FC, FY, as_built, concrete_limits, raised_to, utilisations
from support.cone_steel import least_steel
from support.least_passing import least_passing
from support.random_design import random_problems, swept

H = 150
CURTAINS = (50, 38, -50, -38)
MAT = (6, -6, 6, -6)


def design_of(forces, levels=CURTAINS):
    return aci_design(Layout(H, *levels), [forces], BASIS, **concrete_limits(H, [forces]))


def assert_passes(thickness, levels, area, forces):
    for steel in as_built(thickness, area):
        assert (utilisations(thickness, levels, steel, forces) <= 1 + 1e-6).all()


@pytest.mark.parametrize("levels", [CURTAINS, (0, 0, 0, 0)])
@pytest.mark.parametrize("force", [5, 900])
def test_pure_tension_needs_the_force_over_the_design_stress(levels, force):
    half = force / (0.9 * FY) / 2
    assert design_of([force, 0, 0, 0, 0, 0], levels).area[0] == pytest.approx([half, 0, half, 0])


@pytest.mark.parametrize("levels", [CURTAINS, MAT])
@pytest.mark.parametrize("ratio", [0.001, 0.004, 0.008])
def test_one_way_bending_needs_the_steel_of_the_rectangular_block(levels, ratio):
    d = H / 2 - levels[2]
    area = ratio * d
    moment = 0.9 * area * FY * (d - area * FY / (2 * 0.85 * FC))
    found = design_of([0, 0, 0, moment, 0, 0], levels).area[0]
    assert found[0] + found[2] == pytest.approx(area, rel=0.01)
    assert found[1] == found[3] == 0


@pytest.mark.parametrize("levels", [CURTAINS, MAT])
def test_compression_that_plain_concrete_can_carry_needs_no_steel(levels):
    assert (design_of([-0.649 * 0.85 * FC * H, 0, 0, 0, 0, 0], levels).area == 0).all()


@pytest.mark.parametrize("ratio", [0.01, 0.04])
def test_heavier_compression_needs_the_steel_of_a_column(ratio):
    # The larger load is beyond three layers even at φ = 0.90.
    design = design_of([-0.65 * (0.85 * FC + ratio * FY) * H, 0, 0, 0, 0, 0])
    assert design.area[0].sum() == pytest.approx(ratio * H, rel=0.02)
    assert design.residual[0] < 1e-6


def test_pure_shear_is_designed_up_to_the_strut_limit_and_too_thin_beyond():
    limit = 0.65 * 0.4 * FC * H / 2
    assert design_of([0, 0, limit, 0, 0, 0]).area[0] == pytest.approx([limit / (1.8 * FY)] * 4)
    beyond = design_of([0, 0, 1.001 * limit, 0, 0, 0])
    assert beyond.status[0] == Status.TOO_THIN
    assert np.isnan(beyond.area).all()
    assert np.isnan(beyond.layer_thickness).all()


def test_steel_is_raised_where_crushing_lowers_phi():
    forces = [-1300, 0, 0, 62_000, 0, 0]
    limits = concrete_limits(H, [forces])
    del limits["strut_limit"]
    first = aci_layers(Layout(H, *CURTAINS), [forces], BASIS, **limits).area[0]
    assert utilisations(H, CURTAINS, raised_to(0.0018, H, first), forces)[2] > 1.1
    assert_passes(H, CURTAINS, design_of(forces).area[0], forces)


@pytest.mark.parametrize("axial", [0, -400])
@pytest.mark.parametrize("moment", [90e3, 105e3])
def test_heavy_bending_gets_the_compression_steel_of_a_hand_design(axial, moment):
    # The block holds the neutral axis where φ is still 0.90, and a couple of bars takes the rest.
    d, cover = H / 2 + 50, H / 2 - 50
    c = d * 0.003 / (0.006 + FY / BASIS.modulus)
    block = 0.85 * FC * 0.85 * c
    couple = ((moment - 50 * axial) / 0.9 - block * (d - 0.85 * c / 2)) / 100
    stress = BASIS.modulus * 0.003 * (1 - cover / c)
    by_hand = [couple / stress, 0, (block + couple + axial / 0.9) / FY, 0]
    found = design_of([axial, 0, 0, moment, 0, 0]).area[0]
    assert found == pytest.approx(by_hand, abs=0.04 * sum(by_hand))


@pytest.mark.parametrize("axial", [0, -0.006])
@pytest.mark.parametrize("strength", [0.4 * FC, 0.85 * FC])
def test_steel_rises_with_no_cliff_as_bending_passes_from_tension_to_crushing(axial, strength):
    forces = np.arange(30e3, 100e3, 500)[:, None] * [axial, 0, 0, 1, 0, 0]
    limits = {"strength_top": strength, "strength_bottom": 0.4 * FC, "strut_limit": np.inf}
    total = aci_design(Layout(H, *CURTAINS), forces, BASIS, **limits).area.sum(axis=1)
    rise = total[1:] / total[:-1] - 1
    assert 0 < rise.min() < rise.max() < 0.15  # the most by which steel may exceed the least


def test_two_levels_one_way_and_one_the_other_are_designed_without_layers():
    levels, forces = (50, 0, -50, 0), [300, 400, 0, 0, 0, 0]
    design = design_of(forces, levels)
    assert design.area[0] == pytest.approx(np.array([150, 200, 150, 200]) / (0.9 * FY), rel=0.02)
    assert np.isnan(design.layer_thickness).all()
    assert_passes(H, levels, design.area[0], forces)


def test_no_load_needs_no_steel():
    assert (design_of([0] * 6).area == 0).all()


def test_no_rows_give_no_rows():
    limits = {"strength_top": 10, "strength_bottom": 10, "strut_limit": np.inf}
    assert aci_design(Layout(H, *MAT), np.zeros((0, 6)), BASIS, **limits).area.shape == (0, 4)


@pytest.mark.parametrize("missing", ["forces", "strength_top", "strength_bottom", "strut_limit"])
def test_a_nan_never_becomes_zero_steel(missing):
    given = {"forces": -np.eye(2, 6), **concrete_limits(H, -np.eye(2, 6))}
    given[missing][0] = np.nan
    design = aci_design(Layout(H, *CURTAINS), basis=BASIS, **given)
    assert list(design.status) == [Status.INVALID, Status.OK]
    assert np.isnan(design.area[0]).all()


@pytest.mark.parametrize("change", [{"fy": np.nan}, {"minimum_ratios": ()}, {"phi_tension": 0.5}])
def test_a_basis_with_no_meaning_is_refused(change):
    with pytest.raises(ValueError, match=r"must|needs"):
        replace(BASIS, **change)


@pytest.fixture(scope="module")
def random_designs():
    cases = random_problems(900, seed=7, mats=0.35, heaviest=2, fc=(FC, FC))
    limits = concrete_limits(cases.thickness, cases.forces)
    return cases, limits, aci_design(cases.layout, cases.forces, BASIS, **limits)


def test_every_ok_row_passes_the_three_checks_bare_and_with_minimum_steel(random_designs):
    cases, _, design = random_designs
    ok = design.status == Status.OK
    assert ok.mean() > 0.5
    assert (design.status[~ok] == Status.TOO_THIN).all()
    assert design.residual[ok].max() < 1e-6
    for i in np.flatnonzero(ok)[:200]:
        assert_passes(cases.thickness[i], cases.levels[i], design.area[i], cases.forces[i])


def test_no_row_is_too_thin_that_evenly_spread_steel_would_save(random_designs):
    cases, _, design = random_designs
    for i in np.flatnonzero(design.status == Status.TOO_THIN)[:100]:
        h, levels, forces = cases.thickness[i], cases.levels[i], cases.forces[i]
        for ratio in (0.003, 0.012, 0.035):
            # Steel saves a row only if it still passes with each minimum added.
            tried = (np.full(4, (ratio + on_top / 2) * h) for on_top in (0, 0.0018, 0.0035))
            assert any(utilisations(h, levels, steel, forces).max() > 1 for steel in tried)


def test_the_steel_is_usually_within_five_percent_of_the_plastic_minimum(random_designs):
    cases, limits, design = random_designs
    ratios = []
    for i in np.flatnonzero(design.area.sum(axis=1) > 0.0036 * cases.thickness)[:20]:
        h = cases.thickness[i]
        top, bottom = 0.9 * limits["strength_top"][i], 0.9 * limits["strength_bottom"][i]
        least = least_steel(
            h, cases.levels[i], cases.forces[i], top=top, bottom=bottom, steel=0.9 * FY
        )
        ratios.append(design.area[i].sum() / least.sum())
    assert np.median(ratios) < 1.05


def test_the_steel_is_near_the_least_that_an_independent_search_finds(random_designs):
    cases, _, design = random_designs
    total, excess = design.area.sum(axis=1), []
    for i in np.flatnonzero(total > 0.0036 * cases.thickness)[:6]:
        least = least_passing(cases.thickness[i], cases.levels[i], cases.forces[i], generations=40)
        excess.append(total[i] / least.sum() - 1)
    assert np.median(excess) < 0.02
    assert max(excess) < 0.15


# Levels, forces, and the total that `least_passing` finds. That steel lies at an edge, beyond which
# another face crushes first or touches εcu on the way.
EDGES = [
    ((18.5, 58.4, -64.2, -48.0), (-338.4, 652.6, -186.3, -12800, -6852, 22660), 6.734),
    ((23.4, 61.9, -25.7, -26.0), (0, 381.8, 0, 13220, -2245, -21070), 6.268),
    ((66.8, 60.2, -64.8, -63.6), (57.98, -153.4, -104.1, 0, -20610, 19040), 2.377),
    ((25.3, 57.7, -18.5, -15.0), (222.8, 222.3, 483.1, 23030, -32130, 0), 3.936),
    ((42.9, 18.4, -55.2, -61.7), (1146, -383.9, -342.6, 0, 0, 14450), 5.269),
    ((60.0, 55.1, -48.1, -60.8), (30.89, 367.6, -446.8, -2334, 0, 7082), 3.475),
    ((50.8, 61.2, -31.4, -13.5), (94.27, 248.1, 337.2, 0, 0, 12100), 2.818),
    ((-8, 8, -8, 8), (-158.1, 562.6, 0, 18760, -10780, -3816), 2.172),
]


@pytest.mark.parametrize(("levels", "forces", "least"), EDGES)
def test_steel_at_an_edge_where_phi_drops_passes_and_is_near_the_least(levels, forces, least):
    area = design_of(forces, levels).area[0]
    assert area.sum() < 1.15 * least
    for written in (area, area * (1 + 2e-5)):  # as a table rounds it up
        assert_passes(H, levels, written, forces)


def test_steel_never_falls_in_small_steps_along_such_an_edge():
    levels, forces, _ = (np.repeat(each, 12, axis=0) for each in zip(*EDGES, strict=True))
    forces *= np.tile(np.linspace(0.95, 1, 12), len(EDGES))[:, None]
    design = aci_design(Layout(H, *levels.T), forces, BASIS, **concrete_limits(H, forces))
    assert (np.diff(design.area.sum(axis=1).reshape(-1, 12)) >= 0).all()


@pytest.mark.parametrize("cracking", [False, True], ids=["fixed strengths", "cracking on the way"])
def test_steel_never_falls_as_the_load_is_scaled_up(cracking):
    cases = swept(random_problems(24, seed=8, mats=0.3, heaviest=1, fc=(FC, FC)), steps=40)
    limits = concrete_limits(cases.thickness, cases.forces)
    if not cracking:
        limits = {key: np.repeat(each[39::40], 40) for key, each in limits.items()}
    total = aci_design(cases.layout, cases.forces, BASIS, **limits).area.sum(axis=1)
    total = np.nan_to_num(total, nan=np.inf).reshape(24, 40)
    assert np.isinf(total).any()
    assert (total[:, 1:] >= total[:, :-1]).all()


@pytest.mark.parametrize("tension", [3.0, 10.0, 30.0])
def test_a_small_tension_beside_a_large_moment_gets_all_its_steel(tension):
    along_x = design_of([tension, 0, 0, 0, 0.4 * H * H, 0]).area[0, [0, 2]].sum()
    assert 0.9 * FY * along_x >= tension * (1 - 5e-7)
