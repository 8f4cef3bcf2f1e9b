import { d3 } from "../charts/d3.js";
import { worldPoint } from "./view.js";

/** @import { Source } from "../api/types.js" */
/** @import { Judged, Pair, RankedMine } from "../findings/types.js" */
/** @import { Point } from "./view.js" */

/** @typedef {Judged & { name: string, point: Point, ktPerYear: number | null }} Place */
/** @typedef {Place & { mine: RankedMine, amongShafts: boolean }} MinePlace */
/** @typedef {Place & { of: MinePlace, source: Source, pair?: Pair }} ShaftPlace */

/** A rate held for a year of 365 days. */
const KT_PER_YEAR_OF_KG_PER_HOUR = 8760 / 1e6;

/** @type {(kgPerHour: number | null | undefined) => number | null} */
const annual = (kgPerHour) => (kgPerHour == null ? null : kgPerHour * KT_PER_YEAR_OF_KG_PER_HOUR);

/** @type {(thing: { lat: number | null, lon: number | null }) => Point | undefined} */
const pointOf = ({ lat, lon }) => (lat === null || lon === null ? undefined : worldPoint(lon, lat));

/** @type {(sources: Source[]) => Point | undefined} */
function middleOf(sources) {
  if (sources.length === 0) return undefined;
  return worldPoint(
    ...d3.geoCentroid({ type: "MultiPoint", coordinates: sources.map(({ lon, lat }) => [lon ?? 0, lat ?? 0]) }),
  );
}

/**
 * The mines and shafts that can be drawn, in the ranking's order. A mine without a position stands among its shafts.
 *
 * @param {RankedMine[]} ranked
 * @param {Source[]} sources
 * @param {Pair[]} pairs of the year, per shaft, against its own sensors
 */
export function placesOf(ranked, sources, pairs) {
  const sourcesOf = d3.group(sources.filter(pointOf), (source) => source.facility);
  const pairOf = new Map(
    pairs
      .filter((pair) => pair.sources.length === 1 && pair.leftOut !== "not-informed")
      .map((pair) => [pair.sources[0], pair]),
  );
  /** @type {MinePlace[]} */
  const mines = ranked.flatMap((mine) => {
    const point = pointOf(mine) ?? middleOf(sourcesOf.get(mine.facility) ?? []);
    const { name, verdict, indicative } = mine;
    const ktPerYear = mine.ktPerYear ?? annual(mine.measuredKgPerHour);
    return point ? { name, verdict, indicative, point, ktPerYear, mine, amongShafts: mine.lat === null } : [];
  });
  /** @type {ShaftPlace[]} */
  const shafts = mines.flatMap((of) =>
    (sourcesOf.get(of.mine.facility) ?? []).map((source) => {
      const pair = pairOf.get(source.id);
      // A detected plume was picked for being large, and would overstate the shaft.
      const measured = pair?.topDown?.flags.includes("detected-plume") ? null : pair?.topDown?.rateKgPerHour;
      const [point, verdict] = [pointOf(source) ?? of.point, pair?.verdict ?? "no-data"];
      return { name: source.name, verdict, indicative: false, point, ktPerYear: annual(measured), of, source, pair };
    }),
  );
  return { mines, shafts };
}

/** @typedef {ReturnType<typeof placesOf>} Places */
