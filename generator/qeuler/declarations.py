"""Loads the paper from the YAML files in data/."""

from functools import cache
from typing import Any

from qeuler.files.locations import DATA, declared
from qeuler.paper.statements import Paper


def paper_declarations() -> dict[str, Any]:
    sections = sorted(path.name for path in (DATA / "statements").glob("*.yaml"))
    return {
        "notation": declared("notation.yaml"),
        "statements": [item for name in sections for item in declared(f"statements/{name}")],
        "models": declared("models.yaml"),
        "corrections": declared("corrections.yaml"),
    }


@cache
def load_paper() -> Paper:
    return Paper(**paper_declarations())
