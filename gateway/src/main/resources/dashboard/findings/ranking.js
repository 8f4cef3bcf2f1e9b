import { count, number } from "../ui/format.js";
import { html, nothing } from "../ui/lit.js";
import { tag } from "../ui/parts.js";
import { table } from "../ui/table.js";
import { recordName, reportAddress, signed } from "./names.js";
import { findingMark } from "./verdicts.js";

/** @import { RankedMine, Ranking } from "./types.js" */

const ROWS_AT_ONCE = 50;

/** @param {Ranking} ranking */
export function rankingSummary({ mines, tested, higher, higherByChance, year }) {
  if (tested === 0) return `${count(mines, "mine")}, and no verdict for ${year}. No verdict is no clearance.`;
  const found = `${number(tested, 0)} of ${count(mines, "mine")} could be tested for ${year}`;
  const chance = `Chance alone would give ${number(higherByChance, higherByChance < 1 ? 2 : 1)}.`;
  const result =
    higher === 0
      ? "none is higher than reported."
      : `${number(higher, 0)} ${higher === 1 ? "is" : "are"} higher than reported. ${chance}`;
  return `${found}, and ${result}${tested < mines ? " The untested are not cleared." : ""}`;
}

/** @param {RankedMine} mine */
export const mineCell = (mine) => html`
  <a href=${reportAddress(mine.facility, mine.year)}>${mine.name}</a>
  ${mine.positionInDoubt ? tag("caution", "Position in doubt") : nothing}
`;

/** @param {RankedMine} mine */
const sizeCell = ({ ktPerYear, ktPerYearFrom }) =>
  html`${number(ktPerYear)}${ktPerYearFrom ? html`<span class="aside minor">${recordName(ktPerYearFrom)}</span>` : nothing}`;

/**
 * Draws a long list some rows at a time.
 *
 * @param {() => void} redraw
 * @returns {<Row>(rows: readonly Row[], draw: (some: Row[]) => unknown) => unknown}
 */
export function inPortions(redraw) {
  let most = ROWS_AT_ONCE;
  function more() {
    most *= 3;
    redraw();
  }
  return (rows, draw) => html`
    ${draw(rows.slice(0, most))}
    ${rows.length > most ? html`<p class="row small soft">${number(most, 0)} of ${number(rows.length, 0)} are shown. <button type="button" @click=${more}>Show more</button></p>` : nothing}
  `;
}

/** @param {RankedMine[]} mines */
export const rankingTable = (mines) =>
  table("Ranking", mines, [
    { title: "Rank", cell: (mine) => number(mine.rank, 0) },
    { title: "Mine", prose: true, cell: mineCell },
    { title: "Verdict", cell: findingMark },
    {
      title: "Measured",
      unit: "kg/h",
      numeric: true,
      minor: true,
      cell: (mine) =>
        html`${number(mine.measuredKgPerHour)}<span class="aside">${recordName(mine.measuredBy ?? "")}</span>`,
    },
    {
      title: "Reported",
      unit: "kg/h",
      numeric: true,
      minor: true,
      cell: (mine) =>
        html`${number(mine.reportedKgPerHour)}<span class="aside">${recordName(mine.against ?? "")}</span>`,
    },
    {
      title: "Difference",
      unit: "σ",
      numeric: true,
      minor: true,
      cell: ({ standardScore }) => signed(standardScore && Math.round(10 * standardScore) / 10),
    },
    { title: "Flights", numeric: true, minor: true, cell: (mine) => number(mine.flights, 0) },
    { title: "Methane", unit: "kt a year", numeric: true, minor: true, cell: sizeCell },
  ]);
