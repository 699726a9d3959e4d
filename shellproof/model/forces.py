"""Where the forces come from, and what each case is."""

from typing import Literal

from pydantic import model_validator

from shellproof.model import quantities as q
from shellproof.standards_data.schema import Strict, fault

LoadType = Literal[
    "dead",
    "live",
    "roof_live",
    "snow",
    "rain",
    "wind",
    "seismic",
    "fluid",
    "soil",
    "thermal",
    "prestress",
]
Level = Literal["strength", "service"]
Resultant = Literal["Nx", "Ny", "Nxy", "Mx", "My", "Mxy", "Vx", "Vy"]
Method = Literal[
    "linear-elastic", "inelastic", "numerical", "experimental", "approximate", "membrane"
]


class Loading(Strict):
    """How typed cases are combined."""

    snow_level: Level | None = None
    """Required with a snow case. ASCE 7-22 snow is at strength level; earlier snow is not."""
    wind_level: Level = "strength"
    permanent: tuple[str, ...] = ()
    """Fluid and soil cases that can never be absent."""
    combinations: dict[str, dict[str, q.Number]] = {}
    """Your own factored combinations, `{name: {case: factor}}`, in place of the standard's."""
    service_combinations: dict[str, dict[str, q.Number]] = {}
    """Your own service combinations, in place of ours."""

    def check_against(self, cases: dict[str, LoadType]) -> None:
        """Raise a validation fault if these keys do not fit the cases."""
        if "snow" in cases.values() and self.snow_level is None and not self._all_own():
            raise fault(
                "a snow case needs `snow_level`",
                "Add `snow_level: strength` for ASCE 7-22 snow, or `snow_level: service`.",
            )
        for name in self.permanent:
            if cases.get(name) not in ("fluid", "soil"):
                message = f"`{name}` is not a fluid or soil case"
                raise fault(message, "Remove it.", at=("permanent",))
        for key in ("combinations", "service_combinations"):
            for name, factors in getattr(self, key).items():
                if not factors:
                    raise fault("the combination is empty", "Give `case: factor`.", at=(key, name))
                for case in factors.keys() - cases.keys():
                    remedy = f"The cases are {', '.join(cases) or 'not declared'}."
                    raise fault("this case is not declared", remedy, at=(key, name, case))

    def _all_own(self) -> bool:
        return bool(self.combinations and self.service_combinations)


class Forces(Loading):
    """A table of forces from your own analysis."""

    file: str
    """Relative to the design file."""
    source: Literal["table"] = "table"
    moment_sign: Literal["bottom-tension", "top-tension"] | None = None
    """The face that a positive moment in the file stretches."""
    factored: bool = False
    """True if each case in the file is already a factored combination."""
    cases: dict[str, LoadType] = {}
    """The type of each unfactored case in the file."""
    assume_zero: tuple[Resultant, ...] = ()
    """Resultants that have no column, and are to be taken as zero."""
    method: Method = "linear-elastic"
    """How the forces were found. Linear finite elements are `linear-elastic`."""

    @model_validator(mode="after")
    def _complete(self) -> "Forces":
        if self.factored == bool(self.cases):
            raise fault(
                "exactly one of `factored: true` and `cases` is needed",
                "Give `cases: {D: dead, …}` for unfactored cases.",
            )
        if self.moment_sign is None:
            raise fault(
                "`moment_sign` is required, since a wrong sign swaps top and bottom steel",
                "Add `moment_sign: bottom-tension` or `top-tension`: the face that a positive "
                "moment stretches.",
            )
        self.check_against(self.cases)
        return self
