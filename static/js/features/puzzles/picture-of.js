import { rememberLast } from "../../lib/numbers.js";

/** The picture that a formula asks for in a comment such as "# picture: queens", or "". */
export const pictureOf = rememberLast(
  (/** @type {string} */ formula) => /^# picture: (\w+)/m.exec(formula.slice(0, 300))?.[1] ?? "",
);
