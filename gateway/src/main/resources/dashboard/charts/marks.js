// What a plot draws. Each mark takes rows and functions that give their places in the axes' own units.
import { nothing, svg } from "../ui/lit.js";
import { fitted } from "./axes.js";
import { BLUE, GREY, INK } from "./colours.js";
import { d3 } from "./d3.js";
import { shapePath } from "./shapes.js";

/** @import { Scale } from "./axes.js" */
/** @import { Ramp } from "./colours.js" */

/** @typedef {{ x: Scale, y: Scale, width: number, height: number }} Frame */

/**
 * @typedef {object} Mark
 * @property {number[][]} points x, y and perhaps a ramp's value: the axes reach them, and the figure's CSV lists them
 * @property {number[][]} [values] what the CSV lists instead
 * @property {(frame: Frame) => unknown} draw
 * @property {string} [label] puts it in the legend
 * @property {unknown} [swatch] SVG around the origin, 20 by 12
 * @property {Ramp} [ramp]
 */

/** @typedef {{ label?: string, colour?: string, opacity?: number, dashed?: boolean, width?: number }} Style */

/**
 * @template Row
 * @typedef {(row: Row, index: number) => number} Value
 */

/**
 * @template Row
 * @typedef {{ ramp?: Ramp, value?: Value<Row>, title?: (row: Row) => string }} Filled `title` shows under the pointer
 */

/** @type {(path: string | null, style: Style) => unknown} */
const stroked = (path, { colour = BLUE, dashed, width = 1.5, opacity }) =>
  svg`<path d=${path ?? ""} fill="none" stroke=${colour} stroke-width=${width} stroke-linejoin="round"
    stroke-dasharray=${dashed ? "5 4" : nothing} opacity=${opacity ?? nothing} />`;

/** @param {Style} style */
const lineKey = (style) => ({ label: style.label, swatch: stroked("M-10 0H10", style) });

/** @param {Style} style */
const areaKey = ({ label, colour = BLUE, opacity }) => ({
  label,
  swatch: svg`<rect x="-8" y="-5" width="16" height="10" fill=${colour} opacity=${opacity ?? nothing} />`,
});

/** @type {<Row>(rows: readonly Row[], ...values: (Value<Row> | undefined)[]) => number[][]} */
const pointsOf = (rows, ...values) => rows.map((row, i) => values.flatMap((value) => (value ? [value(row, i)] : [])));

/** @type {<Row>(row: Row, index: number, style: Style & Filled<Row>) => string} */
const fillOf = (row, index, { ramp, value, colour = BLUE }) =>
  ramp && value ? ramp.colour(value(row, index)) : colour;

/** @type {<Row>(row: Row, style: Filled<Row>) => unknown} */
const titleOf = (row, { title }) => (title ? svg`<title>${title(row)}</title>` : nothing);

/**
 * It breaks where a value is NaN.
 *
 * @type {<Row>(rows: readonly Row[], style: Style & { x: Value<Row>, y: Value<Row> }) => Mark}
 */
export function line(rows, style) {
  const points = pointsOf(rows, style.x, style.y);
  /** @param {Frame} frame */
  function draw({ x, y }) {
    const pixels = points.map(([across = NaN, up = NaN]) => /** @type {[number, number]} */ ([x(across), y(up)]));
    return stroked(d3.line().defined((pixel) => pixel.every(Number.isFinite))(pixels), style);
  }
  return { ...lineKey(style), points, draw };
}

/**
 * The area between two lines. It breaks where a value is NaN.
 *
 * @type {<Row>(rows: readonly Row[], style: Style & { x: Value<Row>, low: Value<Row>, high: Value<Row> }) => Mark}
 */
