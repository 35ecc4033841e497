/** If the text of an exercise names a method other than the one on show, this offers to switch to it. */

/** @import { Child } from "../../lib/vnode.js" */
/** @import { App } from "../../parts/app.js" */
import { button } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";
import { boot } from "../../state/boot.js";

const LONGEST_SEARCHED = 5000;

/** @param {Pick<App, "store" | "session">} app @returns {Child} */
export function offerOfNamedMethods({ store, session }) {
  const { lesson, replay, example, hand, practice } = store.state;
  if (!replay || example || hand || practice) return null;
  const variables = new Set(replay.run.variables);
  const words = lesson.formula.slice(0, LONGEST_SEARCHED).replace(/\w+/g, (word) => (variables.has(word) ? "" : word));
  const named = Object.entries(boot.methods).filter(([, { namedBy }]) => new RegExp(namedBy, "i").test(words));
  if (!named.length || named.some(([name]) => name === replay.run.options.algorithm)) return null;
  const offers = named.map(([algorithm, { title }]) => [
    " ",
    button(`Use ${title}`, () => session.run({ algorithm }), { class: "link" }),
  ]);
  return h("li", null, "The text names another method.", offers);
}
