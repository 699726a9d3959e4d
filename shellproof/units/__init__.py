"""Units at the edge: reading what engineers type, and formatting what they read.

Inside, every value is a float in newtons, metres, seconds and radians. A mass is taken as its
weight under standard gravity, so `150 pcf`, `2400 kg/m3` and `23.6 kN/m3` are all unit weights.
"""

from shellproof.units.dimension import KINDS, NUMBER, Dimension, System
from shellproof.units.display import Value, format_number, format_utilisation, show, unit_of
from shellproof.units.numbers import comma_style, read_number
from shellproof.units.reading import UNIT_WORDS, read_quantity, read_unit, split_quantity

__all__ = [
    "KINDS",
    "NUMBER",
    "UNIT_WORDS",
    "Dimension",
    "System",
    "Value",
    "comma_style",
    "format_number",
    "format_utilisation",
    "read_number",
    "read_quantity",
    "read_unit",
    "show",
    "split_quantity",
    "unit_of",
]
