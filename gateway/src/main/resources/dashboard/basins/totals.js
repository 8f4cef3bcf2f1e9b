import { fitted } from "../charts/axes.js";
import { BLUE, GREY, INK, ORANGE } from "../charts/colours.js";
import { d3 } from "../charts/d3.js";
import { figure } from "../charts/figure.js";
import { boxes, dots, segments } from "../charts/marks.js";
import { capitalised, methodTitle, recordName, reportAddress, withInterval } from "../findings/names.js";
import { count, number, quantity } from "../ui/format.js";
import { html, nothing, svg } from "../ui/lit.js";
import { disclosure, panel } from "../ui/parts.js";
import { table } from "../ui/table.js";

/** @import { Exclusion, RegionEmissions, Total } from "./types.js" */

const KINDS = {
  inventory: "Imported inventory",
  printed: "Printed total",
  "top-down": "Regional estimate",
  upscaled: "Upscaled from shafts",
};
const ROW_PIXELS = 38;

/** @param {Total} total */
export const hasFigure = ({ ktPerYear, coalKtPerYear }) => (ktPerYear ?? coalKtPerYear) !== null;

/** @param {RegionEmissions} emissions A printed total that is not of this very year says so in its name. */
export function namedTotals({ totals, stated }) {
  const printed = totals.filter(({ kind }) => kind === "printed");
  return totals.map((total) => {
    const when = stated[printed.indexOf(total)];
    const years = when?.year === null ? ", year not named" : when?.lastYear ? `, ${when.year} to ${when.lastYear}` : "";
    const twin = total.kind === "inventory" && printed.some(({ name }) => name === total.name) ? ", as imported" : "";
    return { ...total, name: total.kind === "top-down" ? methodTitle(total.name) : total.name + years + twin };
  });
}

/** @type {(emissions: RegionEmissions, totals: Total[]) => unknown} */
export function totalsFigure({ bottomUp, year }, totals) {
  const rows = totals.filter(hasFigure).map((total, i) => ({
    ...total,
    at: i,
    kt: total.ktPerYear ?? total.coalKtPerYear ?? NaN,
    misplaced: (total.kind === "inventory" && bottomUp[total.type ?? ""]?.likelyInsideKtPerYear) || 0,
  }));
  /** @typedef {(typeof rows)[number]} Row */
  /** @type {(kind: Total["kind"]) => Row[]} */
  const of = (kind) => rows.filter((row) => row.kind === kind);
  /** @type {(row: Row) => number} Each name stands above its bar, so that it has the plot's whole width. */
  const y = (row) => row.at + 0.15;
  /** @type {(some: Row[], label: string, colour: string, opacity: number, to: (row: Row) => number, from?: (row: Row) => number) => import("../charts/marks.js").Mark} */
  const bars = (some, label, colour, opacity, to, from = () => 0) => ({
    ...boxes(some, { x: from, x2: to, y: (row) => y(row) - 0.16, y2: (row) => y(row) + 0.16, label, colour, opacity }),
    values: some.map((row) => [to(row) - from(row), row.at]),
  });
  const measured = { x: (/** @type {Row} */ row) => row.kt, y, colour: INK, radius: 4.5 };
  /** @param {import("../charts/marks.js").Frame} frame */
  const names = (frame) =>
    rows.map(
      (row) => svg`<text class="note" x="3" y=${frame.y(row.at - 0.1)}>${fitted(row.name, frame.width)}
        <tspan class="value" dx="4">${number(row.kt)}</tspan></text>`,
    );
  return figure({
    title: `Totals for ${year}, side by side`,
    caption:
      "Lines are 95 % intervals; no inventory states one. The totals differ in sectors, outline and time: the table below says how.",
    plot: {
      x: { label: "Methane", unit: "kt a year", include: [0] },
      y: { label: "", unit: "", categories: rows.map(({ name }) => name), ticks: [], reverse: true },
      height: ROW_PIXELS * rows.length + 6,
      marks: [
        bars(
          of("inventory").filter((row) => row.ktPerYear !== null),
          "Inventory, all activities",
          BLUE,
          0.35,
          (row) => row.kt,
        ),
        bars(
          of("inventory").filter((row) => row.coalKtPerYear !== null),
          "Its coal mines",
          BLUE,
          1,
          (row) => row.coalKtPerYear ?? 0,
        ),
        bars(
          rows.filter((row) => row.misplaced > 0),
          "Left out, but likely inside",
          ORANGE,
          0.8,
          (row) => row.kt + row.misplaced,
          (row) => row.kt,
        ),
        bars(of("printed"), KINDS.printed, GREY, 0.7, (row) => row.kt),
        segments(rows, {
          x: (row) => row.lower95KtPerYear ?? NaN,
          x2: (row) => row.upper95KtPerYear ?? NaN,
          y,
          colour: INK,
        }),
        dots(of("top-down"), { ...measured, label: KINDS["top-down"] }),
        dots(of("upscaled"), { ...measured, label: KINDS.upscaled, hollow: true, shape: "diamond" }),
        { points: [], draw: names },
      ],
    },
  });
}

/** @type {(emissions: RegionEmissions, totals: Total[], actions: unknown) => unknown} */
export function totalsPanel({ bottomUp, year, detectedPlumes }, totals, actions) {
  const without = d3.groups(
    totals.filter((total) => !hasFigure(total)),
    ({ note }) => note,
  );
  /** @type {(title: string, some: Exclusion[]) => unknown} */
  const exclusions = (title, some) =>
    some.length === 0
      ? nothing
      : disclosure(
          `${title}: ${count(some.length, "record")}, ${quantity(
            d3.sum(some, (one) => one.ktPerYear),
            "kt",
          )}`,
          table(title, some, [
            {
              title: "Record",
              prose: true,
              cell: ({ facility, name, reason }) =>
                html`<a href=${reportAddress(facility, year)}>${name}</a><span class="aside">${reason}</span>`,
            },
            { title: "Methane", unit: "kt", numeric: true, cell: ({ ktPerYear }) => number(ktPerYear) },
          ]),
        );
  const list = table("Totals", totals.filter(hasFigure), [
    {
      title: "Total",
      prose: true,
      cell: ({ name, covers, note }) =>
        html`${name}<span class="aside">${covers ? `${capitalised(covers)}. ` : nothing}${note}</span>`,
    },
    { title: "Kind", minor: true, cell: ({ kind }) => html`<span class="nowrap">${KINDS[kind]}</span>` },
    totals.some(({ coalKtPerYear }) => coalKtPerYear !== null) && {
      title: "Coal mines",
      unit: "kt a year",
      numeric: true,
      cell: ({ coalKtPerYear }) => number(coalKtPerYear),
    },
    {
      title: "Methane",
      unit: "kt a year",
      numeric: true,
      cell: (total) => withInterval(total.ktPerYear, total.lower95KtPerYear, total.upper95KtPerYear),
    },
  ]);
  return panel(
    "What each total holds",
    html`
      ${totals.some(hasFigure) ? list : nothing}
      ${Object.entries(bottomUp).map(([type, { leftOut, putRight }]) => [exclusions(`Left out of ${recordName(type)}`, leftOut), exclusions(`Moved into or out of ${recordName(type)}`, putRight)])}
      <ul class="small soft">
        ${without.map(([note, some]) => html`<li>${some.map(({ name }) => name).join("; ")}: ${note}</li>`)}
        ${detectedPlumes > 0 ? html`<li>In no total: ${count(detectedPlumes, "detected plume")}. Such plumes overstate the mean.</li>` : nothing}
      </ul>
    `,
    actions,
  );
}
