// The parts that several methods' plots have in common.
import { BLUE, GREY, INK, rising, series } from "../../charts/colours.js";
import { d3 } from "../../charts/d3.js";
import { figure } from "../../charts/figure.js";
import { band, dots, line, notes, oneToOne, rule } from "../../charts/marks.js";
import { distance, number, quantity, rate } from "../../ui/format.js";
import { html } from "../../ui/lit.js";

/** @import { JobEstimate } from "../../api/types.js" */
/** @import { Axis } from "../../charts/axes.js" */
/** @import { Plot } from "../../charts/plot.js" */
/** @import { Leg, Pass, RejectedLeg } from "../types.js" */

/** @type {Axis} Reversed, so that the plot shows the plane as one sees it from the source. */
export const ACROSS = { label: "Left of the wind's line", unit: "m", reverse: true };
/** @type {Axis} */
export const HEIGHT = { label: "Height above ground", unit: "m", include: [0] };
/** @type {Axis} */
export const TIME = { label: "Time", unit: "UTC", type: "time" };
/** @type {Axis} */
export const RATE = { label: "Rate", unit: "kg/h", include: [0] };
export const ENHANCEMENT = { label: "Methane above the background", unit: "ppm" };
export const SMALL_PLOT_HEIGHT = 95;

/**
 * Turns parallel arrays into rows.
 *
 * @template {Record<string, unknown[]>} Arrays
 * @param {Arrays} arrays
 * @returns {{ [Name in keyof Arrays]: Arrays[Name][number] }[]}
 */
export function rowsOf(arrays) {
  const entries = Object.entries(arrays);
  return /** @type {never} */ (
    (entries[0]?.[1] ?? []).map((_, i) => Object.fromEntries(entries.map(([name, values]) => [name, values[i]])))
  );
}

/**
 * Gives plots the same axes, so that they can be compared.
 *
 * @template {Plot} Some
 * @param {Some[]} plots
 * @param {("x" | "y")[]} [axes]
 * @returns {Some[]}
 */
export function alike(plots, axes = ["x", "y"]) {
  const points = plots.flatMap(({ marks }) => marks.flatMap((mark) => mark.points));
  const reach = axes.map((axis) => ({
    axis,
    ends: d3.extent(points, (point) => point[axis === "x" ? 0 : 1]).map(Number),
  }));
  return plots.map((plot) => ({
    ...plot,
    ...Object.fromEntries(
      reach.map(({ axis, ends }) => [axis, { ...plot[axis], include: [...(plot[axis].include ?? []), ...ends] }]),
    ),
  }));
}

/** @type {(figure: { rateKgPerHour: number, sigmaKgPerHour: number } | null) => string | null} */
export const withError = (paper) => paper && `${number(paper.rateKgPerHour)} ± ${rate(paper.sigmaKgPerHour)}`;

/** @type {(summary: string, figures: unknown) => unknown} Keeps long rows of small plots out of the way. */
export const folded = (summary, figures) =>
  html`<details class="wide">
    <summary>${summary}</summary>
    <div class="stack">${figures}</div>
  </details>`;

/**
 * The rates of single passes or curtains beside the estimates that they make.
 *
 * @param {{ title: string, caption: string }} text
 * @param {{ label: string, estimate?: JobEstimate, parts: { distanceM: number, kgPerHour: number }[] }[]} groups
 */
export function ratesByDistance(text, groups) {
  const marks = groups.flatMap(({ label, estimate, parts }, index) => {
    const { colour, shape } = series(index);
    const points = dots(parts, {
      x: (part) => part.distanceM / 1000,
      y: (part) => part.kgPerHour,
      colour,
      shape,
      radius: 4.5,
      label,
    });
    if (!estimate) return [points];
    const key = index === 0;
    return [
      rule({
        y: estimate.lower95KgPerHour,
        to: estimate.upper95KgPerHour,
        colour,
        opacity: 0.12,
        label: key ? "95 % interval" : undefined,
      }),
      rule({ y: estimate.rateKgPerHour, colour, label: key ? "Estimate" : undefined }),
      points,
    ];
  });
  return figure({
    ...text,
    plot: { x: { label: "Distance downwind", unit: "km", include: [0] }, y: RATE, height: 360, marks },
  });
}

