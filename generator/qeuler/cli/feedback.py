"""Messages and progress, on standard error."""

import sys
from collections.abc import Iterable, Sequence

from qeuler.progress import Item


def say(message: str) -> None:
    print(message, file=sys.stderr)


def progress(items: Sequence[Item], label: str) -> Iterable[Item]:
    """A bar on a terminal; elsewhere one line for each stage."""
    if not sys.stderr.isatty():
        if items:
            say(f"{label}…")
        yield from items
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        yield from bar.track(items, description=label)


def term_progress(items: Sequence[Item], label: str) -> Iterable[Item]:
    """Silent in a script; and terms that scroll by on the terminal are their own progress."""
    is_watched = sys.stderr.isatty() and (len(items) == 1 or not sys.stdout.isatty())
    return progress(items, label) if is_watched else items
