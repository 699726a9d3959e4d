"""Set out the inputs as they were understood, in the output units."""

from collections.abc import Iterator
from typing import Any, get_args

from shellproof.forces.field import ForceField
from shellproof.model.design import Design, Feature
from shellproof.model.layout import Group, place
from shellproof.model.zone import Zone
from shellproof.result import Basis, BasisTable, SteelGroup, ZoneSection
from shellproof.units import KINDS, Value, show


class _Writer:
    def __init__(self, design: Design, field: ForceField) -> None:
        self.design = design
        self.field = field

    def value(self, number: float, kind: str = "length") -> Value:
        return show(number, KINDS[kind].dimension, self.design.units)

    def text(self, given: Any, kind: str = "length") -> str:
        return self.value(given, kind).text if isinstance(given, float) else str(given or "")

    def materials(self) -> BasisTable:
        design, concrete, steel = self.design, self.design.concrete, self.design.steel
        rows = {
            "Use": design.use,
            "Construction": self.text(design.construction),
            "Concrete strength f′c": self.text(concrete.fc, "stress"),
            "Concrete density": self.text(concrete.density, "density"),
            "Largest aggregate": self.text(concrete.aggregate),
            "Concrete modulus": self.text(concrete.Ec, "stress"),
            "Exposure classes": ", ".join(concrete.exposure_classes),
            "Wet curing": self.text(concrete.curing, "time"),
            "Steel yield strength fy": self.text(steel.fy, "stress"),
            "Yield strength for design": self.text(steel.design_fy, "stress"),
            "Steel modulus": self.text(steel.Es, "stress"),
            "Bars": steel.surface + ", epoxy-coated" * (steel.coating == "epoxy"),
            "Tolerance on shape": self.text(design.shape_tolerance),
            "Surveyed deviation": self.text(design.surveyed_deviation),
        }
        given = tuple((name, text) for name, text in rows.items() if text)
        return BasisTable(title="Materials and construction", header=("Item", "Value"), rows=given)

    def cases(self) -> BasisTable:
        loading = self.design.loading
        rows = []
        for case in self.field.cases:
            kind = loading.cases.get(case) if loading else None
            level = getattr(loading, f"{kind}_level", None)
            said = kind.replace("_", " ") if kind else "factored combination"
            said += f", at {level} level" if level else ""
            rows.append((case, said + ", permanent" * bool(loading and case in loading.permanent)))
        return BasisTable(title="Load cases", header=("Case", "Type"), rows=tuple(rows))

    def group(self, zone: Zone, group: Group) -> SteelGroup:
        bars, diameter = group.bars, group.diameter
        reach = zone.thickness / 2 - (diameter or 0) / 2
        lap = self.text(bars.lap)
        return SteelGroup(
            label=group.label,
            size=bars.size.name if bars.size else "",
            angle=self.value(bars.angle, "angle"),
            z=self.value(group.z),
            area=self.value(group.area, "area_per_width"),
            diameter=self.value(diameter) if diameter else None,
            spacing=self.value(bars.spacing) if bars.spacing else None,
            cover_top=self.value(reach - group.z) if diameter else None,
            cover_bottom=self.value(reach + group.z) if diameter else None,
            splice=f"lap {lap}" if lap not in ("", "none") else lap,
        )

    def zone(self, zone: Zone) -> ZoneSection:
        forces = self.field.zones.get(zone.name)
        return ZoneSection(
            name=zone.name,
            thickness=self.value(zone.thickness),
            exposure_top=zone.exposure.top or "not given",
            exposure_bottom=zone.exposure.bottom or "not given",
            points=len(forces.points) if forces else 0,
            steel=tuple(self.group(zone, group) for group in place(zone)),
        )


def _absent(design: Design) -> Iterator[str]:
    zones = design.zones
    declared = {
        **{name.replace("-", " "): name in design.features for name in get_args(Feature)},
        "epoxy coating": design.steel.coating == "epoxy",
        "exposure classes": design.concrete.exposure_classes,
        "corrosive exposure": any("corrosive" in dict(z.exposure).values() for z in zones),
        "fire cover": any(zone.fire_cover for zone in zones),
        "conduits": any(zone.conduits for zone in zones),
        "openings": design.openings,
        "surveyed deviation": design.surveyed_deviation is not None,
    }
    return (name for name, present in declared.items() if not present)


def basis(design: Design, field: ForceField) -> Basis:
    writer = _Writer(design, field)
    return Basis(
        tables=tuple(table for table in (writer.materials(), writer.cases()) if table.rows),
        zones=tuple(map(writer.zone, design.zones)),
        force_notes=field.notes,
        absent=tuple(_absent(design)),
        left_out={f"{each.zone}, inside {each.support}": each.points for each in field.left_out},
    )
