import json
import random

from playwright.sync_api import expect

import qeuler

COMPUTE = """async (requests) => {
  const { terms } = await import("./js/calculator/families.js");
  const { readRequest } = await import("./js/calculator/request.js");
  const { asCsv, asText } = await import("./js/calculator/writing.js");
  return JSON.stringify(requests.map((fields) => {
    try {
      const found = [...terms(readRequest(fields))].filter(Boolean);
      return [asText(found), asCsv(found)];
    } catch (error) {
      return error.message;
    }
  }));
}"""


def test_the_calculator_agrees_with_the_engine(visit):
    generator = random.Random(7)

    def rational():
        return generator.choice(
            ["0", "1", "-1", f"{generator.randint(-9, 9)}/{generator.randint(1, 9)}"]
        )

    def request():
        power = f"{generator.choice('+-')}q^{generator.randint(-6, 6)}"
        return {
            "family": generator.choice("EETd"),
            "t": generator.choice([power, power, rational(), "-1/q"]),
            "q": generator.choice(["q", rational()]),
            "n": f"{generator.randint(0, 3)}..{generator.randint(3, 9)}",
        }

    requests = [request() for _ in range(300)]
    poles = 0
    for fields, found in zip(
        requests, json.loads(visit().evaluate(COMPUTE, requests)), strict=True
    ):
        first, last = map(int, fields["n"].split(".."))
        t = None if fields["family"] == "d" else fields["t"]
        arguments = (fields["family"], range(first, last + 1), t, fields["q"])
        try:
            expected = ["".join(qeuler.export_terms(*arguments, format=f)) for f in ("text", "csv")]
        except qeuler.PoleError as error:
            expected, poles = str(error).split(";")[0], poles + 1
        assert found == expected, fields
    assert 0 < poles < 60


def test_a_fit_links_to_the_calculator_which_copies_and_downloads(visit):
    page = visit("lookup/?q=1,5,190,33785,25298590")
    expect(page.locator("#lookup-results")).to_have_attribute("aria-busy", "false")
    expect(page.locator(".fit")).to_contain_text("t = 3, q = 2")
    expect(page.locator(".fit")).to_contain_text("confirmed by 2 further terms")
    page.get_by_role("link", name="Open in the calculator").click()
    expect(page.locator("#calculator-status")).to_contain_text("Done")
    assert "family=E&t=3&q=2" in page.url
    page.get_by_role("button", name="Copy terms").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()").startswith("0: 1\n1: 5\n2: 190\n")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download CSV").click()
    assert "\n4,25298590\n" in download.value.path().read_text()


def test_long_work_shows_progress_and_can_be_cancelled(visit):
    page = visit("calculator/?family=E&t=999983/999979&q=999961/999959&n=0..200")
    expect(page.locator("progress")).to_be_visible()
    expect(page.locator("#calculator-rows tr").first).to_be_visible()
    page.get_by_role("button", name="Cancel").click()
    expect(page.locator("#calculator-status")).to_have_text("Cancelled.")
    assert page.locator("#calculator-rows tr").count() < 201


def test_limits_poles_and_bad_input(visit):
    page = visit("calculator/?family=E&t=-q^2&q=q&n=300")
    status = page.locator("#calculator-status")
    expect(status).to_contain_text("qeuler terms E --t='-q^2' --n 300")
    page.goto("calculator/?family=E&t=-q&q=1&n=3")
    expect(status).to_contain_text("pole of order 3 at q = 1")
    page.goto("calculator/?family=E&t=<b>x</b>&q=1&n=3")
    expect(status).to_contain_text("not '<b>x</b>'")
