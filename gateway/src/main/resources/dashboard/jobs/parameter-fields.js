// A form made from a method's JSON Schema. Its fields are named "parameters.<name>", as the API's problems name them.
import { Problem } from "../api/client.js";
import { parseNumber } from "../ui/form.js";
import { html, nothing } from "../ui/lit.js";
import { labelAndUnit } from "./names.js";

/** @import { Form } from "../ui/form.js" */
/** @import { Method, Parameters, Schema } from "./types.js" */

/** @param {string} name */
export const fieldOf = (name) => `parameters.${name}`;

/** @type {(name: string, row: number, part: string) => string} A list of objects is rows of fields; its own field counts them. */
const cellOf = (name, row, part) => `${name}:${row}:${part}`;

/** @type {(form: Form, name: string) => number[]} */
const rowsOf = (form, name) => [...Array(Number(form.get(fieldOf(name)))).keys()];

/** @type {(form: Form, name: string, schema: Schema, redraw: () => void) => unknown} */
export function parameterField(form, name, schema, redraw) {
  const hint = html`${schema.description} <code>${name}</code>`;
  const parts = schema.items?.properties;
  if (!parts) return valueField(form, fieldOf(name), name, schema, hint);
  const rows = rowsOf(form, name);
  function addRow() {
    form.values[fieldOf(name)] = String(rows.length + 1);
    redraw();
  }
  return html`
    <fieldset class="field wide">
      <legend>${labelAndUnit(name).label}</legend>
      <p class="hint">${hint} ${rows.length > 0 ? "An empty row is ignored." : ""}</p>
      ${rows.map((row) => html`<div class="fields">${Object.entries(parts).map(([part, its]) => valueField(form, cellOf(name, row, part), part, its))}</div>`)}
      ${form.fault(fieldOf(name))}
      <button type="button" class="link small" @click=${addRow}>Add a row</button>
    </fieldset>
  `;
}

/** @type {(form: Form, field: string, name: string, schema: Schema, hint?: unknown) => unknown} */
function valueField(form, field, name, schema, hint = nothing) {
  const named = { ...labelAndUnit(name), hint };
  const usual = typed(schema.default);
  if (schema.type === "boolean") {
    form.values[field] ??= usual;
    return form.checkbox(field, named);
  }
  if (schema.enum) {
    const values = schema.enum.map(String).filter((value) => value !== usual);
    return form.select(field, {
      ...named,
      choices: [{ value: "", label: usual || "Not given" }, ...values.map((value) => ({ value, label: value }))],
    });
  }
  if (schema.format === "date-time")
    return form.text(field, { ...named, unit: "UTC", placeholder: "YYYY-MM-DD hh:mm:ss" });
  return form.text(field, { ...named, placeholder: schema.type === "array" ? "Separated by commas" : usual });
}

/** @param {unknown} value */
const typed = (value) => (Array.isArray(value) ? value.join(", ") : String(value ?? ""));

/** @type {(method: Method, parameters: Parameters) => Record<string, string>} The fields that say these parameters. Defaults stay empty. */
export function fieldValues(method, parameters) {
  /** @type {Record<string, string>} */
  const values = {};
  for (const [name, schema] of Object.entries(method.parameters.properties)) {
    const value = parameters[name];
    if (schema.items?.properties && Array.isArray(value) && value.length > 0) {
      values[fieldOf(name)] = String(value.length);
      value.forEach((row, index) =>
        Object.entries(row).forEach(([part, cell]) => (values[cellOf(name, index, part)] = typed(cell))),
      );
    } else if (value != null && typed(value) !== typed(schema.default)) {
      values[fieldOf(name)] = typed(value);
    }
  }
  return values;
}

/** @type {(method: Method, form: Form) => Parameters} */
export function parametersOf(method, form) {
  /** @type {Parameters} */
  const parameters = {};
  for (const [name, schema] of Object.entries(method.parameters.properties)) {
    if (!form.get(fieldOf(name))) continue;
    const parts = Object.entries(schema.items?.properties ?? {});
    /** @type {(field: string, its: Schema) => unknown} */
    const read = (field, its) => parse(field, form.required(field), its);
    parameters[name] =
      parts.length === 0
        ? read(fieldOf(name), schema)
        : rowsOf(form, name)
            .filter((row) => parts.some(([part]) => form.get(cellOf(name, row, part))))
            .map((row) => Object.fromEntries(parts.map(([part, its]) => [part, read(cellOf(name, row, part), its)])));
  }
  return parameters;
}

/** @type {(field: string, text: string, schema: Schema) => unknown} */
function parse(field, text, { type, items, format }) {
  if (items)
    return text
      .split(/[,;]/)
      .map((item) => item.trim())
      .filter(Boolean)
      .map((item) => parse(field, item, items));
  if (type === "boolean") return text === "true";
  if (type !== "string") return parseNumber(field, text);
  if (format !== "date-time") return text;
  const [, day, clock = "00:00", seconds = ":00", zone = "Z"] =
    /^(\d{4}-\d\d-\d\d)(?:[T ]+(\d\d:\d\d)(:\d\d(?:\.\d+)?)? *(Z|[+-]\d\d:\d\d)?)?$/.exec(text) ?? [];
  if (!day) throw Problem.inField(field, `“${text}” is not a time. Write one such as 2022-06-14 09:30.`);
  return `${day}T${clock}${seconds}${zone}`;
}

/** @type {(method: Method, message: string) => string | undefined} The field of the first parameter that a method's failure names. */
export function fieldNamedIn(method, message) {
  const name = message.match(/\b[a-z]+[A-Z]\w*/g)?.find((word) => word in method.parameters.properties);
  return name && fieldOf(name);
}
