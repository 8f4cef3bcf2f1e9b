/**
 * How each verdict looks, in a table and as a chart's mark. The shape says the same as the colour.
 *
 * @type {Record<import("../api/types.js").Verdict, { label: string, colour: string, shape: import("../charts/shapes.js").Shape }>}
 */
export const VERDICTS = {
  consistent: { label: "Consistent", colour: "var(--verdict-consistent)", shape: "circle" },
  higher: { label: "Higher than reported", colour: "var(--verdict-higher)", shape: "up" },
  lower: { label: "Lower than reported", colour: "var(--verdict-lower)", shape: "down" },
  "no-data": { label: "No data", colour: "var(--verdict-no-data)", shape: "square" },
};
