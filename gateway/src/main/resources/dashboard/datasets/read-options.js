// The fields that settle how a file is read. Each is named after the upload's option.
import { columnOf, KINDS } from "./vocabulary.js";

/** @import { Choice, Field, Form } from "../ui/form.js" */

const ZONES = ["UTC", ...Intl.supportedValuesOf("timeZone")];
const NOT_SET = { value: "", label: "As the file shows" };

/** @type {Record<string, Field & { choices?: Choice[], suggestions?: string[] }>} */
const OPTIONS = {
  timezone: { label: "Time zone", hint: "Of the file's clock: UTC, Europe/Warsaw or +01:00.", suggestions: ZONES },
  dateOrder: {
    label: "Order of dates",
    choices: [
      NOT_SET,
      { value: "dmy", label: "Day first: 01/02 is 1 February" },
      { value: "mdy", label: "Month first: 01/02 is 2 January" },
    ],
  },
  decimalMark: {
    label: "Decimal mark",
    choices: [
      NOT_SET,
      { value: "comma", label: "Comma: 1,234 is a little over one" },
      { value: "point", label: "Point: 1,234 is over a thousand" },
    ],
  },
  encoding: { label: "Text encoding", suggestions: ["UTF-8", "windows-1250", "windows-1252", "ISO-8859-2"] },
  sheet: { label: "Sheet", hint: "Of a workbook." },
  lat: { label: "Latitude", unit: "°", hint: "Of a mast or station whose file has none." },
  lon: { label: "Longitude", unit: "°" },
  heightM: { label: "Height above ground", unit: "m", hint: "Of a mast or a car's inlet." },
  bbox: { label: "Keep only this area", unit: "°", hint: "West, south, east, north." },
  minCnrDb: { label: "Weakest lidar signal", unit: "dB" },
  qaAbove: { label: "Keep qa_value above", hint: "For TROPOMI; by default 0.5." },
  "unit.time": { label: "Unit of the times", suggestions: ["s", "ms", "serial", "seconds since 2022-06-14T00:00Z"] },
};

/** @param {string} name */
export const isReadOption = (name) => Object.hasOwn(OPTIONS, name) || /^(column|unit)\./.test(name);

/** @param {string} kind */
export const generalOptions = (kind) =>
  Object.keys(OPTIONS).filter(
    (name) => (name !== "qaAbove" || kind === "satellite") && (name !== "minCnrDb" || kind === "wind"),
  );

/** @param {string} kind */
export const columnOptions = (kind) => [
  "column.time",
  ...(KINDS[kind]?.columns ?? []).flatMap((column) =>
    ["station", "end"].includes(column) ? [`column.${column}`] : [`column.${column}`, `unit.${column}`],
  ),
];

/**
 * @param {Form} form
 * @param {string} name
 * @param {string[]} [offered] the values that a refusal has named
 */
export function optionField(form, name, offered) {
  const [part, canonical = ""] = name.split(".");
  const { label } = columnOf(canonical);
  const field =
    OPTIONS[name] ??
    (part === "unit"
      ? { label: `${label}: unit in the file` }
      : { label: `${label}: column`, hint: offered ? "" : "A header, a position such as #3, or none." });
  const choices = offered
    ? [
        { value: "", label: "Choose…" },
        ...offered.map((value) => ({ value, label: value })),
        ...(part === "column" ? [{ value: "none", label: "None: leave it out" }] : []),
      ]
    : field.choices;
  return choices ? form.select(name, { ...field, choices }) : form.text(name, field);
}
