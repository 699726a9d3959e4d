"""Where several standards rule on the same thing, find the stricter."""

import math
from collections.abc import Iterator, Sequence

from shellproof.result import Check, Comparison, Standard, Status

_COMPUTED = (Status.PASS, Status.FAIL, Status.WAIVED, Status.ADVISORY)


def _demand(check: Check) -> float | None:
    if check.status not in _COMPUTED:
        return None
    if check.utilisation is None and check.status != Status.PASS:
        return math.inf
    return check.utilisation


def compare(standards: Sequence[Standard], checks: Sequence[Check]) -> Iterator[Comparison]:
    """Stricter means the higher utilisation, for this design and zone."""
    topics = {(s.id, rule.id): rule.topic for s in standards for rule in s.rules}
    worst: dict[tuple[str, str | None], dict[str, tuple[float, Check]]] = {}
    for check in checks:
        topic, demand = topics[check.standard, check.rule], _demand(check)
        if topic and demand is not None:
            found = worst.setdefault((topic, check.zone), {})
            if check.standard not in found or demand > found[check.standard][0]:
                found[check.standard] = demand, check
    for (topic, zone), found in worst.items():
        if len(found) < 2:
            continue
        (most, check), (second, _) = sorted(found.values(), key=lambda each: -each[0])[:2]
        yield Comparison(
            topic=topic,
            zone=zone,
            rules={name: each.rule for name, (_, each) in found.items()},
            statuses={name: each.status for name, (_, each) in found.items()},
            utilisations={name: each.utilisation for name, (_, each) in found.items()},
            stricter=None if math.isclose(most, second, rel_tol=1e-6) else check.standard,
        )
