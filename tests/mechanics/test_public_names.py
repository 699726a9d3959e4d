"""The page that makes names public lists the same ones as the package."""

import re
from pathlib import Path

from shellproof import mechanics


def test_every_public_name_is_documented_and_every_documented_call_is_public():
    page = (Path(__file__).parents[2] / "docs/mechanics-api.md").read_text(encoding="utf-8")
    assert set(mechanics.__all__) <= set(re.findall(r"`(\w+)", page))
    assert set(re.findall(r"`(\w+)\(", page)) <= set(mechanics.__all__)
