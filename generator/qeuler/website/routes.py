"""Addresses within the site. They are permanent: the register lists them."""


def entry(entry_id: str) -> str:
    return f"sequences/{entry_id}/"


def statement(statement_id: str) -> str:
    return f"paper/{statement_id}/"


def equation(number: int) -> str:
    return statement(f"equation-{number}")


def model(model_id: str) -> str:
    return f"models/{model_id}/"


def data(entry_id: str, extension: str) -> str:
    return f"data/{entry_id}.{extension}"


def root_from(address: str) -> str:
    return "../" * address.count("/") or "./"
