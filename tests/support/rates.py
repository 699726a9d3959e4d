"""How the mechanics benchmarks time a solver and report a target."""

import time
from collections.abc import Callable
from dataclasses import dataclass

HEADER = f"  {'':22}{'rows/s':>12}{'per core':>12}"


@dataclass(frozen=True)
class Rate:
    """Rows for each second on the clock, and for each second of processor time."""

    clock: float
    core: float

    def line(self, name: str) -> str:
        digits = 1 if self.clock < 100 else 0
        return f"  {name:22}{self.clock:12,.{digits}f}{self.core:12,.{digits}f}"


def timed(run: Callable[[], object], rows: int = 1) -> Rate:
    clock, core = time.perf_counter(), time.process_time()
    run()
    return Rate(rows / (time.perf_counter() - clock), rows / (time.process_time() - core))


def best_of_three(run: Callable[[], object], rows: int) -> Rate:
    """The best run leaves out compiling."""
    rates = [timed(run, rows) for _ in range(3)]
    return Rate(max(rate.clock for rate in rates), max(rate.core for rate in rates))


def target(name: str, value: float, least: float) -> bool:
    met = value >= least
    print(f"  {'met' if met else 'MISSED':8}{name}: {value:,.10g}, against {least:,g}")
    return met
