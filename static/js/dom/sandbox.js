/** Submits forms by script, since a sandboxed frame may forbid forms and then fires no submit event. */

import { closest } from "./dom.js";

/** @param {HTMLFormElement} form */
export function submit(form) {
  if (form.reportValidity()) form.dispatchEvent(new Event("submit", { cancelable: true }));
}

export function mountForms() {
  // Enter in a field also arrives here, as a click on the form's submit button.
  document.addEventListener("click", (event) => {
    const form = closest(event, "button[type=submit]")?.closest("form");
    if (!form) return;
    event.preventDefault();
    submit(form);
  });
}
