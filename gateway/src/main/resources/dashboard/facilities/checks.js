import { recordInText, recordName } from "../findings/names.js";
import { checkList, verdictPanel } from "../findings/verdicts.js";
import { count, range, rate } from "../ui/format.js";
import { html, nothing } from "../ui/lit.js";
import { facts, panel, tag } from "../ui/parts.js";

/** @import { Check, Report } from "./types.js" */

/** @param {Pick<Check, "measuredBy" | "against">} check */
const titleOf = ({ measuredBy, against }) => `${recordName(measuredBy)} against ${recordInText(against)}`;

/** @param {Report} report */
export function verdictView(report) {
  const check = report.decidedBy;
  return verdictPanel(
    report,
    html`
      <p class="headline">${report.headline}</p>
      <p>${report.explanation} ${check ? nothing : "No verdict is no clearance."}</p>
      ${
        check
          ? facts({
              [`Measured: ${recordName(check.measuredBy).toLowerCase()}`]: rate(check.measuredKgPerHour),
              "Its 95 % interval": `${range(check.lower95KgPerHour, check.upper95KgPerHour)} kg/h`,
              [`Reported: ${recordInText(check.against).replace(/^the /, "")}`]: rate(check.reportedKgPerHour),
              "Smallest excess that shows": rate(check.test?.detectableExcessKgPerHour),
              "Rests on": check.flights > 0 ? count(check.flights, "flight") : null,
            })
          : nothing
      }
    `,
  );
}

/** @param {Report} report */
export function checksView({ checks, decidedBy, sources }) {
  /** @param {Check} check */
  const decides = (check) =>
    decidedBy !== null && titleOf(check) === titleOf(decidedBy) && String(check.sources) === String(decidedBy.sources);
  /** @param {Check} check A second check of one kind is of the source that stands out. */
  const partOf = (check) =>
    checks.find((other) => titleOf(other) === titleOf(check)) === check
      ? ""
      : `: ${check.sources.map((id) => sources.find((source) => source.id === id)?.name ?? id).join(" + ")} alone`;
  const titled = [...checks.filter(decides), ...checks.filter((check) => !decides(check))].map((check) => ({
    ...check,
    title: html`${titleOf(check)}${partOf(check)} ${decides(check) ? tag("info", "Decides the verdict") : nothing}`,
  }));
  return panel("Checks", checkList(titled));
}
