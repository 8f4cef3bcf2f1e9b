import { clock, date, quantity, words } from "../ui/format.js";
import { html, nothing } from "../ui/lit.js";
import { bullets, notice, tag } from "../ui/parts.js";

/** @type {Record<string, string>} */
const METHODS = {
  "inverse-gaussian": "Inverse Gaussian",
  "wfm-doas": "WFM-DOAS retrieval",
  "column-cross-section": "Column cross-section",
  "wind-assigned-anomaly": "Wind-assigned anomaly",
};

/** @param {string} id */
export const methodName = (id) => METHODS[id] ?? words(id);

/** @type {[ending: string, unit: string][]} A parameter's name ends in its unit. */
const UNITS = [
  ["KgPerHour", "kg/h"],
  ["MolecCm2", "molec/cm²"],
  ["MPerS", "m/s"],
  ["Percent", "%"],
  ["Permil", "‰"],
  ["Sigmas", "σ"],
  ["Ppm", "ppm"],
  ["Ppb", "ppb"],
  ["Hpa", "hPa"],
  ["Deg", "°"],
  ["Utc", "UTC"],
  ["Nm", "nm"],
  ["M", "m"],
  ["S", "s"],
  ["K", "K"],
];

/** @param {string} name such as "inletDelayS", which is the inlet delay in s */
export function labelAndUnit(name) {
  const [ending = "", unit] = UNITS.find(([end]) => name.endsWith(end)) ?? [];
  const label = words(name.slice(0, name.length - ending.length));
  return { label: label.replace("D13c", "δ¹³C").replace("D2h", "δ²H").replace("Ch4", "Methane"), unit };
}

/** @type {Record<import("./types.js").Job["status"], [import("../ui/parts.js").Tone, string]>} */
const STATUSES = {
  accepted: ["info", "Waiting"],
  running: ["info", "Running"],
  successful: ["good", "Finished"],
  failed: ["danger", "Failed"],
  dismissed: ["neutral", "Cancelled"],
};

/** @param {import("./types.js").Job} job */
export const statusMark = (job) => tag(...STATUSES[job.status]);

/** @param {import("../api/types.js").Flag[]} flags */
export function flagsNotice(flags) {
  if (flags.length === 0)
    return html`<p class="small">${tag("good", "No flags")} The data met every quality criterion of this method.</p>`;
  /** @param {import("../api/types.js").Flag} flag */
  const item = ({ code, message, value, limit, unit }) => html`
    ${message}
    ${value === null ? nothing : `Found ${quantity(value, unit ?? "").trim()}${limit === null ? "" : `, against a limit of ${quantity(limit, unit ?? "").trim()}`}.`}
    <code class="soft nowrap">${code}</code>
  `;
  return notice("caution", flags.length === 1 ? "One flag" : `${flags.length} flags`, bullets(flags.map(item)));
}

/** @param {string} sentence of a method's, which names datasets and times as a script would want them */
export const plainly = (sentence) =>
  sentence
    .replace(/ \([\da-f-]{36}\)/g, "")
    .replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, (moment) =>
      Date.parse(moment) ? `${date(moment)}, ${clock(moment, true)} UTC` : moment,
    );
