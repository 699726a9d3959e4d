"""What goes on the one summary page."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from shellproof.reports.chapters import UNMET, Entry, entries
from shellproof.result import Result, Status

# The page's room, in lines of its small type, after the verdict and the headings.
_LINES = 47
_LINE_LENGTH = 125
_FEWEST_BARS, _MOST_BARS = 5, 18


@dataclass(frozen=True)
class Shortened:
    """The start of a list, and how many more there are."""

    shown: Sequence[Entry]
    more: int

    @classmethod
    def of(cls, listed: Sequence[Entry], most: int) -> "Shortened":
        return cls(listed[:most], max(len(listed) - most, 0))

    @property
    def count(self) -> int:
        return len(self.shown) + self.more


@dataclass(frozen=True)
class Summary:
    """An entry is one rule, unless it says otherwise."""

    bars: Shortened
    failures: Shortened
    """Each entry holds the worst check of every rule that has the same fix."""
    lists: dict[Status, Shortened]
    """The rules that are neither passed nor failed."""
    notices: Sequence[str]
    """All of them if they fit, or else none."""


def summarise(result: Result) -> Summary:
    def rules(*statuses: Status) -> list[Entry]:
        return entries(result.with_status(*statuses), lambda check: check.key)

    others = [s for s in Status if s not in (Status.FAIL, Status.PASS, Status.NOT_APPLICABLE)]
    present = {status: listed for status in others if (listed := rules(status))}
    lists = {s: Shortened.of(listed, 36 // len(present)) for s, listed in present.items()}
    room = _LINES - sum(
        0.5 + math.ceil(sum(len(e.worst.title) + 12 for e in each.shown) / (_LINE_LENGTH - 20))
        for each in lists.values()
    )
    # Two standards often fail for one reason, with one fix.
    worst = (entry.worst for entry in rules(Status.FAIL))
    failed, fitting = entries(worst, lambda check: (check.message, check.zone, check.subject)), 0
    for entry in failed:
        needed = 0.9 + 0.5 * len(entry.checks) + math.ceil(len(entry.worst.message) / _LINE_LENGTH)
        if fitting and room - needed < 1.3 * _FEWEST_BARS + 3:
            break
        room, fitting = room - needed, fitting + 1
    rated = [
        e for e in rules(*UNMET, Status.PASS) if e.worst.utilisation or e.worst.status in UNMET
    ]
    rated.sort(key=lambda entry: entry.worst.severity[1])
    most = min(max(int((room - 3 * bool(failed)) / 1.3), _FEWEST_BARS), _MOST_BARS)
    room -= 1.3 * min(most, len(rated)) + 3 * bool(failed)
    notices = list(dict.fromkeys(text for each in result.standards for text in each.notices))
    fit = 2 + sum(math.ceil(len(text) / _LINE_LENGTH) for text in notices) <= room
    return Summary(Shortened.of(rated, most), Shortened.of(failed, fitting), lists, notices * fit)
