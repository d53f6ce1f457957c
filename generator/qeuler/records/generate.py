"""Writes the database, or says how the one on disk is out of date."""

from pathlib import Path

from qeuler.declarations import load_paper
from qeuler.errors import CheckError, InputError
from qeuler.files import publish
from qeuler.files.locations import IS_INSTALLED, REPORT_NAME, records_directory
from qeuler.paper.audit import audit, failures
from qeuler.progress import Progress, silent
from qeuler.records import store
from qeuler.records.assemble import Assembler
from qeuler.records.catalogue import load_catalogue


def generate(
    records: Path | str | None = None,
    *,
    check: bool = False,
    progress: Progress = silent,
    workers: int = 1,
) -> list[str]:
    """Compute every record and return the names of the files that were out of date.

    With `check`, nothing is written. A formula is checked anew only if its declaration has
    changed; `verify` checks them all.
    """
    directory = records_directory(records)
    if records is None and IS_INSTALLED and not check:
        directory = Path("sequences")  # never into the installed package
    if directory.exists() and not directory.is_dir():
        raise InputError(f"{directory} is not a folder")
    paper = load_paper()
    earlier = store.read_report(directory) or store.read_report(records_directory())
    report = audit(paper, progress, earlier, workers)
    if problems := list(failures(paper, report)):
        raise CheckError("\n".join(problems))
    texts = {
        f"{record['id']}.yaml": store.to_yaml(record).encode()
        for record in Assembler(load_catalogue(), paper).records(progress)
    }
    texts[REPORT_NAME] = store.report_text(report).encode()
    stale = [
        name
        for name, text in texts.items()
        if not (directory / name).is_file() or (directory / name).read_bytes() != text
    ]
    if check:
        return stale + sorted({path.name for path in directory.glob("QE*.yaml")} - texts.keys())
    if stale:
        with publish.replacing(directory) as staging:
            for name, text in texts.items():
                publish.write(staging / name, text)
    return stale
