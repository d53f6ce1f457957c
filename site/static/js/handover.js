// Takes a query to the look-up page: in the address if it fits there, else within this tab.

import { siteUrl } from "./dom.js";

export const LONGEST_IN_ADDRESS = 1500;
const KEY = "qeuler-query";

export function openLookup(text) {
  const fits = text.length <= LONGEST_IN_ADDRESS;
  try {
    if (!fits) sessionStorage.setItem(KEY, text);
  } catch {
    sessionStorage.setItem(KEY, text.slice(0, text.lastIndexOf("\n", 1_000_000) + 1));
  }
  location.href = siteUrl(fits ? `lookup/?${new URLSearchParams({ q: text })}` : "lookup/");
}

export function handedOver() {
  const text = sessionStorage.getItem(KEY);
  sessionStorage.removeItem(KEY);
  return text;
}
