import { position, quantity } from "../ui/format.js";
import { svg } from "../ui/lit.js";
import { INK, VERMILION } from "./colours.js";
import { d3 } from "./d3.js";
import { dots, notes } from "./marks.js";

/** @import { Mark } from "./marks.js" */
/** @typedef {{ lat: number, lon: number }} Place */

const EARTH_RADIUS_M = 6_371_000;
const RADIAN = Math.PI / 180;

/** @type {(from: Place, to: Place) => number} */
export const metresBetween = (from, to) => EARTH_RADIUS_M * d3.geoDistance([from.lon, from.lat], [to.lon, to.lat]);

/**
 * A plan of a flight or a basin, in distances east and north of an origin.
 *
 * @param {Place} origin
 * @param {"m" | "km"} [unit]
 */
export function localMap(origin, unit = "km") {
  const perDegree = (EARTH_RADIUS_M * RADIAN) / (unit === "km" ? 1000 : 1);
  const at = {
    x: (/** @type {Place} */ { lon }) =>
      (((lon - origin.lon + 540) % 360) - 180) * perDegree * Math.cos(origin.lat * RADIAN),
    y: (/** @type {Place} */ { lat }) => (lat - origin.lat) * perDegree,
  };
  return {
    at,
    caption: `Distances from ${position(origin.lat, origin.lon)}.`,
    /** @type {(marks: Mark[]) => import("./plot.js").Plot} */
    plot: (marks) => ({ x: { label: "East", unit }, y: { label: "North", unit }, sameScale: true, height: 360, marks }),
    /** @type {(sources: (Place & { name: string })[], windFromDeg?: number) => Mark[]} Names stand upwind, clear of the plumes. */
    sources: (sources, windFromDeg = 90) => [
      notes(sources.length > 8 ? [] : sources, {
        ...at,
        text: ({ name }) => name,
        side: windFromDeg > 180 ? "left" : "right",
      }),
      dots(sources, {
        ...at,
        shape: "diamond",
        radius: sources.length > 12 ? 3 : 5,
        colour: VERMILION,
        label: "Source",
        title: ({ name }) => name,
      }),
    ],
  };
}

/**
 * An arrow above the plot that flies with the wind.
 *
 * @type {(speedMPerS: number, fromDeg: number) => Mark}
 */
export const windArrow = (speedMPerS, fromDeg) => ({
  points: [],
  draw: ({ width }) => svg`
    <g transform="translate(${width - 10} -15)">
      <path transform="rotate(${fromDeg})" d="M0 -10V10M-4 4L0 10L4 4" fill="none" stroke=${INK} stroke-width="1.5" />
      <text class="note" x="-16" dy="0.34em" text-anchor="end">Wind ${quantity(speedMPerS, "m/s", 1)} from ${quantity(fromDeg, "°", 0)}</text>
    </g>`,
});
