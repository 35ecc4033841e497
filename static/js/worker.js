/** The static site's worker: loads Python and the solver, then answers the jobs that state/python.js sends. */

/** @import { Site } from "./state/boot.js" */
import "./print.js";

const HOME = "/satstep";
const FAILED = "The solver stopped unexpectedly, perhaps out of memory. Try again, or try a smaller formula.";
const NO_PACK = "A part of Satstep that this needs could not be loaded. Check the network, then reload the page.";
const fetchFile = fetch; // start() replaces the global one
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
 * @param {string} path @param {(bytes: number) => void} [count] */
async function unpacked(path, count) {
  const response = await fetchFile(addressOf(path));
  if (!response.ok || !response.body) throw new Error(NO_PACK);
  const counter = new TransformStream({
    transform(chunk, controller) {
      count?.(chunk.length);
      controller.enqueue(chunk);
    },
  });
  return new Response(response.body.pipeThrough(counter).pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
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
  const names = Object.keys(site.parts);
  const [contents, { loadPyodide }, { default: createPyodideModule }] = await Promise.all([
    Promise.all(names.map((name) => unpacked(site.parts[name].path, count))),
    ...[site.loader, site.runtime].map((path) => load(addressOf(path))),
  ]);
  const parts = new Map(names.map((name, index) => [name, contents[index]]));
  // Pyodide fetches its files by their original names, and needs a MIME type that not every host sends.
  globalThis.fetch = async (address) =>
    new Response(parts.get(String(address).split("/").at(-1) ?? ""), {
      headers: { "Content-Type": "application/wasm" },
    });
  const lockFileContents = new TextDecoder().decode(parts.get("pyodide-lock.json"));
  python = await loadPyodide({ indexURL: addressOf("assets/"), createPyodideModule, lockFileContents });
  install(parts.get("solver.zip"));
  parts.clear();
  python.runPython(`import sys; sys.path.insert(0, "${HOME}")`);
  answer = python.pyimport("solver.service.in_browser").answer;
  postMessage({ isReady: true });
}

/** @param {ArrayBuffer | undefined} zip */
function install(zip) {
  python.unpackArchive(zip, "zip", { extractDir: HOME });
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
    const zip = await unpacked(site.packs[missing]).catch(() => null);
    if (!zip) return postMessage({ status: 500, body: JSON.stringify({ error: { message: NO_PACK } }) });
    install(zip);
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
