import { BLUE, INK, ORANGE } from "../charts/colours.js";
import { d3 } from "../charts/d3.js";
import { band, dots, line, segments } from "../charts/marks.js";
import { methodOf } from "../findings/evidence.js";
import { period, range, rate } from "../ui/format.js";
import { svg } from "../ui/lit.js";

/** @import { Mark } from "../charts/marks.js" */
/** @import { Evidence } from "../findings/types.js" */
/** @import { ShaftMean } from "./types.js" */

/** @typedef {[from: number, to: number]} Span Milliseconds since 1970. */
/** @typedef {{ from: number, to: number, rate: number, sigma: number, coverage: number, stuck: boolean }} Step */

/** The share of a time that records must cover to stand for it, as in the API's comparisons. */
const LEAST_COVERAGE = 0.5;
const Z_95 = 1.96;
const LEAST_DRAG_PIXELS = 6;

/** @type {(thing: { start: string, end: string }) => Span} */
export const spanOf = ({ start, end }) => [Date.parse(start), Date.parse(end)];

/** @type {(series: ShaftMean[][]) => Step[]} The sum of some sources, for the times in which every one has records. */
export function summed(series) {
  return d3
    .groups(series.flat(), (mean) => mean.start)
    .filter(([, means]) => means.length === series.length)
    .map(([start, means]) => ({
      from: Date.parse(start),
      to: Date.parse(means[0]?.end ?? start),
      rate: d3.sum(means, (mean) => mean.rateKgPerHour),
      sigma: Math.hypot(...means.map((mean) => mean.sigmaKgPerHour ?? NaN)),
      coverage: Math.min(...means.map((mean) => mean.coverage)),
      stuck: means.some((mean) => mean.stuck),
    }));
}

/** @param {Step[]} steps Both ends of each, and a break wherever the next does not begin at once. */
const cornersOf = (steps) =>
  steps.flatMap((step, i) => [
    { ...step, at: step.from },
    { ...step, at: step.to },
    ...(steps[i + 1]?.from === step.to ? [] : [{ ...step, at: NaN }]),
  ]);

/** @type {(steps: Step[], hourly: boolean) => Mark[]} */
export function recordMarks(steps, hourly) {
  const whole = steps.filter((step) => step.coverage >= LEAST_COVERAGE);
  const corners = cornersOf(whole);
  const error = band(corners, {
    x: (corner) => corner.at,
    low: (corner) => Math.max(0, corner.rate - Z_95 * corner.sigma),
    high: (corner) => corner.rate + Z_95 * corner.sigma,
    label: corners.some((corner) => Number.isFinite(corner.sigma)) ? "The records' 95 % error" : undefined,
    opacity: 0.14,
  });
  /** @type {(some: Step[], style: import("../charts/marks.js").Style) => Mark} */
  const stairs = (some, style) => ({
    ...line(cornersOf(some), { x: (corner) => corner.at, y: (corner) => corner.rate, ...style }),
    values: some.map((step) => [step.from, step.rate]),
  });
  return [
    { ...error, values: [] },
    stairs(whole, { label: `Shaft records, ${hourly ? "hourly" : "daily"} means` }),
    stairs(
      whole.filter((step) => step.stuck),
      { label: "Sensor stuck", colour: ORANGE, width: 3 },
    ),
    dots(
      steps.filter((step) => step.coverage < LEAST_COVERAGE),
      {
        x: (step) => (step.from + step.to) / 2,
        y: (step) => step.rate,
        label: `Shaft records of under half ${hourly ? "an hour" : "a day"}`,
        colour: BLUE,
        radius: 2.5,
        hollow: true,
      },
    ),
  ];
}

/** @type {(estimates: Evidence[], shown: Span) => Mark[]} Those of the same time stand side by side within it. */
export function estimateMarks(estimates, [from, to]) {
  const windows = d3.group(estimates, ({ start, end }) => start + end);
  /** @param {Evidence} estimate */
  function x(estimate) {
    const [start, end] = [Math.max(from, spanOf(estimate)[0]), Math.min(to, spanOf(estimate)[1])];
    const twins = windows.get(estimate.start + estimate.end) ?? [];
    return start + ((end - start) * (twins.indexOf(estimate) + 1)) / (twins.length + 1);
  }
  /** @type {(estimate: Evidence) => number} */
  const y = (estimate) => estimate.rateKgPerHour;
  /** @type {(estimate: Evidence) => string} */
  const title = (e) =>
    `${methodOf(e)}, ${period(e.start, e.end)}: ${rate(y(e))} (${range(e.lower95KgPerHour, e.upper95KgPerHour)})`;
  const bars = { colour: INK, width: 1.2 };
  return [
    {
      ...segments(estimates, {
        ...bars,
        opacity: 0.45,
        label: estimates.some((e) => spanOf(e)[1] - spanOf(e)[0] > (to - from) / 80)
          ? "Time of an estimate"
          : undefined,
        x: (e) => spanOf(e)[0],
        x2: (e) => spanOf(e)[1],
        y,
      }),
      values: [],
    },
    segments(estimates, { ...bars, x, y: (e) => e.lower95KgPerHour ?? NaN, y2: (e) => e.upper95KgPerHour ?? NaN }),
    dots(
      estimates.filter((e) => !e.detectedPlume),
      { x, y, title, colour: INK, radius: 4, label: "Top-down, with its 95 % interval" },
    ),
    dots(
      estimates.filter((e) => e.detectedPlume),
      { x, y, title, colour: INK, shape: "diamond", hollow: true, label: "Detected plume, which overstates the mean" },
    ),
  ];
}

/** @type {(shown: Span, choose: (span: Span) => void) => Mark} Lets the pointer drag over a time. It belongs lowest. */
export function timeBrush([from, to], choose) {
  /** @param {import("../charts/marks.js").Frame} frame */
  function draw({ width, height }) {
    /** @param {PointerEvent & { target: SVGRectElement }} down */
    function begin(down) {
      if (down.button !== 0) return;
      const [surface, stripe] = [d3.select(down.target), d3.select(down.target.nextElementSibling)];
      /** @type {(now: Event) => number[]} */
      const ends = (now) =>
        d3.sort([down, now].map((event) => Math.max(0, Math.min(width, d3.pointer(event, down.target)[0]))));
      down.target.setPointerCapture(down.pointerId);
      surface.on("pointermove.brush", (now) => {
        const [left = 0, right = 0] = ends(now);
        stripe.attr("x", left).attr("width", right - left);
      });
      surface.on("pointerup.brush pointercancel.brush", (now) => {
        const [left = 0, right = 0] = ends(now);
        surface.on(".brush", null);
        stripe.attr("width", 0);
        const time = d3.scaleLinear([0, width], [from, to]);
        if (now.type === "pointerup" && right - left >= LEAST_DRAG_PIXELS) choose([time(left), time(right)]);
      });
    }
    return svg`<rect class="brush" width=${width} height=${height} @pointerdown=${begin} /><rect class="brushed" height=${height} />`;
  }
  return { points: [], draw };
}
