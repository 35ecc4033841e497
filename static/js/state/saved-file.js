/** A saved run is its snapshot as JSON, with the version first. */

/** @import { State } from "./store.js" */
import { isSnapshot, snapshotOf, UnreadableError, VERSION } from "./snapshot.js";

const LARGEST = 14 * 1024 ** 2;

/** @param {State} state */
export function savedFile(state) {
  const content = JSON.stringify({ satstep: VERSION, ...snapshotOf(state), step: state.step }, null, 1);
  return new File([content], "run.satstep.json", { type: "application/json" });
}

/** The snapshot in a saved run, or null if the file is of another kind. @param {File} file */
export async function readSaved(file) {
  if (!/^\s*\{\s*"(satstep|formula|comparison|options)"\s*:/.test(await file.slice(0, 80).text())) return null;
  if (file.size > LARGEST)
    throw new UnreadableError(`${file.name} is over the limit of ${LARGEST / 1024 ** 2} MB for a saved run.`);
  const data = await new Response(file).json().catch(() => null);
  if (data?.satstep > VERSION)
    throw new UnreadableError(`${file.name} was saved by a newer Satstep. Update this one to open it.`);
  if (data?.satstep !== VERSION || !isSnapshot(data))
    throw new UnreadableError(`${file.name} is damaged: it cannot be opened as a saved run.`);
  return data;
}
