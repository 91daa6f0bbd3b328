// Runs in every page before its own scripts, and notes when things reach the screen.

const probes = {
  /** @type {number | undefined} When the first answer was in the page. */
  answered: undefined,
  /** @type {number[]} From each key or pointer move to the end of the frame that shows its answer. */
  latencies: [],
  /** From the last change of a field to its answer. */
  lastWait: 0,
  shifts: 0,
};
Object.assign(window, { probes });

/** @type {number | undefined} */
let acted;
let changed = 0;
addEventListener("keydown", (event) => (acted = event.timeStamp), true);
addEventListener("pointermove", (event) => event.buttons && (acted = event.timeStamp), true);
addEventListener("input", (event) => (changed = event.timeStamp), true);

new MutationObserver((records) => {
  if (!records.some(({ target }) => target instanceof HTMLElement && target.dataset.state === "ready"))
    return;
  probes.answered ??= performance.now();
  probes.lastWait = performance.now() - changed;
  const start = acted;
  acted = undefined;
  if (start === undefined) return;
  // A message posted during a frame is delivered once that frame has been laid out and painted.
  requestAnimationFrame(() => {
    const channel = new MessageChannel();
    channel.port1.onmessage = () => probes.latencies.push(performance.now() - start);
    channel.port2.postMessage("");
  });
}).observe(document, { subtree: true, attributeFilter: ["data-state"] });

new PerformanceObserver((list) => {
  for (const entry of list.getEntries()) probes.shifts += entry.toJSON().value;
}).observe({ type: "layout-shift", buffered: true });
