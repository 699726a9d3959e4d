"""A firm's pack of one rule."""

import yaml


def write_pack(folder, rule, header=None, **sections):
    pack = folder / "firm"
    pack.mkdir(exist_ok=True)
    content = {
        "pack": {"id": "firm", "title": "Firm", "version": "1"} | (header or {}),
        "rules": [{"id": "own", "clause": "1", "title": "Own"} | rule],
    }
    text = yaml.safe_dump(content | sections, sort_keys=False)
    (pack / "pack.yaml").write_text(text, encoding="utf-8")
    return pack
