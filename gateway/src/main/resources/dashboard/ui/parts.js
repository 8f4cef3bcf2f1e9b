import { percent } from "./format.js";
import { html, nothing } from "./lit.js";

/** @typedef {"info" | "good" | "caution" | "danger" | "neutral" | "simulated"} Tone */

/**
 * The top of a page. Its title also becomes the window's.
 *
 * @param {string} title
 * @param {{ above?: unknown, marks?: unknown, lead?: unknown, actions?: unknown }} [more]
 */
export const heading = (title, { above, marks, lead, actions } = {}) => html`
  <header class="heading row apart">
    <div class="stack tight">
      ${above ? html`<p class="small soft">${above}</p>` : nothing}
      <h1 tabindex="-1"><span>${title}</span> ${marks}</h1>
      ${lead ? html`<p class="soft">${lead}</p>` : nothing}
    </div>
    ${actions ? html`<div class="row screen-only">${actions}</div>` : nothing}
  </header>
`;

/** @type {(title: string, content: unknown, actions?: unknown) => unknown} */
export const panel = (title, content, actions) => html`
  <section class="panel" aria-label=${title}>
    <div class="row apart">
      <h2>${title}</h2>
      ${actions}
    </div>
    ${content}
  </section>
`;

/** @type {(tone: Tone, title: string, content?: unknown) => unknown} */
export const notice = (tone, title, content) => html`
  <div class="notice stack tight ${tone}" role=${tone === "danger" ? "alert" : "note"}>
    <strong>${title}</strong>
    ${typeof content === "string" ? html`<p>${content}</p>` : content}
  </div>
`;

/** @type {(problem: import("../api/client.js").Problem | null | undefined, title?: string) => unknown} */
export const problemNotice = (problem, title = "That did not work") =>
  problem ? notice("danger", title, problem.message) : nothing;

/** @type {(items: readonly unknown[]) => unknown} */
export const bullets = (items) =>
  items.length === 0
    ? nothing
    : html`<ul class="stack tight">
        ${items.map((item) => html`<li>${item}</li>`)}
      </ul>`;

/** @type {(tone: Tone, text: string) => unknown} */
export const tag = (tone, text) => html`<span class="tag ${tone}">${text}</span>`;

/** @type {(simulated: boolean | undefined) => unknown} Belongs beside the name of anything that is made up. */
export const simulatedMark = (simulated) => (simulated ? tag("simulated", "Simulated") : nothing);

/** @type {(text?: string) => unknown} */
export const loading = (text = "Loading…") => html`<p class="loading" role="status">${text}</p>`;

/** @type {(text: string, share: number) => unknown} */
export const progress = (text, share) => html`
  <div class="stack tight">
    <div class="row apart small"><span role="status">${text}</span><span class="soft">${percent(share)}</span></div>
    <progress aria-label=${text} value=${share}></progress>
  </div>
`;

/** @type {(title: string, text?: unknown, action?: unknown) => unknown} Says what is not there, and how to get it. */
export const empty = (title, text, action) => html`
  <div class="empty stack tight">
    <strong>${title}</strong>
    ${text ? html`<p class="soft">${text}</p>` : nothing} ${action ? html`<p>${action}</p>` : nothing}
  </div>
`;

/** @type {(values: Record<string, unknown>) => unknown} Labelled values. Those that are null or undefined are left out. */
export const facts = (values) => html`
  <dl class="facts">
    ${Object.entries(values).map(([label, value]) =>
      value == null
        ? nothing
        : html`<div>
            <dt>${label}</dt>
            <dd>${value}</dd>
          </div>`,
    )}
  </dl>
`;

/** @type {(summary: string, content: unknown, open?: boolean) => unknown} */
export const disclosure = (summary, content, open = false) => html`
  <details ?open=${open}>
    <summary>${summary}</summary>
    <div class="stack">${content}</div>
  </details>
`;

/**
 * A button for a task. While that runs the button ignores presses, but keeps the keyboard's focus.
 *
 * @param {string} text
 * @param {{ pending: boolean }} task
 * @param {() => unknown} press
 * @param {"" | "primary" | "link"} [look]
 */
export const taskButton = (text, task, press, look = "") =>
  html`<button type="button" class=${look} aria-disabled=${task.pending} @click=${() => task.pending || press()}>
    ${text}
  </button>`;
