"""Self-contained Python and PARI/GP programs that print an entry's first terms."""

from functools import cache

import jinja2

from qeuler.engine.definition import Definition
from qeuler.files.locations import DATA
from qeuler.language.code import to_gp, to_python
from qeuler.language.nodes import Call, walk
from qeuler.language.parser import parse
from qeuler.paper.statements import Paper
from qeuler.records.schema import Fraction

_NUMBERS_PRINTED, _POLYNOMIALS_PRINTED = 8, 5


@cache
def _templates() -> jinja2.Environment:
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(DATA / "programs"),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def programs(definition: Definition, fractions: list[Fraction], paper: Paper) -> dict[str, str]:
    weights = [parse(fraction["weight"]) for fraction in fractions]
    uses = {part.name for weight in weights for part in walk(weight) if isinstance(part, Call)}
    return {
        language: _templates()
        .get_template(f"{language}.jinja")
        .render(
            definition=definition,
            weights=list(map(write, weights)),
            uses=uses,
            t=write(parse(definition.t)),
            recurrence=write(paper.formulas["(8)"].sides[1]),
            count=_POLYNOMIALS_PRINTED if definition.variables else _NUMBERS_PRINTED,
        )
        for language, write in (("python", to_python), ("gp", to_gp))
    }
