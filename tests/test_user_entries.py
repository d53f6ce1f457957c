import pytest

import qeuler
from qeuler.records.user_entries import read_user_entry
from support import ROOT, fraction_series, qeuler_command

TEXT = "id: QE9002\nname: Nombres généralisés\nweight: h^2*(2*h - 1)\n"


def test_the_documented_example():
    result = qeuler_command("terms", ROOT / "docs/q-cubes.yaml", "--n", "0..5", "--q", "1")
    assert result.stdout == "0: 1\n1: 1\n2: 9\n3: 297\n4: 24273\n5: 3976209\n"
    assert (ROOT / "docs/q-cubes.yaml").read_text() in (ROOT / "docs/own-entries.md").read_text()


@pytest.mark.parametrize(
    "data",
    [
        TEXT.encode(),
        TEXT.encode("utf-8-sig"),
        TEXT.encode("utf-16"),
        TEXT.encode("utf-16-be"),
        TEXT.encode("cp1252"),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("^", "**").replace("-", "−").encode(),
        TEXT.replace("^2*", "²·").replace(": ", ":\t").encode(),
        TEXT.replace("é", "e\u0301").replace("id:", "---\n# mine\nID:").encode(),
    ],
)
def test_a_file_as_people_save_it(data, tmp_path):
    path = tmp_path / "own.yaml"
    path.write_bytes(data)
    assert read_user_entry(path).name == "Nombres généralisés"
    expected = fraction_series(lambda h: h * h * (2 * h - 1), 6)
    assert [term.value for term in qeuler.terms(path, range(6))] == expected


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("weight:", "wieght:", "unknown key 'wieght'; did you mean weight"),
        ("QE9002", "qe1", "id: qe1 is already taken"),
        ("QE9002", "schema", "id: schema is already taken"),
        ("QE9002", "../x", "id: '../x' must start with a letter"),
        ("h^2", "qnt(h)", "weight: unknown function 'qnt'; did you mean qint"),
        ("h^2", "n", "weight: unknown variable 'n'"),
        ("h^2", "1/(1+q^h)", "weight: at h = 1 the denominator is 'q \\+ 1'"),
        ("h^2", "1/(h-3)", "weight: division by zero"),
        ("h^2", "9^9^9", "weight: an exponent"),
        ("Nombres généralisés", "", "name: this key is missing"),
        ("Nombres", "{{ a }}", "line 2.*quotes"),
        ("id: QE9002", "id: a\nid: b", "id: the key is given twice"),
        ("id: QE9002", "id: a\nlast: many", "last: 'many' is not an integer"),
    ],
)
def test_a_mistake_names_the_file_and_the_field(old, new, message, tmp_path):
    path = tmp_path / "own.yaml"
    path.write_text(TEXT.replace(old, new), "utf-8")
    with pytest.raises(qeuler.InputError, match=f"own.yaml: .*{message}"):
        qeuler.term(path, 2)


def test_two_files_cannot_share_an_id(tmp_path):
    with pytest.raises(qeuler.InputError, match="QE9001 is already taken"):
        qeuler.build(tmp_path / "site", add=[ROOT / "docs/q-cubes.yaml"] * 2)
