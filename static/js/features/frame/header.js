/** In a compact window, the header's menus and the switch of methods fold away behind one button. */

/** @import { Mount } from "../../parts/app.js" */
import { byId, closest } from "../../dom/dom.js";

/** @type {Mount} */
export function mountHeader({ store }) {
  const [header, opener] = [byId("top"), byId("open-menu")];
  const setOpen = (/** @type {boolean} */ isOpen) => {
    header.classList.toggle("unfolded", isOpen);
    opener.setAttribute("aria-expanded", String(isOpen));
  };
  opener.addEventListener("click", () => setOpen(!header.classList.contains("unfolded")));
  document.addEventListener("click", (event) => closest(event, "#stage, #player, #compare") && setOpen(false));
  // Changing one option after another keeps their sheet open.
  store.watch(
    ["replay", "comparison", "setting", "course"],
    () => header.querySelector(".sheet:not([hidden])") || setOpen(false),
  );
}
