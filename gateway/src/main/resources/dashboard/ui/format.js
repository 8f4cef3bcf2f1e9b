// Digits are grouped by a space and the decimal mark is a point: "1,683" would mean two things across Europe.
const THIN_SPACE = "\u202f";
const NO_BREAK = "\u00a0";
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** Stands for a value that is not there. */
export const ABSENT = "–";

/**
 * @param {number | null | undefined} value
 * @param {number} [decimals] by default, enough for three significant digits
 * @returns {string}
 */
export function number(value, decimals) {
  if (value == null || !Number.isFinite(value)) return ABSENT;
  const size = Math.abs(value);
  if (size >= 1e9 || (decimals === undefined && size > 0 && size < 1e-4)) return scientific(value);
  const plain =
    decimals === undefined
      ? String(Number(size >= 100 ? size.toFixed(0) : size.toPrecision(3)))
      : size.toFixed(decimals);
  const [whole = "", fraction] = plain.split(".");
  const grouped = whole.length > 4 ? whole.replace(/\B(?=(\d{3})+$)/g, THIN_SPACE) : whole;
  return (value < 0 && Number(plain) > 0 ? "−" : "") + grouped + (fraction ? `.${fraction}` : "");
}

/** @param {number} value */
function scientific(value) {
  const [digits, power] = value.toExponential(2).split("e");
  const raised = String(Number(power)).replace(/./g, (sign) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(sign)] ?? "⁻");
  return `${number(Number(digits))}${THIN_SPACE}×${THIN_SPACE}10${raised}`;
}

/**
 * A reading with all the digits that an instrument gives, such as 2.0113 ppm or 49.97531°.
 *
 * @param {number} value
 */
export function reading(value) {
  const short = Number(value.toPrecision(7));
  return Math.abs(short) < 1e-4 ? number(short) : number(short, String(short).split(".")[1]?.length ?? 0);
}

/** @type {(value: number | null | undefined, unit: string, decimals?: number) => string} */
export const quantity = (value, unit, decimals) =>
  value == null ? ABSENT : number(value, decimals) + (unit === "°" ? "" : NO_BREAK) + unit;

/** @type {(kgPerHour: number | null | undefined) => string} */
export const rate = (kgPerHour) => quantity(kgPerHour, "kg/h");

/** @type {(share: number | null | undefined, decimals?: number) => string} */
export const percent = (share, decimals = 0) => (share == null ? ABSENT : quantity(100 * share, "%", decimals));

/** @type {(lower: number | null | undefined, upper: number | null | undefined, decimals?: number) => string} */
export const range = (lower, upper, decimals) =>
  lower == null || upper == null ? ABSENT : `${number(lower, decimals)} to ${number(upper, decimals)}`;

/** @type {(n: number, one: string, many?: string) => string} */
export const count = (n, one, many = `${one}s`) => `${number(n, 0)} ${n === 1 ? one : many}`;

/** @type {(metres: number) => string} */
export const distance = (metres) =>
  Math.abs(metres) < 1000 ? quantity(metres, "m", 0) : quantity(metres / 1000, "km", Math.abs(metres) < 1e5 ? 1 : 0);

/** @type {(lat: number, lon: number) => string} */
export const position = (lat, lon) =>
  `${quantity(Math.abs(lat), "°", 4)}${NO_BREAK}${lat < 0 ? "S" : "N"}, ${quantity(Math.abs(lon), "°", 4)}${NO_BREAK}${lon < 0 ? "W" : "E"}`;

/** @param {number} size */
export function bytes(size) {
  const step = Math.min(3, Math.floor(Math.log10(Math.max(1, size)) / 3));
  return quantity(size / 1000 ** step, ["bytes", "kB", "MB", "GB"][step] ?? "");
}

/** @typedef {string | number | Date} Moment */

/** @param {Moment} moment */
export function date(moment) {
  const day = new Date(moment);
  return [day.getUTCDate(), MONTHS[day.getUTCMonth()], day.getUTCFullYear()].join(NO_BREAK);
}

/** @type {(moment: Moment, seconds?: boolean) => string} The time of day in UTC. */
export const clock = (moment, seconds = false) => new Date(moment).toISOString().slice(11, seconds ? 19 : 16);

/** @type {(moment: Moment) => string} */
export const time = (moment) => `${date(moment)}, ${clock(moment)}${NO_BREAK}UTC`;

/** @type {(start: Moment, end: Moment) => string} */
export function period(start, end) {
  if (time(start) === time(end)) return time(start);
  if (date(start) === date(end)) return `${date(start)}, ${clock(start)} to ${clock(end)}${NO_BREAK}UTC`;
  const days = (new Date(end).getTime() - new Date(start).getTime()) / 86_400_000;
  // A time that ends at midnight does not reach into the next day.
  return days > 7
    ? `${date(start)} to ${date(new Date(end).getTime() - 1)}`
    : `${date(start)}, ${clock(start)} to ${time(end)}`;
}

/**
 * "inletDelay" and "inlet-delay" become "Inlet delay".
 *
 * @param {string} name
 */
export function words(name) {
  const spaced = name.replace(/([a-z\d])([A-Z])/g, "$1 $2").replace(/[-_]/g, " ");
  return spaced.charAt(0).toUpperCase() + spaced.slice(1).toLowerCase();
}
