import { get, getAll, Problem, route } from "../api/client.js";
import { recordName, reportAddress, SENSORS, WHOLE_LIST, yearChoices } from "../findings/names.js";
import { inPortions, mineCell, rankingSummary } from "../findings/ranking.js";
import { findingMark } from "../findings/verdicts.js";
import { href, keepInAddress } from "../shell/address.js";
import { demoRoleFor, may } from "../shell/session.js";
import { pause } from "../shell/task.js";
import { Form, onSubmit } from "../ui/form.js";
import { ABSENT, count, number, quantity, rate } from "../ui/format.js";
import { downloadButton } from "../ui/lists.js";
import { html, nothing } from "../ui/lit.js";
import { bullets, empty, heading, loading, problemNotice, simulatedMark } from "../ui/parts.js";
import { table } from "../ui/table.js";
import { mineCard } from "./mine-card.js";
import { mineMap } from "./mine-map.js";
import { placesOf } from "./places.js";
import { worldPoint } from "./view.js";

/** @import { Facility, ListPage, Source } from "../api/types.js" */
/** @import { Comparison, RankedMine, Ranking, Region } from "../findings/types.js" */

/** No region's id can be this. */
const ALL_SIMULATED = "*simulated";

/** @type {(text: string) => string} Without case and accents. Some letters carry theirs as a stroke. */
const folded = (text) =>
  text
    .toLowerCase()
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replaceAll("ł", "l")
    .replaceAll("ø", "o")
    .replaceAll("đ", "d");

/**
 * @param {Region[]} regions
 * @param {{ area?: string, year?: string }} choice
 * @param {AbortSignal} signal
 */
async function rank(regions, { area = "", year }, signal) {
  const region = regions.find(({ id }) => id === area);
  if (!region && area && area !== ALL_SIMULATED)
    throw new Problem({ status: 404, detail: `There is no region “${area}”.` });
  const simulated = region?.simulated ?? area === ALL_SIMULATED;
  const [path, query] = region ? [route`/regions/${region.id}/ranking`, {}] : ["/ranking", { simulated }];
  /** @type {Ranking} */
  const ranking = await get(path, { ...query, year, limit: WHOLE_LIST }, signal);
  return {
    area,
    region,
    simulated,
    ranking,
    file: { path, query: { ...query, year: ranking.year, format: "csv" }, fileName: `ranking-${ranking.year}.csv` },
  };
}

