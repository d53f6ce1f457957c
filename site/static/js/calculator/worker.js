// Computes off the page's thread, and reports each step.

import { terms } from "./families.js";
import { readRequest } from "./request.js";

onmessage = ({ data: fields }) => {
  try {
    for (const term of terms(readRequest(fields))) postMessage({ term });
    postMessage({ isDone: true });
  } catch (error) {
    postMessage({ error: error.message });
  }
};
