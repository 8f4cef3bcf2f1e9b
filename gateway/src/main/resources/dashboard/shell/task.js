import { Problem } from "../api/client.js";

/** Work that a page starts after it has opened. The page is drawn when it starts and ends. A new run ends the last. */
export class Task {
  pending = false;
  /** @type {Problem | null} */
  problem = null;
  #running = new AbortController();
  #page;

  /** @param {{ signal: AbortSignal, redraw: () => void }} page */
  constructor(page) {
    this.#page = page;
  }

  /**
   * @param {(signal: AbortSignal) => unknown} work
   * @param {import("../ui/form.js").Form} [form] shows the problem beside its field
   */
  async run(work, form) {
    this.#running.abort();
    this.#running = new AbortController();
    const signal = AbortSignal.any([this.#running.signal, this.#page.signal]);
    /** @type {(pending: boolean, problem: Problem | null) => void} */
    const show = (pending, problem) => {
      Object.assign(this, { pending, problem });
      if (form) form.problem = problem;
      this.#page.redraw();
    };
    show(true, null);
    try {
      await work(signal);
      if (!signal.aborted) show(false, null);
    } catch (thrown) {
      if (signal.aborted) return;
      show(false, Problem.of(thrown));
      form?.focusFault();
    }
  }

  cancel() {
    this.#running.abort();
    this.pending = false;
    this.problem = null;
    this.#page.redraw();
  }
}

/** @type {(milliseconds: number, signal: AbortSignal) => Promise<void>} */
export async function pause(milliseconds, signal) {
  await new Promise((resume) => setTimeout(resume, milliseconds));
  signal.throwIfAborted();
}
