/** @import { Attributes, Child } from "../lib/vnode.js" */
import { h } from "../lib/vnode.js";
import { control } from "./dom.js";

/** @param {Child} label @param {boolean} isOn @param {(isOn: boolean) => void} change @param {string} [title] */
export function toggle(label, isOn, change, title) {
  const onchange = (/** @type {Event} */ event) => change(control(event).checked);
  return h("label", { class: "toggle", title }, h("input", { type: "checkbox", checked: isOn, onchange }), label);
}

/** @param {Child} label @param {() => void} action @param {Attributes} [attributes] */
export function button(label, action, attributes) {
  return h("button", { type: "button", onclick: () => action(), ...attributes }, label);
}

/** A group of buttons of which one is pressed. @param {string} name @param {Record<string, string>} labels
 * @param {string} value @param {(value: string) => void} change */
export function oneOf(name, labels, value, change) {
  return h(
    "div",
    { class: "switch", role: "group", "aria-label": name },
    Object.entries(labels).map(([key, label]) => button(label, () => change(key), { "aria-pressed": key === value })),
  );
}

/** @param {[string, string][]} entries Values and their labels. @param {string} value
 * @param {(value: string) => void} change @param {Attributes} [attributes] */
export function select(entries, value, change, attributes) {
  const onchange = (/** @type {Event} */ event) => change(control(event).value);
  const key = entries.length < 50 ? entries.join() : entries.length; // new entries get a new element
  return h(
    "select",
    { key, value, onchange, ...attributes },
    entries.map(([value, label]) => h("option", { value }, label)),
  );
}

/** @param {...Child} content */
export function hint(...content) {
  return h("p", { class: "hint" }, content);
}
