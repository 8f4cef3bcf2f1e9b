import { find, route } from "../api/client.js";
import { BLUE, INK } from "../charts/colours.js";
import { figure } from "../charts/figure.js";
import { boxes, notes } from "../charts/marks.js";
import { reportAddress } from "../findings/names.js";
import { flagsNotice, labelAndUnit } from "../jobs/names.js";
import { href, keepInAddress } from "../shell/address.js";
import { count, number, percent, period, range, rate } from "../ui/format.js";
import { html, nothing } from "../ui/lit.js";
import { facts, panel, tag } from "../ui/parts.js";
import { table } from "../ui/table.js";
import { publicationView } from "./publication.js";

/** @import { JobEstimate } from "../api/types.js" */
/** @import { JobResult } from "../jobs/types.js" */

/** @param {JobEstimate} estimate */
const isInformed = ({ flags }) => !flags.some(({ code }) => code === "not-informed");

/**
 * One of a result's estimates in full, and the list from which to choose another. Null if there is none.
 *
 * @param {import("../shell/router.js").Context} context `?before=` is a job to set it against
 * @param {JobResult} result
 * @param {import("../sources/lookup.js").Sources} sources
 */
export async function estimatesView(context, { estimates, provenance }, sources) {
  const first = estimates.find(({ id }) => id === context.query.estimate) ?? estimates[0];
  if (!first) return null;
  let chosen = first;
  const region = provenance.prior?.region?.id;
  const { before } = context.query;
  /** @type {JobResult | null} */
  const earlier = before ? await find(route`/jobs/${before}/result`, {}, context.signal) : null;
  const publication = publicationView(context, estimates);
  /** @param {JobEstimate} estimate */
  const title = (estimate) =>
    region && estimate === estimates[0]
      ? `Total of the region ${region}`
      : estimate.sources.length > 2
        ? `Total of ${count(estimate.sources.length, "source")}`
        : sources.names(estimate.sources);

  /** @param {JobEstimate} estimate */
  function choose(estimate) {
    chosen = estimate;
    keepInAddress({ before, estimate: estimate.id });
    context.redraw();
    document.querySelector(".estimate")?.scrollIntoView({ block: "nearest" });
  }

  function detail() {
    const was = earlier?.estimates.find((other) => String(other.sources) === String(chosen.sources));
    const [mine, year] = [sources.mineOf(chosen.sources), chosen.start.slice(0, 4)];
    return html`
      <section class="panel estimate" aria-label="Result">
        <div class="stack tight">
          <h2>${title(chosen)}</h2>
          <p class="big-figure ${isInformed(chosen) ? "" : "soft"}">
            ${number(chosen.rateKgPerHour)}
            <span class="unit">± ${number(chosen.sigmaKgPerHour)} kg/h of methane</span>
          </p>
          ${isInformed(chosen) ? nothing : html`<p>${tag("caution", "No measurement")} The data did not inform it: it repeats its prior.</p>`}
        </div>
        ${facts({
          "Error (1 σ)": chosen.rateKgPerHour > 0 ? percent(chosen.sigmaKgPerHour / chosen.rateKgPerHour) : null,
          "95 % interval": `${range(chosen.lower95KgPerHour, chosen.upper95KgPerHour)} kg/h`,
          Measured: period(chosen.start, chosen.end),
          "Against the mine's records": mine && html`<a href=${reportAddress(mine, year)}>Its report for ${year}</a>`,
          "The run before":
            was &&
            html`<a href=${href(route`/jobs/${before ?? ""}`, { estimate: was.id })}
              >${number(was.rateKgPerHour)} ± ${rate(was.sigmaKgPerHour)}</a
            >`,
        })}
        ${flagsNotice(chosen.flags)} ${publication.of(chosen)}
      </section>
    `;
  }

  /** @param {JobEstimate} estimate */
  const marksOf = (estimate) => html`
    ${isInformed(estimate) ? nothing : tag("caution", "No measurement")}
    ${estimate.flags.length > 0 ? tag("neutral", count(estimate.flags.length, "flag")) : nothing}
    ${publication.mark(estimate)}
  `;

  const all = () =>
    table("Estimates", estimates, [
      {
        title: "Source",
        prose: true,
        cell: (estimate) =>
          html`<label class="option"
            ><input
              type="radio"
              name="estimate"
              .checked=${estimate === chosen}
              @change=${() => choose(estimate)}
            /><span>${title(estimate)} ${marksOf(estimate)}</span></label
          >`,
      },
      {
        title: "Rate",
        unit: "kg/h",
        numeric: true,
        cell: (estimate) => `${number(estimate.rateKgPerHour)} ± ${number(estimate.sigmaKgPerHour)}`,
      },
      {
        title: "95 % interval",
        unit: "kg/h",
        numeric: true,
        minor: true,
        cell: (estimate) => range(estimate.lower95KgPerHour, estimate.upper95KgPerHour),
      },
    ]);

  return () => html`
    ${estimates.length > 1 ? panel("Estimates", html`<div class=${estimates.length > 12 ? "options" : ""}>${all()}</div>`) : nothing}
    <div class="columns">${detail()} ${budgetFigure(chosen)}</div>
  `;
}

/** @param {JobEstimate} estimate */
function budgetFigure({ budget, sigmaKgPerHour, rateKgPerHour }) {
  const parts = Object.entries(budget)
    .map(([name, kgPerHour]) => ({ label: labelAndUnit(name).label, kgPerHour }))
    .sort((a, b) => b.kgPerHour - a.kgPerHour);
  const total = { label: "All together", kgPerHour: sigmaKgPerHour };
  const rows = [...parts, total];
  /** @type {(some: typeof rows, colour: string) => import("../charts/marks.js").Mark} */
  const bars = (some, colour) =>
    boxes(some, {
      x: () => 0,
      x2: (row) => row.kgPerHour,
      y: (row) => rows.indexOf(row) - 0.28,
      y2: (row) => rows.indexOf(row) + 0.28,
      colour,
    });
  const share = rateKgPerHour > 0 ? `, to ${percent(sigmaKgPerHour / rateKgPerHour)} of the rate` : "";
  return figure({
    title: "Error budget",
    caption: `Each part is one standard deviation. They add in quadrature${share}. The largest is ${parts[0]?.label.toLowerCase()}.`,
    plot: {
      x: { label: "Error", unit: "kg/h", include: [0, 1.15 * sigmaKgPerHour] },
      y: { label: "Part", unit: "", categories: rows.map(({ label }) => label), reverse: true },
      height: 23 * rows.length,
      marks: [
        bars(parts, BLUE),
        bars([total], INK),
        notes(rows, {
          x: (row) => row.kgPerHour,
          y: (_, i) => i,
          text: (row) => number(row.kgPerHour, sigmaKgPerHour < 20 ? 1 : 0),
        }),
      ],
    },
  });
}
