import { save } from "../api/client.js";
import { html, nothing, svg } from "../ui/lit.js";
import { ticksOf, titleOf } from "./axes.js";
import { d3 } from "./d3.js";
import { plot } from "./plot.js";

/** @import { Axis } from "./axes.js" */
/** @import { Mark } from "./marks.js" */
/** @import { Plot } from "./plot.js" */

const RAMP_WIDTH = 160;

/**
 * A panel with a plot, its legend, and for those who cannot see it a caption and its values as CSV. With `plots`,
 * small ones stand side by side under one legend.
 *
 * @param {{ title: string, caption: string, wide?: boolean, controls?: unknown }
 *   & ({ plot: Plot } | { plots: (Plot & { title: string })[] })} content
 */
export function figure(content) {
  const { title, caption, wide, controls } = content;
  const plots = "plot" in content ? [{ ...content.plot, title }] : content.plots;
  /** @param {Plot & { title: string }} one */
  const drawn = (one) => plot(one, `${one.title}: ${[one.y, one.x].map(titleOf).filter(Boolean).join(" against ")}`);
  const download = () => save(new File([csvOf(plots)], `${title}.csv`));
  return html`
    <figure class="panel ${wide ? "wide" : ""}" aria-label=${title}>
      <div class="row apart">
        <h3>${title}</h3>
        <button type="button" class="link small" aria-label="Values of “${title}” as CSV" @click=${download}>
          CSV
        </button>
      </div>
      ${controls}
      ${
        "plot" in content
          ? plots.map(drawn)
          : html`<div class="multiples">
              ${plots.map((one) => html`<div class="stack tight"><strong class="small">${one.title}</strong>${drawn(one)}</div>`)}
            </div>`
      }
      ${legend(plots.flatMap((one) => one.marks))}
      <figcaption><p>${caption}</p></figcaption>
    </figure>
  `;
}

/** @param {Pick<Mark, "label" | "swatch" | "ramp" | "points">[]} marks */
export function legend(marks) {
  const drawn = marks.filter((mark) => mark.points.length > 0);
  const keys = new Map(drawn.filter((mark) => mark.label && !mark.ramp).map((mark) => [mark.label, mark.swatch]));
  const ramps = new Set(drawn.flatMap((mark) => mark.ramp ?? []));
  if (keys.size + ramps.size === 0) return nothing;
  return html`
    <ul class="legend" aria-label="Legend">
      ${[...ramps].map((ramp) => html`<li class="ramp">${titleOf(ramp)} ${rampBar(ramp)}</li>`)}
      ${[...keys].map(([label, swatch]) => html`<li><svg width="20" height="12" viewBox="-10 -6 20 12" aria-hidden="true">${swatch}</svg>${label}</li>`)}
    </ul>
  `;
}

/** @param {import("./colours.js").Ramp} ramp */
function rampBar(ramp) {
  const place = d3.scaleLinear(ramp.domain, [0, RAMP_WIDTH]);
  return html`
    <svg width=${RAMP_WIDTH + 10} height="28" aria-hidden="true" shape-rendering="crispEdges">
      ${d3.range(0, RAMP_WIDTH, 2).map((x) => svg`<rect x=${x} y="5" width="2" height="9" fill=${ramp.colour(place.invert(x + 1))} />`)}
      ${ticksOf(ramp, ramp.domain, 3).map(({ value, text }) => svg`<text x=${place(value)} y="26" text-anchor="middle">${text}</text>`)}
    </svg>
  `;
}

/** @param {(Plot & { title: string })[]} plots */
function csvOf(plots) {
  /** @type {(value: number | undefined, axis?: Axis) => string} */
  function cell(value, axis) {
    if (value === undefined || !Number.isFinite(value)) return "";
    if (axis?.categories) return inert(axis.categories[Math.round(value)] ?? "");
    return axis?.type === "time" ? new Date(value).toISOString() : String(value);
  }
  const rows = plots.flatMap(({ title, x, y, marks }) =>
    marks.flatMap(({ label, ramp, points, values = points }) =>
      values.map(([across, up, value]) => ({
        Plot: inert(title),
        Series: inert(label ?? ""),
        [titleOf(x)]: cell(across, x),
        [titleOf(y) || "Name"]: cell(up, y),
        ...(ramp && { [titleOf(ramp)]: cell(value) }),
      })),
    ),
  );
  // The byte order mark tells a spreadsheet that this is UTF-8.
  return `\ufeff${d3.csvFormat(rows)}\n`;
}

/** @param {string} text which a spreadsheet must not run as a formula */
const inert = (text) => (/^[\s=+\-@]/.test(text) ? `'${text}` : text);
