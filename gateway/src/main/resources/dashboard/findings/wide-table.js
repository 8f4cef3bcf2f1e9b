import { html } from "../ui/lit.js";
import { table } from "../ui/table.js";

/**
 * A table that is too wide for a phone. There each row becomes a block, whose cells carry their own titles.
 *
 * @type {typeof table}
 */
export const wideTable = (label, rows, columns) => html`
  <div class="wide-table">
    ${table(
      label,
      rows,
      columns.map((column, i) => {
        if (!column || i === 0) return column;
        const title = column.unit ? `${column.title} (${column.unit})` : column.title;
        return {
          ...column,
          cell: (row) => html`<span class="cell-title" data-title=${title}></span>${column.cell(row)}`,
        };
      }),
    )}
  </div>
`;
