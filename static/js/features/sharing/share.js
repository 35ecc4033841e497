/** The Share sheet: links, files and exports. */

/** @import { Mount } from "../../parts/app.js" */
import { byId, patch } from "../../dom/dom.js";
import { download } from "../../dom/download.js";
import { button, hint } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";
import { addressWarning, copyable, pageAddress } from "../../parts/copyable.js";
import { linkTo } from "../../state/link.js";
import { savedFile } from "../../state/saved-file.js";
import { snapshotOf } from "../../state/snapshot.js";
import { Exporter } from "./exporter.js";

/** @type {Mount} */
export function mountShare(app) {
  const { store } = app;
  const sheet = byId("share");
  const exporter = new Exporter(app, draw);

  async function draw() {
    const { state } = store;
    const { replay, step, practice } = state;
    if (!replay || sheet.hidden) return;
    const [link, embedded] = await Promise.all(
      ["", "?embed"].map((query) => linkTo(pageAddress() + query, snapshotOf(state), step)),
    );
    patch(sheet, [
      h("h2", null, `Share step ${step}`),
      link
        ? [
            copyable("Link", link),
            copyable(
              "Embed code",
              `<iframe src="${embedded}" title="Satstep" width="100%" height="640" allowfullscreen></iframe>`,
            ),
            addressWarning(),
          ]
        : hint("This formula is too long for a link. Save it as a file, and share that."),
      h(
        "div",
        { class: "row" },
        button("Save as a file", () => download(savedFile(store.state)), { class: link ? null : "primary" }),
        !practice && exporter.button("Page that works offline", "html", "html"),
      ),
      exporter.sections(replay),
      practice && hint("What would show an answer is off while you practise."),
    ]);
  }
  sheet.addEventListener("open", draw);
  store.watch(["replay", "step", "practice"], draw);

  const isEmbedded = new URLSearchParams(location.search).has("embed");
  document.body.classList.toggle("embedded", isEmbedded);
  for (const type of ["pointerenter", "focus", "pointerdown"]) {
    byId("open-in-full").addEventListener(type, () =>
      byId("open-in-full").setAttribute("href", location.pathname + location.hash),
    );
  }
}
