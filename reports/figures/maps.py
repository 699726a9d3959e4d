"""Utilisation and forces over the shell: as maps, along the meridian, or else by rank."""

from collections.abc import Iterator, Sequence

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.colors import BoundaryNorm, ListedColormap, to_rgba_array
from matplotlib.patches import Rectangle
from matplotlib.ticker import MaxNLocator
from numpy.typing import NDArray

from shellproof.reports.figures import plotting
from shellproof.reports.figures.plotting import GREY, NAVY, RED, Figure
from shellproof.reports.figures.projection import View, best_view, cells, triangles, unbroken
from shellproof.reports.figures.shell_values import ShellValues
from shellproof.reports.scene.layers import in_words
from shellproof.result.row_results import Floats
from shellproof.units import System

_LINES = ("-", (0, (4, 1.5)), ":", "-.")
_MOST_ON_A_LINE = 600
_MOST_CROSSES = 60
_WHOLE_CIRCLE = 20  # points
_FAILING_LEVELS = (0, 0.5, 0.8, 1, 2, 5, 10)
_GROSS_LEVELS = (0, 0.5, 0.8, 1, 10, 20, 50)
_FAILING_COLOURS = ("#f7fcc6", "#cdebb4", "#97d6b9", "#e0553f", "#a81616", "#5a0707")


def over_the_shell(shell: ShellValues, system: System) -> Iterator[Figure]:
    places = shell.coordinates
    if shell.stations is not None:
        x, y, _ = np.zeros((3, 1)) if places is None else places.T
        yield _meridian(shell, shell.stations, bool(y.any()), system)
        if y.any():
            name = "Unrolled, with the azimuth round the axis and s down the meridian"
            unrolled = np.column_stack([np.degrees(np.arctan2(y, x)) % 360, shell.stations])
            yield _maps(shell, View(name, "azimuth", "s", unrolled, True), system)
    elif places is not None and (view := best_view(places)):
        yield _maps(shell, view, system)
    elif not np.isnan(shell.utilisation).all():
        yield _ranked(shell)


def _maps(shell: ShellValues, view: View, system: System) -> Figure:
    (force, size), level = plotting.unit("force_per_width", system), shell.level
    fields = [("Utilisation", shell.utilisation, 1)]
    if "N1" in shell.greatest:
        fields.append((f"Greatest N1 [{force}]", shell.greatest["N1"] / size, 1))
        fields.append((f"Least N2 [{force}]", shell.least["N2"] / size, -1))
    fields = [field for field in fields if not np.isnan(field[1]).all()] or fields
    length, length_size = plotting.unit("distance", system)
    places, points = view.places / (1 if view.is_polar else length_size, length_size), shell.points
    width, height = (1, 1) if view.is_polar else np.ptp(places, axis=0)
    canvas, panels = plotting.panels(
        len(fields), 3, 0.62 + 1.76 * np.clip(height / (width or 1), 0.55, 1.2), 0.34
    )
    peaks = []
    for axes, (title, values, sign) in zip(panels, fields, strict=True):
        # Of points that tie by symmetry, the first, which is the one that the checks name.
        sizes = np.nan_to_num(sign * values, nan=-np.inf)
        peak = int(np.isclose(sizes, sizes.max(), rtol=1e-6, atol=0).argmax())
        is_ratio = title == "Utilisation"
        _map(axes, places, values, sign, is_ratio, view.is_polar)
        axes.plot(*places[peak], "D", ms=4, mfc="white", mec="black", clip_on=False)
        shown = in_words(values[peak]) if is_ratio else plotting.tick(values[peak])
        plotting.label(
            axes,
            f"{title}: {shown}",
            f"{view.across} [{'deg' if view.is_polar else length}]",
            f"{view.up} [{length}]",
        )
        if view.is_polar:
            axes.invert_yaxis()
        elif 0.25 < height / (width or 1) < 4:
            axes.set_aspect("equal", "datalim")
        peaks.append(points[peak])
    caption = (
        f"{view.name}. {shell.meaning} Forces are the extremes of the {level} combinations. The "
        f"diamonds mark the peaks, at points {', '.join(peaks)}. Shading is interpolated between "
        "points, and the darkest shade has no upper end."
    )
    if 0 < (fields[0][1] > 1).sum() <= _MOST_CROSSES:
        caption += " Crosses mark the points above 1."
    return Figure("Utilisation and principal membrane forces", caption, plotting.svg(canvas))


def _map(
    axes: Axes, places: Floats, values: Floats, sign: int, is_ratio: bool, is_polar: bool
) -> None:
    """Darker is always more severe, so that the map reads the same in grey."""
    kept = cells(places, np.nan_to_num(sign * values, nan=-np.inf))
    places, values = places[kept], values[kept]
    failing = is_ratio and bool((values > 1).any())
    levels: Sequence[float]
    if failing:
        levels = _GROSS_LEVELS if (values > 5).mean() > 0.5 else _FAILING_LEVELS
        # A few failing points could be lost in the shading. Many would only hide it.
        if len(over := places[values > 1]) <= _MOST_CROSSES:
            axes.plot(*over.T, "x", color="black", ms=2.5, mew=0.5, zorder=1.5, rasterized=True)
    elif is_ratio:
        top = max(float(np.nan_to_num(np.fmax.reduce(values))), 0.05)
        levels = MaxNLocator(6, steps=[1, 2, 5, 10]).tick_values(0, top)
    else:
        spread = max(np.ptp(values), 1e-3 * np.abs(values).max(), 1e-6)
        levels = MaxNLocator(6, steps=[1, 2, 5, 10]).tick_values(
            values.min(), values.min() + spread
        )
    colours = colormaps["YlGnBu"](np.linspace(0.06, 0.92, len(levels) - 1))[::sign]
    colours = to_rgba_array(_FAILING_COLOURS) if failing else colours
    margin = 1e-6 * (levels[-1] - levels[0])  # a value on the outermost level would not be shaded
    values = np.clip(values, levels[0] + margin, levels[-1] - margin)
    if mesh := (unbroken if is_polar else triangles)(places, np.isfinite(values)):
        axes.tricontourf(mesh, np.nan_to_num(values), levels, colors=colours, zorder=1.2)
    else:
        norm = BoundaryNorm(levels, len(colours), clip=True)
        x, y = places.T
        axes.scatter(x, y, 14, values, cmap=ListedColormap(colours), norm=norm, lw=0, zorder=1.2)
    axes.grid(False)
    axes.set_axisbelow(False)
    axes.set_rasterization_zorder(1.6)
    axes.use_sticky_edges = False
    axes.margins(0.03)
    _key(axes, np.asarray(levels), colours)


