import { route } from "../api/client.js";
import { href, keepInAddress } from "../shell/address.js";
import { may } from "../shell/session.js";
import { lookUpSources } from "../sources/lookup.js";
import { Form } from "../ui/form.js";
import { number, period } from "../ui/format.js";
import { downloadButton, pagedList } from "../ui/lists.js";
import { html, nothing } from "../ui/lit.js";
import { empty, heading, problemNotice, simulatedMark } from "../ui/parts.js";
import { table } from "../ui/table.js";
import { datasetName, isSimulated, kindLabel, KINDS } from "./vocabulary.js";

/** @type {import("../shell/router.js").Page} */
export default async function datasetsPage(context) {
  const form = new Form({ kind: context.query.kind ?? "", campaign: context.query.campaign ?? "" }, () =>
    filtering.run(load),
  );
  const filtering = context.task();
  /** @type {{ items: import("./types.js").Dataset[], more: () => unknown }} */
  let list = { items: [], more: () => nothing };
  const filter = { kind: "", campaign: "", format: "csv" };
  /** @param {AbortSignal} signal */
  async function load(signal) {
    const query = { kind: form.get("kind"), campaign: form.get("campaign") };
    const found = await pagedList(context, "/datasets", query);
    signal.throwIfAborted();
    list = /** @type {typeof list} */ (found);
    Object.assign(filter, query);
    keepInAddress(query);
  }
  const [sources] = await Promise.all([lookUpSources("all", context.signal), load(context.signal)]);
  const csv = downloadButton(context, "Download as CSV", {
    path: "/datasets",
    query: filter,
    fileName: "datasets.csv",
  });
  const upload = may("upload data")
    ? html`<a class="button primary" href=${href("/upload")}>Upload a file</a>`
    : nothing;
  const filtered = () => Boolean(filter.kind || filter.campaign);

  const datasets = () =>
    table("Datasets", list.items, [
      {
        title: "Dataset",
        prose: true,
        cell: (dataset) =>
          html`<a href=${href(route`/datasets/${dataset.id}`)}>${datasetName(dataset)}</a>
            ${simulatedMark(isSimulated(dataset) || sources.anySimulated(dataset.sources))}`,
      },
      { title: "Holds", minor: true, cell: (dataset) => kindLabel(dataset.kind) },
      { title: "Measured", cell: (dataset) => period(dataset.start, dataset.end) },
      { title: "Campaign", minor: true, prose: true, cell: (dataset) => dataset.campaign },
      { title: "Rows", numeric: true, minor: true, cell: (dataset) => number(dataset.rows, 0) },
    ]);

  const filters = () => html`
    <div class="fields screen-only">
      ${form.select("kind", {
        label: "Holds",
        choices: [
          { value: "", label: "Anything" },
          ...Object.keys(KINDS).map((value) => ({ value, label: kindLabel(value) })),
        ],
      })}
      ${form.text("campaign", { label: "Campaign", suggestions: [...new Set(list.items.flatMap(({ campaign }) => campaign ?? []))] })}
    </div>
  `;

  return () => html`
    ${heading("Datasets", { lead: "Uploaded measurements, newest first.", actions: list.items.length > 0 && [csv(), upload] })}
    <section class="panel">
      ${list.items.length > 0 || filtered() ? filters() : nothing} ${problemNotice(filtering.problem)}
      ${list.items.length > 0 ? datasets() : filtered() ? empty("No dataset fits this filter") : empty("No datasets yet", "What a partner uploads shows here.", upload)}
      ${list.more()}
    </section>
  `;
}
