import { html, nothing } from "./lit.js";

/**
 * @template Row
 * @typedef {object} Column
 * @property {string} title
 * @property {(row: Row) => unknown} cell
 * @property {string} [unit]
 * @property {boolean} [numeric] set to the right
 * @property {boolean} [prose] names or sentences, which may break anywhere
 * @property {boolean} [minor] left out on a phone
 */

/**
 * @template Row
 * @param {string} label what the table holds, for a screen reader
 * @param {readonly Row[]} rows
 * @param {(Column<Row> | false)[]} columns
 */
export function table(label, rows, columns) {
  const shown = columns.filter((column) => column !== false);
  /** @param {Column<Row>} column */
  const classes = ({ numeric, prose, minor }) =>
    [numeric && "numeric", prose && "prose", minor && "minor"].filter(Boolean).join(" ");
  return html`
    <div class="table">
      <table aria-label=${label}>
        <thead>
          <tr>
            ${shown.map(
              (column) =>
                html`<th scope="col" class=${classes(column)}>
                  ${column.title} ${column.unit ? html`<span class="unit">(${column.unit})</span>` : nothing}
                </th>`,
            )}
          </tr>
        </thead>
        <tbody>
          ${rows.map(
            (row) =>
              html`<tr>
                ${shown.map((column) => html`<td class=${classes(column)}>${column.cell(row)}</td>`)}
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
  `;
}
