/** Words by which to find a flaw in the page. */

import { lineage } from "./boxes.js";

const LONGEST_TEXT = 60;

function tagOf(element) {
  return element.id ? `#${element.id}` : [element.localName, ...[...element.classList].slice(0, 2)].join(".");
}

/** Such as "#tree g.node text": the nearest id, the nearest class and the element itself. */
export function nameOf(element) {
  const line = lineage(element);
  const upToId = line.slice(0, line.findIndex((each) => each.id) + 1 || undefined);
  const landmarks = [upToId.at(-1), upToId.slice(1).find((each) => each.classList.length), element];
  return [...new Set(landmarks.filter(Boolean))].map(tagOf).join(" ");
}

/** A lone letter or index says little, so this is the whole label or formula that it is a part of. */
export function textAround({ element, text }) {
  const whole = text.length < 4 ? (element.closest("text, .math")?.textContent ?? text) : text;
  const spaced = whole.replace(/\s+/g, " ").trim();
  return spaced.length > LONGEST_TEXT ? `${spaced.slice(0, LONGEST_TEXT)}…` : spaced;
}

export function flaw(kind, subject, detail) {
  return { kind, element: nameOf(subject.element), text: textAround(subject), detail };
}
