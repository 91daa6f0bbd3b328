// <dc-calculator>: brings a calculator that was filled in at build time to life.
import { inputsInAddress, linkTo, showInAddress } from "./address.js";
import { closest, listen } from "./controls.js";
import { Conversation } from "./conversation.js";
import { copy, print, save } from "./exports.js";
import { earlyEdits, patch, preview } from "./patch.js";
import { Failure, isOutdated, progressListeners } from "./runtime.js";

/** Milliseconds of quiet before the address is updated and the answer is read out. */
const SETTLING = 400;

/**
 * What the reader left in each calculator, for when they come back or switch language.
 * @type {Map<string, {conversation: Conversation, hash: string}>}
 */
const memory = new Map();

class Calculator extends HTMLElement {
  #conversation = /** @type {Conversation} */ (/** @type {unknown} */ (undefined));
  #leaving = new AbortController();
  #touched = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #settling;

  connectedCallback() {
    if (this.dataset.build !== MANIFEST.build) return location.reload();
    if (!this.#conversation) this.#begin();
    this.#leaving = new AbortController();
    addEventListener("hashchange", () => this.#openAddress(), { signal: this.#leaving.signal });
    progressListeners.add(this.#showProgress);
  }

  disconnectedCallback() {
    this.#leaving.abort();
    progressListeners.delete(this.#showProgress);
    clearTimeout(this.#settling);
  }

  #begin() {
    const { calculator = "", index, pages = "" } = this.dataset;
    const about = { id: calculator, lang: this.lang, uid: `dc${index}`, pages };
    this.#conversation = new Conversation(about, this.#startingInputs(), {
      answered: (reply) => this.#show(reply),
      failed: (error) => this.#fail(error),
    });
    const typed = earlyEdits(this.#part(".dc-body"));
    const left = memory.get(this.#key());
    if (left && (left.hash === location.hash || !inputsInAddress(this))) {
      const { inputs, events, about } = left.conversation;
      this.#note({ type: "replace", inputs }, ...events, { type: "translate", value: about.lang });
    } else if (inputsInAddress(this)) {
      this.#note({ type: "replace", inputs: inputsInAddress(this) });
    }
    this.#note(...typed);
    listen(this, (action) => this.#act(action));
    this.addEventListener("click", (event) => this.#useTool(event));
    this.dataset.state = "loading";
    this.toggleAttribute("data-starting", true);
    // After the first paint, which the runtime must never delay. A hidden tab paints nothing.
    const update = () => this.#conversation.update();
    if (document.hidden) update();
    else requestAnimationFrame(() => setTimeout(update));
  }

  /** @param {Action} action */
  #act(action) {
    this.#note(action);
    if (this.dataset.failure) return;
    this.dataset.state = "loading";
    this.#conversation.update();
  }

  /** @param {Action[]} actions */
  #note(...actions) {
    for (const action of actions) {
      this.#conversation.add(action);
      this.#touched = true;
      this.toggleAttribute("data-stale", true);
      this.#remember();
      if (action.inputs) preview(this.#part(".dc-body"), action.inputs);
    }
  }

  #openAddress() {
    const inputs = inputsInAddress(this);
    if (inputs) this.#act({ type: "replace", inputs });
  }

  /** @param {Reply} reply */
  #show(reply) {
    if (!this.isConnected) return;
    const pending = this.#conversation.events;
    const body = this.#part(".dc-body");
    // Holding its height stops the page from jumping while a field is briefly empty.
    body.style.minHeight = reply.valid ? "" : `${body.offsetHeight}px`;
    const hadFocus = this.contains(document.activeElement);
    if (!pending.some(({ inputs }) => inputs)) patch(body, reply.html, pending);
    if (hadFocus && !this.contains(document.activeElement)) this.#part("[data-action=add], input").focus();
    this.toggleAttribute("data-starting", false);
    if (pending.length) return;
    this.toggleAttribute("data-stale", false);
    this.dataset.state = reply.valid ? "ready" : "error";
    for (const button of this.querySelectorAll("[data-needs-answer]"))
      button.toggleAttribute("disabled", !reply.valid);
    if (!this.#touched) return;
    const settle = () => {
      if (!this.isConnected || this.#path !== location.pathname) return;
      showInAddress(this, reply.fragment);
      this.#remember();
    };
    if (this.#settling === undefined) settle();
    clearTimeout(this.#settling);
    this.#settling = setTimeout(() => {
      this.#settling = undefined;
      settle();
      this.#announce();
    }, SETTLING);
  }

  #path = location.pathname;

  #announce() {
    const spoken = this.#part(".dc-spoken");
    const text = [...this.querySelectorAll("[data-announce]")].map((part) => part.textContent).join("");
    if (spoken.textContent !== text) spoken.textContent = text;
  }

  /** @param {unknown} error */
  #fail(error) {
    this.dataset.state = "error";
    this.dataset.failure = error instanceof Failure ? error.kind : "calculation";
    this.toggleAttribute("data-starting", false);
  }

  async #retry() {
    delete this.dataset.failure;
    this.dataset.state = "loading";
    this.toggleAttribute("data-starting", true);
    if (await isOutdated()) {
      const { inputs, events } = this.#conversation;
      const typed = { ...inputs };
      for (const { type, name, value, inputs } of events) {
        Object.assign(typed, type === "edit" ? { [String(name)]: value } : inputs);
      }
      showInAddress(this, new URLSearchParams(typed).toString().replaceAll("+", "%20"));
      return location.reload();
    }
    this.#conversation.resume();
    this.#conversation.update();
  }

  /** @param {Event} event */
  #useTool(event) {
    const tool = closest(event, "button")?.dataset ?? {};
    /** @param {string} kind */
    const request = (kind) => this.#conversation.request(kind);
    const shown = () => {}; // a failure is already on the page
    if ("retry" in tool) this.#retry();
    else if ("print" in tool) print(this);
    else if ("reset" in tool) this.#act({ type: "replace", inputs: this.#startingInputs() });
    else if (tool.copy) {
      const text = request(tool.copy).then((reply) =>
        tool.copy === "link" ? linkTo(this, reply.fragment).href : reply.exported,
      );
      copy(this.#part(".dc-copied"), text).catch(shown);
    } else if (tool.save) {
      const { save: kind, figure = kind } = tool;
      request(figure).then((reply) => save(String(this.dataset.calculator), kind, reply.exported), shown);
    }
  }

  /** @type {(done: number, total: number) => void} */
  #showProgress = (done, total) => {
    Object.assign(this.#part("progress"), { max: total, value: done });
  };

  #remember() {
    memory.set(this.#key(), { conversation: this.#conversation, hash: location.hash });
  }

  #key() {
    return `${this.dataset.page}#${this.dataset.index}`;
  }

  /** @returns {Inputs} */
  #startingInputs() {
    return JSON.parse(this.dataset.inputs ?? "{}");
  }

  /** @param {string} selector */
  #part(selector) {
    return /** @type {HTMLElement} */ (this.querySelector(selector));
  }
}

// A second copy of this script means that the site was deployed anew during the visit.
if (customElements.get("dc-calculator")) location.reload();
else customElements.define("dc-calculator", Calculator);
