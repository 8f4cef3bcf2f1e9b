import { recordName, reportAddress } from "../findings/names.js";
import { findingMark } from "../findings/verdicts.js";
import { count, quantity, rate } from "../ui/format.js";
import { html, nothing } from "../ui/lit.js";
import { facts, simulatedMark, tag } from "../ui/parts.js";

/**
 * What the map says of the chosen mine.
 *
 * @param {import("./places.js").MinePlace} place
 * @param {() => void} close
 */
export const mineCard = ({ mine, amongShafts }, close) => html`
  <aside class="map-card stack tight" aria-label="Chosen mine" aria-live="polite">
    <div class="title">
      <h2>${mine.name} ${simulatedMark(mine.simulated)}</h2>
      <button type="button" class="link" aria-label="Close" @click=${close}>×</button>
    </div>
    ${findingMark(mine)}
    <p>${mine.headline}</p>
    ${facts({
      [`${recordName(mine.measuredBy ?? "")}, measured`]: mine.measuredBy && rate(mine.measuredKgPerHour),
      [`${recordName(mine.against ?? "")}, reported`]: mine.against && rate(mine.reportedKgPerHour),
      [`Whole mine, ${recordName(mine.ktPerYearFrom ?? "")}`]:
        mine.ktPerYearFrom && quantity(mine.ktPerYear, "kt a year"),
      Evidence: [
        count(mine.flights, "flight"),
        ...(mine.detectedPlumes > 0
          ? [count(mine.detectedPlumes, "overpass with a plume", "overpasses with a plume")]
          : []),
      ].join(", "),
    })}
    ${mine.positionInDoubt ? html`<p>${tag("caution", "Position in doubt")} It is drawn where it likely lies, not where its register puts it.</p>` : nothing}
    ${amongShafts ? html`<p class="soft">It has no position of its own, and is drawn where its shafts are.</p>` : nothing}
    <a class="button primary" href=${reportAddress(mine.facility, mine.year)}>Open the report</a>
  </aside>
`;
