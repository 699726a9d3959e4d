"""How a solver ended, and what limited the strength. Result arrays hold these as integers."""

from enum import IntEnum


class Status(IntEnum):
    """Whether a row has an answer. Only `OK` rows may be used."""

    OK = 0
    NOT_CONVERGED = 1
    TOO_THIN = 2  # the concrete that the struts need does not fit in the thickness
    INVALID = 3  # the input holds a NaN, an infinity or a value that has no meaning
    NO_EQUILIBRIUM = 4  # no state of the section balances the load


class Mode(IntEnum):
    """What ended the load path."""

    NO_LOAD = 0
    CONCRETE = 1
    STEEL = 2
    UNKNOWN = 3  # the row's status is not OK
