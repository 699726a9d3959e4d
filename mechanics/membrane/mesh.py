"""What a mesh of bars at any angles can do against membrane forces alone.

The steel is a tensor S = Σ T·a·aᵀ, with T the strength of a group and a its direction.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from shellproof.mechanics.section import Floats
from shellproof.mechanics.threads import over_rows

# Forces below this share of their row's size are round-off.
_NOISE = 1e-12
_ROWS_PER_TASK = 16_384  # whose columns stay in the cache


def _in_slices(
    solve: Callable[[Floats], tuple[Floats, ...]], forces: Floats, gives: int
) -> list[Floats]:
    found = [np.empty(len(forces)) for _ in range(gives)]

    def work(start: int, stop: int) -> None:
        with np.errstate(all="ignore"):
            columns = solve(np.asfortranarray(forces[start:stop], dtype=np.float64))
        for whole, part in zip(found, columns, strict=True):
            whole[start:stop] = part

    over_rows(len(forces), work, _ROWS_PER_TASK)
    return found


def _along(forces: Floats, angle: float | Floats) -> tuple[Floats, Floats, Floats]:
    """Membrane forces in axes turned by `angle`: along, across, shear."""
    nx, ny, nxy = forces.T
    c, s = np.cos(angle), np.sin(angle)
    return (
        nx * (c * c) + ny * (s * s) + nxy * (2 * s * c),
        nx * (s * s) + ny * (c * c) - nxy * (2 * s * c),
        (ny - nx) * (s * c) + nxy * (c * c - s * s),
    )


def weakest_direction(amount: Floats, angle: Floats) -> float:
    """The direction in [0, π) with the least Σ amount·cos². On an even mesh, the first group's."""
    u, v = amount @ np.cos(2 * angle), amount @ np.sin(2 * angle)
    if np.hypot(u, v) <= 1e-9 * amount.sum():
        return float(angle[0] % np.pi) if len(angle) else 0.0
    return float(np.round(0.5 * np.arctan2(v, u) + np.pi / 2, 14) % np.round(np.pi, 14))


@dataclass(frozen=True)
class Tension:
    """The largest N(θ)/S(θ) over all directions, and the θ that gives it."""

    ratio: Floats
    direction: Floats


def tension_ratio(strength: Floats, angle: Floats, forces: Floats) -> Tension:
    """Solve N·v = ratio·S·v for its larger root. `forces` is (n, 3): Nx, Ny, Nxy.

    The ratio is zero where there is no tension, and infinite where tension crosses no steel.
    """
    return Tension(*_in_slices(lambda some: _tension(strength, angle, some), forces, 2))


def _tension(strength: Floats, angle: Floats, forces: Floats) -> tuple[Floats, Floats]:
    weak = weakest_direction(strength, angle)
    s_weak = float(strength @ np.cos(angle - weak) ** 2)
    s_strong = float(strength.sum()) - s_weak
    n_weak, n_strong, shear = _along(forces, weak)
    noise = _NOISE * np.abs(forces).sum(axis=1)
    if s_weak > _NOISE * s_strong:
        # In axes scaled by √S the problem is an ordinary principal value.
        a, b, t = n_weak / s_weak, n_strong / s_strong, shear / np.sqrt(s_weak * s_strong)
        ratio = (a + b) / 2 + np.hypot((a - b) / 2, t)
        turn = 0.5 * np.arctan2(2 * t, a - b)
        offset = np.arctan(np.tan(turn) * np.sqrt(s_weak / s_strong))
    else:
        # One-way steel: shear is carried only with the help of compression across the bars.
        pressed = n_weak < -noise
        idle = (np.abs(n_weak) <= noise) & (np.abs(shear) <= noise)
        demand = np.where(pressed, n_strong - shear**2 / n_weak, n_strong)
        ratio = np.where(demand > noise, demand / max(s_strong, 0.0), 0.0)
        ratio = np.where(pressed | idle, ratio, np.inf)
        offset = np.where(idle, np.pi / 2, 0.0)
        offset = np.where(pressed, np.arctan2(-n_weak, shear), offset)
        # With shear but no force across the bars, any direction near the weak one shows it.
        sheared = ~pressed & ~idle & (n_weak <= noise)
        offset = np.where(sheared, 1e-4 * np.sign(shear), offset)
    invalid = np.isnan(noise)
    return (
        np.where(invalid, np.nan, np.maximum(ratio, 0.0)),
        np.where(invalid, np.nan, (weak + offset) % np.pi),
    )


