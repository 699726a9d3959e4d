"""The scene as the data that `templates/scene/view.js` reads. Arrays go as base64."""

import base64
import gzip
import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from shellproof.caches.disk import kept
from shellproof.reports.installed import folder_of
from shellproof.reports.scene.layers import ENVELOPES, Layers
from shellproof.reports.scene.surface import surface_of
from shellproof.reports.templating import printable
from shellproof.result import Result
from shellproof.result.row_results import Floats
from shellproof.units import KINDS, unit_of

_MOST_IN_A_REPORT = 400_000
"""Values of each sort: those of single rules, and those of forces."""


def _packed(values: Any, kind: str) -> str:
    with np.errstate(over="ignore"):
        return base64.b64encode(np.ascontiguousarray(values, kind).tobytes()).decode()


def packed_layer(values: Floats) -> str:
    return _packed(values, "<f4")


def layer(layers: Layers, name: str) -> Floats:
    """By the name that the view gives it: `all`, `rule KEY` or `force LOADING COLUMN NAME`."""
    kind, _, rest = name.partition(" ")
    if kind == "force":
        loading, column, force = rest.split(" ")
        return layers.force(int(loading), force)[:, int(column)]
    return layers.rule(rest) if kind == "rule" else layers.all_rules()


def scene(result: Result, layers: Layers) -> dict[str, Any]:
    """It holds the first layer, and lists the others."""
    surface = surface_of(layers.zones)
    length, size = unit_of(KINDS["distance"].dimension, result.units)
    mesh = surface and {
        "vertices": _packed(surface.vertices.T / size, "<f4"),
        "facets": _packed(surface.facets.T, "<u4"),
        "owners": _packed(surface.owners, "<u4"),
        "patches": _packed(surface.patches, "<u4"),
        "unit": length,
    }
    return {
        "zones": [{"name": zone.zone, "points": list(zone.points)} for zone in layers.zones],
        "mesh": mesh,
        "rules": [
            {"key": each.key, "title": printable(f"{each.title} ({each.standard})")}
            for each in layers.rules
        ],
        "loadings": [
            {
                "title": each.title,
                "cases": [*ENVELOPES, *map(printable, each.cases)],
                "forces": {name: layers.unit(name)[0] for name in each.forces},
            }
            for each in layers.loadings
        ],
        "layers": {"all": packed_layer(layers.all_rules())},
    }


def plotly_path() -> Path:
    return folder_of("plotly") / "package_data" / "plotly.min.js"


def _squeezed(content: bytes) -> str:
    return base64.b64encode(gzip.compress(content, 5, mtime=0)).decode()


@cache
def _plotly() -> tuple[str, str]:
    script = plotly_path().read_bytes().replace(b"\r\n", b"\n")
    digest = hashlib.sha256(script).digest()
    squeezed = kept(f"plotly-{digest.hex()}", lambda: _squeezed(script))
    return squeezed, base64.b64encode(digest).decode()


@dataclass(frozen=True)
class Embedded:
    """All that a report needs, gzipped. Without coordinates there is no `library`."""

    scene: str
    library: str = ""
    library_hash: str = ""


def embedded(result: Result, sections: Mapping[str, str]) -> Embedded | None:
    """With the worst rules, and every case or else only the envelopes, as room allows."""
    layers = Layers(result)
    if not layers.zones:
        return None
    found = scene(result, layers)
    room = _MOST_IN_A_REPORT // sum(len(zone.points) for zone in layers.zones)
    del found["rules"][max(room, 1) :]
    for rule in found["rules"]:
        rule["section"] = sections.get(rule["key"])
        found["layers"][f"rule {rule['key']}"] = packed_layer(layers.rule(rule["key"]))
    loadings = found["loadings"]
    if sum(len(each["cases"]) * len(each["forces"]) for each in loadings) > room:
        del loadings[max(room // (len(ENVELOPES) * 10), 1) :]
        for each in loadings:
            each["cases"] = list(ENVELOPES)
    for index, each in enumerate(loadings):
        for name in each["forces"]:
            for column, values in enumerate(layers.force(index, name).T[: len(each["cases"])]):
                found["layers"][f"force {index} {column} {name}"] = packed_layer(values)
    return Embedded(_squeezed(json.dumps(found).encode()), *_plotly() if found["mesh"] else ())