def _key(axes: Axes, levels: Floats, colours: Floats) -> None:
    """A colour bar, drawn on the figure itself: a further set of axes would be slow."""
    canvas, box = axes.get_figure(root=True), axes.get_position()
    assert canvas
    inch, step = 1 / canvas.get_figheight(), box.width / len(colours)
    for index, colour in enumerate(colours):
        corner = (box.x0 + index * step, 0.16 * inch)
        canvas.add_artist(Rectangle(corner, step, 0.1 * inch, fc=colour, ec=GREY, lw=0.3))
    for index, level in enumerate(levels):
        canvas.text(box.x0 + index * step, 0.04 * inch, plotting.tick(level), ha="center", size=5.8)


def _outline(values: Floats) -> NDArray[np.intp]:
    """The indices that keep a line's peaks, however many points it has."""
    pieces = np.array_split(np.arange(len(values)), min(len(values), _MOST_ON_A_LINE))
    plain = np.nan_to_num(values)
    return np.unique([p[pick(plain[p])] for p in pieces for pick in (np.argmin, np.argmax)])


def _meridian(shell: ShellValues, stations: Floats, is_uneven: bool, system: System) -> Figure:
    length, length_size = plotting.unit("distance", system)
    order = np.argsort(stations, kind="stable")
    along, firsts = stations[order] / length_size, np.arange(len(order))
    if is_uneven:  # each whole circle of points stands for the lone peaks after it too
        _, firsts, counts = np.unique(along, return_index=True, return_counts=True)
        firsts = firsts[counts >= _WHOLE_CIRCLE]
    groups = {
        "Membrane forces": ("force_per_width", ("Nx", "Ny")),
        "Moments": ("moment_per_width", ("Mx", "My")),
        "Transverse shear": ("force_per_width", ("Vx",)),
    }
    canvas, panels = plotting.panels(4, 2, 1.85)

    def line(axes: Axes, values: Floats, index: int, name: str | None) -> None:
        values = (np.fmax if name else np.fmin).reduceat(values[order], firsts)
        kept = _outline(values)
        colour = (NAVY, "black", GREY, RED)[index % 4]
        axes.plot(along[firsts][kept], values[kept], color=colour, ls=_LINES[index % 4], label=name)

    for axes, (title, (kind, names)) in zip(panels, groups.items(), strict=False):
        unit, size = plotting.unit(kind, system)
        for index, name in enumerate(name for name in names if name in shell.greatest):
            line(axes, shell.greatest[name] / size, index, name)
            line(axes, shell.least[name] / size, index, None)
        plotting.label(axes, f"{title} [{unit}]", f"distance along the meridian [{length}]")
    for index, (standard, ratios) in enumerate(shell.by_standard.items()):
        if not np.isnan(ratios).all():
            line(panels[3], np.minimum(ratios, 5), index, standard)
    panels[3].axhline(1, color=RED, lw=0.6)
    panels[3].set_ylim(0, None)
    plotting.label(panels[3], "Utilisation", f"distance along the meridian [{length}]")
    starts = [start / length_size for start in shell.zone_starts]
    for axes in panels:
        for start in starts[1:]:
            axes.axvline(start, color=GREY, lw=0.5, ls="-.")
        if axes.get_legend_handles_labels()[0]:
            axes.legend(loc="best")
    caption = (
        f"Each force has its greatest and its least value over the {shell.level} "
        f"combinations{', and all round' * is_uneven}; x runs along the meridian. {shell.meaning}"
        + " It is drawn up to 5." * bool((shell.utilisation > 5).any())
        + " Upright lines divide the zones." * (len(starts) > 1)
    )
    return Figure("Forces and utilisation along the meridian", caption, plotting.svg(canvas))


def _ranked(shell: ShellValues) -> Figure:
    canvas, (axes,) = plotting.panels(1, 1, 2.0)
    ratios = shell.utilisation
    ratios = np.minimum(np.sort(ratios[~np.isnan(ratios)])[::-1], 5)
    kept = _outline(ratios)
    axes.plot(kept + 1, ratios[kept], color=NAVY, marker="o" if len(kept) < 40 else None, ms=3)
    axes.axhline(1, color=RED, lw=0.6)
    axes.set_ylim(0, None)
    axes.locator_params("x", integer=True, min_n_ticks=1)
    plotting.label(axes, "Utilisation", "points, from the worst")
    caption = shell.meaning
    caption += " It is drawn up to 5. With coordinates for the points, this is a map."
    return Figure("Utilisation of the points", caption, plotting.svg(canvas))
