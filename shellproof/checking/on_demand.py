"""A whole result whose calculations are written out when they are first read.

Writing them takes several times as long as checking, and a script seldom reads any. So the design
is checked without traces, and a rule is run again with them, on the same `Setup`. That holds all
that was read, so a later change to the files alters nothing.
"""

from collections.abc import Sequence
from functools import lru_cache, partial
from threading import Lock

from shellproof import garbage
from shellproof.checking.run import idle_standards, run_checks
from shellproof.checking.setup import Setup
from shellproof.checking.standard import borrowed
from shellproof.result import Borrowed, Check, Result, Standard
from shellproof.result.grouping import grouped
from shellproof.rules.engine.language import syntax
from shellproof.rules.engine.language.vocabulary import ROW
from shellproof.rules.engine.packs.pack import Pack, Rule, reached
from shellproof.rules.engine.running.runner import Runner

_WRITTEN = ("stages", "curve", "trace", "actions", "combined")
_LOCATED = ("point", "case")
# Above this many rows in a zone, to run the rules again costs more than the traces do.
_MANY_ROWS = 30_000
# Rules share terms, so whoever reads more than a few is better served by one run of them all.
_SINGLY = 3


@garbage.put_off()
def check_on_demand(setup: Setup) -> Result:
    """Equal in every way to `run_checks(setup, whole=True)`."""
    zones = len(setup.field.zones)
    if any(setup.row_count(pack) > _MANY_ROWS * zones for pack in setup.packs):
        return run_checks(setup, whole=True)
    plain = run_checks(setup, traces=False)
    by_rule = grouped(plain.checks, lambda check: (check.standard, check.rule))
    checks: list[Check] = []
    standards = []
    for pack, standard in zip(setup.packs, plain.standards, strict=True):
        writer = _Writer(setup, pack, idle_standards(setup, checks))
        # A trace may show values that no check needed.
        standards.append(standard.postponing(["borrowed"], partial(writer.standard, standard)))
        for rule in pack.rules:
            may_locate = rule.entry.id in _searching_rows(pack)
            for position, check in enumerate(by_rule.get((pack.id, rule.entry.id), ())):
                names = _WRITTEN + _LOCATED * (may_locate and check.point is None)
                checks.append(check.postponing(names, partial(writer.check, rule, position, check)))
    return plain.model_copy(update={"checks": tuple(checks), "standards": tuple(standards)})


class _Writer:
    """For one pack. It keeps what it has written, and no column."""

    def __init__(self, setup: Setup, pack: Pack, idle: Sequence[str]) -> None:
        self._setup, self._pack, self._idle = setup, pack, idle
        self._checks: dict[str, list[Check]] = {}
        self._borrowed: tuple[Borrowed, ...] | None = None
        self._lock = Lock()

    def check(self, rule: Rule, position: int, plain: Check) -> Check:
        with self._lock:
            if rule.entry.id not in self._checks and len(self._checks) < _SINGLY:
                self._write([rule])
            elif rule.entry.id not in self._checks:
                self._write_all()
        found = self._checks[rule.entry.id][position]
        if any(getattr(found, k) != getattr(plain, k) for k in ("zone", "subject", "status")):
            raise RuntimeError(f"{plain.key} gave another result when it was written out")
        return found

    def standard(self, plain: Standard) -> Standard:
        with self._lock:
            if self._borrowed is None:
                self._write_all()
        return plain.model_copy(update={"borrowed": self._borrowed})

    def _write_all(self) -> None:
        self._borrowed = borrowed(self._write(self._pack.rules), self._setup.loads(self._pack))

    @garbage.put_off()
    def _write(self, rules: Sequence[Rule]) -> Runner:
        runner = self._setup.runner(self._pack, idle=self._idle)
        for rule in rules:
            self._checks[rule.entry.id] = [each.check for each in runner.run(rule)]
        return runner


@lru_cache(maxsize=16)
def _searching_rows(pack: Pack) -> frozenset[str]:
    """The rules in whose trace a reduction over rows may find the point and case that govern."""

    def searches(node: syntax.Node) -> bool:
        over = isinstance(node, syntax.Reduction) and pack.vocabulary.collections[node.collection]
        return (over and over.role == ROW) or any(map(searches, node.children))

    def may_search(rule: Rule) -> bool:
        nodes = [node for part in rule.parts for node in part.traced]
        names = reached({name for node in nodes for name in node.mentions()}, pack.definitions)
        return not terms.isdisjoint(names) or any(map(searches, nodes))

    terms = {name for name, each in pack.definitions.items() if searches(each.node)}
    return frozenset(rule.entry.id for rule in pack.rules if may_search(rule))
