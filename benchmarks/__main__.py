import tempfile
from pathlib import Path

from benchmarks import building, lookup, terms

with tempfile.TemporaryDirectory() as scratch:
    print("| Work | qeuler | Beside | Its figures | Ratio | Target |\n|---|---|---|---|---|---|")
    terms.benchmark(Path(scratch))
    lookup.benchmark(building.benchmark(Path(scratch)))
