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
    } else if (node) node.replaceWith(nodeFor(child, parent));
    else parent.append(nodeFor(child, parent));
    node = next;
  }
  while (node) {
    const next = node.nextSibling;
    node.remove();
    node = next;
  }
}

/**
 * Patches a `keyed` element. A child whose key stays keeps its element, even if it moves. The element of a child that
 * leaves is reused for the new child in its place, which is cheaper than creating one.
 * @param {Element} parent @param {VNode[]} children
 */
function patchByKey(parent, children) {
  const keyOf = (/** @type {Element} */ element) => drawn.get(element)?.attributes.key;
  const wanted = new Set(children.map((child) => child.attributes.key));
  /** @type {Map<unknown, Element>} */
  const staying = new Map();
  for (let each = parent.firstElementChild; each; each = each.nextElementSibling)
    if (wanted.has(keyOf(each)) && !staying.has(keyOf(each))) staying.set(keyOf(each), each);
  const isLeaving = (/** @type {Element} */ element) => staying.get(keyOf(element)) !== element;
  let next = parent.firstElementChild;
  const take = () => {
    const taken = /** @type {Element} */ (next);
    next = taken.nextElementSibling;
    return taken;
  };
  for (const child of children) {
    const own = staying.get(child.attributes.key);
    while (own && next && isLeaving(next)) take().remove();
    if (own) update(own === next ? take() : parent.insertBefore(own, next), child);
    else if (next && isLeaving(next) && drawn.get(next)?.tag === child.tag) update(take(), child);
    else parent.insertBefore(create(child, parent), next);
    staying.delete(child.attributes.key);
  }
  while (next) take().remove();
}

/** @param {VNode | undefined} old @param {VNode} next */
function isReusable(old, next) {
  return old?.tag === next.tag && old.attributes.key === next.attributes.key;
}

/** @param {VNode | string} child @param {Element} parent */
function nodeFor(child, parent) {
  return typeof child === "string" ? document.createTextNode(child) : create(child, parent);
}

/** @param {VNode} child @param {Element} parent Decides between HTML and SVG. The element is not attached. */
export function create(child, parent) {
  const isSvg = child.tag === "svg" || parent.namespaceURI === SVG;
  const element = isSvg ? document.createElementNS(SVG, child.tag) : document.createElement(child.tag);
  update(element, child);
  return element;
}

/** @param {Element} element @param {VNode} next */
export function update(element, next) {
  const old = drawn.get(element);
  if (old === next) return;
  const before = old?.attributes ?? {};
  drawn.set(element, next);
  if (next.attributes.keyed) patchByKey(element, /** @type {VNode[]} */ (next.children));
  else if (!next.attributes.unmanaged) patchChildren(element, next.children);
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

/** Setting an attribute makes the browser restyle the element, even if the value is the same.
 * @param {Element} element @param {string} name @param {string} value */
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
