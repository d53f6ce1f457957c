"""Stored entries, for programs."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from qeuler.errors import InputError, excerpt
from qeuler.files.locations import records_directory
from qeuler.formats.downloads import DOWNLOADS, summary
from qeuler.formats.site_url import normal_site_url
from qeuler.records import store

if TYPE_CHECKING:
    from qeuler.engine.term import Term
    from qeuler.records.schema import Record


@dataclass(frozen=True, repr=False)
class Entry:
    """One entry; `record` holds all its fields as plain data."""

    record: "Record"

    @property
    def id(self) -> str:
        return self.record["id"]

    @property
    def name(self) -> str:
        return self.record["name"]

    @property
    def symbol(self) -> str:
        return self.record["symbol"]

    @property
    def offset(self) -> int:
        return self.record["offset"]

    @cached_property
    def terms(self) -> list["Term"]:
        from qeuler.engine.term import Term

        variables = tuple(self.record["variables"])
        return [Term.from_record(stored, variables) for stored in self.record["terms"]]

    def term(self, n: int) -> "Term":
        if not 0 <= n - self.offset < len(self.terms):
            stored = f"n = {self.offset}..{self.terms[-1].n}"
            raise InputError(
                f"{self.id} stores {stored}; qeuler.term({self.id!r}, n) computes more"
            )
        return self.terms[n - self.offset]

    def export(self, format: str = "text", site_url: str | None = None) -> str:
        """The entry as text, yaml, json, csv, bfile, latex or bibtex."""
        if format == "text":
            return summary(self.record)
        for download in DOWNLOADS:
            if download.name == format:
                return download.write(self.record, normal_site_url(site_url))
        known = ", ".join(download.name for download in DOWNLOADS)
        raise InputError(f"unknown format {excerpt(format)}; use text, {known}")

    def __repr__(self) -> str:
        return f"Entry({self.id}: {self.symbol})"


def load(id: str, records: Path | str | None = None) -> Entry:
    """The stored entry with this id.

    >>> load("QE0007").term(3).coefficients
    [5, 6, 3, 1]
    """
    return Entry(store.read(records_directory(records), id))


def load_file(path: Path | str) -> Entry:
    """A record that was downloaded or saved, as YAML or JSON."""
    return Entry(store.read_file(Path(path)))


def ids() -> list[str]:
    return store.catalogue_ids()
