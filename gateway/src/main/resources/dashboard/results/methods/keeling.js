import { BLUE, GREEN, INK, VERMILION } from "../../charts/colours.js";
import { figure } from "../../charts/figure.js";
import { band, dots, line, rule, segments } from "../../charts/marks.js";
import { count, number, quantity, range } from "../../ui/format.js";
import { html } from "../../ui/lit.js";
import { rowsOf } from "./shared.js";

/** @import { KeelingDiagnostics, Presenter, Signature } from "../types.js" */

const AGAINST_COAL = { inside: "lies inside", outside: "lies outside", overlaps: "overlaps" };

/** @type {Presenter<KeelingDiagnostics>} */
export default function keeling({ diagnostics: { d13c, d2h } }) {
  const ratios = [...(d13c ? [{ name: "δ¹³C", ...d13c }] : []), ...(d2h ? [{ name: "δ²H", ...d2h }] : [])];
  return {
    headline: () => html`
      <div class="columns">
        ${ratios.map(
          ({ name, interceptPermil, sigmaPermil, lower95Permil, upper95Permil, silesianCoal: coal }) => html`
            <div class="stack tight">
              <h2>${name} of the source</h2>
              <p class="big-figure">
                ${number(interceptPermil, sigmaPermil < 0.1 ? 2 : 1)}
                <span class="unit">± ${number(sigmaPermil, sigmaPermil < 0.1 ? 2 : 1)} ‰</span>
              </p>
              <p class="soft">
                Its 95 % interval, ${range(lower95Permil, upper95Permil, 1)} ‰, ${AGAINST_COAL[coal.verdict]} the range
                of Silesian coal, ${range(coal.lowerPermil, coal.upperPermil, 1)} ‰.
              </p>
            </div>
          `,
        )}
      </div>
    `,
    facts: Object.fromEntries(
      ratios.flatMap(({ name, samples, outliers, reducedChiSquare, yorkSigmaPermil }) => [
        [`${name}: fitted`, `${count(samples, "sample")}, ${count(outliers, "outlier")}`],
        [`${name}: error from the samples' stated errors alone`, quantity(yorkSigmaPermil, "‰", 2)],
        [`${name}: reduced χ²`, number(reducedChiSquare)],
      ]),
    ),
    figures: ratios.map(keelingFigure),
  };
}

/** @param {Signature & { name: string }} signature */
function keelingFigure(signature) {
  const { name, silesianCoal } = signature;
  const { inverseCh4PerPpm, inverseCh4ErrorPerPpm, deltaPermil, deltaErrorPermil, outlier } = signature.points;
  const samples = rowsOf({ inverseCh4PerPpm, inverseCh4ErrorPerPpm, deltaPermil, outlier });
  const fitted = rowsOf(signature.line);
  const x = (/** @type {{ inverseCh4PerPpm: number }} */ row) => row.inverseCh4PerPpm;
  const y = (/** @type {{ deltaPermil: number }} */ row) => row.deltaPermil;
  const bars = { colour: BLUE, width: 1, opacity: 0.5 };
  return figure({
    title: `Keeling plot of ${name}`,
    caption:
      "Air that mixes one source with the background lies on a straight line, which meets the axis at the source's signature. Bars are one standard deviation.",
    plot: {
      x: { label: "1 / methane", unit: "1/ppm", include: [0] },
      y: { label: name, unit: "‰" },
      height: 320,
      marks: [
        rule({
          y: silesianCoal.lowerPermil,
          to: silesianCoal.upperPermil,
          colour: GREEN,
          opacity: 0.08,
          label: "Silesian coal",
        }),
        band(fitted, {
          x,
          low: (row) => row.lower95Permil,
          high: (row) => row.upper95Permil,
          colour: INK,
          label: "95 % band",
        }),
        line(fitted, { x, y, colour: INK, label: "Fitted line" }),
        segments(samples, {
          x,
          y: (row) => y(row) - deltaErrorPermil,
          y2: (row) => y(row) + deltaErrorPermil,
          ...bars,
        }),
        segments(samples, {
          x: (row) => x(row) - row.inverseCh4ErrorPerPpm,
          x2: (row) => x(row) + row.inverseCh4ErrorPerPpm,
          y,
          ...bars,
        }),
        dots(
          samples.filter((row) => !row.outlier),
          { x, y, radius: 3, label: "Sample" },
        ),
        dots(
          samples.filter((row) => row.outlier),
          { x, y, shape: "cross", colour: VERMILION, label: "Outlier" },
        ),
      ],
    },
  });
}
