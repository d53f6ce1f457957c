// Shows a look-up's answer.

import { element, joined, siteUrl } from "./dom.js";
import { cut } from "./lookup/answer.js";

const minus = (text) => text.replace(/^-/, "−");
const plural = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
const numbers = (texts) => element("span", { class: "numbers" }, texts.map(minus).join(", "));

function matchItem({ id, name, symbol, oeis, where, how, terms }) {
  const shown = terms.map(([text, isHit]) => element(isHit ? "mark" : "span", {}, minus(cut(text))));
  return element(
    "li",
    {},
    element("a", { href: siteUrl(`sequences/${id}/`) }, element("strong", {}, id), ` ${name}`),
    element("div", { class: "aside" }, [symbol, ...oeis].join(" · ")),
    element(
      "div",
      {},
      `Found ${terms.length ? "at" : "by"} ${where} `,
      element("span", { class: how.length ? "tag" : "tag exact" }, how.join(", ") || "exact"),
    ),
    element("div", { class: "numbers" }, joined(shown)),
  );
}

function fitItem(fit) {
  const isFree = fit.t === "t"; // at q = 0, t does not matter
  const t = isFree ? "any t, " : `t = ${fit.t}, `;
  const member = fit.family === "d" ? "d_n at " : `E_n(t,q) at ${t}`;
  const values = { family: fit.family, t: isFree ? "1" : (fit.t ?? ""), q: fit.q, n: "0..12" };
  const link = siteUrl(`calculator/?${new URLSearchParams(values)}`);
  return element(
    "li",
    { class: "fit" },
    element("strong", {}, `${member}q = ${fit.q}`),
    fit.how && ` (${fit.how})`,
    element(
      "div",
      {},
      `Three terms fix the parameters; confirmed by ${plural(fit.confirmed_by, "further term")}.`,
      fit.not_compared > 0 && ` Not compared: the last ${plural(fit.not_compared, "term")}.`,
    ),
    element("div", {}, `Next, from n = ${fit.next_index}: `, numbers(fit.next_terms)),
    !fit.t?.includes("(") && element("a", { href: link }, "Open in the calculator"),
  );
}

function weightsLine({ weights, fraction }) {
  const ending = {
    continues: ", …",
    stops: ". The fraction stops there.",
    "does not exist": `${weights.length ? ". " : ""}These terms have no S-fraction: ` +
      `weight ${weights.length + 1} would be 0, and the later terms contradict that.`,
  }[fraction];
  const lead = weights.length > 0 && "S-fraction weights, taking your first term as n = 0: ";
  return element("p", { class: "weights" }, lead, numbers(weights.map(cut)), ending);
}

export function resultElements({ answer, error, isFinal }, mostMatches = Infinity) {
  if (error) return [element("p", { class: "problem" }, `Cannot look this up: ${error}.`)];
  const { matches, fits } = answer;
  const shown = matches.slice(0, mostMatches);
  const more = answer.more_matches + matches.length - shown.length;
  const fitList = fits.length > 0 && element("ul", { class: "hits" }, fits.map(fitItem));
  const matchList = shown.length > 0 && element("ol", { class: "hits" }, shown.map(matchItem));
  const isExact = matches.length > 0 && matches[0].how.length === 0;
  return [
    element("p", { class: "aside" }, `Read as ${answer.read_as}.`),
    ...answer.notes.map((note) => element("p", { class: "problem" }, note)),
    ...(isExact ? [matchList, fitList] : [fitList, matchList]),
    more > 0 && element("p", {}, `And ${more} more; give more terms to tell them apart.`),
    !isFinal && element("p", { class: "aside" }, "Searching the deeper terms…"),
    answer.fraction && weightsLine(answer),
    isFinal && answer.oeis_url && element(
      "p",
      {},
      "No stored entry matches. ",
      element("a", { href: answer.oeis_url }, "Run this search on the OEIS"),
    ),
  ].filter(Boolean);
}
