"""Physical dimensions, and the named kinds of quantity with their display units."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

System = Literal["us", "si"]


@dataclass(frozen=True)
class Dimension:
    """Exponents of force, length, time and angle.

    Two fields only choose a display unit and take no part in comparisons. `per_width` counts the
    lengths divided out as a width of shell, which tells a moment per width from a force. `kind`
    names an entry of `KINDS`.
    """

    force: float = 0
    length: float = 0
    time: float = 0
    angle: float = 0
    per_width: float = field(default=0, compare=False)
    kind: str | None = field(default=None, compare=False)

    def __mul__(self, other: "Dimension") -> "Dimension":
        if other == NUMBER and not other.per_width:
            return self
        if self == NUMBER and not self.per_width:
            return other
        return _of(a + b for a, b in zip(self._powers, other._powers, strict=True))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, exponent: float) -> "Dimension":
        return _of(round(power * exponent, 9) for power in self._powers)

    @property
    def _powers(self) -> tuple[float, float, float, float, float]:
        return self.force, self.length, self.time, self.angle, self.per_width

    @property
    def named(self) -> "Kind | None":
        """The kind that displays this dimension, if there is one."""
        if self.kind:
            return KINDS[self.kind]
        same = [kind for kind in KINDS.values() if kind.dimension == self]
        exact = [kind for kind in same if kind.dimension.per_width == self.per_width]
        return next(iter(exact or same), None)

    def __str__(self) -> str:
        if kind := self.named:
            return kind.noun
        names = ("force", "length", "time", "angle")
        powers = zip(names, self._powers, strict=False)
        return " × ".join(f"{name}^{power:g}" for name, power in powers if power)


def _of(powers: Iterable[float]) -> Dimension:
    force, length, time, angle, per_width = powers
    return Dimension(force, length, time, angle, per_width)


NUMBER = Dimension()


@dataclass(frozen=True)
class Kind:
    """A sort of quantity, with the unit that each system shows it in."""

    dimension: Dimension
    noun: str
    us: str
    si: str


def _kind(name: str, noun: str, us: str, si: str, **powers: float) -> tuple[str, Kind]:
    return name, Kind(Dimension(kind=name, **powers), noun, us, si)


# Of kinds with equal dimensions, the first is the default.
KINDS: dict[str, Kind] = dict(
    [
        _kind("number", "a plain number", "", ""),
        _kind("length", "a length", "in", "mm", length=1),
        _kind("distance", "a length", "ft", "m", length=1),
        _kind("area", "an area", "in²", "mm²", length=2),
        _kind("area_per_width", "an area per width", "in²/ft", "mm²/m", length=1, per_width=1),
        _kind("curvature", "a curvature", "1/in", "1/mm", length=-1),
        _kind("force", "a force", "kip", "kN", force=1),
        _kind(
            "force_per_width",
            "a force per width",
            "kip/ft",
            "kN/m",
            force=1,
            length=-1,
            per_width=1,
        ),
        _kind("moment", "a moment", "kip·ft", "kN·m", force=1, length=1),
        _kind(
            "moment_per_width", "a moment per width", "kip·ft/ft", "kN·m/m", force=1, per_width=1
        ),
        _kind("stress", "a stress", "psi", "MPa", force=1, length=-2),
        _kind("pressure", "a pressure", "psf", "kPa", force=1, length=-2),
        _kind("density", "a density", "pcf", "kg/m³", force=1, length=-3),
        _kind("angle", "an angle", "deg", "deg", angle=1),
        _kind("time", "a time", "days", "days", time=1),
    ]
)
