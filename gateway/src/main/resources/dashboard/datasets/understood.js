import { count, period, position, reading } from "../ui/format.js";
import { html, nothing } from "../ui/lit.js";
import { bullets, facts, notice } from "../ui/parts.js";
import { table } from "../ui/table.js";
import { columnOf } from "./vocabulary.js";

/** @import { Reading, Row } from "./types.js" */

/** @param {string | number | null | undefined} value */
const cell = (value) =>
  typeof value === "number" ? reading(value) : (value?.replace(/^(\d{4}-\d\d-\d\d)T(.*)Z$/, "$1\u00a0$2") ?? "");

/** @param {Reading} file What a file was read as, before or after it is stored. */
export function understood(file) {
  const { bbox, warnings } = file;
  return html`
    ${facts({
      Rows: count(file.rows, "row") + (file.rowsSkipped > 0 ? `, and ${count(file.rowsSkipped, "row")} left out` : ""),
      Time: period(file.start, file.end),
      Around: bbox && position((bbox[1] + bbox[3]) / 2, (bbox[0] + bbox[2]) / 2),
      Sources: file.sources.join(", ") || null,
      Format: file.format,
    })}
    ${warnings.length > 0 ? notice("caution", "Please check", bullets(warnings)) : nothing}
    ${table("Columns", Object.entries(file.columns), [
      {
        title: "Read as",
        cell: ([canonical]) =>
          html`${columnOf(canonical).label} <span class="soft">${inBrackets(columnOf(canonical).unit)}</span>`,
      },
      {
        title: "From the column",
        prose: true,
        cell: ([, { header, unit }]) =>
          html`${header ?? "an option"} <span class="soft">${unit ? `in ${unit}` : ""}</span>`,
      },
      { title: "Values", numeric: true, minor: true, cell: ([, column]) => cell(column.count) },
      { title: "Lowest", numeric: true, cell: ([, column]) => cell(column.min) },
      { title: "Highest", numeric: true, cell: ([, column]) => cell(column.max) },
    ])}
  `;
}

/** @param {string} unit */
const inBrackets = (unit) => (unit ? `(${unit})` : "");

/** @param {Row[]} rows */
export const rowsTable = (rows) =>
  table(
    "First rows",
    rows,
    [...new Set(rows.flatMap(Object.keys))].map((canonical) => ({
      title: columnOf(canonical).label,
      unit: columnOf(canonical).unit,
      numeric: true,
      cell: (row) => cell(row[canonical]),
    })),
  );
