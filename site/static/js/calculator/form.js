// The calculator page.

import { copy, element, parameters, showInAddress } from "../dom.js";
import { InputError } from "../input.js";
import { readRequest } from "./request.js";
import { asCsv, asText, termText } from "./writing.js";

const LONGEST_SHOWN = 600;
const FIELDS = ["family", "t", "q", "n"];

// Exponents are raised, with a ^ that only copying and screen readers see.
function typeset(text) {
  const pieces = text.replaceAll("*", "").replaceAll("-", "−").split(/\^(−?[0-9]+)/);
  const raised = (piece) => element("sup", {}, element("span", { class: "caret" }, "^"), piece);
  return pieces.map((piece, i) => (i % 2 ? raised(piece) : piece));
}

function termRow(term) {
  const text = termText(term);
  const isLong = text.length > LONGEST_SHOWN;
  const size = term.coefficients
    ? `${term.coefficients.length} coefficients`
    : `${text.length} characters`;
  const end = Math.max(text.lastIndexOf(" ", 200), term.coefficients ? text.indexOf(" ") : 200);
  return element(
    "tr",
    {},
    element("th", { scope: "row" }, `${term.n}`),
    element(
      "td",
      { class: "numbers" },
      typeset(isLong ? text.slice(0, end) : text),
      isLong && element("span", { class: "aside" }, ` … (${size}; copy or download for all)`),
    ),
  );
}

export function attach(form) {
  const part = (name) => document.getElementById(`calculator-${name}`);
  const [status, progress, rows, actions] = ["status", "progress", "rows", "actions"].map(part);
  let worker = null;
  let terms = [];

  function finish(...message) {
    worker?.terminate();
    worker = null;
    progress.hidden = part("cancel").hidden = true;
    actions.hidden = !terms.length;
    status.replaceChildren(...message);
  }

  function fail(message, command) {
    const offer = message.includes("pole")
      ? [" The numerator has a value there: ", element("code", {}, `${command} --numerator`)]
      : [];
    finish(element("span", { class: "problem" }, `Cannot compute this: ${message}.`), ...offer);
  }

  function start(fields, { last, command }) {
    Object.assign(progress, { hidden: false, max: last + 1, value: 0 });
    part("cancel").hidden = false;
    const own = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    worker = own;
    own.onerror = () => fail("the worker did not start", command);
    own.onmessage = ({ data: { term, error, isDone } }) => {
      if (own !== worker) return;
      if (error) return fail(error, command);
      if (isDone) return finish("Done. The same on the command line: ", element("code", {}, command));
      progress.value += 1;
      if (term) {
        terms.push(term);
        rows.append(termRow(term));
      }
    };
    own.postMessage(fields);
  }

  function compute() {
    const fields = Object.fromEntries(FIELDS.map((f) => [f, form.elements[f].value]));
    terms = [];
    rows.replaceChildren();
    finish("Computing…");
    showInAddress(fields);
    try {
      const request = readRequest(fields);
      if (!request.isTooLarge) return start(fields, request);
      finish("This is past the calculator's limits. Run: ", element("code", {}, request.command));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      finish(element("span", { class: "problem" }, `${error.message}.`));
    }
  }

  const showFamily = () => { form.elements.t.disabled = form.elements.family.value === "d"; };
  form.addEventListener("change", showFamily);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    compute();
  });
  part("cancel").addEventListener("click", () => finish("Cancelled."));
  part("copy").addEventListener("click", ({ target }) => copy(asText(terms), target));
  part("csv").addEventListener("click", () => {
    const href = URL.createObjectURL(new Blob([asCsv(terms)], { type: "text/csv" }));
    element("a", { href, download: "qeuler-terms.csv" }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });

  const given = parameters();
  for (const name of FIELDS) if (given.has(name)) form.elements[name].value = given.get(name);
  showFamily();
  compute();
}
