"""The files that one record can be had as."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from qeuler.formats.citations import cite_record, record_title
from qeuler.formats.terms import WRITERS, Listing, as_text, is_integral
from qeuler.records.store import to_yaml

if TYPE_CHECKING:
    from qeuler.records.schema import Record

_TERMS_SUMMARISED, _LONGEST_LINE = 12, 400


@dataclass(frozen=True)
class Download:
    name: str
    label: str
    extension: str
    media_type: str
    write: Callable[["Record", str | None], str]  # from a record and the site's URL
    exists_for: Callable[["Record"], bool] = lambda record: True


def _listing(record: "Record") -> Listing:
    title = f"{record['id']}: {record['symbol']}, data version {record['data_version']}"
    has_denominators = any(term.get("denominator_power") for term in record["terms"])
    return Listing(title, record["variables"], record["terms"], has_denominators)


def _terms_as(name: str) -> Callable[["Record", str | None], str]:
    return lambda record, _: "".join(WRITERS[name](_listing(record)))


def _json(record: "Record", _: str | None) -> str:
    return json.dumps(record, ensure_ascii=False) + "\n"


DOWNLOADS = (
    Download("yaml", "YAML", "yaml", "application/yaml", lambda record, _: to_yaml(record)),
    Download("csv", "CSV", "csv", "text/csv", _terms_as("csv")),
    Download("json", "JSON", "json", "application/json", _json),
    Download(
        "bfile",
        "b-file",
        "txt",
        "text/plain",
        _terms_as("bfile"),
        lambda r: is_integral(r["terms"]),
    ),
    Download("latex", "LaTeX", "tex", "application/x-tex", _terms_as("latex")),
    Download(
        "bibtex", "BibTeX", "bib", "application/x-bibtex", lambda r, url: cite_record(r, url).bibtex
    ),
)


def downloads_of(record: "Record") -> list[Download]:
    return [download for download in DOWNLOADS if download.exists_for(record)]


def summary(record: "Record") -> str:
    """An entry at a glance, for the terminal."""
    first = Listing("", record["variables"], record["terms"][:_TERMS_SUMMARISED], False)
    terms = [line for line in "".join(as_text(first)).splitlines() if len(line) <= _LONGEST_LINE]
    lines = [
        record_title(record),
        record["symbol"],
        *(f"also: {way['symbol']}" for way in record["also"]),
        *(f"S-fraction weight: c_h = {fraction['weight']}" for fraction in record["fractions"]),
        f"stored: n = {record['offset']}..{record['terms'][-1]['n']}",
        f"computed by: {record['methods'][0]}; and by: {record['methods'][1]}",
        f"OEIS: {', '.join(match['a'] for match in record['oeis']) or 'no OEIS match known'}",
        "",
        *terms,
        "… (--format yaml, json or csv gives every stored term)",
    ]
    return "\n".join(lines) + "\n"
