/**
 * The static site's worker: loads Python and the solver, then answers the jobs that state/python.js sends.
 *
 * @typedef {{content: Uint8Array<ArrayBuffer>, whole: Promise<Uint8Array<ArrayBuffer>>}} Download `content` fills as it arrives.
 */

/** @import { Part, Site } from "./state/boot.js" */
import { HOME, install, startPython } from "./lib/pyodide.js";
import "./print.js";

const FAILED = "The solver stopped unexpectedly, perhaps out of memory. Try again, or try a smaller formula.";
const NO_PACK = "A part of Satstep that this needs could not be loaded. Check the network, then reload the page.";
const fetchFile = fetch; // started() replaces the global one
/** `import()`, which the joiner refuses, so solver/site/build.py defines it.
 * @type {(address: string) => Promise<any>} */
const load = Reflect.get(globalThis, "loadModule");
/** @type {Site} */ let site;
/** @type {any} */ let python;
/** @type {any} */ let answer;

/** @param {string} path From the site's root. */
function addressOf(path) {
  return new URL(`../${path}`, location.href).href;
}

/** Downloads and unzips a file. The site gzips large files itself, since many hosts would not.
 * @param {Part} part @param {(bytes: number) => void} [count] @returns {Download} */
function download({ path, size }, count) {
  const content = new Uint8Array(size);
  const counter = new TransformStream({
    transform(chunk, controller) {
      count?.(chunk.length);
      controller.enqueue(chunk);
    },
  });
  const whole = fetchFile(addressOf(path)).then(async ({ ok, body }) => {
    if (!ok || !body) throw new Error(NO_PACK);
    const reader = body.pipeThrough(counter).pipeThrough(new DecompressionStream("gzip")).getReader();
    for (let at = 0; ; ) {
      const { done, value } = await reader.read();
      if (done) return content;
      content.set(value, at);
      at += value.length;
    }
  });
  return { content, whole };
}

async function start() {
  const all = Object.values(site.parts).reduce((sum, { bytes }) => sum + bytes, 0);
  let loaded = 0;
  let reported = 0;
  const count = (/** @type {number} */ bytes) => {
    loaded += bytes;
    if (loaded - reported < all / 50 && loaded < all) return; // report every 2%
    reported = loaded;
    postMessage({ loaded: loaded / all });
  };
  const parts = Object.fromEntries(Object.entries(site.parts).map(([name, part]) => [name, download(part, count)]));
  // Each part is awaited here too, since Pyodide would wait for ever for one that fails.
  [python] = await Promise.all([started(parts), ...Object.values(parts).map(({ whole }) => whole)]);
  install(python, parts["solver.zip"].content);
  for (const name in parts) delete parts[name];
  python.runPython(`import sys; sys.path.insert(0, "${HOME}")`);
  answer = python.pyimport("solver.service.in_browser").answer;
  postMessage({ isReady: true });
}

/** Python is compiled while the snapshot of its memory, the largest part, still arrives.
 * @param {Record<string, Download>} parts */
async function started(parts) {
  // Pyodide fetches its files by their original names, and needs a MIME type that not every host sends.
  globalThis.fetch = async (address) =>
    new Response(await parts[String(address).split("/").at(-1) ?? ""].whole, {
      headers: { "Content-Type": "application/wasm" },
    });
  const [{ loadPyodide }, runtime, lockFile, binary] = await Promise.all([
    load(addressOf(site.loader)),
    load(addressOf(site.runtime)),
    parts["pyodide-lock.json"].whole,
    parts.python_extension.whole,
  ]);
  const createRuntime = async (/** @type {object} */ settings) =>
    (await Promise.all([runtime.default(settings), parts.python_memory?.whole]))[0];
  const options = {
    indexURL: addressOf("assets/"),
    lockFileContents: new TextDecoder().decode(lockFile),
    _loadSnapshot: parts.python_memory?.content,
  };
  return startPython(loadPyodide, createRuntime, { path: site.extension, binary }, options);
}

/** @param {string} job @param {string | Blob} body */
async function perform(job, body) {
  const bytes = typeof body === "string" ? new TextEncoder().encode(body) : new Uint8Array(await body.arrayBuffer());
  const tried = new Set();
  for (;;) {
    const outcome = answer(job, bytes, typeof body === "string");
    const [missing, status, headers, content] = outcome.toJs({ dict_converter: Object.fromEntries });
    outcome.destroy();
    if (!missing) return postMessage({ status, headers, body: content }, { transfer: [content.buffer] });
    if (!site.packs[missing] || tried.has(missing)) throw new Error(FAILED);
    tried.add(missing);
    const zip = await download(site.packs[missing]).whole.catch(() => null);
    if (!zip) return postMessage({ status: 500, body: JSON.stringify({ error: { message: NO_PACK } }) });
    install(python, zip);
    python.pyimport("importlib").invalidate_caches();
  }
}

globalThis.onmessage = ({ data }) => {
  site ??= data.site;
  (data.site ? start() : perform(data.job, data.body)).catch((error) => {
    console.warn(error);
    postMessage({ failure: FAILED });
  });
};