/** @type {(planes: { title: string, legs: Leg[], boundaryLayerM?: number | null }[]) => unknown} */
export function curtainFigure(planes) {
  /** @param {Leg} leg */
  const samplesOf = ({ profile, heightM }) =>
    rowsOf({ ...profile }).map(({ crosswindM, ch4Ppm, backgroundPpm }) => ({
      crosswindM,
      heightM,
      ppm: ch4Ppm - backgroundPpm,
    }));
  const ramp = rising(
    [
      0,
      d3.max(
        planes.flatMap(({ legs }) => legs.flatMap(samplesOf)),
        ({ ppm }) => ppm,
      ) ?? 1,
    ],
    { ...ENHANCEMENT, root: true },
  );
  const plots = planes.map(({ title, legs, boundaryLayerM }) => ({
    title,
    x: ACROSS,
    y: HEIGHT,
    height: 210,
    marks: [
      dots(
        d3.sort(legs.flatMap(samplesOf), ({ ppm }) => ppm),
        { x: (s) => s.crosswindM, y: (s) => s.heightM, value: (s) => s.ppm, ramp, shape: "square", radius: 4 },
      ),
      notes(legs, {
        x: ({ profile }) => d3.max(profile.crosswindM) ?? 0,
        y: (leg) => leg.heightM,
        text: (leg) => String(leg.id),
        side: "left",
      }),
      ...(boundaryLayerM && legs.some(({ heightM }) => heightM > 0.75 * boundaryLayerM)
        ? [rule({ y: boundaryLayerM, dashed: true, colour: INK, label: "Top of the boundary layer" })]
        : []),
    ],
  }));
  return figure({
    title: planes.length === 1 ? "The curtain" : "The curtains",
    caption:
      "The numbered legs as seen from the source. The plume should fade out above and on both sides; what passes under the lowest leg is extrapolated.",
    plots: alike(plots),
    wide: true,
  });
}

/** @type {(title: string, legs: Leg[]) => unknown} */
export function transectsFigure(title, legs) {
  const plots = legs.map(({ id, heightM, profile }) => {
    const samples = rowsOf({ ...profile });
    const x = (/** @type {{ crosswindM: number }} */ sample) => sample.crosswindM;
    return {
      title: `Leg ${id}, ${quantity(heightM, "m", 0)} up`,
      x: ACROSS,
      y: { label: "Methane", unit: "ppm" },
      height: SMALL_PLOT_HEIGHT,
      marks: [
        band(samples, {
          x,
          low: (s) => (s.inPlume ? s.backgroundPpm : NaN),
          high: (s) => s.ch4Ppm,
          opacity: 0.25,
          label: "Counted as plume",
        }),
        line(samples, { x, y: (s) => s.ch4Ppm, colour: BLUE, width: 1.2, label: "Measured" }),
        line(samples, { x, y: (s) => s.backgroundPpm, colour: GREY, dashed: true, label: "Background" }),
      ],
    };
  });
  return figure({
    title,
    caption:
      "Each leg has a methane scale of its own. The background should meet the readings on both sides of each plume.",
    plots: alike(plots, ["x"]),
    wide: true,
  });
}

/** @type {(groups: { title: string, legs: Leg[] }[]) => unknown[]} The first group is shown, and the others are folded. */
export function transectFigures(groups) {
  const [first, ...others] = groups
    .filter(({ legs }) => legs.length > 0)
    .map(({ title, legs }) => transectsFigure(`Transects: ${title}`, legs));
  return others.length > 0 ? [first, folded("The other transects", others)] : [first];
}

/** @param {number} distanceM */
export const downwind = (distanceM) => `${distance(distanceM)} downwind`;

/** @type {(rejected: RejectedLeg[]) => Pass[]} */
export const rejectedLegs = (rejected) =>
  rejected.flatMap(({ leg, start, end, reason }) =>
    leg !== null && start && end ? [{ id: leg, start, end, use: reason, unused: true }] : [],
  );

/** @type {(text: { title: string, caption: string, label: string, unit: string }, pairs: { observed: number, modelled: number }[]) => unknown} */
export function agreementFigure({ title, caption, label, unit }, pairs) {
  const [low = 0, high = 1] = d3.extent(pairs.flatMap(({ observed, modelled }) => [observed, modelled]));
  const points = dots(pairs, { x: (pair) => pair.modelled, y: (pair) => pair.observed, radius: 2.5, opacity: 0.6 });
  return figure({
    title,
    caption,
    plot: {
      x: { label: `Modelled ${label}`, unit },
      y: { label: `Observed ${label}`, unit },
      height: 360,
      marks: [points, oneToOne(low, high)],
    },
  });
}
