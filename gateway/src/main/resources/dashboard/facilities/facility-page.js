import { get, getAll, route } from "../api/client.js";
import { evidenceView } from "../findings/evidence.js";
import { recordName, reportAddress, yearChoices } from "../findings/names.js";
import { href } from "../shell/address.js";
import { session } from "../shell/session.js";
import { Form } from "../ui/form.js";
import { count, position, quantity, time, words } from "../ui/format.js";
import { downloadButton } from "../ui/lists.js";
import { html, nothing } from "../ui/lit.js";
import { bullets, facts, heading, notice, panel, simulatedMark } from "../ui/parts.js";
import { annualFiguresView } from "./annual-figures.js";
import { checksView, verdictView } from "./checks.js";
import { filesView, indicatorsView, sourcesView } from "./tables.js";
import { timelineView } from "./timeline.js";

/** @import { Evidence } from "../findings/types.js" */
/** @import { AnnualFigure, Report } from "./types.js" */

/** @type {import("../shell/router.js").Page} */
export default async function facilityPage(context) {
  const path = route`/facilities/${context.id}`;
  /** @type {[Report, AnnualFigure[]]} */
  const [report, figures] = await Promise.all([
    get(`${path}/report`, { year: context.query.year }, context.signal),
    getAll(`${path}/figures`, {}, context.signal),
  ]);
  const { facility, year } = report;
  const drawnUp = Date.now();
  nameEveryPrintedPage(`${report.simulated ? "Simulated data · " : ""}${facility.name} · ${year}`, context.signal);
  const timeline = await timelineView(context, report);
  const sources = sourcesView(context, report);
  const evidence = evidenceView(
    context,
    (estimate) => subjectOf(estimate, report),
    async () => {
      /** @type {Report} */
      const fresh = await get(`${path}/report`, { year }, context.signal);
      report.topDown = fresh.topDown;
    },
  );
  const csv = downloadButton(context, "Download CSV", {
    path: `${path}/report`,
    query: { year, format: "csv" },
    fileName: `${facility.id}-${year}.csv`,
  });
  const form = new Form({ year: String(year) }, () => (location.hash = reportAddress(facility.id, form.get("year"))));
  const onMap = href("/", { area: report.simulated ? "*simulated" : "", year, mine: facility.id });

  return () => html`
    <div class="report stack">
      ${heading(facility.name, {
        above: html`<span class="screen-only"><a href=${onMap}>Map</a> › </span
          ><span class="print-only">Firedamp · </span>Methane report for ${year}`,
        marks: simulatedMark(report.simulated),
        actions: html`<div class="filters">
          ${form.select("year", { label: "Year", choices: yearChoices(report.years, year) })} ${csv()}
          <button type="button" class="primary" @click=${() => print()}>Print the report</button>
        </div>`,
      })}
      ${verdictView(report)} ${doubtNotice(report)} ${timeline()} ${checksView(report)}
      ${annualFiguresView(report, figures)} ${indicatorsView(report)}
      ${panel("Top-down evidence", evidence(report.topDown))} ${sources()} ${panel("The mine", mineFacts(report))}
      ${filesView(report)}
      ${panel(
        "Notes",
        html`<div class="small">${bullets(report.notes)}</div>
          <p class="small soft">
            Drawn up on ${time(drawnUp)}, from what ${session.holder?.organisation} may see as ${session.holder?.role}.
            <span class="print-only">${location.origin}/${reportAddress(facility.id, year)}</span>
          </p>`,
      )}
    </div>
  `;
}

/** @type {(title: string, until: AbortSignal) => void} */
function nameEveryPrintedPage(title, until) {
  const { style } = document.documentElement;
  style.setProperty("--running-title", `"${CSS.escape(title)}"`);
  until.addEventListener("abort", () => style.removeProperty("--running-title"));
}

/** @type {(estimate: Evidence, report: Report) => string} */
function subjectOf({ sources, facility }, report) {
  if (facility) return "The whole mine";
  const own = report.sources.filter(({ id }) => sources.includes(id)).map(({ name }) => name);
  return (
    own.join(" + ") +
    (own.length < sources.length ? `, with ${count(sources.length - own.length, "source")} of other mines` : "")
  );
}

/** @param {Report} report */
const doubtNotice = ({ facility: { positionDoubt: doubt } }) =>
  doubt
    ? notice(
        "caution",
        "Position in doubt",
        `${doubt.reason} The map shows it at ${position(doubt.likelyLat, doubt.likelyLon)}.`,
      )
    : nothing;

/** @param {Report} report */
const mineFacts = ({ facility: { lat, lon, town, operator, status, identifiers, id }, coal, year }) =>
  facts({
    Position: lat === null || lon === null ? "Not registered" : position(lat, lon),
    Town: town,
    Operator: operator,
    Status: status && words(status),
    [`Coal in ${year}`]: coal.output
      ? html`${quantity(coal.output.ktCoal, "kt")}<span class="aside">${coal.output.origin}</span>`
      : "Not known",
    "Coking coal mine": coal.coking === null ? null : coal.coking ? "Yes" : "No",
    Id: html`<code>${id}</code>`,
    ...Object.fromEntries(
      [...new Set(identifiers.map(({ register }) => register))].map((register) => [
        `Id in ${recordName(register)}`,
        identifiers
          .filter((one) => one.register === register)
          .map(({ identifier }) => html`<div><code>${identifier}</code></div>`),
      ]),
    ),
  });
