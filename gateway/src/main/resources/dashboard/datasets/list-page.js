import { route } from "../api/client.js";
import { go, href } from "../shell/address.js";
import { may } from "../shell/session.js";
import { Form } from "../ui/form.js";
import { number, period } from "../ui/format.js";
import { downloadButton, pagedList } from "../ui/lists.js";
import { html, nothing } from "../ui/lit.js";
import { empty, heading, simulatedMark } from "../ui/parts.js";
import { table } from "../ui/table.js";
import { datasetName, isSimulated, kindLabel, KINDS } from "./vocabulary.js";

/** @type {import("../shell/router.js").Page} */
export default async function datasetsPage(context) {
  const filter = { kind: context.query.kind ?? "", campaign: context.query.campaign ?? "" };
  /** @type {{ items: import("./types.js").Dataset[], more: () => unknown }} */
  const list = await pagedList(context, "/datasets", filter);
  const form = new Form({ ...filter }, () =>
    go("/datasets", { kind: form.get("kind"), campaign: form.get("campaign") }),
  );
  const csv = downloadButton(context, "Download as CSV", {
    path: "/datasets",
    query: { ...filter, format: "csv" },
    fileName: "datasets.csv",
  });
  const upload = may("upload data")
    ? html`<a class="button primary" href=${href("/upload")}>Upload a file</a>`
    : nothing;
  const filtered = Boolean(filter.kind || filter.campaign);

  const datasets = () =>
    table("Datasets", list.items, [
      {
        title: "Dataset",
        prose: true,
        cell: (dataset) =>
          html`<a href=${href(route`/datasets/${dataset.id}`)}>${datasetName(dataset)}</a>
            ${simulatedMark(isSimulated(dataset))}`,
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
      ${list.items.length > 0 || filtered ? filters() : nothing}
      ${list.items.length > 0 ? datasets() : filtered ? empty("No dataset fits this filter") : empty("No datasets yet", "What a partner uploads shows here.", upload)}
      ${list.more()}
    </section>
  `;
}
