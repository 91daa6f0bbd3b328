// The module worker: loads Python once, then answers questions in the order they came.

/** @param {WorkerMessage} message */
const tell = (message) => self.postMessage(message);

/** @param {string} name */
const address = (name) => new URL(MANIFEST.files[name].path, import.meta.url).href;

/** Whether anything is still on its way. */
let awaited = true;

const network = self.fetch.bind(self);

/**
 * Fetches files side by side. Progress is counted in unpacked bytes, since a server may compress.
 * @param {string[]} names
 */
function download(names) {
  const total = names.reduce((sum, name) => sum + MANIFEST.files[name].size, 0);
  let done = 0;
  let told = 0;
  /** @param {Response} response */
  async function count(response) {
    // Counting costs time, so it begins only when the wait is long enough to notice.
    await new Promise((resolve) => setTimeout(resolve, 500));
    if (!awaited) return response.body?.cancel();
    const reader = /** @type {ReadableStream<Uint8Array>} */ (response.body).getReader();
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      done += part.value.length;
      if (told && performance.now() - told < 100) continue;
      told = performance.now();
      tell({ type: "progress", done, total });
    }
  }
  return names.map(async (name) => {
    const response = await network(address(name));
    if (!response.ok) throw new Error(`${name}: HTTP ${response.status}`);
    count(response.clone()).catch(failed);
    return response;
  });
}

/** @param {unknown} error */
function failed(error) {
  tell({ type: "failure", cause: "runtime", detail: String(error) });
}

async function start() {
  const [wasm, stdlib, core] = download(["pyodide.asm.wasm", "stdlib.zip", "core.zip"]);
  // Pyodide would begin each of these only after its script had loaded. It is handed them instead, and the
  // worker is left with no other way to the network.
  const compiled = WebAssembly.compileStreaming(wasm);
  WebAssembly.instantiateStreaming = async (_response, imports) => {
    const module = await compiled;
    return { module, instance: await WebAssembly.instantiate(module, imports) };
  };
  const begun = new Map([
    [address("pyodide.asm.wasm"), wasm],
    [address("stdlib.zip"), stdlib],
  ]);
  self.fetch = (url) => begun.get(String(url)) ?? Promise.reject(new Error(`Refused: ${url}`));
  const [loader, engine] = await Promise.all([
    /** @type {Promise<typeof import("pyodide")>} */ (import(address("pyodide.mjs"))),
    import(address("pyodide.asm.mjs")),
    compiled,
    stdlib,
    core,
  ]);
  awaited = false;
  const indexURL = new URL(".", address("pyodide.mjs")).href;
  const python = await loader.loadPyodide({
    indexURL,
    packageBaseUrl: indexURL,
    stdLibURL: address("stdlib.zip"),
    createPyodideModule: engine.default,
    lockFileContents: MANIFEST.lock,
  });
  const unpack = python.pyimport("unpack_bundle");

  /**
   * @param {string} stage
   * @param {Promise<Response>} bundle
   */
  async function install(stage, bundle) {
    python.FS.writeFile(`/tmp/${stage}.zip`, new Uint8Array(await (await bundle).arrayBuffer()));
    unpack.install(`/tmp/${stage}.zip`);
  }
  await install("core", core);
  const installed = new Set(["core"]);

  /** @param {string} stage */
  async function need(stage) {
    awaited = true;
    if (!installed.has(stage)) await install(stage, download([`${stage}.zip`])[0]);
    awaited = false;
    installed.add(stage);
  }
  const bridge = python.pyimport("diagcore.live.bridge");
  bridge.report_progress((/** @type {number} */ done, /** @type {number} */ total) =>
    tell({ type: "progress", done, total }),
  );
  /** @type {(question: string) => string} */
  const handle = bridge.handle;
  /** @type {(token: string, name: string, bytes: Uint8Array) => void} */
  const hold = bridge.hold_file;
  return { need, handle, hold };
}

const started = start();
started.catch(failed);

/** @param {{question: Question, file?: OpenFile}} message */
async function answer({ question, file }) {
  const { need, handle, hold } = await started;
  await need(question.stage);
  if (file) {
    hold(file.token, file.name, file.bytes);
    if (String.fromCharCode(...file.bytes.subarray(0, 2)) === "PK") await need("workbooks"); // a zip archive
  }
  if (question.stage === "data") tell({ type: "busy" });
  try {
    tell({ type: "reply", reply: handle(JSON.stringify(question)) });
  } catch (error) {
    tell({ type: "failure", cause: "calculation", detail: String(error) });
  }
}

let queue = Promise.resolve();
self.onmessage = (event) => {
  queue = queue.then(() => answer(event.data)).catch(failed);
};
