import { INK, series } from "../charts/colours.js";
import { d3 } from "../charts/d3.js";
import { figure } from "../charts/figure.js";
import { dots, line, rule, segments } from "../charts/marks.js";
import { recordName, RECORDS } from "../findings/names.js";
import { wideTable } from "../findings/wide-table.js";
import { number, quantity, words } from "../ui/format.js";
import { html } from "../ui/lit.js";
import { empty, panel } from "../ui/parts.js";

/** @import { AnnualFigure, Report } from "./types.js" */

const MOST_YEAR_TICKS = 8;

/** @type {(report: Report, figures: AnnualFigure[]) => unknown} `figures` are those of all years. */
export function annualFiguresView(report, figures) {
  const ofYear = panel(`Annual figures for ${report.year}`, figuresTable(report));
  return figures.length === 0 ? ofYear : html`<div class="columns">${ofYear} ${overTheYears(report, figures)}</div>`;
}

/** @param {Report} report */
function figuresTable({ bottomUp, sensors, year }) {
  const rows = Object.values(bottomUp).map(({ type, inventoryName, ktPerYear, basis, parts, notes }) => ({
    name: recordName(type),
    about: [
      inventoryName === recordName(type) || String(notes).includes(inventoryName) ? "" : `${inventoryName}.`,
      parts.length > 1 ? `The sum of ${parts.map((part) => part.name).join("; ")}.` : "",
      ...notes,
    ],
    kt: number(ktPerYear),
    basis: words(basis),
  }));
  if (sensors) {
    rows.push({
      name: "Shaft sensors",
      about: [
        sensors.complete
          ? "Gaps are filled pro rata. The error is 1σ."
          : "The records at hand cover only a part of the mine's year.",
      ],
      kt: sensors.complete
        ? `${number(sensors.kt)} ± ${number(Number(sensors.sigmaKt.toPrecision(2)))}`
        : `at least ${number(sensors.kt)}`,
      basis: "Recorded",
    });
  }
  if (rows.length === 0) return empty("No figure", `No register holds this mine for ${year}.`);
  return wideTable("Annual figures", rows, [
    {
      title: "From",
      prose: true,
      cell: ({ name, about }) => html`${name}<span class="aside">${about.join(" ")}</span>`,
    },
    { title: "Basis", cell: ({ basis }) => basis },
    { title: "Methane", unit: "kt", numeric: true, cell: ({ kt }) => kt },
  ]);
}

/** @type {(report: Report, figures: AnnualFigure[]) => unknown} */
function overTheYears({ year, sensors }, figures) {
  const [first = year, last = year] = d3.extent([year, ...figures.map((one) => one.year)]);
  const years = d3.range(first, last + 1);
  const registers = d3
    .groups(figures, (one) => one.type)
    .flatMap(([type, own]) => {
      const look = series(Object.keys(RECORDS).indexOf(type) - 1);
      /** @param {boolean} reported */
      const points = (reported) =>
        dots(
          own.filter(({ basis }) => reported === (basis === "reported")),
          {
            ...look,
            x: (one) => one.year,
            y: (one) => one.ktPerYear,
            radius: 4,
            hollow: !reported,
            label: recordName(type) + (reported ? "" : ", modelled"),
            title: (one) => `${recordName(type)} ${one.year}: ${quantity(one.ktPerYear, "kt")}`,
          },
        );
      const joined = line(years, {
        colour: look.colour,
        width: 1,
        x: (at) => at,
        y: (at) => own.find((one) => one.year === at)?.ktPerYear ?? NaN,
      });
      return [{ ...joined, values: [] }, points(true), points(false)];
    });
  const whole = sensors?.complete ? [sensors] : [];
  const beside = () => year + 0.015 * (years.length + 1);
  return figure({
    title: "The registers over the years",
    caption: `The stripe marks ${year}. A year without a figure is left open.${sensors && !sensors.complete ? " The sensors' sum is incomplete, and is not drawn." : ""}`,
    plot: {
      x: {
        label: "Year",
        unit: "",
        domain: [first - 1, last + 1],
        ticks: d3.range(first - 1, last + 2, Math.ceil((years.length + 2) / MOST_YEAR_TICKS)),
      },
      y: { label: "Methane", unit: "kt a year", include: [0] },
      height: 170,
      marks: [
        { ...rule({ x: year - 0.3, to: year + 0.3 }), values: [] },
        ...registers,
        segments(whole, {
          colour: INK,
          x: beside,
          y: ({ kt, sigmaKt }) => kt - 1.96 * sigmaKt,
          y2: ({ kt, sigmaKt }) => kt + 1.96 * sigmaKt,
        }),
        dots(whole, {
          colour: INK,
          shape: "cross",
          x: beside,
          y: ({ kt }) => kt,
          label: "Shaft sensors, with the 95 % interval",
        }),
      ],
    },
  });
}
