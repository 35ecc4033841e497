/** A form for the numbers that a generator takes. */

/** @import { Generator } from "../../state/boot.js" */
import { leaveMenus } from "../../dom/menus.js";
import { h } from "../../lib/vnode.js";

/** @param {Generator} generator @param {(values: Record<string, number>) => void} submit */
export function parameterForm({ name, watch, parameters }, submit) {
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    const values = new FormData(/** @type {HTMLFormElement} */ (event.target));
    leaveMenus();
    submit(Object.fromEntries(Object.keys(parameters).map((key) => [key, Number(values.get(key))])));
  };
  return h(
    "form",
    { class: "entry", "aria-label": name, onsubmit },
    h("b", null, name),
    h("span", null, watch),
    h(
      "div",
      { class: "row" },
      Object.entries(parameters).map(([key, { label, low, high, default: value }]) =>
        h(
          "label",
          null,
          `${label} `,
          h(
            "input",
            low === 0 && high === 1
              ? { type: "checkbox", name: key, value: 1, ".defaultChecked": value > 0 }
              : {
                  type: "number",
                  name: key,
                  min: low,
                  max: high,
                  value,
                  required: true,
                  style: `width:${String(high).length + 4}ch`,
                },
          ),
        ),
      ),
      h("button", { type: "submit" }, "Make"),
    ),
  );
}
