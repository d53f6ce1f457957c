"""The address at which a site is published."""

import re

from qeuler.errors import InputError, excerpt

# No query, fragment or user name, and nothing that HTML or BibTeX would have to escape.
_URL = re.compile(
    r"https?://(?:[A-Za-z0-9.-]+|\[[0-9a-fA-F:]+\])(?::[0-9]+)?(?:/[\w.~%+/-]*)?", re.ASCII
)


def normal_site_url(url: str | None) -> str | None:
    """
    >>> normal_site_url("https://example.org/qeuler")
    'https://example.org/qeuler/'
    """
    if url is None:
        return None
    if not _URL.fullmatch(url):
        raise InputError(
            f"the site URL must look like https://example.org/path/, not {excerpt(url)}"
        )
    return url.rstrip("/") + "/"
