import { BLUE, diverging, INK, series } from "../../charts/colours.js";
import { d3 } from "../../charts/d3.js";
import { figure } from "../../charts/figure.js";
import { localMap } from "../../charts/local-map.js";
import { dots, rule, tiles } from "../../charts/marks.js";
import { number, quantity, rate } from "../../ui/format.js";
import { agreementFigure, RATE, TIME, withError } from "./shared.js";

/** @import { AnomalyDiagnostics, Presenter } from "../types.js" */

const MOST_SOURCES_DRAWN = 200;

/** @type {Presenter<AnomalyDiagnostics>} */
export default function anomaly({ diagnostics, provenance, estimates }) {
  const { anomalies, days, fit, sensitivities, winds } = diagnostics;
  const centre = { lat: d3.mean(anomalies, ({ lat }) => lat) ?? 0, lon: d3.mean(anomalies, ({ lon }) => lon) ?? 0 };
  const map = localMap(centre);
  const cellDeg = Number(provenance.parameters.cellDeg);
  const corner = { lat: centre.lat + cellDeg, lon: centre.lon + cellDeg };
  /** @param {{ lat: number, lon: number }} soundings their mean place, which lies anywhere in the cell */
  const middleOf = ({ lat, lon }) => ({
    lat: (Math.floor(lat / cellDeg) + 0.5) * cellDeg,
    lon: (Math.floor(lon / cellDeg) + 0.5) * cellDeg,
  });
  // A few noisy cells must not pale the plumes.
  const limitPpb = Math.max(
    d3.max(anomalies, (cell) => Math.abs(cell.modelledPpb)) ?? 0,
    d3.quantile(anomalies, 0.95, (cell) => Math.abs(cell.observedPpb)) ?? 0,
  );
  const ramp = diverging([limitPpb], { label: "Anomaly", unit: "ppb" });
  /** @type {(title: string, value: (cell: AnomalyDiagnostics["anomalies"][number]) => number) => import("../../charts/plot.js").Plot & { title: string }} */
  const cellMap = (title, value) => ({
    title,
    ...map.plot([
      tiles(anomalies, {
        x: (cell) => map.at.x(middleOf(cell)),
        y: (cell) => map.at.y(middleOf(cell)),
        size: [map.at.x(corner), map.at.y(corner)],
        value,
        ramp,
      }),
      dots(provenance.sources.length > MOST_SOURCES_DRAWN ? [] : provenance.sources, {
        ...map.at,
        shape: "diamond",
        radius: 2.5,
        colour: INK,
        label: "Source",
      }),
    ]),
    height: 270,
  });
  const total = estimates[0];
  const sectors = [winds.sectorAxisDeg, (winds.sectorAxisDeg + 180) % 360];

  return {
    facts: {
      Prior: diagnostics.priorKgPerHour === null ? null : rate(diagnostics.priorKgPerHour),
      "Factor on the prior": diagnostics.priorScale === null ? null : number(diagnostics.priorScale),
      "r² of the fit": number(fit.r2, 2),
      "Noise of a sounding": quantity(fit.noisePpb, "ppb"),
      "By the paper's recipe": withError(diagnostics.paper),
    },
    figures: [
      figure({
        title: "Anomaly maps",
        caption: `Mean XCH₄ under winds from around ${quantity(winds.sectorAxisDeg, "°", 0)} less that under the opposite winds. Sources leave a high on one side and a low on the other, and only noise should remain. ${map.caption}`,
        plots: [
          cellMap("Observed", (cell) => cell.observedPpb),
          cellMap("Modelled", (cell) => cell.modelledPpb),
          cellMap("Observed less modelled", (cell) => cell.observedPpb - cell.modelledPpb),
        ],
        wide: true,
      }),
      agreementFigure(
        {
          title: "The fit",
          caption:
            "Each point is a cell. The rate scales the model until the points follow the line; cells with more soundings weigh more.",
          label: "anomaly",
          unit: "ppb",
        },
        anomalies.map((cell) => ({ observed: cell.observedPpb, modelled: cell.modelledPpb })),
      ),
      figure({
        title: "With one choice changed",
        caption: "How much the rate depends on what was assumed.",
        plot: {
          x: RATE,
          y: { label: "Choice", unit: "", categories: sensitivities.map(({ name }) => name), reverse: true },
          height: 360,
          marks: [
            ...(total
              ? [
                  rule({
                    x: total.lower95KgPerHour,
                    to: total.upper95KgPerHour,
                    colour: BLUE,
                    opacity: 0.12,
                    label: "95 % interval",
                  }),
                ]
              : []),
            rule({ x: fit.rateKgPerHour, colour: BLUE, label: "The fit" }),
            dots(sensitivities, { x: (row) => row.rateKgPerHour, y: (_, index) => index, radius: 4.5, colour: INK }),
          ],
        },
      }),
      figure({
        title: "The days' winds",
        caption: "Both sectors need many days.",
        plot: {
          x: { label: "Wind from", unit: "°", domain: [0, 360], ticks: [0, 90, 180, 270, 360] },
          y: { label: "Wind speed", unit: "m/s", include: [0] },
          marks: sectors.map((axisDeg, index) =>
            dots(
              days.filter(({ windFromDeg }) => Math.cos(((windFromDeg - axisDeg) * Math.PI) / 180) > 0),
              {
                x: (day) => day.windFromDeg,
                y: (day) => day.windSpeedMPerS,
                ...series(index),
                radius: 2.5,
                label: `From around ${quantity(axisDeg, "°", 0)}`,
              },
            ),
          ),
        },
      }),
      figure({
        title: "The background",
        caption: "Each day's mean without the fitted plumes. It should show a smooth rise and the seasons.",
        plot: {
          x: TIME,
          y: { label: "XCH₄", unit: "ppb" },
          marks: [dots(days, { x: (day) => Date.parse(day.date), y: (day) => day.backgroundPpb, radius: 2.5 })],
        },
      }),
    ],
  };
}
