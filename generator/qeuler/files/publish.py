"""Replaces a folder in one step, so that a crash or a full disk leaves the old one whole."""

import ctypes
import os
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock

_CURRENT_DIRECTORY, _EXCHANGE = -100, 2  # AT_FDCWD; RENAME_EXCHANGE, and RENAME_SWAP on macOS


@contextmanager
def replacing(target: Path, ours: Callable[[Path], set[str]] = lambda _: set()) -> Iterator[Path]:
    """Yields an empty folder to fill, which then takes the target's place.

    Files in the target that are neither written anew nor named by `ours` are carried over.
    A second run waits for the first.
    """
    target = target.resolve()
    target.parent.mkdir(parents=True, exist_ok=True)
    staging, previous = (target.with_name(f".{target.name}.{x}") for x in ("staging", "previous"))
    with FileLock(target.with_name(f".{target.name}.lock")):
        if previous.exists() and not target.exists():
            previous.rename(target)
        outdated = ours(target)
        for leftover in (staging, previous):
            shutil.rmtree(leftover, ignore_errors=True)
        staging.mkdir()
        try:
            yield staging
            _carry_over(target, staging, outdated)
            if not target.exists():
                staging.rename(target)
            elif not _exchange(staging, target):
                target.rename(previous)
                staging.rename(target)
                shutil.rmtree(previous)
        finally:
            shutil.rmtree(staging, ignore_errors=True)


def files_in(directory: Path) -> list[str]:
    found = (path for path in directory.rglob("*") if path.is_symlink() or not path.is_dir())
    return sorted(path.relative_to(directory).as_posix() for path in found)


def write(path: Path, content: str | bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)


def _carry_over(old: Path, new: Path, outdated: set[str]) -> None:
    for name in files_in(old):
        if name not in outdated and not (new / name).exists():
            (new / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(old / name, new / name, follow_symlinks=False)


def _exchange(first: Path, second: Path) -> bool:
    """Swap two folders atomically, where the system and the file system can."""
    if os.name != "posix":
        return False
    library, a, b = ctypes.CDLL(None), os.fsencode(first), os.fsencode(second)
    if hasattr(library, "renameat2"):
        return bool(library.renameat2(_CURRENT_DIRECTORY, a, _CURRENT_DIRECTORY, b, _EXCHANGE) == 0)
    return hasattr(library, "renamex_np") and library.renamex_np(a, b, _EXCHANGE) == 0
