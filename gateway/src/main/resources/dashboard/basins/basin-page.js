import { get, route } from "../api/client.js";
import { recordInText, WHOLE_LIST, yearChoices } from "../findings/names.js";
import { inPortions, rankingSummary, rankingTable } from "../findings/ranking.js";
import { checkList } from "../findings/verdicts.js";
import { go, href } from "../shell/address.js";
import { Form } from "../ui/form.js";
import { downloadButton } from "../ui/lists.js";
import { html, nothing } from "../ui/lit.js";
import { empty, heading, loading, panel, problemNotice, simulatedMark } from "../ui/parts.js";
import { hasFigure, namedTotals, totalsFigure, totalsPanel } from "./totals.js";
import { upscalingView } from "./upscaling.js";

/** @import { Ranking } from "../findings/types.js" */

/** @type {import("../shell/router.js").Page} */
export default async function basinPage(context) {
  const path = route`/regions/${context.id}`;
  /** @type {import("./types.js").RegionEmissions} */
  const emissions = await get(`${path}/emissions`, { year: context.query.year }, context.signal);
  const { year } = emissions;
  /** @type {Ranking | undefined} */
  let ranking;
  const task = context.task();
  task.run(async (signal) => (ranking = await get(`${path}/ranking`, { year, limit: WHOLE_LIST }, signal)));
  const upscaling = await upscalingView(context, emissions);

  const form = new Form({ year: String(year) }, () => go(route`/basins/${context.id}`, form.values));
  const portions = inPortions(context.redraw);
  /** @param {string} name */
  const csvOf = (name) =>
    downloadButton(context, "CSV", {
      path: `${path}/${name}`,
      query: { year, format: "csv" },
      fileName: `${context.id}-${year}-${name}.csv`,
    });
  const [totalsCsv, rankingCsv] = [csvOf("emissions"), csvOf("ranking")];
  const checks = Object.entries(emissions.comparisons).map(([type, finding]) => ({
    ...finding,
    modelled: finding.bottomUp.modelled,
    title: `Against ${recordInText(type)}`,
  }));

  function mines() {
    if (!ranking) return task.problem ? problemNotice(task.problem) : loading();
    if (ranking.mines === 0) return empty("No coal mine is known here");
    return html`<p class="soft">${rankingSummary(ranking)}</p>
      ${portions(ranking.items, rankingTable)}
      <p class="hint">A mine without any position is in no region. The map's table of all mines lists it.</p>`;
  }

  return () => {
    const totals = [...namedTotals(emissions), ...upscaling.totals()];
    return html`
      ${heading(emissions.name, {
        above: html`<a href=${href("/basins")}>Basins</a> › Methane in ${year}`,
        marks: simulatedMark(emissions.simulated),
        actions: html`<div class="filters">
          ${form.select("year", { label: "Year", choices: yearChoices([...emissions.years, ...(ranking?.years ?? [])], year) })}
          <a class="button" href=${href("/", { area: context.id, year })}>Show on the map</a>
        </div>`,
      })}
      ${totals.some(hasFigure) ? totalsFigure(emissions, totals) : html`<div class="panel">${empty(`No total for ${year}`, "Choose another year. An administrator imports inventories.")}</div>`}
      ${totalsPanel(emissions, totals, html`<span class="small quiet-actions">${totalsCsv()}</span>`)}
      ${checks.length > 0 ? panel("The regional estimates together, against each inventory", checkList(checks)) : nothing}
      ${upscaling.view()} ${panel("Ranking", mines(), html`<span class="small quiet-actions">${rankingCsv()}</span>`)}
    `;
  };
}
