import { INK, rising } from "../../charts/colours.js";
import { d3 } from "../../charts/d3.js";
import { figure } from "../../charts/figure.js";
import { dots, line, tiles } from "../../charts/marks.js";
import { percent, quantity } from "../../ui/format.js";
import {
  ACROSS,
  alike,
  curtainFigure,
  downwind,
  HEIGHT,
  ratesByDistance,
  rejectedLegs,
  rowsOf,
  transectFigures,
} from "./shared.js";
import { pathsFromDatasets, trackFigure } from "./track.js";

/** @import { CrossingDiagnostics, Presenter } from "../types.js" */

/** @type {Presenter<CrossingDiagnostics>} The binned mass balance, and the single transect. */
export default async function crossings(result, sources, { signal }) {
  const { rejected, passScatter } = result.diagnostics;
  const planes = result.diagnostics.planes.map((plane) => ({
    ...plane,
    title: downwind(plane.distanceM),
    legs: d3.sort(plane.crossings, ({ heightM }) => heightM),
    boundaryLayerM: plane.boundaryLayer?.heightM,
  }));
  const legs = planes.flatMap((plane) => plane.legs);
  const paths = await pathsFromDatasets(result, legs, signal);
  const shapes = planes.map(({ title, weight, legs: seen, vertical: { heightM, fluxKgPerHourPerM } }) => ({
    title: `${title}, weight ${percent(weight)}`,
    x: { label: "Flux", unit: "kg/h per m of height", include: [0] },
    y: HEIGHT,
    height: 210,
    marks: [
      line(rowsOf({ heightM, fluxKgPerHourPerM }), {
        x: (row) => row.fluxKgPerHourPerM,
        y: (row) => row.heightM,
        colour: INK,
        label: "Assumed shape, at the rate",
      }),
      dots(seen, {
        x: (leg) => leg.fluxKgPerHourPerM,
        y: (leg) => leg.heightM,
        label: "Crossing",
        title: ({ id }) => `Leg ${id}`,
      }),
    ],
  }));

  return {
    facts: {
      "Scatter of one crossing": percent(passScatter),
      "Stability class": planes[0]?.vertical.stabilityClass,
      "Plume's mean height": planes.map(({ vertical }) => quantity(vertical.meanHeightM, "m", 0)).join(", "),
    },
    figures: [
      trackFigure(result, sources, { paths, legs, wind: planes[0] }),
      ratesByDistance(
        {
          title: "Each crossing's rate",
          caption:
            "The rate from one crossing alone, under the assumed vertical shape. Those at the plume's edge give none.",
        },
        [
          {
            label: "Crossing",
            estimate: result.estimates[0],
            parts: legs.flatMap(({ distanceM, rateKgPerHour }) =>
              rateKgPerHour === null ? [] : [{ distanceM, kgPerHour: rateKgPerHour }],
            ),
          },
        ],
      ),
      figure({
        title: "The vertical shape",
        caption: "Where no crossing lies, the flux rests on the shape alone.",
        plots: alike(shapes),
        wide: true,
      }),
      planes.some(({ grid }) => grid) ? gridFigure(planes) : curtainFigure(planes),
      ...transectFigures(planes),
    ],
    passes: {
      noun: "leg",
      parameter: "excludeLegs",
      all: [
        ...rejectedLegs(rejected),
        ...legs.map((leg) => ({ ...leg, use: leg.plumeSeen ? "Crossed the plume" : "Saw no plume" })),
      ],
    },
  };
}

/** @param {(CrossingDiagnostics["planes"][number] & { title: string })[]} planes */
function gridFigure(planes) {
  const ramp = rising([0, d3.max(planes.flatMap(({ grid }) => grid?.fluxKgPerHourPerM2 ?? [])) ?? 1], {
    label: "Flux",
    unit: "kg/h per m²",
    root: true,
  });
  const plots = planes.flatMap(({ title, grid }) => {
    if (!grid) return [];
    const { cellWidthM, cellHeightM, crosswindM, heightM, fluxKgPerHourPerM2 } = grid;
    const cells = tiles(rowsOf({ crosswindM, heightM, fluxKgPerHourPerM2 }), {
      x: (cell) => cell.crosswindM,
      y: (cell) => cell.heightM,
      size: [cellWidthM, cellHeightM],
      value: (cell) => cell.fluxKgPerHourPerM2,
      ramp,
    });
    return [{ title, x: ACROSS, y: HEIGHT, height: 210, marks: [cells] }];
  });
  return figure({
    title: "The cells",
    caption:
      "The flux through each cell that holds samples, as seen from the source. White cells were not flown through.",
    plots: alike(plots),
    wide: true,
  });
}
