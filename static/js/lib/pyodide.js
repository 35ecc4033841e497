/**
 * Starts Pyodide so that a snapshot of its memory, made under Node.js, can be restored in any browser.
 *
 * The memory holds indices into the table of WebAssembly functions, and the table is no part of a snapshot. So both
 * sides build the same table before Python starts. This uses Pyodide's private names: check them when it is upgraded.
 */

export const HOME = "/satstep";
const ZIP_ENTRY = 0x04034b50;
// The C extension's first index in the table. It is fixed, since Pyodide's own part is longer in some browsers.
const EXTENSION_START = 2 ** 14;

/**
 * @param {(options: object) => Promise<any>} loadPyodide @param {(settings: any) => Promise<any>} createRuntime
 * @param {{path: string, binary: Uint8Array}} extension The C extension that the snapshot has imported.
 * @param {object} options For `loadPyodide`.
 */
export async function startPython(loadPyodide, createRuntime, { path, binary }, options) {
  const link = (/** @type {any} */ runtime) => {
    runtime.wasmTable.grow(EXTENSION_START - runtime.wasmTable.length);
    runtime.preloadedWasm[`${HOME}/${path}`] = runtime.loadWebAssemblyModule(binary, {}, path);
  };
  let trampoline = 0;
  const createPyodideModule = async (/** @type {any} */ settings) => {
    settings.preRun.push(link);
    const runtime = await createRuntime(settings);
    trampoline = runtime.HEAP32[trampolineAddress(runtime)];
    return runtime;
  };
  const python = await loadPyodide({ ...options, createPyodideModule });
  python._module.HEAP32[trampolineAddress(python._module)] = trampoline;
  delete python._api.config._loadSnapshot; // 30 MB that would be kept for nothing
  return python;
}

/** Unpacks a zip of solver/site/packs.py, which is not compressed. Python's own `zipfile` takes several times as long.
 * @param {any} python @param {Uint8Array} zip */
export function install({ FS }, zip) {
  const view = new DataView(zip.buffer, zip.byteOffset);
  for (let at = 0; view.getUint32(at, true) === ZIP_ENTRY; ) {
    const [name, content] = [at + 30, at + 30 + view.getUint16(at + 26, true)];
    const path = `${HOME}/${new TextDecoder().decode(zip.subarray(name, content))}`;
    at = content + view.getUint32(at + 22, true);
    FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    FS.writeFile(path, zip.subarray(content, at), { canOwn: true });
  }
}

/** @param {any} python @returns {Uint8Array} */
export function snapshotOf(python) {
  python._module.HEAP32[trampolineAddress(python._module)] = 0;
  return python.makeMemorySnapshot();
}

/** Python calls C through a trampoline: a fast one that not every browser has, or, if this word is 0, a slow one.
 * @param {any} runtime */
function trampolineAddress({ HEAP32, __PyRuntime, __PyEM_EMSCRIPTEN_TRAMPOLINE_OFFSET }) {
  return (__PyRuntime + HEAP32[__PyEM_EMSCRIPTEN_TRAMPOLINE_OFFSET / 4]) / 4;
}
