// In the worker: takes the steps of diagcore.live.rehearsal, one at a time, while no question waits.

/** Milliseconds after an answer in which the page has the processor to itself. */
const REST = 30;
/**
 * Milliseconds between steps with files. Chromium optimises the interpreter in the background, and discards
 * the result if it then meets something new. With pauses, that happens here and not in the reader's file.
 */
const PAUSE = 60;

export class Rehearsal {
  /** @type {Iterator<unknown> | undefined} */
  #steps;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  /** @type {Set<boolean | undefined>} Once for typed numbers and once for files is enough. */
  #done = new Set();
  #pause = 0;
  isRunning = false;

  /**
   * Called after each answer. What the reader does from then on is rehearsal enough.
   * @param {Question} question
   * @param {(question: string) => Iterator<unknown>} rehearse
   */
  follow(question, rehearse) {
    if (question.kind === "calculator" && !this.#done.has(question.files)) {
      this.#done.add(question.files);
      this.#pause = question.files ? PAUSE : 0;
      this.#steps = rehearse(JSON.stringify({ id: question.id, lang: question.lang }));
    } else if (question.events.length) this.#steps = undefined;
    if (this.#steps) this.#timer = setTimeout(() => this.#step(), REST);
  }

  pause() {
    clearTimeout(this.#timer);
  }

  #step() {
    this.isRunning = true;
    try {
      if (this.#steps?.next().done === false) this.#timer = setTimeout(() => this.#step(), this.#pause);
      else this.#steps = undefined;
    } catch {
      this.#steps = undefined; // it may need a module that this page has not fetched
    }
    this.isRunning = false;
  }
}
