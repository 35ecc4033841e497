/** A sandboxed frame may forbid forms, and then sends no submit event. None of the page's forms goes anywhere. */

import { closest } from "./dom.js";

/** @param {HTMLFormElement} form */
export function submit(form) {
  if (form.reportValidity()) form.dispatchEvent(new Event("submit", { cancelable: true }));
}

export function mountForms() {
  // Enter in a field comes as a click on its form's button.
  document.addEventListener("click", (event) => {
    const form = closest(event, "button[type=submit]")?.closest("form");
    if (!form) return;
    event.preventDefault();
    submit(form);
  });
}
