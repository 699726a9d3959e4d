"""Warnings about values that are allowed, but more often come from a slip than from intent."""

from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel

from shellproof.errors import Problem
from shellproof.model.design import Design
from shellproof.model.sizes import Size
from shellproof.standards_data.document import Document, KeyPath
from shellproof.units import KINDS, read_quantity, show

# These are ours, not a standard's, and decide no check.
_USUAL = {
    "thickness": ("length", "25 mm", "2 m"),
    "spacing": ("length", "25 mm", "3 m"),
    "cover": ("length", "5 mm", "300 mm"),
    "aggregate": ("length", "2 mm", "80 mm"),
    "lap": ("length", "100 mm", "6 m"),
    "edge_embedment": ("length", "50 mm", "6 m"),
    "stagger": ("length", "0 mm", "15 m"),
    "imperfection": ("length", "1 mm", "1 m"),
    "shape_tolerance": ("length", "1 mm", "1 m"),
    "radius": ("distance", "1 m", "500 m"),
    "area": ("area_per_width", "0 mm2/m", "40000 mm2/m"),
    "fc": ("stress", "10 MPa", "140 MPa"),
    "fc_at_loading": ("stress", "5 MPa", "140 MPa"),
    "Ec": ("stress", "7 GPa", "70 GPa"),
    "fy": ("stress", "200 MPa", "850 MPa"),
    "design_fy": ("stress", "140 MPa", "850 MPa"),
    "Es": ("stress", "170 GPa", "230 GPa"),
}
_CONCRETE_DENSITY = ("density", "1100 kg/m3", "3200 kg/m3")


def _leaves(value: Any, path: KeyPath) -> Iterator[tuple[KeyPath, Any]]:
    if isinstance(value, BaseModel):
        for key, inner in value:
            yield from _leaves(inner, (*path, key))
    elif isinstance(value, tuple):
        for position, inner in enumerate(value):
            yield from _leaves(inner, (*path, position))
    else:
        yield path, value


def warnings(design: Design, document: Document) -> Iterator[Problem]:
    """Everything in the design that deserves a second look."""
    for path, value in _leaves(design, ()):
        usual = _CONCRETE_DENSITY if path == ("concrete", "density") else _USUAL.get(str(path[-1]))
        if usual and isinstance(value, float):
            dimension = KINDS[usual[0]].dimension
            low, high = (read_quantity(text, dimension) for text in usual[1:])
            if not low * (1 - 1e-9) <= value <= high * (1 + 1e-9):
                given, least, most = (
                    show(v, dimension, design.units).text for v in (value, low, high)
                )
                message = f"{given} is implausible; the usual range is {least} to {most}"
                yield document.problem(path, message, "Check the number and its unit.")
        if isinstance(value, Size) and value.name.startswith("D") and design.units == "si":
            area = show(value.area, KINDS["area"].dimension, "si").text
            message = f"`{value.name}` is read as deformed wire of {area}"
            yield document.problem(path, message, f"For a bar, write `{value.name[1:]} mm`.")
        if isinstance(value, Size) and design.units == "si" and value.name == "No. 10":
            message = "`No. 10` is read as the inch-pound bar of 32.3 mm"
            yield document.problem(path, message, "For the soft-metric No. 10, write `No. 3`.")
    early = design.stability.fc_at_loading if design.stability else None
    if early and early > design.concrete.fc * (1 + 1e-9):
        yield document.problem(
            ("stability", "fc_at_loading"),
            "it is above f′c",
            "Buckling counts on no more than f′c.",
        )
    if design.forces and design.forces.cases and "dead" not in design.forces.cases.values():
        yield document.problem(
            ("forces", "cases"), "no case is `dead`", "Check that self-weight is in the analysis."
        )
