// Copying and saving. Python makes the text; this hands it to the clipboard or to a file.

const PNG_WIDTH = 1440;

/**
 * Copies `text`, and shows it too, which serves where the clipboard is refused.
 * @param {HTMLElement} panel
 * @param {Promise<string>} text
 */
export async function copy(panel, text) {
  const status = /** @type {HTMLElement} */ (panel.querySelector("p"));
  const box = /** @type {HTMLTextAreaElement} */ (panel.querySelector("textarea"));
  let outcome = status.dataset.done;
  try {
    // Handing over a promise keeps the click's permission while Python works.
    const blob = text.then((content) => new Blob([content], { type: "text/plain" }));
    await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
  } catch {
    outcome = status.dataset.refused;
  }
  box.value = await text;
  panel.hidden = false;
  status.textContent = outcome ?? "";
}

/**
 * @param {string} name The file's name without its ending.
 * @param {string} kind "csv", "svg", or "png", which is drawn from SVG.
 * @param {string} text
 */
export async function save(name, kind, text) {
  if (!text) return;
  const blob = new Blob([text], { type: kind === "csv" ? "text/csv" : "image/svg+xml" });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(kind === "png" ? await rasterised(blob) : blob);
  link.download = `${name}.${kind}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

/**
 * @param {Blob} svg
 * @returns {Promise<Blob>}
 */
async function rasterised(svg) {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_WIDTH, (PNG_WIDTH * image.height) / image.width);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob();
}

/**
 * Prints one calculator alone, with its folded parts open.
 * @param {HTMLElement} root
 */
export function print(root) {
  const closed = [...root.querySelectorAll("details:not([open])")];
  /** @param {boolean} printing */
  function arrange(printing) {
    root.toggleAttribute("data-printing", printing);
    for (const fold of closed) fold.toggleAttribute("open", printing);
  }
  arrange(true);
  addEventListener("afterprint", () => arrange(false), { once: true });
  window.print();
}
