import { route } from "../api/client.js";
import { methodTitle } from "../findings/names.js";
import { wideTable } from "../findings/wide-table.js";
import { href } from "../shell/address.js";
import { count, date, number } from "../ui/format.js";
import { pagedList } from "../ui/lists.js";
import { html, nothing } from "../ui/lit.js";
import { empty, heading, simulatedMark } from "../ui/parts.js";

/**
 * @typedef {Record<"estimates" | "published" | "detectedPlumes", number> & Record<"name" | "start" | "end", string>
 *   & { methods: string[], owners: string[], simulated: boolean }} Campaign
 */

/** @type {import("../shell/router.js").Page} */
export default async function campaignsPage(context) {
  /** @type {{ items: Campaign[], more: () => unknown }} */
  const campaigns = await pagedList(context, "/campaigns");
  const list = () =>
    wideTable("Campaigns", campaigns.items, [
      {
        title: "Campaign",
        prose: true,
        cell: ({ name, simulated, methods }) => html`
          <a href=${href(route`/campaigns/${name}`)}>${name}</a> ${simulatedMark(simulated)}
          <span class="aside">${methods.map(methodTitle).join(", ")}</span>
        `,
      },
      {
        title: "Measured",
        cell: ({ start, end }) =>
          [...new Set([date(start), date(Math.max(Date.parse(start), Date.parse(end) - 1))])].join(" to "),
      },
      { title: "By", minor: true, cell: ({ owners }) => owners.join(", ") },
      {
        title: "Estimates",
        numeric: true,
        cell: ({ estimates, detectedPlumes }) =>
          html`${number(estimates, 0)}${detectedPlumes > 0 ? html`<span class="aside minor">${count(detectedPlumes, "detected plume")}</span>` : nothing}`,
      },
      { title: "Published", numeric: true, minor: true, cell: ({ published }) => number(published, 0) },
    ]);
  return () => html`
    ${heading("Campaigns", { lead: "Each campaign's measurements, set against the mines' sensors or a register." })}
    <div class="panel">
      ${campaigns.items.length > 0 ? list() : empty("No campaigns yet", "A campaign appears once an estimate that this key may see carries its name.")}
      ${campaigns.more()}
    </div>
  `;
}
