"""Prestress is counted once, whatever the force table holds."""

import pytest

from shellproof import ShellproofError
from support.designs import changed, checked, panel, worst, worst_of_each, write_forces

# 100 mm² at 1200 MPa every 250 mm is 480 kN/m. At 20 mm below the middle it hogs by 9.6 kNm/m.
TENDONS = {
    "angle": "0 deg",
    "z": "-20 mm",
    "spacing": "250 mm",
    "area": "100 mm2",
    "diameter": "12.7 mm",
    "bonded": True,
    "duct": "25 mm",
    "effective_stress": "1200 MPa",
    "transfer_stress": "1350 MPa",
}
DEAD = {"Nx": 150, "Mx": 12, "Vx": 30}


def prestressed(folder, in_forces, own_case=None):
    prestress = {"in_forces": in_forces, "fpy": "1670 MPa", "Ep": "195 GPa", "fci": "25 MPa"}
    design = changed(panel(folder, DEAD, prestress=prestress), ["zones", 0, "tendons"], [TENDONS])
    if own_case is not None:
        write_forces(folder / "forces.csv", [(1, "panel", "D", DEAD), (1, "panel", "P", own_case)])
        design["forces"]["cases"]["P"] = "prestress"
    return design


def test_the_three_ways_to_give_the_same_prestress_agree(tmp_path):
    none = worst_of_each(checked(prestressed(tmp_path, "none")))
    for way, case in (("secondary", {}), ("total", {"Nx": -480, "Mx": -9.6})):
        other = worst_of_each(checked(prestressed(tmp_path, way, case)))
        for key, check in none.items():
            assert other[key].status == check.status, key
            assert other[key].utilisation == pytest.approx(check.utilisation, abs=1e-6), key


def test_stresses_and_strength_by_hand(tmp_path):
    result = checked(prestressed(tmp_path, "none"))
    # 125 psi = 0.862 MPa, against 480/160 = 3 MPa
    assert worst(result, "min-prestress").utilisation == pytest.approx(0.8618 / 3, rel=1e-3)
    # Transfer: N = 150 − 540 and M = 12 − 10.8, so 2.4375 + 0.281 MPa against 0.6 × 25
    assert worst(result, "transfer-stress").utilisation == pytest.approx(2.719 / 15, rel=1e-3)
    # 1.4 × 150 against 0.9 × (1508 × 0.400 + 400 × 1.670), since a bonded tendon reaches fpy
    assert worst(result, "membrane-tension").utilisation == pytest.approx(210 / 1144.1, rel=1e-3)


def test_a_secondary_moment_brings_cracking_closer_in_the_shear_check(tmp_path):
    # dp = 128 mm, √f′c = 0.4548 MPa, and fpe = 3 + 2.25 MPa. Mcre = 4.267 × (2.729 + 5.25) − 12
    # − 10 = 12.04 and Mi = 1.6 × 20 + 0.2 × 12, so Vci = 34.93 + 30 + 166 × 12.04/34.4 = 123.0.
    design = prestressed(tmp_path, "secondary", {})
    cases = {"D": {"Mx": 12, "Vx": 30}, "P": {"Mx": 10}, "L": {"Mx": 20, "Vx": 100}}
    write_forces(tmp_path / "forces.csv", [(1, "panel", *each) for each in cases.items()])
    design["forces"]["cases"]["L"] = "live"
    check = worst(checked(design), "shear")
    assert check.utilisation == pytest.approx(196 / (0.75 * 123.0), rel=0.002)


@pytest.mark.parametrize(("way", "case"), [("none", {"Nx": -480}), ("total", None)])
def test_a_table_that_contradicts_the_declaration_is_refused(tmp_path, way, case):
    with pytest.raises(ShellproofError, match=r"prestress\.in_forces"):
        checked(prestressed(tmp_path, way, case))


@pytest.mark.parametrize(("way", "case"), [("secondary", {"Nx": -480}), ("total", {"Mx": 1})])
def test_forces_that_look_like_the_other_kind_get_a_warning(tmp_path, way, case):
    (warning,) = checked(prestressed(tmp_path, way, case)).warnings
    assert "in_forces" in warning
