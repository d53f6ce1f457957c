"""Serves a built site on the loopback address."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from qeuler.errors import InputError


def serve(site: Path | str, port: int = 8000, ready: Callable[[str], None] = print) -> None:
    """Runs until interrupted. `ready` is given the address."""
    handler = partial(SimpleHTTPRequestHandler, directory=str(site))
    try:
        server = ThreadingHTTPServer(("127.0.0.1", port), handler)
    except OSError as error:
        raise InputError(f"cannot serve on port {port}: {error.strerror}; try --port") from None
    with server, suppress(KeyboardInterrupt):
        ready(f"http://127.0.0.1:{server.server_port}/")
        server.serve_forever()
