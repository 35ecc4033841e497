/**
 * The solver of a static site: Python in a worker (static/js/worker.js), one job at a time.
 *
 * @typedef {(job: string, body: object | Blob, signal: AbortSignal) => Promise<Response>} Send
 * @typedef {{job: string, body: object | Blob, settle: (response: Response) => void}} Job
 */

/** @import { Site } from "./boot.js" */
import { boot } from "./boot.js";

// In ms. Only ending the worker stops a job, and a new one is slow to start, so a cancelled job gets time to finish.
const GRACE = 1500;
const NO_PYTHON =
  "The solver could not be loaded. Check the network, then reload the page. In a frame, it needs allow-same-origin. " +
  "The examples still work.";

/** @param {Site} site @param {(share: number | null) => void} showLoading @returns {Send} */
export function inThisPage(site, showLoading) {
  const python = new Python(site, showLoading);
  setTimeout(() => python.start()); // after the page has been drawn
  return async (job, body, signal) => {
    // An example's run is precomputed, and so needs no Python.
    const asked = job === "run" && JSON.stringify({ ...body, up_to: undefined, understood: undefined });
    const example = boot.examples.findIndex(({ formula, options }) => JSON.stringify({ formula, options }) === asked);
    const ready = example < 0 ? null : await fetch(site.examples[example], { signal }).catch(() => null);
    const { understood } = /** @type {{understood?: string}} */ (body);
    const isUsable = ready?.ok && (!understood || understood === (await ready.clone().json()).legend.understood);
    return isUsable ? ready : python.answer(job, body, signal);
  };
}

class Python {
  /** @type {Worker | null} */ #worker = null;
  #isReady = false;
  /** @type {Job[]} */ #waiting = [];
  /** @type {Job | null} */ #running = null;
  #site;
  #showLoading;

  /** @param {Site} site @param {(share: number | null) => void} showLoading */
  constructor(site, showLoading) {
    this.#site = site;
    this.#showLoading = showLoading;
  }

  start() {
    if (this.#worker) return;
    try {
      this.#worker = new Worker(this.#site.worker, { type: "module" });
    } catch {
      this.#fail(NO_PYTHON);
      return;
    }
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#fail(NO_PYTHON);
    };
    this.#worker.onmessage = ({ data }) => this.#hear(data);
    this.#worker.postMessage({ site: this.#site });
    this.#showLoading(0);
  }

  /** @type {Send} */
  answer(job, body, signal) {
    return new Promise((settle, reject) => {
      signal.throwIfAborted();
      const entry = { job, body, settle };
      this.#waiting.push(entry);
      signal.addEventListener("abort", () => {
        this.#waiting = this.#waiting.filter((each) => each !== entry);
        setTimeout(() => this.#running === entry && this.#restart(), GRACE);
        reject(signal.reason);
      });
      this.start();
      this.#next();
    });
  }

  /** @param {{loaded?: number, isReady?: boolean, failure?: string, status?: number, headers?: HeadersInit, body?: BodyInit}} message */
  #hear({ loaded, isReady, failure, status, headers, body }) {
    if (loaded !== undefined) return this.#showLoading(loaded);
    if (failure) return this.#fail(this.#isReady ? failure : NO_PYTHON);
    if (isReady) {
      this.#isReady = true;
      this.#showLoading(null);
      // Registered only now, since the service worker downloads the rest of the site. Browsers allow it only on HTTPS.
      navigator.serviceWorker?.register("offline.js").catch(() => {});
    } else this.#running?.settle(new Response(body, { status, headers }));
    this.#running = null;
    this.#next();
  }

  #next() {
    if (!this.#isReady || this.#running || !this.#waiting.length) return;
    [this.#running, ...this.#waiting] = this.#waiting;
    const { job, body } = this.#running;
    this.#worker?.postMessage({ job, body: body instanceof Blob ? body : JSON.stringify(body) });
  }

  #stop() {
    this.#worker?.terminate();
    this.#worker = null;
    this.#running = null;
    this.#isReady = false;
    this.#showLoading(null);
  }

  #restart() {
    this.#stop();
    this.start();
  }

  /** Fails every job and stops the worker. The next job starts a new one. @param {string} message */
  #fail(message) {
    for (const job of [this.#running, ...this.#waiting.splice(0)])
      job?.settle(new Response(JSON.stringify({ error: { message } }), { status: 500 }));
    this.#stop();
  }
}
