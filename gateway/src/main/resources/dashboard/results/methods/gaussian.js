import { d3 } from "../../charts/d3.js";
import { percent, quantity } from "../../ui/format.js";
import { planeEvidence } from "./plane.js";
import { agreementFigure } from "./shared.js";

/** @import { GaussianDiagnostics, Presenter } from "../types.js" */

const [COLUMNS, ROWS] = [80, 40];

/** @type {Presenter<GaussianDiagnostics>} */
export default function gaussian(result, sources, { signal }) {
  const { plane, fit } = result.diagnostics;
  if (!fit) return planeEvidence(result, sources, signal, { filled: null, check: null, facts: {} });
  const [rightM = 0, farLeftM = 0] = d3.extent(plane.samples, (sample) => sample.leftM);
  const topM = d3.max(plane.samples, (sample) => sample.heightM) ?? 0;
  const leftM = d3.range(COLUMNS).map((i) => rightM + ((i + 0.5) * (farLeftM - rightM)) / COLUMNS);
  const heightM = d3.range(ROWS).map((i) => ((i + 0.5) * topM) / ROWS);
  return planeEvidence(result, sources, signal, {
    filled: {
      title: "Fitted",
      caption: "The fitted plume is drawn before the analyser's smoothing, so it may be sharper than the readings.",
      leftM,
      heightM,
      ppm: (column, row) => plumePpm(fit.plume, leftM[column] ?? NaN, heightM[row] ?? NaN),
    },
    check: agreementFigure(
      {
        title: "Measured against fitted",
        caption: "Each point is one reading. Turbulence scatters them about the line.",
        label: "above the background",
        unit: "ppm",
      },
      plane.samples.map((sample, i) => ({ observed: sample.enhancementPpm, modelled: fit.fittedPpm[i] ?? NaN })),
    ),
    fittedPpm: fit.fittedPpm,
    facts: {
      "Plume's height": quantity(fit.plume.heightM, "m"),
      "Its σ across and up": `${quantity(fit.plume.sigmaYM, "m")}, ${quantity(fit.plume.sigmaZM, "m")}`,
      "Explained by the fit": percent(fit.explainedShare),
      "Starts that agree": `${fit.startsAgreeing} of ${fit.starts}`,
    },
  });
}

/**
 * The plume that the ground reflects (Andersen et al. 2023, Eq. 1).
 *
 * @type {(plume: NonNullable<GaussianDiagnostics["fit"]>["plume"], leftM: number, heightM: number) => number}
 */
function plumePpm(plume, leftM, heightM) {
  /** @type {(offset: number, sigma: number) => number} */
  const normal = (offset, sigma) => Math.exp(-0.5 * (offset / sigma) ** 2) / (sigma * Math.sqrt(2 * Math.PI));
  const vertical = normal(heightM - plume.heightM, plume.sigmaZM) + normal(heightM + plume.heightM, plume.sigmaZM);
  return plume.integralPpmM2 * normal(leftM - plume.leftM, plume.sigmaYM) * vertical;
}
