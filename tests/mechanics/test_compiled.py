"""Kernels must run wherever shellproof is installed, and never from a stale cache."""

import numpy as np
from numba.core import caching

from shellproof.mechanics import compiled


def test_a_kernel_runs_where_no_folder_can_hold_its_cache(monkeypatch):
    def refuse(_):
        raise PermissionError("read-only")

    for locator in caching.CacheImpl._locator_classes:
        monkeypatch.setattr(locator, "ensure_cache_path", refuse)

    def first(values):
        return values[0]

    kernel = compiled.kernel(first)
    assert kernel(np.array([3.0])) == 3
    assert kernel.stats.cache_path is None


def test_the_cache_name_follows_the_modules_that_a_kernel_imports(monkeypatch, tmp_path):
    (tmp_path / "outer.py").write_text("from shellproof.mechanics.law import stress\n")
    monkeypatch.setattr(compiled, "_FOLDER", tmp_path)
    names = []
    for law, other in (("a", "a"), ("a", "b"), ("b", "b")):
        (tmp_path / "law.py").write_text(law)
        (tmp_path / "other.py").write_text(other)
        compiled._fingerprint.cache_clear()
        names.append(compiled._fingerprint("outer"))
    compiled._fingerprint.cache_clear()
    assert names[0] == names[1] != names[2]
