"""Time and memory of `shellproof check`, from start-up to a million rows.

python benchmarks/scale.py [start] [rows] [zones] [steel] [again] [rules]
"""

import json
import os
import subprocess
import sys
import tempfile
import time
import timeit
from pathlib import Path

import numpy as np
import polars as pl

import shellproof
from shellproof.checking.run import run_checks
from shellproof.checking.setup import Setup, open_library
from shellproof.model.reading import load_design

ROOT = Path(__file__).parents[1]
DOME, TANK = ROOT / "examples" / "dome", ROOT / "shellproof" / "starter" / "tank" / "design.yaml"
COMBINATIONS = 15  # that ACI's rules make of the dome's four cases

PLAIN_RULES = {
    "Nx / h <= 9 MPa": lambda f, h: (f["Nx"] / h, 9e6),
    "-Ny / h <= 9 MPa": lambda f, h: (-f["Ny"] / h, 9e6),
    "abs(Nxy) / h <= 2 MPa": lambda f, h: (np.abs(f["Nxy"]) / h, 2e6),
    "6 * abs(Mx) / h^2 <= 9 MPa": lambda f, h: (6 * np.abs(f["Mx"]) / h**2, 9e6),
    "6 * abs(My) / h^2 <= 9 MPa": lambda f, h: (6 * np.abs(f["My"]) / h**2, 9e6),
    "sqrt(Vx^2 + Vy^2) / h <= 1 MPa": lambda f, h: (np.sqrt(f["Vx"] ** 2 + f["Vy"] ** 2) / h, 1e6),
    "max(Nx, Ny) / h <= 9 MPa": lambda f, h: (np.maximum(f["Nx"], f["Ny"]) / h, 9e6),
    "Nx / h + 6 * Mx / h^2 <= 9 MPa": lambda f, h: (f["Nx"] / h + 6 * f["Mx"] / h**2, 9e6),
    "(abs(Mx) + abs(Mxy)) / h^2 <= 2 MPa": lambda f, h: (
        (np.abs(f["Mx"]) + np.abs(f["Mxy"])) / h**2,
        2e6,
    ),
    "sqrt((Nx - Ny)^2 + 4 * Nxy^2) / h <= 9 MPa": lambda f, h: (
        np.sqrt((f["Nx"] - f["Ny"]) ** 2 + 4 * f["Nxy"] ** 2) / h,
        9e6,
    ),
}


def command(*arguments: object, **environment: str) -> str:
    """Run shellproof, and describe its wall time and peak memory."""
    start = time.perf_counter()
    process = subprocess.Popen(
        [sys.executable, "-m", "shellproof", *map(str, arguments)],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        env=os.environ | {"PYTHONDONTWRITEBYTECODE": ""} | environment,
    )
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 3):
        raise SystemExit(f"shellproof {arguments} failed")
    wall, cpu = time.perf_counter() - start, usage.ru_utime + usage.ru_stime
    return f"{wall:6.2f} s ({cpu:.2f} s of CPU), {usage.ru_maxrss / 1e6:.2f} GB"


