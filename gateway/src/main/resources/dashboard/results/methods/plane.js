// What the two methods for a drone's plane have in common.
import { BLUE, INK, rising, VERMILION } from "../../charts/colours.js";
import { d3 } from "../../charts/d3.js";
import { figure } from "../../charts/figure.js";
import { dots, line, rule, tiles } from "../../charts/marks.js";
import { number, quantity, rate } from "../../ui/format.js";
import { ACROSS, alike, ENHANCEMENT, HEIGHT, SMALL_PLOT_HEIGHT, withError } from "./shared.js";
import { pathsFromDatasets, trackFigure } from "./track.js";

/** @import { JobResult } from "../../jobs/types.js" */
/** @import { Evidence, PlaneDiagnostics, PlaneSample } from "../types.js" */

/**
 * @typedef {object} Filled The plane as a method has filled it.
 * @property {string} title
 * @property {string} caption
 * @property {number[]} leftM evenly spaced, as is `heightM`
 * @property {number[]} heightM
 * @property {(column: number, row: number) => number} ppm
 */

/**
 * @param {JobResult<PlaneDiagnostics>} result
 * @param {import("../../sources/lookup.js").Sources} sources
 * @param {AbortSignal} signal
 * @param {{ filled: Filled | null, check: unknown, facts: Evidence["facts"], fittedPpm?: number[] }} own
 * @returns {Promise<Evidence>}
 */
export async function planeEvidence(result, sources, signal, { filled, check, facts, fittedPpm }) {
  const { plane, paper, co2 } = result.diagnostics;
  const samples = plane.samples.map((sample, i) => ({ ...sample, fittedPpm: fittedPpm?.[i] ?? NaN }));
  const cells = filled
    ? d3.cross(filled.leftM.keys(), filled.heightM.keys(), (column, row) => ({
        leftM: filled.leftM[column] ?? NaN,
        heightM: filled.heightM[row] ?? NaN,
        enhancementPpm: filled.ppm(column, row),
      }))
    : [];
  const ramp = rising([0, d3.max([...samples, ...cells], (point) => point.enhancementPpm) ?? 1], {
    ...ENHANCEMENT,
    root: true,
  });
  /** @type {Record<"x" | "y" | "value", (point: Omit<PlaneSample, "time">) => number>} */
  const onPlane = { x: (point) => point.leftM, y: (point) => point.heightM, value: (point) => point.enhancementPpm };
  const legs = plane.legs.map((leg) => ({
    ...leg,
    samples: samples.filter(
      ({ time }) => Date.parse(time) >= Date.parse(leg.start) && Date.parse(time) <= Date.parse(leg.end),
    ),
  }));

  const planes = [
    {
      title: "Measured",
      x: ACROSS,
      y: HEIGHT,
      marks: [dots(d3.sort(samples, onPlane.value), { ...onPlane, ramp, radius: 4 })],
    },
    ...(filled
      ? [
          {
            title: filled.title,
            x: ACROSS,
            y: HEIGHT,
            marks: [
              tiles(cells, { ...onPlane, ramp, size: [step(filled.leftM), step(filled.heightM)] }),
              ...legs.map((leg) =>
                line(leg.samples, { ...onPlane, colour: INK, width: 0.6, opacity: 0.6, label: "Leg" }),
              ),
            ],
          },
        ]
      : []),
  ];
  const transects = legs.map((leg) => ({
    title: `Leg ${leg.id}, ${quantity(leg.heightM, "m", 0)} up`,
    x: ACROSS,
    y: { label: "Above the background", unit: "ppm" },
    height: SMALL_PLOT_HEIGHT,
    marks: [
      rule({ y: 0, dashed: true, label: "Background" }),
      line(leg.samples, { x: onPlane.x, y: onPlane.value, colour: BLUE, label: "Measured" }),
      ...(fittedPpm
        ? [
            line(leg.samples, {
              x: onPlane.x,
              y: (sample) => sample.fittedPpm,
              colour: VERMILION,
              dashed: true,
              label: "Fitted",
            }),
          ]
        : []),
    ],
  }));

  return {
    facts: {
      ...facts,
      "Plain sum of layers": rate(plane.layersKgPerHour),
      "By the paper's recipe": withError(paper),
      "Worth as many passes as": number(plane.effectivePasses, 1),
      "Carbon dioxide": co2?.rateKgPerHour == null ? null : rate(co2.rateKgPerHour),
    },
    figures: [
      figure({
        title: "The plane",
        caption: `As seen from the source. ${filled?.caption ?? "No plume could be fitted."}`,
        plots: alike(planes),
        wide: true,
      }),
      trackFigure(result, sources, { paths: await pathsFromDatasets(result, legs, signal), legs, wind: plane }),
      check,
      figure({
        title: "Transects",
        caption: `The background is ${quantity(plane.backgroundPpm, "ppm", 3)}. Each leg should return to it at both ends. Peaks that shift left and right on alternate legs show a wrong inlet delay.`,
        plots: alike(transects),
        wide: true,
      }),
    ],
    passes: { noun: "leg", parameter: "excludeLegs", all: plane.legs.map((leg) => ({ ...leg, use: "In the plane" })) },
  };
}

/** @param {number[]} evenlySpaced */
const step = ([first = 0, second = 1]) => second - first;