/** @type {import("../shell/router.js").Page} */
export default async function mapPage(context) {
  /** @type {[Region[], Source[]]} */
  const [regions, sources] = await Promise.all([
    getAll("/regions", {}, context.signal),
    getAll("/sources", { limit: WHOLE_LIST }, context.signal),
  ]);
  let scope = await rank(regions, context.query, context.signal);
  if (scope.ranking.mines === 0 && !scope.area && sources.some(({ simulated }) => simulated))
    scope = await rank(regions, { ...context.query, area: ALL_SIMULATED }, context.signal);
  let { at, mine: chosen } = context.query;
  let places = placesOf(scope.ranking.items, sources, []);
  let extent = extentOf(places, scope.region);
  let csv = downloadButton(context, "CSV", scope.file);
  /** @type {Facility[]} What the API finds for the search, which knows a mine's other names. */
  let found = [];

  const [ranking, judging, searching] = [context.task(), context.task(), context.task()];
  const form = new Form(
    { area: scope.area, year: String(scope.ranking.year), q: context.query.q ?? "" },
    (name) => name === "q" || change(name),
  );
  const portions = inPortions(context.redraw);
  const map = mineMap(context, {
    choose,
    move(view) {
      if (view === at) return;
      at = view;
      remember();
    },
  });

  function remember() {
    if (!context.signal.aborted)
      keepInAddress({ area: scope.area, year: scope.ranking.year, q: form.get("q"), mine: chosen, at });
  }

  /** @param {string | undefined} facility */
  function choose(facility) {
    chosen = facility;
    remember();
    context.redraw();
  }

  /** @param {string} name of the field; another area opens on its own latest year */
  const change = (name) =>
    ranking.run(async (signal) => {
      const before = scope.area;
      try {
        scope = await rank(regions, { area: form.get("area"), year: name === "year" ? form.get("year") : "" }, signal);
      } finally {
        if (!signal.aborted) Object.assign(form.values, { area: scope.area, year: String(scope.ranking.year) });
      }
      places = placesOf(scope.ranking.items, sources, []);
      if (scope.area !== before) extent = extentOf(places, scope.region);
      csv = downloadButton(context, "CSV", scope.file);
      remember();
      judgeShafts();
    });

  const judgeShafts = () =>
    judging.run(async (signal) => {
      const { year, items } = scope.ranking;
      if (!items.some((mine) => mine.flights > 0)) return;
      const times = { from: `${year}-01-01T00:00:00Z`, to: `${year + 1}-01-01T00:00:00Z` };
      /** @type {Comparison} */
      const { pairs } = await get(
        "/comparisons",
        { against: SENSORS, per: "shaft", region: scope.region?.id, ...times, limit: WHOLE_LIST },
        signal,
      );
      places = placesOf(items, sources, pairs);
    });

  const search = () =>
    searching.run(async (signal) => {
      found = [];
      await pause(250, signal);
      remember();
      if (!form.get("q")) return;
      /** @type {ListPage<Facility>} */
      const page = await get("/facilities", { q: form.get("q"), limit: 20 }, signal);
      found = page.items;
    });

  function matches() {
    const wanted = folded(form.get("q"));
    return scope.ranking.items.filter(
      (mine) => !wanted || folded(mine.name).includes(wanted) || found.some(({ id }) => id === mine.facility),
    );
  }

  /** @param {RankedMine | undefined} mine */
  const placeOf = (mine) => places.mines.find((place) => place.mine === mine);

  /** @param {RankedMine | undefined} mine */
  function locate(mine) {
    const place = placeOf(mine);
    if (!place) return;
    map.showClosely(place);
    choose(place.mine.facility);
  }

  /** @param {RankedMine[]} mines */
  const list = (mines) =>
    table("Ranking", mines, [
      { title: "Rank", cell: (mine) => number(mine.rank, 0) },
      {
        title: "Mine and verdict",
        prose: true,
        cell: (mine) =>
          html`${mineCell(mine)}<span class="aside"
              >${findingMark(mine)}${mine.detectedPlumes > 0 ? ` · ${count(mine.detectedPlumes, "overpass with a plume", "overpasses with a plume")}` : nothing}</span
            >`,
      },
      { title: "Methane", numeric: true, cell: methaneCell },
      {
        title: "Map",
        numeric: true,
        cell: (mine) =>
          placeOf(mine)
            ? html`<button
                type="button"
                class="link small"
                aria-label="Show ${mine.name} on the map"
                aria-pressed=${mine.facility === chosen}
                @click=${() => locate(mine)}
              >
                Show
              </button>`
            : html`<span class="aside">No<br />position</span>`,
      },
    ]);

  function results() {
    const mines = matches();
    const elsewhere = found.filter(({ id }) => !mines.some((mine) => mine.facility === id));
    if (scope.ranking.mines === 0 && elsewhere.length === 0)
      return empty("No mines here yet", "An administrator imports a register, or adds mines one by one.");
    if (mines.length + elsewhere.length === 0)
      return searching.pending ? loading("Searching…") : empty("No mine has such a name", "Try a shorter part of it.");
    return html`
      ${mines.length > 0 ? portions(mines, list) : nothing}
      ${elsewhere.length > 0 ? html`<h3>Outside this ranking</h3>` : nothing}
      ${bullets(elsewhere.map(({ id, name, simulated }) => html`<a href=${reportAddress(id)}>${name}</a> ${simulatedMark(simulated)}`))}
    `;
  }

  const areas = [
    { value: "", label: "All real mines" },
    ...regions.filter(({ simulated }) => !simulated).map(({ id, name }) => ({ value: id, label: name })),
    { value: ALL_SIMULATED, label: "All simulated mines" },
    ...regions
      .filter(({ simulated }) => simulated)
      .map(({ id, name }) => ({ value: id, label: /simulated/i.test(name) ? name : `${name} (simulated)` })),
  ];
  judgeShafts();
  if (form.get("q")) search();

  return () => {
    const { region, simulated } = scope;
    const place = places.mines.find(({ mine }) => mine.facility === chosen);
    return html`
      ${heading("Does this mine emit what it reports?", {
        marks: simulatedMark(simulated),
        lead: "Measured methane against each mine's own records. Choose a mine to read and print its report.",
        actions:
          may("upload data") || demoRoleFor("upload data")
            ? html`<a class="button" href=${href("/upload")}>Upload measurements</a>`
            : null,
      })}
      <form class="filters" role="search" @submit=${onSubmit(() => locate(matches()[0]))}>
        ${form.select("area", { label: "Area", choices: areas })}
        ${form.select("year", { label: "Year", choices: yearChoices(scope.ranking.years, scope.ranking.year) })}
        <div class="grow" @input=${search}>${form.text("q", { label: "Find a mine", type: "search" })}</div>
        ${ranking.pending ? loading() : nothing}
      </form>
      ${problemNotice(ranking.problem ?? searching.problem)}
      ${problemNotice(judging.problem, "The shafts' verdicts could not be loaded")}
      <div class="atlas" aria-busy=${ranking.pending}>
        ${map.view({ places, extent, region, chosen }, place ? mineCard(place, () => choose(undefined)) : nothing)}
        <section class="panel ranking" aria-label="Ranking">
          <div class="row apart">
            <h2>Ranking for ${scope.ranking.year}</h2>
            <span class="row small quiet-actions">
              ${region ? html`<a href=${href(route`/basins/${region.id}`, { year: scope.ranking.year })}>Basin totals</a>` : nothing}
              ${csv()}
            </span>
          </div>
          <p class="small soft" role="status">${scope.ranking.mines > 0 ? rankingSummary(scope.ranking) : nothing}</p>
          <div class="stack rows">${results()}</div>
          ${sources.some((source) => source.simulated !== simulated) ? html`<p class="hint">${simulated ? "Real" : "Simulated"} mines are ranked apart. <a href=${href("/", { area: simulated ? "" : ALL_SIMULATED })}>Show them</a></p>` : nothing}
        </section>
      </div>
    `;
  };
}

/** @type {(places: import("./places.js").Places, region?: Region) => import("./view.js").Point[]} */
function extentOf({ mines }, region) {
  if (mines.length > 0 || !region) return mines.map(({ point }) => point);
  return region.geometry.coordinates.flat(2).map(([lon, lat]) => worldPoint(lon, lat));
}

/** @param {RankedMine} mine What was measured is a snapshot, often of one shaft, and is not given as a year's total. */
function methaneCell({ ktPerYear, ktPerYearFrom, measuredKgPerHour }) {
  if (ktPerYearFrom)
    return html`${quantity(ktPerYear, "kt")}<span class="aside"
        >${recordName(ktPerYearFrom).replace("Global Energy Monitor", "GEM")}</span
      >`;
  return measuredKgPerHour === null ? ABSENT : html`${rate(measuredKgPerHour)}<span class="aside">measured</span>`;
}