def large_dome(folder: Path, rows: int) -> Path:
    """The dome's points repeated, each force scaled at random by 0.9 to 1, so no two are alike."""
    table = pl.read_csv(DOME / "forces.csv")
    copies = -(-rows // (COMBINATIONS * 864))
    table = pl.concat(table.with_columns(pl.col("point") + 864 * i) for i in range(copies))
    table = table.filter(pl.col("point") <= -(-rows // COMBINATIONS))
    random = np.random.default_rng(1)
    table = table.with_columns(
        (pl.col(name) * random.uniform(0.9, 1.0, len(table))).round(2) for name in table.columns[6:]
    )
    table.write_csv(folder / "forces.csv")
    text = (DOME / "design.yaml").read_text(encoding="utf-8")
    # The cut through one ring of points does not fit the copies.
    head, _, rest = text.partition("  cuts:")
    answers = "".join(
        f"  {name}/equilibrium: {{by: Example Engineer, statement: A benchmark.}}\n"
        for name in ("aci318.2-25", "iass-1979")
    )
    text = head + rest[rest.index("\nstability:") :] + answers if rest else text
    (folder / "design.yaml").write_text(text, encoding="utf-8")
    return folder / "design.yaml"


def many_zones(folder: Path, count: int) -> Path:
    """The dome in sectors, with wind from 27 sides and snow from 10: about 700 combinations."""
    table, design = pl.read_csv(DOME / "forces.csv"), parse_design(DOME / "design.yaml")
    sector = (pl.col("point") - 1) * count // 864
    table = table.with_columns(
        pl.format("{} {}", pl.col("zone").last().over(sector), sector).alias("zone")
    )
    parts, copies = [table.filter(pl.col("case").is_in(["D", "Lr"]))], {"S": 10, "W": 27}
    types = design["forces"]["cases"]
    for case, number in copies.items():
        own, kind = table.filter(pl.col("case") == case), types.pop(case)
        for member in design["members"]:
            member["forces"] |= dict.fromkeys(
                (f"{case}{i}" for i in range(number)), member["forces"].pop(case)
            )
        for i in range(number):
            turned = np.arange(864).reshape(-1, 36)[:, np.roll(np.arange(36), i)].ravel()
            forces = own[table.columns[6:]][turned] * (1 - i / 200)
            parts.append(own.with_columns(pl.lit(f"{case}{i}").alias("case"), *forces))
            types[f"{case}{i}"] = kind
    pl.concat(parts).write_csv(folder / "forces.csv")
    kinds = {zone["name"]: zone for zone in design["zones"]}
    design["zones"] = [
        kinds[n.split()[0]] | {"name": n} for n in table["zone"].unique(maintain_order=True)
    ]
    del design["forces"]["cuts"]
    (folder / "design.yaml").write_text(json.dumps(design), encoding="utf-8")
    return folder / "design.yaml"


def parse_design(path: Path) -> dict:
    return json.loads(json.dumps(load_design(path).document.data))


def start(folder: Path) -> None:
    design = DOME / "design.yaml"
    print("first run, compiling ", command("check", design, NUMBA_CACHE_DIR=str(folder / "cache")))
    command("check", design)
    empty = str(folder / "packs")
    print("with no packs kept   ", command("check", design, SHELLPROOF_CACHE_DIR=empty))
    for name, arguments in {
        "--help               ": ["--help"],
        "dome, to the terminal": ["check", design],
        "dome, with its JSON  ": ["check", design, "--json", folder / "dome.json"],
        "dome, with its PDF   ": ["check", design, "--pdf", folder / "dome.pdf"],
        "the tank template    ": ["check", TANK],
    }.items():
        print(name, sorted(command(*arguments) for _ in range(5))[2])


def again(folder: Path) -> None:
    """In one process, with the first bars of the last zone at a new spacing each time."""

    def with_no_traces(data: dict) -> object:
        return run_checks(Setup(load_design(data), open_library()), traces=False)

    for name, path, check, count in (
        ("dome, again          ", DOME / "design.yaml", with_no_traces, 9),
        ("by shellproof.check  ", DOME / "design.yaml", shellproof.check, 5),
        ("tank template, again ", TANK, with_no_traces, 9),
        ("roofed tank, again   ", DOME.parent / "roofed-tank" / "design.yaml", with_no_traces, 3),
    ):
        data, laps = parse_design(path), []
        if "forces" in data:
            data["forces"]["file"] = str(path.parent / data["forces"]["file"])
        bars = data["zones"][-1]["bars"][0]
        spacing, unit = bars["spacing"].split()
        for lap in range(count + 1):
            bars["spacing"] = f"{float(spacing) * (1 - lap / 100 - count / 1e4):.4f} {unit}"
            wall, cpu = time.perf_counter(), time.process_time()
            check(data)
            laps.append((time.perf_counter() - wall, time.process_time() - cpu))
        print("{} {:6.2f} s ({:.2f} s of CPU)".format(name, *sorted(laps[1:])[count // 2]))


def rows(folder: Path) -> None:
    for count in (100_000, 1_000_000):
        design = large_dome(folder, count)
        print(f"{count:>9,} rows       ", command("check", design, "--json", folder / "out.json"))


def zones(folder: Path) -> None:
    for count in (60, 500):
        out = folder / "out.json"
        timed = command("check", many_zones(folder, count), "--json", out)
        print(f"{count:>9} zones      ", timed, f"and {out.stat().st_size / 1e6:.0f} MB of JSON")
    print("their review         ", command("review", folder / "design.yaml", "--result", out))


def steel(folder: Path) -> None:
    """The tank's rows need steel. Most of the dome's need none."""
    tank, out = DOME.parent / "roofed-tank" / "design.yaml", folder / "steel.csv"
    first = command("design", TANK, NUMBA_CACHE_DIR=str(folder / "steel-cache"))
    print("first design, compiling", first)
    command("design", TANK)
    for name, design in (("dome", large_dome(folder, 100_000)), ("roofed tank", tank)):
        timed = command("design", design, "--method", "aci", "--csv", out)
        print(f"steel for the {name:12}", timed, f"for {len(pl.read_csv(out)):,} rows")


def rules(folder: Path) -> None:
    """Both sides combine the cases, find which rows pass, their ratios, and the worst row."""
    pack = folder / "plain"
    pack.mkdir()
    entries = "".join(
        f'- {{id: r{i}, clause: "1", title: T, for_each: factored_row, require: "{text}"}}\n'
        for i, text in enumerate(PLAIN_RULES)
    )
    (pack / "pack.yaml").write_text(
        f"pack: {{id: plain, title: T, version: '1'}}\nrules:\n{entries}"
    )
    setup = Setup(load_design(large_dome(folder, 1_000_000)), open_library([pack]))
    plain = setup.library.pack("plain")

    def engine() -> list[float | None]:
        runner = setup.runner(plain, traces=False)
        return [each.check.utilisation for rule in plain.rules for each in runner.run(rule)]

    def bare() -> list[float | None]:
        loads, zones = setup.loads(plain), setup.loaded.design.zones
        forces = [
            {k: v @ loads.factored.factors for k, v in setup.field.zones[z.name].resultants.items()}
            for z in zones
        ]
        worst = []
        for sides in PLAIN_RULES.values():
            for zone, combined in zip(zones, forces, strict=True):
                demand, limit = sides(combined, zone.thickness)
                ratio = demand / limit
                assert np.count_nonzero(demand <= limit) == ratio.size
                worst.append(max(ratio.flat[ratio.argmax()], 0.0))
        return worst

    np.testing.assert_allclose(engine(), bare(), rtol=1e-6)
    laps = [
        [timeit.timeit(work, "gc.enable()", number=1) for work in (engine, bare)] for _ in range(25)
    ]
    times = dict(zip(("engine", "bare"), np.median(laps, axis=0), strict=True))
    print(
        f"ten plain rules       {times['engine']:.3f} s against {times['bare']:.3f} s in numpy: "
        f"{times['engine'] / times['bare']:.2f} times"
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        # `again` is late, since a command counts the memory of this process as its own.
        for part in (start, rows, zones, steel, again, rules):
            if part.__name__ in sys.argv[1:] or len(sys.argv) == 1:
                part(Path(scratch))
