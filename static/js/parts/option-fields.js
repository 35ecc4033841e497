/** The fields for a method's options, made from their declarations. */

/** @import { Child } from "../lib/vnode.js" */
/** @import { Options } from "../run/types.js" */
/** @import { OptionSpec } from "../state/boot.js" */
import { control } from "../dom/dom.js";
import { oneOf, select } from "../dom/widgets.js";
import { h } from "../lib/vnode.js";
import { boot } from "../state/boot.js";

/** @type {Record<string, string>} */
const PRESET_NAMES = Object.fromEntries(
  Object.keys(boot.presets).map((name) => [name, name[0].toUpperCase() + name.slice(1)]),
);
const PRESET_OPTIONS = Object.values(boot.presets).flatMap(Object.keys);
// Such as "¬ p", "\neg x_{1, 2}" or "x7 = 0@1".
const LITERAL = /(?:[-−¬~!\s]|\\(?:neg|lnot)\b|not\s)*(?:\{[^}]*\}|[^\s,])+(?:\s+=\s*[^\s,]+)?/g;

/** @param {Options} options With the defaults filled in. @param {(changes: Options) => void} change */
export function optionFields(options, change) {
  const own = boot.methods[options.algorithm].options;
  const offered = own.filter((name) => isOffered(boot.specs[name], options));
  const row = (/** @type {string} */ name) =>
    h(
      "div",
      { key: name, class: "option" },
      h(
        "label",
        { key: name }, // so that text typed for one option is never reused for another
        h("span", null, boot.specs[name].label),
        field(name, options[name], (value) => change({ [name]: value })),
      ),
      h("small", null, boot.specs[name].help),
    );
  const common = offered.filter((name) => !boot.specs[name].is_rare);
  const rare = offered.filter((name) => boot.specs[name].is_rare);
  const hasPresets = own.some((name) => name !== "algorithm" && PRESET_OPTIONS.includes(name));
  const matching = Object.keys(PRESET_NAMES).find((name) =>
    Object.entries(preset(name, options)).every(([key, value]) => options[key] === value),
  );
  return h(
    "div",
    { class: "fields", keyed: true },
    common.map(row),
    h(
      "details",
      { key: "rare" },
      h("summary", null, "More options"),
      hasPresets &&
        h(
          "div",
          { class: "presets" },
          "Set all at once",
          oneOf("Preset", PRESET_NAMES, matching ?? "", (name) => change(preset(name, options))),
        ),
      h("div", { class: "fields" }, rare.map(row)),
    ),
  );
}

/** @param {OptionSpec} spec @param {Options} options */
function isOffered({ label, needs }, options) {
  const needed = Object.entries(needs);
  return Boolean(label) && (!needed.length || needed.some(([name, values]) => values.includes(options[name])));
}

/** A preset's values, and the defaults for what only other presets set.
 * @param {string} name @param {Options} options @returns {Options} */
function preset(name, { algorithm }) {
  return {
    ...Object.fromEntries(PRESET_OPTIONS.map((key) => [key, boot.methods[algorithm].defaults[key]])),
    ...boot.presets[name],
  };
}

/** @param {string} name @param {any} value @param {(value: unknown) => void} change @returns {Child} */
export function field(name, value, change) {
  const { values, names, span, example, unlisted } = boot.specs[name];
  /** @type {(attributes: object, read: (input: HTMLInputElement) => unknown) => Child} */
  const input = (attributes, read) =>
    h("input", { ...attributes, onchange: (/** @type {Event} */ event) => change(read(control(event))) });
  if (values.length)
    return select(
      values.filter((each) => !unlisted.includes(each) || each === value).map((each) => [each, names[each] ?? each]),
      value,
      change,
    );
  if (span) return input({ type: "number", min: span[0], max: span[1], value }, (box) => Number(box.value));
  if (typeof value === "boolean") return input({ type: "checkbox", checked: value }, (box) => box.checked);
  const attributes = {
    type: "text",
    value: value.join(", "),
    placeholder: `such as ${example}`,
    spellcheck: "false",
    autocapitalize: "off",
  };
  return input(attributes, (box) => (box.value.match(LITERAL) ?? []).map((text) => text.trim()).filter(isNoWord));
}

/** @param {string} text */
function isNoWord(text) {
  return text !== "and" && text !== "then";
}