export function band(rows, style) {
  const { colour = BLUE, opacity = 0.18 } = style;
  const edges = pointsOf(rows, style.x, style.low, style.high);
  /** @param {Frame} frame */
  function draw({ x, y }) {
    const area = d3
      .area(
        (/** @type {number[]} */ [across = NaN]) => x(across),
        ([, low = NaN]) => y(low),
        ([, , high = NaN]) => y(high),
      )
      .defined((edge) => edge.every(Number.isFinite));
    return svg`<path d=${area(edges) ?? ""} fill=${colour} opacity=${opacity} />`;
  }
  const points = [...pointsOf(rows, style.x, style.low), ...pointsOf(rows, style.x, style.high)];
  return { ...areaKey({ ...style, opacity }), points, draw };
}

/**
 * @type {<Row>(rows: readonly Row[], style: Style & Filled<Row> & {
 *   x: Value<Row>, y: Value<Row>, radius?: number, shape?: import("./shapes.js").Shape, hollow?: boolean }) => Mark}
 */
export function dots(rows, style) {
  const { colour = BLUE, shape = "circle", radius = 3.5, hollow, opacity = nothing, ramp } = style;
  /** @type {(fill: string, size: number, place?: string, title?: unknown) => unknown} */
  const dot = (fill, size, place, title) =>
    svg`<path d=${shapePath(shape, size)} transform=${place ?? nothing} opacity=${opacity} fill=${hollow ? "var(--surface)" : fill}
      stroke=${hollow || shape === "cross" ? fill : nothing} stroke-width="1.5">${title}</path>`;
  /** @param {Frame} frame */
  const draw = ({ x, y }) =>
    rows.map((row, i) => {
      const place = [x(style.x(row, i)), y(style.y(row, i))];
      return place.every(Number.isFinite)
        ? dot(fillOf(row, i, style), radius, `translate(${place})`, titleOf(row, style))
        : nothing;
    });
  const swatch = dot(colour, Math.max(3, Math.min(radius, 5)));
  return { label: style.label, swatch, ramp, points: pointsOf(rows, style.x, style.y, style.value), draw };
}

/**
 * @template Row
 * @typedef {{ x: Value<Row>, y: Value<Row>, x2?: Value<Row>, y2?: Value<Row> }} Corners `x2` is `x` unless given
 */

/**
 * Straight lines, such as error bars or arrows.
 *
 * @type {<Row>(rows: readonly Row[], style: Style & Corners<Row> & { arrow?: boolean }) => Mark}
 */
export function segments(rows, style) {
  const { x2 = style.x, y2 = style.y } = style;
  const ends = pointsOf(rows, style.x, style.y, x2, y2).filter((values) => values.every(Number.isFinite));
  /** @type {(from: number[], to: number[]) => string} */
  function path([fromX = 0, fromY = 0], [toX = 0, toY = 0]) {
    const back = Math.atan2(fromY - toY, fromX - toX);
    const barb = (/** @type {number} */ turn) =>
      `${toX + 7 * Math.cos(back + turn)} ${toY + 7 * Math.sin(back + turn)}`;
    return `M${fromX} ${fromY}L${toX} ${toY}` + (style.arrow ? `M${barb(-0.45)}L${toX} ${toY}L${barb(0.45)}` : "");
  }
  return {
    label: style.label,
    swatch: stroked(path([-9, 0], [9, 0]), style),
    points: ends.flatMap((values) => [values.slice(0, 2), values.slice(2)]),
    draw: ({ x, y }) =>
      stroked(ends.map(([a = 0, b = 0, c = 0, d = 0]) => path([x(a), y(b)], [x(c), y(d)])).join(""), style),
  };
}

/**
 * Rectangles between two corners: bars, or the cells of a map.
 *
 * @type {<Row>(rows: readonly Row[], style: Style & Filled<Row> & Required<Corners<Row>>) => Mark}
 */
