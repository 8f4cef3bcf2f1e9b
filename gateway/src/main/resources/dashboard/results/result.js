import { get, route, save } from "../api/client.js";
import { datasetName, isSimulated, kindLabel } from "../datasets/vocabulary.js";
import { flagsNotice, labelAndUnit, plainly } from "../jobs/names.js";
import { href } from "../shell/address.js";
import { position, reading } from "../ui/format.js";
import { html, nothing } from "../ui/lit.js";
import { bullets, disclosure, facts, panel } from "../ui/parts.js";
import { table } from "../ui/table.js";
import { estimatesView } from "./estimates.js";
import { passesView } from "./passes.js";

/** @import { Job, JobResult } from "../jobs/types.js" */
/** @import { Sources } from "../sources/lookup.js" */

/** @type {Record<string, () => Promise<{ default: import("./types.js").Presenter<never> }>>} */
const PRESENTERS = {
  "curtain-mass-balance": () => import("./methods/curtain.js"),
  "binned-mass-balance": () => import("./methods/crossings.js"),
  "single-transect": () => import("./methods/crossings.js"),
  "kriging-mass-balance": () => import("./methods/kriging.js"),
  "inverse-gaussian": () => import("./methods/gaussian.js"),
  "column-cross-section": () => import("./methods/columns.js"),
  "column-network-inversion": () => import("./methods/network.js"),
  "wind-assigned-anomaly": () => import("./methods/anomaly.js"),
  "keeling-plot": () => import("./methods/keeling.js"),
  "wfm-doas": () => import("./methods/doas.js"),
};

/**
 * Loads a finished job's result.
 *
 * @param {import("../shell/router.js").Context} context
 * @param {Job} job
 * @param {Sources} sources
 */
export async function resultView(context, job, sources) {
  /** @type {JobResult} */
  const result = await get(route`/jobs/${job.id}/result`, {}, context.signal);
  const present = (await PRESENTERS[job.method]?.())?.default;
  const evidence = (await present?.(/** @type {JobResult<never>} */ (result), sources, context)) ?? {
    facts: {},
    figures: [],
  };
  const estimates = await estimatesView(context, result, sources);
  const passes = evidence.passes && passesView(context, job, evidence.passes);
  const simulated = sources.anySimulated(job.sources) || result.provenance.datasets.some(isSimulated);
  const found = panel("What the method found", [
    facts(evidence.facts),
    html`<div class="small">${bullets(result.found.map(plainly))}</div>`,
  ]);
  const provenance = provenancePanel(job, result, sources);

  const view = () => html`
    ${estimates ? estimates() : html`<section class="panel" aria-label="Result">${evidence.headline?.()} ${flagsNotice(result.diagnostics.flags ?? [])}</section>`}
    ${found}
    <h2 class="unseen">Plots</h2>
    <div class="columns">${evidence.figures}</div>
    ${passes?.()} ${provenance}
  `;
  return { simulated, view };
}

/** @type {(job: Job, result: JobResult, sources: Sources) => unknown} */
function provenancePanel(job, result, sources) {
  const { datasets, neighbours, parameters, prior, seed, version } = result.provenance;
  const used = Object.entries(parameters).filter(([, value]) => value !== null && String(value) !== "");
  const places = [...result.provenance.sources, ...neighbours];
  const download = () => save(new File([JSON.stringify(result, null, 2)], `result-${job.id}.json`));
  return panel(
    "Provenance",
    html`
      ${facts({
        Job: html`<code>${job.id}</code>`,
        Version: html`<code>${version}</code>`,
        Seed: seed,
        Prior: prior && html`${prior.year}, <code>${prior.inventory}</code>`,
        "Sources of the region that it lacks": prior?.region?.sourcesLacking.join(", ") || null,
      })}
      ${table("Datasets used", datasets, [
        {
          title: "Dataset",
          prose: true,
          cell: (dataset) => html`<a href=${href(route`/datasets/${dataset.id}`)}>${datasetName(dataset)}</a>`,
        },
        { title: "Holds", minor: true, cell: (dataset) => kindLabel(dataset.kind) },
        { title: "SHA-256 of the original", cell: (dataset) => html`<code>${dataset.sha256}</code>` },
      ])}
      ${disclosure("Every parameter, as used", facts(Object.fromEntries(used.map(([name, value]) => [labelAndUnit(name).label, shown(name, value)]))))}
      ${
        places.length === 0
          ? nothing
          : disclosure(
              "Positions of the sources and their neighbours",
              table("Positions", places, [
                { title: "Source", prose: true, cell: ({ id }) => sources.name(id) },
                { title: "Part", cell: (place) => (neighbours.includes(place) ? "Neighbour" : "Estimated") },
                { title: "Position", cell: ({ lat, lon }) => position(lat, lon) },
              ]),
            )
      }
    `,
    html`<button type="button" @click=${download}>Download as JSON</button>`,
  );
}

/** @type {(name: string, value: unknown) => string} */
const shown = (name, value) =>
  typeof value === "number"
    ? `${reading(value)} ${labelAndUnit(name).unit ?? ""}`
    : typeof value === "string"
      ? value
      : JSON.stringify(value);
