import { route, send } from "../api/client.js";
import { recordName, reportAddress } from "../findings/names.js";
import { wideTable } from "../findings/wide-table.js";
import { go } from "../shell/address.js";
import { Form } from "../ui/form.js";
import { pagedList } from "../ui/lists.js";
import { html, nothing } from "../ui/lit.js";
import { empty, heading, tag, taskButton } from "../ui/parts.js";

/** @typedef {{ facility: string, name: string, origin: string | null }} End */
/** @typedef {{ id: string, status: "proposed" | "confirmed" | "rejected", evidence: string, first: End, second: End, reason: string | null, warnings: string[] }} Link */

const STATUSES = { proposed: "Proposed", confirmed: "Confirmed", rejected: "Rejected" };

/** @type {import("../shell/router.js").Page} */
export default async function linksPage(context) {
  const { status = "proposed" } = context.query;
  /** @type {{ items: Link[], more: () => unknown }} */
  const links = await pagedList(context, "/links", { status });
  const form = new Form({ status }, (name) => name === "status" && go("/links", { status: form.get("status") }));
  const task = context.task();
  /** @type {Link | undefined} */
  let last;

  /** @type {(link: Link, text: string, verb: string) => unknown} A decided row stays, so that a slip can be undone. */
  const action = (link, text, verb) =>
    taskButton(text, task, () =>
      task.run(async (signal) => {
        last = link;
        const body = { reason: form.get("reason") || null };
        Object.assign(link, await send("POST", route`/links/${link.id}/${verb}`, { body, signal }));
      }),
    );
  /** @param {End} end */
  const record = ({ facility, name, origin }) =>
    html`<a href=${reportAddress(facility)}>${name}</a
      ><span class="aside">${origin ? recordName(origin) : "Added by an administrator"}</span>`;
  /** @param {Link} link */
  const decision = (link) => html`
    <div class="buttons small">
      ${link.status === "proposed" ? action(link, "Confirm", "confirm") : action(link, "Undo", "undo")}
      ${link.status === "proposed" ? action(link, "Reject", "reject") : tag(link.status === "confirmed" ? "good" : "neutral", STATUSES[link.status])}
    </div>
    ${link === last && task.problem ? html`<p class="fault" role="alert">${task.problem.message}</p>` : nothing}
  `;
  const list = () =>
    wideTable("Links", links.items, [
      { title: "Record", prose: true, cell: ({ first }) => record(first) },
      { title: "Other record", prose: true, cell: ({ second }) => record(second) },
      {
        title: "Evidence",
        prose: true,
        cell: ({ evidence, reason, warnings }) =>
          html`<span class="small">${evidence}</span
            ><span class="aside">${reason}</span
            >${warnings.map((text) => html`<p class="small">${tag("caution", "Mind")} ${text}</p>`)}`,
      },
      { title: "Decision", prose: true, cell: decision },
    ]);

  return () => html`
    ${heading("Links between registers", { lead: "Confirm only records that are one mine, or parts of it: the figures of one register then add up." })}
    <div class="filters">
      ${form.select("status", { label: "Show", choices: Object.entries(STATUSES).map(([value, label]) => ({ value, label })) })}
      <div class="grow">${form.text("reason", { label: "Reason for the audit log", placeholder: "Optional" })}</div>
    </div>
    <div class="panel">
      ${links.items.length > 0 ? list() : empty(`No link is ${status}`, "Links are proposed when registers are imported.")}
      ${links.more()}
    </div>
  `;
}