export function boxes(rows, style) {
  /** @param {Frame} frame */
  const draw = ({ x, y }) => svg`
    <g shape-rendering="crispEdges" opacity=${style.opacity ?? nothing}>
      ${rows.map((row, i) => {
        const outline = `M${x(style.x(row, i))} ${y(style.y(row, i))}H${x(style.x2(row, i))}V${y(style.y2(row, i))}H${x(style.x(row, i))}Z`;
        return svg`<path d=${outline} fill=${fillOf(row, i, style)}>${titleOf(row, style)}</path>`;
      })}
    </g>`;
  const points = d3
    .zip(pointsOf(rows, style.x, style.y, style.value), pointsOf(rows, style.x2, style.y2, style.value))
    .flat();
  return { ...areaKey(style), ramp: style.ramp, points, draw };
}

/**
 * Cells of one size around their centres, coloured by a value.
 *
 * @type {<Row>(rows: readonly Row[], style: { x: Value<Row>, y: Value<Row>, size: [number, number], value: Value<Row>, ramp: Ramp }) => Mark}
 */
export function tiles(rows, { x, y, size: [width, height], value, ramp }) {
  const cells = boxes(rows, {
    x: (row, i) => x(row, i) - width / 2,
    x2: (row, i) => x(row, i) + width / 2,
    y: (row, i) => y(row, i) - height / 2,
    y2: (row, i) => y(row, i) + height / 2,
    value,
    ramp,
  });
  return { ...cells, values: pointsOf(rows, x, y, value) };
}

/**
 * A line across the whole plot at one `x` or `y`, or with `to` a stripe.
 *
 * @type {(style: Style & ({ x: number } | { y: number }) & { to?: number }) => Mark}
 */
export function rule(style) {
  const look = { colour: GREY, width: 1, opacity: style.to === undefined ? 1 : 0.15, ...style };
  const at = "x" in style ? style.x : style.y;
  const to = style.to ?? at;
  /** @param {Frame} frame */
  function draw({ x, y, width, height }) {
    const start = "x" in style ? `M${x(at)} 0V${height}` : `M0 ${y(at)}H${width}`;
    if (style.to === undefined) return stroked(start, look);
    return svg`<path d=${start + ("x" in style ? `H${x(to)}V0Z` : `V${y(to)}H0Z`)} fill=${look.colour} opacity=${look.opacity} />`;
  }
  const points = [...new Set([at, to])].map((value) => ("x" in style ? [value, NaN] : [NaN, value]));
  return { ...(style.to === undefined ? lineKey(look) : areaKey(look)), points, draw };
}

/** @type {(low: number, high: number) => Mark} The line on which both axes agree. */
export const oneToOne = (low, high) =>
  line([low, high], { x: (value) => value, y: (value) => value, colour: INK, dashed: true, width: 1, label: "1:1" });

/**
 * Texts beside places. One that would cover an earlier one is left out.
 *
 * @type {<Row>(rows: readonly Row[], style: { x: Value<Row>, y: Value<Row>, text: (row: Row) => string, centred?: boolean, side?: "left" | "right" }) => Mark}
 */
export function notes(rows, style) {
  /** @param {Frame} frame */
  function draw({ x, y, width }) {
    /** @type {{ left: number, right: number, top: number }[]} */
    const taken = [];
    return rows.map((row, i) => {
      const [whole, across, top] = [style.text(row), x(style.x(row, i)), y(style.y(row, i))];
      const tooFarRight = across + 5.8 * whole.length + 9 > width && across > width / 2;
      const side = style.centred ? 0 : (style.side ?? (tooFarRight ? "left" : "right")) === "left" ? -1 : 1;
      const text = fitted(whole, Math.max(50, side < 0 ? across : width - across));
      const length = 5.8 * text.length;
      const left = across + 8 * side + (length * (side - 1)) / 2;
      if (taken.some((other) => Math.abs(other.top - top) < 11 && left < other.right && left + length > other.left))
        return nothing;
      taken.push({ left, right: left + length, top });
      return svg`<text class="note" x=${across + 8 * side} y=${top} dy="0.34em" text-anchor=${["end", "middle", "start"][side + 1]}>${text}</text>`;
    });
  }
  return { points: [], draw };
}
