/** Offers to read a text in a theory. Between integers and reals, the user chooses. */

/** @import { Session } from "../state/session.js" */
import { button } from "../dom/widgets.js";
import { boot } from "../state/boot.js";

/** @param {string[] | undefined} theories @param {Session} session @param {string} [style] Of the buttons. */
export function theoryOffer(theories, session, style) {
  if (!theories?.length) return null;
  const offers = theories.map((theory) => [
    " ",
    button(boot.specs.theory.names[theory], () => session.run({ theory }), { class: style }),
  ]);
  return ["To solve it in a theory, choose", offers];
}
