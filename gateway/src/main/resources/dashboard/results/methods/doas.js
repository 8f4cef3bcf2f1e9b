import { route } from "../../api/client.js";
import { BLUE, diverging, GREY, VERMILION } from "../../charts/colours.js";
import { d3 } from "../../charts/d3.js";
import { figure } from "../../charts/figure.js";
import { localMap } from "../../charts/local-map.js";
import { dots, line } from "../../charts/marks.js";
import { count, number, quantity, time } from "../../ui/format.js";
import { downloadButton } from "../../ui/lists.js";
import { html } from "../../ui/lit.js";
import { rowsOf, TIME } from "./shared.js";

/** @import { DoasDiagnostics, Presenter, Retrieval } from "../types.js" */

export const ANOMALY_UNIT_MOLEC_CM2 = 1e17;
export const ANOMALY = { label: "Column anomaly", unit: "10¹⁷ molec/cm²" };

const MOST_ON_THE_MAP = 5000;

/** @param {{ time: string }} row */
const when = (row) => Date.parse(row.time);

/** @type {Presenter<DoasDiagnostics>} */
export default function doas({ diagnostics: { retrievals, table } }, _sources, context) {
  /** @param {DoasDiagnostics["table"][number]} row */
  const anomaly = (row) => row.column_anomaly_molec_cm2 / ANOMALY_UNIT_MOLEC_CM2;
  const mapped = d3.sort(
    table.filter((_, i) => i % Math.ceil(table.length / MOST_ON_THE_MAP) === 0),
    (row) => Math.abs(anomaly(row)),
  );
  const map = localMap(table[0] ?? { lat: 0, lon: 0 });
  const csv = downloadButton(context, "Download the columns as CSV", {
    path: route`/jobs/${context.id}/table`,
    query: { format: "csv" },
    fileName: "column-track.csv",
  });
  /** @param {(retrieval: Retrieval) => string} text */
  const perFlight = (text) => retrievals.map(text).join("; ");
  return {
    headline: () => html`
      <p class="big-figure">
        ${number(table.length, 0)}
        <span class="unit"
          >methane columns from
          ${count(
            d3.sum(retrievals, ({ spectra }) => spectra),
            "spectrum",
            "spectra",
          )}</span
        >
      </p>
      <p class="soft">This method gives no rate. For one, run the column cross-section on the same datasets.</p>
      <div class="row">${csv()}</div>
    `,
    facts: {
      "Precision of a column": perFlight(({ precisionMolecCm2 }) => quantity(precisionMolecCm2, "molec/cm²")),
      "As the residuals predict it": perFlight(({ fitErrorMolecCm2 }) => quantity(fitErrorMolecCm2, "molec/cm²")),
      "Usual residual": perFlight(({ residualPercent }) => quantity(residualPercent, "%")),
      "Wavelength shift": perFlight(({ shiftNm }) => quantity(shiftNm, "nm", 3)),
    },
    figures: [
      figure({
        title: "The columns on the map",
        caption: map.caption,
        plot: {
          ...map.plot([
            line(table, { ...map.at, colour: GREY, width: 0.5 }),
            dots(mapped, { ...map.at, value: anomaly, ramp: diverging(table.map(anomaly), ANOMALY), radius: 3 }),
          ]),
          height: 250,
        },
      }),
      figure({
        title: "The columns over time",
        caption: "Plumes stand out from the noise around zero.",
        plot: { x: TIME, y: ANOMALY, marks: [line(table, { x: when, y: anomaly, width: 0.8 })] },
      }),
      retrievals.map(retrievalFigures),
    ],
  };
}

/** @param {Retrieval} retrieval */
export const retrievalFigures = ({ fits, strongest }) => [
  strongest && spectrumFigure(strongest),
  figure({
    title: "Scaling factors",
    caption: "A change of the light's path moves both gases alike. Methane alone rises in a plume.",
    plot: {
      x: TIME,
      y: { label: "Factor on the table's profile", unit: "" },
      marks: [
        line(fits, { x: when, y: (fit) => fit.co2Scaling, colour: GREY, width: 1, label: "Carbon dioxide" }),
        line(fits, { x: when, y: (fit) => fit.ch4Scaling, colour: BLUE, width: 1, label: "Methane" }),
      ],
    },
  }),
  figure({
    title: "Residuals of the fits",
    caption: "They rise over dark ground and water.",
    plot: {
      x: TIME,
      y: { label: "Root mean square", unit: "% of the radiance", include: [0] },
      marks: [dots(fits, { x: when, y: (fit) => fit.residualPercent, radius: 1.5 })],
    },
  }),
];

/** @param {NonNullable<Retrieval["strongest"]>} spectrum */
function spectrumFigure({ time: taken, ...series }) {
  const pixels = d3.sort(rowsOf(series), (pixel) => pixel.wavelengthNm);
  const x = (/** @type {{ wavelengthNm: number }} */ pixel) => pixel.wavelengthNm;
  const wavelength = { label: "Wavelength", unit: "nm" };
  return figure({
    title: "The spectrum with the most methane",
    caption: `Taken ${time(taken)}. The residual should be noise, with no trace of the lines.`,
    wide: true,
    plots: [
      {
        title: "The fit",
        x: wavelength,
        y: { label: "ln of the radiance, less the polynomial", unit: "" },
        marks: [
          dots(pixels, { x, y: (pixel) => pixel.measured, radius: 1.8, label: "Measured" }),
          line(pixels, { x, y: (pixel) => pixel.fitted, colour: VERMILION, width: 1, label: "Fitted" }),
        ],
      },
      {
        title: "What is left",
        x: wavelength,
        y: { label: "Share of the radiance", unit: "%" },
        marks: [
          line(pixels, {
            x,
            y: (pixel) => 100 * (pixel.measured - pixel.fitted),
            colour: GREY,
            width: 1,
            label: "Residual",
          }),
          line(pixels, {
            x,
            y: (pixel) => 100 * pixel.methane,
            colour: "var(--ink)",
            width: 1,
            label: "Methane beyond the table's",
          }),
        ],
      },
    ],
  });
}
