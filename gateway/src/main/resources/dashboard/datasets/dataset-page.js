import { get, route } from "../api/client.js";
import { figure } from "../charts/figure.js";
import { localMap } from "../charts/local-map.js";
import { dots, line } from "../charts/marks.js";
import { href } from "../shell/address.js";
import { may } from "../shell/session.js";
import { lookUpSources } from "../sources/lookup.js";
import { bytes, time } from "../ui/format.js";
import { downloadButton } from "../ui/lists.js";
import { html, nothing } from "../ui/lit.js";
import { facts, heading, notice, panel, simulatedMark } from "../ui/parts.js";
import { understood } from "./understood.js";
import { columnOf, datasetName, isShaftData, isSimulated, kindLabel, KINDS } from "./vocabulary.js";

/** @import { Dataset, Row } from "./types.js" */

const MOST_POINTS = 1500;

/** @type {import("../shell/router.js").Page} */
export default async function datasetPage(context) {
  const path = route`/datasets/${context.id}`;
  /** @type {Dataset} */
  const dataset = await get(path, {}, context.signal);
  const [figures, sources] = await Promise.all([
    quickLook(dataset, context.signal),
    lookUpSources(isShaftData(dataset.kind) ? dataset.sources : [], context.signal),
  ]);
  const original = downloadButton(context, "Download the original", {
    path: `${path}/original`,
    fileName: dataset.fileName ?? dataset.id,
  });
  const rows = downloadButton(context, "Download the rows as CSV", {
    path: `${path}/rows`,
    query: { format: "csv" },
    fileName: `${dataset.id}.csv`,
  });
  const { campaign, kind } = dataset;
  const actions = [
    may("upload data")
      ? html`<a class="button" href=${href("/upload", { campaign })}>Upload another file</a>`
      : nothing,
    isShaftData(kind)
      ? nothing
      : html`<a class="button primary" href=${href("/jobs/new", { datasets: dataset.id })}>Run a method</a>`,
  ];
  const next = isShaftData(kind)
    ? "Its rates join the shaft's records within moments, and estimates are compared with them."
    : "Run a method to get a result. If the positions or the wind are in files of their own, upload those first.";

  return () => html`
    ${heading(datasetName(dataset), {
      above: html`<a href=${href("/datasets")}>Datasets</a>`,
      marks: simulatedMark(isSimulated(dataset) || sources.anySimulated(dataset.sources)),
      lead: kindLabel(kind),
      actions,
    })}
    ${context.query.uploaded ? notice("good", "The file is stored", next) : nothing}
    ${figures.length > 0 ? html`<div class="columns">${figures}</div>` : nothing}
    ${panel("What was understood", understood(dataset))}
    ${panel(
      "The original",
      html`
        ${facts({
          File: dataset.fileName,
          Size: bytes(dataset.sizeBytes),
          Uploaded: time(dataset.uploadedAt),
          By: dataset.owner,
          Campaign: campaign && html`<a href=${href("/datasets", { campaign })}>${campaign}</a>`,
          "Read with":
            Object.entries(dataset.options)
              .map(([name, value]) => `${name}=${value}`)
              .join(", ") || null,
        })}
        <p class="small soft">SHA-256 <code>${dataset.sha256}</code></p>
        <div class="row">${original()} ${rows()}</div>
      `,
    )}
  `;
}

/** @type {(dataset: Dataset, signal: AbortSignal) => Promise<unknown[]>} */
async function quickLook(dataset, signal) {
  const main = KINDS[dataset.kind]?.columns.find((canonical) => canonical in dataset.columns);
  if (!main) return [];
  /** @type {import("../api/types.js").ListPage<Row>} */
  const { items } = await get(route`/datasets/${dataset.id}/rows`, { maxRows: MOST_POINTS, thinBy: main }, signal);
  /** @type {(canonical: string) => (row: Row) => number} */
  const value = (canonical) => (row) => Number(row[canonical] ?? NaN);
  // Soundings and wind profiles have many rows at one time.
  const mark = ["satellite", "wind", "isotopes", "column-station"].includes(dataset.kind) ? dots : line;
  const overTime = {
    x: (/** @type {Row} */ row) => Date.parse(String(row.time ?? row.start)),
    y: value(main),
    radius: 2,
    width: 1,
  };
  const figures = [
    figure({
      title: `${columnOf(main).label} over time`,
      caption: dataset.rows > MOST_POINTS ? "Thinned so that no peak is lost." : "Every row.",
      plot: { x: { label: "Time", unit: "UTC", type: "time" }, y: columnOf(main), marks: [mark(items, overTime)] },
    }),
  ];
  const [west = 0, south = 0, east = 0, north = 0] = dataset.bbox ?? [];
  if (west === east && south === north) return figures;
  const map = localMap({ lat: (south + north) / 2, lon: (west + east) / 2 });
  const places = items.map((row) => ({ lat: value("lat")(row), lon: value("lon")(row) }));
  const plot = { ...map.plot([dots(places, { ...map.at, radius: 1.5 })]), height: 250 };
  return [...figures, figure({ title: "Where it was measured", caption: map.caption, plot })];
}
