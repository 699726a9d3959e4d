"""`shellproof schema`."""

import json

import typer


def schema() -> None:
    """Print the JSON Schema of the design file, for editors."""
    from shellproof.model.design import Design

    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    print(json.dumps(dialect | Design.model_json_schema(), indent=2))


def register(app: typer.Typer) -> None:
    app.command()(schema)
