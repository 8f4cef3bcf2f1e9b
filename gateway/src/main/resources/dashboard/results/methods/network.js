import { BLUE, diverging, GREY, INK, ORANGE, VERMILION } from "../../charts/colours.js";
import { d3 } from "../../charts/d3.js";
import { figure } from "../../charts/figure.js";
import { localMap } from "../../charts/local-map.js";
import { dots, line, notes, rule, segments, tiles } from "../../charts/marks.js";
import { number } from "../../ui/format.js";
import { RATE, TIME, withError } from "./shared.js";

/** @import { JobResult } from "../../jobs/types.js" */
/** @import { NetworkDiagnostics, Presenter } from "../types.js" */

/** The series is of ten-minute means; its line breaks at a longer gap than this. */
const GAP_MS = 3_600_000;
const MOST_NAMED = 60;

/** @type {Presenter<NetworkDiagnostics>} */
export default function network(result, sources) {
  const { diagnostics } = result;
  const { shafts, stations } = diagnostics;
  const map = localMap(result.provenance.sources[0] ?? { lat: 0, lon: 0 });
  /** @param {string} id */
  const numbered = (id) => String(shafts.findIndex(({ source }) => source === id) + 1);
  return {
    facts: {
      Transport: diagnostics.transport,
      "Degrees of freedom": number(diagnostics.degreesOfFreedom),
      "Reduced χ²": number(diagnostics.reducedChiSquare),
      "Regularisation λ": `${number(diagnostics.lambda)} (${diagnostics.lambdaOrigin})`,
      "By the paper's recipe": withError(diagnostics.paperErrors),
    },
    figures: [
      [...d3.group(diagnostics.series, ({ station }) => station)].map(([station, means]) =>
        seriesFigure(station, means, diagnostics.misfits),
      ),
      figure({
        title: "Stations and shafts",
        caption: `Shafts are numbered as in the plots that follow. ${map.caption}`,
        plot: {
          ...map.plot([
            dots(stations, { ...map.at, shape: "up", radius: 5, label: "Spectrometer" }),
            notes(stations, {
              ...map.at,
              text: ({ station, role }) => (station === role ? station : `${station} (${role})`),
            }),
            ...map.sources(result.provenance.sources.map((source) => ({ ...source, name: numbered(source.id) }))),
          ]),
          height: 280,
        },
      }),
      lCurveFigure(diagnostics),
      shafts.length <= MOST_NAMED ? ratesFigure(result, sources.name) : null,
      kernelFigure(diagnostics),
    ],
  };
}

/** @type {(station: string, means: NetworkDiagnostics["series"], misfits: NetworkDiagnostics["misfits"]) => unknown} */
function seriesFigure(station, means, misfits) {
  const x = (/** @type {{ time: string }} */ mean) => Date.parse(mean.time);
  const broken = means.flatMap((mean, i) =>
    x(mean) - x(means[i - 1] ?? mean) > GAP_MS ? [{ ...mean, fittedPpb: NaN, priorPpb: NaN }, mean] : [mean],
  );
  return figure({
    title: `Observed and modelled at “${station}”`,
    caption: "Ten-minute means, less the background that an upwind station gave.",
    wide: true,
    plot: {
      x: TIME,
      y: { label: "XCH₄ above the background", unit: "ppb", include: [0] },
      marks: [
        ...misfits
          .filter((hour) => hour.station === station)
          .map(({ start, end }) =>
            rule({ x: Date.parse(start), to: Date.parse(end), colour: ORANGE, label: "Cannot be fitted" }),
          ),
        line(broken, { x, y: (mean) => mean.priorPpb, colour: GREY, dashed: true, label: "Modelled with the prior" }),
        line(broken, {
          x,
          y: (mean) => mean.fittedPpb,
          colour: VERMILION,
          width: 2,
          label: "Modelled with the estimate",
        }),
        dots(means, { x, y: (mean) => mean.enhancementPpb, radius: 3, label: "Observed" }),
      ],
    },
  });
}

