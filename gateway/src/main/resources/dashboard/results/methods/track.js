import { get, route } from "../../api/client.js";
import { BLUE, GREY, rising } from "../../charts/colours.js";
import { d3 } from "../../charts/d3.js";
import { figure } from "../../charts/figure.js";
import { localMap, metresBetween, windArrow } from "../../charts/local-map.js";
import { dots, line, notes } from "../../charts/marks.js";

/** @import { JobResult } from "../../jobs/types.js" */
/** @import { Sources } from "../../sources/lookup.js" */
/** @import { Span, Wind } from "../types.js" */

/** @typedef {{ timeMs: number, lat: number, lon: number, ch4Ppm?: number }} Fix */

const MOST_FIXES = 4000;

/**
 * The paths of a job's platforms during some legs, for a method whose diagnostics hold none. They carry no methane:
 * a dataset's is not shifted by the inlet delay.
 *
 * @type {(result: JobResult, legs: Span[], signal: AbortSignal) => Promise<Fix[][]>}
 */
export function pathsFromDatasets({ provenance }, legs, signal) {
  const from = d3.min(legs, ({ start }) => new Date(start))?.toISOString();
  const to = d3.max(legs, ({ end }) => new Date(end))?.toISOString();
  return Promise.all(
    provenance.datasets
      .filter(({ kind }) => kind === "in-situ" || kind === "positions")
      .map(async ({ id }) => {
        /** @type {import("../../api/types.js").ListPage<{ time: string, lat?: number | null, lon?: number | null }>} */
        const { items } = await get(route`/datasets/${id}/rows`, { from, to, maxRows: MOST_FIXES }, signal);
        return items.flatMap(({ time, lat, lon }) =>
          lat == null || lon == null ? [] : [{ timeMs: Date.parse(time), lat, lon }],
        );
      }),
  );
}

/** @type {(result: JobResult, sources: Sources) => { name: string, lat: number, lon: number }[]} */
export const placedSources = ({ provenance }, sources) =>
  provenance.sources.map((source) => ({ ...source, name: sources.name(source.id) }));

/**
 * @param {JobResult} result
 * @param {Sources} sources
 * @param {{ paths: Fix[][], legs: (Span & { id: number })[], wind: Wind | undefined }} flight
 */
export function trackFigure(result, sources, { paths, legs, wind }) {
  const shafts = placedSources(result, sources);
  const origin = shafts[0] ?? { lat: 0, lon: 0 };
  /** @type {(path: Fix[], leg: Span) => Fix[]} */
  const during = (path, { start, end }) =>
    path.filter(({ timeMs }) => timeMs >= Date.parse(start) && timeMs <= Date.parse(end));
  const flown = legs
    .flatMap((leg) => paths.map((path) => ({ id: leg.id, fixes: during(path, leg) })))
    .filter(({ fixes }) => fixes.length > 0);
  const reachM =
    d3.max(
      flown.flatMap(({ fixes }) => fixes),
      (fix) => metresBetween(origin, fix),
    ) ?? Infinity;
  const map = localMap(origin, reachM < 1000 ? "m" : "km");
  // The way from the airfield would shrink the legs to a spot.
  const nearby = paths.map((path) =>
    path.map((fix) => (metresBetween(origin, fix) < 2 * reachM ? fix : { ...fix, lat: NaN, lon: NaN })),
  );
  const gas = d3.sort(
    nearby.flat().filter(({ ch4Ppm, lat }) => ch4Ppm !== undefined && !Number.isNaN(lat)),
    ({ ch4Ppm }) => ch4Ppm,
  );
  const ramp = rising(
    gas.map(({ ch4Ppm }) => ch4Ppm ?? NaN),
    { label: "Methane", unit: "ppm", root: true },
  );
  const plume = gas.filter(({ ch4Ppm = NaN }) => ch4Ppm > ramp.domain[0] + 0.04 * (ramp.domain[1] - ramp.domain[0]));
  const stacks = stacksOf(flown, reachM / 8);
  return figure({
    title: "The track",
    caption: `The numbers are those of the legs. ${map.caption}`,
    plot: map.plot([
      ...nearby.map((path) => line(path, { ...map.at, colour: GREY, width: 0.8, label: "Track" })),
      ...flown.map(({ fixes }) =>
        line(fixes, { ...map.at, colour: gas.length > 0 ? "var(--ink-soft)" : BLUE, width: 2, label: "Leg used" }),
      ),
      dots(plume, { ...map.at, ramp, value: ({ ch4Ppm }) => ch4Ppm ?? NaN, radius: 4 }),
      notes(stacks, { ...map.at, text: ({ ids }) => runsOf(ids), side: "right" }),
      ...map.sources(shafts, wind?.windFromDeg),
      ...(wind ? [windArrow(wind.windSpeedMPerS, wind.windFromDeg)] : []),
    ]),
  });
}

/**
 * Legs at several heights lie on top of each other in a plan, and share one label at their eastern end.
 *
 * @param {{ id: number, fixes: Fix[] }[]} legs
 * @param {number} withinM
 */
function stacksOf(legs, withinM) {
  /** @type {(Fix & { ids: number[] })[]} */
  const stacks = [];
  for (const { id, fixes } of legs) {
    const end = d3.greatest(fixes, ({ lon }) => lon);
    const stack = end && stacks.find((other) => metresBetween(other, end) < withinM);
    if (stack) stack.ids.push(id);
    else if (end) stacks.push({ ...end, ids: [id] });
  }
  return stacks;
}

/** @param {number[]} ids 5, 6, 7 and 9 are written "5–7, 9" */
function runsOf(ids) {
  const all = new Set(d3.sort(ids));
  const lasts = [...all].filter((id) => !all.has(id + 1));
  return [...all]
    .filter((id) => !all.has(id - 1))
    .map((first, i) => (first === lasts[i] ? first : `${first}–${lasts[i]}`))
    .join(", ");
}
