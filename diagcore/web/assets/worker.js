// The module worker: loads Python once, then answers questions in the order they came.
import { arrived, bytesOf, download, failed, tell } from "./download.js";
import { install, startPython } from "./python.js";

async function start() {
  const python = await startPython();
  const installed = new Set(["core"]);

  /** @param {string} stage */
  async function need(stage) {
    if (!installed.has(stage)) install(python, stage, await bytesOf(download([`${stage}.zip`])[0]));
    arrived();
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
