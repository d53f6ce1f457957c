"""Where the declarations, the records and the site's source are, in a checkout or installed."""

from pathlib import Path
from typing import Any

import yaml

PACKAGE = Path(__file__).resolve().parents[1]
DATA = PACKAGE / "data"
_BUNDLED = PACKAGE / "bundled"
IS_INSTALLED = _BUNDLED.is_dir()
ROOT = _BUNDLED if IS_INSTALLED else PACKAGE.parents[1]

REPORT_NAME = "checks.json"


def records_directory(chosen: Path | str | None = None) -> Path:
    """The chosen folder; else `sequences` here, if it holds records; else the package's own."""
    if chosen is not None:
        return Path(chosen)
    local = Path("sequences")
    return local if (local / REPORT_NAME).is_file() else ROOT / "sequences"


def load_yaml(text: str | bytes) -> Any:
    return yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def declared(name: str) -> Any:
    return load_yaml((DATA / name).read_bytes())
