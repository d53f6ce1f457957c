"""Times one process, and prints a comparison of two."""

import hashlib
import os
import subprocess
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

BIN = Path(sys.executable).parent


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    digest: str  # of what it printed


def run(command: Sequence[str | Path], scratch: Path, repeats: int = 1) -> Run:
    """The fastest of the repeats, with its output going to a file."""
    runs = []
    for _ in range(repeats):
        with (scratch / "output").open("w+b") as output, (scratch / "errors").open("wb") as errors:
            start = time.perf_counter()
            process = subprocess.Popen(
                command, stdin=subprocess.DEVNULL, stdout=output, stderr=errors
            )
            _, status, usage = os.wait4(process.pid, 0)
            seconds, process.returncode = time.perf_counter() - start, status
            if status:
                sys.exit(f"{command} failed:\n{(scratch / 'errors').read_text()}")
            output.seek(0)
            digest = hashlib.file_digest(output, "sha256").hexdigest()
        unit = 1e6 if sys.platform == "darwin" else 1e3
        runs.append(Run(seconds, usage.ru_maxrss / unit, digest))
    return min(runs, key=lambda found: found.seconds)


def report(work: str, ours: Run, beside: str, theirs: Run, target: str) -> None:
    ratio = ours.seconds / theirs.seconds
    verdict = f"{1 / ratio:.1f} times faster" if ratio < 0.95 else f"{ratio:.1f} times its time"
    print(
        f"| {work} | {ours.seconds:.2f} s, {ours.megabytes:.0f} MB | {beside} "
        f"| {theirs.seconds:.2f} s, {theirs.megabytes:.0f} MB | {verdict} | {target} |",
        flush=True,
    )
