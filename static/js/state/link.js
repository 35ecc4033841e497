/** A fragment is `version.data.step`, where data is the snapshot's JSON, deflated with a checksum, in base64url. */

/** @import { Assignment } from "./assignment.js" */
/** @import { Snapshot } from "./snapshot.js" */
import { fromBase64, toBase64 } from "../lib/base64.js";
import { asAssignment } from "./assignment.js";
import { isSnapshot, UnreadableError, VERSION } from "./snapshot.js";
import { withReading } from "./understood.js";

export const LONGEST_LINK = 32_000;
// JSON may spell a byte of a formula as six. Beyond this, a link is one that was made to fill the memory.
const LARGEST_SNAPSHOT = 16 * 1024 ** 2;
const DAMAGED = "This link is damaged: perhaps a part was lost when it was copied. Ask for it again.";

/** @param {string} json */
export async function pack(json) {
  const deflated = new Blob([json]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  return `${VERSION}.${toBase64(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** @param {string} fragment @returns {Promise<Snapshot>} */
export async function unpack(fragment) {
  // Mail and chat programs take the punctuation after a link for a part of it.
  const [, version, data, step] = /^(\d+)\.([\w-]+)\.(\d+)(?:[.,;:!?)\]>'"*_]|%[\dA-F]{2})*$/i.exec(fragment) ?? [];
  if (Number(version) > VERSION)
    throw new UnreadableError("This link was made by a newer Satstep. Update this one to open it.");
  if (Number(version) !== VERSION) throw new UnreadableError(DAMAGED);
  const snapshot = { ...(await inflated(data)), step: Number(step) };
  if (!isSnapshot(snapshot)) throw new UnreadableError(DAMAGED);
  return snapshot;
}

/** An assignment's fragment is `a`, the version, a full stop and its file, packed in the same way. @param {string} fragment */
export async function unpackAssignment(fragment) {
  const [, data] = /^a\d+\.([\w-]+)/.exec(fragment) ?? [];
  return data ? asAssignment(await inflated(data)) : null;
}

/** @param {Assignment} assignment */
export async function packAssignment(assignment) {
  return `a${await pack(JSON.stringify(assignment))}`;
}

/** @param {string} data */
async function inflated(data) {
  try {
    const bytes = fromBase64(data.replaceAll("-", "+").replaceAll("_", "/"));
    const stream = new Blob([bytes])
      .stream()
      .pipeThrough(new DecompressionStream("deflate"))
      .pipeThrough(atMost(LARGEST_SNAPSHOT));
    return await new Response(stream).json();
  } catch {
    throw new UnreadableError(DAMAGED);
  }
}

/** @param {number} bytes */
function atMost(bytes) {
  let left = bytes;
  return new TransformStream({
    transform(chunk, controller) {
      left -= chunk.length;
      if (left < 0) controller.error(new RangeError());
      else controller.enqueue(chunk);
    },
  });
}

/** A whole link, or null if it would be too long. @param {string} page Its address. @param {Snapshot} snapshot @param {number} step */
export async function linkTo(page, snapshot, step) {
  const packed = await pack(JSON.stringify(withReading(snapshot)));
  return packed.length > LONGEST_LINK ? null : `${page}#${packed}.${step}`;
}
