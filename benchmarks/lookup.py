"""The look-up's budget in Chromium: what it fetches, and how long an answer takes."""

import gzip
import os
import shutil
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from statistics import median
from typing import Any

from playwright.sync_api import sync_playwright

import qeuler
from qeuler.files.locations import ROOT, load_yaml

_TIMED = """async (queries) => {
  const { search } = await import("./js/search.js");
  const times = [];
  for (const query of queries) {
    const start = performance.now();
    for await (const _ of search(query));
    times.push(performance.now() - start);
  }
  return times;
}"""


class _Quiet(SimpleHTTPRequestHandler):
    def log_message(self, format: str, *args: Any) -> None:
        pass


def _kilobytes(site: Path, paths: list[str]) -> int:
    files = (site / path.lstrip("/") for path in paths)
    return sum(len(gzip.compress(file.read_bytes(), 6)) for file in files) // 1000


def benchmark(site: Path) -> None:
    cases = load_yaml((ROOT / "tests/data/lookup-cases.yaml").read_bytes())
    queries = [case["query"] for case in cases]
    row = qeuler.load("QE0001").term(30)
    large = {
        "row 30 of E_n(1,q) as a polynomial": str(row),
        "a b-file of 10,000 lines": "\n".join(
            qeuler.load("QE0003").export("bfile").split("\n")[:10_003]
        ),
    }
    server = ThreadingHTTPServer(("127.0.0.1", 0), partial(_Quiet, directory=str(site)))
    threading.Thread(target=server.serve_forever, daemon=True).start()
    origin = f"http://127.0.0.1:{server.server_port}"
    fetched: list[str] = []
    with server, sync_playwright() as playwright:
        executable = shutil.which(os.environ.get("QEULER_CHROMIUM", "chromium"))
        page = playwright.chromium.launch(executable_path=executable).new_page()
        page.on("request", lambda request: fetched.append(request.url.removeprefix(origin)))
        page.goto(origin, wait_until="networkidle")
        before = len(fetched)
        page.fill("#lookup-text", "1, 5, 61, 1385")
        page.wait_for_selector("#lookup-results[aria-busy=false]")
        times = page.evaluate(_TIMED, queries)
        large_times = page.evaluate(_TIMED, list(large.values()))
        server.shutdown()
    early = [path for path in fetched[:before] if path.startswith("/lookup/")]
    first = [path for path in fetched[before:] if "deep" not in path]
    print("\n| Look-up | Measured | Budget |\n|---|---|---|")
    print(f"| Index files that the home page loads unasked | {len(early)} | 0 |")
    print(f"| Fetched for the first answer, gzipped | {_kilobytes(site, first)} KB | 300 KB |")
    print(
        f"| Deeper terms, fetched afterwards | {_kilobytes(site, ['lookup/deep.json'])} KB | none |"
    )
    spread = f"median {median(times):.0f} ms, slowest {max(times):.0f} ms"
    print(f"| The {len(times)} test queries, once loaded | {spread} | 50 ms |")
    for name, milliseconds in zip(large, large_times, strict=True):
        print(f"| Pasting {name} | {milliseconds:.0f} ms | 50 ms |")
