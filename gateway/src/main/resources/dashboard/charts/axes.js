import { clock, date, number } from "../ui/format.js";
import { svg } from "../ui/lit.js";
import { d3 } from "./d3.js";

/**
 * @typedef {object} Axis
 * @property {string} label
 * @property {string} unit empty only for a pure number; for a time, "UTC"
 * @property {"log" | "time"} [type] times are milliseconds since 1970
 * @property {string[]} [categories] names for the places 0, 1, 2 and so on
 * @property {number[]} [include] values that it must reach besides those of the marks, such as 0
 * @property {[number, number]} [domain] its exact ends
 * @property {number[]} [ticks]
 * @property {boolean} [reverse]
 */

/** @typedef {(value: number) => number} Scale From a value to pixels. */
/** @typedef {{ value: number, text: string }} Tick */

export const CHARACTER_WIDTH = 6.4;
const DAY = 86_400_000;

/** @param {Pick<Axis, "label" | "unit">} axis */
export const titleOf = ({ label, unit }) => (unit ? `${label} (${unit})` : label);

/** @type {(axis: Axis, values: number[]) => [number, number]} */
export function domainOf(axis, values) {
  if (axis.domain) return axis.domain;
  if (axis.categories) return [-0.5, axis.categories.length - 0.5];
  const usable = values
    .concat(axis.include ?? [])
    .filter((value) => Number.isFinite(value) && (axis.type !== "log" || value > 0));
  const [low = 1, high = 1] = d3.extent(usable);
  if (axis.type === "log") {
    const room = (high / low) ** 0.06 * 1.01;
    return [low / room, high * room];
  }
  const room = high > low ? 0.05 * (high - low) : axis.type === "time" ? DAY / 24 : Math.abs(low) / 10 || 1;
  return [low === 0 ? 0 : low - room, high + room];
}

/** @type {(axis: Axis, domain: [number, number], from: number, to: number) => Scale} */
export function scaleOf(axis, domain, from, to) {
  const pixels = axis.reverse ? [to, from] : [from, to];
  return axis.type === "log" ? d3.scaleLog(domain, pixels) : d3.scaleLinear(domain, pixels);
}

/** @type {(axis: Axis, domain: [number, number], wanted: number) => Tick[]} */
export function ticksOf(axis, [low, high], wanted) {
  if (axis.ticks) return axis.ticks.map((value) => ({ value, text: number(value) }));
  if (axis.categories) return axis.categories.map((text, value) => ({ value, text }));
  if (axis.type === "time") return timeTicks(low, high, wanted);
  if (axis.type === "log" && high / low > 8) {
    const digits = Math.log10(high / low) > wanted / 2 ? "1" : "125";
    const values = d3
      .scaleLog([low, high], [0, 1])
      .ticks()
      .filter((value) => digits.includes(value.toExponential().charAt(0)));
    return values.map((value) => ({ value, text: number(value) }));
  }
  const decimals = d3.precisionFixed(d3.tickStep(low, high, wanted));
  return d3.ticks(low, high, wanted).map((value) => ({ value, text: number(value, decimals) }));
}

/** @type {(low: number, high: number, wanted: number) => Tick[]} */
function timeTicks(low, high, wanted) {
  const moments = d3.scaleUtc([low, high], [0, 1]).ticks(wanted);
  const step = (high - low) / Math.max(1, moments.length);
  /** @param {Date} moment */
  function text(moment) {
    const [day, month, year] = date(moment).split(/\s/);
    if (step > 25 * DAY && moments.every((other) => other.getUTCMonth() === 0)) return `${year}`;
    if (step > 25 * DAY) return `${month} ${year}`;
    return moment.getTime() % DAY === 0
      ? `${day} ${month}`
      : clock(
          moment,
          moments.some((other) => other.getUTCSeconds() > 0),
        );
  }
  return moments.map((moment) => ({ value: moment.getTime(), text: text(moment) }));
}

/** @type {(text: string, pixels: number) => string} Cuts out the middle, since names tend to differ at their ends. */
export function fitted(text, pixels) {
  const half = Math.floor((pixels / CHARACTER_WIDTH - 1) / 2);
  return text.length <= 2 * half + 2 ? text : `${text.slice(0, half)}…${text.slice(-half)}`;
}

/**
 * @param {import("./marks.js").Frame} frame
 * @param {{ axis: Axis, ticks: Tick[] }} across
 * @param {{ axis: Axis, ticks: Tick[], room: number }} up `room` is the width left of the frame
 */
export const drawAxes = ({ x, y, width, height }, across, up) => svg`
  <g class="axis">
    ${up.ticks.map(
      ({ value, text }) => svg`
        <line class="grid" x2=${width} y1=${y(value)} y2=${y(value)} />
        <text x="-7" y=${y(value)} dy="0.34em" text-anchor="end">${fitted(text, up.room - 7)}</text>`,
    )}
    ${across.ticks.map(
      ({ value, text }) => svg`
        <line class="grid" x1=${x(value)} x2=${x(value)} y2=${height} />
        <line x1=${x(value)} x2=${x(value)} y1=${height} y2=${height + 4} />
        <text x=${x(value)} y=${height + 17} text-anchor="middle">${text}</text>`,
    )}
    <line x2=${width} y1=${height} y2=${height} />
    <text class="title" x=${-up.room} y="-11">${titleOf(up.axis)}</text>
    <text class="title" x=${width} y=${height + 36} text-anchor="end">${titleOf(across.axis)}</text>
  </g>
`;
