/**
 * `patch` makes the page match a description made with `h`. Strings only ever become text nodes and
 * attribute values, so nothing that a user types can turn into markup.
 */

/** @import { Child, VNode } from "../lib/vnode.js" */
import { flatten } from "../lib/vnode.js";

const SVG = "http://www.w3.org/2000/svg";
const INSTRUCTIONS = new Set(["key", "keyed", "unmanaged"]);
const LIVE_PROPERTIES = new Set(["value", "checked"]);
/** @type {WeakMap<Node, VNode>} */
const drawn = new WeakMap();

/** @param {Element} parent @param {Child} content */
export function patch(parent, content) {
  patchChildren(parent, flatten(content, []));
}

/** @param {Element} parent @param {(VNode | string)[]} children */
function patchChildren(parent, children) {
  let node = parent.firstChild;
  for (const child of children) {
    const next = node?.nextSibling ?? null;
    if (typeof child === "string" && node instanceof Text) {
      if (node.data !== child) node.data = child;
    } else if (typeof child !== "string" && node instanceof Element && isReusable(drawn.get(node), child)) {
      update(node, child);
    } else if (node) node.replaceWith(create(child, parent));
    else parent.append(create(child, parent));
    node = next;
  }
  while (node) {
    const next = node.nextSibling;
    node.remove();
    node = next;
  }
}

/**
 * For a `keyed` element, whose children all have keys and keep their order: removes and inserts,
 * so that a row that only slides along is not rewritten and laid out again.
 * @param {Element} parent @param {(VNode | string)[]} children
 */
function lineUpByKey(parent, children) {
  const keyOf = (/** @type {VNode | string | undefined} */ child) =>
    typeof child === "object" ? child.attributes.key : undefined;
  const wanted = new Set(children.map(keyOf));
  const leaving = [...parent.childNodes].filter((node) => !wanted.has(keyOf(drawn.get(node))));
  if (leaving.length === parent.childNodes.length) {
    // Nothing stays, and rewriting the old elements in place is cheaper than making new ones.
    leaving.forEach((node, index) => {
      const [old, next] = [drawn.get(node), children[index]];
      if (typeof next === "object" && old?.tag === next.tag && node instanceof Element) update(node, next);
    });
    return;
  }
  for (const node of leaving) node.remove();
  let node = parent.firstChild;
  for (const child of children) {
    if (node && keyOf(drawn.get(node)) === keyOf(child)) node = node.nextSibling;
    else parent.insertBefore(create(child, parent), node);
  }
}

/** @param {VNode | undefined} old @param {VNode} next */
function isReusable(old, next) {
  return old?.tag === next.tag && old.attributes.key === next.attributes.key;
}

/** @param {VNode | string} child @param {Element} parent */
function create(child, parent) {
  if (typeof child === "string") return document.createTextNode(child);
  const isSvg = child.tag === "svg" || parent.namespaceURI === SVG;
  const element = isSvg ? document.createElementNS(SVG, child.tag) : document.createElement(child.tag);
  update(element, child);
  return element;
}

/** @param {Element} element @param {VNode} next */
function update(element, next) {
  const old = drawn.get(element);
  if (old === next) return;
  const before = old?.attributes ?? {};
  drawn.set(element, next);
  if (next.attributes.keyed) lineUpByKey(element, next.children);
  if (!next.attributes.unmanaged) patchChildren(element, next.children);
  for (const name in before) if (!(name in next.attributes)) setAttribute(element, name, undefined);
  for (const name in next.attributes) {
    if (next.attributes[name] !== before[name] || name === "checked")
      setAttribute(element, name, next.attributes[name]);
  }
}

/** @param {Element} element @param {string} name @param {any} value */
function setAttribute(element, name, value) {
  if (INSTRUCTIONS.has(name)) return;
  if (name.startsWith(".")) {
    Reflect.set(element, name.slice(1), value);
    return;
  }
  if (name.startsWith("on") || LIVE_PROPERTIES.has(name))
    Reflect.set(element, name, value ?? (name === "value" ? "" : null));
  else if (name === "style") /** @type {HTMLElement} */ (element).style.cssText = value ?? "";
  else if (value === undefined || value === null || (value === false && !name.startsWith("aria-")))
    element.removeAttribute(name);
  else element.setAttribute(name, value === true && !name.startsWith("aria-") ? "" : String(value));
}

/** Setting an attribute makes the browser look at the element again, even if the value is the same. @param {Element} element @param {string} name @param {string} value */
export function setIfChanged(element, name, value) {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** @param {string} id */
export function byId(id) {
  return find(document, `#${id}`);
}

/** @param {string} id */
export function inputById(id) {
  return /** @type {HTMLInputElement} */ (byId(id));
}

/** @param {ParentNode} parent @param {string} selector @returns {HTMLElement} */
export function find(parent, selector) {
  const element = parent.querySelector(selector);
  if (!element) throw new Error(`The page has no ${selector}`);
  return /** @type {HTMLElement} */ (element);
}

/** @param {Event} event @param {string} selector @returns {HTMLElement | null} */
export function closest(event, selector) {
  return event.target instanceof Element ? event.target.closest(selector) : null;
}

/** The control that an input or change event comes from. @param {Event} event */
export function control(event) {
  return /** @type {HTMLInputElement} */ (event.target);
}

/** Scrolls one box, and not the page, just enough to show an element. @param {Element} box @param {Element | null} element */
export function reveal(box, element) {
  if (!element) return;
  const outer = box.getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  const margin = Math.max(0, Math.min(12, (outer.height - inner.height) / 2));
  if (inner.top < outer.top || inner.height > outer.height) box.scrollTop += inner.top - outer.top - margin;
  else if (inner.bottom > outer.bottom) box.scrollTop += inner.bottom - outer.bottom + margin;
}

/** @type {Map<unknown, () => void>} */
const waiting = new Map();

/** Puts off work that measures the page until every view has drawn, so that the page is laid out once.
 * @param {unknown} owner Only its latest work is done. @param {() => void} work */
export function afterDrawing(owner, work) {
  if (!waiting.size) {
    queueMicrotask(() => {
      const due = [...waiting.values()];
      waiting.clear();
      for (const each of due) each();
    });
  }
  waiting.set(owner, work);
}

/** Makes the text in a box of fixed height smaller, as far as it must to show whole. @param {HTMLElement} box */
export function shrinkToFit(box) {
  const setScale = (/** @type {number} */ scale) => box.style.setProperty("--fit", String(scale));
  if (box.style.getPropertyValue("--fit")) box.style.removeProperty("--fit");
  afterDrawing(box, () => {
    for (const scale of [0.9, 0.8, 0.7]) if (box.scrollHeight > box.clientHeight + 2) setScale(scale);
  });
}
