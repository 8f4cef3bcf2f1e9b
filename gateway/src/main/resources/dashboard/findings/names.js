import { route } from "../api/client.js";
import { methodName } from "../jobs/names.js";
import { href } from "../shell/address.js";
import { number, range } from "../ui/format.js";
import { html, nothing } from "../ui/lit.js";

export const SENSORS = "shaft-sensors";

/** The API's largest page. A list that is worked out whole for each page is best fetched in one. */
export const WHOLE_LIST = 100_000;

/** @type {Record<string, string>} Every kind of record that a measurement can be set against. */
export const RECORDS = {
  [SENSORS]: "Shaft sensors",
  "e-prtr": "E-PRTR",
  comet: "CoMet",
  points: "Register of points",
  gem: "Global Energy Monitor",
  "climate-trace": "Climate TRACE",
  cams: "CAMS",
  edgar: "EDGAR",
};

/** @type {Record<string, string>} */
const MEASURERS = { "top-down": "Top-down", operator: "Operator's own top-down" };

/** @param {string} id of a kind of record, or of a check's measured side */
export const recordName = (id) => MEASURERS[id] ?? RECORDS[id] ?? id;

/** @param {string} id of a kind of record, which is to stand within a sentence */
export const recordInText = (id) =>
  id === SENSORS || id === "points" ? `the ${recordName(id).toLowerCase()}` : recordName(id);

/** @type {(facility: string, year?: number | string) => string} */
export const reportAddress = (facility, year) => href(route`/facilities/${facility}`, { year });

/** @type {(years: number[], chosen: number) => import("../ui/form.js").Choice[]} The latest first. */
export const yearChoices = (years, chosen) =>
  [...new Set([...years, chosen])].sort((a, b) => b - a).map((year) => ({ value: String(year), label: String(year) }));

/** @type {(value: number | null | undefined) => string} */
export const signed = (value) => (value != null && value > 0 ? "+" : "") + number(value);

/** @type {(value: number | null | undefined, lower?: number | null, upper?: number | null) => unknown} For a table. */
export const withInterval = (value, lower, upper) =>
  html`${number(value)}${lower == null ? nothing : html`<span class="aside">${range(lower, upper)}</span>`}`;

/** @type {(text: string) => string} */
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** @type {(method: string) => string} It is free text in a file, but mostly begins with a method's id. */
export const methodTitle = (method) => method.replace(/^[a-z]+(-[a-z]+)*(?![^ ,])/, methodName);
