"""Computing terms, beside PARI/GP; and how fast the command starts."""

import sys
from pathlib import Path

from benchmarks.measure import BIN, Run, report, run

_OTHER_CORE_ENTRIES = [f"QE000{number}" for number in range(2, 8)]
_METHODS = {
    "rows(30, 0)": "the fraction as a series",
    "rows(30, 1)": "the series cut at every level",
}


def _ours(name: str, indices: str, scratch: Path) -> Run:
    return run([BIN / "qeuler", "terms", name, "--n", indices, "--format", "csv"], scratch, 3)


def _beside_gp(work: str, indices: str, call: str, target: str, scratch: Path) -> Run:
    script = scratch / "script.gp"
    script.write_text(f"{Path(__file__).with_name('rivals.gp').read_text()}\n{call};\nquit;\n")
    ours, theirs = _ours("QE0001", indices, scratch), run(["gp", "-q", "-f", script], scratch)
    if ours.digest != theirs.digest:
        sys.exit(f"{work}: qeuler and PARI/GP printed different terms")
    report(work, ours, f"PARI/GP, {_METHODS.get(call, 'formula (2)')}", theirs, target)
    return ours


def benchmark(scratch: Path) -> None:
    large = _beside_gp("Row 300 of E_n(1,q)", "300", "row(300)", "4 times faster", scratch)
    for name in _OTHER_CORE_ENTRIES:
        report(
            f"Row 300 of {name}", _ours(name, "300", scratch), "our E_n(1,q)", large, "at most 2"
        )
    for call, target in zip(_METHODS, ("50 times faster", "none"), strict=True):
        _beside_gp("Rows 0..30 of E_n(1,q)", "0..30", call, target, scratch)
    for n in (100, 30):
        _beside_gp(f"Row {n} of E_n(1,q)", str(n), f"row({n})", "none", scratch)
    start = run([sys.executable, "-c", "import flint"], scratch, 15)
    for words in (["show", "QE0001"], ["--help"]):
        ours = run([BIN / "qeuler", *words], scratch, 15)
        report(f"`qeuler {' '.join(words)}`", ours, "Python importing flint", start, "at most 4")
