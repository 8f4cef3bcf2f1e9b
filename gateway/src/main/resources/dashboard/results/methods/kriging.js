import { series } from "../../charts/colours.js";
import { d3 } from "../../charts/d3.js";
import { figure } from "../../charts/figure.js";
import { dots, line } from "../../charts/marks.js";
import { rate } from "../../ui/format.js";
import { planeEvidence } from "./plane.js";

/** @import { KrigingDiagnostics, Presenter } from "../types.js" */

/** @type {Presenter<KrigingDiagnostics>} */
export default function kriging(result, sources, { signal }) {
  const { kriged, aboveKgPerHour } = result.diagnostics;
  return planeEvidence(result, sources, signal, {
    filled: {
      title: "Kriged",
      caption: "Kriging fills the gaps between the legs and down to the ground. The plume should lie inside the plane.",
      leftM: kriged.leftM,
      heightM: kriged.heightM,
      ppm: (column, row) => kriged.enhancementPpm[row]?.[column] ?? NaN,
    },
    check: variogramFigure(kriged),
    facts: { "Above the plane": rate(aboveKgPerHour) },
  });
}

/** @param {KrigingDiagnostics["kriged"]} kriged */
function variogramFigure({ sampleVariogram, variogram }) {
  const directions = [
    { label: "Across the wind", lags: sampleVariogram.horizontal, rangeM: variogram.horizontalRangeM },
    { label: "In height", lags: sampleVariogram.vertical, rangeM: variogram.verticalRangeM },
  ];
  /** @param {number} r a distance over the range, up to 1 */
  const spherical = (r) => variogram.nuggetPpm2 + variogram.sillPpm2 * (1.5 * r - 0.5 * r ** 3);
  const marks = directions.flatMap(({ label, lags, rangeM }, index) => [
    line(d3.ticks(0, d3.max(lags, (lag) => lag.distanceM) ?? rangeM, 60), {
      x: (m) => m,
      y: (m) => spherical(Math.min(1, m / rangeM)),
      ...series(index),
    }),
    dots(lags, { x: (lag) => lag.distanceM, y: (lag) => lag.semivariancePpm2, ...series(index), label }),
  ]);
  return figure({
    title: "The variogram",
    caption: "How unlike two cells are, by their distance. The lines are the spherical model that the kriging used.",
    plot: {
      x: { label: "Distance", unit: "m", include: [0] },
      y: { label: "Semivariance", unit: "ppm²", include: [0] },
      height: 360,
      marks,
    },
  });
}
