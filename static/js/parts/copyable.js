import { control } from "../dom/dom.js";
import { h } from "../lib/vnode.js";
import { boot } from "../state/boot.js";

/** A text in a box, with a button that copies it. @param {string} label @param {string} text
 * @param {boolean} [wraps] Whether the text is also meant to be read, and so gets several lines. */
export function copyable(label, text, wraps = false) {
  const copy = async (/** @type {Event} */ event) => {
    const pressed = control(event);
    /** @type {HTMLInputElement} */ (pressed.previousElementSibling).select();
    // The clipboard API is missing on a plain http server, as a course's own may be.
    const isCopied = await (navigator.clipboard?.writeText(text).then(
      () => true,
      () => false,
    ) ?? document.execCommand("copy"));
    pressed.textContent = isCopied ? "Copied" : "Press Ctrl+C";
    setTimeout(() => {
      pressed.textContent = "Copy";
    }, 2000);
  };
  return h(
    "div",
    { class: "copyable" },
    h("span", null, label),
    h(wraps ? "textarea" : "input", { type: wraps ? null : "text", readonly: true, value: text, "aria-label": label }),
    h("button", { type: "button", "aria-label": `Copy ${label.toLowerCase()}`, onclick: copy }, "Copy"),
  );
}

/** The address that links to this page begin with. */
export function pageAddress() {
  return boot.publicAddress || location.href.replace(/[?#].*/s, "");
}

/** A warning to show beside a link, if the link works only on this computer. */
export function addressWarning() {
  const { hostname } = new URL(pageAddress());
  const isLocal = /^(127\.|0\.0\.0\.0$|\[::1?\]$)|(^|\.)localhost$/.test(hostname);
  const words = `A link to ${hostname} opens only on this computer. For others, host Satstep and set its public address, or share a file.`;
  return isLocal && h("p", { class: "warning" }, words);
}
