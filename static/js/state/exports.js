/** @import { Store } from "./store.js" */
import { download } from "../dom/download.js";
import { ApiError, askForFile } from "./api.js";
import { request } from "./session.js";

/** @param {Store} store @param {string} what @param {string} format @param {object} [settings] */
export async function downloadExport(store, what, format, settings = {}) {
  const { lesson, step } = store.state;
  try {
    download(await askForFile("export", { ...request(lesson), what, format, step, ...settings }));
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    store.update({ refusal: error.refusal });
  }
}
