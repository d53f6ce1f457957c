"""The commands. They use Click: Typer imports pydantic, which doubles the time of `show`."""

import json
import os
import re
import sys
from pathlib import Path

import click

import qeuler
from qeuler.cli.feedback import progress, say, term_progress
from qeuler.errors import excerpt

_WORKERS = min(os.cpu_count() or 1, 4)
_PATH = click.Path(path_type=Path)

_records = click.option(
    "--records", type=_PATH, help="Folder of records [default: ./sequences, else our own]."
)
_site_url = click.option("--site-url", help="Where the site is published, for citations.")
_add = click.option("--add", type=_PATH, multiple=True, help="A definition file; may be repeated.")
_out = click.option("--out", type=_PATH, help="Folder for the site [default: build/site].")
_json = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


@click.group()
@click.version_option(qeuler.__version__, message="qeuler %(version)s")
def cli() -> None:
    """The (t,q)-Euler numbers: compute, look up and verify them, and build their site."""


@cli.command()
@click.option("--check", is_flag=True, help="Write nothing; exit 1 if the records are stale.")
@_records
def generate(check: bool, records: Path | None) -> None:
    """Compute every record in two ways, and write sequences/."""
    stale = qeuler.generate(records, check=check, progress=progress, workers=_WORKERS)
    if check and stale:
        raise qeuler.CheckError(f"out of date: {', '.join(stale)}; run `qeuler generate`")
    say(f"Files written: {len(stale)}." if stale else "The records are up to date.")


@cli.command()
@_out
@_site_url
@_add
@_records
def build(
    out: Path | None, site_url: str | None, add: tuple[Path, ...], records: Path | None
) -> None:
    """Build the site from the records."""
    site = qeuler.build(out, site_url=site_url, add=add, records=records, progress=progress)
    say(f"Built {site}. To view it, run this and open http://127.0.0.1:8000/")
    say(f"  python3 -m http.server --bind 127.0.0.1 --directory {site}")


@cli.command()
@click.option("--port", type=click.IntRange(0, 65535), default=8000, help="0 picks a free one.")
@_out
@_add
@_records
def serve(port: int, out: Path | None, add: tuple[Path, ...], records: Path | None) -> None:
    """Build the site, then serve it on the loopback address."""
    site = qeuler.build(out, add=add, records=records, progress=progress)
    qeuler.serve(site, port, ready=lambda url: say(f"Serving {url} (Ctrl-C stops)"))


@cli.command()
@click.argument("id")
@click.option("--format", default="text", help="text, yaml, json, csv, bfile, latex or bibtex.")
@_site_url
@_records
def show(id: str, format: str, site_url: str | None, records: Path | None) -> None:
    """Print the stored entry ID, such as QE0001."""
    sys.stdout.write(qeuler.load(id, records).export(format, site_url))


@cli.command()
@click.argument("name")
@click.option("--n", default="0..8", show_default=True, help="An index N or a range A..B.")
@click.option("--t", help="±q^r or a rational; a letter if left out.")
@click.option("--q", help="A rational; a letter if left out.")
@click.option("--numerator", is_flag=True, help="Drop the denominator before q goes in.")
@click.option("--format", default="text", help="text, json, csv, bfile or latex.")
def terms(name: str, n: str, t: str | None, q: str | None, numerator: bool, format: str) -> None:
    """Compute terms of NAME: E, d, T, an id, or a definition file."""
    bounds = re.fullmatch(r"([0-9]{1,99})(?:\.\.([0-9]{1,99}))?", n.replace(" ", ""))
    if not bounds:
        raise qeuler.InputError(f"--n must be an index N ≥ 0 or a range A..B, not {excerpt(n)}")
    indices = range(int(bounds[1]), int(bounds[2] or bounds[1]) + 1)
    for piece in qeuler.export_terms(name, indices, t, q, numerator, format, term_progress):
        sys.stdout.write(piece)
        sys.stdout.flush()


@cli.command()
@_json
@_records
def verify(as_json: bool, records: Path | None) -> None:
    """Check the paper's formulas and the stored records."""
    result = qeuler.verify(records, progress=progress, workers=_WORKERS)
    print(json.dumps(result.to_json(), indent=1) if as_json else result.to_text())
    raise click.exceptions.Exit(0 if result.ok else 1)


@cli.command(context_settings={"ignore_unknown_options": True})  # a query may start with a minus
@click.argument("query", nargs=-1)
@click.option("--file", type=_PATH, help="A b-file, CSV or text file.")
@_json
@_records
def lookup(query: tuple[str, ...], file: Path | None, as_json: bool, records: Path | None) -> None:
    """Identify QUERY: terms, a polynomial or a name."""
    if option := next((word for word in query if re.match("--[a-z]", word)), None):
        raise click.NoSuchOption(option)
    if bool(query) == bool(file):
        raise qeuler.InputError("give either a query or --file")
    answer = qeuler.lookup_file(file, records) if file else qeuler.lookup(" ".join(query), records)
    print(json.dumps(answer.to_json(), indent=1) if as_json else answer.to_text())


@cli.command()
def register() -> None:
    """Add new entries, terms and addresses to the register."""
    say(f"Updated {qeuler.register(progress=progress)}.")