/** @param {NetworkDiagnostics} diagnostics */
function lCurveFigure({ lCurve, lambda }) {
  /** @type {Record<"x" | "y", (point: NetworkDiagnostics["lCurve"][number]) => number>} */
  const at = { x: (point) => point.residualNorm, y: (point) => point.penaltyNorm };
  const used = d3.sort(lCurve, (point) => Math.abs(Math.log(point.lambda / lambda))).slice(0, 1);
  const exact = used.every((point) => Math.abs(point.lambda / lambda - 1) < 0.01);
  return figure({
    title: "The L-curve",
    caption: "A stronger λ holds the rates nearer to the prior and fits the data worse. The corner balances the two.",
    plot: {
      x: { label: "Misfit to the data", unit: "σ" },
      y: { label: "Departure from the prior", unit: "σ", include: [0] },
      height: 280,
      marks: [
        line(lCurve, at),
        dots(lCurve, { ...at, radius: 2.5, title: (point) => `λ = ${number(point.lambda)}` }),
        dots(used, {
          ...at,
          shape: "diamond",
          radius: 6,
          colour: VERMILION,
          label: exact ? "The λ used" : "Nearest to the λ used",
        }),
        notes([...used, ...lCurve.slice(0, 1), ...lCurve.slice(-1)], {
          ...at,
          text: (point) => `λ = ${number(point.lambda)}`,
        }),
      ],
    },
  });
}

/** @type {(result: JobResult<NetworkDiagnostics>, name: (id: string) => string) => unknown} */
function ratesFigure({ diagnostics, estimates }, name) {
  const rows = diagnostics.shafts.map((shaft, index) => ({
    ...shaft,
    index,
    estimate: estimates.findLast(({ sources }) => String(sources) === shaft.source),
  }));
  /** @param {(typeof rows)[number]} row */
  const informed = ({ estimate }) =>
    estimate !== undefined && !estimate.flags.some(({ code }) => code === "not-informed");
  const y = (/** @type {{ index: number }} */ row) => row.index;
  return figure({
    title: "Each shaft against its prior",
    caption: "A shaft that the data did not inform, or a fitted neighbour, is no measurement.",
    plot: {
      x: RATE,
      y: {
        label: "Shaft",
        unit: "",
        categories: rows.map(({ source }, index) => `${index + 1}. ${name(source)}`),
        reverse: true,
      },
      height: Math.max(280, 18 * rows.length),
      marks: [
        segments(rows, {
          x: ({ estimate }) => estimate?.lower95KgPerHour ?? NaN,
          x2: ({ estimate }) => estimate?.upper95KgPerHour ?? NaN,
          y,
          colour: BLUE,
          label: "95 % interval",
        }),
        dots(rows, { x: (row) => row.priorKgPerHour, y, shape: "cross", colour: INK, label: "Prior" }),
        dots(rows.filter(informed), { x: (row) => row.rateKgPerHour, y, radius: 4.5, label: "Estimate" }),
        dots(
          rows.filter((row) => !informed(row)),
          { x: (row) => row.rateKgPerHour, y, radius: 4, hollow: true, label: "No measurement" },
        ),
      ],
    },
  });
}

/** @param {NetworkDiagnostics} diagnostics */
function kernelFigure({ averagingKernels, shafts }) {
  // A very large matrix is not kept, and its diagonal stands for it.
  const cells =
    averagingKernels.length > 0
      ? averagingKernels.flatMap((row, estimated) => row.map((share, changed) => ({ estimated, changed, share })))
      : shafts.map(({ averagingKernel }, index) => ({ estimated: index, changed: index, share: averagingKernel }));
  /** @type {Pick<import("../../charts/axes.js").Axis, "unit" | "domain" | "ticks">} */
  const numbers = {
    unit: "",
    domain: [0.5, shafts.length + 0.5],
    ticks: d3.ticks(1, shafts.length, 10).filter(Number.isInteger),
  };
  /** @type {Record<"x" | "y", (cell: (typeof cells)[number]) => number>} */
  const at = { x: (cell) => cell.changed + 1, y: (cell) => cell.estimated + 1 };
  return figure({
    title: "Averaging kernels",
    caption:
      "The share of a true change in one shaft that each estimate would show. Ones on the diagonal would be perfect; values beside it mark shafts that are mixed up.",
    plot: {
      x: { label: "Shaft that changes", ...numbers },
      y: { label: "Shaft estimated", ...numbers, reverse: true },
      height: 280,
      marks: [
        tiles(cells, {
          ...at,
          size: [1, 1],
          value: (cell) => cell.share,
          ramp: diverging([1, ...cells.map((cell) => cell.share)], { label: "Share", unit: "" }),
        }),
        notes(shafts.length > 8 ? [] : cells, { ...at, centred: true, text: (cell) => number(cell.share, 2) }),
      ],
    },
  });
}
