"""Choose the figures that each depth shows, and draw them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from shellproof.reports.calculation.chapters import Depth, entries
from shellproof.reports.figures.plotting import Figure, style
from shellproof.reports.figures.shell_values import ShellValues, shell_values
from shellproof.result import Check, Result
from shellproof.result.basis import BucklingMode
from shellproof.result.diagrams import StripDiagram
from shellproof.units import System
from shellproof.worker import HERE, Worker

_ZONES_AT_STANDARD_DEPTH = 1


@dataclass(frozen=True, eq=False)
class _Subjects:
    """All that the figures need of a result, which is little enough to send to a worker."""

    units: System
    shell: ShellValues | None
    mode: BucklingMode | None
    diagrams: Sequence[StripDiagram]
    curves: Sequence[Sequence[Check]]


def begin_figures(
    result: Result, depth: Depth, worker: Worker = HERE
) -> Callable[[], list[Figure]]:
    """Their number depends on the zones and the standards, and never on the rows."""
    if depth == "summary":
        return list
    swept = [check for check in result.checks if check.curve]
    if depth != "full":
        swept = [entry.worst for entry in entries(swept, lambda check: check.key)]
    most = None if depth == "full" else _ZONES_AT_STANDARD_DEPTH
    subjects = _Subjects(
        result.units,
        shell_values(result),
        result.basis.mode,
        result.diagrams(most) if result.diagrams else (),
        [entry.checks for entry in entries(swept, lambda c: (c.zone, c.curve, c.right))],
    )
    return worker.begin(_drawn, subjects)


def _drawn(subjects: _Subjects) -> list[Figure]:
    from shellproof.reports.figures import curves, maps
    from shellproof.reports.figures.buckling_mode import buckling_mode

    units, shell, mode = subjects.units, subjects.shell, subjects.mode
    with style():
        return [
            *(maps.over_the_shell(shell, units) if shell else ()),
            *([replace(buckling_mode(mode, units), group="stability")] if mode else ()),
            *curves.interaction(subjects.diagrams, units),
            *map(curves.stability, subjects.curves),
        ]
