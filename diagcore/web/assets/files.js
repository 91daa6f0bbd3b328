// Choosing, dropping or pasting a file. It is read into memory and handed to the worker, nothing more.
import { closest } from "./controls.js";

let opened = 0;

/**
 * @param {import("./widget.js").Widget} root
 * @param {{current?: OpenFile}} openFile Where the visit's file is kept.
 */
export function acceptFiles(root, openFile) {
  /** @param {File | undefined} file */
  async function open(file) {
    if (!file) return;
    const token = `file ${++opened}`;
    root.wait();
    root.toggleAttribute("data-stale", true);
    // One byte past the limit is enough for Python to refuse it. A folder reads as an empty file.
    const head = file.slice(0, Number(root.find("[data-limit]").dataset.limit) + 1);
    const bytes = new Uint8Array(await head.arrayBuffer().catch(() => new ArrayBuffer(0)));
    if (token !== `file ${opened}`) return; // another was opened meanwhile
    openFile.current = { token, name: file.name, bytes };
    root.act({ type: "open", value: token });
  }

  function openChosen() {
    const chooser = /** @type {HTMLInputElement} */ (root.find("[type=file]"));
    open(chooser.files?.[0]).then(() => (chooser.value = "")); // so that the same file can be chosen again
  }
  openChosen(); // in case it was chosen before this script arrived
  root.addEventListener("change", (event) => closest(event, "[type=file]") && openChosen());

  root.addEventListener("input", (event) => {
    const box = closest(event, "[data-paste]");
    if (!(box instanceof HTMLTextAreaElement) || !box.value.trim().includes("\n")) return;
    open(new File([box.value], String(box.dataset.paste)));
  });
  root.addEventListener("paste", (event) => {
    const box = closest(event, "[data-paste]");
    if (!(box instanceof HTMLTextAreaElement)) return;
    event.preventDefault(); // laying out a large table in the box would freeze the page
    box.value = "";
    open(new File([event.clipboardData?.getData("text/plain") ?? ""], String(box.dataset.paste)));
  });

  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    root.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      root.toggleAttribute("data-dropping", type === "dragover");
      if (type === "drop") open(event.dataTransfer.files[0]);
    });
  }
}
