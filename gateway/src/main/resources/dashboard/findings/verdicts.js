import { responsive } from "../charts/plot.js";
import { shapePath } from "../charts/shapes.js";
import { rate } from "../ui/format.js";
import { html, nothing, svg } from "../ui/lit.js";
import { bullets, tag } from "../ui/parts.js";
import { VERDICTS } from "../ui/verdict.js";
import { signed } from "./names.js";

/** @import { Judged, Significance } from "./types.js" */

/**
 * A solid symbol is a direct finding and an empty one is none. A pale one is indicative, or clears only some shafts.
 *
 * @param {Judged & { partial?: boolean }} judged
 */
const strengthOf = ({ verdict, indicative, partial }) =>
  verdict === "no-data" ? "none" : indicative || (partial && verdict !== "higher") ? "weak" : "direct";

/** @type {(judged: Judged, radius: number, x?: number, y?: number) => unknown} */
export function symbol(judged, radius, x = 0, y = 0) {
  const { shape, colour } = VERDICTS[judged.verdict];
  return svg`<path class="symbol ${strengthOf(judged)}" color=${colour} d=${shapePath(shape, radius)}
    transform="translate(${x.toFixed(1)} ${y.toFixed(1)})" />`;
}

/** @type {(content: unknown) => unknown} A symbol within a line of text. */
export const icon = (content) => html`<svg class="icon" viewBox="-8 -8 16 16" aria-hidden="true">${content}</svg>`;

/** @param {Judged & { modelled?: boolean }} judged */
export const verdictName = ({ verdict, modelled }) =>
  verdict === "no-data"
    ? "No verdict"
    : VERDICTS[verdict].label.replace("reported", modelled ? "modelled" : "reported");

/** @param {Judged & { modelled?: boolean, partial?: boolean }} judged */
export const findingMark = (judged) => html`
  <span class="finding ${strengthOf(judged)}">
    ${icon(symbol(judged, 5.5))}
    <span
      >${verdictName(judged)}${judged.indicative && judged.verdict !== "no-data" ? html`<i>, indicative</i>` : nothing}${judged.partial ? html`<i>, some shafts only</i>` : nothing}</span
    >
  </span>
`;

/** @type {(judged: Judged & { modelled?: boolean }, content: unknown) => unknown} The answer at the top of a page. */
export const verdictPanel = (judged, content) => html`
  <section class="panel answer ${judged.verdict} ${strengthOf(judged)}" aria-label="Verdict">
    <h2>${findingMark(judged)}</h2>
    ${content}
  </section>
`;

/**
 * A difference beside the range in which it could not have been told from the errors.
 *
 * @param {Judged} judged
 * @param {Significance} test
 */
export function gauge(judged, test) {
  const { differenceKgPerHour: found, detectableExcessKgPerHour: excess } = test;
  const shortfall = -test.detectableShortfallKgPerHour;
  const reach = 1.15 * Math.max(Math.abs(found), excess, -shortfall) || 1;
  const description = `A difference of ${rate(found)}, where the errors explain ${signed(shortfall)} to ${signed(excess)} kg/h`;
  return responsive((width) => {
    const x = (/** @type {number} */ value) => width / 2 + (value / reach) * (width / 2 - 8);
    /** @type {(at: number, room: number) => number} */
    const inside = (at, room) => Math.max(room, Math.min(width - room, at));
    return html`
      <svg class="gauge" viewBox="0 0 ${width} 72" role="img" aria-label=${description}>
        <line x2=${width} y1="28" y2="28" />
        <rect x=${x(shortfall)} y="20" width=${x(excess) - x(shortfall)} height="16" />
        <line class="zero" x1=${x(0)} x2=${x(0)} y1="18" y2="38" />
        ${symbol(judged, 6.5, x(found), 28)}
        <text class="found" x=${inside(x(found), 72)} y="12">Difference ${signed(found)} kg/h</text>
        <text x=${inside(Math.min(x(shortfall), x(0) - 28), 24)} y="51">${signed(shortfall)}</text>
        <text x=${inside(Math.max(x(excess), x(0) + 28), 24)} y="51">${signed(excess)}</text>
        <text x=${x(0)} y="67">what the errors explain (kg/h)</text>
      </svg>
    `;
  });
}

/** @param {(Judged & { title: unknown, modelled: boolean, explanation: string, caveats: string[], test: Significance | null })[]} checks */
export const checkList = (checks) => html`
  <ul class="checks">
    ${checks.map(
      (check) => html`
        <li class="check">
          <div class="stack tight">
            <h3>${check.title} ${check.modelled ? tag("neutral", "Modelled: no mine's own report") : nothing}</h3>
            ${findingMark(check)}
            <p class="small">${check.explanation}</p>
            <div class="small soft">${bullets(check.caveats)}</div>
          </div>
          ${check.test ? gauge(check, check.test) : nothing}
        </li>
      `,
    )}
  </ul>
`;
