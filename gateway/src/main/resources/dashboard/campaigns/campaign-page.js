import { get, getAll, Problem, route } from "../api/client.js";
import { evidenceView } from "../findings/evidence.js";
import { recordInText, RECORDS, reportAddress, SENSORS, signed, WHOLE_LIST, withInterval } from "../findings/names.js";
import { inPortions } from "../findings/ranking.js";
import { findingMark, gauge, verdictPanel } from "../findings/verdicts.js";
import { wideTable } from "../findings/wide-table.js";
import { href, keepInAddress } from "../shell/address.js";
import { lookUpSources } from "../sources/lookup.js";
import { Form, onSubmit } from "../ui/form.js";
import { count, period } from "../ui/format.js";
import { downloadButton } from "../ui/lists.js";
import { html, nothing } from "../ui/lit.js";
import { bullets, disclosure, empty, heading, loading, panel, simulatedMark, tag } from "../ui/parts.js";
import { scatterFigure, statisticsPanel } from "./agreement.js";

/** @import { Comparison, Evidence, Pair } from "../findings/types.js" */

const PER = { flight: "Flight", day: "Day", shaft: "Shaft", facility: "Mine" };

/** Where the address names no record and no sensors meet the campaign, the one of these with the most pairs opens. */
const REPORTED_RECORDS = ["e-prtr", "comet", "points"];

/** @type {Record<NonNullable<Pair["leftOut"]>, string>} */
const LEFT_OUT = {
  "not-informed": "it repeats its prior",
  "without-data": "no record",
  "detected-plume": "a detected plume",
  overlapping: "a total or part of its flight counts",
  "same-flight": "averaged with its flight",
  simulated: "simulated, beside real pairs",
};

/** @type {(labels: Record<string, string>) => import("../ui/form.js").Choice[]} */
const choicesOf = (labels) => Object.entries(labels).map(([value, label]) => ({ value, label }));

/** @param {Pair[]} pairs A sum can be consistent although its parts are not. */
function tallyOf(pairs) {
  const tested = pairs.filter((pair) => pair.leftOut === null && pair.test);
  const tally = ["higher", "consistent", "lower"].map(
    (verdict) => `${tested.filter((pair) => pair.verdict === verdict).length} ${verdict}`,
  );
  return `The pairs, each taken alone: ${tally.join(", ")}.`;
}

