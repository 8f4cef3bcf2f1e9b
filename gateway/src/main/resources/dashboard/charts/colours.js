import { d3 } from "./d3.js";

export const INK = "var(--ink)";
export const GREY = "var(--grey)";
export const BLUE = "var(--blue)";
export const VERMILION = "var(--vermilion)";
export const GREEN = "var(--green)";
export const ORANGE = "var(--orange)";

/** @type {{ colour: string, shape: import("./shapes.js").Shape }[]} */
const SERIES = [
  { colour: BLUE, shape: "circle" },
  { colour: VERMILION, shape: "square" },
  { colour: GREEN, shape: "diamond" },
  { colour: "var(--purple)", shape: "up" },
  { colour: ORANGE, shape: "down" },
  { colour: "var(--sky)", shape: "cross" },
];

/** @param {number} index The colour and shape of one of several series. */
export const series = (index) => /** @type {(typeof SERIES)[number]} */ (SERIES[index % SERIES.length]);

/**
 * Colours for a quantity.
 *
 * @typedef {{ label: string, unit: string, domain: [number, number], colour: (value: number) => string }} Ramp
 */

/**
 * From light to dark, so that it also reads in grey.
 *
 * @param {Iterable<number>} values
 * @param {{ label: string, unit: string, root?: boolean }} quantity `root` brings out weak values beside a peak
 * @returns {Ramp}
 */
export function rising(values, { label, unit, root }) {
  const [low = 0, highest = 1] = d3.extent(values);
  const high = highest > low ? highest : low + 1;
  /** @param {number} value */
  const share = (value) => Math.max(0, Math.min(1, (value - low) / (high - low))) ** (root ? 0.5 : 1);
  return { label, unit, domain: [low, high], colour: (value) => d3.interpolateGnBu(0.12 + 0.88 * share(value)) };
}

/**
 * Blue below zero and red above.
 *
 * @type {(values: Iterable<number>, quantity: { label: string, unit: string }) => Ramp}
 */
export function diverging(values, { label, unit }) {
  const limit = d3.max(values, Math.abs) || 1;
  return { label, unit, domain: [-limit, limit], colour: (value) => d3.interpolateRdBu(0.5 - value / limit / 2) };
}
