import { GREY } from "../charts/colours.js";
import { d3 } from "../charts/d3.js";
import { figure } from "../charts/figure.js";
import { dots, line, oneToOne, segments } from "../charts/marks.js";
import { recordName, signed } from "../findings/names.js";
import { symbol, verdictName } from "../findings/verdicts.js";
import { ABSENT, number, rate } from "../ui/format.js";
import { html, nothing, svg } from "../ui/lit.js";
import { panel } from "../ui/parts.js";
import { table } from "../ui/table.js";

/** @import { Comparison, Pair } from "../findings/types.js" */

/** @type {(pair: Pair) => number} */
const x = (pair) => pair.bottomUp.rateKgPerHour ?? NaN;
/** @type {(pair: Pair) => number} */
const y = (pair) => pair.topDown?.rateKgPerHour ?? NaN;

/** @type {(comparison: Comparison, titleOf: (pair: Pair) => string) => unknown} */
export function scatterFigure({ pairs, summary: { slope, intercept }, against }, titleOf) {
  const counted = pairs.filter((pair) => pair.leftOut === null);
  const reach = counted.flatMap((pair) => [
    x(pair),
    y(pair),
    pair.topDown?.upper95KgPerHour ?? 0,
    pair.bottomUp.upper95KgPerHour ?? 0,
  ]);
  const high = 1.04 * (d3.max(reach) || 1);
  const low = Math.min(0, 1.1 * (d3.min(reach) ?? 0));
  const bars = { colour: GREY, width: 1, x, y };
  const byVerdict = d3.groups(
    counted,
    (pair) =>
      verdictName({ ...pair, modelled: pair.bottomUp.modelled }) + (pair.indicative && pair.test ? ", indicative" : ""),
  );
  const fit =
    slope === null || intercept === null
      ? []
      : d3.extent(counted, x).map((at = 0) => ({ at, fitted: intercept + slope * at }));
  return figure({
    title: "Top-down against bottom-up",
    caption: `Bars are 95 % intervals${counted.some((pair) => (pair.topDown?.lower95KgPerHour ?? 0) < low) ? ", cut off at the axis" : ""}. Above the 1:1 line, more was measured than the records say.`,
    plot: {
      x: { label: `Bottom-up: ${recordName(against)}`, unit: "kg/h", domain: [low, high] },
      y: { label: "Top-down", unit: "kg/h", domain: [low, high] },
      height: 340,
      marks: [
        { ...oneToOne(low, high), values: [] },
        line(fit, {
          x: ({ at }) => at,
          y: ({ fitted }) => fitted,
          colour: "var(--accent)",
          width: 1.2,
          label: "Least-squares line",
        }),
        segments(counted, {
          ...bars,
          y: (pair) => pair.topDown?.lower95KgPerHour ?? NaN,
          y2: (pair) => pair.topDown?.upper95KgPerHour ?? NaN,
        }),
        segments(counted, {
          ...bars,
          x: (pair) => pair.bottomUp.lower95KgPerHour ?? NaN,
          x2: (pair) => pair.bottomUp.upper95KgPerHour ?? NaN,
        }),
        ...byVerdict.map(([label, some]) => ({
          ...dots(some, { x, y, label }),
          swatch: some.slice(0, 1).map((pair) => symbol(pair, 4.5)),
          /** @param {import("../charts/marks.js").Frame} frame */
          draw: (frame) =>
            some.map(
              (pair) =>
                svg`<g><title>${titleOf(pair)}</title>${symbol(pair, 4.5, frame.x(x(pair)), frame.y(y(pair)))}</g>`,
            ),
        })),
      ],
    },
  });
}

/** @param {Comparison} comparison */
export function statisticsPanel({ summary, pairs }) {
  const { n, meanErrorKgPerHour, standardErrorKgPerHour, pValue, r2, slope, intercept, slopeThroughOrigin } = summary;
  const leftOut = pairs.filter((pair) => pair.leftOut !== null).length;
  const rows = [
    ["Pairs", leftOut > 0 ? `${number(leftOut, 0)} more left out; the table says why` : "", number(n, 0)],
    ["Mean difference", "Top-down less bottom-up", `${signed(meanErrorKgPerHour)} kg/h`],
    ["Its standard error", "", rate(standardErrorKgPerHour)],
    [
      "p of the paired t-test",
      "It takes the pairs as independent",
      pValue !== null && pValue < 0.001 ? "< 0.001" : number(pValue, 3),
    ],
    ["R²", "", number(r2, 3)],
    ["Slope", "", number(slope, 3)],
    ["Intercept", "", rate(intercept)],
    ["Slope through the origin", "", number(slopeThroughOrigin, 3)],
  ];
  return panel(
    "Statistics",
    html`
      ${table("Statistics", rows, [
        { title: "Figure", cell: ([name, about]) => html`${name}<span class="aside">${about}</span>` },
        { title: "Value", numeric: true, cell: ([, , value]) => value },
      ])}
      ${rows.some(([, , value]) => value === ABSENT) ? html`<p class="hint">A dash stands where the pairs are too few or too alike.</p>` : nothing}
    `,
  );
}
