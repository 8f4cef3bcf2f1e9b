import { route } from "../api/client.js";
import { href } from "../shell/address.js";
import { number, position } from "../ui/format.js";
import { pagedList } from "../ui/lists.js";
import { html } from "../ui/lit.js";
import { heading, simulatedMark } from "../ui/parts.js";
import { table } from "../ui/table.js";

/** @type {import("../shell/router.js").Page} */
export default async function basinsPage(context) {
  /** @type {{ items: import("../findings/types.js").Region[], more: () => unknown }} */
  const regions = await pagedList(context, "/regions");
  return () => html`
    ${heading("Basins", { lead: "A region's totals by every inventory, beside what was measured of it." })}
    <div class="panel">
      ${table("Basins", regions.items, [
        {
          title: "Region",
          prose: true,
          cell: ({ id, name, simulated }) =>
            html`<a href=${href(route`/basins/${id}`)}>${name}</a> ${simulatedMark(simulated)}`,
        },
        {
          title: "From south-west to north-east",
          minor: true,
          cell: ({ bbox: [west, south, east, north] }) => `${position(south, west)} to ${position(north, east)}`,
        },
        { title: "Area", unit: "km²", numeric: true, cell: ({ areaKm2 }) => number(areaKm2) },
        {
          title: "Mines",
          numeric: true,
          cell: ({ id, name }) => html`<a href=${href("/", { area: id })} aria-label="Map of ${name}">Map</a>`,
        },
      ])}
      ${regions.more()}
    </div>
  `;
}
