/** Files, picked or dropped anywhere on the page. The server decodes them, as it does for the API. */

/** @import { Mount } from "../../parts/app.js" */
import { byId, inputById } from "../../dom/dom.js";
import { focusTimeline } from "../../dom/menus.js";
import { ask } from "../../state/api.js";
import { boot } from "../../state/boot.js";
import { readSaved } from "../../state/saved-file.js";
import { UnreadableError } from "../../state/snapshot.js";

/** @type {Mount} */
export function mountFiles(app) {
  const { store, session } = app;
  const picker = inputById("file");

  /** @param {File[]} files */
  async function open(files) {
    if (!files.length || boot.offline) return;
    try {
      for (const opener of app.openers) if (await opener(files)) return;
      const saved = await readSaved(files[0]);
      if (!saved) return await openTexts(files.slice(0, 2));
      focusTimeline();
      await app.restore(saved);
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error;
      store.update({ refusal: { message: error.message } });
    }
  }

  /** A formula, a written run of the formula in the box, or one of each. @param {File[]} files */
  async function openTexts(files) {
    /** @type {{text: string, notes: string[], isScript?: boolean}[]} */
    const texts = [];
    for (const file of files) {
      if (file.size > boot.maxBytes && !(await isLongScript(file))) throw new UnreadableError(tooLarge(file));
      texts.push(await session.fetch("decode", file));
      if (!texts.at(-1)) return;
    }
    const formula = texts.find(({ isScript }) => !isScript);
    const moves = texts.find(({ isScript }) => isScript);
    if (formula) inputById("formula").value = formula.text;
    else if (!session.draft().trim())
      throw new UnreadableError(
        `${files[0].name} is a written run. Enter its formula first, or open both files at once.`,
      );
    focusTimeline();
    const notes = texts.flatMap((each) => each.notes);
    await session.run(moves ? { script: moves.text } : {}, { notes });
  }

  byId("open-file").addEventListener("click", () => picker.click());
  picker.addEventListener("change", async () => {
    await open([...(picker.files ?? [])]);
    picker.value = "";
  });
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  document.addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  document.addEventListener("drop", (event) => {
    document.body.classList.remove("dropping");
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    open([...event.dataTransfer.files]);
  });
}

/** @param {File} file */
function tooLarge({ name }) {
  const [formula, script] = [boot.maxBytes, boot.maxScriptBytes].map((bytes) => bytes / 1024 ** 2);
  return `${name} is over the limit of ${formula} MB of text, or ${script} MB for a written run. Try a smaller file.`;
}

/** Judges by the first 4 KB, so that a formula over the limit is not uploaded whole. @param {File} file */
async function isLongScript(file) {
  return file.size <= boot.maxScriptBytes && (await ask("decode", file.slice(0, 4096)).catch(() => null))?.isScript;
}
