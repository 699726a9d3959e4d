"""How the load that steel carries changes with the area of each group.

A plane is the slopes and the value of a logarithm. The slopes are for each share of `total` added.
"""

import math

from shellproof.mechanics.compiled import inner
from shellproof.mechanics.lanes import LaneArray, Lanes, anywhere, where
from shellproof.mechanics.layered.concrete import Concrete
from shellproof.mechanics.layered.newton import Workspace, factorise, solve
from shellproof.mechanics.layered.response import bar_strain, dot, respond
from shellproof.mechanics.reinforcement.aci.simplex import VALUE
from shellproof.mechanics.reinforcement.aci.trial import (
    Constants,
    at_limit,
    within_strut_limit,
)

NUDGE = 1e-6  # for a slope, as a share of the steel or the strain
_SPRING = 1e-5  # as a share of the load; it bounds the slopes of a mechanism


@inner
def limit_planes(
    space: Workspace,
    basis: Constants,
    concrete: Concrete,
    bars: LaneArray,
    added: LaneArray,
    factor: Lanes,
    terms: LaneArray,
    planes: LaneArray,
) -> Lanes:
    """A plane for each term of `at_limit`, with λ in the first three, at `space.state`.

    Return the first term itself. A nudge to a group adds `added[group]` to its steel as built, and
    `added[4 + group]` to that of the other face.

    Added steel is a force on the section. The strains answer it with the work of the load held,
    and then move along the load's path until they are back on their limit.
    """
    state, _, load, resisted, force, tangent, moved, answer, stiffness, scratch = space
    respond(state, concrete, bars, scratch, resisted, stiffness)
    size = math.sqrt(dot(state, state))
    spring = _SPRING * factor / size
    scale = stiffness[0, 0] + stiffness[3, 3] + spring
    for i in range(6):
        stiffness[i, i] += spring
        for j in range(i + 1):
            stiffness[i, j] += scale * load[i] * load[j]
    factorise(stiffness, spring)
    solve(stiffness, load, tangent)
    flexibility, nudge = dot(load, tangent), NUDGE * size / math.sqrt(dot(tangent, tangent))
    for i in range(6):
        moved[i] = state[i] + nudge * tangent[i]
    at, on, off = terms[0], terms[1], terms[2]
    used = at_limit(basis, bars, state, 0.0, at)[1]
    onward = at_limit(basis, bars, moved, 0.0, on)[1] - used
    pace = where(onward > 0, 1 / onward, 0.0)
    rise = nudge * (1 - scale * flexibility) / factor

    for group in range(4):
        for i in range(6):
            force[i] = 0.0
        for each, steel in ((group, added[group]), (group ^ 2, added[4 + group])):
            stress = min(max(basis.modulus * bar_strain(bars, each, state), -basis.fy), basis.fy)
            for i in range(6):
                force[i] += steel * stress * bars[each, i]
        solve(stiffness, force, answer)
        gain = dot(load, answer) / flexibility
        for i in range(6):
            moved[i] = state[i] - answer[i] + gain * tangent[i]
        back = (used - at_limit(basis, bars, moved, 0.0, off)[1]) * pace
        for k in range(5):
            change = (off[k] - at[k] + back * (on[k] - at[k])) / at[k]
            planes[k, group] = (change + where(k < 3, gain / factor + back * rise, 0.0)) / NUDGE
    short = min(max(rise * (1 - used) * pace, -1e-3), 1e-3)  # the limit was not met exactly
    for k in range(5):
        planes[k, VALUE] = math.log(at[k] * where(k < 3, factor * (1 + short), 1.0))
    return at[0] * factor * (1 + short)


@inner
def strut_plane(
    basis: Constants,
    unit: LaneArray,
    along_x: Lanes,
    along_y: Lanes,
    limit: Lanes,
    total: Lanes,
    most: Lanes,
    plane: LaneArray,
) -> None:
    """Lower the plane of the load `most` to that of the strut limit, if the strut allows less."""
    nudge = 100 * NUDGE
    load = within_strut_limit(basis, unit, along_x, along_y, limit, most)
    for group in range(2 if anywhere(load < most) else 0):
        x, y = along_x + (1 - group) * nudge * total, along_y + group * nudge * total
        more = within_strut_limit(basis, unit, x, y, limit, most)
        for each in (group, group + 2):
            plane[each] = where(load < most, (more / load - 1) / nudge, plane[each])
    plane[VALUE] = math.log(load)
