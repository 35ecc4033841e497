/** @import { Refusal } from "./types.js" */

import { boot } from "./boot.js";

const UNREACHABLE =
  "The Satstep server does not answer. Check that it is running, then try again. " +
  "Your formula is kept, and you can still step through the run on screen.";

export class ApiError extends Error {
  /** @param {Refusal} refusal */
  constructor(refusal) {
    super(refusal.message);
    this.refusal = refusal;
  }
}

/** @param {string} job @param {object | Blob} body @param {AbortSignal} [signal] @returns {Promise<any>} */
export function ask(job, body, signal) {
  if (!boot.offline) return post(job, body, (response) => response.json(), signal);
  const { form, first } = /** @type {Record<string, unknown>} */ (body);
  const answer = boot.offline.answers[`${job} ${form ?? first ?? ""}`.trim()];
  return answer
    ? Promise.resolve(answer)
    : Promise.reject(new ApiError({ message: "This is not in the downloaded page. It needs Satstep itself." }));
}

/** @param {string} job @param {object} body @param {AbortSignal} [signal] */
export function askForFile(job, body, signal) {
  return post(job, body, (response) => response.blob(), signal);
}

/** @template T @param {string} job @param {object | Blob} body @param {(response: Response) => Promise<T>} read @param {AbortSignal} [signal] */
async function post(job, body, read, signal) {
  const isFile = body instanceof Blob;
  try {
    const response = await fetch(`api/${job}`, {
      method: "POST",
      headers: { "Content-Type": isFile ? "application/octet-stream" : "application/json" },
      body: isFile ? body : JSON.stringify(body),
      signal,
    });
    if (!response.ok) throw new ApiError((await response.json()).error ?? { message: UNREACHABLE });
    return await read(response);
  } catch (error) {
    throw error instanceof ApiError || signal?.aborted ? error : new ApiError({ message: UNREACHABLE });
  }
}
