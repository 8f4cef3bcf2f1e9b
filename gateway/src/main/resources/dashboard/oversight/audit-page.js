import { reportAddress } from "../findings/names.js";
import { wideTable } from "../findings/wide-table.js";
import { go } from "../shell/address.js";
import { Form } from "../ui/form.js";
import { ABSENT, time, words } from "../ui/format.js";
import { downloadButton, pagedList } from "../ui/lists.js";
import { html, nothing } from "../ui/lit.js";
import { empty, heading } from "../ui/parts.js";

/**
 * @typedef {Record<"at" | "organisation" | "role" | "action" | "subject", string>
 *   & { reason: string | null } & Record<"before" | "after", Record<string, unknown> | null>} Entry
 */

const KINDS = {
  "": "All changes",
  estimate: "Publications and retractions",
  estimates: "Imports of estimates",
  inventory: "Imports of inventories",
  facility: "Facilities",
  source: "Sources",
  link: "Links between records",
  coal: "Coal outputs",
  region: "Regions",
  "stated-total": "Printed totals",
  key: "Keys",
};

/** @type {import("../shell/router.js").Page} */
export default async function auditPage(context) {
  const { action = "" } = context.query;
  /** @type {{ items: Entry[], more: () => unknown }} */
  const log = await pagedList(context, "/audit", { action });
  const form = new Form({ action }, () => go("/audit", form.values));
  const csv = downloadButton(context, "Download CSV", {
    path: "/audit",
    query: { action, format: "csv" },
    fileName: "audit.csv",
  });
  const list = () =>
    wideTable("Changes", log.items, [
      {
        title: "When and who",
        cell: ({ at, organisation, role }) => html`${time(at)}<span class="aside">${organisation}, ${role}</span>`,
      },
      {
        title: "Change",
        prose: true,
        cell: (entry) =>
          html`${words(entry.action.replace(".", " "))}<span class="aside">${subjectOf(entry)}</span>${changes(entry)}`,
      },
      { title: "Reason", prose: true, cell: ({ reason }) => reason ?? ABSENT },
    ]);
  return () => html`
    ${heading("Audit log", {
      lead: "Who changed what, latest first.",
      actions: html`<div class="filters">
        ${form.select("action", { label: "Show", choices: Object.entries(KINDS).map(([value, label]) => ({ value, label })) })}
        ${csv()}
      </div>`,
    })}
    <div class="panel">${log.items.length > 0 ? list() : empty("No such change has been made")} ${log.more()}</div>
  `;
}

/** @param {Entry} entry */
function subjectOf({ subject, after }) {
  const [kind, id] = subject.split("/");
  return kind === "facilities" && id && after ? html`<a href=${reportAddress(id)}>${subject}</a>` : subject;
}

/** @param {Entry} entry */
function changes({ before, after }) {
  /** @type {(state: Entry["before"], field: string) => string} */
  const shown = (state, field) => (state?.[field] == null ? ABSENT : JSON.stringify(state[field]));
  const fields = Object.keys({ ...before, ...after }).filter((field) => shown(before, field) !== shown(after, field));
  if (fields.length === 0) return nothing;
  return html`
    <details class="why">
      <summary>Before and after</summary>
      <ul>
        ${fields.map((field) => html`<li>${words(field)}: <code>${shown(before, field)}</code> → <code>${shown(after, field)}</code></li>`)}
      </ul>
    </details>
  `;
}
