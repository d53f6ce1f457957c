"""The command line. It only reads arguments, calls the public functions and prints."""

import json
import os
import re
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Annotated

import typer

import qeuler
from qeuler.errors import excerpt
from qeuler.progress import Item

app = typer.Typer(
    help="The (t,q)-Euler numbers: compute, look up and verify them, and build their site.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,  # Rich would double the time that --help takes
)

Records = Annotated[
    Path | None, typer.Option(help="Folder of records [default: ./sequences, else our own].")
]
SiteUrl = Annotated[str | None, typer.Option(help="Where the site is published, for citations.")]
Added = Annotated[list[Path] | None, typer.Option(help="A definition file; may be repeated.")]
Out = Annotated[Path | None, typer.Option(help="Folder for the site [default: build/site].")]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]

_WORKERS = min(os.cpu_count() or 1, 4)


def _say(message: str) -> None:
    print(message, file=sys.stderr)


def _progress(items: Sequence[Item], label: str) -> Iterable[Item]:
    """A bar on a terminal; elsewhere one line for each stage."""
    if not sys.stderr.isatty():
        if items:
            _say(f"{label} ({len(items)})")
        yield from items
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        yield from bar.track(items, description=label)


def _term_progress(items: Sequence[Item], label: str) -> Iterable[Item]:
    """Terms that scroll by on the terminal are their own progress; one large row is not."""
    if not sys.stderr.isatty():
        return items
    if sys.stdout.isatty():
        _say(f"{label}…")
        return items
    return _progress(items, label)


def _version(wanted: bool) -> None:
    if wanted:
        print(f"qeuler {qeuler.__version__}")
        raise typer.Exit


@app.callback()
def options(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    pass


@app.command()
def generate(
    check: Annotated[bool, typer.Option("--check", help="Only exit 1 if it is stale.")] = False,
    records: Records = None,
) -> None:
    """Compute every record in two ways, and write sequences/."""
    stale = qeuler.generate(records, check=check, progress=_progress, workers=_WORKERS)
    if check and stale:
        raise qeuler.CheckError(f"out of date: {', '.join(stale)}; run `qeuler generate`")
    _say(f"Wrote {len(stale)} files." if stale else "The records are up to date.")


@app.command()
def build(
    out: Out = None, site_url: SiteUrl = None, add: Added = None, records: Records = None
) -> None:
    """Build the site from the records."""
    site = qeuler.build(out, site_url=site_url, add=add or [], records=records, progress=_progress)
    _say(f"Built {site}. To view it: python3 -m http.server --bind 127.0.0.1 --directory {site}")


@app.command()
def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 picks a free one.")] = 8000,
    out: Out = None,
    add: Added = None,
    records: Records = None,
) -> None:
    """Build the site, then serve it on the loopback address."""
    site = qeuler.build(out, add=add or [], records=records, progress=_progress)
    qeuler.serve(site, port, ready=lambda url: _say(f"Serving {url} (Ctrl-C stops)"))


@app.command()
def show(
    id: Annotated[str, typer.Argument(help="An id such as QE0001.")],
    format: Annotated[str, typer.Option(help="text, yaml, json, csv, bfile, latex or bibtex.")] = (
        "text"
    ),
    site_url: SiteUrl = None,
    records: Records = None,
) -> None:
    """Print a stored entry."""
    sys.stdout.write(qeuler.load(id, records).export(format, site_url))


@app.command()
def terms(
    name: Annotated[str, typer.Argument(help="E, d, T, an id, or a definition file.")],
    n: Annotated[str, typer.Option("--n", help="An index N or a range A..B.")] = "0..8",
    t: Annotated[str | None, typer.Option("--t", help="±q^r or a rational.")] = None,
    q: Annotated[str | None, typer.Option("--q", help="A rational.")] = None,
    numerator: Annotated[bool, typer.Option("--numerator", help="Drop the denominator.")] = False,
    format: Annotated[str, typer.Option(help="text, json, csv, bfile or latex.")] = "text",
) -> None:
    """Compute terms. A parameter that is left out stays a letter."""
    bounds = re.fullmatch(r"([0-9]{1,99})(?:\.\.([0-9]{1,99}))?", n.replace(" ", ""))
    if not bounds:
        raise qeuler.InputError(f"--n must be an index N ≥ 0 or a range A..B, not {excerpt(n)}")
    indices = range(int(bounds[1]), int(bounds[2] or bounds[1]) + 1)
    for piece in qeuler.export_terms(name, indices, t, q, numerator, format, _term_progress):
        sys.stdout.write(piece)
        sys.stdout.flush()


@app.command()
def verify(as_json: AsJson = False, records: Records = None) -> None:
    """Check the paper's formulas and the stored records."""
    result = qeuler.verify(records, progress=_progress, workers=_WORKERS)
    print(json.dumps(result.to_json(), indent=1) if as_json else result.to_text())
    raise typer.Exit(0 if result.ok else 1)


@app.command(context_settings={"ignore_unknown_options": True})  # a query may start with a minus
def lookup(
    query: Annotated[
        list[str] | None, typer.Argument(help="Terms, a polynomial or a name.")
    ] = None,
    file: Annotated[Path | None, typer.Option(help="A b-file, CSV or text file.")] = None,
    as_json: AsJson = False,
    records: Records = None,
) -> None:
    """Identify terms."""
    if option := next((word for word in query or [] if re.match("--[a-z]", word)), None):
        raise qeuler.InputError(f"no such option: {option}")
    if bool(query) == bool(file):
        raise qeuler.InputError("give either a query or --file")
    answer = (
        qeuler.lookup_file(file, records) if file else qeuler.lookup(" ".join(query or []), records)
    )
    print(json.dumps(answer.to_json(), indent=1) if as_json else answer.to_text())


@app.command()
def register() -> None:
    """Add new entries, terms and page addresses to the register, before a release."""
    _say(f"Updated {qeuler.register(progress=_progress)}.")


def main() -> None:
    try:
        try:
            app(prog_name="qeuler")
        finally:
            sys.stdout.flush()
    except BrokenPipeError:
        # The reader has had enough. Keep Python from complaining as it closes the pipe.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except qeuler.QeulerError as error:
        _say(f"qeuler: {error}")
        sys.exit(1 if isinstance(error, qeuler.CheckError) else 2)
    except OSError as error:
        _say(f"qeuler: {error.filename or 'cannot write'}: {error.strerror or error}")
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(2)
