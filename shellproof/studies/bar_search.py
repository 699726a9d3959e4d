"""Search for the lightest bars that fail no rule, in one zone and one arrangement.

More steel can fail, by ductility or by a lower φ, so the search trusts no trend. It finds a start
among even meshes, lightest first, and then keeps only changes that it has seen pass.
"""

from collections.abc import Iterator
from itertools import permutations, product

from shellproof.studies.arrangement import Arrangement, directions
from shellproof.studies.catalogue import Option, options_for
from shellproof.studies.detailing import Choice, Detailer, fits
from shellproof.studies.trial import Trial

Pattern = tuple[int, ...]  # an option for each slot

_RUNG = 1.12  # least ratio of the areas of two starts
_HEAVIEST = 0.04  # of the section, in one layer
_TRADED = 5  # how many options away a trade looks


class BarSearch:
    def __init__(self, trial: Trial, slots: Arrangement) -> None:
        self._trial = trial
        self._slots = slots
        self._detailer = Detailer(trial)
        options = options_for(trial.setup.loaded.design, trial.zone)
        heaviest = max(_HEAVIEST * trial.zone.thickness, options[0].area)
        self._options = [option for option in options if option.area <= heaviest]
        self._directions = [
            [i for i, slot in enumerate(slots) if slot.parallel(first)]
            for first in directions(slots)
        ]
        self._failed: set[Pattern] = set()

    def lightest(self, *, refine: bool = True) -> Choice | None:
        """Bars that fail nothing at any point. Without `refine`, the first that are found."""
        while True:
            pattern = next(filter(self._passes, self._starts()), None)
            if pattern is None:
                return None
            while refine and (lighter := next(filter(self._passes, self._moves(pattern)), None)):
                pattern = lighter
            generous = self._choice(pattern)
            if self._trial.confirms(generous.zone()):
                # A second try sees any point that asked for a longer lap than the first allowed.
                for _ in range(2):
                    choice = self._detailer.trimmed(generous)
                    if self._trial.confirms(choice.zone()):
                        return choice
            self._failed.add(pattern)

    def obstacles(self) -> set[str] | None:
        """The rules failed by the even mesh that fails fewest, or None if no bars even fit."""
        zones = (self._choice((rung,) * len(self._slots)).zone() for rung in self._ladder())
        return min(map(self._trial.failed_rules, filter(fits, zones)), key=len, default=None)

    def _choice(self, pattern: Pattern) -> Choice:
        return self._detailer.generous(self._slots, [self._options[i] for i in pattern])

    def _area(self, pattern: Pattern) -> float:
        return sum(self._options[i].area for i in pattern)

    def _passes(self, pattern: Pattern) -> bool:
        if pattern not in self._failed:
            zone = self._choice(pattern).zone()
            if fits(zone) and not self._trial.fails(zone):
                return True
            self._failed.add(pattern)
        return False

    def _ladder(self) -> list[int]:
        """Rising areas, each in the smallest bar that gives it: the kindest to cracks and cover."""
        rungs: list[int] = []
        for i, option in enumerate(self._options):
            smallest = all(_diameter(other) >= _diameter(option) for other in self._options[i:])
            if smallest and (not rungs or option.area >= _RUNG * self._options[rungs[-1]].area):
                rungs.append(i)
        return rungs

    def _starts(self) -> list[Pattern]:
        """Meshes with the same bars at every face. Further directions follow the first two."""
        found = set()
        for first, second in product(self._ladder(), repeat=2):
            for rest in {0, min(first, second), max(first, second)}:
                rungs = (first, second, *[rest] * (len(self._directions) - 2))
                of_slot = {
                    i: r for r, own in zip(rungs, self._directions, strict=True) for i in own
                }
                found.add(tuple(of_slot[i] for i in range(len(self._slots))))
        return sorted(found, key=lambda pattern: (self._area(pattern), pattern))

    def _moves(self, pattern: Pattern) -> Iterator[Pattern]:
        """Lighter patterns: a whole direction cut, one layer cut, then a trade between two."""

        def changed(changes: dict[int, int]) -> Pattern:
            return tuple(changes.get(i, option) for i, option in enumerate(pattern))

        singles = [[i] for i in range(len(pattern))]
        cuts = (
            changed(dict.fromkeys(slots, option))
            for slots in (*self._directions, *singles)
            for option in range(max(pattern[i] for i in slots))
        )
        trades = (
            changed({up: pattern[up] + more, down: pattern[down] - less})
            for up, down in permutations(range(len(pattern)), 2)
            for more in range(1, min(_TRADED + 1, len(self._options) - pattern[up]))
            for less in range(1, min(_TRADED, pattern[down]) + 1)
        )
        for moves in (cuts, trades):
            lighter = (
                each for each in moves if self._area(each) < self._area(pattern) * (1 - 1e-6)
            )
            yield from sorted(lighter, key=self._area)


def _diameter(option: Option) -> float:
    return option.size.diameter
