// Brings the page in line with Python's HTML without disturbing what the reader is doing.
import morphdom from "morphdom";

/**
 * @param {HTMLElement} body
 * @param {string} html
 * @param {Action[]} pending Actions that `html` does not reflect yet.
 */
export function patch(body, html, pending) {
  const next = /** @type {HTMLElement} */ (body.cloneNode());
  next.innerHTML = html;
  const busy = new Set(pending.filter(({ type }) => type === "edit").map(({ name }) => name));
  morphdom(body, next, {
    childrenOnly: true,
    onBeforeElUpdated(old, fresh) {
      if (old instanceof HTMLDetailsElement) fresh.toggleAttribute("open", old.open);
      if (old.matches("textarea, [type=file]")) return false;
      if (old instanceof HTMLInputElement || old instanceof HTMLSelectElement) {
        const sliding = pending.some(({ type, name }) => type === "slide" && name === old.dataset.slider);
        // isEqualNode compares attributes, which do not follow typing.
        return !busy.has(old.name) && !sliding;
      }
      return old.closest(".dc-form, .dc-sheet") !== null || !old.isEqualNode(fresh);
    },
  });
}

/**
 * Shows in the fields what an action puts there, ahead of Python's answer.
 * @param {HTMLElement} root
 * @param {Action} action
 */
export function preview(root, { type, name, value = "", inputs }) {
  for (const field of fields(root)) {
    if (inputs) field.value = inputs[field.name] ?? "";
    else if (type === "edit" && name === field.name && value !== field.value) field.value = value;
  }
}

/**
 * What was typed before the script arrived.
 * @param {HTMLElement} body
 * @returns {Action[]}
 */
export function earlyEdits(body) {
  return fields(body)
    .filter((field) =>
      field instanceof HTMLInputElement
        ? field.value !== field.defaultValue
        : !field.selectedOptions[0]?.defaultSelected,
    )
    .map(({ name, value }) => ({ type: "edit", name, value }));
}

/** @param {HTMLElement} body */
function fields(body) {
  return /** @type {(HTMLInputElement | HTMLSelectElement)[]} */ ([
    ...body.querySelectorAll("input[type=text], select"),
  ]);
}
