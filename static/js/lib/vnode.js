/**
 * Virtual DOM nodes, as plain data. Three attributes are instructions to `patch`, and never reach the page:
 * `key` tells an element from its siblings; `keyed` says that all its children have keys;
 * `unmanaged` says that someone else draws its content.
 *
 * @typedef {Record<string, any>} Attributes
 * @typedef {{tag: string, attributes: Attributes, children: (VNode | string)[]}} VNode
 * @typedef {VNode | string | number | false | null | undefined | Children} Child
 * @typedef {{[Symbol.iterator](): Iterator<Child>, length: number}} Children
 */

/** @param {string} tag @param {Attributes | null} [attributes] @param {...Child} children @returns {VNode} */
export function h(tag, attributes, ...children) {
  return { tag, attributes: attributes ?? {}, children: flatten(children, []) };
}

/** @param {Child} child @param {(VNode | string)[]} into */
export function flatten(child, into) {
  if (typeof child === "string" || typeof child === "number") into.push(String(child));
  else if (child && "tag" in child) into.push(child);
  else if (child) for (const each of child) flatten(each, into);
  return into;
}

/** @param {...(string | false | null | undefined | 0)} names */
export function classes(...names) {
  return names.filter(Boolean).join(" ");
}

/**
 * Caches nodes or marks from one drawing to the next, by a signature of their content. `patch` and `Painter` skip an
 * object that they drew last time, so whatever keeps its signature costs nothing.
 * @template [T=VNode]
 */
export class Memo {
  /** @type {Map<string, T>} */ #last = new Map();
  /** @type {Map<string, T>} */ #now = new Map();
  /** @type {unknown} */ #subject;

  /** Starts a drawing. A new subject, such as another run, empties the cache. @param {unknown} subject */
  begin(subject) {
    this.#last = subject === this.#subject ? this.#now : new Map();
    this.#now = new Map();
    this.#subject = subject;
  }

  /** @param {string} signature @param {() => T} build */
  get(signature, build) {
    const node = this.#now.get(signature) ?? this.#last.get(signature) ?? build();
    this.#now.set(signature, node);
    return node;
  }
}

/** @param {Child} content @returns {string} */
export function textOf(content) {
  return flatten(content, [])
    .map((child) => (typeof child === "string" ? child : textOf(child.children)))
    .join("");
}