/** @type {import("../shell/router.js").Page} */
export default async function campaignPage(context) {
  const campaign = context.id;
  /** @type {() => Promise<Evidence[]>} */
  const fetchEstimates = () => getAll("/estimates", { campaign, limit: WHOLE_LIST }, context.signal);
  let estimates = await fetchEstimates();
  if (estimates.length === 0)
    throw new Problem({ status: 404, detail: `This key sees no estimates of a campaign “${campaign}”.` });
  const sources = await lookUpSources(
    estimates.flatMap((estimate) => estimate.sources),
    context.signal,
  );

  const allSimulated = estimates.every(({ simulated }) => simulated);
  const { against, per = "flight", year = "" } = context.query;
  const task = context.task();
  const form = new Form({ per, year }, () => change());
  const choice = () => ({
    against: form.get("against"),
    per: form.get("per"),
    year: form.get("against") === SENSORS ? "" : form.get("year"),
  });
  /** @type {(query: ReturnType<typeof choice>, signal: AbortSignal) => Promise<Comparison>} */
  const compare = (query, signal) => get("/comparisons", { campaign, ...query, limit: WHOLE_LIST }, signal);
  /** @param {string} record */
  const tryAgainst = (record) =>
    compare({ against: record, per, year: record === SENSORS ? "" : year }, context.signal);

  let comparison = await tryAgainst(against ?? SENSORS);
  if (!against && comparison.summary.n === 0) {
    const others = await Promise.all(REPORTED_RECORDS.map(tryAgainst));
    comparison = others.reduce((best, other) => (other.summary.n > best.summary.n ? other : best), comparison);
  }
  form.values.against = comparison.against;
  const fileOfPairs = () =>
    downloadButton(context, "CSV", {
      path: "/comparisons",
      query: { campaign, ...choice(), format: "csv" },
      fileName: `${campaign}-${form.get("against")}.csv`,
    });
  let csv = fileOfPairs();

  const change = () =>
    task.run(async (signal) => {
      comparison = await compare(choice(), signal);
      csv = fileOfPairs();
      keepInAddress(choice());
    }, form);

  /** @param {{ sources: string[], region: string | null, facility?: string | null, facilities?: string[] }} measured */
  const subjectOf = ({ sources: ids, region, facility, facilities }) =>
    region
      ? `Region ${region}`
      : ids.length > 0
        ? sources.names(ids)
        : (facility ?? facilities?.[0] ?? "Near no known source");
  /** @param {Pair} pair */
  const timeOf = ({ start, end }) => (start && end ? period(start, end) : "");
  const evidence = evidenceView(
    context,
    (estimate) => subjectOf(estimate) + (estimate.simulated && !allSimulated ? " (simulated)" : ""),
    async () => (estimates = await fetchEstimates()),
  );
  const estimatesCsv = downloadButton(context, "CSV", {
    path: "/estimates",
    query: { campaign, format: "csv" },
    fileName: `${campaign}-estimates.csv`,
  });
  const [somePairs, someEstimates] = [inPortions(context.redraw), inPortions(context.redraw)];

  /** @param {Pair} pair */
  function subjectLink(pair) {
    const [mine, ...others] = pair.facilities;
    const inYear = pair.start?.slice(0, 4);
    if (pair.region)
      return html`<a href=${href(route`/basins/${pair.region}`, { year: inYear })}>${subjectOf(pair)}</a>`;
    return mine && others.length === 0
      ? html`<a href=${reportAddress(mine, inYear)}>${subjectOf(pair)}</a>`
      : subjectOf(pair);
  }

  /** @param {Pair[]} pairs */
  const pairsTable = (pairs) =>
    wideTable("Pairs", pairs, [
      {
        title: "Measured",
        prose: true,
        cell: (pair) =>
          html`${subjectLink(pair)} ${simulatedMark(pair.simulated && !allSimulated)}<span class="aside"
              >${timeOf(pair)}${pair.flights > 1 ? `, ${count(pair.flights, "flight")}` : nothing}</span
            >`,
      },
      {
        title: "Top-down",
        unit: "kg/h, 95 %",
        numeric: true,
        cell: ({ topDown: side }) => withInterval(side?.rateKgPerHour, side?.lower95KgPerHour, side?.upper95KgPerHour),
      },
      {
        title: "Bottom-up",
        unit: "kg/h, 95 %",
        numeric: true,
        cell: ({ bottomUp: side }) => withInterval(side.rateKgPerHour, side.lower95KgPerHour, side.upper95KgPerHour),
      },
      {
        title: "Difference",
        unit: "kg/h, and its limits",
        numeric: true,
        minor: true,
        cell: ({ test }) =>
          html`${signed(test?.differenceKgPerHour)}${test ? html`<span class="aside">${signed(-test.detectableShortfallKgPerHour)} to ${signed(test.detectableExcessKgPerHour)}</span>` : nothing}`,
      },
      {
        title: "Verdict",
        prose: true,
        cell: (pair) => html`
          <details class="why">
            <summary>
              ${findingMark({ ...pair, modelled: pair.bottomUp.modelled })} <span class="ask screen-only">Why?</span>
            </summary>
            ${bullets([pair.explanation, ...pair.caveats])}
          </details>
          ${pair.leftOut ? html`<span class="aside">Not in the statistics: ${LEFT_OUT[pair.leftOut]}</span>` : nothing}
        `,
      },
    ]);

  function results() {
    const { overall, summary, pairs } = comparison;
    const judged = { ...overall, modelled: overall.bottomUp.modelled };
    return html`
      ${verdictPanel(
        judged,
        html`<div class="check">
          <div class="stack tight">
            <p>
              <strong>The whole campaign against ${recordInText(comparison.against)}.</strong> ${overall.explanation}
            </p>
            ${summary.n > 1 ? html`<p>${tallyOf(pairs)}</p>` : nothing}
            <div class="small soft">
              ${overall.caveats.length > 3 ? disclosure(count(overall.caveats.length, "caveat"), bullets(overall.caveats)) : bullets(overall.caveats)}
            </div>
          </div>
          ${overall.test ? gauge(judged, overall.test) : nothing}
        </div>`,
      )}
      ${
        summary.n > 0
          ? html`<div class="columns">
              ${scatterFigure(comparison, (pair) => `${subjectOf(pair)}, ${timeOf(pair)}`)}
              ${statisticsPanel(comparison)}
            </div>`
          : html`<div class="panel">
              ${empty("No pairs to draw", "No estimate meets such a record that this key may see. Try another kind of record, or another year's figures.")}
            </div>`
      }
      ${panel(
        "Pairs",
        somePairs(
          pairs.toSorted((a, b) => Number(a.leftOut !== null) - Number(b.leftOut !== null)),
          pairsTable,
        ),
        html`<span class="small quiet-actions">${csv()}</span>`,
      )}
    `;
  }

  return () => html`
    ${heading(campaign, {
      above: html`<a href=${href("/campaigns")}>Campaigns</a> › ${count(estimates.length, "estimate")}`,
      marks:
        !allSimulated && estimates.some(({ simulated }) => simulated)
          ? tag("simulated", "Partly simulated")
          : simulatedMark(allSimulated),
    })}
    <form class="filters screen-only" @submit=${onSubmit(change)}>
      ${form.select("against", { label: "Against", choices: choicesOf(RECORDS) })}
      ${form.select("per", { label: "One pair for each", choices: choicesOf(PER) })}
      ${form.get("against") === SENSORS ? nothing : form.text("year", { label: "Figures of the year", placeholder: "Each estimate's own" })}
      ${task.pending ? loading() : nothing}
    </form>
    ${form.otherProblem()}
    ${task.problem ? nothing : html`<div class="report stack" aria-busy=${task.pending}>${results()}</div>`}
    ${panel("Estimates", disclosure(`${count(estimates.length, "estimate")}, of which ${estimates.filter(({ publishedAt }) => publishedAt).length} published`, someEstimates(estimates, evidence)), html`<span class="small quiet-actions">${estimatesCsv()}</span>`)}
  `;
}
