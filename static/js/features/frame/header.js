/** In a compact window, the header's menus and the switch of methods fold away behind one button. */

/** @import { Mount } from "../../parts/app.js" */
import { byId, closest } from "../../dom/dom.js";

/** @type {Mount} */
export function mountHeader({ store }) {
  const header = byId("top");
  const opener = byId("open-menu");
  const setOpen = (/** @type {boolean} */ isOpen) => {
    header.classList.toggle("unfolded", isOpen);
    opener.setAttribute("aria-expanded", String(isOpen));
  };
  opener.addEventListener("click", () => setOpen(!header.classList.contains("unfolded")));
  document.addEventListener("click", (event) => closest(event, "#stage, #player, #compare") && setOpen(false));
  // The header stays unfolded while a sheet is open, so that the user can change several options in a row.
  store.watch(
    ["replay", "comparison", "setting", "course"],
    () => header.querySelector(".sheet:not([hidden])") || setOpen(false),
  );
}
