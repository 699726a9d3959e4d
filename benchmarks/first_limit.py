"""Does the `aci` search stop at the first limit of strain? Run: python benchmarks/first_limit.py

It is set against the same solver made to take steps of 1% all the way. This tests the search, and
not the laws. The exit status is 1 if a design strength is overstated.
"""

import os
import sys
import tempfile
from multiprocessing import get_context
from pathlib import Path

import numpy as np

from shellproof.mechanics import Mode
from shellproof.mechanics.layered import stages
from shellproof.mechanics.section import Floats

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from support.census import solve
from support.random_sections import samples


def design_strengths(**constants: float) -> Floats:
    """φ·λ, with ACI's φ. The constants of `stages` count only until the solver is compiled."""
    for name, value in constants.items():
        assert hasattr(stages, name)
        setattr(stages, name, value)
    found = []
    for sample in samples(seed=3, sections=3200, rows=500):
        if sample.layout not in ("plain", "one way"):
            result = solve("aci", sample, 0)
            past_yield = result.eps_t - sample.section.fy[0] / sample.section.modulus[0]
            phi = 0.65 + 0.25 * np.clip(past_yield / 0.003, 0, 1)
            found.append(result.load_factor * np.where(result.mode == Mode.CONCRETE, phi, 0.9))
    return np.concatenate(found)


if __name__ == "__main__":
    ours = design_strengths()
    with tempfile.TemporaryDirectory() as folder:
        os.environ["NUMBA_CACHE_DIR"] = folder  # or the altered solver would be kept
        with get_context("spawn").Pool(1) as other:
            small_steps = {"_GROWTH": 1.01, "MAX_STAGES": 3000, "_SHORTENED": np.inf}
            due = other.apply(design_strengths, kwds=small_steps)
    over, under = np.sum(ours > 1.001 * due), np.sum(ours < 0.999 * due)
    print(f"Of {len(ours):,} rows, {over} are over by 0.1% or more, and {under} are under by that.")
    print(f"{np.sum(np.isnan(ours + due))} have no answer from one search or the other.")
    sys.exit(bool(over))
