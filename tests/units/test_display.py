"""Numbers and values as the user reads them."""

import math

import pytest

from shellproof.units import (
    KINDS,
    Value,
    format_number,
    format_utilisation,
    read_unit,
    show,
    unit_of,
)


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (0, "0"),
        (4000, "4000"),
        (1234.56, "1235"),
        (-0.00125, "-0.00125"),
        (0.1 + 0.2, "0.3"),
        (29e6, "2.9×10⁷"),
        (999_999, "1×10⁶"),
        (1.5e-7, "1.5×10⁻⁷"),
        (math.inf, "∞"),
        (math.nan, "unknown"),
    ],
)
def test_four_significant_digits(number, text):
    assert format_number(number) == text


def test_a_limit_is_rounded_to_the_safe_side_but_not_by_noise():
    assert (format_number(1.2341, "up"), format_number(1.2349, "down")) == ("1.235", "1.234")
    assert format_number(15 - 1e-14, "down") == format_number(15 + 1e-14, "up") == "15"


def test_a_utilisation_above_one_never_looks_like_one():
    shown = [format_utilisation(each) for each in (None, 0.5556, 1, 1.00001, 12345)]
    assert shown == ["", "0.556", "1.000", "1.001", "12300"]


@pytest.mark.parametrize(
    ("number", "kind", "us", "si"),
    [
        (0.1143, "length", "4.5 in", "114.3 mm"),
        (30.48, "distance", "100 ft", "30.48 m"),
        (27.579e6, "stress", "4000 psi", "27.58 MPa"),
        (14593.9, "force_per_width", "1 kip/ft", "14.59 kN/m"),
        (4448.22, "moment_per_width", "1 kip·ft/ft", "4.448 kN·m/m"),
        (23563.1, "density", "150 pcf", "2403 kg/m³"),
        (math.pi / 2, "angle", "90°", "90°"),
    ],
)
def test_both_systems(number, kind, us, si):
    assert [show(number, KINDS[kind].dimension, each).text for each in ("us", "si")] == [us, si]


def test_an_unknown_value_has_no_number():
    assert show(math.nan, KINDS["length"].dimension, "si") == Value(None, "mm", "unknown")


@pytest.mark.parametrize("consistent", [False, True])
@pytest.mark.parametrize("system", ["us", "si"])
def test_every_unit_that_is_shown_can_be_typed_back(system, consistent):
    for kind in KINDS.values():
        name, size = unit_of(kind.dimension, system, consistent=consistent)
        assert read_unit(name) == (pytest.approx(size), kind.dimension)


def test_a_moment_per_width_is_told_from_a_force():
    length, per_width = KINDS["length"].dimension, KINDS["force_per_width"].dimension
    assert unit_of(per_width * length, "si", consistent=True)[0] == "N·mm/mm"
    assert unit_of(KINDS["stress"].dimension * length**2, "si")[0] == "kN"
