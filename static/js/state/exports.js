/** @import { Store } from "./store.js" */
import { download } from "../dom/download.js";
import { ApiError, askForFile } from "./api.js";
import { request } from "./session.js";

/** @param {Store} store @param {string} what @param {string} format @param {object} [settings] */
export async function downloadExport(store, what, format, settings = {}) {
  const { lesson, step, replay } = store.state;
  // If the time limit stopped the run, the export must stop at the same step.
  const isCutShort = replay?.run.result === "unknown" && replay.length > 0 && !replay.run.legend.script;
  const options = isCutShort ? { ...lesson.options, max_steps: replay.length } : lesson.options;
  try {
    download(await askForFile("export", { ...request({ ...lesson, options }), what, format, step, ...settings }));
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    store.update({ refusal: error.refusal });
  }
}
