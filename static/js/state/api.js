/** @import { Send } from "./python.js" */
/** @import { Refusal } from "./types.js" */
import { boot } from "./boot.js";
import { inThisPage } from "./python.js";

const MOST_ATTEMPTS = 12;
const UNREACHABLE =
  "The Satstep server does not answer. Check that it is running, then try again. " +
  "Your formula is kept, and you can still step through the run on screen.";

const TOO_LARGE = "That is more than the server takes in one request. Try a smaller file.";

/** Sends a job to the solver: to a worker on a static site, and otherwise to the server. @type {Send} */
const send = boot.site ? inThisPage(boot.site, showLoading) : onTheServer;

/** @type {Send} */
function onTheServer(job, body, signal) {
  const isFile = body instanceof Blob;
  return fetch(`api/${job}`, {
    method: "POST",
    headers: { "Content-Type": isFile ? "application/octet-stream" : "application/json" },
    body: isFile ? body : JSON.stringify(body),
    signal,
  });
}

/** @param {number | null} share */
function showLoading(share) {
  traffic.loaded = share;
  traffic.dispatchEvent(new Event("change"));
}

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
  // A downloaded page has no solver. It holds ready answers, under keys such as "conversion cnf".
  const { form, first } = /** @type {Record<string, unknown>} */ (body);
  const answer = boot.offline.answers[`${job} ${form ?? first ?? ""}`.trim()];
  return answer
    ? Promise.resolve(answer)
    : Promise.reject(new ApiError({ message: "This is not in the downloaded page. It needs Satstep itself." }));
}

/** @param {string} job @param {object} body @param {AbortSignal} [signal] */
export function askForFile(job, body, signal) {
  const read = async (/** @type {Response} */ response) => {
    const name = /filename="(.*)"/.exec(response.headers.get("Content-Disposition") ?? "")?.[1] ?? "satstep";
    const content = await response.blob();
    return new File([content], name, { type: content.type });
  };
  return post(job, body, read, signal);
}

/** The requests under way, so that the page can show progress and cancel them. It fires "change" events. */
export const traffic = Object.assign(new EventTarget(), {
  /** For each request, whether it is waiting for a busy server. @type {Map<AbortController, boolean>} */
  requests: new Map(),
  /** The share of Python that is downloaded, from 0 to 1, while a static site loads it. @type {number | null} */
  loaded: null,
});

/** @template T @param {string} job @param {object | Blob} body @param {(response: Response) => Promise<T>} read
 * @param {AbortSignal} [superseded] */
async function post(job, body, read, superseded) {
  const own = new AbortController();
  superseded?.addEventListener("abort", () => own.abort());
  /** @param {boolean | null} isQueued Null once the request is over. */
  const report = (isQueued) => {
    if (isQueued === null) traffic.requests.delete(own);
    else traffic.requests.set(own, isQueued);
    traffic.dispatchEvent(new Event("change"));
  };
  try {
    report(false);
    for (let attempt = 1; ; attempt++) {
      const response = await send(job, body, own.signal);
      if (response.ok) return await read(response);
      if (response.status !== 503 || attempt === MOST_ATTEMPTS) {
        const { error } = await response.json().catch(() => ({}));
        throw new ApiError(error ?? { message: response.status === 413 ? TOO_LARGE : UNREACHABLE });
      }
      report(true);
      // The wait is randomised, or a whole lecture hall would retry at the same moment.
      await pause(1000 * (Number(response.headers.get("Retry-After")) || 2) * (1 + Math.random()), own.signal);
    }
  } catch (error) {
    if (error instanceof ApiError || superseded?.aborted) throw error;
    throw new ApiError({ message: own.signal.aborted ? "Cancelled." : UNREACHABLE, isCancelled: own.signal.aborted });
  } finally {
    report(null);
  }
}

/** @param {number} milliseconds @param {AbortSignal} signal */
function pause(milliseconds, signal) {
  return new Promise((resolve, reject) => {
    setTimeout(resolve, milliseconds);
    signal.addEventListener("abort", reject);
  });
}