@dataclass(frozen=True)
class Strut:
    """The least concrete compression in equilibrium, as a positive force, and its direction.

    `steel_scale` is 1 where the steel suffices. Elsewhere it is the factor on all the steel that
    would make it suffice, and the strut belongs to that stronger mesh.
    """

    force: Floats
    direction: Floats
    steel_scale: Floats


def least_strut(strength: Floats, angle: Floats, forces: Floats) -> Strut:
    """The smallest strut force that bars in tension, each within its strength, allow.

    With tension present the concrete is a single strut, of force Σ T − (Nx + Ny), so the task is
    to find the least total steel force. By duality that is the largest value, over crack normals
    θ and groups j, of N(θ)/c_j² − Σ T_i·max(0, c_i²/c_j² − 1), with c_i = cos(θ − α_i). In
    τ = tan(θ − α_j) this is piecewise quadratic, so its peak is found exactly.
    """
    return Strut(*_in_slices(lambda some: _strut(strength, angle, some), forces, 3))


def _strut(strength: Floats, angle: Floats, forces: Floats) -> tuple[Floats, Floats, Floats]:
    nx, ny, nxy = forces.T
    radius = np.hypot((nx - ny) / 2, nxy)
    scale = np.maximum(_tension(strength, angle, forces)[0], 1.0)
    finite_scale = np.where(np.isfinite(scale), scale, 1.0)
    total = np.zeros(len(forces))
    normal = 0.5 * np.arctan2(2 * nxy, nx - ny)
    for alpha in np.unique(angle[strength > 0] % np.pi):
        along, across, shear = _along(forces, alpha)
        cos, sin = np.cos(angle - alpha), np.sin(angle - alpha)
        skew = np.abs(sin) > 1e-9
        cos, sin, held = cos[skew], sin[skew], strength[skew]
        breaks = np.unique(np.concatenate([(1 - cos) / sin, (-1 - cos) / sin, [-1e6, 1e6]]))
        for low, high in zip(breaks[:-1], breaks[1:], strict=True):  # noqa: RUF007
            yielding = held * ((cos + sin * (low + high) / 2) ** 2 > 1)
            constant = along - finite_scale * (yielding @ (cos**2 - 1))
            linear = 2 * (shear - finite_scale * (yielding @ (cos * sin)))
            square = across - finite_scale * (yielding @ sin**2)
            # The outer pieces never curve upward while the steel suffices; round-off might.
            outer = max(abs(low), abs(high)) == 1e6
            flat = square > -1e-11 * (radius + np.abs(nx + ny))
            vertex = np.clip(-linear / (2 * square), low, high)
            if outer:
                end = np.full(len(forces), min(low, high, key=abs) if held.size else 0.0)
            else:
                end = np.where(linear + square * (low + high) > 0, high, low)
            tau = np.where(flat, end, vertex)
            value = constant + tau * (linear + tau * square)
            normal = np.where(value > total, alpha + np.arctan(tau), normal)
            total = np.maximum(total, value)
    # The strut is never less than |N2|, which also covers compression both ways.
    force = np.maximum(total - (nx + ny), np.maximum(radius - (nx + ny) / 2, 0.0))
    force = np.where(nx + ny + 2 * radius <= 0, radius - (nx + ny) / 2, force)
    return np.where(np.isinf(scale), np.inf, force), (normal + np.pi / 2) % np.pi, scale
