"""The package outside the checkout, in an environment that holds only what it declares."""

import shutil
import subprocess
import sys

import pytest

from support import ROOT, needed_program, tree


def run(*command, **options):
    result = subprocess.run(command, capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """The working tree as a repository of its own."""
    copy = tmp_path_factory.mktemp("source") / "qeuler"
    ignored = shutil.ignore_patterns(".*", "build", "dist", "__pycache__")
    shutil.copytree(ROOT, copy, ignore=ignored)
    git = [needed_program("git"), "-c", "user.name=test", "-c", "user.email=test@example.org"]
    for words in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "All"]):
        run(*git, *words, cwd=copy)
    return copy


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    folder = tmp_path_factory.mktemp("environment")
    run(sys.executable, "-m", "venv", folder)
    return folder / "bin"


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_build_makes_the_whole_site(way, source, environment, plain_build, tmp_path):
    requirement = f"git+{source.as_uri()}"
    if way == "wheel":
        run(sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path, source)
        (requirement,) = tmp_path.glob("*.whl")
    run(environment / "pip", "uninstall", "--yes", "qeuler")
    run(environment / "pip", "install", "--constraint", ROOT / "constraints.txt", requirement)
    run(environment / "qeuler", "build", cwd=tmp_path)
    assert tree(tmp_path / "build/site") == tree(plain_build / "build/site")
    assert "3: 5 + 6*q + 3*q^2 + q^3" in run(environment / "qeuler", "show", "QE0007", cwd=tmp_path)
