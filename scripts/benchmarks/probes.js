// Runs in every page before its own scripts, and notes when things reach the screen.

const probes = {
  /** @type {number | undefined} When the first answer was in the page. */
  answered: undefined,
  /** @type {number[]} From each key or pointer move to its answer being on the screen. */
  latencies: [],
  /** In a data tool, from the last change of a field to its answer or refusal being on the screen; 0 until then. */
  lastWait: 0,
  shifts: 0,
};
Object.assign(window, { probes });

/** @type {number | undefined} */
let acted;
let changed = 0;
addEventListener("keydown", (event) => (acted = event.timeStamp), true);
addEventListener(
  "pointermove",
  (event) => /** @type {PointerEvent} */ (event).buttons && (acted = event.timeStamp),
  true,
);
addEventListener("input", (event) => (changed = event.timeStamp), true);

/**
 * Element Timing gives the moment at which the frame that holds this text was put on the screen.
 * @param {"key" | "wait"} kind
 * @param {number} start
 */
function witness(kind, start) {
  const text = Object.assign(document.createElement("span"), { textContent: "." });
  text.setAttribute("elementtiming", `${kind} ${start}`);
  text.style.cssText = "position: fixed; bottom: 0; left: 0";
  document.body.append(text);
}

new MutationObserver((records) => {
  const states = records.map(({ target }) => target instanceof HTMLElement && target.dataset.state);
  const isOver = states.includes("ready") || states.includes("error");
  if (isOver && changed && acted === undefined && document.querySelector("[data-files]")) {
    probes.lastWait = 0;
    witness("wait", changed);
  }
  if (!states.includes("ready")) return;
  probes.answered ??= performance.now();
  if (acted !== undefined) witness("key", acted);
  acted = undefined;
}).observe(document, { subtree: true, attributeFilter: ["data-state"] });

new PerformanceObserver((list) => {
  for (const entry of list.getEntries()) probes.shifts += entry.toJSON().value;
}).observe({ type: "layout-shift", buffered: true });

new PerformanceObserver((list) => {
  for (const { identifier, startTime } of list.getEntries().map((entry) => entry.toJSON())) {
    const [kind, start] = identifier.split(" ");
    if (kind === "key") probes.latencies.push(startTime - Number(start));
    else probes.lastWait = startTime - Number(start);
    document.querySelector(`[elementtiming="${identifier}"]`)?.remove();
  }
}).observe({ type: "element" });
