import { route } from "../api/client.js";
import { d3 } from "../charts/d3.js";
import { recordName } from "../findings/names.js";
import { wideTable } from "../findings/wide-table.js";
import { href } from "../shell/address.js";
import { may } from "../shell/session.js";
import { ABSENT, count, number, percent, quantity, words } from "../ui/format.js";
import { downloadButton } from "../ui/lists.js";
import { html, nothing } from "../ui/lit.js";
import { empty, panel, tag } from "../ui/parts.js";

/** @import { Indicator, Report } from "./types.js" */

/** @type {Record<Indicator["status"], [import("../ui/parts.js").Tone, string]>} */
const STATUSES = {
  met: ["good", "Met"],
  "not-met": ["danger", "Not met"],
  unclear: ["caution", "Unclear"],
  "not-applicable": ["neutral", "Does not apply"],
  "no-data": ["neutral", "No data"],
};

/** @param {Indicator} indicator */
function foundCell({ id, value, limit, unit }) {
  if (id.endsWith("-measured")) return value === null ? ABSENT : `${value} of ${limit}`;
  // An uptime just short of its limit must not read as reaching it.
  const found = value !== null && unit === "%" ? Math.floor(10 * value + 1e-9) / 10 : value;
  return html`${quantity(found, unit)}${limit === null ? nothing : html`<span class="aside">limit ${quantity(limit, unit)}</span>`}`;
}

/** @param {Report} report */
export function indicatorsView({ indicators, sources }) {
  // One line stands for all sources of which the same is said.
  const rows = d3
    .groups(
      indicators,
      ({ title }) => title,
      (one) => JSON.stringify({ ...one, source: null }),
    )
    .flatMap(([, alike]) =>
      alike.flatMap(([, same]) =>
        same.slice(0, 1).map((one) => ({
          ...one,
          of: same.map(({ source }) => sources.find(({ id }) => id === source)?.name).join("; "),
        })),
      ),
    );
  return panel(
    "Indicators of the methane regulation",
    html`<p class="small soft">
        They describe the data that is held here, which may not be all, and are no finding of legal conformity.
      </p>
      ${wideTable("Indicators", rows, [
        {
          title: "Indicator",
          prose: true,
          cell: ({ title, of, explanation }) =>
            html`${title}${of ? `: ${of}` : nothing}<span class="aside">${explanation}</span>`,
        },
        { title: "Article", minor: true, cell: ({ article }) => html`<span class="nowrap">${article}</span>` },
        {
          title: "Found",
          numeric: true,
          cell: foundCell,
        },
        { title: "Status", cell: ({ status }) => tag(...STATUSES[status]) },
      ])}`,
  );
}

/** @type {(context: import("../shell/router.js").Context, report: Report) => () => unknown} */
export function sourcesView(context, { sources, year, unregisteredShafts }) {
  const query = { from: `${year}-01-01T00:00:00Z`, to: `${year + 1}-01-01T00:00:00Z`, format: "csv" };
  const rows = sources.map((source) => ({
    ...source,
    file: downloadButton(context, "Hourly CSV", {
      path: route`/sources/${source.id}/hourly`,
      query,
      fileName: `${source.id}-${year}-hourly.csv`,
    }),
  }));
  const anyRecords = sources.some(({ records }) => records);
  const list = () =>
    wideTable("Sources", rows, [
      {
        title: "Source",
        prose: true,
        cell: ({ name, type, records, file }) =>
          html`${name}<span class="aside quiet-actions"
              >${words(type)}${records ? html` ${file()}` : ", no records that this key may see"}</span
            >`,
      },
      anyRecords && {
        title: "Recorded",
        unit: "kt",
        numeric: true,
        cell: ({ records }) => number(records?.measuredKt),
      },
      anyRecords && {
        title: "With gaps filled",
        unit: "kt",
        numeric: true,
        minor: true,
        cell: ({ records, standsForYear }) => (standsForYear ? number(records?.filledKt) : ABSENT),
      },
      anyRecords && {
        title: "Time with records",
        numeric: true,
        cell: ({ records }) => percent(records?.uptime && Math.floor(1000 * records.uptime + 1e-9) / 1000, 1),
      },
      anyRecords && {
        title: "Longest gap",
        unit: "h",
        numeric: true,
        minor: true,
        cell: ({ records }) => number(records?.longestGapHours),
      },
    ]);
  return () =>
    panel(
      "Shafts and stations",
      html`${sources.length > 0 ? list() : empty("None is registered")}
      ${unregisteredShafts > 0 ? html`<p class="small soft">The mine has ${count(unregisteredShafts, "more ventilation shaft")}, not registered here.</p>` : nothing}`,
    );
}

/** @param {Report} report Every file that the report rests on, by its hash. */
export function filesView({ sources, bottomUp, topDown }) {
  /** @type {{ sha256: string | null, what: string, dataset?: string }[]} */
  const uses = [
    ...topDown.flatMap(({ originals, job, campaign, owner }) =>
      originals.map((sha256) => ({ sha256, what: `${job ? "Measurements" : "Estimates"} of ${campaign ?? owner}` })),
    ),
    ...sources.flatMap(({ name, records }) =>
      (records?.datasets ?? []).map((file) => ({ ...file, what: `Records of ${name}` })),
    ),
    ...Object.values(bottomUp).flatMap(({ type, parts }) =>
      parts.map(({ sha256, line }) => ({ sha256, what: `${recordName(type)}, line ${line}` })),
    ),
  ];
  if (uses.length === 0) return nothing;
  const files = d3.groups(uses, ({ sha256 }) => sha256);
  /** @param {(typeof uses)[number]} use */
  const named = ({ what, dataset }) =>
    dataset && may("publish estimates") ? html`<a href=${href(route`/datasets/${dataset}`)}>${what}</a>` : what;
  return panel(
    "Files",
    wideTable("Files", files, [
      {
        title: "File",
        prose: true,
        cell: ([, same]) =>
          [...new Map(same.map((use) => [use.what, use])).values()].map((use) => html`<div>${named(use)}</div>`),
      },
      { title: "SHA-256", cell: ([sha256]) => html`<code class="hash">${sha256 ?? "not known yet"}</code>` },
    ]),
  );
}
